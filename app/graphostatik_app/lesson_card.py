"""One lesson of the course: a button with its plate, number, title and sentences."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QHBoxLayout, QLabel, QVBoxLayout

from graphostatik._document.course import Lesson
from graphostatik._document.examples import example_title, open_example
from graphostatik._language.notation import plain
from graphostatik._plate.plate import compose
from graphostatik._plate.styles import colour
from graphostatik._solving.solution import solve_problem
from graphostatik_app.canvas.pictures import image_of
from graphostatik_app.panels.card import heading, label
from graphostatik_app.theme import theme
from graphostatik_app.wording import rich

_PAPER_SHAPE = 210 / 297
_THUMBNAIL_WIDTH = 400
"""About that of the widest card, so that a resized window needs no new thumbnails."""
_PADDING, _ROUNDING = 14, 8


def plate_style() -> str:
    return "dark" if theme().dark else "colour"


class LessonCard(QAbstractButton):
    def __init__(self, number: str, lesson: Lesson) -> None:
        super().__init__()
        self.lesson = lesson
        self.thumbnail = QImage()
        self._drawn_in = ""
        title = example_title(lesson.path)
        self.setAccessibleName(f"{number} {title}")
        self.setAccessibleDescription(plain(lesson.text))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        sentences = label(wrap=True)
        sentences.setText(rich(lesson.text))
        self._column = QVBoxLayout(self)
        self._column.addLayout(_title_row(number, title))
        self._column.addWidget(sentences)
        self._column.addStretch()
        for words in self.findChildren(QLabel):
            words.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)

    def set_width(self, width: int) -> None:
        self.setFixedWidth(width)
        top = round(width * _PAPER_SHAPE) + _PADDING - 2
        self._column.setContentsMargins(_PADDING, top, _PADDING, _PADDING)
        # The grid would ask how high it is at its cell's width, which may be more than its own.
        self.setMinimumHeight(self._column.totalHeightForWidth(width))

    @property
    def is_drawn(self) -> bool:
        return self._drawn_in == plate_style()

    def draw_thumbnail(self) -> None:
        # First, so that an example that fails is not tried for ever.
        self._drawn_in, self.thumbnail = plate_style(), QImage()
        document = open_example(self.lesson.path)
        sheet = compose(solve_problem(document, document.problems[0].id)).sheets[0]
        width = _THUMBNAIL_WIDTH * self.devicePixelRatio()
        fit = min(width / sheet.width, width * _PAPER_SHAPE / sheet.height)
        self.thumbnail = image_of(sheet, self._drawn_in, fit)
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        colours, outline = theme(), QPainterPath()
        outline.addRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), _ROUNDING, _ROUNDING)
        is_lit = self.hasFocus() or self.underMouse()
        with QPainter(self) as painter:
            painter.setRenderHints(
                QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
            )
            painter.fillPath(outline, QColor(colours.chosen if self.hasFocus() else colours.card))
            painter.setClipPath(outline)
            self._paint_plate(painter)
            painter.setClipping(False)
            border = QColor(colours.accent if is_lit else colours.border)
            painter.strokePath(outline, QPen(border, 2 if is_lit else 1))

    def _paint_plate(self, painter: QPainter) -> None:
        paper = QRectF(0, 0, self.width(), self.width() * _PAPER_SHAPE)
        painter.fillRect(paper, QColor(colour(plate_style(), "paper")))
        if self.is_drawn and not self.thumbnail.isNull():
            place = QRectF(self.thumbnail.rect())
            place.setSize(place.size().scaled(paper.size(), Qt.AspectRatioMode.KeepAspectRatio))
            place.moveCenter(paper.center())
            painter.drawImage(place, self.thumbnail)


def _title_row(number: str, title: str) -> QHBoxLayout:
    figures, words = heading(number, 1.05), heading(title, 1.05)
    figures.setObjectName("faint")
    words.setTextFormat(Qt.TextFormat.PlainText)
    words.setWordWrap(True)
    row = QHBoxLayout()
    for stretch, part in enumerate((figures, words)):
        part.setAlignment(Qt.AlignmentFlag.AlignTop)
        row.addWidget(part, stretch)
    return row
