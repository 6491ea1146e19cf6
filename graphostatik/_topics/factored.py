"""Telling the user that a new load is drawn times its case's factor."""

from collections.abc import Callable
from typing import Any

from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.units import NUMBER
from graphostatik._model.items import name_of


def new_load_factored(
    factor_of: Callable[[Any, Any], float], before: Any, after: Any
) -> Text | None:
    """Whoever types an unfactored size on the sheet would otherwise cancel the factor."""
    if len(after.loads) != len(before.loads) + 1:
        return None
    if (factor := factor_of(after, load := after.loads[-1])) in (0, 1):
        return None
    sentence = "On the sheet, {name} includes its case's factor {factor}; in the table it does not."
    return say(sentence, name=name_of(load), factor=Quantity(factor, NUMBER))
