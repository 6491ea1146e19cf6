"""Choices with true subscripts, which Qt's lists cannot show: in a drop-down, and in a cell."""

from collections.abc import Iterable

from PySide6.QtCore import (
    QEvent,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QRect,
    QSize,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QFont,
    QFontMetrics,
    QKeyEvent,
    QPainter,
    QPaintEvent,
    QPalette,
    QWheelEvent,
)
from PySide6.QtWidgets import (
    QComboBox,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionComboBox,
    QStyleOptionViewItem,
    QWidget,
)

from graphostatik._language.message import Text
from graphostatik._language.notation import Notation, Run, Runs
from graphostatik_app.wording import rich

Index = QModelIndex | QPersistentModelIndex

_INSET = 3
_INDEX_SIZE = 0.75
_PAUSE_MILLISECONDS = 1200
_CORRECTING = (Qt.Key.Key_Backspace, Qt.Key.Key_Escape)
_ERASING = (Qt.Key.Key_Backspace, Qt.Key.Key_Delete)
_HELD = (Qt.Key.Key_Shift, Qt.Key.Key_Control, Qt.Key.Key_Alt, Qt.Key.Key_AltGr, Qt.Key.Key_Meta)


def paint_cell(painter: QPainter, option: QStyleOptionViewItem, runs: Runs) -> None:
    view = option.widget
    view.style().drawControl(QStyle.ControlElement.CE_ItemViewItem, option, painter, view)
    _letter(painter, view, option.rect, runs, option.palette.color(QPalette.ColorRole.Text))


class _Entries(QStyledItemDelegate):
    def __init__(self, names: list[Runs], parent: QWidget) -> None:
        super().__init__(parent)
        self._names = names

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        paint_cell(painter, option, self._names[index.row()])

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        width = _width(option.widget, self._names[index.row()])
        return QSize(width + 3 * _INSET, option.fontMetrics.height() + 2 * _INSET)


def _entry_named(box: QComboBox, typed: str) -> int:
    match = Qt.MatchFlag
    ways = match.MatchCaseSensitive, match.MatchFixedString, match.MatchStartsWith
    return next((n for way in ways if typed and (n := box.findText(typed, way)) >= 0), -1)


