"""The axis of a member: straight, or a circular arc. `s` is a share of its length."""

import cmath
import math

from graphostatik._geometry.plane import dot, unit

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
        return tuple(map(self.point, self.shares(4)))

    def nearest(self, at: complex) -> float:
        if not self.sweep:
            s = dot(at - self.start, self.way) / (self.length or 1.0)
        else:
            radius = -1j * self.tangent(0.5) * self.length / self.sweep
            s = 0.5 + cmath.phase((at - self.point(0.5) + radius) / (radius or 1)) / self.sweep
        return min(max(s, 0.0), 1.0)
