"""Drawn values. A reading can only be made of measurements, and those only of marks."""

import math
from enum import StrEnum, auto

from msgspec import Struct

from graphostatik._drafting.marks import Mark
from graphostatik._geometry.plane import cross, degrees_of, dot
from graphostatik._language.message import Text
from graphostatik._language.units import Dimension


class How(StrEnum):
    LENGTH = auto()
    WIDTH = auto()
    HEIGHT = auto()
    ANGLE = auto()
    ALONG = auto()
    """The part of its length in the direction of another mark."""
    ACROSS = auto()
    """The part of its length to the left of that direction."""


class Measure(Struct, frozen=True):
    """A ruler or protractor laid on a mark, from its first point to its last."""

    name: Text
    mark: Mark
    how: How
    dimension: Dimension
    against: Mark | None = None

    @property
    def value(self) -> float:
        span = self.mark.span
        if self.against is not None:
            return (dot if self.how is How.ALONG else cross)(self.against.direction, span)
        if self.how is How.ANGLE:
            return degrees_of(span)
        if self.how is How.LENGTH:
            return abs(span)
        return span.real if self.how is How.WIDTH else span.imag


class Reading(Struct, frozen=True):
    """A product of measurements."""

    measures: tuple[Measure, ...]
    sign: int = 1

    @property
    def value(self) -> float:
        return self.sign * math.prod(measure.value for measure in self.measures)


class Verdict(Struct, frozen=True):
    """A word, decided by which of some gaps in the drawing stays open."""

    measures: tuple[Measure, ...]
    value: str
    wording: Text
    reason: Text
