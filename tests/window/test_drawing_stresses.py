"""Loaded sections built from an empty sheet by mouse and keys."""

import math

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QSlider

import graphostatik as g
from graphostatik._topics.controls import Grip
from support import assert_both, example
from user import LEFT

FORCE, MOMENT, SHEAR, LEVEL, PURLIN = range(5)


def rectangle(user, size):
    user.new("section")
    user.tool("rectangle")
    user.enter("0; 0")
    user.enter(size)


def load(user, which, size, x, y):
    user.tool("force")
    user.in_popup("", which)
    user.hover(user.paper(x, y))
    user.type(size)
    user.click(user.paper(x, y))
    user.tool("select")


def test_a_thrust_dragged_out_of_the_kern_opens_the_joint(user):
    rectangle(user, "20; 60")
    load(user, FORCE, "-120", 10, 35)
    user.drag_and_type(user.grip("load", Grip.BODY), "10; 35")
    assert_both(user.solution(), {"stress.min": -0.15, "stress.max": -0.05, "kern.top": 10})
    user.drag(user.grip("load", Grip.BODY), user.paper(10, 50))
    assert user.problem.load.at == (10, 50)
    assert_both(user.solution(), {"stress.min": -0.3, "stress.max": 0.1})
    user.fill("Tension", "in bars only")
    assert_both(user.solution(), {"stress.min": -2 * 120 / (3 * 10 * 20), "compressed.area": 600})
    user.fill("Allowable stresses", "Brickwork (Foerster 1927, historical)")
    assert_both(user.solution(), {"utilisation": 0.4 / (7 * 0.00980665)})
    user.drag_and_type(user.grip("load", Grip.BODY), "10; 61")
    assert user.solution().error.code == "no-equilibrium"
    user.keys("Ctrl+Z")
    assert user.solution().error is None


def test_a_moment_is_turned_by_its_arrow(user):
    rectangle(user, "12; 30")
    load(user, MOMENT, "900 kNcm", 6, 29)
    assert_both(user.solution(), {"stress.max": 900 / (12 * 30**2 / 6)})
    arrow = user.grip("load:M", Grip.BODY)
    user.drag(arrow, arrow + 4)
    assert user.problem.load.Mx > 850 and user.problem.load.My > 0
    user.drag_and_type(user.grip("load:M", Grip.BODY), "180")
    assert (user.problem.load.Mx, user.problem.load.My) == pytest.approx((0, 900))
    assert_both(user.solution(), {"stress.max": 900 / (30 * 12**2 / 6)})


def test_a_joint_is_dragged_and_calls_for_dowels(user):
    rectangle(user, "12; 30")
    load(user, SHEAR, "24", 6, 20)
    load(user, LEVEL, "", 3, 25)
    user.drag_and_type(user.paper(-0.3, 25), "0; 7.5")
    user.fill_cell("Levels", 0, 2, "18")
    wanted = {"tau.max": 0.1, "level.j1.tau": 0.075, "level.j1.pitch": 20}
    assert_both(user.solution(), wanted, 1e-3)


def test_a_purlin_load_is_turned(user):
    rectangle(user, "12; 30")
    load(user, PURLIN, "900 kNcm", 6, 29)
    user.drag_and_type(user.grip("plane:Q1", Grip.BODY), "-120")
    assert user.problem.planes[0].angle == -120
    worst = 900 * (math.sin(math.pi / 3) / 1800 + 0.5 / 720)
    assert_both(user.solution(), {"plane.Q1.stress": -worst})


def test_the_plate_follows_the_slider_and_one_undo_takes_it_back(user):
    user.open(example("plastic"))
    user.space.inspector.pages.setCurrentIndex(1)
    user.settle()
    slider = user.space.inspector.settings.findChild(QSlider)
    knob = QPoint(round(0.6 * slider.width()), slider.height() // 2)
    end = QPoint(slider.width() + 20, knob.y())
    QTest.mousePress(slider, LEFT, pos=knob)
    QTest.mouseMove(slider, knob - QPoint(30, 0))
    assert user.session.solved.problem.yielding < user.problem.yielding == 0.6
    QTest.mouseMove(slider, end)
    QTest.mouseRelease(slider, LEFT, pos=end)
    assert user.problem.yielding == 1
    assert user.solution().results["Wpl.x"].drawn == pytest.approx(48 * 1.5 + 48 * 8, rel=1e-3)
    user.keys("Ctrl+Z")
    assert user.problem.yielding == 0.6


def test_an_unloaded_section_takes_its_load_from_a_cut_and_drops_a_dead_link(user, tmp_path):
    beam = g.load(example("elastic-line")).problems[0]
    beam = replace(beam, title="Joist", cuts=(g.Cut(id="c", x=1),))
    section = g.Section(id="s", units=beam.units, parts=(g.Rectangle(at=(0, 0), b=0.2, h=0.3),))
    g.save(g.Document((section, beam)), tmp_path / "both.gstat")
    user.open(tmp_path / "both.gstat")
    user.fill("From the cut", "Joist: c")
    M = g.solve(beam).results["cut.c.M"].computed
    assert_both(user.solution(), {"stress.max": M / (0.2 * 0.3**2 / 6)})
    g.save(g.Document((user.problem,)), tmp_path / "alone.gstat")
    user.keys("Ctrl+Z")
    user.open(tmp_path / "alone.gstat")
    assert user.solution().error.code == "invalid"
    user.fill("From the cut", "as typed")
    assert user.solution().error is None


@pytest.mark.parametrize("y", [1, 29])
def test_a_moment_typed_negative_is_negative_wherever_one_points(user, y):
    rectangle(user, "12; 30")
    user.tool("force")
    user.in_popup("", MOMENT)
    for x in (5, 6):  # A mouse that is there already would send no move.
        user.hover(user.paper(x, y))
    user.enter("-100")
    assert (user.problem.load.Mx, user.problem.load.My) == (-100, 0)
    user.click(user.paper(6, 29))
    assert (user.problem.load.Mx, user.problem.load.My) == (100, 0)


def test_loads_typed_with_the_mouse_off_the_sheet_are_central_and_from_above(user):
    rectangle(user, "20; 40")
    user.canvas.hand.leave()
    for which, size in ((MOMENT, "5000"), (FORCE, "-300")):
        user.pick("force", which, size)
        assert user.space.tools.entries["force"].isChecked()
    load = user.problem.load
    assert (load.Mx, load.My, load.N, load.at) == (5000, 0, -300, None)
