"""Frames built from an empty sheet by mouse and keys."""

import math
from itertools import pairwise

import pytest
from msgspec.structs import replace

from graphostatik._model.problem import Drawn, Ref
from graphostatik._topics.controls import Grip
from graphostatik._topics.frame.edits.loads import _KINDS
from graphostatik._topics.frame.edits.patterns import PATTERNS
from graphostatik._topics.frame.structure import structure_of
from support import assert_both, example, expected_of


def point_at(user, x, y, typed):
    user.hover(user.paper(x, y))
    user.enter(typed)


def test_the_engine_shed_by_every_tool_and_handle(user):
    user.new("frame")
    for a, b in (
        ("0; 0", "0; 5.8"),
        ("0; 5.8", "6; 8"),
        ("6; 8", "12.6; 5.8"),
        ("12.6; 5.8", "12.6; 0"),
    ):
        user.place("member", a, b)
    user.place("fixed", "0; 0")
    user.place("fixed", "12.6; 5.8")
    user.tool("select")
    clamp = user.grip("support:D", Grip.BODY)
    user.drag_and_type(clamp + 1.3 * (clamp - user.grip("node:D")), "12.6; 0")
    user.drag_and_type(user.grip("node:C"), "6.3; 10.4")
    user.pick("spread", 0)
    point_at(user, 3.15, 8.1, "1.49")
    user.pick("spread", 0, "9.45; 8.1")
    user.place("force", "0; 3", "20")
    user.tool("select")
    user.drag_and_type(user.grip("load:q2"), "1.7; -90")
    user.drag_and_type(user.grip("load:P1", Grip.BODY), "6.3; 10.4")
    user.drag_and_type(user.grip("load:P1"), "13.8; -90")
    for row, (inertia, area) in enumerate(
        ((1000420, 2450), (800990, 2275), (800990, 2275), (1000420, 2450))
    ):
        user.fill_cell("Members", row, 2, str(inertia))
        user.fill_cell("Members", row, 3, str(area))
    user.place("probe", "0; 2")
    user.tool("select")
    user.drag_and_type(user.grip("cut:c1", Grip.BODY), "3.15; 8.1")
    for pole in ("down.pole", "across.pole"):
        user.drag(user.grip(pole), user.grip(pole) + 3 + 2j)
    theirs = {
        key: v
        for group in expected_of("frames", "engine-shed-fixed")["values"].values()
        for key, v in group.items()
    }
    ours = {
        "reaction.A.m": "reaction.A.m",
        "reaction.E.fx": "reaction.B.fx",
        "cut.c1.M": "cut.C-E_50.M",
        "elastic_centre.y": "elastic_centre.y",
    }
    assert_both(user.solution(), {key: theirs[name] for key, name in ours.items()}, 1e-6)


def test_an_arch_gets_a_hinge_a_tie_and_a_roller(user):
    user.new("frame")
    user.place("curved", "0; 0", "8; 0", "4; 1")
    user.place("pin", "0; 0")
    user.place("pin", "8; 0")
    user.tool("select")
    user.click(user.paper(2, 0.76))
    user.drag_and_type(user.paper(4, 1), "4; 4")
    user.place("force", "4; 4", "10")
    assert_both(user.solution(), {"reaction.A.fx": 10 / math.pi}, 1e-4)
    user.place("hinge", "4; 4")
    assert_both(user.solution(), {"reaction.A.fx": 5})
    user.place("tie", "0; 0", "8; 0")
    user.place("roller", "8; 0")
    user.place("probe", "4; 0")
    assert_both(user.solution(), {"reaction.A.fx": 0, "cut.c1.N": 5})
    user.tool("select")
    user.click(user.grip("support:B", Grip.BODY))
    ring = next(handle.at for handle in user.session.handles if handle.at)
    user.drag_and_type(user.paper(ring.real, ring.imag), "135")
    assert_both(user.solution(), {"reaction.B.fx": -5, "cut.c1.N": 0})
    user.drag(user.grip("pole"), user.grip("pole") + 3 + 2j)
    user.tool("couple")
    point_at(user, 0, 0, "16")
    assert_both(user.solution(), {"reaction.B.fy": 3})


