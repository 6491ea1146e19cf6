"""The pressure line, and the forces that are read from it."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.marks import Fit, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import cross, dot, foot, unit
from graphostatik._language.message import say
from graphostatik._language.units import FORCE
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.chain import chain_of
from graphostatik._topics.frame.construct.course import CORE, Course, Run, lay_off
from graphostatik._topics.frame.construct.elastic import Elastic
from graphostatik._topics.frame.construct.figures import FRAME, NOTHING, POLYGON
from graphostatik._topics.frame.construct.pivots import (
    find_pole,
    pivots_of,
)
from graphostatik._topics.frame.construct.reactions import Held, closing, hold, react, read_moment
from graphostatik._topics.frame.construct.redundants import find_redundants
from graphostatik._topics.frame.loading import Sample
from graphostatik._topics.frame.model import Frame, FrameCut
from graphostatik._topics.frame.structure import Structure, structure_of

_SEEN, _ABOUT = 0.01, 0.6
"""As shares of the frame's size: the least gap that is bridged, and the margin about the frame."""


class Pressure(NamedTuple):
    course: Course
    lines: dict[int, list[Sliding]]
    """The strings, by the origin of the runs that they belong to."""

    def at(self, member: str, s: float, passed: bool = True) -> Sample:
        """N and V are parts of the force in the string, and M is that force times its offset."""
        run = self.course.runs[member]
        line = self.course.at(run, self.lines[run.origin], s, passed and s < 1)
        local, moment = line.f * run.tangent(s).conjugate(), line.moment(run.span.axis.point(s))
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
    corners, lines, tails = lay_off(board, POLYGON, course.forces), {}, {}
    if chain.legs:
        tails[CORE], start = _pole(board, structure, course, corners)
        first = structure.places[chain.first]
        lines[CORE] = course.sums(course.sliding(first, start.f, start.moment(first)))
    for run in (run for run in course.runs.values() if run.origin != CORE):
        tails[run.origin] = corners[run.origin]
        lines[run.origin] = course.sums(Sliding(0j, 0j), run.origin, run.base + len(run.pieces))
    pressure = Pressure(course, lines)
    _draw_strings(board, pressure, corners, tails)
    _fit_if_whole(board, structure.box)
    if _are_parallel(lines.get(CORE, [])):
        board.note(say("All forces are parallel, so the strings of the pressure line never meet."))
    if structure.supports and not is_held:
        _draw_reactions(board, structure, pressure, corners, tails.get(CORE))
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
        return corners[0], Sliding(0j, 0j)
    pivots = pivots_of(structure, course)
    if course.chain.redundancy:
        return find_redundants(board, structure, Elastic(board, course, pivots), corners[0])
    return find_pole(board, structure, course, corners, pivots)


def _draw_strings(
    board: Board, pressure: Pressure, corners: list[Mark], tails: dict[int, Mark]
) -> None:
    course, form, polygon = pressure.course, Pencil(board, FRAME), Pencil(board, POLYGON)
    board.step(
        say(
            "Draw the rays, and parallel to them the strings, from load to load: this funicular "
            "is the pressure line."
        )
    )
    borne = {
        (run.origin, index): place
        for run in course.runs.values()
        for index, place in _stretches(run)
    }
    for origin, lines in pressure.lines.items():
        for index, (line, after) in enumerate(zip_longest(lines, lines[1:]), max(origin, 0)):
            key, place = f"pressure:{origin}:{index}", borne.get((origin, index))
            ray = polygon.join(f"{key}:ray", "ray", tails[origin], corners[index], link=key)
            ray.tone = _tone(line, place[1]) if place else "spent"
            if line.f:
                end = after.at if after else place[0] if place else line.at
                string = _draw_string(form, key, ray, line, end)
                string.weight = int(place is not None and origin == CORE)
                if after and after.f:
                    _draw_turn(form, string, course.forces[index].line, after.at)


def _fit_if_whole(board: Board, box: Box) -> None:
    """A pressure line that stays about the frame is worth the paper; half of one is not."""
    about = box.grown(_ABOUT * box.diagonal)
    heavy = [mark for mark in board.marks.values() if mark.role == "string" and mark.weight > 0]
    if all(about.holds(string.at) and about.holds(string.end) for string in heavy):
        for string in heavy:
            string.fit = Fit.IF_NEAR


def _tone(line: Sliding, walk: complex) -> str:
    return "compression" if dot(line.f, walk) >= 0 else "tension"


def _draw_string(form: Pencil, key: str, ray: Mark, line: Sliding, end: complex) -> Mark:
    way = unit(line.f)
    ends = (line.at, foot(end, line.at, way))
    string = form.mark(key, "string", Shape.SEGMENT, ends, way, "parallel", (ray.key,))
    string.link, string.tone, string.fit = key, ray.tone, Fit.IF_CLOSE
    return string


def _draw_turn(form: Pencil, string: Mark, load: Sliding, vertex: complex) -> None:
    """What leads to the next string: the load's line of action, or a jump if the two never meet."""
    seen = _SEEN * form.board.gauge.length
    role, start = ("aid", string.end) if abs(vertex - string.end) > seen else ("action", load.at)
    if abs(vertex - start) > 4 * seen or role == "aid":
        ends, way = (start, vertex), unit(vertex - start)
        form.mark(f"{string.key}:turn", role, Shape.SEGMENT, ends, way, "join", fit=Fit.NEVER)


def _stretches(run: Run) -> Iterator[tuple[int, tuple[complex, complex]]]:
    """For each string that holds on a run: where it ceases to, and the way of the walk before."""
    shares = [0.0, *(s for piece in run.pieces for s in (piece.a, piece.b)), 1.0]
    shares = shares if run.leg.forward else shares[::-1]
    for index, (a, b) in enumerate(zip(shares[::2], shares[1::2], strict=True), run.base):
        yield index, (run.span.axis.point(b), run.tangent((a + b) / 2))


def _draw_reactions(
    board: Board, structure: Structure, pressure: Pressure, corners: list[Mark], pole: Mark | None
) -> None:
    course, chain = pressure.course, pressure.course.chain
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
        total = course.sums(Sliding(0j, 0j))[-1]
        react(board, structure, closing(chain.first, total, corners[-1], corners[0]))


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
