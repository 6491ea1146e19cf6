"""Area and moments by integrals along the boundary."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise, starmap
from typing import Any, NamedTuple, TypeAlias

from graphostatik._geometry.bulk import as_array, closed
from graphostatik._geometry.outline import Ring
from graphostatik._geometry.plane import heading
from graphostatik._geometry.tolerance import RELATIVE
from graphostatik._topics.section.region import Matter

_Sums: TypeAlias = tuple[Any, Any, Any, Any]
"""∫1, ∫z, ∫z² and ∫|z|², or multiples of them."""
_NONE = 0.0, 0j, 0j, 0.0
_FEW = 24
"""Up to this many points, a loop is quicker than numpy."""


class Moments(NamedTuple):
    """The second moments are about the centroid."""

    A: float
    centroid: complex
    Ix: float
    Iy: float
    Ixy: float

    @property
    def radius(self) -> float:
        return math.hypot((self.Ix - self.Iy) / 2, self.Ixy)

    @property
    def I1(self) -> float:
        return (self.Ix + self.Iy) / 2 + self.radius

    @property
    def I2(self) -> float:
        return max((self.Ix + self.Iy) / 2 - self.radius, 0.0)

    @property
    def angle(self) -> float:
        if abs(self.Ixy) <= RELATIVE * (self.Ix + self.Iy):
            return 0.0 if self.Ix >= self.Iy else 90.0
        return math.degrees(math.atan2(-2 * self.Ixy, self.Ix - self.Iy)) / 2

    def gradient(self, moment: complex) -> complex:
        """Of the linear stress with this moment about the centroid."""
        x, y, both = moment.real, moment.imag, self.Ix * self.Iy - self.Ixy**2
        return complex(self.Ix * x - self.Ixy * y, self.Iy * y - self.Ixy * x) / both

    @property
    def is_flat(self) -> bool:
        return self.I2 <= 1e-12 * self.I1

    def turned(self, degrees: float) -> float:
        """The second moment about the centroidal axis at an angle."""
        c, s = heading(degrees).real, heading(degrees).imag
        return self.Ix * c * c + self.Iy * s * s - 2 * self.Ixy * s * c


def moments_of(matter: Matter, near: complex) -> Moments:
    """Summed about a point `near` the figure, so that far coordinates lose no digits."""
    A, Sy, Sx, xx, yy, xy = sums_of(matter, near)
    x, y = Sy / A, Sx / A
    return Moments(A, near + complex(x, y), yy - A * y * y, xx - A * x * x, xy - A * x * y)


def sums_of(matter: Matter, near: complex) -> list[float]:
    """∫1, ∫x, ∫y, ∫x², ∫y² and ∫xy."""
    A, first, square, polar = (
        sum(terms) for terms in zip(_NONE, *_sums(matter, near), strict=True)
    )
    xx, yy = (polar.real + square.real) / 2, (polar.real - square.real) / 2
    return [A.real, first.real, first.imag, xx, yy, square.imag / 2]


def _sums(matter: Matter, near: complex) -> Iterator[_Sums]:
    for ring, n in matter.rings:
        A, first, square, polar = _along_all(_triangle, ring, near, closing=True)
        yield n * A / 2, n * first / 6, n * square / 12, n * polar / 12
    for wire, t in matter.wires:
        length, first, square, polar = _along_all(_side, wire.points, near)
        weight = t * wire.length / length
        yield weight * length, weight * first / 2, weight * square / 3, weight * polar / 3
    for at, area in matter.spots:
        yield area, area * (z := at - near), area * z * z, area * abs(z) ** 2


def _along_all(
    terms: Callable[[Any, Any], _Sums], points: Ring, near: complex, *, closing: bool = False
) -> list[complex]:
    """`terms` takes the ends of one side, or arrays of those of all."""
    if len(points) > _FEW:
        z = (closed(as_array(points)) if closing else as_array(points)) - near
        return [complex(term.sum()) for term in terms(z[:-1], z[1:])]
    sides = starmap(terms, pairwise([point - near for point in (*points, *points[:closing])]))
    return [sum(term) for term in zip(*sides, strict=True)]


def _triangle(a: Any, b: Any) -> _Sums:
    """Between a side and the origin."""
    both, m = a.conjugate() * b, a + b
    w = both.imag
    return w, w * m, w * (m * m - a * b), w * (m * m.conjugate() - both).real


def _side(a: Any, b: Any) -> _Sums:
    w, m = abs(b - a), a + b
    return w, w * m, w * (m * m - a * b), w * (m * m.conjugate() - a.conjugate() * b).real
