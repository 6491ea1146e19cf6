"""Drawing what the user drew, each thing anew from the marks that it was drawn from."""

from collections.abc import Callable, Mapping
from copy import copy

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.tracks import Track, crossing_near, nearest_on, plumb_on, track_of
from graphostatik._geometry.outline import loop
from graphostatik._geometry.plane import heading, pair, unit
from graphostatik._language.message import Text, equals, joined, say, symbol
from graphostatik._language.units import Dimension
from graphostatik._model.items import address, name_of
from graphostatik._model.problem import Drawn, Operation, Ref

ENDLESS = (1000.0, 1000.0)
"""An overshoot that takes a line to the borders of its figure."""
_UNSEEN, _ASKEW = 1e-3, 0.3
"""Millimetres: a gap that is only rounding, and by how much a hand misses level or plumb."""
TITLES: dict[Operation, Text] = {
    "point": say("Point"),
    "line": say("Line"),
    "parallel": say("Parallel"),
    "perpendicular": say("Perpendicular"),
    "circle": say("Circle"),
    "carry": say("Carried length"),
    "measure": say("Measurement"),
    "dimension": say("Dimension"),
    "text": say("Text"),
    "shown": say("Shown step"),
}
_SENTENCES: dict[Operation, Text] = {
    "point": say("Mark a point."),
    "line": say("Join two points."),
    "parallel": say("Draw a parallel through a point."),
    "perpendicular": say("Draw a perpendicular through a point."),
    "circle": say("Draw a circle."),
    "carry": say("Carry a length over with the dividers."),
    "measure": say("Measure between two points."),
    "dimension": say("Set a dimension."),
    "text": say("Write a remark."),
    "shown": say("This step was shown."),
}
_LOST = say("Not drawn for now, as what they were drawn from is gone or does not cross: {names}.")


class Lost(Exception):
    """What something was drawn from is gone, or no longer crosses."""


def key_of(item: Drawn) -> str:
    return f"sketch:{item.id}"


def draw_sketch(board: Board) -> None:
    sketcher = Sketcher(board, board)
    lost: list[Text] = [
        name_of(item) for item in board.problem.sketch if sketcher.draw(item) is None
    ]
    note_lost(board, lost)


def redrawn(board: Board, scales: dict[str, float]) -> Board:
    """With its sketch to these scales, which were not settled when it was drawn."""
    own = {key_of(item) for item in board.problem.sketch}
    drawn = (board.marks[key] for key in own if key in board.marks)
    first = min((m.step for m in drawn if m.operation != "shown"), default=len(board.steps))
    again = copy(board)
    again.problem = replace(board.problem, held=replace(board.problem.held, scales=scales))
    again.marks = {key: mark for key, mark in board.marks.items() if key not in own}
    again.steps = board.steps[:first]
    again.notes = [note for note in board.notes if getattr(note, "template", "") != _LOST.template]
    draw_sketch(again)
    return again


def note_lost(board: Board, names: list[Text]) -> None:
    if names:
        board.note(_LOST.filled(names=joined(", ", names[:12])))


