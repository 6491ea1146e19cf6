"""Inputs that are moved together keep their places on one another."""

import pytest
from msgspec.structs import replace

from graphostatik._topics.controls import Grip
from support import example


def test_a_nudged_cable_keeps_its_sag(user):
    user.open(example("110-cable"))
    before = user.problem.through
    user.session.select(["through"])
    user.keys("Shift+Up")
    assert user.problem.through.start[1] > before.start[1]
    assert user.problem.through.sag == before.sag


def test_a_nudged_arch_keeps_its_three_points(user):
    user.open(example("701-thrust-line"))
    before = user.problem
    user.keys("Ctrl+A")
    user.keys("Shift+Right")
    assert user.problem.joints[0].p0[0] > before.joints[0].p0[0]
    assert user.problem.through == before.through


def test_a_frame_dragged_by_a_load_keeps_all_that_stands_on_it(user):
    user.open(example("801-three-hinged-frame"))
    before = user.problem
    user.keys("Ctrl+A")
    user.drag(at := user.grip("load:P", Grip.BODY), at + 35)
    assert user.problem.nodes[0].at[0] > before.nodes[0].at[0]
    assert replace(user.problem, nodes=before.nodes, held=before.held) == before


def test_a_nudged_road_rises_at_both_ends(user):
    user.open(example("705-bridge"))
    before = user.problem.fill
    user.session.select(["fill"])
    user.keys("Shift+Up")
    after = user.problem.fill
    assert after.start[1] - before.start[1] == pytest.approx(after.end[1] - before.end[1])
    assert after.end[1] > before.end[1]


def test_a_duplicated_axle_joins_the_train_where_that_stands(user):
    user.open(example("604-influence-line"))
    before = user.problem
    user.session.select([f"axles/{before.axles[0].id}"])
    user.keys("Ctrl+D")
    assert user.problem.train == before.train
    assert user.problem.axles[-1].offset > max(axle.offset for axle in before.axles)


def test_a_cable_dragged_by_one_anchor_with_all_selected_keeps_its_span(user):
    user.open(example("110-cable"))
    before = user.problem.through
    user.keys("Ctrl+A")
    user.drag(at := user.paper(*before.start), at - 20)
    after = user.problem.through
    assert after.start[0] < before.start[0]
    assert after.end[0] - after.start[0] == pytest.approx(before.end[0] - before.start[0])


@pytest.mark.parametrize(("keys", "stays"), [(["Del"], False), (["Ctrl+X", "Ctrl+V"], True)])
def test_a_moved_label_goes_with_its_input(user, keys, stays):
    user.open(example("801-three-hinged-frame"))
    layout = replace(user.problem.layout, labels={"load:P": (30, 30)})
    user.session.commit("", replace(user.problem, layout=layout))
    user.session.select(["loads/P"])
    for key in keys:
        user.keys(key)
    assert bool(user.problem.layout.labels) is stays
