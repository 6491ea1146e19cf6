"""Weighing a strip of line load from its ordinates."""

from graphostatik._geometry.plane import cross
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.loading import Line, Span

_FIVE_ORDINATES = ((0.0, 7 / 90), (0.25, 32 / 90), (0.5, 12 / 90), (0.75, 32 / 90), (1.0, 7 / 90))
"""Boole's rule. An arch's moments are a small difference, for which Simpson's is too coarse."""


def weigh(span: Span, a: float, b: float) -> tuple[complex, float]:
    """The line loads between two places within one piece, and their moment about the start."""
    f, m = 0j, 0.0
    for line in span.lines_at((a + b) / 2) if b > a else ():
        for at, force in _forces(line, span.axis, a, b):
            f, m = f + force, m + cross(at, force)
    return f, m


def _forces(line: Line, axis: Axis, a: float, b: float) -> list[tuple[complex, complex]]:
    """That stand for it, each with its place."""
    length, first, last = (b - a) * axis.length, axis.offset(a), axis.offset(b)
    if line.is_even_pressure:  # It acts on an arc as on its chord.
        return [((first + last) / 2, 1j * line.factor * line.load.q[0] * (last - first))]
    if axis.sweep:
        places = ((a + (b - a) * share, weight) for share, weight in _FIVE_ORDINATES)
        return [(axis.offset(s), line.per_length(axis, s) * length * w) for s, w in places]
    # A trapezoid is two triangles, which act at the third points.
    third = (last - first) / 3
    return [
        (first + third, line.per_length(axis, a) * length / 2),
        (last - third, line.per_length(axis, b) * length / 2),
    ]
