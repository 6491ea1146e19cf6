"""A sheet as an image."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from graphostatik._plate.display import Sheet
from graphostatik._plate.styles import colour
from graphostatik_app.canvas.painting import paint_items


def image_of(
    sheet: Sheet, style: str, pixels_per_mm: float, *, transparent: bool = False
) -> QImage:
    size = QSize(round(sheet.width * pixels_per_mm), round(sheet.height * pixels_per_mm))
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(
        QColor(Qt.GlobalColor.transparent) if transparent else QColor(colour(style, "paper"))
    )
    with QPainter(image) as painter:
        painter.scale(pixels_per_mm, pixels_per_mm)
        paint_items(painter, sheet.items(), style)
    # Set last, since Qt would size the lettering by it.
    image.setDotsPerMeterX(round(1000 * pixels_per_mm))
    image.setDotsPerMeterY(round(1000 * pixels_per_mm))
    return image


def white_where_clear(image: QImage) -> QImage:
    """A program that takes it without its transparency would else show black on black."""
    import numpy as np  # Here, since it would slow down every start.

    plain = image.convertToFormat(QImage.Format.Format_ARGB32)
    pixels = np.frombuffer(plain.bits(), np.uint32)
    pixels[pixels >> 24 == 0] = 0x00FFFFFF
    return plain
