"""What the user drew does not shape the layout, until a layout would cut it off."""

from collections.abc import Iterable, Iterator
from copy import copy

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Fit, Mark, Shape
from graphostatik._drafting.sketching import key_of
from graphostatik._plate.arranging import Arrangement
from graphostatik._plate.quill import windows_of

_BOUNDED = (Shape.POINT, Shape.NOTE, Shape.SEGMENT, Shape.ARROW, Shape.DIMENSION)


def _bounded(board: Board) -> Iterator[Mark]:
    """Parallels and circles are meant to run on. An exercise keeps the room of its solution."""
    drawn = () if board.problem.exercise else map(key_of, board.problem.sketch)
    marks = filter(None, map(board.marks.get, drawn))
    return (mark for mark in marks if mark.shape in _BOUNDED)


def strays(board: Board, arrangement: Arrangement) -> list[Mark]:
    """What is lost beyond its figure's part of the sheet."""
    return [mark for mark in _bounded(board) if _is_lost(mark, arrangement)]


def leave_their_figures(marks: Iterable[Mark], arrangement: Arrangement) -> bool:
    places = ((arrangement.placements.get(m.figure), at) for m in marks for at in m.points)
    return any(place and not place.cell.holds(place.to_paper(at)) for place, at in places)


def _is_lost(mark: Mark, arrangement: Arrangement) -> bool:
    """A line that only runs on too far still says what it did."""
    if (placement := arrangement.placements.get(mark.figure)) is None:
        return False
    window = windows_of(arrangement.page.frame, placement.cell, False)[mark.fit]
    shown = (window.holds(placement.to_paper(point)) for point in mark.points)
    return not (any(shown) if mark.shape is Shape.SEGMENT else all(shown))


def with_sketch_fitted(board: Board) -> Board:
    def fit(mark: Mark) -> Fit:
        """A crossing may lie miles away, but a text was once on the sheet."""
        is_needed = mark.shape is Shape.NOTE or board.figures[mark.figure].blank
        return Fit.ALWAYS if is_needed else Fit.IF_NEAR

    fitted = copy(board)
    fitted.marks = board.marks | {m.key: replace(m, fit=fit(m)) for m in _bounded(board)}
    return fitted
