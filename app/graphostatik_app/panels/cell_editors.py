"""How the cells of a table of inputs are opened, typed in and painted."""

from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence, QPainter
from PySide6.QtWidgets import (
    QComboBox,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from graphostatik_app.panels import values
from graphostatik_app.panels.form import is_for_the_window
from graphostatik_app.panels.input_model import Index, InputModel
from graphostatik_app.session import Session

_ERASING = (Qt.Key.Key_Backspace, Qt.Key.Key_Delete)


def _pastes_cells(event: QKeyEvent) -> bool:
    """Several belong to the table, and not to the one that is open."""
    if not event.matches(QKeySequence.StandardKey.Paste):
        return False
    return any(parting in QGuiApplication.clipboard().text().strip() for parting in "\t\n")


class CellDelegate(QStyledItemDelegate):
    """Offers a list where a column has options."""

    def __init__(self, session: Session, model: InputModel) -> None:
        super().__init__(model)
        self._session, self._model = session, model

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        options = self._model.table.columns[index.column()].options
        if not options:
            return super().createEditor(parent, option, index)
        from graphostatik_app.panels.drop_down import DropDown  # Late, for a quicker start.

        box = DropDown((name for _, name in options), self._session.notation, parent)
        box.activated.connect(lambda _: self.commitData.emit(box))
        box.missed.connect(partial(self._refuse, index.column()))
        return box

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if not isinstance(editor, QComboBox):
            return super().setEditorData(editor, index)
        # Qt would choose by the text, which two joints may share.
        field = self._model.table.columns[index.column()]
        held, keys = field.get(self._model.items[index.row()]), [key for key, _ in field.options]
        return editor.setCurrentIndex(keys.index(held) if held in keys else -1)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent):
            return super().eventFilter(editor, event)
        if event.type() == QEvent.Type.ShortcutOverride:
            is_command = isinstance(editor, QLineEdit) and is_for_the_window(editor, event)
            if is_command or _pastes_cells(event):
                event.ignore()
                return True
            if event.key() in _ERASING:  # In an open list, they must not delete the row.
                event.accept()
                return True
        elif event.key() == Qt.Key.Key_Escape and event.type() == QEvent.Type.KeyPress:
            editor.blockSignals(True)  # Or a list would take what was typed as it closes.
        return super().eventFilter(editor, event)

    def setModelData(self, editor: QWidget, model: Any, index: Index) -> None:
        from graphostatik_app.panels.drop_down import DropDown

        if not isinstance(editor, DropDown):
            super().setModelData(editor, model, index)
        elif editor.is_unknown:
            editor.confirm()
        elif editor.currentIndex() >= 0:
            editor.forget()
            model.setData(index, editor.currentIndex())

    def _refuse(self, column: int, typed: str) -> None:
        self._session.refuse(values.not_listed(self._model.table.columns[column], typed))


class SymbolDelegate(CellDelegate):
    """For options with subscripts. Qt paints all other columns, and more quickly."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if index.row() == len(self._model.items):
            return super().paint(painter, option, index)
        from graphostatik_app.panels.drop_down import paint_cell

        field, item = self._model.table.columns[index.column()], self._model.items[index.row()]
        name = values.chosen(field, item)
        return paint_cell(painter, option, self._session.notation.runs(name))
