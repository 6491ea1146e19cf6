"""Straight and circular sides, of which every imported outline is made."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik._geometry.plane import cross, dot
from graphostatik._topics.section.model import Circle, Ellipse

STEP = math.radians(2)
"""Between the points that stand for an arc while outlines are compared."""

_FLAT = 1e-7
_FIT = 1e-5
_MOST_HALVINGS = 12


class Side(NamedTuple):
    start: complex
    end: complex
    bulge: float = 0.0

    @property
    def sweep(self) -> float:
        return 4 * math.atan(self.bulge)

    @property
    def chord(self) -> complex:
        return self.end - self.start

    def at(self, share: float) -> complex:
        if not self.bulge:
            return self.start + share * self.chord
        half = self.sweep / 2
        stretch = math.sin(share * half) / math.sin(half)
        return self.start + self.chord * cmath.rect(stretch, (share - 1) * half)

    def share_of(self, point: complex) -> float:
        """How far along it a point nearby lies."""
        if not self.bulge:
            return dot(point - self.start, self.chord) / abs(self.chord) ** 2
        centre = self.at(0.5) + 0.5j * self.chord / math.sin(self.sweep / 2)
        return 0.5 + cmath.phase((point - centre) / (self.at(0.5) - centre)) / self.sweep

    def distance_to(self, point: complex) -> float:
        return abs(point - self.at(min(max(self.share_of(point), 0.0), 1.0)))

    def points(self) -> list[complex]:
        """Along it, without its end."""
        steps = max(math.ceil(abs(self.sweep) / STEP), 2) if self.bulge else 1
        return [self.start, *(self.at(n / steps) for n in range(1, steps))]


class Curve(NamedTuple):
    sides: list[Side]
    exact: Circle | Ellipse | None = None
    """The part that its sides only stand for."""


def flattened(sides: Sequence[Side]) -> list[complex]:
    return [*(point for side in sides for point in side.points()), sides[-1].end]


def area_of(loop: Sequence[Side]) -> float:
    """Near enough to compare, and positive for an anticlockwise loop."""
    first = loop[0].start
    return sum(cross(a - first, b - first) for a, b in pairwise(flattened(loop))) / 2


def size_of(points: Iterable[complex]) -> float:
    xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
    return math.hypot(max(xs) - min(xs), max(ys) - min(ys))


def sides_through(vertices: Sequence[tuple[complex, float]], closed: bool) -> list[Side]:
    """From points, each with the bulge of the side that follows it."""
    pairs = pairwise([*vertices, *vertices[:closed]])
    return [Side(a, b, _bent(bulge)) for (a, bulge), (b, _) in pairs if a != b]


def fitted(curve: Callable[[float], complex], breaks: Sequence[float]) -> list[Side]:
    """Arcs along a curve that is smooth between `breaks`: far fewer than chords would be."""
    samples = (curve(a + (b - a) * t) for a, b in pairwise(breaks) for t in (0, 0.3, 0.7, 1))
    allowed = _FIT * size_of(samples)
    return [arc for a, b in pairwise(breaks) for arc in _arcs(curve, a, b, allowed, 0)]


def _arcs(
    curve: Callable[[float], complex], low: float, high: float, allowed: float, depth: int
) -> Iterator[Side]:
    start, early, middle, late, end = (
        curve(t) for t in (low, *(low + (high - low) * t for t in (0.2, 0.5, 0.8)), high)
    )
    turn = cmath.phase((end - middle) * (middle - start).conjugate())
    arc = Side(start, end, _bent(math.tan(turn / 2)))
    if max(abs(point - start) for point in (early, middle, late, end)) <= allowed:
        yield from sides_through([(start, 0.0), (end, 0.0)], False)
    elif start != end and abs(turn) < 1 and max(map(arc.distance_to, (early, late))) <= allowed:
        yield arc
    elif depth == _MOST_HALVINGS or not allowed > 0:
        yield from sides_through([(start, 0.0), (end, 0.0)], False)
    else:
        yield from _arcs(curve, low, (low + high) / 2, allowed, depth + 1)
        yield from _arcs(curve, (low + high) / 2, high, allowed, depth + 1)


def _bent(bulge: float) -> float:
    return 0.0 if abs(bulge) < _FLAT else float(bulge)
