"""Adding members, hinges, supports and cuts to a frame."""

import cmath
import math
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import Any

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import ANGLE
from graphostatik._model.items import free_id, names_in, with_item
from graphostatik._model.problem import Layout
from graphostatik._topics.controls import Aim, Stage, Tool
from graphostatik._topics.frame.edits.changes import (
    joined_at,
    like_the_last,
    member_id,
    node_at,
    nodes_along,
    place_at,
    typed_node,
    usual_tie,
    with_node,
)
from graphostatik._topics.frame.edits.loads import LOAD_TOOLS
from graphostatik._topics.frame.edits.patterns import PATTERNS, Pattern, with_pattern
from graphostatik._topics.frame.loading import gauge
from graphostatik._topics.frame.model import Bearing, End, Frame, FrameCut, FrameSupport, Member
from graphostatik._topics.frame.structure import (
    TOUCHING,
    Structure,
    is_hinged,
    is_tie,
    structure_of,
)

_Values = Sequence[complex]
_SAME_BULGE = 0.005
"""An arc that is drawn again by hand comes this near to the first."""


def bulge_through(start: complex, end: complex, point: complex) -> float:
    """Of the arc that passes a point; nearly straight is straight, and nearly a circle is not."""
    turn = cmath.phase((end - point) * (point - start).conjugate())
    return 0.0 if abs(turn) < 0.01 else round(math.tan(min(max(turn, -2.9), 2.9) / 2), 12)


def _with_member(frame: Frame, a: complex, b: complex, bulge: float = 0.0, **fields: Any) -> Frame:
    """Divided at the nodes that it passes, or it would look joined to them and not be."""
    like = replace(like_the_last(frame), **fields)
    grown, start = with_node(frame, a)
    grown, end = with_node(grown, b)
    if start == end:
        return frame
    passed, count = nodes_along(grown, start, end, bulge), len(grown.members)
    for _, node in passed:
        grown = joined_at(grown, node)
    structure = structure_of(grown)
    for (s, first), (t, last) in pairwise(passed):
        own = bulge if t - s == 1 else math.tan(math.atan(bulge) * (t - s))
        piece = replace(like, id=member_id(grown, first, last), start=first, end=last, bulge=own)
        if not any(_doubles(piece, other) for other in structure.meeting[first]):
            grown = with_item(grown, "members", piece)
    if len(grown.members) == count:
        sentence = say("A member joins {a} and {b} already.")
        raise GraphostatikError(sentence.filled(a=structure.name(start), b=structure.name(end)))
    return grown


def _doubles(member: Member, other: Member) -> bool:
    bulge = other.bulge if other.start == member.start else -other.bulge
    return member.end in (other.start, other.end) and abs(bulge - member.bulge) < _SAME_BULGE


def _place_member(frame: Frame, values: _Values, _amount: float | None) -> Frame:
    return _with_member(frame, values[0], values[1])


def _place_arc(frame: Frame, values: _Values, _amount: float | None) -> Frame:
    start, end, point = values
    return (
        frame
        if point in (start, end)
        else _with_member(frame, start, end, bulge=bulge_through(start, end, point))
    )


def _place_tie(frame: Frame, values: _Values, _amount: float | None) -> Frame:
    rod = usual_tie(frame) | {"Mp": None, "W": None}
    return _with_member(frame, values[0], values[1], 0.0, hinges=("from", "to"), **rod)


def _place_hinge(near: float, frame: Frame, values: _Values, _amount: float | None) -> Frame:
    """`near` a member's end, as a share of the frame, it comes or goes; elsewhere it divides."""
    key, s = place_at(frame, values[0])
    axis = structure_of(frame).axes[key]
    if min(s, 1 - s) > min(near * gauge(frame).length / axis.length, 0.15):
        place = [member.id for member in frame.members].index(key)
        frame, _ = with_node(frame, axis.point(s))
        key, s = frame.members[place].id, 1.0
    member = structure_of(frame).members[key]
    node = member.start if s < 0.5 else member.end
    member = _with_the_hinge(structure_of(frame), member, node)
    end: End = "from" if member.start == node else "to"
    return with_item(
        frame, "members", replace(member, hinges=tuple(sorted(set(member.hinges) ^ {end})))
    )


