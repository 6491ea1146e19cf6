"""What hinges and rollers say about the pressure line, and the pole of a determinate frame."""

from collections.abc import Sequence
from functools import cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from graphostatik._drafting.board import Board, Stuck
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.funicular import Funicular, Station, draw_rays, draw_strings
from graphostatik._drafting.loads import strip_letter
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.pole import Sketch, choose_pole
from graphostatik._geometry.plane import cross, heading, unit
from graphostatik._language.message import Symbol, Text, joined, say
from graphostatik._topics.frame.chain import Leg
from graphostatik._topics.frame.construct.course import Course, Force
from graphostatik._topics.frame.construct.figures import FRAME, OUTER, TRIAL
from graphostatik._topics.frame.construct.inputs import draw_outline
from graphostatik._topics.frame.model import FrameSupport
from graphostatik._topics.frame.structure import Structure

NO_POLE = say("The drawing finds no pole for these hinges and supports.")
_DIVIDING = say("Where the two lines cross, the two reactions meet.")
_BY_STRINGS = say(
    "Read the moment about each pin and hinge as the force in its string times its offset."
)
_BY_RESULTANTS = say(
    "Read the moment about each pin and hinge as the resultant of the loads before it times its "
    "offset."
)
_LOCI = say(
    "For each two, lay the difference off, over their distance and square to it: the pole lies on "
    "the parallel to their chord."
)


class Pivot(NamedTuple):
    """A point that a string must pass or, with a `way`, a direction that it must have."""

    node: str
    at: complex
    passed: int
    """How many forces come before it."""
    way: complex = 0j


class Balance(NamedTuple):
    """A point about which all that comes before it has no moment."""

    pivot: Pivot
    behind: list[str]
    """The nodes before it, in the order of the walk."""


def support_pivots(structure: Structure, ends: Sequence[FrameSupport], count: int) -> list[Pivot]:
    """Of two supports, before the first and after the last of so many forces."""
    pivots = []
    for support, index in zip(ends, (0, count), strict=False):
        pivot = Pivot(support.node, structure.places[support.node], index)
        pivots += [pivot] * (support.type != "fixed")
        pivots += [pivot._replace(way=heading(support.angle))] * (support.type == "roller")
    return pivots


def hinge_pivot(structure: Structure, course: Course, leg: Leg, node: str) -> Pivot:
    run = course.runs[leg.member.id]
    return Pivot(node, structure.places[node], run.base + len(run.pieces) * (node == leg.head))


def pivots_of(structure: Structure, course: Course) -> list[Pivot]:
    """The points first."""
    pivots = support_pivots(structure, course.chain.ends, len(course.forces))
    pivots += [hinge_pivot(structure, course, *hinge) for hinge in course.chain.hinges]
    return sorted(pivots, key=lambda pivot: (bool(pivot.way), pivot.passed))


def find_pole(
    board: Board, structure: Structure, course: Course, corners: list[Mark], pivots: list[Pivot]
) -> tuple[Mark, Sliding]:
    """For three pivots: the pole, and the force in the first string."""
    polygon = Pencil(board, board.figures[corners[0].figure])
    trial = _trial(board, structure, course, corners) if TRIAL.key not in board.figures else None
    points = [pivot for pivot in pivots if not pivot.way]
    form, origin = Pencil(board, TRIAL if trial else FRAME), trial.fan.pole if trial else corners[0]
    board.step(joined(" ", (_BY_STRINGS if trial else _BY_RESULTANTS, _LOCI)))
    if trial:
        moments = [_read(board, trial, pivot, structure.name(pivot.node)) for pivot in points]
        first = points[0]._replace(passed=0)
        before = moments[0] - _read(board, trial, first) if points[0].passed else 0.0
    else:
        moments = resultant_moments(form, course, corners, points)
        before = moments[0]
    loci = [
        chord_locus(form, polygon, origin, p, q, first - second)
        for (p, first), (q, second) in pairwise(zip(points, moments, strict=True))
    ]
    loci += [roller_locus(polygon, structure, p, corners[p.passed]) for p in pivots if p.way]
    is_outer = polygon.figure is OUTER
    board.step(
        _DIVIDING
        if is_outer
        else say("Where the two lines cross lies the pole of the pressure line.")
    )
    pole = polygon.meet(f"{polygon.figure.key}:pole", "pole", loci[0], loci[1], NO_POLE)
    pole.label = Label(Symbol("O", "1" if trial else ""), rank=4)
    for locus in loci:
        trim(locus, locus.at, pole.at).overshoot = (0.0, 4.0)
    return pole, course.sliding(points[0].at, corners[0].at - pole.at, -before)


def resultant_moments(
    form: Pencil, course: Course, corners: list[Mark], pivots: Sequence[Pivot]
) -> list[float]:
    """About each pivot, of the loads before it: their resultant times its offset."""
    sums = course.sums(Sliding(0j, 0j), max(pivot.passed for pivot in pivots))
    return [_resultant_moment(form, pivot, sums[pivot.passed], corners) for pivot in pivots]


