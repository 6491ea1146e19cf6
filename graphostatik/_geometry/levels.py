"""Graphs against level lines, and against one another."""

from collections.abc import Iterator
from itertools import pairwise

from graphostatik._geometry.graph import Graph, Piece
from graphostatik._geometry.sliding import combined


def scaled(graph: Graph, factor: float) -> Graph:
    return Graph([piece.times(factor) for piece in graph.pieces])


def added(one: Graph, other: Graph) -> Graph:
    """Their pieces may have different borders."""
    borders = sorted({x for g in (one, other) for p in g.pieces for x in (p.x0, p.x1)})
    first, second = (
        Graph([g.at(a).part(a, b) for a, b in pairwise(borders)]) for g in (one, other)
    )
    return combined((1.0, first), (1.0, second))


def _signed(gap: Piece) -> Iterator[tuple[float, float, bool]]:
    """Its stretches of one sign, and whether that is plus."""
    for a, b in pairwise((gap.x0, *gap.zeros(0.0), gap.x1)):
        if b > a:
            yield a, b, gap.height((a + b) / 2) > 0


def higher(one: Graph, other: Graph) -> Graph:
    """Wherever it is the higher of two graphs whose pieces have the same borders."""
    gaps = combined((1.0, one), (-1.0, other)).pieces
    return Graph(
        [
            (p if plus else q).part(a, b)
            for p, q, gap in zip(one.pieces, other.pieces, gaps, strict=True)
            for a, b, plus in _signed(gap)
        ]
    )


def clipped(graph: Graph, low: float, high: float) -> Graph:
    """Kept between two levels. Where they contradict each other, `low` holds."""
    for sign, level in ((-1.0, -high), (-1.0, low)):
        line = Graph([Piece(piece.x0, piece.x1, level) for piece in graph.pieces])
        graph = higher(scaled(graph, sign), line)
    return graph


def stretches_above(graph: Graph, level: float) -> list[tuple[float, float]]:
    runs: list[tuple[float, float]] = []
    sliver = 1e-9 * (graph.pieces[-1].x1 - graph.pieces[0].x0)
    for piece in graph.pieces:
        # What only touches the level, but for rounding, does not pass it.
        for a, b, plus in _signed(piece.above(1j * level * (1 + 1e-10), 0.0)):
            if plus:
                runs.append((runs.pop()[0] if runs and a - runs[-1][1] <= sliver else a, b))
    return [(a, b) for a, b in runs if b - a > sliver]