class DropDown(QComboBox):
    """Its items hold plain text as well, for searching by keys and for screen readers."""

    paused = Signal()
    """The typing of a name has stopped."""
    missed = Signal(str)
    """What was typed names no entry."""

    def __init__(
        self, names: Iterable[Text], notation: Notation, parent: QWidget | None = None
    ) -> None:
        self.typed, self.is_unknown, self._before = "", False, -1
        """What has been typed of a name, whether no entry begins so, and the entry before that."""
        super().__init__(parent)
        self._texts, self._notation = list(names), notation
        self._names = [notation.runs(text) for text in self._texts]
        self.addItems([notation.plain(text) for text in self._texts])
        self.setItemDelegate(_Entries(self._names, self))
        self.currentIndexChanged.connect(self._explain)
        self._explain(self.currentIndex())
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self.paused)
        self.activated.connect(self.forget)
        self._sought, self._seeking = (
            "",
            QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS),
        )
        """What has been typed while the list is open."""

    def event(self, event: QEvent) -> bool:
        """As in a field, the erasing keys must not delete what is selected on the plate."""
        claimed = (*_ERASING, *_CORRECTING) if self.typed else _ERASING
        is_claim = event.type() == QEvent.Type.ShortcutOverride
        if is_claim and isinstance(event, QKeyEvent) and event.key() in claimed:
            event.accept()
            return True
        return super().event(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The open list finds an entry as the closed one does."""
        if event.type() != QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        begun, text = self._sought * self._seeking.isActive(), event.text()
        if not (text and text.isprintable() and (begun or text.strip())):
            return False
        self._sought = begun + text
        self._seeking.start()
        if (found := _entry_named(self, self._sought)) >= 0:
            self.view().setCurrentIndex(self.model().index(found, 0))
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Qt would take a choice at every letter, and go on from “1” to “10”."""
        goes_on, text = self._pause.isActive(), event.text()
        if text.isprintable() and (text.strip() or (text and goes_on)):
            self._search(self.typed * goes_on + text)
        elif not self.typed or event.key() in _HELD:
            super().keyPressEvent(event)
        elif event.key() in _CORRECTING:
            self._search(self.typed[:-1] if event.key() == Qt.Key.Key_Backspace else "")
        else:
            self.confirm()

    def _search(self, typed: str) -> None:
        found = _entry_named(self, typed)
        self._before = self._before if self.typed else self.currentIndex()
        self.typed, self.is_unknown = typed, bool(typed) and found < 0
        self.setCurrentIndex(self._before if found < 0 else found)
        self._pause.start()

    def forget(self) -> None:
        self.typed, self.is_unknown = "", False
        self._pause.stop()

    def confirm(self) -> None:
        """The entry that has been typed is chosen."""
        if typed := self.typed:
            is_unknown = self.is_unknown
            self.forget()
            if is_unknown:
                self.missed.emit(typed)
            else:
                self.activated.emit(self.currentIndex())

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.confirm()
        super().focusOutEvent(event)

    def _explain(self, chosen: int) -> None:
        self.setToolTip(rich(self._texts[chosen], self._notation) if chosen >= 0 else "")

    def showPopup(self) -> None:
        """Wide enough for every choice, however narrow the box."""
        view, bar = self.view(), self.view().verticalScrollBar()
        view.setMinimumWidth(view.sizeHintForColumn(0) + bar.sizeHint().width())
        view.installEventFilter(self)
        self._seeking.stop()
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling through a table must not change the choice that it passes.

    def paintEvent(self, _event: QPaintEvent) -> None:
        option, control = QStyleOptionComboBox(), QStyle.ComplexControl.CC_ComboBox
        self.initStyleOption(option)
        field = self.style().subControlRect(
            control, option, QStyle.SubControl.SC_ComboBoxEditField, self
        )
        with QPainter(self) as painter:
            self.style().drawComplexControl(control, option, painter, self)
            if (chosen := self.currentIndex()) >= 0:
                ink = option.palette.color(QPalette.ColorRole.ButtonText)
                _letter(painter, self, field.adjusted(-2, 0, 2, 0), self._names[chosen], ink)


def _font(widget: QWidget, run: Run) -> QFont:
    font = widget.font()
    font.setItalic(run.italic)
    if run.lowered:
        font.setPixelSize(round(_INDEX_SIZE * widget.fontInfo().pixelSize()))
    return font


def _width(widget: QWidget, runs: Runs) -> int:
    return sum(QFontMetrics(_font(widget, run)).horizontalAdvance(run.text) for run in runs)


def _shortened(widget: QWidget, runs: Runs, room: int) -> Runs:
    """The longest run gives way, so that a symbol after a problem's title is still seen."""
    if (excess := _width(widget, runs) - room) <= 0 or not runs:
        return runs
    longest = max(runs, key=lambda run: len(run.text))
    title, colon, rest = longest.text.rpartition(": ")
    title, kept = (title, colon + rest) if len(title) > len(rest) else (longest.text, "")
    metrics = QFontMetrics(_font(widget, longest))
    width = metrics.horizontalAdvance(title) - excess
    text = metrics.elidedText(title, Qt.TextElideMode.ElideRight, width) + kept
    return tuple(run._replace(text=text) if run is longest else run for run in runs)


def _letter(painter: QPainter, widget: QWidget, rect: QRect, runs: Runs, ink: QColor) -> None:
    line, x = widget.fontMetrics(), rect.x() + _INSET
    baseline = rect.y() + (rect.height() - line.height()) // 2 + line.ascent()
    painter.save()
    painter.setClipRect(rect, Qt.ClipOperation.IntersectClip)
    painter.setPen(ink)
    for run in _shortened(widget, runs, rect.width() - _INSET):
        painter.setFont(_font(widget, run))
        painter.drawText(x, baseline + run.lowered * line.descent(), run.text)
        x += painter.fontMetrics().horizontalAdvance(run.text)
    painter.restore()
