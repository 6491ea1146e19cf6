"""Hatch lines, for outputs that should hold them as true lines."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from graphostatik._geometry.plane import heading


def hatch_lines(
    outline: Sequence[complex], degrees: float, spacing: float
) -> Iterator[tuple[complex, complex]]:
    """The parts of evenly spaced parallels that lie inside an outline, by the even-odd rule."""
    turn = heading(degrees).conjugate()
    points = [point / turn for point in outline]
    cuts: defaultdict[int, list[float]] = defaultdict(list)
    for a, b in zip(points, [*points[1:], points[0]], strict=True):
        low, high = sorted((a.imag, b.imag))
        for line in range(math.ceil(low / spacing), math.ceil(high / spacing)):
            cuts[line].append(a.real + (b - a).real * (line * spacing - a.imag) / (b - a).imag)
    for line in sorted(cuts):
        xs = sorted(cuts[line])
        for start, end in zip(xs[::2], xs[1::2], strict=False):
            if end - start > 0.1:
                yield complex(start, line * spacing) * turn, complex(end, line * spacing) * turn
