"""Sheets as files."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from graphostatik._document.files import Batch
from graphostatik._export.progress import Tally
from graphostatik._export.svg import svg_bytes
from graphostatik._plate.cropping import cropped
from graphostatik._plate.display import Sheet
from graphostatik._plate.plate import Plate

SUFFIXES = (".pdf", ".svg", ".png", ".dxf")


class Leaf(NamedTuple):
    name: str
    """What is added to the file's name, if it gets a file among others."""
    sheet: Sheet
    style: str


def numbered(problem: str, sheets: Iterable[Sheet], style: str) -> Iterator[Leaf]:
    return (Leaf(f"{problem}-{n}", sheet, style) for n, sheet in enumerate(sheets, 1))


def beside(path: Path, name: str, suffix: str = "") -> Path:
    return path.with_name(f"{path.stem}-{name}{suffix or path.suffix}")


def add_plates(
    batch: Batch,
    tally: Tally,
    plates: Sequence[Plate],
    path: Path,
    style: str | None = None,
    figure: str | None = None,
) -> None:
    leaves: list[Leaf] = []
    for plate in plates:
        problem = plate.solved.problem
        sheets = plate.sheets if figure is None else [cropped(plate, figure)]
        leaves += numbered(problem.id, sheets, style or problem.sheet.style)
    tally.total = len(leaves)
    add_leaves(batch, tally, leaves, path, transparent=figure is not None)


def add_leaves(
    batch: Batch, tally: Tally, leaves: Iterable[Leaf], path: Path, *, transparent: bool = False
) -> None:
    """Several become the pages of a PDF or the frames of a GIF, or else files named OUT-NAME."""
    suffix, rest = path.suffix.lower(), iter(leaves)
    first = list(islice(rest, 2))
    counted = tally.counting(chain(first, rest))
    pages = ((leaf.sheet, leaf.style) for leaf in counted)
    if suffix == ".pdf":
        from graphostatik._export.printed import pdf_bytes  # matplotlib is slow to import

        batch.add(path, pdf_bytes(pages, transparent=transparent))
    elif suffix == ".gif":
        from graphostatik._export.gif import gif_bytes

        batch.add(path, gif_bytes(pages))
    else:
        for name, sheet, style in counted:
            target = beside(path, name) if len(first) > 1 else path
            batch.add(target, _picture_bytes(sheet, style, suffix, transparent))


def _picture_bytes(sheet: Sheet, style: str, suffix: str, transparent: bool) -> bytes:
    if suffix == ".svg":
        return svg_bytes(sheet, style, transparent=transparent)
    if suffix == ".dxf":
        from graphostatik._export.dxf import dxf_bytes

        return dxf_bytes(sheet, style, transparent=transparent)
    from graphostatik._export.printed import png_bytes

    return png_bytes(sheet, style, transparent=transparent)
