"""Parallel forces in any direction, hung from a pole, with their funicular beside the section."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.funicular import (
    Funicular,
    Station,
    draw_rays,
    draw_strings,
    is_numbered,
)
from graphostatik._drafting.lanes import keep_apart
from graphostatik._drafting.load_line import add_side, draw_pole_distance
from graphostatik._drafting.marks import Figure, Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.box import Box
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, Text, say
from graphostatik._topics.section.construct.figures import SECTION

_GAP = 0.13
"""Between the section and a funicular, as a share of the section's size."""

_MOST_NAMED = 14


class Force(Struct, frozen=True, gc=False):
    id: str
    name: Text
    size: float
    centre: Mark
    """Where it acts."""
    source: Mark
    """What its size is taken from."""


class Rig(Struct, frozen=True):
    """Where one funicular is drawn, and what its parts are called."""

    prefix: str
    frame: Frame
    box: Box
    """Of what it must keep clear of, in the frame."""
    polygon: Figure
    pole: str
    prime: str = ""
    numbered: bool = False
    """Its rays and strings have numbers, and each string a step."""


class LoadLine(Struct, frozen=True):
    corners: list[Mark]
    stations: list[Station]
    forces: Sequence[Force]


class Hung(Struct, frozen=True):
    rig: Rig
    load_line: LoadLine
    funicular: Funicular
    distance: Measure
    H: float
    """The pole's distance, positive on the side to which the frame runs across."""


def lay_off(board: Board, rig: Rig, forces: Sequence[Force]) -> LoadLine:
    pencil, section, prefix = Pencil(board, rig.polygon), Pencil(board, SECTION), rig.prefix
    corners, stations, sides = [pencil.point(f"{prefix}corner", "", 0j)], [], []
    for number, force in enumerate(forces, 1):
        centre, link = force.centre, force.source.link
        line = section.mark(
            f"{prefix}line:{force.id}",
            "projector",
            Shape.SEGMENT,
            centre.points * 2,
            rig.frame.along,
            "parallel",
            (centre.key,),
            link=link,
            fit=Fit.NEVER,
        )
        f = rig.frame.along * force.size
        corner, side = add_side(pencil, prefix, force.id, "weight", corners[-1], f, force.source)
        if not rig.prime and is_numbered(number, len(forces)):
            side.label = Label(force.name, side=-rig.frame.across)
        corners.append(corner)
        sides.append(side)
        stations.append(Station(force.id, force.name, line, corner))
    keep_apart(sides, -rig.frame.across / 2)
    return LoadLine(corners, stations, forces)


def hang(
    board: Board, rig: Rig, load_line: LoadLine, usual_pole: complex, start: Mark | None = None
) -> Hung:
    pencil, section, shared = (
        Pencil(board, rig.polygon),
        Pencil(board, SECTION),
        rig.pole in board.marks,
    )
    pole, corners, stations = _pole(pencil, rig, usual_pole), load_line.corners, load_line.stations
    fan = draw_rays(pencil, rig.prefix, pole, corners[0], stations, numbered=rig.numbered)
    _thin_numbers(fan.rays, load_line.forces)
    along, across = rig.frame.along, rig.frame.across
    H = draw_pole_distance(pencil, rig.prefix, rig.prime, fan, corners, along, across, 3.5, along)
    if not rig.numbered:
        board.step(say("Draw the funicular of these weights, each string parallel to its ray."))
    start = start or section.start(f"{rig.prefix}start", _start(board, rig, load_line, pole.at))
    funicular = draw_strings(section, rig.prefix, fan, stations, start, stepwise=rig.numbered)
    _finish(board, rig, funicular)
    if rig.numbered and shared:  # The two fans have their first ray in common.
        fan.rays[0].label = None
    distance = Measure(Symbol("H" + rig.prime), H, How.LENGTH, rig.polygon.x.dimension)
    return Hung(rig, load_line, funicular, distance, dot(pole.at, across))


