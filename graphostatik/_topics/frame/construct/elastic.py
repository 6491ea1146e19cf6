"""Moments of the elastic weights, each by a funicular; and the axes of the redundants."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Stuck
from graphostatik._geometry.plane import dot, unit
from graphostatik._geometry.quadrature import THREE_POINTS, TWO_POINTS
from graphostatik._topics.frame.construct.centre import ELASTIC_CENTRE, reference_stiffness
from graphostatik._topics.frame.construct.course import Course, Run
from graphostatik._topics.frame.construct.pivots import NO_POLE, Pivot


class Weight(NamedTuple):
    """Part of a strip. The parts stand so far apart that they have its own second moment too."""

    run: Run
    s: float
    share: float
    """Its place within its strip."""
    at: complex
    tangent: complex
    length: float
    w: float
    a: float
    """The weight for normal forces: its length times the least EI over its EA."""


class Division(NamedTuple):
    """Of a member into strips, in the order of the walk; and of each strip into weights."""

    borders: list[float]
    parts: list[tuple[float, float]] = TWO_POINTS


def _weights_on(run: Run, strips: Division, least: float) -> Iterator[Weight]:
    axis, member = run.span.axis, run.leg.member
    bending, stretching = (
        least / (member.E * member.I),
        least / (member.E * member.A) if member.A else 0.0,
    )
    for a, b in pairwise(strips.borders):
        for share, part in strips.parts:
            s, length = a + (b - a) * share, part * abs(b - a) * axis.length
            at, tangent = axis.point(s), run.tangent(s)
            yield Weight(run, s, share, at, tangent, length, length * bending, length * stretching)


class Static(NamedTuple):
    """A funicular of parallel forces, drawn upright over their lever arms."""

    vertices: list[complex]
    intercept: tuple[complex, complex]
    """Between its outer strings, on the axis."""
    distance: float

    @property
    def moment(self) -> float:
        return self.distance * (self.intercept[1] - self.intercept[0]).imag


def static_moment(forces: Iterable[tuple[float, float]]) -> Static:
    """Of some (lever, force)."""
    listed = sorted(forces)
    distance = sum(abs(force) for _, force in listed) or 1.0
    ray = complex(distance, -sum(force for _, force in listed) / 2)
    first, vertices = instruments.set_square(ray), [complex(listed[0][0])]
    string = first
    for lever, force in listed:
        vertices.append(vertices[-1] + string * (lever - vertices[-1].real) / string.real)
        ray += instruments.dividers(1j * force)
        string = instruments.set_square(ray)
    ends = ((vertices[-1], string), (vertices[0], first))
    last, start = (at - way * at.real / way.real for at, way in ends)
    return Static(vertices, (last, start), distance)


def _under_loads(run: Run) -> Division:
    """Halves serve while the moment times the lever is a cubic at most."""
    span, inner = run.span, (s for piece in run.pieces for s in (piece.a, piece.b))
    borders = sorted({*span.borders, *inner}, reverse=not run.leg.forward)
    is_cubic = not span.axis.sweep and all(len(set(line.load.q)) == 1 for line in span.lines)
    return Division(borders, TWO_POINTS if is_cubic else THREE_POINTS)


class Elastic:
    """A chain as a figure of weights. Its redundants pass through `centre`."""

    def __init__(
        self,
        board: Board,
        course: Course,
        pivots: Sequence[Pivot],
        divide: Callable[[Run], Division] = _under_loads,
    ) -> None:
        self.course, self.pivots, self.least = course, pivots, reference_stiffness(course.chain)
        self.centre = pivots[0].at if pivots else board.use(ELASTIC_CENTRE)
        self.runs = [course.runs[leg.member.id] for leg in course.chain.legs]
        self.weights = [
            weight for run in self.runs for weight in _weights_on(run, divide(run), self.least)
        ]
        self.total = sum(instruments.dividers(weight.w).real for weight in self.weights)
        self._slight = 1e-11 * self.total * board.gauge.length**2
        self._products: dict[tuple[complex, complex], tuple[Static, float]] = {}
        self.ways = self._ways()
        self.axes = dict(zip("YX"[-len(self.ways) :], self.ways, strict=True))

    def levers(self, way: complex) -> list[float]:
        """Of the weights, about an axis."""
        centre, turn = self.centre, way.conjugate()
        return [((centre - weight.at) * turn).imag for weight in self.weights]

    def product(self, d: complex, e: complex) -> tuple[Static, float]:
        """The funicular of the weights times their levers about two axes, and the axial share."""
        if (d, e) not in self._products:
            sizes = [p.w * lever for p, lever in zip(self.weights, self.levers(e), strict=True)]
            axial = sum(p.a * dot(p.tangent, d) * dot(p.tangent, e) for p in self.weights if p.a)
            self._products[d, e] = static_moment(zip(self.levers(d), sizes, strict=True)), axial
        return self._products[d, e]

    def inertia(self, d: complex, e: complex) -> float:
        static, axial = self.product(d, e)
        return static.moment + axial

    def bends(self, way: complex) -> bool:
        """False along a straight chain that does not stretch."""
        return self.inertia(way, way) > self._slight

    def _ways(self) -> list[complex]:
        """Conjugate, so that neither force moves the other's point along its line."""
        if len(self.pivots) == 2:
            first, second = self.pivots
            if not (way := second.way or unit(second.at - first.at)):
                raise Stuck(NO_POLE)
            return [way]
        upright = 1j if self.bends(1j) else 1 + 0j
        level = upright * -1j
        return [
            upright,
            unit(level - upright * self.inertia(level, upright) / self.inertia(upright, upright)),
        ]
