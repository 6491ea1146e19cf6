"""The loads in the order in which the chain meets them, and their partial resultants."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik._drafting.board import Board
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.funicular import is_numbered
from graphostatik._drafting.load_line import add_side
from graphostatik._drafting.loads import strip_letter
from graphostatik._drafting.marks import Figure, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import cross, unit
from graphostatik._language.message import Symbol, Text
from graphostatik._language.units import FORCE, MOMENT
from graphostatik._model.gauge import Gauge
from graphostatik._model.items import address, name_of
from graphostatik._topics.frame.chain import Chain, Leg
from graphostatik._topics.frame.construct.figures import FRAME
from graphostatik._topics.frame.construct.strips import weigh
from graphostatik._topics.frame.loading import Point, Span, loading_of
from graphostatik._topics.frame.model import Frame

_STRIPS = 5
"""Of the line loads on one member, about."""
NEAR = 1.5
"""In sizes of the frame: how far from a load its line may be crossed with accuracy."""
CORE = -1


class Force(NamedTuple):
    key: str
    name: Text
    line: Sliding
    owner: str | None = None


class Piece(NamedTuple):
    """A point load, or a strip of line load."""

    a: float
    b: float
    force: Force


class Run(NamedTuple):
    """A leg with its pieces, which are in the member's own order."""

    leg: Leg
    span: Span
    pieces: list[Piece]
    base: int
    """How many forces come before it."""
    origin: int
    """On a cantilever, the number of the first force that it carries; or else `CORE`."""
    ends: list[tuple[float, bool]]
    """Of the pieces, each with whether it is a point load."""

    def count_at(self, s: float, passed: bool) -> tuple[int, tuple[float, float] | None]:
        """How many forces the walk has met at a place, and the part of a strip besides."""
        count = bisect_right(self.ends, (s, passed))
        within = (
            self.pieces[count] if count < len(self.pieces) and self.pieces[count].a < s else None
        )
        if self.leg.forward:
            return self.base + count, within and (within.a, s)
        return self.base + len(self.pieces) - count - bool(within), within and (s, within.b)

    def tangent(self, s: float) -> complex:
        return self.span.axis.tangent(s) * (1 if self.leg.forward else -1)


