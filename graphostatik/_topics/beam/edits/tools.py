"""Adding inputs to a beam."""

import math
from collections.abc import Callable, Collection, Sequence
from functools import partial
from itertools import pairwise
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import (
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    STRESS,
    Dimension,
    Units,
    convert,
)
from graphostatik._model.items import free_id, free_letter, names_in, with_item
from graphostatik._model.problem import Item
from graphostatik._topics.beam.choices import shows_statics
from graphostatik._topics.beam.edits.changes import (
    on_beam,
    part_of,
    with_overhang,
    with_support,
    with_typed_length,
)
from graphostatik._topics.beam.loaded import factor_of, gauge, places_of
from graphostatik._topics.beam.model import (
    Beam,
    CoupleLoad,
    Cut,
    Hinge,
    LineLoad,
    LoadCase,
    PointLoad,
    Segment,
    Support,
    SupportType,
)
from graphostatik._topics.controls import Aim, Stage, Tool, round_shown, tidy_pair

_STEEL = 210e6
"""kN/m²"""


def fresh(beam: Beam, kind: type[Item]) -> str:
    if beam.length <= 0:
        raise GraphostatikError(say("Draw the beam first."))
    return free_id(kind.stem, names_in(beam))


def _free_place(beam: Beam) -> float:
    """The middle of the longest empty stretch."""
    items = (*beam.supports, *beam.hinges, *beam.loads, *beam.cuts)
    places = sorted({0.0, beam.length, *(x for item in items for x in places_of(item))})
    a, b = max(pairwise(places), key=lambda ends: ends[1] - ends[0], default=(0.0, 0.0))
    return on_beam(beam, (a + b) / 2)


def _usual_force(beam: Beam) -> float:
    return gauge(beam).force / (len(beam.loads) or 5)


def new_support(beam: Beam) -> Support:
    fresh(beam, Support)
    taken = {support.x for support in beam.supports}
    x = next((end for end in (0.0, beam.length) if end not in taken), _free_place(beam))
    return Support(id=free_letter(beam, "ABCDEFGHIL"), x=x, type="roller" if taken else "pin")


def new_hinge(beam: Beam) -> Hinge:
    return Hinge(id=fresh(beam, Hinge), x=_free_place(beam))


def new_point_load(beam: Beam) -> PointLoad:
    size = round_shown(beam, _usual_force(beam), FORCE)
    return PointLoad(id=fresh(beam, PointLoad), case=beam.case, x=_free_place(beam), f=(0.0, -size))


def new_line_load(beam: Beam) -> LineLoad:
    name, q = (
        fresh(beam, LineLoad),
        -round_shown(beam, 2 * _usual_force(beam) / gauge(beam).length, LINE_LOAD),
    )
    return LineLoad(id=name, case=beam.case, start=0.0, end=beam.length, q=(q, q))


def new_couple(beam: Beam) -> CoupleLoad:
    size = round_shown(beam, _usual_force(beam) * gauge(beam).length / 5, MOMENT)
    return CoupleLoad(id=fresh(beam, CoupleLoad), case=beam.case, x=_free_place(beam), m=size)


def new_cut(beam: Beam) -> Cut:
    return Cut(id=fresh(beam, Cut), x=_free_place(beam))


def new_case(beam: Beam) -> LoadCase:
    return LoadCase(id=fresh(beam, LoadCase))


def new_segment(beam: Beam) -> Segment:
    """The right half of the last one; or, as the first, steel stiff enough for the loads."""
    name = fresh(beam, Segment)
    if beam.segments:
        last = max(beam.segments, key=places_of)
        return replace(part_of(last, tidy((last.start + last.end) / 2), last.end), id=name, name="")
    E = tidy(convert(_STEEL, STRESS, Units("m", "kN"), beam.units))
    inertia = round_shown(beam, 5 * gauge(beam).force * beam.length**2 / E, INERTIA)
    return Segment(id=name, start=0.0, end=beam.length, E=E, I=tidy(inertia))


def with_elastic_line(beam: Beam, _board: Board, _selection: Collection[str]) -> Beam:
    shown = replace(beam, show={key: on for key, on in beam.show.items() if key != "elastic"})
    shown = shown if shows_statics(beam) else replace(beam, show=beam.show | {"elastic": True})
    return shown if beam.segments else with_item(shown, "segments", new_segment(beam))


def _place_beam(beam: Beam, values: Sequence[complex], amount: float | None) -> Beam:
    if amount is not None:
        return with_typed_length(beam, amount)
    start, end = sorted(tidy(value.real) for value in values)
    if beam.length and start < end and (start == beam.length or end == 0):
        return with_overhang(beam, min(start, 0.0), max(end, beam.length))
    return with_typed_length(beam, tidy(end - start)) if start < end else beam


