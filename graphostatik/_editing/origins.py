"""The problem that copies came from, for what the copies alone cannot bring back.

A list's order, a template, the case that a load belonged to and a beam's live load are in no copy.
"""

from typing import NamedTuple

from msgspec.structs import replace

from graphostatik._editing.sketch_copies import converted_sketch
from graphostatik._language.units import Units
from graphostatik._model.converting import inputs_in, inputs_of
from graphostatik._model.items import address, all_items, item_lists
from graphostatik._model.problem import Document, Item, Layout, Problem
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
            type(problem)(id=name, units=problem.units, show=problem.show, **inputs_of(problem))
            for name, problem in zip(_IDS, self, strict=True)
            if problem is not None
        ]


def before_the_cut(held: Problem, solved: Problem, left: Problem) -> Problem:
    """What was cut comes from the solved problem, where borrowed values are filled in."""
    changed = (name for name, value in inputs_of(held).items() if value != getattr(left, name))
    return replace(left, **{name: getattr(solved, name) for name in changed})


def restored(problem: Problem, origin: Origin) -> Problem | None:
    """The problem as it was, if the cut has left it like this; or all of it on an empty sheet."""
    whole, before, after = origin
    if before and after and (after.units, inputs_of(after)) == (problem.units, inputs_of(problem)):
        return replace(problem, **inputs_of(before))
    if whole and _is_empty(problem, whole):
        inputs = inputs_in(whole, problem.units)
        filled = replace(problem, show=whole.show, held=Layout(), **inputs)
        return replace(filled, sketch=converted_sketch(whole, filled))
    return None


def _is_empty(problem: Problem, whole: Problem) -> bool:
    """A column has nothing but values, which must all be as on a new sheet."""
    if places_in(whole):
        return not places_in(problem)
    return _is_untouched(problem)


def _is_untouched(problem: Problem) -> bool:
    return inputs_of(problem) == inputs_of(topic_of(problem).blank(problem.units))


def renewed_if_empty(problem: Problem, units: Units) -> Problem:
    """With the defaults of other units, such as a strip of wall one foot deep."""
    if problem.underlay or problem.layout != Layout() or not _is_untouched(problem):
        return problem
    blank = topic_of(problem).blank(units)
    return replace(problem, units=blank.units, held=Layout(), **inputs_of(blank))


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


def retied(fitted: Problem, problem: Problem, origin: Origin) -> Problem:
    """Inputs that a cut changed, and the user has not touched since, as they were before it.

    `fitted` is the `problem` with room made for the copies.
    """
    _, before, after = origin
    if not (before and after) or after.units != problem.units:
        return fitted
    # What names a joint by its number can go back only if all joints have their old numbers.
    if _numbered(fitted) != _numbered(before):
        return fitted
    for field in item_lists(type(problem)):
        was, left, now = ({i.id: i for i in getattr(p, field)} for p in (before, after, problem))
        untouched = {key for key, item in now.items() if left.get(key) == item and key in was}
        items = (
            was[item.id] if item.id in untouched and not item.id_is_number else item
            for item in getattr(fitted, field)
        )
        fitted = replace(fitted, **{field: tuple(items)})
    return fitted


def _numbered(problem: Problem) -> list[Item]:
    return [item for _, item in all_items(problem) if item.id_is_number]
