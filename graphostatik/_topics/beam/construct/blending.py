"""The influence line of any section, blended from those drawn for the support moments."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from graphostatik._drafting.board import Board
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._geometry.sliding import combined, raised, traced
from graphostatik._model.fields import Pair
from graphostatik._topics.beam import moving
from graphostatik._topics.beam.construct.influence import Tracer
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam
from graphostatik._topics.beam.moving import Envelope
from graphostatik._topics.latest import Latest

_Line = tuple[Piece, ...]


class _Blender(NamedTuple):
    """A section's line: those of its span's support moments, blended, plus the simple beam's."""

    bays: tuple[Pair, ...]
    ends: tuple[tuple[_Line, _Line], ...]
    first: float
    last: float
    """The outer supports."""

    def line(self, quantity: str, bay: int, x: float) -> Graph:
        (a, b), (left, right) = self.bays[bay], map(Graph, self.ends[bay])
        share, shear = (x - a) / (b - a), quantity == "V"
        if b <= self.first:
            return raised(left, complex(a, -1 if shear else a - x), complex(x, -shear))
        if a >= self.last:
            return raised(left, complex(x, shear), complex(b, 1 if shear else x - b))
        factors = (-1 / (b - a), 1 / (b - a)) if shear else (1 - share, share)
        before, after = (-share, 1 - share) if shear else ((x - a) * (1 - share),) * 2
        blend = combined((factors[0], left), (factors[1], right))
        return raised(raised(blend, complex(a), complex(x, before)), complex(x, after), complex(b))


@lru_cache(maxsize=2)
def _envelope(blender: _Blender, loads: moving.Loads) -> Envelope:
    return Envelope(blender.bays, blender.line, loads)


def _support_lines(beam: Loaded, tracer: Tracer) -> Iterator[tuple[_Line, _Line]]:
    knots, clamps = moving.knots(beam), {s.x for s in beam.supports if s.type == "fixed"}
    nil = tuple(traced(Graph([Piece(0.0, beam.length, 0.0)]), knots).pieces)
    lines = {x: nil for x in (0.0, beam.length) if x not in clamps}
    for n, bay in enumerate(beam.bays):
        for x in bay if bay in beam.spans else ():
            if x not in lines or x in clamps:
                lines[x] = tuple(traced(tracer.line("M", x, n), knots).pieces)
        yield (lines[bay[0]], lines[bay[1]]) if bay in beam.spans else (nil, nil)


_blender = Latest[_Blender]()


def drawn_envelope(board: Board, problem: Beam) -> Envelope:
    """The lines are drawn on scrap paper, which a drag of a load leaves as it is."""
    beam = loaded(problem)
    structure = beam.structure, board.has_no_solution

    def drawn() -> _Blender:
        ends = tuple(_support_lines(beam, Tracer(board, problem)))
        return _Blender(tuple(beam.bays), ends, beam.supports[0].x, beam.supports[-1].x)

    return _envelope(_blender.of(structure, drawn), moving.moving_loads(problem))
