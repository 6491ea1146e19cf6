"""The program's icon in the forms that each system wants, all from the one SVG."""

import shutil
from pathlib import Path

from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from graphostatik_resources import FOLDER

_DRAWING = FOLDER / "icons" / "graphostatik.svg"


def write_icons(folder: Path) -> None:
    shutil.copy(_DRAWING, folder)
    picture = _rendered(1024)
    picture.save(folder / "graphostatik.ico")
    picture.save(folder / "graphostatik.icns")
    _rendered(48).save(folder / "graphostatik.png")


def _rendered(side: int) -> Image.Image:
    image = QImage(side, side, QImage.Format.Format_RGBA8888)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(_DRAWING)).render(painter)
    return Image.frombytes("RGBA", (side, side), bytes(image.constBits()))
