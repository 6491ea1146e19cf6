"""Curves over x, made of cubic pieces: inscribed curves and the diagrams read from them."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import TypeAlias

from msgspec import Struct
from msgspec.structs import astuple

from graphostatik._geometry.roots import sign_changes, turning_points

_GAUSS = (0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263)
_SEGMENTS = 40
"""Straight pieces for a curve as long as the whole graph."""
_SAG = 0.002
"""By this share of the graph's height a straight piece may miss the curve."""

Peak: TypeAlias = tuple[float, float, int]
"""Its height, its x and the index of its piece."""


class Piece(Struct, frozen=True, gc=False):
    """y = a + b·t + c·t² + d·t³, as t runs from 0 at x0 to 1 at x1."""

    x0: float
    x1: float
    a: float
    b: float = 0.0
    c: float = 0.0
    d: float = 0.0

    @staticmethod
    def touching(start: complex, end: complex, first: float, last: float) -> "Piece":
        """From one point to another, with given slopes at both."""
        width, rise = end.real - start.real, end.imag - start.imag
        b, e = first * width, last * width
        return Piece(start.real, end.real, start.imag, b, 3 * rise - 2 * b - e, b + e - 2 * rise)

    @staticmethod
    def sampling(x0: float, x1: float, f: Callable[[float], float]) -> "Piece":
        """Through four inner ordinates, placed so that its area is all but exact."""
        ys = [f(x0 + t * (x1 - x0)) for t in _GAUSS]
        for order in range(1, 4):
            for n in range(3, order - 1, -1):
                ys[n] = (ys[n] - ys[n - 1]) / (_GAUSS[n] - _GAUSS[n - order])
        a, b, c, d = ys[3], 0.0, 0.0, 0.0
        for n in (2, 1, 0):
            t = _GAUSS[n]
            a, b, c, d = ys[n] - t * a, a - t * b, b - t * c, c
        return Piece(x0, x1, a, b, c, d)

    @property
    def cubic(self) -> tuple[float, float, float, float]:
        return self.a, self.b, self.c, self.d

    def height(self, x: float) -> float:
        t = (x - self.x0) / (self.x1 - self.x0)
        return self.a + t * (self.b + t * (self.c + t * self.d))

    def slope(self, x: float) -> float:
        width = self.x1 - self.x0
        t = (x - self.x0) / width
        return (self.b + t * (2 * self.c + 3 * t * self.d)) / width

    def times(self, factor: float) -> "Piece":
        f = factor
        return Piece(self.x0, self.x1, f * self.a, f * self.b, f * self.c, f * self.d)

    def above(self, point: complex, slope: float) -> "Piece":
        """Its height over a straight line."""
        a = self.a - point.imag - slope * (self.x0 - point.real)
        return Piece(self.x0, self.x1, a, self.b - slope * (self.x1 - self.x0), self.c, self.d)

    def part(self, x0: float, x1: float) -> "Piece":
        b, c, d, width = self.b, self.c, self.d, self.x1 - self.x0
        t, s = (x0 - self.x0) / width, (x1 - x0) / width
        height, rise = self.a + t * (b + t * (c + t * d)), b + t * (2 * c + 3 * t * d)
        return Piece(x0, x1, height, rise * s, (c + 3 * d * t) * s * s, d * s**3)

    def area(self) -> tuple[float, float]:
        """The area under it, and that area's moment about x0."""
        a, b, c, d, width = self.a, self.b, self.c, self.d, self.x1 - self.x0
        return (a + b / 2 + c / 3 + d / 4) * width, (a / 2 + b / 3 + c / 4 + d / 5) * width**2

    def zeros(self, noise: float) -> list[float]:
        return [self.x0 + t * (self.x1 - self.x0) for t in sign_changes(self.cubic, noise)]

    def peaks(self) -> Iterator[tuple[float, float]]:
        """Height and x of its ends and turning points."""
        yield self.a, self.x0
        for t in turning_points(self.cubic):
            x = self.x0 + t * (self.x1 - self.x0)
            yield self.height(x), x
        yield self.a + self.b + self.c + self.d, self.x1


