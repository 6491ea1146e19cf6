"""Changes that touch several lists of a frame at once."""

import math
import re
from collections.abc import Iterator
from string import ascii_uppercase
from typing import Any

from msgspec.structs import replace

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import (
    AREA,
    FORCE,
    INERTIA,
    LINE_LOAD,
    STRESS,
    Dimension,
    Units,
    convert,
)
from graphostatik._model.items import free_id, free_letter, names_in, with_ids, with_item
from graphostatik._topics.controls import Missed, round_shown, tidy_pair
from graphostatik._topics.dividing import with_sketch_on_parts
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.edits.ties import pinned_runs, ties_in
from graphostatik._topics.frame.loading import gauge
from graphostatik._topics.frame.model import (
    Frame,
    Member,
    MemberLineLoad,
    MemberLoad,
    NodeLoad,
    Temperature,
)
from graphostatik._topics.frame.structure import TOUCHING, structure_of
from graphostatik._topics.truss.model import Node

_NEAR, _AT_A_NODE = 0.06, 0.015
"""As shares of the frame's size: a click this near a member means it, and this near a node that."""
_ON = 1e-7


def from_si(frame: Frame, value: float, kind: Dimension) -> float:
    """A value in metres and kilonewtons, to four digits."""
    return float(f"{convert(value, kind, Units('m', 'kN'), frame.units):.4g}")


def usual_force(frame: Frame) -> float:
    return round_shown(frame, from_si(frame, 20, FORCE), FORCE)


def usual_intensity(frame: Frame) -> float:
    return round_shown(frame, from_si(frame, 5, LINE_LOAD), LINE_LOAD)


def _steel_beam(frame: Frame) -> Member:
    """300 mm deep."""
    E, inertia = from_si(frame, 210e6, STRESS), from_si(frame, 8356e-8, INERTIA)
    return Member(start="", end="", E=E, I=inertia)


def like_the_last(frame: Frame) -> Member:
    """A member between hinges may be a loaded tie, and so counts only if there is no other."""
    pinned, ties = {key for run in pinned_runs(frame) for key in run}, ties_in(frame)
    members = [m for m in reversed(frame.members) if m.id not in ties]
    last = min(members, key=lambda m: m.id in pinned, default=_steel_beam(frame))
    return replace(last, id="", name="", bulge=0.0, hinges=())


def usual_tie(frame: Frame) -> dict[str, Any]:
    """Like the last, or else a rod of 10 cm²: of the frame's own iron, or of steel."""
    ties, own, steel = ties_in(frame), like_the_last(frame).E, _steel_beam(frame).E
    usual = {None, *(m.A for m in frame.members if m.id not in ties)}  # A hinged post has those.
    if last := next((m for m in reversed(frame.members) if m.A not in usual), None):
        return {name: getattr(last, name) for name in ("E", "A", "A_from", "I", "I_from")}
    E = own if own > steel / 2 else steel
    return {"E": E, "A": from_si(frame, 10e-4, AREA), "A_from": None, "I_from": None}


def nearest_node(frame: Frame, at: complex, within: float = float("inf")) -> str | None:
    places = structure_of(frame).places
    node = min(places, key=lambda node: abs(places[node] - at), default=None)
    return node if node and abs(places[node] - at) <= within * gauge(frame).length else None


def typed_node(frame: Frame, at: complex) -> str:
    return node_at(frame, at, 5 * TOUCHING)


def node_at(frame: Frame, at: complex, within: float = _NEAR) -> str:
    if (node := nearest_node(frame, at, within)) is None:
        raise GraphostatikError(say("A support stands on a node: click on one."))
    return node


def nearest_place(frame: Frame, at: complex, within: float = _NEAR) -> tuple[str, float] | None:
    """A member, and the share of its length."""
    axes = structure_of(frame).axes
    found = [
        (abs(axis.point(s) - at), key, s) for key, axis in axes.items() for s in [axis.nearest(at)]
    ]
    gap, member, s = min(found, key=lambda each: each[0], default=(float("inf"), "", 0.0))
    digits = 9 if gap <= _ON * gauge(frame).length else 2
    return (member, round(s, digits)) if member and gap <= within * gauge(frame).length else None


def place_at(frame: Frame, at: complex, within: float = _NEAR) -> tuple[str, float]:
    if (place := nearest_place(frame, at, within)) is None:
        raise Missed(say("Click on a member."))
    return place


def member_at(frame: Frame, at: complex) -> str:
    """On a joint of several, it cannot be told which is meant."""
    if (node := nearest_node(frame, at, 1e-6)) and len(structure_of(frame).meeting[node]) > 1:
        raise Missed(say("Click on a member, between its ends."))
    return place_at(frame, at)[0]


def load_at(frame: Frame, at: complex, **fields: Any) -> NodeLoad | MemberLoad:
    """On the node that is there, or else on the nearest member. A typed place is exactly on it."""
    is_exact = nearest_place(frame, at, _ON) is not None
    if node := nearest_node(frame, at, 1e-6 if is_exact else _AT_A_NODE):
        return NodeLoad(node=node, **fields)
    member, s = place_at(frame, at, math.inf)
    return MemberLoad(member=member, at=s, **fields)


