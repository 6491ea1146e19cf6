"""The fields of one selected input that no table shows."""

from collections.abc import Collection, Iterator
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.marks import Mark
from graphostatik._editing.links import offers
from graphostatik._editing.sketch_edits import TEXT, fields_of
from graphostatik._language.message import Symbol, Text, say
from graphostatik._model.items import item_at, problem_in, with_item
from graphostatik._model.problem import REVERSED, Document, Drawn, Item, Problem, Source
from graphostatik._solving.references import with_source
from graphostatik._solving.solution import Solved
from graphostatik._topics.controls import Field
from graphostatik._topics.field_makers import NAME
from graphostatik._topics.registry import title_of, topic_of


def detail_fields(document: Document, problem: Problem, place: str) -> Iterator[Field]:
    """As fields of the problem, which must have its borrowed values filled in."""
    if (item := item_at(problem, place)) is None:
        return
    if isinstance(item, Drawn):
        yield from (_of_problem(field, place, item) for field in fields_of(item))
        return
    editor = topic_of(problem).editor
    item = editor.as_typed(item)
    fields = (*editor.details(problem, item), *_links(document, problem, item))
    yield from (_of_problem(field, place, item) for field in fields)


def part_link_fields(document: Document, problem: Problem) -> Iterator[Field]:
    """For the inputs that stand alone, and so have no row to select."""
    yield from _section_fields(document, problem, problem)
    yield from _single_link_fields(list(offers(document, problem, problem)), ())
    for place, empty in topic_of(problem).editor.borrowing.items():
        item = item_at(problem, place) or empty
        yield from (_of_problem(field, place, item) for field in _links(document, problem, item))


def _links(document: Document, problem: Problem, item: Item) -> list[Field]:
    found = list(offers(document, problem, item))
    return [
        *_section_fields(document, problem, item),
        *joint_link_fields(document, found, item),
        *_single_link_fields(found, item.together),
    ]


def _section_fields(document: Document, problem: Problem, item: Item | Problem) -> Iterator[Field]:
    if hasattr(item, "I_from") and len(document.problems) > 1:
        from graphostatik._editing.section_links import section_fields  # Late, for a quicker start.

        yield from section_fields(document, problem, item)


def _single_link_fields(
    found: list[tuple[str, Source, Any]], but: Collection[str]
) -> Iterator[Field]:
    for name in dict.fromkeys(field for field, _, _ in found if field not in but):
        yield _link_field(name, [(source, title) for f, source, title in found if f == name])


def joint_link_fields(
    document: Document, found: list[tuple[str, Source, Any]], item: Item
) -> list[Field]:
    """One choice for all the fields that come from one place, such as a cut."""
    offered, ends = {(field, source) for field, source, _ in found}, item.together

    def sources(stem: Source | None) -> dict[str, Source | None]:
        return {name: stem and source_of(stem, name) for name in ends}

    def source_of(stem: Source, name: str) -> Source:
        plain = Source(stem.problem, f"{stem.result}.{ends[name]}")
        turned = Source(stem.problem, REVERSED + plain.result)
        return turned if (name, turned) in offered else plain

    def stem_of(source: Source | None) -> Source | None:
        return source and Source(source.problem, source.result.lstrip(REVERSED).rpartition(".")[0])

    def name_of(stem: Source) -> Text:
        other = problem_in(document, stem.problem)
        title = title_of(other) if other else stem.problem
        return say("{problem}: {result}", problem=title, result=stem.result.rpartition(".")[2])

    stems = dict.fromkeys(filter(None, (stem_of(source) for _, source, _ in found)))
    usable = [stem for stem in stems if ends and offered >= set(sources(stem).items())]
    # A link that leads nowhere stays in the list, so that it can be dropped.
    linked = stem_of(getattr(item, f"{next(iter(ends))}_from")) if ends else None
    options = [(stem, name_of(stem)) for stem in dict.fromkeys((*usable, linked)) if stem]
    field = Field(
        say("From the cut"),
        lambda _: linked,
        lambda item, stem: replace(item, **{f"{f}_from": s for f, s in sources(stem).items()}),
        options=((None, say("as typed")), *options),
    )
    return [field] if options else []


def _link_field(name: str, options: list[tuple[Source, Any]]) -> Field:
    words = {"f": say("Force"), "force": say("Force"), "m": say("Moment"), "moment": say("Moment")}
    value = words.get(name) or Symbol(name[0], name[1:])
    return Field(
        say("{value} from", value=value),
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
