"""Measuring strips of a figure: area and centroid, and the small moments about that centroid."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from msgspec import Struct

from graphostatik._geometry.bulk import as_array
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.outline import Ring
from graphostatik._topics.section.region import Matter
from graphostatik._topics.section.shapes import Wire

_SHARES = 0.5 - 12**-0.5, 0.5 + 12**-0.5
_GAUSS = np.array(_SHARES).reshape(2, 1)
_OF_AREAS = 1 / np.array([1, 1, 2, 1, 2, 3])
_FEW_CELLS, _MOST_CELLS = 100, 200_000
"""Strips times sides: so many are quicker in a loop, and so many are measured in one go."""


class Slab(Struct, frozen=True, gc=False):
    """A strip or a part, in the coordinates of a frame."""

    area: float
    centre: complex
    own: float
    """∫ t² about its centre."""
    own_product: float
    own_along: float = 0.0


class _Sides(NamedTuple):
    """Arrays of their starts, their ends and their weights."""

    a: Any
    b: Any
    n: Any


_NO_SIDES = _Sides(np.zeros(0, complex), np.zeros(0, complex), np.zeros(0))


class Planimeter:
    def __init__(self, matter: Matter, frame: Frame, tolerance: float) -> None:
        self._frame, self._tolerance = frame, tolerance
        self.spots = [(frame.into(at), area) for at, area in matter.spots]
        """Bars, and lines that run along the strips."""
        self._sides = self._chained([(ring, n * frame.sense) for ring, n in matter.rings], 1)
        self._lines, self.points = _NO_SIDES, self._sides.a
        if matter.wires:
            self._take_lines(matter.wires)
        if self.spots:
            self.points = np.concatenate((self.points, [at for at, _ in self.spots]))

    def _take_lines(self, wires: Sequence[tuple[Wire, float]]) -> None:
        densities = [
            (wire.points, t * wire.length / sum(abs(b - a) for a, b in pairwise(wire.points)))
            for wire, t in wires
        ]
        a, b, density = self._chained(densities, 0)
        weights, flat = density * abs(b - a), abs((b - a).real) <= self._tolerance
        self._lines = _Sides(a[~flat], b[~flat], weights[~flat])
        self.spots += zip(((a + b) / 2)[flat].tolist(), weights[flat].tolist(), strict=True)
        self.points = np.concatenate((self.points, a, b))

    def _chained(self, chains: Sequence[tuple[Ring, float]], closing: int) -> _Sides:
        """With `closing` 1, a side leads from the last point of each back to its first."""
        if not chains:
            return _NO_SIDES
        frame, arrays = self._frame, [as_array(chain) for chain, _ in chains]
        starts = [each[: len(each) - 1 + closing] for each in arrays]
        ends = [part for each in arrays for part in (each[1:], each[:closing])]
        local = (np.concatenate((*starts, *ends)) - frame.origin) * frame.across.conjugate()
        a, b = (local if frame.sense > 0 else local.conjugate()).reshape(2, -1)
        return _Sides(a, b, np.array([n for _, n in chains]).repeat([len(s) for s in starts]))

    def jumps(self) -> list[tuple[float, float]]:
        """Where the figure's width jumps, and by how much."""
        a, b, n = self._sides
        flat = abs((b - a).real) <= self._tolerance
        return list(zip(a.real[flat].tolist(), (n * (b - a).imag)[flat].tolist(), strict=True))

    def widths(self, levels: Sequence[float]) -> list[tuple[float, float] | None]:
        """From where to where each border crosses the figure."""
        a, b, _ = map(np.concatenate, zip(self._sides, self._lines, strict=True))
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
        if len(self._sides.a) * len(strips) <= _FEW_CELLS and not len(self._lines.a):
            sides = list(zip(*(each.tolist() for each in self._sides), strict=True))
            sums = [_traced(sides, *strip) for strip in strips]
        else:
            batch = _MOST_CELLS // len(self.points) + 1
            batches = (np.array(strips[n : n + batch]) for n in range(0, len(strips), batch))
            sums = [row for each in batches for row in self._sums(each).tolist()]
        for at, area in spots:
            n = next((n for n, strip in enumerate(strips) if at.real <= strip[1]), len(strips) - 1)
            t, s = at.real - strips[n][0], at.imag
            terms = 1, t, s, t * t, t * s, s * s
            sums[n] = [total + area * term for total, term in zip(sums[n], terms, strict=True)]
        return [_slab(low, *row) for (low, _), row in zip(strips, sums, strict=True)]

    def _sums(self, strips: Any) -> Any:
        """∫1, ∫t, ∫s, ∫t², ∫ts and ∫s² of each strip, t counting from its first border."""
        sums = np.zeros((len(strips), 6))
        if len(self._sides.a):
            strip, n, step, _, t, s = _inside(strips, self._sides)
            sums -= _gathered(len(strips), strip, n * step * s, t, s) * _OF_AREAS
        if len(self._lines.a):
            strip, n, step, run, t, s = _inside(strips, self._lines)
            sums += _gathered(len(strips), strip, n * step / run * np.ones_like(t), t, s)
        return sums / 2


def _traced(sides: list[tuple[complex, complex, float]], low: float, high: float) -> list[float]:
    """`Planimeter._sums` of one strip, side by side."""
    area = about_t = about_s = tt = ts = ss = 0.0
    for a, b, n in sides:
        first = low if a.real < low else high if a.real > high else a.real
        last = low if b.real < low else high if b.real > high else b.real
        if step := last - first:
            slope = (b - a).imag / (b - a).real
            for share in _SHARES:
                t = first - low + share * step
                s = a.imag + (first - a.real + share * step) * slope
                w = -n * step * s / 2
                area, about_t, about_s = area + w, about_t + w * t, about_s + w * s / 2
                tt, ts, ss = tt + w * t * t, ts + w * t * s / 2, ss + w * s * s / 3
    return [area, about_t, about_s, tt, ts, ss]


def _inside(strips: Any, sides: _Sides) -> tuple[Any, ...]:
    """The piece of each side in each strip that it enters.

    That is the strip's number, the side's weight, the t covered by the piece and by the side, and
    two points on the piece.
    """
    ts = np.array((sides.a.real, sides.b.real))[:, None]
    first, last = np.minimum(np.maximum(ts, strips[:, :1]), strips[:, 1:])
    strip, side = cells = (first != last).nonzero()
    start, a = first[cells], sides.a[side]
    step, span = last[cells] - start, sides.b[side] - a
    along = _GAUSS * step
    s = a.imag + (start - a.real + along) / span.real * span.imag
    return strip, sides.n[side], step, span.real, start - strips[strip, 0] + along, s


def _gathered(count: int, strip: Any, w: Any, t: Any, s: Any) -> Any:
    wt, ws = w * t, w * s
    terms = np.array((w, wt, ws, wt * t, wt * s, ws * s))
    return (strip == np.arange(count)[:, None]) @ (terms[:, 0] + terms[:, 1]).T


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
