"""What can be checked of the packaged program without building it."""

import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import msgspec
import PySide6
import pytest

from graphostatik._plate.fonts import font_file
from support import ROOT, example

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="the script is for Linux desktops")

FROM_THE_FINDER = """
import sys
from PySide6.QtGui import QFileOpenEvent
from graphostatik_app.launch import Application
from graphostatik_app.window import Window

application = Application([])
Window().show()
for file in sys.argv[1:]:
    application.sendEvent(application, QFileOpenEvent(file))
    application.processEvents()
    print(*(window.session.path.stem for window in Window.open_ones if window.isVisible()))
"""


def test_a_file_open_event_fills_the_start_page_then_new_windows_and_opens_nothing_twice():
    first, second = example("resultant"), example("couple")
    call = [sys.executable, "-c", FROM_THE_FINDER, first, second, first]
    shown = subprocess.run(call, capture_output=True, text=True, check=True).stdout.splitlines()
    assert shown == [first.stem, *[f"{first.stem} {second.stem}"] * 2]


def test_notices_cover_what_is_bundled_and_name_what_has_none(monkeypatch, tmp_path):
    monkeypatch.syspath_prepend(ROOT / "packaging")
    (stray := tmp_path / "libstray.so").touch()
    files = (msgspec.__file__, PySide6.__file__, shutil.__file__, font_file(False, False), stray)
    bundled = [("", str(file), "DATA") for file in (*files, example("resultant"))]
    text = import_module("notices").notices(bundled)
    listed = [line.split()[0] for line in text.split("\n\n")[1].splitlines()]
    assert listed == ["DejaVu", "msgspec", "Python", "Qt"]
    for words in ("Bitstream", "PYTHON SOFTWARE FOUNDATION", "GNU LESSER GENERAL PUBLIC LICENSE"):
        assert words in text
    assert "No notice was found for: libstray.so\n" in text


@pytest.fixture
def unpacked(tmp_path, monkeypatch):
    """The folder of the archive, with a script in place of the program."""
    folder = tmp_path / "download"
    shutil.copytree(ROOT / "packaging" / "linux", folder / "desktop")
    (folder / "desktop" / "install.sh").rename(folder / "install.sh")
    (folder / "_internal").mkdir()
    for name in ("graphostatik", "desktop/graphostatik.svg", "desktop/graphostatik.png"):
        (folder / name).write_text("#!/bin/sh\n")
    monkeypatch.setenv("HOME", str(tmp_path / "Übung 1 (Müller)"))
    monkeypatch.delenv("XDG_DATA_HOME")
    return folder


@on_linux
def test_installing_and_uninstalling_leave_the_spare_copies(unpacked):
    local = Path.home() / ".local"
    (spare := local / "share/Graphostatik/unsaved/a.gstat").parent.mkdir(parents=True)
    spare.touch()
    subprocess.run([unpacked / "install.sh"], check=True)
    program = local / "lib/graphostatik/graphostatik"
    assert (local / "bin/graphostatik").resolve() == program
    entry = (local / "share/applications/graphostatik.desktop").read_text("utf-8")
    assert f'\nExec="{program}" %F\n' in entry
    subprocess.run([program.with_name("install.sh"), "--uninstall"], check=True)
    assert list(local.rglob("*graphostatik*")) == []
    assert spare.exists()


@on_linux
def test_a_command_that_pip_installed_is_kept(unpacked):
    (command := Path.home() / ".local/bin/graphostatik").parent.mkdir(parents=True)
    command.write_text("from pip")
    for options in ([], ["--uninstall"]):
        subprocess.run([unpacked / "install.sh", *options], check=True)
        assert command.read_text() == "from pip"
