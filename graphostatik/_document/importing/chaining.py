"""From curves in any order to closed loops that do not cross themselves."""

import math
import re
from collections.abc import Sequence
from typing import Any

import shapely

from graphostatik._document.importing.faces import bounding, figures_of, loops_in
from graphostatik._document.importing.faults import Flaw, coordinates
from graphostatik._document.importing.network import WELD, Network, neighbours, touching
from graphostatik._document.importing.sides import Curve, Side, flattened, size_of
from graphostatik._geometry.plane import dot, pair
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import format_number

_STRAY = 0.05
"""A lone line whose end is nearer than this share of the size to another is part of an outline."""


def closed_loops(curves: Sequence[Curve], notes: list[Text]) -> list[Curve]:
    loops, tangled, loose = [], [], []
    for curve in curves:
        if not curve.exact and curve.sides[0].start != curve.sides[-1].end:
            loose += curve.sides
        elif _crossing(curve.sides) is None:
            loops.append(curve)
        else:
            tangled.append(curve.sides)
    for sides in (*tangled, *_far_apart(loose, loops)):
        loops += map(Curve, _chained(sides, loops, notes))
    return loops


def _far_apart(sides: list[Side], closed: list[Curve]) -> list[list[Side]]:
    """Groups, the largest first. A line far away must not set the size of another's gaps."""
    reach = sum(abs(side.chord) for curve in (Curve(sides), *closed) for side in curve.sides)
    groups = [row for column in _bands(sides, 1, reach) for row in _bands(column, 1j, reach)]
    return sorted(groups, key=len, reverse=True) if len(groups) > 1 else [sides] * bool(sides)


def _bands(sides: list[Side], way: complex, reach: float) -> list[list[Side]]:
    bands, last = list[list[Side]](), -math.inf
    for side in sorted(sides, key=lambda side: dot(side.start, way)):
        if dot(side.start, way) - last > 2 * reach:
            bands.append([])
        bands[-1].append(side)
        last = dot(side.start, way)
    return bands


def polygon_of(loop: Sequence[Side]) -> Any:
    return shapely.Polygon([pair(point) for point in (*flattened(loop), loop[0].start)])


def _chained(sides: list[Side], closed: list[Curve], notes: list[Text]) -> list[list[Side]]:
    network = Network(sides)
    network.close_gaps()
    drawn = [side for curve in closed for side in curve.sides]
    _prune_doubles(network, drawn)
    _drop_strays(network, drawn, notes)
    network.join_branches()
    _refuse_loose_ends(network)
    if network.widest_gap > 10 * WELD * network.size:
        widest = format_number(network.widest_gap, digits=2)
        notes.append(say("Gaps of up to {width} were closed.", width=widest))
    if network.doubled:
        notes.append(say("Doubled lines count once."))
    return [loop for walks in figures_of(network) for loop in _loops(walks, network, notes)]


def _loops(walks: list[list[Side]], network: Network, notes: list[Text]) -> list[list[Side]]:
    # The two walks round a plain loop are the same but for their sense.
    for walk in walks if len(walks) > 2 else walks[:1]:
        for loop in loops_in(walk):
            if (spot := _crossing(loop)) is not None:
                place = coordinates(spot, network.size)
                raise Flaw(say("the outline crosses itself at {place}", place=place), spot)
    forks = (side.start for walk in walks for side in walk if len(network.leaving[side.start]) > 2)
    if (fork := next(forks, None)) is not None:
        place = coordinates(fork, network.size)
        notes.append(
            say("Lines branch at {place}: cells at the edge were taken as solid.", place=place)
        )
    return bounding(walks)


def _crossing(loop: Sequence[Side]) -> complex | None:
    polygon = polygon_of(loop)
    if polygon.is_valid:
        return None
    spot = re.search(r"\[(\S+) (\S+)]", shapely.is_valid_reason(polygon))
    return complex(float(spot[1]), float(spot[2])) if spot else loop[0].start


def _prune_doubles(network: Network, drawn: list[Side]) -> None:
    """Loose sides may repeat a stretch of an outline that is closed without them."""
    if not (drawn and network.loose_ends):
        return
    probes = {side: [side.at(n / 4) for n in range(5)] for side in network.sides}
    points = [point for each in probes.values() for point in each]
    covered = {point for point, _ in touching(points, drawn, network.gap)}
    covered |= {side.start for side in drawn}
    spare = {frozenset(side[:2]) for side, each in probes.items() if covered.issuperset(each)}
    network.prune(lambda side: frozenset(side[:2]) in spare)


def _drop_strays(network: Network, drawn: list[Side], notes: list[Text]) -> None:
    """Straight lines that stand alone, as an axis does, can be no outline."""
    ends = network.loose_ends
    free = set(ends) - {end for end, _ in touching(ends, network.sides, network.gap)}
    lone = [side for side in network.sides if not side.bulge and free.issuperset(side[:2])]
    if not lone or len(lone) > 100 or (len(lone) == len(network.sides) and not drawn):
        return
    near = neighbours([end for side in lone for end in side[:2]], ends, _STRAY * network.size)
    near = [(a, b) for a, b in near if network.leaving[a][0].end != b]
    lines = shapely.union_all([shapely.LineString([*map(pair, side[:2])]) for side in lone])
    if not near and shapely.polygonize([lines]).is_empty:
        place = coordinates(lone[0].start, network.size)
        notes.append(
            say("Skipped: lone lines ({count}), one from {place}.", count=len(lone), place=place)
        )
        network.drop(lone)


def _refuse_loose_ends(network: Network) -> None:
    if not (ends := network.loose_ends):
        return
    size = size_of(network.leaving)
    first, place = ends[0], coordinates(ends[0], size)
    if len(ends) == 1:
        raise Flaw(say("the outline is open at {place}", place=place), first)
    others = [end for end in ends[1:] if end != network.leaving[first][0].end] or ends[1:]
    other = min(others, key=lambda end: abs(end - first))
    cause = say(
        "the outline is open between {place} and {other}",
        place=place,
        other=coordinates(other, size),
    )
    raise Flaw(cause, first, other)
