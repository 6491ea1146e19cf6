"""Load line, pole and funicular of a beam's loads."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import pairwise

from graphostatik._drafting.board import Board
from graphostatik._drafting.inscribed import Strip
from graphostatik._drafting.loads import strip_letter
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._language.message import Symbol, say
from graphostatik._language.units import FORCE, LINE_LOAD
from graphostatik._model.items import name_of
from graphostatik._topics.beam.construct.figures import BEAM, MOMENTS, POLYGON
from graphostatik._topics.beam.construct.hanging import Hung, Rig, Weight, hang, ink_curve, lay_off
from graphostatik._topics.beam.loaded import Loaded, Stretch, loaded
from graphostatik._topics.beam.model import Beam

RIG = Rig("", POLYGON, MOMENTS, "load", "pole", "")

_MOST_NAMED = 8
_STRIPS = 5
"""For a line load as long as the beam. The inscribed curve is exact with any number."""


def draw_funicular(board: Board, problem: Beam, default_pole: Callable[[], complex]) -> Hung:
    beam = loaded(problem)
    if beam.lines:
        board.step(say("Cut the line loads into strips, each acting at its centroid."))
    weights, strips = _weights(board, beam)
    _name_strips(board, [weight for weight in weights if weight.source.operation == "centroid"])
    inclined = any(load.f[0] for load in beam.points)
    what = say("the loads' vertical components") if inclined else say("the loads")
    board.step(say("Lay off {what} along the load line, from left to right.", what=what))
    hung = hang(board, RIG, lay_off(board, RIG, weights), strips, default_pole)
    if board.is_scrap:
        return hung
    if any(strip.first != strip.last for strip in strips):
        board.step(
            say("Inscribe the true curve: it touches the polygon under the strips' borders.")
        )
        ink_curve(board, hung)
    else:
        for string in hung.funicular.strings:
            string.weight = 1
    return hung


def _weights(board: Board, beam: Loaded) -> tuple[list[Weight], list[Strip]]:
    standing: defaultdict[float, list[Weight]] = defaultdict(list)
    for load in beam.points:
        if abs(load.f[1]) > 1e-6 * board.gauge.noise(FORCE):
            source = board.marks[f"load:{load.id}"]
            name = _upright_part(name_of(load)) if load.f[0] else name_of(load)
            standing[load.x].append(Weight(load.id, name, load.x, load.f[1], source))
    for couple in beam.couples:
        if couple.m:
            source = board.marks[f"load:{couple.id}"]
            standing[couple.x].append(
                Weight(couple.id, name_of(couple), couple.x, 0.0, source, couple.m)
            )
    weights, strips, number = list[Weight](), list[Strip](), 0
    width = beam.length / (1 if board.is_scrap else _STRIPS)
    letter = strip_letter(weight.name for there in standing.values() for weight in there)
    for stretch in beam.stretches:
        weights += standing.get(stretch.x0, ())
        for part in _strips_of(stretch, width, board.gauge.noise(LINE_LOAD)):
            first = len(weights)
            if part.q0 or part.q1:
                number += 1
                weights.append(_strip_weight(board, part, number, letter))
            strips.append(Strip(part.x0, part.x1, first, len(weights)))
    return weights + standing.get(beam.length, []), strips


def _name_strips(board: Board, strips: list[Weight]) -> None:
    """Under the beam, on a stub of each one's line of action."""
    for strip in strips if len(strips) <= _MOST_NAMED and not board.is_scrap else ():
        key, at = strip.source.key, strip.source.at
        stub = Pencil(board, BEAM).mark(
            f"{key}:stub", "action", Shape.SEGMENT, (at, at), -1j, "parallel", (key,), link=key
        )
        stub.overshoot, stub.label = (0.0, 6.0), Label(strip.name, along=0.7, side=1)


def _upright_part(name: Symbol) -> Symbol:
    return Symbol(name.letter, f"{name.index},y".lstrip(","))


def _strips_of(stretch: Stretch, width: float, noise: float) -> Iterator[Stretch]:
    """None changes its sign, for such a strip might have no centroid."""
    x0, x1 = stretch.x0, stretch.x1
    q0, q1 = (q if abs(q) > noise else 0.0 for q in (stretch.q0, stretch.q1))
    if q0 * q1 < 0 and x0 < (zero := x0 + (x1 - x0) * q0 / (q0 - q1)) < x1:
        yield from _strips_of(Stretch(x0, zero, q0, 0.0), width, noise)
        yield from _strips_of(Stretch(zero, x1, 0.0, q1), width, noise)
        return
    count = math.ceil((x1 - x0) / width - 0.3) if q0 or q1 else 1
    inner = [(x0 + (x1 - x0) * n / count, q0 + (q1 - q0) * n / count) for n in range(1, count)]
    for (a, qa), (b, qb) in pairwise([(x0, q0), *inner, (x1, q1)]):
        yield Stretch(a, b, qa, qb)


def _strip_weight(board: Board, strip: Stretch, number: int, letter: str) -> Weight:
    width, total = strip.x1 - strip.x0, strip.q0 + strip.q1
    x, key = strip.x0 + width * (strip.q0 + 2 * strip.q1) / (3 * total), f"strip.{number}"
    source = Pencil(board, BEAM).mark(
        key, "", Shape.UNINKED, (complex(x),), 1j, "centroid", link=key
    )
    return Weight(key, Symbol(letter, str(number)), x, width * total / 2, source)
