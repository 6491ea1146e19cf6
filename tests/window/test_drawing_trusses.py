"""Trusses built from an empty sheet by mouse and keys."""

import math

import pytest
from msgspec.structs import replace

from graphostatik._topics.controls import Grip
from support import assert_both, assert_meets, example, expected_of


def test_the_king_post_by_every_tool_and_handle(user):
    user.new("truss")
    for a, b in (("0; 0", "4; 0"), ("4; 0", "8; 0"), ("8; 0", "4; 2")):
        user.place("member", a, b)
    for start in ((0, 0), (4, 0)):
        user.tool("member")
        user.drag(user.paper(*start), user.paper(4, 2))
    assert (len(user.problem.nodes), len(user.problem.bars)) == (4, 5)
    for tool, at in (("pin", (0, 0)), ("roller", (4, 0))):
        user.tool(tool)
        user.click(user.paper(*at))
    user.place("force", "8; 0", "20")
    user.tool("select")
    user.drag(user.grip("load:F1", Grip.BODY), user.paper(4, 2) - 5j)
    user.drag_and_type(user.grip("load:F1"), "12; -90")
    below = user.paper(8, 0) - user.paper(4, 0)
    user.drag(user.grip("support:B", Grip.BODY), user.grip("support:B", Grip.BODY) + below)
    user.drag_and_type(user.grip("node:D"), "4; 3")
    user.drag(user.grip("pole"), user.grip("pole") + 6 + 3j)
    case = expected_of("trusses", "king-post-zero-bar")
    theirs, joints = case["values"], {"A": "A", "B": "C", "C": "D", "D": "B"}
    ours = {frozenset((bar.start, bar.end)): bar.id for bar in user.problem.bars}
    theirs["bars"] = {
        f"bar.{ours[frozenset(joints[end] for end in key[4:7:2])]}.N": N
        for key, N in theirs["bars"].items()
    }
    theirs["reactions"] = {k.replace(".B.", ".C."): v for k, v in theirs["reactions"].items()}
    assert_meets(user.solution(), case)
    user.click(user.grip("support:C", Grip.BODY))
    ring = next(handle.at for handle in user.session.handles if handle.at)
    user.drag_and_type(user.paper(ring.real, ring.imag), "135")
    assert_both(user.solution(), {"reaction.C.fx": -6, "reaction.C.fy": 6})


def draw_a_pratt_girder(user, size):
    user.new("truss")
    user.tool("truss")
    user.in_popup("", 1)
    for typed in ("0; 0", size):
        user.enter(typed)


def test_a_template_is_resized_and_cut(user):
    draw_a_pratt_girder(user, "9; 2")
    user.fill("Span", "8")
    user.fill("Panels", "4")
    user.tool("probe")
    user.drag(user.paper(3, -0.6), user.paper(3, 2.6))
    user.tool("select")
    assert_both(user.solution(), {"cut.U1-U2.N": -20, "cut.L1-L2.N": 15})
    start = user.grip("cut", Grip.BODY)
    user.drag(start, start + user.paper(5, 0) - user.paper(3, 0))
    user.drag_and_type(user.grip("cut", Grip.START), "4.8; -0.5")
    user.drag_and_type(user.grip("cut", Grip.END), "5.2; 2.5")
    assert_both(user.solution(), {"cut.U2-U3.N": -20, "cut.L2-L3.N": 15})


def test_a_joint_dragged_through_the_flat_position_and_back_loses_nothing(user):
    user.open(example("three-hinged"))
    before = user.solution().results
    user.drag_and_type(user.grip("node:C"), "6; 0")
    assert user.solution().error.code == "mechanism"
    user.drag_and_type(user.grip("node:C"), "6; 6")
    after = user.solution().results
    assert {key: r.drawn or 0 for key, r in after.items()} == pytest.approx(
        {key: r.computed for key, r in before.items()}
    )


def test_a_joint_lights_its_polygon_and_takes_its_bars_with_it(user):
    user.open(example("king-post"))
    user.hover(user.grip("node:U2"))
    assert {"force:U1-U2", "force:U2-U3", "force:L2-U2", "line:F2"} <= user.session.lit
    user.click(user.grip("node:U2"))
    user.keys("Del")
    assert (len(user.problem.bars), len(user.problem.loads)) == (10, 2)


