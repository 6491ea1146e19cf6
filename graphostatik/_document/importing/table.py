"""Forces or an outline from a table, in a file or on the clipboard."""

from collections.abc import Iterator
from itertools import pairwise

from msgspec.structs import replace

from graphostatik._document.complaints import Complaint
from graphostatik._document.files import decode, is_legacy
from graphostatik._document.importing.grid import Grid, grid_in
from graphostatik._document.importing.notes import as_notes, listed
from graphostatik._document.importing.records import Record, Records
from graphostatik._document.importing.sides import Curve, sides_through
from graphostatik._geometry.plane import heading, pair
from graphostatik._language.message import Text, say
from graphostatik._language.notation import plain
from graphostatik._language.units import Units
from graphostatik._model.items import with_ids
from graphostatik._model.problem import Problem
from graphostatik._topics.forces.model import Force, Forces
from graphostatik._topics.section.model import Part, Section


def problem_from(data: bytes, title: str) -> Problem:
    text = decode(data)
    if not text.strip():
        raise Complaint("", say("the file is empty"))
    if text.startswith("PK\x03\x04"):
        raise Complaint("", say("this is a workbook, so save it as CSV"))
    if (grid := grid_in(text)) is None:
        raise Complaint("", say("no header names the columns x and y"))
    notes: list[Text] = [] if grid.headed else [_order_assumed(grid)]
    records = Records(grid, Units("m", "kN"), notes)
    notes += _units_assumed(records)
    if is_legacy(data) and not all(record.name.isascii() for record in records.rows):
        notes.append(say("Names were read as Windows-1252: if garbled, save as UTF-8."))
    return replace(_problem(records, notes), title=title)


def _units_assumed(records: Records, *expected: str) -> Iterator[Text]:
    if units := [u for u in dict.fromkeys(records.assumed) if u not in ("", "°", *expected)]:
        yield say("Where the table names no unit: {units} assumed.", units=listed(units))


def _order_assumed(grid: Grid) -> Text:
    order = listed(column.heading for column in grid.columns)
    return say("The table has no header: {columns} assumed.", columns=order)


def assumption_on(text: str) -> Text:
    """For a table that has been pasted."""
    grid = grid_in(text)
    return _order_assumed(grid) if grid and not grid.headed else ""


def has_header(text: str) -> bool:
    try:
        grid = grid_in(text)
    except Complaint:
        return False
    return bool(grid and grid.headed)


def pasted_problem(text: str, shown: Units) -> Problem | None:
    """None if the text is no table. Where it names no unit, those `shown` hold."""
    notes: list[Text] = []
    try:
        if (grid := grid_in(text)) is None:
            return None
        records = Records(grid, shown, notes)
        notes += _units_assumed(records, shown.length, shown.force)
        return _problem(records, notes)
    except Complaint as complaint:
        raise complaint.error(plain(say("The pasted table"))) from None


def _problem(records: Records, notes: list[Text]) -> Problem:
    if records.columns.keys() & {"fx", "size"}:
        forces = with_ids(map(_force, records.rows))
        return Forces(id="forces", units=records.units, forces=forces, notes=as_notes(notes))
    parts = _outline(records.rows, notes)
    return Section(id="section", units=records.units, parts=parts, notes=as_notes(notes))


def _force(record: Record) -> Force:
    values = record.values
    if "fx" in values:
        force = complex(values["fx"], values["fy"])
    else:
        force = values["size"] * heading(values["angle"])
    # A bare row number would read as a value on the plate.
    name = "" if record.name.isdigit() else record.name
    return Force(name=name, at=(values["x"], values["y"]), f=pair(force))


def _outline(records: list[Record], notes: list[Text]) -> tuple[Part, ...]:
    from graphostatik._document.importing.nesting import parts_from  # shapely is slow to import

    rings = list(_rings(records))
    curves = [Curve(sides) for ring in rings if (sides := sides_through(ring, True))]
    notes += _gaps(records) if len(rings) == 1 else ()
    if not curves or any(len(c.sides) < 3 and not any(s.bulge for s in c.sides) for c in curves):
        raise Complaint("", say("an outline needs at least three points"))
    if parts := parts_from(curves, notes):
        return parts
    raise Complaint("", say("the points enclose no area"))


def _gaps(records: list[Record]) -> Iterator[Text]:
    """Empty rows may have been meant to part outlines, or to set off a point such as a centroid."""
    starts = [n for n in range(1, len(records)) if records[n].line > records[n - 1].line + 1]
    if starts and all(b - a > 2 for a, b in pairwise((0, *starts))):
        sentence = "⚠ Line {line} goes on with the outline. To end one, repeat its first point."
        yield say(sentence, line=records[starts[0]].line)


def _rings(records: list[Record]) -> Iterator[list[tuple[complex, float]]]:
    """An outline ends where it returns to its first point, and another may follow."""
    ring: list[tuple[complex, float]] = []
    for _, values, _ in records:
        point = complex(values["x"], values["y"])
        if len(ring) > 1 and point == ring[0][0] != ring[-1][0]:
            yield ring
            ring = []
        else:
            ring.append((point, values.get("bulge", 0.0)))
    yield ring
