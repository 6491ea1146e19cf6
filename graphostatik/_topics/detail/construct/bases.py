"""Sketches of bases, bearings and built-in ends, and of the pressures found under them."""

import math
from collections.abc import Mapping

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Label, Shape
from graphostatik._language.message import Quantity, equals, say, symbol
from graphostatik._language.units import MOMENT
from graphostatik._model.items import address
from graphostatik._topics.checking.sketch import Sketch
from graphostatik._topics.detail.checks import MOST_COURSES
from graphostatik._topics.detail.construct.figures import (
    ELEVATION,
    MOMENTS,
    PLAN,
    SECTION,
    main_view,
    second_view,
)
from graphostatik._topics.detail.model import BasePlate, BearingPlate, BuiltIn, Detail, Footing

_Found = Mapping[str, float]


def base(board: Board, plate: BasePlate, _detail: Detail) -> None:
    """The column's stub and the plate's thickness are only indicated."""
    cut, b = main_view(board, SECTION, plate), plate.side
    top, head, line = 0.07j * b, 0.3j * b, b / 2 - plate.edge
    cut.slab("masonry", "masonry", -0.62 * b, 0.62 * b - 0.1j * b)
    cut.slab("plate", "iron", -b / 2, b / 2 + top)
    cut.slab("column", "", top - 0.15 * b, head + 0.15 * b)
    for x in (-line, line):
        corner = complex(plate.core / 2, 0.11 * b)
        cut.slab(f"anchor:{x > 0:d}", "", x - corner, x + corner, above=True)
    cut.force("force", head, -1j)
    cut.moment("moment", head, -12 + 9j)
    plan, corner = second_view(board, PLAN, plate), complex(b, b) / 2
    plan.slab("plan", "", -corner, corner)
    plan.slab("plan:column", "iron", -0.3 * corner, 0.3 * corner)
    for n in range(plate.anchors):
        y = line * (2 * n + 1 - plate.anchors) / max(plate.anchors - 1, 1)
        for x in (-line, line):
            plan.hole(f"bolt:{n}:{x > 0:d}", complex(x, y), plate.core)
    plan.width("side", -0.5j * b, 1, -7j)
    plan.size("edge", corner, -1, 6j)


def base_pressure(board: Board, plate: BasePlate, found: _Found) -> None:
    cut, b = main_view(board, SECTION, plate), plate.side
    way, under = -1 if plate.moment > 0 else 1, -0.12j * b
    ends = (under + way * (b / 2 - found.get("x", b)), under + way * b / 2)
    cut.pressure("pressure", ends, (found.get("σ_2", 0.0), found["σ"]), -1j)
    if "Z" in found:
        cut.reaction("anchors", under - way * (b / 2 - plate.edge), -1j, found["Z"], "Z")


def bearing(board: Board, plate: BearingPlate, _detail: Detail) -> None:
    """Across the girder, and along it."""
    cut, b, top = (
        main_view(board, say("Section across the girder"), plate),
        plate.width,
        1j * plate.thickness,
    )
    g, flange = plate.girder, 0.08j * plate.girder
    cut.slab("masonry", "masonry", -0.6 * b, 0.6 * b - 0.1j * b)
    cut.slab("plate", "iron", -b / 2, b / 2 + top)
    right = (g / 2, g / 2 + flange, 0.03 * g + flange, 0.03 * g + 0.6j * g)
    ring = (*right, *(-complex(at).conjugate() for at in reversed(right)))
    cut.body("girder", "steel", [top + at for at in ring])
    cut.force("force", top + 0.6j * g, -1j)
    cut.width("girder", top, 1, -5j)
    cut.width("width", -0.1j * b, 1, -6j)
    cut.size("thickness", complex(b / 2), 1j, 7)
    along, a = second_view(board, say("Section along the girder"), plate), plate.length
    rise = 1j * (plate.thickness - plate.edge)
    crown = (x * a / 2 + top - rise * x * x for x in (n / 8 for n in range(8, -9, -1)))
    along.body("crowned", "iron", (-a / 2, a / 2, *crown))
    along.slab("flange", "steel", top - 0.4 * a, top + flange + 0.6 * a)
    along.width("length", top + flange, 1, 6j)
    along.size("edge", complex(-a / 2), 1j, -7)


