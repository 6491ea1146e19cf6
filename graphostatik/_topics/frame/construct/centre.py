"""The elastic weights of a chain, and their centroid by two funiculars."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.funicular import (
    Funicular,
    Station,
    draw_rays,
    draw_strings,
    is_numbered,
)
from graphostatik._drafting.load_line import add_side
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, say
from graphostatik._language.units import LENGTH
from graphostatik._topics.frame import choices
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.chain import Chain, chain_of
from graphostatik._topics.frame.construct.figures import CENTRE, NOTHING, WEIGHTS
from graphostatik._topics.frame.construct.inputs import draw_outline
from graphostatik._topics.frame.model import Frame
from graphostatik._topics.frame.structure import Structure, is_tie, structure_of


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
    weights = list(_weights(pencil, structure, chain))
    board.step(
        say(
            "Let the weights act downwards. The outer strings of their funicular meet on their "
            "resultant."
        )
    )
    upright = _resultant(pencil, "down.", structure.box, weights, -1j)
    board.step(say("Do the same with the weights acting sideways."))
    level = _resultant(pencil, "across.", structure.box, weights, 1 + 0j)
    board.step(say("The two resultants cross in the elastic centre $O$."))
    label = Label(Symbol("O"), rank=4, side=1 + 1j)
    centre = pencil.meet("centre", "centroid", upright, level, label=label)
    for line in (upright, level):
        trim(line, line.at, centre.at).overshoot = (0.0, 5.0)
    _read_centre(pencil, centre, structure.box)
    return centre.at


def _weights(pencil: Pencil, structure: Structure, chain: Chain) -> Iterator[_Weight]:
    least, axes = reference_stiffness(chain), structure.axes
    members = (leg.member for leg in chain.legs)
    strips = [(m, *two) for m in members for two in pairwise(axes[m.id].shares(20))]
    for number, (member, a, b) in enumerate(strips, 1):
        axis, key, name = axes[member.id], f"w:{member.id}:{a:.3f}", Symbol("w", str(number))
        at = _centroid(axis, a, b)
        mark = pencil.found(key, "vertex", at, "centroid", link=key)
        mark.label = Label(name, rank=2) if is_numbered(number, len(strips)) else None
        yield _Weight(key, name, (b - a) * axis.length * least / (member.E * member.I), mark)


def _read_centre(pencil: Pencil, centre: Mark, box: Box) -> None:
    for part, how, origin, start, way in (
        ("x", How.WIDTH, box.x0, complex(box.x0, centre.at.imag), 1),
        ("y", How.HEIGHT, box.y0, complex(centre.at.real, box.y0), 1j),
    ):
        key, ends = f"centre:{part}", (start, centre.at)
        reach = pencil.mark(key, "reading", Shape.SEGMENT, ends, way, "join", (centre.key,))
        measure = Measure(Symbol("e"), reach, how, LENGTH)
        pencil.board.read(f"elastic_centre.{part}", measure, origin=origin)


def _resultant(form: Pencil, prefix: str, box: Box, weights: list[_Weight], way: complex) -> Mark:
    """Of the weights, if they act this way."""
    polygon, across = Pencil(form.board, WEIGHTS), way * 1j
    total = sum(weight.size for weight in weights)
    weights = sorted(
        weights, key=lambda w: round(dot(w.mark.at - box.low, across) / box.diagonal, 9)
    )
    corner = polygon.point(f"{prefix}corner", "", 0j if way.imag else 0.15j * total)
    stations = list(_stations(form, prefix, corner, weights, way))
    usual = corner.at + total * (0.5 * way + 0.75 * across)
    title = say("Pole of the upright weights") if way.imag else say("Pole of the level weights")
    pole = polygon.choose(f"{prefix}pole", "pole", title, lambda: usual)
    fan, at = draw_rays(polygon, prefix, pole, corner, stations, numbered=False), weights[0].mark.at
    beyond = max(dot(each - at, way) for each in box.corners) + 0.08 * box.diagonal
    start = form.start(f"{prefix}start", at + way * beyond)
    funicular = draw_strings(form, prefix, fan, stations, start, stepwise=False)
    meeting = form.meet(f"{prefix}meeting", "vertex", funicular.strings[0], funicular.strings[-1])
    _ink_finely(funicular, meeting)
    return form.parallel(f"{prefix}resultant", "resultant-line", stations[0].line or start, meeting)


def _stations(
    form: Pencil, prefix: str, corner: Mark, weights: list[_Weight], way: complex
) -> Iterator[Station]:
    polygon = Pencil(form.board, WEIGHTS)
    for key, name, size, mark in weights:
        corner, _ = add_side(polygon, prefix, key, "weight", corner, size * way, mark)
        action = f"{prefix}action:{key}"
        line = form.mark(action, "action", Shape.UNINKED, mark.points, way, "weigh", (key,))
        line.link = key
        yield Station(key, name, line, corner)


def _ink_finely(funicular: Funicular, meeting: Mark) -> None:
    for station, vertex in zip(funicular.stations, funicular.vertices, strict=True):
        vertex.shape = Shape.UNINKED
        if station.line:
            trim(station.line, station.line.at, vertex.at)
    for mark in (*funicular.strings, *funicular.fan.rays):
        mark.tone, mark.weight = "", -1
    for outer in (funicular.strings[0], funicular.strings[-1]):
        trim(outer, outer.at, meeting.at).overshoot = (0.0, 0.0)


def _is_needed(frame: Frame) -> bool:
    return bool((chain := chain_of(frame)) and chain.redundancy == 3)


ELASTIC_CENTRE = Construction("centre", say("Elastic centre"), _draw, choices.has_legs, _is_needed)