def _place_support(
    kind: SupportType, beam: Beam, values: Sequence[complex], _amount: float | None
) -> Beam:
    """Dropped on another, it takes that one's place."""
    x = on_beam(beam, values[0].real)
    support = next((old for old in beam.supports if old.x == x), None) or new_support(beam)
    slope = support.slope if kind == "fixed" else 0.0
    return with_support(beam, "supports", replace(support, x=x, type=kind, slope=slope))


def _place_at(
    field: str,
    new: Callable[[Beam], Any],
    beam: Beam,
    values: Sequence[complex],
    _amount: float | None,
) -> Beam:
    """A second hinge in one place would hide under the first."""
    item = replace(new(beam), x=on_beam(beam, values[0].real))
    is_there = field == "hinges" and any(hinge.x == item.x for hinge in beam.hinges)
    return beam if is_there else with_item(beam, field, item)


def _unfactored(beam: Beam, load: Any, value: complex) -> complex:
    """What is drawn is the load times its case's factor."""
    return value / (factor_of(beam, load) or 1.0)


def _place_load(beam: Beam, values: Sequence[complex], _amount: float | None) -> Beam:
    load = replace(new_point_load(beam), x=on_beam(beam, values[0].real))
    f = tidy_pair(_unfactored(beam, load, values[1])) if values[1] else load.f
    return with_item(beam, "loads", replace(load, f=f))


def _place_line_load(beam: Beam, values: Sequence[complex], _amount: float | None) -> Beam:
    load, (start, end) = new_line_load(beam), sorted(on_beam(beam, v.real) for v in values[:2])
    q = tidy(_unfactored(beam, load, values[2]).imag) or load.q[0]
    ends = {"start": start, "end": end} if end > start else {}
    return with_item(beam, "loads", replace(load, q=(q, q), **ends))


def _place_typed_line_load(beam: Beam, values: Sequence[complex], amount: float | None) -> Beam:
    """A click on the axis gives the usual intensity, but a typed zero must not."""
    if not values[2].imag:
        raise GraphostatikError(say("A line load needs an intensity other than zero."))
    return _place_line_load(beam, values, amount)


def _place_couple(beam: Beam, values: Sequence[complex], amount: float | None) -> Beam:
    load = replace(new_couple(beam), x=on_beam(beam, values[0].real))
    # Its arrow arches over the beam, so one that is drawn out to the right turns clockwise.
    usual = -load.m if values[1].real > values[0].real else load.m
    m = usual if amount is None else tidy(_unfactored(beam, load, amount).real)
    return with_item(beam, "loads", replace(load, m=m))


def on_the_beam(hint: Text, amount: Dimension | None = None) -> Stage:
    return Stage(Aim.ALONG, hint, amount, lambda beam: (0.0, beam.length or math.inf))


def _support_tool(key: SupportType, title: Text, shortcut: str) -> Tool:
    stage = on_the_beam(say("Click where the support stands, or type its x."))
    return Tool(key, title, shortcut, "beam", (stage,), partial(_place_support, key))


_BEAM = (
    Stage(Aim.ALONG, say("Drag the beam from one end to the other, or type its length."), LENGTH),
    Stage(Aim.ALONG, say("Click at the other end, or type the length."), LENGTH),
)
_HINGE = (on_the_beam(say("Click where the hinge is, or type its x.")),)
_LOAD = (
    on_the_beam(say("Press where the load acts and drag the way it points, or type its x.")),
    Stage(Aim.ARROW, say("Click to give size and direction, or type the size, or size; angle.")),
)
_LINE_LOAD = (
    on_the_beam(say("Drag along the loaded stretch, or type the x of its start.")),
    on_the_beam(say("Click at its end, or type that x. The same place loads the whole beam.")),
    Stage(
        Aim.HEIGHT, say("Click at the load's height, or type its intensity, downwards positive.")
    ),
)
_COUPLE = (
    on_the_beam(say("Click where the moment acts, or type its x.")),
    Stage(
        Aim.ALONG,
        say("Type the moment, anticlockwise positive, or click on the side that it turns to."),
        MOMENT,
        sense_only=True,
    ),
)
_PROBE = (on_the_beam(say("Slide along the beam to read its values; a click keeps the cut.")),)

TOOLS = (
    Tool("beam", say("Beam"), "B", "beam", _BEAM, _place_beam),
    _support_tool("pin", say("Pin"), "P"),
    _support_tool("roller", say("Roller"), "R"),
    _support_tool("fixed", say("Clamp"), "K"),
    Tool("hinge", say("Hinge"), "H", "beam", _HINGE, partial(_place_at, "hinges", new_hinge)),
    Tool("force", say("Load"), "F", "beam", _LOAD, _place_load),
    Tool(
        "spread",
        say("Line load"),
        "L",
        "beam",
        _LINE_LOAD,
        _place_line_load,
        exact=_place_typed_line_load,
    ),
    Tool("couple", say("Moment"), "C", "beam", _COUPLE, _place_couple),
    Tool(
        "probe", say("Probe"), "X", "beam", _PROBE, partial(_place_at, "cuts", new_cut), live=True
    ),
)
