"""A table of inputs as a spreadsheet's cells, which are pasted back as if each were typed."""

import math
import re
from collections.abc import Sequence
from itertools import chain, repeat
from typing import Any, NamedTuple

from graphostatik._language.catalogue import decimal_sign
from graphostatik._language.entry import THOUSANDS_TICK
from graphostatik._language.errors import GraphostatikError, worded
from graphostatik._language.message import say, symbol
from graphostatik._language.notation import Notation, plain
from graphostatik._language.totals import begins_like_a_total
from graphostatik._language.units import ANGLE, LENGTH, NUMBER
from graphostatik._model.items import item_at
from graphostatik._model.problem import Item, Problem
from graphostatik._solving.rows import with_unit
from graphostatik._solving.spreadsheet import Cell, Grid, as_meant
from graphostatik._topics.controls import Field, Table
from graphostatik._topics.field_makers import DIRECTION, NAME, SIZE
from graphostatik_app.panels import values

_MOST_ROWS = 500
_COPIED = 1e-11
"""The share by which a number may change when it is copied to twelve digits."""
_HEADING = re.compile(r"(.*?)(?:\s*[(\[](.+)[)\]])?")
_GROUPED = re.compile(r"[-−+]?[1-9]\d{0,2}([.,])\d{3}(?!\d)")
_UNIT = re.compile(r"""['′’"″”a-df-z]""", re.I)
_MIXED = re.compile(r"[-−]?\d+[- ]\d+/\d+")
_BRACKETED = re.compile(r"^\(([\d.,][\d.,\s]*(?:[eE][-+]?\d+)?(?:\s*[^\W\d_]+)?)\)$")
"""Accountants write a negative number so."""
_BROKEN = re.compile(r'(?<![^\t\n])"((?:[^"\t\n]|"")*\n(?:[^"\t]|"")*)"(?![^\t\r\n])')
"""A cell with a line break, which a spreadsheet puts in quotes."""
_FOREIGN_HEADER = say("Copy the cells without their header, or give it the titles of this table.")
_Wanted = list[tuple[Field, Any]]


def grid_of(table: Table, items: Sequence[Item], notation: Notation) -> Grid:
    def heading(field: Field) -> Cell:
        title = (
            with_unit(field.title, field.dimension, notation) if field.dimension else field.title
        )
        return notation.plain(title)

    def cell(field: Field, item: Item) -> Cell:
        if field.dimension is None or (value := field.get(item)) is None:
            return values.shown(field, item, notation)
        return float(value * notation.factor(field.dimension))

    rows = ([cell(field, item) for field in table.columns] for item in items)
    return [list(map(heading, table.columns)), *rows]


class _Column(NamedTuple):
    field: Field
    unit: str = ""
    """As the header gives it."""


