"""The library's functions. `graphostatik/__init__.py` says which names are public."""

import os
from pathlib import Path
from typing import TypeAlias

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._document.opening import open_document
from graphostatik._document.reading import parse_document
from graphostatik._document.writing import document_text, write_document
from graphostatik._export.files import check_suffix, write_plates
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import unit_of
from graphostatik._model.items import problem_in
from graphostatik._model.problem import Document, Problem
from graphostatik._plate.pages import on_page, parse_page
from graphostatik._plate.plate import Plate, compose
from graphostatik._plate.styles import parse_style
from graphostatik._solving.solution import Solved, solve_problem

StrPath: TypeAlias = str | os.PathLike[str]


class Result(Struct, frozen=True):
    """One quantity, as measured in the drawing and as computed."""

    drawn: float | str | None
    computed: float | str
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
    return open_document(Path(path))


def save(document: Document | Problem, path: StrPath) -> None:
    """Write a document. If that fails, the file is left as it was."""
    write_document(_checked(document), Path(path))


def solve(document: Document | Problem, problem: str | None = None) -> Solution:
    """Solve the problem with this id, by construction and by computation; by default the first."""
    checked = _checked(document)
    return solution_of(solve_problem(checked, _chosen(checked, problem)[0].id, everything=True))


def export(
    document: Document | Problem,
    path: StrPath,
    *,
    problem: str | None = None,
    page: str | None = None,
    style: str | None = None,
    figure: str | None = None,
) -> list[Path]:
    """Write the plates as PDF, SVG, PNG or DXF, as the path ends. Returns the files written.

    `page` is like "A3" or "A4-portrait", and `style` is "colour" or "bw". With `figure`, only
    that figure is written, cropped and on a transparent ground.
    """
    check_suffix(Path(path))
    style = None if style is None else parse_style(style)
    return write_plates(plates_of(_checked(document), problem, page), Path(path), style, figure)


def plates_of(document: Document, problem: str | None, page: str | None) -> list[Plate]:
    if page is not None:
        paper = parse_page(page)
        document = replace(document, problems=tuple(on_page(p, *paper) for p in document.problems))
    chosen = _chosen(document, problem)
    return [compose(solve_problem(document, each.id)) for each in chosen]


def solution_of(solved: Solved) -> Solution:
    problem, plain = solved.problem, solved.notation.plain
    error = Failure(solved.error.code, plain(solved.error.sentence)) if solved.error else None
    results = {
        row.key: Result(
            row.drawn, row.computed.value, unit_of(row.computed.dimension, problem.units).symbol
        )
        for row in ([] if error else solved.rows)
    }
    return Solution(problem.id, solved.topic.kind, tuple(map(plain, solved.notes)), results, error)


def _checked(document: Document | Problem) -> Document:
    """What was built in Python gets the checks and the ids that a file gets on reading."""
    whole = document if isinstance(document, Document) else Document((document,))
    return parse_document(document_text(whole), "document")


def _chosen(document: Document, identifier: str | None) -> tuple[Problem, ...]:
    if not document.problems:
        raise GraphostatikError(say("The document holds no problem."))
    if identifier is None:
        return document.problems
    if problem := problem_in(document, identifier):
        return (problem,)
    known = ", ".join(problem.id for problem in document.problems)
    sentence = say("There is no problem “{id}”: use one of {known}.", id=identifier, known=known)
    raise GraphostatikError(sentence)
