"""Joining loose sides at their ends, across small gaps, and only once where they are doubled."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise, product
from typing import Any

import shapely

from graphostatik._document.importing.sides import STEP, Side, size_of
from graphostatik._geometry.plane import crossing, pair

WELD = 1e-7
GAP = 1e-3
"""As shares of the drawing's size: what is one point, and the widest gap that is closed."""


class Network:
    """Sides whose ends are equal wherever they meet."""

    def __init__(self, sides: Sequence[Side]) -> None:
        self.size = size_of(point for side in sides for point in (side.start, side.end))
        self.gap, self.widest_gap, self.doubled = GAP * self.size, 0.0, 0
        self.sides: list[Side] = []
        self.leaving: dict[complex, list[Side]] = {}
        self._keep(_welded(sides, WELD * self.size))

    @property
    def loose_ends(self) -> list[complex]:
        return [node for node, sides in self.leaving.items() if len(sides) == 1]

    def close_gaps(self) -> None:
        """The narrowest first, so that short sides are not taken for gaps."""
        for share in (0.001, 0.01, 0.1, 1):
            while moves := self._pairs(share * self.gap):
                self._move(moves)

    def join_branches(self) -> None:
        """Sides that overlap, or end on one another, get their common points."""
        if any(len(sides) != 2 for sides in self.leaving.values()):
            self._attach()
            self._split(list(self.leaving), 10 * WELD * self.size)
            self._split(self.loose_ends, self.gap)

    def drop(self, sides: Iterable[Side]) -> None:
        unwanted = set(sides)
        self._keep([side for side in self.sides if side not in unwanted])

    def prune(self, is_spare: Callable[[Side], bool]) -> None:
        """From the loose ends inward, take away the sides that are doubles of other outlines."""
        ends = self.loose_ends
        while ends:
            sides = self.leaving[ends.pop()]
            if len(sides) == 1 and is_spare(sides[0]):
                side = sides.pop()
                self.leaving[side.end].remove(backwards(side))
                ends.append(side.end)
                self.doubled += 1
        self.leaving = {node: sides for node, sides in self.leaving.items() if sides}
        self.sides = [side for side in self.sides if side in self.leaving.get(side.start, ())]

    def _keep(self, sides: Iterable[Side]) -> None:
        between: defaultdict[tuple[complex, complex], list[float]] = defaultdict(list)
        leaving: defaultdict[complex, list[Side]] = defaultdict(list)
        self.sides = []
        for side in sides:
            if side.start == side.end:
                continue
            if any(abs(side.bulge - bulge) < GAP for bulge in between[side.start, side.end]):
                self.doubled += 1
                continue
            self.sides.append(side)
            for way in (side, backwards(side)):
                between[way.start, way.end].append(way.bulge)
                leaving[way.start].append(way)
        self.leaving = dict(leaving)

    def _move(self, moves: dict[complex, complex]) -> None:
        self._keep([Side(moves.get(a, a), moves.get(b, b), bulge) for a, b, bulge in self.sides])

    def _pairs(self, reach: float) -> dict[complex, complex]:
        ends, moves = self.loose_ends, dict[complex, complex]()
        for a, b in neighbours(ends, ends, reach):
            first, second = self.leaving[a][0], self.leaving[b][0]
            if a not in moves and b not in moves and first.end != b:
                moves[a] = moves[b] = _corner(first, second)
                self.widest_gap = max(self.widest_gap, abs(a - b))
        return moves

    def _attach(self) -> None:
        """Loose ends go to a corner nearby."""
        corners = [node for node, sides in self.leaving.items() if len(sides) > 1]
        moves = dict(reversed(neighbours(self.loose_ends, corners, self.gap)))
        self.widest_gap = max([self.widest_gap, *(abs(a - b) for a, b in moves.items())])
        self._move(moves)

    def _split(self, nodes: Sequence[complex], reach: float) -> None:
        cuts: defaultdict[Side, list[tuple[float, complex]]] = defaultdict(list)
        for node, side in touching(nodes, self.sides, reach):
            if 0 < (share := side.share_of(node)) < 1:
                cuts[side].append((share, node))
                self.widest_gap = max(self.widest_gap, side.distance_to(node))
        self._keep([piece for side in self.sides for piece in _cut(side, cuts[side])])


def backwards(side: Side) -> Side:
    return Side(side.end, side.start, -side.bulge)


def neighbours(
    points: Sequence[complex], others: Sequence[complex], reach: float
) -> list[tuple[complex, complex]]:
    """The pairs within reach of one another, the closest first."""
    if not (points and others):
        return []
    found = shapely.STRtree(_points(others)).query(_points(points), "dwithin", reach)
    pairs = ((points[i], others[j]) for i, j in found.T.tolist())
    return sorted(((a, b) for a, b in pairs if a != b), key=lambda ends: abs(ends[0] - ends[1]))


def touching(
    points: Sequence[complex], sides: Sequence[Side], reach: float
) -> Iterator[tuple[complex, Side]]:
    """Each point with the sides that pass within reach and do not end there."""
    if not (points and sides):
        return
    lines = [shapely.LineString([*map(pair, side.points()), pair(side.end)]) for side in sides]
    reaches = [
        reach + STEP * line.length * bool(s.bulge) for s, line in zip(sides, lines, strict=True)
    ]
    for i, j in shapely.STRtree(_points(points)).query(lines, "dwithin", reaches).T.tolist():
        if points[j] not in sides[i][:2] and sides[i].distance_to(points[j]) <= reach:
            yield points[j], sides[i]


def _points(points: Sequence[complex]) -> Any:
    return shapely.points([pair(point) for point in points])


def _welded(sides: Sequence[Side], reach: float) -> list[Side]:
    origin, cells, nodes = sides[0].start, dict[tuple[int, int], complex](), {}
    for point in dict.fromkeys(point for side in sides for point in side[:2]):
        x, y = (math.floor(value / reach) for value in pair(complex(point - origin)))
        around = product((x, x - 1, x + 1), (y, y - 1, y + 1))
        near = next((cells[cell] for cell in around if cell in cells), None)
        nodes[point] = cells.setdefault((x, y), complex(point)) if near is None else near
    return [Side(nodes[side.start], nodes[side.end], side.bulge) for side in sides]


def _corner(first: Side, second: Side) -> complex:
    """Where two sides that start close together meet, if possible without turning either."""
    if first.bulge or second.bulge:
        return first.start if first.bulge else second.start
    point = crossing(first.start, first.chord, second.start, second.chord)
    near = point is not None and abs(point - first.start) <= 3 * abs(second.start - first.start)
    return point if point is not None and near else first.start


def _cut(side: Side, cuts: list[tuple[float, complex]]) -> list[Side]:
    if not cuts:
        return [side]
    stops = [(0.0, side.start), *sorted(cuts, key=lambda cut: cut[0]), (1.0, side.end)]
    return [Side(a, b, math.tan((t - s) * side.sweep / 4)) for (s, a), (t, b) in pairwise(stops)]
