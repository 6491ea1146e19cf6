"""Handing many points to Qt at once.

A `QPointF` made in Python costs more than the line that is drawn to it. In memory it is two
doubles, and a `QLineF` is two of it, so the coordinates are written straight into a polygon.
"""

import ctypes
import struct
import sys
from collections.abc import Sequence
from typing import Any

import shiboken6
from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QPainter, QPolygonF

_POINT_BYTES = 16


class _Buffer:
    """Used from the window's thread alone. What it returns holds until its next use."""

    def __init__(self) -> None:
        self._reserve(1024)

    def _reserve(self, count: int) -> None:
        self._views: list[Any] = []
        """Qt's values that look into the memory. An address can have only one."""
        self._polygon, self._room, self._length = QPolygonF(), count, count
        self._polygon.resize(count)  # Made shorter, it keeps its memory.
        self._address = shiboken6.getCppPointer(self._polygon.data())[0]
        self._memory = (ctypes.c_char * (_POINT_BYTES * count)).from_address(self._address)
        self._array: Any = None

    def _write(self, points: Sequence[complex]) -> None:
        if (count := len(points)) > self._room:
            self._reserve(2 * count)
        if self._array is not None:
            self._array[:count] = points
            return
        flat = [part for point in points for part in (point.real, point.imag)]
        struct.pack_into(f"{2 * count}d", self._memory, 0, *flat)
        if "numpy" in sys.modules:  # It is five times as quick, but no start should wait for it.
            import numpy as np

            self._array = np.frombuffer(memoryview(self._memory), complex)

    def polygon(self, points: Sequence[complex]) -> QPolygonF:
        if len(points) != self._length:
            if len(points) > self._room:
                self._reserve(2 * len(points))
            self._length = len(points)
            self._polygon.resize(self._length)
        self._write(points)
        return self._polygon

    def draw_lines(self, painter: QPainter, ends: Sequence[complex]) -> None:
        """A line between each two of the `ends`."""
        self._write(ends)
        if not self._views:
            self._views.append(shiboken6.wrapInstance(self._address, QLineF))
        painter.drawLines(self._views[0], len(ends) // 2)

    def listed(self, points: Sequence[complex]) -> list[QPointF]:
        self._write(points)
        for n in range(len(self._views), len(points)):
            self._views.append(shiboken6.wrapInstance(self._address + _POINT_BYTES * n, QPointF))
        return self._views[: len(points)]


polygon, draw_lines, listed = _Buffer().polygon, _Buffer().draw_lines, _Buffer().listed
