"""The rows of the verification panel, painted directly: an item view is too slow for a drag."""

from collections import defaultdict
from collections.abc import Iterator

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import QWidget

from graphostatik._editing.picking import partners_of_row
from graphostatik._language.notation import Notation, plain
from graphostatik._plate import fonts
from graphostatik._plate.display import Words, nib
from graphostatik._plate.table import name_of
from graphostatik._solving.rows import (
    COLUMNS,
    Row,
    cells_of,
    columns_of,
    heading_of,
    is_computed_alone,
)
from graphostatik_app.canvas.painting import paint_items
from graphostatik_app.canvas.points import draw_lines
from graphostatik_app.canvas.typesetting import Face, Piece, face, paint_pieces, text_pen
from graphostatik_app.panels.copying import copy_results
from graphostatik_app.session import Session
from graphostatik_app.theme import theme
from graphostatik_app.wording import rich, tr

_TYPE = 3.0
_RIGHT_EDGES = (0.56, 0.82, 1.0)
_NAME_SHARE = 0.29
"""No number reaches further left than this."""
_INSET = 8


class Results(QWidget):
    """Row 0 is the header."""

    menu_wanted = Signal(str, QPoint)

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
        self._looks: list[tuple[str, bool]] = []
        """Each row's key, and whether all is well with it."""
        self._cells: list[list[str]] = []
        self._alone = False
        self._face, self._small = (face(round(k * _TYPE * self._zoom)) for k in (1, 0.8))
        self._refresh()

    def _refresh(self) -> None:
        """Repaint no more than the numbers, where only they have changed."""
        old, self._rows = self._looks, self._session.view.rows
        self._looks = [(row.key, row.deviation is None or row.agrees) for row in self._rows]
        self._faint = self._session.solved.problem.hide
        self._alone = is_computed_alone(self._rows)
        before, notation = self._cells, self._session.notation
        self._cells = [self._cells_of(row, notation) for row in self._rows]
        if old != self._looks or not old:
            self.setMinimumHeight((len(self._rows) + 1) * self.row_height + 2)
            self.update()
        elif changed := [n for n, cells in enumerate(self._cells) if cells != before[n]]:
            top, height = (changed[0] + 1) * self.row_height, changed[-1] - changed[0] + 1
            left, right = round(_NAME_SHARE * self.width()), self.width()
            if all(self._cells[n][-1] == before[n][-1] for n in changed):
                right = round(self._edges()[1]) + 1
            self.update(left, top, right - left, height * self.row_height)

    def _edges(self) -> list[float]:
        return [_INSET + share * (self.width() - 2 * _INSET) for share in _RIGHT_EDGES]

    def _cells_of(self, row: Row, notation: Notation) -> list[str]:
        cells = columns_of(cells_of(row, notation), self._alone)
        return [c if isinstance(c, str) else notation.plain(c) for c in cells]

    def rect_of(self, number: int) -> QRect:
        return QRect(0, number * self.row_height, self.width(), self.row_height)

    def paintEvent(self, event: QPaintEvent) -> None:
        area, colours, height = event.rect(), theme(), self.row_height
        numbers = range(area.top() // height, min(area.bottom() // height, len(self._rows)) + 1)
        with QPainter(self) as painter:
            painter.fillRect(area, QColor(colours.card))
            self._paint_grounds(painter, numbers)
            self._paint_numbers(painter, numbers, area.right())
            if names := list(self._names(numbers, area.left())):
                painter.scale(self._zoom, self._zoom)
                paint_items(painter, names, "dark" if colours.dark else "colour")

    def _paint_grounds(self, painter: QPainter, numbers: range) -> None:
        lit, colours, width = {*self._session.lit, self._session.row}, theme(), self.width()
        height, looks, ends = self.row_height, self._looks, list[complex]()
        for number in numbers:
            key, is_well = looks[number - 1] if number else ("", True)
            if key in lit or not is_well:
                tint = colours.lit if key in lit else colours.warning
                painter.fillRect(self.rect_of(number), QColor(tint))
            if key == self._session.row:
                painter.fillRect(0, number * height, 3, height, QColor(colours.accent))
            level = 1j * ((number + 1) * height - 1)
            ends += _INSET + level, width - _INSET - 1 + level
        painter.setPen(text_pen(colours.window))
        draw_lines(painter, ends)

    def _paint_numbers(self, painter: QPainter, numbers: range, visible_to: int) -> None:
        edges = self._edges()
        edges = edges[:2] if visible_to <= edges[1] + 1 else edges
        pieces, colours = defaultdict[tuple[Face, str], list[Piece]](list), theme()
        for number in numbers:
            usual = self._face, colours.faint if self._is_faint(number) else colours.text
            looks = (
                (self._small, colours.faint) if self._is_undrawn(number) else usual,
                usual,
                usual,
            )
            cells, y = self._cells[number - 1] if number else self._titles(), self._baseline(number)
            for edge, cell, look in zip(edges, cells, looks, strict=False):
                width, steps = look[0].measure(cell)
                pieces[look].append((complex(round(edge - width), y), cell, steps))
        paint_pieces(painter, pieces, hurried=True)

    def _titles(self) -> list[str]:
        return [plain(title) for title in columns_of(COLUMNS, self._alone)]

    def _is_undrawn(self, number: int) -> bool:
        """Words stand for its drawn value, in smaller type that leaves room for its name."""
        return bool(number) and self._rows[number - 1].drawn is None

    def _is_faint(self, number: int) -> bool:
        return not number or self._looks[number - 1][0] in self._faint

    def _baseline(self, number: int) -> int:
        return round((number + 0.7) * self.row_height) - 1

    def _names(self, numbers: range, visible_from: int) -> Iterator[Words]:
        notation, width = self._session.notation, (self.width() - 2 * _INSET) / self._zoom
        first, hidden = -1 if self._alone else 0, (visible_from - _INSET) / self._zoom
        for number in filter(None, numbers):
            name, length = name_of(self._rows[number - 1], notation, _TYPE)
            if length >= hidden:
                in_face = self._small if self._is_undrawn(number) and not first else self._face
                taken = in_face.measure(self._cells[number - 1][first])[0] / self._zoom
                name = fonts.elided(name, _TYPE, round(_RIGHT_EDGES[first] * width - taken - 1.5))
                at = complex(_INSET, self._baseline(number)) / self._zoom
                yield Words(at, name, _TYPE, nib("remark" if self._is_faint(number) else "text"))

    def _row_at(self, y: float) -> Row | None:
        number = int(y // self.row_height)
        return self._rows[number - 1] if 1 <= number <= len(self._rows) else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        row = self._row_at(event.position().y())
        self._session.hover(partners_of_row(row) if row else frozenset())
        # A long name is cut short.
        notation = self._session.notation
        is_long = row and name_of(row, notation, _TYPE)[1] * self._zoom > _NAME_SHARE * self.width()
        self.setToolTip(rich(heading_of(row, notation), notation) if row and is_long else "")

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
        elif event.key() == Qt.Key.Key_Escape:
            self._session.select_row(None)
        elif event.matches(QKeySequence.StandardKey.Copy):
            copy_results(self._session)
        else:
            event.ignore()
