"""Inputs that one problem takes from the results of another."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from msgspec.structs import replace

from graphostatik._computing.computation import Computed
from graphostatik._language.message import Symbol, Text, joined, say, symbol
from graphostatik._language.units import Dimension, convert
from graphostatik._model.faults import Unsolvable
from graphostatik._model.fields import dimensions, inputs_of
from graphostatik._model.items import all_items, item_lists, name_of, with_item
from graphostatik._model.problem import REVERSED, Item, Problem, Source, kind_of
from graphostatik._solving import cautions
from graphostatik._solving.cautions import Lookup
from graphostatik._topics.registry import title_of

_SUFFIX = "_from"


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
        taken_too = cautions.taken_from(source.problem, sources)
        notes += cautions.of_the_value(results, keys, taken_too, kind_of(problem))
        notes += cautions.of_the_fit(item, field, found, factor, problem.units) if found else ()
    notes += () if only_from else cautions.of_the_links(problem, sources, lookup)
    return problem, list(dict.fromkeys(notes))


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
