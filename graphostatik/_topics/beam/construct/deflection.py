"""An influence line as a deflection line, after Müller-Breslau.

Give the beam a unit kink at a cut, a unit slip there, or a unit movement of a support: it deflects
everywhere by the moment, shear or reaction that a unit load there would cause.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.inscribed import Strip
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._language.message import Symbol, say
from graphostatik._topics.beam.construct.closing import Closing, close
from graphostatik._topics.beam.construct.crossing import burdens, close_spans
from graphostatik._topics.beam.construct.elastic import bays_on_supports
from graphostatik._topics.beam.construct.figures import BEAM, DEFLECTION_LINE, IMPOSED
from graphostatik._topics.beam.construct.fixed import Span
from graphostatik._topics.beam.construct.hanging import Rig, Weight, hang, lay_off
from graphostatik._topics.beam.construct.reducing import measure, reduce
from graphostatik._topics.beam.loaded import Loaded
from graphostatik._topics.beam.model import Support
from graphostatik._topics.beam.moving import knots

RIG = Rig("imposed.", IMPOSED, DEFLECTION_LINE, "weight", "pole3", "″")
_INSET = 1e-11
"""By this share a kink or slip stands inside its bay, and so on one side of a support."""


class Imposed(NamedTuple):
    beam: Loaded
    """With only the one support moved, if any."""
    x: float = 0.0
    kink: float = 0.0
    slip: float = 0.0
    unit: float = 1.0
    """What the deflection is to be divided by."""


def impose(beam: Loaded, part: str, x: float, bay: int) -> Imposed:
    """Slips and lifts are a tenth of the length, so that they are drawn like the kinks."""
    unit, (x0, x1) = beam.length / 10 if part in ("V", "fy") else 1.0, beam.bays[bay]

    def moved(support: Support) -> Support:
        here = support.x == x
        return replace(
            support, dy=unit * (here and part == "fy"), slope=float(here and part == "m")
        )

    inside = min(max(x, x0 + _INSET * beam.length), x1 - _INSET * beam.length)
    return Imposed(
        replace(beam, supports=[*map(moved, beam.supports)]),
        inside,
        -float(part == "M"),
        unit * (part == "V"),
        unit,
    )


def _moments(board: Board, imposed: Imposed, spans: Sequence[Span]) -> Graph:
    """Those that the supports force on the beam. They are straight in each span."""
    loads = list(burdens(imposed.beam, spans, None, 1.0))
    for n, ((a, b), _) in enumerate(spans):
        if a.x < imposed.x < b.x:
            right = (imposed.kink * (imposed.x - a.x) - imposed.slip) / (b.x - a.x)
            loads[n] = loads[n]._replace(
                turns=(loads[n].turns[0] + imposed.kink - right, loads[n].turns[1] + right)
            )
    lines = close_spans(board.trial(), spans, loads)
    return Graph(
        [Piece(line.at.real, line.end.real, -line.at.imag, -line.span.imag) for line in lines]
    )


def _weights(
    pencil: Pencil, imposed: Imposed, moments: Graph | None, axis: Mark
) -> tuple[list[Weight], list[Strip]]:
    def source(name: str, x: float) -> Mark:
        """An exercise writes the weight's size there."""
        key, at = f"{RIG.prefix}centroid:{name}", (complex(x),)
        return pencil.mark(key, "", Shape.UNINKED, at, 1j, "centroid", (axis.key,), link=key)

    beam, weights, strips = imposed.beam, list[Weight](), list[Strip]()
    reduced = Graph(list(reduce(beam, moments))) if moments else None
    for x0, x1 in pairwise(_borders(imposed, moments)):
        if x0 == imposed.x and (imposed.kink or imposed.slip):
            weights.append(Weight("unit", "1", x0, -imposed.kink, source("unit", x0), imposed.slip))
        first = len(weights)
        area, moment = measure(reduced.between(x0, x1), x0) if reduced else (0.0, 0.0)
        if abs(area) > 1e-10:
            x = min(max(x0 + moment / area, x0), x1)
            key, name = f"W{first}", Symbol("W", str(first + 1))
            weights.append(Weight(key, name, x, -area, source(key, x)))
        strips.append(Strip(x0, x1, first, len(weights)))
    return weights, strips


def _borders(imposed: Imposed, moments: Graph | None) -> Iterator[float]:
    borders = {*knots(imposed.beam), imposed.x}
    for piece in moments.pieces if moments else ():
        zeros = piece.zeros(1e-6 * abs(piece.b))
        borders |= {
            x
            for x in zeros
            if all(abs(x - other) > 1e-7 * imposed.beam.length for other in borders)
        }
    yield from sorted(borders)


def deflect(
    board: Board, imposed: Imposed, spans: Sequence[Span], source: Mark, pole: complex
) -> Closing:
    """`spans` have their fixed points; a determinate beam has none, and moves unbent."""
    moments = _moments(board, imposed, spans) if spans else None
    weights, strips = _weights(Pencil(board, BEAM), imposed, moments, source)
    hung = hang(board, RIG, lay_off(board, RIG, weights), strips, lambda: pole)
    board.step(
        say("Close it through the supports, along the tangent at a clamp; it kinks at a hinge.")
    )
    return close(board, hung, bays_on_supports(board, imposed.beam, hung), None)


def line_from(closing: Closing, imposed: Imposed) -> Graph:
    return Graph(
        [piece.times(closing.hung.distance.value / imposed.unit) for piece in closing.gap.pieces]
    )
