"""What can be dragged on a beam."""

import math
from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._language.message import say
from graphostatik._language.numbers import round_near, tidy
from graphostatik._model.items import address, with_item
from graphostatik._topics.beam.edits import members, moving
from graphostatik._topics.beam.edits.changes import on_beam, with_length, with_segment
from graphostatik._topics.beam.loaded import factor_of, places_of
from graphostatik._topics.beam.model import Beam, LineLoad, PointLoad, Segment, Support
from graphostatik._topics.controls import Aim, Grip, Handle, changed, tidy_pair

_SLIDE = say("Drag along the beam, or type x while dragging.")
_SUPPORT = say(
    "Drag along the beam, or type x. After Bend, it can be lifted in the deflected beam."
)
_AIM = say("Drag to change size and direction, or type size; angle while dragging.")
_RAISE = say("Drag to change the intensity, or type it while dragging.")
_SHORTEST = 0.01
"""As a share of what it was, so that a drag cannot make a length vanish."""


def handles(beam: Beam, board: Board) -> Iterator[Handle]:
    for load in beam.loads:
        if factor := factor_of(beam, load):
            if isinstance(load, LineLoad):
                yield from _line_load_handles(load, factor, beam.length)
            else:
                yield _slider("loads", load, f"load:{load.id}", beam.length)
            if isinstance(load, PointLoad):
                yield _aimer(load, factor)
    for field, stem in (("supports", "support"), ("hinges", "hinge"), ("cuts", "cut")):
        for item in getattr(beam, field):
            yield _slider(field, item, f"{stem}:{item.id}", beam.length)
    yield from map(_lifter, beam.supports)
    yield from (_border(beam, segment) for segment in beam.segments)
    yield from moving.handles(beam)
    for grip in (Grip.MIDDLE, Grip.BODY):
        yield Handle("live", grip, 1j * beam.live, _with_live_load, _RAISE, Aim.HEIGHT)
    for line in beam.influence:
        for cut in (cut for cut in beam.cuts if line.result.startswith(f"cut.{cut.id}.")):
            yield _slider("cuts", cut, f"influence.{line.result}@{cut.id}", beam.length)
    yield from members.handles(beam, board)
    yield _end(beam)


def _with_live_load(beam: Beam, q: complex) -> Beam:
    return replace(beam, live=tidy(q.imag))


def _end(beam: Beam) -> Handle:
    """It stops short of the last thing on the beam, so that nothing is heaped up on it."""
    items = (*beam.supports, *beam.hinges, *beam.loads, *beam.segments, *beam.cuts)
    inner = (x for item in items for x in places_of(item) if x < beam.length * (1 - 1e-9))
    step = round_near(_SHORTEST * abs(beam.length) or 1.0)
    least = min(tidy((round(max(inner, default=0.0) / step) + 1) * step), beam.length)
    hint = say("Drag to change the length, or type it while dragging.")
    return Handle(
        "end",
        Grip.END,
        beam.length,
        lambda problem, to: with_length(problem, tidy(to.real)),
        hint,
        Aim.ALONG,
        None,
        (least, math.inf),
    )


def _slider(field: str, item: Any, mark: str, length: float) -> Handle:
    def move(beam: Beam, to: complex) -> Any:
        return changed(beam, address(field, item), x=on_beam(beam, to.real))

    grip = Grip.START if field == "hinges" else Grip.BODY
    hint = _SUPPORT if field == "supports" else _SLIDE
    return Handle(mark, grip, item.x, move, hint, Aim.ALONG, None, (0.0, length))


def _lifter(support: Support) -> Handle:
    def move(beam: Beam, to: complex) -> Any:
        return changed(beam, address("supports", support), dy=tidy(to.imag))

    at, hint = (
        complex(support.x, support.dy),
        say("Drag up or down, or type the lift while dragging."),
    )
    return Handle(f"deflected:support:{support.id}", Grip.BODY, at, move, hint, Aim.RISE, at)


def _aimer(load: PointLoad, factor: float) -> Handle:
    def move(beam: Beam, f: complex) -> Any:
        return changed(beam, address("loads", load), f=tidy_pair(f / factor), f_from=None)

    return Handle(f"load:{load.id}", Grip.START, factor * complex(*load.f), move, _AIM, Aim.ARROW)


def _line_load_handles(load: LineLoad, factor: float, length: float) -> Iterator[Handle]:
    if load.start > load.end:
        load = replace(load, start=load.end, end=load.start, q=load.q[::-1])
    key, middle = f"load:{load.id}", sum(load.q) / 2

    def put(beam: Beam, **fields: Any) -> Beam:
        return with_item(beam, "loads", replace(load, **fields))

    def slide(beam: Beam, to: complex) -> Beam:
        start = min(on_beam(beam, to.real), tidy(beam.length - (load.end - load.start)))
        return put(beam, start=start, end=on_beam(beam, start + load.end - load.start))

    def lift(beam: Beam, to: complex) -> Beam:
        return put(beam, q=tuple(tidy(q - middle + to.imag / factor) for q in load.q))

    def end_handles(index: int, side: str) -> Iterator[Handle]:
        def reach(beam: Beam, to: complex) -> Beam:
            return put(beam, **{side: on_beam(beam, to.real)})

        def tilt(beam: Beam, to: complex) -> Beam:
            q = tidy(to.imag / factor)
            return put(beam, q=(q, load.q[1]) if index == 0 else (load.q[0], q))

        yield Handle(
            f"{key}:{side}", Grip.START, 1j * factor * load.q[index], tilt, _RAISE, Aim.HEIGHT
        )
        least = _SHORTEST * (load.end - load.start)
        limits = (load.start + least, length) if index else (0.0, load.end - least)
        at = getattr(load, side)
        yield Handle(f"{key}:{side}", Grip.MIDDLE, at, reach, _SLIDE, Aim.ALONG, None, limits)

    room = (0.0, max(tidy(length - (load.end - load.start)), 0.0))
    yield Handle(key, Grip.BODY, load.start, slide, _SLIDE, Aim.ALONG, None, room)
    yield Handle(key, Grip.MIDDLE, 1j * factor * middle, lift, _RAISE, Aim.HEIGHT)
    yield from end_handles(0, "start")
    yield from end_handles(1, "end")


def _border(given: Beam, segment: Segment) -> Handle:
    low = max((s.start for s in given.segments if s.start < segment.start), default=0.0)
    margin = _SHORTEST * (segment.end - low)
    limits = low + margin, segment.end - margin

    def move(beam: Beam, to: complex) -> Beam:
        start = min(max(to.real, limits[0]), limits[1])
        return with_segment(beam, "segments", replace(segment, start=start))

    key = f"segment:{segment.id}:start"
    return Handle(key, Grip.START, segment.start, move, _SLIDE, Aim.ALONG, None, limits)
