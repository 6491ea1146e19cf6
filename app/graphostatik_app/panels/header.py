"""A table's header whose titles have true subscripts, which a model's plain text cannot hold."""

from collections.abc import Callable

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QTextDocument
from PySide6.QtWidgets import QHeaderView, QStyle, QStyleOptionHeader

from graphostatik_app.theme import theme


class RichHeader(QHeaderView):
    def __init__(
        self, orientation: Qt.Orientation, title: Callable[[int], tuple[str, bool]]
    ) -> None:
        """`title` gives a section's HTML, and whether that stands on the right."""
        super().__init__(orientation)
        self._title = title

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        option, words = QStyleOptionHeader(), QTextDocument()
        self.initStyleOption(option)
        option.rect = rect
        self.style().drawControl(QStyle.ControlElement.CE_HeaderSection, option, painter, self)
        html, on_right = self._title(section)
        words.setDefaultFont(self.font())
        words.setDocumentMargin(3)
        words.setTextWidth(rect.width())
        side, look = "right" if on_right else "left", f"white-space:pre;color:{theme().faint}"
        words.setHtml(f'<p align="{side}" style="{look}">{html}</p>')
        painter.save()
        painter.translate(rect.topLeft())
        words.drawContents(painter)
        painter.restore()
