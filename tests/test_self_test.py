"""In processes of their own, since the self-test makes the application and moves its settings."""

import os
import subprocess
import sys

import pytest

from graphostatik_app.main import main

NO_DISPLAY = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")

# Every example is solved in test_every_topic.py; two will do here.
FEW_EXAMPLES = """
from graphostatik._document import examples
few = examples.example_files()[:2]
examples.example_files = lambda: few
"""

DAMAGE = """
from pathlib import Path
from graphostatik._drafting import instruments
from graphostatik._export import dxf
from graphostatik._language import catalogue
from graphostatik_app import manual_pages
from graphostatik_app.canvas.overlay import Overlay

instruments.set_square = lambda direction: direction * (1 + 0.05j)
dxf._Drafter.draw = lambda *_: None
catalogue.FOLDER = manual_pages.FOLDER = Path("nowhere")
Overlay.paint = lambda *_: 1 / 0
"""


def self_test(prelude, folder):
    call = "from graphostatik_app.main import main; raise SystemExit(main(['self-test']))"
    hidden = NO_DISPLAY if sys.platform == "linux" else ()
    done = subprocess.run(
        [sys.executable, "-c", prelude + call],
        env={name: value for name, value in os.environ.items() if name not in hidden},
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
    )
    return done.returncode, done.stdout.splitlines()


def checks(lines, verdict):
    rows = (line.split(maxsplit=2) for line in lines if line.startswith(verdict))
    return {name: finding for _, name, finding in rows}


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_sound_installation_passes_and_the_users_files_stay_as_they_are(home):
    for name, text in (
        ("config/Graphostatik/window.ini", "[General]\nlanguage=de\n"),
        ("data/Graphostatik/unsaved/lost.gstat", "{}"),
    ):
        (home / name).parent.mkdir(parents=True)
        (home / name).write_text(text)
    before = files_in(home)
    status, lines = self_test(FEW_EXAMPLES, home)
    passed = checks(lines, "passed")
    assert (status, len(passed), lines[-1]) == (0, 8, "All is well.")
    assert passed["Examples"].startswith("2 solved")
    assert passed["Export"] == "SVG, PDF, PNG, DXF, GIF"
    assert lines[0].startswith("There is no display") == (sys.platform == "linux")
    assert files_in(home) == before


def test_each_damaged_part_is_named_and_the_others_are_still_checked(tmp_path):
    status, lines = self_test(FEW_EXAMPLES + DAMAGE, tmp_path)
    failed = checks(lines, "FAILED")
    assert (status, lines[-1]) == (1, "Checks that failed: 5")
    assert failed["Window"].startswith("ZeroDivisionError")
    assert failed["Examples"].startswith("101-resultant.gstat: drawn and computed differ")
    assert failed["Export"] == "The DXF file is not as it should be."
    assert failed["Language"] == "Missing or damaged: graphostatik.mo"
    assert "README.md" in failed["Manual"]
    assert list(checks(lines, "passed")) == ["Import", "Icons", "Fonts"]


def test_without_qt_it_gives_up_with_status_2(tmp_path):
    status, lines = self_test("import sys; sys.modules['PySide6.QtGui'] = None\n", tmp_path)
    assert (status, checks(lines, "passed")) == (2, {})


def test_help_lists_it(capsys):
    with pytest.raises(SystemExit):
        main(["--help"])
    assert "self-test check that" in " ".join(capsys.readouterr().out.split())
