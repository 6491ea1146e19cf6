"""What can be typed for a frame."""

from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from graphostatik._language.message import Text, say
from graphostatik._language.units import NUMBER
from graphostatik._model.items import free_id, name_of, names_in
from graphostatik._topics.beam.model import LoadCase
from graphostatik._topics.controls import (
    NAME,
    Field,
    Table,
    number_field,
    option_field,
    pair_fields,
    place_fields,
    polar_fields,
)
from graphostatik._topics.frame.model import (
    Combination,
    Frame,
    FrameCut,
    FrameSupport,
    Member,
    MemberLineLoad,
    MemberLoad,
    NodeLoad,
    Temperature,
)
from graphostatik._topics.frame.structure import is_tie
from graphostatik._topics.truss.model import Node

_TYPES = (("pin", say("pin")), ("roller", say("roller")), ("fixed", say("clamp")))
_HINGES = (
    ((), say("none")),
    (("from",), say("at its start")),
    (("to",), say("at its end")),
    (("from", "to"), say("at both ends")),
)
_KINDS = (
    (("y", "length"), say("along y, per member length")),
    (("y", "projection"), say("along y, per length of plan")),
    (("x", "length"), say("along x, per member length")),
    (("x", "projection"), say("along x, per height")),
    (("normal", "length"), say("square to the member, leftwards")),
)
_KIND = Field(
    say("acts"),
    lambda load: (load.direction, "length" if load.direction == "normal" else load.per),
    lambda load, kind: replace(load, direction=kind[0], per=kind[1]),
    options=_KINDS,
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
    node = option_field(
        say("joint"), "node", tuple((n.id, name_of(n)) for n in frame.nodes) or (("", ""),)
    )
    member = option_field(
        say("member"), "member", tuple((m.id, m.name or m.id) for m in frame.members) or (("", ""),)
    )
    case = (option_field(say("case"), "case", _cases_or(say("none"), frame.cases)),) * bool(
        frame.cases
    )
    first, last = pair_fields((say("$q$"), say("$q$ at end")), MemberLineLoad, "q")
    lines = (NAME, member, replace(first, put=_first_intensity), last, _KIND, *case)
    moves = (
        number_field(say("$u$"), FrameSupport, "dx"),
        number_field(say("$w$"), FrameSupport, "dy"),
    )
    supports = (
        node,
        option_field(say("type"), "type", _TYPES),
        number_field(say("angle"), FrameSupport, "angle"),
        *moves,
    )
    forces = (*polar_fields(NodeLoad, "f"), number_field(say("$M$"), NodeLoad, "m"), *case)
    return (
        Table(
            "members",
            say("Members"),
            (NAME, *(_property(title, name) for name, title in _PROPERTIES.items())),
            None,
        ),
        Table("nodes", say("Joints"), (NAME, *place_fields(Node, "at")), None),
        Table("supports", say("Supports"), supports, None),
        Table("cuts", say("Cuts"), (NAME, member, number_field(say("at"), FrameCut, "at")), None),
        Table("loads", say("On joints"), (NAME, node, *forces), None, NodeLoad),
        Table(
            "loads",
            say("On members"),
            (NAME, member, number_field(say("at"), MemberLoad, "at"), *forces),
            None,
            MemberLoad,
        ),
        Table("loads", say("Line loads"), lines, None, MemberLineLoad),
        Table(
            "loads",
            say("Temperature"),
            (NAME, member, number_field(say("$ε$"), Temperature, "strain"), *case),
            None,
            Temperature,
        ),
        Table(
            "cases",
            say("Cases"),
            (NAME, number_field(say("factor"), LoadCase, "factor")),
            _new_case,
        ),
        *[
            Table(
                "combinations",
                say("Combinations"),
                (NAME, *map(_factor, frame.cases)),
                _new_combination,
            )
        ]
        * bool(frame.cases),
    )


def _new_case(frame: Frame) -> LoadCase:
    return LoadCase(id=free_id(LoadCase.stem, names_in(frame)))


def _new_combination(frame: Frame) -> Combination:
    return Combination(
        id=free_id(Combination.stem, names_in(frame)),
        factors={case.id: case.factor for case in frame.cases},
    )


def details(_frame: Frame, item: Any) -> Iterator[Field]:
    if isinstance(item, Member):
        yield replace(
            option_field(say("Hinges"), "hinges", _HINGES),
            get=lambda m: tuple(sorted(set(m.hinges))),
        )
        yield number_field(say("Bulge"), Member, "bulge")
        yield _property(say("$W$"), "W")
    elif isinstance(item, MemberLineLoad):
        yield number_field(say("from"), MemberLineLoad, "start")
        yield number_field(say("to"), MemberLineLoad, "end")


def _of_all(title: Text, name: str) -> Field:
    field = _property(title, name)

    def get(frame: Frame) -> Any:
        values = {field.get(member) for member in frame.members if not is_tie(member)}
        return values.pop() if len(values) == 1 else None

    def put(frame: Frame, value: float) -> Frame:
        return replace(
            frame, members=tuple(m if is_tie(m) else field.put(m, value) for m in frame.members)
        )

    return replace(field, title=say("{name} of all members", name=title), get=get, put=put)


def settings(frame: Frame) -> Iterator[Field]:
    if frame.cases:
        shown = _cases_or(say("all combined"), (*frame.cases, *frame.combinations))
        yield option_field(say("Load case"), "case", shown)
    yield from (_of_all(title, name) for name, title in _PROPERTIES.items())
