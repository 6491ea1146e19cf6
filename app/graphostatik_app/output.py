"""Exporting, copying and printing from the window."""

from PySide6.QtCore import QByteArray, QMimeData, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from graphostatik._api import plates_of
from graphostatik._export.files import files_for, write_plates
from graphostatik._export.svg import svg_bytes
from graphostatik._language.errors import GraphostatikError
from graphostatik._plate.cropping import cropped
from graphostatik_app import dialogs, preferences
from graphostatik_app.canvas.pictures import image_of, print_sheets, set_page
from graphostatik_app.session import Session
from graphostatik_app.wording import tr

_KINDS = {".pdf": "PDF", ".svg": "SVG", ".png": "PNG", ".dxf": "DXF"}
_CLIPBOARD_PIXELS_PER_MM = 12


def export(
    parent: QWidget, session: Session, *, everything: bool = False, figure: str | None = None
) -> None:
    session.end_preview()
    stem = session.path.stem if session.path else session.problem.id
    folder = session.path.parent if session.path else preferences.usual_folder()
    proposal = folder / (f"{stem}-{figure}" if figure else stem)
    path = dialogs.ask_where_to_write(parent, tr("Export"), proposal, _KINDS)
    if path is None:
        return
    plates = plates_of(session.document, None, None) if everything else [session.plate]
    if not dialogs.may_replace(
        parent, [file for file in files_for(plates, path, figure) if file != path]
    ):
        return
    QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        written = write_plates(plates, path, None, figure)
        session.told.emit(tr("Written: {files}", files=", ".join(file.name for file in written)))
    except GraphostatikError as error:
        dialogs.complain(parent, str(error))
    finally:
        QGuiApplication.restoreOverrideCursor()


def copy_figure(session: Session, figure: str) -> None:
    sheet, style, data = cropped(session.plate, figure), session.problem.sheet.style, QMimeData()
    data.setData("image/svg+xml", QByteArray(svg_bytes(sheet, style, transparent=True)))
    data.setImageData(image_of(sheet, style, _CLIPBOARD_PIXELS_PER_MM, transparent=True))
    QGuiApplication.clipboard().setMimeData(data)
    session.told.emit(tr("The figure is on the clipboard."))


def print_plate(parent: QWidget, session: Session) -> None:
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter  # loads the printing system

    session.end_preview()
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(session.plate.sheets[0].title)
    set_page(printer, session.plate.arrangement.page)
    if QPrintDialog(printer, parent).exec():
        printer.setFullPage(True)
        if not print_sheets(printer, session.plate.sheets, session.problem.sheet.style):
            dialogs.complain(parent, tr("The printer could not be reached."))
