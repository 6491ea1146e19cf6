"""Linear programmes whose limits are too many to list, such as one at every x of a beam.

The dual simplex method asks only for the limits that its last answer breaks. scipy's solver wants
them all at once, and takes longer to import than a plate may take to appear.
"""

from collections.abc import Callable, Iterable, Sequence
from operator import itemgetter
from typing import Any, NamedTuple

from msgspec import Struct

_SLACK, _NO_PIVOT, _SINGULAR = 1e-10, 1e-11, 1e-7
_NUDGE = 1e-10
"""A cost this small on every unknown keeps the method from circling where they are free."""


class Limit(Struct, frozen=True):
    """Σ row · x ≤ most, scaled to about 1."""

    row: dict[int, float]
    most: float
    tag: Any = None

    def excess(self, x: Sequence[float]) -> float:
        total = -self.most
        for n, entry in self.row.items():
            total += entry * x[n]
        return total


class Optimum(NamedTuple):
    values: list[float]
    binding: list[Limit]
    """The limits that keep the cost from falling. One without a tag is the outer bound."""
    prices: list[float]
    """By how much each of them does."""


def minimise(
    cost: Sequence[float],
    bound: float,
    limits: Callable[[list[float]], Iterable[Limit]],
    likely: Sequence[Limit] = (),
) -> Optimum | None:
    """None if no x meets all limits. No unknown is larger than `bound`.

    The search begins where the `likely` limits meet, if they are as many as the unknowns.
    """
    corner = _Corner(cost, bound)
    if len(likely) == len(cost):
        corner.leap(likely)
    for _ in range(200 + 20 * len(cost)):
        outer = [
            Limit({n: 1.0 if v > 0 else -1.0}, bound)
            for n, v in enumerate(corner.x)
            if abs(v) > bound * (1 + 1e-9)
        ]
        judged = [(each.excess(corner.x), each) for each in (*limits(corner.x), *outer)]
        if not (broken := [both for both in judged if both[0] > _SLACK]):
            break
        for _, limit in sorted(broken, key=itemgetter(0), reverse=True):
            if limit.excess(corner.x) > _SLACK and not corner.take(limit):
                return None
        corner.refresh()
    binding = [n for n, price in enumerate(corner.prices) if price > 1e-7]
    return Optimum(
        corner.x, [corner.basis[n] for n in binding], [corner.prices[n] for n in binding]
    )


class _Corner:
    """Where as many limits meet as there are unknowns; `edges` lead away from each."""

    def __init__(self, cost: Sequence[float], bound: float) -> None:
        signs, count = [-1.0 if c >= 0 else 1.0 for c in cost], len(cost)
        self.basis = [Limit({n: sign}, bound) for n, sign in enumerate(signs)]
        self.prices = [abs(c) or _NUDGE * (1 + 0.618 * n % 1) for n, c in enumerate(cost)]
        self.edges = [[sign * (n == k) for k in range(count)] for n, sign in enumerate(signs)]
        self.x = [sign * bound for sign in signs]

    def leap(self, limits: Sequence[Limit]) -> None:
        """From the first corner to theirs, unless the cost could fall from there."""
        import numpy as np

        rows = np.array([[each.row.get(n, 0.0) for n in range(len(limits))] for each in limits])
        if abs(np.linalg.det(rows)) < _SINGULAR:
            return
        edges = np.linalg.inv(rows).T
        prices = edges @ (np.sign(self.x) * self.prices)
        if prices.min() >= 0:
            self.basis, self.edges, self.prices = list(limits), edges.tolist(), prices.tolist()
            self.x = ([each.most for each in limits] @ edges).tolist()

    def refresh(self) -> None:
        """Without the rounding gathered on the way in from the outer bound."""
        for limit, edge in zip(self.basis, self.edges, strict=True):
            if abs(excess := limit.excess(self.x)) > _SLACK / 1000:
                self.x = [v - excess * e for v, e in zip(self.x, edge, strict=True)]

    def take(self, limit: Limit) -> bool:
        rates = list(map(Limit(limit.row, 0.0).excess, self.edges))
        least = _NO_PIVOT * max(1.0, *map(abs, rates))
        ratios = [(self.prices[n] / rate, -rate, n) for n, rate in enumerate(rates) if rate > least]
        if not ratios:
            return False
        price, _, leaving = min(ratios)
        edge, excess = [e / rates[leaving] for e in self.edges[leaving]], limit.excess(self.x)
        self.x = [v - excess * e for v, e in zip(self.x, edge, strict=True)]
        for n, rate in enumerate(rates):
            if rate:
                self.edges[n] = [a - rate * b for a, b in zip(self.edges[n], edge, strict=True)]
                self.prices[n] = max(self.prices[n] - price * rate, 0.0)
        self.basis[leaving], self.edges[leaving], self.prices[leaving] = limit, edge, price
        return True
