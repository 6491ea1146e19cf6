"""Places and directions in figures, for a worksheet. On screen they are measured instead."""

import math
from collections.abc import Iterable, Iterator

from graphostatik._geometry.plane import degrees_of, pair
from graphostatik._language.message import Quantity, Text, joined, say
from graphostatik._language.notation import notation_for
from graphostatik._language.units import ANGLE, FORCE, LENGTH, NUMBER
from graphostatik._model.fields import Pair
from graphostatik._model.gauge import Gauge
from graphostatik._model.problem import Problem

MOST_CORNERS = 200
"""An outline of more is traced or measured, and not worked from its figures."""
_BOUND = "\N{NO-BREAK SPACE}"


class Tape:
    def __init__(self, problem: Problem, gauge: Gauge) -> None:
        self._notation, self._gauge = notation_for(problem.units, problem.display), gauge

    def legend(self) -> Text:
        sentence = say("Places are ($x$; $y$) in {unit}; ∠ counts anticlockwise from $x$.")
        return sentence.filled(unit=self._notation.unit(LENGTH).symbol)

    def length(self, value: float) -> Quantity:
        return self._gauge.quantity(value, LENGTH)

    def _parts(self, at: complex) -> Iterator[Quantity]:
        """Far from the origin, more digits are needed to tell places apart."""
        digits = 4 + max(int(math.log10(abs(at) / self._gauge.length or 1)), 0)
        return (Quantity(self.length(part).value, LENGTH, digits=digits) for part in pair(at))

    def with_units(self, name: Text, at: complex) -> Text:
        """For a list that has no legend."""
        x, y = self._parts(at)
        return say("{name} ({x}; {y})", name=name, x=x, y=y)

    def place(self, at: complex | Pair) -> Text:
        at, factor = at if isinstance(at, complex) else complex(*at), self._notation.factor(LENGTH)
        x, y = (Quantity(q.value * factor, NUMBER, digits=q.digits) for q in self._parts(at))
        return joined("", ("(", x, ";" + _BOUND, y, ")"))

    def point(self, name: Text, at: complex | Pair, *more: Text) -> Text:
        return joined(_BOUND, (name, self.place(at), *more))

    def force(self, name: Text, at: complex | Pair, f: complex, *, sized: bool = False) -> Text:
        size = (Quantity(abs(f), FORCE),) * sized
        return self.point(name, at, *size, *(direction(f),) * is_inclined(f))


def angle(degrees: float) -> Text:
    return joined(_BOUND, ("∠", Quantity(degrees, ANGLE)))


def direction(f: complex) -> Text:
    return angle(degrees_of(f))


def is_inclined(f: complex) -> bool:
    """The arrow of a level or an upright force says all about its direction."""
    return min(abs(f.real), abs(f.imag)) > 1e-9 * abs(f)


def listed(entries: Iterable[Text], title: Text = "") -> Iterator[Text]:
    """As one note, or as none if there are no entries."""
    if parts := tuple(entries):
        yield joined(": ", (title, joined(", ", parts))) if title else joined(", ", parts)
