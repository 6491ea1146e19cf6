"""From JSON to a document."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import msgspec
from msgspec.structs import replace

from graphostatik._document.complaints import Complaint, about_field, about_syntax, unknown
from graphostatik._document.files import read_text
from graphostatik._language.entry import LARGEST, SMALLEST
from graphostatik._language.message import say
from graphostatik._model.fields import Caption
from graphostatik._model.items import item_lists, repeated, with_ids
from graphostatik._model.problem import MOST_ITEMS, Document, Problem, Record
from graphostatik._topics.registry import KINDS, topic_for

FORMAT = 1
MOST_PROBLEMS = 500

_MIGRATIONS: dict[int, Callable[[dict[str, Any]], dict[str, Any]]] = {}
"""For each older format, the step to the next."""
_DEEPEST = 12


class _Envelope(Record, frozen=True):
    format: float
    title: Caption = ""
    problems: tuple[dict[str, Any], ...] = ()


def read_document(path: Path) -> Document:
    return parse_document(read_text(path), path.name)


def parse_document(text: str, name: str) -> Document:
    try:
        return _document(_json(text))
    except Complaint as complaint:
        raise complaint.error(name) from None


def _json(text: str) -> Any:
    try:
        # Old editors end a file with Ctrl-Z, and a crash may pad one with zeros.
        return json.loads(text.rstrip("\x1a\x00 \t\r\n"), object_pairs_hook=_fields, strict=False)
    except json.JSONDecodeError as error:
        raise about_syntax(error) from None
    except RecursionError:
        raise Complaint("", say("its brackets are nested too deeply")) from None
    except ValueError:
        raise Complaint("", say("it holds a number with too many digits")) from None


def _fields(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        twice = repeated(name for name, _ in pairs) or ""
        raise Complaint(
            "", say("the field “{field}” is given twice in one place", field=twice[:60])
        )
    return fields


def _document(data: Any) -> Document:
    version = data.get("format") if isinstance(data, dict) else None
    if isinstance(version, int | float) and FORMAT < version < LARGEST:
        sentence = (
            "format {found} is newer than this Graphostatik reads ({known}), so please update it"
        )
        raise Complaint("", say(sentence, found=str(version), known=FORMAT))
    while isinstance(version, int) and version in _MIGRATIONS:
        data, version = _MIGRATIONS[version](data), version + 1
    envelope = _convert(_screened(data, "", 0), _Envelope, "")
    if version != FORMAT:
        raise Complaint("format", say("there is no format {found}", found=f"{envelope.format:g}"))
    if len(envelope.problems) > MOST_PROBLEMS:
        raise Complaint("problems", say("a document holds at most {most}", most=MOST_PROBLEMS))
    problems = with_ids(
        (_problem(raw, f"problems[{n}]") for n, raw in enumerate(envelope.problems))
    )
    if (twice := repeated(problem.id for problem in problems)) is not None:
        raise Complaint("problems", say("the id “{id}” is used twice", id=twice))
    return Document(problems, envelope.title)


def _screened(value: Any, place: str, depth: int) -> Any:
    """Refuse what no model should see: numbers that are none, and lists past the limit."""
    if isinstance(value, str):
        return value.encode("utf-8", "replace").decode()
    if isinstance(value, float | int):
        if not abs(value) <= LARGEST:
            found = say("NaN") if value != value else say("a number beyond ±1e30")
            raise Complaint(place, say("{found} cannot be used", found=found))
        return value if value == 0 or abs(value) >= SMALLEST else 0.0
    if depth > _DEEPEST:
        raise Complaint(place, say("its brackets are nested too deeply"))
    if isinstance(value, list | dict) and len(value) > MOST_ITEMS:
        sentence = "{count} entries are more than the limit of {most}"
        raise Complaint(place, say(sentence, count=len(value), most=MOST_ITEMS))
    if isinstance(value, list):
        return [_screened(entry, f"{place}[{n}]", depth + 1) for n, entry in enumerate(value)]
    if isinstance(value, dict):
        prefix = f"{place}." if place else ""
        return {
            _screened(k, "", 0): _screened(v, prefix + k[:60], depth + 1) for k, v in value.items()
        }
    return value


def _convert(data: Any, model: type[Any], place: str) -> Any:
    try:
        return msgspec.convert(data, model)
    except msgspec.ValidationError as error:
        raise about_field(str(error), model, place) from None


def _problem(data: dict[str, Any], place: str) -> Problem:
    if "kind" not in data:
        raise Complaint(place, say("the field “{field}” is missing", field="kind"))
    if str(data["kind"]) not in KINDS:
        raise Complaint(place, unknown(say("kind"), str(data["kind"]), KINDS))
    topic = topic_for(data["kind"])
    problem: Problem = _convert(topic.from_file(data), topic.model, place)
    lists = {field: with_ids(getattr(problem, field)) for field in item_lists(type(problem))}
    return replace(problem, **lists)
