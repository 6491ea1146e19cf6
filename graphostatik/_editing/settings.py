"""The fields that every problem has: title block, paper, units, scales and free points."""

import re
from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting import working
from graphostatik._drafting.board import Choice
from graphostatik._drafting.marks import Scale
from graphostatik._editing.origins import renewed_if_empty
from graphostatik._editing.picking import with_point
from graphostatik._language.entry import parse_quantity
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Symbol, Text, say
from graphostatik._language.notation import Notation, notation_for
from graphostatik._language.units import DEFLECTION, LENGTH, METRES, NEWTONS, NUMBER, SIZE, Units
from graphostatik._model.gauge import Gauge
from graphostatik._model.problem import Problem
from graphostatik._plate.pages import PAPERS, on_page
from graphostatik._plate.plate import Plate
from graphostatik._plate.scales import describe, is_ratio, paper_unit, ratio
from graphostatik._plate.stacks import scales_of
from graphostatik._topics.controls import Field
from graphostatik._topics.field_makers import within
from graphostatik._topics.registry import topic_of

UNIT_SYSTEMS: tuple[tuple[Units, Text], ...] = (
    (Units("m", "kN"), say("SI: m, kN")),
    (Units("mm", "N"), say("SI: mm, N")),
    (Units("m", "tf"), say("Technical: m, tf")),
    (Units("cm", "kgf"), say("Technical: cm, kgf")),
    (Units("ft", "kip"), say("US: ft, kip")),
    (Units("in", "lbf"), say("US: in, lbf")),
)

_WIDEST_SCALE = 1e6
"""How many times larger or smaller than at present a typed scale may be."""
_RATIO = re.compile(r"([\d.,\s]+)?[:/]([-+*/^()\d.,\seE⁰¹²³⁴-⁹]+|\s*\d+(?:['’]\d{3})+)")


def shown_in(problem: Problem, units: Units) -> Problem:
    """Other units for display and entry. Held scales would not be round in them."""
    if units == (problem.display or problem.units):
        return problem
    problem = renewed_if_empty(problem, units)
    held = replace(problem.held, scales={}, figures={}, panels=None)
    return replace(problem, display=None if units == problem.units else units, held=held)


def shown_in_system(problem: Problem, system: Units) -> Problem:
    """A section or a joint takes the system's small length, unless it was made in the large."""
    return shown_in(
        problem, system if system == problem.units else topic_of(problem).blank(system).units
    )


def with_hidden(problem: Problem, key: str, hidden: bool) -> Problem:
    others = tuple(name for name in problem.hide if name != key)
    return replace(problem, hide=(*others, key) if hidden else others)


def with_shown(problem: Problem, construction: str, shown: bool) -> Problem:
    return replace(problem, show=problem.show | {construction: shown})


def _text(title: Text, name: str) -> Field:
    return Field(
        title, lambda part: getattr(part, name), lambda part, v: replace(part, **{name: v})
    )


def _unit_field(title: Text, name: str, names: Any) -> Field:
    return Field(
        title,
        lambda p: getattr(p.display or p.units, name),
        lambda p, unit: shown_in(p, replace(p.display or p.units, **{name: unit})),
        options=tuple((unit, unit) for unit in names),
    )


def sheet_fields(plate: Plate) -> Iterator[Field]:
    page = plate.arrangement.page
    yield replace(_text(say("Title"), "title"), placeholder=plate.solved.title)
    for title, name in ((say("Author"), "author"), (say("Date"), "date"), (say("Note"), "note")):
        yield within("sheet", _text(title, name))
    if notes := plate.solved.problem.notes:
        yield Field(
            say("Import notes"),
            lambda _: " ".join(notes),
            lambda p, text: replace(p, notes=(text,) if text else ()),
        )
    yield Field(
        say("Paper"),
        lambda _: page.paper,
        lambda p, paper: on_page(p, paper, None),
        options=tuple((paper, paper) for paper in PAPERS),
    )
    yield Field(
        say("Way up"),
        lambda _: page.orientation,
        lambda p, way: on_page(p, p.sheet.paper, way),
        options=(("landscape", say("landscape")), ("portrait", say("portrait"))),
    )
    styles = (("colour", say("colour")), ("bw", say("black and white")))
    yield within("sheet", replace(_text(say("Ink"), "style"), options=styles))
    listing = ((False, say("as drawn")), (True, say("also on a sheet of their own")))
    yield within("sheet", replace(_text(say("Givens"), "givens"), options=listing))
    yield _unit_field(say("Lengths in"), "length", METRES)
    yield _unit_field(say("Forces in"), "force", NEWTONS)
    for key, scale in scales_of(plate.solved.laid_out).items():
        # A figure that appears in mid-gesture has none yet.
        if key in plate.arrangement.scales and scale != working.FIGURE.x:
            yield _scale_field(scale, plate.arrangement.scales[key], plate.solved.notation)


