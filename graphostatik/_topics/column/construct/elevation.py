"""The column with its ends, its load and its buckled shape, and the four cases side by side."""

import math

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Figure, Label, Scale, Shape
from graphostatik._geometry.box import Box
from graphostatik._language.message import Quantity, equals, say, symbol
from graphostatik._language.units import FORCE, LENGTH, NUMBER
from graphostatik._topics.checking.sketch import Sketch
from graphostatik._topics.column.construct.section import draw_section
from graphostatik._topics.column.model import Column, Ends
from graphostatik._topics.column.profiles import bending_inertia
from graphostatik._topics.column.rules import CASES, is_concrete

_LENGTHS = Scale("length", say("Lengths"), LENGTH, 1.8)
_ARROWS = Scale("arrows", say("Load arrows"), FORCE, most=20)
_SMALL = Scale("cases", say("Lengths of the four cases"), LENGTH, 1.0, 110)
ELEVATION = Figure(
    "column", say("Elevation"), _LENGTHS, _LENGTHS, _ARROWS, blank=Box(-70, -170, 70, 30)
)
_FOUR = Figure("cases", say("Euler's four cases"), _SMALL, _SMALL)
_ROOT = 4.493409458
"""Of tan x = x, which a strut that is fixed and pinned must satisfy."""
_BULGE = 0.09


def _deflection(ends: Ends, x: float) -> float:
    """At a share of the height; 1 where it is greatest."""
    if ends == "fixed-pinned":
        return (math.sin(_ROOT * x) + _ROOT * (1 - x - math.cos(_ROOT * x))) / math.tau
    if ends == "pinned-pinned":
        return math.sin(math.pi * x)
    if ends == "fixed-free":
        return 1 - math.cos(math.pi * x / 2)
    return (1 - math.cos(math.tau * x)) / 2


def _draw_buckled(
    sketch: Sketch,
    key: str,
    ends: Ends,
    foot: complex,
    length: float,
    side: int = 1,
    half: float = 0,
) -> None:
    """A roller bears on the face, `half` the width from the axis."""
    shares = (n / 32 for n in range(33))
    shape = [foot + length * complex(side * _BULGE * _deflection(ends, x), x) for x in shares]
    sketch.path(f"{key}:buckled", "deflected", shape).weight = 1
    below, above = ends.split("-")
    glyph = "ground" if below == "fixed" else "pin"
    sketch.mark(f"{key}:foot", "support", Shape.GLYPH, (foot,), glyph=glyph)
    if above != "free":
        head = foot + 1j * length
        glyph, at = ("clamp", head) if above == "fixed" else ("roller", head - half)
        sketch.mark(f"{key}:head", "support", Shape.GLYPH, (at,), 1, glyph=glyph)


def draw_inputs(board: Board, column: Column) -> None:
    sketch, length = Sketch(board, ELEVATION, column), column.length
    board.step(say("The column is drawn to scale. Dashed is the shape in which it would buckle."))
    if length <= 0:
        return
    _draw_shaft(sketch, column)
    beside = _half_width(column) + (column.built_up.spacing / 2 if column.built_up else 0)
    _draw_buckled(sketch, "column", column.ends, 0j, length, side := _side(column), beside)
    sketch.size("length", -side * beside, 1j, -side * (26 if column.built_up else 14))
    # An exercise asks for the buckling length.
    if (buckling := CASES[column.ends].factor * length) <= length and not column.exercise:
        start = length / 4 if column.ends == "fixed-fixed" else length - buckling
        ends = (complex(side * _BULGE * length, y) for y in (start, start + buckling))
        sketch.extent("buckling_length", next(ends), next(ends), 8 * side, "s_k").role = "chain"
    _draw_load(sketch, column)
    draw_section(board, column)


def _side(column: Column) -> int:
    """A free head leans towards an eccentric load, and a held shaft bows away from it."""
    return -1 if column.M and (column.M > 0) == (column.ends == "fixed-free") else 1


def _half_width(column: Column) -> float:
    """In the plane of bending; without a thickness, of the rectangle of its radius of gyration."""
    if is_concrete(column):
        return abs(column.thickness or 0) / 2
    bent = (column.M and bending_inertia(column)) or column.I or 0
    own = 2 * column.built_up.own if column.built_up else bent
    return math.sqrt(abs(3 * own / column.A)) if column.A else 0.0


def _draw_shaft(sketch: Sketch, column: Column) -> None:
    half, head, parts = _half_width(column), 1j * column.length, column.built_up
    for n, x in enumerate((-parts.spacing / 2, parts.spacing / 2) if parts else (0.0,)):
        sketch.slab(f"shaft:{n}", "", x - half, x + half + head)
    sketch.line("axis", "locus", 0j, head)
    if not parts:
        return
    bay, corner = head / parts.bays, complex(parts.spacing / 2, min(half, abs(head) / 200))
    for n in range(parts.bays + 1):
        sketch.slab(f"batten:{n}", "steel", n * bay - corner, n * bay + corner)
    if parts.bays > 1:
        edge = -_side(column) * (corner.real + half)
        sketch.extent("bay", edge, edge + bay, -6 * _side(column))


def _draw_load(sketch: Sketch, column: Column) -> None:
    """A moment stands as the load's eccentricity, while that is small."""
    head, offset = 1j * column.length, column.M / column.N if column.N else math.inf
    if abs(offset) > column.length / 4:
        sketch.moment("M", head, -10 + 9j)
    elif offset:
        sketch.line("bracket", "member", head, head + offset)
        sketch.extent("eccentricity", head, head + offset, 7j).label = Label(
            equals(symbol("a"), Quantity(abs(offset), LENGTH)), rank=4, side=-offset
        )
    at, pushes = head + (offset if abs(offset) <= column.length / 4 else 0), column.N <= 0
    load, name = sketch.force("N", at, -1j if pushes else 1j, arriving=pushes), symbol("N")
    load.label = Label(equals(name, Quantity(column.N, FORCE)), name, rank=4, along=0.2, side=1)


def _draw_cases(board: Board, column: Column) -> None:
    board.step(say("How the ends are held decides the length of one half wave, $s_k$."))
    sketch, length = Sketch(board, _FOUR, column), column.length
    names = ("I", "II", "III", "IV")
    for n, (ends, case) in enumerate(CASES.items()):
        foot, key = complex(0.5 * length * n), f"case:{ends}"
        role = "structure" if ends == column.ends else "outline"
        sketch.line(key, role, foot, foot + 1j * length)
        _draw_buckled(sketch, key, ends, foot, length)
        factor = Quantity(round(case.factor, 2), NUMBER)
        label = Label(say("{case}: {factor} $l$", case=names[n], factor=factor), rank=4, side=-1j)
        sketch.mark(f"{key}:name", "text", Shape.NOTE, (foot,), aside=-7j, label=label)


FOUR_CASES = Construction("cases", _FOUR.title, _draw_cases, by_hand=False)
