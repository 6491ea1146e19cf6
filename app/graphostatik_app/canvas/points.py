"""Handing many points to Qt at once.

A `QPointF` made in Python costs more than the line that is drawn to it. In memory it is two
doubles, and a `QLineF` is two of it, so the coordinates are written straight into a polygon.
"""

import ctypes
from array import array
from collections.abc import Sequence
from typing import cast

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
        self._doubles = memoryview(memory).cast("B").cast("d")
        self._first_line = cast(QLineF, shiboken6.wrapInstance(address, QLineF))

    def polygon(self, points: Sequence[complex]) -> QPolygonF:
        if (end := 2 * len(points)) > len(self._doubles):
            self._reserve(end)
        self._polygon.resize(len(points))
        self._doubles[0:end:2] = array("d", [point.real for point in points])
        self._doubles[1:end:2] = array("d", [point.imag for point in points])
        return self._polygon

    def draw_lines(self, painter: QPainter, ends: Sequence[complex]) -> None:
        """A line between each two of the `ends`."""
        self.polygon(ends)
        painter.drawLines(self._first_line, len(ends) // 2)


_BUFFER = _Buffer()
polygon, draw_lines = _BUFFER.polygon, _BUFFER.draw_lines
