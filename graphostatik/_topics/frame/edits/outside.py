"""From which side a pressure meets a member: the one that the frame shuts in less."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from graphostatik._geometry.plane import cross, dot, heading, pair, unit
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.structure import TOUCHING, Structure

_FAN = tuple(heading(degrees) for degrees in range(-85, 90, 10))
_CLEAR = 0.02
"""By this share of the frame's size, a point is clear of the chords that stand for an arc."""


def inwards(structure: Structure, member: str, surface: complex | None = None) -> float:
    """1 if it pushes to the member's left, and else −1. Earth and water have a `surface`."""
    axis = structure.axes[member]
    middle, left = axis.point(0.5), 1j * axis.tangent(0.5)
    down = math.copysign(1.0, -left.imag if abs(left.imag) > 1e-9 else left.real)
    under, over = (_shut_in(structure, middle, side * left) for side in (down, -down))
    is_open = surface is not None and _is_open_to(structure, member, surface)
    if not _is_steep(axis):
        # Only a ring's floor is pushed up, or by water a trough's; no storey's.
        is_bottom = not under and (over == 1 if surface is None else over > 0)
        return -down if is_bottom and not is_open else down
    if surface is not None and (is_open or under == over):
        wall = _wall_beside(structure, surface) if is_open else middle.real
        return math.copysign(1.0, left.real * (wall - surface.real) or down)
    return -down if over > under else down


def _is_steep(axis: Axis) -> bool:
    way = axis.tangent(0.5)
    return abs(way.imag) > abs(way.real)


def _is_open_to(structure: Structure, member: str, surface: complex) -> bool:
    """The frame has but one wall, and nothing parts the surface from this member."""
    axes, gap = structure.axes, _CLEAR * structure.box.diagonal
    walls = {key: axis for key, axis in axes.items() if _is_steep(axis)}
    points = (axis.point(s) for axis in walls.values() for s in (0.1, 0.5, 0.9))
    if not walls or any(
        _faces_a_wall(structure, at + gap * way, way) for at in points for way in (1, -1)
    ):
        return False
    own, middle = walls if member in walls else (member,), axes[member].point(0.5)
    others = (axis.outline() for key, axis in axes.items() if key not in own)
    sight = middle - surface or 1.0
    return not any(_meets(surface, sight, o) and _meets(middle, -sight, o) for o in others)


def _faces_a_wall(structure: Structure, eye: complex, way: complex) -> bool:
    return any(_meets(eye, way, line) for line in structure.outlines.values())


def _wall_beside(structure: Structure, at: complex) -> float:
    """Its x at that height, or else at the nearest."""
    walls = filter(_is_steep, structure.axes.values())
    pieces = (piece for axis in walls for piece in pairwise(axis.outline()))
    level = (
        a + (b - a) * min(max((at - a).imag / (b - a).imag, 0.0), 1.0)
        for a, b in pieces
        if a.imag != b.imag
    )
    return min(level, key=lambda point: (abs((point - at).imag), abs(point - at))).real


def from_within(structure: Structure, member: str, surface: complex) -> float:
    """Likewise for water whose surface lies between two walls, and else 0."""
    axis, gap = structure.axes[member], TOUCHING * structure.box.diagonal
    if not all(_faces_a_wall(structure, surface + way * gap, way) for way in (1, -1)):
        return 0.0
    at, left = _under_water(axis.outline(), surface.imag)
    is_wet = _pool(structure, surface - 1j * gap, surface.imag)
    wet = [side for side in (1.0, -1.0) if is_wet(at + side * left * gap)]
    away = dot(axis.point(0.5) - surface, 1j * axis.tangent(0.5))
    return -wet[0] if len(wet) == 1 else math.copysign(1.0, away)


def _under_water(outline: Sequence[complex], level: float) -> tuple[complex, complex]:
    """A point of its deepest piece, and the way to the left from there."""
    start, end = min(pairwise(outline), key=lambda ends: sum(ends).imag)
    low, high = sorted((start, end), key=lambda point: point.imag)
    share = (level - low.imag) / (high - low).imag if low.imag < level < high.imag else 1.0
    return low + (high - low) * share / 2, 1j * unit(end - start)


def _pool(structure: Structure, within: complex, level: float) -> Callable[[complex], bool]:
    """Whether a point lies in the same cell that the members and the surface enclose."""
    import shapely  # An empty sheet should not wait for it.

    box = structure.box
    top = complex(box.x0 - box.width, level), complex(box.x1 + box.width, level)
    lines = [shapely.LineString(list(map(pair, o))) for o in (top, *structure.outlines.values())]
    net = shapely.union_all(lines, grid_size=TOUCHING * box.diagonal / 100)
    cells = shapely.get_parts(shapely.polygonize([net]))
    pools = [cell for cell in cells if shapely.contains_xy(cell, *pair(within))]
    return lambda at: any(shapely.contains_xy(cell, *pair(at)) for cell in pools)


def _shut_in(structure: Structure, at: complex, way: complex) -> float:
    """The share of the view that members block."""
    eye = at + way * TOUCHING * structure.box.diagonal
    return sum(_faces_a_wall(structure, eye, way * ray) for ray in _FAN) / len(_FAN)


def _meets(start: complex, way: complex, points: tuple[complex, ...]) -> bool:
    sides = pairwise((point - start) / way for point in points)
    return any(a.imag * b.imag <= 0 < cross(a, b) * (b.imag - a.imag) for a, b in sides)
