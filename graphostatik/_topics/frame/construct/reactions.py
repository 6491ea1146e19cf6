"""The reactions: how they are read and shown, and how they are found before the pressure line."""

from collections.abc import Iterator
from typing import NamedTuple

from graphostatik._drafting.board import Board
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.lanes import step_aside
from graphostatik._drafting.loads import turning
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import dot, foot, unit
from graphostatik._language.message import Symbol, equals, indexed, say
from graphostatik._language.units import FORCE, LENGTH, MOMENT
from graphostatik._topics.frame import names
from graphostatik._topics.frame.chain import Chain
from graphostatik._topics.frame.construct.course import Course, Force, lay_off
from graphostatik._topics.frame.construct.figures import FRAME, OUTER
from graphostatik._topics.frame.construct.gerber import common_way, find_reactions
from graphostatik._topics.frame.construct.pivots import (
    Balance,
    Pivot,
    find_pole,
    hinge_pivot,
    load_moments,
    support_pivots,
)
from graphostatik._topics.frame.model import Frame
from graphostatik._topics.frame.structure import Structure, structure_of, ways_of

_MOST_VALUES = 6

_CLOSE = say("The reactions close the force polygon.")
_EQUATIONS = say(
    "No construction is drawn for the reactions of these supports. Their sizes are solved from "
    "equations, so that they cancel the measured moments and close the force polygon, and are "
    "then laid off."
)


class Held(NamedTuple):
    """A reaction on its line, with its ends in a force polygon."""

    node: str
    line: Sliding
    tail: Mark
    tip: Mark


def closing(node: str, last: Sliding, tail: Mark, tip: Mark) -> Held:
    """The reaction that cancels the force in the last string."""
    return Held(node, Sliding(last.at, -last.f, -last.couple), tail, tip)


def hold(board: Board, frame: Frame, chain: Chain) -> dict[str, Force]:
    """Where the walk passes supports, their reactions are found first, and count as loads."""
    structure, course = structure_of(frame), Course(frame, chain, board.gauge)
    board.step(
        say("First find the reactions, with the ring as one rigid body: lay all its loads off.")
        if chain.is_ring
        else say("First find the reactions: lay all the loads off.")
    )
    corners, found = lay_off(board, OUTER, course.forces), {}
    find = {1: _by_closing, 2: _by_pole}.get(len(structure.supports), _by_levers)
    for held in find(board, structure, course, corners):
        node, at = held.node, structure.places[held.node]
        react(board, structure, held)
        line = course.sliding(at, held.line.f, held.line.moment(at))
        found[node] = Force(f"held:{node}", structure.name(node), line)
    return found


def _by_pole(board: Board, structure: Structure, course: Course, corners: list[Mark]) -> list[Held]:
    """On two supports, neither of which is a clamp."""
    first, last = supports = list(structure.supports.values())
    pivots = support_pivots(structure, supports, len(course.forces))
    pivots.sort(key=lambda pivot: bool(pivot.way))
    pole, start = find_pole(board, structure, course, corners, pivots)
    board.step(_CLOSE)
    end = Sliding(structure.places[last.node], pole.at - corners[-1].at)
    return [Held(first.node, start, pole, corners[0]), Held(last.node, end, corners[-1], pole)]


def _by_closing(
    board: Board, structure: Structure, course: Course, corners: list[Mark]
) -> list[Held]:
    """A ring on one clamp."""
    (node,), tail, tip = structure.supports, corners[-1], corners[0]
    pivot = Pivot(node, structure.places[node], len(course.forces))
    (moment,) = load_moments(board, structure, course, corners, [pivot])
    board.step(_CLOSE)
    return [Held(node, course.sliding(pivot.at, tip.at - tail.at, -moment), tail, tip)]


def _by_levers(
    board: Board, structure: Structure, course: Course, corners: list[Mark]
) -> Iterator[Held]:
    balances = list(_balances(structure, course))
    moments = load_moments(board, structure, course, corners, [each.pivot for each in balances])
    if way := common_way(structure, course.chain):
        forces = find_reactions(board, structure, way, corners, balances, moments)
        found = {node: (f, 0.0) for node, f in forces.items()}
        board.step(_CLOSE)
    else:
        found = _solved(structure, balances, moments, corners[-1].at - corners[0].at)
        board.step(_EQUATIONS)
    tail = corners[-1]
    for node in sorted(structure.supports, key=lambda node: -structure.places[node].real):
        f, m = found[node]
        tip = Pencil(board, OUTER).carry(f"outer:held:{node}", "", tail, f, tail)
        yield Held(node, course.sliding(structure.places[node], tip.at - tail.at, m), tail, tip)
        tail = tip


