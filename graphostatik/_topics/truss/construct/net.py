"""In which order to find the points of a diagram whose lines have known directions.

Cremona's diagram and Williot's are both such nets. Where no point lies on two known lines, one is
assumed twice; the gaps that the two trials leave further on tell where it truly lies.
"""

import heapq
from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from msgspec import Struct

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Stuck
from graphostatik._geometry.plane import cross, dot
from graphostatik._language.message import say

_GLANCING = 1e-7


class Tie(Struct, frozen=True, order=True, gc=False):
    """Point `b` lies at `offset` from point `a`, and then anywhere along `direction`."""

    number: int
    a: int
    b: int
    direction: complex
    """Zero if the offset is all."""
    offset: complex = 0j

    def other(self, point: int) -> int:
        return self.a + self.b - point

    def towards(self, point: int) -> complex:
        return self.offset if point == self.b else -self.offset


class Trials(NamedTuple):
    check: Tie
    """The line that they miss."""
    paths: list[list[complex]]
    """Each from the assumed point to the one that should lie on that line."""


class Move(Struct):
    point: int
    ties: tuple[Tie, ...]
    checks: list[Tie]
    """Further lines to points that are known by then."""
    slide: float | None = None
    """For a point found by trial: how far along its one line it lies."""
    trials: Trials | None = None


def plan(ties: Sequence[Tie], step: float) -> list[Move]:
    """Points with low numbers are taken first. Trials differ by `step`."""
    moves = _Planner(ties, step, {}).moves()
    if near := {move.point: move.slide for move in moves if move.slide is not None}:
        return _Planner(ties, step, near).moves()  # Trials near the truth make a neat sheet.
    return moves


class _Planner:
    def __init__(self, ties: Sequence[Tie], step: float, near: dict[int, float]) -> None:
        self._step, self._near = step, near
        self._touching: defaultdict[int, list[Tie]] = defaultdict(list)
        for tie in ties:
            self._touching[tie.a].append(tie)
            self._touching[tie.b].append(tie)
        self._sheets = [{0: 0j}]
        """The first trial, and another for each assumption still open."""
        self._placed = {0}
        self._moves: list[Move] = []
        self._open: list[Move] = []
        self._reaching: defaultdict[int, list[Tie]] = defaultdict(list)
        self._ready: list[tuple[int, int, tuple[Tie, ...]]] = []
        self._spread(0)

    def moves(self) -> list[Move]:
        while self._ready:
            urgency, point, ties = heapq.heappop(self._ready)
            if point not in self._placed:
                self._place(point, ties, assumed=urgency == 2)
        if len(self._sheets) > 1 or len(self._placed) < len(self._touching):
            raise Stuck(say("The lines of the diagram are parallel where they should cross."))
        return self._moves

    def _spread(self, known: int) -> None:
        for tie in self._touching[known]:
            if (point := tie.other(known)) not in self._placed:
                (reaching := self._reaching[point]).append(tie)
                urgency, ties = _means(reaching[-4:])
                heapq.heappush(self._ready, (urgency, point, ties))

    def _foot(self, sheet: dict[int, complex], tie: Tie, point: int) -> complex:
        return sheet[tie.other(point)] + instruments.dividers(tie.towards(point))

    def _place(self, point: int, ties: tuple[Tie, ...], *, assumed: bool) -> None:
        checks = [tie for tie in self._reaching[point] if tie not in ties]
        self._moves.append(move := Move(point, ties, checks))
        self._placed.add(point)
        if assumed or self._open:
            # Until a trial needs them, the points are only put in order.
            for waiting in self._moves[len(self._sheets[0]) - 1 : -1]:
                self._draw(waiting, 0.0)
            self._try(move, assumed=assumed)
        self._spread(point)

    def _draw(self, move: Move, slide: float) -> None:
        point, ties = move.point, move.ties
        ways = [instruments.set_square(tie.direction) for tie in ties]
        for sheet in self._sheets:
            feet = [self._foot(sheet, tie, point) for tie in ties]
            met = instruments.prick(feet[0], ways[0], feet[1], ways[1]) if ties[1:] else None
            sheet[point] = feet[0] + slide * ways[0] if met is None else met

    def _try(self, move: Move, *, assumed: bool) -> None:
        point = move.point
        self._draw(move, (self._near.get(point, 0.0) + self._step) * assumed)
        if assumed:
            first, way = self._sheets[0], instruments.set_square(move.ties[0].direction)
            self._sheets.append(first | {point: first[point] + self._step * way})
            self._open.append(move)
        for tie in move.checks if self._open else ():
            for way in (tie.direction,) if tie.direction else (1 + 0j, 1j):
                self._close(tie, instruments.set_square(way), point)

    def _close(self, tie: Tie, way: complex, point: int) -> None:
        """Blend the trials so that the gap at this line vanishes, which uses one of them up."""
        sheets = self._sheets
        gaps = [cross(way, sheet[point] - self._foot(sheet, tie, point)) for sheet in sheets]
        worst = max(range(len(gaps)), key=lambda n: abs(gaps[n] - gaps[0]))
        if abs(gaps[worst] - gaps[0]) <= _GLANCING * self._step:
            return
        if len(self._open) == 1:
            since = [move.point for move in self._moves[self._moves.index(self._open[0]) :]]
            self._open[0].trials = Trials(tie, [[sheet[n] for n in since] for sheet in sheets])
        rate, spent = gaps[worst] - gaps[0], sheets.pop(worst)
        drift = {n: (at - sheets[0][n]) / rate for n, at in spent.items() if at != sheets[0][n]}
        for sheet, gap in zip(sheets, gaps[:worst] + gaps[worst + 1 :], strict=True):
            sheet.update({n: sheet[n] - gap * by for n, by in drift.items()})
        if len(sheets) == 1:
            for move in self._open:
                gone = sheets[0][move.point] - self._foot(sheets[0], move.ties[0], move.point)
                move.slide = dot(instruments.set_square(move.ties[0].direction), gone)
            self._open = []


def _means(ties: list[Tie]) -> tuple[int, tuple[Tie, ...]]:
    """Laying off comes before crossing two lines, and that before assuming."""
    if not ties[-1].direction:
        return 0, (ties[-1],)
    if len(ties) == 1:
        return 2, (ties[0],)
    best = _GLANCING
    means: tuple[int, tuple[Tie, ...]] = 2, (ties[-1],)
    for a, b in combinations(ties, 2):
        if (sine := abs(cross(a.direction, b.direction))) > best:
            best, means = sine, (1, (a, b))
    return means
