"""The pressure line, and the forces that are read from it."""

from collections.abc import Iterator
from typing import NamedTuple

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import dot, foot, unit
from graphostatik._language.message import Symbol, equals, indexed, say
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.chain import Chain, chain_of
from graphostatik._topics.frame.construct.course import CORE, Course, Force, Run, lay_off
from graphostatik._topics.frame.construct.elastic import Elastic
from graphostatik._topics.frame.construct.figures import FRAME, OUTER, POLYGON
from graphostatik._topics.frame.construct.pivots import (
    NO_POLE,
    find_pole,
    pivots_of,
    support_pivots,
)
from graphostatik._topics.frame.construct.redundants import find_redundants
from graphostatik._topics.frame.loading import Sample
from graphostatik._topics.frame.model import Frame, FrameCut
from graphostatik._topics.frame.structure import Structure, structure_of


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
        raise Stuck(NO_POLE)
    reactions = _hold_ring(board, frame, chain) if chain.is_ring and structure.supports else {}
    course = Course(frame, chain, board.gauge, reactions)
    board.step(
        say(
            "Cut the line loads into strips, and lay all loads off in the order in which the "
            "chain meets them."
        )
    )
    corners, lines, tails = lay_off(board, POLYGON, course.forces), {}, {}
    if chain.legs:
        pivots = pivots_of(structure, course)
        if chain.redundancy:
            tails[CORE], start = find_redundants(
                board, structure, Elastic(board, course, pivots), corners[0]
            )
        else:
            tails[CORE], start = find_pole(board, structure, course, corners, pivots)
        first = structure.places[chain.first]
        lines[CORE] = course.sums(course.sliding(first, start.f, start.moment(first)))
    for run in (run for run in course.runs.values() if run.origin != CORE):
        tails[run.origin] = corners[run.origin]
        lines[run.origin] = course.sums(Sliding(0j, 0j), run.origin, run.base + len(run.pieces))
    pressure = Pressure(course, lines)
    _draw_strings(board, pressure, corners, tails)
    _draw_reactions(board, structure, pressure, corners, tails.get(CORE))
    if frame.cuts:
        board.step(
            say(
                "At a cut, the ray splits into $N$ and $V$; times the string's offset from the "
                "cut, it gives $M$."
            )
        )
    for cut in frame.cuts:
        _read_cut(board, pressure, cut)
    return pressure


def _hold_ring(board: Board, frame: Frame, chain: Chain) -> dict[str, Force]:
    """From outside a ring is one body, whose reactions then count among its loads."""
    structure, course = structure_of(frame), Course(frame, chain, board.gauge)
    board.step(
        say("First find the reactions, with the ring as one rigid body: lay all its loads off.")
    )
    corners, supports = lay_off(board, OUTER, course.forces), list(structure.supports.values())
    pole, start = corners[0], Sliding(0j, 0j)
    if len(supports) == 2:
        pivots = sorted(
            support_pivots(structure, supports, len(course.forces)), key=lambda p: bool(p.way)
        )
        pole, start = find_pole(board, structure, course, corners, pivots)
    board.step(say("The reactions close the force polygon."))
    end = course.sums(start)[-1]
    held = [(start, pole, corners[0]), (Sliding(end.at, -end.f, -end.couple), corners[-1], pole)][
        -len(supports) :
    ]
    found = {}
    for support, (line, tail, tip) in zip(supports, held, strict=True):
        node, at = support.node, structure.places[support.node]
        _react(board, structure, node, line, tail, tip)
        found[node] = Force(
            f"held:{node}", structure.name(node), course.sliding(at, line.f, line.moment(at))
        )
    return found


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
        for index, line in enumerate(lines, max(origin, 0)):
            key, place = f"pressure:{origin}:{index}", borne.get((origin, index))
            ray = polygon.join(f"{key}:ray", "ray", tails[origin], corners[index], link=key)
            ray.tone = (
                "spent"
                if place is None
                else "compression"
                if dot(line.f, place[1]) >= 0
                else "tension"
            )
            if line.f:
                after = lines[index + 1 - max(origin, 0) :][:1]
                end = after[0].at if after else place[0] if place else line.at
                ends = (line.at, foot(end, line.at, unit(line.f)))
                string = form.mark(
                    key,
                    "string",
                    Shape.SEGMENT,
                    ends,
                    unit(line.f),
                    "parallel",
                    (ray.key,),
                    link=key,
                    tone=ray.tone,
                )
                string.fit, string.weight = Fit.IF_CLOSE, int(place is not None)