def _with_the_hinge(structure: Structure, member: Member, node: str) -> Member:
    """Between two members there is but one, whichever of them is clicked to take it away."""
    others = [m for m in structure.meeting[node] if m is not member]
    is_clamped = node in structure.supports and structure.supports[node].type == "fixed"
    if len(others) != 1 or is_clamped or is_hinged(member, node):
        return member
    goes_on = abs(structure.leaving(member, node) + structure.leaving(others[0], node)) < 0.01
    has_it = is_hinged(others[0], node) and (goes_on or not is_tie(others[0]))
    return others[0] if has_it else member


def _place_support(kind: Bearing, frame: Frame, values: _Values, amount: float | None) -> Frame:
    """In place of any that the node has, and with its movement."""
    node = node_at(frame, values[0])
    new = FrameSupport(id=free_id("R", names_in(frame)), node=node, type=kind)
    support = structure_of(frame).supports.get(node, new)
    usual = support.angle if support.type == kind else 90.0
    angle = usual if amount is None else amount
    return with_item(frame, "supports", replace(support, type=kind, angle=angle))


def _place_cut(frame: Frame, values: _Values, _amount: float | None) -> Frame:
    key, s = place_at(frame, values[0], within=0.25)
    return with_item(frame, "cuts", FrameCut(id=free_id("c", names_in(frame)), member=key, at=s))


def _place_pattern(pattern: Pattern, frame: Frame, values: _Values, _amount: float | None) -> Frame:
    box = Box.around(values)
    if box.diagonal and not box.area:
        raise GraphostatikError(
            say("A template needs a width and a height. For one member, take Member.")
        )
    return replace(with_pattern(frame, pattern, box), held=Layout()) if box.area else frame


_MEMBER = (
    Stage(Aim.PLACE, say("Drag from node to node, or type the first one's x; y.")),
    Stage(Aim.PLACE, say("Click at the member's other end, or type x; y.")),
)
_ARC = (*_MEMBER, Stage(Aim.PLACE, say("Click at a point of the arc, or type x; y.")))
_HINGE = (
    Stage(Aim.PLACE, say("Click on a member; near its end, a second click takes the hinge away.")),
)
_CLICKED_HINGE, _TYPED_HINGE = partial(_place_hinge, 0.05), partial(_place_hinge, TOUCHING)
_NODE = (Stage(Aim.PLACE, say("Click on a joint, or type x; y."), vet=typed_node),)
_ROLLER = (
    Stage(
        Aim.PLACE,
        say("Click on a joint. To incline the reaction, point at it and type the angle."),
        ANGLE,
        vet=typed_node,
    ),
)
_PROBE = (
    Stage(Aim.PLACE, say("Slide along the members to read their values; a click keeps the cut.")),
)
_CORNERS = (
    Stage(Aim.PLACE, say("Drag from corner to corner, or type the first one's x; y.")),
    Stage(Aim.CORNER, say("Click at the opposite corner, or type width; height.")),
)
_TEMPLATES = tuple(
    Tool("portal", p.title, "", "frame", _CORNERS, partial(_place_pattern, p)) for p in PATTERNS
)
_MEMBERS = (
    Tool("curved", say("Arc"), "A", "frame", _ARC, _place_arc),
    Tool("tie", say("Tie"), "Z", "frame", _MEMBER, _place_tie),
)

TOOLS = (
    replace(_TEMPLATES[0], title=say("Template"), shortcut="T", variants=lambda _: _TEMPLATES),
    Tool("member", say("Member"), "B", "frame", _MEMBER, _place_member),
    *_MEMBERS,
    Tool("hinge", say("Hinge"), "H", "frame", _HINGE, _CLICKED_HINGE, exact=_TYPED_HINGE),
    Tool("pin", say("Pin"), "P", "frame", _NODE, partial(_place_support, "pin")),
    Tool("roller", say("Roller"), "R", "frame", _ROLLER, partial(_place_support, "roller")),
    Tool("fixed", say("Clamp"), "K", "frame", _NODE, partial(_place_support, "fixed")),
    *LOAD_TOOLS,
    Tool("probe", say("Probe"), "X", "frame", _PROBE, _place_cut, live=True),
)
