"""The answers to a set of worksheets: a small table for each, in columns."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from graphostatik._geometry.box import Box
from graphostatik._language.message import Text, say
from graphostatik._language.notation import Notation
from graphostatik._language.units import Dimension
from graphostatik._plate import fonts
from graphostatik._plate.display import Group, Item, Sheet, Stroke, Words, nib
from graphostatik._plate.pages import Page
from graphostatik._plate.worksheet import asked_rows, variant_name
from graphostatik._solving.solution import Solved

_ROW, _HEAD, _GAP, _GUTTER, _TOP = 4.8, 10.0, 5.0, 12.0, 12.0
_TEXT = nib("text")


class Answer(NamedTuple):
    key: str
    name: Text
    value: float
    dimension: Dimension


class Answers(NamedTuple):
    """All that the key needs of one worksheet, so that its drawing can be let go."""

    variant: int
    problem: str
    title: Text
    notation: Notation
    values: Sequence[Answer]


def answers_of(solved: Solved, variant: int) -> Answers:
    computed = (row.computed for row in asked_rows(solved))
    values = [Answer(c.key, c.name, float(c.value), c.dimension) for c in computed]
    return Answers(variant, solved.problem.id, solved.title, solved.notation, values)


def key_sheets(tables: Sequence[Answers], seed: int, page: Page) -> Iterator[Sheet]:
    frame, notation = page.frame.grown(-5), tables[0].notation
    columns = list(_columns(tables, frame.height - _TOP))
    width, title = (frame.width - _GUTTER) / 2, say("Answer key")
    for first in range(0, len(columns), 2):
        remark = say(
            "Seed {seed}; sheet {n} of {all}",
            seed=seed,
            n=first // 2 + 1,
            all=(len(columns) + 1) // 2,
        )
        items: list[Item] = [
            Words(frame.low + 4j, notation.runs(title), 5.0, _TEXT, bold=True),
            Words(frame.low + frame.width + 4j, notation.runs(remark), fonts.BODY, _TEXT, align=1),
        ]
        for number, column in enumerate(columns[first : first + 2]):
            at = frame.low + complex(number * (width + _GUTTER), _TOP)
            for table in column:
                items += _table_items(table, Box.at(at, width, 0))
                at += 1j * _height(table)
        yield Sheet(*page.size, notation.plain(title), [Group("key", items)])


def _height(table: Answers) -> float:
    return _HEAD + len(table.values) * _ROW + _GAP


def _columns(tables: Sequence[Answers], height: float) -> Iterator[list[Answers]]:
    """A table is parted only if it is longer than a whole column."""
    most = int((height - _HEAD - _GAP) / _ROW)
    column: list[Answers] = []
    for table in tables:
        for start in range(0, len(table.values) or 1, most):
            part = table._replace(values=table.values[start : start + most])
            if column and sum(map(_height, (*column, part))) > height:
                yield column
                column = []
            column.append(part)
    yield column


def _table_items(table: Answers, box: Box) -> Iterator[Item]:
    notation, runs, at = table.notation, table.notation.runs, box.low + 1j * _HEAD
    yield Words(at - 5.8j, runs(variant_name(table.variant)), fonts.HEADING, _TEXT, bold=True)
    title = fonts.elided(runs(table.title), fonts.SMALL, box.width)
    yield Words(at - 1.8j, title, fonts.SMALL, nib("remark"))
    yield Stroke((at, at + box.width), nib("rule"))
    for _, name, value, dimension in table.values:
        at += 1j * _ROW
        edge, number = at + box.width - 14, runs(notation.number(value, dimension, trim=False))
        room = box.width - 16 - fonts.width(number, fonts.BODY)
        yield Words(at, fonts.elided(runs(name), fonts.BODY, room), fonts.BODY, _TEXT)
        yield Words(edge, number, fonts.BODY, _TEXT, align=1)
        yield Words(edge + 1.5, runs(notation.unit(dimension).symbol), fonts.BODY, _TEXT)
