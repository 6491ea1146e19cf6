"""Variants of a problem for a class: of one character, and each with other answers."""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import count, islice

from msgspec.structs import replace

from graphostatik._export.dice import SeededDice
from graphostatik._export.progress import Tally
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.converting import inputs_in
from graphostatik._model.items import with_problem
from graphostatik._model.problem import Document, Layout, Problem
from graphostatik._plate.worksheet import as_exercise, asked_rows
from graphostatik._solving.exercise.answers import allowances
from graphostatik._solving.references import sources_in
from graphostatik._solving.solution import Solved, solve_problem

MOST_VARIANTS = 200
_PATIENCE, _MOST_TRIES, _MOST_ROUNDS = 40, 150, 30


def variants_of(
    document: Document, problems: Sequence[Problem], seed: int, tally: Tally
) -> Iterator[Document]:
    """The document again and again, with these problems varied and set as exercises."""
    ordered = sorted(problems, key=lambda problem: len(with_sources(document, {problem.id})))
    series = [_Series(document, problem, seed, tally) for problem in ordered]
    lenders = {source.problem for problem in problems for *_, source in sources_in(problem)}
    for number in count(1):
        yield _variant(document, series, lenders, number)


def with_sources(document: Document, ids: set[str]) -> set[str]:
    """These problems, and those from which they take values."""
    problems = (problem for problem in document.problems if problem.id in ids)
    more = ids | {source.problem for each in problems for *_, source in sources_in(each)}
    return ids if more == ids else with_sources(document, more)


class _Series:
    """Each depends on those before it alone, so a longer series begins like a shorter one."""

    def __init__(self, document: Document, problem: Problem, seed: int, tally: Tally) -> None:
        self.problem, self._seed, self._tally = _as_pattern(problem), seed, tally
        self._original = original = _solved(document, self.problem)
        _check_usable(original)
        self._seen, self._others = {_answers(original)}, [_values(original)]

    def candidates(self, document: Document, number: int) -> Iterator[tuple[Problem, Solved]]:
        tried = set[str]()
        for tries in range(_MOST_TRIES):
            self._tally.check()
            dice = SeededDice(f"{self._seed}/{self.problem.id}/{number}", tries)
            varied = self._original.topic.vary(self.problem, dice)
            if tries == _PATIENCE:
                self._others.clear()  # Distant answers have run out; seeking them takes time.
                tried.clear()
            if (inputs := repr(varied)) in tried:
                continue
            tried.add(inputs)
            solved = _solved(document, varied)
            is_alike = _character(solved) == _character(self._original)
            is_new = is_alike and _answers(solved) not in self._seen
            if is_new and not _would_pass(self._others, solved):
                yield varied, solved

    def take(self, solved: Solved) -> None:
        self._seen.add(_answers(solved))
        if self._others:
            self._others.append(_values(solved))


def _as_pattern(problem: Problem) -> Problem:
    # A pole, a scale or a picture that suits the original need not suit its variants.
    problem = replace(as_exercise(problem), layout=Layout(), held=Layout(), underlay=None)
    if (shown := problem.display) and shown != problem.units:  # They are to be round in those.
        return replace(problem, units=shown, **inputs_in(problem, shown))
    return problem


def _variant(document: Document, series: list[_Series], lenders: set[str], number: int) -> Document:
    """Lenders come first. If one leaves a borrower no variant, its next candidate is tried."""
    for passed in range(_MOST_ROUNDS if lenders else 1):
        variant, found = document, list[Solved]()
        for each in series:
            start = passed * (each.problem.id in lenders)
            if not (both := next(islice(each.candidates(variant, number), start, None), None)):
                break
            variant = with_problem(variant, both[0])
            found.append(both[1])
        else:
            for each, solved in zip(series, found, strict=True):
                each.take(solved)
            return variant
    sentence = say("Only {count} different variants of “{id}” were found: ask for fewer.")
    if number == 1:
        sentence = say("“{id}” has no variants: nothing in it can vary and leave it alike.")
    raise GraphostatikError(sentence.filled(count=number - 1, id=series[len(found)].problem.id))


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
