"""Arches and piers built from an empty sheet by mouse and keys."""

import pytest

from graphostatik._topics.controls import Grip
from support import assert_both, assert_meets, example, expected_of


def test_a_semicircle_by_every_tool_and_handle(user):
    user.new("arch")
    user.pick("arch", 1, "-2; 0", "5; 1")
    user.tool("select")
    user.drag_and_type(user.grip("grip:span"), "2")
    user.drag_and_type(user.grip("grip:rise"), "2; 90")
    user.drag_and_type(user.grip("grip:thickness"), "0.6; 90")
    user.fill("Blocks", "24")
    user.place("through", "-2.3; 0", "0; 2.42", "2.48; 0")
    user.tool("select")
    user.drag_and_type(user.grip("through:T1"), "-2.48; 0")
    user.drag(user.grip("pole"), user.grip("pole") - 6 + 3j)
    user.drag(user.grip("probe", Grip.BODY), user.paper(0, 1.9))
    assert user.problem.probe == 12
    case = expected_of("masonry", "semicircle-through-three-joints")
    assert_meets(user.solution(), case | {"tolerance": 1e-3})  # Its joints are rounded.
    half = user.solution().results["weight"].computed / 2

    user.place("force", "-1; 4", "10")
    user.tool("select")
    user.drag_and_type(user.paper(-1, 4) - 0.5j, "0; 3")
    user.drag_and_type(user.grip("load:P1"), "20; -90")
    user.place("spread", "-2", "0; 3")
    user.tool("select")
    user.drag_and_type(user.grip("line:q1", Grip.MIDDLE), "4")
    user.drag_and_type(user.grip("line:q1:start"), "-1")
    user.drag_and_type(user.grip("line:q1", Grip.BODY) - 6, "-0.5")
    assert_both(user.solution(), {"reaction.left.fy": half + 10 + 2}, 1e-7)

    user.place("fill", "0; 3")
    user.tool("select")
    before = user.solution().results["reaction.left.fy"].drawn
    user.drag_and_type(user.paper(-2, 3), "4")
    assert_both(user.solution(), {"reaction.left.fy": before + 18 * 2.6}, 1e-7)
    user.drag_and_type(user.grip("road", Grip.END), "2.6; 5")
    assert user.problem.fill.end == (2.6, 5)

    user.place("train", "-1")
    user.tool("select")
    user.drag_and_type(user.grip("moving", Grip.BODY), "1.1")
    assert user.problem.moving.x == 1.1
    collapse = user.solution().results["collapse.load"]
    assert collapse.drawn == pytest.approx(collapse.computed)
    user.command("safest")
    assert not any("leaves" in note for note in user.solution().notes)


@pytest.mark.parametrize("order", [range(10), reversed(range(10)), (0, 9, 4, 2, 7, 1, 8, 3, 6, 5)])
def test_a_flat_arch_joint_by_joint_in_any_order(user, order):
    user.new("arch")
    for n in order:
        user.place("bed", f"{n}*0.2-0.9; 0", f"{n}*0.25-1.125; 0.4")
    user.fill("Unit weight", "19 kN/m³")
    user.fill("Depth out of plane", "38 cm")
    user.place("through", "-0.97875; 0.14", "-0.11625; 0.26", "0.97875; 0.14")
    assert_meets(user.solution(), expected_of("masonry", "flat-arch"))
    user.tool("select")
    user.click(user.grip("joint:2", Grip.BODY))
    user.keys("Del")
    assert [point.joint for point in user.problem.through] == [0, 3, 8]
    assert_both(user.solution(), {"weight": 5.8482})


def test_a_wall_by_every_tool_and_handle(user):
    user.new("pier")
    user.pick("pier", 2, "0; 0", "3; 5")
    user.tool("select")
    user.drag_and_type(user.grip("grip:height"), "4")
    user.drag_and_type(user.grip("grip:base"), "2")
    user.drag_and_type(user.grip("grip:top"), "1.2")
    user.fill("Courses", "5")
    user.fill("Unit weight", "23")
    user.command("soil")
    assert_meets(user.solution(), expected_of("masonry", "wall-with-level-soil"))
    user.fill("Surcharge q", "9")
    assert_both(user.solution(), {"earth.force": (144 + 9 * 4) / 3}, 1e-4)
    user.fill("Surcharge q", "0")
    user.drag_and_type(user.grip("ground"), "30")
    assert_both(user.solution(), {"earth.force": 144 * 0.75}, 1e-4)
    user.command("soil")
    user.place("water", "3; 2")
    user.tool("select")
    user.drag_and_type(user.grip("water", Grip.BODY), "3")
    user.place("force", "1.5; 4", "10; 0")
    assert_both(user.solution(), {"reaction.base.fx": 9.81 * 4.5 - 10})
    user.tool("probe")
    user.click(user.paper(1.2, 1.7))
    assert user.problem.probe == 3

    user.tool("select")
    user.click(user.paper(0.2, 0))
    user.drag_and_type(user.paper(0, 0), "-1; 0")
    assert_both(user.solution(), {"weight": 128.8 + 23 * 0.4})
    user.drag_and_type(user.paper(1.9, 4), "1.2; 5")
    assert_both(user.solution(), {"weight": 128.8 + 23 * (0.4 + 0.92)})


def test_a_dragged_point_glides_along_its_joint_and_stops_at_the_middle(user):
    user.open(example("thrust-line"))
    start, places = user.grip("through:T2"), set()
    user.hold(start, start + 5j)
    for step in range(-10, 40):
        user.hover(start + 0.25j * step)
        places.add(user.session.solved.problem.through[1].t)
    user.let_go(start)
    assert places > {1 / 3, 0.5}
    assert len(places) > 12
