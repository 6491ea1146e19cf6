"""The elastic line by integrating M/EI twice, and fitting the supports by rigid motions."""

import math
from bisect import bisect_right
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from graphostatik._computing.linear import solve_linear
from graphostatik._geometry.quadrature import TWELVE_POINTS
from graphostatik._geometry.roots import root_between
from graphostatik._language.units import MOMENT
from graphostatik._model.gauge import Gauge
from graphostatik._topics.beam.compute.internal import Field, field_at
from graphostatik._topics.beam.compute.reactions import lift_at, restraints, rigid_motions
from graphostatik._topics.beam.loaded import Loaded, girth, graded, is_prismatic, stiffness
from graphostatik._topics.beam.model import Segment


class Shape(NamedTuple):
    """Either may be infinite at a tip with no stiffness."""

    dy: float
    slope: float


class _Part(NamedTuple):
    """A stretch in which M is one cubic of one sign, and EI has one law."""

    x0: float
    x1: float
    field: Field
    segment: Segment


class ElasticLine:
    def __init__(self, beam: Loaded, fields: list[Field], gauge: Gauge) -> None:
        self._beam, self._gauge = beam, gauge
        borders = {field.x0 for field in fields} | {segment.end for segment in beam.segments}
        borders |= {x for field in fields for x in field.zeros(gauge.noise(MOMENT))}
        self._xs = sorted(borders)
        self._parts = [
            _Part(a, b, field_at(fields, a), beam.segment_at(a)) for a, b in pairwise(self._xs)
        ]
        # Outwards from a support, since nothing can be integrated from a tip that is infinite.
        self._first = self._xs.index(beam.supports[0].x)
        self._bent = [Shape(0.0, 0.0)] * len(self._xs)
        for n in range(self._first, len(self._parts)):
            self._bent[n + 1] = self._bending(n, self._xs[n + 1])
        for n in reversed(range(self._first)):
            self._bent[n] = self._bending(n, self._xs[n])
        self._motion = self._fit()

    def _fit(self) -> list[float]:
        beam, held = self._beam, restraints(self._beam)
        gaps = []
        for support, turning in held:
            bent = self._bent[self._xs.index(support.x)]
            gaps.append(
                (support.slope - bent.slope) * beam.length if turning else support.dy - bent.dy
            )
        rows = [rigid_motions(beam, each.support.x, each.turning) for each in held]
        return solve_linear(rows, gaps, 0.0, math.inf).values

    def _index(self, x: float) -> int:
        return min(bisect_right(self._xs, x), len(self._parts)) - 1

    def bending_at(self, x: float) -> Shape:
        """What the curvature alone gives, from the first support."""
        return self._bending(self._index(x), x)

    def rigid_at(self, x: float) -> Shape:
        beam, motion = self._beam, self._motion
        return Shape(lift_at(beam, motion, x), lift_at(beam, motion, x, True) / beam.length)

    def at(self, x: float) -> Shape:
        bent, rigid = self.bending_at(x), self.rigid_at(x)
        return Shape(bent.dy + rigid.dy, bent.slope + rigid.slope)

    def candidates(self) -> Iterator[tuple[float, float]]:
        """Deflection and x wherever it could be extreme. In each part the slope is monotonic."""
        rigid = Shape(0.0, 0.0)
        for n, (x0, x1, _, _) in enumerate(self._parts):
            if n == 0 or x0 in self._beam.hinges:
                rigid = self.rigid_at(x0)
                yield self._bent[n].dy + rigid.dy, x0
            first, last = (self._bent[k].slope + rigid.slope for k in (n, n + 1))
            if first * last < 0:
                x = root_between(partial(self._slope, n, rigid.slope), x0, x1, first, last)
                yield self._bending(n, x).dy + rigid.dy + rigid.slope * (x - x0), x
            rigid = Shape(rigid.dy + rigid.slope * (x1 - x0), rigid.slope)
            yield self._bent[n + 1].dy + rigid.dy, x1

    def _slope(self, n: int, rigid: float, x: float) -> float:
        return self._bending(n, x).slope + rigid

    def _bending(self, n: int, x: float) -> Shape:
        """At a place in part n, from that end of it which is nearer the first support."""
        known = n if n >= self._first else n + 1
        start, (dy, slope) = self._xs[known], self._bent[known]
        turn, offset = self._integrals(self._parts[n], start, x) if x != start else (0.0, 0.0)
        return Shape(dy + slope * (x - start) + offset, slope + turn)

    def _integrals(self, part: _Part, start: float, x: float) -> tuple[float, float]:
        """∫ M/EI ds and ∫ M/EI · (x − s) ds, from start to x."""
        field, segment = part.field, part.segment
        if is_prismatic(segment):
            (a, b, c, d), u, EI = field.expansion(start), x - start, stiffness(segment, x)
            turn = u * (a + u * (b / 2 + u * (c / 3 + u * d / 4)))
            return turn / EI, u * u * (a / 2 + u * (b / 6 + u * (c / 12 + u * d / 20))) / EI
        if girth(segment, x) <= 0:
            return self._to_the_tip(part, start, x)
        turn = offset = 0.0
        for a, b in pairwise(graded(segment, start, x, 3.0)):
            for share, weight in TWELVE_POINTS:
                s = a + share * (b - a)
                bend = weight * (b - a) * field.moment(s) / stiffness(segment, s)
                turn, offset = turn + bend, offset + bend * (x - s)
        return turn, offset

    def _to_the_tip(self, part: _Part, start: float, tip: float) -> tuple[float, float]:
        """EI is a power of the distance from the tip, so each term of M integrates exactly."""
        reach, EI, length = start - tip, stiffness(part.segment, start), self._beam.length
        terms = [
            (power - part.segment.taper, coefficient * reach**power / EI)
            for power, coefficient in enumerate(part.field.expansion(tip))
            if abs(coefficient) * length**power > self._gauge.noise(MOMENT)
        ]

        def integral(extra: int) -> float:
            if terms and terms[0][0] + extra <= 1e-12:
                return math.copysign(math.inf, terms[0][1])
            return math.fsum(size / (power + extra) for power, size in terms)

        return -reach * integral(1), reach * reach * integral(2)
