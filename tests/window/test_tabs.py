"""Going from one problem of a document to another."""

from itertools import permutations

import pytest
from msgspec.structs import replace
from PySide6.QtTest import QTest

import graphostatik as g
from graphostatik._topics.registry import KINDS
from graphostatik_app import commands
from support import example
from user import LEFT

ONE_OF_EACH = (
    "resultant simple-beam kern pratt engine-shed thrust-line pinnacle steel-column bracket pin"
)


def open_together(user, names):
    problems = (g.load(example(name)).problems[0] for name in names.split())
    user.window.take(g.Document(tuple(replace(p, id=f"p{n}") for n, p in enumerate(problems))))
    user.settle()


def click_tab(user, index):
    bar = user.space.tabs.bar
    QTest.mouseClick(bar, LEFT, pos=bar.tabRect(index).center())
    user.settle()


def test_every_kind_can_follow_every_other(user):
    open_together(user, ONE_OF_EACH)
    problems = user.session.document.problems
    for pair in permutations(problems, 2):
        for problem in pair:
            user.session.show_problem(problem.id)
        shown = [table for table in user.space.inspector.tables if table.isVisible()]
        assert len(shown) == (user.space.inspector.values is None)
        assert all(
            t.horizontalHeader().isVisible() and t.horizontalHeader().height() for t in shown
        )
    assert user.session.document.problems == problems


@pytest.mark.parametrize("other", ["overhang", "engine-shed"])
@pytest.mark.parametrize("leave", [lambda u: click_tab(u, 1), lambda u: u.keys("Ctrl+PgDown")])
def test_a_half_typed_cell_goes_to_its_own_problem(user, other, leave):
    open_together(user, f"simple-beam {other}")
    second = user.session.document.problems[1]
    user.click_cell("Loads", 0, 1)
    user.enter("")
    user.type("1.25")
    leave(user)
    assert user.problem == second
    assert user.session.document.problems[0].loads[0].x == 1.25


def test_a_half_typed_title_goes_to_its_own_problem(user):
    open_together(user, "simple-beam overhang")
    second = user.session.document.problems[1]
    user.space.inspector.edit_sheet()
    user.type("Lecture 5")
    click_tab(user, 1)
    assert user.problem == second
    assert user.session.document.problems[0].title == "Lecture 5"


def test_an_open_list_of_options_changes_no_other_problem(user):
    open_together(user, "simple-beam timber-cantilever")
    before = user.session.document
    user.click_cell("Supports", 0, 1)
    user.enter("")
    user.session.show_problem("p1")
    user.canvas.setFocus()
    user.settle()
    assert user.session.document == before


def test_a_command_takes_the_value_that_is_being_typed(user):
    open_together(user, "simple-beam")
    user.click_cell("Loads", 0, 1)
    user.enter("")
    user.type("1.25")
    user.press_button(user.space.named["rearrange"])
    assert user.problem.loads[0].x == 1.25


def test_a_beam_added_after_a_section_is_in_metres(user):
    user.new("section")
    assert user.problem.units == g.Units("cm", "kN")
    user.choose("new problem", user.session.notation.plain(KINDS["beam"]))
    assert user.problem.units == g.Units("m", "kN")


def test_a_pier_takes_a_reaction_reversed_and_keeps_it_when_the_beam_is_deleted(user):
    beam = g.Beam(
        id="b",
        title="Lintel",
        units=g.Units("m", "kN"),
        length=4,
        supports=(g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=4, type="roller")),
        loads=(g.PointLoad(id="P", x=1, f=(0, -40)),),
    )
    pier = g.load(example("pinnacle")).problems[0]
    user.window.take(g.Document((pier, beam)))
    user.settle()
    user.session.select([f"loads/{pier.loads[0].id}"])
    user.fill("Force from", "Lintel: H_A, A, reversed")
    assert user.session.solved.problem.loads[0].f == pytest.approx((0, -30))
    click_tab(user, 1)
    user.space.named["delete problem"].trigger()
    assert user.session.solved.error is None
    assert user.problem.loads[0].f == pytest.approx((0, -30))


