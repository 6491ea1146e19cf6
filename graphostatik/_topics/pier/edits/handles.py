"""What can be dragged on a pier."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.plane import degrees_of, heading
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._topics.controls import Aim, Grip, Handle, changed
from graphostatik._topics.masonry.edits.controls import masonry_handles
from graphostatik._topics.pier.edits.changes import block_at, with_pattern
from graphostatik._topics.pier.model import Pattern, Pier
from graphostatik._topics.pier.patterns import standing_pattern, top_of

_Resized = Callable[[complex, float], Pattern]


def handles(pier: Pier, board: Board) -> Iterator[Handle]:
    yield from masonry_handles(pier, board, block_at)
    if pattern := standing_pattern(pier):
        yield from _pattern_handles(pattern)
    if pier.soil:
        hint = say("Drag to slope the ground, or type its angle while dragging.")
        way, dragged = heading(pier.soil.slope), partial(_tilt, steepest=pier.soil.friction_angle)
        yield Handle("ground", Grip.END, way, dragged, hint, Aim.DIRECTION, exact=_tilt)
    if pier.water:
        hint, level = (
            say("Drag the water level, or type its y while dragging."),
            1j * pier.water.level,
        )
        yield Handle("water", Grip.BODY, level, _flood, hint, Aim.RISE, level)


def _tilt(pier: Pier, way: complex, steepest: float = 90.0) -> Any:
    slope = round(degrees_of(complex(abs(way.real), way.imag)), 9)
    return changed(pier, "soil", slope=min(max(slope, -steepest), steepest))


def _flood(pier: Pier, to: complex) -> Any:
    return changed(pier, "water", level=tidy(to.imag))


def _pattern_handles(pattern: Pattern) -> Iterator[Handle]:
    toe, (left, right) = complex(*pattern.at), top_of(pattern)

    def widened(to: complex, least: float) -> Pattern:
        base = tidy(max((to - toe).real, least))
        return replace(pattern, base=base, top=base if pattern.top == pattern.base else pattern.top)

    def heightened(to: complex, least: float) -> Pattern:
        return replace(pattern, height=tidy(max((to - toe).imag, least)))

    def tapered(to: complex, least: float) -> Pattern:
        sense = {"wall": -1, "pier": 2}.get(pattern.form, 1)
        return replace(pattern, top=tidy(max(pattern.top + sense * (to - corner).real, least)))

    def handle(key: str, at: complex, resized: _Resized, hint: Text, aim: Aim) -> Handle:
        def move(pier: Pier, to: complex, least: float = pattern.height / 200) -> Pier:
            return with_pattern(pier, resized(to, least))

        pivot = at if aim is Aim.RISE else None
        return Handle(key, Grip.END, at, move, hint, aim, pivot, exact=partial(move, least=0.0))

    corner = left if pattern.form == "wall" else right
    hint = say("Drag to change the width, or type the corner's x while dragging.")
    yield handle("grip:base", toe.real + pattern.base, widened, hint, Aim.ALONG)
    yield handle("grip:top", corner.real, tapered, hint, Aim.ALONG)
    hint = say("Drag to change the height, or type the top's y while dragging.")
    yield handle("grip:height", left, heightened, hint, Aim.RISE)
