"""Small pieces that the panels share."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QLabel, QScrollArea, QWidget


class Card(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)


def label(name: str = "", *, wrap: bool = False) -> QLabel:
    """A label for text that has been through `rich`. Its name picks its look from the theme."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.RichText)
    made.setObjectName(name)
    made.setWordWrap(wrap)
    return made


def heading(text: str, factor: float = 1.1) -> QLabel:
    made = QLabel(text)
    font = made.font()
    font.setBold(True)
    font.setPointSizeF(font.pointSizeF() * factor)
    made.setFont(font)
    return made


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(content)
    for widget in (area.viewport(), content):
        widget.setBackgroundRole(QPalette.ColorRole.Base)
    return area
