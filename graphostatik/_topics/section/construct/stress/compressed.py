"""The depth of the compressed zone, by funiculars of strips parallel to the neutral axis."""

import math
from itertools import accumulate

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Stuck
from graphostatik._drafting.funicular import Funicular
from graphostatik._drafting.inscribed import Strip
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.box import Box
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, Text, say
from graphostatik._language.numbers import round_near, round_nicely
from graphostatik._language.units import AREA, LENGTH, STATIC_MOMENT, STRESS, Dimension
from graphostatik._topics.controls import round_shown
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.centroid import draw_division
from graphostatik._topics.section.construct.cutting import Division, Weight, into_strips
from graphostatik._topics.section.construct.figures import SECTION, polygon_figure
from graphostatik._topics.section.construct.hanging import Force, Hung, Rig, hang, lay_off
from graphostatik._topics.section.construct.mohr import inscribed
from graphostatik._topics.section.construct.planimeter import Planimeter, Slab
from graphostatik._topics.section.construct.stress.neutral import (
    Slope,
    draw_neutral_axis,
)
from graphostatik._topics.section.construct.stress.zone import Zone, base_point, meeting
from graphostatik._topics.section.designing import DEEPEST
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import Matter, region_of

NO_AXIS = say("No neutral axis is found by trial.")
_DEPTH = 0.3
"""Of the funicular at the neutral axis, as a share of the section's size."""


class Task(Struct, frozen=True):
    section: Section
    frame: Frame
    """Across it, from the compressed edge inwards."""
    box: Box
    x: float
    """Where the last trial left the axis. It only tells where to cut the strips."""


def _strips(
    board: Board,
    task: Task,
    spots: list[tuple[complex, float]],
    also: list[float],
    until: float = -math.inf,
) -> Division:
    region, depth = region_of(task.section), task.x - task.box.x0
    board.step(
        say(
            "From the compressed edge, cut strips parallel to the axis, a little beyond where it "
            "may lie."
        )
    )
    matter = Matter(region.matter.rings, region.matter.wires, spots)
    borders, until = [task.x, *also], max(task.x + 0.25 * depth, until)
    if task.section.exercise:  # Neither a border nor the last strip may give the axis away.
        step = round_near(task.box.width / 6)
        borders, until = also, task.box.x0 + step * math.ceil((until - task.box.x0) / step)
    division = into_strips(region, matter, task.frame, task.section.strips, "A", borders, until)
    return replace(division, box=task.box)


def rig_for(task: Task, name: str, dimension: Dimension, title: Text) -> Rig:
    return Rig(
        f"{name}.", task.frame, task.box, polygon_figure("zone", title, dimension), "pole.zone"
    )


def _hang_zone(board: Board, task: Task, division: Division) -> Zone:
    """With the first ray square to the forces, so that the first string is a base line."""
    if not division.strips:
        raise Stuck(NO_AXIS)
    rig = rig_for(task, "zone", AREA, say("Area polygon"))
    forces = draw_division(board, rig, division)
    board.step(say("Lay off the areas, one after another, along a load line."))
    slabs = [weight.slab for weight in division.weights]
    static = sum(slab.area * max(task.x - slab.centre.real, 0.0) for slab in slabs)
    distance = max(static / (_DEPTH * board.gauge.length), 0.55 * sum(slab.area for slab in slabs))
    hung = hang(
        board,
        rig,
        lay_off(board, rig, forces),
        -task.frame.across * round_shown(board.problem, distance, AREA, round_nicely),
    )
    return Zone(hung, *inscribed(board, hung, division))


def by_equal_areas(board: Board, task: Task, N: float, level: float) -> Slope:
    """Mohr's: the load is J/S from the axis, so the funicular's area equals a triangle."""
    zone, pencil = _hang_zone(board, task, _strips(board, task, [], [])), Pencil(board, SECTION)
    board.step(
        say(
            "Carry the load point over to the first string. "
            "Turn a line about it until the two areas are equal."
        )
    )
    x = meeting(
        lambda t: zone.area(t) - zone.gap(t) * (t - level) / 2, task.x, task.box.x0, zone.end
    )
    pivot = pencil.found("zone.pivot", "point", zone.on_base(level), "taken", zone.curve.key)
    pivot.label = Label(Symbol("K′"), rank=3, side=-task.frame.along)
    end = pencil.found("zone.end", "point", zone.on_curve(x), "meet", zone.curve.key)
    pencil.join("zone.trial", "outline", pivot, end)
    pencil.extend("zone.base", zone.hung.funicular.strings[0], pivot)
    _project_load(pencil, task.frame, level, pivot)
    ring = (*zone.outline(x), pivot.at)
    pencil.area("zone.areas", "moment-area", ring, "join", pivot.key, end.key)
    board.step(say("The neutral axis passes through its end."))
    per_depth = N / (abs(zone.hung.H) * abs(zone.draw_gap(board, x).span))
    return _slope(board, task, x, end, per_depth, say("$N$ · $x$ / ($H$ · $l$)"))


