"""The force polygon: size and direction of the resultant."""

from functools import partial

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.funicular import Station, is_numbered
from graphostatik._drafting.lanes import LANE, keep_apart
from graphostatik._drafting.load_line import add_side
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import cross, dot, unit
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.units import ANGLE, FORCE
from graphostatik._model.items import address, name_of
from graphostatik._topics.forces import model, names
from graphostatik._topics.forces.construct.inputs import POLYGON
from graphostatik._topics.forces.model import Forces


class Polygon(Struct, frozen=True):
    corners: list[Mark]
    stations: list[Station]
    """One for each force that is not zero."""
    resultant: Mark
    """From the first corner to the last; not inked if they are one."""
    closes: bool
    outward: complex
    """If all forces are parallel, the side of the load line on which further arrows stand."""


def _draw(board: Board, problem: Forces) -> Polygon:
    pencil = Pencil(board, POLYGON)
    forces = model.acting(problem, board.gauge)
    if not problem.through:  # A cable must meet its loads in the order given.
        forces = board.in_turn(forces, partial(address, "forces"))
    corners = [pencil.point("corner", "", 0j)]
    stations, sides = list[Station](), list[Mark]()
    for number, force in enumerate(forces, 1):
        name, load = name_of(force), board.marks[f"load:{force.id}"]
        if number == 1:
            board.step(say("Begin the force polygon: lay off {name} to scale.", name=name))
        else:
            board.step(
                say("Lay off {name} from the tip of {last}.", name=name, last=stations[-1].name)
            )
        corner, side = add_side(pencil, "", force.id, "load", corners[-1], load.vector, load)
        side.label = Label(name, rank=3, side=-1) if is_numbered(number, len(forces)) else None
        side.owner = load.owner
        corners.append(corner)
        sides.append(side)
        stations.append(Station(force.id, name, board.marks[f"action:{force.id}"], corner))
    outward = _outward(corners)
    lanes = keep_apart(sides, outward)
    resultant, closes = _close(pencil, corners)
    resultant.aside = outward * LANE * lanes
    return Polygon(corners, stations, resultant, closes, outward)


def _outward(corners: list[Mark]) -> complex:
    points = [corner.at for corner in corners]
    axis, size = unit(max(points, key=abs)), Box.around(points).diagonal
    if any(abs(cross(axis, point)) > size / 60 for point in points):
        return 0j
    return min(axis * 1j, axis * -1j, key=lambda side: (round(side.real, 1), -side.imag))


def _close(pencil: Pencil, corners: list[Mark]) -> tuple[Mark, bool]:
    board = pencil.board
    closes = abs(corners[-1].at - corners[0].at) <= board.gauge.noise(FORCE)
    board.step(say("The force polygon closes: there is no resultant force."))
    shape = Shape.UNINKED if closes else Shape.ARROW
    mark = pencil.join("resultant", "resultant", corners[0], corners[-1], shape, link="resultant")
    board.read("resultant.size", Measure(names.RESULTANT, mark, How.LENGTH, FORCE))
    board.read("resultant.fx", Measure(Symbol("R", "x"), mark, How.WIDTH, FORCE))
    board.read("resultant.fy", Measure(Symbol("R", "y"), mark, How.HEIGHT, FORCE))
    if not closes:
        angle = board.read("resultant.angle", Measure(Symbol("α"), mark, How.ANGLE, ANGLE))
        size = board.size(mark)
        mark.label = Label(equals(names.RESULTANT, size), names.RESULTANT, rank=3, result=True)
        sentence = "The resultant runs from the first tail to the last tip: $R$ = {R} at {angle}."
        board.conclude(say(sentence, R=size, angle=board.quantity(angle, ANGLE)))
    return mark, closes


def keep_lanes_from(board: Board, polygon: Polygon, pole: Mark) -> None:
    """Move the arrows that stand beside a load line to the side away from the pole."""
    away = polygon.outward * (-1 if dot(pole.at, polygon.outward) > 0 else 1)
    for mark in board.marks.values():
        if away and mark.figure == POLYGON.key and mark.shape is Shape.ARROW:
            mark.aside = away * abs(mark.aside)
            if mark.label and mark.label.side != away:
                mark.label = replace(mark.label, side=away)


FORCE_POLYGON = Construction("polygon", say("Force polygon"), _draw)
