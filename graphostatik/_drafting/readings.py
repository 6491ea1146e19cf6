"""Drawn values. A reading can only be made of measurements, and those only of marks."""

from collections.abc import Callable
from enum import StrEnum, auto
from functools import cached_property
from operator import attrgetter

from msgspec import Struct

from graphostatik._drafting.marks import Mark
from graphostatik._geometry.outline import area_of
from graphostatik._geometry.plane import cross, degrees_of, dot
from graphostatik._language.message import Text
from graphostatik._language.units import Dimension


class How(StrEnum):
    LENGTH = auto()
    WIDTH = auto()
    HEIGHT = auto()
    ANGLE = auto()
    AREA = auto()
    """The area that it encloses."""
    ALONG = auto()
    """The part of its length in the direction of another mark."""
    ACROSS = auto()
    """The part of its length to the left of that direction."""


_AGAINST = {How.ALONG: dot, How.ACROSS: cross}
_RULERS: dict[How, Callable[[complex], float]] = {
    How.LENGTH: abs,
    How.WIDTH: attrgetter("real"),
    How.HEIGHT: attrgetter("imag"),
    How.ANGLE: degrees_of,
}


class Measure(Struct, frozen=True, dict=True):
    """A ruler or protractor laid on a mark, from its first point to its last."""

    name: Text
    mark: Mark
    how: How
    dimension: Dimension
    against: Mark | None = None
    power: int = 1
    """−1 where a reading divides by it."""

    @cached_property
    def _area(self) -> float:
        return abs(area_of(self.mark.points))

    @property
    def value(self) -> float:
        if self.against is not None:
            return _AGAINST[self.how](self.against.direction, self.mark.span)
        return ruler(self.mark.span) if (ruler := _RULERS.get(self.how)) else self._area


class Reading(Struct, frozen=True):
    """A product of measurements."""

    measures: tuple[Measure, ...]
    factor: float = 1
    """The formula's sign or constant, such as 2π."""
    origin: float = 0.0
    """For a coordinate: the given one, from which it is measured."""
    constant: Text = ""
    """What the factor stands for, if it is more than a number."""

    @property
    def value(self) -> float:
        product = self.factor
        for measure in self.measures:
            product *= measure.value**measure.power
        return self.origin + product


class Verdict(Struct, frozen=True):
    """A word, decided by which of some gaps in the drawing stays open."""

    measures: tuple[Measure, ...]
    value: str
    wording: Text
    reason: Text
