"""Changing what the user has drawn: its handles and fields, and what goes when a parent goes."""

from collections.abc import Callable, Iterator
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.sketching import TITLES, key_of
from graphostatik._editing.inputs import exists
from graphostatik._language.message import say
from graphostatik._model.items import address, item_at, with_item, with_problem
from graphostatik._model.problem import Document, Drawn, Problem
from graphostatik._solving.solution import solve_problem
from graphostatik._topics.controls import Field, Grip, Handle, Table, tidy_pair
from graphostatik._topics.field_makers import NAME

TEXT = Field(say("text"), lambda item: item.text, lambda item, text: replace(item, text=text))
SKETCH_TABLE = Table(
    "sketch",
    say("Drawn"),
    (
        NAME,
        Field(
            say("kind"),
            lambda item: item.op,
            lambda item, _: item,
            options=tuple(TITLES.items()),
            fixed=True,
        ),
    ),
    None,
)


def fields_of(item: Drawn) -> list[Field]:
    return [TEXT] if item.op == "text" else []


def sketch_handles(board: Board) -> Iterator[Handle]:
    """One for each point that is free, or free to slide on a line."""
    hint = say("Drag the point: all that was drawn from it follows.")
    for item in board.problem.sketch:
        for index, ref in enumerate(item.of):
            if ref.at and not (ref.other or ref.plumb) and (mark := board.marks.get(key_of(item))):
                alone = item.op in ("point", "text")
                is_an_end = alone or item.op in ("line", "measure", "dimension")
                at = (
                    mark.points[index]
                    if is_an_end and index < len(mark.points)
                    else complex(*ref.at)
                )
                grip = Grip.START if alone else Grip.END
                yield Handle(
                    mark.key, grip, at, _mover(item, index), hint, at=None if alone else at
                )


def _mover(item: Drawn, index: int) -> Callable[[Any, complex], Any]:
    def move(problem: Problem, to: complex) -> Problem:
        now = item_at(problem, address("sketch", item))  # Its other end may have moved.
        refs = list(now.of)
        refs[index] = replace(refs[index], at=tidy_pair(to))
        return with_item(problem, "sketch", replace(now, of=tuple(refs)))

    return move


def marks_gone(document: Document, problem: Problem, before: Board) -> set[str]:
    """Those that a deletion has taken, if anything of the user's can hang on them."""
    if not (problem.sketch or problem.layout.labels):
        return set()
    after = solve_problem(with_problem(document, problem), problem.id)
    # While the problem has no solution its marks are only absent, and may come back.
    return {
        key
        for key, mark in before.marks.items()
        if key not in after.board.marks
        and (not after.error or (mark.owner and not exists(problem, mark.owner)))
    }
