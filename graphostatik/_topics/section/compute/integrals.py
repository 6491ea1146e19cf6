"""Area and moments by integrals along the boundary."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from graphostatik._geometry.plane import heading
from graphostatik._geometry.tolerance import RELATIVE
from graphostatik._topics.section.region import Matter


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
    return [float(total) for total in sum(_sums(matter, near), np.zeros(6))]


def _sums(matter: Matter, near: complex) -> Iterator[Any]:
    """∫1, ∫x, ∫y, ∫x², ∫y² and ∫xy."""
    if matter.rings:
        a = np.array([point for ring, _ in matter.rings for point in ring]) - near
        b = np.array([point for ring, _ in matter.rings for point in (*ring[1:], ring[0])]) - near
        n = np.repeat([n for _, n in matter.rings], [len(ring) for ring, _ in matter.rings])
        yield _along(a, b, n * (a.conjugate() * b).imag) / (2, 3, 3, 4, 4, 4)
    if matter.wires:
        chains = [(np.array(wire.points) - near, t * wire.length) for wire, t in matter.wires]
        weights = [total * (steps := abs(np.diff(chain))) / steps.sum() for chain, total in chains]
        a, b = (
            np.concatenate([chain[part] for chain, _ in chains]) for part in (np.s_[:-1], np.s_[1:])
        )
        yield _along(a, b, np.concatenate(weights))
    if matter.spots:
        at = np.array([at for at, _ in matter.spots]) - near
        yield _along(at, at, np.array([area for _, area in matter.spots]))


def _along(a: Any, b: Any, weights: Any) -> Any:
    """The weighted means of the six integrands along straight sides."""
    middle, span = (a + b) / 2, b - a
    x, y, u, v = middle.real, middle.imag, span.real, span.imag
    terms = (np.ones_like(x), x, y, x * x + u * u / 12, y * y + v * v / 12, x * y + u * v / 12)
    return (np.array(terms) * weights).sum(axis=1)