class Course:
    def __init__(
        self, frame: Frame, chain: Chain, gauge: Gauge, more: Mapping[str, Force] = {}
    ) -> None:
        """`more` has further forces by their nodes, such as a ring's reactions."""
        self.chain, self.gauge, self._loading, self._more = chain, gauge, loading_of(frame), more
        self._cuts, self._noise = frame.cuts, gauge.noise(FORCE)
        self.forces: list[Force] = []
        self.runs: dict[str, Run] = {}
        self._visit(chain.first)
        for leg in chain.legs:
            self._walk(leg, CORE)
            if leg.head != chain.first:
                self._visit(leg.head)

    def sliding(self, at: complex, f: complex, moment: float = 0.0) -> Sliding:
        return Sliding.of(at, f, moment, self._noise)

    def sums(self, start: Sliding, end: int | None = None) -> list[Sliding]:
        """The partial resultants, before the first force and after each of so many."""
        lines = [start]
        for force in self.forces[:end]:
            lines.append(lines[-1].plus(force.line, NEAR * self.gauge.length, self._noise))
        return lines

    def strip(self, span: Span, a: float, b: float) -> Sliding:
        (f, m), middle = weigh(span, a, b), span.axis.offset((a + b) / 2)
        return self.sliding(span.axis.start + middle, f, m - cross(middle, f))

    def at(
        self, run: Run, lines: Sequence[Sliding], s: float, about: complex, passed: bool = True
    ) -> tuple[complex, float]:
        """The force at a place, and that times its offset. `lines` begin at the run's origin.

        Within a strip, the part of it that the walk has met is added, times its own offset.
        """
        index, rest = run.count_at(s, passed)
        line = lines[index - max(run.origin, 0)]
        if rest is None:
            return line.f, line.moment(about)
        f, m = weigh(run.span, *rest)
        return line.f + f, line.moment(about) + m + cross(run.span.axis.start - about, f)

    def _visit(self, root: str) -> None:
        """Its cantilevers from their tips inwards, and then its own loads."""
        waiting: list[tuple[str, Leg | None, int | None]] = [(root, None, None)]
        while waiting:
            node, leg, origin = waiting.pop()
            if origin is None:
                waiting.append((node, leg, len(self.forces)))
                waiting += [(each.tail, each, None) for each in self.chain.branches.get(node, ())]
                continue
            at = self._loading.structure.places[node]
            found = [self._point(at, point) for point in self._loading.on_nodes.get(node, ())]
            self.forces += filter(
                self._acts, [*found, self._more[node]] if node in self._more else found
            )
            if leg:
                self._walk(leg, origin)

    def _acts(self, force: Force) -> bool:
        return bool(force.line.f or self.gauge.clean(force.line.couple, MOMENT))

    def _point(self, at: complex, point: Point) -> Force:
        load = point.load
        return Force(
            f"load:{load.id}",
            name_of(load),
            self.sliding(at, point.f, point.m),
            address("loads", load),
        )

    def _walk(self, leg: Leg, origin: int) -> None:
        span = self._loading.spans[leg.member.id]
        points = (Piece(p.s, p.s, self._point(span.axis.point(p.s), p)) for p in span.points)
        pieces = sorted((*points, *self._strips(span)), key=lambda piece: (piece.a, piece.b))
        pieces = [piece for piece in pieces if piece.a < piece.b or self._acts(piece.force)]
        ends = [(piece.b, piece.a == piece.b) for piece in pieces]
        self.runs[leg.member.id] = Run(leg, span, pieces, len(self.forces), origin, ends)
        self.forces += [piece.force for piece in pieces[:: 1 if leg.forward else -1]]

    def _strips(self, span: Span) -> Iterator[Piece]:
        """No strip reaches across a cut, so that the pressure line is true there."""
        cuts = (cut.at for cut in self._cuts if cut.member == span.member.id)
        borders, number = sorted({*span.borders, *cuts}) if span.lines else [], 0
        for start, end in pairwise(borders):
            there = span.lines_at((start + end) / 2)
            lines = [line for line in there if line.factor and any(line.load.q)]
            count = max(round((end - start) * span.share * _STRIPS), 1)
            inner = (start + (end - start) * n / count for n in range(1, count))
            for a, b in pairwise((start, *inner, end)) if lines else ():
                number += 1
                owner = address("loads", lines[0].load)
                yield Piece(
                    a,
                    b,
                    Force(f"strip:{span.member.id}:{number}", "", self.strip(span, a, b), owner),
                )


def lay_off(board: Board, figure: Figure, forces: Sequence[Force]) -> list[Mark]:
    """The corners of the force polygon, of which a couple repeats the one before it."""
    polygon, form, prefix = Pencil(board, figure), Pencil(board, FRAME), figure.key
    corners, strips = [polygon.point(f"{prefix}:corner", "", 0j)], 0
    letter = strip_letter(name for _, name, _, _ in forces)
    for number, (key, name, line, owner) in enumerate(forces):
        if not line.f:
            corners.append(corners[-1])
            continue
        strips += not name
        given = board.marks.get(key) or form.mark(
            key, "", Shape.UNINKED, (line.at,), unit(line.f), "weigh" if name else "centroid"
        )
        corner, side = add_side(polygon, f"{prefix}:", key, "load", corners[-1], line.f, given)
        side.link = owner
        corners.append(corner)
        if is_numbered(number, len(forces)) or (name and len(forces) < 30):
            side.label = Label(
                name or Symbol(letter, str(strips)), rank=3, side=1j * side.direction
            )
    return corners
