"""Inking arrows beside one another where they would lie on one line."""

from collections.abc import Iterator

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._geometry.plane import dot, unit

LANE = 8.0
"""Millimetres between such arrows."""


def keep_apart(sides: list[Mark], outward: complex) -> int:
    """Ink parallel forces that run back over the others beside them. Returns the lanes used."""
    backward = [side for side in sides if dot(side.direction, sides[0].direction) < 0]
    if len(backward) > len(sides) / 2:
        backward = [side for side in sides if dot(side.direction, sides[0].direction) >= 0]
    for side in backward:
        side.aside = outward * LANE
    return 2 if backward else 1


def step_aside(board: Board, force: Mark, lane: float = LANE) -> None:
    """Ink a force beside any arrows that it would cover."""
    arrow, figure = Shape.ARROW, force.figure
    others = [m for m in board.marks.values() if m.shape is arrow and m.figure == figure]
    covered = [mark.aside for mark in _covered(force, others) if mark is not force]
    if covered:
        outermost = max(covered, key=abs)
        side = unit(outermost) or force.direction * 1j
        force.aside = outermost + side * lane


def _covered(force: Mark, others: list[Mark]) -> Iterator[Mark]:
    start, length, turn = force.at, abs(force.span), force.direction.conjugate()
    noise = length / 50
    for mark in others:
        p, q = (mark.points[0] - start) * turn, (mark.points[-1] - start) * turn
        if -noise < p.imag < noise and -noise < q.imag < noise:
            low, high = (p.real, q.real) if p.real < q.real else (q.real, p.real)
            if min(high, length) - max(low, 0.0) > noise:
                yield mark
