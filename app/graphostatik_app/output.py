"""Exporting and copying from the window."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QByteArray, QMimeData
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from graphostatik._document.files import Batch
from graphostatik._editing.settling import is_cramped
from graphostatik._export.files import add_plates
from graphostatik._export.job import Job
from graphostatik._export.order import Order
from graphostatik._export.progress import Cancelled, Tally
from graphostatik._export.svg import svg_bytes
from graphostatik._language.errors import GraphostatikError
from graphostatik._plate.cropping import cropped
from graphostatik_app import dialogs, preferences
from graphostatik_app.canvas.pictures import image_of, white_where_clear
from graphostatik_app.progress import with_progress
from graphostatik_app.session import Session
from graphostatik_app.variants_dialog import ask_for_variants
from graphostatik_app.wording import tr

_KINDS = {".pdf": "PDF", ".svg": "SVG", ".png": "PNG", ".dxf": "DXF"}
_CLIPBOARD_PIXELS_PER_MM = 12
_MOST_NAMES = 4


def export(
    parent: QWidget, session: Session, *, everything: bool = False, figure: str | None = None
) -> None:
    if (path := _ask_where(parent, session, tr("Export"), figure, _KINDS)) is None:
        return
    if everything:
        _carry_out(parent, session, Order(path, figure=figure))
        return
    plates = [session.plate]
    _write(parent, session, path, lambda b, tally: add_plates(b, tally, plates, path, None, figure))


def export_handout(parent: QWidget, session: Session) -> None:
    if path := _ask_where(parent, session, tr("Export a handout"), tr("handout"), _KINDS):
        _carry_out(parent, session, Order(path, session.problem.id, steps=True))


def export_worksheet(parent: QWidget, session: Session) -> None:
    if path := _ask_where(parent, session, tr("Export a worksheet"), tr("worksheet"), _KINDS):
        _carry_out(parent, session, Order(path, session.problem.id, worksheet=True))


def export_variants(parent: QWidget, session: Session) -> None:
    if (answer := ask_for_variants(parent)) is None:
        return
    count, seed = answer
    kinds = _KINDS | {".gstat": tr("Graphostatik exercises")}
    if path := _ask_where(parent, session, tr("Export variants"), tr("variants"), kinds):
        _carry_out(parent, session, Order(path, session.problem.id, variants=count, seed=seed))


def export_gif(parent: QWidget, session: Session) -> None:
    if path := _ask_where(parent, session, tr("Export an animation"), None, {".gif": "GIF"}):
        _carry_out(parent, session, Order(path, session.problem.id))


def _ask_where(
    parent: QWidget, session: Session, title: str, tail: str | None, kinds: dict[str, str]
) -> Path | None:
    session.end_preview()
    return dialogs.ask_where_to_write(parent, title, proposed_path(session, tail), kinds)


def proposed_path(session: Session, tail: str | None = None) -> Path:
    """Without its suffix."""
    title = session.plate.sheets[0].title
    stem = session.path.stem if session.path else dialogs.file_name(title)
    folder = session.path.parent if session.path else preferences.usual_folder()
    return folder / (f"{stem}-{tail}" if tail else stem)


def _carry_out(parent: QWidget, session: Session, order: Order) -> None:
    document = session.document
    _write(parent, session, order.path, lambda b, tally: Job(document, order, b, tally).run())


def _write(
    parent: QWidget, session: Session, path: Path, work: Callable[[Batch, Tally], list[str] | None]
) -> None:
    """`work` may tell of problems without a solution, of which a worksheet shows no sign."""
    try:
        with Batch() as batch:
            failures = with_progress(parent, lambda tally: work(batch, tally))
            # The file dialog has asked about the name that was typed, and about no other.
            if not dialogs.may_replace(parent, [file for file in batch.paths if file != path]):
                raise Cancelled
            names = [file.name for file in batch.commit()]
    except Cancelled:
        session.told.emit(tr("The export was cancelled, and no file was changed."))
    except GraphostatikError as error:
        dialogs.complain(parent, str(error))
    else:
        shown = names if len(names) <= _MOST_NAMES else [names[0], "…", *names[-2:]]
        written = tr("Written: {files}", files=", ".join(shown))
        is_stale = path.name not in names and path.exists()
        stale = [tr("{file} is left as it was.", file=path.name)] * is_stale
        is_small = not session.is_huge and is_cramped(session.solved, session.plate.arrangement)
        advice = [tr("Re-arrange (Ctrl+R) would draw this larger.")] * is_small
        session.told.emit(" – ".join([written, *stale, *(failures or advice)[:1]]))


def copy_figure(session: Session, figure: str) -> None:
    sheet, style, data = cropped(session.plate, figure), session.problem.sheet.style, QMimeData()
    data.setData("image/svg+xml", QByteArray(svg_bytes(sheet, style, transparent=True)))
    image = image_of(sheet, style, _CLIPBOARD_PIXELS_PER_MM, transparent=True)
    data.setImageData(white_where_clear(image))
    QGuiApplication.clipboard().setMimeData(data)
    session.told.emit(tr("The figure is on the clipboard."))
