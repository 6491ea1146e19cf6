"""Undo without limit. Documents are frozen and share their parts, so snapshots are cheap."""

from typing import NamedTuple

from graphostatik._language.message import Text
from graphostatik._model.problem import Document


class State(NamedTuple):
    document: Document
    problem: str
    """The id of the problem that was on screen."""


class _Entry(NamedTuple):
    before: State
    after: State
    title: Text


class History:
    def __init__(self) -> None:
        self._done: list[_Entry] = []
        self._undone: list[_Entry] = []

    def record(self, before: State, after: State, title: Text) -> None:
        self._done.append(_Entry(before, after, title))
        self._undone.clear()

    @property
    def undo_title(self) -> Text | None:
        return self._done[-1].title if self._done else None

    @property
    def redo_title(self) -> Text | None:
        return self._undone[-1].title if self._undone else None

    def undo(self) -> State:
        self._undone.append(self._done.pop())
        return self._undone[-1].before

    def redo(self) -> State:
        self._done.append(self._undone.pop())
        return self._done[-1].after
