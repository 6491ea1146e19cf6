"""Writing plates to files."""

from collections.abc import Sequence
from pathlib import Path

from graphostatik._document.files import write_whole
from graphostatik._export.svg import svg_bytes
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._plate.cropping import cropped
from graphostatik._plate.display import Sheet
from graphostatik._plate.plate import Plate

SUFFIXES = (".pdf", ".svg", ".png", ".dxf")


def check_suffix(path: Path) -> str:
    if path.suffix.lower() not in SUFFIXES:
        sentence = "{file} must end in one of {suffixes}."
        raise GraphostatikError(say(sentence, file=str(path), suffixes=", ".join(SUFFIXES)))
    return path.suffix.lower()


def write_plates(
    plates: Sequence[Plate], path: Path, style: str | None = None, figure: str | None = None
) -> list[Path]:
    suffix, transparent = check_suffix(path), figure is not None
    pages = [
        (sheet, style or plate.solved.problem.sheet.style)
        for plate in plates
        for sheet in (plate.sheets if figure is None else [cropped(plate, figure)])
    ]
    if suffix == ".pdf":
        from graphostatik._export.printed import pdf_bytes  # matplotlib is slow to import

        write_whole(path, pdf_bytes(pages, transparent=transparent))
        return [path]
    paths = files_for(plates, path, figure)
    for (sheet, ink), target in zip(pages, paths, strict=True):
        write_whole(target, _picture_bytes(sheet, ink, suffix, transparent))
    return paths


def files_for(plates: Sequence[Plate], path: Path, figure: str | None) -> list[Path]:
    """Several sheets become the pages of a PDF, or else files named OUT-PROBLEM-N."""
    names = [
        f"{path.stem}-{plate.solved.problem.id}-{number + 1}"
        for plate in plates
        for number in range(len(plate.sheets) if figure is None else 1)
    ]
    return (
        [path] if len(names) == 1 or check_suffix(path) == ".pdf" else [*map(path.with_stem, names)]
    )


def _picture_bytes(sheet: Sheet, style: str, suffix: str, transparent: bool) -> bytes:
    if suffix == ".svg":
        return svg_bytes(sheet, style, transparent=transparent)
    if suffix == ".dxf":
        from graphostatik._export.dxf import dxf_bytes

        return dxf_bytes(sheet, style, transparent=transparent)
    from graphostatik._export.printed import png_bytes

    return png_bytes(sheet, style, transparent=transparent)
