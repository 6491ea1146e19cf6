"""What an import assumed or skipped, short enough for a plate."""

from collections.abc import Iterable

from graphostatik._language.message import Text, joined
from graphostatik._language.notation import plain

_MOST = 8


def as_notes(sentences: Iterable[Text]) -> tuple[str, ...]:
    """Of sentences that differ only in their particulars, the first stands for all."""
    first: dict[Text, Text] = {}
    for sentence in sentences:
        first.setdefault(getattr(sentence, "template", sentence), sentence)
    return tuple(map(plain, first.values()))


def listed(entries: Iterable[Text]) -> Text:
    every = list(entries)
    return joined(", ", every if len(every) <= _MOST else [*every[:_MOST], "…"])
