"""A funicular of strips, and the true curve that touches it under the strips' borders."""

from collections.abc import Iterator, Sequence

from msgspec import Struct

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Stuck
from graphostatik._drafting.marks import Mark
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._language.message import say


class Strip(Struct, frozen=True, gc=False):
    """A stretch of x, and the numbers of the strings that touch the curve at its two borders."""

    x0: float
    x1: float
    first: int
    last: int


def slope_of(line: Mark) -> float:
    return line.direction.imag / line.direction.real


def point_on(line: Mark, x: float) -> complex:
    """Where a line cuts the vertical at x."""
    at = line.points[0]
    point = instruments.prick(complex(x, at.imag), 1j, at, line.direction)
    if point is None:
        raise Stuck(
            say("The pole lies on the load line, so no string leaves its vertical: move it.")
        )
    return point


def inscribe(strings: Sequence[Mark], strips: Sequence[Strip]) -> Graph:
    """Exact where the load on each strip varies linearly, since the curve is a cubic there."""
    return Graph([piece for s in strips for piece in _pieces(s, strings[s.first], strings[s.last])])


def _pieces(strip: Strip, first: Mark, last: Mark) -> Iterator[Piece]:
    start = point_on(first, strip.x0)
    if first is last:
        yield Piece(strip.x0, strip.x1, start.imag, slope_of(first) * (strip.x1 - strip.x0))
        return
    end, vertex = point_on(last, strip.x1), last.at.real
    share = (vertex - strip.x0) / (strip.x1 - strip.x0)
    if abs(share - 0.5) <= 0.17 or not 1e-9 < share < 1 - 1e-9:
        yield Piece.touching(start, end, slope_of(first), slope_of(last))
        return
    # With the vertex outside the middle third one cubic would swing; two parabolas do not.
    chord = (end - start).imag / (strip.x1 - strip.x0)
    knot = complex(vertex, start.imag + (vertex - strip.x0) * (slope_of(first) + chord) / 2)
    yield Piece.touching(start, knot, slope_of(first), chord)
    yield Piece.touching(knot, end, chord, slope_of(last))