def test_the_sheet_holds_still_while_a_truss_is_drawn_and_supported(user):
    user.new("truss")
    user.place("member", "0; 0", "2; 0")
    before = user.paper(0, 0), user.paper(2, 0)
    for x in (0, 2, 4):
        user.place("member", f"{x}; 0", f"{x + 1}; 2")
        user.place("member", f"{x + 1}; 2", f"{x + 2}; 0")
    for x in (2, 4):
        user.place("member", f"{x}; 0", f"{x + 2}; 0")
        user.place("member", f"{x - 1}; 2", f"{x + 1}; 2")
    user.place("pin", "0; 0")
    user.tool("roller")
    user.click(user.paper(6, 0))
    assert user.solution().error is None
    assert (user.paper(0, 0), user.paper(2, 0)) == pytest.approx(before)


def test_a_template_fills_the_sheet_and_its_bars_are_listed_downwards(user):
    user.new("truss")
    user.tool("truss")
    user.in_popup("", 1)
    for typed in ("0; 0", "9; 2"):
        user.enter(typed)
    assert (user.paper(9, 0) - user.paper(0, 0)).real > 150 and not user.session.selection
    panel = user.space.verification
    assert "all agree" in panel.verdict.text()
    panel.by_parts.click()
    assert (panel.ledger.table.rowCount(), panel.ledger.table.columnCount()) == (21, 4)


def test_dimensions_are_typed_over_and_a_template_keeps_an_added_bar(user):
    draw_a_pratt_girder(user, "8; 2")
    user.fill("Panels", "4")
    user.place("member", "2; 0", "4; 2")
    user.tool("select")
    bars = user.problem.bars
    user.type_over("overall:b", "12")
    user.fill("Depth", "3")
    assert (user.problem.bars, user.problem.pattern.span) == (bars, 12)
    user.type_over("overall:b:1", "400 cm")
    places = {node.id: node.at for node in user.problem.nodes}
    assert [places[key] for key in ("L1", "U2", "L4")] == [(3, 0), (7, 3), (13, 0)]


def test_a_template_keeps_its_cut_its_sections_and_its_even_loads(user):
    draw_a_pratt_girder(user, "12; 2")
    user.place("probe", "5; -1", "5; 3")
    user.place("force", "2; 2", "7; 0")
    bars = tuple(replace(bar, A=0.002 if n else 0.009) for n, bar in enumerate(user.problem.bars))
    user.session.edit("", lambda truss: replace(truss, bars=bars))
    user.fill("Span", "24")
    assert user.problem.cut.start == (10, -1)
    for panels in ("8", "4", "6"):
        user.fill("Panels", panels)
    assert [load.node for load in user.problem.loads[:5]] == ["L1", "L2", "L3", "L4", "L5"]
    assert [bar.A for bar in user.problem.bars].count(0.009) == 1


def draw_a_roof(user):
    user.new("truss")
    for a, b in (("0; 0", "12; 0"), ("0; 0", "6; 4"), ("6; 4", "12; 0")):
        user.place("member", a, b)


def test_a_king_post_drawn_to_the_tie_divides_it(user):
    draw_a_roof(user)
    user.drag(user.paper(6, 4), user.paper(6, 0))
    assert {bar.id for bar in user.problem.bars} == {"A-D", "D-B", "A-C", "C-B", "C-D"}
    for tool, *typed in (("pin", "0; 0"), ("force", "6; 0", "30")):
        user.place(tool, *typed)
    user.tool("roller")
    user.click(user.paper(12, 0))
    tie = 30 * 12 / 4 / 4
    assert_both(user.solution(), {"bar.C-D.N": 30, "bar.A-D.N": tie, "bar.D-B.N": tie})


def test_a_bar_drawn_along_another_only_divides_it(user):
    draw_a_roof(user)
    user.place("member", "0; 0", "4; 0")
    assert [bar.id for bar in user.problem.bars] == ["A-D", "D-B", "A-C", "C-B"]


def test_a_bar_that_ends_on_a_crossing_divides_both_and_one_that_crosses_none(user):
    user.new("truss")
    for a, b in (("0; 0", "4; 4"), ("0; 4", "4; 0")):
        user.place("member", a, b)
    assert len(user.problem.bars) == 2
    user.place("member", "2; 2", "6; 2")
    assert [bar.id for bar in user.problem.bars] == ["A-E", "E-B", "C-E", "E-D", "E-F"]


