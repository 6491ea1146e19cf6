"""Rendering text: in one language, and with quantities in the units the user chose to see."""

import re
from functools import cache, lru_cache
from typing import NamedTuple, TypeAlias

from graphostatik._language.catalogue import decimal_sign, language, translate
from graphostatik._language.message import Joined, Message, Quantity, Symbol, Text, symbol
from graphostatik._language.numbers import formatted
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
_Piece: TypeAlias = Run | str
"""Upright text on the line stays a string until its neighbours are joined to it."""

_FIELD = re.compile(r"(\{\w+\}|\$[^$]+\$)")
# XML cannot hold these, and no font shows them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_LEFTWARD, _FENCE = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]"), "\u200e"


class Notation:
    def __init__(self, stored: Units, shown: Units, language: str) -> None:
        self.stored = stored
        self.shown = shown
        self.language, self._point = language, decimal_sign(language)
        # Most labels are the same from one drag frame to the next.
        self.runs = lru_cache(maxsize=4096)(self.set)
        self.factor = cache(self._factor)
        self.unit = cache(self._unit)
        self._after_number = cache(self._unit_after_number)

    def plain(self, text: Text, before_index: str = "_") -> str:
        """Text for a terminal or a menu, where a subscript cannot be lowered."""
        if isinstance(text, str):
            return _printable(text)
        return "".join(
            before_index + run.text if run.lowered and not run.text.isdigit() else run.text
            for run in self.runs(text)
        ).replace(_FENCE, "")

    def number(
        self, value: float, dimension: Dimension, *, digits: int = 4, trim: bool = True
    ) -> str:
        trim = trim or dimension == COUNT
        return formatted(value * self.factor(dimension), digits, trim, self._point)

    def _unit(self, dimension: Dimension) -> Unit:
        return customary_unit(dimension, self.shown)

    def _factor(self, dimension: Dimension) -> float:
        """What a stored value is multiplied by to be shown."""
        return unit_of(dimension, self.stored).size / self.unit(dimension).size

    def set(self, text: Text) -> Runs:
        """As `runs`, for a caller that remembers the result itself."""
        if isinstance(text, str):
            return (Run(_printable(text)),) if text else ()
        runs: list[Run] = []
        pieces: list[_Piece] = []
        upright = ""
        self._collect(text, pieces)
        for piece in pieces:
            if isinstance(piece, str):
                upright += piece
            elif upright:
                runs += Run(upright), piece
                upright = ""
            elif runs and runs[-1][1:] == piece[1:]:
                runs[-1] = piece._replace(text=runs[-1].text + piece.text)
            else:
                runs.append(piece)
        return (*runs, Run(upright)) if upright else tuple(runs)

    def _collect(self, text: Text, pieces: list[_Piece]) -> None:
        # A test by `isinstance` that fails is slow for these classes, and none has a subclass.
        if type(text) is Quantity:
            pieces.append(self._quantity(text))
        elif type(text) is Symbol:
            pieces += _pieces_of_symbol(text)
        elif type(text) is Joined:
            # Where the comma is decimal, a semicolon parts a list.
            between = text.separator.replace(",", ";") if self._point == "," else text.separator
            for position, part in enumerate(text.parts):
                if position:
                    pieces.append(between)
                self._collect(part, pieces)
        elif type(text) is Message:
            parameters = dict(text.parameters)
            for fixed, name in _parts_of(text.template, self.language):
                pieces += fixed
                if name:
                    self._collect(parameters[name], pieces)
        else:
            pieces.append(_users_own(text))

    def _quantity(self, quantity: Quantity) -> str:
        shown = quantity.value * self.factor(quantity.dimension)
        number = formatted(shown, quantity.digits, True, self._point)
        if quantity.bare:
            return f"({number})" if quantity.value < 0 else number
        return number + self._after_number(quantity.dimension)

    def _unit_after_number(self, dimension: Dimension) -> str:
        return f"{'' if dimension == ANGLE else ' '}{self.unit(dimension).symbol}".rstrip()


@cache
def _parts_of(template: str, language: str) -> list[tuple[list[_Piece], str]]:
    """The stretches that never change, each with the name of the parameter that follows it."""
    parts, fixed = [], list[_Piece]()
    for field in filter(None, _FIELD.split(translate(template, language))):
        if field.startswith("{"):
            parts.append((fixed, field[1:-1]))
            fixed = []
        else:
            fixed += _pieces_of_symbol(symbol(field[1:-1])) if field.startswith("$") else [field]
    return [*parts, (fixed, "")]


@lru_cache(maxsize=4096)
def _pieces_of_symbol(name: Symbol) -> tuple[_Piece, ...]:
    letter, index = _fenced(_printable(name.letter)), _fenced(_printable(name.index))
    is_italic = len(letter.rstrip("′″")) == 1 and letter[0].isalpha()
    first = Run(letter, italic=True) if is_italic else letter
    return (first, Run(index, lowered=True)) if index else (first,)


@lru_cache(maxsize=1024)
def _users_own(text: object) -> str:
    return _fenced(_printable(str(text)))


def _printable(text: str) -> str:
    return text if text.isprintable() else _UNPRINTABLE.sub(" ", text)


def _fenced(text: str) -> str:
    """Writing that runs from right to left would take the numbers beside it along."""
    return f"{_FENCE}{text}{_FENCE}" if not text.isascii() and _LEFTWARD.search(text) else text


_notation = cache(Notation)


def notation_for(stored: Units, shown: Units | None = None) -> Notation:
    """In the language in use."""
    return _notation(stored, shown or stored, language())


def plain(text: Text, before_index: str = "_") -> str:
    """Render text that holds no quantity of a problem."""
    return notation_for(Units("m", "kN")).plain(text, before_index)
