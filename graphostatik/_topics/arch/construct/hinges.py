"""Finding thrust lines by trial, as a draughtsman does.

A line is drawn through three edges of joints. Where it leaves the masonry furthest, that edge takes
the place of one of the three. All moments are read from the trial funicular.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, pairwise
from operator import attrgetter
from typing import Any, NamedTuple

from msgspec import Struct

from graphostatik._drafting import instruments
from graphostatik._geometry.plane import cross

_MOST_TRIALS = 200
_SIDE_AND_PLACE: Callable[[Any], tuple[int, complex]] = attrgetter("side", "at")


class Edge(Struct, frozen=True, order=True, gc=False):
    joint: int
    side: int
    """1 on the extrados, and −1 on the intrados."""
    at: complex
    moment: float
    """About it, of the force in the trial string."""


class Line(NamedTuple):
    """A funicular of the same loads, through three edges."""

    hinges: tuple[Edge, ...]
    shift: complex
    """From its pole to the trial pole."""

    def moment(self, about: complex) -> float:
        """That of the trial string's force, less that of its own."""
        return self.hinges[0].moment - cross(self.hinges[0].at - about, self.shift)

    def room(self, edge: Edge) -> float:
        """Its moment about an edge, positive while it passes inside."""
        first = self.hinges[0]
        return edge.side * (edge.moment - first.moment + cross(first.at - edge.at, self.shift))


class Mechanism(NamedTuple):
    """Four hinges that no line satisfies."""

    hinges: tuple[Edge, ...]

    @property
    def turns(self) -> list[float]:
        """The angles by which they open, each with the sign of its side."""
        openings = self._openings()
        total = sum(openings)
        return [by * hinge.side / total for by, hinge in zip(openings, self.hinges, strict=True)]

    @property
    def opens(self) -> bool:
        """Whether it can move with no hinge closing."""
        return min(openings := self._openings()) > 0 or max(openings) < 0

    @property
    def work(self) -> float:
        """Of the loads as it moves, to some scale."""
        both = zip(self._openings(), self.hinges, strict=True)
        return sum([by * hinge.side * hinge.moment for by, hinge in both])

    def _openings(self) -> list[float]:
        (p, a), (q, b), (r, c), (s, d) = map(_SIDE_AND_PLACE, self.hinges)
        return [
            p * cross(c - b, d - b),
            -q * cross(c - a, d - a),
            r * cross(b - a, d - a),
            -s * cross(b - a, c - a),
        ]


def through(a: Edge, b: Edge, c: Edge) -> Line | None:
    """Each two points put the pole on a parallel to their chord. None if they lie in one line."""
    loci = []
    for other in (b, c):
        if not (chord := a.at - other.at):
            return None
        loci += [1j * (a.moment - other.moment) / chord.conjugate(), instruments.set_square(chord)]
    shift = instruments.prick(*loci)
    return None if shift is None else Line((a, b, c), shift)


def _limits_thrust(hinges: Sequence[Edge], sense: int) -> bool:
    """Whether all three open when the abutments spread (1), or close in (−1)."""
    (p, a), (q, b), (r, c) = map(_SIDE_AND_PLACE, hinges)
    area, size = cross(b - a, c - a) * sense, abs(b - a) + abs(c - a)
    closing = max((b - c).real * p * area, (c - a).real * q * area, (a - b).real * r * area)
    return abs(area) > 1e-9 * size**2 and closing <= 1e-12 * abs(area) * size


def first_hinges(edges: Sequence[Edge], sense: int) -> tuple[int, ...] | None:
    """Three to begin with, by their places in the list. None if the thrust has no such limit."""
    for side in (-sense, sense):
        outer = sorted(
            (n for n, edge in enumerate(edges) if edge.side == side), key=lambda n: edges[n].at.real
        )
        inner = [n for n, edge in enumerate(edges) if edge.side != side]
        for a, c in _chords(edges, outer, -side * sense):
            lifts = (
                -side * sense * cross(edges[c].at - edges[a].at, edges[n].at - edges[a].at)
                for n in inner
            )
            between = [
                (lift, n)
                for lift, n in zip(lifts, inner, strict=True)
                if edges[a].at.real <= edges[n].at.real <= edges[c].at.real
            ]
            if between and _limits_thrust([edges[n] for n in (a, max(between)[1], c)], sense):
                return a, max(between)[1], c
    return None


def three_of(mechanism: Mechanism, sense: int) -> tuple[int, ...] | None:
    """A start that is near the end already, if the load has changed little."""
    fit = (three for three in combinations(mechanism.hinges, 3) if _limits_thrust(three, sense))
    return next((tuple(map(place_of, three)) for three in fit), None)


def _chords(edges: Sequence[Edge], order: list[int], up: int) -> Iterator[tuple[int, int]]:
    """The sides of the hull under these edges, or over them if `up` is −1."""
    hull: list[int] = []
    for n in order:
        while (
            len(hull) > 1
            and up
            * cross(edges[hull[-1]].at - edges[hull[-2]].at, edges[n].at - edges[hull[-2]].at)
            <= 0
        ):
            hull.pop()
        hull.append(n)
    return pairwise(hull)


def search(edges: Sequence[Edge], start: Sequence[int], sense: int) -> Line | Mechanism | None:
    """The line of least (1) or greatest (−1) thrust; None if the trials lead nowhere."""
    line = through(*(edges[n] for n in start))
    slack = 1e-9 * max([abs(edge.moment) for edge in edges])
    for _ in range(_MOST_TRIALS):
        if line is None:
            break
        first, turn = line.hinges[0], line.shift.conjugate()
        level = cross(first.at, line.shift) - first.moment
        rooms = [edge.side * (edge.moment + level + (edge.at * turn).imag) for edge in edges]
        worst = edges[rooms.index(min(rooms))]
        if line.room(worst) >= -slack:
            return line
        if (better := _exchanged(line, worst, sense, slack)) is None:
            return Mechanism(tuple(sorted((*line.hinges, worst))))
        line = better
    return None


def _exchanged(line: Line, new: Edge, sense: int, slack: float) -> Line | None:
    """The hinge to give up is the one that the next line passes inside of."""
    for n, old in enumerate(line.hinges):
        hinges = (*line.hinges[:n], new, *line.hinges[n + 1 :])
        if (
            _limits_thrust(hinges, sense)
            and (tried := through(*hinges))
            and tried.room(old) >= -slack
        ):
            return tried
    return None


def place_of(edge: Edge) -> int:
    """In a list of all edges, joint by joint."""
    return 2 * edge.joint + (edge.side > 0)
