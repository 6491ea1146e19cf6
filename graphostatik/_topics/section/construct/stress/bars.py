"""A section that is pulled all over, so that its bars alone carry the load."""

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Label, Mark
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._geometry.outline import area_of
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, say
from graphostatik._language.units import AREA, INERTIA, STRESS
from graphostatik._topics.section.construct.centroid import draw_division
from graphostatik._topics.section.construct.cutting import Division, Weight
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.hanging import Hung, hang, lay_off
from graphostatik._topics.section.construct.stress.compressed import Task, bar_rows, rig_for
from graphostatik._topics.section.construct.stress.neutral import (
    Slope,
)
from graphostatik._topics.section.region import region_of


def by_bars_alone(board: Board, task: Task, N: float, moment: complex) -> Slope:
    """`moment` is the load's about the frame's origin."""
    frame, rows = task.frame, bar_rows(task, region_of(task.section).matter.spots)[::-1]
    hung = _hang_bars(board, task, rows)
    S, inertia = _centroid_and_inertia(board, hung, rows)
    mean = N / abs(hung.load_line.corners[-1].at)
    given = say("$N$/$A$ = {stress} under $S$", stress=board.quantity(mean, STRESS))
    along, middle = instruments.set_square(frame.along), frame.into(S.at).real
    if len(rows) == 1 or not inertia:
        return Slope(along, (S.at, mean), None, (S.key,), given, True)
    x = max((row.slab.centre.real - middle for row in rows), key=abs)
    more = (dot(moment, frame.across) - N * middle) * x / inertia
    sentence = say("{mean}, and $M$ · $x$ / $I$ = {stress} more under the farthest bar")
    given = sentence.filled(mean=given, stress=board.quantity(more, STRESS))
    return Slope(along, (S.at, mean), (S.at + x * frame.across, mean + more), (S.key,), given, True)


def _hang_bars(board: Board, task: Task, rows: list[Weight]) -> Hung:
    board.step(say("Trial leaves nothing compressed: the bars alone, $n$-fold, are the section."))
    rig = rig_for(task, "steel", AREA, say("Area polygon"))
    forces = draw_division(board, rig, Division(rows, task.box))
    board.step(say("Lay off the areas, one after another, along a load line."))
    pole = (task.frame.across + task.frame.along) * sum(force.size for force in forces) / 2
    return hang(board, rig, lay_off(board, rig, forces), pole)


def _centroid_and_inertia(board: Board, hung: Hung, rows: list[Weight]) -> tuple[Mark, float]:
    pencil, funicular = Pencil(board, SECTION), hung.funicular
    board.step(say("Produce the outer strings until they meet: the centroid lies on this line."))
    first, last = funicular.strings[0], funicular.strings[-1]
    S = pencil.meet("steel.apex", "vertex", first, last, label=Label(Symbol("S"), rank=3))
    for string in (first, last):
        trim(string, string.at, S.at)
    if len(rows) == 1:
        return S, 0.0
    board.step("")
    ring = (*(vertex.at for vertex in funicular.vertices), S.at)
    area = pencil.area("steel.area", "moment-area", ring, "enclose", S.key)
    # Many bars are weighed in strips, which have moments of their own.
    inertia = 2 * abs(hung.H * area_of(area.points)) + sum(row.slab.own for row in rows)
    sentence = say("The area between the funicular and its outer strings gives $I$ = {I}.")
    board.conclude(sentence.filled(I=board.quantity(inertia, INERTIA)))
    return S, inertia
