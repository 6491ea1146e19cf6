"""The truss to scale, with its supports, its loads and the cut."""

import cmath
import math
from itertools import pairwise

from graphostatik._drafting.board import Board
from graphostatik._drafting.dimensions import draw_chain, draw_origin
from graphostatik._drafting.funicular import is_numbered
from graphostatik._drafting.loads import force_label
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import dot, heading, unit
from graphostatik._language.message import say
from graphostatik._model.items import address, name_of
from graphostatik._topics.truss.construct.figures import TRUSS
from graphostatik._topics.truss.framework import MOST_LABELLED, MOST_VALUES, Framework, framework_of
from graphostatik._topics.truss.model import Truss, TrussBar, TrussSupport

_RING = 1.0
"""Millimetres: an arrow stops at a joint's ring."""


def draw_inputs(board: Board, truss: Truss) -> None:
    pencil, frame = Pencil(board, TRUSS), framework_of(truss)
    board.step(say("The truss is drawn to scale, with its supports and loads."))
    if not truss.nodes:
        draw_origin(pencil)
        return
    few = len(frame.bars) <= MOST_LABELLED
    for bar in frame.bars:
        ends, owner = (frame.places[bar.start], frame.places[bar.end]), address("bars", bar)
        line = pencil.mark(f"bar:{bar.id}", "member", Shape.SEGMENT, ends, frame.direction(bar))
        line.owner = line.link = owner
        if few and not _is_called_after_its_ends(frame, bar):
            line.label = Label(name_of(bar), rank=2)
    held = {support.node for support in frame.supports}
    for node in truss.nodes:
        owner, at = address("nodes", node), frame.places[node.id]
        joint = pencil.point(f"node:{node.id}", "joint", at, owner=owner, link=owner)
        if few or node.id in held:
            joint.label = Label(name_of(node), rank=2, side=open_side(frame, node.id)[0])
    for support in frame.supports:
        owner, at = address("supports", support), frame.places[support.node]
        way, key = _bearing(frame, support), f"support:{support.node}"
        pencil.mark(
            key, "support", Shape.GLYPH, (at,), way, glyph=support.type, owner=owner, link=owner
        )
    _draw_loads(pencil, frame)
    _draw_dimensions(pencil, frame)
    if truss.cut:
        a, b = complex(*truss.cut.start), complex(*truss.cut.end)
        pencil.mark("cut", "cut", Shape.SEGMENT, (a, b), unit(b - a), owner="cut", link="cut")


def _is_called_after_its_ends(frame: Framework, bar: TrussBar) -> bool:
    a, b = (frame.nodes[end].name or end for end in (bar.start, bar.end))
    return (bar.name or bar.id) in (f"{a}-{b}", f"{b}-{a}", a + b, b + a)


def open_side(frame: Framework, joint: str) -> tuple[complex, float]:
    """The middle of the widest angle between a joint's bars, and the cosine of its half."""
    at = frame.places[joint]
    angles = sorted(cmath.phase(frame.places[other] - at) for other in frame.neighbours[joint])
    if not angles:
        return 1j, -1.0
    low, high = max(pairwise([*angles, angles[0] + math.tau]), key=lambda two: two[1] - two[0])
    return cmath.rect(1, (low + high) / 2), math.cos((high - low) / 2)


def _bearing(frame: Framework, support: TrussSupport) -> complex:
    """The direction from the ground to the joint, with the ground clear of the bars."""
    side, edge = open_side(frame, support.node)
    roller = heading(support.angle)
    ways = (roller, -roller) if support.type == "roller" else (1j, 1, -1, -1j)
    clear = (way for way in ways if dot(-way, side) > edge + 0.1)
    return next(clear, ways[0])


def _draw_loads(pencil: Pencil, frame: Framework) -> None:
    count, standing = len(frame.loads), dict[str, int]()
    held = {support.node for support in frame.supports}
    for number, (load, f) in enumerate(frame.loads):
        (side, edge), way, owner = open_side(frame, load.node), unit(f), address("loads", load)
        mark = pencil.mark(
            f"load:{load.id}", "load", Shape.LOAD, (frame.places[load.node],), way, vector=f
        )
        mark.owner = mark.link = owner
        hangs = dot(-way, side) <= edge + 1e-6 and dot(way, side) > edge
        mark.arriving = load.node in held or not hangs
        standing[load.node] = abreast = standing.get(load.node, -1) + 1
        mark.aside = way * (_RING * (-1 if mark.arriving else 1) + 1.6j * min(abreast, 3))
        if is_numbered(number, count):
            along = 0.1 if mark.arriving else 0.9
            mark.label = force_label(name_of(load), f, along, sized=count <= MOST_VALUES)


def _draw_dimensions(pencil: Pencil, frame: Framework) -> None:
    box, joints = frame.box, frame.places.values() if len(frame.bars) <= MOST_LABELLED else ()
    draw_chain(pencil, "overall:b", box.low, complex(box.x1, box.y0), joints, -23j)
    draw_chain(pencil, "overall:h", box.low, complex(box.x0, box.y1), joints, -13)
