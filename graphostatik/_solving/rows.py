"""The verification table: each drawn value beside its computed twin."""

import math
from collections.abc import Sequence

from msgspec import Struct

from graphostatik._computing.computation import Computed
from graphostatik._drafting.board import Board
from graphostatik._drafting.readings import Measure, Reading, Verdict
from graphostatik._language.message import Quantity, Text, equals, joined, say
from graphostatik._language.notation import Notation
from graphostatik._language.numbers import MINUS, format_number, format_percent
from graphostatik._language.units import ANGLE, Dimension

AGREEMENT = 0.005

COLUMNS = (say("drawn"), say("computed"), "Δ")


class Row(Struct, frozen=True):
    computed: Computed
    reading: Reading | Verdict | None
    drawn: float | str | None
    deviation: float | None
    """Relative to the largest value of its kind; None if nothing was drawn."""
    pending: bool = False
    """Its construction is hidden, and was not carried out."""
    coarse: bool = False
    """It disagrees because of the user's own coarse strips."""
    allowed: float = AGREEMENT

    @property
    def key(self) -> str:
        return self.computed.key

    @property
    def agrees(self) -> bool:
        return self.deviation is not None and self.deviation <= self.allowed

    @property
    def measures(self) -> tuple[Measure, ...]:
        return self.reading.measures if self.reading else ()


def compare(values: Sequence[Computed], board: Board, *, complete: bool) -> list[Row]:
    largest: dict[tuple[Dimension, str], float] = {}
    for value in values:
        if not isinstance(value.value, str):
            kind = value.dimension, value.family
            largest[kind] = max(largest.get(kind, 0.0), abs(value.value))
    return [
        _row(value, board, largest.get((value.dimension, value.family), 0.0), complete)
        for value in values
    ]


def _row(computed: Computed, board: Board, largest: float, complete: bool) -> Row:
    reading = board.readings.get(computed.key)
    if reading is None:
        skipped = computed.construction is not None and computed.construction not in board.outcomes
        return Row(computed, None, None, None, skipped and not complete)
    if isinstance(reading, Verdict) or isinstance(computed.value, str):
        return Row(computed, reading, reading.value, float(reading.value != computed.value))
    drawn = board.gauge.clean(reading.value, computed.dimension)
    gap, scale = abs(drawn - computed.value), largest or board.gauge.typical(computed.dimension)
    if computed.dimension == ANGLE:
        gap, scale = min(gap, abs(360 - gap)), 180.0
    coarse = gap > AGREEMENT * scale and computed.construction in board.coarse
    return Row(computed, reading, drawn, gap / scale, False, coarse)


def heading_of(row: Row, notation: Notation) -> Text:
    return with_unit(row.computed.name, row.computed.dimension, notation)


def with_unit(name: Text, dimension: Dimension, notation: Notation) -> Text:
    unit = notation.unit(dimension).symbol
    return joined(" ", (name, f"({unit})")) if unit else name


def cells_of(row: Row, notation: Notation) -> tuple[Text, Text, Text]:
    """Drawn, computed and deviation, as every table shows them."""
    computed = row.computed
    if isinstance(computed.value, str):
        right = computed.wording or computed.value
    else:
        right = notation.number(
            computed.value, computed.dimension, digits=computed.digits, trim=False
        )
    if row.drawn is None or row.deviation is None:
        return ("…" if row.pending else say("computed only")), right, ""
    if isinstance(row.drawn, str):
        wording = row.reading.wording if isinstance(row.reading, Verdict) else row.drawn
        return wording, right, "✓" if row.agrees else "≠"
    drawn = notation.number(row.drawn, computed.dimension, digits=computed.digits, trim=False)
    return drawn, right, format_percent(row.deviation)


def is_computed_alone(rows: Sequence[Row]) -> bool:
    """Nothing could be drawn, and so a table needs no columns for it."""
    return bool(rows) and all(not row.computed.construction and row.drawn is None for row in rows)


def columns_of(cells: tuple[Text, Text, Text], alone: bool) -> tuple[Text, Text, Text]:
    return ("", "", cells[1]) if alone else cells


def drawn_working(row: Row, board: Board) -> list[Text]:
    """How the drawn value was read, with the measurements put in."""
    if row.reading is None:
        return [say("Nothing on this plate yields the value, so it is computed only.")]
    sizes = [board.quantity(abs(m.value), m.dimension) for m in row.measures]
    if isinstance(row.reading, Verdict) or isinstance(row.drawn, str):
        gaps = (equals(m.name, size) for m, size in zip(row.measures, sizes, strict=True))
        reason = row.reading.reason if isinstance(row.reading, Verdict) else ""
        return [reason, joined(", ", gaps)] if row.measures else [reason]
    value = Quantity(row.drawn or 0.0, row.computed.dimension)
    reading, name = row.reading, row.computed.name
    if len(sizes) == 1 and not reading.origin and abs(reading.factor) == 1:
        # An edit may have hidden the construction again, while its row stays selected.
        figure, found = board.figures.get(row.measures[0].mark.figure), equals(name, value)
        sentence = say("{reading}, measured in: {figure}", reading=found)
        return [sentence.filled(figure=figure.title) if figure else found]
    origin = board.quantity(reading.origin, value.dimension)
    start: list[Text] = [origin] if origin.value else []
    sign = MINUS if value.value < reading.origin else "+" if start else ""
    lead = joined(" ", (*start, sign, "")) if start else sign
    names = [measure.name for measure in row.measures]
    return [
        equals(name, *(joined("", (lead, _product(reading, f))) for f in (names, sizes)), value)
    ]


def _product(reading: Reading, factors: Sequence[Text]) -> Text:
    size = abs(reading.factor)
    parts: list[Text] = [] if size == 1 else ["2π" if size == math.tau else format_number(size)]
    parts = [reading.constant] if reading.constant else parts
    for measure, factor in zip(reading.measures, factors, strict=True):
        parts += ["/" if measure.power < 0 else "·", factor] if parts else [factor]
    return joined(" ", parts)


def summary(rows: Sequence[Row]) -> tuple[bool | None, Text]:
    """Whether all is well, and in words. Values without a drawn twin never count as agreeing."""
    differing = sum(row.deviation is not None and not row.agrees for row in rows)
    alone = sum(row.drawn is None and not row.pending for row in rows)
    if differing and differing == sum(row.coarse for row in rows):
        return None, say("{count} differ: coarse strips", count=differing)
    if differing:
        return False, say("{count} disagree", count=differing)
    if is_computed_alone(rows):
        return None, say("computed only")
    if alone:
        agreeing = sum(row.agrees for row in rows)
        return None, say("{count} agree, {alone} computed only", count=agreeing, alone=alone)
    return (True, say("all agree")) if rows else (None, "")
