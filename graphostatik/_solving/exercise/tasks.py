"""Which marks of a solution a student must draw, and when a mark of theirs is one of them."""

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._geometry.plane import cross, unit

TOLERANCE = 0.7
"""Millimetres."""
_SLANT = 0.012
"""The sine of the angle within which two lines count as parallel."""
_LINES = (
    "ray",
    "string",
    "closing",
    "shifted",
    "resultant-line",
    "partial",
    "polar",
    "neutral",
    "leg",
    "stress-line",
    "bar-force",
)
_ARROWS = ("load", "weight", "resultant", "reaction", "partial")
_POINTS = ("pole", "centroid", "kern-corner", "fixed-point")
LINEAR = (Shape.SEGMENT, Shape.LINE, Shape.ARROW)


def slack(board: Board, mark: Mark) -> float:
    return TOLERANCE * board.millimetre(board.figures[mark.figure].x)


def tasks_of(solution: Board) -> list[Mark]:
    """In the order of the steps. What is too short to see is not asked for."""
    tasks = (mark for mark in solution.marks.values() if mark.step and _is_task(solution, mark))
    return sorted(tasks, key=lambda task: task.step)


def _is_task(solution: Board, mark: Mark) -> bool:
    # Nothing tells a student where a sum is set out by itself.
    if mark.operation == "taken" or (mark.shape is Shape.ARROW and not mark.parents):
        return False
    if mark.shape is Shape.POINT:
        return mark.role in _POINTS
    if mark.role == "locus":  # Not the chord to which it is parallel.
        return mark.operation == "parallel"
    if mark.shape not in LINEAR or mark.role not in (
        _ARROWS if mark.shape is Shape.ARROW else _LINES
    ):
        return False
    endless = mark.shape is Shape.LINE or any(mark.overshoot)
    return endless or abs(mark.span) > 2 * slack(solution, mark)


def are_parallel(a: Mark, b: Mark) -> bool:
    return bool(a.direction and b.direction) and abs(cross(a.direction, b.direction)) <= _SLANT


def passes(line: Mark, point: complex, within: float) -> bool:
    return abs(cross(line.direction, point - line.at)) <= within


def _as_on_paper(board: Board, mark: Mark) -> Mark:
    """With its y to the scale of its x, where a figure has two."""
    figure = board.figures[mark.figure]
    if figure.x is figure.y:
        return mark
    stretch = board.millimetre(figure.x) / board.millimetre(figure.y)
    direction, *points = (complex(p.real, p.imag * stretch) for p in (mark.direction, *mark.points))
    return replace(mark, points=tuple(points), direction=unit(direction))


def matches(board: Board, task: Mark, mark: Mark) -> bool:
    within = slack(board, task)
    if task.figure != mark.figure or (task.shape is Shape.POINT) != (mark.shape is Shape.POINT):
        return False
    task, mark = _as_on_paper(board, task), _as_on_paper(board, mark)
    if task.shape is Shape.POINT:
        return abs(task.at - mark.at) <= within
    if mark.shape not in LINEAR or not mark.direction:
        return False
    if task.shape is Shape.ARROW:
        # A plain line has no sense, so it may run either way.
        ways = [(mark.at, mark.end), (mark.end, mark.at)][: 1 if mark.shape is Shape.ARROW else 2]
        ended = mark.shape is not Shape.LINE
        return ended and any(max(abs(a - task.at), abs(b - task.end)) <= within for a, b in ways)
    if task.role == "shifted" and not task.parents:  # Found by trial: its ends are the result.
        return passes(mark, task.at, within) and passes(mark, task.end, within)
    joins = task.operation == "join" and passes(mark, task.end, within)
    return passes(mark, task.at, within) and (joins or are_parallel(task, mark))
