"""The axis of a member: straight, or a circular arc. `s` is a share of its length."""

import cmath
import math

from graphostatik._geometry.plane import dot, foot, unit

_STRAIGHT = 1e-7
_QUARTER = math.pi / 2
PIECES_BLUR = 1e-7
"""To this share three points integrate over each of an arc's `pieces`."""


class Axis:
    def __init__(self, start: complex, end: complex, bulge: float) -> None:
        self.start, self.end, self.chord = start, end, end - start
        self.sweep = 4 * math.atan(bulge) if abs(bulge) > _STRAIGHT else 0.0
        self.way, half = unit(self.chord), self.sweep / 2
        self.length = abs(self.chord) * (half / math.sin(half) if half else 1.0)
        self._half, self._diameter = half, self.chord / math.sin(half) if half else 0j

    def offset(self, s: float) -> complex:
        """From the start, which keeps its digits far from the origin."""
        if not self.sweep or s == 1:
            return self.chord * s
        return self._diameter * cmath.rect(math.sin(self._half * s), self._half * (s - 1))

    def point(self, s: float) -> complex:
        return self.start + (self.offset(s) if self.sweep else self.chord * s)

    def tangent(self, s: float) -> complex:
        return self.way * cmath.rect(1, self.sweep * (s - 0.5)) if self.sweep else self.way

    def pieces(self) -> list[float]:
        """However flat an arc is, its rise is the thrust's whole lever, and must be followed."""
        return self.shares(15, least=4)

    def shares(self, degrees: float, least: int = 1) -> list[float]:
        """From 0 to 1, in steps that turn by no more than an angle."""
        if not self.sweep:
            return [0.0, 1.0]
        count = max(math.ceil(math.degrees(abs(self.sweep)) / degrees - 1e-9), least)
        return [n / count for n in range(count + 1)]

    def summits(self) -> list[float]:
        """Where it runs level or upright."""
        if not self.sweep:
            return []
        first = cmath.phase(self.tangent(0))
        found = ((n * _QUARTER - first) / self.sweep for n in range(-7, 8))
        return [s for s in found if 1e-9 < s < 1 - 1e-9]

    def outline(self) -> tuple[complex, ...]:
        return tuple(map(self.point, self.shares(4, least=2)))

    def nearest(self, at: complex) -> float:
        if not self.sweep:
            s = dot(at - self.start, self.way) / (self.length or 1.0)
        else:
            centre, _ = self._circle()
            s = 0.5 + cmath.phase((at - centre) / (self.point(0.5) - centre or 1)) / self.sweep
        return min(max(s, 0.0), 1.0)

    def meetings(self, other: "Axis") -> list[complex]:
        """Where the whole circle of this arc cuts the line or the circle of another axis."""
        centre, radius = self._circle()
        if other.sweep:
            far, size = other._circle()
            gap = abs(far - centre)
            if gap <= _STRAIGHT * radius:
                return []
            way = 1j * (far - centre) / gap
            middle = centre - 1j * way * (gap**2 + radius**2 - size**2) / (2 * gap)
        else:
            way, middle = other.way, foot(centre, other.start, other.way)
        squared = radius**2 - abs(middle - centre) ** 2
        return [middle + side * way * math.sqrt(squared) for side in (-1, 1) if squared > 0]

    def _circle(self) -> tuple[complex, float]:
        inwards = 1j * self.way * self.length / self.sweep
        return self.point(0.5) + inwards, abs(inwards)

    def share_within(self, at: complex, slack: float) -> float | None:
        """For a point that lies on it, and on neither end."""
        s = self.nearest(at)
        return s if abs(self.point(s) - at) <= slack < min(s, 1 - s) * self.length else None
