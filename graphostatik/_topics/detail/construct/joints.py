"""Sketches of riveted joints and pins."""

import math
from collections.abc import Mapping

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Label, Shape
from graphostatik._geometry.outline import loop
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Quantity, equals, joined, say, symbol
from graphostatik._language.units import FORCE
from graphostatik._topics.checking.sketch import Sketch
from graphostatik._topics.detail.checks import is_drawable
from graphostatik._topics.detail.construct.figures import (
    ELEVATION,
    PLAN,
    SECTION,
    main_view,
    second_view,
)
from graphostatik._topics.detail.model import ButtJoint, Detail, LapJoint, Pin, WebSplice


def riveted(board: Board, joint: LapJoint, _detail: Detail) -> None:
    """The bar that pulls to the right ends at x = 0."""
    plan, butt = main_view(board, PLAN, joint), isinstance(joint, ButtJoint)
    xs = [joint.end + n * joint.spacing for n in range(joint.rows)]
    lap, half = xs[-1] + joint.end, 0.5j * joint.per_row * joint.pitch
    right, left = lap + 3 * joint.d, -3 * joint.d - lap * butt
    ys = [(n + 0.5) * 1j * joint.pitch - half for n in range(joint.per_row)]
    plan.slab("bars", "", left - half, right + half)
    plan.path("cover", "contour", (lap - half, lap + half))
    plan.path("hidden", "jump", (-half, half))
    if butt:
        plan.path("cover:left", "contour", (-lap - half, -lap + half))
    every = [*xs, *(-x for x in xs if butt)]
    for n, at in enumerate(x + y for x in every for y in ys if is_drawable(joint)):
        plan.hole(f"rivet:{n}", at, joint.d)
    plan.size("end", half, 1, 7j)
    if joint.rows > 1:
        plan.size("spacing", xs[0] + half, 1, 14j)
    if joint.per_row > 1:
        plan.size("pitch", left + ys[0], 1j, -7)
    plan.extent("breadth", right - half, right + half, 7, "b")
    plan.count("rows", xs[-1] + ys[0], joint.spacing)
    if joint.rows * joint.per_row > 1:
        plan.count("per_row", xs[0] + ys[-1], 0.5j * joint.pitch)
    _riveted_section(second_view(board, SECTION, joint), joint, every, (left, lap, right))


def _riveted_section(
    cut: Sketch, joint: LapJoint, xs: list[float], stops: tuple[float, float, float]
) -> None:
    (left, lap, right), t, other = stops, 1j * joint.thickness, 1j * joint.other
    cut.slab("bar", "steel", 0j, right - t)
    if isinstance(joint, ButtJoint):
        cut.slab("bar:left", "steel", left, -t)
        cut.slab("cover:top", "iron", -lap, lap + other)
        cut.slab("cover:bottom", "iron", -lap - t, lap - t - other)
        bottom, axis = -t - other, left - t / 2
    else:
        cut.slab("bar:left", "iron", left, lap + other)
        bottom, axis = -t, left + other / 2
    for n, x in enumerate(xs):
        _rivet(cut, f"shank:{n}", x + other, x + bottom, joint.d)
    main = cut.size("thickness", complex(lap + 2.5 * joint.d), -1j, 0j)
    for mark, side in ((main, -1j), (cut.size("other", complex(lap), 1j, 4), 1j)):
        mark.label = mark.label and replace(mark.label, side=side, lean=side)
    cut.width("d", xs[0] + bottom - 0.5j * joint.d, 1, -5j)
    cut.force("force", right - t / 2, 1, arriving=False)
    cut.reaction("left", axis, -1, abs(joint.force))


def _rivet(cut: Sketch, key: str, top: complex, bottom: complex, d: float) -> None:
    head = loop(0j, 0.8 * d, 0.5j * d, 16)[:9]
    ring = (top + d / 2, *(top + at for at in head), top - d / 2)
    cut.body(key, "", (*ring, *(top + bottom - at for at in ring)), above=True)


