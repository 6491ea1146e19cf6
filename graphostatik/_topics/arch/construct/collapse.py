"""The point load that brings an arch down, its mechanism, and its value along the span."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from msgspec.structs import replace

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.marks import Figure, Fit, Label, Scale, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import pair
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import FORCE
from graphostatik._topics.arch import names
from graphostatik._topics.arch.construct.hinges import (
    Edge,
    Line,
    Mechanism,
    first_hinges,
    place_of,
    search,
    three_of,
    through,
)
from graphostatik._topics.arch.construct.limits import (
    LIMITS,
    any_line,
    crossings_of,
    draw_hinges,
    edges_of,
)
from graphostatik._topics.arch.construct.trial import TRIAL, Trial
from graphostatik._topics.arch.loading import places_beside, surface_at, trial_places
from graphostatik._topics.arch.model import Arch
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.construct.figures import LENGTHS, POLYGON

MECHANISM = Figure("mechanism", say("At collapse"), LENGTHS, LENGTHS, under="arch")
_LOADS = Scale("collapse", say("Collapse loads"), FORCE, 0.4, 36)
ALONG = Figure("along", say("Collapse load along the span"), LENGTHS, _LOADS, under="arch")

_HUGE = 1e4
"""Times the arch's own loads: a load that is carried even so has no limit."""
_SWING = 0.03
_TALLEST = 4.0


class Collapse(NamedTuple):
    mechanism: Mechanism
    left: Line
    right: Line
    """The funicular through the hinges, to either side of the load."""

    @property
    def load(self) -> float:
        return (self.left.shift - self.right.shift).imag


def _loaded(edges: Sequence[Edge], block: int, x: float, load: float) -> list[Edge]:
    return [
        *edges[: 2 * block],
        *[
            Edge(e.joint, e.side, e.at, e.moment + load * (e.at.real - x))
            for e in edges[2 * block :]
        ],
    ]


def _find(
    edges: Sequence[Edge], block: int, x: float, load: float, hint: Mechanism | None = None
) -> Collapse | None:
    """From a load that is too great: each mechanism found gives a smaller one to try."""
    mechanism = None
    if hint and 0 < (smaller := _moving(edges, hint, block, x)) < load:
        mechanism, load = hint, smaller
    for _ in range(40):
        start = (mechanism and three_of(mechanism, 1)) or first_hinges(edges, 1)
        found = start and search(_loaded(edges, block, x, load), start, 1)
        if not isinstance(found, Mechanism):
            return _poles(edges, mechanism, block, x) if found and mechanism else None
        mechanism, load = found, _moving(edges, found, block, x)
        if load == math.inf:
            break
    return None


def _moving(edges: Sequence[Edge], mechanism: Mechanism, block: int, x: float) -> float:
    """The load that moves it, by virtual work. This only names the next trial."""
    turns = list(zip(mechanism.turns, mechanism.hinges, strict=True))
    arm = sum(turn * (hinge.at.real - x) for turn, hinge in turns if hinge.joint >= block)
    work = sum(turn * edges[place_of(hinge)].moment for turn, hinge in turns)
    return work / -arm if arm < 0 else math.inf


def _poles(edges: Sequence[Edge], mechanism: Mechanism, block: int, x: float) -> Collapse | None:
    """The load has no moment about a point on its own line, so there the two sides agree."""
    hinges = [edges[place_of(hinge)] for hinge in mechanism.hinges]
    left = [hinge for hinge in hinges if hinge.joint < block]
    right = [hinge for hinge in hinges if hinge.joint >= block]
    first, second = sorted((left, right), key=lambda side: (-len(side), _width(side)))
    points = [*first, *_on_plumb(second, x)]
    known = through(*points) if len(points) == 3 else None
    if known is None:
        return None
    far = max(second, key=lambda hinge: abs(hinge.at.real - x))
    plumb = (complex(x, far.at.imag + side * (far.at.real - x)) for side in (-1, 1))
    other = through(far, *(Edge(block, 0, at, known.moment(at)) for at in plumb))
    if other is None:
        return None
    return Collapse(mechanism, *((known, other) if first is left else (other, known)))


