"""Stating the stiffness behind deflections, which no figure shows."""

from collections.abc import Iterable

from graphostatik._language.message import Quantity, Symbol, Text, equals, joined
from graphostatik._language.units import AREA, INERTIA, STRESS, Dimension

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
