"""Inking the marks of one figure, and in a drag only those that have changed."""

from collections.abc import Collection, Sequence
from typing import TypeGuard

from graphostatik._drafting.marks import Mark, Shape
from graphostatik._plate.display import Item
from graphostatik._plate.quill import Quill
from graphostatik._plate.shapes import SHAPES
from graphostatik._plate.styles import layer_of

_CROWD = 40
"""With more vertices than this, their rings would blot the line out."""
_DENSE = 40
"""With more rays and loads than this in a figure, they take the next finer pen."""
_LEVELS = {Shape.AREA: 1, Shape.SPREAD: 1, Shape.BAND: 1, Shape.POINT: 3}
_AREA, _BAND, _FINED = Shape.AREA, Shape.BAND, ("ray", "load")


def _is_dense(marks: Sequence[Mark]) -> bool:
    return len(marks) > _DENSE and len([m for m in marks if m.role in _FINED]) > _DENSE


def _worth_inking(marks: Sequence[Mark], hidden: Collection[str]) -> list[Mark]:
    uninked = Shape.UNINKED
    shown = [mark for mark in marks if mark.shape is not uninked]
    if len(marks) > _CROWD and len([m for m in marks if m.role == "vertex"]) > _CROWD:
        shown = [m for m in shown if m.role != "vertex" or m.operation == "chosen" or m.label]
    return [mark for mark in shown if layer_of(mark.role) not in hidden] if hidden else shown


class Inked:
    def __init__(self, quill: Quill, marks: Sequence[Mark], before: "Inked | None") -> None:
        """What was inked `before` and has not changed since is taken over as it is."""
        dense = quill.dense = _is_dense(marks)
        self._setting, self.anchors = (quill.placement, quill.below, dense), quill.anchors
        self._made: dict[str, tuple[Mark, list[Item]]] = {}
        known, anchors = (before._made, before.anchors) if self._is_like(before) else ({}, {})
        levels: tuple[list[Item], ...] = [], [], [], []
        rims: list[Item] = []
        for mark in _worth_inking(marks, quill.hidden):
            key, shape = mark.key, mark.shape
            if (made := known.get(key)) is None or made[0] != mark:
                quill.items = []
                weight = mark.weight - (dense and mark.role in _FINED)
                SHAPES[shape](quill, mark, (mark.role, mark.tone, weight))
                made = mark, quill.items
            elif key in anchors:
                self.anchors[key] = anchors[key]
            self._made[key] = made
            level, items = _LEVELS.get(shape, 2), made[1]
            if shape is _BAND:  # Where two overlap, neither tint may hide the other's outline.
                rims += items[1:]
                items = items[:1]
            levels[level + mark.weight if shape is _AREA else level].extend(items)
        self.items = [*levels[0], *levels[1], *rims, *levels[2], *levels[3]]
        """Tints lie below the lines, in the order of their weight, and rings on top."""

    def _is_like(self, other: "Inked | None") -> TypeGuard["Inked"]:
        return other is not None and other._setting == self._setting
