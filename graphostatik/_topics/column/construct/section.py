"""The column's section, where the inputs tell its shape."""

import math

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Scale
from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import Ring, keyhole, loop
from graphostatik._geometry.plane import heading
from graphostatik._language.message import Text, joined, say
from graphostatik._language.units import METRES, SIZE
from graphostatik._topics.checking.sketch import Sketch
from graphostatik._topics.column.model import Column
from graphostatik._topics.column.profiles import bending_inertia, standing_profile
from graphostatik._topics.column.rules import is_concrete, is_timber
from graphostatik._topics.section.profiles import outline_of

_SIZES = Scale("section", say("Lengths in the section"), SIZE, 0.6, 55)
_FIT = 0.01


def draw_section(board: Board, column: Column) -> None:
    if column.A <= 0:
        return
    if is_concrete(column):
        if (column.thickness or 0) > 0:
            _draw_concrete(
                Sketch(board, Figure("section", say("Section"), _SIZES, _SIZES), column), column
            )
    elif column.built_up or standing_profile(column):
        _draw_parts(board, column)
    elif column.I and column.W and not bending_inertia(column):
        _draw_implied(board, column, column.I / column.W, column.I / column.A)


def _draw_implied(board: Board, column: Column, edge: float, square: float) -> None:
    """A rectangle or a tube, if one has this distance to the edge and this squared radius i."""
    bore = 4 * square - edge**2
    is_tube = bore > -_FIT * edge**2 and _fits(math.pi * (edge**2 - bore), column.A)
    if edge <= 0 or not (is_tube or _fits(3 * square, edge**2)):
        return
    sketch = Sketch(board, Figure("section", say("Equivalent section"), _SIZES, _SIZES), column)
    material = "timber" if is_timber(column) else "iron" if column.rule == "cast-iron" else "steel"
    corner = complex(edge, edge if is_tube else column.A / edge / 4)
    if not is_tube:
        sketch.slab("part", material, -corner, corner)
        sketch.extent("depth", corner.conjugate(), corner, 6)
    elif bore > _FIT * edge**2:
        inner = math.sqrt(bore)
        rings = loop(0j, edge, 1j * edge, 48), loop(0j, inner, -1j * inner, 48)
        sketch.area("part:area", f"{material}-area", keyhole(rings))
        for key, ring in zip(("part", "bore"), rings, strict=True):
            sketch.path(key, "contour", (*ring, ring[0]))
        sketch.extent("bore:width", -inner, inner, 0j)
    else:
        sketch.body("part", material, loop(0j, edge, 1j * edge, 48))
    sketch.extent("breadth", -corner, corner.conjugate(), -6j)


def _fits(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=_FIT)


def _draw_parts(board: Board, column: Column) -> None:
    parts, profile = column.built_up, standing_profile(column)
    title: Text = profile.name if profile else say("Equivalent section")
    title = joined(" × ", (2, title)) if parts and profile else title
    sketch = Sketch(board, Figure("section", title, _SIZES, _SIZES), parts, "built_up")
    ring, material = _outline(column), "timber" if is_timber(column) else "steel"
    box, half = Box.around(ring), parts.spacing / 2 if parts else 0.0
    sketch.body("part", material, [at + half for at in ring])
    sketch.extent("depth", complex(half + box.x1, box.y0), half + box.high, 6)
    if parts and half > 0:
        sketch.body("part:mirrored", material, [-(at + half).conjugate() for at in ring])
        sketch.line("free_axis", "axis", 1.2j * box.y0, 1.2j * box.y1)
        sketch.width("spacing", 1j * box.y0, 1, -9j)
    elif not parts:
        sketch.extent("breadth", box.low, complex(box.x1, box.y0), -6j)


def _outline(column: Column) -> Ring:
    """Of one part. Without a profile, the rectangle of the same radii of gyration."""
    if profile := standing_profile(column):
        return tuple(at * 0.001 / METRES[column.units.length] for at in outline_of(profile)[0])
    own = column.built_up.own if column.built_up else 0.0
    corner = complex(*(math.sqrt(abs(3 * value / column.A)) for value in (2 * own, column.I or 0)))
    return Box.around((-corner, corner)).corners


def _draw_concrete(sketch: Sketch, column: Column) -> None:
    half, bars = (column.thickness or 0) / 2, 6 if column.material == "spiral" else 4
    if column.material == "spiral":
        core = math.sqrt(column.A / math.pi)
        sketch.body("concrete", "concrete", loop(0j, half, 1j * half, 48))
        sketch.path("links", "member", loop(0j, core, 1j * core, 48))
        places, low = [0.9 * core * heading(60 * n) for n in range(bars)], 0j
    else:
        corner = complex(half, column.A / half / 4)
        inner = Box.around((-corner, corner)).grown(-0.2 * half)
        sketch.slab("concrete", "concrete", -corner, corner)
        sketch.path("links", "member", (*inner.corners, inner.low))
        places, low = list(inner.grown(-0.08 * half).corners), -1j * corner.imag
    radius = math.sqrt(abs(column.steel or 0) / bars / math.pi)
    for n, at in enumerate(places):
        sketch.body(f"bar:{n}", "steel", loop(at, radius, 1j * radius, 16))
    sketch.width("thickness", low or -1j * half, 1, -7j)
