"""Handing many points to Qt at once.

A `QPointF` made in Python costs more than the line that is drawn to it. A complex number lies in
memory as a `QPointF` does, and two as a `QLineF`, so numpy writes them straight into a polygon.
"""

import ctypes
from collections.abc import Sequence
from typing import cast

import numpy as np
import shiboken6
from PySide6.QtCore import QLineF
from PySide6.QtGui import QPainter, QPolygonF


class _Buffer:
    """Used from the window's thread alone. What it returns holds until its next use."""

    def __init__(self) -> None:
        self._reserve(4096)

    def _reserve(self, count: int) -> None:
        self._polygon = QPolygonF()
        self._polygon.resize(count)  # Made shorter, it keeps its memory.
        address = shiboken6.getCppPointer(self._polygon.data())[0]
        memory = (ctypes.c_double * (2 * count)).from_address(address)
        self._points = np.ctypeslib.as_array(memory).view(complex)
        self._first_line = cast(QLineF, shiboken6.wrapInstance(address, QLineF))

    def polygon(self, points: Sequence[complex]) -> QPolygonF:
        if (count := len(points)) > len(self._points):
            self._reserve(2 * count)
        self._polygon.resize(count)
        self._points[:count] = points
        return self._polygon

    def draw_lines(self, painter: QPainter, ends: Sequence[complex]) -> None:
        """A line between each two of the `ends`."""
        self.polygon(ends)
        painter.drawLines(self._first_line, len(ends) // 2)


_BUFFER = _Buffer()
polygon, draw_lines = _BUFFER.polygon, _BUFFER.draw_lines
