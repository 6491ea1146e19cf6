"""Pole, rays and funicular."""

import math
from collections.abc import Sequence
from functools import cache

from graphostatik._drafting.board import Board, Construction, never
from graphostatik._drafting.funicular import Funicular, Station, draw_rays, draw_strings
from graphostatik._drafting.marks import Fit, Label, Mark
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.pole import Sketch, choose_pole
from graphostatik._geometry.plane import are_parallel, crossing, mean, unit
from graphostatik._language.message import Symbol, say
from graphostatik._model.items import name_of
from graphostatik._topics.forces import model
from graphostatik._topics.forces.construct.inputs import FORM, POLYGON, millimetre
from graphostatik._topics.forces.construct.polygon import FORCE_POLYGON, Polygon, keep_lanes_from
from graphostatik._topics.forces.model import Forces


def stations_of(polygon: Polygon, problem: Forces) -> list[Station]:
    """The forces in their order, and then the couples."""
    couples = [
        Station(f"couples/{couple.id}", name_of(couple), None, couple=couple.m)
        for couple in problem.couples
        if couple.m
    ]
    return [*polygon.stations, *couples]


def _draw(board: Board, problem: Forces) -> Funicular:
    polygon = board.use(FORCE_POLYGON)
    form, forces = Pencil(board, FORM), Pencil(board, POLYGON)
    stations = stations_of(polygon, problem)
    best = cache(lambda: _default_choice(board, problem, polygon))
    board.step(say("Choose a pole $O$, and draw a ray to it from each corner of the polygon."))
    label = Label(Symbol("O"), rank=4, side=1)
    pole = forces.choose("pole", "pole", say("Pole $O$"), lambda: best()[0], label=label)
    keep_lanes_from(board, polygon, pole)
    fan = draw_rays(forces, "", pole, polygon.corners[0], stations)
    board.step(say("Choose a point from which to begin the funicular."))
    # One that was dragged off the sheet could not be dragged back.
    fit = Fit.ALWAYS if "start" in board.problem.layout.points else Fit.IF_NEAR
    start = form.choose("start", "vertex", say("Start"), lambda: best()[1], fit=fit)
    return draw_strings(form, "", fan, stations, start)


def _default_choice(board: Board, problem: Forces, polygon: Polygon) -> tuple[complex, complex]:
    others = model.given_places(problem)
    mm, chosen = millimetre(board), board.chosen("pole")
    if others and min(map(abs, others)) < 2 * board.gauge.length:
        others.append(0j)
    start, cuts = _start_and_cuts(board, problem, polygon)
    if not polygon.stations:
        pole = board.gauge.force * (3.7 + 0.9j) if chosen is None else chosen
        return pole, mean(others or [0j]) - (20 + 30j) * mm if start is None else start
    corners = [corner.at for corner in polygon.corners]
    places = [station.line.at for station in polygon.stations if station.line]
    # A trial funicular, and its pole, keep out of the way of the one they are drawn to find.
    ends = [mark.at for mark in board.marks.values() if mark.owner == "through"]
    side = -1 if problem.through and model.is_cable(problem.through) else 1
    return choose_pole(Sketch(corners, places, others, cuts, mm, ends, side, start), chosen)


def _start_and_cuts(
    board: Board, problem: Forces, polygon: Polygon
) -> tuple[complex | None, list[tuple[complex, complex]]]:
    """What later constructions ask: a point to start from, and lines to cut the outer strings."""
    lines = [board.marks[f"line:{line.id}"] for line in problem.balance_along]
    start, cutting = None, []
    if len(lines) == 2 and are_parallel(lines[0].direction, lines[1].direction):
        cutting = lines
    elif len(lines) == 3 and polygon.closes:
        a, b, c = nearest_pair_last(board, problem, lines)
        start, cutting = crossing(b.at, b.direction, c.at, c.direction), [a]
    cuts = [(line.at, line.direction) for line in cutting]
    if not polygon.closes:
        direction = unit(polygon.resultant.span)
        cuts += [(complex(*point.at), direction) for point in problem.moment_about[:4]]
    return start, cuts


def remoteness(board: Board, problem: Forces, a: Mark, b: Mark) -> float:
    """How far off two lines cross, in sizes of the problem."""
    point = crossing(a.at, a.direction, b.at, b.direction)
    if point is None:
        return math.inf
    return abs(point - mean(model.given_places(problem))) / board.gauge.length


def nearest_pair_last(board: Board, problem: Forces, lines: Sequence[Mark]) -> tuple[Mark, ...]:
    turns = [(*lines[n:], *lines[:n]) for n in range(3)]
    return min(turns, key=lambda turn: remoteness(board, problem, turn[1], turn[2]))


FUNICULAR = Construction("funicular", say("Funicular"), _draw, by_default=never)
