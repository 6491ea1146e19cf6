"""The steel, or the depth, that reinforced concrete needs in pure bending."""

from collections.abc import Callable
from typing import NamedTuple

from graphostatik._geometry.plane import dot, unit
from graphostatik._geometry.roots import root_between
from graphostatik._topics.section.compute.cracked import Plane
from graphostatik._topics.section.compute.integrals import sums_of
from graphostatik._topics.section.designing import DEEPEST, Limits
from graphostatik._topics.section.model import Allowable
from graphostatik._topics.section.region import Matter, Region, matter_behind


class Design(NamedTuple):
    h: float
    """The effective depth that there is."""
    area: float | None
    """Of the tension bars at that depth; None if no amount would do."""
    depth: float | None
    """At which concrete and bars are both fully stressed."""


def design(region: Region, plane: Plane, M: float, allowable: Allowable) -> Design | None:
    down = unit(plane.gradient)
    pulled = [(at, area, n) for _, at, area, n in region.bars if plane.at(at) > 0]
    if not (pulled and region.hull):
        return None
    edge = min(region.hull, key=lambda point: dot(point, down))
    limits = Limits(region, lambda at: dot(at - edge, down), pulled, allowable)
    h = limits.h
    zone = Matter(
        region.matter.rings,
        region.matter.wires,
        [s for s in region.matter.spots if plane.at(s[0]) <= 0],
    )

    def moments(x: float) -> tuple[float, float]:
        """S and J of the compressed zone about its own border."""
        _, Sy, Sx, xx, yy, xy = sums_of(matter_behind(zone, edge + x * down, down), edge + x * down)
        u, v = down.real, down.imag
        return -(u * Sy + v * Sx), u * u * xx + v * v * yy + 2 * u * v * xy

    def depth_of_zone(
        slope: Callable[[float], float], lever: Callable[[float], float]
    ) -> float | None:
        def excess(x: float) -> float:
            S, J = moments(x)
            return slope(x) * (J + S * lever(x)) - M

        low, high = 1e-6 * h, DEEPEST * h
        return (
            root_between(excess, low, high, excess(low), top) if (top := excess(high)) > 0 else None
        )

    by_concrete = depth_of_zone(limits.concrete_slope, limits.lever)
    by_steel = depth_of_zone(limits.steel_slope, limits.lever)
    balanced = depth_of_zone(limits.concrete_slope, limits.balanced_lever)
    x = max(by_concrete, by_steel) if by_concrete and by_steel else None
    area = moments(x)[0] / (limits.n * (h - x)) if x else None
    return Design(h, area, balanced and limits.balanced_depth(balanced))