@pytest.mark.parametrize(
    ("kind", "clicks", "fx", "fy"),
    [
        (1, ["1.5; 5"], 0, 15),
        (2, ["1.5; 5"], -10, 0),
        (3, ["1.5; 5"], -10, 15),
        (4, ["9; 2", "6; 1"], 12, 0),
        (5, ["9; 6", "4.5; 5"], 9.81 * 2, 9.81 * 3),
        (6, ["0; 1"], 0, 0),
    ],
)
def test_each_kind_of_line_load(user, kind, clicks, fx, fy):
    user.new("frame")
    for a, b in (("0; 0", "0; 4"), ("0; 4", "3; 6"), ("3; 6", "6; 4"), ("6; 4", "6; 0")):
        user.place("member", a, b)
    user.place("fixed", "0; 0")
    user.pick("spread", kind, *clicks)
    assert user.problem.loads
    assert_both(user.solution(), {"reaction.A.fx": fx, "reaction.A.fy": fy})


@pytest.mark.parametrize("number", range(len(PATTERNS)))
def test_every_template_is_solved_and_fits_its_sheet(user, number):
    user.new("frame")
    user.pick("portal", number, "0; 0", "10; 5")
    solved = user.session.solved
    assert (solved.error, solved.hint) == (None, None)
    assert all(row.agrees for row in solved.rows if row.computed.construction)
    assert "moments" in user.session.plate.arrangement.placements
    assert not user.session.plate.arrangement.troubled


def test_wind_is_refused_on_a_level_member(user):
    user.new("frame")
    user.place("member", "0; 0", "6; 0")
    user.pick("spread", 2, "3; 0")
    assert not user.problem.loads


def test_the_probe_shows_all_three_values_in_a_crowded_knee(user):
    user.new("frame")
    user.pick("portal", 1, "0; 0", "12; 10")
    user.place("probe", "0; 5.9")
    spots = user.session.plate.spots
    assert [spots[f"cut:c1:{letter}"].short for letter in "NVM"] == [False] * 3


def test_the_ring_template_checks_the_moment_of_a_pinched_ring(user):
    user.new("frame")
    user.pick("portal", len(PATTERNS) - 1, "0; 0", "10; 10")
    assert_both(user.solution(), {"cut.c1.M": 20 * 5 * (1 / math.pi - 1 / 2)}, 1e-3)


def test_a_line_load_dragged_askew_is_read_out_as_it_will_be(user):
    user.open(example("load-cases"))
    tail = user.grip("load:w")
    user.hold(tail, tail - 6 + 5j)
    wind = next(load for load in user.session.solved.problem.loads if load.id == "w")
    assert wind.q[0] > 2
    assert user.session.notation.plain(user.canvas.hand.gesture.readout) == f"{wind.q[0]:g} kN/m"


def test_the_height_of_the_eaves_is_typed_over_and_the_roof_follows(user):
    user.open(example("engine-shed"))
    user.type_over("overall:h:0", "7")
    assert sorted(node.at[1] for node in user.problem.nodes) == [0, 0, 7, 7, 11.6]


def test_a_tool_used_twice_by_keys_acts_under_the_resting_mouse(user):
    user.open(example("three-hinged-frame"))
    known = len(user.problem.loads)
    user.tool("couple")
    point_at(user, 0, 2, "3")
    user.enter("20")
    first, second = user.problem.loads[known:]
    assert (first.m, second.m, second.member) == (3, 20, first.member)


def test_a_member_is_divided_at_the_nodes_that_it_passes_and_never_doubled(user):
    user.new("frame")
    for a, b in (("3; 0", "3; 3"), ("0; 3", "6; 3"), ("6; 3", "0; 3")):
        user.place("member", a, b)
    assert [member.id for member in user.problem.members] == ["A-B", "C-B", "B-D"]
    assert "already" in user.space.status.hint.text()


