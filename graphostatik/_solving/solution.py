"""Solving one problem of a document by both routes. A pure function of the document."""

import math
from collections import deque
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._computing.computation import Computation, Computed, Ledger
from graphostatik._drafting.board import Board, Stuck, Turn
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.sketching import draw_sketch
from graphostatik._language.message import Text, say
from graphostatik._language.notation import Notation, notation_for
from graphostatik._model.converting import digest_of
from graphostatik._model.faults import Unsolvable
from graphostatik._model.fields import numbers_in
from graphostatik._model.items import item_lists, problem_in, repeated
from graphostatik._model.problem import Document, Exercise, Problem
from graphostatik._model.switches import misspelt
from graphostatik._solving.exercise.answers import asked_in, compared
from graphostatik._solving.exercise.judging import Progress, judge, laid_off
from graphostatik._solving.references import bind
from graphostatik._solving.rows import Row, compare
from graphostatik._topics.registry import KINDS, title_of, topic_of
from graphostatik._topics.topic import Topic

_LONGEST_CHAIN = 50
_OUTSIZED = 1e12


class Solved(Struct, frozen=True):
    problem: Problem
    """With the values it borrows from other problems filled in."""
    document_title: str
    topic: Topic[Any]
    board: Board
    rows: list[Row]
    notes: list[Text]
    error: Unsolvable | None
    hint: Text | None
    ledger: Callable[[], Ledger] | None = None
    progress: Progress | None = None
    asked: Sequence[Row] = ()
    room: Board | None = None
    """In an exercise: the hidden solution, for which the sheet keeps room."""

    @property
    def laid_out(self) -> Board:
        return self.room or self.board

    @property
    def notation(self) -> Notation:
        return notation_for(self.problem.units, self.problem.display)

    @property
    def shown(self) -> Collection[str]:
        """The constructions that were carried out."""
        return self.board.outcomes.keys()

    @property
    def title(self) -> Text:
        given = self.problem.title or self.document_title
        return given or self.topic.subject(self.problem) or KINDS[self.topic.kind]


def solve_problem(
    document: Document, identifier: str, *, everything: bool = False, hidden_too: bool = False
) -> Solved:
    """Carry out the constructions that are shown, or with `everything` all that give a result.

    With `hidden_too`, the results are only the usual ones, but each is constructed.
    """
    try:
        return _solved(document, identifier, everything, hidden_too)
    except (ArithmeticError, ValueError):
        problem = problem_in(document, identifier)
        assert problem is not None
        topic, error = topic_of(problem), _outsized(problem)
        if error is None:
            raise
    board = _inputs_drawn(topic, topic.blank(problem.units))
    return Solved(problem, document.title, topic, board, [], [], error, None)


def _outsized(problem: Problem) -> Unsolvable | None:
    """Beside such a number, the others vanish in rounding, and a sound method divides by zero."""
    number = max(filter(None, numbers_in(problem)), key=lambda x: abs(math.log(abs(x))), default=1)
    if 1 / _OUTSIZED < abs(number) < _OUTSIZED:
        return None
    sentence = "The number {number} is too far from the size of the others to calculate with."
    return Unsolvable("invalid", say(sentence, number=f"{number:g}"))


def _solved(document: Document, identifier: str, everything: bool, hidden_too: bool) -> Solved:
    solved = _with_inputs(document, identifier, everything)
    if solved.error or solved.hint:
        draw_sketch(solved.board)
        return solved
    computation, board, error = (
        Computation(solved.board.gauge, complete=everything),
        solved.board,
        None,
    )
    try:
        solved.topic.compute(computation, solved.problem)
    except Unsolvable as fault:
        error = fault.with_traceback(None)
        _draw_motion(board, error)
    # The workings refer to the computation: taken out of it, they are freed with the frame.
    values, computation.values = computation.values, []
    notes = solved.notes + computation.notes
    board.has_no_solution, board.handed_over = error is not None, computation.handed_over
    if solved.problem.exercise and not (everything or error):
        return _as_exercise(replace(solved, notes=notes), solved.problem.exercise, values)
    if not error:
        _follow_the_attempt(solved.topic, board)
    _construct(
        solved.topic,
        board,
        {value.construction for value in values} if everything or hidden_too else (),
    )
    draw_sketch(board)
    rows = compare(values, board, complete=everything or hidden_too)
    if any(row.coarse for row in rows):
        notes.append(say("The marked values differ because your strips are coarse: take more."))
    # Where there is no solution, the error says all that a stuck construction could.
    notes += [] if error else [note for note in board.notes if note not in notes]
    return replace(solved, rows=rows, notes=notes, error=error, ledger=computation.ledger)


def _follow_the_attempt(topic: Topic[Any], board: Board) -> None:
    """Until an input changes, the solution lies under the student's drawing."""
    problem, attempt = board.problem, board.problem.attempt
    if attempt and attempt.drawn and attempt.inputs == digest_of(problem):
        held = replace(problem.held, points=attempt.points | problem.held.points)
        board.problem = replace(problem, held=held)
        count = max(
            (n for n, i in enumerate(problem.sketch, 1) if i.id in attempt.drawn), default=0
        )
        own = replace(problem, sketch=problem.sketch[:count])  # As it was when it was judged.
        board.turns = list(laid_off(_construct(topic, _inputs_drawn(topic, own), by_hand=True)))


