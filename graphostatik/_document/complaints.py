"""Turning what a parser objects to into a sentence that names the place and the cause."""

import difflib
import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from msgspec import inspect

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, joined, say

_KINDS = {
    "float": say("a number"),
    "int": say("a whole number"),
    "str": say("text in quotes"),
    "bool": say("true or false"),
    "array": say("a list in [ ]"),
    "object": say("fields in braces"),
    "null": say("null"),
}
_SYNTAX = {
    "Expecting value": say("a value is expected"),
    "Expecting ','": say("a comma is missing"),
    "Expecting ':'": say("a colon is missing"),
    "Expecting property name": say("a field's name in double quotes is expected"),
    "Extra data": say("something follows the end of the document"),
    "Invalid control character": say("a line break or tab stands inside quotes"),
    "Invalid \\": say("a backslash must be written twice"),
}
_BOUNDS = {
    ">": say("a number greater than {bound} is expected"),
    ">=": say("a number of at least {bound} is expected"),
    "<": say("a number less than {bound} is expected"),
    "<=": say("a number of at most {bound} is expected"),
}
_LENGTHS = {
    ("array", ">="): say("a list of at least {bound} entries is expected"),
    ("array", "<="): say("a list of at most {bound} entries is expected"),
    ("str", "<="): say("text of at most {bound} characters is expected"),
}

_FOREIGN = say("this is not a Graphostatik document (.gstat), a DXF drawing or a CSV table")


class Complaint(Exception):
    def __init__(self, place: Text, cause: Text) -> None:
        super().__init__()
        self.place = place
        self.cause = cause

    def sentence(self, name: str) -> Text:
        place = joined(", ", filter(None, (name, self.place)))
        return say("{place}: {cause}.", place=place, cause=self.cause)

    def error(self, name: str) -> GraphostatikError:
        """As it is told of the file with this name."""
        return GraphostatikError(self.sentence(name))


def about_syntax(error: json.JSONDecodeError) -> Complaint:
    place = say("line {line}, column {column}", line=error.lineno, column=error.colno)
    rest, before = error.doc[error.pos :].strip(), error.doc[: error.pos].rstrip()
    if not error.doc.strip():
        return Complaint("", say("the file is empty"))
    if not before and not rest.startswith(("{", "[")):
        return Complaint("", _FOREIGN)
    unclosed = error.msg != "Extra data" and not re.search(r"[\]}]", rest)
    if unclosed or error.msg.startswith("Unterminated"):
        return Complaint(place, say("the file ends too early, so it may have been cut short"))
    if rest.startswith(("]", "}", ",")) and (before.endswith(",") or "comma" in error.msg):
        return Complaint(place, say("there is a comma too many"))
    known = (text for start, text in _SYNTAX.items() if error.msg.startswith(start))
    problem = next(known, error.msg.removesuffix(" at").lower())
    return Complaint(place, say("this is not valid JSON ({problem})", problem=problem))


def about_field(message: str, model: type, root: str) -> Complaint:
    """From one of msgspec's messages, which end in the path of the offending value."""
    text, _, path = message.rpartition(" - at `$") if " - at `$" in message else (message, "", "")
    path = path.rstrip("`")
    place, nodes = (root + path).lstrip("."), list(_nodes_at(inspect.type_info(model), path))
    if match := re.fullmatch(r"Object contains unknown field `(.*)`", text, re.S):
        known = {field.encode_name for node in nodes for field in getattr(node, "fields", ())}
        return Complaint(place, unknown(say("field"), match[1], known, list_all=False))
    if match := re.fullmatch(r"Object missing required field `(.*)`", text):
        return Complaint(place, say("the field “{field}” is missing", field=match[1]))
    if match := re.fullmatch(r"Invalid (?:enum )?value '?(.*?)'?", text, re.S):
        what = say("unit") if re.search(r"(units|display)\.\w+$", path) else say("value")
        options = [str(value) for node in nodes for value in getattr(node, "values", ())]
        return Complaint(place, unknown(what, match[1], options or _tags(model, path)))
    return Complaint(place, _about_type(text))


def _about_type(text: str) -> Text:
    if "matching regex" in text:
        return say("an id may hold only letters, digits, _ and -")
    if match := re.fullmatch(r"Expected `array` of length (\d+).*", text):
        return say("a list of {count} numbers is expected", count=match[1])
    if match := re.fullmatch(r"Expected `(\w+)[^`]*`, got `(\w+)`", text):
        wanted, found = (_KINDS.get(kind, kind) for kind in match.groups())
        return say("{wanted} is expected, not {found}", wanted=wanted, found=found)
    if match := re.fullmatch(r"Expected `\w+` ([<>]=?) (\S+)", text):
        return _BOUNDS[match[1]].filled(bound=match[2].removesuffix(".0"))
    match = re.fullmatch(r"Expected `(\w+)` of length ([<>]=) (\d+).*", text)
    if match and (sentence := _LENGTHS.get((match[1], match[2]))):
        return sentence.filled(bound=match[3])
    if text.endswith("out of range"):
        return say("the number is out of range")
    words = (
        text.replace("`float`", "a number").replace("`int`", "a number").replace("`str`", "text")
    )
    return words[:1].lower() + words[1:]


def unknown(what: Text, name: str, known: Iterable[str], *, list_all: bool = True) -> Text:
    options = {option.lower(): option for option in known}
    name = name[:60]
    close = difflib.get_close_matches(name.lower(), options, 1)
    if close and (not list_all or close[0] == name.lower()):
        sentence = "the {what} “{name}” is unknown (did you mean “{close}”?)"
        return say(sentence, what=what, name=name, close=options[close[0]])
    if not list_all:
        return say("the {what} “{name}” is unknown", what=what, name=name)
    sentence = "the {what} “{name}” is unknown (use one of {options})"
    return say(sentence, what=what, name=name, options=", ".join(options.values()))


def _tags(model: type, path: str) -> list[str]:
    parents = _nodes_at(inspect.type_info(model), path.rpartition(".")[0])
    return [str(tag) for node in parents if (tag := getattr(node, "tag", None))]


def _nodes_at(node: Any, path: str) -> Iterator[Any]:
    """The types that the model allows at a path such as `.forces[0].at`."""
    step = re.match(r"\.(\w+)|\[[^]]*\]", path)
    if isinstance(node, inspect.UnionType):
        inner = node.types
    elif isinstance(node, inspect.Metadata):
        inner = (node.type,)
    elif step is None:
        yield node
        return
    else:
        path = path[step.end() :]
        inner = tuple(
            field.type for field in getattr(node, "fields", ()) if field.encode_name == step[1]
        )
        inner += tuple(getattr(node, n) for n in ("item_type", "value_type") if hasattr(node, n))
    for child in inner:
        yield from _nodes_at(child, path)
