"""Support moments from Clapeyron's equations, with an unknown kink at each hinge."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count, pairwise
from typing import NamedTuple

from graphostatik._computing.elimination import Elimination
from graphostatik._geometry.quadrature import THREE_POINTS, TWELVE_POINTS
from graphostatik._model.fields import Pair
from graphostatik._model.remembering import remembering
from graphostatik._topics.beam.compute.internal import Field, find_fields
from graphostatik._topics.beam.compute.reactions import (
    Reaction,
    determinate_forces,
    load_terms,
    require_solvable,
    with_axial,
)
from graphostatik._topics.beam.loaded import Loaded, graded, is_prismatic, same_structure, stiffness


class Span(NamedTuple):
    x0: float
    x1: float
    ends: tuple[int | None, int | None]
    """The numbers of the unknown moments at its ends; an outer pin has none."""
    hinges: list[tuple[float, int]]
    """With the number of each one's kink."""
    own: Pair
    """How far a unit moment at each end turns that end."""
    across: float
    """And the other end."""

    def shares(self, x: float) -> Iterator[tuple[int, float]]:
        """How much of each unknown end moment reaches x."""
        right = (x - self.x0) / (self.x1 - self.x0)
        return ((n, s) for n, s in zip(self.ends, (1 - right, right), strict=True) if n is not None)


def _samples(beam: Loaded, x0: float, x1: float) -> Iterator[Pair]:
    """Places, each with its share of ∫ dx/EI."""
    while x0 < x1:
        segment = beam.segment_at(x0)
        end, plain = min(segment.end, x1), is_prismatic(segment)
        for a, b in pairwise((x0, end) if plain else graded(segment, x0, end, 3.0)):
            for share, weight in THREE_POINTS if plain else TWELVE_POINTS:
                yield (x := a + share * (b - a)), weight * (b - a) / stiffness(segment, x)
        x0 = end


def spans_of(beam: Loaded) -> list[Span]:
    spans, numbers, right = [], count(), None
    for a, b in pairwise(beam.supports):
        left = next(numbers) if a.type == "fixed" else right
        hinges = [(x, next(numbers)) for x in beam.hinges_in((a.x, b.x))]
        right = next(numbers) if b.type == "fixed" or b is not beam.supports[-1] else None
        samples = [((x - a.x) / (b.x - a.x), weight) for x, weight in _samples(beam, a.x, b.x)]
        own = sum(w * (1 - t) ** 2 for t, w in samples), sum(w * t * t for t, w in samples)
        spans.append(
            Span(a.x, b.x, (left, right), hinges, own, sum(w * t * (1 - t) for t, w in samples))
        )
    return spans


class Clapeyron:
    """For a beam that is no mechanism, determinate or not."""

    def __init__(self, beam: Loaded) -> None:
        self._beam, self.spans = beam, spans_of(beam)
        self.rows: defaultdict[int, defaultdict[int, float]] = defaultdict(
            lambda: defaultdict(float)
        )
        for span in self.spans:
            self._enter(span)
        self._sizes = [max(map(abs, self.rows[n].values())) for n in range(len(self.rows))]
        columns = [
            {k: self.rows[k][n] / self._sizes[k] for k in self.rows[n]}
            for n in range(len(self.rows))
        ]
        self._equations = Elimination(columns, len(columns), list(range(len(columns))))

    def _enter(self, span: Span) -> None:
        for near, far, own in zip(span.ends, span.ends[::-1], span.own, strict=True):
            if near is not None:
                self.rows[near][near] += own
            if near is not None and far is not None:
                self.rows[near][far] += span.across
        for x, kink in span.hinges:
            for end, share in span.shares(x):
                self.rows[end][kink] = self.rows[kink][end] = share * sum(span.own)

    def gaps(self, fields: Iterable[Field], *, moved: bool) -> list[float]:
        """What the equations must make up for, if the spans alone carry these moments."""
        gaps = [0.0] * len(self._sizes)
        for field in fields:
            span = self.spans[bisect_right(self.spans, field.x0, key=lambda s: s.x0) - 1]
            for x, weight in _samples(self._beam, field.x0, field.x1):
                for end, share in span.shares(x):
                    gaps[end] -= weight * share * field.moment(x)
            for x, kink in span.hinges:
                if field.x0 <= x < field.x1:
                    gaps[kink] -= field.moment(x) * sum(span.own)
        for span, (a, b) in zip(
            self.spans if moved else (), pairwise(self._beam.supports), strict=False
        ):
            chord = (b.dy - a.dy) / (b.x - a.x)
            for number, turn in zip(span.ends, (chord - a.slope, b.slope - chord), strict=True):
                if number is not None:
                    gaps[number] += turn
        return gaps

    def end_moments(self, gaps: list[float]) -> list[Pair]:
        found = self._equations.solve(
            [gap / size for gap, size in zip(gaps, self._sizes, strict=True)]
        )
        ends = ([0.0 if n is None else found[n] for n in span.ends] for span in self.spans)
        return [(left, right) for left, right in ends]


