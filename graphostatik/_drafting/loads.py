"""How every topic draws and names its given loads."""

from collections.abc import Iterable

from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Quantity, Symbol, Text, equals
from graphostatik._language.units import FORCE, MOMENT


def turning(moment: float) -> str:
    """The glyph of a couple."""
    return "anticlockwise" if moment >= 0 else "clockwise"


def couple_label(name: Text, moment: float) -> Label:
    return Label(equals(name, Quantity(abs(moment), MOMENT)), name, rank=4, side=1j)


def force_label(name: Text, f: complex, along: float, *, sized: bool) -> Label:
    """Among many forces there is room only for the name."""
    text = equals(name, Quantity(abs(f), FORCE)) if sized else name
    return Label(text, name, rank=4, along=along, side=1)


def draw_line_load(
    pencil: Pencil,
    key: str,
    ends: tuple[complex, complex],
    q: tuple[float, float],
    aside: complex,
    owner: str | None,
    sides: tuple[str, str] = ("start", "end"),
) -> Mark:
    """Upright, with an arrow of its own at either end. Returns the band between them."""
    marks = [pencil.mark(key, "spread", Shape.SPREAD, ends, 1, vector=complex(*q))]
    for side, at, size in zip(sides, ends, q, strict=True):
        f = 1j * size
        marks.append(pencil.mark(f"{key}:{side}", "spread", Shape.LOAD, (at,), unit(f), vector=f))
    for mark in marks:
        mark.owner, mark.link, mark.aside = owner, owner or key, aside
        mark.spread = mark.arriving = True
    return marks[0]


def strip_letter(names: Iterable[Text | None]) -> str:
    """For the strips of line loads: one that the names of the other loads do not use."""
    taken = {name.letter for name in names if isinstance(name, Symbol)}
    return next((letter for letter in "QLK" if letter not in taken), "Q")
