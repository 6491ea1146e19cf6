"""The beam's calculations, written out with the numbers put in."""

from collections.abc import Iterator, Mapping

from graphostatik._computing.computation import Computation, summed
from graphostatik._language.message import Symbol, Text, equals, say
from graphostatik._language.units import DEFLECTION, FORCE, LENGTH, MOMENT, NUMBER, SLOPE, Dimension
from graphostatik._topics.beam import names
from graphostatik._topics.beam.compute.clapeyron import Clapeyron, simple_spans
from graphostatik._topics.beam.compute.deflection import ElasticLine
from graphostatik._topics.beam.compute.reactions import (
    Reaction,
    load_terms,
    restraints,
    rigid_motions,
)
from graphostatik._topics.beam.loaded import Loaded

_MOST_EQUATIONS = 12


class Working:
    def __init__(self, out: Computation, beam: Loaded, reactions: Mapping[str, Reaction]) -> None:
        self._out, self._beam, self._reactions = out, beam, reactions

    def _result(self, name: Text, value: float, dimension: Dimension) -> Text:
        return equals(name, self._out.gauge.quantity(value, dimension))

    def equilibrium(self, name: Text, value: float, dimension: Dimension) -> list[Text]:
        beam, bare = self._beam, self._out.bare
        titles = [say("Σ$F_y$"), say("Σ$M$ about the left end")]
        hinges = (self._out.gauge.quantity(x, LENGTH) for x in beam.hinges)
        titles += [say("Σ$M$ right of the hinge at {x}", x=x) for x in hinges]
        lines: list[Text] = []
        for row, (title, rest) in enumerate(zip(titles, load_terms(beam), strict=True)):
            terms = [*self._unknowns(row), bare(rest, MOMENT if row else FORCE)]
            lines.append(say("{title}: {terms} = 0", title=title, terms=summed(terms)))
        more = self._three_moments() if beam.redundancy else ()
        return [*lines, *more, self._result(name, value, dimension)]

    def _three_moments(self) -> Iterator[Text]:
        """Each divided by its greatest coefficient. `X` is what a support adds to a simple span."""
        equations = Clapeyron(self._beam)
        gaps = equations.gaps(simple_spans(self._beam)[1], moved=True)
        kinks = {kink for span in equations.spans for _, kink in span.hinges}
        yield say(
            "Clapeyron's equations, for the moments $X$ over the supports and kinks $θ$ at hinges:"
        )
        for number, row in sorted(equations.rows.items())[:_MOST_EQUATIONS]:
            size = max(map(abs, row.values()))
            terms = (
                say(
                    "{factor} · {name}",
                    factor=self._out.bare(entry / size, NUMBER),
                    name=Symbol("Xθ"[n in kinks], str(n + 1)),
                )
                for n, entry in sorted(row.items())
            )
            yield equals(summed(terms), self._out.gauge.quantity(gaps[number] / size, MOMENT))

    def _unknowns(self, row: int) -> Iterator[Text]:
        for support, turning in restraints(self._beam):
            name = names.of_reaction("m" if turning else "fy", support)
            if factor := rigid_motions(self._beam, support.x, turning)[row]:
                lever = self._out.bare(factor * self._beam.length, LENGTH)
                yield (
                    name if turning or not row else say("{lever} · {name}", lever=lever, name=name)
                )

    def axial(self, name: Text, value: float, _dimension: Dimension) -> list[Text]:
        pushes = summed(self._out.bare(load.f[0], FORCE) for load in self._beam.points if load.f[0])
        rule = say(
            "Of Σ$F_x$ = {pushes}, a roller holds nothing, and the nearest pins or clamps share "
            "each push like a lever.",
            pushes=pushes,
        )
        return [rule, self._result(name, value, FORCE)]

    def _left_of(self, x: float, inclusive: bool) -> Iterator[tuple[float, float, float, float]]:
        """Place, fx, fy and couple of all that acts there; a line load as two triangles."""
        beam = self._beam
        at = [(s.x, *self._reactions[s.id]) for s in beam.supports]
        at += [(load.x, *load.f, 0.0) for load in beam.points]
        at += [(load.x, 0.0, 0.0, load.m) for load in beam.couples]
        yield from (entry for entry in at if entry[0] < x or (inclusive and entry[0] == x))
        for line in beam.lines:
            if (width := min(line.end, x) - line.start) > 0:
                first = line.q[0]
                rise = (line.q[1] - first) * width / (line.end - line.start)
                yield line.start + width / 2, 0.0, first * width, 0.0
                yield line.start + 2 * width / 3, 0.0, rise * width / 2, 0.0

    def internal(
        self,
        quantity: str,
        x: float,
        inclusive: bool,
        name: Text,
        value: float,
        dimension: Dimension,
    ) -> list[Text]:
        bare, left = self._out.bare, sorted(self._left_of(x, inclusive))
        if quantity == "M":
            formula = say("Σ$F_y$ · $a$ − Σ$M$")
            terms: list[Text] = [
                say("{force} · {arm}", force=bare(fy, FORCE), arm=bare(x - at, LENGTH))
                for at, _, fy, _ in left
                if fy
            ]
            terms += [bare(-m, MOMENT) for *_, m in left if m]
        else:
            formula = say("Σ$F_y$") if quantity == "V" else say("−Σ$F_x$")
            forces = (fy if quantity == "V" else -fx for _, fx, fy, _ in left)
            terms = [bare(force, FORCE) for force in forces if force]
        sentence = say("{name} = {formula}, left of $x$ = {x}")
        if left != sorted(self._left_of(x, False)):
            sentence = say("{name} = {formula}, up to and including $x$ = {x}")
        where = sentence.filled(name=name, formula=formula, x=self._out.gauge.quantity(x, LENGTH))
        return [where, equals("", summed(terms), self._out.gauge.quantity(value, dimension))]

    def elastic(
        self, line: ElasticLine, x: float, name: Text, value: float, dimension: Dimension
    ) -> list[Text]:
        index, quantity = int(dimension == SLOPE), self._out.gauge.quantity
        formula = say("∫∫ $M$/$E$$I$") if dimension == DEFLECTION else say("∫ $M$/$E$$I$")
        sentence = (
            "{name} = {formula} from the first support to $x$ = {x}, "
            "plus the unbent motion that fits the supports"
        )
        parts = (
            quantity(shape[index], dimension) for shape in (line.bending_at(x), line.rigid_at(x))
        )
        return [
            say(sentence, name=name, formula=formula, x=quantity(x, LENGTH)),
            equals("", summed(parts), quantity(value, dimension)),
        ]
