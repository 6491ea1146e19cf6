"""Measuring strips of a figure: area and centroid, and the small moments about that centroid."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from msgspec import Struct

from graphostatik._geometry.frame import Frame
from graphostatik._topics.section.region import Matter

_GAUSS = 0.5 + np.array([-1, 1]).reshape(2, 1, 1) / 12**0.5
_OF_AREAS = 1 / np.array([[1], [1], [2], [1], [2], [3]])
_MOST_CELLS = 200_000
"""Strips times sides that are measured in one go."""


class Slab(Struct, frozen=True, gc=False):
    """A strip or a part, in the coordinates of a frame."""

    area: float
    centre: complex
    own: float
    """∫ t² about its centre."""
    own_product: float
    own_along: float = 0.0


class Planimeter:
    def __init__(self, matter: Matter, frame: Frame, tolerance: float) -> None:
        self._frame, self._tolerance = frame, tolerance
        loops = [((*ring, ring[0]), n * frame.sense) for ring, n in matter.rings]
        self._sides = self._chained(loops)
        lines = [
            (wire.points, t * wire.length / sum(abs(b - a) for a, b in pairwise(wire.points)))
            for wire, t in matter.wires
        ]
        a, b, density = self._chained(lines)
        weights, flat = density * abs(b - a), abs((b - a).real) <= tolerance
        self._lines = a[~flat], b[~flat], weights[~flat]
        self.spots: list[tuple[complex, float]] = [
            (frame.into(at), area) for at, area in matter.spots
        ]
        """Bars, and lines that run along the strips."""
        self.spots += zip(((a + b) / 2)[flat].tolist(), weights[flat].tolist(), strict=True)
        spots = np.array([at for at, _ in self.spots], complex)
        self.points = np.concatenate((self._sides[0], a, b, spots))

    def _chained(self, chains: Sequence[tuple[Sequence[complex], float]]) -> tuple[Any, Any, Any]:
        """The starts and ends of all sides, and the weight of each."""
        frame = self._frame
        ends = [[p for chain, _ in chains for p in chain[part]] for part in (np.s_[:-1], np.s_[1:])]
        local = (np.array(ends, complex) - frame.origin) * frame.across.conjugate()
        a, b = local if frame.sense > 0 else local.conjugate()
        return a, b, np.repeat([n for _, n in chains], [len(chain) - 1 for chain, _ in chains])

    def jumps(self) -> list[tuple[float, float]]:
        """Where the figure's width jumps, and by how much."""
        a, b, n = self._sides
        flat = abs((b - a).real) <= self._tolerance
        return list(zip(a.real[flat].tolist(), (n * (b - a).imag)[flat].tolist(), strict=True))

    def widths(self, levels: Sequence[float]) -> list[tuple[float, float] | None]:
        """From where to where each border crosses the figure."""
        a, b = (np.concatenate((self._sides[n], self._lines[n])) for n in (0, 1))
        t, span = np.array(levels)[:, None], b - a
        crossed = (t - a.real) * (t - b.real) <= self._tolerance * abs(span.real)
        s = a.imag + span.imag * np.clip((t - a.real) / np.where(span.real, span.real, 1), 0, 1)
        lows = s.min(axis=1, where=crossed, initial=np.inf).tolist()
        highs = s.max(axis=1, where=crossed, initial=-np.inf).tolist()
        return [(low, high) if low <= high else None for low, high in zip(lows, highs, strict=True)]

    def breadths(self, levels: Sequence[float]) -> list[float]:
        """How much material each border crosses, whatever its kind."""
        a, b, n = self._sides
        t, span = np.array(levels)[:, None], b - a
        s = a.imag + span.imag * (t - a.real) / np.where(span.real, span.real, 1)
        crossed = (a.real <= t).astype(float) - (b.real <= t)
        found: list[float] = abs((crossed * s * np.sign(n)).sum(axis=1)).tolist()
        return found

    def measure(
        self, strips: Sequence[tuple[float, float]], spots: Sequence[tuple[complex, float]] = ()
    ) -> list[Slab]:
        """Each strip from one t to another, with those of the `spots` that lie in it."""
        batch = _MOST_CELLS // len(self.points) + 1
        sums = np.concatenate(
            [self._sums(np.array(strips[n : n + batch])) for n in range(0, len(strips), batch)]
        )
        for at, area in spots:
            n = next((n for n, strip in enumerate(strips) if at.real <= strip[1]), len(strips) - 1)
            t, s = at.real - strips[n][0], at.imag
            sums[n] += area * np.array((1, t, s, t * t, t * s, s * s))
        return [_slab(low, *row) for (low, _), row in zip(strips, sums.tolist(), strict=True)]

    def _sums(self, strips: Any) -> Any:
        """∫1, ∫t, ∫s, ∫t², ∫ts and ∫s² of each strip, t counting from its first border."""
        sums = np.zeros((6, len(strips)))
        if len(self._sides[0]):
            share, t, s = _inside(strips, *self._sides[:2])
            w = share * (self._sides[0] - self._sides[1]).real * self._sides[2] * s
            sums += _products(w, t, s) * _OF_AREAS
        if len(self._lines[0]):
            share, t, s = _inside(strips, *self._lines[:2])
            w = share * self._lines[2] * np.ones_like(t)
            sums += _products(w, t, s)
        return sums.T / 2


def _products(w: Any, t: Any, s: Any) -> Any:
    wt, ws = w * t, w * s
    return np.array((w, wt, ws, wt * t, wt * s, ws * s)).sum(axis=(1, 3))


def _inside(strips: Any, a: Any, b: Any) -> tuple[Any, Any, Any]:
    """For each strip and side: the share of the side that lies in it, and two points on that."""
    run, low = (b - a).real, strips[:, :1]
    ends = ((strips.T[:, :, None] - a.real) / np.where(run, run, 1)).clip(0, 1)
    step = ends[1] - ends[0]
    along = ends[0] + _GAUSS * step
    return abs(step), a.real - low + along * run, a.imag + along * (b - a).imag


def _slab(low: float, area: float, t: float, s: float, tt: float, ts: float, ss: float) -> Slab:
    if not area:
        return Slab(0.0, complex(low), 0.0, 0.0)
    return Slab(
        area,
        complex(low + t / area, s / area),
        tt - t * t / area,
        ts - t * s / area,
        ss - s * s / area,
    )
