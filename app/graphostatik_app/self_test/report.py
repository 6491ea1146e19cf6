"""Running the checks apart from the user's own files, and saying how each went."""

import os
import sys
import tempfile
import traceback
from collections.abc import Callable
from pathlib import Path

from graphostatik._language.catalogue import language
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._language.notation import plain
from graphostatik_app import system


def self_test() -> int:
    """The exit status: 0 if every check passes, and 1 if any fails."""
    if not system.has_display():
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        print(plain(say("There is no display, so the window is opened offscreen.")))
    if sentence := system.obstacle():
        raise GraphostatikError(sentence)
    with tempfile.TemporaryDirectory(prefix="graphostatik-") as folder:
        _start_qt(Path(folder))
        from graphostatik_app.self_test.checks import all_checks

        failed = sum(not _passes(name, check) for name, check in all_checks(Path(folder)))
    verdict = say("Checks that failed: {count}", count=failed) if failed else say("All is well.")
    print(plain(verdict))
    return 1 if failed else 0


def _start_qt(folder: Path) -> None:
    try:
        from PySide6.QtCore import QSettings, QStandardPaths, qInstallMessageHandler

        from graphostatik_app import launch, preferences
    except ImportError as error:
        # Even offscreen, Qt needs libGL and libEGL, which a server often lacks.
        raise GraphostatikError(
            say("The window cannot be loaded: {cause}", cause=str(error))
        ) from None
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    # Moves the folder of the spare copies, on every system.
    QStandardPaths.setTestModeEnabled(True)
    qInstallMessageHandler(_pass_on)
    application = launch.Application(sys.argv[:1])
    preferences.remember("language", language())
    launch.prepare(application)


def _pass_on(_level: object, _context: object, message: str) -> None:
    """Offscreen, Qt remarks on every window that it cannot raise or size."""
    if not message.startswith("This plugin does not support"):
        print(message, file=sys.stderr)


def _passes(name: Text, check: Callable[[], Text]) -> bool:
    faults: list[BaseException] = []
    # Qt hands a fault in a slot to this hook, and carries on.
    hook, sys.excepthook = sys.excepthook, lambda _kind, error, _trace: faults.append(error)
    try:
        finding = plain(check())
    except Exception as error:
        faults.append(error)
    finally:
        sys.excepthook = hook
    if faults:
        finding = _cause(faults[0])
    verdict = say("FAILED") if faults else say("passed")
    print(f"{plain(verdict):<7} {plain(name):<12} {finding}", flush=True)
    return not faults


def _cause(fault: BaseException) -> str:
    if isinstance(fault, GraphostatikError):
        return str(fault)
    traceback.print_exception(fault)
    return f"{type(fault).__name__}: {fault}"
