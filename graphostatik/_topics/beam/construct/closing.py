"""A broken closing line, found piece by piece from the points that each piece must pass.

The moment area's breaks over the supports and passes under the hinges; the elastic line's breaks
at the hinges and passes under the supports.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from msgspec import Struct

from graphostatik._drafting.board import Board, Stuck
from graphostatik._drafting.inscribed import point_on, slope_of
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.graph import Graph
from graphostatik._language.message import Symbol, Text, say
from graphostatik._language.units import LENGTH
from graphostatik._topics.beam.construct.hanging import Hung

NO_CLOSING_LINE = say("The supports and hinges do not fix one closing line.")


class Bay(Struct):
    """The stretch of one straight piece."""

    name: str
    x0: float
    x1: float
    points: list[Mark]
    """That it must pass, at most one to an x."""
    line: Mark | None = None
    """That it must lie on, or in the end does."""
    joined: bool = True
    """It meets the piece before it, as it does everywhere but at a clamp."""


class Closing(Struct, frozen=True):
    hung: Hung
    bays: Sequence[Bay]
    lines: list[Mark]
    divisions: list[Mark]
    """Where each piece's ray cuts the load line."""
    gap: Graph
    """The height of the curve above it."""

    def index_at(self, x: float) -> int:
        """Of the piece to the right of x; at the right end, of the one to its left."""
        find = bisect_right if x < self.hung.curve.pieces[-1].x1 else bisect_left
        return find(self.bays, x, key=lambda bay: bay.x0) - 1

    def widest(self) -> int:
        return max(range(len(self.bays)), key=lambda n: self.bays[n].x1 - self.bays[n].x0)

    def height_when_level(self, tilt: float) -> float:
        """How high the figure would be with the pole moved so that this slope is level."""
        points = [*self.hung.curve.outline(), *(p for line in self.lines for p in line.points)]
        heights = [point.imag - tilt * point.real for point in points]
        return max(heights) - min(heights)

    def best_tilt(self) -> float:
        """The slope to make level: the longest piece's, unless the chord's saves much room.

        Under a level chord, hogging looks like sagging. So that is only for several spans, whose
        moments are also carried to a level base.
        """
        piece = slope_of(self.lines[self.widest()])
        if len(self.bays) <= 3:  # A span and its two overhangs.
            return piece
        first, last = self.hung.curve.pieces[0], self.hung.curve.pieces[-1]
        chord = (last.height(last.x1) - first.a) / (last.x1 - first.x0)
        return (
            chord if self.height_when_level(chord) < 0.7 * self.height_when_level(piece) else piece
        )

    def pole_height_for(self, tilt: float) -> float:
        return self.hung.pole.at.imag - tilt * self.hung.distance.value

    def levelling_pole(self) -> complex:
        """The pole, at the same distance, that would make the longest piece level."""
        return complex(self.hung.pole.at.real, self.divisions[self.widest()].at.imag)


def close(board: Board, hung: Hung, bays: Sequence[Bay], rays_step: Text | None) -> Closing:
    """Without a sentence for them, no rays are drawn."""
    pencil, prefix = Pencil(board, hung.rig.figure), hung.rig.prefix
    known = [n for n, bay in enumerate(bays) if bay.line or len(bay.points) > 1]
    done: set[int] = set()
    while known:
        if (n := known.pop(0)) not in done:
            done.add(n)
            _draw_piece(pencil, prefix, bays[n])
            known += _hand_on(pencil, prefix, bays, n, done)
    lines = [bay.line for bay in bays if bay.line]
    if len(lines) < len(bays):
        raise Stuck(NO_CLOSING_LINE)
    divisions = []
    if rays_step:
        if any(line.operation == "join" for line in lines):  # The others have their rays already.
            board.step(rays_step)
        divisions = [_divide(board, hung, *both) for both in zip(bays, lines, strict=True)]
    pieces = [
        piece.above(line.at, slope_of(line))
        for bay, line in zip(bays, lines, strict=True)
        for piece in hung.curve.between(bay.x0, bay.x1)
    ]
    return Closing(hung, bays, lines, divisions, Graph(pieces))


