"""What a choice or a typed value has changed besides itself."""

import math

from graphostatik._language.message import Quantity, Text, equals, joined, say
from graphostatik._model.items import address, all_items, item_at
from graphostatik._model.problem import Problem
from graphostatik._solving.solution import Solved
from graphostatik._topics.controls import Field

_MOST_NAMED = 4


def side_effects(before: Solved, after: Solved, edited: Field) -> Text | None:
    """Such values are often on another page of the inspector, where nobody would look."""
    old = _quantities(before)
    changed = [
        equals(title, new)
        for title, new in _quantities(after).items()
        if title != edited.title and not math.isclose(old.get(title, new).value, new.value)
    ]
    named = [*changed[:_MOST_NAMED], *"…" * (len(changed) > _MOST_NAMED)]
    return say("Changed with it: {values}", values=joined("; ", named)) if changed else None


def lost_direction(before: Problem, after: Problem) -> Text | None:
    """A force of no size has no direction, and points down once it gets a size again."""
    pairs = [(item_at(before, address(name, item)), item) for name, item in all_items(after)]
    for old, new in (*pairs, (getattr(before, "load", None), getattr(after, "load", None))):
        fx, fy = getattr(old, "f", (0, 0))
        if getattr(new, "f", None) == (0, 0) and (fx or fy > 0):
            return say("With its size, the force has lost its direction. Undo brings it back.")
    return None


def _quantities(solved: Solved) -> dict[Text, Quantity]:
    editor, problem = solved.topic.editor, solved.problem
    fields = (*(editor.values(problem) if editor.values else ()), *editor.settings(problem))
    return {
        field.title: Quantity(value, field.dimension)
        for field in fields
        if field.dimension and (value := field.get(problem)) is not None
    }
