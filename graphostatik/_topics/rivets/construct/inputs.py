"""The group on its plate, with the load."""

from collections.abc import Iterator
from itertools import pairwise

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Fit, Label, Scale, Shape
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import pair, unit
from graphostatik._language.message import Quantity, equals, say, symbol
from graphostatik._language.units import FORCE, LENGTH, MOMENT
from graphostatik._model.items import address
from graphostatik._topics.checking.sketch import Sketch
from graphostatik._topics.rivets.model import RivetLoad, Rivets, load_point, places_of

LENGTHS = Scale("length", say("Lengths"), LENGTH, 2.0)
_ARROWS = Scale("arrows", say("Load arrows"), FORCE, most=30)
_SHARES = Scale("shares", say("Arrows at the rivets"), FORCE, most=24)
PLAN = Figure("plan", say("Rivet group"), LENGTHS, LENGTHS, _ARROWS, spreads=_SHARES)
MOST_NAMED = 24
_MOST_CHAINED = 9


def draw_inputs(board: Board, group: Rivets) -> None:
    sketch, places = Sketch(board, PLAN, group), places_of(group)
    board.step(say("The rivets are drawn to scale, with the load on their plate."))
    if not places:
        sketch.mark("origin", "axes", Shape.GLYPH, (0j,), glyph="origin", fit=Fit.NEVER)
    else:
        plate = Box.around(places).grown(2 * abs(group.d))
        sketch.slab("plate", "", plate.low, plate.high)
        xs, ys = _stops(places, group.load)
        _draw_chain(sketch, "x", [complex(x, plate.y0) for x in xs], -7j)
        _draw_chain(sketch, "y", [complex(plate.x0, y) for y in ys], -7)
    for number, (rivet, at) in enumerate(zip(group.rivets, places, strict=True), 1):
        owner = address("rivets", rivet)
        sketch.hole(f"hole:{rivet.id}", at, group.d)
        label = Label(number, rank=3, side=-1 + 1j) if len(places) <= MOST_NAMED else None
        sketch.point(f"rivet:{rivet.id}", "vertex", at, owner=owner, link=owner, label=label)
    if group.load:
        _draw_load(sketch, group, group.load)


def _stops(places: list[complex], load: RivetLoad | None) -> Iterator[list[float]]:
    """Along x and along y: the rivets, and the load's point where its moment depends on that."""
    for axis, along in enumerate(zip(*map(pair, places), strict=True)):
        stops = sorted(set(along))
        stops = stops if len(stops) <= _MOST_CHAINED else [stops[0], stops[-1]]
        yield sorted({*stops, load.at[axis]}) if load and load.at and load.f[1 - axis] else stops


def _draw_chain(sketch: Sketch, key: str, stops: list[complex], aside: complex) -> None:
    for n, (a, b) in enumerate(pairwise(stops)):
        if size := sketch.board.gauge.clean(abs(b - a), LENGTH):
            mark = sketch.extent(f"chain:{key}{n}", a, b, aside)
            text = Quantity(size, LENGTH)
            label = Label(text, Quantity(size, LENGTH, bare=True), rank=2, side=unit(aside))
            mark.role, mark.label = "chain", label


def _draw_load(sketch: Sketch, group: Rivets, load: RivetLoad) -> None:
    at, f, name = load_point(group, load), complex(*load.f), symbol("F")
    if f:
        sketch.mark("action", "action", Shape.LINE, (at,), unit(f), link="load")
    if f or not load.m:
        label = Label(equals(name, Quantity(abs(f), FORCE)), name, rank=4, along=0.7, side=1)
        arrow = sketch.mark("load", "load", Shape.LOAD, (at,), unit(f), vector=f, label=label)
        arrow.owner = arrow.link = "load"
    if load.m:
        name, glyph = symbol("m"), "anticlockwise" if load.m > 0 else "clockwise"
        label = Label(equals(name, Quantity(abs(load.m), MOMENT)), name, rank=4, side=1 + 1j)
        sketch.mark("couple", "load", Shape.GLYPH, (at,), glyph=glyph, label=label, owner="load")
