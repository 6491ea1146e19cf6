"""Making and dropping links, by which an input takes another problem's result."""

import math
import re
from collections.abc import Collection, Iterator
from itertools import product
from typing import Any

from graphostatik._language.message import Text, joined, say
from graphostatik._language.units import convert
from graphostatik._model.fields import dimensions
from graphostatik._model.items import (
    address,
    all_items,
    item_at,
    item_lists,
    problem_in,
    with_item,
    with_problem,
)
from graphostatik._model.problem import REVERSED, Document, Item, Problem, Source
from graphostatik._solving.cautions import plain_key
from graphostatik._solving.references import (
    linkable_fields,
    result_keys,
    sources_in,
    with_source,
)
from graphostatik._solving.solution import computed_results, with_borrowed
from graphostatik._topics.registry import title_of, topic_of

_KINDRED = {"A": r"\bA$|^ideal_area", "W": r"\bW|^rolled\.needed", "Wpl": r"^Wpl\."}
"""The keys that these fields are offered: a kern's area or a first moment has but their unit."""
_HOLDING = "reaction.", "through.start", "through.end", "balance."


def offers(
    document: Document, problem: Problem, item: Item | Problem
) -> Iterator[tuple[str, Source, Text]]:
    """The results of other problems that a field of this input could take: field, source, title."""
    others = [other for other in document.problems if other.id != problem.id]
    for field, other in product(linkable_fields(item.__struct_fields__), others):
        for result, name in _results(document, other, item, field):
            title = say("{problem}: {result}", problem=title_of(other), result=name)
            yield field, Source(other.id, result), title


def _results(
    document: Document, lender: Problem, item: Item | Problem, field: str
) -> Iterator[tuple[str, Text]]:
    results, dimension = computed_results(document, lender.id), dimensions(type(item))[field]
    usable = {
        key: result.name
        for key, result in results.items()
        if result.dimension == dimension and result.lent is not None and _suits(field, key)
    }
    stems = (stem for key in usable for stem in (key.removesuffix(".fx"), key))
    for stem in dict.fromkeys(stems):
        if usable.keys() >= set(keys := result_keys(item, field, stem)):
            name = usable.get(stem) or joined(", ", map(usable.__getitem__, keys))
            # What bears a support is pushed the other way.
            if plain_key(stem).startswith(_HOLDING) or results[keys[0]].upside_down:
                yield REVERSED + stem, say("{result}, reversed", result=name)
            yield stem, name


def _suits(field: str, key: str) -> bool:
    return field not in _KINDRED or bool(re.search(_KINDRED[field], key))


def without_links(document: Document, problem: Problem, lender: str) -> Problem:
    """What it took from a problem that is about to go stays, as if typed."""
    problem = with_borrowed(document, problem, lender) or problem
    while link := next((e for e in sources_in(problem) if e[3].problem == lender), None):
        problem = _freed(problem, *link[:3])
    return problem


def is_left_wanting(document: Document, problem: Problem, lender: str) -> bool:
    """What it takes from the lender is not known, and so cannot be kept."""
    return with_borrowed(document, problem, lender) is None


def with_links_following(document: Document, before: Problem, after: Problem) -> Document:
    """A link stays with its result if an edit of the lender gives that another key."""
    moved = topic_of(after).editor.results_moved(before, after)
    for problem in document.problems if moved else ():
        for list_name, item, field, source in list(sources_in(problem)):
            key = plain_key(source.result.removeprefix(REVERSED))
            old = next((stem for stem in moved if stem in (key, key.rpartition(".")[0])), None)
            if old and source.problem == after.id:
                result = source.result.replace(old, moved[old], 1)
                problem = _linked(problem, list_name, item, field, Source(after.id, result))
        document = with_problem(document, problem)
    return document


def with_last_values(before: Document, after: Document, lender: str) -> Document:
    """A borrower keeps in store what it last took, if an edit leaves the lender without it."""
    lenders = [lender]
    for each in lenders:  # It grows by those that hand the value on.
        for problem in _borrowers(after, each):
            if is_left_wanting(after, problem, each):
                after = with_problem(after, with_borrowed(before, problem, each) or problem)
                lenders += [problem.id] * (problem.id not in lenders)
    return after


def newly_wanting(before: Document, after: Document, lender: str) -> Problem | None:
    """A borrower of a result that an edit has removed, and not just left without a solution."""
    for problem in _borrowers(after, lender):
        old = problem_in(before, problem.id)
        if old and is_left_wanting(after, problem, lender):
            keys = (s.result for *_, s in sources_in(problem) if s.problem == lender)
            named = {part for key in keys for part in key.split(".")}
            deleted = _ids_in(before, lender) - _ids_in(after, lender)
            is_gone = named & deleted or computed_results(after, lender)
            if is_gone and not is_left_wanting(before, old, lender):
                return problem
    return None


def _borrowers(document: Document, lender: str) -> list[Problem]:
    return [p for p in document.problems if any(s.problem == lender for *_, s in sources_in(p))]


def _ids_in(document: Document, identifier: str) -> set[str]:
    problem = problem_in(document, identifier)
    return {item.id for _, item in all_items(problem)} if problem else set()


def _linked(problem: Problem, list_name: str, item: Any, field: str, source: Source) -> Problem:
    held: Any = item_at(problem, _place(problem, list_name, item)) or problem
    linked: Any = with_source(held, field, source)
    return with_item(problem, list_name, linked) if list_name else linked


def _place(problem: Problem, list_name: str, item: Item) -> str:
    return address(list_name, item) if list_name in item_lists(type(problem)) else list_name


def without_stray_links(
    document: Document, problem: Problem, before: Problem, places: Collection[str]
) -> Problem:
    """Copies keep a link only if it still gives their value: another document has other lenders."""
    known = {(name, item.id, *link) for name, item, *link in sources_in(before)}
    for list_name, item, field, source in list(sources_in(problem)):
        place = _place(problem, list_name, item)
        is_copy = place in places or (list_name, item.id, field, source) not in known
        if is_copy and not _still_lends(document, problem, item, field, source):
            problem = _freed(problem, list_name, item_at(problem, place) or problem, field)
    return problem


def _freed(problem: Problem, list_name: str, item: Any, field: str) -> Problem:
    freed: Any = with_source(topic_of(problem).editor.as_typed(item), field, None)
    return with_item(problem, list_name, freed) if list_name else freed


def _still_lends(
    document: Document, problem: Problem, item: Item, field: str, source: Source
) -> bool:
    lender, result = problem_in(document, source.problem), source.result.removeprefix(REVERSED)
    if lender is None or lender.id == problem.id:
        return False
    results, kind = computed_results(document, lender.id), dimensions(type(item))[field]
    factor = convert(1 if result == source.result else -1, kind, lender.units, problem.units)
    found = [results.get(key) for key in result_keys(item, field, result)]
    lent = [factor * float(r.value) for r in found if r and r.dimension == kind]
    own = value if isinstance(value := getattr(item, field), tuple) else (value,)
    return len(lent) == len(own) and math.dist(lent, own) <= 1e-6 * math.hypot(*own)
