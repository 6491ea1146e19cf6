"""The plate's lettering through QPainter."""

from collections import defaultdict
from functools import cache, lru_cache

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QFontMetricsF,
    QPainter,
    QPen,
    QStaticText,
)

from graphostatik._language.notation import Runs
from graphostatik._plate import fonts
from graphostatik._plate.display import Nib, Words
from graphostatik._plate.styles import colour, pen

_TYPE_UNITS = 50
"""Qt sizes fonts in whole pixels, so text is set in fractions of a millimetre and scaled."""
_SEEN_OFTEN = 8
"""A dragged number may stand in several places, and stay for a few frames."""


def paint_words(
    painter: QPainter, batches: dict[tuple[Nib, bool], list[Words]], style: str, hurried: bool
) -> None:
    if not batches:
        return
    paper = _text_pen(colour(style, "paper")).color()
    runs: defaultdict[tuple[_Face, str], list[tuple[int, int, _Piece]]] = defaultdict(list)
    for (nib, is_lit), group in batches.items():
        ink = colour(style, "lit") if is_lit else pen(style, nib).text
        for words in group:
            if words.backed:
                x0, y0, x1, y1 = words.box
                painter.fillRect(QRectF(x0, y0, x1 - x0, y1 - y0), paper)
            x, y = int(words.at.real * _TYPE_UNITS), int(words.at.imag * _TYPE_UNITS)
            for face, dx, dy, piece in _set(words.runs, words.size, words.bold, words.align):
                runs[face, ink].append((x + dx, y + dy, piece))
    painter.save()
    painter.scale(1 / _TYPE_UNITS, 1 / _TYPE_UNITS)
    for (face, ink), placed in runs.items():
        painter.setFont(face.font)
        painter.setPen(_text_pen(ink))
        for x, y, piece in placed:
            if hurried:
                piece.draw(painter, x, y, face.ascent)
            else:
                painter.drawText(x, y, piece.text)
    painter.restore()


@cache
def _text_pen(name: str) -> QPen:
    return QPen(QColor(name))


class _Piece:
    """A run of text. Preparing it pays only if it comes again, as a dragged number does not."""

    __slots__ = ("_prepared", "_seen", "text")

    def __init__(self, text: str) -> None:
        self.text, self._seen = text, 0
        self._prepared: QStaticText | None = None

    def draw(self, painter: QPainter, x: int, baseline: int, ascent: int) -> None:
        if self._prepared is not None:
            painter.drawStaticText(x, baseline - ascent, self._prepared)
            return
        painter.drawText(x, baseline, self.text)
        self._seen += 1
        if self._seen > _SEEN_OFTEN:
            self._prepared = QStaticText(self.text)
            self._prepared.setTextFormat(Qt.TextFormat.PlainText)


class _Face:
    def __init__(self, size: float, bold: bool, italic: bool) -> None:
        load_fonts()
        self.font = QFont(fonts.FAMILY)
        self.font.setPixelSize(round(size * _TYPE_UNITS))
        self.font.setBold(bold)
        self.font.setItalic(italic)
        self.font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self.font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
        self.ascent = round(QFontMetricsF(self.font).ascent())


_face = cache(_Face)
_piece = lru_cache(maxsize=4096)(lambda text, _face: _Piece(text))
"""Shared, so that the symbol before a changing number stays prepared."""


@cache
def load_fonts() -> None:
    for bold in (False, True):
        for italic in (False, True):
            QFontDatabase.addApplicationFont(str(fonts.font_file(bold, italic)))


@lru_cache(maxsize=2048)
def _set(runs: Runs, size: float, bold: bool, align: float) -> list[tuple[_Face, int, int, _Piece]]:
    start, placed = -align * fonts.width(runs, size, bold) if align else 0.0, []
    for run, offset, run_size in fonts.placed_runs(runs, size, bold):
        face, at = _face(run_size, bold, run.italic), (start + offset) * _TYPE_UNITS
        placed.append((face, round(at.real), round(at.imag), _piece(run.text, face)))
    return placed
