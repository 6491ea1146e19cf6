"""Checks of the file formats, whose libraries load their parts only when these are used."""

from pathlib import Path
from xml.etree import ElementTree

from ezdxf.filemanagement import new, readfile
from PIL import Image

import graphostatik
from graphostatik._document.examples import example_files
from graphostatik._document.images import read_image
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say


def _svg_has_text(file: Path) -> bool:
    return ElementTree.parse(file).find(".//{*}text") is not None


def _pdf_has_font(file: Path) -> bool:
    data = file.read_bytes()
    return data.startswith(b"%PDF") and b"/FontFile2" in data


def _png_has_ink(file: Path) -> bool:
    with Image.open(file) as image:
        return any(image.convert("L").histogram()[:128])


def _dxf_has_entities(file: Path) -> bool:
    return len(readfile(file).modelspace()) > 0


def _gif_moves(file: Path) -> bool:
    with Image.open(file) as image:
        return bool(getattr(image, "is_animated", False))


_EXPORTS = {
    "SVG": _svg_has_text,
    "PDF": _pdf_has_font,
    "PNG": _png_has_ink,
    "DXF": _dxf_has_entities,
    "GIF": _gif_moves,
}
_PICTURES = ("JPEG", "PNG", "TIFF", "WebP", "BMP")


def check_exports(folder: Path) -> Text:
    document = graphostatik.load(example_files()[0])
    for name, is_sound in _EXPORTS.items():
        files = graphostatik.export(document, folder / f"plate.{name.lower()}")
        _expect(bool(files) and all(map(is_sound, files)), name)
    return ", ".join(_EXPORTS)


def check_imports(folder: Path) -> Text:
    drawing = new(units=4)
    drawing.modelspace().add_lwpolyline([(0, 0), (30, 0), (30, 20), (0, 20)], close=True)
    drawing.saveas(outline := folder / "outline.dxf")
    _expect(graphostatik.solve(graphostatik.load(outline)).error is None, "DXF")
    for name in _PICTURES:
        Image.new("RGB", (30, 20)).save(picture := folder / f"picture.{name.lower()}")
        _expect(read_image(picture)[1] == (30, 20), name)
    return ", ".join(("DXF", *_PICTURES))


def _expect(is_sound: bool, name: str) -> None:
    if not is_sound:
        raise GraphostatikError(say("The {format} file is not as it should be.", format=name))
