import threading

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from graphostatik._export import files
from graphostatik_app import output, progress
from graphostatik_app.progress import ProgressDialog
from graphostatik_app.variants_dialog import VariantsDialog
from support import example
from user import LEFT


@pytest.fixture
def ring(user):
    user.open(example("parallelogram"))
    return user


def when_shown(parent, kind, act):
    timer = QTimer(parent)

    def look():
        if isinstance(dialog := QApplication.activeModalWidget(), kind):
            timer.stop()
            act(dialog)

    timer.timeout.connect(look)
    timer.start(10)


@pytest.mark.parametrize(
    ("export", "pages", "words"),
    [(output.export_handout, 7, "Step 1 of 7"), (output.export_worksheet, 1, "Name:")],
)
def test_a_handout_and_a_worksheet(ring, tmp_path, export, pages, words):
    ring.will_answer(tmp_path / "a")
    export(ring.window, ring.session)
    written = PdfReader(tmp_path / "a.pdf").pages
    assert len(written) == pages and words in written[0].extract_text()


def test_an_animation(ring, tmp_path):
    ring.will_answer(tmp_path / "a")
    output.export_gif(ring.window, ring.session)
    assert (tmp_path / "a.gif").read_bytes().startswith(b"GIF89a")


@pytest.mark.parametrize("replace", [True, False])
def test_variants_ask_before_replacing_a_key(ring, tmp_path, replace):
    def fill_in(dialog):
        dialog.count.setValue(2)
        ring.will_answer(tmp_path / "a.gstat")
        dialog.accept()

    button = QMessageBox.StandardButton.Yes if replace else QMessageBox.StandardButton.No
    (tmp_path / "a-key.csv").write_text("old")
    when_shown(ring.window, VariantsDialog, fill_in)
    when_shown(ring.window, QMessageBox, lambda box: box.button(button).click())
    output.export_variants(ring.window, ring.session)
    others = ["a-1.gstat", "a-2.gstat", "a-key.pdf"] if replace else []
    assert {file.name for file in tmp_path.iterdir()} == {"a-key.csv", *others}
    assert ((tmp_path / "a-key.csv").read_bytes() != b"old") == replace


@pytest.mark.parametrize("export", [output.export, output.export_handout])
def test_cancelling_changes_no_file(ring, tmp_path, monkeypatch, export):
    clicked, old, told = threading.Event(), tmp_path / "a-ring-1.svg", []
    old.write_text("old")
    monkeypatch.setattr(progress, "PATIENCE", 0)
    monkeypatch.setattr(files, "svg_bytes", lambda *_, **__: clicked.wait(60) and b"new")

    def cancel(dialog):
        QTest.mouseClick(dialog.cancel, LEFT)
        clicked.set()

    ring.session.told.connect(told.append)
    ring.will_answer(tmp_path / "a.svg")
    when_shown(ring.window, ProgressDialog, cancel)
    export(ring.window, ring.session)
    assert (list(tmp_path.iterdir()), old.read_text()) == ([old], "old")
    assert "cancelled" in told[-1]