def _with_inputs(document: Document, identifier: str, everything: bool) -> Solved:
    problem = problem_in(document, identifier)
    assert problem is not None
    topic, notes, error = topic_of(problem), list[Text](), None
    try:
        # Apart, so that a borrowed value is shown even if it makes the problem invalid.
        problem, notes = _Sources(document).bound(problem)
        topic.validate(problem)
    except Unsolvable as fault:
        error = fault
    hint = None if everything else topic.hint(problem)
    unknown = misspelt(problem, (construction.key for construction in topic.constructions))
    board, notes = _inputs_drawn(topic, problem), [*problem.notes, *unknown, *notes]
    return Solved(problem, document.title, topic, board, [], notes, None if hint else error, hint)


def _inputs_drawn(topic: Topic[Any], problem: Problem, turns: Sequence[Turn] = ()) -> Board:
    board = Board(problem, topic.gauge(problem), turns)
    topic.draw_inputs(board, problem)
    return board


def _construct(
    topic: Topic[Any], board: Board, needed: Collection[str | None] = (), *, by_hand: bool = False
) -> Board:
    for construction in topic.constructions:
        if construction.key in needed or (
            construction.is_wanted(board.problem) and construction.by_hand >= by_hand
        ):
            with suppress(Stuck):
                board.use(construction)
    return board


def _as_exercise(solved: Solved, exercise: Exercise, values: list[Computed]) -> Solved:
    topic = solved.topic

    def construct(problem: Problem, turns: Sequence[Turn]) -> Board:
        return _construct(topic, _inputs_drawn(topic, problem, turns), by_hand=True)

    room = construct(solved.problem, ())
    progress = judge(room, construct, solved.board)
    asked = asked_in(compare(values, room, complete=True))
    if any(row.key.startswith("reaction.") and row.key.endswith((".fx", ".m")) for row in asked):
        solved.board.note(say("Reactions count to the right, upwards and anticlockwise."))
    rows = compared(asked, exercise.readings, room) if exercise.finished else []
    return replace(
        solved,
        rows=rows,
        # Until the end, the solver's notes would give results away.
        notes=[
            *(solved.notes if exercise.finished else topic.givens(solved.problem)),
            *solved.board.notes,
        ],
        progress=progress,
        asked=asked,
        room=room,
    )


def _draw_motion(board: Board, fault: Unsolvable) -> None:
    pencil = Pencil(board, next(iter(board.figures.values())))
    sizes = [max(abs(moved - rest) for rest, moved in line) for line in fault.motion]
    least, label = 1e-6 * max(sizes, default=0.0), [Label(say("free to move"), rank=4)]
    for number, line in enumerate(fault.motion):
        if sizes[number] >= least:  # What stands firm is not to blame.
            rest, moved = zip(*line, strict=True)
            mark = pencil.mark(f"motion:{number}", "motion", Shape.PATH, moved, rest=rest)
            mark.label = label.pop() if label else None


def computed_results(document: Document, identifier: str) -> dict[str, Computed]:
    """What a problem could lend to another; nothing if it has no solution."""
    try:
        return _Sources(document).lookup(identifier)[1]
    except Unsolvable:
        return {}


def with_borrowed(document: Document, problem: Problem, lender: str = "") -> Problem | None:
    """With the values that it takes from others, or from one; nothing if one cannot be had."""
    try:
        return _Sources(document).bound(problem, lender)[0]
    except Unsolvable:
        return None


_lent: deque[tuple[Problem, dict[str, Computed]]] = deque(maxlen=8)


def _lendable(problem: Problem) -> dict[str, Computed]:
    """Remembered, since a lender stays as it is while its borrower is dragged."""
    for known, results in _lent:
        if known == problem:
            return results
    computation = Computation(topic_of(problem).gauge(problem), complete=True, lending=True)
    topic_of(problem).compute(computation, problem)
    _lent.appendleft((problem, computation.lendable()))
    return _lent[0][1]


class _Sources:
    """Computes the problems that others borrow from, each once."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._waiting: list[str] = []
        self._done: dict[str, tuple[Problem, dict[str, Computed]]] = {}

    def bound(self, problem: Problem, lender: str = "") -> tuple[Problem, list[Text]]:
        for field in item_lists(type(problem)):
            if (twice := repeated(item.id for item in getattr(problem, field))) is not None:
                sentence = say("The id “{id}” is used twice in “{list}”.", id=twice, list=field)
                raise Unsolvable("invalid", sentence)
        self._waiting.append(problem.id)
        problem, notes = bind(problem, self.lookup, lender)
        self._waiting.pop()
        return problem, notes

    def lookup(self, identifier: str) -> tuple[Problem, dict[str, Computed]]:
        if identifier in self._done:
            return self._done[identifier]
        other = problem_in(self._document, identifier)
        if other is None:
            raise Unsolvable(
                "invalid", say("There is no problem “{id}” to take a value from.", id=identifier)
            )
        name = title_of(other)
        if identifier in self._waiting or len(self._waiting) > _LONGEST_CHAIN:
            sentence = say("“{id}” depends on its own results, or on too long a chain.", id=name)
            raise Unsolvable("invalid", sentence)
        other, _ = self.bound(other)
        topic_of(other).validate(other)
        try:
            self._done[identifier] = other, _lendable(other)
        except Unsolvable:
            sentence = say("“{id}” has no solution to take a value from.", id=name)
            raise Unsolvable("invalid", sentence) from None
        return self._done[identifier]
