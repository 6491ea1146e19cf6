"""Changes that touch several parts of an arch at once."""

from collections.abc import Callable
from itertools import pairwise

from msgspec.structs import replace

from graphostatik._geometry.outline import area_of
from graphostatik._geometry.plane import cross, dot
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import LENGTH
from graphostatik._model.fields import Pair
from graphostatik._topics.arch.compute.limits import limits_of
from graphostatik._topics.arch.loading import block_at, road_at
from graphostatik._topics.arch.model import Arch, JointPoint, Pattern
from graphostatik._topics.arch.patterns import joints_of, possible
from graphostatik._topics.controls import tidy_pair
from graphostatik._topics.masonry.body import Ends, block_between, body_of, is_twisted
from graphostatik._topics.masonry.edits.changes import (
    fitted_in,
    new_number,
    renumbered,
    with_joints,
)

Remake = Callable[[Arch, Pattern], Arch]
_MARKED = (0.0, 1 / 3, 0.5, 2 / 3, 1.0)


def mend(arch: Arch) -> Arch:
    """Two points fix no line."""
    through = arch.through if len(arch.through) >= 3 and len(arch.joints) > 2 else ()
    points = (replace(point, joint=new_number(arch, point.joint)) for point in through[:3])
    return renumbered(replace(arch, through=tuple(points)))


def points_shifted(before: Arch, after: Arch) -> Text | None:
    """Says so if a joint that the thrust line was laid through has been deleted."""
    if not before.through or len(after.joints) >= len(before.joints):
        return None
    old, left = body_of(before).joints, set(body_of(after).joints)
    gone = {n for n, ends in enumerate(old) if ends not in left}
    if after.through and left <= set(old) and any(p.joint in gone for p in before.through):
        return say("A point of the thrust line lay on a deleted joint, and has gone to the next.")
    return None


def point_at(arch: Arch, point: JointPoint, at: complex) -> JointPoint:
    """On the nearest joint, and at its middle, a third point or an edge if that is near."""
    body = body_of(arch)
    a, b = body.joints[joint := body.joint_near(at)]
    t = min(max(dot(at - a, b - a) / (abs(b - a) ** 2 or 1.0), 0.0), 1.0)
    return replace(
        point, joint=joint, t=next((m for m in _MARKED if abs(m - t) < 0.015), round(t, 2))
    )


def _with_joints(arch: Arch, ends: list[Ends]) -> Arch:
    """The three points keep their share of the way round, and one at the crown stays there."""
    old, new = max(len(arch.joints) - 1, 1), len(ends) - 1

    def number(joint: int) -> int:
        is_crown = 0 < joint < old and abs(2 * joint - old) <= 1
        return new // 2 if is_crown and old != new else min(round(joint * new / old), new)

    points = tuple(replace(p, joint=number(p.joint)) for p in arch.through)
    return replace(with_joints(arch, ends, block_at), through=points if len(ends) > 2 else ())


def with_pattern(arch: Arch, pattern: Pattern) -> Arch:
    if min(pattern.span, pattern.thickness) <= 0:
        raise GraphostatikError(say("The span and the thickness must be greater than zero."))
    was_flat = arch.pattern is not None and arch.pattern.form == "flat"
    pattern = possible(replace(pattern, rise=pattern.rise or was_flat * pattern.span / 4))
    ends = joints_of(pattern)
    made = replace(_with_joints(_carried(arch, pattern), ends), pattern=pattern)
    # Points that suit a curved arch lie in one line on a flat one.
    if made.through and arch.pattern and was_flat != (pattern.form == "flat"):
        made = with_safest_line(made)
    return _with_road_over(made, arch)


def with_typed_rise(arch: Arch, pattern: Pattern) -> Arch:
    """A drag stops at a limit, but a typed number must not turn into another."""
    is_free = pattern.form not in ("flat", "semicircular")
    if is_free and (rise := tidy(possible(pattern).rise)) != tidy(pattern.rise):
        least = say("In this form and span, the rise is at least {rise}.")
        most = say("In this form and span, the rise is at most {rise}.")
        sentence = least if rise > pattern.rise else most
        raise GraphostatikError(sentence.filled(rise=Quantity(rise, LENGTH)))
    return with_pattern(arch, pattern)


