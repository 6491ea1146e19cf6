"""A section from a DXF drawing."""

import io
import logging
import re
from typing import Any

from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader

from graphostatik._document.complaints import Complaint
from graphostatik._document.files import decode
from graphostatik._document.importing.entities import Survey
from graphostatik._document.importing.nesting import parts_from
from graphostatik._document.importing.notes import as_notes, listed
from graphostatik._language.message import Text, say
from graphostatik._language.units import LengthUnit, Units
from graphostatik._topics.section.model import Part, Section

_UNITS: dict[int, tuple[LengthUnit, float]] = {
    1: ("in", 1),
    2: ("ft", 1),
    4: ("mm", 1),
    5: ("cm", 1),
    6: ("m", 1),
    7: ("m", 1000),
    9: ("in", 0.001),
    10: ("ft", 3),
    13: ("mm", 0.001),
    14: ("cm", 10),
    21: ("ft", 1.000002000004),
}
"""For each code of $INSUNITS, the nearest unit of ours and how many of them it is."""

# Without a handler, ezdxf's remarks on a file would reach the terminal.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def section_from(data: bytes, title: str) -> Section:
    notes: list[Text] = []
    drawing, code = _loaded(data)
    unit, factor = _unit(code, notes)
    survey = Survey(drawing, factor)
    if survey.tilted:
        notes.append(say("The drawing is not flat, and was taken as seen from above."))
    if survey.clipped:
        notes.append(say("⚠ A block is clipped, but all of it was taken."))
    skipped = listed(say("{what} ({count})", what=k, count=n) for k, n in survey.skipped.items())
    if survey.skipped:
        notes.append(say("Skipped: {entities}.", entities=skipped))
    if parts := _parts(survey, notes):
        units = Units(unit, "kip" if unit in ("in", "ft") else "kN")
        return Section(id="section", title=title, units=units, parts=parts, notes=as_notes(notes))
    if survey.skipped:
        raise Complaint("", say("it holds no outline, only {entities}", entities=skipped))
    raise Complaint("", say("its model space holds no outline"))


def _parts(survey: Survey, notes: list[Text]) -> tuple[Part, ...]:
    points = {point for curve in survey.curves for side in curve.sides for point in side[:2]}
    edge_on = 1 in (len({p.real for p in points}), len({p.imag for p in points}))
    if survey.tilted and edge_on:
        raise Complaint("", say("the outline must be drawn in the xy plane"))
    return parts_from(survey.curves, notes)


def _unit(code: Any, notes: list[Text]) -> tuple[LengthUnit, float]:
    if not code:
        notes.append(say("The drawing names no unit: mm assumed."))
        return "mm", 1
    if code not in _UNITS:
        cause = say("its unit ($INSUNITS {code}) is not one for a section", code=str(code))
        raise Complaint("", cause)
    if _UNITS[code][1] != 1:
        notes.append(say("The drawing was converted to {unit}.", unit=_UNITS[code][0]))
    return _UNITS[code]


def _loaded(data: bytes) -> tuple[Any, Any]:
    """The drawing and its unit. Nothing is repaired, since a repair might drop a hole unseen."""
    binary = data.startswith(b"AutoCAD Binary DXF")
    text = data.decode("latin-1") if binary else _text(data)
    try:
        drawing = (
            Drawing.load(binary_tags_loader(data)) if binary else Drawing.read(io.StringIO(text))
        )
        drawing.modelspace()
    except Exception as error:  # A damaged file raises errors of many kinds.
        line = re.search(r"line:? (\d+)", str(error))
        place = say("line {line}", line=line[1]) if line else ""
        raise Complaint(place, say("the drawing is damaged, so save it again as DXF")) from None
    # ezdxf gives a drawing without a header one that says metres.
    return drawing, drawing.header.get("$INSUNITS") if "$INSUNITS" in text else None


def _text(data: bytes) -> str:
    lines = io.StringIO(decode(data), newline=None)
    # ezdxf would not know a section or an entity whose name is padded.
    text = "\n".join(line.strip() for line in lines).lstrip().rstrip("\x1a\x00\n")
    if not text:
        raise Complaint("", say("the file is empty"))
    if re.match(r"AC\d{4}", text):
        raise Complaint("", say("this is a DWG drawing, so save it as DXF"))
    if not re.match(r"(0|999)\s", text):
        raise Complaint("", say("this is not a DXF drawing"))
    if text.endswith("ENDSEC") and "ENTITIES" in text:
        return text + "\n0\nEOF\n"
    if "\nEOF" not in text:
        raise Complaint("", say("the file ends too early, so it may have been cut short"))
    return text + "\n"