def splice(board: Board, web: WebSplice, _detail: Detail) -> None:
    view, half, top = main_view(board, ELEVATION, web), 0.5j * web.depth, 0.5j * web.reach
    pitch = web.reach / max(web.per_row - 1, 1)
    cover = 2 * web.end + (web.rows - 1) * web.spacing
    edge = cover + 0.12 * web.depth
    view.slab("web", "", -edge - half, edge + half)
    view.path("cover", "contour", (-cover - half, -cover + half, cover + half, cover - half))
    view.path("hidden", "jump", (-half, half))
    for row in range(web.rows if is_drawable(web) else 0):
        x, staggered = web.end + row * web.spacing, row % 2
        for n in range(web.per_row - staggered):
            at = x + top - 1j * pitch * (n + staggered / 2)
            view.hole(f"rivet:{row}:{n}", at, web.d)
            view.hole(f"rivet:{row}:{n}:left", -at.conjugate(), web.d)
    view.size("end", half, 1, 6j)
    if web.rows > 1:
        view.size("spacing", web.end + half, 1, 13j)
    view.width("depth", -edge, 1j, -32)
    view.width("reach", -edge, 1j, -7)
    view.extent("pitch", -edge - top, -edge - top + 1j * pitch, 5, "e")
    view.count("rows", cover - web.end - top, web.spacing)
    view.count("per_row", web.end + top, 0.5j * pitch)
    view.pressure("stress:top", (complex(edge), edge + half), (0, web.stress), 1)
    view.pressure("stress:bottom", (complex(edge), edge - half), (0, web.stress), 1, pulls=True)
    for key, word in (("top", say("compression")), ("bottom", say("tension"))):
        peak = view.board.marks[f"stress:{key}:peak"]
        peak.label = peak.label and replace(peak.label, text=joined(", ", (peak.label.text, word)))
    if web.force:
        shear = view.mark("shear", "load", Shape.POINTER, (complex(edge),), -1j, vector=14)
        text = equals(symbol("V"), Quantity(abs(web.force), FORCE))
        shear.label, shear.aside = Label(text, symbol("V"), rank=4, side=1), 9 + 7j


def splice_forces(board: Board, web: WebSplice, found: Mapping[str, float]) -> None:
    view, name = main_view(board, ELEVATION, web), symbol("F")
    label = Label(equals(name, Quantity(found["F"], FORCE)), name, rank=4, side=1j, result=True)
    at = -web.end + 0.5j * web.reach
    down = abs(web.force) / found["n"]
    force = -complex(math.sqrt(max(found["F"] ** 2 - down**2, 0.0)), down)
    view.mark("outermost", "resultant", Shape.LOAD, (at,), unit(force), vector=force, label=label)


def pin(board: Board, joint: Pin, _detail: Detail) -> None:
    """The eye of a bar that pulls to the right; under it, the pack seen from above."""
    eye, radius = main_view(board, say("Eye"), joint), joint.d / 2
    side, back = radius + joint.rim, radius + joint.head
    neck, end = 0.67j * joint.rim, 2.6 * side
    front = loop(0j, side, 1j * side, 48)[8:12]
    upper = (end + neck, 1.8 * side + neck, *front, *loop(0j, back, 1j * side, 48)[12:25])
    ring = (*upper, *(at.conjugate() for at in reversed(upper)))
    eye.body("eye", "", ring)
    eye.body("pin", "steel", loop(0j, radius, 1j * radius, 36))
    eye.size("rim", 1j * radius, 1j, 0j)
    eye.size("head", complex(-radius), -1, 0j)
    eye.width("d", -1j * side, 1, -6j)
    eye.force("force", complex(end), 1, arriving=False)
    _pack(second_view(board, SECTION, joint), joint, back, end)


def _pack(cut: Sketch, joint: Pin, back: float, end: float) -> None:
    n, t = joint.bars, 1j * joint.thickness
    ways = {
        "grouped": [1] * (n // 2) + [-1] * n + [1] * (n - n // 2),
        "alternating": [1, -1] * (n - n // 2) + [-1, 1] * (n // 2),
        "paired": ([1, -1, -1, 1] * n)[: 2 * n],
    }[joint.packing]
    for k, way in enumerate(ways):
        material = "steel" if way > 0 else "iron"
        cut.slab(f"bar:{k}", material, -way * back - k * t, way * end - (k + 1) * t)
    corner = complex(joint.d / 2, joint.d / 3)
    cut.slab("shaft", "", corner, -corner - 2 * n * t, above=True)
    cut.size("thickness", complex(end), -1j, 6)
