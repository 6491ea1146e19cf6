"""The values that a student reads from their own drawing."""

from collections.abc import Mapping, Sequence

from graphostatik._drafting.readings import How, Reading
from graphostatik._solving.rows import Row

ALLOWED = 0.02
"""A pencil is blunter than the program's instruments."""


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


def compared(asked: Sequence[Row], readings: Mapping[str, float]) -> list[Row]:
    """With the student's readings as the drawn values."""
    return [_row(row, asked, readings.get(row.key)) for row in asked]


def _row(row: Row, asked: Sequence[Row], reading: float | None) -> Row:
    if reading is None:
        return Row(row.computed, None, None, None, pending=True)
    alike = [r for r in asked if r.computed.dimension == row.computed.dimension]
    alike = alike if row.reading else [row]
    # A coordinate is judged by the length that is measured for it, wherever the origin lies.
    sizes = (abs(float(r.computed.value) - getattr(r.reading, "origin", 0.0)) for r in alike)
    gap = abs(reading - float(row.computed.value))
    return Row(row.computed, None, reading, gap / (max(sizes) or 1.0), allowed=ALLOWED)
