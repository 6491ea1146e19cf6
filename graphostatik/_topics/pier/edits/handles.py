"""What can be dragged on a pier."""

from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.plane import degrees_of, heading
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._topics.controls import Aim, Grip, Handle, changed
from graphostatik._topics.masonry.edits.controls import masonry_handles
from graphostatik._topics.pier.edits.changes import block_at, with_pattern
from graphostatik._topics.pier.model import Pattern, Pier
from graphostatik._topics.pier.patterns import standing_pattern, top_of


def handles(pier: Pier, board: Board) -> Iterator[Handle]:
    yield from masonry_handles(pier, board, block_at)
    if pattern := standing_pattern(pier):
        yield from _pattern_handles(pattern)
    if pier.soil:
        hint = say("Drag to slope the ground, or type its angle while dragging.")
        yield Handle("ground", Grip.END, heading(pier.soil.slope), _tilt, hint, Aim.DIRECTION)
    if pier.water:
        hint, level = (
            say("Drag the water level, or type its y while dragging."),
            1j * pier.water.level,
        )
        yield Handle("water", Grip.BODY, level, _flood, hint, Aim.RISE, level)


def _tilt(pier: Pier, way: complex) -> Any:
    steepest = pier.soil.friction_angle if pier.soil else 0.0
    slope = round(degrees_of(complex(abs(way.real), way.imag)), 9)
    return changed(pier, "soil", slope=min(max(slope, -steepest), steepest))


def _flood(pier: Pier, to: complex) -> Any:
    return changed(pier, "water", level=tidy(to.imag))


def _pattern_handles(pattern: Pattern) -> Iterator[Handle]:
    toe, (left, right), least = complex(*pattern.at), top_of(pattern), pattern.height / 200

    def remade(pier: Pier, **sizes: float) -> Pier:
        return with_pattern(
            pier, replace(pattern, **{name: tidy(max(size, least)) for name, size in sizes.items()})
        )

    def widen(pier: Pier, to: complex) -> Pier:
        base = (to - toe).real
        return remade(pier, base=base, top=base if pattern.top == pattern.base else pattern.top)

    def heighten(pier: Pier, to: complex) -> Pier:
        return remade(pier, height=(to - toe).imag)

    def taper(pier: Pier, to: complex) -> Pier:
        sense = {"wall": -1, "pier": 2}.get(pattern.form, 1)
        return remade(pier, top=pattern.top + sense * (to - corner).real)

    corner, hint = (
        left if pattern.form == "wall" else right,
        say("Drag to change the width, or type the corner's x while dragging."),
    )
    yield Handle("grip:base", Grip.END, toe.real + pattern.base, widen, hint, Aim.ALONG)
    yield Handle("grip:top", Grip.END, corner.real, taper, hint, Aim.ALONG)
    hint = say("Drag to change the height, or type the top's y while dragging.")
    yield Handle("grip:height", Grip.END, left, heighten, hint, Aim.RISE, left)