def bearing_pressure(board: Board, plate: BearingPlate, found: _Found) -> None:
    along = second_view(board, SECTION, plate)
    along.pressure("pressure", (-plate.length / 2, plate.length / 2), (found["σ"],) * 2, -1j)


def footing(board: Board, plate: Footing, detail: Detail) -> None:
    cut, above, level = main_view(board, SECTION, plate), plate.side, 0j
    cut.slab("plate", "iron", -above / 2, above * (0.5 + 0.12j))
    cut.slab("column", "", above * (-0.25 + 0.12j), above * (0.25 + 0.8j))
    cut.force("force", 0.8j * above, -1j)
    cut.width("side", 0.12j * above, 1, 5j)
    for n, course in enumerate(detail.courses[: MOST_COURSES + 1], 1):
        step = Sketch(board, cut.figure, course, address("courses", course), str(n))
        bottom, material = level - 1j * course.height, "concrete" if n > 1 else "masonry"
        step.slab(
            f"course:{course.id}", material, level - course.side / 2, bottom + course.side / 2
        )
        for way in (-1, 1):
            start = level + way * above / 2
            spread = course.height * complex(way / math.sqrt(3), -1)
            step.line(f"spread:{course.id}:{way}", "deflected", start, start + spread)
        step.width("side", bottom + 0.25j * course.height, 1, 0j)
        step.size("height", level - course.side / 2, -1j, -7)
        above, level = course.side, bottom


def footing_pressure(board: Board, plate: Footing, found: _Found) -> None:
    assert isinstance(board.problem, Detail)
    courses = board.problem.courses
    half, level = courses[-1].side / 2, -1j * sum(course.height for course in courses)
    soil = found["P"] / (2 * half) ** 2
    main_view(board, SECTION, plate).pressure(
        "soil", (level - half, level + half), (soil, soil), -1j
    )


def built_in(board: Board, beam: BuiltIn, _detail: Detail) -> None:
    """The wall lies to the left of x = 0."""
    view, top, tail = main_view(board, ELEVATION, beam), 1j * beam.depth, -beam.length
    wall = 1j * max(1.5 * beam.depth, 0.3 * beam.length)
    view.slab("wall", "masonry", 1.12 * tail - wall, top + wall)
    view.slab("beam", "", tail, 1.04 * beam.arm + top, above=True)
    view.force("force", beam.arm + top, -1j)
    view.size("arm", -wall, 1, -7j)
    view.size("length", -wall, -1, -7j)
    view.size("depth", complex(1.04 * beam.arm), 1j, 6)


def built_in_pressure(board: Board, beam: BuiltIn, found: _Found) -> None:
    view, top = main_view(board, ELEVATION, beam), 1j * beam.depth
    turn, front = found["a"], found["σ"]
    rear = front * (beam.length - turn) / turn
    view.pressure("pressure:front", (-turn, 0j), (0, front), -1j)
    view.pressure("pressure:rear", (top - turn, top - beam.length), (0, rear), 1j)

    def moment(y: float) -> complex:
        held = beam.width * front * y * y / 6 * (3 - y / turn)
        return complex(-y, found["M"] + found["P"] * y - held)

    diagram = Sketch(board, MOMENTS, beam)
    curve = (complex(beam.arm), *(moment(beam.length * n / 30) for n in range(31)))
    diagram.mark("moments:area", "moment-area", Shape.AREA, curve)
    diagram.path("moments", "curve", (*curve, curve[0]))
    name = symbol("M_max")
    peak = diagram.line("moments:peak", "ordinate", -found["y"], moment(found["y"]))
    text = equals(name, Quantity(found["M_max"], MOMENT))
    peak.label = Label(text, name, rank=4, along=1, side=1j, result=True)
