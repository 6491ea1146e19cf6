"""The load cases of copied loads. They are known by their names, as ids repeat between problems."""

from collections.abc import Iterable
from typing import Any

from msgspec.structs import replace

from graphostatik._language.message import Text, joined, say
from graphostatik._model.items import address, free_id, name_of, names_in, with_item
from graphostatik._model.problem import Item


def cases_named(items: Iterable[Item]) -> set[str | None]:
    """By loads, and by combinations."""
    named = ((getattr(item, "case", None), *getattr(item, "factors", ())) for item in items)
    return {case for cases in named for case in cases}


def _name(case: Item) -> str:
    return case.name or case.id


def with_cases(problem: Any, cases: Iterable[Item]) -> tuple[Any, dict[str, str]]:
    """With those that it lacks; and for the address of each, its id there."""
    ids = {}
    for case in cases:
        namesakes = [each for each in problem.cases if _name(each) == _name(case)]
        own = min(namesakes, key=lambda each: each.id != case.id, default=None)
        if own is None:
            taken = names_in(problem)
            anew = replace(case, id=free_id(case.stem, taken), name=_name(case))
            problem = with_item(problem, "cases", own := anew if case.id in taken else case)
        ids[address("cases", case)] = own.id
    return problem, ids


def cases_brought(copies: Any, problem: Any) -> Text:
    """A sentence, if the problem has no case of such a name."""
    known = set(map(_name, getattr(problem, "cases", ())))
    new = [name_of(case) for case in getattr(copies, "cases", ()) if _name(case) not in known]
    return say("New among the load cases: {cases}.", cases=joined(", ", new[:4])) if new else ""


def in_shown_case(copies: Any, problem: Any) -> Any:
    """Loads of one case join the case that is shown alone, as new ones do."""
    shown = next((case for case in getattr(problem, "cases", ()) if case.id == problem.case), None)
    if shown is None or len(getattr(copies, "combinations", ())) > 0:
        return copies
    own = cases_named(copies.loads)
    if len(own) != 1 or [_name(case) for case in copies.cases] == [_name(shown)]:
        return copies
    if any(case.id not in own for case in copies.cases):
        return copies
    loads = tuple(replace(load, case=shown.id) for load in copies.loads)
    return replace(copies, loads=loads, cases=(shown,))
