"""The fields of one selected input that no table shows."""

from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.marks import Mark
from graphostatik._editing.inputs import offers
from graphostatik._editing.sketch_edits import TEXT, fields_of
from graphostatik._language.message import Symbol, say
from graphostatik._model.items import item_at, with_item
from graphostatik._model.problem import Document, Drawn, Item, Problem, Source
from graphostatik._solving.references import linkable_fields, with_source
from graphostatik._solving.solution import Solved
from graphostatik._topics.controls import NAME, Field
from graphostatik._topics.registry import topic_of


def detail_fields(document: Document, problem: Problem, place: str) -> Iterator[Field]:
    """As fields of the problem, which must have its borrowed values filled in."""
    if (item := item_at(problem, place)) is None:
        return
    if isinstance(item, Drawn):
        yield from (_of_problem(field, place, item) for field in fields_of(item))
        return
    model: type[Item] = type(item)
    fields = list(topic_of(problem).editor.details(problem, item))
    found = list(offers(document, problem, item))
    for name in linkable_fields(model):
        if options := [(source, title) for field, source, title in found if field == name]:
            fields.append(_link_field(name, options))
    yield from (_of_problem(field, place, item) for field in fields)


def _link_field(name: str, options: list[tuple[Source, Any]]) -> Field:
    return Field(
        say("{value} from", value=Symbol(name)),
        lambda item: getattr(item, f"{name}_from"),
        lambda item, source: with_source(item, name, source),
        options=((None, say("as typed")), *options),
    )


def _of_problem(field: Field, place: str, item: Any) -> Field:
    return replace(
        field,
        get=lambda _: field.get(item),
        put=lambda problem, value: with_item(
            problem, place.partition("/")[0], field.put(item, value)
        ),
    )


def typed_over(solved: Solved, mark: Mark) -> Field | None:
    """What a double click on a mark lets the user type."""
    item = item_at(solved.problem, mark.owner or "")
    if isinstance(item, Drawn):
        return _of_problem(TEXT if item.op == "text" else NAME, mark.owner or "", item)
    return None if solved.progress else solved.topic.editor.typed_over(solved.problem, mark)