def test_a_field_keeps_the_focus_when_its_form_gains_others(user):
    user.open(example("steel-column"))
    user.space.inspector.values.editors[0].setFocus()
    title = user.window.focusWidget().accessibleName()
    before = len(user.space.inspector.values.editors)
    user.session.edit("", lambda column: replace(column, rule="euler", material=None))
    user.settle()
    assert len(user.space.inspector.values.editors) != before
    assert user.window.focusWidget().accessibleName() == title


@pytest.mark.parametrize("command", ["scales", "title block"])
def test_an_exercise_refuses_what_its_hidden_inspector_would_do(four, command):
    four.keys("Ctrl+T")
    four.space.named[command].trigger()
    assert "End the exercise" in four.space.status.hint.text()


def test_a_first_part_can_be_drawn_while_the_scales_are_on_show(user):
    user.new("section")
    user.space.named["scales"].trigger()
    user.drag(user.paper(0, 0), user.paper(10, 20))
    assert user.solution().results["A"].computed == pytest.approx(200)


def begin_in_the_form(user, title, text):
    user.space.inspector.pages.setCurrentIndex(1)
    user.settle()
    line = next(e for e in user.space.inspector.settings.editors if e.accessibleName() == title)
    line.setFocus()
    line.selectAll()
    user.type(text)
    return line


def test_a_button_of_the_palette_takes_the_value_that_is_being_typed(user):
    open_together(user, "simple-beam")
    begin_in_the_form(user, "Pole O, x", "80")
    user.session.select_row("reaction.A.fy")
    user.command("concrete")
    assert user.problem.layout.points["pole"][0] == 80
    assert isinstance(user.problem.member, g.ConcreteBeam)


def test_a_refused_value_goes_when_its_field_is_left(user):
    open_together(user, "simple-beam")
    line = begin_in_the_form(user, "Length", "")
    shown = line.text()
    user.enter("-5")
    assert line.text() == "-5"
    user.canvas.setFocus()
    user.settle()
    assert line.text() == shown


def test_a_reading_that_is_being_typed_does_not_outlive_a_new_start(four):
    four.keys("Ctrl+T")
    four.settle()
    four.space.exercise.readings.editors[0].setFocus()
    four.type("7")
    QTest.mouseClick(four.space.exercise.buttons["again"], LEFT)
    four.canvas.setFocus()
    four.settle()
    assert four.problem.exercise.readings == {}


def test_the_tabs_stay_under_the_mouse_whatever_the_palettes_width(user):
    open_together(user, "simple-beam 101-resultant")
    bar, places = user.space.tabs.bar, {}
    for index in (0, 1):
        bar.setCurrentIndex(index)
        user.settle()
        places[user.space.tools.width()] = bar.mapToGlobal(bar.rect().topLeft()).x()
    assert len(places) == 2
    assert len(set(places.values())) == 1


def test_duplicates_get_titles_of_their_own(user):
    open_together(user, "simple-beam")
    user.fill("Title", "Joist")
    for _ in range(2):
        commands.duplicate_problem(user.session)
    titles = [problem.title for problem in user.session.document.problems]
    assert titles == ["Joist", "Joist (2)", "Joist (3)"]


def test_a_beam_keeps_its_first_yield_when_its_section_is_deleted(user):
    """A rectangle first yields at two thirds of its plastic moment."""
    user.open(example("607-yield-zones"))
    click_tab(user, 1)
    commands.delete_problem(user.session)
    (segment,) = user.problem.segments
    assert segment.Me == pytest.approx(2 / 3 * segment.yield_stress * segment.Wpl)


def test_deleting_a_lender_that_had_nothing_to_lend_says_so(user):
    user.open(example("712-buttress"))
    click_tab(user, 1)
    user.session.edit("", lambda arch: replace(arch, through=()))
    commands.delete_problem(user.session)
    assert "gave no value" in user.space.status.hint.text()


def test_a_beam_keeps_its_first_yield_when_its_section_is_taken_as_typed(user):
    user.open(example("607-yield-zones"))
    user.click_cell("Strength", 0, 0)
    user.fill("Section from", "as typed")
    (segment,) = user.problem.segments
    assert (segment.Wpl_from, segment.Me) == (None, pytest.approx(96))
