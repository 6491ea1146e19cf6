"""A field's value as text, and back."""

from typing import Any

from graphostatik._language.catalogue import decimal_sign
from graphostatik._language.entry import parse_quantity
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.notation import Notation
from graphostatik._language.units import LENGTH, SIZE, Dimension
from graphostatik._topics.controls import Field

_LONGEST_TEXT = 1000
_MOST_TYPED = 7
"""A value with more digits, or with fewer in its stored unit, has been worked out."""


def chosen(field: Field, subject: Any) -> Text:
    """The name of the option that holds."""
    value = field.get(subject)
    return next((name for option, name in field.options if option == value), "")


def shown(field: Field, subject: Any, notation: Notation, *, with_unit: bool = False) -> str:
    if field.options:
        return notation.plain(chosen(field, subject))
    value = field.get(subject)
    if field.dimension is None or value is None:
        return value or ""
    size = abs(value * notation.factor(field.dimension))
    if with_unit:
        # A form's text is edited as it stands, so it keeps the digits that were typed.
        typed = _digits_in(size) <= min(_digits_in(value), _MOST_TYPED)
        digits = max(_digits_in(size), 4) if typed else 4
        return notation.plain(Quantity(value, field.dimension, digits=digits))
    return notation.number(value, field.dimension, digits=_digits(size, field.dimension))


def _digits_in(number: float) -> int:
    return len(f"{abs(number):.10e}".partition("e")[0].rstrip("0")) - 1


def _digits(size: float, dimension: Dimension) -> int:
    """Map coordinates need their decimals, and any other large input its whole number."""
    if dimension in (LENGTH, SIZE) and 1e4 < size < 1e8:
        return max(9, len(str(round(size))) + 2)
    return len(str(round(size))) if 1e4 < size < 1e7 else 4


def editable(field: Field, subject: Any, notation: Notation) -> str:
    """With enough digits that correcting one does not round the others away."""
    value = field.get(subject)
    if field.dimension is None or value is None:
        return shown(field, subject, notation)
    return f"{value * notation.factor(field.dimension) + 0.0:.12g}".replace(".", decimal_sign())


def parsed(field: Field, typed: str, notation: Notation) -> Any:
    if field.dimension is None:
        return typed.strip()[:_LONGEST_TEXT]
    return parse_quantity(typed, field.dimension, notation)


def not_listed(field: Field, typed: str) -> GraphostatikError:
    sentence = say("“{cell}” is not in the list of “{title}”.")
    return GraphostatikError(sentence.filled(cell=typed[:40], title=field.title))
