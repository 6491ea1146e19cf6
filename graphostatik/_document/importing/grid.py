"""Finding the cells of a table, and the header among its rows."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from graphostatik._document.complaints import Complaint
from graphostatik._document.importing.columns import Column, column_for, is_unit, unit_spelled
from graphostatik._document.importing.numerals import split_numeral
from graphostatik._language.message import say
from graphostatik._model.problem import MOST_ITEMS

_SEPARATORS = "\t;,| "
_LATEST_HEADER = 200
_MOST_READ = 5 * MOST_ITEMS
"""Rows, of which some may be no data. Reading millions would exhaust the memory."""
_PLAIN = {2: ("x", "y"), 4: ("x", "y", "fx", "fy")}
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\x00\x1a"))


class Row(NamedTuple):
    line: int
    cells: list[str]


class Grid(NamedTuple):
    columns: list[Column]
    rows: list[Row]
    separator: str
    headed: bool


def grid_in(text: str) -> Grid | None:
    """None if the text has neither a header nor only plain columns of numbers."""
    text = text.translate(_INVISIBLE)
    for find in (_headed, _plain):
        for separator in _SEPARATORS:
            if grid := find(text, separator):
                return _within_limit(grid)
    return None


def _within_limit(grid: Grid) -> Grid:
    if len(grid.rows) >= _MOST_READ - 1:
        raise Complaint(
            "", say("the table has far more rows than the limit of {most}", most=MOST_ITEMS)
        )
    return grid


def _rows(text: str, separator: str) -> Iterator[Row]:
    lines = io.StringIO(text, newline=None)
    reader = csv.reader(
        map(_single_spaced, lines) if separator == " " else lines,
        delimiter=separator,
        skipinitialspace=separator != " ",
    )
    try:
        for cells in reader:
            if any(trimmed := [cell.strip() for cell in cells]):
                yield Row(reader.line_num, trimmed)
    except csv.Error:
        place = say("line {line}", line=reader.line_num)
        raise Complaint(place, say("a cell is too long, or its quotes are not closed")) from None


def _single_spaced(line: str) -> str:
    """A unit in brackets stays with its heading."""
    return re.sub(r" (?=[\[(]\D)", "", " ".join(line.split()))


def _headed(text: str, separator: str) -> Grid | None:
    rows = _rows(text, separator)
    for _, header in zip(range(_LATEST_HEADER), rows, strict=False):
        columns = [column_for(cell) for cell in header.cells]
        quantities = [column.quantity for column in columns]
        # Words of a title or a sentence are parted by spaces too.
        if {"x", "y"} <= set(quantities) and (separator != " " or all(quantities)):
            body = list(islice((row for row in rows if row.cells != header.cells), _MOST_READ))
            if body and _gives_units(body[0], columns):
                units = [*body.pop(0).cells, *[""] * len(columns)]
                columns = [
                    column._replace(unit=column.unit or unit_spelled(unit))
                    for column, unit in zip(columns, units, strict=False)
                ]
            columns = [_as_used(column, n, body) for n, column in enumerate(columns)]
            return Grid(columns, body, separator, True)
    return None


def _as_used(column: Column, index: int, body: list[Row]) -> Column:
    """A column headed “Force” or “P” may hold names."""
    cells = (cell for row in body for cell in row.cells[index : index + 1])
    named = column.quantity == "size" and not column.unit and not any(map(split_numeral, cells))
    return column._replace(quantity="name") if named else column


def _gives_units(row: Row, columns: list[Column]) -> bool:
    cells = (cell for cell, c in zip(row.cells, columns, strict=False) if c.quantity in ("x", "y"))
    return any(cell and (is_unit(cell) or cell.startswith("[")) for cell in cells)


def _plain(text: str, separator: str) -> Grid | None:
    """Two or four columns of numbers, perhaps after one of names."""
    rows = list(islice(_rows(text, separator), _MOST_READ))
    filled = sorted({n for row in rows for n, cell in enumerate(row.cells) if cell})
    if not rows or any(len(row.cells) <= filled[-1] for row in rows):
        return None
    rows = [Row(row.line, [row.cells[n] for n in filled]) for row in rows]
    named = not any(split_numeral(row.cells[0]) for row in rows)
    quantities = _PLAIN.get(len(filled) - named)
    if not quantities or not all(map(split_numeral, rows[0].cells[named:])):
        return None
    columns = [Column(key, key, "") for key in ("name",) * named + quantities]
    return Grid(columns, rows, separator, False)
