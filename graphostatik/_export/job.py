"""Carrying an order out, page by page, into a batch that the caller commits."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from msgspec.structs import replace

from graphostatik._document.files import Batch
from graphostatik._document.writing import document_text
from graphostatik._drafting.parentage import without_attempt
from graphostatik._export.files import Leaf, add_leaves, add_plates, beside, numbered
from graphostatik._export.key_table import csv_bytes
from graphostatik._export.order import Order, chosen
from graphostatik._export.progress import Tally
from graphostatik._export.variants import variants_of, with_sources
from graphostatik._language.message import Text, joined
from graphostatik._language.notation import plain
from graphostatik._model.items import problem_in, with_problem
from graphostatik._model.problem import Document, Problem
from graphostatik._plate.answer_key import Answers, answers_of, key_sheets
from graphostatik._plate.display import Sheet
from graphostatik._plate.handout import handout_sheets, page_count, slide_sheets
from graphostatik._plate.headed import for_paper
from graphostatik._plate.pages import Page, as_slide, on_page, parse_page
from graphostatik._plate.plate import compose
from graphostatik._plate.styles import parse_style
from graphostatik._plate.worksheet import as_exercise, variant_name, worksheet_sheets
from graphostatik._solving.solution import Solved, solve_problem

_LONGEST_TITLE = 900
"""Leaves room for a variant's number within what a document may hold."""


class Job:
    def __init__(self, document: Document, order: Order, batch: Batch, tally: Tally) -> None:
        self._document, self._order, self._batch, self._tally = document, order, batch, tally
        self._style = None if order.style is None else parse_style(order.style)
        self._problems = chosen(document, order.problem)
        if order.page is not None:
            paper = parse_page(order.page)
            self._problems = tuple(on_page(problem, *paper) for problem in self._problems)
        self._seed = 1 if order.seed is None else order.seed
        self._answers: list[Answers] = []
        self._failures: list[str] = []

    def run(self) -> list[str]:
        """Returns a line for each problem that has no solution."""
        order = self._order
        if order.variants is not None:
            self._variants(order.variants)
        elif order.suffix == ".gif":
            self._steps(as_slide, slide_sheets)
        elif order.steps:
            self._steps(for_paper, handout_sheets)
        elif order.worksheet:
            self._tally.total = len(self._problems)
            solved = (self._solve(as_exercise(problem)) for problem in self._problems)
            self._add(solved, lambda each, _style: worksheet_sheets(each))
        else:
            plates = [compose(self._solve(problem)) for problem in self._problems]
            add_plates(self._batch, self._tally, plates, order.path, self._style, order.figure)
        return self._failures

    def _solve(self, problem: Problem, document: Document | None = None) -> Solved:
        self._tally.check()
        solved = solve_problem(with_problem(document or self._document, problem), problem.id)
        if solved.error:
            self._failures.append(f"{problem.id}: {solved.notation.plain(solved.error.sentence)}")
        return solved

    def _style_of(self, solved: Solved) -> str:
        return self._style or solved.problem.sheet.style

    def _add(
        self, solved: Iterable[Solved], sheets: Callable[[Solved, str], Iterable[Sheet]]
    ) -> None:
        def leaves(each: Solved) -> Iterator[Leaf]:
            style = self._style_of(each)
            return numbered(each.problem.id, sheets(each, style), style)

        all_leaves = chain.from_iterable(map(leaves, solved))
        add_leaves(self._batch, self._tally, all_leaves, self._order.path)

    def _steps(
        self,
        prepared: Callable[[Problem], Problem],
        sheets: Callable[[Solved, str], Iterable[Sheet]],
    ) -> None:
        solved = [self._solve(prepared(without_attempt(problem))) for problem in self._problems]
        self._tally.total = sum(map(page_count, solved))
        self._add(solved, sheets)

    def _variants(self, count: int) -> None:
        series = variants_of(self._document, self._problems, self._seed, self._tally)
        variants = enumerate(islice(series, count), 1)
        if self._order.suffix == ".gstat":
            self._tally.total = count
            for number, variant in self._tally.counting(variants):
                self._add_document(number, variant)
        else:
            self._tally.total = count * len(self._problems)
            leaves = (leaf for each in variants for leaf in self._worksheets(*each))
            add_leaves(self._batch, self._tally, leaves, self._order.path)
        self._add_key()

    def _answered(self, number: int, variant: Document) -> list[Solved]:
        problems = (problem_in(variant, problem.id) for problem in self._problems)
        solved = [self._solve(problem, variant) for problem in problems if problem]
        self._answers += [answers_of(each, number) for each in solved]
        return solved

    def _worksheets(self, number: int, variant: Document) -> Iterator[Leaf]:
        for solved in self._answered(number, variant):
            for n, sheet in enumerate(worksheet_sheets(solved, number, self._seed), 1):
                name = f"{solved.problem.id}-{number}" + f"-{n}" * (n > 1)
                yield Leaf(name, sheet, self._style_of(solved))

    def _add_document(self, number: int, variant: Document) -> None:
        self._answered(number, variant)
        parts: tuple[Text, ...] = (variant.title[:_LONGEST_TITLE], variant_name(number, self._seed))
        needed = with_sources(variant, {problem.id for problem in self._problems})
        kept = (self._in_style(each) for each in variant.problems if each.id in needed)
        problems = tuple(map(as_exercise, kept))
        text = document_text(Document(problems, plain(joined(" · ", filter(None, parts)))))
        self._batch.add(beside(self._order.path, str(number)), text.encode())

    def _in_style(self, problem: Problem) -> Problem:
        """Dark is for the screen alone, and no document holds it."""
        if self._style not in ("colour", "bw"):
            return problem
        return replace(problem, sheet=replace(problem.sheet, style=self._style))

    def _add_key(self) -> None:
        path, is_letter = self._order.path, self._problems[0].sheet.paper == "Letter"
        page = Page("Letter" if is_letter else "A4", "portrait")
        sheets = list(key_sheets(self._answers, self._seed, page))
        self._tally.total += len(sheets)
        leaves = numbered("key", sheets, "colour")
        add_leaves(self._batch, self._tally, leaves, beside(path, "key", ".pdf"))
        self._batch.add(beside(path, "key", ".csv"), csv_bytes(self._answers))
