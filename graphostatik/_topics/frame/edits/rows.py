"""What “add…” puts into each table of a frame."""

from typing import Any

from msgspec.structs import replace

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.items import free_id, names_in
from graphostatik._topics.beam.model import LoadCase
from graphostatik._topics.frame.edits.changes import (
    like_the_last,
    shown_case,
    usual_force,
    usual_intensity,
)
from graphostatik._topics.frame.edits.loads import WARMING
from graphostatik._topics.frame.model import (
    Combination,
    Frame,
    FrameCut,
    FrameSupport,
    MemberLineLoad,
    MemberLoad,
    NodeLoad,
    Temperature,
)
from graphostatik._topics.frame.structure import structure_of
from graphostatik._topics.truss.edits.network import next_joint_to_load, next_link, next_support


def member(frame: Frame) -> Any:
    return next_link(frame, frame.members, like_the_last(frame))


def support(frame: Frame) -> Any:
    return next_support(frame, FrameSupport)


def cut(frame: Frame) -> FrameCut:
    key = free_id(FrameCut.stem, names_in(frame))
    return FrameCut(id=key, member=_next_member(frame, FrameCut), at=0.5)


def node_load(frame: Frame) -> Any:
    return _as_load(frame, NodeLoad(node=next_joint_to_load(frame), f=(0.0, -usual_force(frame))))


def member_load(frame: Frame) -> Any:
    key = _next_member(frame, MemberLoad)
    return _as_load(frame, MemberLoad(member=key, at=0.5, f=(0.0, -usual_force(frame))))


def line_load(frame: Frame) -> Any:
    q = -usual_intensity(frame)
    return _as_load(frame, MemberLineLoad(member=_next_member(frame, MemberLineLoad), q=(q, q)))


def temperature(frame: Frame) -> Any:
    return _as_load(frame, Temperature(member=_next_member(frame, Temperature), strain=WARMING))


def case(frame: Frame) -> LoadCase:
    return LoadCase(id=free_id(LoadCase.stem, names_in(frame)))


def combination(frame: Frame) -> Combination:
    factors = {each.id: each.factor for each in frame.cases}
    return Combination(id=free_id(Combination.stem, names_in(frame)), factors=factors)


def _as_load(frame: Frame, load: Any) -> Any:
    return replace(load, id=free_id(load.stem, names_in(frame)), case=shown_case(frame))


def _next_member(frame: Frame, kind: Any) -> str:
    """The most level of those that have no such input yet."""
    if not (axes := structure_of(frame).axes):
        raise GraphostatikError(say("Add a member first."))
    taken = {item.member for item in (*frame.loads, *frame.cuts) if isinstance(item, kind)}
    return min(axes, key=lambda key: (key in taken, round(abs(axes[key].way.imag), 6)))
