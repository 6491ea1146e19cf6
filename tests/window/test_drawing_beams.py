"""Reference cases built from an empty sheet by mouse and keys."""

import pytest

from graphostatik._topics.controls import Grip
from support import assert_both, assert_meets, example, expected_of


def drop(user, tool, x):
    user.tool(tool)
    user.click(user.paper(x, 0))


def keep_cuts(user, *places):
    user.tool("probe")
    for x in places:
        user.enter(str(x))


def give_stiffness(user, modulus, inertia):
    user.click_cell("Stiffness", 0, 0)
    user.fill_cell("Stiffness", 0, 2, modulus)
    user.fill_cell("Stiffness", 0, 3, inertia)


def test_a_gerber_beam_with_every_kind_of_handle(user):
    user.new("beam")
    user.drag(user.paper(0, 0), user.paper(7, 0))
    for tool, x in (("pin", 0), ("roller", 4), ("roller", 7), ("hinge", 5), ("probe", 2)):
        drop(user, tool, x)
    user.tool("spread")
    user.drag(user.paper(1, 0), user.paper(3, 0))
    user.click(user.paper(3, 0) - 8j)
    user.tool("select")
    user.drag_and_type(user.grip("end"), "10")
    user.drag_and_type(user.grip("hinge:G1"), "7")
    user.drag(
        user.grip("support:B", Grip.BODY),
        user.grip("support:B", Grip.BODY) + user.paper(6, 0) - user.paper(4, 0),
    )
    user.drag_and_type(user.grip("cut:c1", Grip.BODY) + 3j, "3")
    user.drag_and_type(user.grip("load:q1", Grip.BODY) - 9, "0")
    user.drag_and_type(user.grip("load:q1:end", Grip.MIDDLE), "10")
    user.drag_and_type(user.grip("load:q1", Grip.MIDDLE), "5")
    for end in ("start", "end"):
        user.drag_and_type(user.grip(f"load:q1:{end}", Grip.START), "2")
    keep_cuts(user, 6, 7, 8.5)
    give_stiffness(user, "210 GPa", "1000")
    user.click_cell("Stiffness", 1, 0)
    user.fill_cell("Stiffness", 1, 3, "2000")
    user.tool("select")
    user.drag_and_type(user.grip("segment:s2:start"), "4")
    assert [(s.start, s.end) for s in user.problem.segments] == [(0, 4), (4, 10)]
    user.fill_cell("Stiffness", 1, 3, "1000")
    for pole in ("pole", "pole2"):
        user.drag(user.grip(pole), user.grip(pole) - 4 + 6j)
    assert list(user.problem.layout.points) == ["pole", "pole2"]
    assert_meets(user.solution(), expected_of("beams", "gerber-beam"))


def test_cuts_at_jumps_with_a_load_and_a_couple(user):
    user.new("beam")
    user.enter("10")
    drop(user, "pin", 0)
    drop(user, "roller", 10)
    user.tool("force")
    user.drag(user.paper(2, 0) - 15j, user.paper(2, 0))
    user.tool("couple")
    user.enter("8; 30")
    user.tool("select")
    user.drag_and_type(user.grip("load:P1", Grip.BODY), "4")
    user.drag_and_type(user.grip("load:P1", Grip.START), "20; -90")
    user.drag_and_type(user.grip("load:M1", Grip.BODY) - 2j, "6")
    keep_cuts(user, 0, 4, 6, 10)
    assert_meets(user.solution(), expected_of("beams", "cuts-at-jumps"))


def test_a_cantilever_with_a_trapezoid_dragged_by_its_corner(user):
    user.new("beam")
    user.enter("3")
    drop(user, "fixed", 3)
    user.tool("spread")
    for text in ("0", "3", "4"):
        user.enter(text)
    user.tool("select")
    user.drag(user.grip("load:q1:start", Grip.START), user.paper(0, 0) - 0.6j)
    assert_both(user.solution(), {"reaction.A.fy": 6, "reaction.A.m": -6})


