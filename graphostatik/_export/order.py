"""What is to be exported, and whether the options go together."""

from pathlib import Path

from msgspec import Struct

from graphostatik._export.files import SUFFIXES
from graphostatik._export.variants import MOST_VARIANTS
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.items import problem_in
from graphostatik._model.problem import Document, Problem

MOST_SEED = 999_999_999


class Order(Struct, frozen=True):
    path: Path
    problem: str | None = None
    page: str | None = None
    style: str | None = None
    figure: str | None = None
    steps: bool = False
    worksheet: bool = False
    variants: int | None = None
    seed: int | None = None

    def __post_init__(self) -> None:
        for name in ("page", "style", "figure"):
            check_text(name, getattr(self, name))
        self._check_suffix()
        self._check_kind()
        _check_number("variants", self.variants, 1, MOST_VARIANTS)
        _check_number("seed", self.seed, 0, MOST_SEED)
        if self.seed is not None and self.variants is None:
            raise GraphostatikError(say("A seed is for variants: say how many are wanted."))

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    def _check_suffix(self) -> None:
        suffixes = (*SUFFIXES, ".gif" if self.variants is None else ".gstat")
        if self.suffix not in suffixes:
            sentence = "{file} must end in one of {suffixes}."
            raise GraphostatikError(
                say(sentence, file=str(self.path), suffixes=", ".join(suffixes))
            )

    def _check_kind(self) -> None:
        groups = (
            {"steps": self.steps, ".gif": self.suffix == ".gif"},
            {"worksheet": self.worksheet, "variants": self.variants is not None},
            {"figure": self.figure is not None},
        )
        kinds = [next(filter(group.get, group)) for group in groups if any(group.values())]
        kinds += ["page"] * (self.suffix == ".gif" and self.page is not None)
        if len(kinds) > 1:
            sentence = "“{one}” and “{other}” do not go together: export them one at a time."
            raise GraphostatikError(say(sentence, one=kinds[0], other=kinds[1]))


def check_text(name: str, value: object) -> None:
    if not isinstance(value, str | None):
        raise GraphostatikError(say("“{option}” takes a name in quotation marks.", option=name))


def _check_number(name: str, value: int | None, least: int, most: int) -> None:
    if value is not None and not (isinstance(value, int) and least <= value <= most):
        sentence = "“{option}” takes a whole number from {least} to {most}."
        raise GraphostatikError(say(sentence, option=name, least=least, most=most))


def chosen(document: Document, identifier: str | None) -> tuple[Problem, ...]:
    check_text("problem", identifier)
    if not document.problems:
        raise GraphostatikError(say("The document holds no problem."))
    if identifier is None:
        return document.problems
    if problem := problem_in(document, identifier):
        return (problem,)
    known = ", ".join(problem.id for problem in document.problems)
    sentence = say("There is no problem “{id}”: use one of {known}.", id=identifier, known=known)
    raise GraphostatikError(sentence)
