"""A field's value as text, and back."""

from typing import Any

from graphostatik._language.catalogue import decimal_sign
from graphostatik._language.entry import parse_quantity
from graphostatik._language.message import Quantity
from graphostatik._language.notation import Notation
from graphostatik._topics.controls import Field

_LONGEST_TEXT = 1000


def shown(field: Field, subject: Any, notation: Notation, *, with_unit: bool = False) -> str:
    value = field.get(subject)
    if field.options:
        return next((notation.plain(name) for option, name in field.options if option == value), "")
    if field.dimension is None or value is None:
        return value or ""
    if with_unit:
        return notation.plain(Quantity(value, field.dimension))
    # Map coordinates need more digits than results do.
    return notation.number(
        value,
        field.dimension,
        digits=9 if 1e4 < abs(value * notation.factor(field.dimension)) < 1e7 else 4,
    )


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
