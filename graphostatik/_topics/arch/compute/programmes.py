"""The limits of an arch as linear programmes in the left reaction: its moment, H and V."""

import math
from collections.abc import Iterator, Sequence
from copy import copy
from functools import partial
from itertools import starmap
from typing import NamedTuple

from graphostatik._computing.programme import Limit, minimise
from graphostatik._topics.masonry.body import Ends
from graphostatik._topics.masonry.compute.joints import Wrench

_BOUND = 1e5
_NO_SIDE = -1
_THINNEST, _THICKEST = 1e-4, 1e4

_Row = tuple[float, float, float]
"""The moment about a point is that of the reaction, plus these times H, V and the loads."""
_Load = tuple[int, float]
"""The first joint that it presses on, and its place."""


class Thinnest(NamedTuple):
    share: float
    """Of every joint's length that a line needs."""
    places: list[float]
    """Where that line crosses each joint."""


class Ring:
    """In units of the arch's size and of all its loads."""

    def __init__(
        self, joints: Sequence[Ends], sums: Sequence[Wrench], length: float, force: float
    ) -> None:
        self._origin, self._length, self._force = joints[0][0], length, force
        self._edges = [
            [self._row(ends[side], total) for ends, total in zip(joints, sums, strict=True)]
            for side in (0, 1)
        ]
        self._touching: list[tuple[int, int]] = []
        self._hinges: list[tuple[int, int]] = []
        """The limits that bound the last thinnest ring and the last collapse."""
        self._lengths = [abs(b - a) / length for a, b in joints]

    def _row(self, at: complex, total: Wrench) -> _Row:
        offset = at - self._origin
        return (
            offset.imag / self._length,
            -offset.real / self._length,
            total.about(offset) / self._length / self._force,
        )

    def _inside(self, x: list[float], load: _Load | None = None) -> Iterator[Limit]:
        """The worst joint of each side. The size of a further load is the fourth unknown."""
        (_, H, V), (block, place) = x[:3], load or (len(self._lengths), 0.0)
        sheared, moment = (V - x[3], -place * x[3]) if load else (V, 0.0)
        for side, rows in enumerate(self._edges):
            moments = [h * H + v * V + rest for h, v, rest in rows[:block]]
            moments += [h * H + v * sheared + rest + moment for h, v, rest in rows[block:]]
            yield self._limit(side, moments.index(min(moments) if side else max(moments)), load)

    def _limit(self, side: int, joint: int, load: _Load | None) -> Limit:
        sign, (h, v, rest) = 1.0 - 2 * side, self._edges[side][joint]
        row = {0: sign, 1: sign * h, 2: sign * v}
        if load:
            row[3] = sign * (-v - load[1]) if joint >= load[0] else 0.0
        return Limit(row, -sign * rest, joint)

    def thrust(self, sense: int) -> tuple[float, list[int]] | None:
        """The least for 1, the greatest for −1, and the hinges: none if it is unbounded."""
        best = minimise((0.0, sense, 0.0), _BOUND, self._inside)
        if best is None:
            return None
        joints = [limit.tag for limit in best.binding]
        return best.values[1] * self._force, [] if None in joints else sorted(joints)

    def collapse(self, block: int, x: float) -> tuple[float, list[int]] | None:
        """The greatest downward load there, and the hinges; None if there is no greatest."""
        load = block, (x - self._origin.real) / self._length
        # The hinge under the load moves on with it, and the others mostly stay.
        under = min(self._hinges, key=lambda h: (not h[0], abs(h[1] - block)), default=None)
        likely = [self._limit(*((1, block) if h == under else h), load) for h in self._hinges]
        best = minimise((0.0, 0.0, 0.0, -1.0), _BOUND, partial(self._inside, load=load), likely)
        if best is None or any(limit.tag is None for limit in best.binding):
            return None
        self._hinges = [(limit.row[0] < 0, limit.tag) for limit in best.binding]
        return best.values[3] * self._force, sorted(limit.tag for limit in best.binding)

    def thinnest(self) -> Thinnest | None:
        """By Dinkelbach's method; None if no thickness would do.

        The loads get a factor of their own, so that an endless thrust is a point like any other.
        """
        pairs = list(zip(*self._edges, strict=True))
        middles = [tuple((p + q) / 2 for p, q in zip(a, b, strict=True)) for a, b in pairs]
        halves = [tuple((q - p) / 2 for p, q in zip(a, b, strict=True)) for a, b in pairs]
        share, weights = 1.0, [length / 2 for length in self._lengths]
        for _ in range(40):
            if (x := self._roomiest(middles, halves, share, weights)) is None:
                return None
            m, H, V, factor, slack = x
            offsets = [m + h * H + v * V + rest * factor for h, v, rest in middles]
            reach = [h * H + v * V + rest * factor for h, v, rest in halves]
            if any(r < 1e-6 * length for r, length in zip(reach, self._lengths, strict=True)):
                return self._thinnest_by_halving()
            weights = reach
            ratios = [M / weight for M, weight in zip(offsets, weights, strict=True)]
            share = max(map(abs, ratios))
            if abs(slack) < 2e-7 * share or share < _THINNEST:
                break
        # A line that leaves a joint without force is no neighbour of the others, and is missed.
        if share >= _THINNEST and self._narrowed(0.9999 * share).thrust(1):
            return self._thinnest_by_halving()
        return Thinnest(share if share >= _THINNEST else 0.0, [(1 - r) / 2 for r in ratios])

    def _thinnest_by_halving(self) -> Thinnest | None:
        """Slower, but not misled by a joint that carries nothing, and so has no ratio."""
        low, high, reaction = _THINNEST, _THICKEST, None
        while high > low * (1 + 2e-7):
            ring = self._narrowed(share := math.sqrt(low * high))
            if best := minimise((0.0, 1.0, 0.0), _BOUND, ring._inside):
                high, reaction = share, best.values
            else:
                low = share
        if reaction is None:
            return None
        m, H, V = reaction
        inner, outer = ([m + h * H + v * V + rest for h, v, rest in rows] for rows in self._edges)
        places = [a / (a - b) if b - a > 1e-8 else 0.5 for a, b in zip(inner, outer, strict=True)]
        return Thinnest(high if low > _THINNEST else 0.0, places)

    def _narrowed(self, share: float) -> "Ring":
        ring, by = copy(self), (1 - share) / 2
        ring._edges = [
            [
                (a[0] + by * (b[0] - a[0]), a[1] + by * (b[1] - a[1]), a[2] + by * (b[2] - a[2]))
                for a, b in zip(own, other, strict=True)
            ]
            for own, other in (self._edges, self._edges[::-1])
        ]
        return ring

    def _roomiest(
        self,
        middles: list[tuple[float, ...]],
        halves: list[tuple[float, ...]],
        share: float,
        weights: list[float],
    ) -> list[float] | None:
        """The line that keeps furthest inside this share of the joints, its mean N near 1."""
        mean = {
            n + 1: sum(
                2 * half[n] / length for half, length in zip(halves, self._lengths, strict=True)
            )
            / len(halves)
            for n in range(3)
        }
        always = (
            Limit(mean, 2.0, (_NO_SIDE, 0)),
            Limit({n: -v for n, v in mean.items()}, -1.0, (_NO_SIDE, 1)),
            Limit({3: -1.0}, 0.0, (_NO_SIDE, 2)),
        )
        sides = [
            [
                (
                    sign / w,
                    (sign * h - share * dh) / w,
                    (sign * v - share * dv) / w,
                    (sign * r - share * dr) / w,
                )
                for (h, v, r), (dh, dv, dr), w in zip(middles, halves, weights, strict=True)
            ]
            for sign in (1, -1)
        ]

        def limit(side: int, joint: int) -> Limit:
            if side == _NO_SIDE:
                return always[joint]
            return Limit(dict(enumerate((*sides[side][joint], -1.0))), 0.0, (side, joint))

        def limits(x: list[float]) -> Iterator[Limit]:
            yield from always
            m, H, V, factor, _ = x
            for side, rows in enumerate(sides):
                excess = [a * m + b * H + c * V + d * factor for a, b, c, d in rows]
                yield limit(side, excess.index(max(excess)))

        likely = list(starmap(limit, self._touching))
        best = minimise((0.0, 0.0, 0.0, 0.0, 1.0), _BOUND, limits, likely)
        self._touching = [each.tag for each in best.binding if each.tag] if best else []
        return best.values if best else None
