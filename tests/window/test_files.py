import os
import signal
import subprocess
import sys
from pathlib import Path
from unittest import mock

import pypdf
import pytest
from msgspec.structs import replace
from PySide6.QtCore import QMimeData, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDropEvent, QPageLayout, QPageSize
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import graphostatik as g
from graphostatik._plate.pages import on_page
from graphostatik_app import launch
from graphostatik_app.dialogs import Button
from graphostatik_app.printing import print_on, print_sheets, set_page
from graphostatik_app.window import Window
from support import ROOT, SI, example
from user import LEFT


def edit(user):
    user.drag(user.grip("pole"), user.grip("pole") + 6)
    return user.session.document


def test_a_saved_file_is_among_the_recent_ones(four, tmp_path):
    document = edit(four)
    four.will_answer(tmp_path / "lecture 3.1")
    four.keys("Ctrl+S")
    assert g.load(tmp_path / "lecture 3.1.gstat") == document
    assert four.window.windowTitle() == "lecture 3.1.gstat – Graphostatik"
    four.window.show_start_page()
    assert four.window.start_page.recent.item(0).text() == "lecture 3.1.gstat"


def test_closing_asks_about_unsaved_changes(four, tmp_path):
    document = edit(four)
    four.will_answer(Button.Cancel)
    assert not four.window.close()
    four.will_answer(Button.Save, tmp_path / "kept.gstat")
    assert four.window.close()
    assert g.load(tmp_path / "kept.gstat") == document


def test_a_failed_save_says_so_and_the_document_stays_unsaved(four, tmp_path):
    four.session.path = tmp_path / "gone" / "a.gstat"
    edit(four)
    four.keys("Ctrl+S")
    assert "was not written" in four.complaint()
    assert four.session.is_modified


def test_a_bad_file_leaves_the_open_document_untouched(four, tmp_path):
    document = edit(four)
    (tmp_path / "bad.gstat").write_text('{"format": 1, "problems": [')
    four.will_answer(tmp_path / "bad.gstat")
    four.keys("Ctrl+O")
    assert "ends too early" in four.complaint()
    assert four.session.document is document


def test_export_writes_the_plate_on_screen(four, tmp_path):
    document = edit(four)
    four.will_answer(tmp_path / "window.svg")
    four.keys("Ctrl+E")
    assert (tmp_path / "window.svg").read_bytes() == g.export(document, tmp_path / "api.svg")[
        0
    ].read_bytes()


def test_printing_is_at_true_scale(four, tmp_path):
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setFullPage(True)
    set_page(printer, four.session.plate.arrangement.page)
    assert print_sheets(printer, [(sheet, "colour") for sheet in four.session.plate.sheets])
    page, corners = pypdf.PdfReader(tmp_path / "printed.pdf").pages[0], []

    def note(operator, operands, matrix, _text_matrix):
        if operator == b"l":
            corners.append((operands[0] * matrix[0] + matrix[4]) * 25.4 / 72)

    assert "Resultant" in page.extract_text(visitor_operand_before=note)
    assert max(corners) - min(corners) == pytest.approx(277, abs=0.6)


