"""Reference cases built from an empty sheet by mouse and keys."""

import math

import pytest

from graphostatik._plate.display import Words
from graphostatik._topics.controls import Grip
from support import assert_both, assert_meets, expected_of

FOUR = ((0, 2, 12, -20), (3, 3, -5, -30), (6, 2.5, 18, -14), (9, 1, -9, -22))


def polar(fx, fy):
    return f"{math.hypot(fx, fy):.12f}; {math.degrees(math.atan2(fy, fx)):.12f}"


def type_forces(user, listed):
    for x, y, fx, fy in listed:
        user.enter(f"{x}; {y}")
        user.enter(polar(fx, fy))


def test_forces_drawn_by_mouse_snap_to_round_values(user):
    user.new("forces")
    user.drag(user.paper(1, 5), user.paper(1, 5) + 20j)
    user.click(user.paper(4, 5))
    user.click(user.paper(4, 5) + 0.7 + 30j)
    assert [(force.at, force.f) for force in user.problem.forces] == [
        ((1, 5), (0, -20)),
        ((4, 5), (0, -30)),
    ]
    assert_both(user.solution(), {"resultant.fy": -50, "resultant.m": -140})
    assert "all agree" in user.space.verification.verdict.text()


def test_general_four_forces_with_every_kind_of_handle(user):
    user.new("forces")
    for x in (0, 2, 4, 6):
        user.drag(user.paper(x, 4), user.paper(x, 4) + 20j)
    user.keys("P")
    for text in ("2; -1", "10; 4", "5; 5"):
        user.enter(text)
    user.keys("V")
    for number, (x, y, fx, fy) in enumerate(FOUR, 1):
        user.drag_and_type(user.grip(f"load:F{number}", Grip.BODY), f"{x}; {y}")
        user.drag_and_type(
            user.grip(f"{'load' if number % 2 else 'side'}:F{number}"), polar(fx, fy)
        )
    user.drag_and_type(user.grip("point:T"), "3; 3")
    for point, shift in (("pole", 7 - 5j), ("start", 4j)):
        before = user.session.solved.board.marks[point].at
        user.drag(user.grip(point), user.grip(point) + shift)
        assert (
            complex(*user.problem.layout.points[point])
            == user.session.solved.board.marks[point].at
            != before
        )
    heading = user.session.plate.headings["polygon"][0].box.centre
    user.drag(heading, heading + 2 + 3j)
    label = next(
        i
        for i in user.session.plate.sheets[0].items()
        if isinstance(i, Words) and i.mark and i.mark.key == "pole"
    )
    user.drag(label.box.centre + 0.5, label.box.centre + 9j)
    assert (list(user.problem.layout.figures), list(user.problem.layout.labels)) == (
        ["polygon"],
        ["pole"],
    )
    case = expected_of("forces", "general-four-forces")
    case["values"]["moments"]["moment.T"] = case["values"]["moments"].pop("moment.R")
    assert_meets(user.solution(), case)


def test_single_force_on_three_lines(user):
    user.new("forces")
    type_forces(user, [(4, 5, 10, -40)])
    user.tool("line")
    user.drag(user.paper(0, 0), user.paper(1, 1))
    for text in ("7; 0", "100", "2; -0,5", "10"):
        user.enter(text)
    user.tool("select")
    assert user.problem.balance_along[0].angle == 45
    user.drag_and_type(user.grip("line:a"), "70")
    user.drag_and_type(user.grip("foot:b"), "8; 0")
    user.drag_and_type(user.grip("line:c", Grip.BODY), "2; -1")
    assert_meets(user.solution(), expected_of("forces", "single-force-on-three-lines"))


def test_three_points_with_inclined_loads(user):
    user.new("forces")
    type_forces(user, [(2, 5, 11, -20), (4.5, 6, 3, -30), (8, 6.5, -5, -25), (10.5, 5, -2, -15)])
    user.tool("through")
    for x, y in ((1, 1), (10, 1), (6, 3)):
        user.click(user.paper(x, y))
    user.keys("Esc")
    for name, text in (("start", "0; 0"), ("end", "12; 1.5"), ("via", "6; 4.5")):
        user.drag_and_type(user.grip(f"through:{name}"), text)
    assert_meets(user.solution(), expected_of("forces", "three-points-inclined-loads"))


def test_a_cable_fixed_by_sag_and_then_by_pull(user):
    user.new("forces")
    type_forces(user, [(3, 3, 0, -12)])
    user.tool("through")
    for text in ("0; 0", "6; 0", "3; -1"):
        user.enter(text)
    user.keys("Esc")
    user.fill("Cable fixed by", "its sag")
    user.drag_and_type(user.grip("through:via"), "3; -2")
    assert_both(user.solution(), {"through.end.fx": 12 * 6 / 4 / 2})
    user.fill("Cable fixed by", "its pull")
    user.fill("Pull H", "18")
    assert user.session.solved.board.marks["through.vertex:F1"].at == pytest.approx(3 - 1j)


def test_a_couple_is_typed_placed_and_moved(user):
    user.new("forces")
    user.keys("C")
    user.type("-2500 Nm")
    user.click(user.paper(2, 3))
    user.keys("V")
    start = user.grip("couple:M1", Grip.BODY)
    user.drag(start, start + user.paper(1, 0) - user.paper(0, 0))
    assert user.problem.couples[0].at == (3, 3)
    assert_both(user.solution(), {"state": "couple", "resultant.m": -2.5})


def test_a_short_force_is_moved_by_its_middle_in_a_small_window(user):
    user.new("forces")
    type_forces(user, (*FOUR, (12, 2, 0, -0.5)))
    user.tool("select")
    user.window.resize(1000, 600)
    user.settle()
    short = user.problem.forces[-1]
    arrow = next(a for a in user.session.plate.anchors.values() if a.mark.vector == -0.5j)
    hit = user.canvas.hand.under((arrow.a + arrow.b) / 2)
    assert (hit.handle.grip, hit.handle.value) == (Grip.BODY, complex(*short.at))
    assert user.canvas.hand.under(arrow.b).handle.grip is Grip.END


def test_a_start_dragged_off_the_sheet_comes_back_onto_it(user):
    user.new("forces")
    type_forces(user, FOUR)
    user.tool("select")
    user.drag_and_type(user.grip("start"), "60; -40")
    assert user.session.plate.arrangement.page.frame.holds(user.grip("start"))
