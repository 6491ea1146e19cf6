"""The loads of a frame, times their factors, member by member."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from graphostatik._language.units import DEFLECTION, METRES, NEWTONS
from graphostatik._model.gauge import Gauge
from graphostatik._topics.frame.axis import PIECES_BLUR, Axis
from graphostatik._topics.frame.model import (
    Frame,
    Load,
    Member,
    MemberLineLoad,
    MemberLoad,
    NodeLoad,
    Temperature,
)
from graphostatik._topics.frame.structure import Structure, is_tie, structure_of

Factors = Mapping[str | None, float]


class Point(NamedTuple):
    load: NodeLoad | MemberLoad
    s: float
    f: complex
    m: float


class Line(NamedTuple):
    load: MemberLineLoad
    factor: float

    @property
    def is_even_pressure(self) -> bool:
        return self.load.direction == "normal" and self.load.q[0] == self.load.q[1]

    def way(self, axis: Axis, s: float) -> complex:
        direction = self.load.direction
        return 1j * axis.tangent(s) if direction == "normal" else 1 if direction == "x" else 1j

    def nominal(self, axis: Axis, s: float) -> complex:
        """Per length or per projection, as it is given."""
        return self._intensity(s) * self.way(axis, s)

    def _intensity(self, s: float) -> float:
        load, factor = self
        (first, last), start = load.q, load.start
        return factor * (first + (last - first) * (s - start) / (load.end - start))

    def per_length(self, axis: Axis, s: float) -> complex:
        load = self.load
        if load.direction == "normal":
            return self._intensity(s) * 1j * axis.tangent(s)
        q = self.nominal(axis, s)
        if load.per == "length":
            return q
        tangent = axis.tangent(s)
        return q * abs(tangent.imag if load.direction == "x" else tangent.real)


class Sample(NamedTuple):
    """What a member carries at one place."""

    s: float
    N: float
    V: float
    M: float


class Span:
    """A member with its loads."""

    def __init__(self, member: Member, axis: Axis, size: float) -> None:
        self.member, self.axis = member, axis
        self.share = min(2 * axis.length / (size or 1.0), 1.0)
        """How much detail it deserves in a frame of this size."""
        self.points: list[Point] = []
        self.lines: list[Line] = []
        self.strain = 0.0
        self.temperatures: list[Temperature] = []

    @cached_property
    def borders(self) -> list[float]:
        """Between them everything is smooth."""
        ends = (s for line in self.lines for s in (line.load.start, line.load.end))
        borders = {0.0, 1.0, *ends, *(p.s for p in self.points)}
        # An arc's own may miss another by a rounding, which would leave a piece of no length.
        for s in (*self.axis.pieces(), *self.axis.summits()) if self.axis.sweep else ():
            if all(abs(s - other) > 1e-9 for other in borders):
                borders.add(s)
        return sorted(borders)

    def lines_at(self, s: float) -> list[Line]:
        return [line for line in self.lines if line.load.start < s < line.load.end]

    def places(self, steps: int = 14) -> Iterator[tuple[float, bool]]:
        """Enough for a diagram, each with whether a point load there is passed."""
        jumps = {point.s for point in self.points}
        yield 0.0, True
        for a, b in pairwise(self.borders):
            curved = self.axis.sweep or self.lines_at((a + b) / 2)
            count = (
                max(round((b - a) * steps * self.share * (1 + abs(self.axis.sweep))), 2)
                if curved
                else 1
            )
            yield from ((a + (b - a) * n / count, True) for n in range(1, count))
            yield b, False
            if b in jumps and b < 1:
                yield b, True

    def with_eighths(self) -> list[tuple[float, bool]]:
        """An envelope has kinks where no load stands."""
        places = list(self.places())
        more = (n / 8 for n in range(1, 8) if all(abs(n / 8 - s) > 1e-6 for s, _ in places))
        return sorted([*places, *((s, True) for s in more)])


class Loading:
    """Loads whose factor is zero are kept, so that all cases have the same borders."""

    def __init__(self, structure: Structure, loads: tuple[Load, ...], factors: Factors) -> None:
        self.structure = structure
        self.spans = {
            key: Span(m, structure.axes[key], structure.box.diagonal)
            for key, m in structure.members.items()
        }
        self.on_nodes: defaultdict[str, list[Point]] = defaultdict(list)
        for load in loads:
            self._add(load, factors.get(load.case, 0.0))

    def _add(self, load: Load, factor: float) -> None:
        if isinstance(load, NodeLoad):
            if load.node in self.structure.places:
                self.on_nodes[load.node].append(
                    Point(load, 0.0, factor * complex(*load.f), factor * load.m)
                )
        elif span := self.spans.get(load.member):
            if isinstance(load, Temperature):
                span.strain += factor * load.strain
                span.temperatures += [load] * bool(factor)
            elif isinstance(load, MemberLoad) and 0 <= load.at <= 1:
                span.points.append(Point(load, load.at, factor * complex(*load.f), factor * load.m))
            elif isinstance(load, MemberLineLoad) and 0 <= load.start < load.end <= 1:
                span.lines.append(Line(load, factor))

    def all_points(self) -> Iterator[tuple[complex, Point]]:
        for node, points in self.on_nodes.items():
            yield from ((self.structure.places[node], point) for point in points)
        for span in self.spans.values():
            yield from ((span.axis.point(point.s), point) for point in span.points)


def factors_of(frame: Frame, shown: str | None) -> dict[str | None, float]:
    for combination in frame.combinations:
        if combination.id == shown:
            return dict([(None, 1.0), *combination.factors.items()])
    return {None: 1.0, **{case.id: case.factor for case in frame.cases if shown in (None, case.id)}}


def factor_of(frame: Frame, load: Load) -> float:
    """Zero for a load that is not among those shown."""
    return factors_of(frame, frame.case).get(load.case, 0.0)


@lru_cache(maxsize=8)
def _loading(
    structure: Structure, loads: tuple[Load, ...], factors: tuple[tuple[str | None, float], ...]
) -> Loading:
    return Loading(structure, loads, dict(factors))


def loading_of(frame: Frame) -> Loading:
    return _loading(structure_of(frame), frame.loads, tuple(factors_of(frame, frame.case).items()))


def total_load(loading: Loading, length: float) -> float:
    points = sum(abs(point.f) + abs(point.m) / length for _, point in loading.all_points())
    return points + sum(
        abs(line.factor)
        * sum(map(abs, line.load.q))
        / 2
        * (line.load.end - line.load.start)
        * span.axis.length
        for span in loading.spans.values()
        for line in span.lines
    )


def gauge(frame: Frame) -> Gauge:
    structure, loading = structure_of(frame), loading_of(frame)
    length = structure.box.diagonal or 10 / METRES[frame.units.length]
    bending = max((abs(m.E * m.I) for m in structure.members.values()), default=0.0) or 1.0
    # A rigid member moves without strain, and must not make the forces of the others seem nil;
    # but its rounding errors must still count as that.
    bent = (abs(m.E * m.I) for m in structure.members.values() if m.I and not is_tie(m))
    resisting = min(bending, max(100 * min(bent, default=bending), 3e-5 * bending))
    moved = sum(abs(complex(s.dx, s.dy)) for s in structure.supports.values())
    moved += sum(abs(span.strain) * span.axis.length for span in loading.spans.values())
    force = (
        total_load(loading, length) + 10 * resisting * moved / length**3
        or 5e4 / NEWTONS[frame.units.force]
    )
    others = {DEFLECTION: force * length**3 / bending / 100}
    blur = PIECES_BLUR if any(axis.sweep for axis in structure.axes.values()) else 0.0
    return Gauge(length, force, abs(structure.box.centre), others, blur)