def _stretches(run: Run) -> Iterator[tuple[int, tuple[complex, complex]]]:
    """For each string that holds on a run: where it ceases to, and the way of the walk before."""
    shares = [0.0, *(s for piece in run.pieces for s in (piece.a, piece.b)), 1.0]
    shares = shares if run.leg.forward else shares[::-1]
    for index, (a, b) in enumerate(zip(shares[::2], shares[1::2], strict=True), run.base):
        yield index, (run.span.axis.point(b), run.tangent((a + b) / 2))


def _draw_reactions(
    board: Board, structure: Structure, pressure: Pressure, corners: list[Mark], pole: Mark | None
) -> None:
    chain = pressure.course.chain
    if chain.is_ring or not structure.supports:
        return
    board.step(
        say(
            "The reactions close the force polygon. At a clamp, the reaction times its offset is "
            "the moment."
        )
    )
    if pole:
        _react(board, structure, chain.first, pressure.lines[CORE][0], pole, corners[0])
    end = pressure.lines[CORE][-1] if pole else pressure.course.sums(Sliding(0j, 0j))[-1]
    last = chain.ends[-1].node if pole else chain.first
    _react(
        board,
        structure,
        last,
        Sliding(end.at, -end.f, -end.couple),
        corners[-1],
        pole or corners[0],
    )


def _react(
    board: Board, structure: Structure, node: str, line: Sliding, tail: Mark, tip: Mark
) -> None:
    key, name = f"reaction.{node}", structure.name(node)
    force = Pencil(board, board.figures[tail.figure]).join(
        key, "reaction", tail, tip, Shape.ARROW, link=key
    )
    force.label = Label(
        equals(name, board.size(force)), name, rank=4, side=1j * force.direction, result=True
    )
    for part, how in (("fx", How.WIDTH), ("fy", How.HEIGHT)):
        board.read(f"{key}.{part}", Measure(indexed(names.LETTERS[part], name), force, how, FORCE))
    if structure.supports[node].type == "fixed":
        _read_moment(board, f"{key}.m", structure.places[node], line, force, 1)


def _read_moment(
    board: Board, key: str, at: complex, line: Sliding, force: Mark, sign: int
) -> None:
    """A couple is shown as two forces of the loads' size, at a lever."""
    ends = (at, foot(at, line.at, unit(line.f)) if line.f else at + line.couple / board.gauge.force)
    lever = Pencil(board, FRAME).mark(
        f"{key}:lever",
        "aid",
        Shape.SEGMENT,
        ends,
        unit(ends[1] - at),
        "foot",
        link=key,
        fit=Fit.IF_CLOSE,
    )
    offset = Measure(Symbol("c"), lever, How.LENGTH, LENGTH)
    sign *= 1 if line.moment(at) >= 0 else -1
    if line.f:
        board.read(key, Measure(Symbol("S"), force, How.LENGTH, FORCE), offset, factor=sign)
    else:
        board.read(key, offset, factor=sign * board.gauge.force)


def _read_cut(board: Board, pressure: Pressure, cut: FrameCut) -> None:
    run, across = pressure.course.runs[cut.member], board.marks[f"cut:{cut.id}"]
    index, _ = run.count_at(cut.at, cut.at < 1)
    ray, key, sense = (
        board.marks[f"pressure:{run.origin}:{index}:ray"],
        f"cut.{cut.id}",
        1 if run.leg.forward else -1,
    )
    board.read(
        f"{key}.N", Measure(names.at_cut("N", cut), ray, How.ACROSS, FORCE, across), factor=sense
    )
    board.read(
        f"{key}.V", Measure(names.at_cut("V", cut), ray, How.ALONG, FORCE, across), factor=sense
    )
    _read_moment(
        board,
        f"{key}.M",
        across.at,
        pressure.lines[run.origin][index - max(run.origin, 0)],
        ray,
        -sense,
    )


PRESSURE_LINE = Construction(
    "pressure", say("Pressure line"), _draw, choices.is_chain, choices.shows_statics
)
