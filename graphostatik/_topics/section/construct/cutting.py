"""Dividing a figure into the strips or parts whose areas act as forces."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.inscribed import Strip
from graphostatik._geometry.box import Box
from graphostatik._geometry.frame import Frame
from graphostatik._language.message import Symbol, Text
from graphostatik._model.items import address
from graphostatik._topics.section.construct.planimeter import Planimeter, Slab
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import Matter, Region, points_of, region_of

_USUAL, _MOST_LEVELS, _MOST_JUMPS, _MOST_STRIPS = 5, 12, 8, 26
_GOOD_ENOUGH = 6e-4
"""The share of a second moment that the inscribed curve may miss."""
_MOST_PARTS = 12
_SKEW = 1e-5

_Span = tuple[float, float]


class Weight(Struct, frozen=True, gc=False):
    id: str
    name: Text
    slab: Slab
    link: str | None = None


class Division(Struct, frozen=True):
    weights: list[Weight]
    box: Box
    """Of the figure, in the frame."""
    strips: list[Strip] = []
    """Empty if the weights are parts."""
    borders: list[tuple[complex, complex]] = []


def is_by_parts(section: Section) -> bool:
    """One part alone would leave nothing to construct."""
    region = region_of(section)
    if section.division is None:
        return (
            not region.patches and section.strips is None and 1 < len(region.shares) <= _MOST_PARTS
        )
    return section.division == "parts" and len(region.shares) > 1


def is_skew(section: Section) -> bool:
    """Whether the principal axes are inclined: it decides only what is shown."""
    region = region_of(section)
    return region.weight > 0 and _is_skew(region)


@lru_cache(maxsize=1)
def whole_of(region: Region) -> Slab:
    """A rough look at the figure about its middle, for deciding what to draw and where."""
    meter = Planimeter(region.matter, Frame(region.box.centre, 1, 1j), region.tolerance)
    return meter.measure([(-region.size, region.size)], meter.spots)[0]


def _is_skew(region: Region) -> bool:
    whole = whole_of(region)
    tt, ts, ss = whole.own, abs(whole.own_product), whole.own_along
    inclined = ts > math.radians(0.5) * abs(tt - ss) or ts * ts > 1e-3 * tt * ss
    return inclined and ts > _SKEW * (tt + ss)


def into_parts(region: Region, frame: Frame) -> Division:
    weights = [
        Weight(s.id, s.name, _measured(s.matter, frame, region), address("parts", s.owner))
        for s in region.shares
    ]
    weights.sort(key=lambda weight: weight.slab.centre.real)
    return Division(weights, frame.box_around(region.points))


def _measured(matter: Matter, frame: Frame, region: Region) -> Slab:
    """About a point of its own, so that a part which stays put is not measured again."""
    origin = points_of(matter)[0]
    kinds = tuple(matter.rings), tuple(matter.wires), tuple(matter.spots)
    slab = _whole(replace(frame, origin=origin), region.grid, *kinds)
    return replace(slab, centre=slab.centre + frame.into(origin))


@lru_cache(maxsize=64)
def _whole(frame: Frame, tolerance: float, *kinds: tuple[Any, ...]) -> Slab:
    meter = Planimeter(Matter(*map(list, kinds)), frame, tolerance)
    own = _box(meter)
    return meter.measure([(own.x0, own.x1)], meter.spots)[0]


def into_strips(
    region: Region,
    matter: Matter,
    frame: Frame,
    count: int | None,
    letter: str,
    also: Sequence[float] = (),
    until: float = math.inf,
) -> Division:
    """With borders `also` at some levels, and no strip beyond `until`."""
    meter, close = Planimeter(matter, frame, region.tolerance), 1e-6 * region.size
    box, rows = _box(meter), _gathered(((at.real, (at, area)) for at, area in meter.spots), close)
    # A few rows of bars are forces of their own; many are weighed with their strips.
    rows, lumped = (rows, []) if len(rows) <= _MOST_LEVELS else ({}, meter.spots)
    bars = [_row(spots) for spots in rows.values()]
    end = min(box.x1, until)

    def borders(*inner: float) -> list[float]:
        return _merged(
            [box.x0, end, *(t for t in (*rows, *also, *inner) if box.x0 < t < end)], close
        )

    if count is None:
        levels = _subdivided(borders(*_natural(meter, box, close)))
        spans, slabs = _refined(meter, list(pairwise(levels)), lumped, bars)
    else:
        spans = list(
            pairwise(borders(*(box.x0 + (end - box.x0) * n / count for n in range(count))))
        )
        slabs = meter.measure(spans, lumped) if spans else []
    division = Division([], box)
    _weigh(division, spans, slabs, bars, letter)
    levels = [start for start, _ in spans[1:]]
    for t, width in zip(levels, meter.widths(levels), strict=True):
        division.borders.extend([(complex(t, width[0]), complex(t, width[1]))] if width else [])
    return division


def _box(meter: Planimeter) -> Box:
    t, s = meter.points.real, meter.points.imag
    return Box(float(t.min()), float(s.min()), float(t.max()), float(s.max()))


def _gathered(
    entries: Iterable[tuple[float, tuple[complex, float]]], close: float
) -> dict[float, list[tuple[complex, float]]]:
    groups: dict[float, list[tuple[complex, float]]] = {}
    last = -float("inf")
    for level, entry in sorted(entries, key=lambda both: both[0]):
        last = level if level - last > close else last
        groups.setdefault(last, []).append(entry)
    return groups


def _row(spots: list[tuple[complex, float]]) -> Slab:
    area = sum(weight for _, weight in spots)
    centre = sum(at * weight for at, weight in spots) / area
    return Slab(area, centre, 0.0, 0.0, sum(w * (at - centre).imag ** 2 for at, w in spots))


def _natural(meter: Planimeter, box: Box, close: float) -> list[float]:
    """Through every corner of a plain figure, and else where its width jumps most."""
    if len(meter.points) < 4 * _MOST_LEVELS:
        corners = _merged(meter.points.real.tolist(), close)
        if len(corners) <= _MOST_LEVELS:
            return corners
    groups = _gathered(((t, (0j, step)) for t, step in meter.jumps()), close)
    sizes = {t: abs(sum(step for _, step in steps)) for t, steps in groups.items()}
    ranked = sorted(sizes, key=lambda t: (-round(sizes[t] / close), abs(t - box.centre.real)))
    return [t for t in ranked[:_MOST_JUMPS] if sizes[t] > 0.04 * box.height]


def _merged(levels: Iterable[float], close: float) -> list[float]:
    """In order, and none nearly twice. The outermost two stay as they are."""
    ordered, kept = sorted(levels), list[float]()
    for level in ordered:
        if not kept or level - kept[-1] > close:
            kept.append(level)
    return [*kept[:-1], ordered[-1]]


def _subdivided(levels: list[float]) -> list[float]:
    widest, finer = (levels[-1] - levels[0]) / _USUAL, levels[:1]
    for a, b in pairwise(levels):
        count = round((b - a) / widest)
        finer += [*(a + (b - a) * n / count for n in range(1, count)), b]
    return finer


def _refined(
    meter: Planimeter, spans: list[_Span], spots: Sequence[tuple[complex, float]], rows: list[Slab]
) -> tuple[list[_Span], list[Slab]]:
    """Halve the strips that are least like a trapezoid, until the curve can follow them all."""
    while spans:
        slabs = meter.measure(spans, spots)
        misses = [_miss(span, slab) for span, slab in zip(spans, slabs, strict=True)]
        if sum(misses) <= _allowance([*slabs, *rows]) or len(spans) >= _MOST_STRIPS:
            return spans, slabs
        worst = 0.45 * max(misses)
        spans = [
            part
            for (a, b), miss in zip(spans, misses, strict=True)
            for part in (pairwise((a, (a + b) / 2, b)) if miss >= worst else [(a, b)])
        ]
    return [], []


def _allowance(slabs: list[Slab]) -> float:
    """Less where the least moment, or the axes' direction, hangs on a small difference."""
    centre = sum(slab.area * slab.centre for slab in slabs) / (sum(s.area for s in slabs) or 1)
    tt = ts = ss = 0.0
    for slab in slabs:
        off = slab.centre - centre
        tt += slab.own + slab.area * off.real**2
        ts += slab.own_product + slab.area * off.real * off.imag
        ss += slab.own_along + slab.area * off.imag**2
    if tt <= 0 or ts * ts <= _SKEW**2 * tt * ss:
        return _GOOD_ENOUGH * abs(tt) or math.inf
    share = min(1 - ts * ts / (tt * ss), 8 * math.hypot(tt - ss, 2 * ts) / (tt + ss))
    return _GOOD_ENOUGH * tt * min(max(share, 0.02), 1.0)


def _miss(span: _Span, slab: Slab) -> float:
    """How far the strip's own moment is from what the curve inscribed over it stands for."""
    before, after = slab.centre.real - span[0], span[1] - slab.centre.real
    width, off = before + after, (after - before) / 2
    spread = width**2 / 12 - off**2 if abs(off) <= 0.17 * width else before * after / 3
    return abs(slab.own - slab.area * spread)


def _weigh(
    division: Division, spans: list[_Span], slabs: list[Slab], rows: list[Slab], letter: str
) -> None:
    weights, least = division.weights, 1e-10 * sum(slab.area for slab in (*slabs, *rows))

    def add(slab: Slab) -> None:
        number = str(len(weights) + 1)
        weights.append(Weight(number, Symbol(letter, number), slab))

    for (start, end), slab in zip(spans, slabs, strict=True):
        passed = bisect_left(rows, (start + end) / 2, key=lambda row: row.centre.real)
        for row in rows[:passed]:
            add(row)
        rows, first = rows[passed:], len(weights)
        if slab.area > least:
            add(slab)
        division.strips.append(Strip(start, end, first, len(weights)))
    for row in rows:
        add(row)
