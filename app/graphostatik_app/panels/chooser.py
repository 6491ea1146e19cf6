"""Pages chosen by buttons in rows: a tab bar would hide half of a beam's eight tables."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QGridLayout,
    QSizePolicy,
    QStackedWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

_IN_A_ROW = 4


class Chooser(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.stack, self._grid = QStackedWidget(), QGridLayout()
        self._buttons: list[QToolButton] = []
        self._grid.setSpacing(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(self._grid)
        layout.addWidget(self.stack, 1)
        self.stack.currentChanged.connect(self._follow)

    def offer(self, pages: Mapping[str, QWidget]) -> None:
        """Replace the pages, staying on the one of the same title."""
        current = next((button.text() for button in self._buttons if button.isChecked()), "")
        old = [*self._buttons, *filter(None, map(self.stack.widget, range(self.stack.count())))]
        for widget in old:
            self._grid.removeWidget(widget)
            self.stack.removeWidget(widget)
            widget.hide()
            widget.deleteLater()
        self._buttons = [self._button(title, page) for title, page in pages.items()]
        for number, (button, page) in enumerate(zip(self._buttons, pages.values(), strict=True)):
            self._grid.addWidget(button, *divmod(number, _IN_A_ROW))
            self.stack.addWidget(page)
            button.setVisible(len(pages) > 1)
        self.stack.setCurrentIndex(list(pages).index(current) if current in pages else 0)
        self._follow()

    def _button(self, title: str, page: QWidget) -> QToolButton:
        button = QToolButton()
        button.setObjectName("chip")
        button.setText(title)
        button.setCheckable(True)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        button.clicked.connect(lambda: self._choose(page))
        return button

    def _choose(self, page: QWidget) -> None:
        self.stack.setCurrentWidget(page)
        self._follow()

    def _follow(self) -> None:
        for number, button in enumerate(self._buttons):
            button.setChecked(number == self.stack.currentIndex())
