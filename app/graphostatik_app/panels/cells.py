"""A spreadsheet's cells, pasted into a table of inputs as if each were typed."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from graphostatik._language.errors import GraphostatikError, worded
from graphostatik._language.message import say
from graphostatik._language.notation import Notation
from graphostatik._model.problem import Item, Problem
from graphostatik._topics.controls import Field, Table
from graphostatik_app.panels import values

_MOST_ROWS = 500


def with_cells(
    problem: Problem,
    table: Table,
    items: Sequence[Item],
    column: int,
    text: str,
    notation: Notation,
) -> Problem:
    """Over these inputs from a column on, and then into new ones. Whole rows begin at the left."""
    rows = [line.split("\t") for line in text.splitlines() if line.strip()]
    width = max(map(len, rows))
    fields = table.columns[0 if width == len(table.columns) else column :]
    if width > len(fields):
        raise GraphostatikError(say("The pasted cells run past the table's last column."))
    if len(rows) > _MOST_ROWS:
        raise GraphostatikError(say("Paste at most {most} rows at a time.", most=_MOST_ROWS))
    first = int(len(rows) > 1 and _is_header(rows[0], fields, notation))
    for number, (cells, item) in enumerate(zip_longest(rows[first:], items), first + 1):
        if cells is None:
            break
        try:
            filled = _filled(item or _new(problem, table), fields, cells, notation)
            problem = table.put(problem, table.field, filled)
        except GraphostatikError as error:
            cause = worded(error, notation)
            sentence = say("Pasted row {row}: {cause}", row=number, cause=cause)
            raise GraphostatikError(sentence) from None
    return problem


def _is_header(cells: list[str], fields: Sequence[Field], notation: Notation) -> bool:
    pairs = ((c, f) for c, f in zip(cells, fields, strict=False) if f.dimension and c.strip())
    numbers = [_is_number(cell, field, notation) for cell, field in pairs]
    return bool(numbers) and not any(numbers) and not any(c.strip()[:1].isdigit() for c in cells)


def _is_number(cell: str, field: Field, notation: Notation) -> bool:
    try:
        values.parsed(field, cell, notation)
    except GraphostatikError:
        return False
    return True


def _new(problem: Problem, table: Table) -> Item:
    if table.new is None:
        raise GraphostatikError(say("This table takes no further rows."))
    return table.new(problem)


def _filled(item: Item, fields: Sequence[Field], cells: list[str], notation: Notation) -> Item:
    for field, cell in zip(fields, map(str.strip, cells), strict=False):
        if cell and not field.fixed:
            read = _option if field.options else values.parsed
            item = field.put(item, read(field, cell, notation))
    return item


def _option(field: Field, cell: str, notation: Notation) -> Any:
    names = [notation.plain(name) for _, name in field.options]
    for spelt in (str, str.casefold):  # A joint “a” may stand beside a joint “A”.
        if spelt(cell) in (known := list(map(spelt, names))):
            return field.options[known.index(spelt(cell))][0]
    sentence = say("“{cell}” is not in the list of the column “{title}”.")
    raise GraphostatikError(sentence.filled(cell=cell[:40], title=field.title))
