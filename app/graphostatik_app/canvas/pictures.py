"""A sheet as an image, or on a printer."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QImage, QPagedPaintDevice, QPageLayout, QPageSize, QPainter

from graphostatik._plate.display import Sheet
from graphostatik._plate.pages import Page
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


def set_page(printer: QPagedPaintDevice, page: Page) -> None:
    ways = QPageLayout.Orientation
    printer.setPageSize(QPageSize(QPageSize.PageSizeId[page.paper]))
    printer.setPageOrientation(ways.Portrait if page.orientation == "portrait" else ways.Landscape)


def print_sheets(printer: QPagedPaintDevice, sheets: Sequence[Sheet], style: str) -> bool:
    """Print at true scale, whatever paper is in the printer. False if it cannot be reached."""
    painter = QPainter()
    if not painter.begin(printer):
        return False
    painter.scale(printer.logicalDpiX() / 25.4, printer.logicalDpiY() / 25.4)
    for number, sheet in enumerate(sheets):
        if number:
            printer.newPage()
        paint_items(painter, sheet.items(), style)
    return painter.end()
