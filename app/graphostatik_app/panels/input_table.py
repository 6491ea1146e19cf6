"""One list of inputs as an editable table."""

from collections.abc import Collection

from PySide6.QtCore import (
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    Qt,
)
from PySide6.QtGui import QInputMethodEvent, QKeyEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import (
    QTableView,
)

from graphostatik._language.message import say
from graphostatik._solving.spreadsheet import Grid
from graphostatik._topics.controls import Table
from graphostatik._topics.field_makers import NAME
from graphostatik_app.panels import values
from graphostatik_app.panels.cell_editors import CellDelegate, SymbolDelegate
from graphostatik_app.panels.cells import Cells, grid_of
from graphostatik_app.panels.header import RichHeader
from graphostatik_app.panels.input_model import InputModel
from graphostatik_app.session import Session
from graphostatik_app.wording import rich, tr

_MEASURED_ROWS = 30


class InputTable(QTableView):
    def __init__(self, session: Session, table: Table) -> None:
        super().__init__()
        self._session, self.table = session, table
        self._model = InputModel(session, table, self)
        self._mirroring = False
        self._pressed_at: float | None = None
        self.setAccessibleName(session.notation.plain(table.title))

    def _equip(self) -> None:
        """Only when it is first shown, since a beam has eleven tables."""
        session = self._session
        self.setHorizontalHeader(RichHeader(Qt.Orientation.Horizontal, self._title))
        self.horizontalHeader().show()
        self.setModel(self._model)
        self.setItemDelegate(CellDelegate(session, self._model))
        self._set_delegates()
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setMouseTracking(True)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.clicked.connect(self._add_if_last)
        self.entered.connect(self._light)
        self.selectionModel().selectionChanged.connect(self._report_selection)
        session.redrawn.connect(self._refresh)
        session.selected.connect(self._mirror_selection)
        session.selected.connect(self._share_width)  # It comes after every edit, and in no drag.

    def _title(self, column: int) -> tuple[str, bool]:
        return self._model.heading(column, rich), bool(self.table.columns[column].dimension)

    def _set_delegates(self) -> None:
        runs = self._session.notation.runs
        for column, field in enumerate(self.table.columns):
            names = () if self.itemDelegateForColumn(column) else field.options
            if any(run.lowered for _, name in names for run in runs(name)):
                self.setItemDelegateForColumn(column, SymbolDelegate(self._session, self._model))

    def follow(self, table: Table) -> None:
        """The same columns, whose values may depend on the rest of the problem."""
        cursor, old = self.currentIndex(), self.table.columns
        editor = self.indexWidget(cursor) if cursor.isValid() else None
        if editor and old[cursor.column()].options != table.columns[cursor.column()].options:
            self.closeEditor(editor, CellDelegate.EndEditHint.NoHint)  # Its list is out of date.
        self.table = self._model.table = table
        if self.model():
            self._set_delegates()
        self.viewport().update()

    def showEvent(self, _event: QEvent) -> None:
        if self.model() is None:
            self._equip()
        self._refresh()
        self._share_width()
        self._mirror_selection()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()
        if self.model() and self.selectionModel().isSelected(self.currentIndex()):
            self.scrollTo(self.currentIndex())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position().y()
        super().mousePressEvent(event)
        self._pressed_at = None

    def is_pressed_within(self, pixels: int) -> bool:
        """Of its lower edge, or so near that the row would have to be scrolled up."""
        if self._pressed_at is None or pixels <= 0:
            return False
        return self._pressed_at + self.rowHeight(0) > self.viewport().height() - pixels

    def _share_width(self) -> None:
        """Each column gets what it needs, and an equal part of what is left."""
        if not (self.isVisible() and self.model()):
            return
        needed = [self._needed_width(n) + 9 for n in range(len(self.table.columns))]
        spare = max(self.viewport().width() - sum(needed), 0) // len(needed)
        for column, width in enumerate(needed):
            self.setColumnWidth(column, width + spare)

    def _needed_width(self, column: int) -> int:
        metrics, field, model = self.fontMetrics(), self.table.columns[column], self._model
        title = metrics.size(0, model.headerData(column, Qt.Orientation.Horizontal)).width()
        notation = self._session.notation
        letters = max((len(notation.plain(name)) for _, name in field.options), default=0)
        # A number cut short would be read as another.
        measured = model.items[:_MEASURED_ROWS] if field.dimension else ()
        numbers = ("8888.8", *(values.shown(field, item, notation) for item in measured))
        words = round(min(letters, 10) * metrics.averageCharWidth())
        return max(title, words, *map(metrics.horizontalAdvance, numbers))

    def _refresh(self) -> None:
        if not (self.isVisible() and hasattr(self._session.problem, self.table.field)):
            return
        column, was_open = self.currentIndex().column(), self.state() == self.State.EditingState
        self._mirroring = True  # Rows that go take their highlight with them.
        are_others = self._model.refresh()
        if was_open and self.state() != self.State.EditingState:  # So has the open cell's.
            self.setCurrentIndex(self._model.index(len(self._model.items), column))
            self.setFocus()
        self._mirroring = False
        if are_others:
            self._share_width()
            self._mirror_selection()

    def rows_of(self, places: Collection[str]) -> list[int]:
        return [row for row in range(len(self._model.items)) if self._model.place(row) in places]

    def _mirror_selection(self) -> None:
        rows, selection = self.rows_of(set(self._session.selection)), QItemSelection()
        if rows and (cursor := self.currentIndex()).row() not in rows:
            # What is typed goes to the row that is highlighted.
            cell = self._model.index(rows[0], max(cursor.column(), 0))
            self.selectionModel().setCurrentIndex(cell, QItemSelectionModel.SelectionFlag.NoUpdate)
        if rows == sorted(index.row() for index in self.selectionModel().selectedRows()):
            return
        for row in rows:
            selection.select(
                self._model.index(row, 0), self._model.index(row, len(self.table.columns) - 1)
            )
        self._mirroring = True
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self._mirroring = False
        if rows:
            self.scrollTo(self._model.index(rows[-1], 0))

    def _report_selection(self) -> None:
        if not self._mirroring:
            rows = sorted(index.row() for index in self.selectionModel().selectedRows())
            self._session.select(
                self._model.place(row) for row in rows if row < len(self._model.items)
            )

    def _light(self, index: QModelIndex) -> None:
        is_input = index.row() < len(self._model.items)
        self._session.hover(frozenset([self._model.place(index.row())] if is_input else []))

    def leaveEvent(self, _event: QEvent) -> None:
        self._session.hover(frozenset())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not is_enter or self.state() == QTableView.State.EditingState:
            super().keyPressEvent(event)
        elif self.currentIndex().row() == len(self._model.items):
            self._add_if_last(self.currentIndex())
        elif self.currentIndex().isValid():
            self.edit(self.currentIndex())

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        """Qt would open the cell, and lose the letter that a dead key has composed."""
        if text := event.commitString():
            plain = Qt.KeyboardModifier.NoModifier
            self.keyPressEvent(QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_unknown, plain, text))
        else:
            super().inputMethodEvent(event)

    def _add_if_last(self, index: QModelIndex) -> None:
        row, table = index.row(), self.table
        if row == len(self._model.items) and (new := table.new):
            self._session.edit(say("Add"), lambda p: table.put(p, table.field, new(p)), anew=True)
            self.setCurrentIndex(self._model.index(row, int(table.columns[0] is NAME)))

    def edit_row(self, row: int, column: int) -> None:
        self.setFocus()
        self.setCurrentIndex(self._model.index(row, column))
        self.edit(self.currentIndex())

    def selected_cells(self) -> Grid:
        items = [self._model.items[row] for row in self.rows_of(set(self._session.selection))]
        return grid_of(self.table, items, self._session.notation) if items else []

    def paste(self, cells: Cells, *, appending: bool = False) -> None:
        index, model = self.currentIndex(), self._model
        if index.isValid() and (editor := self.indexWidget(index)):
            self.closeEditor(editor, CellDelegate.EndEditHint.NoHint)
        row = len(model.items) if appending else max(index.row(), 0)
        places = [model.place(n) for n in range(row, len(model.items))]
        column = 0 if appending else max(index.column(), 0)
        if not self.rows_of(set(self._session.selection)):
            self._session.select(())  # Or the inspector would turn to its table.
        self._session.edit(say("Paste"), lambda p: cells.laid_over(p, places, column), anew=True)
        if cells.totals:
            rows = ", ".join(map(str, cells.totals))
            self._session.told.emit(tr("Passed over as a total: pasted row {rows}.", rows=rows))
