"""The primary system: what holds its start, and its moments."""

from typing import NamedTuple

from graphostatik._drafting.board import Board
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._geometry.plane import dot
from graphostatik._language.message import say
from graphostatik._language.units import MOMENT
from graphostatik._topics.frame.construct.bands import draw_diagram
from graphostatik._topics.frame.construct.elastic import Elastic
from graphostatik._topics.frame.construct.figures import POLYGON, PRIMARY
from graphostatik._topics.frame.construct.inputs import draw_outline
from graphostatik._topics.frame.construct.peaks import Diagram
from graphostatik._topics.frame.construct.pivots import (
    NO_POLE,
    chord_locus,
    resultant_moments,
    roller_locus,
)
from graphostatik._topics.frame.structure import Structure

_CUTS = (
    say("Cut the chain at its start, so that it is a cantilever."),
    say(
        "Cut the chain at its start, and hold it there by a couple that leaves the hinge unbent: "
        "the resultant of the loads before the hinge, times its offset."
    ),
    say(
        "Let the chain slide at its start, so that it is a simple beam. About each pin and hinge, "
        "read the moment as the resultant of the loads before it, times its offset."
    ),
)


class State(NamedTuple):
    """Of the primary system, at one weight, as the walker sees it."""

    M: float
    N: float


def slide_of(way: complex) -> complex:
    """The direction of the force at a sliding start: upright, unless the redundant nearly is."""
    return 1j if abs(way.real) > 0.5 else 1j * way


def hold_primary(
    board: Board, structure: Structure, elastic: Elastic, corners: list[Mark]
) -> tuple[Mark, Sliding]:
    """The primary system's pole, and what holds its start."""
    course, pivots, form = elastic.course, elastic.pivots, Pencil(board, PRIMARY)
    board.step(_CUTS[len(pivots)])
    draw_outline(form, structure)
    if not pivots:
        return corners[0], Sliding(elastic.centre, 0j)
    points = [pivot for pivot in pivots if not pivot.way]
    moments = resultant_moments(form, course, corners, points)
    pole = _pole(form, structure, elastic, corners, moments) if len(pivots) == 2 else corners[0]
    return pole, course.sliding(pivots[0].at, corners[0].at - pole.at, -moments[0])


def _pole(
    form: Pencil, structure: Structure, elastic: Elastic, corners: list[Mark], moments: list[float]
) -> Mark:
    board, (first, second), start = form.board, elastic.pivots, corners[0]
    polygon = Pencil(board, POLYGON)
    if second.way:
        locus = roller_locus(polygon, structure, second, corners[second.passed])
    else:
        board.step(
            say(
                "From the start of the loads, lay the difference of the two moments off, over "
                "their distance and square to it, and draw the parallel to their chord."
            )
        )
        locus = chord_locus(form, polygon, start, first, second, moments[0] - moments[1])
        # The axis of X is about to be inked on the chord.
        board.marks[locus.parents[0]].shape = Shape.UNINKED
    board.step(say("That line cuts off the force which holds the sliding start."))
    slide = form.mark("primary:slide", "", Shape.UNINKED, (first.at,), slide_of(elastic.ways[0]))
    force = polygon.parallel("primary:force", "aid", slide, start)
    pole = polygon.meet("primary:pole", "", locus, force, NO_POLE)
    trim(locus, locus.at, pole.at)
    trim(force, pole.at, start.at)
    return pole


def draw_primary(
    board: Board, structure: Structure, elastic: Elastic, start: Sliding
) -> list[State]:
    board.step(
        say(
            "Compose the forces one by one along the chain; their partial resultants are not "
            "inked. Each, times its offset, gives a moment $M_0$."
        )
    )
    course = elastic.course
    lines = course.sums(start)

    def moment(key: str, s: float, passed: bool = True) -> float:
        run = course.runs[key]
        about = course.at(run, lines, s, run.span.axis.point(s), passed)[1]
        return -about if run.leg.forward else about

    spans = ((run.leg.member.id, run.span) for run in elastic.runs)
    samples = {key: [(p[0], moment(key, *p)) for p in span.places(6)] for key, span in spans}
    moments = Diagram(samples, moment)
    backwards = {run.leg.member.id for run in elastic.runs if not run.leg.forward}
    draw_diagram(board, PRIMARY, structure, moments, MOMENT, most=2, backwards=backwards)
    found = ((p, *course.at(p.run, lines, p.s, p.at)) for p in elastic.weights)
    return [State(-moment, -dot(p.tangent, f)) for p, f, moment in found]
