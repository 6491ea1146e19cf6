"""Coordinates across and along a family of parallels."""

from collections.abc import Sequence

from msgspec import Struct

from graphostatik._geometry.box import Box
from graphostatik._geometry.bulk import reaches
from graphostatik._geometry.plane import cross, dot


class Frame(Struct, frozen=True):
    """A point's real part `t` runs `across` the parallels, and its imaginary part `s` `along`."""

    origin: complex
    across: complex
    along: complex

    @property
    def sense(self) -> float:
        """+1, or −1 if the frame is mirrored."""
        return cross(self.across, self.along)

    def turned(self, vector: complex) -> complex:
        return complex(dot(vector, self.across), dot(vector, self.along))

    def into(self, point: complex) -> complex:
        return self.turned(point - self.origin)

    def box_around(self, points: Sequence[complex]) -> Box:
        ts, ss = (reaches(points, self.origin, way) or [0.0] for way in (self.across, self.along))
        return Box(min(ts), min(ss), max(ts), max(ss))

    def out_of(self, local: complex) -> complex:
        return self.origin + self.across * local.real + self.along * local.imag
