"""What can be typed for a beam."""

from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.marks import Mark
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import INERTIA, LENGTH, LINE_LOAD
from graphostatik._model.items import item_at, name_of, with_item
from graphostatik._topics.beam import choices
from graphostatik._topics.beam.construct.figures import BEAM
from graphostatik._topics.beam.edits import changes, members, moving, tools
from graphostatik._topics.beam.loaded import ends_of, factor_of, with_strength
from graphostatik._topics.beam.model import (
    MOST_STRIPS,
    Beam,
    CoupleLoad,
    Cut,
    Hinge,
    LineLoad,
    LoadCase,
    PointLoad,
    Segment,
    Support,
)
from graphostatik._topics.controls import Field, Table
from graphostatik._topics.field_makers import NAME, number_field, polar_fields, whole_number
from graphostatik._topics.topic import Bending

_X, _FROM, _TO = say("$x$"), say("from"), say("to")


def _intensity(title: Text, *ends: int) -> Field:
    """Downwards positive, as engineers give it."""

    def put(load: LineLoad, value: float) -> LineLoad:
        first, last = (0.0 - value if n in ends else q for n, q in enumerate(load.q))
        return replace(load, q=(first, last))

    return Field(title, lambda load: 0.0 - load.q[ends[0]], put, LINE_LOAD)


def _with_first_intensity(load: LineLoad, value: float) -> Any:
    """A uniform load stays uniform; its second value makes it a trapezoid."""
    return _intensity("", *((0, 1) if load.q[0] == load.q[1] else (0,))).put(load, value)


def _with_inertia(segment: Segment, first: float, last: float) -> Segment:
    return replace(segment, I=first if first == last else (first, last), I_from=None)


_SIZE, _ANGLE = polar_fields(PointLoad, "f")
_Q = replace(_intensity(say("$q$ ↓"), 0), put=_with_first_intensity)
_M = number_field(say("$M$"), CoupleLoad, "m")
_TYPES = (("pin", say("pin")), ("roller", say("roller")), ("fixed", say("clamp")))
_SUPPORT_COLUMNS = (
    NAME,
    Field(
        say("type"),
        lambda s: s.type,
        lambda s, v: replace(s, type=v, slope=s.slope * (v == "fixed")),
        options=_TYPES,
    ),
    number_field(_X, Support, "x"),
    number_field(say("$w$"), Support, "dy"),
    number_field(say("$φ$"), Support, "slope"),
)
_SEGMENT_COLUMNS = (
    number_field(_FROM, Segment, "start"),
    number_field(_TO, Segment, "end"),
    number_field(say("$E$"), Segment, "E"),
    Field(
        say("$I$"),
        lambda s: ends_of(s)[0],
        lambda s, v: _with_inertia(s, v, s.I[1] if isinstance(s.I, tuple) else v),
        INERTIA,
    ),
    Field(
        say("$I$ at end"),
        lambda s: ends_of(s)[1],
        lambda s, v: _with_inertia(s, ends_of(s)[0], v),
        INERTIA,
    ),
    number_field(say("taper"), Segment, "taper"),
)


def _optional(title: Text, name: str, **also: Any) -> Field:
    """Zero empties it. `also` is what gives way to a typed value."""

    def put(segment: Segment, value: float) -> Segment:
        return replace(segment, **{name: value or None}, **also)

    return replace(number_field(title, Segment, name), put=put)


def _strength(title: Text, name: str) -> Field:
    """What is typed over is no longer derived from the yield stress."""
    field = _optional(title, name, yield_stress=None)

    def put(segment: Segment, value: float) -> Any:
        if name == "Me" and not segment.Wpl_from:
            return replace(segment, Me=value or None)
        return field.put(replace(as_typed(segment), Mp=with_strength(segment).Mp), value)

    return replace(field, get=lambda s: field.get(with_strength(s)), put=put)


def _with_yield_stress(segment: Segment, value: float) -> Segment:
    """Where it gives the plastic moment, a typed yield moment keeps in proportion."""
    if segment.Me and segment.Wpl and segment.yield_stress and value > 0:
        segment = replace(segment, Me=tidy(segment.Me * value / segment.yield_stress))
    return replace(segment, yield_stress=value or None)


_STRENGTH_COLUMNS = (
    *_SEGMENT_COLUMNS[:2],
    _strength(say("$M_p$"), "Mp"),
    _strength(say("$M_e$"), "Me"),
    replace(number_field(say("$σ_s$"), Segment, "yield_stress"), put=_with_yield_stress),
    _optional(say("$W_pl$"), "Wpl", Wpl_from=None),
)


