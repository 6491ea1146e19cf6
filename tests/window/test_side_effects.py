"""An edit changes no more of the problem than was asked for."""

import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QApplication, QComboBox

import graphostatik as g
from graphostatik._model.problem import Source
from graphostatik._topics.beam.moving import moving_loads, standing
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


def test_a_divided_tie_keeps_its_own_area(user):
    user.open(example("tied-arch"))
    tie = next(member for member in user.problem.members if len(member.hinges) == 2)
    user.place("tie", "8; 0", "8; 3.6")
    user.fill("A of all but ties", "100")
    areas = [member.A for member in user.problem.members if not member.bulge]
    assert areas[:2] == [tie.A] * 2 and len(areas) == 3
    assert {member.A for member in user.problem.members if member.bulge} == {0.01}


def test_a_loaded_beam_between_hinges_is_no_tie(user):
    user.new("frame")
    for ends in (("0; 0", "0; 4"), ("6; 0", "6; 4")):
        user.place("member", *ends)
    user.place("tie", "0; 4", "6; 4")
    user.place("force", "3; 4", "10")
    user.fill("E of all members", "11000")
    assert [member.E for member in user.problem.members] == pytest.approx([11e6] * 3)


def test_loads_of_a_hidden_case_do_not_go_unsaid(user):
    user.open(example("load-cases"))
    user.fill("Load case", "wind")
    user.session.select(["members/C-D"])
    user.canvas.setFocus()
    user.keys("Del")
    assert "Loads that were not shown have gone too" in user.space.status.hint.text()


@pytest.mark.parametrize(("mark", "grip"), [("end", None), ("load:q", Grip.BODY)])
def test_a_value_refused_in_a_drag_changes_nothing(user, mark, grip):
    user.open(example("fixed-points"))
    start = user.grip(mark, grip)
    user.hold(start, start + 6)
    user.enter("10")
    user.let_go(start + 6)
    assert not user.session.is_modified
    assert "must lie between" in user.space.status.hint.text()


def test_a_value_typed_in_a_drag_is_taken_on_release(user):
    user.open(example("fixed-points"))
    start = user.grip("end")
    user.hold(start, start + 6)
    user.type("21")
    user.let_go(start + 6)
    assert user.problem.length == 21


def test_no_row_of_stiffness_goes_unsaid(user):
    user.open(example("stepped-shaft"))
    user.fill("Length", "800")
    assert not user.session.is_modified
    user.fill_cell("Stiffness", 0, 1, "850")
    assert "covered another row" in user.space.status.hint.text()


def test_a_copy_stays_in_its_case_though_another_has_that_name(user):
    user.open(example("202-overhang"))
    user.fill_cell("Cases", 1, 0, "dead")
    load = next(load for load in user.problem.loads if load.case == user.problem.cases[1].id)
    user.session.select([f"loads/{load.id}"])
    user.canvas.setFocus()
    user.keys("Ctrl+D")
    assert user.problem.loads[-1].case == load.case and load.id != user.problem.loads[-1].id


def test_duplicating_everything_leaves_a_sections_one_load_in_its_place(user):
    user.open(example("403-chimney"))
    before = user.problem
    user.canvas.setFocus()
    user.keys("Ctrl+A")
    user.keys("Ctrl+D")
    assert user.problem.load == before.load and len(user.problem.parts) > len(before.parts)


def test_a_tapering_cap_overhangs_an_upright_shaft(user):
    user.new("pier")
    for half, y in ((0.1, 9), (0.6, 7), (0.4, 7), (0.4, 4), (0.4, 0), (0.4, 2)):
        user.place("bed", f"{-half}; {y}", f"{half}; {y}")
    assert [joint.p1[0] for joint in user.problem.joints] == [0.1, 0.6, 0.4, 0.4, 0.4, 0.4]
    user.session.select([f"joints/{user.problem.joints[2].id}"])
    user.canvas.setFocus()
    user.keys("Ctrl+Up")
    user.place("bed", "-0.4; 1", "0.4; 1")
    assert [joint.p1[0] for joint in user.problem.joints[:3]] == [0.1, 0.4, 0.6]


def test_the_number_of_blocks_leaves_the_road_alone(user):
    user.open(example("705-bridge"))
    road = user.problem.fill
    user.fill("Blocks", "7")
    assert user.problem.fill == road


def test_select_all_keeps_to_a_table_and_takes_a_whole_train(user):
    user.open(example("pilgrim-bridge"))
    user.fill_cell("Train", 1, 1, "200")
    axles = {f"axles/{axle.id}" for axle in user.problem.axles}
    user.click_cell("Train", 0, 1)
    user.keys("Ctrl+A")
    assert set(user.session.selection) == axles
    user.canvas.setFocus()
    user.keys("Ctrl+A")
    assert set(user.session.selection) > axles


def test_a_train_is_placed_by_its_first_axle_and_turns_on_the_spot(user):
    def places():
        return [x for x, _ in standing(user.problem).axles(moving_loads(user.problem))]

    user.open(example("pilgrim-bridge"))
    user.fill_cell("Train", 0, 1, "5")
    user.fill("Train at", "2")
    assert places() == [3.5, 2]
    user.fill("Train runs", "both ways, shown turned round")
    assert places() == [2, 3.5]


