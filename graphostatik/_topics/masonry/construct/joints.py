"""Where the line of pressure crosses the joints, and what is read there."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from graphostatik._drafting.board import Stuck
from graphostatik._drafting.marks import Fit, Mark
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.plane import cross, degrees_of, dot
from graphostatik._language.message import Symbol, Text, joined, say
from graphostatik._language.units import ANGLE, FORCE, LENGTH
from graphostatik._topics.masonry.model import Masonry
from graphostatik._topics.masonry.names import at_joint

EDGE = 1e-7
"""A line this near the end of a joint, as a share of its length, passes through that end."""


class Crossing(NamedTuple):
    number: int
    joint: Mark
    ray: Mark | None
    """In the force polygon; None before the first force."""
    sense: int
    """−1 if the force runs against its ray."""
    point: Mark | None
    passes: bool = False
    """The force runs parallel to the joint, above or below it."""

    @property
    def force(self) -> complex:
        """As if the joint ran to the right, with the blocks before it on top."""
        return self.sense * self.ray.span / self.joint.direction if self.ray else 0j

    @property
    def tone(self) -> str:
        return "tension" if self.point and self.force.imag > 0 else "compression"

    @property
    def t(self) -> float:
        offset = self.point.at - self.joint.at if self.point else self.joint.span / 2
        return dot(offset, self.joint.direction) / abs(self.joint.span)

    @property
    def angle(self) -> float:
        return degrees_of(1j * self.force)

    @property
    def bears(self) -> bool:
        return self.point is not None and self.force.imag < 0 and EDGE < self.t < 1 - EDGE

    def pressure(self, depth: float) -> float:
        """The greatest, over the part of the joint that stays closed."""
        edge = min(self.t, 1 - self.t)
        mean = -self.force.imag / abs(self.joint.span) / depth
        return mean * (4 - 6 * edge if edge >= 1 / 3 else 2 / (3 * edge))


def cross_joints(
    pencil: Pencil, lines: Sequence[tuple[Mark, Mark] | None], sense: int
) -> list[Crossing]:
    """`lines` has, for each joint, the line of its force and that force's ray."""
    joints = pencil.board.marks
    found = [
        cross_joint(pencil, number, joints[f"joint:{number}"], both, sense)
        for number, both in enumerate(lines)
    ]
    _join(pencil, [(crossing.point.at, crossing.tone) for crossing in found if crossing.point])
    return found


def cross_joint(
    pencil: Pencil, number: int, joint: Mark, both: tuple[Mark, Mark] | None, sense: int
) -> Crossing:
    gauge, point, key = pencil.board.gauge, None, joint.key.replace("joint", "crossing")
    if both and gauge.clean(cross(joint.direction, both[1].span), FORCE):
        with suppress(Stuck):
            point = pencil.meet(key, "pressure-line", both[0], joint)
            point.fit, point.link = Fit.IF_NEAR, both[1].link
    beside = cross(joint.direction, both[0].at - joint.at) if both and not point else 0.0
    passes = bool(gauge.clean(beside, LENGTH))
    return Crossing(number, joint, both[1] if both else None, sense, point, passes)


def _join(pencil: Pencil, points: list[tuple[complex, str]]) -> None:
    """A line that would have to pull is not inked as a pressure."""
    last: list[complex] = []
    for number, (tone, run) in enumerate(groupby(points, itemgetter(1))):
        last = [*last[-1:], *(at for at, _ in run)]
        key = f"pressure-line:{number}" if number else "pressure-line"
        pencil.path(key, "pressure-line", last, tone=tone, fit=Fit.IF_NEAR)


def read_joint(pencil: Pencil, masonry: Masonry, crossing: Crossing) -> None:
    board, (number, joint, ray, sense, point, _) = pencil.board, crossing
    key, ray = f"joint.{number}", ray or board.marks["corner"]
    N = Measure(_size(at_joint("N", number)), ray, How.ACROSS, FORCE, joint)
    board.read(f"{key}.N", N, factor=sense)
    if point is None:
        return
    length = Measure(Symbol("l"), joint, How.LENGTH, LENGTH, power=-1)
    e = _from(pencil, crossing, point, 0.5, "e")
    board.read(f"{key}.e", e)
    board.read(f"{key}.t", e, length, origin=0.5)
    slope = Measure(Symbol("ψ"), ray, How.ANGLE, ANGLE)
    board.read(f"{key}.angle", slope, origin=crossing.angle - slope.value)
    if not crossing.bears:
        return
    far, b = crossing.t > 0.5, board.quantity(masonry.depth, LENGTH)
    if abs(crossing.t - 0.5) <= 1 / 6:
        k = _from(pencil, crossing, point, 1 / 3 if far else 2 / 3, "k")
        measures, factor, lead = [N, length, length, k], 6.0 if far else -6.0, "6"
    else:
        c = _from(pencil, crossing, point, float(far), "c", -1)
        measures, factor, lead = [N, c], (-2 if far else 2) / 3, "⅔"
    factor, constant = factor * sense / masonry.depth, say("{a} / {b}", a=lead, b=b)
    board.readings[f"{key}.stress"] = Reading(tuple(measures), factor, 0.0, constant)


def _from(
    pencil: Pencil, crossing: Crossing, point: Mark, share: float, name: str, power: int = 1
) -> Measure:
    """The distance of the crossing from a given share of the joint."""
    joint, key = crossing.joint, f"joint:{crossing.number}:{name}"
    start = pencil.carry(f"{key}:start", "", joint, share * joint.span, joint)
    role = "ordinate" if name == "e" else "bed"
    mark = pencil.join(key, role, start, point, fit=Fit.IF_NEAR)
    title = _size(Symbol(name)) if name == "e" else Symbol(name)
    return Measure(title, mark, How.ALONG, LENGTH, joint, power)


def _size(name: Text) -> Text:
    """A working puts in sizes, while the plate gives these with their signs."""
    return joined("", ("|", name, "|"))
