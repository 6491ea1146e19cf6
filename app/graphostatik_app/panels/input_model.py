"""One list of inputs as the rows and columns that a table shows."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
)
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QWidget,
)

from graphostatik._language.message import Text, say
from graphostatik._model.items import address
from graphostatik._model.problem import Item, Problem
from graphostatik._topics.controls import Table
from graphostatik._topics.field_makers import NAME
from graphostatik_app.panels import values
from graphostatik_app.session import Session
from graphostatik_app.theme import theme
from graphostatik_app.wording import tr

Index = QModelIndex | QPersistentModelIndex

_ROLE = Qt.ItemDataRole
_DISPLAY, _EDIT = _ROLE.DisplayRole.value, _ROLE.EditRole.value
_ALIGNMENT, _INK = _ROLE.TextAlignmentRole.value, _ROLE.ForegroundRole.value
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FIXED | Qt.ItemFlag.ItemIsEditable
_TOP = QModelIndex()


class InputModel(QAbstractTableModel):
    """The inputs, and a last row that adds one."""

    def __init__(self, session: Session, table: Table, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self.table, self._notation = session, table, session.notation
        self.items: list[Item] = []
        self._problem = ""
        """The id of the one that they belong to."""

    def refresh(self) -> bool:
        """Repaint only the rows that changed, as a drag needs. True if the rows are others."""
        listed = getattr(self._session.solved.problem, self.table.field)
        items = [item for item in listed if isinstance(item, self.table.only)]
        if (problem := self._session.solved.problem.id) != self._problem:
            self.beginResetModel()
            self.items, self._problem, self._notation = items, problem, self._session.notation
            self.endResetModel()
            return True
        are_others = [item.id for item in items] != [item.id for item in self.items]
        self._resize(items)
        old, self.items = self.items, items
        for row, item in enumerate(items):
            if item is not old[row]:
                for column in range(len(self.table.columns)):
                    self._announce(row, column, old[row])
        return self._follow_notation() or are_others

    def _resize(self, items: list[Item]) -> None:
        """At the end, and without a reset, which would lose the cursor and an open cell."""
        had, has = len(self.items), len(items)
        if has > had:
            self.beginInsertRows(_TOP, had, has - 1)
            self.items = self.items + items[had:]
            self.endInsertRows()
        elif has < had:
            self.beginRemoveRows(_TOP, has, had - 1)
            self.items = self.items[:has]
            self.endRemoveRows()

    def _follow_notation(self) -> bool:
        if is_other := self._notation != self._session.notation:
            self._notation, last = self._session.notation, self.columnCount() - 1
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, last)
            self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, last))
        return is_other

    def _announce(self, row: int, column: int, before: Item) -> None:
        field = self.table.columns[column]
        if field.get(before) != field.get(self.items[row]):
            index = self.createIndex(row, column)
            self.dataChanged.emit(index, index)

    def rowCount(self, parent: Index = _TOP) -> int:
        return len(self.items) + (self.table.new is not None)

    def columnCount(self, parent: Index = _TOP) -> int:
        return len(self.table.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = index.row() < len(self.items) and not self.table.columns[index.column()].fixed
        return _EDITABLE if editable else _FIXED

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        return self.heading(section, self._notation.plain) if role == _DISPLAY else None

    def heading(self, section: int, written: Callable[[Text], str]) -> str:
        columns, field = self.table.columns, self.table.columns[section]
        unit = self._notation.unit(field.dimension).symbol if field.dimension else ""
        gap = "\n" if len(columns) > 4 else " "
        indent = "  " * bool(field.options and section and columns[section - 1].dimension)
        return indent + written(field.title) + gap + (f"({unit})" if unit else "")

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _EDIT, _ALIGNMENT, _INK):
            return None
        row, field = index.row(), self.table.columns[index.column()]
        if role == _ALIGNMENT:
            return _RIGHT if field.dimension else _LEFT
        if role == _INK:
            return QColor(theme().accent) if row == len(self.items) else None
        if row == len(self.items):
            return tr("add…") if index.column() == 0 else None
        text = (values.editable if role == _EDIT else values.shown)(
            field, self.items[row], self._notation
        )
        # Words that follow a column of numbers would touch them.
        follows = index.column() and self.table.columns[index.column() - 1].dimension
        return f"  {text}" if field.options and follows and role == _DISPLAY else text

    def setData(self, index: Index, value: Any, role: int = _EDIT) -> bool:
        if self._problem != self._session.problem.id:
            return False
        field, item = self.table.columns[index.column()], self.items[index.row()]
        if not field.options and value == values.editable(field, item, self._notation):
            return False
        if field.options and field.options[value][0] == field.get(item):
            return False

        def change(problem: Problem) -> Problem:
            new = (
                field.options[value][0]
                if field.options
                else values.parsed(field, value, self._notation)
            )
            changed: Problem = self.table.put(problem, self.table.field, field.put(item, new))
            return changed

        session, listed = self._session, self.table.field
        count = len(getattr(session.problem, listed))
        title = say("Edit {what}", what=field.title)
        is_taken = session.edit(title, change, anew=field is not NAME)
        if len(getattr(session.problem, listed)) < count:
            session.told.emit(tr("That has covered another row. Undo brings it back."))
        return is_taken

    def place(self, row: int) -> str:
        return address(self.table.field, self.items[row])
