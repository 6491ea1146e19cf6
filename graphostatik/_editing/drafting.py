"""The drafting tools, which work on any plate."""

from contextlib import suppress

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._drafting.sketching import Sketcher
from graphostatik._drafting.tracks import branch_at, crossing_near, track_of
from graphostatik._editing.finding import Finder, Found
from graphostatik._editing.gestures import split_entry
from graphostatik._editing.placing import ToolUse
from graphostatik._editing.snapping import Reach, Snap
from graphostatik._geometry.plane import cross, degrees_of, heading, unit
from graphostatik._language.entry import parse_quantity
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._language.units import ANGLE, NUMBER
from graphostatik._model.items import free_id, names_in, with_item
from graphostatik._model.problem import Drawn, Operation, Problem, Ref
from graphostatik._plate.plate import Plate
from graphostatik._topics.controls import Aim, Stage, Tool, tidy_pair

_MAGNET, _SURE = 25.0, 4.0
"""Degrees from a carried length's own direction, or from square to it."""
_OPERATIONS: dict[str, Operation] = {}


def _tool(op: Operation, title: Text, key: str, *stages: tuple[Aim, Text], name: str = "") -> Tool:
    _OPERATIONS[identifier := f"draft-{name or op}"] = op
    listed = tuple(Stage(*stage) for stage in stages)
    return Tool(
        identifier, title, f"Shift+{key}", "", listed, lambda problem, _values, _amount: problem
    )


_THROUGH = Aim.PLACE, say("Click the point that it passes through.")
_FROM, _TO = (Aim.PLACE, say("Click the first point.")), (Aim.PLACE, say("Click the second point."))

DRAFTING_TOOLS = (
    _tool(
        "point",
        say("Point"),
        "P",
        (Aim.PLACE, say("Click a free place, a line or a crossing, or type x; y.")),
    ),
    _tool("line", say("Join"), "L", _FROM, _TO),
    _tool(
        "parallel",
        say("Parallel"),
        "A",
        (Aim.MARK, say("Click the line to draw a parallel to.")),
        _THROUGH,
    ),
    _tool(
        "perpendicular",
        say("Square"),
        "R",
        (Aim.MARK, say("Click the line to draw a perpendicular to.")),
        _THROUGH,
    ),
    _tool(
        "point",
        say("Intersect"),
        "X",
        (Aim.MARK, say("Click the first line or circle.")),
        (Aim.MARK, say("Click the second, near the crossing that you mean.")),
        name="crossing",
    ),
    _tool(
        "circle",
        say("Compass"),
        "C",
        (Aim.PLACE, say("Click the centre.")),
        (Aim.PLACE, say("Click a point of the circle.")),
    ),
    _tool(
        "carry",
        say("Carry"),
        "K",
        (Aim.MARK, say("Click the force, area or length to carry over, or type a size.")),
        (Aim.PLACE, say("Click the point from which to lay it off.")),
        (Aim.DIRECTION, say("Click on the side to which it runs, or type its angle.")),
    ),
    _tool("measure", say("Measure"), "M", _FROM, _TO),
    _tool(
        "dimension",
        say("Dimension"),
        "D",
        _FROM,
        _TO,
        (Aim.HEIGHT, say("Click where the dimension line lies.")),
    ),
    _tool(
        "text",
        say("Text"),
        "T",
        (Aim.PLACE, say("Click where the text belongs.")),
        (Aim.TEXT, say("Type the text, and press Enter.")),
    ),
)


