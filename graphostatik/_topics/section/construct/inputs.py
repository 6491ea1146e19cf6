"""The section as it is given: hatched parts, bars, lines, axes and overall dimensions."""

import math
import re

from graphostatik._drafting.board import Board
from graphostatik._drafting.dimensions import draw_dimension, draw_origin
from graphostatik._drafting.marks import Fit, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import keyhole, loop
from graphostatik._geometry.plane import foot, heading
from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.units import NUMBER
from graphostatik._model.items import address, name_of
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.stress.loads import draw_loads
from graphostatik._topics.section.model import Bar, Line, Part, Profile, Section
from graphostatik._topics.section.region import Region, region_of
from graphostatik._topics.section.shapes import Shaped

_ABOVE, _ARROW, _BESIDE, _LABEL = 15.0, 8.0, 24.0, 12.0
"""Millimetres: to the overall width, and more if an arrow stands under it; to the overall height,
and for its label."""
_MOST_CORNERS, _OFF_CENTRE = 100, 0.08
_HATCHES = {"wrought-iron": "steel", "aluminium": "iron", "cast-iron": "iron"}


def draw_inputs(board: Board, section: Section) -> None:
    pencil, region = Pencil(board, SECTION), region_of(section)
    board.step(say("The section is drawn to scale."))
    if not section.parts or not _lies_on_the_origin(section, region):
        draw_origin(pencil)
    for number, patch in enumerate(region.patches):
        key, link = f"patch:{patch.part.id}:{number}", address("parts", patch.part)
        pencil.area(key, _hatch_of(patch.part, patch.n), keyhole(patch.body))
        for index, ring in enumerate(patch.body):
            pencil.path(f"{key}:{index}", "contour", (*ring, ring[0]), link=link)
    for part, shape in region.parts:
        _draw_part(pencil, region, part, shape)
    parents = tuple(f"part:{part.id}" for part in section.parts)
    pencil.found("figure", "", region.box.centre, "enclose", *parents)
    if region.weight > 0:
        load = section.load
        has_arrow = bool(section.planes or (load and (load.Mx or load.My or load.Vy)))
        _draw_overall(pencil, region.edges or region.box, region.box, _ABOVE + _ARROW * has_arrow)
        draw_loads(pencil, section)
    for axis in section.axes:
        owner, label = address("axes", axis), Label(name_of(axis), rank=3, along=0.02)
        at, along = complex(*axis.through), heading(axis.angle)
        points = (at, *(foot(corner, at, along) for corner in region.box.corners))
        pencil.mark(
            f"axis:{axis.id}",
            "axis",
            Shape.LINE,
            points,
            along,
            owner=owner,
            link=owner,
            label=label,
            fit=Fit.IF_NEAR,
        )


def _lies_on_the_origin(section: Section, region: Region) -> bool:
    """With its middle or, as a lone profile does, its centroid, which the sign would blot."""
    (first, *others), near = section.parts, _OFF_CENTRE * region.size
    is_lone = not others and isinstance(first, Profile) and not any(first.at)
    return is_lone or abs(region.box.centre) <= near


def _hatch_of(part: Part, n: float) -> str:
    if part.material:
        return f"{_HATCHES.get(part.material, part.material)}-area"
    return "section-area" if n == 1 else "steel-area" if n > 1 else "timber-area"


def _draw_part(pencil: Pencil, region: Region, part: Part, shape: Shaped) -> None:
    key, owner, outline = f"part:{part.id}", address("parts", part), shape.outline
    if not outline:
        pencil.point(key, "", 0j)
        return
    closed = not isinstance(part, Bar | Line)
    points = (*outline, outline[0]) if closed else outline
    corners = shape.corners if len(shape.corners) <= _MOST_CORNERS else ()
    mark = pencil.mark(key, "text", Shape.REGION, points, owner=owner, link=owner, corners=corners)
    mark.label = _label(part, region.ratio_of(part))
    # Its most exposed point; of equal ones, that to the lower right.
    inner = region.box.centre + 0.02 * region.size * (-1 + 0.5j)
    mark.vector = max(outline, key=lambda point: abs(point - inner))
    if isinstance(part, Bar):
        radius = max(math.sqrt(max(part.area, 0) / math.pi), region.size / 130)
        for number, at in enumerate(outline):
            ring = loop(at, radius, 1j * radius, 20)
            pencil.area(f"{key}:{number}", "bar", ring, link=owner, weight=1)
    elif isinstance(part, Line):
        pencil.path(f"{key}:line", "structure", points * (1 + (len(points) < 2)), link=owner)
    elif shape.fault is not None:
        pencil.path(f"{key}:line", "contour", points, link=owner)
    elif getattr(part, "hole", False) and not any(
        p.box.encloses(shape.box) for p in region.patches
    ):
        pencil.path(f"{key}:line", "guide", points, link=owner)
    if shape.crossing is not None:
        label = Label(say("⚠ crosses itself"), rank=4)
        pencil.point(f"{key}:crossing", "centroid", shape.crossing, label=label)


def _label(part: Part, n: float) -> Label | None:
    """A part that nobody has named needs no label."""
    name = name_of(part)
    named = bool(part.name) or not re.fullmatch(rf"{part.stem}\d+", part.id)
    if n == 1 or getattr(part, "hole", False):
        return Label(name, rank=3) if named else None
    ratio: Text = say("$n$ = {n}", n=Quantity(n, NUMBER))
    return (
        Label(say("{name}, {ratio}", name=name, ratio=ratio), name, rank=3)
        if named
        else Label(ratio, rank=2)
    )


def _draw_overall(pencil: Pencil, edges: Box, whole: Box, above: float) -> None:
    for key, ends, aside in (
        ("b", (complex(edges.x0, whole.y1), complex(edges.x1, whole.y1)), 1j * above),
        ("h", (complex(whole.x0, edges.y0), complex(whole.x0, edges.y1)), -_BESIDE),
    ):
        if ends[0] != ends[1]:
            mark = draw_dimension(pencil, f"overall:{key}", *ends, aside)
            mark.operation, mark.parents = "join", ("figure",)
            mark.vector = -_LABEL * (key == "h")
