"""Finding and changing the inputs of any problem. An input is addressed as `list/id`."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import cache
from itertools import count
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from msgspec.structs import replace

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Symbol, say, symbol
from graphostatik._model.problem import MOST_ITEMS, Document, Item, Problem

P = TypeVar("P", bound=Problem)
Identified = TypeVar("Identified", bound=Item | Problem)


@cache
def item_lists(model: type) -> dict[str, Any]:
    """The fields of a kind of problem that list inputs, each with the type of its entries."""
    lists = {}
    for field, hint in get_type_hints(model).items():
        entry = get_args(hint)[0] if get_origin(hint) is tuple else None
        kinds = get_args(entry) or (entry,)
        if all(isinstance(kind, type) and issubclass(kind, Item) for kind in kinds):
            lists[field] = entry
    return lists


def address(field: str, item: Item) -> str:
    return f"{field}/{item.id}"


def all_items(problem: Problem) -> Iterator[tuple[str, Item]]:
    for field in item_lists(type(problem)):
        for item in getattr(problem, field):
            yield field, item


def item_at(problem: Problem, place: str) -> Any:
    field, _, identifier = place.partition("/")
    if isinstance(single := getattr(problem, place, None), Item):
        return single
    listed = getattr(problem, field) if field in item_lists(type(problem)) else ()
    return next((item for item in listed if item.id == identifier), None)


def name_of(item: Item) -> Symbol:
    return symbol(item.name or item.id)


def with_item(problem: P, field: str, item: Item) -> P:
    """The problem with this input in place of the one of the same id, or else added."""
    if field not in item_lists(type(problem)):
        return replace(problem, **{field: item})
    items = getattr(problem, field)
    for index, old in enumerate(items):
        if old.id == item.id:
            return replace(problem, **{field: (*items[:index], item, *items[index + 1 :])})
    if len(items) >= MOST_ITEMS:
        raise GraphostatikError(say("A list holds at most {most} entries.", most=MOST_ITEMS))
    return replace(problem, **{field: (*items, item)})


def free_id(stem: str, taken: Collection[str]) -> str:
    return next(name for number in count(1) if (name := f"{stem}{number}") not in taken)


def names_in(problem: Problem) -> set[str]:
    return {name for _, item in all_items(problem) for name in (item.id, item.name)}


def free_letter(problem: Problem, letters: str) -> str:
    """The first of some letters that names nothing yet, or else the first with a number."""
    taken = names_in(problem)
    return next((letter for letter in letters if letter not in taken), free_id(letters[0], taken))


def repeated(ids: Iterable[str]) -> str | None:
    seen: set[str] = set()
    for name in ids:
        if name in seen:
            return name
        seen.add(name)
    return None


def with_ids(entries: Iterable[Identified]) -> tuple[Identified, ...]:
    """The entries, each given an id if it has none."""
    listed = list(entries)
    taken, counters = (
        {entry.id for entry in listed},
        defaultdict[str, Iterator[int]](lambda: count(1)),
    )
    for index, entry in enumerate(listed):
        if not entry.id:
            names = (f"{entry.stem}{number}" for number in counters[entry.stem])
            listed[index] = replace(entry, id=next(name for name in names if name not in taken))
    return tuple(listed)


def problem_in(document: Document, identifier: str) -> Problem | None:
    return next((problem for problem in document.problems if problem.id == identifier), None)


def with_problem(document: Document, problem: Problem) -> Document:
    """The document with this problem in place of the one of the same id, or else added."""
    if problem_in(document, problem.id) is None:
        return replace(document, problems=(*document.problems, problem))
    problems = tuple(problem if old.id == problem.id else old for old in document.problems)
    return replace(document, problems=problems)
