"""Places where a frame looks joined on paper, and is not."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from graphostatik._language.message import Text, say
from graphostatik._model.items import name_of
from graphostatik._topics.frame.structure import TOUCHING, Structure, is_tie


@lru_cache(maxsize=4)
def false_joints(structure: Structure) -> list[Text]:
    """A sentence on the first of each sort."""
    notes = (next(found, None) for found in (_resting(structure), _crossing(structure)))
    return [note for note in notes if note]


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
    """Of straight members. Ties usually pass others by, and so need no word."""
    members = [m for m in structure.members.values() if not (m.bulge or is_tie(m))]
    axes, slack = [structure.axes[m.id] for m in members], TOUCHING * structure.box.diagonal
    starts, ends, ways = np.array([(a.start, a.end, a.way) for a in axes], complex).reshape(-1, 3).T
    # How far the ends of each member lie to the left of every member's line.
    lines = np.array((-ways.imag, ways.real, -(starts / ways).imag)).T
    first, last = (lines @ (at.real, at.imag, np.ones(len(at))) for at in (starts, ends))
    parted = (np.minimum(first, last) < -slack) & (np.maximum(first, last) > slack)
    for a, b in np.argwhere(parted & parted.T)[:1].tolist():
        sentence = say("The members {a} and {b} cross without a joint.")
        yield sentence.filled(a=name_of(members[a]), b=name_of(members[b]))