def test_an_arc_is_divided_at_the_head_of_a_post(user):
    user.new("frame")
    user.place("member", "3; 0", "3; 3")
    user.place("curved", "0; 0", "6; 0", "3; 3")
    _, left, right = user.problem.members
    assert (left.end, right.start) == ("B", "B")
    assert [left.bulge, right.bulge] == pytest.approx([-math.tan(math.pi / 8)] * 2)


def test_a_member_drawn_again_is_joined_to_a_node_that_lies_on_it(user):
    user.new("frame")
    user.place("member", "0; 3", "6; 3")
    user.place("member", "3; 0", "3; 2")
    user.tool("select")
    user.drag_and_type(user.grip("node:D"), "3; 3")
    user.place("member", "0; 3", "6; 3")
    assert sorted(member.id for member in user.problem.members) == ["A-D", "C-D", "D-B"]
    joined = user.problem
    user.place("tie", "1; 3", "2; 3")
    assert user.problem == joined
    assert "already" in user.space.status.hint.text()


def test_a_post_typed_to_three_decimals_is_joined_to_a_sloping_member(user):
    user.new("frame")
    user.place("member", "0; 3", "6; 5")
    user.place("member", "2; 0", "2; 3.667")
    assert sorted(member.id for member in user.problem.members) == ["A-D", "C-D", "D-B"]


def test_a_new_member_is_not_like_the_half_of_a_tie(user):
    user.open(example("portal-collapse"))
    beam = user.problem.members[-1]
    user.place("tie", "0; 2", "8; 2")
    user.place("tie", "4; 4", "4; 2")
    user.place("member", "8; 4", "10; 4")
    assert (user.problem.members[-1].A, user.problem.members[-1].Mp) == (beam.A, beam.Mp)


def test_a_refused_angle_is_not_kept_for_the_next_roller(user):
    user.open(example("portal-collapse"))
    user.tool("roller")
    point_at(user, 4, 2, "45")
    user.click(user.paper(8, 0))
    assert [(s.type, s.angle) for s in user.problem.supports if s.node == "B"] == [("roller", 90)]


def test_water_keeps_its_surface_after_a_click_beside_the_member(user):
    user.open(example("portal-collapse"))
    user.pick("spread", [kind[0].template for kind in _KINDS].index("Water"), "2; 3")
    user.click(user.paper(2, 1.5))
    user.click(user.paper(0, 1))
    assert max(map(abs, user.problem.loads[-1].q)) == pytest.approx(3 * 9.81)


def test_a_refused_member_leaves_nothing_for_the_next_drag(user):
    user.open(example("portal-collapse"))
    user.tool("member")
    user.drag(user.paper(0, 4), user.paper(8, 4))
    user.drag(user.paper(0, 0), user.paper(8, 0))
    assert user.problem.members[-1].id == "A-B"


def test_a_post_in_a_sharp_corner_divides_only_the_member_that_it_ends_on(user):
    user.new("frame")
    for a, b in (("0; 0", "30; 1.5"), ("0; 0", "30; 0"), ("0.5; 0", "0.5; -3")):
        user.place("member", a, b)
    assert sorted(member.id for member in user.problem.members) == ["A-B", "A-D", "D-C", "D-E"]


def test_the_probe_says_when_it_has_missed(user):
    user.open(example("portal-collapse"))
    cuts = user.problem.cuts
    user.session.refused.connect((said := []).append)
    user.place("probe", "40; 40")
    assert (user.problem.cuts, said) == (cuts, ["Click on a member."])


def members(user, *points):
    for a, b in pairwise(points):
        user.place("member", a, b)


def spread(user, title, *typed):
    user.pick("spread", [kind[0].template for kind in _KINDS].index(title), *typed)


@pytest.mark.parametrize("x", [1, 3, 4, 8])
def test_a_hanger_dragged_onto_an_arc_is_plumb_and_joined_to_it(user, x):
    user.new("frame")
    user.place("curved", "0; 0", "10; 0", "5; 3")
    user.place("member", "0; 0", "10; 0")
    y = math.sqrt((17 / 3) ** 2 - (x - 5) ** 2) - 8 / 3
    user.drag(user.paper(x, 0), user.paper(x, y))
    assert user.problem.nodes[-1].at == pytest.approx((x, y))
    assert len(user.problem.members) == 5


