"""The mouse lies on the sheet while its owner types, and slips a little in every click."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import graphostatik as g
from graphostatik._topics.controls import Grip
from support import example


def pixels(user, by):
    return by / user.canvas.hand.zoom


def tremble(user, by=2 - 2j):
    user.hover(user.canvas.hand.cursor + pixels(user, by))


def type_trembling(user, *values):
    for value in values:
        tremble(user)
        user.enter(value)
        tremble(user, -1 + 3j)


def new(user, kind):
    user.new(kind)
    user.hover(60 + 230j)


@pytest.fixture
def beam(user):
    new(user, "beam")
    type_trembling(user, "8")
    user.tool("force")
    return user


def test_typed_loads_point_down(beam):
    type_trembling(beam, "2", "20", "5", "30")
    assert [(load.x, load.f) for load in beam.problem.loads] == [(2, (0, -20)), (5, (0, -30))]


def test_a_load_typed_after_a_click_points_down_unless_it_is_aimed(beam):
    beam.click(beam.paper(2, 0))
    type_trembling(beam, "10")
    beam.click(beam.paper(5, 0))
    beam.hover(beam.paper(5, 0) - 20j)
    type_trembling(beam, "10")
    assert [load.f for load in beam.problem.loads] == [(0, -10), (0, 10)]


def test_two_clicks_nearly_on_one_spot_give_the_usual_load(beam):
    beam.click(beam.paper(2, 0))
    beam.click(beam.paper(2, 0) + pixels(beam, 3 + 1j))
    ((fx, fy),) = (load.f for load in beam.problem.loads)
    assert fx == 0 > fy


def test_typed_rectangles_grow_to_the_right_and_up(user):
    new(user, "section")
    type_trembling(user, "0; 0", "30; 50", "0; 50", "30; 10")
    results = user.solution().results
    assert (results["A"].computed, results["centroid.y"].computed) == pytest.approx((1800, 30))


def test_a_click_that_slips_only_selects(user):
    user.open(example("502-pratt"))
    before, at = user.session.document, user.grip("load:F1", Grip.END)
    user.drag(at, at + pixels(user, 4 + 4j))
    assert user.session.document == before and user.session.selection == ("loads/F1",)


def test_a_double_click_makes_no_bar(user):
    user.open(example("501-king-post"))
    bars = user.problem.bars
    for step in range(8):
        user.tool("member")
        at = user.paper(1, 2.5) + pixels(user, 2 * step)
        user.click(at)
        user.click(at + pixels(user, 3))
        user.keys("Esc")
    assert user.problem.bars == bars


def test_a_value_can_be_typed_into_a_handle_that_is_only_held(user):
    user.open(example("201-simple-beam"))
    at = user.grip("load:P2", Grip.BODY)
    user.hold(at, at)
    user.enter("3.3")
    user.let_go(at)
    assert user.problem.loads[1].x == 3.3


def test_a_typed_profile_is_not_followed_by_the_next_ones_ghost(user):
    new(user, "section")
    user.tool("profile")
    type_trembling(user, "ipe200", "0; 0")
    assert len(user.session.solved.problem.parts) == 1
    tremble(user, 200)
    user.keys("Ctrl+A")
    assert len(user.session.selection) == 1


def test_an_outline_outlasts_saving_and_ends_with_a_right_click(user, tmp_path):
    path = tmp_path / "a.gstat"
    g.save(g.Section(id="s", units=g.Units("cm", "kN")), path)
    user.window.open_file(path)
    user.settle()
    user.session.retitle("", "Wedge")
    user.place("polygon", "0; 0", "6; 0")
    user.keys("Ctrl+S")
    assert g.load(path).title == "Wedge" and "•" not in user.window.windowTitle()
    user.enter("0; 4")
    at = user.pixel(user.paper(3, 3))
    QApplication.sendEvent(user.canvas, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, at))
    assert user.solution().results["A"].computed == pytest.approx(12)


def test_a_lone_number_is_not_taken_for_the_end_or_the_load_of_a_stretch(user):
    user.open(example("701-thrust-line"))
    before = user.problem.line_loads
    user.place("spread", "1", "4")
    assert user.problem.line_loads == before
    QTest.keyClick(user.canvas, Qt.Key.Key_Escape)
    user.enter("4; 5")
    load = user.problem.line_loads[-1]
    assert (load.start, load.end, load.q) == (1, 4, -5)


def test_a_probes_heading_names_the_joint_that_it_points_at(user):
    user.open(example("713-retaining-wall"))
    user.tool("probe")
    user.hover(user.paper(1.5, 2.5))
    (words, *_) = user.session.plate.headings["joint"]
    assert "".join(run.text for run in words.runs) == "Joint 2"


def test_a_size_typed_into_a_held_tip_keeps_its_direction(user):
    user.open(example("101-resultant"))
    at, before = user.grip("load:F1", Grip.END), complex(*user.problem.forces[0].f)
    user.hold(at, at)
    user.type("2")
    type_trembling(user, "5")
    user.let_go(at)
    assert complex(*user.problem.forces[0].f) == pytest.approx(25 * before / abs(before))


def test_zooming_does_not_aim(beam):
    beam.enter("2")
    mouse = beam.canvas.viewport.to_pixel(beam.canvas.hand.cursor)
    beam.keys("Ctrl+-")
    beam.hover(beam.canvas.viewport.to_paper(mouse + 2))
    beam.enter("10")
    assert beam.problem.loads[0].f == (0, -10)


def test_a_double_click_joins_nothing(user):
    new(user, "drawing")
    user.tool("draft-line")
    for step in range(8):
        at = user.paper(3, 2) + pixels(user, 2 * step)
        user.click(at)
        user.click(at + pixels(user, 2))
        user.keys("Esc")
    assert not user.problem.sketch


def test_a_click_and_a_number_load_a_whole_arch(user):
    user.open(example("701-thrust-line"))
    user.tool("spread")
    user.click(user.paper(2, 1))
    type_trembling(user, "5")
    load, xs = user.problem.line_loads[-1], [joint.p0[0] for joint in user.problem.joints]
    assert load.q == -5 and load.start <= min(xs) and load.end >= max(xs)
