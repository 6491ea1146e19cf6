"""Frames to start from, each with its supports and a first load."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._language.message import Text, say
from graphostatik._model.items import with_ids
from graphostatik._topics.controls import tidy_pair
from graphostatik._topics.frame.edits.changes import like_the_last, usual_force, usual_intensity
from graphostatik._topics.frame.model import (
    Bearing,
    Frame,
    FrameCut,
    FrameSupport,
    Load,
    Member,
    MemberLineLoad,
    NodeLoad,
)
from graphostatik._topics.truss.model import Node


class Pattern(NamedTuple):
    title: Text
    nodes: dict[str, complex]
    """In shares of the width and the height."""
    members: str
    """Pairs of nodes; a star marks those under the roof load, and a ring an arc."""
    feet: Bearing | None
    hinge: str = ""


_FEET = {"A": 0j, "B": 1 + 0j}
_GABLE = {**_FEET, "C": 0.6j, "D": 0.5 + 1j, "E": 1 + 0.6j}
_SHED = {
    **_FEET,
    "C": 0.55j,
    "D": 0.35 + 0.75j,
    "E": 0.35 + 0.9j,
    "F": 0.5 + 1j,
    "G": 0.65 + 0.9j,
    "H": 0.65 + 0.75j,
    "J": 1 + 0.55j,
}
_ARCH = {**_FEET, "C": 0.5 + 1j}

PATTERNS = (
    Pattern(say("Portal"), {**_FEET, "C": 1j, "D": 1 + 1j}, "AC CD* DB", "fixed"),
    Pattern(say("Gable frame"), _GABLE, "AC CD* DE* EB", "fixed"),
    Pattern(say("Shed with clerestory"), _SHED, "AC CD* DE EF* FG* GH HJ* JB", "fixed"),
    Pattern(
        say("Two storeys"),
        {**_FEET, "C": 0.5j, "D": 1 + 0.5j, "E": 1j, "F": 1 + 1j},
        "AC CE EF* FD DB CD*",
        "fixed",
    ),
    Pattern(say("Three-hinged arch"), _ARCH, "AC*° CB*°", "pin", "C"),
    Pattern(say("Two-hinged arch"), _ARCH, "AC*° CB*°", "pin"),
    Pattern(say("Fixed arch"), _ARCH, "AC*° CB*°", "fixed"),
    Pattern(
        say("Tunnel"),
        {**_FEET, "C": 0.45j, "D": 0.5 + 1j, "E": 1 + 0.45j},
        "AC CD*° DE*° EB",
        "fixed",
    ),
    Pattern(
        say("Ring"),
        {"A": 0.5j, "B": 0.5 + 1j, "C": 1 + 0.5j, "D": 0.5 + 0j},
        "AB° BC° CD° DA°",
        None,
    ),
)


def with_pattern(frame: Frame, pattern: Pattern, box: Box) -> Frame:
    """In place of all there was."""
    height = box.height if pattern.feet else box.width
    places = {
        name: box.low + complex(at.real * box.width, at.imag * height)
        for name, at in pattern.nodes.items()
    }
    codes, like = pattern.members.split(), like_the_last(frame)
    members = tuple(_member(like, code, places, pattern.hinge) for code in codes)
    feet = (FrameSupport(node=node, type=pattern.feet) for node in _FEET if pattern.feet)
    return replace(
        frame,
        nodes=tuple(Node(id=name, at=tidy_pair(at)) for name, at in places.items()),
        members=members,
        supports=with_ids(feet),
        loads=with_ids(_loads(frame, pattern, members)),
        # A ring has no reactions, so without a cut none of its forces would be checked.
        cuts=() if pattern.feet else with_ids([FrameCut(member=members[0].id, at=0.0)]),
        cases=(),
        combinations=(),
        case=None,
    )


def _member(like: Member, code: str, places: dict[str, complex], hinge: str) -> Member:
    start, end, chord = code[0], code[1], places[code[1]] - places[code[0]]
    # Each arc runs level at one of its ends.
    bulge = -math.tan(math.atan2(abs(chord.imag), abs(chord.real)) / 2) if "°" in code else 0.0
    member = replace(like, id=f"{start}-{end}", start=start, end=end, bulge=bulge)
    return replace(member, hinges=("to",) * (end == hinge))


def _loads(frame: Frame, pattern: Pattern, members: Sequence[Member]) -> Iterator[Load]:
    q, force = -usual_intensity(frame), usual_force(frame)
    for code, member in zip(pattern.members.split(), members, strict=True):
        if "*" in code:
            yield MemberLineLoad(member=member.id, q=(q, q), per="projection")
    if pattern.feet is None:
        yield from (NodeLoad(node="B", f=(0.0, -force)), NodeLoad(node="D", f=(0.0, force)))
