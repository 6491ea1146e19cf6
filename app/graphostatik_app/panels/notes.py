"""Paragraphs that may change at every frame of a drag, in which a label would be too slow."""

from collections.abc import Sequence

from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from graphostatik._language.notation import Runs
from graphostatik._plate import fonts
from graphostatik._plate.display import Words, nib
from graphostatik_app.canvas.painting import paint_items
from graphostatik_app.theme import theme

_TYPE, _LEADING, _GAP, _INSET = 3.0, 3.7, 1.0, 1.85

Paragraph = tuple[Runs, bool]
"""Its text, and whether it is faint."""


class Notes(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._paragraphs: Sequence[Paragraph] = ()
        self._lines: list[Words] = []
        self._zoom = self.fontInfo().pixelSize() / _TYPE

    def text(self) -> str:
        return "\n".join("".join(run.text for run in runs) for runs, _ in self._paragraphs)

    def show_paragraphs(self, paragraphs: Sequence[Paragraph]) -> None:
        if paragraphs != self._paragraphs:
            self._paragraphs = paragraphs
            self.setAccessibleDescription(self.text())
            self._set()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._set()

    def _set(self) -> None:
        y, room, lines = 0.0, self.width() / self._zoom - 2 * _INSET, []
        for runs, is_faint in self._paragraphs:
            y, pen = y + _GAP, nib("remark" if is_faint else "text")
            for line in fonts.wrapped(runs, _TYPE, room):
                lines.append(Words(complex(_INSET, y := y + _LEADING), line, _TYPE, pen))
        before, self._lines = self._lines, lines
        self.setMinimumHeight(round((y + 2 * _GAP) * self._zoom))
        if len(before) != len(lines):
            self.update()
        elif changed := [new.at.imag for old, new in zip(before, lines, strict=True) if old != new]:
            top, bottom = changed[0] - _LEADING, changed[-1] + _GAP + _TYPE * fonts.DESCENT
            self.update(0, int(top * self._zoom), self.width(), int((bottom - top) * self._zoom))

    def paintEvent(self, event: QPaintEvent) -> None:
        top, bottom = (y / self._zoom for y in (event.rect().top(), event.rect().bottom()))
        seen = [line for line in self._lines if top - _TYPE < line.at.imag < bottom + _TYPE]
        with QPainter(self) as painter:
            painter.scale(self._zoom, self._zoom)
            paint_items(painter, seen, "dark" if theme().dark else "colour", hurried=True)
