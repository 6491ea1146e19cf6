"""What a member has to carry. Each route brings its own diagrams."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from graphostatik._geometry.graph import Graph, Piece
from graphostatik._geometry.levels import added, higher, scaled, stretches_above
from graphostatik._topics.beam.members import ConcreteBeam
from graphostatik._topics.beam.moving import Envelope


class Sides(NamedTuple):
    """How far a quantity reaches to either side of zero, along the beam."""

    plus: Graph
    minus: Graph

    def size(self) -> Graph:
        return higher(self.plus, self.minus)

    def times(self, factor: float) -> "Sides":
        return Sides(scaled(self.plus, factor), scaled(self.minus, factor))


def sides_of(
    standing: Graph, quantity: str, envelope: Envelope | None, hinges: Sequence[float]
) -> Sides:
    least = greatest = standing
    if envelope:
        least, greatest = (added(standing, g) for g in _moving(envelope, quantity, tuple(hinges)))
    return Sides(greatest, scaled(least, -1.0))


@lru_cache(maxsize=4)
def _moving(envelope: Envelope, quantity: str, hinges: tuple[float, ...]) -> list[Graph]:
    """The least and the greatest that moving loads add: parabolas through three sections each."""
    pieces: tuple[list[Piece], list[Piece]] = [], []
    for bay, (start, end) in enumerate(envelope.bays):
        borders = {*envelope.sections(bay), *(x for x in hinges if start < x < end)}
        for x0, x1 in pairwise(sorted(borders)):
            found = [envelope.along(quantity, bay, x) for x in (x0, (x0 + x1) / 2, x1)]
            for side, listed in enumerate(pieces):
                a, m, b = (both[side].value for both in found)
                listed.append(Piece(x0, x1, a, 4 * m - 3 * a - b, 2 * (a + b) - 4 * m))
    return [Graph(listed) for listed in pieces]


def zones_of(member: ConcreteBeam, stresses: Sides) -> list[tuple[int, Graph]]:
    """Where bars are bent up, from left to right: the shear's sign, and the stress they take."""
    base = 1j * member.left * (member.rule == "pilgrim")
    zones = [
        (sign, Graph([piece.above(base, 0.0) for piece in graph.between(a, b)]))
        for sign, graph in zip((1, -1), stresses, strict=True)
        for a, b in stretches_above(graph, member.left)
    ]
    return sorted(zones, key=lambda zone: zone[1].pieces[0].x0)
