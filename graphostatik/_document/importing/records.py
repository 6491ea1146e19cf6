"""The rows of a table as numbers in one pair of units."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple, cast

from graphostatik._document.complaints import Complaint, unknown
from graphostatik._document.importing.columns import SIZES, unit_spelled
from graphostatik._document.importing.grid import Grid, Row
from graphostatik._document.importing.notes import listed
from graphostatik._document.importing.numerals import Numerals, split_numeral
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._language.totals import begins_like_a_total, names_a_total
from graphostatik._language.units import ForceUnit, LengthUnit, Units
from graphostatik._model.problem import MOST_ITEMS


class Record(NamedTuple):
    name: str
    values: dict[str, float]
    line: int


class Records:
    """In the `units` that the table names first; where it names none, in the `usual` ones."""

    def __init__(self, grid: Grid, usual: Units, notes: list[Text]) -> None:
        self._grid, self._notes, self._skipped = grid, notes, list[int]()
        self.columns = _chosen(grid)
        self._names = self._name_column()
        self._note_unused()
        rows = list(self._data_rows())
        if not rows:
            raise Complaint("", say("the table has no rows of numbers"))
        closing = not self.columns.keys() & {"fx", "size"}  # An outline may repeat its first point.
        if len(rows) > MOST_ITEMS + closing:
            cause = say(
                "{count} rows are more than the limit of {most}", count=len(rows), most=MOST_ITEMS
            )
            raise Complaint("", cause)
        cells = (row.cells[n] for row in rows for n in self.columns.values())
        self._numerals = Numerals(cells, grid.separator, notes)
        self._given = {key: self._unit_of(key, rows) for key in self.columns}
        length, force = (self._first_unit(*keys) for keys in (("x", "y"), ("fx", "fy", "size")))
        self.units = Units(
            cast(LengthUnit, length or usual.length), cast(ForceUnit, force or usual.force)
        )
        self.assumed = [self._target(k) for k, unit in self._given.items() if not unit]
        if self._sums_up(rows[-1], rows[:-1]):
            self._skipped.append(rows.pop().line)
        if self._skipped:
            lines = listed(sorted(self._skipped))
            notes.append(say("Skipped as text or totals: line {lines}.", lines=lines))
        self.rows = [self._record(row) for row in rows]

    def _name_column(self) -> int | None:
        columns = self._grid.columns
        named = [n for n, column in enumerate(columns) if column.quantity == "name"]
        named.sort(key=lambda n: columns[n].heading.lower() not in ("name", "bezeichnung"))
        return named[0] if named else None

    def _cells(self, column: int) -> Iterator[str]:
        return (row.cells[column] for row in self._grid.rows if column < len(row.cells))

    def _note_unused(self) -> None:
        used = {*self.columns.values(), self._names}
        unused = [
            column.heading[:30] or say("column {number}", number=n + 1)
            for n, column in enumerate(self._grid.columns)
            if n not in used and any(self._cells(n))
        ]
        if unused:
            self._notes.append(say("Columns not used: {columns}.", columns=listed(unused)))

    def _data_rows(self) -> Iterator[Row]:
        width = len(self._grid.columns)
        for line, given in self._grid.rows:
            cells = [*given, *[""] * (width - len(given))]
            if self._is_remark(cells):
                self._skipped.append(line)
            elif any(cells[width:]) or len(given) <= max(self.columns.values()):
                cause = say(
                    "the header has {width} cells, but this row {count}",
                    count=len(given),
                    width=width,
                )
                raise Complaint(say("line {line}", line=line), cause)
            else:
                if begins_like_a_total(first := next(filter(None, cells))):
                    sentence = say("⚠ “{name}” was taken as a row like the others, not as a total.")
                    self._notes.append(sentence.filled(name=first[:40]))
                yield Row(line, cells)

    def _is_remark(self, cells: list[str]) -> bool:
        first, *others = filter(None, cells)
        alone = not others and "\n" not in first and not split_numeral(first)
        wordy = alone and len(re.findall(r"[\t;,|]\s*[-−]?\d", first)) < len(self.columns) - 1
        total = names_a_total(first) or (self._has_no_place(cells) and begins_like_a_total(first))
        return wordy or total or (first[0] == "#" and first[1:2] == " ")

    def _has_no_place(self, cells: list[str]) -> bool:
        return not any(cells[self.columns[key]] for key in "xy")

    def _sums_up(self, last: Row, above: list[Row]) -> bool:
        """Whatever it is called, a row without a place that holds the sums is one of totals."""
        if len(above) < 2 or not self._has_no_place(last.cells):
            return False
        keys = [
            k for k in ("fx", "fy", "size") if k in self.columns and last.cells[self.columns[k]]
        ]
        columns = ([self._value(row, key) for row in (*above, last)] for key in keys)
        return bool(keys) and all(
            math.isclose(sum(values), total, abs_tol=0.005 * sum(map(abs, values)))
            for *values, total in columns
        )

    def _unit_of(self, key: str, rows: list[Row]) -> str:
        """That of the heading, or else that of the first number."""
        column = self._grid.columns[self.columns[key]]
        unit = column.unit or self._first_written(key, rows)
        if unit and unit not in SIZES[key]:
            place = say("column “{heading}”", heading=column.heading[:40])
            raise Complaint(place, unknown(say("unit"), unit, SIZES[key]))
        return unit

    def _first_written(self, key: str, rows: list[Row]) -> str:
        numerals = filter(None, (split_numeral(row.cells[self.columns[key]]) for row in rows))
        written = [unit_spelled(n[3]) for n in numerals if n[3] or n[1].strip("0.,")]
        if not (written and written[0] and written[0] in SIZES[key]):
            return ""
        if not all(written):
            heading = self._grid.columns[self.columns[key]].heading[:40]
            sentence = say("Bare numbers under “{heading}” were read in {unit}, like the first.")
            self._notes.append(sentence.filled(heading=heading, unit=written[0]))
        return written[0]

    def _first_unit(self, *keys: str) -> str:
        return next(filter(None, map(self._given.get, keys)), "")

    def _target(self, key: str) -> str:
        others = {"angle": "°", "bulge": ""}
        return self.units.length if key in ("x", "y") else others.get(key, self.units.force)

    def _record(self, row: Row) -> Record:
        name = "" if self._names is None else " ".join(row.cells[self._names].split())
        return Record(name[:100], {key: self._value(row, key) for key in self.columns}, row.line)

    def _value(self, row: Row, key: str) -> float:
        cell, heading = row.cells[self.columns[key]], self._grid.columns[self.columns[key]].heading
        place = say("line {line}, column “{heading}”", line=row.line, heading=heading[:40])
        if not cell and key in ("fx", "fy", "bulge"):
            if key != "bulge":
                self._notes.append(say("An empty cell was read as 0: {place}.", place=place))
            return 0.0
        if not cell:
            raise Complaint(place, say("the cell is empty"))
        value, written = self._numerals.read(cell, place)
        target, sizes = self._target(key), SIZES[key]
        unit = unit_spelled(written) or self._given[key] or target
        if unit not in sizes:
            raise Complaint(place, say("“{cell}” is not a number", cell=cell[:40]))
        return value if unit == target else tidy(value * sizes[unit] / sizes[target])


def _chosen(grid: Grid) -> dict[str, int]:
    """Which column gives each quantity that is needed."""
    found = [column.quantity for column in grid.columns]
    pairs = [pair for pair in (("fx", "fy"), ("size", "angle")) if any(k in found for k in pair)]
    whole = [pair for pair in pairs if all(key in found for key in pair)]
    if pairs and not whole:
        absent = next(key for key in pairs[0] if key not in found)
        raise Complaint("", say("the column “{heading}” is missing", heading=absent))
    if not pairs and any(column.unit in SIZES["fx"] for column in grid.columns):
        raise Complaint("", say("forces need the columns fx and fy, or size and angle"))
    keys = ("x", "y", *(whole[0] if whole else ("bulge",) * ("bulge" in found)))
    if twice := next((key for key in keys if found.count(key) > 1), None):
        raise Complaint("", say("two columns give “{heading}”", heading=twice))
    return {key: found.index(key) for key in keys}
