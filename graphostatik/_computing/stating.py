"""Stating what no figure shows: the stiffness behind deflections, and the load cases."""

from collections.abc import Iterable

from graphostatik._computing.computation import Computation
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined, say
from graphostatik._language.numbers import format_number
from graphostatik._language.units import AREA, INERTIA, MOMENT, STRESS, Dimension

STANDING = ("reaction.", "cut.", "bar.", "node.", "M.", "V.", "dy.")
"""How the keys begin of the results under the loads that are shown."""
_KINDS = {"E": STRESS, "I": INERTIA, "A": AREA}


def between(first: float, last: float, kind: Dimension) -> Text:
    return joined(" … ", [Quantity(value, kind) for value in dict.fromkeys((first, last))])


def ranging(values: Iterable[float], kind: Dimension) -> Text:
    ordered = sorted(values)
    return between(ordered[0], ordered[-1], kind)


def stiffness_of(members: Iterable[object], letters: str) -> Text:
    """A sentence with the range of each of their E, I or A that is given."""
    listed, parts = list(members), list[Text]()
    for letter in letters:
        if given := [value for member in listed if (value := getattr(member, letter))]:
            parts.append(equals(Symbol(letter), ranging(given, _KINDS[letter])))
    return joined("", (joined(", ", parts), "."))


def note_cases(out: Computation, cases: Iterable[tuple[float, Text]], *, others: bool) -> None:
    """Each by its factor and name. `others` are loads of no case, which act too."""
    terms: list[Text] = [joined(" · ", (format_number(factor), name)) for factor, name in cases]
    if terms:
        listed = joined(" + ", terms + [say("those of no case")] * others)
        out.notes.append(say("Loads shown: {cases}.", cases=listed))
        out.caution(say("Taken over under the loads {cases}.", cases=listed), *STANDING)


def caution_of_clamp(out: Computation, support: str, moment: float) -> None:
    if out.gauge.clean(moment, MOMENT):
        sentence = say("⚠ The force is taken over without its clamp's moment.")
        out.caution(sentence, f"reaction.{support}.f", unless=f"reaction.{support}.m")
