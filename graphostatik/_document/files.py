"""Bytes to and from the disk: text in any common encoding, and writes that never half happen."""

import codecs
import errno
import hashlib
import os
import stat
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Self

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say

MOST_MEGABYTES = 16

_WINDOWS_1252 = {0xDC00 + n: bytes([n]).decode("cp1252", "replace") for n in range(128, 256)}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CAUSES: dict[int | None, Text] = {
    errno.ENOENT: say("there is no such file or folder"),
    errno.EACCES: say("permission denied"),
    errno.EPERM: say("permission denied"),
    errno.EISDIR: say("it is a directory"),
    errno.ENOTDIR: say("a part of its path is not a directory"),
    errno.EEXIST: say("a file of that name is in the way"),
    errno.ENOSPC: say("there is no space left on the disk"),
    errno.EDQUOT: say("the disk quota is used up"),
    errno.EROFS: say("the disk is read-only"),
    errno.ENAMETOOLONG: say("the name is too long"),
    errno.ELOOP: say("its links lead round in a circle"),
    errno.EFBIG: say("the file is too large"),
    errno.EBUSY: say("it is in use"),
    errno.EIO: say("the disk reports a fault"),
}


def read_text(path: Path) -> str:
    return decode(read_bytes(path))


def read_bytes(path: Path) -> bytes:
    limit = MOST_MEGABYTES << 20
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise GraphostatikError(
            say("{file} cannot be read: {cause}.", file=str(path), cause=cause_of(error))
        ) from None
    if len(data) > limit:
        sentence = say("{file} is larger than {most} MB.", file=path.name, most=MOST_MEGABYTES)
        raise GraphostatikError(sentence)
    return data


def digest(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()


def fingerprint(path: Path) -> bytes | None:
    """Of what a file holds now, since its date can deceive. None if there is nothing to read."""
    try:
        return digest(read_bytes(path)) if path.is_file() else None
    except (OSError, GraphostatikError):
        return None


def decode(data: bytes) -> str:
    """Text as its mark says; unmarked, as UTF-16 by its zeros, or else UTF-8 and Windows-1252."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, "replace").lstrip("\ufeff")
    if 0 in data[:2]:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le", "replace")
    # Byte by byte, so that one stray character does not spoil the rest of a UTF-8 file.
    return data.decode("utf-8", "surrogateescape").translate(_WINDOWS_1252)


def is_legacy(data: bytes) -> bool:
    """Whether `decode` has to assume a code page."""
    wide = 0 in data[:2] or any(data.startswith(mark) for mark, _ in _MARKS)
    return not wide and data.decode("utf-8", "ignore").encode() != data


class Batch:
    """Files written beside their places, which they take only on `commit`: all of them or none."""

    def __init__(self) -> None:
        self.paths: list[Path] = []
        self._waiting: list[tuple[Path, Path, Path | bytes]] = []
        """The name given, where it leads, and the spare file; for a device, the data."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for _path, _target, spare in self._waiting:
            if isinstance(spare, Path):
                with suppress(OSError, ValueError):
                    spare.unlink()

    def add(self, path: Path, data: bytes) -> None:
        with _writing(path):
            target = Path(os.path.realpath(path))
            _check_writable(target)
            self.paths.append(path)
            if target.exists() and not target.is_file():  # A device or pipe must not be replaced.
                self._waiting.append((path, target, data))
                return
            spare = target.with_name(f".{uuid.uuid4().hex[:12]}.part")
            self._waiting.append((path, target, spare))
            with spare.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                spare.chmod(stat.S_IMODE(target.stat().st_mode))

    def commit(self) -> list[Path]:
        for path, target, data in self._waiting:
            if isinstance(data, bytes):
                with _writing(path):
                    target.write_bytes(data)
        try:
            self._rename()
        except KeyboardInterrupt:  # Too late: stopping now would leave old and new files mixed.
            self._rename()
        return self.paths

    def _rename(self) -> None:
        for path, target, spare in self._waiting:
            if isinstance(spare, Path) and spare.exists():
                with _writing(path):
                    spare.replace(target)


def _check_writable(target: Path) -> None:
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        return
    if stat.S_ISDIR(mode):
        raise OSError(errno.EISDIR, "")
    if not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "")


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        sentence = say("{file} was not written: {cause}.", file=str(path), cause=cause_of(error))
        raise GraphostatikError(sentence) from None


def write_whole(path: Path, data: bytes) -> None:
    """Write beside the file and rename, so that it is at all times the old one or the new one."""
    with Batch() as batch:
        batch.add(path, data)
        batch.commit()


def cause_of(error: Exception) -> Text:
    if isinstance(error, ValueError):
        return say("the name holds a character that is not allowed")
    if known := _CAUSES.get(getattr(error, "errno", None)):
        return known
    cause = getattr(error, "strerror", None) or str(error)
    return cause[:1].lower() + cause[1:]
