"""Bow's notation: the fields into which bars and outer forces part the plane."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from msgspec import Struct

from graphostatik._geometry.plane import cross, mean, unit
from graphostatik._topics.truss.framework import Framework

_NUDGE = 1e-7
"""Joints are nudged by this share of the size, so that no line passes exactly through one."""
_MOST_NUDGES = 24
_WALKED = -1
_IN_LINE = 1e-4
"""The sine below which two lines cross only because they were nudged."""


class Border(Struct, frozen=True, gc=False):
    """A piece of a bar or of an outer force, seen from its start."""

    member: int
    """The bars are counted first, then the outer forces."""
    start: int
    end: int
    """Joints by their number; higher ones are notional."""
    left: int
    right: int


class Field(Struct, frozen=True, gc=False):
    name: str
    at: complex
    outward: complex
    """Zero for an inner one."""


class Fields(NamedTuple):
    fields: list[Field]
    """The outer ones come first, clockwise."""
    borders: list[Border]
    crossings: list[complex]
    notional: dict[int, tuple[complex, complex]]
    """The line that leads each force on an inner joint out of the truss."""
    overlaps: list[tuple[int, int]]
    """Members that cross while they lie on one line, where a notional joint settles nothing."""


class _Map:
    """Half-edges 2n and 2n + 1 run along piece n and back."""

    def __init__(self, places: list[complex], lines: list[tuple[int, int, int]]) -> None:
        self.places = list(places)
        on: defaultdict[int, list[tuple[float, int]]] = defaultdict(list)
        self.overlaps: list[tuple[int, int]] = []
        for a, b, share, other in _crossings(places, lines):
            (first, start, end), (second, *ends) = lines[a], lines[b]
            ways = unit(places[end] - places[start]), unit(places[ends[1]] - places[ends[0]])
            self.overlaps += [(first, second)] * (abs(cross(*ways)) < _IN_LINE)
            on[a].append((share, len(self.places)))
            on[b].append((other, len(self.places)))
            self.places.append(places[start] + share * (places[end] - places[start]))
        self.crossings = self.places[len(places) :]
        self.members: list[int] = []
        self.tails: list[int] = []
        self.angles: list[float] = []
        self.round: defaultdict[int, list[int]] = defaultdict(list)
        for number, (member, start, end) in enumerate(lines):
            tail, way = start, places[end] - places[start]
            for _, joint in sorted(on[number]) if number in on else ():
                self.add(member, tail, joint, way)
                tail = joint
            self.add(member, tail, end, way)

    def add(self, member: int, start: int, end: int, way: complex) -> None:
        self.members.append(member)
        self.round[start].append(len(self.tails))
        self.round[end].append(len(self.tails) + 1)
        self.tails += start, end
        self.angles += cmath.phase(way), cmath.phase(-way)

    def _sorted_round(self, joint: int) -> list[int]:
        (edges := self.round[joint]).sort(key=self.angles.__getitem__)
        return edges

    def walks(self, first: Sequence[int]) -> list[list[int]]:
        """The edges round each field, which lies to their left. `first` come in from outside."""
        following = [0] * len(self.tails)
        for edges in map(self._sorted_round, self.round):
            before = edges[-1]
            for edge in edges:
                following[edge ^ 1], before = before, edge
        walks, ends = [], set(first)
        for edge in (*first, *range(len(following))):
            if following[edge] == _WALKED:
                continue
            walks.append(walk := list[int]())
            while (onward := following[edge]) != _WALKED and not (walk and edge in ends):
                walk.append(edge)
                following[edge], edge = _WALKED, onward
        return walks

    def outline(self, walk: list[int]) -> list[complex]:
        return [self.places[self.tails[edge]] for edge in walk]

    def outer_corners(self) -> dict[int, list[tuple[float, float]]]:
        """At each joint of the outline, where the open angles begin and how wide they are."""
        corners, places = defaultdict[int, list[tuple[float, float]]](list), self.places
        # Nothing lies beyond the leftmost joint, so the outline passes it by its steepest edge.
        first = self._sorted_round(min(self.round, key=lambda joint: places[joint].real))[-1]
        edge = first
        while not corners or edge != first:
            edges = self._sorted_round(joint := self.tails[edge ^ 1])
            end, edge = self.angles[edge ^ 1], edges[edges.index(edge ^ 1) - 1]
            begin = self.angles[edge]
            corners[joint].append((begin, (end - begin) % math.tau or math.tau))
        return dict(corners)


def _crossings(
    places: list[complex], lines: list[tuple[int, int, int]]
) -> Iterator[tuple[int, int, float, float]]:
    """Two lines, and how far along each they cross. A sweep keeps a long girder quick."""
    far = max(places, key=lambda at: abs(at - places[0])) - places[0]
    way = unit(far)
    reach = [(at / way).real for at in places]
    spans = sorted(
        (reach[a], reach[b], n, a, b) if reach[a] < reach[b] else (reach[b], reach[a], n, a, b)
        for n, (_, a, b) in enumerate(lines)
    )
    passing: list[tuple[float, int, int, int]] = []
    for low, high, number, a, b in spans:
        passing = [each for each in passing if each[0] >= low]
        for _, other, c, d in passing:
            if a in (c, d) or b in (c, d):
                continue
            own, theirs, gap = places[b] - places[a], places[d] - places[c], places[c] - places[a]
            if sine := cross(own, theirs):
                s, t = cross(gap, theirs) / sine, cross(gap, own) / sine
                if 0 < s < 1 and 0 < t < 1:
                    yield number, other, s, t
        passing.append((high, number, a, b))


def fields_of(frame: Framework, outer: Sequence[tuple[str, complex]]) -> Fields:
    """`outer` gives each outer force's joint, and the side on which its arrow stands."""
    for attempt in range(_MOST_NUDGES):
        if not (fields := _nudged_fields(frame, outer, attempt)).overlaps:
            break
    return fields


