import re

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QLocale
from PySide6.QtGui import QAction, QTextDocumentFragment
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QMenu, QTabBar, QTableView

from graphostatik._language.catalogue import language
from graphostatik_app.language import apply_language
from graphostatik_app.window import Window
from support import example

THE_SAME = {
    "Graphostatik",
    "English",
    "Deutsch",
    "Letter",
    "Mohr",
    "Culmann",
    "Guldin",
    "Polygon",
    "Ellipse",
    "Text",
    "Form",
    "Moment",
    "Kern",
    "auto",
    "kgf",
    "lbf",
    "kip",
    "kNm",
    "IPN",
    "UPN",
}


@pytest.fixture(autouse=True)
def english_again(application):
    yield
    apply_language("en")


def texts_in(user):
    window = user.window
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    for page in range(3):
        user.space.inspector.pages.setCurrentIndex(page)
        user.settle()
    for menu in window.findChildren(QMenu):
        menu.aboutToShow.emit()
    found = {
        part.text()
        for kind in (QAction, QAbstractButton, QLabel)
        for part in window.findChildren(kind)
    }
    found |= {bar.tabText(n) for bar in window.findChildren(QTabBar) for n in range(bar.count())}
    found |= {box.itemText(n) for box in window.findChildren(QComboBox) for n in range(box.count())}
    found |= {table.accessibleName() for table in window.findChildren(QTableView)}
    return {QTextDocumentFragment.fromHtml(text).toPlainText().replace("&", "") for text in found}


def switch(user, name):
    user.choose(user.window._entries["language"], name)
    (user.window,) = Window.open_ones
    user.settle()


@pytest.mark.parametrize("name", ["resultant", "elastic-line", "crane-girder"])
def test_no_word_of_the_window_stays_english(user, name):
    user.open(example(name))
    english = texts_in(user)
    switch(user, "Deutsch")
    user.open(example(name))
    alike = {
        word for text in english & texts_in(user) for word in re.findall(r"[A-Za-z]{3,}", text)
    }
    assert alike - THE_SAME == set()


def test_switching_keeps_unsaved_work_and_its_undo(four):
    before = four.problem
    four.drag_and_type(four.grip("pole"), "50,5; -40")
    switch(four, "Deutsch")
    assert four.session.is_modified
    assert "84,59 kN" in four.session.notation.plain(
        four.session.solved.board.marks["resultant"].label.text
    )
    four.keys("Ctrl+Z")
    assert four.problem == before


def test_the_window_follows_the_system(application, monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("de_AT"))
    apply_language("system")
    assert language() == "de"


def test_the_german_toolbar_fits_a_small_screen(four):
    switch(four, "Deutsch")
    four.window.resize(1280, 720)
    four.settle()
    bar = four.space.toolbar
    assert all(bar.widgetForAction(entry).isVisible() for entry in bar.actions())


def test_in_a_narrow_window_the_least_missed_buttons_leave_and_come_back(user):
    switch(user, "Deutsch")
    user.open(example("simple-beam"))
    user.window.resize(1600, 1000)
    user.settle()
    bar, named = user.space.toolbar, user.space.named
    whole = bar.actions()
    user.window.resize(1000, 700)
    user.settle()
    assert user.window.width() == 1000
    assert all(bar.widgetForAction(entry).isVisible() for entry in bar.actions())
    assert named["present"] in bar.actions()
    assert named["print"] not in bar.actions()
    user.window.resize(1600, 1000)
    user.settle()
    assert bar.actions() == whole


def test_the_tools_keep_their_german_titles_in_a_narrow_window(user):
    switch(user, "Deutsch")
    user.open(example("simple-beam"))
    user.window.resize(1000, 700)
    user.settle()
    buttons = map(user.space.tools.button, user.space.tools.entries)
    assert all(button.width() >= button.sizeHint().width() for button in buttons)


@pytest.mark.parametrize(("code", "title"), [("en", "Courses"), ("de", "Schichten")])
def test_the_courses_of_a_footing_fit_the_panel(user, code, title):
    apply_language(code)
    user.open(example("footing"))
    table = user.table(title)
    assert sum(map(table.columnWidth, range(3))) <= table.viewport().width()
