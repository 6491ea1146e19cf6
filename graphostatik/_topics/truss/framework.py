"""A truss as both routes take it: places, directions and factored loads."""

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import heading, pair, unit
from graphostatik._language.message import Symbol, indexed
from graphostatik._language.units import DEFLECTION, METRES, NEWTONS
from graphostatik._model.gauge import Gauge
from graphostatik._model.items import name_of
from graphostatik._model.remembering import remembering
from graphostatik._topics.truss.model import Truss, TrussBar, TrussLoad, TrussSupport

MOST_LISTED, MOST_LABELLED = 21, 31
"""Of more bars, the plate lists only the worst, and labels none."""
MOST_VALUES = 9
"""Of more loads, it gives only the names."""


class Restraint(NamedTuple):
    """One component of a reaction."""

    support: TrussSupport
    direction: complex


class Framework:
    """What refers to a missing joint is left out; `checks` tells the user."""

    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        self.places = places = {node.id: complex(*node.at) for node in truss.nodes}
        self.nodes = {node.id: node for node in truss.nodes}
        self.bars = [bar for bar in truss.bars if bar.start in places and bar.end in places]
        self.spans = {bar.id: places[bar.end] - places[bar.start] for bar in self.bars}
        self.supports = [support for support in truss.supports if support.node in places]
        self.restraints = [Restraint(s, way) for s in self.supports for way in _ways_of(s)]
        factored = ((load, factor_of(truss, load) * complex(*load.f)) for load in truss.loads)
        self.loads = [(load, f) for load, f in factored if f and load.node in places]
        self.box = Box.around(places.values() or (0j,))
        self.neighbours: defaultdict[str, dict[str, TrussBar]] = defaultdict(dict)
        for bar in self.bars:
            self.neighbours[bar.start][bar.end] = self.neighbours[bar.end][bar.start] = bar
        self.is_elastic = bool(self.bars) and all(bar.E and bar.A for bar in self.bars)

    @property
    def indeterminacy(self) -> int:
        return len(self.bars) + len(self.restraints) - 2 * len(self.places)

    def direction(self, bar: TrussBar) -> complex:
        return unit(self.spans[bar.id])

    def flexibility(self, bar: TrussBar) -> float:
        """l / EA. Where E or A is missing, all bars are alike in it."""
        return abs(self.spans[bar.id]) / ((bar.E or 1.0) * (bar.A or 1.0))

    def factored_loads(self) -> list[TrussLoad]:
        return [replace(load, f=pair(f)) for load, f in self.loads]

    def name(self, joint: str) -> Symbol:
        return name_of(self.nodes[joint])

    def reached_from(self, joint: str, cut: Iterable[TrussBar] = ()) -> set[str]:
        gone, found, waiting = {bar.id for bar in cut}, {joint}, [joint]
        while waiting:
            for other, bar in self.neighbours[waiting.pop()].items():
                if other not in found and bar.id not in gone:
                    found.add(other)
                    waiting.append(other)
        return found


def _ways_of(support: TrussSupport) -> tuple[complex, ...]:
    return (1 + 0j, 1j) if support.type == "pin" else (heading(support.angle),)


def factor_of(truss: Truss, load: TrussLoad) -> float:
    if load.case is None:
        return 1.0
    shown = truss.case in (None, load.case)
    return next((case.factor for case in truss.cases if case.id == load.case), 1.0) * shown


framework_of = remembering(Framework)


def gauge(truss: Truss) -> Gauge:
    frame = framework_of(truss)
    reach = max(map(abs, frame.places.values()), default=0.0)
    length = frame.box.diagonal
    length = length if length > 1e-13 * reach else 10 / METRES[truss.units.length]
    force = math.fsum(abs(f) for _, f in frame.loads) or 5e4 / NEWTONS[truss.units.force]
    give = max(map(frame.flexibility, frame.bars)) if frame.is_elastic else 0.0
    return Gauge(length, force, reach, {DEFLECTION: force * give} if give > 0 else {})


def of_bar(bar: TrussBar) -> Symbol:
    return indexed("N", name_of(bar))


def of_reaction(frame: Framework, joint: str, part: str) -> Symbol:
    return indexed("H" if part == "fx" else "V", frame.name(joint))


def of_movement(frame: Framework, joint: str, part: str) -> Symbol:
    return indexed("u" if part == "dx" else "w", frame.name(joint))
