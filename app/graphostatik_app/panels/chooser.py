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

SIDE_IN_DIGITS = 46
"""The least width of the panels beside the canvas."""
_IN_A_ROW = 4


class Chooser(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.stack, self._grid = QStackedWidget(), QGridLayout()
        self._buttons: dict[QToolButton, QWidget] = {}
        self._grid.setSpacing(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(self._grid)
        layout.addWidget(self.stack, 1)
        self.stack.currentChanged.connect(self._follow)

    def offer(self, pages: Mapping[str, QWidget]) -> None:
        """Stays on the page of the same title. One that is offered again keeps the keys."""
        current = next((button.text() for button in self._buttons if button.isChecked()), "")
        had = list(self._buttons.values())
        old = [*self._buttons, *(page for page in had if page not in pages.values())]
        self._buttons = {self._button(title, page): page for title, page in pages.items()}
        in_a_row = self._in_a_row()
        for number, (button, page) in enumerate(self._buttons.items()):
            self._grid.addWidget(button, *divmod(number, in_a_row))
            button.setVisible(len(pages) > 1)
            if page not in had:
                self.stack.addWidget(page)
        # First, or the stack would show each old page in turn, with a problem that is not its own.
        self.stack.setCurrentWidget(pages.get(current) or next(iter(pages.values())))
        for widget in old:
            self._grid.removeWidget(widget)
            self.stack.removeWidget(widget)
            widget.hide()
            widget.deleteLater()
        self._follow()

    @property
    def rows(self) -> int:
        return -(-len(self._buttons) // self._in_a_row())

    def _in_a_row(self) -> int:
        """Fewer, if their words would be cut short."""
        width = self.fontMetrics().horizontalAdvance
        widths = [width(button.text() + "00") for button in self._buttons]
        needed = sum(max(widths[column::_IN_A_ROW], default=0) for column in range(_IN_A_ROW))
        return _IN_A_ROW - (needed > SIDE_IN_DIGITS * width("0"))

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
        for button, page in self._buttons.items():
            button.setChecked(page is self.stack.currentWidget())
