"""The library's functions. `graphostatik/__init__.py` says which names are public."""

import os
from pathlib import Path
from typing import Any, TypeAlias, get_args

from msgspec import Struct

from graphostatik._document.files import Batch
from graphostatik._document.opening import DRAWINGS, holds_foreign_data, open_document
from graphostatik._document.reading import parse_document
from graphostatik._document.writing import document_text, write_document
from graphostatik._export.job import Job
from graphostatik._export.order import Order, chosen
from graphostatik._export.progress import Tally
from graphostatik._language.catalogue import LANGUAGES, speaking
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import TRUTH, Units, unit_of
from graphostatik._model.items import item_lists
from graphostatik._model.problem import Document, Problem
from graphostatik._solving.rows import Row
from graphostatik._solving.solution import Solved, solve_problem

StrPath: TypeAlias = str | os.PathLike[str]


class Result(Struct, frozen=True):
    """One quantity, as measured in the drawing and as computed."""

    drawn: float | str | bool | None
    computed: float | str | bool
    unit: str


class Failure(Struct, frozen=True):
    """Why a problem has no solution."""

    code: str
    message: str


class Solution(Struct, frozen=True):
    """The results of one problem, in its own units; none if it has an `error`."""

    id: str
    kind: str
    notes: tuple[str, ...]
    results: dict[str, Result]
    error: Failure | None


def load(path: StrPath) -> Document:
    """Read a document, or make one of a DXF drawing or a CSV table."""
    return open_document(_path(path))


def save(document: Document | Problem, path: StrPath) -> None:
    """Write a document. If that fails, the file is left as it was."""
    target = _path(path)
    if holds_foreign_data(target) or target.suffix.lower() in DRAWINGS:
        sentence = say("“{name}” is a drawing or a table: save under another name.")
        raise GraphostatikError(sentence.filled(name=target.name))
    write_document(_checked(document), target)


def solve(document: Document | Problem, problem: str | None = None) -> Solution:
    """Solve the problem with this id, by construction and by computation; by default the first."""
    checked = _checked(document)
    return solution_of(solve_problem(checked, chosen(checked, problem)[0].id, everything=True))


def export(
    document: Document | Problem,
    path: StrPath,
    *,
    problem: str | None = None,
    page: str | None = None,
    style: str | None = None,
    figure: str | None = None,
    steps: bool = False,
    worksheet: bool = False,
    variants: int | None = None,
    seed: int | None = None,
    language: str = "en",
) -> list[Path]:
    """Write the plates as PDF, SVG, PNG or DXF, as the path ends. Returns the files written.

    `page` is like "A3" or "A4-portrait", and `style` is "colour" or "bw". With `figure`, only
    that figure is written, cropped and on a transparent ground.

    `steps` gives a page for each step, and a path in .gif a frame. `worksheet` gives the problem
    without answers. `variants` gives that many worksheets (or, as .gstat, exercises) with other
    numbers, which follow from `seed`, and an answer key. If anything fails, no file is changed.
    """
    with speaking(parse_language(language)), Batch() as batch:
        order = Order(_path(path), problem, page, style, figure, steps, worksheet, variants, seed)
        Job(_checked(document), order, batch, Tally()).run()
        return batch.commit()


def parse_language(text: str) -> str:
    if str(text).lower() not in LANGUAGES:
        sentence = "The language “{language}” is unknown: use one of {known}."
        raise GraphostatikError(say(sentence, language=str(text), known=", ".join(LANGUAGES)))
    return text.lower()


def solution_of(solved: Solved) -> Solution:
    problem, plain = solved.problem, solved.notation.plain
    error = Failure(solved.error.code, plain(solved.error.sentence)) if solved.error else None
    results = {row.key: _result(row, problem.units) for row in ([] if error else solved.rows)}
    return Solution(problem.id, solved.topic.kind, tuple(map(plain, solved.notes)), results, error)


def _result(row: Row, units: Units) -> Result:
    drawn, computed = row.drawn, row.computed
    if computed.dimension == TRUTH:
        return Result(None if drawn is None else drawn == "true", computed.value == "true", "")
    return Result(drawn, computed.value, unit_of(computed.dimension, units).symbol)


def _path(path: StrPath) -> Path:
    if not isinstance(path, str | os.PathLike):
        raise GraphostatikError(say("A {kind} is no path.", kind=type(path).__name__))
    return Path(path)


def _check_list(owner: Document | Problem, field: str, kind: Any) -> None:
    entries = getattr(owner, field)
    if not (isinstance(entries, list | tuple) and all(isinstance(e, kind) for e in entries)):
        kinds = ", ".join(each.__name__ for each in get_args(kind) or (kind,))
        sentence = say("“{field}” takes a list or a tuple of: {kinds}.", field=field, kinds=kinds)
        raise GraphostatikError(sentence)


def _checked(document: Document | Problem) -> Document:
    """What was built in Python gets the checks and the ids that a file gets on reading."""
    if not isinstance(document, Document | Problem):
        raise GraphostatikError(say("That is no document or problem: load a file first."))
    whole = document if isinstance(document, Document) else Document((document,))
    _check_list(whole, "problems", Problem)
    for problem in whole.problems:
        for field, kind in item_lists(type(problem)).items():
            _check_list(problem, field, kind)
    return parse_document(document_text(whole), "document")
