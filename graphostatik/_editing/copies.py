"""Copying inputs, with what they stand on, and pasting them into any problem of their kind."""

from collections.abc import Callable, Collection, Sequence
from functools import partial
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._document.reading import parse_document
from graphostatik._document.writing import document_text
from graphostatik._editing.copied_cases import cases_brought, cases_named, in_shown_case, with_cases
from graphostatik._editing.inputs import deleted
from graphostatik._editing.origins import Origin, before_the_cut, only_in, restored, retied
from graphostatik._editing.pasted_tables import with_table
from graphostatik._editing.sketch_copies import converted_sketch, drawn_from_copies, with_parents
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._model.fields import converted
from graphostatik._model.items import (
    address,
    all_items,
    free_id,
    item_at,
    item_lists,
    names_in,
    with_item,
)
from graphostatik._model.problem import Document, Drawn, Item, Problem
from graphostatik._topics.controls import tidy_pair
from graphostatik._topics.registry import topic_of

_LINKS = ("bars", "members")
"""The lists whose entries run from one of the `nodes` to another."""
_FITTED = ("joints/", "through/", "axles/", "segments/")
"""The lists whose copies are put where they belong, or not at all."""
_REFERENCES = dict.fromkeys(("start", "end", "node"), "nodes")
_REFERENCES |= {"member": "members", "case": "cases", "of": "forces"}
_SUBJECTS = {"cut": "cuts", "reaction": "supports"}
"""The lists whose entries a result's key names."""
_DEPENDENT = ("loads", "supports", "cuts", "influence")
"""The lists whose copies may find nothing to stand on."""


def copied(problem: Problem, places: Collection[str], *, whole: bool = False) -> str:
    """Some inputs as the text of a document of their own, which any editor can hold."""
    return _text(problem, places, Origin(problem if whole else None))


def cut_out(
    held: Problem, solved: Problem, left: Problem, places: Collection[str], *, whole: bool = False
) -> str:
    """The same for inputs whose deletion has left `left`, with all that has gone with them."""
    gone = {*places, *only_in(solved, deleted(solved, places))}
    origin = Origin(solved if whole else None, before_the_cut(held, solved, left), left)
    return _text(solved, gone, origin)


def _text(problem: Problem, places: Collection[str], origin: Origin) -> str:
    lists: dict[str, Any] = {
        field: tuple(item for item in getattr(problem, field) if address(field, item) in places)
        for field in item_lists(type(problem))
    }
    lists |= {
        part: getattr(problem, part) for part in topic_of(problem).editor.parts if part in places
    }
    lists |= _what_they_need(problem, lists)
    bare = replace(
        topic_of(problem).blank(problem.units), id="copies", units=problem.units, **lists
    )
    return document_text(Document((bare, *origin.problems())))


def _links_in(problem: Problem) -> list[Any]:
    return [link for field in _LINKS for link in getattr(problem, field, ())]


def _what_they_need(problem: Any, lists: dict[str, Any]) -> dict[str, Any]:
    """The cases that copies name, the ends of members, and whatever else copies stand on."""
    needed = {name: getattr(problem, name) for name in topic_of(problem).editor.extent}
    if "cases" in lists:
        ids = cases_named((*lists["loads"], *lists.get("combinations", ())))
        ids |= {case.id for case in lists["cases"]}
        needed["cases"] = tuple(case for case in problem.cases if case.id in ids)
    if "joints" in lists and lists.get("through"):  # A thrust line needs all three points.
        needed["through"] = problem.through
    needed["sketch"] = with_parents(problem.sketch, lists["sketch"])
    if "nodes" in lists:
        ids = {end for field in _LINKS for m in lists.get(field, ()) for end in (m.start, m.end)}
        ids |= {node.id for node in lists["nodes"]}
        needed["nodes"] = tuple(node for node in problem.nodes if node.id in ids)
    return needed