class Sketching(ToolUse):
    """What it would draw is only a `ghost` until the last click: nothing is judged before."""

    def __init__(self, plate: Plate, base: Problem, tool: Tool) -> None:
        super().__init__(plate, base, tool)
        self._finder, self._taken = Finder(plate), list[Found]()
        self._found: Found | None = None
        self._clicked: Found | None = None
        self._item = Drawn(
            id=free_id(Drawn.stem, names_in(base)), op=_OPERATIONS[tool.key], figure="", of=()
        )
        self._size = ""
        """As typed: its unit depends on the figure, which is chosen later."""
        self.ghost: list[complex] = []

    @property
    def lit(self) -> frozenset[str]:
        refs = (
            found.ref for found in (*self._taken, self._found) if found and found.kind != "point"
        )
        return frozenset(key for ref in refs for key in (ref.mark, ref.other) if key)

    @property
    def _first_point(self) -> Found | None:
        points = zip(self._taken, self.tool.stages, strict=False)
        return next((found for found, stage in points if stage.aim is Aim.PLACE), None)

    def _paper(self, figure: str, at: complex) -> complex:
        return self.still.arrangement.placements[figure].to_paper(at)

    def move(self, paper: complex, reach: Reach) -> None:
        aim, first = self.stage.aim, self._first_point
        if aim is Aim.MARK:
            op = self._item.op
            self._found = self._finder.line(
                paper, reach, to_carry=op == "carry", curved=op == "point"
            )
        elif first is None:
            self._found = self._finder.point(paper, reach)
        elif aim is not Aim.TEXT:
            self._found = self._finder.point(
                paper, reach, first.figure, first.at if aim is Aim.PLACE else None
            )
        found = self._found
        if first and aim is Aim.DIRECTION:
            self._point_the_way(first, paper)
        elif first and aim is Aim.HEIGHT:
            a, b = (self._paper(first.figure, each.at) for each in self._taken)
            self._item, found = (
                replace(self._item, size=round(-cross(unit(b - a), paper - a), 1)),
                None,
            )
        snapped = found and self._found and aim is not Aim.MARK
        self.snap = (
            Snap(found.at, found.kind, self._paper(found.figure, found.at))
            if found and snapped
            else None
        )
        with suppress(GraphostatikError):  # A typed unit may suit a figure that is yet to come.
            self._foresee()

    def _point_the_way(self, start: Found, paper: complex) -> None:
        """A carried length keeps its direction or turns by quarters, unless led elsewhere."""
        led = (paper - self._paper(start.figure, start.at)).conjugate()
        self._take_the_twin(led)
        own = self._sketcher().carried_on_paper(replace(self._completed(None), turn=0.0))
        angle = degrees_of(led / own) if own and abs(led) > 3 else 0.0
        quarters, snapped = 90.0 * round(angle / 90), self._found and self._found.ref.mark
        if abs(angle - quarters) <= (_SURE if snapped else _MAGNET):
            self._item, self._found = replace(self._item, turn=quarters), None

    def _take_the_twin(self, way: complex) -> None:
        self._clicked = self._clicked or self._taken[0]
        self._taken[0] = self._finder.carried_along(self._clicked, self._taken[1].figure, way)

    def _completed(self, last: Found | None) -> Drawn:
        taken = [*self._taken, *filter(None, [last])]
        if self.tool.key == "draft-crossing":
            return self._crossing(taken)
        aims = (stage.aim for stage in self.tool.stages)
        kept = [
            found
            for found, aim in zip(taken, aims, strict=False)
            if aim not in (Aim.HEIGHT, Aim.TEXT)
        ]
        item = replace(self._item, figure=kept[-1].figure, of=tuple(found.ref for found in kept))
        if self._size:
            figure = self.still.solved.board.figures[item.figure]
            item = replace(
                item,
                size=parse_quantity(self._size, figure.y.dimension, self.still.solved.notation),
            )
        return item

    def _crossing(self, lines: list[Found]) -> Drawn:
        marks = self.still.solved.board.marks
        a, b = (marks[found.ref.mark] for found in lines)
        first, second = track_of(a), track_of(b)
        # A plumb line belongs to every figure that it runs through.
        figures = {mark.figure for mark in (a, b) if mark.shape is not Shape.PLUMB}
        at = (
            crossing_near(first, second, lines[1].at)
            if first and second and len(figures) == 1
            else None
        )
        if at is None or not (first and second):
            raise GraphostatikError(say("These two do not cross, or lie in different figures."))
        ref = Ref(a.key, other=b.key, at=tidy_pair(at), branch=branch_at(first, second, at))
        return replace(self._item, figure=figures.pop(), of=(ref,))

    def _sketcher(self) -> Sketcher:
        board = self.still.solved.board
        scrap = Board(self.base, board.gauge)
        scrap.figures = board.figures
        return Sketcher(scrap, board)

    def _foresee(self) -> None:
        self.ghost, self.readout = [], ""
        needed = 2 if len(self.tool.stages) > 1 else 1
        if len(self._taken) + (self._found is not None) < needed or self._item.op in (
            "point",
            "text",
        ):
            return
        if mark := self._sketcher().draw(self._completed(self._found)):
            self.ghost = self._outline(mark)
            if mark.shape in (Shape.SEGMENT, Shape.ARROW) or mark.label:
                self.readout = mark.label.text if mark.label else self.still.solved.board.size(mark)

    def _outline(self, mark: Mark) -> list[complex]:
        points = [self._paper(mark.figure, at) + mark.aside.conjugate() for at in mark.points]
        if mark.shape is not Shape.LINE:
            return points
        along = unit(self._paper(mark.figure, mark.at + mark.direction) - points[0])
        return list(self.still.arrangement.page.frame.clip(points[0], along, -1e4, 1e4) or ())

    def click(self) -> None:
        aim = self.stage.aim
        if aim is Aim.TEXT or (self._found is None and aim in (Aim.MARK, Aim.PLACE)):
            raise GraphostatikError(self.stage.hint)
        self._take(self._found)

    def _take(self, found: Found | None) -> None:
        if len(self.values) + 1 < len(self.tool.stages):
            assert found is not None
            self._taken.append(found)
            self.values.append(found.at)
            self._found = None
            return
        item = self._completed(found)
        mark = self._sketcher().draw(item)
        if mark is None or (len(mark.points) > 1 and all(at == mark.at for at in mark.points)):
            raise GraphostatikError(say("That gives nothing to draw: choose another point."))
        self.problem, self.done = with_item(self.base, "sketch", item), True

    def enter(self, typed: str) -> None:
        aim, notation = self.stage.aim, self.still.solved.notation
        if aim is Aim.PLACE:
            self._take(self._typed_point(typed))
            return
        if aim is Aim.MARK:
            if self._item.op != "carry":
                raise GraphostatikError(self.stage.hint)
            self._size = typed
            self._take(Found(Ref(), "", 0j, ""))
            return
        if aim is Aim.DIRECTION:
            angle = parse_quantity(typed, ANGLE, notation)
            self._take_the_twin(heading(angle))
            own = self._sketcher().carried_on_paper(replace(self._completed(None), turn=0.0))
            self._item = replace(self._item, turn=round(angle - degrees_of(own), 9))
        elif aim is Aim.HEIGHT:
            self._item = replace(self._item, size=parse_quantity(typed, NUMBER, notation))
        else:
            self._item = replace(self._item, text=typed.strip()[:1000])
        self._take(None)

    def _typed_point(self, typed: str) -> Found:
        solved, parts = self.still.solved, split_entry(typed)
        if len(parts) < 2:
            raise GraphostatikError(say("Type both coordinates, as in 2; 1.5."))
        near = self._first_point or self._found
        figure = solved.board.figures[near.figure if near else next(iter(solved.board.figures))]
        x, y = (
            parse_quantity(p, s.dimension, solved.notation)
            for p, s in zip(parts, (figure.x, figure.y), strict=True)
        )
        return Found(Ref(at=(x, y)), figure.key, complex(x, y), "")
