"""Drawing operations. Each makes one mark, which remembers how it was made and from what."""

from collections.abc import Callable, Iterable
from typing import TypedDict, Unpack

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Choice, Stuck
from graphostatik._drafting.marks import Figure, Fit, Label, Mark, Shape
from graphostatik._geometry.plane import dot, foot, unit
from graphostatik._language.message import Text, say


class Look(TypedDict, total=False):
    """The optional fields of a `Mark`."""

    link: str | None
    owner: str | None
    label: Label | None
    tone: str
    fit: Fit
    vector: complex
    glyph: str
    weight: int
    arriving: bool
    spread: bool
    offsets: tuple[complex, ...]
    rest: tuple[complex, ...]
    corners: tuple[complex, ...]
    aside: complex
    overshoot: tuple[float, float]


# Looking a member up in its enum takes as long as making a mark.
_POINT, _LINE, _UNINKED = Shape.POINT, Shape.LINE, Shape.UNINKED
_PATH, _AREA = Shape.PATH, Shape.AREA
_NO_CROSSING = say("Two lines that should cross are parallel, so the drawing stops here.")


class Pencil:
    """Draws in one figure of a board."""

    def __init__(self, board: Board, figure: Figure) -> None:
        self.board = board
        self.figure = board.figures.setdefault(figure.key, figure)

    def mark(
        self,
        key: str,
        role: str,
        shape: Shape,
        points: tuple[complex, ...],
        direction: complex = 0j,
        operation: str = "given",
        parents: tuple[str, ...] = (),
        **look: Unpack[Look],
    ) -> Mark:
        return self._put(key, role, shape, points, direction, operation, parents, look)

    def _put(
        self,
        key: str,
        role: str,
        shape: Shape,
        points: tuple[complex, ...],
        direction: complex,
        operation: str,
        parents: tuple[str, ...],
        look: Look,
    ) -> Mark:
        step = len(self.board.steps) - 1
        mark = self.board.marks[key] = Mark(
            key, self.figure.key, role, shape, points, direction, operation, parents, step, **look
        )
        return mark

    def point(self, key: str, role: str, at: complex, **look: Unpack[Look]) -> Mark:
        """A given point. Without a role it is not inked."""
        return self._put(key, role, _dot(role), (at,), 0j, "given", (), look)

    def found(
        self, key: str, role: str, at: complex, operation: str, *parents: str, **look: Unpack[Look]
    ) -> Mark:
        """A point that no operation below yields, such as one on a curve."""
        return self._put(key, role, _dot(role), (at,), 0j, operation, parents, look)

    def path(
        self,
        key: str,
        role: str,
        points: Iterable[complex],
        operation: str = "given",
        *parents: str,
        **look: Unpack[Look],
    ) -> Mark:
        return self._put(key, role, _PATH, tuple(points), 0j, operation, parents, look)

    def area(
        self,
        key: str,
        role: str,
        ring: Iterable[complex],
        operation: str = "given",
        *parents: str,
        **look: Unpack[Look],
    ) -> Mark:
        return self._put(key, role, _AREA, tuple(ring), 0j, operation, parents, look)

    def remark(self, key: str, at: complex, on: str, **look: Unpack[Look]) -> Mark:
        """A place for a label that speaks of the mark `on`."""
        return self.mark(key, "text", Shape.NOTE, (at,), 0j, "on", (on,), **look)

    def spot(self, key: str, at: complex, **look: Unpack[Look]) -> Mark:
        """A place for a label, a handle or room, where nothing is inked."""
        return self.mark(key, "text", Shape.NOTE, (at,), **look)

    def choose(
        self, key: str, role: str, title: Text, default: Callable[[], complex], **look: Unpack[Look]
    ) -> Mark:
        """A free point: where the user put it, or else where a draughtsman would."""
        at = self.board.chosen(key)
        point = self.mark(
            key, role, _dot(role), (default() if at is None else at,), 0j, "chosen", **look
        )
        self.board.choices[key] = Choice(title, point)
        return point

    def start(self, key: str, default: complex) -> Mark:
        """Where a funicular begins, if only a student ever chooses otherwise."""
        at = self.board.chosen(key)
        return self.mark(key, "", Shape.UNINKED, (default if at is None else at,), 0j, "chosen")

    def join(
        self,
        key: str,
        role: str,
        a: Mark,
        b: Mark,
        shape: Shape = Shape.SEGMENT,
        **look: Unpack[Look],
    ) -> Mark:
        start, end = a.points[0], b.points[0]
        direction = instruments.straightedge(start, end)
        return self._put(key, role, shape, (start, end), direction, "join", (a.key, b.key), look)

    def parallel(self, key: str, role: str, to: Mark, through: Mark, **look: Unpack[Look]) -> Mark:
        direction = instruments.set_square(to.direction)
        parents = (to.key, through.key)
        return self._put(key, role, _LINE, through.points[:1], direction, "parallel", parents, look)

    def perpendicular(
        self, key: str, role: str, to: Mark, through: Mark, **look: Unpack[Look]
    ) -> Mark:
        line = self.parallel(key, role, to, through, **look)
        line.direction, line.operation = line.direction * 1j, "perpendicular"
        return line

    def meet(
        self, key: str, role: str, a: Mark, b: Mark, why: Text = _NO_CROSSING, **look: Unpack[Look]
    ) -> Mark:
        """Where two lines cross. If they do not, the construction is stuck for the reason given."""
        at = instruments.prick(a.points[0], a.direction, b.points[0], b.direction)
        if at is None:
            raise Stuck(why)
        for line in (a, b):
            if line.shape is _LINE:
                line.points += (at,)
        return self._put(key, role, _dot(role), (at,), 0j, "meet", (a.key, b.key), look)

    def foot(self, key: str, of: Mark, on: Mark) -> Mark:
        """The foot of the perpendicular from a point on a line."""
        square = instruments.set_square(on.direction) * 1j
        at = instruments.prick(on.at, on.direction, of.at, square)
        point = on.at if at is None else at
        if on.shape is Shape.LINE:
            on.points += (point,)
        return self.mark(key, "", Shape.UNINKED, (point,), 0j, "foot", (of.key, on.key))

    def carry(
        self, key: str, role: str, start: Mark, by: complex, of: Mark, **look: Unpack[Look]
    ) -> Mark:
        """The point reached by laying off a length that the mark `of` stands for."""
        at = start.points[0] + instruments.dividers(by)
        if of.figure != self.figure.key:
            self.board.carried.setdefault(of.key, (self.figure.key, by))
        return self._put(key, role, _dot(role), (at,), 0j, "carry", (start.key, of.key), look)

    def extend(self, key: str, line: Mark, to: Mark, **look: Unpack[Look]) -> None:
        """Produce a segment, in thin ink, as far as a point on its line."""
        point = foot(to.at, line.at, line.direction)
        if dot(point - line.at, point - line.end) > 0:
            start = min(line.points, key=lambda end: abs(point - end))
            look = {"link": line.link, "tone": line.tone, "fit": Fit.NEVER, **look}
            parents = (line.key, to.key)
            along = unit(point - start)
            self.mark(
                key, "extension", Shape.SEGMENT, (start, point), along, "extend", parents, **look
            )


def _dot(role: str) -> Shape:
    return _POINT if role else _UNINKED


def trim(line: Mark, *points: complex, shape: Shape = Shape.SEGMENT) -> Mark:
    """Ink a line only as far as some points on it. Of two points, the first is its start."""
    if len(points) > 2:
        ordered = sorted(points, key=lambda point: dot(point - points[0], line.direction))
        points = (ordered[0], ordered[-1])
    line.shape, line.points = shape, (points[0], points[-1])
    return line
