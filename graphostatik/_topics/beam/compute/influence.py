"""Influence lines, by solving Clapeyron's equations for a unit load in many places."""

from collections.abc import Callable, Iterator
from functools import cache, lru_cache, partial
from itertools import pairwise

from msgspec.structs import replace

from graphostatik._computing.computation import Computation, summed
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._geometry.sliding import combined, raised
from graphostatik._language.message import Text, equals, say
from graphostatik._language.units import FORCE, LENGTH, MOMENT, Dimension
from graphostatik._model.fields import Pair
from graphostatik._topics.beam import choices, moving, names, placings
from graphostatik._topics.beam.compute.clapeyron import Clapeyron
from graphostatik._topics.beam.compute.internal import Field, field_at
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam, Segment, Support
from graphostatik._topics.beam.moving import Envelope, Placing, Subject

_MOST_LISTED = 12
_TRACE = 1e-7
"""Over a taper the cubic pieces leave this share of a unit where there should be nothing."""


class _Lines:
    """Those of M and V at the start of each bay; all others follow by equilibrium."""

    def __init__(self, beam: Loaded) -> None:
        self._beam, self._equations = beam, Clapeyron(beam)
        starts, knots = cache(self._starts), moving.knots(beam)

        def line(bay: int, which: int) -> Graph:
            return Graph(
                [Piece.sampling(a, b, lambda x: starts(x)[bay][which]) for a, b in pairwise(knots)]
            )

        self._line = cache(line)

    def _simple(self, x: float) -> list[Field]:
        """The moments of the spans as simple beams, under a unit load at x."""
        spans = self._beam.spans
        if not spans:
            return []
        a, b = next((span for span in spans if x < span[1]), spans[-1])
        V = (b - x) / (b - a)
        if a < x < b:
            return [Field(a, x, 0, V, 0, 0, 0), Field(x, b, 0, V - 1, V * (x - a), 0, 0)]
        return [Field(a, b, 0, V - (x <= a), min(x - a, 0.0), 0, 0)]

    def _starts(self, x: float) -> list[Pair]:
        fields, found = self._simple(x), dict[float, Pair]()
        ends = self._equations.end_moments(self._equations.gaps(fields, moved=False))
        for (a, b), (left, right) in zip(self._beam.spans, ends, strict=True):
            M, V = (fields[0].M, fields[0].V) if fields[0].x0 == a else (0.0, 0.0)
            found[a] = M + left, V + (right - left) / (b - a)
        if x > (last := self._beam.supports[-1].x):
            found[last] = last - x, 1.0
        return [found.get(start, (0.0, 0.0)) for start, _ in self._beam.bays]

    def of(self, quantity: str, bay: int, x: float) -> Graph:
        start, shear = self._beam.bays[bay][0], self._line(bay, 1)
        if quantity == "V":
            return raised(shear, start - 1j, x - 1j)
        carried = combined((1.0, self._line(bay, 0)), (x - start, shear))
        return raised(carried, complex(start, start - x), complex(x))


@lru_cache(maxsize=2)
def _envelope(
    length: float,
    supports: tuple[Support, ...],
    hinges: tuple[float, ...],
    segments: tuple[Segment, ...],
    loads: moving.Loads,
) -> tuple[_Lines, Envelope]:
    beam = Loaded(length, list(supports), list(hinges), [], [], [], list(segments), [], [])
    lines = _Lines(beam)
    return lines, Envelope(beam.bays, lines.of, loads)


def lines_of(problem: Beam) -> tuple[moving.LineOf, Envelope]:
    beam = loaded(problem)
    lines, envelope = _envelope(
        beam.length,
        tuple(replace(s, dy=0.0, slope=0.0) for s in beam.supports),
        tuple(beam.hinges),
        tuple(beam.segments),
        moving.moving_loads(problem),
    )
    return lines.of, envelope


def line_of(problem: Beam, subject: Subject) -> Graph:
    return moving.line_of_subject(
        lines_of(problem)[0], loaded(problem).bays, subject.item.x, subject.part
    )


def report_lines(out: Computation, problem: Beam) -> None:
    beam, loads = loaded(problem), moving.moving_loads(problem)
    known, wanted = moving.subjects(beam), dict.fromkeys(line.result for line in problem.influence)
    crowded = len(wanted) * len(beam.cuts) > _MOST_LISTED
    for subject in (known[key] for key in wanted):
        line, family = line_of(problem, subject), f"influence.{subject.key}"
        for cut in beam.cuts:
            name, value = names.of_ordinate(subject, cut), moving.height_at(line, cut.x)
            value *= abs(value) > _TRACE * out.gauge.typical(subject.ordinate)
            working = partial(_ordinate_working, out, subject, cut.x, name, value)
            out.report(
                f"{family}@{cut.id}",
                name,
                value,
                subject.ordinate,
                working,
                "influence",
                family="influence",
                minor=crowded,
            )
        if loads.axles:
            name, train = names.of_train(subject), moving.standing(problem)
            value = train.on(line, loads)
            working = partial(_train_working, out, subject, line, list(train.axles(loads)), value)
            out.report(f"train.{subject.key}", name, value, subject.dimension, working, "influence")


