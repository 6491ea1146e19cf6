"""What can be dragged on a truss."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.plane import degrees_of, heading
from graphostatik._language.message import say
from graphostatik._model.items import address
from graphostatik._topics.controls import Aim, Grip, Handle, changed, point_setter, tidy_pair
from graphostatik._topics.truss.edits.changes import nearest_joint
from graphostatik._topics.truss.framework import factor_of, framework_of
from graphostatik._topics.truss.model import Truss, TrussCut

_JOINT = say("Drag the joint, or type x; y while dragging.")
_HOP = say("Drag it to another joint.")
_AIM = say("Drag to change size and direction, or type size; angle while dragging.")
_INCLINE = say("Drag to incline the roller's reaction, or type its angle while dragging.")
_CUT = say("Drag the cut through three bars.")


def _hop(place: str, truss: Truss, to: complex) -> Any:
    return changed(truss, place, node=nearest_joint(truss, to))


def _hopping(mark: str, place: str, joint: str, at: complex) -> Handle:
    return Handle(mark, Grip.BODY, at, partial(_hop, place), _HOP, rides_on=(f"nodes/{joint}",))


def _aim(place: str, factor: float, truss: Truss, f: complex) -> Any:
    return changed(truss, place, f=tidy_pair(f / factor))


def _incline(place: str, truss: Truss, way: complex) -> Any:
    return changed(truss, place, angle=round(degrees_of(way), 10) % 180)


def handles(truss: Truss, board: Board) -> Iterator[Handle]:
    frame = framework_of(truss)
    for node in truss.nodes:
        move = point_setter(address("nodes", node), "at")
        yield Handle(f"node:{node.id}", Grip.START, frame.places[node.id], move, _JOINT)
    for support in frame.supports:
        place, key, at = (
            address("supports", support),
            f"support:{support.node}",
            frame.places[support.node],
        )
        yield _hopping(key, place, support.node, at)
        if support.type == "roller":
            ring = at - 0.12 * board.gauge.length * board.marks[key].direction
            way, turn = heading(support.angle), partial(_incline, place)
            yield Handle(key, Grip.END, way, turn, _INCLINE, Aim.DIRECTION, at, None, ring)
    for load, f in frame.loads:
        place, key = address("loads", load), f"load:{load.id}"
        grip = Grip.START if board.marks[key].arriving else Grip.END
        yield _hopping(key, place, load.node, frame.places[load.node])
        yield Handle(key, grip, f, partial(_aim, place, factor_of(truss, load)), _AIM, Aim.ARROW)
    if truss.cut:
        yield from _cut_handles(truss.cut)


def _cut_handles(cut: TrussCut) -> Iterator[Handle]:
    start, end = complex(*cut.start), complex(*cut.end)

    def slide(truss: Truss, to: complex) -> Truss:
        return replace(
            truss, cut=replace(cut, start=tidy_pair(to), end=tidy_pair(to + end - start))
        )

    yield Handle("cut", Grip.BODY, start, slide, _CUT)
    yield Handle("cut", Grip.START, start, point_setter("cut", "start"), _CUT)
    yield Handle("cut", Grip.END, end, point_setter("cut", "end"), _CUT)
