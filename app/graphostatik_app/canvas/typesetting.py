"""Text as glyphs, set many labels at a time: Qt would lay every changing number out afresh."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import TypeAlias

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontDatabase, QGlyphRun, QPainter, QPen, QRawFont

from graphostatik._plate import fonts
from graphostatik_app.canvas.points import listed

_PLAIN_WRITING = re.compile("[ -¬®-˿Ͱ-҂‐-‧\u202f-⁞⁰-₿℀-➿]*")
"""Writing that runs from left to right, and whose letters neither join nor combine."""
_ORIGIN = QPointF()


@cache
def load_fonts() -> None:
    for bold in (False, True):
        for italic in (False, True):
            QFontDatabase.addApplicationFont(str(fonts.font_file(bold, italic)))


@cache
def text_pen(colour: str) -> QPen:
    return QPen(QColor(colour))


class Face:
    """The plate's type in one size, in the painter's units."""

    def __init__(self, size: int, bold: bool = False, italic: bool = False) -> None:
        load_fonts()
        self.font = QFont(fonts.FAMILY)
        self.font.setPixelSize(size)
        self.font.setBold(bold)
        self.font.setItalic(italic)
        self.font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self.font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
        self._size, self._bold = size, bold
        self._raw, self._run = QRawFont.fromFont(self.font), QGlyphRun()
        self._run.setRawFont(self._raw)
        self._measured = lru_cache(maxsize=512)(self._measure)

    def measure(self, text: str) -> tuple[float, list[float] | None]:
        """Its width, and where each letter begins unless Qt has to shape it."""
        return self._measured(fonts.pattern_of(text))

    def _measure(self, pattern: bytes) -> tuple[float, list[float] | None]:
        text = pattern.decode()
        *steps, width = (start * self._size for start in fonts.starts(text, self._bold))
        is_plain = _PLAIN_WRITING.fullmatch(text) and 0 not in self._raw.glyphIndexesForString(text)
        return width, steps if is_plain else None

    def draw(self, painter: QPainter, pieces: list["Piece"]) -> None:
        """Those that need no shaping."""
        if text := "".join([text for _, text, steps in pieces if steps]):
            places = [at + step for at, _, steps in pieces if steps for step in steps]
            self._run.setGlyphIndexes(self._raw.glyphIndexesForString(text))
            self._run.setPositions(listed(places))
            painter.drawGlyphRun(_ORIGIN, self._run)


face = cache(Face)


Piece: TypeAlias = tuple[complex, str, list[float] | None]
"""The start of a baseline, the text on it, and where its letters begin."""


def paint_pieces(
    painter: QPainter, pieces: Mapping[tuple[Face, str], list[Piece]], *, hurried: bool
) -> None:
    """By face and colour. A printer or the clipboard must be given text, and so not `hurried`."""
    for (in_face, colour), shaped in pieces.items():
        painter.setPen(text_pen(colour))
        if hurried:
            in_face.draw(painter, shaped)
            shaped = [piece for piece in shaped if piece[2] is None]
        if shaped:
            painter.setFont(in_face.font)
        for at, text, _ in shaped:
            painter.drawText(round(at.real), round(at.imag), text)
