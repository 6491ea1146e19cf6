"""Telling ties from the members that bend, since a tie has a section of its own."""

from graphostatik._topics.frame.model import Frame, Member, MemberLineLoad, MemberLoad, NodeLoad
from graphostatik._topics.frame.structure import Structure, is_hinged, structure_of

_STRAIGHT = 0.01


def pinned_runs(frame: Frame) -> list[list[str]]:
    """The members of each straight run from hinge to hinge, once from either end."""
    structure = structure_of(frame)
    ends = ((m, end) for m in structure.members.values() for end in (m.start, m.end))
    runs = (_run_from(structure, member, end) for member, end in ends if is_hinged(member, end))
    return [run for run in runs if run]


def ties_in(frame: Frame) -> set[str]:
    """Those that nothing bends. What meets one midway may hang it or load it: its area tells."""
    structure, runs = structure_of(frame), pinned_runs(frame)
    loaded = {p.member for p in frame.loads if isinstance(p, MemberLoad | MemberLineLoad)}
    pressed = {p.node for p in frame.loads if isinstance(p, NodeLoad)} | structure.supports.keys()
    pinned = {key for run in runs for key in run}
    usual = {None, *(m.A for m in frame.members if m.id not in pinned)}

    def is_tie(run: list[str]) -> bool:
        members = [structure.members[key] for key in run]
        inner = {end for m in members for end in (m.start, m.end) if not is_hinged(m, end)}
        is_met = any(len(structure.meeting[node]) > 2 for node in inner)
        is_bent = not (loaded.isdisjoint(run) and pressed.isdisjoint(inner))
        return not (is_bent or (is_met and members[0].A in usual))

    return {key for run in filter(is_tie, runs) for key in run}


def _run_from(structure: Structure, member: Member, node: str) -> list[str]:
    """Nothing if it turns or branches before it comes to another hinge."""
    run: list[str] = []
    while not member.bulge and member.id not in run:
        run.append(member.id)
        node = member.end if node == member.start else member.start
        if is_hinged(member, node):
            return run
        joined = [m for m in structure.meeting[node] if m is not member and not is_hinged(m, node)]
        if len(joined) != 1:
            break
        if abs(structure.leaving(joined[0], node) + structure.leaving(member, node)) > _STRAIGHT:
            break
        member = joined[0]
    return []
