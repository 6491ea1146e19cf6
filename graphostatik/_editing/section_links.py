"""Giving a member the cross-section of another problem, all its values in one choice."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from msgspec.structs import replace

from graphostatik._computing.computation import Computed
from graphostatik._language.message import Text, say
from graphostatik._model.problem import Document, Item, Problem, Source, kind_of
from graphostatik._solving.solution import computed_results
from graphostatik._topics.controls import Field


class _Axis(NamedTuple):
    """The keys of a section's results for bending about it."""

    title: Text
    inertia: str
    edges: tuple[str, str]
    plastic: str


_AXES = (
    _Axis(say("bent about $x$"), "Ix", ("W.top", "W.bottom"), "Wpl.x"),
    _Axis(say("bent about $y$"), "Iy", ("W.left", "W.right"), "Wpl.y"),
)
_Links = dict[str, Source | None]


def section_fields(document: Document, problem: Problem, member: Item | Problem) -> Iterator[Field]:
    choices = list(_choices(document, problem, member))
    if not choices:
        return
    dropped: _Links = dict.fromkeys(choices[0][0])
    links = {name: getattr(member, name) for name in dropped}
    # The old section's second moment in bending cannot be borrowed, and must not linger.
    stale = {"I_M": None} if hasattr(member, "I_M") else {}
    yield Field(
        say("Section from"),
        lambda _: links,
        lambda old, new: replace(old, **new, **(stale if new not in (links, dropped) else {})),
        options=((dropped, say("as typed")), *choices),
    )


def _choices(document: Document, problem: Problem, member: Any) -> Iterator[tuple[_Links, Text]]:
    for other in document.problems:
        results = computed_results(document, other.id) if kind_of(other) == "section" else {}
        for axis in _AXES:
            keys = _keys(problem, member, axis, results)
            if results.keys() >= set(keys.values()):
                title = say(
                    "{problem}: {result}", problem=other.title or other.id, result=axis.title
                )
                yield {f"{name}_from": Source(other.id, key) for name, key in keys.items()}, title


def _keys(
    problem: Problem, member: Any, axis: _Axis, results: Mapping[str, Computed]
) -> dict[str, str]:
    """The result for each field that the member uses."""
    if kind_of(problem) == "column":
        # It buckles about the weakest axis, whichever it is bent about; battens are checked apart.
        inertia = axis.inertia if member.built_up else "I2"
        weaker = min(axis.edges, key=lambda key: results[key].value if key in results else 0.0)
        return {"A": "A", "I": inertia, "W": weaker}
    # An area would make a rigid member stretch, and a plastic modulus ask for a yield stress.
    if kind_of(problem) == "frame":
        return {"I": axis.inertia} | ({"A": "A"} if member.A else {})
    is_plastic = member.Wpl or member.yield_stress
    return {"I": axis.inertia} | ({"Wpl": axis.plastic} if is_plastic else {})