class Sketcher:
    """Draws on `board`. What is not found there is taken from `source`, the solution."""

    def __init__(self, board: Board, source: Board) -> None:
        self.board, self.source = board, source

    def draw(self, item: Drawn) -> Mark | None:
        if item.figure not in self.board.figures or len(item.of) < _NEEDED[item.op]:
            return None
        if item.op == "shown" and self.board is self.source:
            return self._stand_in(item)
        self.board.step((item.op == "text" and item.text) or _SENTENCES[item.op])
        try:
            mark = _OPERATIONS[item.op](self, item)
        except Lost:
            self.board.steps.pop()
            return None
        mark.owner = address("sketch", item)
        mark.link, mark.fit = mark.link or mark.owner, Fit.NEVER
        if (
            self.board.problem.sheet.slide
            and self._figure(item).blank
            and mark.shape is not Shape.LINE
        ):
            mark.fit = Fit.ALWAYS  # A slide has no room for the whole of a blank sheet.
        if item.name and item.op not in ("measure", "dimension", "text"):
            mark.label = Label(symbol(item.name), rank=3)
        return mark

    def _stand_in(self, item: Drawn) -> Mark | None:
        """Beside the solution, a shown step is there only for what was drawn from it."""
        if (original := self.board.marks.get(item.of[0].mark)) is None:
            return None
        mark = self._mark(item, Shape.UNINKED, original.points, original.direction)
        mark.step = original.step
        return mark

    def marked(self, key: str) -> Mark:
        if mark := self.board.marks.get(key) or self.source.marks.get(key):
            return mark
        raise Lost

    def _track(self, key: str) -> Track:
        if (track := track_of(self.marked(key))) is None:
            raise Lost
        return track

    def place(self, ref: Ref, before: complex = 0j) -> complex:
        near = complex(*ref.at) if ref.at else 0j
        if not ref.mark:
            return near
        if ref.end is not None:
            mark = self.marked(ref.mark)
            return _nth(mark.corners or mark.points, ref.end)
        track = self._track(ref.mark)
        if ref.other:
            at = crossing_near(track, self._track(ref.other), near, ref.branch)
        elif ref.plumb:
            at = plumb_on(track, before, near)
        else:
            at = nearest_on(track, before) if ref.square else self._on(ref.mark, track, near)
        if at is None:
            raise Lost
        for key in (ref.mark, ref.other):
            self._reach(key, at)
        return at

    def _on(self, key: str, track: Track, near: complex) -> complex:
        """When a diagram changes, a point on it keeps its abscissa."""
        at, figure = nearest_on(track, near), self.board.figures.get(self.marked(key).figure)
        if figure and figure.x != figure.y and abs(self._on_paper(at - near, figure)) > _UNSEEN:
            plumb = plumb_on(track, near, near)
            return at if plumb is None else plumb
        return at

    def _reach(self, key: str, at: complex) -> None:
        """An endless line that has served to find a point is inked only as far as it must be."""
        line = self.board.marks.get(key)
        if line and line.shape is Shape.LINE:
            line.points += (at,)
            if line.owner and abs(at - line.at) > self.board.millimetre(self._figure(line).x):
                line.overshoot = (0.0, 0.0)

    def _figure(self, of: Mark | Drawn) -> Figure:
        return self.board.figures[of.figure]

    def _mark(
        self, item: Drawn, shape: Shape, points: tuple[complex, ...], direction: complex = 0j
    ) -> Mark:
        parents = tuple(key for ref in item.of for key in (ref.mark, ref.other) if key)
        pencil = Pencil(self.board, self._figure(item))
        return pencil.mark(key_of(item), "sketch", shape, points, direction, item.op, parents)

    def _ends(self, item: Drawn) -> tuple[complex, complex]:
        first = self.place(item.of[0])
        return first, self.place(item.of[1], first)

    def _span(self, ref: Ref) -> tuple[Mark, complex]:
        """The vector of a mark, or of one of its sides."""
        mark = self.marked(ref.mark)
        if ref.end is not None:
            return mark, _nth(mark.points, ref.end + 1) - _nth(mark.points, ref.end)
        return mark, mark.vector if mark.shape is Shape.LOAD else mark.span

    def _on_paper(self, vector: complex, figure: Figure) -> complex:
        return complex(
            vector.real / self.board.millimetre(figure.x),
            vector.imag / self.board.millimetre(figure.y),
        )

    def _off_paper(self, vector: complex, figure: Figure) -> complex:
        return complex(
            vector.real * self.board.millimetre(figure.x),
            vector.imag * self.board.millimetre(figure.y),
        )

    def _point(self, item: Drawn) -> Mark:
        return self._mark(item, Shape.POINT, (self.place(item.of[0]),))

    def _line(self, item: Drawn) -> Mark:
        a, b = self._ends(item)
        return self._mark(item, Shape.SEGMENT, (a, b), unit(b - a))

    def _parallel(self, item: Drawn) -> Mark:
        """Parallel on the paper, which counts where a figure's two scales differ."""
        source, span = self._span(item.of[0])
        direction = source.direction if item.of[0].end is None else span
        if not direction:
            raise Lost
        on_paper = self._on_paper(direction, self._figure(source)) * (
            1 if item.op == "parallel" else 1j
        )
        line = self._mark(
            item,
            Shape.LINE,
            (self.place(item.of[1]),),
            unit(self._off_paper(on_paper, self._figure(item))),
        )
        line.overshoot = ENDLESS
        return line

    def _circle(self, item: Drawn) -> Mark:
        (centre, rim), figure = self._ends(item), self._figure(item)
        radius = abs(self._on_paper(rim - centre, figure))
        circle = self._mark(
            item,
            Shape.PATH,
            loop(centre, self._off_paper(radius, figure), self._off_paper(radius * 1j, figure)),
        )
        circle.operation = "circle" if figure.x == figure.y else "ellipse"
        return circle

    def _carry(self, item: Drawn) -> Mark:
        start = self.place(item.of[1])
        vector = self._turned(item, start)
        source = self.marked(item.of[0].mark) if item.of[0].mark else None
        plain = (
            source
            and source.shape not in (Shape.LOAD, Shape.ARROW)
            and source.key not in self.source.carried
        )
        return self._mark(
            item, Shape.SEGMENT if plain else Shape.ARROW, (start, start + vector), unit(vector)
        )

    def _turned(self, item: Drawn, start: complex) -> complex:
        """On the paper, which counts where a figure's two scales differ."""
        figure, vector = self._figure(item), self.carried(item)
        way = self.place(item.of[2], start) - start if len(item.of) > 2 else None
        if figure.x == figure.y:
            return vector * heading(item.turn) if way is None else abs(vector) * unit(way)
        drawn = self._on_paper(vector, figure) * heading(item.turn)
        drawn = drawn if way is None else abs(drawn) * unit(self._on_paper(way, figure))
        return self._off_paper(drawn, figure)

    def carried_on_paper(self, item: Drawn) -> complex:
        return self._on_paper(self.carried(item), self._figure(item))

    def carried(self, item: Drawn) -> complex:
        """A force stays the force it is; any other length stays as long on the paper."""
        if not item.of[0].mark:
            return -1j * (item.size or 0.0)
        (source, span), target = self._span(item.of[0]), self._figure(item)
        figure, known = self.source.carried.get(source.key, ("", 0j))
        # What has no length of its own, as a strip, is the same force in a second polygon.
        polygon = self.source.figures.get(figure)
        if figure == target.key or (
            polygon and not span and polygon.y.dimension == target.y.dimension
        ):
            return known
        home = self._figure(source)
        if source.shape is Shape.LOAD and (scale := home.spreads if source.spread else home.arrows):
            return (
                span
                if scale.dimension == target.y.dimension
                else self._off_paper(span / self.board.millimetre(scale), target)
            )
        if _dimension(span, home) == _dimension(span, target):
            return span
        return self._off_paper(self._on_paper(span, home), target)

    def _measure(self, item: Drawn) -> Mark:
        (a, b), figure = self._ends(item), self._figure(item)
        mark = self._mark(item, Shape.DIMENSION, (a, b), unit(b - a))
        value = self._size_of(b - a, figure)
        mark.label = Label(equals(symbol(item.name), value) if item.name else value, rank=4)
        mark.aside, mark.weight = 1j * unit(self._on_paper(b - a, figure)) * (item.size or 0.0), -1
        return mark

    def _size_of(self, span: complex, figure: Figure) -> Text:
        """Where a figure's two scales differ, a slanting line has no length, but two parts."""
        if figure.x == figure.y:
            return self.board.quantity(abs(span), figure.x.dimension)
        run, rise = (abs(part) for part in pair(self._on_paper(span, figure)))
        x = self.board.quantity(abs(span.real), figure.x.dimension)
        y = self.board.quantity(abs(span.imag), figure.y.dimension)
        if min(run, rise) <= _ASKEW:
            return y if run <= rise else x
        return say("{x} across, {y} high", x=x, y=y)

    def _text(self, item: Drawn) -> Mark:
        mark = self._mark(item, Shape.NOTE, (self.place(item.of[0]),))
        mark.label = Label(item.text or "…", rank=4, side=1)
        return mark

    def _shown(self, item: Drawn) -> Mark:
        original = self.marked(item.of[0].mark)
        endless = original.operation in ("parallel", "perpendicular")
        mark = self._mark(
            item, Shape.LINE if endless else original.shape, original.points, original.direction
        )
        mark.parents, mark.overshoot = (), original.overshoot
        return mark


def _nth(points: tuple[complex, ...], index: int) -> complex:
    if not -len(points) <= index < len(points):
        raise Lost
    return points[index]


def _dimension(span: complex, figure: Figure) -> Dimension:
    """Where a figure's axes differ, only an upright length is read on its upright scale."""
    return figure.y.dimension if abs(span.real) <= 1e-9 * abs(span) else figure.x.dimension


_OPERATIONS: Mapping[Operation, Callable[[Sketcher, Drawn], Mark]] = {
    "point": Sketcher._point,
    "line": Sketcher._line,
    "parallel": Sketcher._parallel,
    "perpendicular": Sketcher._parallel,
    "circle": Sketcher._circle,
    "carry": Sketcher._carry,
    "measure": Sketcher._measure,
    "dimension": Sketcher._measure,
    "text": Sketcher._text,
    "shown": Sketcher._shown,
}
_NEEDED = {op: 1 if op in ("point", "text", "shown") else 2 for op in _OPERATIONS}
