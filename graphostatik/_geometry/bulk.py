"""Work on every point of an outline. A curve has hundreds, for which numpy is quicker."""

import math
from collections.abc import Sequence
from typing import Any

MANY = 160
"""Fewer points go through a loop, so that only curved sections wait for numpy to be imported."""
_MOST_KEPT = 32

_arrays: dict[int, tuple[Sequence[complex], Any]] = {}
"""By identity, since hashing a long ring costs as much as converting it."""


def as_array(points: Sequence[complex]) -> Any:
    """It must not be written to: that of a long tuple is kept for the next caller."""
    import numpy as np

    if len(points) < MANY or not isinstance(points, tuple):
        return np.fromiter(points, complex, len(points))
    if (known := _arrays.get(id(points))) is None:
        if len(_arrays) >= _MOST_KEPT:
            _arrays.clear()
        known = _arrays[id(points)] = points, np.fromiter(points, complex, len(points))
    return known[1]


def reaches(points: Sequence[complex], origin: complex, way: complex) -> list[float]:
    """The dot product of `way` with the vector from the origin to each point."""
    turn = way.conjugate()
    if len(points) < MANY:
        return [((point - origin) * turn).real for point in points]
    found: list[float] = ((as_array(points) - origin) * turn).real.tolist()
    return found


def outermost(points: Sequence[complex], way: complex, close: float = 0.0) -> tuple[complex, ...]:
    """The point farthest back and that farthest on. Of several that are `close`, the first."""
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
    loop = as_array((*hull, hull[0]))
    sides = loop[1:] - loop[:-1]
    return float(((sides.conjugate() * (point - loop[:-1])).imag / abs(sides)).min())
