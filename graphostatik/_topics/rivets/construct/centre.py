"""The centroid, the polar radius by right triangles, and the centre of rotation."""

import math
from typing import NamedTuple

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.marks import Figure, Fit, Label, Mark, Scale, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import unit
from graphostatik._language.message import equals, say, symbol
from graphostatik._language.units import FORCE, LENGTH, MOMENT
from graphostatik._topics.rivets.construct.inputs import MOST_NAMED, PLAN
from graphostatik._topics.rivets.model import RivetLoad, Rivets

_RADII = Scale("radii", say("Lengths of the radii"), LENGTH, 0.8)
_SPIRAL = Figure("spiral", say("Sum of the squares"), _RADII, _RADII)


class Centre(NamedTuple):
    centroid: Mark
    radii: list[Mark]
    moment: float = 0.0
    root: Mark | None = None
    """The root of the sum of their squares, if the plate turns."""
    pivot: Mark | None = None
    """The centre of rotation, unless it is the centroid or lies at infinity."""


def _draw(board: Board, group: Rivets) -> Centre:
    plan, load = Pencil(board, PLAN), group.load or RivetLoad()
    rivets = [board.marks[f"rivet:{rivet.id}"] for rivet in group.rivets]
    centroid = _centroid(plan, rivets)
    at, noise = complex(*load.at) if load.at else centroid.at, board.gauge.noise(FORCE)
    force = Sliding.of(at, complex(*load.f), load.m, noise)
    if not (moment := board.gauge.clean(force.moment(centroid.at), MOMENT)):
        board.step(say("The load passes through $S$: the plate slides, and does not turn."))
        return Centre(centroid, [])
    board.step(say("The radii $r$ run from $S$ to the rivets."))
    role = "extension" if len(rivets) <= MOST_NAMED else "ruling"
    radii = [plan.join(f"r:{r.key}", role, centroid, r, link=r.link) for r in rivets]
    root = _spiral(board, radii)
    if not force.f:
        board.step(say("Under a couple, the plate turns about $S$ itself."))
        return Centre(centroid, radii, moment, root)
    return Centre(centroid, radii, moment, root, _pivot(plan, centroid, force, root, len(rivets)))


def _centroid(plan: Pencil, rivets: list[Mark]) -> Mark:
    plan.board.step(
        say(
            "The centroid $S$: half the way to the second rivet, a third of the way from there "
            "to the third, and so on."
        )
    )
    point = plan.carry("S:1", "", rivets[0], 0j, rivets[0])
    for n, rivet in enumerate(rivets[1:], 2):
        point = plan.carry(f"S:{n}", "", point, (rivet.at - point.at) / n, rivet)
    label = Label(symbol("S"), rank=5)
    return plan.carry("centroid", "centroid", point, 0j, point, label=label)


def _spiral(board: Board, radii: list[Mark]) -> Mark:
    board.step(
        say(
            "Each radius is set square to the hypotenuse before it. The last hypotenuse is the "
            "root of $J$ = Σ $r$²."
        )
    )
    pencil = Pencil(board, _SPIRAL)
    origin = corner = pencil.point("spiral:0", "vertex", 0j)
    for n, radius in enumerate(radii, 1):
        square = 1j * unit(corner.at) or 1
        last, corner = (
            corner,
            pencil.carry(f"spiral:{n}", "", corner, square * abs(radius.span), radius),
        )
        label = Label(n, side=unit(corner.at)) if len(radii) <= MOST_NAMED // 2 else None
        pencil.join(f"spiral:leg{n}", "line", last, corner, link=radius.link, label=label)
        if n < len(radii) <= MOST_NAMED:
            pencil.join(f"spiral:ray{n}", "extension", origin, corner)
    root = pencil.join("root", "intercept", origin, corner)
    if not board.gauge.clean(abs(root.span), LENGTH):
        raise Stuck(say("The rivets have no lever with which to hold a moment."))
    root.label = Label(equals(say("√$J$"), board.size(root)), say("√$J$"), rank=4, result=True)
    board.read("polar", *[Measure(say("√$J$"), root, How.LENGTH, LENGTH)] * 2)
    return root


def _pivot(plan: Pencil, centroid: Mark, force: Sliding, root: Mark, count: int) -> Mark:
    board = plan.board
    board.step(say("The perpendicular from $S$ meets the load's line of action at $E$."))
    line = plan.mark("line", "", Shape.UNINKED, (force.at,), unit(force.f))
    foot = plan.foot("foot", centroid, line)
    foot.role, foot.shape, foot.label = "point", Shape.POINT, Label(symbol("E"), rank=3)
    shown = board.marks["action"]
    if "couple" in board.marks:
        board.conclude(
            say("The couple shifts the load's line. The perpendicular from $S$ meets it at $E$.")
        )
        shown = plan.parallel("shifted", "resultant-line", shown, foot, fit=Fit.IF_NEAR)
    shown.points += (foot.at,)
    foot.fit = Fit.IF_NEAR
    lever = plan.join("lever", "line", centroid, foot, fit=Fit.IF_NEAR)
    lever.label = Label(equals(symbol("e"), board.size(lever)), symbol("e"), 3, 0.75, result=True)
    board.step(
        say("The radius of gyration $i$ = √($J$ / $n$) is set up square to $S$$E$, on its left.")
    )
    rise = 1j * lever.direction * abs(root.span) / math.sqrt(count)
    apex = plan.carry("apex", "vertex", centroid, rise, root)
    plan.join("gyration", "principal", centroid, apex, label=Label(symbol("i"), rank=3))
    board.step(say("A right angle at its end gives the centre of rotation $C$, opposite the load."))
    leg = plan.join("leg:load", "leg", foot, apex, fit=Fit.IF_NEAR)
    other = plan.perpendicular("leg:centre", "leg", leg, apex, fit=Fit.IF_NEAR)
    label = Label(symbol("C"), rank=5)
    pivot = plan.meet("pivot", "fixed-point", other, lever, label=label, fit=Fit.IF_NEAR)
    trim(other, apex.at, pivot.at)
    distance = plan.join("distance", "line", centroid, pivot, fit=Fit.IF_NEAR)
    board.read("centre.distance", Measure(symbol("c"), distance, How.LENGTH, LENGTH))
    return pivot


CENTRE = Construction("centre", say("Centre of rotation"), _draw)
