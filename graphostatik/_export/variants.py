"""Variants of a problem for a class: of one character, and each with other answers."""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import count

from msgspec.structs import replace

from graphostatik._export.dice import SeededDice
from graphostatik._export.progress import Tally
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.items import with_problem
from graphostatik._model.problem import Document, Layout, Problem
from graphostatik._plate.worksheet import as_exercise, asked_rows
from graphostatik._solving.exercise.answers import allowances
from graphostatik._solving.solution import Solved, solve_problem

MOST_VARIANTS = 200
_PATIENCE, _MOST_TRIES = 40, 150


def variants_of(
    document: Document, problems: Sequence[Problem], seed: int, tally: Tally
) -> Iterator[Document]:
    """The document again and again, with these problems varied and set as exercises."""
    series = [_series(document, problem, seed, tally) for problem in problems]
    for varied in zip(*series, strict=True):
        variant = document
        for problem in varied:
            variant = with_problem(variant, problem)
        yield variant


def _series(document: Document, problem: Problem, seed: int, tally: Tally) -> Iterator[Problem]:
    """Each depends on those before it alone, so a longer series begins like a shorter one."""
    # A pole, a scale or a picture that suits the original need not suit its variants.
    problem = replace(as_exercise(problem), layout=Layout(), held=Layout(), underlay=None)
    original = _solved(document, problem)
    _check_usable(original)
    seen, others = {_answers(original)}, [_values(original)]
    for number in count(1):
        for tries in range(_MOST_TRIES):
            tally.check()
            dice = SeededDice(f"{seed}/{problem.id}/{number}", tries)
            varied = original.topic.vary(problem, dice)
            solved = _solved(document, varied)
            if tries == _PATIENCE:
                others.clear()  # Distant answers have run out, and seeking them only takes time.
            is_new = _character(solved) == _character(original) and _answers(solved) not in seen
            if is_new and not _would_pass(others, solved):
                break
        else:
            sentence = "Only {count} different variants of “{id}” were found: ask for fewer."
            raise GraphostatikError(say(sentence, count=number - 1, id=problem.id))
        seen.add(_answers(solved))
        if others:
            others.append(_values(solved))
        yield varied


def _values(solved: Solved) -> dict[str, float]:
    return {row.key: float(row.computed.value) for row in asked_rows(solved)}


def _would_pass(others: Sequence[Mapping[str, float]], solved: Solved) -> bool:
    """Whether the answers of another sheet, if copied, would all be marked right."""
    own, allowed = _values(solved), allowances(asked_rows(solved), solved.board)
    return any(own.values()) and any(
        all(abs(other.get(key, math.inf) - own[key]) <= allowed[key] for key in own)
        for other in others
    )


def _solved(document: Document, problem: Problem) -> Solved:
    return solve_problem(with_problem(document, problem), problem.id)


def _check_usable(solved: Solved) -> None:
    name = solved.problem.id
    if solved.error:
        sentence = "“{id}” has no solution, and so no variants. {cause}"
        raise GraphostatikError(say(sentence, id=name, cause=solved.error.sentence))
    if not asked_rows(solved):
        raise GraphostatikError(say("“{id}” has no values to find, and so no variants.", id=name))


def _character(solved: Solved) -> dict[str, int]:
    """What is asked, and with which sign: a cable stays a cable, and a couple a couple."""
    values = ((row.key, float(row.computed.value)) for row in solved.asked)
    return {key: (value > 0) - (value < 0) for key, value in values}


def _answers(solved: Solved) -> Hashable:
    """Where all are zero, as in equilibrium, only the inputs can differ."""
    values = _values(solved).values()
    return tuple(f"{value:.3g}" for value in values) if any(values) else repr(solved.problem)