def put_back(problem: Problem, text: str) -> tuple[Problem, list[str]] | None:
    """The problem that the copies came from, and their addresses, if this one has room for it."""
    again = restored(problem, Origin.within(_document_in(text), problem))
    return (again, only_in(again, problem)) if again and again != problem else None


def pasted(problem: Problem, text: str, *, same_case: bool = False) -> tuple[Problem, list[str]]:
    """The problem with the copied inputs added, in its own units, and their addresses.

    A table's rows come without addresses: they are no copies to move aside, and stay as given.
    """
    if not text.lstrip().startswith("{") and (filled := with_table(problem, text)):
        return filled, []
    places: list[str] = []
    if source := _copies_for(problem, document := _document_in(text)):
        editor = topic_of(problem).editor
        source = source if same_case else in_shown_case(source, problem)
        parts = {part: value for part in editor.parts if (value := getattr(source, part))}
        problem = replace(problem, **parts)
        fitted, source = editor.fitted(problem, source)
        fitted = retied(fitted, problem, Origin.within(document, problem))
        places = [*parts, *only_in(fitted, problem)]
        problem, added = _with_copies(fitted, source)
        problem = editor.mend(problem)
        # Mending drops what has nothing to stand on.
        kept = {address(*entry) for entry in all_items(problem)}
        places += [place for place in added if place in kept]
    if not places and Origin.within(document, problem).whole:
        raise GraphostatikError(say("A whole problem of this kind is pasted on an empty sheet."))
    if not places:
        raise GraphostatikError(say("The clipboard holds nothing that fits this problem."))
    return problem, places


def remark_on(before: Problem, text: str, places: Sequence[str], *, same_case: bool) -> Text:
    """What a paste has done that the user may not expect."""
    from graphostatik._document.importing.table import assumption_on

    if (source := _copies_for(before, _document_in(text))) is None:
        return assumption_on(text)
    arrived = sum(place.partition("/")[0] in _DEPENDENT for place in places)
    if (lost := sum(len(getattr(source, field, ())) for field in _DEPENDENT) - arrived) > 0:
        return say("What has nothing to stand on here was left out ({count}).", count=lost)
    if not same_case and in_shown_case(source, before) != source:
        return say("The pasted loads have joined the case that is shown.")
    return cases_brought(source, before)


def has_replaced(problem: Problem, before: Problem) -> bool:
    olds = ((part, getattr(before, part)) for part in topic_of(problem).editor.parts)
    return any(old and old != getattr(problem, part) for part, old in olds)


def to_set_apart(problem: Problem, before: Problem, places: list[str]) -> list[str]:
    """Members go where their nodes go, and take all that is on them along."""
    has_links = any(place.partition("/")[0] in _LINKS for place in places)
    # What can be there only once is its own original.
    same = {p for p in topic_of(problem).editor.parts if getattr(problem, p) == getattr(before, p)}
    free = (place for place in places if place not in same and not place.startswith(_FITTED))
    return [place for place in free if place.startswith("nodes/") or not has_links]


def _document_in(text: str) -> Document:
    try:
        return parse_document(text, "")
    except GraphostatikError:
        return Document()


def _copies_for(problem: Problem, document: Document) -> Problem | None:
    """What the document holds of this kind, in this problem's units."""
    source = next((p for p in document.problems if type(p) is type(problem)), None)
    if source is None:
        return None
    editor = topic_of(problem).editor
    in_own: Callable[[Any], Any] = partial(converted, source=source.units, target=problem.units)
    changes: dict[str, Any] = {
        field: tuple(map(in_own, getattr(source, field))) for field in item_lists(type(source))
    }
    for name in (*editor.parts, *editor.extent):
        value = getattr(source, name)
        changes[name] = (
            in_own(value) if isinstance(value, Struct) else getattr(in_own(source), name)
        )
    changes["sketch"] = converted_sketch(source, problem)
    return replace(source, **changes)


