"""A calculation's own table, such as a section's by parts, which copies into a spreadsheet."""

from math import isnan

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QPushButton, QTableWidget, QTableWidgetItem, QVBoxLayout, QWidget

from graphostatik._solving.rows import with_unit
from graphostatik._solving.spreadsheet import grid_of_ledger, headings_of
from graphostatik_app.panels.copying import copy_grid
from graphostatik_app.panels.header import RichHeader
from graphostatik_app.session import Session
from graphostatik_app.wording import rich, tr

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_ACROSS, _DOWN = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
_MOST_COLUMNS = 4
"""A wider table is turned on its side, since the panel is high and narrow."""
_MOST_LIVE_CELLS = 400
"""A larger table is greyed out while a drag lasts."""


class LedgerView(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.table, self.copy = QTableWidget(), QPushButton(tr("Copy for a spreadsheet"))
        self._across, self._down = list[str](), list[str]()
        """The titles, in HTML."""
        self.table.setHorizontalHeader(RichHeader(_ACROSS, lambda n: (self._across[n], True)))
        self.table.setVerticalHeader(RichHeader(_DOWN, lambda n: (self._down[n], False)))
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.table.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.table.setFrameShape(QTableWidget.Shape.NoFrame)
        self.table.setShowGrid(False)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.table.installEventFilter(self)
        self.copy.clicked.connect(self._copy)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)
        layout.addWidget(self.copy)
        session.redrawn.connect(self._refresh)

    def eventFilter(self, _table: QObject, event: QEvent) -> bool:
        """Here, copying and erasing do not mean what is selected on the plate."""
        if not isinstance(event, QKeyEvent):
            return False
        copies = event.matches(QKeySequence.StandardKey.Copy)
        if not (copies or event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete)):
            return False
        if copies and event.type() == QEvent.Type.KeyPress:
            self._copy()
        event.accept()
        return True

    def showEvent(self, _event: QEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        make, notation, table = self._session.solved.ledger, self._session.notation, self.table
        if not (make and self.isVisible()):
            return
        is_slow = table.rowCount() * table.columnCount() > _MOST_LIVE_CELLS
        table.setEnabled(not (is_slow and self._session.is_previewing))
        if not table.isEnabled():
            return
        ledger = make()
        across, down = headings_of(ledger, notation), [notation.plain(n) for n, _ in ledger.rows]
        kinds = [rich(with_unit(name, kind, notation), notation) for name, kind in ledger.columns]
        self._across, self._down = kinds, [rich(name, notation) for name, _ in ledger.rows]
        if turned := len(across) > _MOST_COLUMNS:
            across, down, self._across, self._down = down, across, self._down, self._across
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
            copy_grid(self._session, grid_of_ledger(make(), self._session.notation))