def _carried(arch: Arch, new: Pattern) -> Arch:
    """Loads keep their share of the span, and they and the road their height over the crown."""
    if (old := arch.pattern) is None or len(arch.joints) < 2:
        return arch
    # With the old number of blocks, since an odd one leaves the crown between two joints.
    ends = joints_of(replace(new, blocks=len(arch.joints) - 1))
    lift = max(at.imag for joint in ends for at in joint) - body_of(arch).box.y1
    if fill := arch.fill:
        start, end = (tidy_pair(complex(*at) + 1j * lift) for at in (fill.start, fill.end))
        fill = replace(fill, start=start, end=end)

    def along(x: float) -> float:
        inside = min(max(x - old.at[0], 0.0), old.span)
        return tidy(x + new.at[0] - old.at[0] + inside * (new.span / old.span - 1))

    return replace(
        arch,
        fill=fill,
        loads=tuple(replace(p, at=(along(p.at[0]), tidy(p.at[1] + lift))) for p in arch.loads),
        line_loads=tuple(
            replace(q, start=along(q.start), end=along(q.end)) for q in arch.line_loads
        ),
        moving=arch.moving and replace(arch.moving, x=along(arch.moving.x)),
    )


def _with_road_over(arch: Arch, before: Arch) -> Arch:
    """The fill covers the whole arch, so a road that ended with the arch goes on doing so."""
    if (fill := arch.fill) is None or not before.joints:
        return arch
    old, new = body_of(before).box, body_of(arch).box

    def followed(end: Pair, was: float, x: float) -> Pair:
        follows = x != was and abs(end[0] - was) < 0.05 * old.width
        return tidy_pair(road_at(fill, x + end[0] - was)) if follows else end

    start, end = followed(fill.start, old.x0, new.x0), followed(fill.end, old.x1, new.x1)
    return replace(arch, fill=replace(fill, start=start, end=end))


def with_joint(arch: Arch, new: Ends) -> Arch:
    """Between the two that it lies between, or at the nearer end."""
    joints = list(body_of(arch).joints)
    middles, middle = [(a + b) / 2 for a, b in joints], sum(new) / 2

    def detour(n: int) -> float:
        around = middles[max(n - 1, 0) : n + 1]
        return sum(abs(middle - m) for m in around) - abs(around[0] - around[-1]) if around else 0.0

    place = min(reversed(range(len(joints) + 1)), key=detour)
    if joints and is_twisted(block_between(joints[max(place - 1, 0)], new), 0.0):
        new = new[1], new[0]
    joints.insert(place, new)
    ordered = _in_order(joints)
    made = with_joints(arch, ordered, block_at)
    points = (replace(p, joint=p.joint + (p.joint >= place)) for p in arch.through)
    return replace(made, through=tuple(points) if ordered == joints else ())


def fitted(arch: Arch, copies: Arch) -> tuple[Arch, Arch]:
    """An arch has one thrust line, so copied points take the place of its own."""
    arch, copies = fitted_in(with_joint, block_at, arch, copies)
    return replace(arch, through=() if len(copies.through) >= 3 else arch.through), copies


def _in_order(joints: list[Ends]) -> list[Ends]:
    """From left to right and from inside out, whichever way they were drawn."""
    if sum(area_of(block_between(*two)) for two in pairwise(joints)) < 0:
        joints = joints[::-1]
    leftwards = (sum(joints[0]) - sum(joints[-1])).real / 2
    if leftwards > 2 * abs(joints[0][1] - joints[0][0]):
        joints = [(b, a) for a, b in reversed(joints)]
    return joints


def with_safest_line(arch: Arch) -> Arch:
    """Through the springings and the crown, keeping as near to the joints' middles as any can."""
    body, last = body_of(arch), len(arch.joints) - 1
    if last < 2:
        raise GraphostatikError(say("A thrust line needs three joints."))
    joints, places = (0, last // 2, last), [1 / 3, 2 / 3, 1 / 3]
    a, c, b = (body.point(joint, 0.5) for joint in joints)
    # In a flat arch that line is straight, and would take an endless thrust.
    if abs(cross(b - a, c - a)) > 0.01 * abs(b - a) ** 2 and (best := limits_of(arch).thinnest()):
        places = [round(best.places[joint], 3) for joint in joints]
    points = (JointPoint(id=f"T{n + 1}", joint=joints[n], t=places[n]) for n in range(3))
    return replace(arch, through=tuple(points))
