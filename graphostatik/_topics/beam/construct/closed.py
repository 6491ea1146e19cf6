"""A moment area on a level base, and the strengths that are laid off against it."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._language.message import Symbol
from graphostatik._language.units import MOMENT
from graphostatik._model.fields import Pair
from graphostatik._topics.beam import choices, names
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam

Strength = Literal["Mp", "Me"]


class Ordinate(NamedTuple):
    base: complex
    top: complex
    limit: float
    """The strength of the beam there."""

    @property
    def use(self) -> float:
        return abs(self.top - self.base) / self.limit


class Closed:
    """The simple spans' curve with a closing line, sagging up whichever way it is drawn."""

    def __init__(self, beam: Loaded, simple: Graph, lines: list[Pair], factor: float) -> None:
        heights = dict(zip(beam.spans, lines, strict=True))
        self._beam, self.lines = beam, list[tuple[complex, complex]]()
        for a, b in beam.bays:
            left, right = heights.get((a, b), (0.0, 0.0))
            self.lines.append((complex(a, factor * left), complex(b, factor * right)))
        self.curve = Graph([piece.times(factor) for piece in simple.pieces])
        self.gap = Graph(list(self._gaps()))

    def _gaps(self) -> Iterator[Piece]:
        for a, b in self.lines:
            for piece in self.curve.between(a.real, b.real):
                yield piece.above(a, (b - a).imag / (b - a).real)

    def parallel(self, strength: Strength, sign: int) -> list[complex]:
        """To the closing line, at each segment's strength from it."""
        return [
            a + (b - a) * (x - a.real) / (b - a).real + 1j * sign * getattr(segment, strength)
            for a, b in self.lines
            for segment in self._beam.segments
            if segment.start < b.real and segment.end > a.real
            for x in (max(segment.start, a.real), min(segment.end, b.real))
        ]

    def worst(self, strength: Strength) -> Ordinate:
        """The ordinate that uses most of a strength."""
        parts = self._parts(strength)
        return _most_used([self._ordinate(p, x, limit) for p, limit in parts for _, x in p.peaks()])

    def at(self, x: float) -> Ordinate:
        """Where the moment or Mp jumps, on the side that is nearer to collapse."""
        parts = self._parts("Mp")
        return _most_used([self._ordinate(p, x, Mp) for p, Mp in parts if p.x0 <= x <= p.x1])

    def _parts(self, strength: Strength) -> Iterator[tuple[Piece, float]]:
        for segment in self._beam.segments:
            for piece in self.gap.between(segment.start, segment.end):
                yield piece, getattr(segment, strength)

    def _ordinate(self, gap: Piece, x: float, limit: float) -> Ordinate:
        top = complex(x, self.curve.at((gap.x0 + gap.x1) / 2).height(x))
        return Ordinate(top - 1j * gap.height(x), top, limit)


def _most_used(ordinates: list[Ordinate]) -> Ordinate:
    """The first of equals, so that rounding does not make it flit about in a symmetric beam."""
    most = max(ordinate.use for ordinate in ordinates)
    return next(ordinate for ordinate in ordinates if ordinate.use >= most * (1 - 1e-9))


class MomentPencil:
    """Draws in one figure, with sagging on the side that the user has chosen."""

    def __init__(self, board: Board, problem: Beam, figure: Figure) -> None:
        self.board, self.beam, self._pencil = board, loaded(problem), Pencil(board, figure)
        self.up = choices.sagging_drawn(problem)

    def mark(self, key: str, role: str, shape: Shape, *points: complex) -> Mark:
        drawn = tuple(complex(point.real, self.up * point.imag) for point in points)
        direction = instruments.straightedge(drawn[0], drawn[-1])
        return self._pencil.mark(key, role, shape, drawn, direction, "carry")

    def area(self, key: str, closed: Closed, role: str, edge: str) -> list[Mark]:
        """The marks are those of its curve and its closing line."""
        outline = (0j, *closed.curve.outline(), complex(self.beam.length))
        back = (point for line in reversed(closed.lines) for point in reversed(line))
        self.mark(f"{key}:area", role, Shape.AREA, *outline, *back)
        marks = [self.mark(f"{key}:curve", edge, Shape.PATH, *outline)]
        for n, line in enumerate(closed.lines):
            marks.append(self.mark(f"{key}:closing:{n}", "axis", Shape.SEGMENT, *line))
        return marks

    def ratio(self, key: str, strength: Strength, ordinate: Ordinate) -> float:
        """Lay a strength off along an ordinate, and divide the one by the other."""
        base, top, limit = ordinate
        given = self.mark(f"{key}:given", "ordinate", Shape.SEGMENT, base, top)
        reach = instruments.dividers(math.copysign(limit, (top - base).imag)).real
        bar = self.mark(f"{key}:strength", "reading", Shape.SEGMENT, base, base + 1j * reach)
        given.link = bar.link = key
        return self.board.read(
            key,
            Measure(names.STRENGTHS[strength], bar, How.HEIGHT, MOMENT),
            Measure(Symbol("M"), given, How.HEIGHT, MOMENT, power=-1),
        )
