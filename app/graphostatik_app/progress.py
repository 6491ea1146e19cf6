"""Long work on a thread of its own, so that the window stays alive."""

import gc
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any, TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QLabel,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from graphostatik._export.progress import Tally
from graphostatik_app.wording import tr

T = TypeVar("T")

PATIENCE = 0.5
"""Seconds before the dialog appears."""


def with_progress(parent: QWidget, work: Callable[[Tally], T]) -> T:
    """Raises what the work raises, or `Cancelled`. The work must touch no widget."""
    tally = Tally()
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(work, tally)
        if not wait([future], PATIENCE).done:
            dialog = ProgressDialog(parent, tally, future)
            dialog.exec()
            # Quitting the program ends the dialog too, and must not wait for the rest.
            tally.cancelled |= not future.done()
            dialog.deleteLater()
    tally.check()
    return future.result()


def patiently(work: Callable[[], T]) -> T:
    """The windows go on painting meanwhile, and keys and clicks wait their turn."""
    QApplication.setOverrideCursor(Qt.CursorShape.BusyCursor)
    gc.disable()  # Or the other thread might be the one to free a widget.
    try:
        with ThreadPoolExecutor(1) as pool:
            future = pool.submit(work)
            while not wait([future], 0.03).done:
                QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    finally:
        gc.enable()
        QApplication.restoreOverrideCursor()
    return future.result()


class ProgressDialog(QDialog):
    def __init__(self, parent: QWidget, tally: Tally, future: Future[Any]) -> None:
        super().__init__(parent)
        self._tally, self._future = tally, future
        self.setWindowTitle(tr("Export"))
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.setMinimumWidth(360)
        self.label, self.bar, self.cancel = QLabel(), QProgressBar(), QPushButton(tr("Cancel"))
        self.bar.setTextVisible(False)
        self.cancel.clicked.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.label)
        layout.addWidget(self.bar)
        layout.addWidget(self.cancel, alignment=Qt.AlignmentFlag.AlignRight)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._poll)
        self._timer.start(50)
        self._show()

    def reject(self) -> None:
        """The dialog stays until the work has let go of its files."""
        self._tally.cancelled = True
        self.cancel.setEnabled(False)
        self._show()

    def _poll(self) -> None:
        self._show()
        if self._future.done():
            self._timer.stop()
            self.accept()

    def _show(self) -> None:
        done, total = self._tally.done, self._tally.total
        self.bar.setRange(0, total if total > 1 else 0)
        self.bar.setValue(done)
        text = tr("Page {n} of {all}", n=min(done + 1, total), all=total)
        if self._tally.cancelled:
            text = tr("Cancelling…")
        self.label.setText(text if total or self._tally.cancelled else tr("Preparing…"))
