"""The right triangle on a radius of gyration, which turns a point into a line and back."""

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Fit, Label, Mark
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.stress.basis import Basis

_FAR = 1e7
"""A point so many radii off is at infinity."""


def _tip(basis: Basis, axis: int) -> complex:
    """For a point on one axis, the radius about the other is laid off along that other."""
    return basis.S.at + instruments.dividers(basis.axes[1 - axis].direction * basis.radii[1 - axis])


def opposite(basis: Basis, axis: int, point: complex | None) -> complex | None:
    """Of a point on a principal axis. None is the point at infinity."""
    if point is None:
        return basis.S.at
    if abs(point - basis.S.at) * _FAR < basis.radii[1 - axis]:
        return None
    tip = _tip(basis, axis)
    square = instruments.set_square(instruments.straightedge(point, tip)) * 1j
    return instruments.prick(basis.S.at, basis.axes[axis].direction, tip, square)


def intercept(basis: Basis, axis: int, point: complex, direction: complex) -> complex | None:
    return instruments.prick(basis.S.at, basis.axes[axis].direction, point, direction)


def antipole(basis: Basis, point: complex, direction: complex) -> complex | None:
    """Of a line; None if that passes through the centroid."""
    first, second = (
        opposite(basis, axis, intercept(basis, axis, point, direction)) for axis in (0, 1)
    )
    return None if first is None or second is None else first + second - basis.S.at


def draw_triangle(board: Board, basis: Basis, key: str, axis: int, source: Mark) -> Mark | None:
    """From a point on a principal axis over the tip of the radius, and back to that axis."""
    pencil, name = Pencil(board, SECTION), str(2 - axis)
    if (landing := opposite(basis, axis, source.at)) is None:
        return None
    if (tip := board.marks.get(f"tip{name}")) is None:
        label = Label(Symbol("D", name), rank=2)
        tip = pencil.found(
            f"tip{name}", "vertex", _tip(basis, axis), "taken", basis.S.key, label=label
        )
    rise = pencil.join(f"{key}:rise", "leg", source, tip, fit=Fit.NEVER, link=key)
    fall = pencil.perpendicular(f"{key}:fall", "leg", rise, tip, fit=Fit.NEVER, link=key)
    trim(fall, tip.at, landing)
    point = pencil.found(
        key, "vertex", landing, "meet", fall.key, basis.axes[axis].key, fit=Fit.IF_CLOSE, link=key
    )
    pencil.extend(f"{key}:axis", basis.axes[axis], point)
    return point


def project(board: Board, basis: Basis, key: str, axis: int, point: Mark) -> Mark:
    line, pencil = basis.axes[axis], Pencil(board, SECTION)
    at = basis.S.at + line.direction * dot(point.at - basis.S.at, line.direction)
    foot = pencil.found(key, "", at, "foot", point.key, line.key)
    pencil.join(f"{key}:line", "guide", point, foot, fit=Fit.NEVER)
    pencil.extend(f"{key}:axis", line, foot)
    return foot
