"""Typing over a frame's dimension, so that its arcs follow."""

import cmath
import math

from msgspec.structs import replace

from graphostatik._drafting.marks import Mark
from graphostatik._geometry.plane import pair
from graphostatik._language.numbers import tidy
from graphostatik._topics.controls import Field
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.model import Frame, Member
from graphostatik._topics.frame.structure import Structure, structure_of
from graphostatik._topics.truss.edits.stretching import joint_dimension, stretched


def typed_over(frame: Frame, mark: Mark) -> Field | None:
    if (field := joint_dimension(frame, mark)) is None:
        return None

    def put(old: Frame, size: float) -> Frame:
        new: Frame = field.put(old, size)
        structure = structure_of(old)
        members = (_bent_anew(structure, m, mark, size) if m.bulge else m for m in old.members)
        return replace(new, members=tuple(members))

    return replace(field, put=put)


def _bent_anew(structure: Structure, member: Member, mark: Mark, size: float) -> Member:
    """The two halves of an arch stay on one circle, and a level or upright arc keeps its middle.

    Any other keeps its bulge, so that typing the old size brings the old shape back.
    """
    axis, far = structure.axes[member.id], _end_of_twin(structure, member)
    if far is None and abs(axis.way.real * axis.way.imag) > 1e-9:
        return member
    a, b, c = (
        complex(*stretched(mark, size, pair(at)))
        for at in (axis.start, axis.end, axis.point(0.5) if far is None else far)
    )
    half_sweep = cmath.phase((b - c) / (c - a if far is None else a - c))
    return replace(member, bulge=tidy(math.tan(half_sweep / 2)))


def _end_of_twin(structure: Structure, member: Member) -> complex | None:
    """The far end of the one other arc on its circle, if that joins it at just one node."""
    own, ends = _centre(structure.axes[member.id]), {member.start, member.end}
    twins = [
        other
        for other in structure.members.values()
        if other.bulge
        and other.id != member.id
        and abs(_centre(structure.axes[other.id]) - own) < 1e-5 * structure.box.diagonal
    ]
    beyond = {twins[0].start, twins[0].end} - ends if len(twins) == 1 else set()
    return structure.places[beyond.pop()] if len(beyond) == 1 else None


def _centre(axis: Axis) -> complex:
    return axis.start + 1j * axis.tangent(0) * axis.length / (axis.sweep or 1e-12)
