"""The ways in which a frame can contradict itself, and what to do while it is unfinished."""

from collections.abc import Iterator
from typing import NoReturn

from graphostatik._geometry.plane import dot, heading
from graphostatik._language.message import Text, say
from graphostatik._language.units import LENGTH
from graphostatik._model.faults import Unsolvable
from graphostatik._model.items import name_of, repeated
from graphostatik._model.problem import Item
from graphostatik._topics.frame.loading import gauge
from graphostatik._topics.frame.model import (
    MOST_CUTS,
    MOST_MEMBERS,
    MOST_NODES,
    Frame,
    FrameCut,
    Member,
    MemberLineLoad,
    MemberLoad,
    NodeLoad,
)
from graphostatik._topics.frame.structure import structure_of


def hint(frame: Frame) -> Text | None:
    if not frame.members:
        return say("Drag out a template, or take Member and draw from node to node.")
    if not frame.loads and not any(support.dx or support.dy for support in frame.supports):
        if frame.show.get("influence"):
            return None
        if frame.supports:
            return say("Add the loads, and any further supports and hinges.")
        return say("Add the supports and hinges, then the loads.")
    return None


def idle_movements(frame: Frame) -> Iterator[Text]:
    for support in (each for each in frame.supports if each.type == "roller"):
        move = complex(support.dx, support.dy)
        if move and abs(dot(move, heading(support.angle))) < 1e-6 * abs(move):
            sentence = say("⚠ The roller at {name} is moved along its track, which has no effect.")
            yield sentence.filled(name=structure_of(frame).name(support.node))


def validate(frame: Frame) -> None:
    if (
        len(frame.nodes) > MOST_NODES
        or len(frame.members) > MOST_MEMBERS
        or len(frame.cuts) > MOST_CUTS
    ):
        sentence = say("A frame has at most {nodes} nodes, {members} members and {cuts} cuts.")
        _refuse(sentence.filled(nodes=MOST_NODES, members=MOST_MEMBERS, cuts=MOST_CUTS))
    if not frame.members:
        _refuse(say("The frame has no members."))
    _check_references(frame)
    _check_members(frame)
    _check_places(frame)


def doubled(frame: Frame) -> list[Text]:
    """Two members may join the same nodes, but one would hide the other."""
    seen: dict[tuple[str, str, float], Member] = {}
    for member in frame.members:
        a, b, bulge = member.start, member.end, member.bulge
        if (first := seen.setdefault(min((a, b, bulge), (b, a, -bulge)), member)) is not member:
            sentence = say("⚠ Member {a} lies on member {b}, and both count.")
            return [sentence.filled(a=name_of(member), b=name_of(first))]
    return []


def _check_references(frame: Frame) -> None:
    nodes, members = {node.id for node in frame.nodes}, {member.id for member in frame.members}
    named: list[tuple[Item, str]] = [(m, node) for m in frame.members for node in (m.start, m.end)]
    for item in (*frame.supports, *frame.loads, *frame.cuts):
        if hasattr(item, "node"):
            named.append((item, item.node))
        elif item.member not in members:
            sentence = say("{name} names a member “{id}”, and there is none.")
            _refuse(sentence.filled(name=name_of(item), id=item.member))
    for owner, node in named:
        if node not in nodes:
            sentence = say("{name} names a joint “{id}”, and there is none.")
            _refuse(sentence.filled(name=name_of(owner), id=node))
    cases = {None, *(case.id for case in frame.cases)}
    used = [load.case for load in frame.loads] + [
        case for c in frame.combinations for case in c.factors
    ]
    for case in used + [frame.case] * all(c.id != frame.case for c in frame.combinations):
        if case not in cases:
            _refuse(say("There is no load case “{id}”.", id=case or ""))
    if (twice := repeated(support.node for support in frame.supports)) is not None:
        _refuse(
            say("Joint {name} has two supports: delete one.", name=structure_of(frame).name(twice))
        )


def _check_members(frame: Frame) -> None:
    structure, noise = structure_of(frame), gauge(frame).noise(LENGTH)
    for member in frame.members:
        name = name_of(member)
        if abs(structure.axes[member.id].chord) <= noise:
            _refuse(say("Member {name} has no length: its nodes lie on one another.", name=name))
        if any(
            v is not None and v <= 0 for v in (member.E, member.I, member.A, member.W, member.Mp)
        ):
            _refuse(
                say(
                    "The stiffness and the strength of member {name} must be greater than zero.",
                    name=name,
                )
            )
        if abs(member.bulge) > 1e3:
            _refuse(say("Member {name} is all but a full circle: make a ring of two.", name=name))


def _check_places(frame: Frame) -> None:
    structure = structure_of(frame)
    for item in (*frame.loads, *frame.cuts):
        name = name_of(item)
        if isinstance(item, MemberLoad | FrameCut) and not 0 <= item.at <= 1:
            _refuse(say("{name} lies off its member: its place runs from 0 to 1.", name=name))
        if isinstance(item, MemberLineLoad) and not 0 <= item.start < item.end <= 1:
            _refuse(
                say(
                    "{name} must end after its start, and both must lie between 0 and 1.", name=name
                )
            )
        if isinstance(item, NodeLoad) and item.m and structure.is_loose(item.node):
            support = structure.supports.get(item.node)
            if not (support and support.type == "fixed"):
                _refuse(say("The couple {name} acts on a hinge: put it on a member.", name=name))


def _refuse(sentence: Text) -> NoReturn:
    raise Unsolvable("invalid", sentence)
