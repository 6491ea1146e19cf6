"""Coordinates across and along a family of parallels."""

from collections.abc import Sequence

from msgspec import Struct

from graphostatik._geometry.box import Box
from graphostatik._geometry.bulk import extent
from graphostatik._geometry.plane import cross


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
        turn = vector.conjugate()
        return complex((turn * self.across).real, (turn * self.along).real)

    def into(self, point: complex) -> complex:
        return self.turned(point - self.origin)

    def box_around(self, points: Sequence[complex]) -> Box:
        (t0, t1), (s0, s1) = (extent(points, self.origin, w) for w in (self.across, self.along))
        return Box(t0, s0, t1, s1)

    def out_of(self, local: complex) -> complex:
        return self.origin + self.across * local.real + self.along * local.imag
