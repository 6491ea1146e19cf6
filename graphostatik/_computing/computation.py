"""What the computed route reports."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeAlias

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._language.message import Message, Text, joined, say
from graphostatik._language.units import Dimension
from graphostatik._model.gauge import Gauge

Working: TypeAlias = Callable[[], Sequence[Text]]

OVERLOADED = say("⚠ Overloaded: {checks}.")
_MOST_TERMS = 12


class Caution(Struct, frozen=True):
    """What a value leaves out, for the plate of a problem that takes it over."""

    sentence: Message
    """Without quantities, for that problem's units differ. `{result}` is the value's name."""
    beginnings: tuple[str, ...]
    """Of the keys that it concerns."""
    unless: str
    """The key of a value that makes up for it, if that is taken too."""
    kinds: tuple[str, ...] = ()
    """Those of the borrowers that it concerns, if not all."""

    def about(self, name: Text) -> "Caution":
        if "{result}" not in self.sentence.template:
            return self
        return replace(self, sentence=self.sentence.filled(result=name))


class Computed(Struct, frozen=True):
    key: str
    name: Text
    value: float | str
    dimension: Dimension
    working: Working
    """The lines of the calculation with the numbers put in; made only when someone looks."""
    construction: str | None
    """The construction that should yield the same value, if there is one."""
    wording: Text | None = None
    """How a value that is a word is shown."""
    family: str = ""
    """Keeps a value of quite another size from dwarfing those it would be compared with."""
    minor: bool = False
    """Left out of the plate's check table."""
    digits: int = 4
    lent: Text | None = ""
    """What a problem that takes it over should be told; None if it is no use to any."""
    table: Callable[[], tuple[tuple[float, ...], ...]] | None = None
    """Pure numbers that are lent with it, to a field `x_table` beside the field `x`."""
    cautions: tuple[Caution, ...] = ()
    modulus: float = 0.0
    """In pascals, about the E that goes with it, if it is of a section of a known material."""
    upside_down: bool = False
    """It is a moment that hogs where it is positive, so a section takes it reversed."""


class Ledger(Struct, frozen=True):
    """A calculation set out as a table: a named row for each item. NaN leaves a cell empty."""

    title: Text
    columns: Sequence[tuple[Text, Dimension]]
    rows: Sequence[tuple[Text, Sequence[float]]]


class Computation:
    """Collects values as they are found, so that those before a failure are kept."""

    def __init__(self, gauge: Gauge, *, complete: bool = False, lending: bool = False) -> None:
        """Unless `complete`, a topic may skip results whose construction nobody has asked for.

        When `lending`, it may add values that only another problem has a use for.
        """
        self.gauge, self.complete, self.lending = gauge, complete, lending
        self.values: list[Computed] = []
        self.notes: list[Text] = []
        self.ledger: Callable[[], Ledger] | None = None
        self.handed_over: dict[str, Any] = {}
        """To be drawn as they are, where no construction could find them."""
        self._cautions: list[Caution] = []

    def report(
        self,
        key: str,
        name: Text,
        value: float,
        dimension: Dimension,
        working: Working,
        construction: str | None,
        *,
        family: str = "",
        minor: bool = False,
    ) -> None:
        value = self.gauge.clean(value, dimension)
        self.values.append(
            Computed(key, name, value, dimension, working, construction, None, family, minor)
        )

    def caution(
        self, sentence: Message, *beginnings: str, unless: str = "", kinds: tuple[str, ...] = ()
    ) -> None:
        self._cautions.append(Caution(sentence, beginnings, unless, kinds))

    def lendable(self) -> dict[str, Computed]:
        def cautions(value: Computed) -> tuple[Caution, ...]:
            due = (each for each in self._cautions if value.key.startswith(each.beginnings))
            return tuple(each.about(value.name) for each in due)

        return {value.key: replace(value, cautions=cautions(value)) for value in self.values}

    def bare(self, value: float, dimension: Dimension) -> Text:
        """A number as it stands in a formula."""
        return self.gauge.quantity(value, dimension, bare=True)


def summed(terms: Iterable[Text]) -> Text:
    """Terms written as a sum, the middle of a long one left out."""
    listed = list(terms) or [0]
    if len(listed) > _MOST_TERMS:
        omitted = say("… {count} more …", count=len(listed) - _MOST_TERMS + 1)
        listed[_MOST_TERMS - 2 : -1] = [omitted]
    return joined(" + ", listed)
