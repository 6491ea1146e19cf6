"""Telling ties from the members that bend, since a tie has a section of its own."""

from graphostatik._topics.frame.model import Frame, Member, MemberLineLoad, MemberLoad, NodeLoad
from graphostatik._topics.frame.structure import Structure, is_hinged, structure_of

_STRAIGHT = 0.01


def ties_in(frame: Frame) -> set[str]:
    """The members of every straight run from hinge to hinge that no load or support bends."""
    structure = structure_of(frame)
    loaded = {p.member for p in frame.loads if isinstance(p, MemberLoad | MemberLineLoad)}
    pressed = {p.node for p in frame.loads if isinstance(p, NodeLoad)} | structure.supports.keys()
    ties: set[str] = set()
    for member in structure.members.values():
        for node in (end for end in (member.start, member.end) if is_hinged(member, end)):
            run = _run_from(structure, member, node, pressed)
            ties.update(run if loaded.isdisjoint(run) else ())
    return ties


def _run_from(structure: Structure, member: Member, node: str, pressed: set[str]) -> list[str]:
    """Nothing if it turns, branches or is pressed before it comes to another hinge."""
    run: list[str] = []
    while not member.bulge and member.id not in run:
        run.append(member.id)
        node = member.end if node == member.start else member.start
        if is_hinged(member, node):
            return run
        joined = [m for m in structure.meeting[node] if m is not member and not is_hinged(m, node)]
        if len(joined) != 1 or node in pressed:
            break
        if abs(structure.leaving(joined[0], node) + structure.leaving(member, node)) > _STRAIGHT:
            break
        member = joined[0]
    return []
