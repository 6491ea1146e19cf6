"""The resultants of a member's line loads, by integration."""

from bisect import bisect_right
from functools import cached_property
from itertools import pairwise

from graphostatik._geometry.plane import cross
from graphostatik._geometry.quadrature import THREE_POINTS
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.loading import Line, Span


class Resultants:
    def __init__(self, span: Span) -> None:
        self._span = span

    @cached_property
    def _linear(self) -> list[tuple[complex, complex]]:
        """For each piece of a straight member: its intensity at 0, and the rate of that."""
        span = self._span
        pieces = (span.lines_at((a + b) / 2) for a, b in pairwise(span.borders))
        ends = (
            [sum(line.per_length(span.axis, s) for line in lines) for s in (0, 1)]
            for lines in pieces
        )
        return [(first, last - first) for first, last in ends]

    def between(self, a: float, b: float) -> tuple[complex, float]:
        """Two places within one piece. The moment is about the member's start."""
        span, axis, middle = self._span, self._span.axis, (a + b) / 2
        if b <= a:
            return 0j, 0.0
        if axis.sweep:
            f, m = 0j, 0.0
            for line in span.lines_at(middle):
                force, moment = _on_arc(line, axis, a, b)
                f, m = f + force, m + moment
            return f, m
        length, pieces = (b - a) * axis.length, self._linear
        first, rate = pieces[bisect_right(span.borders, middle, 0, len(pieces)) - 1]
        f = (first + rate * middle) * length
        return f, cross(axis.chord, f * middle + rate * length * (b - a) ** 2 / 12)


def _on_arc(line: Line, axis: Axis, a: float, b: float) -> tuple[complex, float]:
    if line.is_even_pressure:
        first, last = axis.offset(a), axis.offset(b)
        q = line.factor * line.load.q[0]
        return 1j * q * (last - first), q * (abs(last) ** 2 - abs(first) ** 2) / 2
    f, m = 0j, 0.0
    for share, weight in THREE_POINTS:
        s = a + (b - a) * share
        part = line.per_length(axis, s) * (weight * (b - a) * axis.length)
        f, m = f + part, m + cross(axis.offset(s), part)
    return f, m
