"""From a document to JSON that is pleasant to read, edit and keep under version control."""

import json
from pathlib import Path
from typing import Any

import msgspec

from graphostatik._document.files import write_whole
from graphostatik._document.reading import FORMAT
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.problem import Document
from graphostatik._topics.registry import topic_of

_WIDTH = 100


def write_document(document: Document, path: Path) -> None:
    write_whole(path, document_text(document).encode())


def document_text(document: Document) -> str:
    problems = [
        _without_empty(topic_of(problem).to_file(msgspec.to_builtins(problem, enc_hook=_builtin)))
        for problem in document.problems
    ]
    data = {"format": FORMAT, "title": document.title, "problems": problems}
    return _formatted(_plain_numbers(data), "") + "\n"


def _builtin(value: Any) -> Any:
    """Scripts hand in numpy's numbers and arrays."""
    if not hasattr(value, "tolist"):
        raise GraphostatikError(say("A document cannot hold a {kind}.", kind=type(value).__name__))
    return value.tolist()


def _without_empty(problem: dict[str, Any]) -> dict[str, Any]:
    """What describes the problem comes first, and how it is shown last."""
    last = ("sketch", "exercise", "display", "sheet", "show", "hide", "layout", "held", "underlay")
    head = ("kind", "id", "title", "units")
    order = sorted(problem, key=lambda field: (field not in head) + (field in last))
    empty = {field for field in order if problem[field] in ({}, (), [])} - {"exercise"}
    return {field: problem[field] for field in order if field not in empty}


def _plain_numbers(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain_numbers(entry) for key, entry in value.items()}
    if isinstance(value, list | tuple):
        return [_plain_numbers(entry) for entry in value]
    whole = isinstance(value, float) and value.is_integer() and abs(value) < 1e15
    return int(value) if whole else value


def _formatted(value: Any, indent: str) -> str:
    """On one line if it fits, so that each input has a line to itself."""
    line = json.dumps(value, ensure_ascii=False)
    many = isinstance(value, list) and len(value) > 1 and isinstance(value[0], dict)
    if not isinstance(value, dict | list) or (indent and not many and len(indent + line) <= _WIDTH):
        return line
    inner = indent + "  "
    if isinstance(value, list):
        entries = [_formatted(entry, inner) for entry in value]
    else:
        entries = [f"{_formatted(k, inner)}: {_formatted(v, inner)}" for k, v in value.items()]
    body = ",\n".join(inner + entry for entry in entries)
    return f"{line[0]}\n{body}\n{indent}{line[-1]}"
