"""Text as data. It becomes words only when a `Notation` renders it.

A plain `str` is the user's own text, and is never translated or read as markup.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import TypeAlias

from msgspec import Struct

from graphostatik._language.units import Dimension


class Symbol(Struct, frozen=True):
    """An italic letter with an upright subscript; a longer name stays upright."""

    letter: str
    index: str = ""


class Quantity(Struct, frozen=True):
    """A value in the problem's own units."""

    value: float
    dimension: Dimension
    bare: bool = False
    """Without its unit, and bracketed if negative: a factor in a formula."""
    digits: int = 4


class Message(Struct, frozen=True):
    """A template from the catalogue, where `{name}` is a parameter and `$R_x$` a symbol."""

    template: str
    parameters: tuple[tuple[str, "Text"], ...] = ()

    def filled(self, **parameters: "Text") -> "Message":
        return Message(self.template, (*self.parameters, *parameters.items()))


class Joined(Struct, frozen=True):
    separator: str
    parts: tuple["Text", ...]


Text: TypeAlias = Message | Symbol | Quantity | Joined | str | int

WARNING = "⚠ "
"""A message that begins so tells that the structure fails, in every language."""
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_INDEXED = re.compile(r"([^\W\d_][′″]?)(?:_(\w+)|([0-9₀-₉]+))")


def say(template: str, /, **parameters: Text) -> Message:
    return Message(template, tuple(parameters.items()))


def is_warning(text: Text) -> bool:
    return isinstance(text, Message) and text.template.startswith(WARNING)


def joined(separator: str, parts: Iterable[Text]) -> Joined:
    return Joined(separator, tuple(parts))


def equals(*sides: Text) -> Joined:
    return Joined(" = ", sides)


@lru_cache(maxsize=4096)
def symbol(name: str) -> Symbol:
    """A name as it is typeset: `W1`, `W₁` and `W_1` all have the subscript 1."""
    if match := _INDEXED.fullmatch(name):
        return Symbol(match[1], (match[2] or match[3]).translate(_LOWERED))
    return Symbol(name)


def indexed(letter: str, name: Symbol) -> Symbol:
    """A letter with a whole name as its subscript, as for the moment about a point."""
    return Symbol(letter, name.letter + name.index)
