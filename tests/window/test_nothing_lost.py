"""Work survives random edits, other programs and a full disk. Set FUZZ for more seeds."""

import os
from random import Random

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QLineEdit

import graphostatik as g
from graphostatik._document.examples import example_files
from graphostatik._editing.picking import grip_of
from graphostatik._model.problem import kind_of
from graphostatik._topics.registry import KINDS
from graphostatik_app.dialogs import Button
from graphostatik_app.window import Window
from support import example, forces
from user import User


class Monkey:
    def __init__(self, user, chance):
        self.user, self.chance = user, chance

    def anywhere(self):
        return complex(self.chance.uniform(5, 280), self.chance.uniform(5, 200))

    def drag(self):
        self.user.tool("select")
        if handles := self.user.session.handles:
            start = grip_of(self.user.session.plate, self.chance.choice(handles))
            self.user.drag(start, self.chance.choice([self.anywhere(), start + 7 + 4j]))

    def draw(self):
        self.user.tool(self.chance.choice(list(self.user.space.tools.entries)))
        if QApplication.activePopupWidget():
            self.user.in_popup("", self.chance.randint(0, 3))
        self.user.drag(self.anywhere(), self.anywhere())
        self.user.click(self.anywhere())
        self.user.keys("Esc")

    def command(self):
        if commands := list(self.user.space.tools.commands):
            self.user.command(self.chance.choice(commands))

    def fill(self):
        editor, problem = self.user.session.solved.topic.editor, self.user.session.solved.problem
        fields = [*editor.settings(problem), *(editor.values(problem) if editor.values else ())]
        if fields := [field for field in fields if not (field.fixed or field.slides)]:
            field, plain = self.chance.choice(fields), self.user.session.notation.plain
            texts = [plain(name) for _, name in field.options] or [
                "0",
                "3",
                "-2",
                "0,5",
                "900",
                "x",
            ]
            self.user.fill(plain(field.title), self.chance.choice(texts))
            self.user.keys("Esc")
            self.user.canvas.setFocus()

    def key(self):
        self.user.keys(self.chance.choice(["Left", "Del", *(f"Ctrl+{key}" for key in "ADXVZY")]))

    def act(self):
        self.chance.choice([self.drag, self.drag, self.draw, self.command, self.fill, self.key])()


@pytest.mark.parametrize("seed", range(2 * int(os.environ.get("FUZZ", 1))))
@pytest.mark.parametrize("kind", KINDS)
def test_random_edits_are_saved_undone_and_reopened(user, kind, seed, tmp_path):
    monkey, path = Monkey(user, Random(f"{kind}{seed}")), tmp_path / "work.gstat"
    examples = [p for p in example_files() if kind_of(g.load(p).problems[0]) == kind]
    if seed % 2 and examples:
        user.open(monkey.chance.choice(examples))
    else:
        user.new(kind)
    user.will_answer(path)
    user.keys("Ctrl+S")
    user.settle()
    for _ in range(2):
        opened = user.session.document
        for _ in range(10):
            monkey.act()
        edited = user.session.document
        user.keys("Ctrl+S")
        assert g.load(path) == edited
        while user.session.history.undo_title:
            user.keys("Ctrl+Z")
        assert user.session.document == opened
        if user.session.is_modified:
            user.will_answer(Button.Discard)
        user.window.open_file(path)
        user.settle()
        assert user.session.document == edited


def moved_pole(user, by):
    user.settle()
    user.drag(user.grip("pole"), user.grip("pole") + by)
    return user.session.document


@pytest.fixture
def path(user, tmp_path):
    g.save(g.load(example("resultant")), tmp_path / "shared.gstat")
    user.window.open_file(tmp_path / "shared.gstat")
    return tmp_path / "shared.gstat"


def test_a_file_that_another_program_changed_is_replaced_only_on_request(user, path):
    mine = moved_pole(user, 6)
    g.save(forces((0, 0, 1, 1)), path)
    theirs = path.read_bytes()
    user.will_answer(Button.Cancel)
    user.keys("Ctrl+S")
    assert path.read_bytes() == theirs and user.session.is_modified
    user.will_answer(Button.Discard)
    user.window.save()
    assert g.load(path) == mine


