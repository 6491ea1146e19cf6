"""A problem alone, with room for its construction and blanks for its answers."""

from collections.abc import Iterator

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.box import Box
from graphostatik._language.message import Text, say
from graphostatik._language.notation import Notation
from graphostatik._model.problem import Exercise, Problem
from graphostatik._plate import fonts
from graphostatik._plate.display import Item, Sheet, Stroke, Words, nib
from graphostatik._plate.given_sheets import given_sheets, lines_by_sheet, parted
from graphostatik._plate.headed import HeadedPage, for_paper, with_heading
from graphostatik._plate.pages import page_of
from graphostatik._plate.plate import compose_on
from graphostatik._plate.table import BLANKS
from graphostatik._solving.rows import Row
from graphostatik._solving.solution import Solved

_NEEDED = ("guides", "dimensions", "labels", "values", "results", "check")
"""Layers that a student cannot do without, even if the plate hides them."""
_NAME_LINE = 95.0


def as_exercise(problem: Problem) -> Problem:
    hide = tuple(key for key in problem.hide if key not in _NEEDED)
    return replace(for_paper(problem), exercise=Exercise(), attempt=None, sketch=(), hide=hide)


def asked_rows(solved: Solved) -> list[Row]:
    return [row for row in solved.asked if row.key not in solved.problem.hide]


def variant_name(number: int, seed: int = 1) -> Text:
    """With a seed that was chosen, so that the sheet can be told to belong to its key."""
    name = say("Variant {n}", n=number)
    return name if seed == 1 else say("{variant}, seed {seed}", variant=name, seed=seed)


def worksheet_sheets(solved: Solved, variant: int | None = None, seed: int = 1) -> list[Sheet]:
    """Of a problem that was solved `as_exercise`."""
    page = HeadedPage(*page_of(solved))
    title = say("Worksheet") if variant is None else variant_name(variant, seed)
    heading = list(_heading(title, solved.notation, page.band))
    task = _without_answers(solved)
    notes, further = parted(task, page)
    filled = lines_by_sheet(further, solved.notation, page)
    plate = compose_on(replace(task, notes=notes), page, BLANKS, len(filled))
    givens = given_sheets(filled, solved, page, len(plate.sheets))
    return [with_heading(sheet, heading) for sheet in (*plate.sheets, *givens)]


def _without_answers(solved: Solved) -> Solved:
    """The solver's notes give results away, and so does the reason why there are none."""
    problem, topic = solved.problem, solved.topic
    if solved.error:
        inputs = Board(problem, solved.board.gauge)
        topic.draw_inputs(inputs, problem)
        return replace(solved, board=inputs, rows=[], notes=[], error=None)
    notes = [*topic.givens(problem), *solved.board.notes, *topic.measures(problem)]
    return replace(solved, rows=asked_rows(solved), notes=notes)


def _heading(title: Text, notation: Notation, band: Box) -> Iterator[Item]:
    y, text = band.y1 - 2, nib("text")
    start = complex(band.x1 - _NAME_LINE, y)
    yield Words(complex(band.x0, y), notation.runs(title), fonts.HEADING, text, bold=True)
    yield Words(start - 2, notation.runs(say("Name:")), fonts.HEADING, text, align=1)
    yield Stroke((start + 0.5j, start + _NAME_LINE + 0.5j), nib("hairline"))
