"""What the first sheet has no room for: further rows and notes, a long working, a tall stack."""

from collections.abc import Iterator, Sequence
from copy import copy
from itertools import groupby

from msgspec.structs import replace

from graphostatik._drafting import working
from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark
from graphostatik._language.message import Text
from graphostatik._language.notation import Notation
from graphostatik._plate import fonts
from graphostatik._plate.display import Group, Item, Words, nib
from graphostatik._plate.pages import Page
from graphostatik._plate.shapes import line_of_print
from graphostatik._plate.table import HEAD, Table
from graphostatik._solving.rows import Row

_KEY = working.FIGURE.key
_LINE_KEY = f"{_KEY}:"
_MOST_SHARE = 0.3
"""Of the frame, that a working may take from the figures."""
_NARROWEST_TABLE, _NARROWEST_WORKING = 90.0, 135.0
_WIDEST_NOTE, _LINE = 180.0, 4.8
_TOP, _FOOT = 13.0, 28.0
"""Millimetres for a heading, and for the title block."""
_LEAST_TIER, _LOADS = 34.0, 20.0
"""Millimetres that a figure in a stack needs to be read, and the first one besides."""


def _lines_of(board: Board) -> list[Mark]:
    in_figure = [mark for mark in board.marks.values() if mark.figure == _KEY]
    return [mark for mark in in_figure if mark.key.startswith(_LINE_KEY)]


def working_spills(board: Board, page: Page) -> bool:
    if page.slide or _KEY not in board.figures:
        return False
    height = -min((line.aside.imag for line in _lines_of(board)), default=0.0)
    is_large = height * working.WIDTH > _MOST_SHARE * page.frame.area
    return is_large or height > page.frame.height - _TOP - _FOOT


def without_working(board: Board) -> Board:
    rest = copy(board)
    rest.figures = {key: figure for key, figure in board.figures.items() if key != _KEY}
    rest.marks = {key: mark for key, mark in board.marks.items() if mark.figure != _KEY}
    return rest


def in_two_columns(board: Board, page: Page) -> Board:
    """A slide is wide and low: the lower figures of a tall stack stand beside the upper ones."""
    root = next(iter(board.figures))
    stack = [figure for figure in board.figures.values() if root in (figure.key, figure.under)]
    if not page.slide or len(stack) * _LEAST_TIER + _LOADS < page.frame.height:
        return board
    top, *rest = stack[len(stack) // 2 :]
    moved = [replace(top, under=None), *(replace(figure, under=top.key) for figure in rest)]
    parted = copy(board)
    parted.figures = board.figures | {figure.key: figure for figure in moved}
    return parted


def working_sheets(board: Board, notation: Notation, page: Page) -> list[Group]:
    """In as many columns as fit. The lines of one step keep together."""
    frame, columns = page.frame, list[list[Mark]]()
    for _, step in groupby(_lines_of(board), lambda line: line.step):
        lines = list(step)
        if (
            not columns
            or (columns[-1][0].aside - lines[-1].aside).imag > frame.height - _TOP - _FOOT
        ):
            columns.append([])
        columns[-1] += lines
    # Smaller type in a further column is better than a further sheet.
    across = max(min(int(frame.width / _NARROWEST_WORKING), len(columns)), 1)

    def items(first: int) -> Iterator[Item]:
        title = notation.runs(working.FIGURE.title)
        yield Words(frame.low + 4 + 6.5j, title, fonts.HEADING, nib("text"), bold=True)
        for number, column in enumerate(columns[first : first + across]):
            corner = frame.low + complex(4 + number * frame.width / across, _TOP)
            for line in column:
                at = corner + (line.aside - 1j * column[0].aside.imag).conjugate()
                yield line_of_print(line, at, frame.width / across - 8 - line.aside.real, notation)

    return [Group(_KEY, list(items(first))) for first in range(0, len(columns), across)]


def table_sheets(rows: Sequence[Row], table: Table, notation: Notation, page: Page) -> list[Group]:
    frame = page.frame
    length, across = (
        int((frame.height - 36 - HEAD) / table.row),
        int(frame.width / _NARROWEST_TABLE),
    )
    columns = [rows[start : start + length] for start in range(0, len(rows), length)]

    def items(first: int) -> Iterator[Item]:
        for number, column in enumerate(columns[first : first + across]):
            corner = frame.low + complex(4 + number * frame.width / across, 3)
            yield from table.items(column, notation, corner, frame.width / across - 8)

    return [Group("check", list(items(first))) for first in range(0, len(columns), across)]


def note_sheets(
    heading: Text, notes: Sequence[Text], notation: Notation, page: Page
) -> list[Group]:
    frame = page.frame
    width, length = min(frame.width - 8, _WIDEST_NOTE), int((frame.height - _TOP - _FOOT) / _LINE)
    lines = [
        line for note in notes for line in fonts.wrapped(notation.runs(note), fonts.BODY, width)
    ]

    def items(first: int) -> Iterator[Item]:
        title = notation.runs(heading)
        yield Words(frame.low + 4 + 6.5j, title, fonts.HEADING, nib("text"), bold=True)
        for number, line in enumerate(lines[first : first + length]):
            yield Words(
                frame.low + complex(4, _TOP + number * _LINE), line, fonts.BODY, nib("text")
            )

    return [Group("notes", list(items(first))) for first in range(0, len(lines), length)]
