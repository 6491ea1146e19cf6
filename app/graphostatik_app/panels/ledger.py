"""A calculation's own table, such as a section's by parts, which copies into a spreadsheet."""

from math import isnan

from PySide6.QtCore import QEvent, QLocale, QMimeData, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QPushButton, QTableWidget, QTableWidgetItem, QVBoxLayout, QWidget

from graphostatik._solving.spreadsheet import as_html, as_text, headings_of
from graphostatik_app.session import Session
from graphostatik_app.wording import tr

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_MOST_COLUMNS = 4
"""A wider table is turned on its side, since the panel is high and narrow."""


class LedgerView(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.table, self.copy = QTableWidget(), QPushButton(tr("Copy for a spreadsheet"))
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.table.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.table.setFrameShape(QTableWidget.Shape.NoFrame)
        self.table.setShowGrid(False)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.table.horizontalHeader().setDefaultAlignment(_RIGHT)
        self.copy.clicked.connect(self._copy)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)
        layout.addWidget(self.copy)
        session.changed.connect(self._refresh)

    def showEvent(self, _event: QEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        make, notation, table = self._session.solved.ledger, self._session.notation, self.table
        if not (make and self.isVisible()):
            return
        ledger = make()
        across, down = headings_of(ledger, notation), [notation.plain(n) for n, _ in ledger.rows]
        turned = len(across) > _MOST_COLUMNS
        if turned:
            across, down = down, across
        table.setRowCount(len(down))
        table.setColumnCount(len(across))
        table.setVerticalHeaderLabels(down)
        table.setHorizontalHeaderLabels(across)
        for row, (_, values) in enumerate(ledger.rows):
            for column, (value, (_, kind)) in enumerate(zip(values, ledger.columns, strict=True)):
                cell = QTableWidgetItem(
                    "–" if isnan(value) else "  " + notation.number(value, kind)
                )
                cell.setTextAlignment(_RIGHT)
                table.setItem(*((column, row) if turned else (row, column)), cell)
        table.resizeColumnsToContents()

    def _copy(self) -> None:
        if make := self._session.solved.ledger:
            # A spreadsheet reads numbers as the system writes them.
            arguments, data = (
                (make(), self._session.notation, QLocale.system().decimalPoint()),
                QMimeData(),
            )
            data.setText(as_text(*arguments))
            data.setHtml(as_html(*arguments))
            QGuiApplication.clipboard().setMimeData(data)
            self._session.told.emit(tr("The table is on the clipboard."))
