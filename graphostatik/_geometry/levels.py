"""Graphs against level lines, and against one another."""

from itertools import pairwise

from graphostatik._geometry.graph import Graph, Piece
from graphostatik._geometry.sliding import combined


def scaled(graph: Graph, factor: float) -> Graph:
    return Graph([piece.times(factor) for piece in graph.pieces])


def added(one: Graph, other: Graph) -> Graph:
    """Their pieces may have different borders."""
    borders = sorted({x for g in (one, other) for p in g.pieces for x in (p.x0, p.x1)})
    return combined((1.0, _divided(one, borders)), (1.0, _divided(other, borders)))


def _divided(graph: Graph, borders: list[float]) -> Graph:
    if len(borders) == len(graph.pieces) + 1:
        return graph
    return Graph([_part(graph.at(a), a, b) for a, b in pairwise(borders)])


def _signed(gap: Piece, level: float = 0.0) -> list[tuple[float, float, bool]]:
    """Its stretches on one side of a level, and whether that is above."""
    if abs(gap.a - level) > abs(gap.b) + abs(gap.c) + abs(gap.d):
        return [(gap.x0, gap.x1, gap.a > level)]
    borders = pairwise((gap.x0, *gap.above(1j * level, 0.0).zeros(0.0), gap.x1))
    return [(a, b, gap.height((a + b) / 2) > level) for a, b in borders if b > a]


def _part(piece: Piece, a: float, b: float) -> Piece:
    return piece if a == piece.x0 and b == piece.x1 else piece.part(a, b)


def higher(one: Graph, other: Graph) -> Graph:
    """Wherever it is the higher of two graphs whose pieces have the same borders."""
    gaps = combined((1.0, one), (-1.0, other)).pieces
    return Graph(
        [
            _part(p if plus else q, a, b)
            for p, q, gap in zip(one.pieces, other.pieces, gaps, strict=True)
            for a, b, plus in _signed(gap)
        ]
    )


def clipped(graph: Graph, low: float, high: float) -> Graph:
    """Kept between two levels. Where they contradict each other, `low` holds."""
    pieces = graph.pieces
    for level, keeps_above in ((high, False), (low, True)):
        kept: list[Piece] = []
        for piece in pieces:
            for a, b, above in _signed(piece, level):
                if above == keeps_above:
                    kept.append(_part(piece, a, b))
                else:  # One piece for all that is cut off in a row.
                    is_on = kept and kept[-1].cubic == (level, 0, 0, 0)
                    kept.append(Piece(kept.pop().x0 if is_on else a, b, level))
        pieces = kept
    return Graph(pieces)


def stretches_above(graph: Graph, level: float) -> list[tuple[float, float]]:
    runs: list[tuple[float, float]] = []
    sliver = 1e-9 * (graph.pieces[-1].x1 - graph.pieces[0].x0)
    for piece in graph.pieces:
        # What only touches the level, but for rounding, does not pass it.
        for a, b, plus in _signed(piece, level * (1 + 1e-10)):
            if plus:
                runs.append((runs.pop()[0] if runs and a - runs[-1][1] <= sliver else a, b))
    return [(a, b) for a, b in runs if b - a > sliver]
