"""Bytes to and from the disk: text in any common encoding, and writes that never half happen."""

import codecs
import errno
import os
import stat
import uuid
from contextlib import suppress
from pathlib import Path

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


def write_whole(path: Path, data: bytes) -> None:
    """Write beside the file and rename, so that it is at all times the old one or the new one."""
    spare = None
    try:
        target = Path(os.path.realpath(path))
        if target.exists() and not target.is_file():
            target.write_bytes(data)  # A device or pipe must not be replaced; a folder fails here.
            return
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        spare = target.with_name(f".{uuid.uuid4().hex[:12]}.part")
        with spare.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            spare.chmod(stat.S_IMODE(target.stat().st_mode))
        spare.replace(target)
    except (OSError, ValueError) as error:
        if spare is not None:
            with suppress(OSError):
                spare.unlink()
        sentence = say("{file} was not written: {cause}.", file=str(path), cause=cause_of(error))
        raise GraphostatikError(sentence) from None


def cause_of(error: Exception) -> Text:
    if isinstance(error, FileNotFoundError):
        return say("there is no such file or folder")
    cause = getattr(error, "strerror", None) or str(error)
    return cause[:1].lower() + cause[1:]
