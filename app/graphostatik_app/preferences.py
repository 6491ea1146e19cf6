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


def recall_sizes(key: str, usual: list[int]) -> list[int]:
    words = recall(key).split()
    is_sound = len(words) == len(usual) and all(w.isdecimal() and len(w) < 6 for w in words)
    return list(map(int, words)) if is_sound else usual


def remember_sizes(key: str, sizes: list[int]) -> None:
    remember(key, " ".join(map(str, sizes)))


def recent_files() -> list[Path]:
    return [path for line in recall("recent").splitlines() if (path := Path(line)).is_file()]


def named_recent_files() -> list[tuple[str, Path]]:
    """With as many folders as tell namesakes apart."""
    paths = recent_files()

    def name(path: Path) -> str:
        others = [other.parts for other in paths if other != path]
        tails = (path.parts[-n:] for n in range(1, len(path.parts)))
        own = (tail for tail in tails if all(parts[-len(tail) :] != tail for parts in others))
        return str(Path(*next(own, path.parts)))

    return [(name(path), path) for path in paths]


def note_recent(path: Path) -> None:
    paths = dict.fromkeys([path.absolute(), *recent_files()])
    remember("recent", "\n".join(map(str, list(paths)[:_MOST_RECENT])))


def usual_folder() -> Path:
    return next((path.parent for path in recent_files()), Path.home())
