"""The values that a student reads from their own drawing."""

import math
from collections.abc import Iterable, Mapping, Sequence

from graphostatik._drafting.board import Board
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._solving.rows import Row

ALLOWED = 0.02
"""A pencil is blunter than the program's instruments."""
_RULER, _MOST = 0.5, 0.05
"""A length may be misread by these millimetres, up to this share of the largest in its unit."""


def asked_in(rows: Sequence[Row]) -> list[Row]:
    """Those that a ruler gives or, in a check that has no construction, its main results."""
    if not any(row.computed.construction for row in rows):
        return [row for row in rows if row.computed.family and not row.computed.minor]
    return [
        row
        for row in rows
        if isinstance(row.reading, Reading)
        and not row.computed.minor
        and all(measure.how not in (How.AREA, How.ANGLE) for measure in row.measures)
    ]


def compared(asked: Sequence[Row], readings: Mapping[str, float], board: Board) -> list[Row]:
    """With the student's readings as the drawn values."""
    return [_row(row, asked, readings.get(row.key), board) for row in asked]


def _row(row: Row, asked: Sequence[Row], reading: float | None, board: Board) -> Row:
    if reading is None:
        return Row(row.computed, None, None, None, pending=True)
    gap = abs(reading - float(row.computed.value))
    deviation = ALLOWED * gap / _allowance(row, asked, board)
    return Row(row.computed, None, reading, deviation, allowed=ALLOWED)


def allowances(asked: Sequence[Row], board: Board) -> dict[str, float]:
    """By how much each answer may be off."""
    return {row.key: _allowance(row, asked, board) for row in asked}


def _allowance(row: Row, asked: Sequence[Row], board: Board) -> float:
    kind, family = row.computed.dimension, row.computed.family
    alike = [r for r in asked if r.computed.dimension == kind] if row.reading else [row]
    allowed = ALLOWED * _largest(r for r in alike if r.computed.family == family)
    blunt = min(_misread(row, board), _MOST * _largest(alike) or math.inf)
    return max(allowed, blunt) or ALLOWED * board.gauge.typical(kind)


def _largest(rows: Iterable[Row]) -> float:
    """A coordinate counts by the length that is measured for it, wherever the origin lies."""
    return max(abs(float(r.computed.value) - getattr(r.reading, "origin", 0.0)) for r in rows)


def _misread(row: Row, board: Board) -> float:
    """By how much the value changes if one of its lengths is misread."""

    def effect(reading: Reading, measure: Measure) -> float:
        if measure.power != 1 or (figure := board.figures.get(measure.mark.figure)) is None:
            return 0.0
        slip = _RULER * board.millimetre(figure.y if measure.how is How.HEIGHT else figure.x)
        others = (each.value**each.power for each in reading.measures if each is not measure)
        return abs(reading.factor * slip * math.prod(others))

    if not isinstance(row.reading, Reading):
        return 0.0
    return max((effect(row.reading, measure) for measure in row.measures), default=0.0)