def _unit_reactions(structure: Structure) -> Iterator[tuple[str, Sliding]]:
    for node, support in structure.supports.items():
        at = structure.places[node]
        yield from ((node, Sliding(at, way)) for way in ways_of(support))
        if support.type == "fixed":
            yield node, Sliding(at, 0j, 1.0)


def _solved(
    structure: Structure, balances: list[Balance], moments: list[float], total: complex
) -> dict[str, tuple[complex, float]]:
    """The forces and couples that balance the loads, as the drawing measures them."""
    import numpy as np  # An empty sheet should not wait for it.

    units = list(_unit_reactions(structure))
    levers = [
        [line.moment(pivot.at) * (node in behind) for node, line in units]
        for pivot, behind in balances
    ]
    levers += [[line.f.real for _, line in units], [line.f.imag for _, line in units]]
    sizes = np.linalg.solve(levers, [*moments, total.real, total.imag]).tolist()
    found = dict.fromkeys(structure.supports, (0j, 0.0))
    for (node, line), size in zip(units, sizes, strict=True):
        found[node] = found[node][0] - size * line.f, found[node][1] - size * line.couple
    return found


def _balances(structure: Structure, course: Course) -> Iterator[Balance]:
    """The hinges of an open chain, and its end."""
    chain = course.chain
    nodes = [chain.first, *(leg.head for leg in chain.legs)]
    for leg, node in () if chain.is_ring else chain.hinges:
        yield Balance(hinge_pivot(structure, course, leg, node), nodes[: chain.legs.index(leg) + 1])
    yield Balance(Pivot(nodes[-1], structure.places[nodes[-1]], len(course.forces)), nodes)


def react(board: Board, structure: Structure, held: Held) -> None:
    node, line, tail, tip = held
    key, name, moment = f"reaction.{node}", structure.name(node), 0.0
    polygon = Pencil(board, board.figures[tail.figure])
    force = polygon.join(key, "reaction", tail, tip, Shape.ARROW, link=key)
    step_aside(board, force)
    force.label = Label(name, rank=3, side=force.aside or 1j * force.direction)
    for part, how in (("fx", How.WIDTH), ("fy", How.HEIGHT)):
        board.read(f"{key}.{part}", Measure(indexed(names.LETTERS[part], name), force, how, FORCE))
    if structure.supports[node].type == "fixed":
        moment = read_moment(board, f"{key}.m", structure.places[node], line, force, 1)
    show_reaction(board, structure, node, force.span, moment)


def show_reaction(board: Board, structure: Structure, node: str, f: complex, m: float) -> None:
    """An arrow beyond the support and, at a clamp, a couple about it."""
    pencil, support, key = Pencil(board, FRAME), board.marks[f"support:{node}"], f"reaction.{node}"
    name, named = structure.name(node), len(structure.supports) <= _MOST_VALUES
    if (size := board.quantity(abs(f), FORCE)).value:
        arrow = pencil.mark(f"{key}:arrow", "reaction", Shape.POINTER, support.points, unit(f))
        arrow.link, arrow.aside, arrow.vector = key, -7 * support.direction, 8
        arrow.arriving = dot(f, support.direction) >= 0
        arrow.label = Label(equals(name, size), name, rank=4, result=True) if named else None
    if (size := board.quantity(abs(m), MOMENT)).value:
        couple = pencil.mark(f"{key}:couple", "reaction", Shape.GLYPH, support.points)
        # Half a turn leaves the clamp's hatching free.
        couple.link, couple.glyph = f"{key}.m", f"half-{turning(m)}"
        couple.direction = support.direction
        name = indexed("M", name)
        couple.label = Label(equals(name, size), name, rank=4, result=True) if named else None


def read_moment(
    board: Board, key: str, at: complex, line: Sliding, force: Mark, sign: int
) -> float:
    """A couple is shown as two forces of the loads' size, at a lever."""
    end = foot(at, line.at, unit(line.f)) if line.f else at + line.couple / board.gauge.force
    lever = Pencil(board, FRAME).mark(
        f"{key}:lever", "aid", Shape.SEGMENT, (at, end), unit(end - at), "foot", link=key
    )
    lever.fit, offset = Fit.IF_CLOSE, Measure(Symbol("c"), lever, How.LENGTH, LENGTH)
    sign *= 1 if line.moment(at) >= 0 else -1
    if line.f:
        return board.read(key, Measure(Symbol("S"), force, How.LENGTH, FORCE), offset, factor=sign)
    return board.read(key, offset, factor=sign * board.gauge.force)
