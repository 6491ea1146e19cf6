"""A spare copy of unsaved work, for when the process is killed.

Each window keeps its copy under a lock. A copy whose lock can be taken has lost its window.
"""

import os
import uuid
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QStandardPaths

from graphostatik._document.files import write_whole
from graphostatik._document.reading import read_document
from graphostatik._document.writing import write_document
from graphostatik._model.problem import Document


def _folder() -> Path:
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(data) / "Graphostatik" / "unsaved"


class SpareCopy:
    def __init__(self, name: str | None = None) -> None:
        self.file = _folder() / f"{name or uuid.uuid4().hex}.gstat"
        self._origin = self.file.with_suffix(".origin")
        self._on_disk = self.file.with_suffix(".digest")
        self._lock = QLockFile(str(self.file.with_suffix(".lock")))
        # Stale only when its process is gone, however long that has run.
        self._lock.setStaleLockTime(0)

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def keep(self, document: Document, origin: Path | None, on_disk: bytes | None) -> None:
        with suppress(OSError):  # Writing will say what is wrong.
            self.file.parent.mkdir(parents=True, exist_ok=True)
        self.claim()
        write_whole(self._origin, os.fsencode(origin.absolute()) if origin else b"")
        write_whole(self._on_disk, on_disk or b"")
        write_document(document, self.file)

    def document(self) -> Document:
        return read_document(self.file)

    def origin(self) -> Path | None:
        with suppress(OSError):
            if name := self._origin.read_bytes():
                return Path(os.fsdecode(name))
        return None

    def on_disk(self) -> bytes | None:
        """The fingerprint of the origin as the lost window knew it."""
        with suppress(OSError):
            return self._on_disk.read_bytes()
        return None

    def discard(self) -> None:
        for file in (self.file, self._origin, self._on_disk):
            with suppress(OSError):
                file.unlink()
        self.release()

    def release(self) -> None:
        self._lock.unlock()


def next_orphan() -> SpareCopy | None:
    """The newest copy that no window owns, now claimed."""
    with suppress(OSError):
        for file in sorted(_folder().glob("*.gstat"), key=lambda file: -file.stat().st_mtime):
            if (copy := SpareCopy(file.stem)).claim():
                return copy
    return None
