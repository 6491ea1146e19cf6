"""Qt's plugins, less those that a desktop program of plain widgets never loads.

They are left out here, and not afterwards, so that their libraries (all of GTK) stay out too.
"""

from pathlib import Path

from PyInstaller.utils.hooks.qt import add_qt6_dependencies

_UNUSED_FOLDERS = (
    "egldeviceintegrations",
    "generic",
    "imageformats",  # PNG is built in, and Pillow reads the user's pictures.
    "wayland-graphics-integration-client",
    "xcbglintegrations",
)
_UNUSED_PLUGINS = ("eglfs", "gtk3", "linuxfb", "minimal", "virtualkeyboard", "vkkhrdisplay", "vnc")


def _is_used(plugin: Path) -> bool:
    return plugin.parent.name not in _UNUSED_FOLDERS and not any(
        name in plugin.name for name in _UNUSED_PLUGINS
    )


hiddenimports, _plugins, datas = add_qt6_dependencies(__file__)
binaries = [(source, target) for source, target in _plugins if _is_used(Path(source))]
