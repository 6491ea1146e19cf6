"""The plate's lettering through QPainter."""

from collections import defaultdict
from functools import lru_cache

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from graphostatik._language.notation import Runs
from graphostatik._plate import fonts
from graphostatik._plate.display import Nib, Words
from graphostatik._plate.styles import colour, is_backed, pen
from graphostatik_app.canvas.typesetting import Face, Piece, face, paint_pieces, text_pen

_TYPE_UNITS = 50
"""Qt sizes fonts in whole pixels, so text is set in fractions of a millimetre and scaled."""
_LINE = fonts.ASCENT + fonts.DESCENT
_SetRun = tuple[Face, complex, str, list[float] | None]


def paint_words(
    painter: QPainter, batches: dict[tuple[Nib, bool], list[Words]], style: str, hurried: bool
) -> None:
    if not batches:
        return
    pieces = defaultdict[tuple[Face, str], list[Piece]](list)
    paper = text_pen(colour(style, "paper")).color()
    painter.save()
    painter.scale(1 / _TYPE_UNITS, 1 / _TYPE_UNITS)
    for (nib, is_lit), group in batches.items():
        ink = colour(style, "lit") if is_lit else pen(style, nib).text
        for words in group:
            width, runs = _set(words.runs, words.size, words.bold)
            start = words.at * _TYPE_UNITS - words.align * width
            if is_backed(words, style):
                size = words.size * _TYPE_UNITS
                top, height = start.imag - fonts.ASCENT * size, _LINE * size
                painter.fillRect(QRectF(start.real, top, width, height), paper)
            for in_face, offset, text, steps in runs:
                pieces[in_face, ink].append((start + offset, text, steps))
    paint_pieces(painter, pieces, hurried=hurried)
    painter.restore()


@lru_cache(maxsize=256)
def _face_for(size: float, bold: bool, italic: bool, lowered: bool) -> tuple[Face, complex]:
    """With how far it drops below the line."""
    own, drop = (fonts.index_size(size), fonts.INDEX_DROP * size) if lowered else (size, 0)
    return face(round(own * _TYPE_UNITS), bold, italic), 1j * drop * _TYPE_UNITS


@lru_cache(maxsize=2048)
def _set(runs: Runs, size: float, bold: bool) -> tuple[float, list[_SetRun]]:
    """The width, and each run with its offset, in type units."""
    width, pieces = 0.0, []
    for run in runs:
        in_face, drop = _face_for(size, bold, run.italic, run.lowered)
        own, steps = in_face.measure(run.text)
        pieces.append((in_face, width + drop, run.text, steps))
        width += own
    return width, pieces