def scale_title(scale: Scale) -> Text:
    return say("Scale: {what}", what=scale.title)


def _scale_field(scale: Scale, current: float, notation: Notation) -> Field:
    written = describe(current, scale.dimension, notation)

    def put(problem: Problem, typed: str) -> Problem:
        scales = {key: value for key, value in problem.layout.scales.items() if key != scale.key}
        if typed.strip().lower() not in ("", "auto", "automatic"):
            scales[scale.key] = _parse_scale(typed, scale, current, notation)
        held = replace(problem.held, scales={}, figures={}, panels=None)
        return replace(problem, layout=replace(problem.layout, scales=scales), held=held)

    return Field(
        scale_title(scale),
        lambda p: notation.plain(written) if scale.key in p.layout.scales else "",
        put,
        placeholder=say("auto, {scale}", scale=written),
    )


def _parse_scale(typed: str, scale: Scale, current: float, notation: Notation) -> float:
    """`1 : 50`, `1/50` or `50` for lengths; `2 cm = 10 kN`, or `5`, for anything."""
    is_length = scale.dimension in (LENGTH, SIZE) or (
        scale.dimension == DEFLECTION and ":" in typed
    )
    as_ratio = re.sub("[≙=]", ":", typed) if is_ratio(scale.dimension, notation) else typed
    two_numbers = _RATIO.fullmatch(as_ratio) if is_length else None
    *left, right = re.split("[≙=:]", typed, maxsplit=1)
    if two_numbers:
        drawn, real = (parse_quantity(part, NUMBER, notation) for part in two_numbers.groups("1"))
        real /= ratio(1.0, notation)
    elif is_ratio(scale.dimension, notation) and not left:
        drawn, real = 1.0, parse_quantity(right, NUMBER, notation) / ratio(1.0, notation)
    else:
        ruler = notation_for(Units("mm", "N"), Units(paper_unit(notation)[0], "N"))
        drawn = parse_quantity("".join(left).strip() or "1", LENGTH, ruler)
        real = parse_quantity(right, scale.dimension, notation)
    value = real / drawn if drawn else 0.0
    if not 1 / _WIDEST_SCALE <= value / current <= _WIDEST_SCALE:
        raise GraphostatikError(
            say("“{typed}” is no scale at which this could be drawn.", typed=typed)
        )
    return value


def point_fields(plate: Plate) -> Iterator[Field]:
    """The free points of the constructions, as coordinates."""
    for key, choice in plate.solved.board.choices.items():
        if choice.mark.role:  # Without one it is only a number that a drag holds still.
            figure = plate.solved.board.figures[choice.mark.figure]
            yield _coordinate(key, choice, "x", figure.x, plate.solved.board.gauge)
            yield _coordinate(key, choice, "y", figure.y, plate.solved.board.gauge)


def _coordinate(key: str, choice: Choice, axis: str, scale: Scale, gauge: Gauge) -> Field:
    at = choice.mark.at

    def put(problem: Problem, value: float) -> Problem:
        point = complex(value, at.imag) if axis == "x" else complex(at.real, value)
        return with_point(problem, key, point)

    title = say("{point}, {axis}", point=choice.title, axis=Symbol(axis))
    shown = gauge.clean(at.real if axis == "x" else at.imag, scale.dimension)
    return Field(title, lambda _: shown, put, scale.dimension)
