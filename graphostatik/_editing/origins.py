"""The problem that copies came from, for what the copies alone cannot bring back.

A list's order, a template, the case that a load belonged to and a beam's live load are in no copy.
"""

from typing import Any, NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._language.units import Units
from graphostatik._model.fields import converted
from graphostatik._model.items import address, all_items, item_lists
from graphostatik._model.problem import Document, Item, Problem
from graphostatik._topics.registry import topic_of

_IDS = ("whole", "before-the-cut", "after-the-cut")


class Origin(NamedTuple):
    whole: Problem | None = None
    """If all of it was copied."""
    before: Problem | None = None
    after: Problem | None = None
    """These two, if the copies were cut out."""

    @classmethod
    def within(cls, document: Document, like: Problem) -> "Origin":
        found = {p.id: p for p in document.problems[1:] if type(p) is type(like)}
        return cls(*map(found.get, _IDS))

    def problems(self) -> list[Problem]:
        """To follow the copies in their document."""
        return [
            type(problem)(id=name, units=problem.units, **_inputs(problem))
            for name, problem in zip(_IDS, self, strict=True)
            if problem is not None
        ]


def _inputs(problem: Problem) -> dict[str, Any]:
    """Without title, paper and layout."""
    own = (name for name in problem.__struct_fields__ if name not in Problem.__struct_fields__)
    return {name: getattr(problem, name) for name in (*own, "sketch")}


def before_the_cut(held: Problem, solved: Problem, left: Problem) -> Problem:
    """What was cut comes from the solved problem, where borrowed values are filled in."""
    changed = (name for name, value in _inputs(held).items() if value != getattr(left, name))
    return replace(left, **{name: getattr(solved, name) for name in changed})


def restored(problem: Problem, origin: Origin) -> Problem | None:
    """The problem as it was, if the cut has left it like this; or all of it on an empty sheet."""
    whole, before, after = origin
    if before and after and (after.units, _inputs(after)) == (problem.units, _inputs(problem)):
        return replace(problem, **_inputs(before))
    if whole and not places_in(problem):
        return replace(problem, **_inputs(_in_units(whole, whole.units, problem.units)))
    return None


def _in_units(record: Any, source: Units, target: Units) -> Any:
    def within(value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(map(within, value))
        return _in_units(value, source, target) if isinstance(value, Struct) else value

    names = _inputs(record) if isinstance(record, Problem) else record.__struct_fields__
    inner = {name: within(getattr(record, name)) for name in names}
    return converted(replace(record, **inner), source, target)


def places_in(problem: Problem) -> list[str]:
    parts = (part for part in topic_of(problem).editor.parts if getattr(problem, part))
    return [*parts, *(address(*entry) for entry in all_items(problem))]


def only_in(problem: Problem, other: Problem) -> list[str]:
    """The addresses of the inputs that the other lacks."""

    def identity(field: str, item: Item) -> object:
        return replace(item, id="") if item.id_is_number else address(field, item)

    known = {identity(*entry) for entry in all_items(other)}
    parts = topic_of(problem).editor.parts
    return [
        *(part for part in parts if getattr(problem, part) and not getattr(other, part)),
        *(address(*entry) for entry in all_items(problem) if identity(*entry) not in known),
    ]


def retied(problem: Problem, origin: Origin) -> Problem:
    """Inputs that a cut changed, and the user has not touched since, as they were before it."""
    _, before, after = origin
    if not (before and after) or after.units != problem.units:
        return problem
    # What names a joint by its number follows when that is put in again.
    if any(item.id_is_number for _, item in all_items(before)):
        return problem
    for field in item_lists(type(problem)):
        was, left = ({item.id: item for item in getattr(p, field)} for p in (before, after))
        items = (was.get(i.id, i) if left.get(i.id) == i else i for i in getattr(problem, field))
        problem = replace(problem, **{field: tuple(items)})
    return problem
