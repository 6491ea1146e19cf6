"""The picture under the first figure."""

from functools import lru_cache

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QTransform

from graphostatik._document.images import unpacked
from graphostatik._geometry.box import Box
from graphostatik._model.underlay import corners_of
from graphostatik._plate.plate import Plate
from graphostatik._plate.underlay import shown_underlay
from graphostatik_app.canvas.backdrop import Scene
from graphostatik_app.canvas.painting import rectangle
from graphostatik_app.theme import theme
from graphostatik_app.wording import tr

_Mode = QPainter.CompositionMode


@lru_cache(maxsize=2)
def _decoded(text: str) -> QImage | None:
    if (found := unpacked(text)) is None:
        return None
    data, (width, height) = found
    image = QImage(data, width, height, 3 * width, QImage.Format.Format_RGB888)
    return image.convertToFormat(QImage.Format.Format_RGB32)


@lru_cache(maxsize=4)
def _shrunk(text: str, halvings: int) -> QImage | None:
    """A painter skips pixels when it shrinks by more than half, and a scan's thin lines break."""
    if (image := _decoded(text)) is None or not halvings:
        return image
    width = max(image.width() >> halvings, 1)
    return image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)


class UnderlayPainter:
    """Keeps the picture as it lies on screen, so that a drag over it only blends it in."""

    def __init__(self) -> None:
        self._layer = QImage()
        self._state: object = None

    def paint(self, painter: QPainter, plate: Plate, scene: Scene) -> None:
        """Blended over the drawing, since a tinted area painted on top would hide it."""
        if (underlay := shown_underlay(plate.solved)) is None:
            return
        placement, arrangement, view = plate.first_placement, plate.arrangement, scene.viewport
        corners = [view.to_pixel(placement.to_paper(at)) for at in corners_of(underlay)]
        cropped = placement.figure.key in arrangement.cropped
        window = view.transform.mapRect(
            rectangle(placement.cell if cropped else arrangement.page.frame)
        )
        area = (window & rectangle(Box.around(corners))).toAlignedRect() & painter.window()
        if area.isEmpty():
            return
        halvings = int(underlay.size[0] / max(abs(corners[1] - corners[0]) * scene.ratio, 1))
        image = _shrunk(underlay.image, max(halvings.bit_length() - 1, 0))
        if image is None:
            _paint_damage(painter, area)
            return
        if (state := (underlay.image, corners, area, scene.ratio)) != self._state:
            self._state, self._layer = state, _laid(image, corners, area, scene.ratio)
        painter.save()
        dark = scene.style == "dark"
        painter.setCompositionMode(
            _Mode.CompositionMode_Screen if dark else _Mode.CompositionMode_Multiply
        )
        painter.setOpacity(underlay.opacity)
        painter.drawImage(area.topLeft(), self._layer)
        painter.restore()


def _laid(image: QImage, corners: list[complex], area: QRect, ratio: float) -> QImage:
    layer = QImage(area.size() * ratio, QImage.Format.Format_ARGB32_Premultiplied)
    layer.setDevicePixelRatio(ratio)
    layer.fill(0)
    across, down = corners[1] - corners[0], corners[3] - corners[0]
    across, down = across / image.width(), down / image.height()
    origin = corners[0] - complex(area.x(), area.y())
    with QPainter(layer) as painter:
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.setTransform(
            QTransform(across.real, across.imag, down.real, down.imag, origin.real, origin.imag)
        )
        painter.drawImage(0, 0, image)
    return layer


def _paint_damage(painter: QPainter, area: QRect) -> None:
    painter.setPen(QColor(theme().faint))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(area)
    sentence = tr("The picture saved here is damaged. Choose it again, or remove it.")
    flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
    painter.drawText(QRectF(area).adjusted(8, 8, -8, -8), flags, sentence)
