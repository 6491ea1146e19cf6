"""The centroid: where the resultants of the areas in two directions cross."""

from collections.abc import Sequence
from functools import partial

from msgspec import Struct

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Figure, Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.plane import are_parallel
from graphostatik._language.message import Symbol, Text, equals, say
from graphostatik._language.units import LENGTH
from graphostatik._topics.section.choices import shows
from graphostatik._topics.section.construct.cutting import (
    Division,
    into_parts,
    into_strips,
    is_by_parts,
)
from graphostatik._topics.section.construct.figures import SECTION, polygon_figure
from graphostatik._topics.section.construct.hanging import Force, Hung, Rig, hang, lay_off
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import Matter, region_of

_CHAIN = 7.0
"""Millimetres from the section to the centroid's dimensions."""


class Weighed(Struct, frozen=True):
    """A figure's areas as forces of one direction, and their resultant."""

    hung: Hung
    division: Division
    total: Measure
    line: Mark
    """Through the centroid."""
    apex: Mark


def weigh(
    board: Board,
    section: Section,
    name: str,
    frame: Frame,
    polygon: Figure,
    matter: Matter | None = None,
    also: Sequence[float] = (),
) -> Weighed:
    """`matter` is weighed in place of the section. The two main directions share a pole."""
    region, main = region_of(section), name in ("level", "upright")
    if matter is None and is_by_parts(section):
        division = into_parts(region, frame)
        division.weights[:] = board.in_turn(division.weights, lambda part: part.link, frame.along)
        board.step(say("Take each part's area as a force at its centroid, a hole's reversed."))
    else:
        letter = {"level": "A", "upright": "B"}.get(name, "C")
        division = into_strips(region, matter or region.matter, frame, section.strips, letter, also)
        board.step(_CUTTING.get(name, _CUTTING[""]))
    rig = Rig(
        f"{name}.", frame, division.box, polygon, "pole" if main else f"pole.{name}", "", main
    )
    forces = draw_division(board, rig, division)
    board.step(say("Lay off the areas, one after another, along a load line."))
    load_line = lay_off(board, rig, forces)
    total = _total(board, rig, load_line.corners)
    half = sum(force.size for force in forces) / 2
    hung = hang(board, rig, load_line, (frame.across + frame.along) * half)
    board.step(say("Produce the outer strings until they meet: the centroid lies on this line."))
    return Weighed(hung, division, total, *_resultant(board, hung))


_CUTTING = {
    "level": say("Cut the figure into level strips. Each area is a force at the strip's centroid."),
    "upright": say("Cut the figure into upright strips, and take their areas as forces too."),
    "shear": say("Cut the figure into level strips. Each area is a force at the strip's centroid."),
    "": say("Cut the figure into strips parallel to the axis, and take them as forces."),
}


def draw_division(board: Board, rig: Rig, division: Division) -> list[Force]:
    pencil, frame, forces = Pencil(board, SECTION), rig.frame, []
    is_square = are_parallel(frame.along, 1) or are_parallel(frame.along, 1j)
    for number, ends in enumerate(division.borders if is_square else ()):
        points = tuple(map(frame.out_of, ends))
        pencil.mark(
            f"{rig.prefix}border:{number}",
            "strip",
            Shape.SEGMENT,
            points,
            frame.along,
            "parallel",
            ("figure",),
            tone="spent",
        )
    for weight in division.weights:
        key = f"{rig.prefix}centre:{weight.id}"
        centre = pencil.found(
            key,
            "vertex",
            frame.out_of(weight.slab.centre),
            "centroid",
            "figure",
            link=weight.link or key,
        )
        if not (weight.link or weight.slab.own):  # A ring would make a bar look hollow.
            centre.shape = Shape.UNINKED
        if (
            weight.link and "A" not in board.readings
        ):  # A part is named once, in the first direction.
            centre.label = Label(weight.name, rank=3, side=-1 + 1j)
        forces.append(Force(weight.id, weight.name, weight.slab.area, centre, centre))
    return forces


