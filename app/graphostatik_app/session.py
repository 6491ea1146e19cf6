"""One open document: its history, the plate on screen, and what is selected and lit."""

from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from msgspec.structs import replace
from PySide6.QtCore import QObject, Signal

from graphostatik._editing import settling
from graphostatik._editing.gestures import Gesture
from graphostatik._editing.history import History, State
from graphostatik._editing.inputs import exists
from graphostatik._editing.links import newly_wanting, with_last_values, with_links_following
from graphostatik._editing.picking import handles_of, offered, partners_of_row
from graphostatik._editing.settings import with_shown
from graphostatik._editing.side_effects import lost_direction
from graphostatik._language.errors import GraphostatikError, worded
from graphostatik._language.message import Text
from graphostatik._language.notation import Notation
from graphostatik._model.items import all_items, problem_in, with_problem
from graphostatik._model.problem import Document, Problem
from graphostatik._plate.plate import Plate, compose
from graphostatik._solving.rows import Row
from graphostatik._solving.solution import Solved, solve_problem, with_borrowed
from graphostatik._topics.controls import Handle
from graphostatik._topics.registry import title_of
from graphostatik_app.progress import patiently
from graphostatik_app.wording import tr

T = TypeVar("T")

_MOST_FOLLOWED = 8000
"""With more marks or strokes than this, a drag frame takes over a quarter of a second."""
_MANY_INPUTS = 300


class View:
    """All that is derived from one state of the document."""

    def __init__(self, state: State, still: Plate | None = None, also: str | None = None) -> None:
        """`also` is a hidden construction to show for a look, without changing the document."""
        self.state, self.also = state, also
        solved = solve_problem(*state) if also is None else _with_construction(state, also)
        self.plate = compose(solved, still)
        self.solved = self.plate.solved
        self.rows = self.solved.rows
        if still is None and not self.solved.progress and any(row.pending for row in self.rows):
            held = settling.holding_points(self.solved.problem, self.solved.board)
            complete = solve_problem(
                with_problem(state.document, held), held.id, hidden_too=True
            ).rows
            self.rows = [b if a.pending else a for a, b in zip(self.rows, complete, strict=True)]

    @cached_property
    def handles(self) -> list[Handle]:
        return handles_of(self.plate)

    @cached_property
    def size(self) -> int:
        """Its marks or its strokes, whichever are more."""
        strokes = sum(len(group.items) for group in self.plate.sheets[0].groups)
        return max(strokes, len(self.solved.board.marks))


def _worked_out(state: State, work: Callable[[], T]) -> T:
    """Off the window's thread, if it is likely to take long."""
    problem = problem_in(*state)
    is_long = problem and sum(1 for _ in all_items(problem)) > _MANY_INPUTS
    return patiently(work) if is_long else work()


def _view_of(state: State, also: str | None = None) -> View:
    return _worked_out(state, lambda: View(state, also=also))


def _with_construction(state: State, key: str) -> Solved:
    problem = problem_in(*state)
    assert problem is not None
    solved = solve_problem(with_problem(state.document, with_shown(problem, key, True)), problem.id)
    return replace(
        solved, problem=settling.holding(solved.problem, solved.board, settling.refit(solved))
    )


