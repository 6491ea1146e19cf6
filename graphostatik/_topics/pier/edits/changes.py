"""Changes to the joints of a pier."""

from msgspec.structs import replace

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._topics.controls import tidy_pair
from graphostatik._topics.masonry.body import Ends, body_of
from graphostatik._topics.masonry.edits.changes import with_joints
from graphostatik._topics.masonry.model import BlockLoad
from graphostatik._topics.pier.model import Pattern, Pier
from graphostatik._topics.pier.patterns import MOST_COURSES, joints_of, standing_pattern, top_of


def block_at(pier: Pier, at: complex) -> int:
    return body_of(pier).block_near(at)


def with_pattern(pier: Pier, pattern: Pattern) -> Pier:
    if min(pattern.base, pattern.top, pattern.height) <= 0:
        raise GraphostatikError(say("The widths and the height must be greater than zero."))
    pattern = replace(pattern, courses=min(pattern.courses, MOST_COURSES))
    if old := standing_pattern(pier):
        pier = replace(pier, loads=tuple(_carried(load, old, pattern) for load in pier.loads))
    return replace(with_joints(pier, joints_of(pattern), block_at), pattern=pattern)


def _carried(load: BlockLoad, old: Pattern, new: Pattern) -> BlockLoad:
    """A load on the top goes with it, and none is left in the air. The others keep their place."""
    (left, right), (a, b), at = top_of(old), top_of(new), complex(*load.at)
    if (left, right) == (a, b) or at.imag < min(left.imag, a.imag) - 1e-6 * old.height:
        return load
    if at.imag < left.imag - 1e-6 * old.height:
        return replace(load, at=tidy_pair(complex(at.real, a.imag)))
    share = min(max((at - left).real / old.top, 0.0), 1.0)
    return replace(load, at=tidy_pair(at + a - left + share * ((b - a) - (right - left))))


def with_joint(pier: Pier, new: Ends) -> Pier:
    """In its place by height. Of two at one height, which make a step, the shorter is on top."""
    joints = [*body_of(pier).joints, new if new[0].real <= new[1].real else (new[1], new[0])]
    joints.sort(key=lambda ends: (-sum(ends).imag, abs(ends[1] - ends[0])))
    return with_joints(pier, dict.fromkeys(joints), block_at)
