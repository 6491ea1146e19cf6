"""Where one click replaces what is under the mouse, a double-click must not act on that too."""

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QCursor, QMouseEvent, QWindow
from PySide6.QtWidgets import QApplication, QWidget

_SLIP = 7
"""Pixels."""
_PRESSES = (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick)


def ignore_second_click(clicked: QWidget) -> None:
    """To be called before the click is acted on, which may take long and delete the widget."""
    application = QApplication.instance()
    if application and clicked.rect().contains(clicked.mapFromGlobal(QCursor.pos())):
        window = clicked.window()
        application.installEventFilter(_Guard(window.parentWidget() or window))


class _Guard(QObject):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._at = QCursor.pos()
        timer = QTimer(self, interval=QApplication.doubleClickInterval())
        timer.timeout.connect(self.deleteLater)
        QTimer.singleShot(0, self, timer.start)  # Once the work is done.

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return (
            isinstance(event, QMouseEvent)
            and isinstance(watched, QWindow)
            and event.type() in _PRESSES
            and (event.globalPosition().toPoint() - self._at).manhattanLength() <= _SLIP
        )
