"""What a problem is told about the values that it takes from another."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from graphostatik._computing.computation import Computed
from graphostatik._computing.stating import ENVELOPE, MORE, STANDING
from graphostatik._language.message import Text, say
from graphostatik._language.units import INERTIA, MOMENT, STRESS, Units, convert
from graphostatik._model.problem import REVERSED, Item, Problem, Source

Lookup = Callable[[str], tuple[Problem, dict[str, Computed]]]
"""Another problem and its computed results, by its id."""

_OPPOSITE = {"min": "max", "max": "min"}
_UPRIGHT = 0.01
"""A force whose horizontal part is less than this share counts as upright."""
_UNLIKE = 4.0
"""The moduli of one material, such as concrete's, differ by less than this factor."""


def of_the_links(problem: Problem, sources: list[Source], lookup: Lookup) -> Iterator[Text]:
    if _is_at_odds(sources):
        yield say("⚠ Of a support's force and moment, only one is reversed.")
    if _buckles_sooner(problem, lookup):
        yield say("⚠ The section is weaker about another axis, which is not checked.")


def of_the_fit(
    item: Item, field: str, found: Computed, factor: float, units: Units
) -> Iterator[Text]:
    """Where a value does not go with the rest of the input that takes it."""
    if field in getattr(item, "together", ()) and _is_turned(found, factor):
        yield say("⚠ The section is upside down: choose the cut anew.")
    if field == "I" and _is_of_another_material(item, found, units):
        yield say("⚠ The typed $E$ is far from that of the section's material.")


def _buckles_sooner(column: Any, lookup: Lookup) -> bool:
    if not ((weakest := getattr(column, "_weakest", None)) and column.I_from):
        return False
    section, results = lookup(column.I_from.problem)
    least = float(results["I2"].value) if "I2" in results else math.inf
    return bool(convert(least, INERTIA, section.units, column.units) < 0.98 * weakest)


def _is_of_another_material(item: Item, found: Computed, units: Units) -> bool:
    E = convert(getattr(item, "E", None) or 0.0, STRESS, units, Units("m", "N"))
    return min(E, found.modulus) > 0 and not 1 / _UNLIKE < E / found.modulus < _UNLIKE


def plain_key(key: str) -> str:
    """For an extreme of an envelope, that of the value whose extreme it is."""
    return key.removeprefix(ENVELOPE).rpartition(".")[0] if key.startswith(ENVELOPE) else key


def _is_turned(found: Computed, factor: float) -> bool:
    """A cut's moment must be reversed just if its member lies upside down."""
    is_at_a_cut = plain_key(found.key).startswith("cut.") and found.dimension == MOMENT
    return is_at_a_cut and found.upside_down == (factor > 0)


def taken_from(lender: str, sources: list[Source]) -> set[str]:
    return {each.result.removeprefix(REVERSED) for each in sources if each.problem == lender}


def of_the_value(
    results: dict[str, Computed], keys: tuple[str, ...], taken: set[str], kind: str
) -> Iterator[Text]:
    """`taken` is all that the borrower has of this lender. An extreme stands in for its value."""
    key, known = keys[0], taken | set(map(plain_key, taken))
    due = (c for each in keys for c in results[each].cautions if not c.kinds or kind in c.kinds)
    yield from (caution.sentence for caution in due if caution.unless not in known)
    if key.startswith(ENVELOPE) and any(each.startswith(STANDING) for each in taken):
        yield say("The envelope's value may belong to other loads than the rest.")
    if key.startswith((ENVELOPE, "M.")):
        yield from _of_the_other_extreme(results, key, taken, kind)
    if (plain := plain_key(key)).endswith(".fy") and (level := plain[:-1] + "x") not in known:
        forms = (level, *(f"{ENVELOPE}{level}.{word}" for word in _OPPOSITE if key != plain))
        greatest = max((abs(float(results[f].value)) for f in forms if f in results), default=0.0)
        if greatest > _UPRIGHT * abs(float(results[key].value)):
            yield say("⚠ The force is taken over without its horizontal part.")


def _of_the_other_extreme(
    results: dict[str, Computed], key: str, taken: set[str], kind: str
) -> Iterator[Text]:
    stem, _, word = key.rpartition(".")
    found = results.get(f"{stem}.{_OPPOSITE.get(word)}")
    if found is None or found.key in taken:
        return
    own, other = float(results[key].value), float(found.value)
    minds_sign = stem.endswith(("N", "fy")) or (found.dimension == MOMENT and kind == "section")
    if abs(other) > 1.005 * abs(own):
        yield say("⚠ The other extreme is the greater in size: {other}.", other=found.name)
    elif minds_sign and own * other < -(MORE - 1) * own**2:
        yield say("⚠ {other} has the opposite sign, and is not checked.", other=found.name)


def _is_at_odds(sources: list[Source]) -> bool:
    """Of one support's force and moment, only one is reversed."""
    taken = {(source.problem, source.result) for source in sources}
    return any(
        (lender, _turned(result) + ".m") in taken
        for lender, result in taken
        if "reaction." in result
    )


def _turned(result: str) -> str:
    return result[1:] if result.startswith(REVERSED) else REVERSED + result