def test_two_instances_both_keep_their_work(user, path, home):
    other = User(Window())
    other.window.show()
    other.window.open_file(path)
    second, first = moved_pole(other, -9), moved_pole(user, 6)
    for each in (user, other):
        each.window.keep_spare_copy()
    assert sorted(map(repr, map(g.load, home.rglob("*.gstat")))) == sorted(
        map(repr, (first, second))
    )
    assert user.window.save()
    other.will_answer(Button.Save, path.with_name("copy.gstat"))
    assert other.window.save()
    assert (g.load(path), g.load(path.with_name("copy.gstat"))) == (first, second)


def test_a_deleted_file_is_simply_written_again(user, path):
    mine = moved_pole(user, 6)
    path.unlink()
    user.keys("Ctrl+S")
    assert g.load(path) == mine


def test_on_a_full_disk_the_work_stays_in_the_window(user, path, monkeypatch):
    def full(_descriptor):
        raise OSError(28, "No space left on device")

    before, mine = path.read_bytes(), moved_pole(user, 6)
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        user.keys("Ctrl+S")
        assert "no space left" in user.complaint()
    assert path.read_bytes() == before and user.session.is_modified
    assert user.window.save()
    assert g.load(path) == mine


def test_a_huge_problem_waits_for_the_release_and_the_window_lives_meanwhile(user):
    user.window.take(g.Document((forces(*((n / 50, n % 7, 1, -9) for n in range(1300))),)))
    user.settle()
    pole, shown, ticks = user.grip("pole"), user.session.view, []
    user.hold(pole, pole + 9)
    assert user.session.view is shown and "redrawn on release" in user.space.status.hint.text()
    QTimer.singleShot(0, lambda: ticks.append(user.session.view is shown))
    user.canvas.hand.release(pole + 9)
    assert ticks == [True]
    assert user.grip("pole") == pytest.approx(pole + 9, abs=1.5)


class Fidget(Monkey):
    """Begins one thing and, before finishing it, does another."""

    COMMANDS = (
        *("next problem", "previous problem", "duplicate problem", "exercise", "rearrange"),
        *("select all", "rename", "duplicate", "delete", "scales", "title block"),
    )

    def begin_in_a_cell(self):
        inspector = self.user.space.inspector
        if inspector.tables and inspector.isVisible():
            table = self.user.table(self.chance.choice(inspector.tables).accessibleName())
            rows, columns = range(len(table.model().items)), range(table.model().columnCount())
            if rows:
                table.edit_row(self.chance.choice(rows), self.chance.choice(columns))
                self.user.type("2")

    def begin_in_a_form(self):
        inspector = self.user.space.inspector
        inspector.pages.setCurrentIndex(self.chance.randrange(3))
        self.user.settle()
        if lines := [line for line in inspector.findChildren(QLineEdit) if line.isVisible()]:
            self.chance.choice(lines).setFocus()
            self.user.type("2")

    def begin_with_a_tool(self):
        self.user.tool(self.chance.choice(list(self.user.space.tools.entries)))
        if QApplication.activePopupWidget():
            self.user.in_popup("", 0)
        self.user.click(self.anywhere())

    def begin(self):
        self.chance.choice([self.begin_in_a_cell, self.begin_in_a_form, self.begin_with_a_tool])()

    def turn_away(self):
        for name in self.chance.sample(self.COMMANDS, 2):
            self.user.space.named[name].trigger()
            self.user.settle()
            if name.endswith("problem"):
                break
        self.user.canvas.setFocus()
        self.user.keys("Esc")


@pytest.mark.parametrize("seed", range(3 * int(os.environ.get("FUZZ", 1))))
def test_what_is_left_unfinished_changes_no_other_problem(user, seed):
    fidget = Fidget(user, Random(seed))
    problems = (g.load(path).problems[0] for path in fidget.chance.sample(example_files(), 4))
    opened = g.Document(tuple(replace(p, id=f"own{n}") for n, p in enumerate(problems)))
    user.window.take(opened)
    user.settle()
    for _ in range(12):
        others = [p for p in user.session.document.problems if p.id != user.problem.id]
        fidget.begin()
        fidget.turn_away()
        assert all(problem in user.session.document.problems for problem in others)
    while user.session.history.undo_title:
        user.space.named["undo"].trigger()
    assert user.session.document == opened
