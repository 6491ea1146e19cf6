"""Places where a frame looks joined on paper, and is not."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import chain

import numpy as np

from graphostatik._language.message import Text, say
from graphostatik._model.items import name_of
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.structure import TOUCHING, Structure, is_tie


@lru_cache(maxsize=4)
def false_joints(structure: Structure) -> list[Text]:
    """A sentence on the first of each sort."""
    sorts = _resting(structure), _bare(structure), _crossing(structure)
    return [note for found in sorts if (note := next(found, None))]


def _bare(structure: Structure) -> Iterator[Text]:
    for node in (node for node in structure.places if not structure.meeting[node]):
        yield say("⚠ {node} has no member: join it, or delete it.", node=structure.name(node))


def _resting(structure: Structure) -> Iterator[Text]:
    nodes, members = list(structure.places), list(structure.members.values())
    axes, slack = list(structure.axes.values()), TOUCHING * structure.box.diagonal
    places = np.array(list(structure.places.values()))
    middles, reach = np.array([(a.point(0.5), a.length / 2 + slack) for a in axes]).T
    for m, n in np.argwhere(abs(places - middles[:, None]) <= reach.real[:, None]).tolist():
        member, axis, at = members[m], axes[m], structure.places[nodes[n]]
        if nodes[n] in (member.start, member.end) or abs(axis.point(axis.nearest(at)) - at) > slack:
            continue
        end = member.start if abs(axis.start - at) < abs(axis.end - at) else member.end
        if abs(structure.places[end] - at) > slack:
            sentence = say("⚠ {node} lies loose on {member}: draw that again to join them.")
            yield sentence.filled(node=structure.name(nodes[n]), member=name_of(member))
        elif all(end not in (own.start, own.end) for own in structure.meeting[nodes[n]]):
            sentence = say("⚠ The nodes {a} and {b} coincide: delete one, and redraw its members.")
            yield sentence.filled(a=structure.name(end), b=structure.name(nodes[n]))


def _crossing(structure: Structure) -> Iterator[Text]:
    """Ties usually pass others by, and so need no word."""
    members = [m for m in structure.members.values() if not is_tie(m)]
    axes, slack = [structure.axes[m.id] for m in members], TOUCHING * structure.box.diagonal
    for pair in chain(_straight_pairs(axes, slack), _curved_pairs(axes, slack)):
        a, b = (name_of(members[number]) for number in sorted(pair))
        yield say("The members {a} and {b} cross without a joint.", a=a, b=b)


def _straight_pairs(axes: list[Axis], slack: float) -> Iterator[list[int]]:
    rows = [(a.start, a.end, a.way, not a.sweep) for a in axes]
    starts, ends, ways, straight = np.array(rows, complex).reshape(-1, 4).T
    # How far the ends of each member lie to the left of every member's line.
    lines = np.array((-ways.imag, ways.real, -(starts / ways).imag)).T
    first, last = (lines @ (at.real, at.imag, np.ones(len(at))) for at in (starts, ends))
    parted = (np.minimum(first, last) < -slack) & (np.maximum(first, last) > slack)
    parted &= straight != 0
    yield from np.argwhere(parted & parted.T)[:1].tolist()


def _curved_pairs(axes: list[Axis], slack: float) -> Iterator[list[int]]:
    if not (arcs := [number for number, axis in enumerate(axes) if axis.sweep]):
        return
    middles, reach = np.array([(a.point(0.5), a.length / 2) for a in axes]).T
    near = abs(middles[arcs, None] - middles) < (reach[arcs, None] + reach).real
    for row, other in np.argwhere(near).tolist():
        arc, axis = axes[arcs[row]], axes[other]
        if any(
            arc.share_within(at, slack) and axis.share_within(at, slack)
            for at in arc.meetings(axis)
        ):
            yield [arcs[row], other]
