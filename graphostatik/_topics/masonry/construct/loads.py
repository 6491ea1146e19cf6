"""Composing forces, and laying them off in the force polygon."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.funicular import Station, is_numbered
from graphostatik._drafting.load_line import add_side
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import cross, unit
from graphostatik._language.message import equals
from graphostatik._language.units import FORCE
from graphostatik._model.gauge import Gauge
from graphostatik._topics.masonry import names
from graphostatik._topics.masonry.body import Load
from graphostatik._topics.masonry.construct.figures import POLYGON
from graphostatik._topics.masonry.model import Masonry

_LABEL_ROOM = 12.0
"""Millimetres."""
APART = 0.1
"""From the load line to a sum beside it, as a share of all the loads."""
_NEAR = 0.25
"""A crossing is used within this share of the drawing's size."""


def composed(first: Sliding, at: complex, f: complex, gauge: Gauge) -> Sliding:
    return first.plus(Sliding(at, f), _NEAR * gauge.length, gauge.noise(FORCE))


def weighed(board: Board, masonry: Masonry, loads: Iterable[Load]) -> list[Load]:
    """With each block's own weight taken from the block as it is drawn."""
    heft = masonry.unit_weight * masonry.depth
    return [_from_drawing(board, load, heft) if load.is_own_weight else load for load in loads]


def _from_drawing(board: Board, weight: Load, heft: float) -> Load:
    """A diagonal cuts the block into two triangles."""
    (a, d), (b, c) = (board.marks[f"joint:{weight.block + n}"].points for n in (-1, 0))
    first, second = cross(b - a, c - a) / 2, cross(c - a, d - a) / 2
    centre = a + (c - a + (first * (b - a) + second * (d - a)) / (first + second)) / 3
    return Load(
        weight.key, weight.name, weight.block, centre, -1j * heft * (first + second), None, True
    )


class LoadLine(NamedTuple):
    corners: list[Mark]
    stations: list[Station]
    before: list[int]
    """For each joint, how many of the forces act before it."""


def lay_off(
    pencil: Pencil, masonry: Masonry, loads: Sequence[Load], *, centroids: bool = False
) -> LoadLine:
    """The loads, which are in the order of their blocks; `pencil` draws their lines of action."""
    board, polygon = pencil.board, Pencil(pencil.board, POLYGON)
    corners, stations = [polygon.point("corner", "", 0j)], list[Station]()
    before = [0] * len(masonry.joints)
    for number, load in enumerate(loads, 1):
        link, way = load.owner or load.key, unit(load.f)
        line = pencil.mark(
            f"action:{load.key}", "action", Shape.UNINKED, (load.at,), way, link=link
        )
        given = board.marks.get(load.key) or pencil.mark(
            load.key,
            "vertex",
            Shape.POINT if centroids else Shape.UNINKED,
            (load.at,),
            way,
            "weigh",
            link=link,
        )
        corner, side = add_side(polygon, "", load.key, "load", corners[-1], load.f, given)
        corners.append(corner)
        side.link, side.owner = link, load.owner
        # By blocks, for a course of a wall has up to three forces that only their names tell apart.
        if load.owner or is_numbered(load.block, len(before) - 1):
            rank = 3 if load.owner or is_numbered(number, len(loads)) else 2
            side.label = Label(load.name, rank=rank, side=1 if load.f.imag else -1j)
        stations.append(Station(load.key, load.name, line, corners[-1]))
        before[load.block] = number
    for joint in range(1, len(before)):
        before[joint] = max(before[joint], before[joint - 1])
    return LoadLine(corners, stations, before)


def read_weight(
    board: Board, loads: Iterable[Load], corners: list[Mark], apart: float = APART
) -> None:
    """Among other loads, the blocks' own weights are stepped off once more, into one force."""
    start = complex(max(corner.at.real for corner in corners))
    end = start + sum(instruments.dividers(load.f) for load in loads if load.is_own_weight)
    is_all = abs(end - corners[-1].at) <= 1e-6 * abs(end - start)
    role, shape = ("chain", Shape.DIMENSION) if is_all else ("weight", Shape.ARROW)
    shape = shape if end != start else Shape.UNINKED
    # Extension lines would tie a force of its own to corners that are not there.
    by, aside = (0.0, 13.0) if is_all else (apart * board.gauge.force, 0.0)
    mark = Pencil(board, POLYGON).mark("weight", role, shape, (start + by, end + by), -1j, "carry")
    mark.aside, mark.vector = aside, _LABEL_ROOM * (2 - is_all)
    text = equals(names.WEIGHT, board.size(mark))
    mark.label = Label(text, names.WEIGHT, rank=3, side=1, result=True)
    board.read("weight", Measure(names.WEIGHT, mark, How.LENGTH, FORCE))
