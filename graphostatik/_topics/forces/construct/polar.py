"""A second pole: the two funiculars' strings meet on the polar line."""

from contextlib import suppress

from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.funicular import Funicular, draw_rays, draw_strings
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.message import Symbol, say
from graphostatik._language.units import LENGTH
from graphostatik._topics.forces.construct.funicular import FUNICULAR, stations_of
from graphostatik._topics.forces.construct.inputs import FORM, POLYGON, millimetre
from graphostatik._topics.forces.construct.polygon import FORCE_POLYGON
from graphostatik._topics.forces.construct.resultant import (
    draw_line_of_action,
    measure_gap,
    meet_outer_strings,
    read_origin_moment,
)
from graphostatik._topics.forces.model import Forces

_PREFIX = "second."


def _draw(board: Board, problem: Forces) -> None:
    polygon, first = board.use(FORCE_POLYGON), board.use(FUNICULAR)
    form = Pencil(board, FORM)
    second = _second_funicular(board, problem, first)
    _polar_line(board, first, second)
    board.step(say("The second funicular leads to the same result as the first."))
    if polygon.closes:
        board.readings["polar.m"] = measure_gap(form, _PREFIX, second)
    else:
        line = draw_line_of_action(
            form, _PREFIX, polygon, meet_outer_strings(form, _PREFIX, second)
        )
        read_origin_moment(form, "polar.m", polygon, line)


def _second_funicular(board: Board, problem: Forces, first: Funicular) -> Funicular:
    polygon = board.use(FORCE_POLYGON)
    form, forces = Pencil(board, FORM), Pencil(board, POLYGON)
    stations, pole = stations_of(polygon, problem), first.fan.pole
    centre = Box.around(corner.at for corner in polygon.corners).centre
    board.step(say("Choose a second pole $O_2$, and draw its rays."))
    label = Label(Symbol("O", "2"), rank=4, side=1)
    # On the far side of the polygon, so that the two fans and the two funiculars stay apart.
    opposite = centre - (pole.at - centre) * (0.93 + 0.11j)
    other = forces.choose("pole2", "pole", say("Pole $O_2$"), lambda: opposite, label=label)
    fan = draw_rays(forces, _PREFIX, other, polygon.corners[0], stations, numbered=False)
    board.step(say("Draw the funicular of the second pole, from any starting point."))
    start = form.choose(
        "start2", "vertex", say("Second start"), lambda: _start(board, first, other)
    )
    return draw_strings(form, _PREFIX, fan, stations, start, stepwise=False)


def _start(board: Board, first: Funicular, pole: Mark) -> complex:
    """Beyond the first funicular, far enough for the second to bulge towards it."""
    if not first.vertices or first.vertices[0].operation != "meet":
        return first.strings[0].at - 30j * millimetre(board)
    vertex, along = first.vertices[0], board.marks[first.vertices[0].parents[1]].direction
    depth = max(abs(dot(other.at - vertex.at, along)) for other in first.vertices)
    lead_in = unit(pole.at - first.rays[0].at) * 10 * millimetre(board)
    return vertex.at + along * (2.2 * depth + 16 * millimetre(board)) + lead_in


def _polar_line(board: Board, first: Funicular, second: Funicular) -> None:
    form, forces = Pencil(board, FORM), Pencil(board, POLYGON)
    board.step(say("Produce each string until it meets its fellow in the other funicular."))
    points = []
    for a, b in zip(first.strings, second.strings, strict=True):
        with suppress(Stuck):  # Parallel strings meet on the polar line too, at infinity.
            point = form.meet(f"polar:{a.key}", "vertex", a, b, fit=Fit.IF_NEAR, link="polar")
            form.extend(f"polar:{a.key}:first", a, point)
            form.extend(f"polar:{a.key}:second", b, point)
            points.append(point)
    farthest = max(points, key=lambda point: abs(point.at - points[0].at), default=None)
    if farthest is None or abs(farthest.at - points[0].at) <= board.gauge.noise(LENGTH):
        board.conclude(say("These two funiculars give too few crossings to show the polar line."))
        return
    board.step(say("All crossings lie on one line, the polar line, parallel to $O$$O_2$."))
    label = Label(say("polar line"), rank=2, along=0.08)
    line = form.join("polar", "polar", points[0], farthest, Shape.LINE, link="polar", label=label)
    line.points, line.fit = tuple(point.at for point in points), Fit.NEVER
    forces.join("polar:shift", "polar", first.fan.pole, second.fan.pole, link="polar")


POLAR_LINE = Construction("polar", say("Second pole and polar line"), _draw, by_default=never)
