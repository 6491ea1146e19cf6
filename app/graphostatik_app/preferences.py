"""What is remembered from one run to the next."""

from pathlib import Path

from PySide6.QtCore import QSettings

_MOST_RECENT = 8


def _store() -> QSettings:
    return QSettings(
        QSettings.Format.IniFormat, QSettings.Scope.UserScope, "Graphostatik", "window"
    )


def recall(key: str, default: str = "") -> str:
    return str(_store().value(key, default))


def remember(key: str, value: str) -> None:
    _store().setValue(key, value)


def recent_files() -> list[Path]:
    return [path for line in recall("recent").splitlines() if (path := Path(line)).is_file()]


def note_recent(path: Path) -> None:
    paths = dict.fromkeys([path.absolute(), *recent_files()])
    remember("recent", "\n".join(map(str, list(paths)[:_MOST_RECENT])))


def usual_folder() -> Path:
    return next((path.parent for path in recent_files()), Path.home())
