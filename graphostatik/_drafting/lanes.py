"""Inking arrows beside one another where they would lie on one line."""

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
    covered = [mark.aside for mark in others if mark is not force and _covers(force, mark)]
    if covered:
        outermost = max(covered, key=abs)
        side = unit(outermost) or force.direction * 1j
        force.aside = outermost + side * lane


def _covers(a: Mark, b: Mark) -> bool:
    length, turn = abs(a.span), a.direction.conjugate()
    p, q, noise = (b.at - a.at) * turn, (b.end - a.at) * turn, length / 50
    if abs(p.imag) >= noise or abs(q.imag) >= noise:
        return False
    low, high = (p.real, q.real) if p.real < q.real else (q.real, p.real)
    return min(high, length) - max(low, 0.0) > noise
