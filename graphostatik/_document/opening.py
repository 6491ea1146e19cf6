"""Opening any file that can stand for a document."""

from pathlib import Path

from graphostatik._document.complaints import Complaint
from graphostatik._document.files import decode, read_bytes
from graphostatik._document.reading import read_document
from graphostatik._model.problem import Document, Problem

DRAWINGS = (".dxf",)
TABLES = (".csv", ".tsv", ".txt")


def is_foreign(path: Path) -> bool:
    """Whether it is another program's file, which saving must leave alone."""
    return path.suffix.lower() in DRAWINGS + TABLES


def holds_foreign_data(path: Path) -> bool:
    data = read_bytes(path) if is_foreign(path) and path.is_file() else b""
    return bool(data) and not _is_document(data)


def _is_document(data: bytes) -> bool:
    return decode(data).lstrip().startswith("{")


def open_document(path: Path) -> Document:
    try:
        problem = _imported(path) if is_foreign(path) else None
    except Complaint as complaint:
        raise complaint.error(path.name) from None
    return read_document(path) if problem is None else Document((problem,))


def _imported(path: Path) -> Problem | None:
    # The importers load ezdxf and shapely, which would slow down every start.
    title = path.stem.encode("utf-8", "replace").decode()
    if path.suffix.lower() in DRAWINGS:
        from graphostatik._document.importing.drawing import section_from

        return section_from(read_bytes(path), title)
    from graphostatik._document.importing.table import problem_from

    data = read_bytes(path)
    return None if _is_document(data) else problem_from(data, title)
