"""The course as chapters of cards, in as many columns as there is room for."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QGridLayout, QScrollArea, QVBoxLayout, QWidget

from graphostatik._document.course import COURSE, Chapter
from graphostatik._language.message import joined, say
from graphostatik_app.double_clicks import ignore_second_click
from graphostatik_app.lesson_card import LessonCard
from graphostatik_app.panels.card import heading, label
from graphostatik_app.wording import rich, tr

_GAP = 16
_NARROWEST = 19
"""A card's least width in lines of text, so that a larger font gets wider cards."""
_BY_KEY = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)


class Gallery(QScrollArea):
    example_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.cards: list[LessonCard] = []
        self._grids: list[tuple[QGridLayout, list[LessonCard]]] = []
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._draw_next)
        self.setAccessibleName(tr("Examples"))
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # Always, or its coming and going would change the number of columns.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)

    def showEvent(self, _event: QShowEvent) -> None:
        """Filled only now, since a window opened on a file may never show it."""
        if self.cards:
            return
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 28, _GAP, 0)
        invitation = label("faint", wrap=True)
        invitation.setText(rich(say("A course in examples. Choose one to open a copy of it.")))
        column.addWidget(invitation)
        column.addSpacing(8)
        for number, chapter in enumerate(COURSE, 1):
            self._add_chapter(column, number, chapter)
        column.addStretch()
        self._reflow()
        self.setWidget(content)
        content.show()

    def _add_chapter(self, column: QVBoxLayout, number: int, chapter: Chapter) -> None:
        idea = label("faint", wrap=True)
        idea.setText(rich(chapter.idea))
        column.addWidget(heading(rich(joined(". ", (number, chapter.title))), 1.5))
        column.addWidget(idea)
        column.addSpacing(6)
        column.addLayout(grid := QGridLayout())
        column.addSpacing(30)
        grid.setSpacing(_GAP)
        grid.setAlignment(Qt.AlignmentFlag.AlignLeft)
        # A damaged installation may lack one, and an exception in a show event brings Qt down.
        lessons = (lesson for lesson in chapter.lessons if lesson.path.exists())
        cards = [LessonCard(f"{number}.{n}", each) for n, each in enumerate(lessons, 1)]
        for card in cards:
            card.clicked.connect(lambda *_, card=card: ignore_second_click(card))
            card.clicked.connect(lambda *_, path=card.lesson.path: self.example_wanted.emit(path))
            card.installEventFilter(self)
        self._grids.append((grid, cards))
        self.cards += cards

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._reflow()
        super().resizeEvent(event)

    def _reflow(self) -> None:
        room = self.viewport().width()
        columns = max(1, room // (_NARROWEST * self.fontMetrics().height() + _GAP))
        for grid, cards in self._grids:
            for index, card in enumerate(cards):
                grid.removeWidget(card)
                card.set_width(max(0, room // columns - _GAP))
                grid.addWidget(card, *divmod(index, columns))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(watched, LessonCard):
            return super().eventFilter(watched, event)
        if event.type() == QEvent.Type.Paint and not watched.is_drawn:
            # Begun by a paint, so that the window is on the screen before any topic is imported.
            self._timer.start(0)
        elif isinstance(event, QFocusEvent) and event.gotFocus() and event.reason() in _BY_KEY:
            self.ensureWidgetVisible(watched, 0, 100)
        elif isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            return self._take_key(watched, Qt.Key(event.key()))
        return False

    def _take_key(self, card: LessonCard, key: Qt.Key) -> bool:
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            card.click()
            return True
        if target := self._neighbour(card, key):
            target.setFocus(Qt.FocusReason.TabFocusReason)
        return target is not None

    def _neighbour(self, card: LessonCard, key: Qt.Key) -> LessonCard | None:
        index = self.cards.index(card)
        choices = {
            Qt.Key.Key_Home: self.cards[:1],
            Qt.Key.Key_End: self.cards[-1:],
            Qt.Key.Key_Left: self.cards[:index][-1:],
            Qt.Key.Key_Right: self.cards[index + 1 :][:1],
            Qt.Key.Key_Up: [other for other in self.cards if other.y() < card.y()],
            Qt.Key.Key_Down: [other for other in self.cards if other.y() > card.y()],
        }
        if key not in choices:
            return None
        return min(
            choices[key],
            key=lambda other: (abs(other.y() - card.y()), abs(other.x() - card.x())),
            default=card,
        )

    def _draw_next(self) -> None:
        """One thumbnail at a time, those in sight first, so that the window keeps answering."""
        waiting = [card for card in self.cards if not card.is_drawn]
        if waiting and self.isVisible():
            min(waiting, key=lambda card: card.visibleRegion().isEmpty()).draw_thumbnail()
        else:
            self._timer.stop()
