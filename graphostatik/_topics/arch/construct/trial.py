"""The load line, and a trial funicular from which every thrust line is derived."""

import math
from itertools import groupby, pairwise
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.funicular import Fan, Funicular, draw_rays, draw_strings, spend
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import cross, foot
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import FORCE, MOMENT
from graphostatik._topics.arch import names
from graphostatik._topics.arch.construct.inputs import ARCH, in_order
from graphostatik._topics.arch.loading import bears_more, loads_of
from graphostatik._topics.arch.model import Arch
from graphostatik._topics.masonry.body import Load, body_of
from graphostatik._topics.masonry.construct.figures import POLYGON
from graphostatik._topics.masonry.construct.loads import (
    APART,
    LoadLine,
    composed,
    lay_off,
    read_weight,
    weighed,
)

MOST_STEPWISE = 12
_MOST_NAMED = 3
_LABEL_ROOM = 42.0
"""Millimetres."""


def _draw_loads(board: Board, arch: Arch) -> LoadLine:
    board.step(
        say(
            "Find each block's weight at its centroid, and compose it with all that stands on the "
            "block. Lay these loads off one after another."
        )
    )
    every = weighed(board, arch, loads_of(arch))
    blocks = (list(loads) for _, loads in groupby(every, lambda load: load.block))
    sums = [load for loads in blocks if (load := _one_load(board, arch, loads))]
    if not sums:
        raise Stuck(say("Nothing loads the arch."))
    line = lay_off(Pencil(board, ARCH), arch, sums)
    read_weight(board, every, line.corners, 1.5 * APART)
    if bears_more(arch):
        _read_total(board, line.corners)
    return line


def _read_total(board: Board, corners: list[Mark]) -> None:
    """The load line's height, which the upright reactions must make up."""
    edge = max(corner.at.real for corner in corners) + APART * board.gauge.force
    ends = (complex(edge, corners[0].at.imag), complex(edge, corners[-1].at.imag))
    shape = Shape.DIMENSION if board.gauge.clean(abs(ends[1] - ends[0]), FORCE) else Shape.UNINKED
    mark = Pencil(board, POLYGON).mark(
        "total", "chain", shape, ends, -1j, "carry", vector=_LABEL_ROOM
    )
    total = board.read("load.total", Measure(names.TOTAL, mark, How.HEIGHT, FORCE), factor=-1)
    text = equals(names.TOTAL, board.quantity(total, FORCE))
    mark.label = Label(text, names.TOTAL, rank=4, along=1.0, side=1 - 1j, result=True)


def _one_load(board: Board, arch: Arch, loads: list[Load]) -> Load | None:
    first, total = loads[0], Sliding(loads[0].at, loads[0].f)
    for load in loads[1:]:
        total = composed(total, load.at, load.f, board.gauge)
    if not board.gauge.clean(abs(total.f), FORCE):
        if board.gauge.clean(total.couple, MOMENT):
            raise Stuck(
                say(
                    "The loads on block {number} make a couple, which no funicular can show.",
                    number=first.block,
                )
            )
        return None
    named = [load for load in loads if load.owner and len(arch.loads) <= _MOST_NAMED]
    name, owner = _name_of(loads, named), named[0].owner if named else None
    at = foot(first.at, total.at, total.f / abs(total.f))
    return Load(f"block:{first.block}", name, first.block, at, total.f, owner)


def _name_of(loads: list[Load], named: list[Load]) -> Text:
    """G is a block's own weight, of which ΣG is the sum. With more on it, it becomes Q."""
    block, rest = loads[0].block, [load.key for load in loads if load not in named]
    lump = [Symbol("G" if rest == [f"G{block}"] else "Q", str(block))] if rest else []
    return joined(" + ", (*lump, *(load.name for load in named)))


LOADS = Construction("loads", say("Load line"), _draw_loads)


class Trial(NamedTuple):
    loads: LoadLine
    funicular: Funicular

    def moment(self, joint: int, about: complex) -> float:
        """Of the force in the string that belongs to a joint."""
        n = self.loads.before[joint]
        return cross(about - self.funicular.strings[n].at, self.funicular.rays[n].span)


def _draw_trial(board: Board, arch: Arch) -> Trial:
    loads, body = board.use(LOADS), body_of(arch)
    form, polygon = Pencil(board, ARCH), Pencil(board, POLYGON)
    board.step(say("Choose a trial pole $O$, and draw its rays."))
    label = Label(Symbol("O"), rank=4)
    pole = polygon.choose(
        "pole", "pole", say("Pole $O$"), lambda: _usual_pole(arch, loads), label=label
    )
    fan = draw_rays(polygon, "", pole, loads.corners[0], loads.stations)
    if arch.through:
        board.step(say("Draw the trial funicular through $C$, each string parallel to its ray."))
        crown = in_order(arch)[1]
        funicular = hang(form, "", fan, loads, crown.joint, board.marks[f"through:{crown.id}"])
    else:
        board.step(say("Draw a trial funicular, each string parallel to its ray."))
        funicular = hang(form, "", fan, loads, 0, form.start("start", body.point(0, 0.5)))
    funicular.strings[-1].overshoot = (0.0, 4.0)
    for station, vertex in zip(loads.stations, funicular.vertices, strict=True):
        if line := station.line:
            trim(line, line.at, vertex.at).fit = Fit.NEVER
    spend(board, funicular)
    return Trial(loads, funicular)


def hang(
    pencil: Pencil, prefix: str, fan: Fan, loads: LoadLine, joint: int, point: Mark
) -> Funicular:
    """The funicular whose string at this joint passes through a point."""
    start = point
    if before := loads.before[joint]:
        at = point.at
        for station, ray in zip(
            loads.stations[before - 1 :: -1], fan.rays[before::-1], strict=False
        ):
            line, way = station.line or point, instruments.set_square(ray.direction)
            found = instruments.prick(at, way, line.at, line.direction)
            at = at if found is None else found
        start = pencil.found(f"{prefix}start", "", at, "meet", point.key)
    funicular = draw_strings(pencil, prefix, fan, loads.stations, start, stepwise=False)
    for vertex in funicular.vertices if len(loads.stations) > MOST_STEPWISE else ():
        vertex.shape = Shape.UNINKED
    return funicular


def _usual_pole(arch: Arch, loads: LoadLine) -> complex:
    """The trial keeps clear of the ring: flatter than a high arch, and hanging at a low one."""
    body, total = body_of(arch), loads.corners[-1].at
    left, right = body.point(0, 0.5), body.point(-1, 0.5)
    span = max(abs((right - left).real), body.box.diagonal / 5)
    rise = body.box.y1 - (left + right).imag / 2
    sag = -0.45 * rise if rise > 0.25 * span else 0.11 * span
    sizes = [abs(b.at - a.at) for a, b in pairwise(loads.corners)]
    shares = [
        min(max(((s.line.at if s.line else left) - left).real / span, 0.0), 1.0)
        for s in loads.stations
    ]
    moment = (
        sum(size * min(share, 1 - share) for size, share in zip(sizes, shares, strict=True))
        * span
        / 2
    )
    H = math.copysign(float(f"{max(moment / abs(sag), sum(sizes) / 8):.2g}"), sag)
    carried = sum(size * (1 - share) for size, share in zip(sizes, shares, strict=True))
    edge = (max if H > 0 else min)(corner.at.real for corner in loads.corners)
    return complex(edge + H, total.imag * carried / sum(sizes) + H * (right - left).imag / span)


TRIAL = Construction("trial", say("Trial funicular"), _draw_trial, by_default=never)