_WORK_AND_DIE = """
import os, signal
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from graphostatik_app.window import Window
from user import User

application = QApplication([])
user = User(Window())
user.window.show()
user.new("forces")
user.enter("1; 2")
user.enter("7; 0")
QTimer.singleShot(1000, lambda: os.kill(os.getpid(), signal.SIGKILL))
application.exec()
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the spare copies' folder is moved by XDG")
def test_untitled_work_is_offered_again_after_a_kill(user):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "tests")}
    run = subprocess.run([sys.executable, "-c", _WORK_AND_DIE], env=environment, check=False)
    assert run.returncode == -signal.SIGKILL
    bar = user.window.recovery_bar
    bar.offer_next()
    assert "Untitled" in bar.sentence.text()
    user.window.set_language("en")  # A new window takes the old one's place.
    (user.window,) = Window.open_ones
    bar = user.window.recovery_bar
    assert bar.isVisible()
    QTest.mouseClick(bar.restore, LEFT)
    assert [(force.at, force.f) for force in user.problem.forces] == [((1, 2), (7, 0))]
    assert user.session.is_modified
    assert not bar.isVisible()


def test_the_work_of_a_living_window_is_not_offered(four):
    edit(four)
    four.window.keep_spare_copy()
    other = Window()
    other.recovery_bar.offer_next()
    assert other.recovery_bar.isHidden()


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_exception_shows_a_dialog_and_loses_nothing(four, monkeypatch, home):
    def fault(*_arguments):
        raise ZeroDivisionError

    document, pole = edit(four), four.grip("pole")
    monkeypatch.setattr(sys, "excepthook", launch.report_exception)
    four.hover(pole)
    monkeypatch.setattr("graphostatik_app.session.compose", fault)
    QTimer.singleShot(0, lambda: four.session.commit("", four.problem))
    four.settle()
    assert "Your document is as it was" in four.complaint()
    assert four.session.document is document
    assert [g.load(spare) for spare in home.rglob("*.gstat")] == [document]


def test_inputs_that_share_an_id_are_told_apart_on_opening(user):
    twins = tuple(g.Force(id="F1", at=(x, 0), f=(0, -1)) for x in (0, 1))
    user.window.take(g.Document((g.Forces(id="p", units=SI, forces=twins),)))
    assert [(force.id, force.at[0]) for force in user.problem.forces] == [("F1", 0), ("F2", 1)]
    assert user.session.is_modified


def test_exporting_several_sheets_asks_before_replacing_one(four, tmp_path):
    four.choose("new problem", "Forces in the plane")
    (tmp_path / "all-p1-1.svg").write_text("mine")
    four.will_answer(tmp_path / "all.svg", Button.No)
    four.keys("Ctrl+Shift+E")
    assert (tmp_path / "all-p1-1.svg").read_text() == "mine"


def printer_for(path, paper):
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(path))
    printer.setPageSize(QPageSize(paper))
    printer.setPageOrientation(QPageLayout.Orientation.Landscape)
    return printer


def test_a_plate_too_large_for_the_printer_is_laid_out_for_its_paper(user, tmp_path):
    user.open(example("503-polonceau"))
    before = user.session.document
    assert print_on(printer_for(tmp_path / "a.pdf", QPageSize.PageSizeId.A4), user.session) is None
    text = " ".join(pypdf.PdfReader(tmp_path / "a.pdf").pages[0].extract_text().split())
    assert "A4, print at 100" in text
    assert user.session.document == before


def test_a_typed_scale_gives_way_if_the_printer_would_cut_the_figure_off(user, tmp_path):
    user.open(example("502-pratt"))
    user.fill("Scale: Lengths", "1:100")
    assert print_on(printer_for(tmp_path / "a.pdf", QPageSize.PageSizeId.A4), user.session) is None
    assert "cut off" not in pypdf.PdfReader(tmp_path / "a.pdf").pages[0].extract_text()
    assert "your scales gave way" in user.space.status.hint.text()


def test_copies_are_printed_and_may_be_reversed(user, tmp_path):
    beams = (replace(g.load(example("simple-beam")).problems[0], id=t, title=t * 4) for t in "XY")
    user.window.take(g.Document(tuple(beams)))
    printer = printer_for(tmp_path / "a.pdf", QPageSize.PageSizeId.A3)
    printer.setCopyCount(2)
    printer.setCollateCopies(True)
    printer.setPageOrder(QPrinter.PageOrder.LastPageFirst)
    assert print_on(printer, user.session, everything=True) is None
    pages = pypdf.PdfReader(tmp_path / "a.pdf").pages
    assert ["YYYY" in page.extract_text() for page in pages] == [True, False, True, False]


def test_all_problems_are_printed_if_that_is_asked_for(user, tmp_path):
    user.open(example("712-buttress"))
    for everything, titles in ((False, 1), (True, 2)):
        printer = printer_for(tmp_path / "a.pdf", QPageSize.PageSizeId.A3)
        assert print_on(printer, user.session, everything=everything) is None
        text = " ".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "a.pdf").pages)
        text = " ".join(text.split())
        assert text.count("print at 100") == titles


def test_the_paper_is_turned_for_each_problem(user, tmp_path):
    document = g.load(example("712-buttress"))
    ways = zip(document.problems, ("portrait", "landscape"), strict=True)
    user.window.take(g.Document(tuple(on_page(problem, "A3", way) for problem, way in ways)))
    printer = printer_for(tmp_path / "a.pdf", QPageSize.PageSizeId.A3)
    assert print_on(printer, user.session, everything=True) is None
    boxes = [page.mediabox for page in pypdf.PdfReader(tmp_path / "a.pdf").pages]
    assert [box.height > box.width for box in (boxes[0], boxes[-1])] == [True, False]


def test_printing_says_why_it_cannot_be_done(four, tmp_path):
    sizes = QPageSize.PageSizeId
    assert "too small" in print_on(printer_for(tmp_path / "a.pdf", sizes.A5), four.session)
    assert "not be written" in print_on(printer_for(tmp_path / "no/a.pdf", sizes.A4), four.session)
    printer = printer_for(tmp_path / "a.pdf", sizes.A4)
    printer.setFromTo(2, 2)
    assert print_on(printer, four.session) == "The plate's last sheet is number 1."


def test_each_dropped_document_gets_a_window(user):
    paths = [example("101-resultant"), example("201-simple-beam")]
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    plain = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    user.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, *plain))
    QApplication.processEvents()
    assert [window.session.path for window in Window.open_ones] == paths


def test_a_value_that_a_save_could_not_take_is_still_warned_of(four, tmp_path):
    four.session.path = tmp_path / "a.gstat"
    four.click_cell("Forces", 0, 1)
    four.enter("")
    four.type("25 kM")
    four.keys("Ctrl+S")
    four.settle()
    assert four.session.path.exists()
    assert "kM" in four.space.status.hint.text()


def test_the_open_file_opened_by_another_path_shows_what_was_just_saved(user, tmp_path):
    (tmp_path / "sub").mkdir()
    g.save(g.load(example("resultant")), tmp_path / "a.gstat")
    user.window.open_file(tmp_path / "a.gstat")
    user.settle()
    document = edit(user)
    user.will_answer(Button.Save)
    user.window.open_file(tmp_path / "sub" / ".." / "a.gstat")
    assert user.session.document == document


def test_recent_files_of_one_name_are_told_apart(user, tmp_path):
    names = [str(Path(year, "exam.gstat")) for year in ("2025", "2026")]
    for path in (tmp_path / name for name in (*names, "other.gstat")):
        path.parent.mkdir(exist_ok=True)
        g.save(g.load(example("resultant")), path)
        user.window.open_file(path)
    user.window.show_start_page()
    listed = user.window.start_page.recent
    assert [listed.item(n).text() for n in range(3)] == ["other.gstat", *names[::-1]]


def test_an_export_of_several_sheets_says_that_the_named_file_is_old(user, tmp_path):
    user.window.take(
        g.Document((on_page(g.load(example("flange-plates")).problems[0], "A4", None),))
    )
    user.settle()
    (tmp_path / "a.svg").write_text("old")
    with mock.patch("graphostatik_app.dialogs.ask_where_to_write", return_value=tmp_path / "a.svg"):
        user.keys("Ctrl+E")
    assert "a.svg is left as it was" in user.space.status.hint.text()
