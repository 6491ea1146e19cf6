"""Signs that keep their size on paper, in millimetres about their point, with y down."""

import cmath
import math
from functools import cache

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import unit

Outline = tuple[complex, ...]

HEAD = 3.2
_HALF_WIDTH = 0.24


def arrowhead(tip: complex, direction: complex, length: float = HEAD) -> Outline:
    base, wing = tip - direction * length, direction * 1j * length * _HALF_WIDTH
    return tip, base + wing, base - wing


def _turning_arrow(sense: int, radius: float, reach: int) -> tuple[list[Outline], list[Outline]]:
    """It runs for `reach` degrees to either side of its top."""

    def on_ring(degrees: float) -> complex:
        return cmath.rect(radius, -math.radians(90 + sense * degrees))

    tip, head = on_ring(reach), math.degrees(3.0 / radius)
    arc = tuple(on_ring(degrees) for degrees in range(5 - reach, round(reach - 0.6 * head), 10))
    return [arc], [arrowhead(tip, unit(tip - on_ring(reach - head)), 3.0)]


def _origin() -> tuple[list[Outline], list[Outline]]:
    return [(-5j, 0j, 5 + 0j)], [arrowhead(6.5, 1, 2), arrowhead(-6.5j, -1j, 2)]


def _ground(centre: complex, along: complex, half: float) -> list[Outline]:
    """A line with hatching on its right-hand side, as seen on the paper."""
    starts = (centre + along * half * share for share in (-0.75, -0.4, -0.05, 0.3, 0.65, 1.0))
    hatching = [(start, start + along * (-1.1 + 1.3j)) for start in starts]
    return [(centre - along * half, centre + along * half), *hatching]


_HATCH = (-2.5, -1.1, 0.3, 1.7, 3.1, 4.5)
_TRIANGLE = (0.5j, 2.4 + 4.6j, -2.4 + 4.6j, 0.5j)

GLYPHS: dict[str, tuple[list[Outline], list[Outline]]] = {
    "anticlockwise": _turning_arrow(1, 4.2, 135),
    "clockwise": _turning_arrow(-1, 4.2, 135),
    "half-anticlockwise": _turning_arrow(1, 5.4, 78),
    "half-clockwise": _turning_arrow(-1, 5.4, 78),
    "origin": _origin(),
    "wheel": ([tuple(cmath.rect(1.6, math.tau * n / 20) - 1.6j for n in range(21))], []),
    "pin": ([_TRIANGLE, *_ground(4.6j, 1, 3.8)], []),
    "roller": ([_TRIANGLE, *_ground(5.7j, 1, 3.8)], []),
    "ground": ([(-4.5 + 0j, 4.5 + 0j), *((x + 0j, x - 2.6 + 3.4j) for x in _HATCH)], []),
    "wall-left": (_ground(0j, 1j, 5), []),
    "wall-right": (_ground(0j, -1j, 5), []),
    "clamp": ([*_ground(1.1j, 1, 3.8), *_ground(-1.1j, -1, 3.8)], []),
}
"""For each name, its strokes and its filled patches."""


@cache
def reach_of(glyph: str) -> Box:
    strokes, patches = GLYPHS[glyph]
    return Box.around(point for outline in (*strokes, *patches) for point in outline)
