"""What has a line in the force diagram, and what is known of it beforehand."""

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark
from graphostatik._language.message import Text, indexed
from graphostatik._model.items import name_of
from graphostatik._topics.truss.construct.reactions import REACTIONS, loads_of
from graphostatik._topics.truss.framework import (
    Framework,
    of_reaction,
)


class Member(Struct, frozen=True):
    """A bar or an outer force."""

    key: str
    name: Text
    joint: str
    source: Mark
    direction: complex
    force: complex | None = None
    """On its joint, if that is known beforehand."""
    side: complex = 0j
    """Where an outer force's arrow stands."""


def bars_of(board: Board, frame: Framework) -> list[Member]:
    members = []
    for bar in frame.bars:
        source, N = board.marks[f"bar:{bar.id}"], board.handed_over.get(f"bar.{bar.id}")
        force = None if N is None else N * source.direction
        members.append(
            Member(f"force:{bar.id}", name_of(bar), bar.start, source, source.direction, force)
        )
    return members


def outer_forces(board: Board, frame: Framework) -> list[Member]:
    """The reaction farthest left comes first, since the lettering begins behind it."""
    found, members = board.use(REACTIONS).forces, []
    for support in sorted(frame.supports, key=lambda support: frame.places[support.node].real):
        joint, glyph = support.node, board.marks[f"support:{support.node}"]
        key, name = f"line:{joint}:", indexed("R", frame.name(joint))
        member = Member(key, name, joint, glyph, glyph.direction, None, -glyph.direction)
        if joint in found:
            members.append(replace(member, source=found[joint], force=found[joint].span))
        elif joint in board.handed_over:
            members.append(replace(member, force=board.handed_over[joint]))
        elif support.type == "roller":
            members.append(member)
        else:
            members += [
                replace(member, key=key + part, name=of_reaction(frame, joint, part), direction=way)
                for part, way in (("fy", 1j), ("fx", 1 + 0j))
            ]
    for load in loads_of(board, frame):
        way = load.source.direction
        side = -way if load.source.arriving else way
        members.append(
            Member(f"line:{load.id}", load.name, load.joint, load.source, way, load.vector, side)
        )
    return members
