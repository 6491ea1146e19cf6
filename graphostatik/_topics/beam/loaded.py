"""A beam as both routes take it: the loads that act, factored, and near places made one."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._geometry.tolerance import RELATIVE
from graphostatik._language.units import (
    CURVATURE,
    DEFLECTION,
    INERTIA,
    METRES,
    MODULUS,
    NEWTONS,
    SLOPE,
)
from graphostatik._model.fields import Pair
from graphostatik._model.gauge import Gauge
from graphostatik._model.remembering import remembering
from graphostatik._topics.beam.model import (
    Beam,
    CoupleLoad,
    Cut,
    LineLoad,
    Load,
    PointLoad,
    Segment,
    Support,
)

TIE = 1e-6
"""Mechanisms whose factors differ by less than this share form at once."""
STRETCHING = (LineLoad, Segment)
"""The inputs that have a start and an end, where the others have an x."""


class Stretch(Struct, frozen=True, gc=False):
    """From one place where anything happens to the next, with the sum of its line loads."""

    x0: float
    x1: float
    q0: float
    q1: float


class Loaded(Struct, frozen=True, dict=True):
    length: float
    supports: list[Support]
    hinges: list[float]
    """The inner ones, each once. These, like supports and segments, run from left to right."""
    points: list[PointLoad]
    lines: list[LineLoad]
    couples: list[CoupleLoad]
    segments: list[Segment]
    cuts: list[Cut]
    stretches: list[Stretch]

    @cached_property
    def stiffnesses(self) -> list[Segment]:
        """The segments, or one of any uniform stiffness."""
        return self.segments or [Segment(start=0.0, end=self.length, E=1.0, I=1.0)]

    @cached_property
    def spans(self) -> list[Pair]:
        return list(pairwise(support.x for support in self.supports))

    @cached_property
    def bays(self) -> list[Pair]:
        """Spans and overhangs."""
        return list(pairwise(sorted({0.0, self.length, *(s.x for s in self.supports)})))

    @property
    def structure(self) -> object:
        """All but the loads and cuts: what a drag of those leaves equal."""
        return self.length, self.supports, self.hinges, self.segments

    @property
    def redundancy(self) -> int:
        clamps = sum(support.type == "fixed" for support in self.supports)
        return len(self.supports) + clamps - 2 - len(self.hinges)

    @property
    def is_moved(self) -> bool:
        return any(support.dy or support.slope for support in self.supports)

    @property
    def stiffness_varies(self) -> bool:
        return len({s.E * inertia for s in self.segments for inertia in ends_of(s)}) > 1

    def segment_at(self, x: float) -> Segment:
        """The one to the right of x."""
        segments = self.stiffnesses
        return segments[max(bisect_right(segments, x, key=lambda s: s.start) - 1, 0)]

    def bay_at(self, x: float) -> int:
        """The one to the right of x; at the right end, the last."""
        return max(bisect_right(self.bays, x, key=lambda bay: bay[0]) - 1, 0)

    def bays_about(self, kinks: list[float]) -> Pair:
        """Where a mechanism that kinks at these places, left to right, settles the moments."""
        if not self.redundancy:
            return 0.0, self.length
        first, last = self.supports[0].x, self.supports[-1].x
        # A search ends only near a hinge that forms over a support.
        near = {x: s.x for s in self.supports for x in kinks if abs(x - s.x) < 1e-4 * self.length}
        kinks = sorted({near.get(x, x) for x in kinks})
        if kinks[-1] <= first > 0:
            return 0.0, first
        if kinks[0] >= last < self.length:
            return last, self.length
        if len(kinks) == 1:
            return kinks[0], kinks[0]  # Only a couple's own place turns.
        start = self.bays[self.bay_at(kinks[0])][0]
        return start, next(x1 for _, x1 in self.bays if x1 >= kinks[-1] and x1 > start)

    def hinges_in(self, span: Pair) -> list[float]:
        """One over a support belongs to the span on its right."""
        return [x for x in self.hinges if span[0] <= x < span[1]]


def same_structure(a: Loaded, b: Loaded) -> bool:
    return a.structure == b.structure


def factor_of(beam: Beam, load: Load) -> float:
    """Zero for a load that is not among those shown."""
    if beam.case is not None and load.case != beam.case:
        return 0.0
    return next((case.factor for case in beam.cases if case.id == load.case), 1.0)


def acting_loads(beam: Beam) -> Iterator[Load]:
    for load in beam.loads:
        if (factor := factor_of(beam, load)) == 1:
            yield load
        elif factor and isinstance(load, PointLoad):
            yield replace(load, f=(factor * load.f[0], factor * load.f[1]))
        elif factor and isinstance(load, LineLoad):
            yield replace(load, q=(factor * load.q[0], factor * load.q[1]))
        elif factor and isinstance(load, CoupleLoad):
            yield replace(load, m=factor * load.m)


def places_of(item: Any) -> tuple[float, ...]:
    return (item.start, item.end) if isinstance(item, STRETCHING) else (item.x,)


@remembering
def loaded(beam: Beam) -> Loaded:
    loads = list(acting_loads(beam))
    everything = (*beam.supports, *beam.hinges, *loads, *beam.segments, *beam.cuts)
    one = _merged({x for item in everything for x in places_of(item)}, beam.length)

    def settled(item: Any) -> Any:
        if isinstance(item, STRETCHING):
            same = one[item.start] == item.start and one[item.end] == item.end
            return item if same else replace(item, start=one[item.start], end=one[item.end])
        return item if one[item.x] == item.x else replace(item, x=one[item.x])

    supports = sorted(map(settled, beam.supports), key=places_of)
    segments = sorted((with_strength(settled(s)) for s in beam.segments), key=places_of)
    hinges = sorted({one[hinge.x] for hinge in beam.hinges} - {0.0, beam.length})
    loads = [_left_to_right(settled(load)) for load in loads]
    lines = [load for load in loads if isinstance(load, LineLoad)]
    borders = {
        0.0,
        beam.length,
        *hinges,
        *(x for item in (*supports, *loads) for x in places_of(item)),
    }
    return Loaded(
        beam.length,
        supports,
        hinges,
        [load for load in loads if isinstance(load, PointLoad)],
        lines,
        [load for load in loads if isinstance(load, CoupleLoad)],
        segments,
        [settled(cut) for cut in beam.cuts],
        list(_stretches(sorted(borders), lines)),
    )


def with_strength(segment: Segment) -> Segment:
    if segment.yield_stress is None or segment.Wpl is None:
        return segment
    Mp, table = segment.yield_stress * segment.Wpl, segment.Wpl_table if segment.Wpl_from else ()
    return replace(segment, Mp=Mp, Me=Mp * table[0][0] if table else segment.Me, Wpl_table=table)


def _left_to_right(load: Load) -> Load:
    if isinstance(load, LineLoad) and load.start > load.end:
        return replace(load, start=load.end, end=load.start, q=load.q[::-1])
    return load


def _merged(places: set[float], length: float) -> dict[float, float]:
    """Each place, and the one that stands for it."""
    close, one, last = RELATIVE * abs(length), {}, -math.inf
    for x in sorted(places):
        end = next((end for end in (0.0, length) if abs(x - end) <= close), None)
        one[x] = last = end if end is not None else last if x - last <= close else x
    return one


def _stretches(borders: list[float], lines: list[LineLoad]) -> Iterator[Stretch]:
    """One sweep, so that a thousand overlapping loads take no longer than a thousand apart."""
    changes: defaultdict[float, list[tuple[int, float, float]]] = defaultdict(list)
    for line in lines:
        if line.end > line.start:
            rate = (line.q[1] - line.q[0]) / (line.end - line.start)
            changes[line.start].append((1, line.q[0], rate))
            changes[line.end].append((-1, -line.q[1], -rate))
    count, q, rate = 0, 0.0, 0.0
    for x0, x1 in pairwise(borders):
        for more, step, bend in changes.get(x0, ()):
            count, q, rate = count + more, q + step, rate + bend
        q, rate = (q, rate) if count else (0.0, 0.0)
        yield Stretch(x0, x1, q, q := q + rate * (x1 - x0))


def ends_of(segment: Segment) -> tuple[float, float]:
    """The second moment at its start and at its end."""
    return segment.I if isinstance(segment.I, tuple) else (segment.I, segment.I)


def is_prismatic(segment: Segment) -> bool:
    first, last = ends_of(segment)
    return first == last


def girth(segment: Segment, x: float) -> float:
    """The root of I that varies linearly, as a share of its greatest value."""
    first, last = (
        (value / max(ends_of(segment))) ** (1 / segment.taper) for value in ends_of(segment)
    )
    length = segment.end - segment.start
    return float(first * (segment.end - x) / length + last * (x - segment.start) / length)


def stiffness(segment: Segment, x: float) -> float:
    share = 1.0 if is_prismatic(segment) else girth(segment, x) ** segment.taper
    return float(segment.E * max(ends_of(segment)) * share)


def graded(segment: Segment, x0: float, x1: float, ratio: float) -> list[float]:
    """Borders from x0 to x1 between which I changes by no more than a ratio. It must not be 0."""
    first, last = girth(segment, x0), girth(segment, x1)
    count = math.ceil(max(segment.taper, 1) * abs(math.log(last / first)) / math.log(ratio))
    girths = (first * (last / first) ** (n / count) for n in range(1, count))
    return [x0, *(x0 + (x1 - x0) * (each - first) / (last - first) for each in girths), x1]


def gauge(beam: Beam) -> Gauge:
    given = loaded(beam)
    length = beam.length if beam.length > 0 else 5 / METRES[beam.units.length]
    force = math.fsum(math.hypot(*load.f) for load in given.points)
    force += math.fsum((abs(n.q[0]) + abs(n.q[1])) * (n.end - n.start) / 2 for n in given.lines)
    force += math.fsum(abs(load.m) for load in given.couples) / length
    force += abs(beam.live) * length + math.fsum(abs(axle.fy) for axle in beam.axles)
    stiffest = max((segment.E * max(ends_of(segment)) for segment in given.segments), default=0.0)
    slope = force * length**2 / stiffest / 50 if stiffest > 0 else 0.0
    slope += math.fsum(abs(s.dy) / length + abs(s.slope) for s in given.supports)
    slope = slope or 0.002
    others = {SLOPE: slope, DEFLECTION: slope * length, CURVATURE: slope / length}
    if beam.member:
        others |= {MODULUS: (length / 30) ** 3, INERTIA: (length / 30) ** 4}
    return Gauge(length, force or 5e4 / NEWTONS[beam.units.force], 0.0, others)


def united(stretches: Iterable[Pair], gap: float = 0.0) -> list[Pair]:
    """Stretches from left to right, with those that touch made into one."""
    runs: list[Pair] = []
    for a, b in stretches:
        start = runs.pop()[0] if runs and a - runs[-1][1] <= gap else a
        runs.append((start, b))
    return runs
