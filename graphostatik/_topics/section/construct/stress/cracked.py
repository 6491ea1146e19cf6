"""The neutral axis where only bars carry tension: its direction, and which method places it."""

from graphostatik._drafting.board import Board, Stuck
from graphostatik._drafting.marks import Fit, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.bulk import clearance, outermost
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.plane import cross, dot, unit
from graphostatik._language.message import say
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.cutting import whole_of
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.stress.bars import by_bars_alone
from graphostatik._topics.section.construct.stress.compressed import (
    NO_AXIS,
    Task,
    by_double_funicular,
    by_equal_areas,
    by_two_funiculars,
)
from graphostatik._topics.section.construct.stress.neutral import (
    REMOTE,
    Slope,
    load_point,
)
from graphostatik._topics.section.construct.stress.trials import Trial, trials
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import Region, matter_behind, region_of, weight_of

_A_COUPLE = 1e5
"""A force more sizes away than this acts as a couple."""


def cracked(board: Board, section: Section) -> Slope | None:
    """None if nothing opens."""
    region, load = region_of(section), section.load
    assert load is not None
    centroid = region.box.centre + whole_of(region).centre
    moment = loading.moment_about(load, centroid)
    if not region.bars and not (
        load.N < 0 and clearance(region.hull, centroid + moment / load.N) > 0
    ):
        raise Stuck(say("Without tension, only a thrust inside the section can be carried."))
    if (tried := trials(region, load.N, moment, centroid)) is None:
        raise Stuck(NO_AXIS)
    last = tried[-1]
    edges = [last.at(at) for ring, _ in region.fibres() for at in outermost(ring, last.gradient)]
    if not edges or max(edges) <= 1e-9 * abs(last.value):
        return None
    if _is_idle(region, last, min(edges), load.N):
        is_even = abs(last.gradient) * region.size <= 1e-7 * abs(last.value)
        task = _task(section, -1j if is_even else unit(last.gradient), 0.0)
        return by_bars_alone(board, task, load.N, moment + load.N * (centroid - region.box.centre))
    _show_trials(board, section, tried)
    down = unit(last.gradient)
    task = _task(section, down, dot(last.zero - region.box.centre, down))
    if abs(moment) > _A_COUPLE * region.size * abs(load.N):
        return by_two_funiculars(board, task, abs(dot(moment, down)))
    if abs(moment) <= REMOTE * region.size * abs(load.N):
        load_point(board, section, centroid)
    level = task.frame.into(centroid + moment / load.N).real
    return (by_double_funicular if region.bars else by_equal_areas)(board, task, load.N, level)


def _is_idle(region: Region, trial: Trial, least: float, N: float) -> bool:
    """Whether the trial leaves the concrete nothing to carry."""
    if N <= 0 or least >= 0:
        return least >= 0
    zone = matter_behind(region.bearing(), trial.zero, trial.gradient)
    return -least * weight_of(zone) < loading.IDLE * N


def outwards(along: complex) -> complex:
    """Of the two ways along a line, that which leads away from the section's dimensions."""
    return along if dot(along, 1 - 0.7j) > 0 else -along


def _task(section: Section, down: complex, x: float) -> Task:
    region = region_of(section)
    frame = Frame(region.box.centre, down, outwards(down * 1j))
    return Task(section, frame, frame.box_around(region.points), x)


def _show_trials(board: Board, section: Section, tried: list[Trial]) -> None:
    final, region = unit(tried[-1].gradient), region_of(section)
    turned = [trial for trial in tried[:3] if abs(cross(unit(trial.gradient), final)) > 0.01]
    if turned:
        board.step(
            say(
                "Turn the axis by trial, until the resultant of the stresses passes through the "
                "load."
            )
        )
    for number, trial in enumerate(turned, 1):
        along = unit(trial.gradient) * 1j
        if ends := region.box.grown(0.05 * region.size).clip(trial.zero, along, -1e9, 1e9):
            label = Label(say("trial {n}", n=number), number, along=0.0)
            Pencil(board, SECTION).mark(
                f"trial:{number}",
                "locus",
                Shape.SEGMENT,
                ends,
                along,
                "taken",
                ("figure",),
                label=label,
                tone="spent",
                fit=Fit.NEVER,
            )
