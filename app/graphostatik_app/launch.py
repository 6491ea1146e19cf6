"""Starting the application."""

import gc
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QFileOpenEvent, QFont
from PySide6.QtWidgets import QApplication, QMessageBox

from graphostatik._plate import fonts
from graphostatik_app import dialogs, preferences
from graphostatik_app.canvas.typesetting import load_fonts
from graphostatik_app.language import apply_language
from graphostatik_app.main import tune
from graphostatik_app.theme import apply_theme
from graphostatik_app.window import Window
from graphostatik_app.wording import tr

_IDLE_MILLISECONDS, _TIDY_MILLISECONDS = 300, 3000
_MUCH_GARBAGE = 20_000
"""Objects made since the last search, and not yet freed."""


class Application(QApplication):
    def event(self, event: QEvent) -> bool:
        """The Finder hands over a document by an event, not as an argument."""
        if not (isinstance(event, QFileOpenEvent) and event.file()):
            return super().event(event)
        path = Path(event.file())
        # Later, so that a complaint does not hold up the Finder.
        QTimer.singleShot(0, self, lambda: _show_file(path))
        return True


def _show_file(path: Path) -> None:
    """In the window that has it, or else in one at the start page, or else in a new one."""
    windows = Window.open_ones
    window = next((w for w in windows if w.session and w.session.path == path), None)
    if window is None:
        window = next((w for w in windows if w.session is None), None) or Window()
        window.open_file(path)
    window.show()
    window.raise_()
    window.activateWindow()


def open_windows(files: Sequence[Path]) -> int:
    application = Application(sys.argv[:1])
    prepare(application)
    sys.excepthook = report_exception
    # The spare copies outlive Ctrl-C; Python's own handler would only raise inside some slot.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    for file in files:
        Window().open_file(file)
    for window in Window.open_ones or [Window()]:
        window.show()
    Window.open_ones[0].recovery_bar.offer_next()
    # A drag is quicker with it, and the first plate need not wait.
    QTimer.singleShot(_IDLE_MILLISECONDS, lambda: import_module("numpy"))
    tidying = QTimer(application, interval=_TIDY_MILLISECONDS)
    tidying.timeout.connect(collect_garbage)
    tidying.start()
    return application.exec()


def collect_garbage() -> None:
    """Between gestures, where the pause does not show, so that it need not come in one."""
    if not QApplication.mouseButtons() and gc.get_count()[0] > _MUCH_GARBAGE:
        gc.collect()


def prepare(application: QApplication) -> None:
    application.setApplicationName("Graphostatik")
    application.setStyle("Fusion")
    apply_language(preferences.recall("language", "system"))
    load_fonts()
    if sys.platform == "linux" and application.font().family() == "Sans Serif":
        # No desktop has named a font, and a bare system may have none.
        application.setFont(QFont(fonts.FAMILY, 10))
    apply_theme(preferences.recall("theme", "system"))
    tune()
    gc.freeze()  # What is loaded by now lives for ever, and need not be searched for garbage.
    application.styleHints().colorSchemeChanged.connect(_follow_system_theme)
    # Or a dead key that was left pending would alter the first character in the next field.
    application.focusChanged.connect(lambda *_: application.inputMethod().reset())


def _follow_system_theme() -> None:
    for window in Window.open_ones[:1]:
        window.set_theme(preferences.recall("theme", "system"))


def report_exception(
    kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    """Give up the gesture, secure the work, and say so. The document is a value, so it is whole."""
    import traceback  # Late, for a quicker start.

    details = "".join(traceback.format_exception(kind, error, trace))
    print(details, file=sys.stderr)
    for window in Window.open_ones:
        with suppress(Exception):
            window.keep_spare_copy()
            if window.workspace:
                window.workspace.canvas.hand.cancel()
    # A fault in painting comes again at every frame: one dialog is enough.
    if not any(
        isinstance(w, QMessageBox) and w.isVisible() for w in QApplication.topLevelWidgets()
    ):
        sentence = tr("Graphostatik has hit a fault. Your document is as it was, and can be saved.")
        dialogs.complain(
            QApplication.activeWindow() or next(iter(Window.open_ones), None), sentence, details
        )