class Graph:
    """Pieces from left to right. It may jump where two meet."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.pieces = pieces
        self._starts = [piece.x0 for piece in pieces]

    def index_at(self, x: float) -> int:
        """Of the piece to the right of x; at the right end, of the last."""
        return bisect_right(self._starts, x, 1) - 1

    def at(self, x: float) -> Piece:
        return self.pieces[bisect_right(self._starts, x, 1) - 1]

    def between(self, x0: float, x1: float) -> Iterator[Piece]:
        for piece in self.pieces[self.index_at(x0) : bisect_left(self._starts, x1)]:
            if x0 <= piece.x0 < piece.x1 <= x1:
                yield piece
            elif (start := max(piece.x0, x0)) < (end := min(piece.x1, x1)):
                yield piece.part(start, end)

    def area_between(self, x0: float, x1: float) -> float:
        pieces = self.between(x0, x1)
        return sum([(p.a + p.b / 2 + p.c / 3 + p.d / 4) * (p.x1 - p.x0) for p in pieces])

    def extremes(self) -> tuple[Peak, Peak]:
        """The lowest and the highest point."""
        peaks = self._peaks()
        return min(peaks), max(peaks)

    def first_extremes(self) -> tuple[Peak, Peak]:
        """The first of equals, so that rounding does not make one flit about a symmetric beam."""
        peaks = self._peaks()
        low, high = min(peaks)[0], max(peaks)[0]
        noise = 1e-9 * max(-low, high)
        return (
            next(peak for peak in peaks if peak[0] <= low + noise),
            next(peak for peak in peaks if peak[0] >= high - noise),
        )

    def _peaks(self) -> list[Peak]:
        starts = [piece.a for piece in self.pieces]
        low, high, peaks = min(starts), max(starts), []
        for n, p in enumerate(self.pieces):
            # Most pieces, with all that they can swell beyond their chords, stay between these.
            end, swell = p.a + p.b + p.c + p.d, abs(p.c + 1.5 * p.d) / 4 + abs(p.d) / 20
            if not (low + swell < p.a < high - swell and low + swell < end < high - swell):
                peaks += [(y, x, n) for y, x in p.peaks()]
        return peaks

    def outline(self) -> list[complex]:
        """Points enough to ink it as a smooth line."""
        points: list[complex] = []
        per_length = _SEGMENTS / (self.pieces[-1].x1 - self.pieces[0].x0)
        sizes = [abs(p.a) + abs(p.b) / 4 + abs(p.c) / 16 + abs(p.d) / 64 for p in self.pieces]
        sag = 4 * _SAG * max(sizes)
        for piece in self.pieces:
            x0, x1, a, b, c, d = astuple(piece)
            width = x1 - x0
            if not points or abs(points[-1].imag - a) > 1e-7 * (abs(a) + abs(b)):
                points.append(complex(x0, a))
            count = 1
            if abs(c) + abs(d) > 1e-9 * (abs(a) + abs(b)):
                count = math.ceil(
                    max(width * per_length, math.sqrt(max(abs(c), abs(c + 3 * d)) / sag))
                )
            for step in range(1, count + 1):
                t = step / count
                points.append(complex(x0 + t * width, a + t * (b + t * (c + t * d))))
        return points


def is_concave(pieces: Sequence[Piece]) -> bool:
    """Whether, but for rounding, they make one unbroken line whose slope never rises."""
    noise = 1e-9 * max(abs(p.a) + abs(p.b) + abs(p.c) for p in pieces)
    length = pieces[-1].x1 - pieces[0].x0
    return all(p.c <= noise >= p.c + 3 * p.d for p in pieces) and all(
        abs(p.height(q.x0) - q.a) <= noise >= (q.slope(q.x0) - p.slope(q.x0)) * length
        for p, q in pairwise(pieces)
    )