def _draw_piece(pencil: Pencil, prefix: str, bay: Bay) -> None:
    key = f"{prefix}closing:{bay.name}"
    if bay.line:
        line = pencil.parallel(key, "closing", bay.line, bay.line)
    else:  # Of more points than two, the others only confirm it.
        left, *_, right = sorted(bay.points, key=lambda point: point.at.real)
        line = pencil.join(key, "closing", left, right)
    if not line.direction.real:
        raise Stuck(NO_CLOSING_LINE)
    shape = Shape.SEGMENT if bay.x1 > bay.x0 else Shape.UNINKED
    bay.line, line.link = (
        trim(line, point_on(line, bay.x0), point_on(line, bay.x1), shape=shape),
        key,
    )


def _hand_on(
    pencil: Pencil, prefix: str, bays: Sequence[Bay], n: int, done: set[int]
) -> Iterator[int]:
    """The ends of a finished piece are points of its neighbours. Yields those now fixed."""
    line = bays[n].line
    assert line is not None
    for other, at in ((n - 1, line.at), (n + 1, line.end)):
        if 0 <= other < len(bays) and other not in done and bays[max(n, other)].joined:
            bay = bays[other]
            if len(bay.points) < 2 and all(
                abs(point.at.real - at.real) > 1e-12 * pencil.board.gauge.length
                for point in bay.points
            ):
                key = f"{prefix}break:{bays[max(n, other)].name}"
                bay.points.append(pencil.found(key, "vertex", at, "meet", line.key))
            if len(bay.points) > 1:
                yield other


def _divide(board: Board, hung: Hung, bay: Bay, line: Mark) -> Mark:
    pencil, key = Pencil(board, hung.rig.polygon), f"{line.key}:ray"
    ray = pencil.parallel(key, "closing", line, hung.pole, link=line.link)
    at = point_on(ray, hung.corners[0].at.real)
    shape = Shape.SEGMENT if line.operation == "join" else Shape.UNINKED
    trim(ray, at, hung.pole.at, shape=shape)
    return pencil.found(f"{key}:end", "", at, "meet", key, hung.corners[0].key)


def name_pieces(board: Board, closing: Closing) -> None:
    drawn = [line for line in closing.lines if line.operation == "join"]
    for number, line in enumerate(drawn, 1):
        index = str(number) if len(drawn) > 1 else ""
        line.label = Label(Symbol("s′", index), rank=2, along=0.7)
        board.marks[f"{line.key}:ray"].label = Label(Symbol("s", index), rank=2, along=0.3)


def ordinate(board: Board, closing: Closing, key: str, x: float, piece: int | None = None) -> Mark:
    """From the closing line to the curve at x; at a jump, on the side of the given piece."""
    part = closing.gap.pieces[closing.gap.index_at(x) if piece is None else piece]
    line = closing.lines[closing.index_at((part.x0 + part.x1) / 2)]
    base = point_on(line, x)
    ends, pencil = (base, base + 1j * part.height(x)), Pencil(board, closing.hung.rig.figure)
    return pencil.mark(key, "ordinate", Shape.SEGMENT, ends, 1j, "parallel", (line.key,))


def read_ordinate(
    board: Board, closing: Closing, key: str, mark: Mark, name: Symbol, sign: int
) -> float:
    return board.read(
        key, closing.hung.distance, Measure(name, mark, How.HEIGHT, LENGTH), factor=sign
    )


def name_peak(board: Board, mark: Mark, text: Text, name: Text) -> None:
    """Ink an extreme ordinate heavily, and write what it gives beyond its end."""
    label, pencil = (
        Label(text, name, rank=4, side=mark.span, result=True),
        Pencil(board, board.figures[mark.figure]),
    )
    pencil.remark(f"{mark.key}:value", mark.end, mark.key, label=label, link=mark.key)
    mark.weight = 1