def _project_load(pencil: Pencil, frame: Frame, level: float, to: Mark) -> None:
    load = pencil.board.marks.get("K", pencil.board.marks["load"])
    ends = frame.out_of(complex(level, frame.into(load.at).imag)), to.at
    line = pencil.mark("zone.load", "projector", Shape.SEGMENT, ends, frame.along, "parallel")
    line.parents, line.fit = (to.key,), Fit.NEVER


def _slope(
    board: Board, task: Task, x: float, through: Mark, per_depth: float, formula: Text
) -> Slope:
    """`per_depth` is the stress at a unit distance into the compressed zone."""
    along, edge = instruments.set_square(task.frame.along), task.frame.out_of(complex(task.box.x0))
    axis = draw_neutral_axis(board, task.section, through.at, along, (through.key,))
    Pencil(board, SECTION).extend("neutral:extension", axis, through)
    zero = task.frame.out_of(complex(x))
    stress = per_depth * (x - task.box.x0)
    given = say(
        "the edge stress {formula} = {stress}",
        formula=formula,
        stress=board.quantity(stress, STRESS),
    )
    return Slope(along, (zero, 0.0), (edge, stress), (axis.key,), given)


def bar_rows(task: Task, spots: list[tuple[complex, float]]) -> list[Weight]:
    """From the tension side inwards."""
    rows = into_strips(region_of(task.section), Matter(spots=spots), task.frame, None, "E").weights[
        ::-1
    ]
    return [replace(row, id=f"E{n}", name=Symbol("E", str(n))) for n, row in enumerate(rows, 1)]


def by_two_funiculars(board: Board, task: Task, M: float) -> Slope:
    """In pure bending, the static moments of the compressed zone and of the steel are equal."""
    frame, spots, pencil = task.frame, region_of(task.section).matter.spots, Pencil(board, SECTION)
    pushed = [spot for spot in spots if frame.into(spot[0]).real <= task.x]
    if len(pushed) == len(spots):
        raise Stuck(NO_AXIS)
    rows = bar_rows(task, [spot for spot in spots if spot not in pushed])
    deepest = task.box.x0 + DEEPEST * (rows[0].slab.centre.real - task.box.x0)
    until = deepest if loading.is_designed(task.section) else -math.inf
    zone = _hang_zone(board, task, _strips(board, task, pushed, [], until))
    steel = _hang_steel(board, task, zone, rows)
    last = steel.strings[-1]
    board.step(say("The neutral axis passes where the two funiculars cross."))
    x = meeting(lambda t: zone.beyond(last, t), task.x, task.box.x0, zone.end)
    end = pencil.found("zone.end", "point", zone.on_curve(x), "meet", zone.curve.key, last.key)
    trim(last, last.at, end.at).overshoot = (0.0, 4.0)
    outline = (*zone.outline(x), *(vertex.at for vertex in reversed(steel.vertices)))
    area = pencil.area("zone.areas", "moment-area", outline, "join", end.key)
    F = Measure(Symbol("F"), area, How.AREA, AREA)
    per_depth = -M / (2 * abs(zone.hung.H) * F.value)
    slope = _slope(board, task, x, end, per_depth, say("$M$ · $x$ / $I$"))
    _read_lever(board, zone, x, F)
    area.step = len(board.steps) - 1  # Where it is named, and gives the stresses their I.
    board.outcomes["zone"] = zone, rows, M
    return replace(slope, parents=(*slope.parents, area.key))


def _hang_steel(board: Board, task: Task, zone: Zone, rows: list[Weight]) -> Funicular:
    board.step(say("Lay off the tension bars, $n$-fold, from the same point the other way."))
    rig = rig_for(task, "steel", AREA, say("Area polygon"))
    forces = [
        replace(force, size=-force.size)
        for force in draw_division(board, rig, Division(rows, task.box))
    ]
    start = base_point(board, zone, "steel.start", rows[0].slab.centre.real)
    steel = hang(board, rig, lay_off(board, rig, forces), 0j, start)
    board.conclude(
        say("From the strips' first string, draw the bars' funicular, parallel to their rays.")
    )
    board.marks["steel.distance"].shape = board.marks["steel.distance:pole"].shape = Shape.UNINKED
    return steel.funicular


