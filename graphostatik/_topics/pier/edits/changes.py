"""Changes to the joints of a pier."""

import math
from itertools import pairwise

from msgspec.structs import replace

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._topics.controls import tidy_pair
from graphostatik._topics.masonry.body import Ends, body_of
from graphostatik._topics.masonry.edits.changes import with_joints
from graphostatik._topics.masonry.model import BlockLoad
from graphostatik._topics.pier.model import Pattern, Pier
from graphostatik._topics.pier.patterns import MOST_COURSES, joints_of, top_of


def block_at(pier: Pier, at: complex) -> int:
    return body_of(pier).block_near(at)


def with_pattern(pier: Pier, pattern: Pattern) -> Pier:
    if min(pattern.base, pattern.top, pattern.height) <= 0:
        raise GraphostatikError(say("The widths and the height must be greater than zero."))
    if pattern.courses > MOST_COURSES:
        raise GraphostatikError(say("Type a whole number from 1 to {most}.", most=MOST_COURSES))
    if pier.joints:
        body = body_of(pier)
        old, slack = body.joints[0], 1e-6 * body.box.height
        loads = (_carried(load, old, top_of(pattern), slack) for load in pier.loads)
        pier = replace(pier, loads=tuple(loads))
    return replace(with_joints(pier, joints_of(pattern), block_at), pattern=pattern)


def _carried(load: BlockLoad, old: Ends, new: Ends, slack: float) -> BlockLoad:
    """A load on the top goes with it, and none is left in the air. The others keep their place."""
    (left, right), (a, b), at = old, new, complex(*load.at)
    top = min(left.imag, right.imag)
    if old == new or at.imag < min(top, a.imag) - slack:
        return load
    if at.imag < top - slack:
        return replace(load, at=tidy_pair(complex(at.real, a.imag)))
    share = min(max((at - left).real / ((right - left).real or 1.0), 0.0), 1.0)
    return replace(load, at=tidy_pair(at + a - left + share * ((b - a) - (right - left))))


def moved_to(pier: Pier, corner: complex) -> Pier:
    """With its loads, until its lower left corner lies there."""
    body = body_of(pier)
    by = corner - body.box.low if pier.joints else 0j
    loads = tuple(replace(load, at=tidy_pair(complex(*load.at) + by)) for load in pier.loads)
    joints = [(a + by, b + by) for a, b in body.joints]
    return with_joints(replace(pier, loads=loads), joints, block_at) if by else pier


def with_joint(pier: Pier, new: Ends) -> Pier:
    """In its place by height. Two at one height make a step, or else a corbel."""
    old, new = body_of(pier).joints, new if new[0].real <= new[1].real else (new[1], new[0])
    joints = sorted(dict.fromkeys((*old, new)), key=lambda ends: -sum(ends).imag)
    place = joints.index(new)
    # Farther off, they stay in the order that the user may have chosen.
    for n in range(max(place - 2, 0), min(place + 2, len(joints) - 1)):
        above, (a, b), below = joints[max(n - 1, 0) : n], joints[n : n + 2], joints[n + 2 : n + 3]
        if sum(a).imag == sum(b).imag:
            if new in (a, b) and abs(b[1] - b[0]) < abs(a[1] - a[0]):
                a, b = b, a
            turned = _is_more_upright([*above, b, a, *below], [*above, a, b, *below])
            joints[n : n + 2] = (b, a) if turned else (a, b)
    return with_joints(pier, joints, block_at)


def _is_more_upright(one: list[Ends], other: list[Ends]) -> bool:
    """By how far the faces run sideways, and then by how many of them do."""
    runs, others = _runs(one), _runs(other)
    if math.isclose(sum(runs), sum(others), rel_tol=0.001):
        return len(runs) < len(others)
    return sum(runs) < sum(others)


def _runs(joints: list[Ends]) -> list[float]:
    faces = (a - b for upper, lower in pairwise(joints) for a, b in zip(upper, lower, strict=True))
    return [abs(face.real) for face in faces if abs(face.real) > 1e-9 * abs(face)]
