"""Build the self-contained program for this system, and wrap it up in dist/: `make package`.

The steps for Windows and macOS are untested.
"""

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

from contents import NOTICES, ROOT, WORK
from icons import write_icons

from graphostatik import __version__

HERE, DIST = ROOT / "packaging", ROOT / "dist"
PROGRAM = DIST / "graphostatik"

_TO_STRIP = (
    "libpython*",
    *(f"{folder}/**/*.so" for folder in ("python3*", "ezdxf", "fontTools", "kiwisolver")),
)
"""Not all: stripping can damage the libraries that a wheel has patched, such as numpy's."""


def main() -> None:
    WORK.mkdir(parents=True, exist_ok=True)
    write_icons(WORK)
    options = ["--noconfirm", "--clean", "--log-level=WARN"]
    places = [f"--workpath={WORK / 'work'}", f"--distpath={DIST}"]
    _run(sys.executable, "-m", "PyInstaller", *options, *places, HERE / "graphostatik.spec")
    shutil.copy(NOTICES, PROGRAM)
    wrap = {"win32": _for_windows, "darwin": _for_macos}.get(sys.platform, _for_linux)
    print(wrap(f"graphostatik-{__version__}-{platform.system()}-{platform.machine()}".lower()))


def _run(*command: str | Path) -> None:
    subprocess.run(command, check=True)


def _for_linux(name: str) -> Path:
    shutil.copytree(HERE / "linux", PROGRAM / "desktop")
    (PROGRAM / "desktop" / "install.sh").rename(PROGRAM / "install.sh")
    for icon in ("graphostatik.svg", "graphostatik.png"):
        shutil.copy(WORK / icon, PROGRAM / "desktop")
    files = (file for pattern in _TO_STRIP for file in (PROGRAM / "_internal").glob(pattern))
    _run("strip", "--strip-debug", *files)
    base = str(DIST / name)
    return Path(shutil.make_archive(base, "gztar", DIST, PROGRAM.name, owner="root", group="root"))


def _for_windows(name: str) -> Path:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "Inno Setup 6")
    if not (compiler := shutil.which("iscc") or shutil.which("iscc", path=usual)):
        sys.exit(f"{PROGRAM} is ready. For an installer, put Inno Setup's iscc on the PATH.")
    _run(compiler, f"/DVersion={__version__}", f"/F{name}", HERE / "windows" / "graphostatik.iss")
    return DIST / f"{name}.exe"


def _for_macos(name: str) -> Path:
    volume, image = WORK / "volume", DIST / f"{name}.dmg"
    shutil.rmtree(volume, ignore_errors=True)
    _run("ditto", DIST / "Graphostatik.app", volume / "Graphostatik.app")
    (volume / "Applications").symlink_to("/Applications")
    _run("hdiutil", "create", "-ov", "-volname", "Graphostatik", "-srcfolder", volume, image)
    return image


if __name__ == "__main__":
    main()
