"""What the user drew does not shape the layout, until a layout would cut it off."""

from collections.abc import Iterator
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
    """Those that reach beyond their figure's part of the sheet."""
    return [mark for mark in _bounded(board) if not all(_shown(mark, arrangement))]


def loses_something(board: Board, arrangement: Arrangement, figure: str) -> bool:
    """A line that only runs on too far still says what it did, and a named point gets an arrow."""
    return any(
        mark.shape is not Shape.SEGMENT or not any(_shown(mark, arrangement))
        for mark in strays(board, arrangement)
        if mark.figure == figure and not (mark.shape is Shape.POINT and mark.label)
    )


def _shown(mark: Mark, arrangement: Arrangement) -> list[bool]:
    if (placement := arrangement.placements.get(mark.figure)) is None:
        return [True]
    window = windows_of(arrangement.page.frame, placement.cell, False)[mark.fit]
    return [window.holds(placement.to_paper(point)) for point in mark.points]


def with_sketch_fitted(board: Board) -> Board:
    fitted = copy(board)
    fitted.marks = board.marks | {
        mark.key: replace(mark, fit=Fit.ALWAYS if board.figures[mark.figure].blank else Fit.IF_NEAR)
        for mark in _bounded(board)
    }
    return fitted