def test_a_typed_hinge_stands_where_it_was_typed(user):
    user.new("frame")
    members(user, "0; 0", "10; 0", "20; 0")
    user.place("hinge", "10.4; 0")
    assert user.problem.nodes[-1].at == (10.4, 0)
    assert sum(len(member.hinges) for member in user.problem.members) == 1


@pytest.mark.parametrize("side", [-0.2, 0.2])
def test_a_hinge_is_taken_away_from_either_side(user, side):
    user.new("frame")
    members(user, "0; 0", "6; 0")
    user.place("hinge", "2.15; 0")
    user.click(user.paper(2.15 + side, 0))
    assert [member.hinges for member in user.problem.members] == [(), ()]


def test_a_support_of_another_type_keeps_its_settlement(user):
    user.open(example("portal-collapse"))
    user.fill_cell("Supports", 0, 4, "-10")
    before = user.problem.supports[0]
    user.place("pin", "0; 0")
    assert (user.problem.supports[0].type, user.problem.supports[0].dy) == ("pin", before.dy)
    assert before.dy


@pytest.mark.parametrize("annex", [("8; 3", "14; 3", "14; 0"), ("14; 0", "14; 3", "8; 3")])
def test_pressure_pushes_a_low_roof_down(user, annex):
    user.new("frame")
    members(user, "0; 0", "0; 8", "8; 8", "8; 0")
    members(user, *annex)
    user.place("fixed", "0; 0")
    spread(user, "Pressure", "11; 3")
    assert user.solution().results["reaction.A.fy"].computed == pytest.approx(5 * 6)


@pytest.mark.parametrize("side", [-1, 1])
@pytest.mark.parametrize("way", [-1, 1])
@pytest.mark.parametrize("top", ["0; 4", "0.2; 4"])
def test_water_presses_on_a_lone_wall_from_the_side_of_its_surface(user, side, way, top):
    user.new("frame")
    members(user, *("0; 0", top)[::way])
    user.place("fixed", "0; 0")
    spread(user, "Water", f"{side}; 3", "0; 1")
    (held,) = (r for key, r in user.solution().results.items() if key.endswith(".fx"))
    assert held.computed == pytest.approx(side * 9.81 * 3**2 / 2)


@pytest.mark.parametrize(("kind", "mark"), [("frame", "member"), ("truss", "bar")])
def test_a_line_stays_when_what_it_was_drawn_from_is_divided(user, kind, mark):
    user.new(kind)
    user.place("member", "0; 0", "6; 0")
    key = f"{mark}:A-B"
    ends = Ref(key, at=(5, 0)), Ref(key, -1)
    line = Drawn(id="u", op="line", figure=kind, of=ends)
    user.session.commit("", replace(user.problem, sketch=(line,)))
    user.place("member", "2; 0", "2; 3")
    assert user.session.solved.board.marks["sketch:u"].points == (5, 6)


def test_a_deleted_case_tells_what_becomes_of_its_loads(user):
    user.open(example("808-load-cases"))
    user.session.select([f"cases/{user.problem.cases[-1].id}"])
    user.keys("Del")
    assert "belong to no case" in user.space.status.hint.text()


def test_a_zoom_key_zooms_between_two_clicks_and_types_nothing(user):
    user.new("frame")
    user.place("member", "0; 0")
    before = user.canvas.viewport.zoom
    user.keys("Ctrl+-")
    assert user.canvas.viewport.zoom < before
    user.enter("3; 4")
    assert [node.at for node in user.problem.nodes] == [(0, 0), (3, 4)]


