"""Continuous beams, trains and collapse, built from an empty sheet by mouse and keys."""

import pytest

from graphostatik._topics.beam.loaded import with_strength
from graphostatik._topics.controls import Grip
from support import assert_both, assert_meets, example, expected_of


def test_one_more_support_then_a_lift_and_a_plastic_moment(user):
    user.new("beam")
    user.place("beam", "8")
    user.place("fixed", "0")
    user.place("spread", "0", "8", "5")
    user.place("roller", "7")
    user.tool("select")
    user.drag(user.grip("support:B", Grip.BODY), user.grip("support:B", Grip.BODY) + 60)
    user.command("bend")
    user.fill_cell("Stiffness", 0, 3, "5000")
    for x in ("2", "4", "8"):
        user.place("probe", x)
    assert_meets(user.solution(), expected_of("continuous", "propped-cantilever"))
    user.tool("select")
    prop = user.grip("deflected:support:B", Grip.BODY)
    user.drag(prop, prop - 5j)
    assert user.solution().results["reaction.B.fy"].drawn > 15.1
    user.drag_and_type(user.grip("deflected:support:B", Grip.BODY), "25.495")
    assert_meets(user.solution(), expected_of("continuous", "propped-cantilever-best-lift"))
    user.keys("Ctrl+Z")
    user.command("lift")
    equal = (1.5 - 2**0.5) * 5 * 64
    results = user.solution().results
    assert (results["M.max"].drawn, results["M.min"].drawn) == pytest.approx(
        (equal, -equal), rel=1e-5
    )
    user.fill_cell("Strength", 0, 2, "100")
    assert_both(user.solution(), {"collapse.factor": (6 + 32**0.5) * 100 / 320}, 1e-6)
    assert "mechanism" in user.session.plate.arrangement.placements


def test_a_train_on_an_influence_line(user):
    user.new("beam")
    user.place("beam", "10")
    user.place("pin", "0")
    user.place("roller", "10")
    user.pick("influence", 0, "3")
    user.pick("train", 1, "1")
    user.fill("Train runs", "one way")
    user.tool("select")
    user.drag_and_type(user.grip("axle:T2"), "40; -90")
    user.drag_and_type(user.grip("influence.cut.c1.M@c1", Grip.BODY), "4")
    user.drag_and_type(user.grip("axle:T1", Grip.BODY), "2")
    assert_both(user.solution(), {"train.cut.c1.M": 60 * 1.2 + 40 * 2}, 1e-6)
    user.drag_and_type(user.grip("influence:i1:axle:T2:arrow", Grip.BODY), "9")
    assert_both(user.solution(), {"train.cut.c1.M": 60 * 1.6 + 40 * 0.4}, 1e-6)
    user.command("worst")
    assert_both(user.solution(), {"train.cut.c1.M": 60 * 2.4 + 40 * 1.2}, 1e-6)
    user.place("probe", "6")
    assert_meets(user.solution(), expected_of("continuous", "train-one-way"))
    user.pick("influence", 1, "4")
    user.command("worst")
    assert_both(user.solution(), {"train.cut.c1.V": 48}, 1e-6)


def test_influence_lines_go_with_their_cut(user):
    user.open(example("influence-line"))
    user.click(user.grip("cut:c", Grip.BODY))
    user.keys("Del")
    assert (user.problem.influence, user.solution().error) == ((), None)
    assert "envelope" in user.session.plate.arrangement.placements


def test_a_live_load_is_dragged_typed_over_copied_and_deleted(user):
    user.new("beam")
    user.place("beam", "10")
    user.place("pin", "0")
    user.place("roller", "10")
    user.place("probe", "5")
    user.fill("Live load ↓", "4")
    user.tool("select")
    top = user.grip("live", Grip.MIDDLE) + 20
    user.drag(top, top - 4j)
    assert user.problem.live < -4.1
    user.drag_and_type(user.grip("live", Grip.MIDDLE), "6")
    assert_both(user.solution(), {"envelope.cut.c1.M.max": 6 * 100 / 8})
    user.type_over("live", "8")
    user.click(user.grip("live", Grip.MIDDLE) + 20)
    assert list(user.session.selection) == ["live"]
    user.keys("Ctrl+C")
    user.keys("Del")
    assert (user.problem.live, len(user.problem.supports), user.session.selection) == (0, 2, ())
    user.keys("Ctrl+V")
    assert user.problem.live == -8
    user.keys("Ctrl+D")
    assert "twice" in user.space.status.hint.text()
    user.fill("Live load ↓", "3")
    user.click(user.grip("support:A", Grip.BODY))
    user.keys("Ctrl+V")
    assert "replaced" in user.space.status.hint.text()


def test_a_typed_yield_moment_brings_no_old_plastic_moment_back(user):
    user.open(example("collapse"))
    user.fill_cell("Strength", 0, 4, "2000 kgf/cm2")
    user.fill_cell("Strength", 0, 5, "200")
    user.fill_cell("Strength", 0, 3, "3.5")
    segment = with_strength(user.problem.segments[0])
    assert (segment.Mp, segment.Me) == pytest.approx((4, 3.5))