def _ordinate_working(
    out: Computation, subject: Subject, x: float, name: Text, value: float
) -> list[Text]:
    sentence = "{of}, by equilibrium and Clapeyron's equations, for a unit load at $x$ = {x}"
    where = say(sentence, of=names.of_subject(subject), x=out.gauge.quantity(x, LENGTH))
    return [where, equals(name, out.gauge.quantity(value, subject.ordinate))]


def _products(
    out: Computation, dimension: Dimension, line: Graph, axles: list[Pair]
) -> Iterator[Text]:
    for x, weight in axles:
        yield say(
            "{P} · {eta}",
            P=out.bare(weight, FORCE),
            eta=out.bare(moving.height_at(line, x), dimension),
        )


def _train_working(
    out: Computation, subject: Subject, line: Graph, axles: list[Pair], value: float
) -> list[Text]:
    terms = summed(_products(out, subject.ordinate, line, axles))
    return [equals(names.of_train(subject), terms, out.gauge.quantity(value, subject.dimension))]


def report_envelopes(out: Computation, problem: Beam, fields: list[Field]) -> None:
    """After the results for the standing loads, to which the moving ones add."""
    if not (
        choices.shows_envelope(problem) or (out.complete and choices.has_moving_loads(problem))
    ):
        return
    report = _EnvelopeReport(out, problem, fields)
    dead = {value.key: float(value.value) for value in out.values}
    for greatest in (True, False):
        report.peak(greatest)
    for subject in moving.subjects(loaded(problem)).values():
        for greatest in (True, False) if subject.part != "m" else ():
            report.at(subject, dead[subject.key], greatest)


class _EnvelopeReport:
    def __init__(self, out: Computation, problem: Beam, fields: list[Field]) -> None:
        self._out, self._beam, self._fields = out, loaded(problem), fields
        self._envelope = lines_of(problem)[1]

    def _where(self, placing: Placing) -> Text:
        return placings.described(placing, self._envelope.loads, self._beam.length)

    def _shear(self, placing: Placing, x: float, is_peak: bool = False) -> Text:
        fields = self._fields
        sides = self._envelope.shear_with(placing, x, lambda at: field_at(fields, at).shear(x))
        if is_peak and (field := field_at(fields, x)).x0 < x < field.x1:
            sides = moving.shears_at_summit(*sides)
        return placings.shear_in_words(*(self._out.gauge.quantity(V, FORCE) for V in sides))

    def _add(
        self,
        key: str,
        name: Text,
        value: float,
        dimension: Dimension,
        placing: Placing,
        more: Callable[[], list[Text]],
        minor: bool,
    ) -> None:
        def working() -> list[Text]:
            parts = summed(
                self._out.bare(part, dimension) for part in (value - placing.value, placing.value)
            )
            result = equals(
                name, say("standing + moving"), parts, self._out.gauge.quantity(value, dimension)
            )
            return [say("Worst with {where}.", where=self._where(placing)), *more(), result]

        self._out.report(key, name, value, dimension, working, "envelope", minor=minor)

    def peak(self, greatest: bool) -> None:
        dead = Graph([Piece(field.x0, field.x1, *field.cubic()) for field in self._fields])
        value, bay, x = self._envelope.peak(greatest, dead, self._out.gauge.noise(MOMENT))
        placing, which = self._envelope.along("M", bay, x)[greatest], names.EXTREMES[greatest]
        name, quantity = names.of_envelope(which, None), self._out.gauge.quantity
        place = say(
            "{name} is at $x$ = {x}, with {V}",
            name=name,
            x=quantity(x, LENGTH),
            V=self._shear(placing, x, is_peak=True),
        )
        nil = not self._out.gauge.clean(value, MOMENT)
        self._add(f"envelope.M.{which}", name, value, MOMENT, placing, lambda: [place], nil)
        if not nil:
            self._out.notes.append(
                say("{place}. It arises with {where}.", place=place, where=self._where(placing))
            )

    def at(self, subject: Subject, dead: float, greatest: bool) -> None:
        x, which = subject.item.x, names.EXTREMES[greatest]
        placing = self._envelope.of(x, subject.part)[greatest]

        def more() -> list[Text]:
            return [self._shear(placing, x)] if subject.part == "M" else []

        minor = subject.part != "fy" and len(self._beam.cuts) > (2 if subject.part == "V" else 4)
        name = names.of_envelope(which, subject)
        self._add(
            f"envelope.{subject.key}.{which}",
            name,
            dead + placing.value,
            subject.dimension,
            placing,
            more,
            minor,
        )
