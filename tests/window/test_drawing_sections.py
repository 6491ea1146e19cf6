"""Reference cases built from an empty sheet by mouse and keys."""

import math

import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

import graphostatik as g
from support import assert_both, assert_meets, example, expected_of
from user import LEFT


def span(user, tool, start, end):
    user.tool(tool)
    user.drag(user.paper(*start), user.paper(*end))


def select(user, x, y):
    user.tool("select")
    user.click(user.paper(x, y))


def pull(user, start, end):
    user.drag(user.paper(*start), user.paper(*end))


def turning_handle(user):
    handle = next(
        handle for handle in user.session.handles if handle.at and handle.aim == "direction"
    )
    return user.paper(handle.at.real, handle.at.imag)


def pick(user, tool, text="", down=0):
    user.tool(tool)
    user.in_popup(text, down)


def test_the_channel_as_a_polygon_with_its_axes(user):
    user.new("section")
    user.tool("polygon")
    for corner in ((0, 0), (10, 0), (10, 3), (3, 3), (3, 17), (30, 30)):
        user.click(user.paper(*corner))
    user.keys("Backspace")
    for corner in ((10, 17), (10, 20), (0, 20), (0, 0)):
        user.click(user.paper(*corner))
    assert len(user.problem.parts[0].points) == 8
    select(user, 1.5, 6)
    for old, new in (
        ((10, 3), "10; 1"),
        ((3, 3), "1; 1"),
        ((3, 17), "1; 19"),
        ((10, 17), "10; 19"),
    ):
        user.drag_and_type(user.paper(*old), new)
    pick(user, "line")
    for typed in ("0; 5", "80", "5; -2", "0"):
        user.enter(typed)
    user.tool("select")
    user.drag_and_type(user.grip("axis:a"), "90")
    user.drag_and_type(user.paper(8, -2), "0; 0")
    user.drag(user.grip("pole"), user.grip("pole") + 4 + 5j)
    assert list(user.problem.layout.points) == ["pole"]
    case = expected_of("sections", "channel")
    names = {"axis.back": "axis.a", "axis.base": "axis.b"}
    for values in case["values"].values():
        for key in [key for key in values if key.startswith("axis")]:
            values[names[key[:-2]] + key[-2:]] = values.pop(key)
    assert_meets(user.solution(), case)


def test_the_slotted_plate_by_edges_corners_arcs_and_a_cut_out(user):
    user.new("section")
    span(user, "rectangle", (0, 0), (15, 15))
    select(user, 4, 4)
    user.drag_and_type(user.paper(15, 15), "20; 12")
    user.drag_and_type(user.paper(10, 12), "0; 10")
    user.tool("polygon")
    for typed in ("3; 5", "11; 5", "11; 9", "3; 9", ""):
        user.enter(typed)
    user.tool("select")
    user.press_button(user.space.tools.commands["cut-out"])
    user.drag_and_type(user.paper(11, 7), "13; 7")
    user.drag_and_type(user.paper(3, 7), "1; 7")
    slot = 32 + 4 * math.pi
    assert_both(user.solution(), {"A": 200 - slot, "centroid.x": (2000 - 7 * slot) / (200 - slot)})


def test_the_ring_and_the_ellipse_by_their_radii(user):
    user.new("section")
    span(user, "circle", (10, 10), (18, 10))
    user.tool("select")
    user.drag_and_type(user.paper(18, 10), "16")
    pick(user, "hole")
    user.click(user.paper(10, 10))
    user.enter("24")
    assert user.solution().results["Ix"].drawn == pytest.approx(
        math.pi * (32**4 - 24**4) / 64, rel=2e-3
    )
    user.keys("Ctrl+A")
    user.keys("Del")
    user.tool("ellipse")
    for typed in ("0; 0", "12; 10"):
        user.enter(typed)
    user.tool("select")
    user.drag_and_type(user.paper(6, 10), "10")
    user.drag_and_type(turning_handle(user), "30")
    found = user.solution().results
    assert (found["I1"].drawn, found["angle"].drawn) == pytest.approx(
        (math.pi * 6 * 1000 / 4, 30), rel=2e-3
    )