class Session(QObject):
    changed = Signal()
    """The document, or the problem on screen, is another."""
    redrawn = Signal()
    """The view is another: after every change, and at each frame of a drag."""
    stored = Signal()
    """The document has been saved."""
    selected = Signal()
    lit_changed = Signal()
    stepped = Signal()
    refused = Signal(str)
    """An edit could not be made, for this reason."""
    told = Signal(str)
    interrupted = Signal()
    """A command follows, before which a value that is still in its field must be entered."""

    def __init__(self, document: Document, path: Path | None = None, *, saved: bool = True) -> None:
        super().__init__()
        self.path = path
        self.saved: Document | None = document if saved else None
        self.on_disk: bytes | None = None
        """The fingerprint of the file as it was read or saved here."""
        self.history = History()
        self.view = self._resting = _view_of(State(document, document.problems[0].id))
        self.selection: tuple[str, ...] = ()
        self.row: str | None = None
        self._hovered: frozenset[str] = frozenset()
        self._step: int | None = None
        self.presented: dict[tuple[str, int], int] = {}
        """The step at which a presentation was broken off, by its problem and its first step."""

    def continued(self) -> "Session":
        """The same document with its history, for another window."""
        session = Session(self.document, self.path)
        session.saved, session.on_disk, session.history = self.saved, self.on_disk, self.history
        session.show_problem(self.problem.id)
        return session

    @property
    def document(self) -> Document:
        return self._resting.state.document

    @property
    def problem(self) -> Problem:
        problem = problem_in(*self._resting.state)
        assert problem is not None
        return problem

    @property
    def plate(self) -> Plate:
        return self.view.plate

    @property
    def solved(self) -> Solved:
        return self.view.solved

    @property
    def notation(self) -> Notation:
        return self.view.solved.notation

    @property
    def is_modified(self) -> bool:
        return self.document != self.saved

    @property
    def is_previewing(self) -> bool:
        return self.view is not self._resting

    @property
    def is_huge(self) -> bool:
        """It could not keep up with the mouse, and so waits for a click or a release."""
        return self._resting.size > _MOST_FOLLOWED

    @property
    def handles(self) -> list[Handle]:
        """Those that can be taken hold of now."""
        return offered(self.plate, self.view.handles, self.selection)

    def held_problem(self) -> Problem:
        """The problem with borrowed values, pole, scales and places as they are on screen."""
        plate, also = self._resting.plate, self._resting.also
        problem = with_borrowed(self.document, self.problem) or self.problem
        problem = with_shown(problem, also, True) if also else problem
        return settling.holding(problem, plate.solved.laid_out, plate.arrangement)

    def preview(self, gesture: Gesture) -> None:
        problem = gesture.problem
        # An edit that moves a figure's origin says where it lies now, which `still` does not know.
        places = problem.held.figures
        still = None if places and places != gesture.base.held.figures else gesture.still
        self.view = View(State(with_problem(self.document, problem), problem.id), still)
        board = self.view.solved.board
        if not board.choices.keys() <= problem.held.points.keys() | problem.layout.points.keys():
            # A construction that appears in mid-gesture must not choose its pole at every frame.
            gesture.base = settling.holding_points(gesture.base, board)
        self.redrawn.emit()

    def end_preview(self) -> None:
        if self.is_previewing:
            self.view = self._resting
            self.redrawn.emit()

    def refuse(self, error: GraphostatikError) -> None:
        self.refused.emit(worded(error, self.notation))

    def edit(
        self, title: Text, change: Callable[[Problem], Problem], *, anew: bool = False
    ) -> bool:
        """Change the problem in one undo step. With `anew`, an automatic pole is chosen afresh."""
        held = self.held_problem()
        try:
            problem = change(held)
        except GraphostatikError as error:
            self.refuse(error)
            return False
        if problem != held:
            self.commit(title, settling.without_held_points(problem) if anew else problem)
        return True

    def commit(
        self,
        title: Text,
        problem: Problem,
        *,
        drawing_in: str | None = None,
        moved: str | None = None,
    ) -> None:
        """Refit the plate as far as it needs, and make the result one undo step."""
        if self.solved.topic.editor.fresh_points and problem.sketch == self.problem.sketch:
            problem = settling.without_held_points(problem)
        state = State(with_problem(self.document, problem), problem.id)

        def settled() -> Problem:
            solved = solve_problem(*state)
            arrangement = settling.refit(solved, drawing_in=drawing_in, moved=moved)
            return settling.holding(problem, solved.laid_out, arrangement)

        try:
            problem = _worked_out(state, settled)
        except GraphostatikError as error:
            self._rest(self._resting)
            self.refuse(error)
            return
        before = self.document
        remark = self.solved.topic.editor.remark(self.problem, problem)
        remark = remark or lost_direction(self.problem, problem)
        document = with_links_following(before, self.problem, problem)
        document = with_problem(settling.with_borrowers_loosened(document, problem.id), problem)
        document = with_last_values(before, document, problem.id)
        self.replace_document(title, document, problem.id)
        if wanting := newly_wanting(before, document, problem.id):
            sentence = "“{problem}” took a result that is now gone: link it anew, or undo."
            self.refused.emit(tr(sentence, problem=title_of(wanting)))
        elif remark:
            self.told.emit(self.notation.plain(remark))

    def replace_document(self, title: Text, document: Document, problem: str | None = None) -> None:
        before, after = self._resting.state, State(document, problem or self.problem.id)
        # Laid out first: if that fails, the document and its history are as they were.
        view = _view_of(after)
        if after.document != before.document:
            self.history.record(before, after, title)
        self._rest(view)

    def retitle(self, title: Text, text: str) -> None:
        self.replace_document(title, replace(self.document, title=text))

    def show_problem(self, identifier: str) -> None:
        if identifier != self.problem.id:
            self.interrupted.emit()
            self._rest(_view_of(State(self.document, identifier)))

    def undo(self) -> None:
        if self.history.undo_title is not None:
            self._rest(_view_of(self.history.undo()))

    def redo(self) -> None:
        if self.history.redo_title is not None:
            self._rest(_view_of(self.history.redo()))

    def mark_saved(self, path: Path) -> None:
        self.path, self.saved = path, self.document
        self.stored.emit()

    def _rest(self, view: View) -> None:
        if view.state.problem != self._resting.state.problem:
            self.selection, self.row, self._step = (), None, None
        self.view = self._resting = view
        self._hovered = frozenset()
        self.selection = tuple(place for place in self.selection if exists(self.problem, place))
        self.changed.emit()
        self.redrawn.emit()
        self.selected.emit()

    def select(self, places: Iterable[str]) -> None:
        if (selection := tuple(dict.fromkeys(places))) != self.selection:
            self.selection = selection
            self.selected.emit()

    def new_rows(self) -> list[Row]:
        """The results that the gesture under way would add."""
        known = {row.key for row in self._resting.rows}
        return [row for row in self.view.rows if row.key not in known]

    def find_row(self, key: str | None) -> Row | None:
        return next((row for row in self.view.rows if row.key == key), None)

    def select_row(self, key: str | None) -> None:
        """Selecting a result shows the construction that it was read from."""
        row, self.row = self.find_row(key), key
        needed, also = row.computed.construction if row else None, self._resting.also
        if needed != also and (also or needed not in self.solved.shown):
            self._rest(_view_of(self._resting.state, also=needed))
        if row:
            self.go_to_step(self.last_step)
        self.lit_changed.emit()

    @property
    def lit(self) -> frozenset[str]:
        """Keys and links of marks, and keys of rows: those hovered, or else the selected row's."""
        row = None if self._hovered or self.row is None else self.find_row(self.row)
        return partners_of_row(row) if row else self._hovered

    def hover(self, names: frozenset[str]) -> None:
        if names != self._hovered:
            self._hovered = names
            self.lit_changed.emit()

    @property
    def last_step(self) -> int:
        return len(self.solved.board.steps) - 1

    @property
    def step(self) -> int:
        return self.last_step if self._step is None else min(self._step, self.last_step)

    def go_to_step(self, step: int) -> None:
        # At the end it stays at the end, however many steps an edit adds.
        self._step = None if step >= self.last_step else max(step, 0)
        self.stepped.emit()
