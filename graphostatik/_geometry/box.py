"""Upright rectangles."""

import math
from collections.abc import Iterable
from operator import attrgetter
from typing import NamedTuple

from graphostatik._geometry.outline import behind

_X, _Y = attrgetter("real"), attrgetter("imag")


class Box(NamedTuple):
    x0: float
    y0: float
    x1: float
    y1: float

    @staticmethod
    def around(points: Iterable[complex]) -> "Box":
        """The least box that holds the points; the origin alone if there are none."""
        listed = list(points) or [0j]
        xs, ys = sorted(map(_X, listed)), sorted(map(_Y, listed))
        return Box(xs[0], ys[0], xs[-1], ys[-1])

    @staticmethod
    def at(corner: complex, width: float, height: float) -> "Box":
        return Box(corner.real, corner.imag, corner.real + width, corner.imag + height)

    @property
    def width(self) -> float:
        return self.x1 - self.x0

    @property
    def height(self) -> float:
        return self.y1 - self.y0

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def diagonal(self) -> float:
        return math.hypot(self.width, self.height)

    @property
    def low(self) -> complex:
        return complex(self.x0, self.y0)

    @property
    def high(self) -> complex:
        return complex(self.x1, self.y1)

    @property
    def centre(self) -> complex:
        return (self.low + self.high) / 2

    @property
    def corners(self) -> tuple[complex, ...]:
        return self.low, complex(self.x1, self.y0), self.high, complex(self.x0, self.y1)

    def grown(self, by: float) -> "Box":
        return Box(self.x0 - by, self.y0 - by, self.x1 + by, self.y1 + by)

    def moved(self, by: complex) -> "Box":
        return Box(self.x0 + by.real, self.y0 + by.imag, self.x1 + by.real, self.y1 + by.imag)

    def union(self, other: "Box") -> "Box":
        return Box(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))

    def holds(self, point: complex) -> bool:
        return self.x0 <= point.real <= self.x1 and self.y0 <= point.imag <= self.y1

    def holds_all(self, points: Iterable[complex]) -> bool:
        x0, y0, x1, y1 = self
        return not [p for p in points if not (x0 <= p.real <= x1 and y0 <= p.imag <= y1)]

    def encloses(self, other: "Box") -> bool:
        across = self.x0 <= other.x0 and other.x1 <= self.x1
        return across and self.y0 <= other.y0 and other.y1 <= self.y1

    def overlaps(self, other: "Box") -> bool:
        across = self.x0 < other.x1 and other.x0 < self.x1
        return across and self.y0 < other.y1 and other.y0 < self.y1

    def nearest(self, point: complex) -> complex:
        x, y = point.real, point.imag
        return complex(min(max(x, self.x0), self.x1), min(max(y, self.y0), self.y1))

    def pulled_into(self, frame: "Box") -> "Box":
        """Moved as little as will bring it inside."""
        box = self.moved(frame.nearest(self.high) - self.high)
        return box.moved(frame.nearest(box.low) - box.low)

    def clip_outline(self, outline: list[complex]) -> list[complex]:
        """The part of a polygon that lies inside, cut by one side after another."""
        for corner, outward in ((self.low, -1), (self.low, -1j), (self.high, 1), (self.high, 1j)):
            outline = list(behind(outline, corner, outward))
        return outline

    def clip(
        self, start: complex, step: complex, first: float = 0.0, last: float = 1.0
    ) -> tuple[complex, complex] | None:
        """The part of start + t·step, for t from `first` to `last`, that lies inside."""
        for at, rate, low, high in (
            (start.real, step.real, self.x0, self.x1),
            (start.imag, step.imag, self.y0, self.y1),
        ):
            if rate:
                enter, leave = (low - at) / rate, (high - at) / rate
                if rate < 0:
                    enter, leave = leave, enter
                first, last = max(first, enter), min(last, leave)
            elif not low <= at <= high:
                return None
        return (start + step * first, start + step * last) if first <= last else None
