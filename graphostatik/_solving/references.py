"""Inputs that one problem takes from the results of another."""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from msgspec.structs import replace

from graphostatik._computing.computation import Computed
from graphostatik._computing.stating import ENVELOPE, MORE, STANDING
from graphostatik._language.message import Symbol, Text, joined, say, symbol
from graphostatik._language.units import INERTIA, MOMENT, STRESS, Dimension, Units, convert
from graphostatik._model.faults import Unsolvable
from graphostatik._model.fields import dimensions, inputs_of
from graphostatik._model.items import all_items, item_lists, name_of, with_item
from graphostatik._model.problem import Item, Problem, Source, kind_of
from graphostatik._topics.registry import title_of

Lookup = Callable[[str], tuple[Problem, dict[str, Computed]]]
"""Another problem and its computed results, by its id."""

REVERSED = "-"
"""Before the key of a result, it turns its sign."""
_SUFFIX = "_from"
_OPPOSITE = {"min": "max", "max": "min"}
_UPRIGHT = 0.01
"""A force whose horizontal part is less than this share counts as upright."""
_UNLIKE = 4.0
"""The moduli of one material, such as concrete's, differ by less than this factor."""


@cache
def linkable_fields(fields: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(field.removesuffix(_SUFFIX) for field in fields if field.endswith(_SUFFIX))


@cache
def _single_fields(model: type[Problem]) -> list[str]:
    """Those that may hold one input."""
    others = {*item_lists(model), *Problem.__struct_fields__}
    return [name for name in model.__struct_fields__ if name not in others]


def sources_in(problem: Problem) -> Iterator[tuple[str, Any, str, Source]]:
    """With the list and the input that borrow; no list, and the problem, for its own fields."""
    singles = [(name, getattr(problem, name)) for name in _single_fields(type(problem))]
    inputs = (*all_items(problem), *[s for s in singles if isinstance(s[1], Item)])
    for list_name, item in (*inputs, ("", problem)):
        for field in linkable_fields(item.__struct_fields__):
            if source := getattr(item, field + _SUFFIX):
                yield list_name, item, field, source


def with_source(item: Item, field: str, source: Source | None) -> Item:
    return replace(item, **{field + _SUFFIX: source})


def result_keys(item: Item | Problem, field: str, result: str) -> tuple[str, ...]:
    """A vector is taken from the pair `result.fx`, `result.fy`."""
    is_vector = isinstance(getattr(item, field), tuple) and dimensions(type(item))[field].force
    return (f"{result}.fx", f"{result}.fy") if is_vector else (result,)


def bind(problem: Problem, lookup: Lookup, only_from: str = "") -> tuple[Problem, list[Text]]:
    """The problem with every borrowed value filled in, and a note on where each came from."""
    notes: list[Text] = []
    filled: dict[tuple[str, str], Item] = {}
    links = [link for link in sources_in(problem) if only_from in ("", link[3].problem)]
    sources = [source for *_, source in links]
    for list_name, item, field, source in links:
        other, results = lookup(source.problem)
        dimension = dimensions(item.__class__)[field]
        result = source.result.removeprefix(REVERSED)
        factor = convert(
            1 if result == source.result else -1, dimension, other.units, problem.units
        )
        keys = result_keys(item, field, result)
        values = [factor * _value(results, key, dimension, other) for key in keys]
        value: Any = tuple(values) if len(values) > 1 else values[0]
        found, taken = results.get(result), {field: value}
        if hasattr(item, f"{field}_table"):
            taken[f"{field}_table"] = found.table() if found and found.table else ()
        filled[list_name, item.id] = replace(filled.get((list_name, item.id), item), **taken)
        borrower: Any = filled[list_name, item.id]
        problem = with_item(problem, list_name, borrower) if list_name else borrower
        name = found.name if found else joined(", ", (results[key].name for key in keys))
        sentence = "{name} takes the computed “{result}” of “{problem}”."
        notes.append(
            say(
                sentence,
                name=_borrower(item, list_name, field),
                result=name if factor > 0 else say("{result}, reversed", result=name),
                problem=title_of(other),
            )
        )
        notes += [found.lent] if found and found.lent else []
        taken_too = _taken_from(source.problem, sources)
        notes += _cautions(results, keys, taken_too, kind_of(problem))
        if found and field in getattr(item, "together", ()) and _is_turned(found, factor):
            notes.append(say("⚠ The section is upside down: choose the cut anew."))
        if found and field == "I" and _is_of_another_material(item, found, problem.units):
            notes.append(say("⚠ The typed $E$ is far from that of the section's material."))
    if _is_at_odds(sources):
        notes.append(say("⚠ Of a support's force and moment, only one is reversed."))
    if not only_from and _buckles_sooner(problem, lookup):
        notes.append(say("⚠ The section is weaker about another axis, which is not checked."))
    return problem, list(dict.fromkeys(notes))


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


def _taken_from(lender: str, sources: list[Source]) -> set[str]:
    return {each.result.removeprefix(REVERSED) for each in sources if each.problem == lender}


def _cautions(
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


def _borrower(item: Item, list_name: str, field: str) -> Text:
    """A load goes by its name; a quantity such as I by its own, and its owner's if that has one."""
    quantity = Symbol(field[0], field[1:].lstrip("_")) if field[0].isupper() else symbol(field)
    if entry := inputs_of(item.__class__).get(field):
        quantity = symbol(entry.symbol)
    if not (list_name and item.id):
        return quantity
    if not field[0].isupper():
        return name_of(item)
    return (
        say("{quantity} of {name}", quantity=quantity, name=name_of(item))
        if item.name
        else quantity
    )


def _value(results: dict[str, Computed], key: str, dimension: Dimension, other: Problem) -> float:
    found = results.get(key)
    if found is None or found.dimension != dimension or isinstance(found.value, str):
        sentence = "“{problem}” has no result “{result}” that could be taken over."
        raise Unsolvable("invalid", say(sentence, problem=title_of(other), result=key))
    return found.value
