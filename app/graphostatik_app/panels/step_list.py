"""All steps of a construction, to jump in."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QListWidget

from graphostatik_app.session import Session
from graphostatik_app.wording import tr


class StepList(QListWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setAccessibleName(tr("All steps"))
        self.setWordWrap(True)
        self.setSpacing(3)
        self.setFrameShape(QListWidget.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.currentRowChanged.connect(self._jump)
        session.changed.connect(self._fill)
        session.stepped.connect(self._follow)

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
