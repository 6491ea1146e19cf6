"""The pressure line, and the forces that are read from it."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.marks import Fit, Label, Mark
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import cross, dot, unit
from graphostatik._language.message import say
from graphostatik._language.units import FORCE
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.chain import chain_of
from graphostatik._topics.frame.construct.course import CORE, Course, lay_off
from graphostatik._topics.frame.construct.elastic import Elastic
from graphostatik._topics.frame.construct.figures import FRAME, NOTHING, POLYGON
from graphostatik._topics.frame.construct.pivots import (
    find_pole,
    pivots_of,
)
from graphostatik._topics.frame.construct.reactions import Held, closing, hold, react, read_moment
from graphostatik._topics.frame.construct.redundants import find_redundants
from graphostatik._topics.frame.construct.strings import draw_pressure_line
from graphostatik._topics.frame.loading import Sample
from graphostatik._topics.frame.model import Frame, FrameCut
from graphostatik._topics.frame.structure import Structure, structure_of

_ABOUT = 0.6
"""The margin about the frame, as a share of its size."""
_SHORT = 0.04
"""A string too short to follow, as a share of the frame's size."""
_BACKWARDS = -0.5
"""The cosine of a turn that looks like a break."""
_NO_FORCE = Sliding(0j, 0j)


class Pressure(NamedTuple):
    course: Course
    lines: dict[int, list[Sliding]]
    """The strings, by the origin of the runs that they belong to."""

    def at(self, member: str, s: float, passed: bool = True) -> Sample:
        """N and V are parts of the force in the string, and M is that force times its offset."""
        run = self.course.runs[member]
        about, lines = run.span.axis.point(s), self.lines[run.origin]
        f, moment = self.course.at(run, lines, s, about, passed and s < 1)
        local = f * run.tangent(s).conjugate()
        return Sample(s, -local.real, local.imag, -moment if run.leg.forward else moment)


def _draw(board: Board, frame: Frame) -> Pressure:
    structure, chain = structure_of(frame), chain_of(frame)
    if board.has_no_solution or chain is None:
        raise Stuck(NOTHING)
    is_held = bool(chain.inner or (chain.is_ring and structure.supports))
    course = Course(frame, chain, board.gauge, hold(board, frame, chain) if is_held else {})
    board.step(
        say(
            "Cut the line loads into strips, and lay all loads off in the order in which the "
            "chain meets them."
        )
    )
    corners = lay_off(board, POLYGON, course.forces)
    pole, start = _pole(board, structure, course, corners) if chain.legs else (None, _NO_FORCE)
    lines = draw_pressure_line(board, course, corners, pole, start, structure.places[chain.first])
    pressure = Pressure(course, lines)
    _fit_if_whole(board, structure.box)
    _number_if_tangled(board, lines.get(CORE, []))
    if _are_parallel(lines.get(CORE, [])):
        board.note(say("All forces are parallel, so the strings of the pressure line never meet."))
    if structure.supports and not is_held:
        _draw_reactions(board, structure, pressure, corners, pole)
    _read_cuts(board, pressure, frame.cuts)
    return pressure


def _are_parallel(lines: list[Sliding]) -> bool:
    ways = [unit(line.f) for line in lines if line.f]
    return len(ways) > 1 and all(abs(cross(ways[0], way)) < 1e-9 for way in ways)


def _pole(
    board: Board, structure: Structure, course: Course, corners: list[Mark]
) -> tuple[Mark, Sliding]:
    """With the force in the first string, which is none if the reactions are among the loads."""
    if course.chain.inner:
        return corners[0], _NO_FORCE
    pivots = pivots_of(structure, course)
    if course.chain.redundancy:
        return find_redundants(board, structure, Elastic(board, course, pivots), corners)
    return find_pole(board, structure, course, corners, pivots)


