"""What a member has to carry. Each route brings its own diagrams."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from graphostatik._geometry.graph import Graph, Piece
from graphostatik._geometry.levels import added, higher, scaled, stretches_above
from graphostatik._language.numbers import tidy
from graphostatik._topics.beam.members import ConcreteBeam
from graphostatik._topics.beam.moving import Envelope

_HAIR = 1e-7
"""The share of the length at which an envelope is read beside a jump."""
_MOST_DISTANCES = 60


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
    steps = _steps(envelope) if quantity == "V" or len(envelope.bays) > 1 else []
    hair = _HAIR * envelope.bays[-1][1] * bool(steps)
    for bay, (start, end) in enumerate(envelope.bays):
        inner = [x for x in (*hinges, *steps) if start + 4 * hair < x < end - 4 * hair]
        ends = (x for x in (start, end) if any(abs(x - at) <= 4 * hair for at in steps))
        jumping = {*inner, *ends}
        apart = (x for x in envelope.sections(bay) if all(abs(x - at) > 4 * hair for at in inner))
        for x0, x1 in pairwise(sorted({*inner, *apart})):
            places = x0 + hair * (x0 in jumping), (x0 + x1) / 2, x1 - hair * (x1 in jumping)
            found = [envelope.along(quantity, bay, x) for x in places]
            for side, listed in enumerate(pieces):
                a, m, b = (both[side].value for both in found)
                listed.append(Piece(x0, x1, a, 4 * m - 3 * a - b, 2 * (a + b) - 4 * m))
    return [Graph(listed) for listed in pieces]


def _steps(envelope: Envelope) -> list[float]:
    """Where V may jump, and M kink: with one axle on the section, another leaves the beam."""
    length, axles = envelope.bays[-1][1], envelope.loads.axles
    distances = sorted({tidy(abs(a - b)) for (a, _), (b, _) in combinations(axles, 2)})
    return [tidy(x) for apart in distances[:_MOST_DISTANCES] for x in (apart, length - apart)]


def zones_of(member: ConcreteBeam, stresses: Sides) -> list[tuple[int, Graph]]:
    """Where bars are bent up, from left to right: the shear's sign, and the stress they take."""
    base = 1j * member.left * (member.rule == "pilgrim")
    zones = [
        (sign, Graph([piece.above(base, 0.0) for piece in graph.between(a, b)]))
        for sign, graph in zip((1, -1), stresses, strict=True)
        for a, b in stretches_above(graph, member.left)
    ]
    return sorted(zones, key=lambda zone: zone[1].pieces[0].x0)
