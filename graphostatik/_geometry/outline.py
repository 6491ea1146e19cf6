"""Outlines of straight and curved sides, as polygons that keep their area and their extremes."""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import TypeAlias

from graphostatik._geometry.bulk import MANY, as_array, sides_crossed
from graphostatik._geometry.plane import cross, mean, unit

Ring: TypeAlias = tuple[complex, ...]
"""A closed polygon, its first point not repeated."""
Corner: TypeAlias = tuple[complex, float]
"""A vertex, and the bulge of the side that follows it."""

_STRAIGHT = 1e-7
_WIDEST_STEP, _FINEST_STEP = math.pi / 12, math.pi / 128


def conic(
    centre: complex, u: complex, v: complex, first: float, last: float, slack: float
) -> Iterator[complex]:
    """Points after `first` on centre + u·cos + v·sin, within about `slack` of it.

    Every second one stands a little outside, so that each triangle has the area of its segment.
    """
    step = min(max(math.sqrt(24 * slack / max(abs(u), abs(v))), _FINEST_STEP), _WIDEST_STEP)
    for a, b in pairwise([first, *_summits(u, v, first, last), last]):
        count = math.ceil(abs(b - a) / step)
        angle = (b - a) / count
        out = math.cos(angle / 2) + _segment_height(angle)
        for n in range(count):
            for at, reach in ((a + (n + 0.5) * angle, out), (a + (n + 1) * angle, 1.0)):
                yield centre + reach * (u * math.cos(at) + v * math.sin(at))


def _segment_height(angle: float) -> float:
    """(θ − sin θ) / chord, in a form that keeps its digits."""
    return angle**2 / 6 * (1 - angle**2 / 120)


def _summits(u: complex, v: complex, first: float, last: float) -> list[float]:
    """Where x or y is extreme."""
    low, high = sorted((first, last))
    bases = (math.atan2(v.real, u.real), math.atan2(v.imag, u.imag))
    found = (base + n * math.pi for base in bases for n in range(-4, 5))
    return sorted((at for at in found if low + 1e-6 < at < high - 1e-6), reverse=last < first)


def side(start: complex, end: complex, bulge: float, slack: float) -> list[complex]:
    """Its points after the start."""
    if abs(bulge) < _STRAIGHT or start == end:
        return [end]
    centre = (start + end) / 2 + (end - start) * 1j * (1 - bulge**2) / (4 * bulge)
    radius = start - centre
    *inner, _ = conic(centre, radius, radius * 1j, 0, 4 * math.atan(bulge), slack)
    return [*inner, end]


def side_length(start: complex, end: complex, bulge: float) -> float:
    half = 2 * math.atan(bulge)
    return abs(end - start) * (half / math.sin(half) if abs(bulge) >= _STRAIGHT else 1)


def crown(start: complex, end: complex, bulge: float) -> complex:
    """The middle of a side."""
    return (start + end) / 2 - (end - start) * 0.5j * bulge


def ring_of(corners: Sequence[Corner], slack: float) -> Ring:
    """Anticlockwise, whichever way the corners run."""
    points = [
        point
        for (start, bulge), (end, _) in pairwise([*corners, corners[0]])
        for point in side(start, end, bulge, slack)
    ]
    return tuple(points if area_of(points) >= 0 else reversed(points))


def oval(centre: complex, u: complex, v: complex, slack: float) -> Ring:
    return tuple(conic(centre, u, v, 0, 2 * math.pi, slack))


def filleted(corners: Sequence[tuple[complex, float]]) -> list[Corner]:
    """A polygon with each corner rounded to its radius, as far as its sides leave room."""
    rounded: list[Corner] = []
    for n, (at, radius) in enumerate(corners):
        before, after = at - corners[n - 1][0], corners[(n + 1) % len(corners)][0] - at
        turn = cmath.phase(after / before)
        cut = min(radius * math.tan(abs(turn) / 2), abs(before), abs(after))
        rounded += [(at - unit(before) * cut, math.tan(turn / 4))] * (cut > 0)
        rounded.append((at + unit(after) * cut, 0.0))
    return rounded


def area_of(ring: Sequence[complex]) -> float:
    """Positive if it runs anticlockwise."""
    first = ring[0] if ring else 0j
    if len(ring) >= MANY:
        rays = as_array(ring) - first
        return float((rays[:-1].conjugate() * rays[1:]).imag.sum()) / 2
    return sum(((a - first).conjugate() * (b - first)).imag for a, b in pairwise(ring)) / 2


def centre_of(ring: Sequence[complex]) -> complex:
    first, area = ring[0], area_of(ring)
    if not area:
        return mean(ring)
    if len(ring) >= MANY:
        z = as_array(ring) - first
        return first + complex((z[:-1].conjugate() * z[1:]).imag @ (z[:-1] + z[1:])) / (6 * area)
    rays = pairwise([point - first for point in ring])
    return first + sum([(a.conjugate() * b).imag * (a + b) for a, b in rays]) / (6 * area)


def encloses(ring: Sequence[complex], point: complex) -> bool:
    """By the even-odd rule."""
    inside, y = False, point.imag
    for a, b in pairwise([ring[-1], *ring]):
        if (a.imag > y) != (b.imag > y) and (cross(b - a, point - a) > 0) == (b.imag > a.imag):
            inside = not inside
    return inside


def keyhole(rings: Sequence[Ring]) -> Ring:
    """A body and its holes as one polygon, for filling."""
    start = rings[0][0]
    return (*rings[0], *(point for hole in rings[1:] for point in (start, *hole, hole[0])), start)


def loop(centre: complex, u: complex, v: complex, count: int = 72) -> Ring:
    """A circle or an ellipse to be inked, ending where it began."""
    return tuple([centre + u * cosine + v * sine for cosine, sine in _round(count)])


@lru_cache(maxsize=16)
def _round(count: int) -> list[tuple[float, float]]:
    angles = (2 * math.pi * (n % count) / count for n in range(count + 1))
    return [(math.cos(angle), math.sin(angle)) for angle in angles]


def behind(ring: Sequence[complex], point: complex, normal: complex) -> Ring:
    """The part on that side of a line from which its normal points away."""
    kept, start = list[complex](), 0
    beyond, crossed = sides_crossed(ring, point, normal)
    for end in crossed:
        here, before = float(beyond[end]), float(beyond[end - 1])
        if here > 0:
            kept += ring[start:end]
        if here * before < 0:
            kept.append(ring[end] + (ring[end - 1] - ring[end]) * here / (here - before))
        start = end
    if ring and beyond[-1] <= 0:
        kept += ring[start:]
    return tuple(kept)
