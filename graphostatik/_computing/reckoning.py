"""One way to declare a check: each formula is written once, and is both evaluated and typeset.

A formula is a Python expression in the symbols found so far, and always a constant of the source.
"""

from collections.abc import Collection
from functools import partial
from typing import NamedTuple

from graphostatik._computing.computation import OVERLOADED, Computation
from graphostatik._computing.formulas import evaluated, in_symbols, operands_of, written
from graphostatik._language.message import Quantity, Text, equals, joined, say, symbol
from graphostatik._language.units import NUMBER, Dimension
from graphostatik._model.fields import dimensions, inputs_of

_MOST_IN_A_LINE = 6


class Line(NamedTuple):
    key: str
    name: str
    title: Text
    source: str | Text
    """A formula, or words that say where the value is from."""
    is_limit: bool
    construction: str | None


class Reckoning:
    def __init__(self, given: object = None) -> None:
        self.values: dict[str, float] = {}
        self.lines: list[Line] = []
        self._kinds: dict[str, Dimension] = {}
        if given:
            self.learn(given)

    def learn(self, given: object) -> None:
        """The fields that declare an `Input` become known by their symbols."""
        model: type = type(given)
        for field, entry in inputs_of(model).items():
            if (value := getattr(given, field)) is not None:
                self.know(entry.symbol, value, dimensions(model).get(field, NUMBER))

    def know(self, name: str, value: float, kind: Dimension) -> float:
        self.values[name], self._kinds[name] = float(value), kind
        return value

    def find(
        self, key: str, title: Text, equation: str, kind: Dimension, drawn: str | None = None
    ) -> float:
        """By an equation such as "k = d * t * σ". `drawn` names a construction that yields it."""
        name, formula = equation.split(" = ")
        self.lines.append(Line(key, name, title, formula, False, drawn))
        return self.know(name, evaluated(formula, self.values), kind)

    def take(
        self,
        key: str,
        title: Text,
        name: str,
        value: float,
        kind: Dimension,
        source: Text,
        drawn: str | None = None,
    ) -> float:
        """A value from a table, a search or a sum."""
        self.lines.append(Line(key, name, title, source, False, drawn))
        return self.know(name, value, kind)

    def limit(self, key: str, title: Text, formula: str) -> float:
        """What acts over what is allowed."""
        share = self.find(key, title, f"u_{len(self._limits()) + 1} = {formula}", NUMBER)
        self.lines[-1] = self.lines[-1]._replace(is_limit=True)
        return share

    def _limits(self) -> list[Line]:
        return [line for line in self.lines if line.is_limit]

    @property
    def passes(self) -> bool:
        return all(_holds(self.values[line.name]) for line in self._limits())

    def report(self, out: Computation, rule: Text, main: Collection[str] | None = None) -> None:
        """With the working, the verdict and the rule. The plate's table lists limits and `main`."""
        for line in self.lines:
            letter, kind = symbol(line.name), self._kinds[line.name]
            name = joined(" ", (letter, line.title)) if line.is_limit else letter
            working = partial(self._working, line)
            out.report(
                line.key,
                name,
                self.values[line.name],
                kind,
                working,
                line.construction,
                family=line.key,
                minor=not (main is None or line.is_limit or line.key in main),
            )
        out.handed_over["working"] = [self._working(line) for line in self.lines]
        out.handed_over["found"] = self.values
        if failing := [line.title for line in self._limits() if not _holds(self.values[line.name])]:
            out.notes.append(OVERLOADED.filled(checks=joined(", ", failing)))
        out.notes.append(
            say("By {rule}. This is a historical rule, not a present-day design check.", rule=rule)
        )

    def _quantity(self, name: str) -> Quantity:
        return Quantity(self.values[name], self._kinds[name])

    def _working(self, line: Line) -> list[Text]:
        name, result = symbol(line.name), self._quantity(line.name)
        if not isinstance(line.source, str):
            return [joined(": ", (line.title, line.source)), equals(name, result)]
        operands = operands_of(line.source)
        numbers = written(line.source, [self._quantity(operand) for operand in operands])
        sides = (name, result) if operands == (line.source,) else (name, numbers, result)
        verdict = ("≤ 1 ✓" if _holds(result.value) else "> 1 ⚠",) * line.is_limit
        head = joined(": ", (line.title, equals(name, in_symbols(line.source))))
        if len(operands) > _MOST_IN_A_LINE:
            return [head, equals(name, numbers), joined(" ", (equals(name, result), *verdict))]
        return [head, joined(" ", (equals(*sides), *verdict))]


def _holds(share: float) -> bool:
    return share <= 1 + 1e-9
