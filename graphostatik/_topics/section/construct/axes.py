"""Moments about further axes, and Guldin's surface and volume."""

import math
from functools import partial

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.box import Box
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.plane import dot, heading
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.units import AREA, LENGTH, STATIC_MOMENT, SURFACE, VOLUME, Dimension
from graphostatik._model.items import name_of
from graphostatik._topics.section.choices import about, can_revolve
from graphostatik._topics.section.construct.centroid import (
    LEVEL,
    UPRIGHT,
    Weighed,
    centroid_of,
    weigh,
)
from graphostatik._topics.section.construct.figures import SECTION, polygon_figure
from graphostatik._topics.section.construct.hanging import clear_from, cut_with
from graphostatik._topics.section.construct.inertia import note_coarseness, second_moment
from graphostatik._topics.section.model import Axis, Section
from graphostatik._topics.section.region import Matter, points_of, region_of

_U, _RHO = Symbol("u"), Symbol("ρ")


def _frame(board: Board, section: Section, axis: Axis) -> Frame:
    """Along the axis, towards the side on which there is more room."""
    region, along = region_of(section), heading(axis.angle)
    frames = [Frame(region.box.centre, way * 1j, way) for way in (along, -along)]

    def crowding(frame: Frame) -> float:
        box = Box.around(map(frame.into, points_of(region.matter)))
        return round((clear_from(board, frame, box) - box.y1) / region.size, 6)

    return min(frames, key=crowding)


def _weighed_along(board: Board, section: Section, axis: Axis) -> Weighed:
    """Parallel axes share one funicular."""
    if axis.angle % 90 == 0:
        return board.use(UPRIGHT if axis.angle % 180 else LEVEL)
    first = next(
        other
        for other in section.axes
        if not other.revolve and (other.angle - axis.angle) % 180 == 0
    )
    key, title = f"along.{first.id}", say("Areas along {axis}", axis=name_of(first))
    figure = polygon_figure(key, title, region_of(section).dimension)
    draw = partial(weigh, name=key, frame=_frame(board, section, first), polygon=figure)
    return board.use(Construction(key, title, draw))


def _draw_moments(board: Board, section: Section) -> None:
    note_coarseness(board, section)
    for axis in section.axes:
        if not axis.revolve:
            weighed, line = _weighed_along(board, section, axis), board.marks[f"axis:{axis.id}"]
            cuts = _static_moment(board, axis, weighed, line)
            second_moment(
                board, section, f"axis.{axis.id}.I", about("I", axis), weighed, line, cuts
            )


def _static_moment(board: Board, axis: Axis, weighed: Weighed, line: Mark) -> tuple[Mark, Mark]:
    hung, key, name = weighed.hung, f"axis.{axis.id}.S", about("S", axis)
    frame, strings = hung.rig.frame, hung.funicular.strings
    board.step("")
    first, last = (cut_with(board, f"{key}:{n}", strings[n], line) for n in (0, -1))
    u = Pencil(board, SECTION).join(key, "intercept", first, last, fit=Fit.IF_NEAR)
    leftwards = dot(u.span, frame.along) * hung.H * dot(frame.across, line.direction * 1j) >= 0
    value = board.read(
        key, hung.distance, Measure(_U, u, How.LENGTH, LENGTH), factor=1 if leftwards else -1
    )
    result = equals(
        name,
        say("{sign}$H$ · $u$", sign="" if leftwards else "−"),
        board.quantity(value, STATIC_MOMENT),
    )
    u.label = Label(result, _U, rank=3, along=0.85, side=frame.along, result=True)
    board.conclude(
        say(
            "The outer strings cut $u$ = {u} from the axis {axis}: {result}.",
            u=board.size(u),
            axis=name_of(axis),
            result=result,
        )
    )
    return first, last


def _draw_guldin(board: Board, section: Section) -> None:
    region = region_of(section)
    for axis in section.axes:
        if axis.revolve and can_revolve(section, axis):
            if region.patches:
                _sweep(board, section, axis, "volume", region.volume())
            if region.matter.wires or region.patches:
                _sweep(board, section, axis, "surface", region.surface())


def _sweep(board: Board, section: Section, axis: Axis, what: str, matter: Matter) -> None:
    region, key = region_of(section), f"axis.{axis.id}.{what}"
    size, dimension, name = (
        (AREA, VOLUME, about("V", axis))
        if what == "volume"
        else (LENGTH, SURFACE, about("O", axis))
    )
    # Where the figure weighs just what it measures, its centroid is the one that revolves.
    if matter == region.matter:
        centre, total = centroid_of(board), _as(size, board.use(LEVEL).total)
    else:
        title = (
            say("Outline, about {axis}", axis=name_of(axis))
            if size == LENGTH
            else say("Areas along {axis}", axis=name_of(axis))
        )
        figure = polygon_figure(key, title, size)
        weighed = weigh(board, section, key, _frame(board, section, axis), figure, matter)
        centre, total = weighed.apex, weighed.total
    board.step("")
    pencil = Pencil(board, SECTION)
    foot = pencil.foot(f"{key}:foot", centre, board.marks[f"axis:{axis.id}"])
    rho = pencil.join(key, "intercept", foot, centre, Shape.DIMENSION, weight=-1)
    value = board.read(key, Measure(_RHO, rho, How.LENGTH, LENGTH), total, factor=math.tau)
    result = equals(
        name, say("2π · $ρ$ · {size}", size=total.name), board.quantity(value, dimension)
    )
    rho.label = Label(equals(_RHO, board.size(rho)), _RHO, rank=4, result=True)
    label = Label(result, name, rank=4, side=rho.span - 1j * abs(rho.span), result=True)
    pencil.remark(f"{key}:value", foot.at + rho.span / 4, key, label=label, link=key, aside=-9j)
    board.conclude(
        say("By Guldin's rule, the centroid's path times what revolves is {result}.", result=result)
    )


def _as(dimension: Dimension, total: Measure) -> Measure:
    return Measure(
        Symbol("l") if dimension == LENGTH else total.name, total.mark, total.how, dimension
    )


AXIS_MOMENTS = Construction(
    "axes",
    say("Moments about the axes"),
    _draw_moments,
    lambda section: any(not axis.revolve for axis in section.axes),
)
GULDIN = Construction(
    "guldin",
    say("Guldin's surface and volume"),
    _draw_guldin,
    lambda section: any(axis.revolve for axis in section.axes),
)