class Cells:
    def __init__(self, text: str, table: Table, notation: Notation) -> None:
        self._table, self._notation = table, notation
        text = _BROKEN.sub(lambda cell: " ".join(cell[1].replace('""', '"').split()), text)
        lines = text.rstrip("\r\n").splitlines() or [""]
        self._rows = [[as_meant(cell.strip()) for cell in line.split("\t")] for line in lines]
        self.header = self._columns_named(self._rows[0]) if len(lines) > 1 else []
        """The table's columns, if the first row names them."""
        self.totals: list[int] = []
        """The numbers of the rows that were passed over."""

    @property
    def need_no_cursor(self) -> bool:
        """They have a header, are whole rows, or begin with names."""
        width, columns = max(map(len, self._rows)), self._table.columns
        are_named = columns[0] is NAME and all(row[0][:1].isalpha() for row in self._rows)
        return bool(self.header) or (width > 1 and (width == len(columns) or are_named))

    def _columns_named(self, cells: list[str]) -> list[_Column]:
        fields, columns = self._table.columns, []
        titles = [self._notation.plain(field.title) for field in fields]
        for heading in map(_HEADING.fullmatch, cells):
            if heading is None or (index := _index_of(heading[1], titles)) is None:
                return []
            columns.append(_Column(fields[index], heading[2] or ""))
        return columns

    def _columns_from(self, first: int) -> list[_Column]:
        """Whole rows begin at the left."""
        width, fields = max(map(len, self._rows)), self._table.columns
        columns = self.header or list(map(_Column, fields[first * (width != len(fields)) :]))
        if width > len(columns):
            raise GraphostatikError(say("The pasted cells run past the table's last column."))
        return columns

    def laid_over(self, problem: Problem, places: Sequence[str], column: int) -> Problem:
        """Over these inputs from a column on, and then into new ones."""
        columns, skipped = self._columns_from(column), int(bool(self.header))
        if len(rows := self._rows[skipped:]) > _MOST_ROWS:
            raise GraphostatikError(say("Paste at most {most} rows at a time.", most=_MOST_ROWS))
        width, taken, totals = max(map(len, self._rows)), list[list[str]](), []
        for n, cells in enumerate(rows):
            given = [(c, cell) for c, cell in zip(columns, cells, strict=False) if cell]
            if not given:
                continue
            if taken and self._is_total(columns[:width], taken, cells):
                totals.append(n + 1 + skipped)
                continue
            taken.append(cells)
            try:
                if n >= len(places):
                    _check_filled(columns[:width], cells)
                problem = self._with_row(problem, places[n : n + 1], given)
            except GraphostatikError as error:
                if n + skipped == 0 and len(rows) > 1 and _is_wordy(given):
                    raise GraphostatikError(_FOREIGN_HEADER) from None
                cause = worded(error, self._notation)
                sentence = say("Pasted row {row}: {cause}", row=n + 1 + skipped, cause=cause)
                raise GraphostatikError(sentence) from None
        self.totals = totals
        return problem

    def _is_total(self, columns: list[_Column], above: list[list[str]], cells: list[str]) -> bool:
        """It is called so, and either lacks its first number or holds a sum of sizes."""
        if not begins_like_a_total(next(filter(None, cells))):
            return False
        numeric = [n for n, column in enumerate(columns[: len(cells)]) if column.field.dimension]
        if numeric and not cells[numeric[0]]:
            return True
        return len(above) > 1 and any(
            self._sums_up(columns[n], [row[n] for row in (*above, cells) if any(row[n : n + 1])])
            for n in numeric
            if cells[n] and columns[n].field.dimension not in (LENGTH, ANGLE, NUMBER)
        )

    def _sums_up(self, column: _Column, cells: list[str]) -> bool:
        try:
            *terms, total = (self._value(column, cell) for cell in cells)
        except GraphostatikError:
            return False
        return bool(total) and math.isclose(sum(terms), total, rel_tol=0.01)

    def _with_row(
        self, problem: Problem, place: Sequence[str], given: list[tuple[_Column, str]]
    ) -> Problem:
        table, old = self._table, item_at(problem, place[0]) if place else None
        item = old or (table.new and table.new(problem))
        kinds = ((c, cell) for c, cell in given if c.field.fixed and c.field.options)
        if not item or not (old or all(self._is_shown(*kind, item) for kind in kinds)):
            raise GraphostatikError(say("Further rows of this table are drawn on the plate."))
        wanted = [(c.field, self._meant(c, cell, old)) for c, cell in given if not c.field.fixed]
        if (filled := _filled(item, _with_sizes_positive(wanted))) == old:
            return problem
        changed: Problem = table.put(problem, table.field, filled)
        return changed

    def _meant(self, column: _Column, cell: str, old: Item | None) -> Any:
        """A value that is as shown or as copied is left alone, with its further digits and link."""
        held = column.field.get(old) if old else None
        if old and self._is_shown(column, cell, old):
            return held
        value = self._value(column, cell)
        is_copy = column.field.dimension and held and math.isclose(value, held, rel_tol=_COPIED)
        return held if is_copy else value

    def _is_shown(self, column: _Column, cell: str, item: Item) -> bool:
        field, notation = column.field, self._notation
        own = notation.unit(field.dimension).symbol if field.dimension else ""
        shown = values.shown(field, item, notation).replace("−", "-")
        return column.unit in ("", own) and cell.replace("−", "-") == shown

    def _value(self, column: _Column, cell: str) -> Any:
        field, notation = column.field, self._notation
        if field.options:
            names = [notation.plain(name) for _, name in field.options]
            if (index := _index_of(cell, names)) is None:
                index = _index_of(notation.plain(symbol(cell)), names)
            if index is None:
                raise values.not_listed(field, cell)
            return field.options[index][0]
        cell = _BRACKETED.sub(r"-\1", THOUSANDS_TICK.sub("", cell)) if field.dimension else cell
        if field.dimension and (grouped := _GROUPED.match(cell)) and grouped[1] != decimal_sign():
            sentence = say("“{cell}” may have a thousands separator: copy it without one.")
            raise GraphostatikError(sentence.filled(cell=cell[:40]))
        ends_bare = cell[-1].isdigit() or cell[-1] in ".)"
        if field.dimension and column.unit and ends_bare and not _UNIT.search(cell):
            # The unit tells a mixed fraction from a difference, so it must follow that directly.
            cell = f"{cell} {column.unit}" if _MIXED.fullmatch(cell) else f"({cell}) {column.unit}"
        return values.parsed(field, cell, notation)


def _check_filled(columns: list[_Column], cells: list[str]) -> None:
    """A new input would otherwise get a place that nobody has chosen."""
    lengths = [column for column in columns if column.field.dimension == LENGTH]
    place = lengths[:1] + [column for column in lengths if plain(column.field.title) == "y"]
    for column, cell in zip(columns, chain(cells, repeat("")), strict=False):
        if (column.field.needed or column in place) and not cell:
            raise GraphostatikError(say("The cell “{title}” is empty.", title=column.field.title))


def _is_wordy(given: list[tuple[_Column, str]]) -> bool:
    """Several cells, with words wherever numbers belong."""
    numbers = [cell for column, cell in given if column.field.dimension]
    return len(given) > 1 and bool(numbers) and all(cell[0].isalpha() for cell in numbers)


def _index_of(word: str, names: list[str]) -> int | None:
    """Case counts first, since a joint “a” may stand beside a joint “A”."""
    folded = [name.casefold() for name in names]
    if word in names:
        return names.index(word)
    return folded.index(word.casefold()) if word.casefold() in folded else None


def _with_sizes_positive(wanted: _Wanted) -> _Wanted:
    """A negative size turns its angle round, and a size of nothing has none."""
    sizes = [n for n, (field, _) in enumerate(wanted) if field.title == SIZE]
    angles = [n for n, (field, _) in enumerate(wanted) if field.title == DIRECTION]
    if not (sizes and angles) or wanted[sizes[0]][1] > 0:
        return wanted
    (size, length), (angle, degrees) = wanted[sizes[0]], wanted[angles[0]]
    others = [pair for n, pair in enumerate(wanted) if n not in (sizes[0], angles[0])]
    return [*others, (size, -length), *[(angle, degrees + 180)] * bool(length)]


def _filled(item: Item, wanted: _Wanted) -> Item:
    """A value may draw another along, as a line load's start does its end: that is put back."""
    taken = []
    for field, value in wanted:
        item = item if field.get(item) == value else field.put(item, value)
        taken.append(field.get(item))
    for (field, value), then in zip(wanted, taken, strict=True):
        item = item if field.get(item) == then else field.put(item, value)
    return item
