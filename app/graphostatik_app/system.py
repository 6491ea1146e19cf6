"""Whether this machine can show a window, found out before Qt would abort over it."""

import ctypes
import importlib.util
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from graphostatik._language.message import say
from graphostatik._language.notation import plain

_DEBIAN = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libz.so.1": "zlib1g",
}
"""The packages that Debian's rule for naming them does not give."""
_ARCH = {
    "libEGL": "libglvnd",
    "libGL": "libglvnd",
    "libX11-xcb": "libx11",
    "libdbus-1": "dbus",
    "libfontconfig": "fontconfig",
    "libxcb-cursor": "xcb-util-cursor",
    "libxcb-icccm": "xcb-util-wm",
    "libxcb-image": "xcb-util-image",
    "libxcb-keysyms": "xcb-util-keysyms",
    "libxcb-render-util": "xcb-util-renderutil",
    "libxcb-util": "xcb-util",
}


def _platform() -> str:
    """The Qt plugin that needs checking; empty if none does."""
    chosen = os.environ.get("QT_QPA_PLATFORM", "")
    if sys.platform != "linux" or chosen not in ("", "xcb"):
        return ""
    return "wayland" if os.environ.get("WAYLAND_DISPLAY") and not chosen else "xcb"


def has_display() -> bool:
    if _platform() != "xcb":
        return True
    if not os.environ.get("DISPLAY"):
        return False
    try:
        xcb = ctypes.CDLL("libxcb.so.1")
    except OSError:
        return True  # It will be named among the missing libraries.
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    # Left open: a server that loses its only client resets, and would turn Qt away.
    return not xcb.xcb_connection_has_error(connection)


def missing_libraries() -> list[str]:
    spec = importlib.util.find_spec("PySide6")
    if not _platform() or spec is None or spec.origin is None:
        return []
    qt = Path(spec.origin).parent / "Qt"
    needed = qt / ("plugins/platforms/libqxcb.so" if _platform() == "xcb" else "lib/libQt6Gui.so.6")
    try:
        if needed.exists():
            ctypes.CDLL(str(needed))
    except OSError as error:
        listing = ""
        if ldd := shutil.which("ldd"):
            listing = subprocess.run(
                [ldd, needed], capture_output=True, text=True, check=False
            ).stdout
        return sorted(set(re.findall(r"(\S+) => not found", listing))) or re.findall(
            r"^(lib\S+):", str(error)
        )
    return []


def install_command(libraries: list[str]) -> list[str]:
    """The call that installs them with this system's package manager, if it is one we know."""
    sudo = ["sudo"] if os.geteuid() else []
    if shutil.which("apt-get"):
        return [*sudo, "apt-get", "install", *dict.fromkeys(map(debian_package, libraries))]
    for manager in ("dnf", "zypper"):
        if shutil.which(manager):
            return [*sudo, manager, "install", *(f"{name}()(64bit)" for name in libraries)]
    if shutil.which("pacman"):
        stems = (name.partition(".so")[0] for name in libraries)
        return [*sudo, "pacman", "-S", *dict.fromkeys(_ARCH.get(s, s.lower()) for s in stems)]
    return []


def debian_package(library: str) -> str:
    stem, _, version = library.lower().partition(".so.")
    return _DEBIAN.get(library) or f"{stem}{'-' * stem[-1].isdigit()}{version}"


def obstacle() -> str | None:
    """One sentence on why no window can open, if none can."""
    if not has_display():
        return plain(
            say("There is no display to open a window on; “solve” and “export” need none.")
        )
    if not (libraries := missing_libraries()):
        return None
    names, command = ", ".join(libraries), shlex.join(install_command(libraries))
    if not command:
        return plain(
            say("The window needs {names}: install that with your package manager.", names=names)
        )
    return plain(
        say(
            "The window needs {names}; to install that, run: {command}",
            names=names,
            command=command,
        )
    )