def test_a_girders_typed_depth_is_refused_and_absent_plates_hinder_nothing(user):
    user.open(example("flange-plates"))
    user.drag_and_type(user.grip("member:depth:grip"), "1.5")
    assert not user.session.is_modified and "at least as deep" in user.space.status.hint.text()
    user.fill("Plates in a flange n", "0")
    user.fill("Angle leg a", "200 mm")
    assert user.problem.member.width > 2 * user.problem.member.leg


def test_a_member_is_not_drawn_like_a_loaded_tie(user):
    user.open(example("tied-arch"))
    rib = user.problem.members[0]
    user.place("force", "8; 0", "10")
    user.place("member", "0; 0", "-2; 2")
    assert user.problem.members[-1].A == rib.A


def test_a_shaft_stays_upright_whichever_joints_come_first(user):
    user.new("pier")
    for half, y in ((1, 6), (1, 5), (1, 1), (1, 0), (0.5, 5), (0.5, 1)):
        user.place("bed", f"{-half}; {y}", f"{half}; {y}")
    assert [joint.p1[0] for joint in user.problem.joints] == [1, 1, 0.5, 0.5, 1, 1]


@pytest.mark.parametrize(
    ("name", "mark", "grip", "typed", "refusal"),
    [
        ("steel-column", "force::N", Grip.START, "-56 tf", "cannot be turned"),
        ("flange-plates", "girder:rivets", None, "80", "can be spaced for"),
        ("stepped-shaft", "segment:s2:start", None, "900", "must lie between"),
    ],
)
def test_a_value_past_a_drags_limit_is_refused(user, name, mark, grip, typed, refusal):
    user.open(example(name))
    user.drag_and_type(user.grip(mark, grip), typed)
    assert not user.session.is_modified and refusal in user.space.status.hint.text()


def test_a_typed_eccentricity_passes_the_drags_limit(user):
    user.open(example("steel-column"))
    user.drag_and_type(user.grip("force::N", Grip.BODY), "100 cm")
    assert abs(user.problem.M / user.problem.N) == pytest.approx(100)


def test_a_timber_frames_tie_is_of_steel_and_the_next_like_the_last(user):
    user.new("frame")
    user.place("member", "0; 0", "4; 3")
    user.fill("E of all members", "10000")
    user.place("tie", "0; 0", "8; 0")
    user.fill_cell("Members", 1, 3, "5")
    user.place("tie", "8; 0", "4; 3")
    assert [(m.E, m.A) for m in user.problem.members[1:]] == [pytest.approx((210e6, 5e-4))] * 2


def test_keys_in_a_list_or_a_ledger_leave_the_selection_alone(user):
    user.open(example("301-centroid"))
    user.fill("Paper", "A3")
    user.session.select(["parts/P1"])
    parts, panel = user.problem.parts, user.space.verification
    next(box for box in user.space.findChildren(QComboBox) if box.isVisible()).setFocus()
    user.keys("Backspace")
    assert user.problem.parts == parts
    panel.by_parts.click()
    user.settle()
    panel.ledger.table.setFocus()
    user.keys("Del")
    assert user.problem.parts == parts
    user.session.select(())
    user.keys("Ctrl+C")
    assert QApplication.clipboard().text().count("\n") >= len(parts)
    assert "{" not in QApplication.clipboard().text()


@pytest.mark.parametrize(("height", "is_said"), [("3", True), ("4.5", False)])
def test_a_lower_top_says_which_load_it_has_taken_down(user, height, is_said):
    user.open(example("711-pinnacle"))
    user.fill_cell("Loads", 0, 2, "3.9")
    user.fill("Height", height)
    assert ("Now on the lower top" in user.space.status.hint.text()) == is_said


@pytest.mark.parametrize(("beside", "is_said"), [(0, True), (1, False)])
def test_deleting_the_crown_joint_says_that_its_point_has_moved(user, beside, is_said):
    user.open(example("701-thrust-line"))
    crown = user.problem.joints[user.problem.through[1].joint + beside]
    user.session.select([f"joints/{crown.id}"])
    user.canvas.setFocus()
    user.keys("Del")
    assert ("has gone to the next" in user.space.status.hint.text()) == is_said


def test_a_profiles_strong_axis_goes_with_its_name(user):
    user.open(example("901-steel-column"))
    assert user.problem.I_M
    user.fill("Profile", "")
    assert (user.problem.profile, user.problem.I_M) == ("", None)


@pytest.mark.parametrize(("factor", "is_said"), [(1.5, True), (1, False)])
def test_a_load_typed_on_the_sheet_says_that_it_includes_its_factor(user, factor, is_said):
    user.open(example("201-simple-beam"))
    cases = (g.LoadCase(id="Q", factor=factor),)
    user.session.edit("", lambda beam: replace(beam, cases=cases, case="Q"))
    user.place("force", "3", "12")
    assert user.problem.loads[-1].f == (0, -12 / factor)
    assert ("factor 1.5; in the table" in user.space.status.hint.text()) == is_said