def shown_case(frame: Frame) -> str | None:
    return frame.case if any(case.id == frame.case for case in frame.cases) else None


def with_node(frame: Frame, at: complex) -> tuple[Frame, str]:
    """The node that is there, or a new one; on a bare member, that divides it."""
    if existing := nearest_node(frame, at, 1e-6):
        return frame, existing
    node, place = (
        Node(id=free_letter(frame, ascii_uppercase), at=tidy_pair(at)),
        nearest_place(frame, at, _ON),
    )
    frame = with_item(frame, "nodes", node)
    return _divided(frame, *place, node.id) if place else frame, node.id


def nodes_along(frame: Frame, start: str, end: str, bulge: float) -> list[tuple[float, str]]:
    """Those that a member would pass, in order and with its ends, each at its share of it."""
    places, slack = structure_of(frame).places, TOUCHING * gauge(frame).length
    axis = Axis(places[start], places[end], bulge)
    inner = ((s, node) for node, at in places.items() if (s := axis.share_within(at, slack)))
    return [(0.0, start), *sorted(inner), (1.0, end)]


def joined_at(frame: Frame, node: str) -> Frame:
    """The members on which a node lies, divided there. Of two in a sharp corner, only one is."""
    structure, slack = structure_of(frame), TOUCHING * gauge(frame).length
    for key, axis in structure.axes.items():
        if (s := axis.share_within(structure.places[node], slack)) is not None:
            member, own = structure.members[key], structure_of(frame).meeting[node]
            reached = {end for m in own if not m.bulge for end in (m.start, m.end)}
            if member.bulge or reached.isdisjoint((member.start, member.end)):
                frame = _divided(frame, key, s, node)
    return frame


def _divided(frame: Frame, key: str, s: float, node: str) -> Frame:
    member, axis = structure_of(frame).members[key], structure_of(frame).axes[key]
    turn = math.atan(member.bulge)
    first = replace(
        member,
        end=node,
        bulge=math.tan(turn * s),
        hinges=tuple(h for h in member.hinges if h == "from"),
    )
    second = replace(
        member,
        start=node,
        bulge=math.tan(turn * (1 - s)),
        hinges=tuple(h for h in member.hinges if h == "to"),
    )
    second = replace(second, id=member_id(frame, node, member.end), name="")
    is_named_after_its_ends = re.fullmatch(re.escape(f"{member.start}-{member.end}") + r"\d*", key)
    if is_named_after_its_ends:
        first = replace(first, id=member_id(frame, member.start, node))
    members = (first if each.id == key else each for each in frame.members)
    frame = with_item(replace(frame, members=tuple(members)), "members", second)
    loads, cuts = (
        with_ids(
            part
            for item in listed
            for part in (
                _shared(replace(item, member=first.id), s, second.id)
                if getattr(item, "member", "") == key
                else (item,)
            )
        )
        for listed in (frame.loads, frame.cuts)
    )
    return with_sketch_on_parts(
        replace(frame, loads=loads, cuts=cuts),
        f"member:{key}",
        (axis.start, axis.end),
        lambda at: f"member:{(first if axis.nearest(at) < s else second).id}",
    )


def _shared(item: Any, s: float, second: str) -> Iterator[Any]:
    """What stood on a member, on its two parts."""
    if isinstance(item, MemberLineLoad):
        low, high = item.start, item.end
        q = tidy(
            item.q[0] + (item.q[1] - item.q[0]) * (min(max(s, low), high) - low) / (high - low)
        )
        if low < s:
            yield replace(item, start=low / s, end=min(high / s, 1.0), q=(item.q[0], q))
        if high > s:
            ends = {"start": max(low - s, 0.0) / (1 - s), "end": (high - s) / (1 - s)}
            yield replace(
                item, id="" if low < s else item.id, member=second, q=(q, item.q[1]), **ends
            )
    elif isinstance(item, Temperature):
        yield from (item, replace(item, id="", member=second))
    else:
        yield (
            replace(item, at=item.at / s)
            if item.at < s
            else replace(item, member=second, at=(item.at - s) / (1 - s))
        )


def member_id(frame: Frame, start: str, end: str) -> str:
    taken, name = names_in(frame), f"{start}-{end}"[:90]
    return free_id(name, taken) if name in taken else name


def mend(frame: Frame) -> Frame:
    """A node takes its members with it, and a member its loads and cuts."""
    nodes, cases = {node.id for node in frame.nodes}, {case.id for case in frame.cases}
    members = tuple(m for m in frame.members if {m.start, m.end} <= nodes)
    kept = {m.id for m in members}
    loads = (
        p for p in frame.loads if (p.node in nodes if isinstance(p, NodeLoad) else p.member in kept)
    )
    combinations = tuple(
        replace(c, factors={k: v for k, v in c.factors.items() if k in cases})
        for c in frame.combinations
    )
    return replace(
        frame,
        members=members,
        supports=tuple(support for support in frame.supports if support.node in nodes),
        loads=tuple(load if load.case in cases else replace(load, case=None) for load in loads),
        cuts=tuple(cut for cut in frame.cuts if cut.member in kept),
        combinations=combinations,
        case=frame.case if frame.case in cases | {c.id for c in combinations} else None,
    )
