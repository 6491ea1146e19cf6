"""What can be dragged on a frame."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from graphostatik._drafting.board import Board
from graphostatik._geometry.plane import degrees_of, dot, heading
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._model.items import address, with_item
from graphostatik._topics.controls import Aim, Grip, Handle, changed, point_setter, tidy_pair
from graphostatik._topics.frame.edits.changes import load_at, nearest_node, nearest_place
from graphostatik._topics.frame.edits.tools import bulge_through
from graphostatik._topics.frame.loading import Line, Point, Span, factors_of, loading_of
from graphostatik._topics.frame.model import Frame, FrameSupport
from graphostatik._topics.frame.structure import structure_of

_NODE = say("Drag the joint, or type x; y while dragging.")
_HOP = say("Drag it to another joint.")
_SLIDE = say("Drag it along the members, or type x; y while dragging.")
_AIM = say("Drag to change size and direction, or type size; angle while dragging.")
_RAISE = say("Drag to change the intensity, or type it while dragging.")
_INCLINE = say("Drag to incline the roller's reaction, or type its angle while dragging.")
_BEND = say("Drag to curve the member, or type a point of it while dragging.")


def handles(frame: Frame, board: Board) -> Iterator[Handle]:
    structure, loading = structure_of(frame), loading_of(frame)
    for key, node in structure.nodes.items():
        move = point_setter(address("nodes", node), "at")
        yield Handle(f"node:{key}", Grip.START, structure.places[key], move, _NODE)
    for key, member in structure.members.items():
        axis, place = structure.axes[key], address("members", member)
        bend = partial(_bend, place, axis.start, axis.end)
        yield Handle(f"member:{key}", Grip.MIDDLE, axis.point(0.5), bend, _BEND, at=axis.point(0.5))
    for key, support in structure.supports.items():
        yield from _support_handles(board, support, structure.places[key])
    for at, point in loading.all_points():
        yield from _point_handles(frame, at, point)
    for span in loading.spans.values():
        yield from (_line_handle(span, line) for line in span.lines)
    for cut in (cut for cut in frame.cuts if cut.member in structure.axes):
        at, slide = (
            structure.axes[cut.member].point(cut.at),
            partial(_slide_cut, address("cuts", cut)),
        )
        yield Handle(
            f"cut:{cut.id}", Grip.BODY, at, slide, _SLIDE, rides_on=_nodes_under(frame, cut)
        )


def _nodes_under(frame: Frame, item: Any) -> tuple[str, ...]:
    if hasattr(item, "node"):
        return (f"nodes/{item.node}",)
    member = structure_of(frame).members[item.member]
    return f"nodes/{member.start}", f"nodes/{member.end}"


def _support_handles(board: Board, support: FrameSupport, at: complex) -> Iterator[Handle]:
    place, mark = address("supports", support), f"support:{support.node}"
    yield Handle(
        mark, Grip.BODY, at, partial(_hop, place), _HOP, rides_on=(f"nodes/{support.node}",)
    )
    if support.type == "roller":
        ring = at - 0.12 * board.gauge.length * board.marks[mark].direction
        way, incline = heading(support.angle), partial(_incline, place)
        yield Handle(mark, Grip.END, way, incline, _INCLINE, Aim.DIRECTION, at, None, ring)


def _bend(place: str, start: complex, end: complex, frame: Frame, to: complex) -> Any:
    return changed(frame, place, bulge=bulge_through(start, end, to))


def _hop(place: str, frame: Frame, to: complex) -> Any:
    return changed(frame, place, node=nearest_node(frame, to))


def _incline(place: str, frame: Frame, way: complex) -> Any:
    return changed(frame, place, angle=round(degrees_of(way), 10) % 180)


def _slide_cut(place: str, frame: Frame, to: complex) -> Any:
    found = nearest_place(frame, to, float("inf"))
    return changed(frame, place, member=found[0], at=found[1]) if found else frame


def _point_handles(frame: Frame, at: complex, point: Point) -> Iterator[Handle]:
    load, key = point.load, f"load:{point.load.id}"

    def slide(frame: Frame, to: complex) -> Frame:
        return with_item(
            frame,
            "loads",
            load_at(frame, to, id=load.id, name=load.name, case=load.case, f=load.f, m=load.m),
        )

    def aim(frame: Frame, f: complex) -> Any:
        return changed(
            frame, address("loads", load), f=tidy_pair(f / factors_of(frame, frame.case)[load.case])
        )

    for mark in (key, f"{key}:couple"):
        yield Handle(mark, Grip.BODY, at, slide, _SLIDE, rides_on=_nodes_under(frame, load))
    yield Handle(key, Grip.START, point.f, aim, _AIM, Aim.ARROW)


def _line_handle(span: Span, line: Line) -> Handle:
    """Its two ends grow in proportion, or alike if they cancel."""
    load, middle = line.load, (line.load.start + line.load.end) / 2
    way, mean = line.way(span.axis, middle), sum(load.q) / 2

    def lift(frame: Frame, to: complex) -> Any:
        new = dot(to, way) / line.factor
        q = tuple(tidy(end * new / mean if mean else end + new) for end in load.q)
        return changed(frame, address("loads", load), q=q) if any(q) else frame

    value = line.nominal(span.axis, middle)
    return Handle(f"load:{load.id}", Grip.END, value, lift, _RAISE, Aim.ARROW, way=way)
