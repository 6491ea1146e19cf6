"""The panels' tables on the clipboard, for a spreadsheet."""

from PySide6.QtCore import QLocale, QMimeData
from PySide6.QtGui import QGuiApplication

from graphostatik._solving.spreadsheet import Grid, as_html, as_text, grid_of_results
from graphostatik_app.session import Session
from graphostatik_app.wording import tr


def data_of(grid: Grid) -> QMimeData:
    # A spreadsheet reads numbers as the system writes them.
    point, data = QLocale.system().decimalPoint(), QMimeData()
    data.setText(as_text(grid, point))
    data.setHtml(as_html(grid, point))
    return data


def copy_grid(session: Session, grid: Grid) -> None:
    QGuiApplication.clipboard().setMimeData(data_of(grid))
    session.told.emit(tr("The table is on the clipboard."))


def copy_results(session: Session) -> None:
    if session.view.rows:
        copy_grid(session, grid_of_results(session.view.rows, session.notation))
