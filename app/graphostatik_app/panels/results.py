"""The rows of the verification panel, painted directly: an item view is too slow for a drag."""

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from graphostatik._editing.picking import partners_of_row
from graphostatik._plate import fonts
from graphostatik._plate.display import Item, Words, nib
from graphostatik._solving.rows import COLUMNS, Row, cells_of, heading_of
from graphostatik_app.canvas.painting import paint_items
from graphostatik_app.session import Session
from graphostatik_app.theme import theme
from graphostatik_app.wording import tr

_TYPE = 3.0
_RIGHT_EDGES = (0.56, 0.82, 1.0)
_NAME_SHARE = 0.27
"""No number reaches further left than this."""
_INSET = 8


class Results(QWidget):
    """Row 0 is the header."""

    menu_wanted = Signal(str, QPoint)
    row_shown = Signal(int)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.row_height = self.fontMetrics().height() + 8
        self._zoom = self.fontInfo().pixelSize() / _TYPE
        self.setAccessibleName(tr("Verification"))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        session.redrawn.connect(self._refresh)
        session.changed.connect(self.update)
        session.lit_changed.connect(self.update)
        self._rows: list[Row] = []
        self._refresh()

    def _refresh(self) -> None:
        """Repaint the rows whose values are others."""
        old, self._rows = self._rows, self._session.view.rows
        if len(old) != len(self._rows) or not old:
            self.setMinimumHeight((len(self._rows) + 1) * self.row_height + 2)
            self.update()
            return
        for number, (a, b) in enumerate(zip(old, self._rows, strict=True), 1):
            if (a.drawn, a.computed.value, a.key) != (b.drawn, b.computed.value, b.key):
                numbers_only = (
                    a.key == b.key
                    and type(a.drawn) is type(b.drawn) is float
                    and a.agrees == b.agrees
                )
                self.update(
                    self.rect_of(number).adjusted(self._numbers_from * numbers_only, 0, 0, 0)
                )

    @property
    def _numbers_from(self) -> int:
        return round(_NAME_SHARE * self.width())

    def rect_of(self, number: int) -> QRect:
        return QRect(0, number * self.row_height, self.width(), self.row_height)

    def paintEvent(self, event: QPaintEvent) -> None:
        session, area, colours = self._session, event.rect(), theme()
        last = min(area.bottom() // self.row_height, len(self._rows))
        words: list[Item] = []
        lit = session.lit
        with QPainter(self) as painter:
            painter.fillRect(area, QColor(colours.card))
            rule = QColor(colours.window)
            for number in range(area.top() // self.row_height, last + 1):
                row, rect = self._rows[number - 1] if number else None, self.rect_of(number)
                if not event.region().intersects(rect):
                    continue
                if row and (row.key in lit or row.key == session.row):
                    painter.fillRect(rect, QColor(colours.lit))
                elif row and row.deviation is not None and not row.agrees:
                    painter.fillRect(rect, QColor(colours.warning))
                painter.fillRect(_INSET, rect.bottom(), rect.width() - 2 * _INSET, 1, rule)
                words += self._words(row, rect.bottom() - 0.3 * self.row_height, area.left())
            painter.scale(self._zoom, self._zoom)
            paint_items(painter, words, "dark" if colours.dark else "colour")

    def _words(self, row: Row | None, baseline: float, visible_from: int) -> list[Words]:
        notation, y = self._session.notation, baseline / self._zoom
        left, width = _INSET / self._zoom, (self.width() - 2 * _INSET) / self._zoom
        pen = nib("text" if row and row.key not in self._session.problem.hide else "remark")
        cells = [notation.runs(cell) for cell in (cells_of(row, notation) if row else COLUMNS)]
        words = [
            Words(complex(left + share * width, y), cell, _TYPE, pen, align=1)
            for share, cell in zip(_RIGHT_EDGES, cells, strict=True)
        ]
        if row:
            room = round(_RIGHT_EDGES[0] * width - fonts.width(cells[0], _TYPE) - 1.5)
            name = fonts.elided(notation.runs(heading_of(row, notation)), _TYPE, room)
            if (left + fonts.width(name, _TYPE)) * self._zoom >= visible_from:
                words.append(Words(complex(left, y), name, _TYPE, pen))
        return words

    def _row_at(self, y: float) -> Row | None:
        number = int(y // self.row_height)
        return self._rows[number - 1] if 1 <= number <= len(self._rows) else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        row = self._row_at(event.position().y())
        self._session.hover(partners_of_row(row) if row else frozenset())

    def leaveEvent(self, _event: QEvent) -> None:
        self._session.hover(frozenset())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            row = self._row_at(event.position().y())
            self._session.select_row(row.key if row and row.key != self._session.row else None)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if row := self._row_at(event.pos().y()):
            self.menu_wanted.emit(row.key, event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys, step = [row.key for row in self._rows], {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}
        if event.key() in step and keys:
            current = keys.index(self._session.row) if self._session.row in keys else -1
            number = min(max(current + step[Qt.Key(event.key())], 0), len(keys) - 1)
            self._session.select_row(keys[number])
            self.row_shown.emit(self.rect_of(number + 1).center().y())
        elif event.key() == Qt.Key.Key_Escape:
            self._session.select_row(None)
        else:
            event.ignore()
