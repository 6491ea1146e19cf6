"""What can be dragged on an arch."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._model.items import address, with_item
from graphostatik._topics.arch.construct.inputs import in_order
from graphostatik._topics.arch.edits.changes import Remake, point_at, with_pattern, with_typed_rise
from graphostatik._topics.arch.loading import block_at
from graphostatik._topics.arch.model import Arch, Fill, JointPoint, MovingLoad, Pattern, RoadLoad
from graphostatik._topics.arch.patterns import crown_of, standing_pattern
from graphostatik._topics.controls import Aim, Grip, Handle, changed, point_setter, tidy_pair
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.edits.controls import masonry_handles

_POINT = say("Drag the point along its joint, or to another.")
_ROAD = say("Drag the road, or one of its ends.")
_SLIDE = say("Drag it along the span, or type x while dragging.")
_RAISE = say("Drag to change the intensity, or type it while dragging.")


def handles(arch: Arch, board: Board) -> Iterator[Handle]:
    body = body_of(arch)
    for point in in_order(arch):
        at, move = body.point(point.joint, point.t), partial(_move_point, point)
        key, joint = f"through:{point.id}", (address("joints", arch.joints[point.joint]),)
        yield Handle(key, Grip.START, at, move, _POINT, snaps=False, rides_on=joint)
    yield from masonry_handles(arch, board, block_at)
    if pattern := standing_pattern(arch):
        yield from _pattern_handles(pattern)
    if arch.fill:
        yield from _road_handles(arch.fill)
    for load in arch.line_loads:
        yield from _line_load_handles(load)
    if arch.moving:
        limits = (body.box.x0, body.box.x1)
        yield Handle("moving", Grip.BODY, arch.moving.x, _roll, _SLIDE, Aim.ALONG, None, limits)


def _move_point(point: JointPoint, arch: Arch, to: complex) -> Arch:
    return with_item(arch, "through", point_at(arch, point, to))


def _roll(arch: Arch, to: complex) -> Arch:
    return replace(arch, moving=MovingLoad(x=tidy(to.real)))


def _pattern_handles(pattern: Pattern) -> Iterator[Handle]:
    left, crown, least = complex(*pattern.at), crown_of(pattern), pattern.span / 200
    chord = crown - 1j * pattern.rise

    def widen(arch: Arch, to: complex, least: float = least) -> Arch:
        return with_pattern(arch, replace(pattern, span=tidy(max(to.real - left.real, least))))

    def heighten(arch: Arch, to: complex, remake: Remake = with_pattern) -> Arch:
        rise = (to - chord).imag
        freed = {
            "semicircular": "segmental" if 2 * rise < pattern.span else "pointed",
            "flat": "segmental",
        }
        form: Any = freed.get(pattern.form, pattern.form)
        return remake(arch, replace(pattern, form=form, rise=tidy(rise)))

    def thicken(arch: Arch, to: complex, least: float = least) -> Arch:
        return with_pattern(arch, replace(pattern, thickness=tidy(max((to - crown).imag, least))))

    hint = say("Drag to change the span, or type the springing's x while dragging.")
    right, exact = left.real + pattern.span, partial(widen, least=0.0)
    yield Handle("grip:span", Grip.END, right, widen, hint, Aim.ALONG, exact=exact)
    hint = say("Drag to change the rise, or type it while dragging.")
    top, exact = chord + 1j * (pattern.rise or least), partial(heighten, remake=with_typed_rise)
    yield Handle("grip:rise", Grip.END, top, heighten, hint, Aim.SIZE, chord, exact=exact)
    hint = say("Drag to change the thickness, or type it while dragging.")
    top, exact = crown + 1j * pattern.thickness, partial(thicken, least=0.0)
    yield Handle("grip:thickness", Grip.END, top, thicken, hint, Aim.SIZE, crown, exact=exact)


def _road_handles(fill: Fill) -> Iterator[Handle]:
    start, end = complex(*fill.start), complex(*fill.end)

    def lift(arch: Arch, to: complex) -> Arch:
        by = to - start
        return replace(
            arch, fill=replace(fill, start=tidy_pair(start + by), end=tidy_pair(end + by))
        )

    yield Handle("road", Grip.BODY, start, lift, _ROAD, Aim.RISE, start)
    yield Handle("road", Grip.START, start, point_setter("fill", "start"), _ROAD)
    yield Handle("road", Grip.END, end, point_setter("fill", "end"), _ROAD)


def _line_load_handles(load: RoadLoad) -> Iterator[Handle]:
    key, place, width = f"line:{load.id}", address("line_loads", load), load.end - load.start

    def slide(arch: Arch, to: complex) -> Any:
        return changed(arch, place, start=tidy(to.real), end=tidy(to.real + width))

    def lift(arch: Arch, to: complex) -> Any:
        return changed(arch, place, q=tidy(to.imag))

    def reach(side: str, arch: Arch, to: complex) -> Any:
        return changed(arch, place, **{side: tidy(to.real)})

    yield Handle(key, Grip.BODY, load.start, slide, _SLIDE, Aim.ALONG)
    yield Handle(key, Grip.MIDDLE, 1j * load.q, lift, _RAISE, Aim.HEIGHT)
    far = 1e3 * width
    for side, limits in (
        ("start", (load.start - far, load.end - width / 50)),
        ("end", (load.start + width / 50, load.end + far)),
    ):
        yield Handle(
            f"{key}:{side}",
            Grip.MIDDLE,
            getattr(load, side),
            partial(reach, side),
            _SLIDE,
            Aim.ALONG,
            None,
            limits,
        )
