"""Changes to the joints of a pier."""

import math
from collections.abc import Iterable
from itertools import pairwise

from msgspec.structs import replace

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, joined, say
from graphostatik._model.items import name_of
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


def loads_lowered(before: Pier, after: Pier) -> Text | None:
    """Those that a lower top has taken down, and that will rise with it."""
    if not (before.joints and after.joints) or before.pattern == after.pattern:
        return None
    old, new = (min(at.imag for at in body_of(each).joints[0]) for each in (before, after))
    slack, heights = 1e-6 * body_of(before).box.height, {p.id: p.at[1] for p in after.loads}
    lowered = [
        name_of(load)
        for load in before.loads
        if load.at[1] < old - slack and abs(heights.get(load.id, math.inf) - new) <= slack
    ]
    sentence = say("Now on the lower top: {names}. Undo brings all back.")
    return sentence.filled(names=joined(", ", lowered)) if lowered else None


def moved_to(pier: Pier, corner: complex) -> Pier:
    """With its loads, until its lower left corner lies there."""
    body = body_of(pier)
    by = corner - body.box.low if pier.joints else 0j
    loads = tuple(replace(load, at=tidy_pair(complex(*load.at) + by)) for load in pier.loads)
    joints = [(a + by, b + by) for a, b in body.joints]
    return with_joints(replace(pier, loads=loads), joints, block_at) if by else pier


def with_joint(pier: Pier, new: Ends) -> Pier:
    """In its place by height. Two that the user has turned round stay so."""
    old, new = body_of(pier).joints, new if new[0].real <= new[1].real else (new[1], new[0])
    joints, turned = _in_order((*old, new)), set(pairwise(old)) - set(pairwise(_in_order(old)))
    for n in range(len(joints) - 1):
        if (joints[n + 1], joints[n]) in turned and _are_level(*joints[n : n + 2]):
            joints[n : n + 2] = joints[n + 1], joints[n]
    return with_joints(pier, joints, block_at)


def _in_order(known: Iterable[Ends]) -> list[Ends]:
    """From the top down. Two at one height make a step, or else a corbel."""
    joints = sorted(dict.fromkeys(known), key=lambda e: (-sum(e).imag, abs(e[1] - e[0])))
    for n in range(len(joints) - 1):
        above, (a, b), below = joints[max(n - 1, 0) : n], joints[n : n + 2], joints[n + 2 : n + 3]
        if _are_level(a, b) and _is_more_upright([*above, b, a, *below], [*above, a, b, *below]):
            joints[n : n + 2] = b, a
    return joints


def _are_level(a: Ends, b: Ends) -> bool:
    return sum(a).imag == sum(b).imag


def _is_more_upright(one: list[Ends], other: list[Ends]) -> bool:
    """By how far the faces run sideways, and then by how many of them do."""
    runs, others = _runs(one), _runs(other)
    if math.isclose(sum(runs), sum(others), rel_tol=0.001):
        return len(runs) < len(others)
    return sum(runs) < sum(others)


def _runs(joints: list[Ends]) -> list[float]:
    faces = (a - b for upper, lower in pairwise(joints) for a, b in zip(upper, lower, strict=True))
    return [abs(face.real) for face in faces if abs(face.real) > 1e-9 * abs(face)]