def test_a_dimension_is_typed_over(user):
    user.open(example("simple-beam"))
    user.type_over("chain:P2.0", "300 cm")
    assert ([load.x for load in user.problem.loads], user.problem.length) == ([1.5, 4.5, 7], 8.5)
    assert user.problem.supports[1].x == 8.5


def test_one_click_levels_the_closing_line(user):
    user.open(example("simple-beam"))
    user.drag(user.grip("pole"), user.grip("pole") + 12j)
    assert abs(user.session.solved.board.marks["closing:A"].direction.imag) > 0.1
    user.press_button(user.space.tools.commands["level"])
    assert user.session.solved.board.marks["closing:A"].direction.imag == pytest.approx(
        0, abs=1e-12
    )


def test_the_probe_reads_as_it_slides_and_changes_nothing(user):
    user.open(example("timber-cantilever"))
    user.tool("probe")
    user.hover(user.paper(100, 0, "moments"))
    read = {row.key.rpartition(".")[2]: row.drawn for row in user.session.new_rows()}
    EI = 120_000 * 8000
    slope = -(200 * (200 * 100 - 100**2 / 2) + (200**3 - 100**3) / 6) / EI
    dy = -(200 * 100**2 * 500 / 6 + 100**2 * (6 * 200**2 - 4 * 200 * 100 + 100**2) / 24) / EI
    assert read == pytest.approx({"N": 0, "V": 300, "M": -25_000, "slope": slope, "dy": dy})
    assert "cut.c1.M" in user.session.plate.anchors
    user.keys("Esc")
    assert not (user.session.is_modified or user.session.is_previewing)


def test_strips_side_and_load_case_are_chosen_in_the_inspector(user):
    user.open(example("elastic-line"))
    user.fill("Strips", "3")
    assert "coarse strips" in user.space.verification.verdict.text()
    user.fill("Strips", "60")
    assert "all agree" in user.space.verification.verdict.text()
    user.fill("Moments drawn", "sagging above")
    assert user.session.solved.board.marks["M.max"].span.imag > 0
    user.click_cell("Cases", 0, 0)
    user.fill_cell("Cases", 0, 1, "1,5")
    user.fill_cell("Loads", 0, 4, "LC1")
    user.fill("Load case", "LC1")
    assert_both(user.solution(), {"reaction.B.fy": 1.5 * 20 / 3})


def test_a_mechanism_swings_until_it_is_mended(user):
    user.open(example("simple-beam"))
    drop(user, "hinge", 3)
    assert user.canvas.swing.isActive()
    drop(user, "roller", 5)
    assert not user.canvas.swing.isActive()
    assert user.session.solved.error is None


def test_an_x_off_the_beam_is_refused_and_a_shortened_segment_leaves_no_gap(user):
    user.open(example("simple-beam"))
    before, refusals = user.problem, []
    user.session.refused.connect(refusals.append)
    user.tool("probe")
    user.enter("99")
    assert user.problem == before
    assert "must lie between" in refusals[0]
    user.keys("Esc")
    user.press_button(user.space.tools.commands["bend"])
    user.fill_cell("Stiffness", 0, 1, "3")
    assert [(s.start, s.end) for s in user.problem.segments] == [(0, 3), (3, before.length)]
    assert user.solution().results["dy.min"].drawn < 0


def test_a_couple_is_placed_like_a_load_by_keys_or_by_mouse(user):
    user.new("beam")
    user.enter("10")
    user.place("couple", "4", "-30")
    assert [(load.x, load.m) for load in user.problem.loads] == [(4, -30)]
    user.click(user.paper(6, 0))
    user.enter("12")
    user.drag(user.paper(2, 0), user.paper(1, 0))
    user.drag(user.paper(8, 0), user.paper(9, 0))
    _, typed, left, right = user.problem.loads
    assert (typed.x, typed.m, left.x, right.x) == (6, 12, 2, 8)
    assert right.m < 0 < left.m
    user.click(user.paper(3, 0))
    user.enter("7; 25")
    assert (user.problem.loads[-1].x, user.problem.loads[-1].m) == (7, 25)