def _with_copies(problem: Problem, source: Problem) -> tuple[Problem, list[str]]:
    """Each under a free name, and tied to the copies of what it was tied to."""
    for name in topic_of(problem).editor.extent:
        problem = replace(problem, **{name: getattr(problem, name) or getattr(source, name)})
    named = cases_named(item for _, item in all_items(source))
    problem, new_ids = with_cases(
        problem, (c for c in getattr(source, "cases", ()) if c.id in named)
    )
    new_ids |= _shared_nodes(problem, source)
    taken, places = names_in(problem), []
    # What was drawn comes last, since it hangs on the copies of the inputs.
    for field, item in sorted(all_items(source), key=lambda entry: entry[0] == "sketch"):
        if (place := address(field, item)) not in new_ids:
            copy = _tied(_named_anew(item, taken), new_ids)
            if field in _LINKS:
                copy = _called_after_its_ends(copy, problem, item, source, taken)
            taken |= {copy.id, copy.name}
            problem, new_ids[place] = with_item(problem, field, copy), copy.id
            places.append(address(field, copy))
    return problem, places


def _named_anew(item: Item, taken: Collection[str]) -> Item:
    if item.id in taken:
        item = replace(item, id=free_id(item.id.rstrip("0123456789") or "n", taken))
    if item.name in taken and item.name and item.name_is_free:
        item = replace(item, name=free_id(item.name.rstrip("0123456789₀₁₂₃₄₅₆₇₈₉"), taken))
    return item


def _called_after_its_ends(
    copy: Item, problem: Problem, link: Item, source: Problem, taken: Collection[str]
) -> Item:
    """If its original was."""

    def called(each: Any, within: Problem) -> str:
        nodes = (item_at(within, f"nodes/{end}") for end in (each.start, each.end))
        return "-".join(node.name or node.id for node in nodes if node)

    name = called(copy, problem)
    if (link.name or link.id) != called(link, source) or name in taken:
        return copy
    return replace(copy, name="" if name == copy.id else name)


def _tied(item: Item, new_ids: dict[str, str]) -> Item:
    if isinstance(item, Drawn):
        return drawn_from_copies(item, new_ids)
    places = ((name, f"{field}/{getattr(item, name, '')}") for name, field in _REFERENCES.items())
    ties: dict[str, Any] = {name: new_ids[place] for name, place in places if place in new_ids}
    if factors := getattr(item, "factors", None):
        ties["factors"] = {new_ids.get(f"cases/{key}", key): f for key, f in factors.items()}
    if result := getattr(item, "result", None):
        kind, _, rest = result.partition(".")
        subject, _, part = rest.rpartition(".")
        if new := new_ids.get(f"{_SUBJECTS.get(kind)}/{subject}"):
            ties["result"] = f"{kind}.{new}.{part}"
    return replace(item, **ties)


def _shared_nodes(problem: Any, source: Any) -> dict[str, str]:
    """Copied nodes join those that are in their places, unless that would double anything."""
    if not hasattr(problem, "nodes"):
        return {}
    there = {tidy_pair(complex(*node.at)): node.id for node in problem.nodes}
    same = {n.id: there[at] for n in source.nodes if (at := tidy_pair(complex(*n.at))) in there}
    joined = {_course(link, link.start, link.end) for link in _links_in(problem)}
    held = {support.node for support in problem.supports}
    pairs = (_course(link, same.get(link.start), same.get(link.end)) for link in _links_in(source))
    if any(pair in joined for pair in pairs) or any(
        same.get(s.node) in held for s in source.supports
    ):
        return {}
    return {f"nodes/{copy}": own for copy, own in same.items()}


def _course(link: Any, start: str | None, end: str | None) -> frozenset[tuple[str | None, float]]:
    """The same from either end. A tie does not double the arc over it."""
    bulge = getattr(link, "bulge", 0.0)
    return frozenset(((start, bulge), (end, -bulge)))