def _nudged_fields(frame: Framework, outer: Sequence[tuple[str, complex]], attempt: int) -> Fields:
    size, centre, bars = frame.box.diagonal, frame.box.centre, len(frame.bars)
    number = {joint: n for n, joint in enumerate(frame.places)}
    places = [
        at - centre + cmath.rect(_NUDGE * size, n * (n + attempt))
        for n, at in enumerate(frame.places.values())
    ]
    lines = [(n, number[bar.start], number[bar.end]) for n, bar in enumerate(frame.bars)]
    chart = _Map(places, lines)
    corners, crossings = chart.outer_corners(), chart.crossings
    notional: dict[int, tuple[complex, complex]] = {}
    # A notional bar that crosses a bay of the outline shuts in the joints along it, in their turn.
    while inside := [
        (n, joint, way)
        for n, (joint, way) in enumerate(outer, bars)
        if n not in notional and number[joint] not in corners
    ]:
        for n, joint, way in inside:
            apart = way * cmath.rect(1, 1e-5 * (n - bars))
            places.append(_on_circle(places[number[joint]], apart, 2 * size))
            lines.append((n, number[joint], len(places) - 1))
            notional[n] = (frame.places[joint], way)
        corners = (chart := _Map(places, lines)).outer_corners()
    for n, (joint, way) in enumerate(outer, bars):
        if n not in notional:
            angle = _within(corners[number[joint]], cmath.phase(way)) - 1e-9 * (n - bars)
            chart.places.append(places[number[joint]])
            chart.add(n, number[joint], len(chart.places) - 1, cmath.rect(1, angle))
    inward = {member: 2 * n + 1 for n, member in enumerate(chart.members) if member >= bars}
    walks, count = chart.walks([inward[bars + n] for n in range(len(outer))]), len(outer)
    inner = sorted(
        ((mean(chart.outline(walk)), walk) for walk in walks[count:]), key=_reading_order
    )
    walks = _clockwise(walks[:count]) + [walk for _, walk in inner]
    left = {edge: field for field, walk in enumerate(walks) for edge in walk}
    borders = [
        Border(member, chart.tails[2 * n], chart.tails[2 * n + 1], left[2 * n], left[2 * n + 1])
        for n, member in enumerate(chart.members)
    ]
    fields = [_outer(chart, walk, n, bars, centre) for n, walk in enumerate(walks[:count])]
    fields += [Field(str(n), middle + centre, 0j) for n, (middle, _) in enumerate(inner, 1)]
    return Fields(fields, borders, [at + centre for at in crossings], notional, chart.overlaps)


def _on_circle(start: complex, way: complex, radius: float) -> complex:
    """Where a ray leaves it. No lines that end on one circle can shut another's end in."""
    seen = start / way
    return way * complex(math.sqrt(radius**2 - seen.imag**2), seen.imag)


def _within(corners: list[tuple[float, float]], angle: float) -> float:
    """The angle itself if it leads outside, or else the middle of the widest corner."""
    if any(0.01 < (angle - begin) % math.tau < width - 0.01 for begin, width in corners):
        return angle
    begin, width = max(corners, key=lambda corner: corner[1])
    return begin + width / 2


def _clockwise(walks: list[list[int]]) -> list[list[int]]:
    beginning, ordered = {walk[0]: walk for walk in walks}, [walks[0]]
    while len(ordered) < len(walks):
        ordered.append(beginning[ordered[-1][-1] ^ 1])
    return ordered


def _reading_order(field: tuple[complex, list[int]]) -> tuple[float, float]:
    return float(f"{field[0].real:.4g}"), -field[0].imag


def _outer(chart: _Map, walk: list[int], index: int, bars: int, centre: complex) -> Field:
    name = chr(ord("a") + index % 26) + (str(index // 26) if index >= 26 else "")
    edges = [edge for edge in walk if chart.members[edge // 2] < bars]
    if not edges:
        between = cmath.rect(1, chart.angles[walk[0] ^ 1]) + cmath.rect(1, chart.angles[walk[-1]])
        beside = unit(between) if abs(between) > 0.1 else cmath.rect(1, chart.angles[walk[-1]]) * 1j
        return Field(name, chart.places[chart.tails[walk[-1]]] + centre, 1.6 * beside)
    edge = edges[len(edges) // 2]
    return Field(
        name, mean(chart.outline([edge, edge ^ 1])) + centre, cmath.rect(1, chart.angles[edge]) * 1j
    )
