"""Commands on selected inputs of any kind of problem: delete and reorder."""

from collections.abc import Collection
from typing import Any

from msgspec.structs import fields, replace

from graphostatik._language.message import Text
from graphostatik._model.items import (
    address,
    item_at,
    item_lists,
    name_of,
    with_ids,
    with_problem,
)
from graphostatik._model.problem import Document, Problem
from graphostatik._topics.registry import topic_of


def exists(problem: Problem, place: str) -> bool:
    return bool(item_at(problem, place) if "/" in place else getattr(problem, place, None))


def deleted(problem: Problem, places: Collection[str], *, sweeping: bool = True) -> Problem:
    """Unless `sweeping`, what is merely left idle stays, such as a joint without bars."""
    editor = topic_of(problem).editor
    places = {*places, *(editor.taken_along(problem, places) if sweeping else ())}
    gone = [part for part in editor.parts if part in places]
    changes: dict[str, Any] = {f.name: f.default for f in fields(problem) if f.name in gone}
    for field in item_lists(type(problem)):
        changes[field] = tuple(
            i for i in getattr(problem, field) if address(field, i) not in places
        )
    mended: Problem = editor.mend(replace(problem, **changes))
    return mended


def loads_lost(before: Problem, after: Problem, known: Collection[str]) -> list[Text]:
    """The names of those in a load case that are gone, other than those at these addresses."""
    cased = (load for load in getattr(before, "loads", ()) if getattr(load, "case", None))
    told = {*known, *(address("loads", load) for load in getattr(after, "loads", ()))}
    return [name_of(load) for load in cased if address("loads", load) not in told]


def has_lost_a_case(problem: Problem, before: Problem) -> bool:
    """Some load that belonged to one now belongs to none."""
    cased = {load.id for load in getattr(before, "loads", ()) if getattr(load, "case", None)}
    return any(load.id in cased and not load.case for load in getattr(problem, "loads", ()))


def reordered(problem: Problem, places: Collection[str], step: int) -> tuple[Problem, list[str]]:
    """Move inputs one place earlier (−1) or later (+1) in their lists. With their new addresses."""
    followed: dict[str, str] = {}
    for field in item_lists(type(problem)):
        old = getattr(problem, field)
        items = list(old)[::-step]
        for n in range(1, len(items)):
            if address(field, items[n]) in places and address(field, items[n - 1]) not in places:
                items[n - 1], items[n] = items[n], items[n - 1]
        moved = list(zip(items[::-step], old, strict=True))
        followed |= {address(field, i): address(field, was) for i, was in moved if i.id_is_number}
        listed = tuple(replace(i, id=was.id) if i.id_is_number else i for i, was in moved)
        problem = replace(problem, **{field: listed})
    return problem, [followed.get(place, place) for place in places]


def with_distinct_ids(document: Document) -> Document:
    """A fresh id for each input that repeats one, since edits could not tell the two apart."""
    for problem in document.problems:
        for field in item_lists(type(problem)):
            first: dict[str, int] = {}
            items = [
                item if first.setdefault(item.id, n) == n else replace(item, id="")
                for n, item in enumerate(getattr(problem, field))
            ]
            problem = replace(problem, **{field: with_ids(items)})
        document = with_problem(document, problem)
    return document
