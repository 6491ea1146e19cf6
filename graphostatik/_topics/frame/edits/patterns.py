"""Frames to start from, each with its supports and a first load."""

import math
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
    FrameSupport,
    Load,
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
    like, members, loads = like_the_last(frame), [], list[Load]()
    for code in pattern.members.split():
        start, end, chord = code[0], code[1], places[code[1]] - places[code[0]]
        # Each arc runs level at one of its ends.
        bulge = -math.tan(math.atan2(abs(chord.imag), abs(chord.real)) / 2) if "°" in code else 0.0
        members.append(
            replace(
                like,
                id=f"{start}-{end}",
                start=start,
                end=end,
                bulge=bulge,
                hinges=("to",) * (end == pattern.hinge),
            )
        )
        if "*" in code:
            loads.append(
                MemberLineLoad(
                    member=members[-1].id, q=(-usual_intensity(frame),) * 2, per="projection"
                )
            )
    if pattern.feet is None:
        loads += [
            NodeLoad(node=node, f=(0.0, sign * usual_force(frame)))
            for node, sign in (("B", -1), ("D", 1))
        ]
    return replace(
        frame,
        nodes=tuple(Node(id=name, at=tidy_pair(at)) for name, at in places.items()),
        members=tuple(members),
        supports=with_ids(
            FrameSupport(node=node, type=pattern.feet) for node in _FEET if pattern.feet
        ),
        loads=with_ids(loads),
        cuts=(),
    )
