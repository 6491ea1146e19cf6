"""Write the JSON Schema of a document from the model: `make schema`."""

import json
import re
from functools import reduce
from operator import or_
from pathlib import Path
from typing import Any, Literal

import msgspec

from graphostatik._document.reading import FORMAT
from graphostatik._model.fields import Caption
from graphostatik._model.problem import Record
from graphostatik._topics.registry import KINDS, topic_for

FILE = Path(__file__).parent.parent / "resources" / "graphostatik_resources" / "gstat.schema.json"


def _as_in_a_file(kind: str) -> type:
    model, spelt = topic_for(kind).model, topic_for(kind).spelt
    fields = [(name, hint, None) for name, hint in spelt.items()]
    made = msgspec.defstruct(
        model.__name__, fields, bases=(model,), tag=kind, frozen=True, kw_only=True
    )
    made.__doc__ = model.__doc__
    return made


def _without_defaults(value: Any) -> Any:
    """They are the model's, and not always what a file would spell."""
    if isinstance(value, dict):
        return {key: _without_defaults(entry) for key, entry in value.items() if key != "default"}
    return list(map(_without_defaults, value)) if isinstance(value, list) else value


def schema_text() -> str:
    problems = tuple[reduce(or_, map(_as_in_a_file, KINDS)), ...]
    fields = [("format", Literal[FORMAT]), ("title", Caption, ""), ("problems", problems, ())]
    schema = msgspec.json.schema(msgspec.defstruct("Document", fields, bases=(Record,)))
    head = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Graphostatik document",
    }
    text = json.dumps(head | _without_defaults(schema), indent=1, ensure_ascii=False)
    # Classes of one name are told apart by their private modules, of which the topic is enough.
    return re.sub(r"graphostatik\W*_+topics\W*_*([a-z]+)[\w.]*[._]", r"\1.", text) + "\n"


if __name__ == "__main__":
    FILE.write_text(schema_text(), "utf-8")
