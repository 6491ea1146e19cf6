"""Turning and shifting the neutral axis by trial, where only bars carry tension.

Each trial measures the zone that the last one left compressed, and takes it with the bars as the
section: the antipolar of the load point is then the next axis.
"""

from msgspec import Struct

from graphostatik._geometry.frame import Frame
from graphostatik._geometry.plane import dot, unit
from graphostatik._topics.section.construct.cutting import whole_of
from graphostatik._topics.section.construct.planimeter import Planimeter, Slab
from graphostatik._topics.section.region import Matter, Region

_MOST_TRIALS = 150
_SETTLED = 1e-8
_TRACE = 1e-10
"""The share of the whole section that still counts, so that a trial never has nothing to go on."""


class Trial(Struct, frozen=True):
    """The stress `value` at a point, and its gradient."""

    point: complex
    value: float
    gradient: complex

    def at(self, point: complex) -> float:
        return self.value + dot(self.gradient, point - self.point)

    @property
    def zero(self) -> complex:
        return self.point - self.gradient * self.value / abs(self.gradient) ** 2


def trials(region: Region, N: float, moment: complex, centroid: complex) -> list[Trial] | None:
    """The first is for the uncracked section, and the last stands. None if they never settle."""
    origin, size, whole = region.box.centre, region.size, whole_of(region)
    moment += N * (centroid - origin)
    tried = [_antipolar([(whole, 1)], N, moment, origin)]
    while len(tried) < _MOST_TRIALS:
        last = tried[-1]
        new = _antipolar(_acting(region, last), N, moment, origin)
        change = abs(new.at(origin) - last.at(origin)) + abs(new.gradient - last.gradient) * size
        if change <= _SETTLED * (abs(last.at(origin)) + abs(last.gradient) * size):
            return [*tried, new]
        # One that overshoots wildly, or goes to and fro, is only followed part of the way.
        share = min(
            1.0 if len(tried) < 40 else 0.5,
            4 * (abs(last.at(origin)) + abs(last.gradient) * size) / change,
        )
        tried.append(
            Trial(
                origin,
                last.at(origin) + share * (new.at(origin) - last.at(origin)),
                last.gradient + share * (new.gradient - last.gradient),
            )
        )
    return None


def _acting(region: Region, trial: Trial) -> list[tuple[Slab, complex]]:
    """The compressed zone and the bars, each with the direction of its frame."""
    origin, size, whole = region.box.centre, region.size, whole_of(region)
    down = unit(trial.gradient) or 1
    trace = Slab(
        whole.area * _TRACE,
        whole.centre,
        *(own * _TRACE for own in (whole.own, whole.own_product, whole.own_along)),
    )
    acting = [
        (trace, 1 + 0j),
        *((Slab(area, at - origin, 0.0, 0.0), 1 + 0j) for at, area in region.matter.spots),
    ]
    flat = abs(trial.gradient) * size <= 1e-9 * abs(trial.value)
    reach = (size if trial.value < 0 else -size) if flat else dot(trial.zero - origin, down)
    if reach > -size and (region.matter.rings or region.matter.wires):
        meter = Planimeter(
            Matter(region.matter.rings, region.matter.wires),
            Frame(origin, down, down * 1j),
            region.tolerance,
        )
        spots = [spot for spot in meter.spots if spot[0].real <= reach]
        acting.append(
            (
                meter.measure(
                    [(min(float(meter.points.real.min()), reach), min(reach, size))], spots
                )[0],
                down,
            )
        )
    return acting


def _antipolar(
    slabs: list[tuple[Slab, complex]], N: float, moment: complex, origin: complex
) -> Trial:
    """Second moments go as ∫|z|² and ∫z², of which the second turns with twice the angle."""
    area = sum(slab.area for slab, _ in slabs)
    centre = sum(slab.area * slab.centre * turn for slab, turn in slabs) / area
    polar, square = 0.0, 0j
    for slab, turn in slabs:
        off = slab.centre * turn - centre
        polar += slab.own + slab.own_along + slab.area * abs(off) ** 2
        square += (
            complex(slab.own - slab.own_along, 2 * slab.own_product) * turn**2 + slab.area * off**2
        )
    moment -= N * centre
    both = polar**2 - abs(square) ** 2
    gradient = 2 * (polar * moment - square * moment.conjugate()) / both if both > 0 else 0j
    return Trial(origin + centre, N / area, gradient)
