"""What every stress construction starts from: centroid, area, principal axes and radii."""

import math

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import loop
from graphostatik._language.message import Symbol, say
from graphostatik._model.problem import Layout
from graphostatik._topics.latest import Latest
from graphostatik._topics.section.construct.centroid import LEVEL, centroid_of
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.inertia import IX, IY, note_coarseness
from graphostatik._topics.section.construct.inputs import draw_inputs
from graphostatik._topics.section.construct.principal import INERTIA_CIRCLE
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import gauge, region_of


class Found(Struct, frozen=True):
    centroid: complex
    A: float
    Ix: float
    Iy: float
    I1: float
    I2: float
    direction: complex


class Basis(Struct, frozen=True):
    """Axis 1 comes first in each pair."""

    found: Found
    S: Mark
    axes: tuple[Mark, Mark]
    radii: tuple[float, float]


def found_for(board: Board, section: Section) -> Found:
    """Constructed on a sheet of their own, which a drag of the load leaves as it is."""
    note_coarseness(board, section)
    key = region_of(section), section.division, section.strips, section.method
    return _found.of(key, lambda: _constructed(replace(section, layout=Layout(), held=Layout())))


_found = Latest[Found]()


def _constructed(section: Section) -> Found:
    sheet = Board(section, gauge(section))
    draw_inputs(sheet, section)
    I1, I2, direction = sheet.use(INERTIA_CIRCLE)
    area = sheet.use(LEVEL).total.value
    return Found(
        centroid_of(sheet).at, area, sheet.use(IX), sheet.use(IY), I1, max(I2, 0.0), direction
    )


def _draw(board: Board, section: Section) -> Basis:
    found, pencil, size = found_for(board, section), Pencil(board, SECTION), region_of(section).size
    if found.I2 <= 1e-9 * found.I1 or not found.I1:
        raise Stuck(
            say("All the material lies on one line, so there is no central ellipse to draw with.")
        )
    board.step(
        say(
            "Take over the centroid, the principal axes and the radii of gyration from their own "
            "constructions."
        )
    )
    shown = "centroid" in board.marks
    S = pencil.found(
        "S",
        "centroid",
        found.centroid,
        "taken",
        "figure",
        label=None if shown else Label(Symbol("S"), rank=3, side=-1 - 1j),
    )
    box = region_of(section).box.grown(0.06 * size)
    axes = (
        _axis(pencil, box, S, "1", found.direction),
        _axis(pencil, box, S, "2", found.direction * 1j),
    )
    i1, i2 = (math.sqrt(inertia / found.A) for inertia in (found.I1, found.I2))
    if "ellipse" not in board.marks:
        ring = loop(S.at, found.direction * i2, found.direction * 1j * i1)
        pencil.path("S.ellipse", "principal", ring, "taken", S.key, weight=-2)
    return Basis(found, S, axes, (i1, i2))


def _axis(pencil: Pencil, box: Box, S: Mark, index: str, way: complex) -> Mark:
    ends = box.clip(S.at, way, -box.diagonal, box.diagonal) or (S.at, S.at)
    mark = pencil.mark(
        f"S.axis{index}", "principal-axis", Shape.SEGMENT, ends, way, "taken", (S.key,)
    )
    mark.label, mark.fit, mark.weight = Label(index, rank=2, along=1.0), Fit.NEVER, -1
    return mark


BASIS = Construction("basis", say("Principal axes"), _draw, never)