def _pole(pencil: Pencil, rig: Rig, usual: complex) -> Mark:
    board, name = pencil.board, Symbol("O" + rig.prime)
    if pole := board.marks.get(rig.pole):
        board.step(say("Draw a ray from each corner to the same pole."))
        return pole
    board.step(say("Choose a pole {pole}, and draw a ray to it from each corner.", pole=name))
    title = (
        say("Pole {pole}", pole=name)
        if rig.numbered
        else say("Pole ({figure})", figure=rig.polygon.title)
    )
    label = Label(name, rank=4, side=rig.frame.across + rig.frame.along)
    return pencil.choose(rig.pole, "pole", title, lambda: usual, label=label)


def _finish(board: Board, rig: Rig, funicular: Funicular) -> None:
    """Areas neither pull nor push. Each line of action ends at its vertex."""
    for string, ray in zip(funicular.strings, funicular.rays, strict=True):
        string.tone, string.overshoot, ray.tone, ray.weight = "", (0.0, 0.0), "", -1
    for station, vertex in zip(funicular.stations, funicular.vertices, strict=True):
        assert station.line is not None
        trim(station.line, station.line.at, vertex.at)
        if rig.numbered and len(funicular.stations) <= _MOST_NAMED:
            _name_line(board, rig, station.line, station.name)


def _name_line(board: Board, rig: Rig, line: Mark, name: Text) -> None:
    """Just outside the section, where the lines of action run side by side."""
    start, end = (rig.frame.into(point).imag for point in line.points)
    wanted = rig.box.y1 + 0.4 * _GAP * board.gauge.length
    line.label = Label(name, along=(wanted - start) / (end - start), on=True)


def _thin_numbers(rays: list[Mark], forces: Sequence[Force]) -> None:
    """A number between two close rays could be taken for either's."""
    least = 0.085 * sum(abs(force.size) for force in forces)
    for ray, (before, after) in zip(rays[1:], pairwise(forces), strict=False):
        if ray.label and min(abs(before.size), abs(after.size)) < least:
            ray.label = None
    for ray in rays:
        ray.label = ray.label and replace(ray.label, along=0.22, on=True)


def clear_from(board: Board, frame: Frame, box: Box) -> float:
    """How far along a frame the section reaches, with the diagrams that are in the way."""
    room = {"string": 0.0, "baseline": 0.0, "stress-line": 0.4 * board.gauge.length}
    room |= dict.fromkeys(("force-area", "pushed-area", "pulled-area"), 0.0)
    points = (
        frame.into(point) + 1j * room[mark.role]
        for mark in board.marks.values()
        if mark.role in room and mark.figure == SECTION.key
        for point in mark.points
    )
    hair = 1e-6 * box.width
    return max([box.y1, *(p.imag for p in points if box.x0 - hair <= p.real <= box.x1 + hair)])


def _start(board: Board, rig: Rig, load_line: LoadLine, pole: complex) -> complex:
    """From a sketch, so that the funicular comes near the section but never onto it."""
    frame, box, pole = rig.frame, rig.box, rig.frame.turned(pole)
    places = [box.x0, *(frame.into(force.centre.at).real for force in load_line.forces), box.x1]
    slopes = ((pole.imag - dot(corner.at, frame.along)) / pole.real for corner in load_line.corners)
    rises = (slope * (b - a) for slope, (a, b) in zip(slopes, pairwise(places), strict=True))
    # The dimensions stand above the section and to its left.
    dimensioned = frame.along.imag > 0.3 or frame.along.real < -0.3
    gap = _GAP * board.gauge.length * (2.7 if dimensioned else 1.3 if rig.prime else 1)
    return frame.out_of(
        complex(
            box.x0,
            (box.y1 if rig.numbered else clear_from(board, frame, box))
            + gap
            - min(accumulate(rises, initial=0.0)),
        )
    )


def cut_with(board: Board, key: str, string: Mark, line: Mark) -> Mark:
    """Produce a string as far as a line."""
    pencil = Pencil(board, SECTION)
    point = pencil.meet(key, "", string, line)
    pencil.extend(f"{key}:extension", string, point, fit=Fit.IF_NEAR)
    return point
