"""An edit changes no more of the problem than was asked for."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Source
from graphostatik._topics.controls import Grip
from support import example


def test_a_load_stays_on_its_block_when_several_joints_under_it_go(user):
    user.open(example("711-pinnacle"))
    user.fill("Courses", "10")
    user.fill_cell("Loads", 0, 2, "3.9")
    assert user.problem.loads[0].block == 4
    user.session.select(f"joints/{joint.id}" for joint in user.problem.joints[4:6])
    user.canvas.setFocus()
    user.keys("Del")
    assert user.problem.loads[0].block == 4


@pytest.mark.parametrize("by_mouse", [True, False])
def test_a_joint_that_passes_a_load_hands_it_to_the_next_block(user, by_mouse):
    user.open(example("711-pinnacle"))
    user.fill_cell("Loads", 0, 2, "5")
    assert user.problem.loads[0].block == 1
    if by_mouse:
        held = user.grip("joint:1", Grip.BODY)
        user.drag(held, held + user.paper(0, 0.5) - user.paper(0, 0))
    else:
        user.fill_cell("Bed joints", 1, 2, "5.3")
        user.fill_cell("Bed joints", 1, 4, "5.3")
    assert user.problem.loads[0].block == 2


def test_a_chosen_block_outlives_a_new_joint_elsewhere(user):
    user.open(example("711-pinnacle"))
    user.fill_cell("Loads", 0, 2, "4.8")
    user.fill_cell("Loads", 0, 5, "2")
    count, base = len(user.problem.joints), user.problem.joints[-1]
    user.place("bed", f"{base.p0[0]}; 0.6", f"{base.p1[0]}; 0.6")
    assert (len(user.problem.joints), user.problem.loads[0].block) == (count + 1, 2)


def test_a_hinge_goes_though_its_member_has_another(user):
    user.new("frame")
    user.place("member", "0; 0", "9; 0")
    for at in ("3; 0", "6; 0"):
        user.place("hinge", at)
    user.fill_cell("Ends", 1, 3, "at both ends")
    user.tool("hinge")
    user.click(user.paper(6.3, 0))
    assert [member.hinges for member in user.problem.members] == [("to",), ("from",), ()]


def test_a_ring_comes_back_with_its_old_width(user):
    user.open(example("804-shaft-ring"))
    before = user.problem
    user.type_over("overall:b", "10")
    user.type_over("overall:b", "7")
    assert (user.problem.nodes, user.problem.members) == (before.nodes, before.members)


def test_an_arc_is_whole_again_without_the_vertex_that_divided_it(user):
    user.open(example("307-guldin"))
    before = user.problem.parts[0].points
    user.place("vertex", "5.8; 7.5")
    x, y, _ = user.problem.parts[0].points[2]
    user.place("vertex", f"{x}; {y}")
    assert list(user.problem.parts[0].points) == [pytest.approx(at, abs=1e-5) for at in before]


def test_what_a_shortened_taper_leaves_goes_on_evenly(user):
    user.open(example("208-equal-strength"))
    user.fill_cell("Stiffness", 0, 4, "0.36")
    user.fill_cell("Stiffness", 0, 1, "300")
    assert [segment.I for segment in user.problem.segments] == [(14400, 3600), 3600]


def test_a_typed_moment_is_mirrored_beside_a_borrowed_one(user):
    section = g.load(example("409-skew-bending")).problems[0]
    beam = replace(g.load(example("201-simple-beam")).problems[0], id="beam")
    load = replace(section.load, My=300.0, Mx_from=Source("beam", "M.max"))
    user.window.take(g.Document((replace(section, load=load), beam)))
    user.settle()
    user.keys("Ctrl+A")
    user.command("mirror")
    assert (user.problem.load.My, user.problem.load.Mx_from) == (-300, load.Mx_from)
