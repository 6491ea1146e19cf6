"""Which of a section's results a column takes, as its material and its parts change."""

from msgspec.structs import replace

from graphostatik._topics.column.model import Column
from graphostatik._topics.column.rules import is_concrete
from graphostatik._topics.topic import Bending

_ABOUT_X = ("W.top", "W.bottom", "skew.Wx")


def from_section(column: Column, keys: Bending) -> dict[str, str | None]:
    """It buckles about the weakest axis, whichever it is bent about; battens are checked apart."""
    inertia = keys.inertia if column.built_up else "I2"
    area = keys.plain_area if is_concrete(column) else "A"  # Its bars are an input of their own.
    return {"A": area, "I": inertia, "W": keys.modulus, "I_M": None}


def relinked(old: Column, new: Column) -> Column:
    """As if the section had been chosen after this change."""
    area, inertia, modulus = new.A_from, new.I_from, new.W_from
    if not (inertia and inertia.result in ("Ix", "Iy", "I2")):
        return new
    if old.built_up and not new.built_up:
        inertia = replace(inertia, result="I2")
    elif new.built_up and not old.built_up and modulus and inertia.result == "I2":
        inertia = replace(inertia, result="Ix" if modulus.result in _ABOUT_X else "Iy")
    if area and area.problem == inertia.problem and is_concrete(old) != is_concrete(new):
        area = replace(area, result="plain.A" if is_concrete(new) else "A")
    return replace(new, A_from=area, I_from=inertia)
