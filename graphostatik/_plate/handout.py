"""The steps of a construction with their captions, as pages or as slides."""

from collections.abc import Iterator
from copy import copy

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.working import WORKING
from graphostatik._geometry.box import Box
from graphostatik._language.message import say
from graphostatik._plate import fonts
from graphostatik._plate.display import Item, Sheet, Stroke, Words, nib
from graphostatik._plate.headed import HeadedPage, with_heading
from graphostatik._plate.overflow import working_spills
from graphostatik._plate.pages import page_of
from graphostatik._plate.plate import compose, compose_on
from graphostatik._plate.stages import sheet_at, stages_of
from graphostatik._solving.solution import Solved

_LEADING = 1.2
_SLIDE = 9 / 16
_SLIDE_TYPE = 1 / 52
"""As a share of the slide's width."""


def page_count(solved: Solved) -> int:
    return len(_paged_stages(solved))


def _paged_stages(solved: Solved) -> list[range]:
    """A working that has sheets of its own needs no page for each of its lines."""
    board, stages = solved.board, stages_of(solved.board.steps)
    if not working_spills(board, HeadedPage(*page_of(solved))):
        return stages
    return [s for s in stages if board.steps[s.start].construction != WORKING.key]


def handout_sheets(solved: Solved, style: str) -> Iterator[Sheet]:
    """The rest of a long check table, and a long working, follow the last step."""
    page = HeadedPage(*page_of(solved))
    plate = compose_on(_with_names(solved), page)
    for stage in _paged_stages(solved):
        caption = _caption(solved, stage, page.band, fonts.HEADING)
        yield with_heading(sheet_at(plate, stage, style), list(caption))
    yield from plate.sheets[1:]


def slide_sheets(solved: Solved, style: str) -> Iterator[Sheet]:
    """The caption fills the slide up to 16 : 9."""
    plate = compose(_with_names(solved))
    width, height = plate.arrangement.page.size
    inset, bottom = width / 60, width * _SLIDE
    band = Box(inset, height + 1.5, width - inset, bottom - 1)
    rule = Stroke((complex(band.x0, height + 1), complex(band.x1, height + 1)), nib("leader"))
    for stage in stages_of(solved.board.steps):
        sheet = replace(sheet_at(plate, stage, style), height=bottom)
        yield with_heading(sheet, [rule, *_caption(solved, stage, band, width * _SLIDE_TYPE)])


def _with_names(solved: Solved) -> Solved:
    """An input or a trial line may lose its name to a result, but earlier steps speak of it."""
    given, board = Board(solved.problem, solved.board.gauge), copy(solved.board)
    solved.topic.draw_inputs(given, solved.problem)
    names = {key: mark.label for key, mark in given.marks.items()}
    names |= {key: replace(label, rank=1) for key, (_, label) in board.retired.items()}
    board.marks = {
        key: replace(mark, label=names[key]) if mark.label is None and key in names else mark
        for key, mark in board.marks.items()
    }
    return replace(solved, board=board)


def _caption(solved: Solved, stage: range, band: Box, largest: float) -> Iterator[Item]:
    """The counter, and beside it the sentence, in the largest type at which it fits."""
    runs, steps = solved.notation.runs, solved.board.steps
    counter = say("Step {n} of {all}", n=stage.stop, all=len(steps))
    if len(stage) > 1:
        counter = say(
            "Steps {first} to {last} of {all}",
            first=stage.start + 1,
            last=stage.stop,
            all=len(steps),
        )
    middle = complex(band.x0, band.centre.imag + 0.3 * largest)
    head = Words(middle, runs(counter), largest, nib("text"), bold=True)
    yield head
    left = head.box.x1 + 1.5 * largest
    for size in (largest, 0.8 * largest, 0.62 * largest):
        lines = fonts.wrapped(runs(steps[stage[-1]].sentence), size, band.x1 - left)
        most = int(band.height / (_LEADING * size))
        if len(lines) <= most:
            break
    if len(lines) > most:
        last = fonts.elided(lines[most - 1] + runs(" …"), size, band.x1 - left)
        lines = (*lines[: most - 1], last)
    top = band.centre.imag + (0.3 - _LEADING * (len(lines) - 1) / 2) * size
    for number, line in enumerate(lines):
        yield Words(complex(left, top + number * _LEADING * size), line, size, nib("text"))
