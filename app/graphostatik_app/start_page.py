"""The page that greets: new problems, recent files, and the examples as pictures."""

from pathlib import Path

from PySide6.QtCore import QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import (
    QHBoxLayout,
    QListView,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from graphostatik._document.examples import example_files
from graphostatik._document.reading import read_document
from graphostatik._language.message import say
from graphostatik._plate.plate import compose
from graphostatik._solving.solution import solve_problem
from graphostatik._topics.registry import KINDS
from graphostatik_app import preferences
from graphostatik_app.canvas.pictures import image_of
from graphostatik_app.panels.card import heading, label
from graphostatik_app.theme import theme
from graphostatik_app.wording import menu_text, rich, tr

_THUMBNAIL = QSize(268, 190)
_PATH = Qt.ItemDataRole.UserRole


class StartPage(QWidget):
    new_wanted = Signal(object)
    open_wanted = Signal()
    file_wanted = Signal(object)
    example_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.new_buttons = {kind: self._new_button(kind) for kind in KINDS}
        self.recent, self.examples = _list(tr("Recent files")), _list(tr("Examples"))
        self.examples.setViewMode(QListView.ViewMode.IconMode)
        self.examples.setResizeMode(QListView.ResizeMode.Adjust)
        self.examples.setMovement(QListView.Movement.Static)
        self.examples.setIconSize(_THUMBNAIL)
        self.examples.setGridSize(_THUMBNAIL + QSize(22, 50))
        self.examples.setWordWrap(True)
        for entries, signal in (
            (self.recent, self.file_wanted),
            (self.examples, self.example_wanted),
        ):
            for chosen in (entries.itemClicked, entries.itemActivated):
                chosen.connect(lambda item, signal=signal: signal.emit(Path(item.data(_PATH))))
        self._undrawn: list[Path] = []
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._draw_next)
        self._lay_out()

    def _new_button(self, kind: str) -> QPushButton:
        button = QPushButton(menu_text(KINDS[kind]))
        button.setMinimumHeight(38)
        button.clicked.connect(lambda: self.new_wanted.emit(kind))
        return button

    def _lay_out(self) -> None:
        motto, opener = label("faint", wrap=True), QPushButton(tr("Open…"))
        motto.setText(rich(say("A drawing board for graphic statics")))
        opener.clicked.connect(self.open_wanted)
        side = QWidget()
        side.setFixedWidth(250)
        column = QVBoxLayout(side)
        for group in (
            (heading("Graphostatik", 2.0), motto),
            (heading(tr("New")), *self.new_buttons.values()),
            (heading(tr("Recent files")), opener, self.recent),
        ):
            for part in group:
                column.addWidget(part)
            column.addSpacing(22)
        gallery = QVBoxLayout()
        gallery.addSpacing(20)
        gallery.addWidget(heading(tr("Examples")))
        gallery.addWidget(self.examples)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(28, 20, 16, 12)
        layout.setSpacing(28)
        layout.addWidget(side)
        layout.addLayout(gallery, 1)

    def showEvent(self, _event: QEvent) -> None:
        self.restyle()

    def restyle(self) -> None:
        self.recent.clear()
        for path in preferences.recent_files():
            item = QListWidgetItem(path.name, self.recent)
            item.setData(_PATH, str(path))
            item.setToolTip(rich(str(path)))
            item.setSizeHint(QSize(0, 28))
        self.examples.clear()
        self._undrawn = example_files()
        self._timer.start(0)

    def _draw_next(self) -> None:
        """One thumbnail at a time, so that the window is there and answers from the start."""
        if not (self._undrawn and self.isVisible()):
            self._timer.stop()
            return
        path = self._undrawn.pop(0)
        document = read_document(path)
        sheet = compose(solve_problem(document, document.problems[0].id)).sheets[0]
        fit = min(_THUMBNAIL.width() / sheet.width, _THUMBNAIL.height() / sheet.height)
        image = image_of(sheet, "dark" if theme().dark else "colour", 2 * fit)
        item = QListWidgetItem(QIcon(QPixmap.fromImage(image)), sheet.title, self.examples)
        item.setData(_PATH, str(path))


def _list(name: str) -> QListWidget:
    entries = QListWidget()
    entries.setAccessibleName(name)
    entries.setFrameShape(QListWidget.Shape.NoFrame)
    entries.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    entries.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
    entries.viewport().setAutoFillBackground(False)
    entries.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
    return entries
