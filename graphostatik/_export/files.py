"""Writing plates to files."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from graphostatik._document.files import write_whole
from graphostatik._export.svg import svg_bytes
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._plate.cropping import cropped
from graphostatik._plate.display import Sheet
from graphostatik._plate.plate import Plate

SUFFIXES = (".pdf", ".svg", ".png")


class _Page(NamedTuple):
    name: str
    sheet: Sheet
    style: str


def check_suffix(path: Path) -> str:
    if path.suffix.lower() not in SUFFIXES:
        sentence = "{file} must end in one of {suffixes}."
        raise GraphostatikError(say(sentence, file=str(path), suffixes=", ".join(SUFFIXES)))
    return path.suffix.lower()


def write_plates(
    plates: Sequence[Plate], path: Path, style: str | None = None, figure: str | None = None
) -> list[Path]:
    """Several sheets become the pages of a PDF, or else files named OUT-PROBLEM-N."""
    suffix, transparent = check_suffix(path), figure is not None
    pages = [
        _Page(f"{plate.solved.problem.id}-{n}", sheet, style or plate.solved.problem.sheet.style)
        for plate in plates
        for n, sheet in enumerate(plate.sheets if figure is None else [cropped(plate, figure)], 1)
    ]
    if suffix == ".pdf":
        from graphostatik._export.printed import pdf_bytes  # matplotlib is slow to import

        write_whole(path, pdf_bytes([page[1:] for page in pages], transparent=transparent))
        return [path]
    paths = [path] if len(pages) == 1 else [path.with_stem(f"{path.stem}-{p.name}") for p in pages]
    for page, target in zip(pages, paths, strict=True):
        write_whole(target, picture_bytes(page.sheet, page.style, suffix, transparent))
    return paths


def picture_bytes(sheet: Sheet, style: str, suffix: str, transparent: bool) -> bytes:
    if suffix == ".svg":
        return svg_bytes(sheet, style, transparent=transparent)
    from graphostatik._export.printed import png_bytes

    return png_bytes(sheet, style, transparent=transparent)
