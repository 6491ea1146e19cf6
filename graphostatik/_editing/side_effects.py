"""What a choice or a typed value has changed besides itself."""

import math

from graphostatik._language.message import Quantity, Text, equals, joined, say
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


def _quantities(solved: Solved) -> dict[Text, Quantity]:
    editor, problem = solved.topic.editor, solved.problem
    fields = (*(editor.values(problem) if editor.values else ()), *editor.settings(problem))
    return {
        field.title: Quantity(value, field.dimension)
        for field in fields
        if field.dimension and (value := field.get(problem)) is not None
    }
