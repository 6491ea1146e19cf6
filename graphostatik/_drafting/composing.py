"""Composing forces one after another, without a pole."""

from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._geometry.plane import cross


class Sliding(NamedTuple):
    """A force on its line or, if it is zero, a couple."""

    at: complex
    f: complex
    couple: float = 0.0

    @staticmethod
    def of(at: complex, f: complex, moment: float, noise: float) -> "Sliding":
        """A force and a couple make the same force, shifted by the one over the other."""
        if abs(f) <= noise:
            return Sliding(at, 0j, moment)
        return Sliding(at - 1j * moment / f.conjugate(), f)

    def moment(self, about: complex) -> float:
        return self.couple + cross(self.at - about, self.f)

    def plus(self, other: "Sliding", near: float, noise: float) -> "Sliding":
        """Through the crossing of the two, if that is `near`, and else by the law of the lever."""
        total = self.f + instruments.dividers(other.f)
        crossing = instruments.prick(self.at, instruments.set_square(self.f), other.at, other.f)
        if crossing is not None and abs(crossing - other.at) < near and abs(total) > noise:
            return Sliding(crossing, total)
        return Sliding.of(other.at, total, self.moment(other.at) + other.couple, noise)
