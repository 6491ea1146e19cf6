"""Points and vectors are complex numbers x + iy: multiplying by 1j turns a quarter anticlockwise.

The built-in type is several times faster than any class of ours, which a drag frame needs.
"""

import math
from collections.abc import Sequence

from graphostatik._geometry.tolerance import RELATIVE

_QUARTERS = (1 + 0j, 1j, -1 + 0j, -1j)


def pair(point: complex) -> tuple[float, float]:
    # Adding zero turns −0.0 into 0.0.
    return point.real + 0.0, point.imag + 0.0


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def unit(vector: complex) -> complex:
    """The direction of a vector; the zero vector has none and stays zero."""
    return vector / abs(vector) if vector else 0j


def heading(degrees: float) -> complex:
    """The unit vector at an angle, exact along the axes."""
    quarters, rest = divmod(degrees, 90)
    angle = math.radians(rest)
    return _QUARTERS[int(quarters) % 4] * complex(math.cos(angle), math.sin(angle))


def degrees_of(vector: complex) -> float:
    """The angle of a vector in (−180, 180]; rounding noise never flips 180 to −180."""
    angle = math.degrees(math.atan2(vector.imag, vector.real))
    return 180.0 if angle < -180 * (1 - RELATIVE) else angle


def are_parallel(d: complex, e: complex) -> bool:
    return abs(cross(d, e)) <= RELATIVE * abs(d) * abs(e)


def crossing(p: complex, d: complex, q: complex, e: complex) -> complex | None:
    """Where the line through p along d meets the line through q along e."""
    both = d.conjugate() * e
    if abs(both.imag) <= RELATIVE * abs(both):
        return None
    return p + d * (((q - p).conjugate() * e).imag / both.imag)


def foot(point: complex, through: complex, direction: complex) -> complex:
    """The foot of the perpendicular on a line, whose direction is a unit vector."""
    return through + direction * dot(point - through, direction)


def nearest_on_segment(point: complex, a: complex, b: complex) -> complex:
    direction = unit(b - a)
    return a + direction * min(max(dot(point - a, direction), 0.0), abs(b - a))


def mean(points: Sequence[complex]) -> complex:
    """The centre of some points, summed about the first so that far coordinates keep digits."""
    first = points[0]
    return first + sum(point - first for point in points) / len(points)
