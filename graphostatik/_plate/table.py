"""The tables on a plate: the check table, and the blanks of a worksheet."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from graphostatik._language.message import Text, say
from graphostatik._language.notation import Notation, Runs
from graphostatik._language.units import Dimension
from graphostatik._plate import fonts
from graphostatik._plate.display import Item, Stroke, Words, nib
from graphostatik._solving.rows import (
    COLUMNS,
    Row,
    cells_of,
    columns_of,
    heading_of,
    is_computed_alone,
    with_unit,
)

ROW = 4.5
_BLANK_ROW = 7.5
"""High enough for handwriting."""
HEAD = 7.0
_TYPE = 2.6
_RIGHT_EDGES = (0.565, 0.83, 1.0)
_TEXT, _REMARK, _RULE = nib("text"), nib("remark"), nib("rule")


class Table(NamedTuple):
    row: float
    items: Callable[[Sequence[Row], Notation, complex, float], Iterator[Item]]
    continued: Text

    def height(self, rows: int) -> float:
        return HEAD + rows * self.row + 1.5


def table_items(
    rows: Sequence[Row], notation: Notation, corner: complex, width: float
) -> Iterator[Item]:
    edges = [corner.real + share * width for share in _RIGHT_EDGES]
    y, alone = corner.imag + HEAD, is_computed_alone(rows)
    title = notation.runs(say("Check"))
    yield Words(complex(corner.real, y - 1.8), title, fonts.HEADING, _TEXT, bold=True)
    for edge, column in zip(edges, columns_of(COLUMNS, alone), strict=True):
        if runs := notation.runs(column):
            yield Words(complex(edge, y - 1.8), runs, _TYPE, _REMARK, align=1)
    for level in (y, y + len(rows) * ROW + 1.5):
        yield Stroke((complex(corner.real, level), complex(edges[-1], level)), _RULE)
    for row in rows:
        y += ROW
        yield from _row_items(row, notation, corner.real, edges, y - 0.5, alone)


def _row_items(
    row: Row, notation: Notation, x: float, edges: list[float], y: float, alone: bool
) -> Iterator[Item]:
    # A row appears in playback with the last mark that it is read from.
    mark = row.measures[-1].mark if row.measures else None
    drawn, computed, deviation = cells_of(row, notation)
    if row.deviation is not None and not row.agrees:
        deviation = say("⚠ {deviation}", deviation=deviation)
    room, key = edges[-1] - x, row.key
    for edge, cell in zip(edges, columns_of((drawn, computed, deviation), alone), strict=True):
        if runs := notation.runs(cell):
            pen = _REMARK if row.drawn is None and cell is drawn else _TEXT
            yield Words(complex(edge, y), runs, _TYPE, pen, mark, 1, False, False, key)
            if room >= edge - x:  # Only the first cell can come near the name.
                room = round(edge - x - fonts.width(runs, _TYPE) - 2)
    name, width = name_of(row, notation, _TYPE)
    name = name if width <= room else fonts.elided(name, _TYPE, room)
    yield Words(complex(x, y), name, _TYPE, _TEXT, mark, 0, False, False, key)


def name_of(row: Row, notation: Notation, size: float) -> tuple[Runs, float]:
    """With its unit, and how wide the two are."""
    return _name(row.computed.name, row.computed.dimension, notation, size)


@lru_cache(maxsize=1024)
def _name(name: Text, dimension: Dimension, notation: Notation, size: float) -> tuple[Runs, float]:
    runs = notation.runs(with_unit(name, dimension, notation))
    return runs, fonts.width(runs, size)


def _blank_items(
    rows: Sequence[Row], notation: Notation, corner: complex, width: float
) -> Iterator[Item]:
    at = corner + 1j * HEAD
    yield Words(at - 1.8j, notation.runs(say("To find")), fonts.HEADING, _TEXT, bold=True)
    yield Stroke((at, at + width), _RULE)
    for row in rows:
        at += 1j * _BLANK_ROW
        name = fonts.elided(notation.runs(heading_of(row, notation)), fonts.BODY, 0.62 * width)
        yield Words(at - 0.8j, name, fonts.BODY, _TEXT, row=row.key)
        yield Stroke((at + 0.64 * width, at + width), nib("hairline"))


CHECK = Table(ROW, table_items, say("The check table goes on on the next sheet."))
BLANKS = Table(_BLANK_ROW, _blank_items, say("More values to find are on the next sheet."))
