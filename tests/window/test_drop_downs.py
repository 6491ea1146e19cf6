"""Choices are lettered as on the plate, and can be told apart in a narrow box."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from graphostatik._language.message import joined, symbol
from graphostatik._language.notation import notation_for
from graphostatik_app.panels import drop_down
from support import SI, example


@pytest.fixture
def lettered(monkeypatch):
    """The runs of all that has been painted."""
    painted, shortened = [], drop_down._shortened

    def noting(*arguments):
        painted.append(shortened(*arguments))
        return painted[-1]

    monkeypatch.setattr(drop_down, "_shortened", noting)
    return painted


def subscripted(lettered):
    return {(runs[-2].text, runs[-1].text) for runs in lettered if runs and runs[-1].lowered}


def test_a_cell_and_its_list_lower_their_subscripts(user, lettered):
    user.open(example("influence-line"))
    user.table("Influence").grab()
    assert subscripted(lettered) == {("M", "c")}
    user.table("Influence").edit_row(0, 0)
    box = QApplication.focusWidget()
    box.showPopup()
    box.view().grab()
    box.hidePopup()
    assert subscripted(lettered) == {("M", "c"), ("V", "c")}


def test_a_narrow_box_shortens_the_title_and_keeps_the_symbol(user, lettered):
    title = "A crane girder of two rolled profiles and a plate"
    name = joined(": ", (title, joined(" ", ("max", symbol("I_x")))))
    box = drop_down.DropDown([name], notation_for(SI), user.window)
    box.setFixedWidth(140)
    box.grab()
    assert lettered[-1][0].text.endswith("…: max ")
    assert subscripted(lettered) == {("I", "x")}
    assert title in box.toolTip()
    box.showPopup()
    box.view().grab()
    box.hidePopup()
    assert lettered[-1][0].text.startswith(title)


@pytest.mark.parametrize(("typed", "found"), [("1", "1"), ("11", "11"), ("A B", "a b"), ("?", "2")])
def test_an_open_list_finds_the_very_name(user, typed, found):
    box = drop_down.DropDown(["2", "10", "1", "11", "a", "a b"], notation_for(SI), user.window)
    box.showPopup()
    QTest.keyClicks(box.view(), typed)
    QTest.keyClick(box.view(), Qt.Key.Key_Return)
    assert box.currentText() == found
