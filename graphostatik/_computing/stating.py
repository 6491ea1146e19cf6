"""Stating what no figure shows: the stiffness behind deflections, load cases and sizes."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from graphostatik._computing.computation import Computation
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined, say
from graphostatik._language.numbers import format_number
from graphostatik._language.units import AREA, FORCE, INERTIA, MOMENT, STRESS, Dimension
from graphostatik._model.fields import Pair
from graphostatik._model.items import name_of
from graphostatik._model.problem import Item

STANDING = ("reaction.", "cut.", "bar.", "ritter.", "chord.", "node.", "M.", "V.", "dy.")
"""How the keys begin of the results under the loads that are shown."""
ENVELOPE = "envelope."
MORE = 1.05
"""A value is worth a borrower's notice from this many times that which it takes."""
_TRACE = 1e-5
_KINDS = {"E": STRESS, "I": INERTIA, "A": AREA}
_MOST_NAMED, MOST_LOADS_NOTED = 4, 24


def between(first: float, last: float, kind: Dimension) -> Text:
    return joined(" … ", [Quantity(value, kind) for value in dict.fromkeys((first, last))])


def ranging(values: Iterable[float], kind: Dimension) -> Text:
    ordered = sorted(values)
    return between(ordered[0], ordered[-1], kind)


def stiffness_of(members: Sequence[Item], letters: str) -> Text:
    """A sentence with the range of each of their E, I or A that is given."""
    parts = list[Text]()
    for letter in letters:
        if owners := [member for member in members if getattr(member, letter)]:
            values = ranging((getattr(member, letter) for member in owners), _KINDS[letter])
            part = equals(Symbol(letter), values)
            parts.append(part if len(owners) == len(members) else _only_in(owners, part))
    return joined("", (joined(", ", parts), "."))


def _only_in(owners: Sequence[Item], value: Text) -> Text:
    if len(owners) > _MOST_NAMED:
        return say("{value} in {count} members only", value=value, count=len(owners))
    return say("{value} in {names} only", value=value, names=joined(", ", map(name_of, owners)))


def unlabelled_sizes(loads: Sequence[Any], most_labelled: int) -> Iterator[Text]:
    """Of many loads, a figure gives only the names."""
    if len(loads) > most_labelled:
        sizes = (Quantity(abs(complex(*load.f)), FORCE) for load in loads)
        yield joined(", ", map(equals, map(name_of, loads), sizes))


def note_sizes(out: Computation, loads: Sequence[Any], most_labelled: int) -> None:
    """A plate has less room for them than a worksheet."""
    if len(loads) <= MOST_LOADS_NOTED:
        out.notes += (joined("", (text, ".")) for text in unlabelled_sizes(loads, most_labelled))


def factored(cases: Iterable[tuple[float, Text]]) -> list[Text]:
    return [joined(" · ", (format_number(factor), name)) for factor, name in cases]


def note_cases(
    out: Computation,
    cases: Iterable[tuple[float, Text]],
    *,
    others: bool,
    keys: Sequence[str] = STANDING,
) -> None:
    """Each by its factor and name. `others` are loads of no case, which act too."""
    terms = factored(cases)
    if terms:
        listed = joined(" + ", terms + [say("those of no case")] * others)
        out.notes.append(say("Loads shown: {cases}.", cases=listed))
        out.caution(say("Taken over under the loads {cases}.", cases=listed), *keys)


def caution_of_clamp(out: Computation, support: str, moment: float, prefix: str = "") -> None:
    if out.gauge.clean(moment, MOMENT):
        sentence = say("⚠ The force is taken over without its clamp's moment.")
        out.caution(sentence, f"{prefix}reaction.{support}.f", unless=f"reaction.{support}.m")


def least_and_greatest(always: float, cases: Sequence[float]) -> Pair:
    """A case acts only where it makes matters worse."""
    return always + sum(min(v, 0.0) for v in cases), always + sum(max(v, 0.0) for v in cases)


def caution_of_cases(
    out: Computation, key: str, shown: float, extremes: Pair, kind: Dimension
) -> None:
    """A value of the other sign is worse too, however small."""
    excess = max(extremes[1] - max(shown, 0.0), min(shown, 0.0) - extremes[0])
    if excess > (MORE - 1) * abs(shown) + _TRACE * out.gauge.typical(kind):
        out.caution(say("⚠ Other load cases are worse for {result}."), key)


def caution_of_jump(out: Computation, key: str, lent: float, other: float, kind: Dimension) -> None:
    """A cut at a load or a support lends the value on one of its sides."""
    if abs(other) > MORE * abs(lent) + _TRACE * out.gauge.typical(kind):
        out.caution(say("⚠ On the cut's other side, the value taken over is greater."), key)


def caution_of_bending(out: Computation, cut: str, moment: float, prefix: str = "") -> None:
    if out.gauge.clean(moment, MOMENT):
        sentence = say("⚠ The normal force is taken over without the moment at its cut.")
        out.caution(sentence, f"{prefix}cut.{cut}.N", unless=f"cut.{cut}.M")
