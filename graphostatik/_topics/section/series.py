"""The rolled profiles by series, with the values by which one is chosen."""

from collections.abc import Callable
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from graphostatik._geometry.outline import area_of
from graphostatik._geometry.plane import cross
from graphostatik._language.units import METRES, Units
from graphostatik._topics.section.profiles import Rolled, library, outline_of


class Properties(NamedTuple):
    """With the web upright."""

    name: str
    A: float
    Ix: float
    Iy: float
    I2: float
    """The least."""
    Wx: float
    W_free: float
    """Under the same moment, if it is free to bend askew, as an angle does."""
    web: float
    """The shear force over the greatest shear stress."""


def series_names() -> list[str]:
    return list(dict.fromkeys(profile.name.split()[0] for profile in library().values()))


@cache
def properties_of(profile: Rolled, units: Units) -> Properties:
    millimetre = 0.001 / METRES[units.length]
    ring = [point * millimetre for point in outline_of(profile)[0]]
    sides = [(a, b, cross(a, b)) for a, b in pairwise((*ring, ring[0]))]
    # The polar moment, and the one of z², which holds the difference and the product moment.
    polar = (
        sum(c * (abs(a) ** 2 + (a * b.conjugate()).real + abs(b) ** 2) for a, b, c in sides) / 12
    )
    square = sum(c * (a * a + a * b + b * b) for a, b, c in sides) / 12
    Ix, Iy = (polar - square.real) / 2, (polar + square.real) / 2
    Ixy, I2, Wx = square.imag / 2, (polar - abs(square)) / 2, Ix / max(abs(p.imag) for p in ring)
    W_free = (Ix * Iy - Ixy**2) / max(abs(Iy * p.imag - Ixy * p.real) for p in ring)
    web = profile.tw * millimetre * Ix / _half_moment(ring)
    return Properties(profile.name, area_of(ring), Ix, Iy, I2, Wx, W_free, web)


def _half_moment(ring: list[complex]) -> float:
    """The static moment of what lies above the centroid. Only upright sides cross that level."""
    above = ((a, b) for a, b in pairwise((*ring, ring[0])) if a.imag > 0 < b.imag)
    return sum((a - b).real * (a.imag**2 + a.imag * b.imag + b.imag**2) for a, b in above) / 6


def lightest(series: str, units: Units, passes: Callable[[Properties], bool]) -> Properties | None:
    listed = (properties_of(p, units) for p in library().values() if p.name.split()[0] == series)
    return next(filter(passes, sorted(listed, key=lambda properties: properties.A)), None)
