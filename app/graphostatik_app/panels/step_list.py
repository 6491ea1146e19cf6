"""All steps of a construction, to jump in."""

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QTextDocument
from PySide6.QtWidgets import QListWidget, QStyledItemDelegate, QStyleOptionViewItem

from graphostatik_app.panels.input_model import Index
from graphostatik_app.session import Session
from graphostatik_app.theme import theme
from graphostatik_app.wording import rich, tr


class _Sentences(QStyledItemDelegate):
    """With true subscripts."""

    def __init__(self, steps: "StepList") -> None:
        super().__init__(steps)
        self._steps = steps

    def _set(self, index: Index) -> QTextDocument:
        words, steps = QTextDocument(), self._steps
        words.setDefaultFont(steps.font())
        words.setDocumentMargin(1)
        words.setTextWidth(steps.width() - 3 * steps.fontMetrics().height())
        words.setHtml(f'<span style="color:{theme().text}">{steps.sentence(index.row())}</span>')
        return words

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return self._set(index).size().toSize()

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if index.row() == self._steps.currentRow():
            painter.fillRect(option.rect, QColor(theme().chosen))
        painter.save()
        painter.translate(option.rect.topLeft())
        self._set(index).drawContents(painter)
        painter.restore()


class StepList(QListWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setAccessibleName(tr("All steps"))
        self.setLayoutMode(QListWidget.LayoutMode.Batched)
        self.setSpacing(3)
        self.setFrameShape(QListWidget.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setItemDelegate(_Sentences(self))
        self.currentRowChanged.connect(self._jump)
        session.changed.connect(self._fill)
        session.stepped.connect(self._follow)

    def sentence(self, row: int) -> str:
        """In HTML. A drag may have left fewer steps than are listed."""
        steps = self._session.solved.board.steps[row : row + 1]
        return f"{row + 1}.&ensp;{rich(steps[0].sentence, self._session.notation)}" if steps else ""

    def showEvent(self, _event: QEvent) -> None:
        self._fill()

    def _fill(self) -> None:
        if self.isVisible():
            plain, steps = self._session.notation.plain, self._session.solved.board.steps
            self.blockSignals(True)
            self.clear()
            self.addItems([f"{n}.  {plain(step.sentence)}" for n, step in enumerate(steps, 1)])
            self.blockSignals(False)
            self._follow()

    def _follow(self) -> None:
        if self.isVisible():
            self.setCurrentRow(self._session.step)

    def _jump(self, row: int) -> None:
        if 0 <= row != self._session.step:
            self._session.go_to_step(row)
