"""Work on every point of an outline. A curve has hundreds, for which numpy is quicker."""

import math
from collections import OrderedDict
from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import Any

MANY = 160
"""Fewer points go through a loop, so that only curved sections wait for numpy to be imported."""
_MOST_KEPT = 32

_arrays: OrderedDict[int, tuple[Sequence[complex], Any]] = OrderedDict()
"""By identity, since hashing a long ring costs as much as converting it."""


def as_array(points: Sequence[complex]) -> Any:
    """It must not be written to: that of a long tuple is kept for the next caller."""
    if known := _arrays.get(id(points)):
        _arrays.move_to_end(id(points))
        return known[1]
    array = _numpy().fromiter(points, complex, len(points))
    if len(points) >= MANY and isinstance(points, tuple):
        _arrays[id(points)] = points, array
        if len(_arrays) > _MOST_KEPT:
            _arrays.popitem(last=False)
    return array


@cache
def _numpy() -> Any:
    import numpy

    return numpy


def _reached(points: Sequence[complex], origin: complex, way: complex) -> Any:
    return ((as_array(points) - origin) * way.conjugate()).real


def reaches(points: Sequence[complex], origin: complex, way: complex) -> list[float]:
    """The dot product of `way` with the vector from the origin to each point."""
    if len(points) >= MANY:
        found: list[float] = _reached(points, origin, way).tolist()
        return found
    turn = way.conjugate()
    return [((point - origin) * turn).real for point in points]


def extent(points: Sequence[complex], origin: complex, way: complex) -> tuple[float, float]:
    """The least and the greatest of the `reaches`; nil for no points."""
    if len(points) >= MANY:
        far = _reached(points, origin, way)
        return float(far.min()), float(far.max())
    far = reaches(points, origin, way) or [0.0]
    return min(far), max(far)


def sides_crossed(
    ring: Sequence[complex], origin: complex, way: complex
) -> tuple[Sequence[float], list[int]]:
    """The `reaches`, and the corners at which they turn positive or cease to be."""
    if len(ring) >= MANY:
        far = _reached(ring, origin, way)
        out = closed(far > 0)
        return far, sorted((n + 1) % len(ring) for n in (out[1:] != out[:-1]).nonzero()[0].tolist())
    far = reaches(ring, origin, way)
    return far, [n for n, reach in enumerate(far) if (reach > 0) != (far[n - 1] > 0)]


def sides_at(points: Sequence[complex], origin: complex, way: complex) -> list[int]:
    """Of an open chain, those whose ends do not clearly reach to the same side of the origin."""
    least, most = extent(points, origin, way)
    slight = 1e-9 * (most - least) ** 2
    if len(points) >= MANY:
        far = _reached(points, origin, way)
        return list((far[:-1] * far[1:] <= slight).nonzero()[0].tolist())
    ends = pairwise(reaches(points, origin, way))
    return [n for n, (a, b) in enumerate(ends) if a * b <= slight]


def outermost(points: Sequence[complex], way: complex, close: float = 0.0) -> tuple[complex, ...]:
    """The point farthest back and that farthest on. Of several that are `close`, the first."""
    if len(points) >= MANY:
        all_far = _reached(points, points[0], way)
        ends = all_far <= all_far.min() + close, all_far >= all_far.max() - close
        return tuple(points[end.argmax()] for end in ends)
    far = reaches(points, points[0], way)
    least, most = min(far) + close, max(far) - close
    return (
        next(point for point, reach in zip(points, far, strict=True) if reach <= least),
        next(point for point, reach in zip(points, far, strict=True) if reach >= most),
    )


def clearance(hull: Sequence[complex], point: complex) -> float:
    """How far a point lies inside the nearest side of an anticlockwise convex ring."""
    if not hull:
        return -math.inf
    loop = closed(as_array(hull))
    sides = loop[1:] - loop[:-1]
    return float(((sides.conjugate() * (point - loop[:-1])).imag / abs(sides)).min())


def closed(ring: Any) -> Any:
    """An array with its first point repeated at the end."""
    return _numpy().concatenate((ring, ring[:1]))