def _read_lever(board: Board, zone: Zone, x: float, F: Measure) -> None:
    board.step("")
    gap = Measure(Symbol("l"), zone.draw_gap(board, x), How.LENGTH, LENGTH, power=-1)
    z = board.read("lever", F, gap, factor=2)
    sentence = say(
        "With the area $F$ between them, $I$ = 2 · $H$ · $F$, and the lever arm is $z$ = 2 · $F$ "
        "/ $l$ = {z}."
    )
    board.conclude(sentence.filled(z=board.quantity(z, LENGTH)))


def by_double_funicular(board: Board, task: Task, N: float, level: float) -> Slope:
    """Mohr's: area times distance from the load is a force, and the axis their resultant."""
    frame, pencil = task.frame, Pencil(board, SECTION)
    rows, concrete = (
        bar_rows(task, region_of(task.section).matter.spots),
        _strips(board, task, [], [level]),
    )
    if not concrete.strips:
        raise Stuck(NO_AXIS)
    weights = _times_arms([*rows, *concrete.weights], level)
    strips = [Strip(s.x0, s.x1, s.first + len(rows), s.last + len(rows)) for s in concrete.strips]
    division, rig = (
        Division(weights, task.box, strips, concrete.borders),
        rig_for(task, "zone", STATIC_MOMENT, say("Forces $w$")),
    )
    forces = draw_division(board, rig, division)
    board.step(
        say(
            "Lay off each area times its distance from the load, $w$: "
            "first the bars, then the strips."
        )
    )
    hung = _hang_both_ways(board, rig, forces)
    zone = Zone(hung, *inscribed(board, hung, division))
    board.step(say("The first string cuts the strips' branch on the neutral axis."))
    x = meeting(zone.gap, task.x, task.box.x0, zone.end)
    end = pencil.found("zone.end", "point", zone.on_curve(x), "meet", zone.curve.key)
    first = hung.funicular.strings[0]
    trim(first, first.end, end.at).overshoot = (0.0, 4.0)
    whole, rest = _compressed(task, concrete, x)
    area = rest.area + sum(weight.slab.area for weight in (*rows, *whole))
    moment = dot(hung.load_line.corners[len(rows) + len(whole)].at, frame.along)
    moment += rest.area * (rest.centre.real - level)
    formula = say("$N$ · $x$ / $S$ ($S$: the static moment, about the axis, of all that acts)")
    if not (static := area * (x - level) - moment):
        raise Stuck(NO_AXIS)
    return _slope(board, task, x, end, N / static, formula)


def _compressed(task: Task, concrete: Division, x: float) -> tuple[list[Weight], Slab]:
    """The whole strips before the axis, and in an exercise the part of the one that it cuts."""
    if not task.section.exercise:
        whole = [weight for weight in concrete.weights if weight.slab.centre.real < task.x]
        return whole, Slab(0.0, 0j, 0.0, 0.0)
    region = region_of(task.section)
    cut = next((strip for strip in concrete.strips if x < strip.x1), concrete.strips[-1])
    meter = Planimeter(replace(region.matter, spots=[]), task.frame, region.tolerance)
    lines = [spot for spot in meter.spots if cut.x0 < spot[0].real <= x]
    return concrete.weights[: cut.first], meter.measure([(cut.x0, x)], lines)[0]


def _hang_both_ways(board: Board, rig: Rig, forces: list[Force]) -> Hung:
    """Forces of either sign, from a pole abreast of the middle of their load line."""
    corners = [0.0, *accumulate(force.size for force in forces)]
    spread, middle = max(corners) - min(corners), (max(corners) + min(corners)) / 2
    distance = round_shown(board.problem, 1.1 * spread, rig.polygon.x.dimension, round_nicely)
    pole = rig.frame.across * distance + rig.frame.along * middle
    return hang(board, rig, lay_off(board, rig, forces), pole)


def _times_arms(weights: list[Weight], level: float) -> list[Weight]:
    return [
        replace(_times_arm(weight, level), name=Symbol("w", str(number)))
        for number, weight in enumerate(weights, 1)
    ]


def _times_arm(weight: Weight, level: float) -> Weight:
    """It acts at the strip's antipole, which allows for the strip's own moment."""
    slab, arm = weight.slab, weight.slab.centre.real - level
    shift = slab.own / (slab.area * arm) if arm else 0.0
    return replace(weight, slab=replace(slab, area=slab.area * arm, centre=slab.centre + shift))
