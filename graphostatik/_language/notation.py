"""Rendering text: in one language, and with quantities in the units the user chose to see."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple, TypeAlias

from graphostatik._language.catalogue import decimal_sign, language, translate
from graphostatik._language.message import Joined, Message, Quantity, Symbol, Text, symbol
from graphostatik._language.numbers import format_number
from graphostatik._language.units import (
    ANGLE,
    COUNT,
    Dimension,
    Unit,
    Units,
    customary_unit,
    unit_of,
)


class Run(NamedTuple):
    """A stretch of text in one face."""

    text: str
    italic: bool = False
    lowered: bool = False


Runs: TypeAlias = tuple[Run, ...]

_FIELD = re.compile(r"(\{\w+\}|\$[^$]+\$)")
# XML cannot hold these, and no font shows them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


class Notation:
    def __init__(self, stored: Units, shown: Units, language: str) -> None:
        self.stored = stored
        self.shown = shown
        self.language = language
        # Most labels are the same from one drag frame to the next.
        self.runs = lru_cache(maxsize=4096)(self._runs)
        self.factor = cache(self._factor)
        self.unit = cache(self._unit)

    def plain(self, text: Text) -> str:
        """Text for a terminal or a menu, where a subscript cannot be lowered."""
        return "".join(
            f"_{run.text}" if run.lowered and not run.text.isdigit() else run.text
            for run in self.runs(text)
        )

    def number(
        self, value: float, dimension: Dimension, *, digits: int = 4, trim: bool = True
    ) -> str:
        trim = trim or dimension == COUNT
        return format_number(value * self.factor(dimension), digits=digits, trim=trim)

    def _unit(self, dimension: Dimension) -> Unit:
        return customary_unit(dimension, self.shown)

    def _factor(self, dimension: Dimension) -> float:
        """What a stored value is multiplied by to be shown."""
        return unit_of(dimension, self.stored).size / self.unit(dimension).size

    def _runs(self, text: Text) -> Runs:
        if isinstance(text, str):
            return (Run(_printable(text)),) if text else ()
        if isinstance(text, Quantity):
            return (Run(self._quantity(text)),)
        merged: list[Run] = []
        for run in self._pieces(text):
            if merged and merged[-1][1:] == run[1:]:
                merged[-1] = Run(merged[-1].text + run.text, run.italic, run.lowered)
            elif run.text:
                merged.append(run)
        return tuple(merged)

    def _pieces(self, text: Text) -> Iterator[Run]:
        match text:
            case Quantity():
                yield Run(self._quantity(text))
            case Symbol(letter, index):
                yield Run(_printable(letter), len(letter.rstrip("′″")) == 1 and letter[0].isalpha())
                yield Run(_printable(index), lowered=True)
            case Joined(separator, parts):
                # Where the comma is decimal, a semicolon parts a list.
                separator = separator.replace(",", ";") if decimal_sign() == "," else separator
                for position, part in enumerate(parts):
                    if position:
                        yield Run(separator)
                    yield from self.runs(part)
            case Message():
                yield from self._message(text)
            case _:
                yield Run(_printable(str(text)))

    def _message(self, message: Message) -> Iterator[Run]:
        parameters = dict(message.parameters)
        for piece in _pieces_of(message.template, self.language):
            if piece.startswith("{"):
                yield from self.runs(parameters[piece[1:-1]])
            elif piece.startswith("$"):
                yield from self.runs(symbol(piece[1:-1]))
            else:
                yield Run(piece)

    def _quantity(self, quantity: Quantity) -> str:
        number = self.number(quantity.value, quantity.dimension)
        if quantity.bare:
            return f"({number})" if quantity.value < 0 else number
        gap = "" if quantity.dimension == ANGLE else " "
        return f"{number}{gap}{self.unit(quantity.dimension).symbol}".rstrip()


@cache
def _pieces_of(template: str, language: str) -> list[str]:
    return list(filter(None, _FIELD.split(translate(template, language))))


def _printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


_notation = cache(Notation)


def notation_for(stored: Units, shown: Units | None = None) -> Notation:
    """In the language in use."""
    return _notation(stored, shown or stored, language())


def plain(text: Text) -> str:
    """Render text that holds no quantity of a problem."""
    return notation_for(Units("m", "kN")).plain(text)
