"""Plastic collapse by the static theorem: the greatest factor for which some M stays within Mp."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._computing.programme import Limit, minimise
from graphostatik._geometry.roots import sign_changes
from graphostatik._language.message import Text, equals, joined, say
from graphostatik._language.units import LENGTH, MOMENT, NUMBER
from graphostatik._model.fields import Pair
from graphostatik._topics.beam import names
from graphostatik._topics.beam.compute.clapeyron import Span, spans_of
from graphostatik._topics.beam.compute.internal import Field, field_at
from graphostatik._topics.beam.loaded import TIE, Loaded, united
from graphostatik._topics.beam.model import Segment

_Found = tuple[float, list[float], list[float]]
"""The factor, the moments added over the supports, and where the mechanism kinks."""


class _Part(NamedTuple):
    field: Field
    segment: Segment
    span: Span | None

    def firmer_from(self, x: float) -> "_Part":
        Mp = (self.segment.Mp or 0.0) * (1 + (self.field.x0 >= x))
        return self._replace(segment=replace(self.segment, Mp=Mp))

    def shifted(self, ends: list[float]) -> Field:
        """With more moments over the supports."""
        if self.span is None:
            return self.field
        x0, x1 = self.field.x0, self.field.x1
        left, right = (sum(ends[n] * share for n, share in self.span.shares(x)) for x in (x0, x1))
        return self.field.raised(left, (right - left) / (x1 - x0))


def _parts(beam: Loaded, spans: list[Span], fields: list[Field]) -> Iterator[_Part]:
    """The fields, cut where the strength changes."""
    borders = sorted({0.0, *(field.x1 for field in fields), *(s.end for s in beam.segments)})
    for a, b in pairwise(borders):
        span = next((span for span in spans if span.x0 <= a < span.x1), None)
        yield _Part(field_at(fields, a).part(a, b), beam.segment_at(a), span)


def report_collapse(out: Computation, beam: Loaded, fields: list[Field]) -> None:
    spans = spans_of(beam)
    parts = list(_parts(beam, spans, fields))
    size = max(abs(M) for part in parts for M, _ in part.field.candidates())
    found = _collapse(beam, spans, parts, size) if out.gauge.clean(size, MOMENT) else None
    if found is None:
        out.notes.append(say("No load bends the beam, so none can bring it down."))
        if any(abs(M) > _elastic(p.segment) for p in parts for M, _ in p.field.candidates()):
            out.notes.append(say("⚠ The supports' movements alone make the beam yield."))
        return
    factor, ends, kinks = found
    yields = all(segment.Me for segment in beam.segments)
    if yields and beam.redundancy:
        kinks = _failing_overhang(parts, factor) or _leftmost(beam, spans, parts, size, found)
    _report_factor(out, factor, [x for x in kinks if x not in beam.hinges] or kinks)
    if factor < 1 - 1e-9:
        out.notes.append(say("⚠ The beam collapses before the given loads are reached."))
    if yields:
        _report_yield(out, parts)
        if beam.is_moved and beam.redundancy:
            sentence = "⚠ The safety against yield enlarges the supports' movements with the loads."
            out.notes.append(say(sentence))
        start, end = beam.bays_about(kinks)
        moving = [part for part in parts if start <= part.field.x0 < end]
        _report_zone(out, united(_yielding(moving, ends, factor)))


def _elastic(segment: Segment) -> float:
    return segment.Me or segment.Mp or 0.0


def _failing_overhang(parts: list[_Part], factor: float) -> list[float]:
    """Of mechanisms that form at once, an overhang's is taken."""
    for part in (part for part in parts if part.span is None):
        for M, x in part.field.candidates():
            if abs(M) * factor >= (part.segment.Mp or 0.0) * (1 - TIE):
                return [x]
    return []


def _leftmost(
    beam: Loaded, spans: list[Span], parts: list[_Part], size: float, found: _Found
) -> list[float]:
    """Of the spans' mechanisms that form at once."""
    factor, _, kinks = found
    while start := beam.bays_about(kinks)[0]:
        left = _collapse(beam, spans, [part.firmer_from(start) for part in parts], size)
        if not left or left[0] > factor * (1 + TIE) or beam.bays_about(left[2])[0] >= start:
            break
        kinks = left[2]
    return kinks


