"""A hand on the mouse is never still: what it strays after a tool took a value is no aim."""

from typing import NamedTuple

from graphostatik._editing.gestures import Gesture
from graphostatik._editing.placing import Placing
from graphostatik._topics.controls import Aim

_AFTER_A_CLICK, _WHILE_TYPING = 7.0, 20.0
"""Pixels."""


class Parked(NamedTuple):
    at: complex
    has_typed: bool

    def is_left(self, at: complex, zoom: float) -> bool:
        return abs(at - self.at) * zoom > (_WHILE_TYPING if self.has_typed else _AFTER_A_CLICK)

    def aim(self, at: complex, gesture: Gesture | None, pressing: bool) -> complex | None:
        """Only a press aims. A second click is one on the same spot, and so gives no arrow."""
        if not pressing:
            return None
        if self.has_typed or not (isinstance(gesture, Placing) and gesture.values):
            return at
        return None if gesture.stage.aim is Aim.ARROW else self.at