def _resultant_moment(form: Pencil, pivot: Pivot, loads: Sliding, corners: list[Mark]) -> float:
    if not loads.f:
        return loads.couple
    key, start = f"{form.figure.key}:about:{pivot.node}", corners[0]
    polygon = Pencil(form.board, form.board.figures[start.figure])
    force = polygon.join(f"{key}:force", "", start, corners[pivot.passed], Shape.UNINKED)
    through = form.found(f"{key}:through", "", loads.at, "compose")
    line = form.parallel(f"{key}:line", "crossing", force, through, fit=Fit.IF_CLOSE)
    point = form.point(key, "vertex", pivot.at)
    foot = form.foot(f"{key}:foot", point, line)
    lever = form.join(f"{key}:lever", "aid", point, foot, fit=Fit.IF_CLOSE)
    trim(line, foot.at).overshoot = (6.0, 3.0)
    line.label = Label(Symbol("R"), rank=2)
    return cross(lever.span, force.span)


def chord_locus(
    form: Pencil, polygon: Pencil, origin: Mark, p: Pivot, q: Pivot, difference: float
) -> Mark:
    """The poles of all funiculars through two points, given the difference of the moments there."""
    key, chord = f"{polygon.figure.key}:locus:{q.node}", p.at - q.at
    if not chord:
        raise Stuck(NO_POLE)
    line = form.mark(f"{key}:chord", "locus", Shape.SEGMENT, (p.at, q.at), unit(chord), link=key)
    shift = -1j * difference / chord.conjugate()
    start = polygon.carry(f"{key}:start", "vertex", origin, shift, origin)
    polygon.join(f"{key}:shift", "aid", origin, start)
    return polygon.parallel(key, "locus", line, start, link=key)


def roller_locus(polygon: Pencil, structure: Structure, roller: Pivot, corner: Mark) -> Mark:
    board, key = polygon.board, f"{polygon.figure.key}:roller:{roller.node}"
    board.step(
        say(
            "The reaction at {name} has the roller's direction: draw that through its end of "
            "the loads.",
            name=structure.name(roller.node),
        )
    )
    return polygon.parallel(key, "locus", board.marks[f"support:{roller.node}"], corner)


def load_moments(
    board: Board, structure: Structure, course: Course, corners: list[Mark], pivots: Sequence[Pivot]
) -> list[float]:
    """About each pivot, of the loads that come before it."""
    if (trial := _trial(board, structure, course, corners)) is None:
        board.step(say("The loads are couples: add up those before each hinge and support."))
        return [sum(f.line.couple for f in course.forces[: pivot.passed]) for pivot in pivots]
    board.step(
        say(
            "About each marked point, read the moment of the loads before it: the force in its "
            "string times its offset, less the same for the first string."
        )
    )
    return [
        -_read(board, trial, p._replace(passed=0)) + _read(board, trial, p, structure.name(p.node))
        for p in pivots
    ]


def _read(board: Board, trial: Funicular, pivot: Pivot, name: Text | None = None) -> float:
    pencil, string = Pencil(board, TRIAL), trial.strings[pivot.passed]
    key = f"trial:{pivot.node}:{pivot.passed}"
    point = pencil.found(key, "hinge", pivot.at, "taken")
    point.label = None if name is None else Label(name, rank=3)
    foot = pencil.foot(f"{key}:foot", point, string)
    lever = pencil.join(f"{key}:lever", "aid", point, foot, fit=Fit.IF_NEAR)
    pencil.extend(f"{key}:extension", string, foot)
    return cross(trial.rays[pivot.passed].span, lever.span)


def _station(form: Pencil, force: Force, strip: Symbol, corner: Mark) -> Station:
    (at, f, couple), name = force.line, force.name or strip
    if not f:
        return Station(force.key, name, None, None, couple)
    key = f"trial:action:{force.key}"
    line = form.mark(key, "action", Shape.LINE, (at,), unit(f), fit=Fit.IF_CLOSE)
    return Station(force.key, name, line, corner)


def _trial(
    board: Board, structure: Structure, course: Course, corners: list[Mark]
) -> Funicular | None:
    """None if there are only couples, whose moments need no funicular."""
    lines = [force.line for force in course.forces if force.line.f]
    if not lines:
        return None
    form, polygon = Pencil(board, TRIAL), Pencil(board, board.figures[corners[0].figure])
    name = Symbol("O′" if polygon.figure is OUTER else "O")  # A ring's O is its elastic centre.
    board.step(say("Choose a trial pole {pole}, and draw its rays.", pole=name))
    draw_outline(form, structure, "guide")
    numbers = accumulate(int(bool(force.line.f) and not force.name) for force in course.forces)
    letter = strip_letter(force.name for force in course.forces)
    strips = (Symbol(letter, str(number)) for number in numbers)
    stations = [
        _station(form, *each) for each in zip(course.forces, strips, corners[1:], strict=True)
    ]
    tips = [corners[0].at, *(station.corner.at for station in stations if station.corner)]
    sketch = Sketch(
        tips, [line.at for line in lines], list(structure.box.corners), (), board.gauge.length / 110
    )
    best = cache(lambda: choose_pole(sketch, board.chosen("pole")))
    pole = polygon.choose(
        "pole", "pole", say("Pole {pole}", pole=name), lambda: best()[0], label=Label(name, rank=4)
    )
    fan = draw_rays(polygon, "trial.", pole, corners[0], stations, numbered=False)
    board.step(say("Draw a trial funicular, each string parallel to its ray."))
    start = form.choose("start", "vertex", say("Start"), lambda: best()[1], fit=Fit.IF_NEAR)
    funicular = draw_strings(form, "trial.", fan, stations, start, stepwise=False)
    for ray in fan.rays:
        ray.tone = "spent"
    for string in funicular.strings:
        string.tone = ""
    return funicular