def test_built_up_profiles_from_the_library_snap_together(user):
    user.new("section")
    pick(user, "profile", "heb200")
    user.enter("0; 0")
    pick(user, "profile", "ipe 300")
    user.enter("0; 30")
    user.press_button(user.space.tools.commands["turn"])
    user.fill("y", "10,355")
    user.tool("rectangle")
    for typed in ("-8; -20", "24; 2"):
        user.enter(typed)
    select(user, -3, -19)
    user.keys("Esc")
    pull(user, (-3, -19), (-6.9, -11.1))
    assert user.problem.parts[2].at == pytest.approx((-12, -12))
    assert_meets(user.solution(), expected_of("sections", "built-up-profiles"))


def test_a_form_with_a_row_of_bars(user):
    user.new("section")
    pick(user, "form", down=1)
    pull(user, (0, 0), (20, 20))
    user.tool("select")
    user.drag_and_type(user.paper(20, 20), "25; 30")
    tee = user.problem.parts[0]
    user.drag_and_type(user.paper(10 + tee.tw / 2, 10), "16; 10")
    user.drag_and_type(user.paper(19, 30 - tee.tf), "19; 22")
    user.fill_cell("Parts", 0, 2, "concrete")
    user.tool("row")
    user.enter("6; -6")
    user.type("3")
    user.click(user.paper(14, -6))
    user.tool("select")
    user.drag_and_type(user.paper(*user.problem.parts[1].to), "13; -6")
    user.fill("A", "2")
    assert user.problem.parts[1].to == (13, -6)
    assert_both(user.solution(), {"A": 30 * 8 + 12 * 32 + 15 * 3 * 2})


def test_vertices_come_and_go_and_a_crossing_is_dragged_through(user):
    user.new("section")
    span(user, "rectangle", (0, 0), (20, 10))
    user.tool("vertex")
    user.click(user.paper(10, 10))
    user.click(user.paper(0, 10))
    assert user.problem.parts[0].points == ((0, 0), (20, 0), (20, 10), (10, 10))
    select(user, 14, 3)
    user.hold(user.paper(10, 10), user.paper(10, -4))
    assert "crosses itself" in user.space.verification.fault.text()
    user.hover(user.paper(5, 10))
    user.let_go(user.paper(5, 10))
    user.press_button(user.space.tools.commands["mirror"])
    assert_both(user.solution(), {"A": 175, "centroid.x": (150 * 7.5 + 25 * (15 + 5 / 3)) / 175})


def test_a_line_figure(user):
    user.new("section")
    user.tool("wire")
    for corner in ((0, 10), (0, 0), (20, 0), (20, 0)):
        user.click(user.paper(*corner))
    assert_both(user.solution(), {"centroid.x": 20 / 3, "centroid.y": 5 / 3})


def test_the_table_by_parts_is_copied(user):
    user.open(example("centroid"))
    panel = user.space.verification
    QTest.mouseClick(panel.by_parts, LEFT)
    assert panel.ledger.table.item(0, 0).text().strip() == "480"
    QTest.mouseClick(panel.ledger.copy, LEFT)
    assert QGuiApplication.clipboard().text().splitlines()[1].startswith("P1\t480\t20\t6\t9600")


def test_the_elastic_line_follows_the_section(user):
    user.open(example("crane-girder"))

    def state():
        inertia = g.solve(user.session.document, "p1").results["Ix"].computed
        return inertia, g.solve(user.session.document, "p2").results["dy.min"].drawn

    inertia, sag = state()
    user.click_cell("Parts", 2, 0)
    user.fill("b", "30")
    assert state()[0] > 1.1 * inertia
    assert math.prod(state()) == pytest.approx(inertia * sag)
    user.keys("Ctrl+PgDown")
    user.click_cell("Stiffness", 0, 0)
    user.fill("I from", "Crane girder of rolled profiles: I_y")
    assert user.problem.segments[0].I_from.result == "Iy"
