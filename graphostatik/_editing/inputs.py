"""Commands on selected inputs of any kind of problem: delete, reorder, copy, paste, link."""

from collections.abc import Collection, Iterable
from typing import Any

from msgspec.structs import replace

from graphostatik._document.reading import parse_document
from graphostatik._document.writing import document_text
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import LENGTH, convert
from graphostatik._model.fields import converted
from graphostatik._model.items import (
    address,
    all_items,
    free_id,
    item_at,
    item_lists,
    names_in,
    with_ids,
    with_item,
    with_problem,
)
from graphostatik._model.problem import MOST_ITEMS, Document, Item, Problem, kind_of
from graphostatik._topics.registry import KINDS, topic_of


def exists(problem: Problem, place: str) -> bool:
    return (item_at(problem, place) if "/" in place else getattr(problem, place, None)) is not None


def deleted(problem: Problem, places: Collection[str]) -> Problem:
    changes: dict[str, Any] = {
        part: None for part in topic_of(problem).editor.parts if part in places
    }
    for field in item_lists(type(problem)):
        changes[field] = tuple(
            i for i in getattr(problem, field) if address(field, i) not in places
        )
    mended: Problem = topic_of(problem).editor.mend(replace(problem, **changes))
    return mended


def reordered(problem: Problem, places: Collection[str], step: int) -> Problem:
    """Move inputs one place earlier (−1) or later (+1) in their lists."""
    for field in item_lists(type(problem)):
        items = list(getattr(problem, field))[::-step]
        for n in range(1, len(items)):
            if address(field, items[n]) in places and address(field, items[n - 1]) not in places:
                items[n - 1], items[n] = items[n], items[n - 1]
        problem = replace(problem, **{field: tuple(items[::-step])})
    return problem


def copied(problem: Problem, places: Collection[str]) -> str:
    """Some inputs as the text of a document of their own, which any editor can hold."""
    lists = {
        field: tuple(item for item in getattr(problem, field) if address(field, item) in places)
        for field in item_lists(type(problem))
    }
    lists |= {
        part: getattr(problem, part) for part in topic_of(problem).editor.parts if part in places
    }
    lists |= _what_they_need(problem, lists)
    bare = replace(
        topic_of(problem).blank(problem.units), id=problem.id, units=problem.units, **lists
    )
    return document_text(Document((bare,)))


def _cases_named(items: Iterable[Item]) -> set[str | None]:
    return {getattr(item, "case", None) for item in items}


def _what_they_need(problem: Any, lists: dict[str, Any]) -> dict[str, Any]:
    """The cases of copied loads, and the length that copies stand on."""
    needed = {name: getattr(problem, name) for name in topic_of(problem).editor.extent}
    if "cases" in lists:
        ids = _cases_named(lists["loads"]) | {case.id for case in lists["cases"]}
        needed["cases"] = tuple(case for case in problem.cases if case.id in ids)
    return needed


def _prepared_for(problem: Any, source: Any) -> tuple[Problem, list[tuple[str, Item]]]:
    """With what the copies need and it lacks; and the copies themselves."""
    for name in (name for name in topic_of(problem).editor.extent if not getattr(problem, name)):
        size = convert(getattr(source, name), LENGTH, source.units, problem.units)
        problem = replace(problem, **{name: size})
    named, copies = _cases_named(item for _, item in all_items(source)), []
    for field, item in all_items(source):
        if field != "cases" or item.id not in named:
            copies.append((field, item))
        elif not exists(problem, address(field, item)):
            problem = with_item(problem, field, item)
    return problem, copies


def pasted(problem: Problem, text: str) -> tuple[Problem, list[str]]:
    """The problem with the copied inputs added, in its own units, and their addresses.

    A table's rows come without addresses: they are no copies to move aside, and stay as given.
    """
    if not text.lstrip().startswith("{") and (filled := _with_table(problem, text)):
        return filled, []
    try:
        sources = [p for p in parse_document(text, "").problems if type(p) is type(problem)]
    except GraphostatikError:
        sources = []
    problem, entries = _prepared_for(problem, sources[0]) if sources else (problem, [])
    places = [
        part for part in topic_of(problem).editor.parts if sources and getattr(sources[0], part)
    ]
    if not (entries or places):
        raise GraphostatikError(say("The clipboard holds nothing that fits this problem."))
    parts = {p: converted(getattr(sources[0], p), sources[0].units, problem.units) for p in places}
    problem, taken = replace(problem, **parts), names_in(problem)
    for field, item in entries:
        item = converted(item, sources[0].units, problem.units)
        if item.id in taken:
            item = replace(item, id=free_id(item.id.rstrip("0123456789") or "n", taken))
        if item.name in taken and item.name and item.name_is_free:
            item = replace(item, name=free_id(item.name.rstrip("0123456789₀₁₂₃₄₅₆₇₈₉"), taken))
        taken |= {item.id, item.name}
        problem = with_item(problem, field, item)
        places.append(address(field, item))
    return topic_of(problem).editor.mend(problem), places


def _with_table(problem: Problem, text: str) -> Problem | None:
    from graphostatik._document.importing.table import pasted_problem  # loads its topics' models

    table = pasted_problem(text, problem.display or problem.units)
    if table is None:
        return None
    if type(table) is not type(problem):
        sentence = say(
            "The pasted table fits a problem of the kind “{kind}”.", kind=KINDS[kind_of(table)]
        )
        raise GraphostatikError(sentence)
    for field in item_lists(type(problem)):
        added = (converted(i, table.units, problem.units) for i in getattr(table, field))
        items = with_ids([*getattr(problem, field), *(replace(item, id="") for item in added)])
        if len(items) > MOST_ITEMS:
            raise GraphostatikError(say("A list holds at most {most} entries.", most=MOST_ITEMS))
        problem = replace(problem, **{field: items})
    notes = tuple(dict.fromkeys(problem.notes + table.notes))
    mended: Problem = topic_of(problem).editor.mend(replace(problem, notes=notes))
    return mended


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
