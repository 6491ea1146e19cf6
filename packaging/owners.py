"""Whose work a bundled file is, and where that work's licence texts are."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

_KEPT = Path(__file__).resolve().parent / "third_party"
"""The texts that Qt's wheels do not carry."""


class Owner(NamedTuple):
    name: str
    source: str
    texts: tuple[Path, ...]


def owner_of(file: Path) -> Owner | None:
    file = file.resolve()
    if file.suffix == ".ttf" and file.name.startswith("DejaVu"):
        licence = file.with_name("LICENSE_DEJAVU")
        return Owner("DejaVu fonts", "https://dejavu-fonts.github.io", (licence,))
    if file.name.startswith("libicu") and "PySide6" in file.parts:
        return Owner("ICU, as shipped with Qt", "https://icu.unicode.org", (_KEPT / "ICU.txt",))
    return _installed_files().get(file) or _python(file) or _debian(file) or _rpm(file)


@cache
def _installed_files() -> dict[Path, Owner]:
    owners: dict[Path, Owner] = {}
    for wheel in metadata.distributions():
        files = [Path(str(file.locate())).resolve() for file in wheel.files or ()]
        owners |= dict.fromkeys(files, _wheel(wheel, files))
    return owners


def _wheel(wheel: metadata.Distribution, files: list[Path]) -> Owner:
    if wheel.name.lower().startswith(("pyside6", "shiboken6")):
        texts = tuple(_KEPT / name for name in ("Qt.txt", "LGPL-3.0.txt", "GPL-3.0.txt"))
        return Owner(f"Qt and Qt for Python {wheel.version}", "https://www.qt.io", texts)
    source = f"https://pypi.org/project/{wheel.name}/{wheel.version}/"
    notice = re.compile(r"\.dist-info/.*(licen[cs]e|copying|notice)", re.IGNORECASE)
    texts = tuple(sorted(file for file in files if notice.search(file.as_posix())))
    return Owner(f"{wheel.name} {wheel.version}", source, texts)


def _python(file: Path) -> Owner | None:
    library, home = Path(sysconfig.get_path("stdlib")).resolve(), Path(sys.base_prefix).resolve()
    # On Linux its home may be /usr, which holds much else.
    is_inside = file.is_relative_to(library if sys.platform == "linux" else home)
    if not (is_inside or file.name.startswith("libpython")):
        return None
    texts = tuple(text for folder in (library, home) if (text := folder / "LICENSE.txt").is_file())
    version = platform.python_version()
    return Owner(
        f"Python {version}", f"https://docs.python.org/release/{version}/license.html", texts
    )


def _debian(file: Path) -> Owner | None:
    # dpkg may know a library by its place before /lib was merged into /usr/lib.
    for name in (str(file), str(file).removeprefix("/usr")):
        if answer := _ask("dpkg-query", "--search", name):
            return _debian_package(answer.partition(": ")[0])
    return None


@cache
def _debian_package(package: str) -> Owner:
    name = _ask("dpkg-query", "--show", "--showformat=${Package} ${Version}", package)
    notice, texts = Path("/usr/share/doc", package.partition(":")[0], "copyright"), list[Path]()
    if notice.is_file():
        cited = re.findall(r"/usr/share/common-licenses/[\w.+-]*\w", notice.read_text("utf-8"))
        texts = [notice, *filter(Path.is_file, map(Path, sorted(set(cited))))]
    return Owner(name, _system_source(), tuple(texts))


def _rpm(file: Path) -> Owner | None:
    if not (package := _ask("rpm", "--query", "--file", str(file))):
        return None
    texts = map(Path, _ask("rpm", "--query", "--licensefiles", package).splitlines())
    return Owner(package, _system_source(), tuple(filter(Path.is_file, texts)))


def _system_source() -> str:
    return f"the source package in {platform.freedesktop_os_release()['PRETTY_NAME']}"


def _ask(*command: str) -> str:
    """Empty if this system lacks the command, or the command knows no answer."""
    if not shutil.which(command[0]):
        return ""
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    return "" if done.returncode else done.stdout.strip()
