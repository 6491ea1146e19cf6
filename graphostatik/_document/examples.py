"""The examples that come with the program."""

import json
from pathlib import Path

from msgspec.structs import replace

from graphostatik._document.reading import read_document
from graphostatik._document.writing import document_text
from graphostatik._language.catalogue import LANGUAGES, language, speaking, translate
from graphostatik._model.problem import Document, Problem
from graphostatik_resources import FOLDER

EXAMPLES = FOLDER / "examples"


def example_files() -> list[Path]:
    """In the order of a course, which their names give."""
    return sorted(EXAMPLES.glob("*.gstat"))


def example_title(path: Path) -> str:
    """That of its first problem. Read as bare JSON, since a document would import its topic."""
    return _spoken(json.loads(path.read_text("utf-8"))["problems"][0]["title"])


def open_example(path: Path) -> Document:
    """In the language in use. From here on its wording is the user's, and stays as it is."""
    document = read_document(path)
    problems = tuple(map(_translated, document.problems))
    return replace(document, title=_spoken(document.title), problems=problems)


def example_bytes(path: Path) -> bytes:
    """In the language in use."""
    return path.read_bytes() if language() == "en" else document_text(open_example(path)).encode()


def is_unchanged(data: bytes, example: Path) -> bool:
    """In whichever language it was written."""
    for each in LANGUAGES:
        with speaking(each):
            if data == example_bytes(example):
                return True
    return False


def _translated(problem: Problem) -> Problem:
    sheet = replace(problem.sheet, note=_spoken(problem.sheet.note))
    problem = replace(problem, title=_spoken(problem.title), sheet=sheet)
    if cases := getattr(problem, "cases", ()):
        return replace(problem, cases=tuple(replace(c, name=_spoken(c.name)) for c in cases))
    return problem


def _spoken(text: str) -> str:
    return translate(text, language())
