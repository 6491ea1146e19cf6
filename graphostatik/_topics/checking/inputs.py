"""The inputs of a check: their customary values, their validity, and variants of them."""

import math
from collections.abc import Collection, Iterable, Iterator
from typing import Annotated, Any, NoReturn, TypeAlias, TypeVar

from msgspec import Meta, Struct
from msgspec.structs import replace

from graphostatik._language.message import Quantity, Text, equals, joined, say, symbol
from graphostatik._language.notation import notation_for
from graphostatik._language.numbers import tidy
from graphostatik._language.units import (
    FORCE,
    MOMENT,
    NUMBER,
    STRESS,
    Dimension,
    Units,
    convert,
    is_us,
)
from graphostatik._model.faults import Unsolvable
from graphostatik._model.fields import dimensions, inputs_of
from graphostatik._topics.dice import Dice

S = TypeVar("S", bound=Struct)
Count: TypeAlias = Annotated[int, Meta(ge=1, le=100)]

OLD_UNITS = Units("cm", "kgf")
_INCHES = Units("in", "lbf")
_INCH_STEPS = ((1, 1 / 16), (2, 1 / 8), (6, 1 / 4), (12, 1 / 2), (math.inf, 1))
BARKHAUSEN = say("Barkhausen's rules for iron (1901)")


def from_old(value: float, dimension: Dimension, units: Units) -> float:
    """A value that a rule gives in kgf and cm."""
    return convert(value, dimension, OLD_UNITS, units)


def round_from_old(value: float, dimension: Dimension, units: Units, shown: Units | None) -> float:
    """A first value, given in kgf and cm, as someone who works in the `shown` units would pick."""
    exact = from_old(value, dimension, units)
    if not (dimension.force or (dimension.length and is_us(shown or units))):
        return tidy(exact)
    if not dimension.force and dimension.length == 1:
        inches = from_old(value, dimension, _INCHES)
        step = next(step for below, step in _INCH_STEPS if inches < below)
        return tidy(convert(step * round(inches / step), dimension, _INCHES, units))
    factor = notation_for(units, shown).factor(dimension)
    size = exact * factor
    rough, fine = (float(f"{size:.{digits}g}") for digits in (2, 3))
    # Two digits would put 140 MPa for the 137 that a rule allows, or 1800 kgf/cm² for its 1820.
    is_fine = 100 < size < 1000 or rough > 1.025 * size or math.isclose(fine, size)
    return tidy((fine if dimension == STRESS and is_fine else rough) / factor)


def usual(subject: S, units: Units, shown: Units | None = None) -> S:
    """Something written in kgf and cm, in other units and round in those shown."""
    kinds = dimensions(type(subject)).items()
    return replace(
        subject, **{k: round_from_old(getattr(subject, k), kind, units, shown) for k, kind in kinds}
    )


def small(units: Units) -> Units:
    """The units in which a joint is dimensioned."""
    if units.length == "m":
        return Units("cm", units.force)
    return Units("in", units.force) if is_us(units) else units


def refuse(sentence: Text) -> NoReturn:
    raise Unsolvable("invalid", sentence)


def titled(subject: Struct, name: str) -> Text:
    entry = inputs_of(type(subject))[name]
    return joined(" ", (entry.title, symbol(entry.symbol)))


def check_signs(subject: Struct) -> None:
    for name, entry in inputs_of(type(subject)).items():
        if (value := getattr(subject, name)) is not None and value <= 0 and not entry.signed:
            refuse(say("{input} must be greater than zero.", input=titled(subject, name)))


def need(subject: Struct, *names: str) -> None:
    for name in names:
        if getattr(subject, name) is None:
            refuse(say("This check needs the input “{input}”.", input=titled(subject, name)))


def stated(subject: Struct, names: Iterable[str]) -> Iterator[Text]:
    """Inputs as a worksheet lists them."""
    kinds, entries = dimensions(type(subject)), inputs_of(type(subject))
    values = ((name, getattr(subject, name)) for name in names)
    yield joined(
        ", ",
        (
            equals(symbol(entries[name].symbol), Quantity(value, kinds.get(name, NUMBER)))
            for name, value in values
            if value
        ),
    )


def varied(subject: S, dice: Dice, also: Collection[str] = ()) -> S:
    """With other loads. The sizes stay, since they were chosen to fit one another."""
    kinds = dimensions(type(subject))
    names = (name for name in kinds if kinds[name] in (FORCE, MOMENT) or name in also)
    changes: dict[str, Any] = {name: tidy(dice.size(getattr(subject, name))) for name in names}
    return replace(subject, **changes)