def _total(board: Board, rig: Rig, corners: list[Mark]) -> Measure:
    dimension = rig.polygon.x.dimension
    name, pencil = Symbol("l" if dimension == LENGTH else "A"), Pencil(board, rig.polygon)
    repeats = rig.numbered and "pole" in board.marks
    shape = Shape.UNINKED if repeats else Shape.DIMENSION
    mark = pencil.join(
        f"{rig.prefix}total",
        "dimension",
        corners[0],
        corners[-1],
        shape,
        aside=-9.5 * rig.frame.across,
    )
    mark.label = Label(
        equals(name, board.size(mark)), name, rank=3, side=-rig.frame.across, result=True
    )
    return Measure(name, mark, How.LENGTH, dimension)


def _resultant(board: Board, hung: Hung) -> tuple[Mark, Mark]:
    pencil, rig, strings = Pencil(board, SECTION), hung.rig, hung.funicular.strings
    first, last, frame = strings[0], strings[-1], rig.frame
    apex = pencil.meet(f"{rig.prefix}apex", "vertex", first, last, fit=Fit.IF_NEAR)
    slope = frame.turned(last.direction)
    end = last.at + last.direction * (rig.box.x1 - frame.into(last.at).real) / slope.real
    trim(last, last.at, end)
    for name, string in (("first", first), ("last", last)):
        pencil.extend(f"{rig.prefix}outer:{name}", string, apex, fit=Fit.IF_NEAR)
        if outer := board.marks.get(f"{rig.prefix}outer:{name}"):
            outer.role = "outline"
    line = pencil.mark(
        f"{rig.prefix}resultant",
        "resultant-line",
        Shape.SEGMENT,
        apex.points * 2,
        frame.along,
        "parallel",
        (f"{rig.prefix}total", apex.key),
        fit=Fit.NEVER,
    )
    near = frame.out_of(complex(frame.into(apex.at).real, rig.box.y0))
    trim(line, near, apex.at).overshoot = (3.0, 3.0)
    return line, apex


def _draw(name: str, across: complex, along: complex, board: Board, section: Section) -> Weighed:
    region = region_of(section)
    title = say("Area polygon") if region.patches else say("Weight polygon")
    figure = polygon_figure("areas", title, region.dimension)
    weighed = weigh(board, section, name, Frame(region.box.centre, across, along), figure)
    if "A" not in board.readings:
        board.read("A", weighed.total)
    _read_place(board, section, weighed, name == "level")
    if other := board.marks.get("upright.resultant" if name == "level" else "level.resultant"):
        board.step(say("The two lines cross at the centroid $S$."))
        label = Label(Symbol("S"), rank=4, side=1 + 1j)
        Pencil(board, SECTION).meet("centroid", "centroid", other, weighed.line, label=label)
    return weighed


def _read_place(board: Board, section: Section, weighed: Weighed, level: bool) -> None:
    """Its distances from the edges, in a chain to the left of the section or above it."""
    region, pencil, at = region_of(section), Pencil(board, SECTION), weighed.apex.at
    box = region.edges or region.box
    if level:
        first, middle, last = (complex(region.box.x0, y) for y in (box.y0, at.imag, box.y1))
    else:
        first, middle, last = (complex(x, region.box.y1) for x in (box.x0, at.real, box.x1))
    out, marks = (-1 if level else 1j), []
    for edge, ends in zip(
        ("bottom", "top") if level else ("left", "right"),
        ((first, middle), (middle, last)),
        strict=True,
    ):
        mark = pencil.mark(
            f"e.{edge}",
            "dimension",
            Shape.DIMENSION,
            ends,
            1j if level else 1,
            "join",
            (weighed.line.key,),
            aside=out * _CHAIN,
        )
        size: Text = board.size(mark)
        mark.label = Label(size, "", rank=2, side=out, result=True)
        marks.append(mark)
    how, origin = (How.HEIGHT, first.imag) if level else (How.WIDTH, first.real)
    board.read(
        "centroid.y" if level else "centroid.x",
        Measure(Symbol("e"), marks[0], how, LENGTH),
        origin=origin,
    )


LEVEL = Construction(
    "level",
    say("Centroid by level forces"),
    partial(_draw, "level", -1j, 1),
    by_default=partial(shows, direction="level"),
)
UPRIGHT = Construction(
    "upright",
    say("Centroid by upright forces"),
    partial(_draw, "upright", 1, -1j),
    by_default=partial(shows, direction="upright"),
)


def centroid_of(board: Board) -> Mark:
    board.use(LEVEL)
    board.use(UPRIGHT)
    return board.marks["centroid"]
