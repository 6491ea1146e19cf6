"""All that stands still on the canvas, painted once; a drag then paints only what moves."""

from itertools import dropwhile
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPixmap, QTransform

from graphostatik._geometry.box import Box
from graphostatik._plate.display import SHEET_GAP, Disc, Item, Patch
from graphostatik._plate.plate import Plate
from graphostatik._plate.styles import colour, is_tint
from graphostatik_app.canvas.painting import Emphasis, paint_items, rectangle
from graphostatik_app.canvas.points import polygon
from graphostatik_app.canvas.viewport import Viewport
from graphostatik_app.theme import theme

_DOT = 0.5
_SMOOTH = QPainter.RenderHint.Antialiasing


class Scene(NamedTuple):
    """Everything besides the plate that decides what the canvas looks like."""

    viewport: Viewport
    size: QSize
    ratio: float
    style: str
    emphasis: Emphasis


class _Layers(NamedTuple):
    tints: list[Patch]
    ink: list[Item]

    @property
    def size(self) -> int:
        return len(self.tints) + len(self.ink)


class Backdrop:
    def __init__(self) -> None:
        self._pixmap, self._ink = QPixmap(), QBrush()
        """All that stands still; and in a drag its ink alone, as on a clear film."""
        self._state: object = None
        self._still: dict[int, Item] = {}
        """By identity: an item that a drag has not changed is the same object in every frame."""

    def paint(self, painter: QPainter, plate: Plate, scene: Scene, dragging: bool) -> None:
        """The first sheet. It leaves the painter's units millimetres."""
        sheet, moving = plate.sheets[0], self._moving(plate)
        count = sum([len(group.items) for group in sheet.groups]) - moving.size
        state = scene, len(plate.sheets), dragging
        if state != self._state or count != len(self._still) or (any(moving) and not dragging):
            moving = moving if dragging else _Layers([], [])
            gone = {id(item) for layer in moving for item in layer}
            self._state = state
            self._still = {id(item): item for item in sheet.items() if id(item) not in gone}
            self._renew(plate, scene, dragging)
        painter.drawPixmap(0, 0, self._pixmap)
        painter.setTransform(scene.viewport.transform)
        if moving.tints:
            paint_items(painter, moving.tints, scene.style, scene.emphasis, hurried=True)
            self._ink_over(painter, moving.tints, scene.emphasis.until)
        if moving.ink:
            paint_items(painter, moving.ink, scene.style, scene.emphasis, hurried=True)

    def _moving(self, plate: Plate) -> _Layers:
        known, moving = self._still, _Layers([], [])
        for group in plate.sheets[0].groups:
            if changed := [item for item in group.items if id(item) not in known]:
                ink = _ink(changed) if group.placement else changed
                if len(ink) < len(changed):  # A fresh tint takes those with it that lie on it.
                    moving.tints.extend(dropwhile(lambda t: id(t) in known, _tints(group.items)))
                moving.ink.extend(ink)
                if group.placement and len(changed) < len(group.items):
                    moving.ink.extend([ring for ring in _rings(group.items) if id(ring) in known])
        return moving

    def _ink_over(self, painter: QPainter, tints: list[Patch], until: int | None) -> None:
        """Fresh tints have covered the ink that stands still."""
        painter.setRenderHint(_SMOOTH, False)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self._ink)
        for patch in tints:
            if until is None or patch.mark is None or patch.mark.step <= until:
                painter.drawPolygon(polygon(patch.points))

    def _renew(self, plate: Plate, scene: Scene, dragging: bool) -> None:
        if self._pixmap.size() != scene.size * scene.ratio:
            self._pixmap = QPixmap(scene.size * scene.ratio)
        self._pixmap.setDevicePixelRatio(scene.ratio)
        items, self._ink = list(self._still.values()), QBrush()
        is_slide = plate.arrangement.page.slide
        self._pixmap.fill(QColor(colour(scene.style, "paper") if is_slide else theme().desk))
        with QPainter(self._pixmap) as painter:
            painter.setTransform(scene.viewport.transform)
            if not is_slide:
                _paint_paper(painter, plate, scene)
            if not dragging:
                paint_items(painter, items, scene.style, scene.emphasis)
                return
            paint_items(painter, _tints(items), scene.style, scene.emphasis)
            film = _film(_ink(items), scene)
            painter.resetTransform()
            painter.drawPixmap(0, 0, film)
        film.setDevicePixelRatio(1)
        self._ink = QBrush(film)
        in_pixels = scene.viewport.transform * QTransform.fromScale(scene.ratio, scene.ratio)
        self._ink.setTransform(in_pixels.inverted()[0])


def _tints(items: list[Item]) -> list[Patch]:
    return [item for item in items if type(item) is Patch and is_tint(item.nib)]


def _rings(items: list[Item]) -> list[Disc]:
    """Those with a hole, which must stay clear of the lines that move under it."""
    return [item for item in items if type(item) is Disc and item.radius > _DOT]


def _ink(items: list[Item]) -> list[Item]:
    return [item for item in items if type(item) is not Patch or not is_tint(item.nib)]


def _paint_paper(painter: QPainter, plate: Plate, scene: Scene) -> None:
    for number, sheet in enumerate(plate.sheets):
        paper = Box.at(1j * number * (sheet.height + SHEET_GAP), sheet.width, sheet.height)
        painter.fillRect(rectangle(paper.grown(1 / scene.viewport.zoom)), QColor(theme().border))
        painter.fillRect(rectangle(paper), QColor(colour(scene.style, "paper")))


def _film(items: list[Item], scene: Scene) -> QPixmap:
    film = QPixmap(scene.size * scene.ratio)
    film.setDevicePixelRatio(scene.ratio)
    film.fill(Qt.GlobalColor.transparent)
    with QPainter(film) as painter:
        painter.setTransform(scene.viewport.transform)
        paint_items(painter, items, scene.style, scene.emphasis, hurried=True)
    return film
