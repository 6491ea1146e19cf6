"""What can be typed for a frame."""

from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from graphostatik._language.message import Text, say
from graphostatik._language.units import NUMBER
from graphostatik._model.items import name_of
from graphostatik._topics.beam.model import LoadCase
from graphostatik._topics.controls import Field, Table
from graphostatik._topics.field_makers import (
    NAME,
    number_field,
    option_field,
    pair_fields,
    polar_fields,
    roller_angle,
)
from graphostatik._topics.frame.edits import rows
from graphostatik._topics.frame.edits.ties import ties_in
from graphostatik._topics.frame.model import (
    Frame,
    FrameCut,
    FrameSupport,
    Member,
    MemberLineLoad,
    MemberLoad,
    NodeLoad,
    Temperature,
)
from graphostatik._topics.frame.names import LINE_LOADS
from graphostatik._topics.topic import Bending
from graphostatik._topics.truss.edits.network import (
    joint_fields,
    joints_table,
    needed,
    with_link,
    with_named,
)

_TYPES = (("pin", say("pin")), ("roller", say("roller")), ("fixed", say("clamp")))
_SUPPORT = (
    option_field(say("type"), "type", _TYPES),
    roller_angle(FrameSupport),
    number_field(say("$u$"), FrameSupport, "dx"),
    number_field(say("$w$"), FrameSupport, "dy"),
)
_HINGES = (
    ((), say("none")),
    (("from",), say("at its start")),
    (("to",), say("at its end")),
    (("from", "to"), say("at both ends")),
)
_HINGED = replace(
    option_field(say("Hinges"), "hinges", _HINGES), get=lambda m: tuple(sorted(set(m.hinges)))
)
_KIND = Field(
    say("acts"),
    lambda load: (load.direction, "length" if load.direction == "normal" else load.per),
    lambda load, kind: replace(load, direction=kind[0], per=kind[1]),
    options=LINE_LOADS,
)


def _property(title: Text, name: str) -> Field:
    """A typed value replaces a borrowed one, and zero empties what is optional."""

    def put(member: Member, value: float) -> Member:
        fields: dict[str, Any] = {name: value if name in "EI" else value or None}
        return replace(member, **fields, **({f"{name}_from": None} if name in "IA" else {}))

    return replace(number_field(title, Member, name), put=put)


_PROPERTIES = {"E": say("$E$"), "I": say("$I$"), "A": say("$A$"), "Mp": say("$M_p$")}


def _first_intensity(load: MemberLineLoad, value: float) -> MemberLineLoad:
    """A uniform load stays uniform; its second value makes it a trapezoid."""
    return replace(load, q=(value, value if load.q[0] == load.q[1] else load.q[1]))


def _cases_or(otherwise: Text, items: Any) -> tuple[tuple[str | None, Text], ...]:
    return ((None, otherwise), *((item.id, name_of(item)) for item in items))


def _factor(case: LoadCase) -> Field:
    return Field(
        name_of(case),
        lambda combination: combination.factors.get(case.id, 0.0),
        lambda combination, v: replace(combination, factors=combination.factors | {case.id: v}),
        NUMBER,
    )


def tables(frame: Frame) -> tuple[Table, ...]:
    members = tuple((member.id, member.name or member.id) for member in frame.members)
    node, *ends = joint_fields(frame)
    member = needed(option_field(say("member"), "member", members or (("", ""),)))
    properties = (_property(title, name) for name, title in _PROPERTIES.items())
    at = number_field(say("at, 0 to 1"), FrameCut, "at")
    hinges = replace(_HINGED, title=say("hinges"))
    return (
        Table("members", say("Members"), (NAME, *properties), None),
        Table("members", say("Ends"), (NAME, *ends, hinges), rows.member, put=with_link),
        joints_table("members"),
        Table("supports", say("Supports"), (node, *_SUPPORT), rows.support),
        Table("cuts", say("Cuts"), (NAME, member, at), rows.cut, put=with_named),
        *_load_tables(frame, node, member),
        *_case_tables(frame),
    )


def _load_tables(frame: Frame, node: Field, member: Field) -> Iterator[Table]:
    case = option_field(say("case"), "case", _cases_or(say("none"), frame.cases))
    first, last = pair_fields((say("$q$"), say("$q$ at end")), MemberLineLoad, "q")
    force = (*polar_fields(NodeLoad, "f"), number_field(say("$M$"), NodeLoad, "m"))
    at, strain = (
        number_field(say("at, 0 to 1"), MemberLoad, "at"),
        number_field(say("$ε$"), Temperature, "strain"),
    )
    line = (member, replace(first, put=_first_intensity), last, _KIND)
    for title, kind, new, columns in (
        (say("On joints"), NodeLoad, rows.node_load, (node, *force)),
        (say("On members"), MemberLoad, rows.member_load, (member, at, *force)),
        (say("Line loads"), MemberLineLoad, rows.line_load, line),
        (say("Temperature"), Temperature, rows.temperature, (member, strain)),
    ):
        yield Table("loads", title, (NAME, *columns, *[case] * bool(frame.cases)), new, kind)


def _case_tables(frame: Frame) -> Iterator[Table]:
    factor = number_field(say("factor"), LoadCase, "factor")
    yield Table("cases", say("Cases"), (NAME, factor), rows.case)
    if frame.cases:
        columns = (NAME, *map(_factor, frame.cases))
        yield Table("combinations", say("Combinations"), columns, rows.combination)


def details(_frame: Frame, item: Any) -> Iterator[Field]:
    if isinstance(item, Member):
        yield _HINGED
        yield number_field(say("Bulge"), Member, "bulge")
        yield _property(say("$W$"), "W")
    elif isinstance(item, MemberLineLoad):
        yield number_field(say("from, 0 to 1"), MemberLineLoad, "start")
        yield number_field(say("to, 0 to 1"), MemberLineLoad, "end")


def _of_all(title: Text, name: str, ties: set[str]) -> Field:
    field = _property(title, name)

    def get(frame: Frame) -> Any:
        values = {field.get(member) for member in frame.members if member.id not in ties}
        return values.pop() if len(values) == 1 else None

    def put(frame: Frame, value: float) -> Frame:
        members = (m if m.id in ties else field.put(m, value) for m in frame.members)
        return replace(frame, members=tuple(members))

    whose = say("{name} of all but ties") if ties else say("{name} of all members")
    return replace(field, title=whose.filled(name=title), get=get, put=put)


def settings(frame: Frame) -> Iterator[Field]:
    if frame.cases:
        shown = _cases_or(say("all combined"), (*frame.cases, *frame.combinations))
        yield option_field(say("Load case"), "case", shown)
    ties = ties if len(ties := ties_in(frame)) < len(frame.members) else set()
    yield from (_of_all(title, name, ties) for name, title in _PROPERTIES.items())


def from_section(member: Member, keys: Bending) -> dict[str, str | None]:
    """An area would make a rigid member stretch, so it is taken only where there is one."""
    taken = {"I": keys.inertia, "A": "A"} if member.A else {"I": keys.inertia}
    return {**taken, "W": None, "Mp": None}