equations_of = remembering(Clapeyron, same_structure)


def simple_spans(beam: Loaded) -> tuple[list[Pair], list[Field]]:
    """Each span as a simple beam, the outer ones with their overhangs.

    Returns what the reactions add to M at each span's ends, and the fields between the supports.
    """
    free = find_fields(beam, {support.id: Reaction(0.0, 0.0, 0.0) for support in beam.supports})
    starts = {field.x0: field.M for field in free}
    force, moment = load_terms(beam)[:2]
    added = [
        0.0,
        *(-starts[s.x] for s in beam.supports[1:-1]),
        moment - force * beam.supports[-1].x,
    ]
    ends = list(pairwise(added))
    fields = [
        field.raised(
            left + (right - left) * (field.x0 - x0) / (x1 - x0), (right - left) / (x1 - x0)
        )
        for (x0, x1), (left, right) in zip(beam.spans, ends, strict=True)
        for field in free
        if x0 <= field.x0 < x1
    ]
    return ends, fields


def support_forces(beam: Loaded) -> list[Pair]:
    """The force and the couple at each support."""
    equations, (simple, fields) = equations_of(beam), simple_spans(beam)
    extra = equations.end_moments(equations.gaps(fields, moved=True))
    ends = [(a + c, b + d) for (a, b), (c, d) in zip(simple, extra, strict=True)]
    slopes = [
        (right - left) / (x1 - x0) for (left, right), (x0, x1) in zip(ends, beam.spans, strict=True)
    ]
    forces = [after - before for before, after in pairwise((0.0, *slopes, -load_terms(beam)[0]))]
    sides = pairwise(((0.0, 0.0), *ends, (simple[-1][1], 0.0)))
    return list(zip(forces, (before[1] - after[0] for before, after in sides), strict=True))


def fixed_points(beam: Loaded, side: int) -> dict[int, float]:
    """By the number of the span: the left ones for side 0, the right ones for 1."""
    spans, found = list(enumerate(equations_of(beam).spans, 1)), {}
    give: float | None = None  # How far the beam behind turns under a unit moment; None: freely.
    for number, span in spans[:: 1 - 2 * side]:
        near, far = (span.x0, span.x1)[side], (span.x1, span.x0)[side]
        give = 0.0 if beam.supports[number - 1 + side].type == "fixed" else give
        hinges = [x for x in beam.hinges if span.x0 <= x <= span.x1]
        give, inner = None if near in hinges else give, [x for x in hinges if x not in (near, far)]
        if len(inner) > (give is not None) or far in hinges:
            give = None
            continue
        if inner:
            back = (inner[0] - near) / (far - inner[0])
        else:
            back = 0.0 if give is None else span.across / (span.own[side] + give)
        found[number] = near + (far - near) * back / (1 + back)
        give = (
            span.own[1 - side] - 2 * back * span.across + back**2 * (span.own[side] + (give or 0.0))
        )
    return found


def reactions_of(beam: Loaded) -> dict[str, Reaction]:
    require_solvable(beam)
    return with_axial(beam, support_forces(beam) if beam.redundancy else determinate_forces(beam))