@pytest.mark.parametrize(
    ("chains", "at", "way"),
    [
        (["0;0 0;4 0;8 7;8", "0;4 4;4"], "2; 4", -1j),
        (["0;0 0;4 2;7 4;4 6;7 8;4 8;0", "4;4 4;0"], "3; 5.5", -3 - 2j),
        (["3;0 0;4"], "1.5; 2", -4 - 3j),
        (["0;0 2;0 5;2 7;2"], "1; 0", -1j),
        (["0;0 0;8 4;8 4;3 14;3 14;0", "4;3 4;0"], "4; 6", -1),
        (["0;0 0;4 4;4 4;0", "0;4 -6;4"], "0; 2", 1),
        (["0;0 0;4 4;4 4;0 0;0"], "2; 0", 1j),
    ],
    ids=["floor", "valley", "rafter", "landing", "tower", "post", "invert"],
)
def test_pressure_comes_from_outside(user, chains, at, way):
    user.new("frame")
    for chain in chains:
        members(user, *chain.split())
    spread(user, "Pressure", at)
    (load,) = user.problem.loads
    left = 1j * structure_of(user.problem).axes[load.member].way
    assert load.q[0] * left == pytest.approx(5 * way / abs(way))


def test_an_amount_that_waits_for_its_place_outlasts_a_miss(user):
    user.new("frame")
    members(user, "0; 0", "6; 0")
    user.canvas.hand.leave()
    spread(user, "Weight", "7", "3; 2", "3; 0")
    assert user.problem.loads[0].q == (-7, -7)


def test_water_lifts_the_floor_of_a_trough(user):
    user.new("frame")
    members(user, "0; 4", "0; 0", "6; 0", "6; 4")
    user.place("fixed", "0; 0")
    spread(user, "Water", "-1; 3", "3; 0")
    assert user.solution().results["reaction.B.fy"].computed == pytest.approx(-9.81 * 3 * 6)


def test_a_tie_dragged_between_the_ends_of_a_bare_arc_joins_them(user):
    user.new("frame")
    user.place("curved", "0; 0", "16; 0", "8; 4")
    user.tool("tie")
    user.drag(user.paper(0, 0) - 0.4 + 0.4j, user.paper(16, 0) + 0.4)
    assert [node.at for node in user.problem.nodes] == [(0, 0), (16, 0)]
    user.place("member", "8; 0", "8; 4")
    assert sorted(m.id for m in user.problem.members) == ["A-C", "A-D", "C-B", "C-D", "D-B"]


def test_water_weighs_on_the_floor_of_a_tank_on_legs(user):
    user.new("frame")
    members(user, "0; 0", "0; 2", "0; 6")
    members(user, "4; 0", "4; 2", "4; 6")
    members(user, "0; 2", "4; 2")
    user.place("fixed", "0; 0")
    spread(user, "Water", "2; 4", "2; 2")
    assert user.solution().results["reaction.A.fy"].computed == pytest.approx(9.81 * 2 * 4)
    spread(user, "Water", "2; 4", "4; 3")
    assert user.solution().results["reaction.A.fx"].computed == pytest.approx(-9.81 * 2**2 / 2)


def test_temperatures_are_duplicated_with_their_member(user):
    user.new("frame")
    members(user, "0; 0", "6; 0")
    user.place("fixed", "0; 0")
    for _ in range(2):
        spread(user, "Temperature", "3; 0")
    user.tool("select")
    user.click(user.paper(3, 0))
    assert user.session.selection == ("members/A-B",)
    user.keys("Ctrl+A")
    user.keys("Ctrl+D")
    assert [load.member for load in user.problem.loads].count(user.problem.members[1].id) == 2


def test_water_in_a_stepped_pool_weighs_what_it_holds(user):
    user.new("frame")
    members(user, "0; 5", "0; 2", "3; 2", "3; 0", "6; 0", "6; 5")
    members(user, "0; 2", "0; -1")
    user.place("fixed", "0; 5")
    for at in ("0; 3", "1; 2", "3; 1", "4; 0", "6; 2"):
        spread(user, "Water", "1; 4", at)
    found = [user.solution().results[f"reaction.A.{part}"].computed for part in ("fx", "fy")]
    assert found == pytest.approx([0, 9.81 * (3 * 2 + 3 * 4)], abs=1e-6)