def _fit_if_whole(board: Board, box: Box) -> None:
    """A pressure line that stays about the frame is worth the paper; half of one is not."""
    about = box.grown(_ABOUT * box.diagonal)
    heavy = [mark for mark in board.marks.values() if mark.role == "string" and mark.weight > 0]
    near = [string for string in heavy if about.holds(string.at) and about.holds(string.end)]
    for string in heavy:
        if len(near) == len(heavy):
            string.fit = Fit.IF_NEAR
        elif string not in near:
            string.weight = -1
    seen = near or [string for string in heavy if box.clip(string.at, string.span)]
    if longest := max(seen, key=lambda s: (s.tone == "compression", abs(s.span)), default=None):
        longest.label = Label(say("pressure line"), rank=2, result=True)


def _doubles_back(a: tuple[complex, complex], b: tuple[complex, complex]) -> bool:
    """Two strings, each with its force. At a mere apex the force turns with the line."""
    return dot(unit(a[0]), unit(b[0])) < _BACKWARDS and dot(a[1], b[1]) > 0


def _number_if_tangled(board: Board, lines: list[Sliding]) -> None:
    """Where the line doubles back, only numbers tell in which order its strings come."""
    strings = [board.marks.get(f"pressure:{CORE}:{number}") for number in range(len(lines))]
    least = _SHORT * board.gauge.length
    both = zip(strings, lines, strict=True)
    long = [(string.span, line.f) for string, line in both if string and abs(string.span) > least]
    if not any(_doubles_back(a, b) for a, b in pairwise(long)):
        return
    for number, string in enumerate(strings):
        if string and abs(string.span) > least:
            string.label = Label(f"{number}′", rank=2)
            board.marks[f"{string.key}:ray"].label = Label(number, along=0.6)
    board.note(
        say(
            "The pressure line doubles back where it has passed the next load's line. Its "
            "strings are numbered like their rays."
        )
    )


def _draw_reactions(
    board: Board, structure: Structure, pressure: Pressure, corners: list[Mark], pole: Mark | None
) -> None:
    chain = pressure.course.chain
    board.step(
        say(
            "The reactions close the force polygon. At a clamp, the reaction times its offset is "
            "the moment."
        )
    )
    if pole:
        lines = pressure.lines[CORE]
        react(board, structure, Held(chain.first, lines[0], pole, corners[0]))
        react(board, structure, closing(chain.ends[-1].node, lines[-1], corners[-1], pole))
    else:
        react(
            board, structure, closing(chain.first, pressure.lines[0][-1], corners[-1], corners[0])
        )


def _read_cuts(board: Board, pressure: Pressure, cuts: Sequence[FrameCut]) -> None:
    if cuts:
        board.step(
            say(
                "At a cut, the ray splits into $N$ and $V$; times the string's offset from the "
                "cut, it gives $M$."
            )
        )
    for cut in cuts:
        _read_cut(board, pressure, cut)


def _read_cut(board: Board, pressure: Pressure, cut: FrameCut) -> None:
    run, across = pressure.course.runs[cut.member], board.marks[f"cut:{cut.id}"]
    index, _ = run.count_at(cut.at, cut.at < 1)
    key, string = f"cut.{cut.id}", f"pressure:{run.origin}:{index}"
    ray, sense = board.marks[f"{string}:ray"], 1 if run.leg.forward else -1
    for part, how in (("N", How.ACROSS), ("V", How.ALONG)):
        measure = Measure(names.at_cut(part, cut), ray, how, FORCE, across)
        board.read(f"{key}.{part}", measure, factor=sense)
    line = pressure.lines[run.origin][index - max(run.origin, 0)]
    read_moment(board, f"{key}.M", across.at, line, ray, -sense)
    if line.f:
        Pencil(board, FRAME).extend(f"{key}:extension", board.marks[string], across)


PRESSURE_LINE = Construction(
    "pressure", say("Pressure line"), _draw, choices.is_chain, choices.shows_statics
)
