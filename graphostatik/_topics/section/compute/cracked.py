"""The plane of stress where only bars carry tension: the least of a convex energy."""

from typing import Any, NamedTuple

import numpy as np

from graphostatik._geometry.bulk import clearance
from graphostatik._geometry.plane import dot
from graphostatik._language.message import say
from graphostatik._model.faults import Unsolvable
from graphostatik._topics.section.compute.integrals import Moments, sums_of
from graphostatik._topics.section.region import Matter, Region, matter_behind

_MOST_STEPS = 200
_SLIGHT = 1e-12
"""The share of the uncracked stiffness that keeps a step finite when nothing is compressed."""


class Plane(NamedTuple):
    """The stress in the material that counts once."""

    centroid: complex
    middle: float
    gradient: complex

    def at(self, point: complex) -> float:
        return self.middle + dot(self.gradient, point - self.centroid)

    def compressed(self, matter: Matter) -> Matter:
        if (
            abs(self.gradient) * 1e12 * (1 + abs(self.centroid)) <= abs(self.middle)
            or not self.gradient
        ):
            return matter if self.middle < 0 else Matter()
        zero = self.centroid - self.gradient * self.middle / abs(self.gradient) ** 2
        return matter_behind(matter, zero, self.gradient)


def cracked_plane(region: Region, whole: Moments, N: float, moment: complex) -> Plane:
    """By Newton's method, each step halved until the energy falls."""
    _require_support(region, whole, N, moment)
    size, concrete = region.size, Matter(region.matter.rings, region.matter.wires)
    steel, uncracked = (
        _stiffness(each, whole.centroid, size)
        for each in (Matter(spots=region.matter.spots), region.matter)
    )
    load = np.array((N, moment.real / size, moment.imag / size))

    def state(strain: Any) -> tuple[Plane, Any, float]:
        plane = Plane(whole.centroid, float(strain[0]), complex(*strain[1:]) / size)
        stiffness = steel + _stiffness(plane.compressed(concrete), whole.centroid, size)
        return plane, stiffness, strain @ stiffness @ strain / 2 - load @ strain

    strain = _solved(uncracked, load, 1e-12)
    plane, stiffness, energy = state(strain)
    first = -load @ strain
    for _ in range(_MOST_STEPS):
        rest = load - stiffness @ strain
        if (
            abs(rest).max()
            <= 1e-11 * abs(load).max() + 1e-15 * (abs(stiffness) @ abs(strain)).max()
        ):
            if region.bars and abs(rest).max() > 1e-7 * abs(load).max():
                break  # It is within rounding only because the strain is endless.
            return plane
        step = _solved(stiffness + _SLIGHT * uncracked, rest, 1e-15)
        for _ in range(60):
            if (tried := state(strain + step))[2] <= energy + 1e-9 * abs(energy):
                break
            step /= 2
        strain, (plane, stiffness, energy) = strain + step, tried
        if energy < 1e11 * first:  # It opens without end.
            break
    raise Unsolvable(
        "no-equilibrium", say("The bars lie where they cannot keep the joint from opening.")
    )


def _solved(stiffness: Any, load: Any, neglected: float) -> Any:
    """By its cofactors, unless it is so near singular that only least squares will do."""
    (a, b, c), (_, d, e), (_, _, f) = stiffness.tolist()
    p, q, r = d * f - e * e, c * e - b * f, b * e - c * d
    if (determinant := a * p + b * q + c * r) <= 1e-7 * (a + d + f) ** 3:
        return np.linalg.lstsq(stiffness, load, rcond=neglected)[0]
    s = b * c - a * e
    return np.array(((p, q, r), (q, a * f - c * c, s), (r, s, a * d - b * b))) @ load / determinant


def _stiffness(matter: Matter, centroid: complex, size: float) -> Any:
    A, x, y, xx, yy, xy = sums_of(matter, centroid)
    x, y, xx, yy, xy = x / size, y / size, xx / size**2, yy / size**2, xy / size**2
    return np.array(((A, x, y), (x, xx, xy), (y, xy, yy)))


def _require_support(region: Region, whole: Moments, N: float, moment: complex) -> None:
    if region.bars:
        return
    if N >= 0:
        sentence = say(
            "Without tension and without bars, only a thrust can be carried: give a negative $N$."
        )
        raise Unsolvable("no-equilibrium", sentence)
    if region.hull and clearance(region.hull, whole.centroid + moment / N) <= region.tolerance:
        sentence = say(
            "The thrust acts on or beyond the line that wraps the section. Without tension, "
            "pressure inside cannot balance it, and the joint tips over."
        )
        raise Unsolvable("no-equilibrium", sentence)
