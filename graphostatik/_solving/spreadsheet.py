"""Tables in the clipboard formats that spreadsheets read."""

import re
from collections.abc import Sequence
from html import escape
from math import isnan, nan

from graphostatik._computing.computation import Ledger
from graphostatik._language.message import Text
from graphostatik._language.notation import Notation
from graphostatik._solving.rows import COLUMNS, Row, cells_of, heading_of, with_unit

Cell = str | float
"""Words, or a number in the unit shown; NaN leaves the cell empty."""
Grid = list[list[Cell]]
"""Its first row holds the headings."""

_FORMULA = re.compile(r"\s*[-+=@]")
_TAKEN_FOR_A_VALUE = re.compile(r"\s*[-+=@'\"(.,\d]|(?i:true|false|wahr|falsch)$")
_AS_TEXT = ' sdnum="1033;0;@" style="mso-number-format:&quot;\\@&quot;"'


def grid_of_results(rows: Sequence[Row], notation: Notation) -> Grid:
    def line(row: Row) -> list[Cell]:
        factor, shown = notation.factor(row.computed.dimension), cells_of(row, notation)
        values = zip((row.drawn, row.computed.value), shown, strict=False)
        return [notation.plain(heading_of(row, notation)), *(cell(*v, factor) for v in values)]

    def cell(value: Cell | None, words: Text, factor: float) -> Cell:
        if value is None:
            return nan
        return notation.plain(words) if isinstance(value, str) else value * factor

    return [["", *map(notation.plain, COLUMNS[:2])], *map(line, rows)]


def headings_of(ledger: Ledger, notation: Notation) -> list[str]:
    return [notation.plain(with_unit(*column, notation), "") for column in ledger.columns]


def grid_of_ledger(ledger: Ledger, notation: Notation) -> Grid:
    factors = [notation.factor(kind) for _, kind in ledger.columns]
    grid: Grid = [["", *headings_of(ledger, notation)]]
    for name, values in ledger.rows:
        grid.append([notation.plain(name), *(v * f for v, f in zip(values, factors, strict=True))])
    return grid


def _written(number: float, point: str) -> str:
    return "" if isnan(number) else f"{number + 0.0:.12g}".replace(".", point)


def as_text(grid: Grid, point: str) -> str:
    """An apostrophe keeps a name from being read as a formula, a number or a date."""

    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            return "'" * bool(_TAKEN_FOR_A_VALUE.match(cell)) + cell
        return _written(cell, point)

    return "".join("\t".join(map(written, line)) + "\n" for line in grid)


def as_html(grid: Grid, point: str) -> str:
    """Names are marked as text for Excel and LibreOffice."""

    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            shown = "'" * bool(_FORMULA.match(cell)) + cell
            return f"<td{_AS_TEXT}>{escape(shown)}</td>"
        return f"<td>{_written(cell, point)}</td>"

    lines = ["".join(f"<th>{escape(str(title))}</th>" for title in grid[0])]
    lines += ("".join(map(written, line)) for line in grid[1:])
    rows = "".join(f"<tr>{line}</tr>" for line in lines)
    return f'<meta charset="utf-8"><table>{rows}</table>'


def as_meant(cell: str) -> str:
    """Without the apostrophe that has kept it a text."""
    return cell[1:] if cell[:1] == "'" and _TAKEN_FOR_A_VALUE.match(cell[1:]) else cell
