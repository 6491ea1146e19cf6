"""The manual's window: the list of pages, the text, and a search through all of it."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor, QTextDocument
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QToolButton,
    QWidget,
)

from graphostatik_app.manual_pages import page_text, page_titles
from graphostatik_app.manual_view import ManualView
from graphostatik_app.panels.card import label
from graphostatik_app.wording import tr


def show_manual(parent: QWidget, page: str | None = None) -> "Manual":
    """Open it, or raise the open one. A page is named as `beams` or `beams#load-cases`."""
    manual = next((m for m in parent.findChildren(Manual) if m.isVisible()), None) or Manual(parent)
    manual.show()
    if page:
        manual.view.go_to(page)
    if not manual.view.page:
        manual.pages.setCurrentRow(0)
    manual.setWindowState(manual.windowState() & ~Qt.WindowState.WindowMinimized)
    manual.raise_()
    manual.activateWindow()
    return manual


class Manual(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        titles = page_titles()
        self._names = list(titles)
        self.view, self.pages, self.verdict = ManualView(), _page_list(titles), label("faint")
        self.back = QToolButton(arrowType=Qt.ArrowType.LeftArrow)
        self.back.setText(tr("Back"))
        self.back.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.search = QLineEdit(placeholderText=tr("Find in the manual"), clearButtonEnabled=True)
        self.search.setAccessibleName(self.search.placeholderText())
        self.setWindowTitle(f"{tr('Manual')} – Graphostatik")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(QSize(1120, 860).boundedTo(self.screen().availableSize() - QSize(0, 40)))
        self._lay_out()
        self._connect()
        self.view.setFocus()

    def _lay_out(self) -> None:
        self.search.setFixedWidth(280)
        bar = QHBoxLayout()
        bar.setContentsMargins(0, 6, 12, 6)
        bar.setSpacing(12)
        bar.addWidget(self.back)
        bar.addStretch()
        bar.addWidget(self.verdict)
        bar.addWidget(self.search)
        grid = QGridLayout(self)
        grid.setContentsMargins(10, 0, 0, 0)
        grid.setVerticalSpacing(0)
        grid.addLayout(bar, 0, 0, 1, 2)
        grid.addWidget(self.pages, 1, 0)
        grid.addWidget(self.view, 1, 1)

    def _connect(self) -> None:
        self.pages.currentRowChanged.connect(self._turn_to)
        self.view.turned.connect(self._follow_view)
        self.back.clicked.connect(self.view.go_back)
        self.search.textEdited.connect(self._find_as_typed)
        self.search.returnPressed.connect(self._find)
        keys = QKeySequence.StandardKey
        for key, act in (
            (keys.Back, self.view.go_back),
            (keys.Find, self._begin_search),
            (keys.FindNext, self._find),
            (keys.FindPrevious, lambda: self._find(backwards=True)),
            (keys.Close, self.close),
            (keys.Cancel, self.close),
        ):
            QShortcut(key, self).activated.connect(act)

    def _turn_to(self, row: int) -> None:
        if row >= 0 and self._names[row] != self.view.page:
            self.view.go_to(self._names[row])

    def _row(self) -> int:
        """-1 on a developer's page, to which only a link leads."""
        return self._names.index(self.view.page) if self.view.page in self._names else -1

    def _follow_view(self) -> None:
        self.pages.setCurrentRow(self._row())
        self.back.setEnabled(bool(self.view.trail))

    def _begin_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _find_as_typed(self) -> None:
        """From the start of the last find, which the longer word may still match."""
        cursor = self.view.textCursor()
        cursor.setPosition(cursor.selectionStart())
        self.view.setTextCursor(cursor)
        self._find()

    def _find(self, *, backwards: bool = False) -> None:
        words = self.search.text()
        way = QTextDocument.FindFlag.FindBackward if backwards else QTextDocument.FindFlag(0)
        found = not words or self.view.find(words, way)
        if not found and (page := self._next_page_with(words, -1 if backwards else 1)):
            self.view.go_to(page)
            if backwards:
                self.view.moveCursor(QTextCursor.MoveOperation.End)
            found = self.view.find(words, way)
        if found and words:  # Qt would leave it on the last line, with what follows out of sight.
            bar, below = self.view.verticalScrollBar(), self.view.cursorRect().top()
            bar.setValue(bar.value() + max(below - self.view.height() // 3, 0))
        self.verdict.setText("" if found else tr("Not found"))

    def _next_page_with(self, words: str, step: int) -> str | None:
        """Round the manual, and last of all this page again."""
        count, document = len(self._names), QTextDocument()
        for turn in range(1, count + 1):
            name = self._names[(self._row() + step * turn) % count]
            document.setMarkdown(page_text(name))
            if not document.find(words).isNull():
                return name
        return None


def _page_list(titles: dict[str, str]) -> QListWidget:
    pages = QListWidget()
    pages.setAccessibleName(tr("Pages"))
    pages.setFrameShape(QListWidget.Shape.NoFrame)
    pages.setFixedWidth(230)
    pages.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    pages.viewport().setAutoFillBackground(False)
    for title in titles.values():
        QListWidgetItem(title, pages).setSizeHint(QSize(0, 30))
    return pages
