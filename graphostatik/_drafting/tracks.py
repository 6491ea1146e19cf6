"""Marks as the lines, circles and polygons that they run along, and where those cross."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from graphostatik._drafting import instruments
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._geometry.bulk import sides_at
from graphostatik._geometry.plane import (
    cross,
    degrees_of,
    dot,
    foot,
    heading,
    mean,
    nearest_on_segment,
    unit,
)

STRAIGHT = (Shape.SEGMENT, Shape.LINE, Shape.ARROW, Shape.LOAD, Shape.POINTER, Shape.PLUMB)


class Straight(NamedTuple):
    """Without ends, however short its ink."""

    at: complex
    direction: complex


class Round(NamedTuple):
    centre: complex
    radius: float


class Broken(NamedTuple):
    points: tuple[complex, ...]


Track: TypeAlias = Straight | Round | Broken


def track_of(mark: Mark) -> Track | None:
    if mark.shape in (Shape.PATH, Shape.REGION) and len(mark.points) > 1:
        if mark.operation != "circle":
            return Broken(mark.points)
        centre = mean(mark.points[:-1])
        return Round(centre, abs(mark.at - centre))
    straight = mark.shape in STRAIGHT or mark.shape is Shape.UNINKED
    return Straight(mark.at, mark.direction) if straight and mark.direction else None


def circle_of(arc: Mark) -> Round:
    """The true one, of which its points are only some."""
    a, b = arc.points[len(arc.points) // 2] - arc.at, arc.span
    centre = 1j * (a * abs(b) ** 2 - b * abs(a) ** 2) / (2 * cross(a, b))
    return Round(arc.at + centre, abs(centre))


def nearest_on(track: Track, point: complex) -> complex:
    if isinstance(track, Straight):
        return foot(point, *track)
    if isinstance(track, Round):
        return track.centre + track.radius * (unit(point - track.centre) or 1)
    places = (nearest_on_segment(point, a, b) for a, b in pairwise(track.points))
    return min(places, key=lambda place: abs(place - point))


def crossing_near(a: Track, b: Track, near: complex, branch: float | None = None) -> complex | None:
    """Or, while there are two, the one of that `branch`."""
    if branch is not None and len(both := _distinct_crossings(a, b)) == 2:
        return max(both, key=lambda point: dot(point, heading(branch)))
    return min(_crossings(a, b), key=lambda point: abs(point - near), default=None)


def branch_at(a: Track, b: Track, at: complex) -> float | None:
    if len(both := _distinct_crossings(a, b)) != 2:
        return None
    return round(degrees_of(2 * at - sum(both)), 3)


def _distinct_crossings(a: Track, b: Track) -> list[complex]:
    """A corner of a broken line is found on both its sides."""
    found: list[complex] = []
    for at in _crossings(a, b):
        if not any(cmath.isclose(at, other, abs_tol=1e-12) for other in found):
            found.append(at)
    return found


def mapped(track: Straight | Broken, to: Callable[[complex], complex]) -> Track:
    if isinstance(track, Broken):
        return Broken(tuple(map(to, track.points)))
    return Straight(to(track.at), unit(to(track.at + track.direction) - to(track.at)))


def plumb_on(track: Track, point: complex, near: complex) -> complex | None:
    at = crossing_near(track, Straight(point, 1j), near)
    return None if at is None else complex(point.real, at.imag)


def _crossings(a: Track, b: Track) -> Iterator[complex]:
    if isinstance(a, Broken):
        for start, end in _sides_near(a, b):
            found = _crossings(b, Straight(start, unit(end - start))) if start != end else ()
            yield from (
                at for at in found if dot(at - start, at - end) <= 1e-12 * abs(end - start) ** 2
            )
    elif isinstance(b, Broken) or (isinstance(a, Round) and isinstance(b, Straight)):
        yield from _crossings(b, a)
    elif isinstance(a, Straight) and isinstance(b, Straight):
        if (at := instruments.prick(*a, *b)) is not None:
            yield at
    elif isinstance(b, Round):
        yield from _through_circle(a if isinstance(a, Straight) else _common_chord(a, b), b)


def _sides_near(broken: Broken, other: Track) -> Iterable[tuple[complex, complex]]:
    """Without those that lie clearly to one side of a line: a curve has hundreds."""
    if not isinstance(other, Straight):
        return pairwise(broken.points)
    near = sides_at(broken.points, other.at, 1j * other.direction)
    return [(broken.points[n], broken.points[n + 1]) for n in near]


def _common_chord(a: Round, b: Round) -> Straight | None:
    if not (apart := abs(b.centre - a.centre)):
        return None
    along = (b.centre - a.centre) / apart
    return Straight(
        a.centre + along * (apart**2 + a.radius**2 - b.radius**2) / (2 * apart), along * 1j
    )


def _through_circle(line: Straight | None, circle: Round) -> Iterator[complex]:
    if line is not None:
        middle = foot(circle.centre, *line)
        square = circle.radius**2 - abs(middle - circle.centre) ** 2
        if square >= -1e-9 * circle.radius**2:
            half = line.direction * math.sqrt(max(square, 0.0))
            yield from (middle - half, middle + half)
