"""The steps of docs/tutorial.md, for its test and for its pictures."""

import re

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton

from graphostatik._topics.controls import Grip
from graphostatik_app.presentation import Presentation
from support import ROOT
from user import LEFT, User

SAID = re.compile(r"\*\*(.+?)\*\*|`(.+?)`| = (−?[\d.]+ [^\s,.]+)")


class Reader(User):
    """Does only what the page says next, and sees every number that it promises."""

    def __init__(self, window):
        super().__init__(window)
        steps = (ROOT / "docs" / "tutorial.md").read_text("utf-8").partition("\n## ")[2]
        self.unread = ["".join(groups) for groups in SAID.findall(steps)]

    def reads(self, words):
        said = self.unread.pop(0)
        assert said == words, f"the page says {said}, and not {words}"
        return words

    def types(self, *texts):
        for text in texts:
            self.enter(self.reads(text))

    def presses(self, key):
        self.keys(self.reads(key).replace("Page ", "Pg"))
        self.settle()

    def button(self, title):
        self.reads(title)
        buttons = self.window.findChildren(QAbstractButton)
        (found,) = (button for button in buttons if button.text() == title and button.isVisible())
        return found

    def clicks(self, title):
        QTest.mouseClick(self.button(title), LEFT)
        self.settle()

    def sees(self, key, value):
        (row,) = (row for row in self.session.view.rows if row.key == key)
        notation, dimension = self.session.notation, row.computed.dimension
        drawn = self.space.verification.results._cells_of(row, notation)[0]
        assert f"{drawn} {notation.unit(dimension).symbol}" == self.reads(value)
        assert "all agree" in self.space.verification.verdict.text()

    def clicks_row(self, key):
        results, keys = self.space.verification.results, [r.key for r in self.session.view.rows]
        QTest.mouseClick(results, LEFT, pos=results.rect_of(keys.index(key) + 1).center())


def follow(window, folder):
    """Yields the name of each picture when the window shows it."""
    reader = Reader(window)
    draw_a_beam(reader)
    yield from read_the_drawing(reader)
    watch_it_being_drawn(reader)
    yield from give_it_a_profile(reader)
    keep_it_and_teach(reader, folder)
    assert reader.unread == []


def draw_a_beam(reader):
    reader.clicks("Beam")
    reader.types("8")
    for key, typed in {"P": ["0"], "R": ["8"], "F": ["2", "20", "500 cm", "30"]}.items():
        reader.presses(key)
        reader.types(*typed)
    reader.presses("Esc")
    reader.sees("reaction.A.fy", "26.25 kN")
    reader.sees("reaction.B.fy", "23.75 kN")


def read_the_drawing(reader):
    def closing_slope():
        return abs(reader.session.solved.board.marks["closing:A"].direction.imag)

    reader.clicks_row("M.max")
    assert reader.session.row == "M.max"
    reader.sees("M.max", "71.25 kNm")
    reader.drag(reader.grip("pole"), reader.grip("pole") + 5 + 7j)
    reader.sees("M.max", "71.25 kNm")
    assert closing_slope() > 0.05
    yield "tutorial-moment"
    reader.clicks("Level")
    assert closing_slope() < 1e-9
    reader.drag_and_type(reader.grip("load:P2", Grip.BODY), reader.reads("4"))
    reader.sees("M.max", "80.00 kNm")
    reader.presses("Ctrl+Z")
    assert reader.problem.loads[1].x == 5


def watch_it_being_drawn(reader):
    for key, step in {"Home": 0, "Page Down": 1, "End": reader.session.last_step}.items():
        reader.presses(key)
        assert reader.session.step == step


def give_it_a_profile(reader):
    reader.clicks("Bend")
    reader.sees("dy.min", "−20.92 mm")
    # A click would wait inside the button until its menu closes.
    menu = reader.button("+").menu()
    reader.choose(menu, reader.reads("Cross-section"))
    reader.presses("I")
    reader.in_popup(reader.reads("ipe300"), 0)
    reader.types("0; 0")
    reader.sees("Ix", "8355 cm⁴")
    reader.presses("Ctrl+Page Up")
    reader.click_cell(reader.reads("Stiffness"), 0, 0)
    reader.fill(reader.reads("I from"), "Cross-section (p2): I_x")
    reader.sees("dy.min", "−25.03 mm")
    yield "tutorial-elastic-line"


def keep_it_and_teach(reader, folder):
    for key, name in {"Ctrl+S": "beam.gstat", "Ctrl+E": "beam.pdf"}.items():
        reader.will_answer(folder / name)
        reader.presses(key)
    reader.keys(reader.reads("F11"))
    show = User(reader.window.findChild(Presentation))
    show.settle()
    assert show.window.isFullScreen()
    show.keys(reader.reads("Esc"))
    reader.settle()
    assert not any(each.isVisible() for each in reader.window.findChildren(Presentation))
    reader.clicks("Exercise")
    assert reader.session.solved.progress.total > 0
    reader.clicks("Show the solution")
    assert reader.problem.exercise is None
