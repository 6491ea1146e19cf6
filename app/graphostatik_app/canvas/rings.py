"""The small rings that mark points."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap, QTransform

_PHASES = 3
"""A stamp is placed to this fraction of a pixel."""
_LARGEST_STAMP = 16
"""Pixels of radius."""


class Ring(NamedTuple):
    radius: float
    colour: str
    hole: float
    paper: str


def paint_rings(painter: QPainter, rings: Mapping[Ring, Sequence[complex]]) -> None:
    # Two filled circles cost a third of one that is filled and stroked.
    painter.setPen(Qt.PenStyle.NoPen)
    for ring, centres in rings.items():
        for radius, colour in ((ring.radius, ring.colour), (ring.hole, ring.paper)):
            painter.setBrush(QColor(colour))
            for at in centres if radius else ():
                painter.drawEllipse(QPointF(at.real, at.imag), radius, radius)
    painter.setBrush(Qt.BrushStyle.NoBrush)


def stamp_rings(painter: QPainter, rings: Mapping[Ring, Sequence[complex]]) -> None:
    """As `paint_rings`, from small pictures: ten times as quick."""
    placed, ratio = painter.transform(), painter.device().devicePixelRatioF()
    zoom, shift = placed.m11() * ratio, complex(placed.dx(), placed.dy()) * ratio
    if max(rings).radius * zoom > _LARGEST_STAMP:
        paint_rings(painter, rings)
        return
    painter.setTransform(QTransform.fromScale(1 / ratio, 1 / ratio))
    for ring, centres in rings.items():
        stamps = _stamps(ring, zoom)
        corner = shift - stamps.reach * (1 + 1j)
        for centre in centres:
            at = (centre * zoom + corner) * _PHASES
            x, y = round(at.real), round(at.imag)
            painter.drawPixmap(x // _PHASES, y // _PHASES, stamps[x % _PHASES, y % _PHASES])
    painter.setTransform(placed)


class _Stamps(dict[tuple[int, int], QPixmap]):
    """One ring, by where its centre lies within a pixel."""

    def __init__(self, ring: Ring, zoom: float) -> None:
        self._ring, self._zoom = ring, zoom
        self.reach = math.ceil(ring.radius * zoom)

    def __missing__(self, phase: tuple[int, int]) -> QPixmap:
        stamp = self[phase] = QPixmap(2 * self.reach + 1, 2 * self.reach + 1)
        stamp.fill(Qt.GlobalColor.transparent)
        with QPainter(stamp) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(*(self.reach + part / _PHASES for part in phase))
            painter.scale(self._zoom, self._zoom)
            paint_rings(painter, {self._ring: [0j]})
        return stamp


_stamps = lru_cache(maxsize=64)(_Stamps)
