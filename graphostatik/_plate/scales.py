"""Round scales: a ladder of them for each dimension, and how each is written."""

import math
from functools import lru_cache
from typing import NamedTuple

from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.notation import Notation
from graphostatik._language.numbers import format_number
from graphostatik._language.units import LENGTH, SIZE, Dimension, LengthUnit, is_us, unit_of

_RATIOS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)
_PER_CENTIMETRE = (1, 1.5, 2, 2.5, 4, 5)
_PER_INCH = (1, 1.5, 2, 3, 4, 5, 6, 8)


class Ladder(NamedTuple):
    """The round scales of one dimension, in the problem's units per millimetre."""

    mantissas: tuple[float, ...]
    base: float
    enlarges: bool = False
    """Below 1 : 1 it goes on as 2 : 1, 5 : 1 and so on."""

    def rung(self, index: int) -> float:
        if self.enlarges and index < 0:
            return self.base**2 / self.rung(-index)
        power, position = divmod(index, len(self.mantissas))
        return _decimal(self.mantissas[position], power) * self.base

    def index_above(self, scale: float) -> int:
        """The rung with the largest drawing that is no larger than at `scale`."""
        index = (math.floor(math.log10(scale / self.base)) - 1) * len(self.mantissas)
        while self.rung(index) < scale * (1 - 1e-9):
            index += 1
        return index

    def above(self, scale: float) -> float:
        return self.rung(self.index_above(scale))


@lru_cache(maxsize=1024)
def _decimal(mantissa: float, power: int) -> float:
    """As it would be typed, which a product is not."""
    return float(f"{mantissa}e{power}")


def paper_unit(notation: Notation) -> tuple[LengthUnit, float]:
    """What is on the user's ruler, and its length in millimetres."""
    return ("in", 25.4) if is_us(notation.shown) else ("cm", 10.0)


def is_ratio(dimension: Dimension, notation: Notation) -> bool:
    return dimension in (LENGTH, SIZE) and not is_us(notation.shown)


def ladder(dimension: Dimension, notation: Notation) -> Ladder:
    if is_ratio(dimension, notation):
        return Ladder(_RATIOS, 1 / ratio(1.0, notation), True)
    mantissas = _PER_INCH if is_us(notation.shown) else _PER_CENTIMETRE
    return Ladder(mantissas, 1 / paper_unit(notation)[1] / notation.factor(dimension))


def ratio(scale: float, notation: Notation) -> float:
    """The n of a length scale 1 : n."""
    return scale * unit_of(LENGTH, notation.stored).size * 1000


def describe(scale: float, dimension: Dimension, notation: Notation) -> Text:
    if is_ratio(dimension, notation):
        n = ratio(scale, notation)
        return f"1 : {format_number(n)}" if n > 0.9999 else f"{format_number(1 / n)} : 1"
    unit, millimetres = paper_unit(notation)
    return say("1 {unit} ≙ {value}", unit=unit, value=Quantity(scale * millimetres, dimension))
