"""A hand on the mouse is never still: what it strays after a tool took a value is no aim."""

from typing import NamedTuple

from graphostatik._editing.gestures import Gesture
from graphostatik._editing.placing import ToolUse
from graphostatik._topics.controls import Aim

_IN_A_DOUBLE_CLICK, _AFTER_A_CLICK, _WHILE_TYPING = 4.0, 7.0, 20.0
"""Pixels."""


class Parked(NamedTuple):
    at: complex
    has_typed: bool

    def is_left(self, at: complex, zoom: float) -> bool:
        return abs(at - self.at) * zoom > (_WHILE_TYPING if self.has_typed else _AFTER_A_CLICK)

    def aim(
        self, at: complex, zoom: float, gesture: Gesture | None, pressing: bool
    ) -> complex | None:
        """Only a press aims. A second click is one on the same spot, and so gives no arrow."""
        if not pressing:
            return None
        if self.has_typed or not (isinstance(gesture, ToolUse) and gesture.values):
            return at
        if gesture.aim is Aim.ARROW:
            return None
        return at if abs(at - self.at) * zoom > _IN_A_DOUBLE_CLICK else self.at
