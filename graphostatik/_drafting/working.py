"""The working of a check, printed as a figure of its own."""

from typing import Any

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Figure, Label, Scale, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._language.message import say
from graphostatik._language.units import NUMBER
from graphostatik._model.problem import Problem

_PRINT = Scale("print", say("Working"), NUMBER)
FIGURE = Figure("working", say("Working"), _PRINT, _PRINT)
WIDTH, _INDENT, _LINE, _GAP = 156.0, 6.0, 4.4, 2.2


def _draw(board: Board, _problem: Problem) -> None:
    y = 0.0
    for number, lines in enumerate(board.handed_over.get("working", ())):
        board.step(lines[0])
        for row, text in enumerate(lines):
            mark = Pencil(board, FIGURE).mark(
                f"working:{number}:{row}", "text" if row else "remark", Shape.TEXT, (0j,)
            )
            mark.label, mark.aside, mark.vector = (
                Label(text),
                complex(_INDENT * bool(row), y),
                WIDTH - _INDENT * bool(row),
            )
            y -= _LINE
        y -= _GAP


WORKING: Construction[Any, None] = Construction("working", say("Working"), _draw, by_hand=False)