def tables(beam: Beam) -> tuple[Table, ...]:
    options = _cases_or(say("none"), beam)
    case = (Field(say("case"), _case_of, _with_case, options=options),) if beam.cases else ()
    return (
        Table(
            "loads",
            say("Loads"),
            (NAME, _POINT_X, _SIZE, _ANGLE, *case),
            tools.new_point_load,
            PointLoad,
        ),
        Table(
            "loads", say("Line loads"), (NAME, *_LINE_COLUMNS, *case), tools.new_line_load, LineLoad
        ),
        Table("loads", say("Moments"), (NAME, _COUPLE_X, _M, *case), tools.new_couple, CoupleLoad),
        *_STRUCTURE,
        *moving.tables(beam),
    )


def _cases_or(otherwise: Text, beam: Beam) -> tuple[tuple[str | None, Text], ...]:
    return ((None, otherwise), *((case.id, name_of(case)) for case in beam.cases))


def _case_of(load: Any) -> Any:
    return load.case


def _with_case(load: Any, case: str | None) -> Any:
    return replace(load, case=case)


_POINT_X, _COUPLE_X = number_field(_X, PointLoad, "x"), number_field(_X, CoupleLoad, "x")
_LINE_COLUMNS = (
    number_field(_FROM, LineLoad, "start"),
    number_field(_TO, LineLoad, "end"),
    _Q,
    _intensity(say("$q$ at end"), 1),
)
_STRUCTURE = (
    Table(
        "supports", say("Supports"), _SUPPORT_COLUMNS, tools.new_support, put=changes.with_support
    ),
    Table("hinges", say("Hinges"), (number_field(_X, Hinge, "x"),), tools.new_hinge),
    Table(
        "segments",
        say("Stiffness"),
        _SEGMENT_COLUMNS,
        tools.new_segment,
        put=changes.with_typed_segment,
    ),
    Table(
        "segments",
        say("Strength"),
        _STRENGTH_COLUMNS,
        tools.new_segment,
        put=changes.with_typed_segment,
    ),
    Table("cuts", say("Cuts"), (NAME, number_field(_X, Cut, "x")), tools.new_cut),
    Table(
        "cases",
        say("Cases"),
        (NAME, number_field(say("factor"), LoadCase, "factor")),
        tools.new_case,
    ),
)


def _with_strips(beam: Beam, typed: str) -> Beam:
    return replace(beam, strips=whole_number(typed, MOST_STRIPS))


def settings(beam: Beam) -> Iterator[Field]:
    yield Field(say("Length"), lambda p: p.length, changes.with_typed_length, LENGTH)
    sides = (("tension", say("sagging below")), ("compression", say("sagging above")))
    yield Field(say("Moments drawn"), choices.moment_side, changes.with_moment_side, options=sides)
    if beam.segments:
        placeholder = say("auto, by planimeter")
        yield Field(
            say("Strips"), lambda p: str(p.strips or ""), _with_strips, placeholder=placeholder
        )
    yield from moving.settings(beam)
    if beam.cases:
        options = _cases_or(say("all combined"), beam)
        yield Field(say("Load case"), _case_of, _with_case, options=options)
    yield from members.settings(beam)


def typed_over(beam: Beam, mark: Mark) -> Field | None:
    if mark.role == "chain" and mark.figure == BEAM.key:
        start, end = mark.at.real, mark.end.real
        return Field(
            say("Dimension"),
            lambda _: end - start,
            lambda p, v: changes.with_dimension(p, start, end, v),
            LENGTH,
        )
    if mark.owner == "live":
        return moving.LIVE_LOAD
    load = item_at(beam, mark.owner or "")
    if not isinstance(load, PointLoad | LineLoad | CoupleLoad):
        return members.typed_over(beam, mark)
    field = _SIZE if isinstance(load, PointLoad) else _M
    field = _intensity_at(load, mark) if isinstance(load, LineLoad) else field
    # What is typed over is the value on the plate, which is factored.
    factor = factor_of(beam, load) or 1.0
    factor = abs(factor) if field is _SIZE else factor
    return replace(
        field,
        get=lambda _: factor * field.get(load),
        put=lambda p, v: with_item(p, "loads", field.put(load, v / factor)),
    )


def _intensity_at(load: LineLoad, mark: Mark) -> Field:
    """Of a trapezoid: that of the side that was clicked, or else the greater."""
    side, (first, last) = mark.key.rpartition(":")[2], load.q
    is_last = side == "end" or (side != "start" and abs(last) > abs(first))
    one = _intensity(_Q.title, int(is_last))
    if first != last:
        return one
    # A uniform load stays so, unless a zero makes it a triangle.
    return replace(_Q, put=lambda old, value: (_Q if value else one).put(old, value))


def from_section(segment: Segment, keys: Bending) -> dict[str, str | None]:
    """A plastic modulus would ask for a yield stress, so it is taken only where strength counts."""
    is_plastic = segment.Wpl or segment.yield_stress or segment.Mp
    taken = {"I": keys.inertia, "Wpl": keys.plastic} if is_plastic else {"I": keys.inertia}
    return {**taken, "Mp": None, "Me": None}


def as_typed(item: Any) -> Any:
    return replace(item, Me=with_strength(item).Me) if isinstance(item, Segment) else item