def test_a_joint_off_the_grid_keeps_its_axis_when_dragged_plumb_or_level(user):
    user.new("truss")
    for a, b in (("0; 0", "9.46; 0"), ("0; 0", "4.73; 3.07"), ("4.73; 3.07", "9.46; 0")):
        user.place("member", a, b)
    user.tool("select")
    user.drag(user.grip("node:C"), user.paper(6.6, 3.07))
    assert user.problem.nodes[2].at[1] == 3.07
    assert user.problem.nodes[2].at[0] == pytest.approx(6.6, abs=0.2)
    user.keys("Ctrl+Z")
    user.drag(user.grip("node:C"), user.paper(4.73, 5))
    assert user.problem.nodes[2].at == (4.73, 5)
    user.drag(user.grip("node:C"), user.paper(6.03, 4.02))
    assert user.problem.nodes[2].at == (6, 4)


def test_a_bar_is_divided_at_the_joints_that_it_passes_and_never_doubled(user):
    user.new("truss")
    for a, b in (("4; 3", "4; 0"), ("0; 0", "8; 0"), ("8; 0", "0; 0")):
        user.place("member", a, b)
    assert [bar.id for bar in user.problem.bars] == ["A-B", "C-B", "B-D"]
    assert "already" in user.space.status.hint.text()


def test_a_bar_may_be_dragged_past_a_joint_to_which_one_leads_already(user):
    user.new("truss")
    for a, b in (("0; 0", "4; 0"), ("4; 0", "6; 3"), ("6; 3", "8; 0")):
        user.place("member", a, b)
    user.drag(user.paper(0, 0), user.paper(8, 0))
    assert [bar.id for bar in user.problem.bars] == ["A-B", "B-C", "C-D", "B-D"]


def test_a_load_that_misses_the_joints_does_not_block_the_next(user):
    user.open(example("501-king-post"))
    known, (x, y) = len(user.problem.loads), user.problem.nodes[1].at
    user.tool("force")
    user.drag(user.paper(x + 0.9, y - 1), user.paper(x + 0.9, y - 1) + 15j)
    assert "stand on joints" in user.space.status.hint.text()
    user.drag(user.paper(x, y), user.paper(x, y) + 15j)
    assert len(user.problem.loads) == known + 1


def test_a_bar_drawn_again_is_divided_at_a_joint_that_lies_on_it(user):
    user.new("truss")
    user.place("member", "0; 0", "6; 0")
    user.place("member", "3; 3", "3; 1")
    user.tool("select")
    user.drag_and_type(user.grip("node:D"), "3; 0")
    user.place("member", "0; 0", "6; 0")
    assert sorted(bar.id for bar in user.problem.bars) == ["A-D", "C-D", "D-B"]


def test_a_size_typed_beside_the_joints_does_not_block_the_next_load(user):
    user.open(example("501-king-post"))
    known, (x, y) = len(user.problem.loads), user.problem.nodes[1].at
    user.tool("force")
    user.click(user.paper(x + 0.9, y - 1))
    user.enter("10")
    user.click(user.paper(x, y))
    user.enter("12")
    assert [math.hypot(*load.f) for load in user.problem.loads[known:]] == pytest.approx([12])


def test_a_small_truss_keeps_its_room_and_the_user_is_told_how_to_enlarge_it(user, tmp_path):
    def scales():
        return user.session.plate.arrangement.scales

    user.new("truss")
    user.place("member", "0; 0", "2; 0", "2; 0", "0; 1", "0; 1", "0; 0")
    user.place("pin", "0; 0")
    user.place("roller", "2; 0")
    user.place("force", "0; 1", "0.2; -30")
    assert 0.2 / scales()["arrows"] > 6  # Millimetres: the least that an arrow is drawn.
    before = scales()
    user.keys("Esc")
    assert scales() == before and "fills the sheet" in user.space.status.hint.text()
    user.will_answer(tmp_path / "truss.svg")
    user.keys("Ctrl+E")
    assert scales() == before and "would draw this larger" in user.space.status.hint.text()
    user.settle()
    user.keys("Ctrl+R")
    assert scales()["length"] < before["length"] / 2
