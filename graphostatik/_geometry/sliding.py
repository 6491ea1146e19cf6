"""Sums of curves: one laid on another, and one slid past a row of weights."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from graphostatik._geometry.graph import Graph, Piece

_SLIVER = 1e-5
"""A piece narrower than this share of its graph counts as straight: its bend is only rounding."""
_SAME = 1e-11
_KEPT, _LEVELS_KEPT = 6, 5

_Point = tuple[float, float]
"""A value, and its x."""


def combined(one: tuple[float, Graph], other: tuple[float, Graph]) -> Graph:
    """The sum of two graphs whose pieces have the same borders, each times a factor."""
    (f, first), (g, second) = one, other
    return Graph(
        [
            Piece(
                p.x0,
                p.x1,
                f * p.a + g * q.a,
                f * p.b + g * q.b,
                f * p.c + g * q.c,
                f * p.d + g * q.d,
            )
            for p, q in zip(first.pieces, second.pieces, strict=True)
        ]
    )


def raised(graph: Graph, start: complex, end: complex) -> Graph:
    """With a straight line added between its two points."""
    x0, x1 = start.real, end.real
    if x1 <= x0:
        return graph
    slope, left, right = (end - start).imag / (x1 - x0), graph.pieces[0].x0, graph.pieces[-1].x1
    inside = (piece.above(start.conjugate(), -slope) for piece in graph.between(x0, x1))
    return Graph([*graph.between(left, x0), *inside, *graph.between(x1, right)])


def traced(graph: Graph, borders: Sequence[float]) -> Graph:
    """With other borders, between which it must be smooth."""
    pieces = []
    for x0, x1 in pairwise(borders):
        inset = _SAME * 10 * (borders[-1] - borders[0])
        first, last = graph.at(x0 + inset), graph.at(x1 - inset)
        ends = complex(x0, first.height(x0)), complex(x1, last.height(x1))
        pieces.append(Piece.touching(*ends, first.slope(x0), last.slope(x1)))
    return Graph(pieces)


def lobes(graph: Graph, noise: float) -> Iterator[tuple[float, float, float]]:
    """Start, end and area of each piece, cut where it changes its sign."""
    for piece in graph.pieces:
        if zeros := piece.zeros(noise):
            for x0, x1 in pairwise((piece.x0, *zeros, piece.x1)):
                yield x0, x1, piece.part(x0, x1).area()[0] if x1 > x0 else 0.0
        else:
            yield piece.x0, piece.x1, piece.area()[0]


def slid(graph: Graph, weights: Sequence[tuple[float, float]]) -> Graph:
    """Σ weight · graph(s + offset), over s; the graph is zero beyond its ends."""
    jumps, close = _jumps(graph), _SAME * (graph.pieces[-1].x1 - graph.pieces[0].x0)
    events = sorted([(x - offset, weight, jump) for offset, weight in weights for x, jump in jumps])
    pieces, start = [], events[0][0]
    a = b = c = d = 0.0
    for s, weight, (da, db, dc, dd) in events:
        if (h := s - start) > close:
            pieces.append(Piece(start, s, a, b * h, c * h * h, d * h * h * h))
            a, b, c = a + h * (b + h * (c + h * d)), b + h * (2 * c + 3 * h * d), c + 3 * h * d
            start = s
        a, b, c, d = a + weight * da, b + weight * db, c + weight * dc, d + weight * dd
    return Graph(pieces)


def _jumps(graph: Graph) -> list[tuple[float, tuple[float, float, float, float]]]:
    """At each border, by how much the coefficients of the powers of x change."""
    jumps, sliver = [], _SLIVER * (graph.pieces[-1].x1 - graph.pieces[0].x0)
    a = b = c = d = 0.0
    for p in graph.pieces:
        h = p.x1 - p.x0
        own = (
            (p.b / h, p.c / h / h, p.d / h**3) if h > sliver else ((p.b + p.c + p.d) / h, 0.0, 0.0)
        )
        jumps.append((p.x0, (p.a - a, own[0] - b, own[1] - c, own[2] - d)))
        b, c, d = own
        a, b, c = p.a + h * (b + h * (c + h * d)), b + h * (2 * c + 3 * h * d), c + 3 * h * d
    return [*jumps, (graph.pieces[-1].x1, (-a, -b, -c, -d))]


def summit(
    f: Callable[[float], float], places: Sequence[float], noise: float
) -> tuple[float, float]:
    """The greatest value and its x, by halving the gaps between some places where f is high.

    Several gaps are followed at first, since two summits may stand within one.
    """
    xs = sorted(places)
    ys = list(map(f, xs))
    slack = 0.1 * (max(ys) - min(ys))
    for _ in range(_LEVELS_KEPT):
        highs = list(map(max, ys, ys[1:]))
        gaps = set(sorted(range(len(highs)), key=highs.__getitem__, reverse=True)[:_KEPT])
        gaps.update([gap for n in _tops(ys, slack) for gap in (n - 1, n) if 0 <= gap < len(highs)])
        for n in sorted(gaps, reverse=True):
            xs.insert(n + 1, x := (xs[n] + xs[n + 1]) / 2)
            ys.insert(n + 1, f(x))
        slack /= 2
    points = list(zip(ys, xs, strict=True))
    last, best = len(points) - 1, max(points)
    for n in sorted(_tops(ys, slack), key=points.__getitem__, reverse=True):
        around = points[max(n - 1, 0)], points[n], points[min(n + 1, last)]
        best = max(best, _climbed(f, around, noise, best[0], slack))
    return best


def _tops(ys: list[float], slack: float) -> list[int]:
    """Those that are no lower than their neighbours, and within `slack` of the highest."""
    least, padded = max(ys) - slack, [ys[0], *ys, ys[-1]]
    return [n for n, y in enumerate(ys) if y >= least and padded[n] <= y >= padded[n + 2]]


def _climbed(
    f: Callable[[float], float], around: Sequence[_Point], noise: float, rival: float, slack: float
) -> _Point:
    """From a top between its neighbours, until it is level or falls behind the `rival`."""
    left, top, right = around
    for _ in range(40 - _LEVELS_KEPT):
        if top[0] < rival - slack or top[0] - min(left[0], right[0]) <= noise:
            break
        before = (f(x := (left[1] + top[1]) / 2), x) if top[0] - left[0] > noise else left
        after = (f(x := (top[1] + right[1]) / 2), x) if top[0] - right[0] > noise else right
        if max(before[0], after[0]) <= top[0]:
            left, right = before, after
        else:
            left, top, right = (left, before, top) if before > after else (top, after, right)
        slack /= 2
    return top
