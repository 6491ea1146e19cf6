"""The page that greets: new problems, recent files, and the course of examples."""

from pathlib import Path

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtWidgets import (
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from graphostatik._language.message import say
from graphostatik._topics.registry import KINDS
from graphostatik_app import preferences
from graphostatik_app.double_clicks import ignore_second_click
from graphostatik_app.gallery import Gallery
from graphostatik_app.panels.card import heading, label, scrolling
from graphostatik_app.wording import menu_text, rich, tr

_PATH = Qt.ItemDataRole.UserRole


class StartPage(QWidget):
    new_wanted = Signal(object)
    open_wanted = Signal()
    file_wanted = Signal(object)
    example_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.new_buttons = {kind: self._new_button(kind) for kind in KINDS}
        self.recent, self.gallery = _list(tr("Recent files")), Gallery()
        self.recent.itemClicked.connect(lambda _: ignore_second_click(self.recent))
        for chosen in (self.recent.itemClicked, self.recent.itemActivated):
            chosen.connect(lambda item: self.file_wanted.emit(Path(item.data(_PATH))))
        self.gallery.example_wanted.connect(self.example_wanted)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(28)
        layout.addWidget(self._side())
        layout.addWidget(self.gallery, 1)

    def _new_button(self, kind: str) -> QPushButton:
        button = QPushButton(menu_text(KINDS[kind]))
        button.setMinimumHeight(32)
        button.clicked.connect(lambda: ignore_second_click(button))
        button.clicked.connect(lambda: self.new_wanted.emit(kind))
        return button

    def _side(self) -> QWidget:
        """It scrolls, so that a long list of kinds never makes the window taller."""
        motto, opener = label("faint", wrap=True), QPushButton(tr("Open…"))
        motto.setText(rich(say("A drawing board for graphic statics")))
        opener.setMinimumHeight(32)
        opener.clicked.connect(self.open_wanted)
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(22, 6, 22, 12)
        for group in (
            (heading("Graphostatik", 2.0), motto),
            (heading(tr("New")), *self.new_buttons.values()),
            (heading(tr("Recent files")), opener, self.recent),
        ):
            column.addSpacing(16)
            for part in group:
                column.addWidget(part, int(part is self.recent))
        side = scrolling(content)
        side.setFixedWidth(max(280, content.minimumSizeHint().width() + 16))
        return side

    def showEvent(self, _event: QEvent) -> None:
        self.restyle()

    def restyle(self) -> None:
        self.recent.clear()
        for name, path in preferences.named_recent_files():
            item = QListWidgetItem(name, self.recent)
            item.setData(_PATH, str(path))
            item.setToolTip(rich(str(path)))
            item.setSizeHint(QSize(0, 28))
        self.gallery.viewport().update()


def _list(name: str) -> QListWidget:
    entries = QListWidget()
    entries.setAccessibleName(name)
    entries.setFrameShape(QListWidget.Shape.NoFrame)
    entries.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    entries.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
    entries.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
    entries.setMinimumHeight(56)
    entries.viewport().setAutoFillBackground(False)
    entries.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
    return entries
