"""All that stands still on the canvas, painted once; a drag then paints only what moves."""

from typing import NamedTuple

from PySide6.QtCore import QSize
from PySide6.QtGui import QColor, QPainter, QPixmap

from graphostatik._geometry.box import Box
from graphostatik._plate.display import Item
from graphostatik._plate.plate import Plate
from graphostatik._plate.styles import colour, is_tint
from graphostatik_app.canvas.painting import Emphasis, paint_items, rectangle
from graphostatik_app.canvas.viewport import Viewport
from graphostatik_app.theme import theme

SHEET_GAP = 8.0


class Scene(NamedTuple):
    """Everything besides the plate that decides what the canvas looks like."""

    viewport: Viewport
    size: QSize
    ratio: float
    style: str
    emphasis: Emphasis


class Backdrop:
    def __init__(self) -> None:
        self._pixmap = QPixmap()
        self._state: object = None
        self._still: dict[int, Item] = {}
        """By identity: an item that a drag has not changed is the same object in every frame."""

    def split(self, plate: Plate, scene: Scene, dragging: bool) -> tuple[QPixmap, list[Item]]:
        """The picture of what stands still, and the items that must be painted over it."""
        known, still, moving = self._still, list[Item](), list[Item]()
        for group in plate.sheets[0].groups:
            items = group.items
            changed = [item for item in items if id(item) not in known] if dragging else []
            if changed and is_tint(changed[0].nib):
                # A fresh tint would cover all that lies on it.
                below = next(n for n, item in enumerate(items) if item is changed[0])
                still += items[:below]
                moving += items[below:]
            else:
                moving += changed
                still += [item for item in items if id(item) in known] if changed else items
        state = scene, len(plate.sheets)
        if (
            state != self._state
            or len(still) != len(known)
            or not (dragging or all(id(i) in known for i in still))
        ):
            self._state, self._still = state, {id(item): item for item in still}
            self._paint(plate, scene, still, dragging)
        return self._pixmap, moving

    def _paint(self, plate: Plate, scene: Scene, items: list[Item], dragging: bool) -> None:
        if self._pixmap.size() != scene.size * scene.ratio:
            self._pixmap = QPixmap(scene.size * scene.ratio)
        self._pixmap.setDevicePixelRatio(scene.ratio)
        slide = plate.arrangement.page.slide
        self._pixmap.fill(QColor(colour(scene.style, "paper") if slide else theme().desk))
        with QPainter(self._pixmap) as painter:
            painter.setTransform(scene.viewport.transform)
            for number, sheet in enumerate([] if slide else plate.sheets):
                paper = Box.at(1j * number * (sheet.height + SHEET_GAP), sheet.width, sheet.height)
                painter.fillRect(
                    rectangle(paper.grown(1 / scene.viewport.zoom)), QColor(theme().border)
                )
                painter.fillRect(rectangle(paper), QColor(colour(scene.style, "paper")))
            paint_items(painter, items, scene.style, scene.emphasis, hurried=dragging)
