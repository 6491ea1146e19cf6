"""Putting loads on a frame."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import Any

from msgspec.structs import replace

from graphostatik._geometry.roots import root_between
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import LINE_LOAD, MOMENT, SLOPE, UNIT_WEIGHT, Dimension
from graphostatik._model.items import free_id, names_in, with_item
from graphostatik._topics.controls import Aim, Stage, Tool, round_shown, tidy_pair
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.edits.changes import (
    from_si,
    load_at,
    member_at,
    place_at,
    shown_case,
    usual_force,
    usual_intensity,
)
from graphostatik._topics.frame.edits.outside import from_within, inwards
from graphostatik._topics.frame.loading import factors_of, gauge
from graphostatik._topics.frame.model import Direction, Frame, MemberLineLoad, Per, Temperature
from graphostatik._topics.frame.structure import structure_of

_Values = Sequence[complex]
WARMING = 2.4e-4
"""Of steel or concrete, by 20 K."""
_LOST, _TURN = 0.008, math.radians(15)
"""On an arc, a linear part misses the depth by at most this share, and turns by this much."""


def _with_load(frame: Frame, load: Any, stem: str = "") -> Frame:
    return with_item(
        frame,
        "loads",
        replace(load, id=free_id(stem or load.stem, names_in(frame)), case=shown_case(frame)),
    )


def _factor(frame: Frame) -> float:
    """What is drawn of a new load is so many times its size."""
    return factors_of(frame, frame.case).get(shown_case(frame)) or 1.0


def _place_force(frame: Frame, values: _Values, _amount: float | None) -> Frame:
    place_at(frame, values[0])
    return _with_load(frame, load_at(frame, values[0], f=tidy_pair(values[1] / _factor(frame))))


def _place_couple(frame: Frame, values: _Values, amount: float | None) -> Frame:
    place_at(frame, values[0])
    usual = round_shown(frame, usual_force(frame) * gauge(frame).length / 10, MOMENT)
    m = usual if amount is None else tidy(amount / _factor(frame))
    return _with_load(frame, load_at(frame, values[0], m=m), "M")


def _place_line(
    direction: Direction, per: Per, frame: Frame, values: _Values, amount: float | None
) -> Frame:
    member = member_at(frame, values[0])
    axis = structure_of(frame).axes[member]
    seen = axis.way.imag if direction == "x" else axis.way.real
    if per == "projection" and not axis.sweep and abs(seen) < 1e-9:
        raise GraphostatikError(
            say("That member runs along this load, and would catch none of it.")
        )
    sense = {"y": -1.0, "x": 1.0}.get(direction) or inwards(structure_of(frame), member)
    q = sense * (usual_intensity(frame) if amount is None else tidy(amount / _factor(frame)))
    return _with_load(frame, MemberLineLoad(member=member, q=(q, q), direction=direction, per=per))


def _place_pressure(is_water: bool, frame: Frame, values: _Values, amount: float | None) -> Frame:
    """It grows with the depth under the first click. An arc takes it in several parts."""
    member = member_at(frame, values[1])
    axis, level = structure_of(frame).axes[member], values[0].imag
    usual = from_si(frame, 9.81 if is_water else 6, UNIT_WEIGHT)
    weight = usual if amount is None else amount / _factor(frame)
    if not (parts := list(_submerged(axis, level))):
        raise GraphostatikError(say("That member lies above the surface."))
    if not (is_water or axis.sweep or abs(axis.way.imag) > 1e-9):
        raise GraphostatikError(
            say("Earth presses sideways: give the soil on a floor as a weight.")
        )
    meeting = structure_of(frame), member, values[0]
    side = (is_water and from_within(*meeting)) or inwards(*meeting)
    for start, end in parts:
        sense = side if is_water or axis.tangent((start + end) / 2).imag < 0 else -side
        first, last = (
            tidy(sense * weight * max(level - axis.point(s).imag, 0.0)) for s in (start, end)
        )
        load = MemberLineLoad(
            member=member, q=(first, last), start=start, end=end, direction="normal"
        )
        frame = _with_load(
            frame, load if is_water else replace(load, direction="x", per="projection")
        )
    return frame


def _submerged(axis: Axis, level: float) -> Iterator[tuple[float, float]]:
    """In parts over which the depth changes nearly evenly."""

    def depth(s: float) -> float:
        return level - axis.point(s).imag

    for a, b in pairwise(sorted((0.0, *axis.summits(), 1.0))):
        first, last = depth(a), depth(b)
        if (deepest := max(first, last)) <= 1e-9 * axis.length:
            continue
        if min(first, last) < 0:
            shore = round(root_between(depth, a, b, first, last), 12)
            a, b = (shore, b) if first < 0 else (a, shore)
        sag = abs(depth((a + b) / 2) - (depth(a) + depth(b)) / 2)
        needed = math.sqrt(sag / (_LOST * deepest)), abs(axis.sweep) * (b - a) / _TURN
        count = max(math.ceil(max(needed) - 1e-6), 1)
        yield from pairwise((*(a + (b - a) * n / count for n in range(count)), b))


def _place_warmth(frame: Frame, values: _Values, amount: float | None) -> Frame:
    member = member_at(frame, values[0])
    return _with_load(
        frame, Temperature(member=member, strain=WARMING if amount is None else amount)
    )


def _on_member(hint: Text, amount: Dimension) -> tuple[Stage, ...]:
    return (Stage(Aim.PLACE, hint, amount),)


_LINE = _on_member(
    say("Click on a member. To give the intensity, point at it and type that."), LINE_LOAD
)
_PRESSURE = (
    Stage(Aim.PLACE, say("Click at the height of the surface, or type x; y.")),
    Stage(
        Aim.PLACE,
        say("Click on a member. For another pressure per depth, point at it and type that."),
        UNIT_WEIGHT,
    ),
)
_WARMTH = _on_member(
    say("Click on a member to warm it by 20 K, or point at it and type the strain in ‰."), SLOPE
)
_KINDS = (
    (
        say("Weight"),
        say("downwards, per length of the member"),
        _LINE,
        partial(_place_line, "y", "length"),
    ),
    (
        say("Snow"),
        say("downwards, per length of its plan"),
        _LINE,
        partial(_place_line, "y", "projection"),
    ),
    (say("Wind"), say("to the right, per height"), _LINE, partial(_place_line, "x", "projection")),
    (
        say("Pressure"),
        say("from outside, square to the member"),
        _LINE,
        partial(_place_line, "normal", "length"),
    ),
    (
        say("Earth"),
        say("level, growing with the depth"),
        _PRESSURE,
        partial(_place_pressure, False),
    ),
    (
        say("Water"),
        say("square to the member, growing with the depth"),
        _PRESSURE,
        partial(_place_pressure, True),
    ),
    (say("Temperature"), say("a strain of the member"), _WARMTH, _place_warmth),
)
_SPREADS = tuple(
    Tool("spread", title, "", "frame", stages, place, remark=remark)
    for title, remark, stages, place in _KINDS
)
_FORCE = (
    Stage(Aim.PLACE, say("Press on a node or a member and drag the load out, or type x; y.")),
    Stage(Aim.ARROW, say("Click at the tip, or type the size, or size; angle.")),
)
_COUPLE = _on_member(
    say("Click on a node or a member, or point at it and type the moment."), MOMENT
)

LOAD_TOOLS = (
    Tool("force", say("Load"), "F", "frame", _FORCE, _place_force),
    replace(
        _SPREADS[0], title=say("Line load"), shortcut="L", remark="", variants=lambda _: _SPREADS
    ),
    Tool("couple", say("Moment"), "C", "frame", _COUPLE, _place_couple),
)
