"""The manual's page of shortcuts against the window."""

import re

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtTest import QTest

from graphostatik._language.notation import plain
from graphostatik._topics.registry import KINDS
from graphostatik_app.manual_pages import page_text
from graphostatik_app.presentation import Presentation
from user import User


def table(heading):
    section = (
        page_text("shortcuts")
        .replace("**", "")
        .partition(f"## {heading}\n")[2]
        .partition("\n## ")[0]
    )
    return re.findall(r"^\| (.+) \| (.+) \|$", section, re.MULTILINE)[1:]


def sequence(name):
    return QKeySequence(name.replace("Page ", "Pg").replace("full stop", "."))


def test_every_command_with_a_key_is_listed_with_it(four):
    bound = {
        action.text().rstrip("…"): action.shortcuts()
        for action in four.window.findChildren(QAction)
        if action.shortcuts() and action not in four.canvas.actions()
    }
    listed = {
        title: sequence(key)
        for keys, titles in table("Commands")
        for key, title in zip(keys.split("; "), titles.split("; "), strict=True)
    }
    assert listed.keys() == bound.keys()
    assert [title for title, key in listed.items() if key not in bound[title]] == []


def test_every_tool_is_listed_with_its_letter(four):
    listed = {re.sub(r"\[(.+)].*", r"\1", kind): set(t.split(", ")) for kind, t in table("Tools")}
    everywhere = {"V Select", *(f"Shift+{tool}" for tool in listed.pop("Any, with Shift"))}
    for title in map(plain, KINDS.values()):
        four.choose("new problem", title)
        offered = {f"{tool.shortcut().toString()} {tool.text()}" for tool in four.canvas.actions()}
        assert offered == listed.pop(title, set()) | everywhere, title
    assert listed == {}


def test_every_key_of_the_presentation_goes_where_it_says(four):
    for keys, place in table("While presenting"):
        for key in keys.split(", "):
            four.session.presented.clear()
            show = Presentation(four.window, four.session)
            User(show).settle()
            for _ in range(2):
                QTest.keyClick(show.canvas, Qt.Key.Key_Right)
            QTest.keyClick(show.canvas, sequence(key)[0].key())
            reached = {
                "the next step": show.session.step == 3,
                "the step before": show.session.step == 1,
                "the first step": show.session.step == 0,
                "the finished drawing": show.session.step == show.session.last_step,
                "the list of all steps": show.steps.isVisible(),
                "a black screen": show._curtain.isVisible(),
                "the window": not show.isVisible(),
            }
            assert [name for name, there in reached.items() if there] == [place.split(";")[0]], key
            show.close()
