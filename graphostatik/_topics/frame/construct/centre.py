"""The elastic weights of a chain, and their centroid by two funiculars."""

import math
from itertools import pairwise
from typing import NamedTuple

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.funicular import Station, draw_rays, draw_strings, is_numbered
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, say
from graphostatik._language.units import LENGTH
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.chain import Chain, chain_of
from graphostatik._topics.frame.construct.figures import CENTRE, NOTHING, WEIGHTS
from graphostatik._topics.frame.construct.inputs import draw_outline
from graphostatik._topics.frame.model import Frame
from graphostatik._topics.frame.structure import is_tie, structure_of


class _Weight(NamedTuple):
    key: str
    name: Symbol
    size: float
    mark: Mark


def reference_stiffness(chain: Chain) -> float:
    """Weights are lengths: each strip's, times this over its own EI."""
    members = [leg.member for leg in chain.legs]
    return min(m.E * m.I for m in [m for m in members if not is_tie(m)] or members)


def _centroid(axis: Axis, a: float, b: float) -> complex:
    half, middle = axis.sweep * (b - a) / 2, (a + b) / 2
    inwards = (1 - math.sin(half) / half) * axis.length / axis.sweep if half else 0.0
    return axis.point(middle) + 1j * axis.tangent(middle) * inwards


def _draw(board: Board, frame: Frame) -> complex:
    structure, chain = structure_of(frame), chain_of(frame)
    if board.has_no_solution or chain is None:
        raise Stuck(NOTHING)
    pencil = Pencil(board, CENTRE)
    board.step(
        say(
            "Cut the chain into strips. The elastic weight $w$ of each is its length, times the "
            "least $E$$I$ over its own, and acts at its centroid."
        )
    )
    draw_outline(pencil, structure)
    strips = [
        (leg.member, *two)
        for leg in chain.legs
        for two in pairwise(structure.axes[leg.member.id].shares(20))
    ]
    weights, least = [], reference_stiffness(chain)
    for number, (member, a, b) in enumerate(strips, 1):
        axis, key, name = (
            structure.axes[member.id],
            f"w:{member.id}:{a:.3f}",
            Symbol("w", str(number)),
        )
        mark = pencil.mark(
            key, "vertex", Shape.POINT, (_centroid(axis, a, b),), 0j, "centroid", link=key
        )
        mark.label = Label(name, rank=2) if is_numbered(number, len(strips)) else None
        weights.append(
            _Weight(key, name, (b - a) * axis.length * least / (member.E * member.I), mark)
        )
    upright = _line_through_centre(board, frame, weights, -1j)
    level = _line_through_centre(board, frame, weights, 1 + 0j)
    board.step(say("The two resultants cross in the elastic centre $O$."))
    centre = pencil.meet(
        "centre", "centroid", upright, level, label=Label(Symbol("O"), rank=4, side=1 + 1j)
    )
    corner = pencil.point("centre:corner", "", structure.box.low)
    for line, part, how, origin in (
        (upright, "x", How.WIDTH, corner.at.real),
        (level, "y", How.HEIGHT, corner.at.imag),
    ):
        trim(line, line.at, centre.at).overshoot = (0.0, 5.0)
        start = complex(origin, centre.at.imag) if part == "x" else complex(centre.at.real, origin)
        reach = pencil.mark(
            f"centre:{part}",
            "reading",
            Shape.SEGMENT,
            (start, centre.at),
            line.direction * 1j,
            "join",
            (centre.key,),
        )
        board.read(
            f"elastic_centre.{part}", Measure(names.CENTRE[part], reach, how, LENGTH), origin=origin
        )
    return centre.at


def _line_through_centre(board: Board, frame: Frame, weights: list[_Weight], way: complex) -> Mark:
    """The weights' resultant, if they act this way."""
    form, polygon, box = Pencil(board, CENTRE), Pencil(board, WEIGHTS), structure_of(frame).box
    prefix, across, total = (
        "down." if way.imag else "across.",
        way * 1j,
        sum(w.size for w in weights),
    )
    board.step(
        say(
            "Let the weights act downwards. The outer strings of their funicular meet on their "
            "resultant."
        )
        if way.imag
        else say("Do the same with the weights acting sideways.")
    )
    corners, stations = (
        [polygon.point(f"{prefix}corner", "", 0j if way.imag else 0.15j * total)],
        [],
    )
    ordered = sorted(
        weights, key=lambda weight: round(dot(weight.mark.at - box.low, across) / box.diagonal, 9)
    )
    for key, name, size, mark in ordered:
        corners.append(polygon.carry(f"{prefix}corner:{key}", "", corners[-1], size * way, mark))
        polygon.join(
            f"{prefix}side:{key}", "weight", corners[-2], corners[-1], Shape.ARROW, link=key
        )
        line = form.mark(
            f"{prefix}action:{key}",
            "action",
            Shape.UNINKED,
            mark.points,
            way,
            "parallel",
            (key,),
            link=key,
        )
        stations.append(Station(key, name, line, corners[-1]))
    usual = corners[0].at + total * (0.5 * way + 0.75 * across)
    pole = polygon.choose(f"{prefix}pole", "pole", say("Pole of the weights"), lambda: usual)
    fan = draw_rays(polygon, prefix, pole, corners[0], stations, numbered=False)
    beyond = (
        max(dot(corner - ordered[0].mark.at, way) for corner in box.corners) + 0.08 * box.diagonal
    )
    start = form.start(f"{prefix}start", ordered[0].mark.at + way * beyond)
    funicular = draw_strings(form, prefix, fan, stations, start, stepwise=False)
    first, last = funicular.strings[0], funicular.strings[-1]
    last.overshoot, meeting = (0.0, 0.0), form.meet(f"{prefix}meeting", "vertex", first, last)
    for station, vertex in zip(stations, funicular.vertices, strict=True):
        vertex.shape = Shape.UNINKED
        if station.line:
            trim(station.line, station.line.at, vertex.at)
    for mark in (*funicular.strings, *fan.rays):
        mark.tone, mark.weight = "", -1
    trim(first, first.at, meeting.at)
    trim(last, last.at, meeting.at)
    return form.parallel(f"{prefix}resultant", "resultant-line", stations[0].line or first, meeting)


def _is_needed(frame: Frame) -> bool:
    return bool((chain := chain_of(frame)) and chain.redundancy == 3)


ELASTIC_CENTRE = Construction("centre", say("Elastic centre"), _draw, choices.has_legs, _is_needed)
