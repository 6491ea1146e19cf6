"""A section's width and static moment at every height, in one sweep from the top."""

from typing import Any, NamedTuple

import numpy as np

from graphostatik._topics.section.compute.integrals import Moments, sums_of
from graphostatik._topics.section.model import Template
from graphostatik._topics.section.region import Matter, Region, matter_behind
from graphostatik._topics.section.templates import is_in_a_rivet_hole

_SHARES = np.linspace(0, 1, 17)


class Crossing(NamedTuple):
    S: float
    b: float
    weighted: float
    """The width, with each material n times."""
    ratios: set[float]


class Slices:
    """Between two heights at which the outline has a corner, both widths are linear."""

    def __init__(self, region: Region, whole: Moments) -> None:
        self._region, self._centroid = region, whole.centroid
        rings, grid = region.matter.rings, 4 * region.tolerance
        a = np.array([p for ring, _ in rings for p in ring]) - whole.centroid
        b = np.array([p for ring, _ in rings for p in (*ring[1:], ring[0])]) - whole.centroid
        n = np.repeat([n for _, n in rings], [len(ring) for ring, _ in rings])
        heights = np.sort(
            np.concatenate(
                (a.imag, [at.imag - whole.centroid.imag for at, _ in region.matter.spots])
            )
        )
        self._ys = heights[np.diff(heights, prepend=-np.inf) > grid]
        first, last = (np.searchsorted(self._ys, ends.imag, "right") - 1 for ends in (a, b))
        sides = first != last
        self._plain, weighted = (
            self._widths(a[sides], b[sides], first[sides], last[sides], w) for w in (1.0, n[sides])
        )
        self._weighted = weighted
        forms = [part for part, _ in region.parts if isinstance(part, Template)]
        middles = ((self._ys[:-1] + self._ys[1:]) / 2 + whole.centroid.imag).tolist()
        self._riveted = np.array(
            [any(is_in_a_rivet_hole(t, y) for t in forms) for y in middles], bool
        )
        """Where a gap is but a rivet's hole, with a whole web before and behind it."""
        slabs = self._moment(np.arange(len(self._ys) - 1), 0.0)
        self._above = np.concatenate((np.cumsum(slabs[::-1])[::-1][1:], [0.0]))

    def _widths(self, a: Any, b: Any, first: Any, last: Any, weight: Any) -> Any:
        """At the lower and the upper border of each slice."""
        slope = ((b - a).real / (b - a).imag).astype(np.longdouble)
        changes = np.zeros((2, len(self._ys)), np.longdouble)
        for row, term in zip(changes, (a.real - slope * a.imag, slope), strict=True):
            np.add.at(row, first, weight * term)
            np.add.at(row, last, -weight * term)
        offset, rate = changes.cumsum(axis=1)[:, :-1]
        return np.array((offset + rate * self._ys[:-1], offset + rate * self._ys[1:]), float)

    def _along(self, pair: Any, index: Any, share: Any) -> Any:
        return pair[0][index] + (pair[1][index] - pair[0][index]) * share

    def _height(self, index: Any, share: Any) -> Any:
        return self._along((self._ys[:-1], self._ys[1:]), index, share)

    def _moment(self, index: Any, share: Any) -> Any:
        """Of the part of a slice above a share of its height; Simpson's rule is exact for it."""
        terms = (
            w * self._along(self._weighted, index, s) * self._height(index, s)
            for w, s in ((1, share), (4, (1 + share) / 2), (1, 1.0))
        )
        return sum(terms) * (self._height(index, 1.0) - self._height(index, share)) / 6

    def _at(self, index: Any, share: Any) -> tuple[Any, Any]:
        """Static moment and width."""
        S, middle = self._above[index] + self._moment(index, share), self._height(index, 0.5)
        for at, area in self._region.matter.spots:
            S = S + area * (y := at.imag - self._centroid.imag) * (y > middle)
        if wires := self._region.matter.wires:

            def lines(y: float) -> float:
                return sums_of(
                    matter_behind(Matter([], wires), self._centroid + 1j * y, -1j), self._centroid
                )[2]

            S = S + np.vectorize(lines)(self._height(index, share))
        return S, self._along(self._plain, index, share)

    def _ratios(self, index: Any, share: Any) -> Any:
        S, b = self._at(index, share)
        nil, size = 1e-9 * self._region.weight * self._region.size >= S, self._region.size
        nil |= (b <= 1e-9 * size) & self._riveted[index]
        return np.where(nil, 0.0, np.where(b > 1e-9 * size, S / np.maximum(b, 1e-9 * size), np.inf))

    def at(self, y: float) -> Crossing | None:
        """On that side of a height where the stress is greater."""
        y, grid = y - self._centroid.imag, 8 * self._region.tolerance
        index = np.flatnonzero((self._ys[:-1] - grid <= y) & (y <= self._ys[1:] + grid))
        if not len(index):
            return None
        share = np.clip((y - self._ys[index]) / np.diff(self._ys)[index], 0, 1)
        worst = self._ratios(index, share).argmax()
        index, share = index[worst], share[worst]
        (S, b), middle = self._at(index, share), self._height(index, 0.5) + self._centroid.imag
        ratios = {p.n for p in self._region.patches if p.box.y0 < middle < p.box.y1}
        return Crossing(
            float(S), float(b), float(self._along(self._weighted, index, share)), ratios
        )

    def worst_height(self) -> float:
        """Where S/b is greatest: the best of a grid, narrowed down."""
        ratios = self._ratios(np.arange(len(self._ys) - 1)[:, None], _SHARES)
        index, low, high = ratios.max(axis=1).argmax(), 0.0, 1.0
        for _ in range(5):
            shares = low + (high - low) * _SHARES
            best = shares[self._ratios(index, shares).argmax()]
            low, high = max(best - (high - low) / 16, 0.0), min(best + (high - low) / 16, 1.0)
        return float(self._height(index, best)) + self._centroid.imag
