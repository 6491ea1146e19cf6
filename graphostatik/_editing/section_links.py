"""Giving a member the cross-section of another problem, all its values in one choice."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._language.message import Text, say
from graphostatik._model.problem import Document, Item, Problem, Source, kind_of
from graphostatik._solving.solution import computed_results
from graphostatik._topics.controls import Field
from graphostatik._topics.registry import title_of, topic_of
from graphostatik._topics.topic import Bending

_AXES = (
    (say("bent about $x$"), "Ix", ("W.top", "W.bottom"), "Wpl.x"),
    (say("bent about $y$"), "Iy", ("W.left", "W.right"), "Wpl.y"),
)
_Keys = dict[str, str | None]
_Links = dict[str, Source | None]


def section_fields(document: Document, problem: Problem, member: Item | Problem) -> Iterator[Field]:
    found = list(_choices(document, problem, member))
    if not found:
        return
    options = [(_links(lender, keys), title) for lender, keys, title in found]
    dropped: _Links = dict.fromkeys(options[0][0])
    links = {name: getattr(member, name) for name in dropped}
    cleared = {name: None for name, key in found[0][1].items() if key is None}
    yield Field(
        say("Section from"),
        lambda _: links,
        lambda old, new: replace(old, **new, **(cleared if new not in (links, dropped) else {})),
        options=((dropped, say("as typed")), *options),
    )


def _links(lender: str, keys: _Keys) -> _Links:
    return {f"{name}_from": Source(lender, key) for name, key in keys.items() if key}


def _choices(
    document: Document, problem: Problem, member: Any
) -> Iterator[tuple[str, _Keys, Text]]:
    keys_for = partial(topic_of(problem).editor.from_section, member)
    for other in (each for each in document.problems if kind_of(each) == "section"):
        values = {key: each.value for key, each in computed_results(document, other.id).items()}
        for axis, inertia, edges, plastic in _AXES:
            _, weaker = min((values.get(key, 0.0), key) for key in edges)
            modulus = skew if (skew := f"skew.W{inertia[-1]}") in values else weaker
            # Without bars the two areas are one, and a link to either is this choice.
            is_whole = getattr(member, "A_from", None) == Source(other.id, "A")
            is_whole &= values.get("plain.A") == values.get("A")
            area = "plain.A" if "plain.A" in values and not is_whole else "A"
            keys = keys_for(Bending(inertia, modulus, plastic, area))
            if keys and values.keys() >= set(filter(None, keys.values())):
                title = say("{problem}: {result}", problem=title_of(other), result=axis)
                yield other.id, keys, title