def test_water_pushes_a_tall_wall_away_from_its_low_chamber(user):
    user.new("frame")
    members(user, "0; 6", "0; 0", "4; 0", "8; 0", "8; 2.5")
    members(user, "4; 0", "4; 6")
    user.place("fixed", "0; 6")
    spread(user, "Water", "6; 2", "4; 1")
    assert user.solution().results["reaction.A.fx"].computed == pytest.approx(9.81 * 2**2 / 2)


def test_a_flat_template_and_a_line_load_on_a_joint_are_refused(user):
    user.new("frame")
    user.drag(user.paper(0, 0), user.paper(0, 4))
    assert "take Member" in user.space.status.hint.text()
    user.place("member", "0; 0", "0; 4", "0; 4", "6; 4")
    user.pick("spread", 0)
    user.drag(user.paper(0, 4), user.paper(6, 4))
    assert not user.problem.loads and "between its ends" in user.space.status.hint.text()


@pytest.mark.parametrize("side", [-1, 1])
@pytest.mark.parametrize("shape", ["curved", "heeled", "leaning"])
def test_water_comes_from_the_clicked_side_of_any_lone_wall(user, shape, side):
    user.new("frame")
    if shape == "curved":
        user.place("curved", "0; 0", "0; 5", "0.15; 2.5")
    else:
        members(user, "0; 0", "2; 5" if shape == "leaning" else "0; 5")
    if shape == "heeled":
        members(user, "0; 0", "3; 0")
    user.place("fixed", "0; 0")
    wall = {"curved": "0.15; 2.5", "heeled": "0; 2.5", "leaning": "1; 2.5"}[shape]
    spread(user, "Water", f"{2 * (shape == 'leaning') + side / 2}; 5", wall)
    held = user.solution().results["reaction.A.fx"].computed
    assert held == pytest.approx(side * 9.81 * 5**2 / 2, rel=0.01)


def test_water_weighs_on_the_heel_of_a_lone_wall(user):
    user.new("frame")
    members(user, "0; 5", "0; 0", "3; 0")
    user.place("fixed", "0; 0")
    spread(user, "Water", "2; 5", "1.5; 0")
    assert user.solution().results["reaction.B.fy"].computed == pytest.approx(9.81 * 5 * 3)


def test_a_shallow_dish_holds_the_weight_of_its_water(user):
    """So flat a segment has two thirds of its chord times its depth, and 0.2 % more."""
    user.new("frame")
    user.place("curved", "0; 0", "6; 0", "3; -0.3")
    user.place("fixed", "0; 0")
    spread(user, "Water", "3; 0", "3; -0.3")
    held = user.solution().results["reaction.A.fy"].computed
    assert held == pytest.approx(9.81 * 1.2 * 1.002, rel=0.01)


@pytest.mark.parametrize("surface", ["1; 6.5", "7; 6.5", "-1; 6.5"])
def test_earth_presses_on_a_hillside_portals_long_leg_from_outside(user, surface):
    user.new("frame")
    members(user, "0; 0", "0; 3", "0; 6", "6; 6", "6; 3")
    user.place("fixed", "0; 0")
    spread(user, "Earth", surface, "0; 1")
    assert user.solution().results["reaction.A.fx"].computed == pytest.approx(-6 * 5 * 3)


@pytest.mark.parametrize("corners", [("4; 3", "0; 3"), ("0; 3",)])
def test_groundwater_behind_a_lone_wall_lifts_its_floor(user, corners):
    user.new("frame")
    members(user, "4; 0", "0; 0", *corners[::-1])
    user.place("fixed", "4; 0")
    spread(user, "Water", "-2; 3", "2; 0")
    assert user.solution().results["reaction.A.fy"].computed == pytest.approx(-9.81 * 3 * 4)


def test_earth_is_refused_where_it_would_do_nothing(user):
    user.new("frame")
    members(user, "0; 4", "0; 0", "3; 0")
    spread(user, "Earth", "1; 4", "2; 0")
    assert not user.problem.loads
