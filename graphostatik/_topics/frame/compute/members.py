"""One member as a simple beam, under the force P along its chord and its two end moments."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from graphostatik._geometry.plane import cross
from graphostatik._geometry.quadrature import THREE_POINTS
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.compute.resultants import Resultants
from graphostatik._topics.frame.loading import Sample, Span
from graphostatik._topics.frame.model import Member

Three = tuple[float, float, float]


def unit_states(axis: Axis, s: float) -> tuple[Three, Three]:
    """The moments and the normal forces under P, the first and the last end moment."""
    if not axis.sweep:
        return (0.0, 1 - s, s), (1.0, 0.0, 0.0)
    local, chord = axis.offset(s) * axis.way.conjugate(), abs(axis.chord)
    share, turn = local.real / chord, axis.tangent(s) * axis.way.conjugate()
    return (local.imag, 1 - share, share), (turn.real, turn.imag / chord, -turn.imag / chord)


def gauss_points(axis: Axis, borders: Sequence[float]) -> Iterator[tuple[float, float]]:
    for a, b in pairwise(borders):
        for share, weight in THREE_POINTS:
            yield a + (b - a) * share, weight * (b - a) * axis.length


def compliances(member: Member) -> tuple[float, float]:
    return 1 / (member.E * member.I), 1 / (member.E * member.A) if member.A else 0.0


def flexibility(member: Member, axis: Axis) -> list[list[float]]:
    bending, stretching = compliances(member)
    if not axis.sweep:
        third = bending * axis.length / 3
        return [[stretching * axis.length, 0, 0], [0, third, third / 2], [0, third / 2, third]]
    states = [(*unit_states(axis, s), ds) for s, ds in gauss_points(axis, axis.pieces())]
    return [
        [
            sum((m[a] * m[b] * bending + n[a] * n[b] * stretching) * ds for m, n, ds in states)
            for b in range(3)
        ]
        for a in range(3)
    ]


class SimpleBeam:
    """Under its own loads alone, with no end moments and no force along its chord at the start."""

    def __init__(self, span: Span) -> None:
        self.span, self._axis, self._loads = span, span.axis, Resultants(span)
        self._strips = [(0j, 0.0)]
        for a, b in pairwise(span.borders) if span.lines else ():
            (f, m), (more, turning) = self._strips[-1], self._loads.between(a, b)
            self._strips.append((f + more, m + turning))
        f, m = self._before(1.0, True)
        self.start = 1j * self._axis.way * (m - cross(self._axis.chord, f)) / abs(self._axis.chord)
        """The force from the first node on the member."""
        self.end = self.start + f
        """The force from the member on the last node."""

    def _before(self, s: float, passed: bool) -> tuple[complex, float]:
        span, f, m = self.span, 0j, 0.0
        if span.lines:
            piece = bisect_right(span.borders, s) - 1
            (f, m), (more, turning) = (
                self._strips[piece],
                self._loads.between(span.borders[piece], s),
            )
            f, m = f + more, m + turning
        for point in span.points:
            if point.s < s or (passed and point.s == s):
                f, m = f + point.f, m + point.m + cross(self._axis.offset(point.s), point.f)
        return f, m

    def at(self, s: float, passed: bool = True, ends: Three = (0.0, 0.0, 0.0)) -> Sample:
        axis, (f, m), (P, first, last) = self._axis, self._before(s, passed), ends
        force = self.start + f + axis.way * complex(-P, (last - first) / abs(axis.chord))
        local = force * axis.tangent(s).conjugate()
        return Sample(s, -local.real, local.imag, first + cross(axis.offset(s), force) - m)

    def deformation(self) -> tuple[list[float], float]:
        """The lengthening of the chord and the two end rotations; and the mean normal force."""
        span, axis, total, mean = self.span, self._axis, [0.0, 0.0, 0.0], 0.0
        total[0] = span.strain * abs(axis.chord)
        bending, stretching = compliances(span.member)
        for s, ds in gauss_points(axis, span.borders) if span.points or span.lines else ():
            (_, N, _, M), (m, n) = self.at(s), unit_states(axis, s)
            turn, stretch = M * bending * ds, N * stretching * ds
            for a in (0, 1, 2):
                total[a] += m[a] * turn + n[a] * stretch
            mean += N * ds / axis.length
        return total, mean


def between_ends(
    axis: Axis, ends: tuple[complex, complex], moves: Sequence[tuple[float, complex]]
) -> list[tuple[complex, complex]]:
    """Points of the axis with their movements, from those that it has if clamped at its start."""
    swing = (ends[1] - ends[0] - moves[-1][1]) / axis.chord
    return [(axis.point(s), ends[0] + move + swing * axis.offset(s)) for s, move in moves]
