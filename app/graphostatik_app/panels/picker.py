"""The list that opens on a tool which has variants, with a search if they are many."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QMargins, Qt
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import (
    QFrame,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from graphostatik._topics.controls import Tool
from graphostatik_app.double_clicks import ignore_second_click
from graphostatik_app.session import Session
from graphostatik_app.theme import theme
from graphostatik_app.wording import tr

_ROWS = 12
_PADDING = QMargins(0, 4, 0, 4)
_STEERING = {
    Qt.Key.Key_Up: -1,
    Qt.Key.Key_Down: 1,
    Qt.Key.Key_PageUp: -_ROWS,
    Qt.Key.Key_PageDown: _ROWS,
}


class Picker(QFrame):
    def __init__(
        self, session: Session, button: QWidget, tool: Tool, take: Callable[[Tool], None]
    ) -> None:
        super().__init__(button.window(), Qt.WindowType.Popup)
        assert tool.variants is not None
        self._notation, self._variants, self._take = session.notation, tool.variants, take
        self._found: Sequence[Tool] = ()
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.search, self.list = QLineEdit(), QTreeWidget()
        self.search.setPlaceholderText(self._notation.plain(tool.remark))
        self.search.setAccessibleName(tr("Search"))
        self.search.textChanged.connect(self._fill)
        self.list.setColumnCount(2)
        self.list.setHeaderHidden(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setRootIsDecorated(False)
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.itemClicked.connect(lambda _: ignore_second_click(self))
        self.list.itemClicked.connect(self._choose)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(self.search)
        layout.addWidget(self.list)
        self._fill("")
        self._open_at(button)

    def _open_at(self, button: QWidget) -> None:
        searchable, letter = len(self._found) > _ROWS, self.fontMetrics().horizontalAdvance("0")
        self.search.setVisible(searchable)
        titles, remarks = (self.list.sizeHintForColumn(n) + 2 * letter for n in (0, 1))
        self.list.setColumnWidth(0, 18 * letter if searchable else titles)
        self.list.setFixedSize(
            46 * letter if searchable else max(titles + remarks, 30 * letter),
            min(len(self._found), _ROWS) * self.list.sizeHintForRow(0) + 6,
        )
        self.move(button.mapToGlobal(button.rect().topRight()))
        self.show()
        (self.search if searchable else self).setFocus()

    def _fill(self, query: str) -> None:
        self._found = self._variants(query)
        self.list.clear()
        for tool in self._found:
            item = QTreeWidgetItem(
                self.list, [self._notation.plain(text) for text in (tool.title, tool.remark)]
            )
            item.setForeground(1, QColor(theme().faint))
            item.setSizeHint(0, self.fontMetrics().size(0, item.text(0)).grownBy(_PADDING))
        if first := self.list.topLevelItem(0):
            self.list.setCurrentItem(first)
        else:
            QTreeWidgetItem(self.list, [tr("Nothing found")]).setDisabled(True)

    def _choose(self) -> None:
        if self._found:
            tool = self._found[self.list.currentIndex().row()]
            self.close()
            self._take(tool)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose()
        elif event.key() in _STEERING:
            row = self.list.currentIndex().row() + _STEERING[Qt.Key(event.key())]
            if item := self.list.topLevelItem(min(max(row, 0), len(self._found) - 1)):
                self.list.setCurrentItem(item)
        else:
            super().keyPressEvent(event)
