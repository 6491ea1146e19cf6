"""What an exercise shows besides the inputs: all that the drafting tools could not produce."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.funicular import is_numbered
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.sketching import ENDLESS
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.message import Symbol, Text, equals, say
from graphostatik._solving.exercise.tasks import slack

_AIDS = ("centroid", "inscribe", "taken")
_WEIGHED = ("action", "weigh")
"""The line of a load on a frame, which its plate inks only in part."""
_MOST_SIZED, _MOST_NAMED = 8, 24


def fix_inputs(board: Board) -> None:
    """They are no longer the user's to move, and their lines run right across the figure."""
    for mark in board.marks.values():
        mark.owner = None
        if mark.shape is Shape.LINE:
            mark.overshoot = ENDLESS


def aids_of(solution: Board, inputs: Collection[str], reached: int) -> Iterator[Mark]:
    """Those that hang on the student's choices, or show a result, wait until their step."""
    dependent: set[str] = set()
    sizes = _written(solution)
    lines = {s.line.key for f in solution.funiculars.values() for s in f.stations if s.line}
    starts = {m.parents[0] for m in solution.marks.values() if m.operation == "carry" and m.parents}
    for mark in solution.marks.values():
        kind = mark.role, mark.operation
        waits = kind == ("reading", "taken") or (kind == _WEIGHED and mark.key not in lines)
        if mark.operation == "chosen" or waits or not dependent.isdisjoint(mark.parents):
            dependent.add(mark.key)
        if mark.key in inputs or (mark.key in dependent and mark.step > reached):
            continue
        aid = (
            _as_force(solution, mark, sizes[mark.key])
            if mark.key in sizes
            else _as_aid(mark, mark.key in lines, mark.key in starts)
        )
        if aid:
            yield replace(aid, step=0, owner=None)


def points_found(solution: Board, drawn: Sequence[Mark], reached: int) -> Iterator[Mark]:
    """The named points of what is drawn, since the hints of later steps call them by name."""
    steps = {task.step for task in drawn}
    for mark in solution.marks.values():
        if mark.label and not mark.label.result and mark.step < reached:
            is_outcome = (mark.role, mark.operation) == ("point", "meet") and mark.step in steps
            if is_outcome or (mark.role == "vertex" and _is_an_end(solution, mark, drawn)):
                yield replace(mark, step=0, owner=None)


def _is_an_end(solution: Board, point: Mark, drawn: Sequence[Mark]) -> bool:
    ends = (at for task in drawn if task.figure == point.figure for at in task.points)
    return any(abs(at - point.at) <= 1e-3 * slack(solution, point) for at in ends)


def listed_sizes(solution: Board) -> list[Text]:
    """Those that are not written at their points, which bear only their names."""
    sizes = _all_sizes(solution)
    return [sizes[key].text for key in _crowded(solution, sizes)]


def _written(solution: Board) -> dict[str, Label | None]:
    """In a crowd a point bears only its name, and in a long row only some do."""
    sizes = _all_sizes(solution)
    listed = _crowded(solution, sizes)
    names = {
        key: replace(sizes[key], text=sizes[key].short or "")
        for number, key in enumerate(listed, 1)
        if len(listed) <= _MOST_NAMED or number == 1 or is_numbered(number, len(listed))
    }
    return sizes | {key: names.get(key) for key in listed}


def _all_sizes(solution: Board) -> dict[str, Label]:
    return dict(entry for named in _series(solution) for entry in _sizes(solution, named))


def _crowded(solution: Board, sizes: dict[str, Label]) -> list[str]:
    marks = (mark for mark in solution.marks.values() if mark.shape is Shape.POINT)
    points = [mark.key for mark in marks if mark.key in sizes and sizes[mark.key].short]
    return points if len(points) > _MOST_SIZED else []


def _series(solution: Board) -> Iterator[dict[str, Text]]:
    """The names of the marks that are laid off: without a funicular, and then for each."""
    marks = solution.marks
    sides = (m for m in marks.values() if m.shape is Shape.ARROW and m.operation == "join")
    laid = ((side, marks[side.parents[-1]]) for side in sides)
    yield {
        corner.parents[-1]: side.label.text if side.label else ""
        for side, corner in laid
        if corner.operation == "carry" and marks[corner.parents[-1]].operation == "centroid"
    }
    for funicular in solution.funiculars.values():
        yield {s.corner.parents[-1]: s.name for s in funicular.stations if s.corner}


def _sizes(solution: Board, sources: dict[str, Text]) -> Iterator[tuple[str, Label]]:
    """For each mark that stands for a force: its name and size, a hole's negative."""
    carried = {key: solution.carried[key] for key in sources if key in solution.carried}
    total = sum(vector for _, vector in carried.values())
    for key, (figure, vector) in carried.items():
        is_hole = solution.marks[key].shape is Shape.POINT and dot(vector, total) < 0
        size = solution.quantity(
            -abs(vector) if is_hole else abs(vector), solution.figures[figure].y.dimension
        )
        name = sources[key] if isinstance(sources[key], Symbol) else None
        yield key, Label(equals(name, size) if name else size, name, rank=4, along=0.8, side=1 - 1j)


def _as_force(solution: Board, mark: Mark, label: Label | None) -> Mark:
    if mark.shape is not Shape.UNINKED:
        return replace(mark, label=label)
    if not mark.direction:
        return replace(mark, label=label, shape=Shape.POINT)
    way = unit(solution.carried[mark.key][1])
    return replace(
        mark,
        label=label,
        shape=Shape.POINTER,
        role="weight",
        direction=way,
        vector=9,
        arriving=way.imag > 0,
        aside=way * (-1.5 if way.imag > 0 else 1.5),
    )


def _as_aid(mark: Mark, is_line: bool, is_start: bool) -> Mark | None:
    if mark.shape is Shape.PLUMB:
        return mark
    is_given = (mark.role, mark.shape, mark.operation) == ("action", Shape.LINE, "given")
    if is_line or is_given or (mark.role, mark.operation) == _WEIGHED:
        return replace(
            mark,
            role="projector",
            shape=Shape.LINE,
            points=mark.points[:1],
            overshoot=ENDLESS,
            fit=Fit.NEVER,
            label=None,
        )
    if is_start and mark.operation == "given" and mark.shape in (Shape.UNINKED, Shape.POINT):
        return replace(
            mark, role="point", shape=Shape.POINT, label=Label(say("start"), rank=3, side=-1 + 1j)
        )
    shown = (
        mark.operation in _AIDS
        or mark.role == "strip"
        or (mark.operation == "enclose" and mark.role)
    )
    return replace(mark, label=mark.label if mark.operation == "taken" else None) if shown else None


def without_repeats(solution: Board, aids: Iterable[Mark]) -> Iterator[Mark]:
    """Two directions share their start, and a part its centroid and area: one label will do."""
    labelled: set[tuple[str, str, Text]] = set()
    for mark in aids:
        if mark.label:
            carried = solution.carried.get(mark.key)
            told = f"{abs(carried[1]):.9g}" if carried else mark.label.text
            entry = mark.figure, f"{mark.at:.9g}", told
            mark.label = None if entry in labelled else mark.label
            labelled.add(entry)
        yield mark
