"""The arch to scale, with what stands on it."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.loads import draw_line_load
from graphostatik._drafting.marks import Figure, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Quantity, Symbol, equals, say
from graphostatik._language.units import LINE_LOAD
from graphostatik._model.items import address, name_of
from graphostatik._topics.arch import names
from graphostatik._topics.arch.loading import fill_strips, road_at, surface_at
from graphostatik._topics.arch.model import Arch, Fill, JointPoint
from graphostatik._topics.arch.patterns import crown_of, standing_pattern
from graphostatik._topics.masonry.body import body_of, probed
from graphostatik._topics.masonry.construct.figures import ARROWS, LENGTHS, SPREADS
from graphostatik._topics.masonry.construct.inputs import draw_footing, draw_masonry, draw_size

ARCH = Figure("arch", say("Arch"), LENGTHS, LENGTHS, ARROWS, spreads=SPREADS)
_TIER = 11.0


def draw_inputs(board: Board, arch: Arch) -> None:
    pencil, body = Pencil(board, ARCH), body_of(arch)
    board.step(say("The arch is drawn to scale, with a band for the middle third of its joints."))
    if arch.fill:
        _draw_fill(pencil, arch, arch.fill)
    draw_masonry(pencil, arch, 1, probed(arch, 0))
    if not body.blocks:
        return
    draw_footing(pencil, "abutment:left", *body.joints[0][::-1])
    draw_footing(pencil, "abutment:right", *body.joints[-1])
    _draw_sizes(pencil, arch)
    _draw_line_loads(pencil, arch)
    for point, name in zip(in_order(arch), names.POINTS, strict=False):
        at, owner = body.point(point.joint, point.t), address("through", point)
        pencil.point(f"through:{point.id}", "hinge", at, owner=owner, label=Label(name, rank=4))
    if arch.moving:
        _, at = surface_at(arch, arch.moving.x) or (0, complex(arch.moving.x, body.box.y1))
        mark = pencil.mark("moving", "load", Shape.POINTER, (at,), -1j, vector=14, arriving=True)
        mark.owner, mark.label = "moving", Label(Symbol("P"), rank=4, along=0.1, side=1)


def in_order(arch: Arch) -> list[JointPoint]:
    known = (point for point in arch.through if 0 <= point.joint < len(arch.joints))
    return sorted(known, key=lambda point: point.joint)


def _draw_fill(pencil: Pencil, arch: Arch, fill: Fill) -> None:
    for block, strip in fill_strips(arch):
        pencil.area(f"fill:{block}:area", "fill-area", strip, weight=-1)
    a, b = complex(*fill.start), complex(*fill.end)
    pencil.mark("road", "baseline", Shape.SEGMENT, (a, b), unit(b - a), owner="fill")


def _draw_sizes(pencil: Pencil, arch: Arch) -> None:
    body = body_of(arch)
    left, right = body.joints[0][0], body.joints[-1][0]
    low = min(body.box.y0, left.imag, right.imag)
    draw_size(pencil, "span", complex(left.real, low), complex(right.real, low), -9j)
    top = max((a for a, _ in body.joints), key=lambda at: at.imag)
    if top.imag > max(left.imag, right.imag):
        draw_size(pencil, "rise", complex(top.real, min(left.imag, right.imag)), top, 0j)
    if pattern := standing_pattern(arch):
        crown = crown_of(pattern)
        pencil.spot("grip:span", complex(right.real, low), aside=-9j)
        pencil.spot("grip:rise", crown, aside=-4j)
        pencil.spot("grip:thickness", crown + 1j * pattern.thickness, aside=4j)


def _draw_line_loads(pencil: Pencil, arch: Arch) -> None:
    box = body_of(arch).box
    roads = (road_at(arch.fill, x).imag for x in (box.x0, box.x1)) if arch.fill else ()
    top = max((box.y1, *roads))
    for tier, load in enumerate(arch.line_loads):
        ends, q = (complex(load.start, top), complex(load.end, top)), load.q
        aside, owner = 1j * (1.5 + _TIER * (tier % 4)), address("line_loads", load)
        whole = draw_line_load(pencil, f"line:{load.id}", ends, (q, q), aside, owner)
        text = equals(name_of(load), Quantity(abs(q), LINE_LOAD))
        whole.label = Label(text, name_of(load), rank=4, side=1j)
