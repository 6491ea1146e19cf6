"""Inking arrows beside one another where they would lie on one line."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._geometry.plane import cross, dot, unit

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


def step_aside(board: Board, force: Mark) -> None:
    """Ink a force beside any arrows that it would cover."""
    noise = abs(force.span) / 50
    covered = [
        mark.aside
        for mark in board.marks.values()
        if mark is not force
        and mark.shape is Shape.ARROW
        and mark.figure == force.figure
        and all(abs(cross(force.direction, point - force.at)) < noise for point in mark.points)
        and _overlap(force, mark) > noise
    ]
    if covered:
        outermost = max(covered, key=abs)
        side = unit(outermost) or force.direction * 1j
        force.aside = outermost + side * LANE


def _overlap(a: Mark, b: Mark) -> float:
    low, high = sorted(dot(point - a.at, a.direction) for point in b.points)
    return min(high, abs(a.span)) - max(low, 0.0)