def _width(hinges: Sequence[Edge]) -> float:
    return abs((hinges[-1].at - hinges[0].at).real) if hinges else 0.0


def _on_plumb(hinges: Sequence[Edge], x: float) -> Iterator[Edge]:
    """Where the chord of two hinges cuts the load's line, with the moment in proportion."""
    if len(hinges) == 2 and _width(hinges):
        a, b = hinges
        share = (x - a.at.real) / (b.at - a.at).real
        yield Edge(
            a.joint, 0, a.at + share * (b.at - a.at), a.moment + share * (b.moment - a.moment)
        )


def _standing(board: Board, arch: Arch) -> tuple[Trial, tuple[Edge, ...]]:
    trial = board.use(TRIAL)
    edges = tuple(edges_of(arch, trial))
    if isinstance(any_line(edges), Mechanism):
        raise Stuck(say("The arch falls without the moving load."))
    return trial, edges


def _draw_collapse(board: Board, arch: Arch) -> Collapse | None:
    trial, edges = _standing(board, arch)
    under, pencil = arch.moving and surface_at(arch, arch.moving.x), Pencil(board, MECHANISM)
    found = _find(edges, under[0], under[1].real, _HUGE * board.gauge.force) if under else None
    board.step(say("No mechanism forms under a load at this place."))
    body = body_of(arch)
    pencil.area("rest:area", "block-area", body.outline, weight=-1)
    pencil.path("rest", "outline", (*body.outline, body.outline[0]))
    if not (found and under):
        at, label = sum(body.joints[len(body.joints) // 2]) / 2, Label(say("no mechanism"), rank=4)
        pencil.mark("rest:word", "remark", Shape.NOTE, (at,), label=label)
        return None
    _draw_mechanism(pencil, arch, found.mechanism)
    line = crossings_of(_loaded(edges, under[0], under[1].real, found.load), found.left)
    pencil.path("collapse:line", "pressure-line", line, tone="compression", link="collapse")
    draw_hinges(pencil, "collapse", found.mechanism.hinges)
    result = _draw_poles(board, trial, found, under[0])
    _, back = surface_at(replace(arch, fill=None), under[1].real) or under
    arrow = pencil.mark(
        "collapse:load", "load", Shape.POINTER, (back,), -1j, vector=14, arriving=True
    )
    arrow.label = Label(result, names.COLLAPSE, rank=4, along=0.1, side=1, result=True)
    arrow.link = "collapse"
    sentence = say(
        "Raise $P$ by trial until just one line fits: it touches the edges at the joints {joints}, "
        "and these four hinges make a mechanism. Its poles to the left and to the right of $P$ "
        "lie {result} apart."
    )
    joints = joined(", ", (hinge.joint for hinge in found.mechanism.hinges))
    board.conclude(sentence.filled(joints=joints, result=result))
    return found


def _draw_poles(board: Board, trial: Trial, found: Collapse, block: int) -> Text:
    polygon, origin, corners = Pencil(board, POLYGON), trial.funicular.fan.pole, trial.loads.corners
    left, right = (
        polygon.carry(f"collapse:{side}", "limit", origin, -line.shift, origin, fit=Fit.IF_NEAR)
        for side, line in (("left", found.left), ("right", found.right))
    )
    left.label, right.label = (Label(Symbol("O", side), rank=3) for side in names.SIDES.values())
    under = corners[trial.loads.before[block]]
    for pole, ends in ((left, (corners[0], under)), (right, (under, corners[-1]))):
        path = (ends[0].at, pole.at, ends[1].at)
        polygon.path(f"{pole.key}:rays", "limit", path, link="collapse", weight=-1, fit=Fit.IF_NEAR)
    arrow = polygon.join(
        "collapse", "thrust-load", right, left, Shape.ARROW, link="collapse", fit=Fit.IF_NEAR
    )
    load = board.read("collapse.load", Measure(names.COLLAPSE, arrow, How.LENGTH, FORCE))
    result = equals(names.COLLAPSE, board.quantity(load, FORCE))
    arrow.label = Label(result, names.COLLAPSE, rank=4, side=-1, result=True)
    return result


def _draw_mechanism(pencil: Pencil, arch: Arch, mechanism: Mechanism) -> None:
    """Each of its three bodies turns about all the hinges before it."""
    joints, turns = body_of(arch).joints, list(zip(mechanism.turns, mechanism.hinges, strict=True))
    bodies = []
    for n, (first, last) in enumerate(pairwise(mechanism.hinges), 1):
        inner, outer = zip(*joints[first.joint : last.joint + 1], strict=True)
        ring = (*inner, *reversed(outer), inner[0])
        bodies.append([(at, sum(1j * turn * (at - h.at) for turn, h in turns[:n])) for at in ring])
    farthest = max(abs(move) for ring in bodies for _, move in ring) or 1.0
    size = _SWING * body_of(arch).box.diagonal / farthest
    for n, moves in enumerate(bodies):
        pencil.path(f"moved:{n}", "deflected", (at + size * by for at, by in moves))


@lru_cache(maxsize=4)
def _values(
    edges: tuple[Edge, ...], places: tuple[tuple[int, float], ...], huge: float
) -> list[complex]:
    """Remembered, since they stay while the load is dragged."""
    values = []
    found: Collapse | None = None
    for block, x in places:
        hint = _following(found.mechanism, edges[2 * block + 1]) if found else None
        if found := _find(edges, block, x, huge, hint):
            values.append(complex(x, found.load))
    return values


def _following(mechanism: Mechanism, under: Edge) -> Mechanism | None:
    """The hinge under the load moves on with it, and the others mostly stay."""
    upper = (hinge for hinge in mechanism.hinges if hinge.side > 0)
    nearest = min(upper, key=lambda hinge: abs(hinge.joint - under.joint), default=None)
    moved = Mechanism(
        tuple(sorted(under if each is nearest else each for each in mechanism.hinges))
    )
    return moved if moved.opens else None


def _draw_along(board: Board, arch: Arch) -> None:
    here, (_, edges) = board.use(COLLAPSE), _standing(board, arch)
    huge = _HUGE * board.gauge.force
    values = _values(edges, tuple(trial_places(arch)), huge)
    if finer := places_beside(arch, list(map(pair, values))):
        values = sorted(values + _values(edges, tuple(finer), huge), key=pair)
    if not values:
        # The plate would otherwise have no line on it.
        if arch.show.get(LIMITS.key, True):
            board.use(LIMITS)
        raise Stuck(say("No mechanism forms, wherever the load stands."))
    board.step(say("Work this out for the load over each joint, and plot only its value."))
    pencil, box = Pencil(board, ALONG), body_of(arch).box
    least = min(values, key=lambda p: round(p.imag / board.gauge.force, 7))
    tallest = _TALLEST * abs(least.imag)
    pencil.mark("along:base", "baseline", Shape.SEGMENT, (complex(box.x0), complex(box.x1)), 1)
    low = [n for n, value in enumerate(values) if value.imag <= tallest]
    curve = tuple(complex(p.real, min(p.imag, tallest)) for p in values[low[0] : low[-1] + 1])
    pencil.area("along:area", "force-area", (curve[0].real, *curve, curve[-1].real))
    pencil.path("along", "curve", curve)
    ends = (complex(least.real), least.real + instruments.dividers(1j * least.imag))
    worst = pencil.mark("along:least", "ordinate", Shape.SEGMENT, ends, 1j, "carry")
    load = board.read("collapse.least", Measure(names.LEAST_COLLAPSE, worst, How.HEIGHT, FORCE))
    text = equals(names.LEAST_COLLAPSE, board.quantity(load, FORCE))
    worst.label = Label(text, names.LEAST_COLLAPSE, rank=4, along=0.0, side=-1j, result=True)
    if here and arch.moving:
        ends = (complex(arch.moving.x), complex(arch.moving.x, here.load))
        pencil.mark(
            "along:here",
            "thrust-load",
            Shape.ARROW,
            ends[::-1],
            -1j,
            link="collapse",
            fit=Fit.NEVER,
        )


def _has_load(arch: Arch) -> bool:
    return arch.moving is not None


COLLAPSE = Construction(
    "collapse", say("Collapse under the moving load"), _draw_collapse, _has_load
)
ALONG_THE_SPAN = Construction("along", say("Collapse load along the span"), _draw_along, _has_load)