def _report_factor(out: Computation, factor: float, hinges: list[float]) -> None:
    def working() -> list[Text]:
        places = joined(", ", (out.gauge.quantity(x, LENGTH) for x in hinges))
        sentence = (
            "The greatest factor for which support moments exist that keep |$M$| ≤ $M_p$ "
            "everywhere; hinges form at {places}."
        )
        return [
            say(sentence, places=places),
            equals(names.COLLAPSE, out.gauge.quantity(factor, NUMBER)),
        ]

    name = say("{n} against collapse", n=names.COLLAPSE)
    out.report("collapse.factor", name, factor, NUMBER, working, "collapse")


def _collapse(beam: Loaded, spans: list[Span], parts: list[_Part], size: float) -> _Found | None:
    strengths = [segment.Mp or 0.0 for segment in beam.segments]
    strongest = max(strengths)
    use = 1 + max((n for span in spans for n in span.ends if n is not None), default=-1)

    def limit(part: _Part, x: float, sign: float, Mp: float) -> Limit:
        row = {n: sign * share for n, share in part.span.shares(x)} if part.span else {}
        return Limit(row | {use: -Mp / strongest}, -sign * part.field.moment(x) / size, x)

    hinged = [
        limit(part, part.field.x0, sign, 0.0)
        for part in parts
        if part.field.x0 in beam.hinges
        for sign in (1, -1)
    ]

    def limits(values: list[float]) -> Iterator[Limit]:
        """Those most violated: in each span, one for sagging and one for hogging."""
        ends = [size * value for value in values]
        worst: dict[tuple[float, bool], tuple[float, float, int]] = {}
        for n, part in enumerate(parts):
            allowed = values[use] * size * (part.segment.Mp or 0.0) / strongest
            for M, x in part.shifted(ends).candidates():
                key = part.span.x0 if part.span else -1.0, M > 0
                worst[key] = max(worst.get(key, (-size, 0.0, 0)), (abs(M) - allowed, x, n))
        for (_, sagging), (_, x, n) in worst.items():
            yield limit(parts[n], x, 1.0 if sagging else -1.0, parts[n].segment.Mp or 0.0)
        yield from hinged

    best = minimise([0.0] * use + [1.0], 2 + 2 * strongest / min(strengths), limits)
    if best is None or best.values[use] < 1e-8:
        return None
    kinks = sorted({limit.tag for limit in best.binding if limit.tag is not None})
    return strongest / size / best.values[use], [size * value for value in best.values], kinks


def _report_yield(out: Computation, parts: list[_Part]) -> None:
    share, M, Me = max(
        (abs(M) / (part.segment.Me or 1.0), abs(M), part.segment.Me or 1.0)
        for part in parts
        for M, _ in part.field.candidates()
    )

    def working() -> list[Text]:
        numbers = say("{a} / {b}", a=out.bare(Me, MOMENT), b=out.bare(M, MOMENT))
        result = out.gauge.quantity(1 / share, NUMBER)
        return [equals(names.YIELD, say("$M_e$ / |$M$|"), numbers, result)]

    name = say("{n} against yield", n=names.YIELD)
    out.report("yield.factor", name, 1 / share, NUMBER, working, "collapse")


def _yielding(parts: list[_Part], ends: list[float], factor: float) -> Iterator[Pair]:
    """The stretches where |M| exceeds Me at collapse."""
    for part in parts:
        field, level = part.shifted(ends), (part.segment.Me or 0.0) / factor
        borders = {field.x0, field.x1}
        for sign in (1, -1):
            shares = sign_changes(field.raised(sign * level, 0.0).cubic(), 0.0)
            borders.update(field.x0 + t * (field.x1 - field.x0) for t in shares)
        for a, b in pairwise(sorted(borders)):
            if abs(field.moment((a + b) / 2)) > level:
                yield a, b


def _report_zone(out: Computation, zones: list[Pair]) -> None:
    if not zones:
        return
    a, b = max(zones, key=lambda zone: zone[1] - zone[0])

    def working() -> list[Text]:
        x0, x1, length = (out.gauge.quantity(x, LENGTH) for x in (a, b, b - a))
        sentence = say("At collapse, |$M$| > $M_e$ from $x$ = {a} to {b}.", a=x0, b=x1)
        return [sentence, equals(names.ZONE, length)]

    name = say("yield zone {l}", l=names.ZONE)
    out.report("yield.length", name, b - a, LENGTH, working, "collapse", family="zone")
