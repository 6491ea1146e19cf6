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


def series_names() -> list[str]:
    return list(dict.fromkeys(profile.name.split()[0] for profile in library().values()))


@cache
def properties_of(profile: Rolled, units: Units) -> Properties:
    ring = [point * 0.001 / METRES[units.length] for point in outline_of(profile)[0]]
    sides = [(a, b, cross(a, b)) for a, b in pairwise((*ring, ring[0]))]
    # The polar moment, and the one of z², which holds the difference and the product moment.
    polar = (
        sum(c * (abs(a) ** 2 + (a * b.conjugate()).real + abs(b) ** 2) for a, b, c in sides) / 12
    )
    square = sum(c * (a * a + a * b + b * b) for a, b, c in sides) / 12
    Ix, Iy = (polar - square.real) / 2, (polar + square.real) / 2
    Wx = Ix / max(abs(p.imag) for p in ring)
    return Properties(profile.name, area_of(ring), Ix, Iy, (polar - abs(square)) / 2, Wx)


def lightest(series: str, units: Units, passes: Callable[[Properties], bool]) -> Properties | None:
    listed = (properties_of(p, units) for p in library().values() if p.name.split()[0] == series)
    return next(filter(passes, sorted(listed, key=lambda properties: properties.A)), None)
