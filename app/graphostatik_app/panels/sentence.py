"""A sentence that may change at every frame of a drag.

A label would lay the whole window out again each time; this keeps its height and only repaints.
"""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from graphostatik._language.notation import Runs
from graphostatik._plate import fonts
from graphostatik._plate.display import Words, nib
from graphostatik_app.canvas.painting import paint_items
from graphostatik_app.theme import theme

_TYPE, _LEADING, _INDENT = 3.0, 3.9, 2.0


class Sentence(QWidget):
    def __init__(self, lines: int, size: float, *, on_paper: bool = False) -> None:
        super().__init__()
        self._on_paper = on_paper
        self._runs: Runs = ()
        self._lines = lines
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.set_type(size * self.fontInfo().pixelSize())

    def set_type(self, pixels: float) -> None:
        self._zoom = pixels / _TYPE
        self.setFixedHeight(round((self._lines * _LEADING + 0.6) * self._zoom))

    def text(self) -> str:
        return "".join(run.text for run in self._runs)

    def show_runs(self, runs: Runs) -> None:
        if runs != self._runs:
            self._runs = runs
            self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        # In a narrow window, smaller type is better than half a sentence.
        for zoom in (self._zoom, 0.85 * self._zoom, 2 / 3 * self._zoom):
            lines = fonts.wrapped(self._runs, _TYPE, self.width() / zoom - 2 * _INDENT)
            if len(lines) * zoom <= self._lines * self._zoom:
                break
        words = [
            Words(complex(_INDENT, _TYPE + number * _LEADING), line, _TYPE, nib("text"))
            for number, line in enumerate(lines)
        ]
        with QPainter(self) as painter:
            painter.fillRect(
                self.rect(), QColor(theme().card if self._on_paper else theme().window)
            )
            painter.scale(zoom, zoom)
            paint_items(painter, words, "dark" if theme().dark else "colour", hurried=True)
