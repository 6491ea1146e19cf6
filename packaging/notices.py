"""The third-party notices, gathered from PyInstaller's list of what it bundles."""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from contents import ROOT, WORK
from owners import Owner, owner_of

_OURS = (WORK, *(ROOT / name for name in ("app", "docs", "graphostatik", "packaging", "resources")))
_RULE = "=" * 80
_PREAMBLE = """\
Graphostatik comes with the works of others that are listed here. Their notices follow, and apply to
those works, not to Graphostatik itself. A library's notice also covers what that library includes.
"""


def notices(bundled: Iterable[tuple[str, str | None, str]]) -> str:
    """`bundled` holds each entry's name, source file and PyInstaller's word for its type."""
    files = {Path(source) for _, source, kind in bundled if source and kind != "SYMLINK"}
    owners = {file: owner_of(file) for file in files if file.is_file() and not _is_ours(file)}
    works = sorted({o for o in owners.values() if o and o.texts}, key=lambda o: o.name.lower())
    lines = [_PREAMBLE, *(f"  {work.name}" for work in works)]
    if unknown := sorted(file.name for file, o in owners.items() if not (o and o.texts)):
        lines += ["", gap := f"No notice was found for: {', '.join(unknown)}"]
        print(f"WARNING: {gap}", file=sys.stderr)
    return "\n".join([*lines, *_sections(works)]) + "\n"


def _is_ours(file: Path) -> bool:
    return file == ROOT / "README.md" or any(map(file.resolve().is_relative_to, _OURS))


def _sections(works: list[Owner]) -> Iterator[str]:
    """A text that several works share is given once."""
    given: dict[str, str] = {}
    for work in works:
        yield f"\n{_RULE}\n{work.name}\nSee: {work.source}\n{_RULE}"
        for file in work.texts:
            text = file.read_text("utf-8", "replace").strip("\n")
            yield f"\n--- {file.name} ---\n"
            yield f"As given under {given[text]}." if text in given else text
            given.setdefault(text, work.name)
