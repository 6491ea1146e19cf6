"""Copies, slips of the finger and second thoughts leave the user's work whole."""

import math

import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QApplication

import graphostatik as g
from graphostatik._model.problem import Drawn, Ref, Source
from graphostatik._topics.arch.patterns import FORMS
from graphostatik_app import clipboard, commands
from support import SI, assert_both, example, forces


@pytest.fixture
def opened(user):
    """Opens a document or an example, and returns the list of what the window then says."""

    def take(subject):
        if user.window.session:
            user.session.saved = user.session.document
        user.window.take(g.load(example(subject)) if isinstance(subject, str) else subject)
        user.settle()
        said = []
        for signal in (user.session.refused, user.session.told):
            signal.connect(said.append)
        return said

    return take


def test_a_tool_that_calls_for_larger_paper_keeps_the_drawing_large(user):
    user.new("section")
    for typed in ("0; 0", "20; 30"):
        user.enter(typed)
    before = user.session.plate.arrangement
    user.pick("line", 0, "0; 0", "30")
    after = user.session.plate.arrangement
    assert (before.page.paper, after.page.paper) == ("A4", "A3")
    assert after.scales["length"] <= before.scales["length"]


def test_axes_may_come_before_any_part(user):
    user.new("section")
    user.pick("line", 0, "0; 0", "90", "5; 0", "90")
    assert [axis.through for axis in user.problem.axes] == [(0, 0), (5, 0)]


def test_a_template_in_another_form_keeps_its_loads_and_supports(user, opened):
    opened("wind")
    before = user.problem
    user.fill("Panels", "8")
    assert len(user.problem.bars) > len(before.bars)
    assert [(p.id, p.f) for p in user.problem.loads] == [(p.id, p.f) for p in before.loads]
    assert [s.angle for s in user.problem.supports] == [s.angle for s in before.supports]


def test_a_length_that_would_cut_loads_off_is_refused(user, opened):
    said, before = opened("simple-beam"), user.problem
    user.fill("Length", "0.8")
    assert user.problem == before
    assert "beyond the end" in said[0]


def lending(load):
    supports = (g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=4, type="roller"))
    loads = (g.PointLoad(id="P", x=2, f=(0, -load)),)
    return g.Beam(id="beam", units=SI, length=4, supports=supports, loads=loads)


@pytest.mark.parametrize(("load", "is_linked"), [(100, True), (6, False)])
def test_a_pasted_force_keeps_its_value_whatever_lenders_it_meets(user, opened, load, is_linked):
    force = g.Force(id="F", at=(0, 0), f_from=Source(problem="beam", result="-reaction.A"))
    opened(g.Document((replace(forces(), forces=(force,)), lending(100))))
    commands.select_all(user.session)
    clipboard.copy(user.session)
    said = opened(g.Document((forces(), lending(load))))
    clipboard.paste(user.session)
    (pasted,) = user.session.solved.problem.forces
    assert (pasted.f, bool(pasted.f_from), not said) == ((0, -50), is_linked, is_linked)


@pytest.mark.parametrize(("name", "kind"), [("simple-beam", "beam"), ("load-cases", "frame")])
def test_all_that_is_copied_solves_alike_on_an_empty_sheet(user, opened, name, kind):
    opened(name)
    source = user.problem
    commands.select_all(user.session)
    clipboard.copy(user.session)
    opened(commands.new_document(kind, source.units))
    clipboard.paste(user.session)
    assert [load.case for load in user.problem.loads] == [load.case for load in source.loads]
    wanted = g.solve(source).results
    assert_both(user.solution(), {"reaction.A.fy": wanted["reaction.A.fy"].computed}, 1e-3)


def test_a_duplicated_stretch_moves_no_step(user, opened):
    opened("stepped-shaft")
    steps = [segment.start for segment in user.problem.segments]
    user.session.select([f"segments/{user.problem.segments[1].id}"])
    clipboard.duplicate(user.session)
    assert [segment.start for segment in user.problem.segments] == steps


@pytest.mark.parametrize(
    ("name", "field"),
    [
        ("engine-shed", "members"),
        ("engine-shed", "loads"),
        ("tied-arch", "members"),
        ("king-post", "bars"),
    ],
)
def test_what_is_cut_and_pasted_solves_as_before_and_a_duplicate_stands_aside(
    user, opened, name, field
):
    opened(name)
    before, wanted = user.problem, user.solution().results
    user.session.select([f"{field}/{getattr(before, field)[-1].id}"])
    clipboard.cut(user.session)
    clipboard.paste(user.session)
    reactions = {key: r.computed for key, r in wanted.items() if key.startswith("reaction.")}
    assert {key: user.solution().results[key].computed for key in reactions} == pytest.approx(
        reactions
    )
    commands.select_all(user.session)
    clipboard.duplicate(user.session)
    assert len({node.at for node in user.problem.nodes}) == 2 * len(before.nodes)
    assert len(user.problem.supports) == 2 * len(before.supports)
    assert user.solution().error is None


def segmental(user, blocks):
    user.new("arch")
    user.pick("arch", list(FORMS).index("segmental"), "0; 0", "10; 2.5")
    user.fill("Blocks", str(blocks))


def test_a_pasted_load_finds_its_block_and_follows_the_span(user):
    segmental(user, 12)
    user.place("force", "2.5; 4", "50; -90")
    clipboard.copy(user.session)
    commands.delete(user.session)
    user.fill("Blocks", "36")
    clipboard.paste(user.session)
    (load,) = user.problem.loads
    outer = [joint.p1[0] for joint in user.problem.joints]
    assert outer[load.block - 1] <= load.at[0] <= outer[load.block]
    user.fill("Span", "6")
    assert user.problem.loads[0].at[0] == pytest.approx(0.6 * load.at[0])


def test_an_arch_keeps_a_thrust_line_through_other_forms_and_blocks(user):
    segmental(user, 12)
    user.command("safest")
    for field, value in (
        ("Blocks", "3"),
        ("Blocks", "12"),
        ("Template", "Flat"),
        ("Template", "Segmental"),
    ):
        user.fill(field, value)
        assert user.solution().error is None
    assert (user.problem.pattern.rise, user.problem.through[1].joint) == (2.5, 6)


def test_a_timber_post_stays_timber_under_eulers_formula(user, opened):
    opened("timber-post")
    user.fill("Rule", "Euler's formula")
    assert (user.problem.E, user.problem.allowable) == (1e5, 80)
    user.command("lightest")
    assert not user.problem.profile
    user.fill("Rule", "ω method")
    assert user.problem.material == "softwood"
    user.fill("Material", "concrete with ties")
    assert (user.problem.A, user.problem.W) == (900, 4500)


def test_a_typed_safety_outlasts_another_grade_of_steel_but_not_timber(user, opened):
    opened("steel-column")
    user.fill("Rule", "Euler's formula")
    user.fill("Safety ν", "5")
    user.fill("Material", "St 48")
    assert user.problem.safety == 5
    user.fill("Material", "oak or beech")
    assert (user.problem.E, user.problem.safety) == (1e5, 4.5)


def test_the_halves_of_an_arch_stay_on_one_circle_when_its_rise_is_typed(user, opened):
    nodes = tuple(
        g.Node(id=name, at=at) for name, at in zip("ACB", ((0, 0), (5, 5), (10, 0)), strict=True)
    )
    bulge = -math.tan(math.pi / 8)
    members = tuple(
        g.Member(id=a + b, start=a, end=b, E=1, I=1, bulge=bulge) for a, b in ("AC", "CB")
    )
    opened(g.Document((g.Frame(id="f", units=SI, nodes=nodes, members=members),)))
    user.type_over("overall:h", "2")
    # The whole arc's bulge is its rise over half its span.
    half = -math.tan(math.atan(2 / 5) / 2)
    assert [member.bulge for member in user.problem.members] == pytest.approx([half, half])


def test_a_mirrored_section_takes_its_load_along(user, opened):
    parts = (
        g.Rectangle(id="P", at=(0, 0), b=30, h=50),
        g.Rectangle(id="Q", at=(30, 0), b=30, h=10),
    )
    load = g.SectionLoad(N=-100, at=(10, 40), My=300)
    opened(g.Document((g.Section(id="s", units=g.Units("cm", "kN"), parts=parts, load=load),)))
    before = user.solution().results["stress.min"].computed
    commands.select_all(user.session)
    user.command("mirror")
    assert (user.problem.load.at, user.problem.load.My) == ((50, 40), -300)
    assert user.solution().results["stress.min"].computed == pytest.approx(before)


def test_another_joint_keeps_what_was_typed(user, opened):
    opened("lap-joint")
    user.session.edit("", lambda p: replace(p, check=replace(p.check, force=3333, shear=777)))
    user.fill("Detail", "Butt joint")
    assert (user.problem.check.force, user.problem.check.shear) == (3333, 777)


def test_a_girder_that_is_sized_again_keeps_its_allowable_stress(user, opened):
    opened("flange-plates")
    stress = 1.5 * user.problem.member.stress
    user.session.edit("", lambda p: replace(p, member=replace(p.member, stress=stress)))
    user.command("girder")
    assert user.problem.member.stress == stress


def test_an_exercise_guards_what_is_given(user, opened):
    said = opened("resultant")
    commands.toggle_exercise(user.session)
    before = user.problem
    QApplication.clipboard().setText("0\t0\t0\t-10")
    clipboard.paste(user.session)
    commands.carry_out(user.session, user.session.solved.topic.editor.commands[0])
    assert (user.problem, len(said)) == (before, 2)


def test_an_attempt_outlasts_the_solution_and_a_fresh_start_spares_the_lecturers_marks(
    user, opened
):
    def point(name):
        figure = next(iter(user.session.solved.board.figures))
        return Drawn(id=name, op="point", figure=figure, of=(Ref(at=(1, 1)),))

    opened("simple-beam")
    session, readings = user.session, {"reaction.A.fy": 34}
    session.edit("", lambda p: replace(p, sketch=(point("theirs"),)))
    commands.toggle_exercise(session)
    exercise = replace(user.problem.exercise, readings=readings)
    session.edit("", lambda p: replace(p, sketch=(*p.sketch, point("mine")), exercise=exercise))
    for _ in range(2):
        commands.toggle_exercise(session)
    assert user.problem.exercise.readings == readings
    session.edit("", commands.exercises.restarted)
    assert [item.id for item in user.problem.sketch] == ["theirs"]


def test_scales_leads_to_the_lengths_and_a_rivet_has_no_name(user, opened):
    said = opened("bracket")
    user.space.named["scales"].trigger()
    assert QApplication.focusWidget().accessibleName() == "Scale: Lengths"
    user.session.select([f"rivets/{user.problem.rivets[0].id}"])
    user.space.named["rename"].trigger()
    assert said == ["This has no name to change."]


def test_a_figure_is_not_dropped_on_the_others_of_its_stack(user, opened):
    said = opened("simple-beam")
    headings = user.session.plate.headings
    *_, above, below = (
        key for key, p in user.session.plate.arrangement.placements.items() if p.figure.under
    )
    user.drag(headings[below][0].box.centre, headings[above][0].box.centre + 3j)
    assert not user.session.plate.arrangement.troubled
    assert said == ["There is no room for the figure there."]


def test_a_road_comes_down_again_with_its_arch(user, opened):
    opened("705-bridge")
    before = user.problem
    for rise in (2 * before.pattern.rise, before.pattern.rise):
        user.fill("Rise", str(rise))
    assert user.problem.fill.start[1] == pytest.approx(before.fill.start[1], abs=1e-3)


def test_naming_the_load_that_the_third_point_follows_changes_nothing(user, opened):
    """At x = 4 the simple beam's moment is 76 kNm."""
    cable = g.Through(start=(0, 0), via=(4, -2), end=(10, 0))
    opened(g.Document((forces((8, 0, 0, -30), (2, 0, 0, -10), (5, 0, 0, -20), through=cable),)))
    user.fill("Point C after", "F2")
    assert user.problem.through.after == "F2"
    assert_both(user.solution(), {"through.start.fx": -38})


def test_reordered_joints_are_numbered_as_they_will_be_on_reopening(user, opened, tmp_path):
    opened("pinnacle")
    ends = [(joint.p0, joint.p1) for joint in user.problem.joints]
    user.session.select(["joints/j0"])
    commands.reorder(user.session, 1)
    commands.reorder(user.session, 1)
    assert [(j.p0, j.p1) for j in user.problem.joints] == [*ends[1:3], ends[0], *ends[3:]]
    assert user.session.selection == ("joints/j2",)
    g.save(user.session.document, tmp_path / "pier.gstat")
    assert g.load(tmp_path / "pier.gstat").problems[0].joints == user.problem.joints


def test_a_whole_beam_brings_its_live_load_to_an_empty_sheet(user, opened):
    opened("pilgrim-bridge")
    source = user.problem
    commands.select_all(user.session)
    clipboard.copy(user.session)
    opened(commands.new_document("beam", g.Units("cm", source.units.force)))
    clipboard.paste(user.session)
    assert user.problem.live == pytest.approx(source.live / 100) != 0
    assert user.problem.length == pytest.approx(source.length * 100)


@pytest.mark.parametrize(
    ("name", "field"),
    [
        ("thrust-line", "joints"),
        ("thrust-line", "through"),
        ("buttress", "joints"),
        ("buttress", "loads"),
        ("overhang", "cases"),
        ("109-arch", "forces"),
    ],
)
def test_paste_undoes_a_cut_from_the_middle_of_a_list(user, opened, name, field):
    opened(name)
    before = user.session.solved.problem
    items = getattr(before, field)
    user.session.select(places := (f"{field}/{items[len(items) // 2].id}",))
    clipboard.cut(user.session)
    assert len(getattr(user.problem, field)) < len(items)
    clipboard.paste(user.session)
    assert replace(user.session.solved.problem, held=before.held) == before
    assert places[0] in user.session.selection


def test_a_click_after_pasting_a_whole_problem_does_not_draw_over_it(user, opened):
    said = opened("917-stepped-footing")
    commands.select_all(user.session)
    clipboard.copy(user.session)
    clipboard.paste(user.session)
    assert said == ["A whole problem of this kind is pasted on an empty sheet."]
    commands.add_problem(user.session, "detail")
    clipboard.paste(user.session)
    footing = user.problem
    user.click(30 + 30j)
    assert user.canvas.hand.tool is None
    assert user.problem == footing


def test_a_deleted_joint_does_not_hand_the_selection_to_the_next(user, opened):
    said = opened("701-thrust-line")
    user.session.select([f"joints/{user.problem.joints[2].id}"])
    clipboard.duplicate(user.session)
    assert said == ["What is selected cannot be there twice."]
    commands.delete(user.session)
    assert user.session.selection == ()


def test_the_offered_tool_is_put_down_by_a_paste_though_it_was_tried_in_vain(user, opened):
    opened("801-three-hinged-frame")
    commands.select_all(user.session)
    clipboard.copy(user.session)
    commands.add_problem(user.session, "frame")
    user.click(90 + 90j)
    user.click(90 + 90j)
    clipboard.paste(user.session)
    assert user.problem.members and user.canvas.hand.tool is None


def test_a_template_placed_again_brings_its_supports_and_loads(user):
    user.new("truss")
    for _ in range(2):
        user.session.edit("", lambda truss: replace(truss, supports=(), loads=()))
        user.pick("truss", 1, "0; 0", "18; 3")
    assert (len(user.problem.supports), len(user.problem.loads)) == (2, 5)


def test_a_tube_takes_a_diameter_typed_over_its_width(user):
    user.new("section")
    user.pick("form", 6, "0; 0", "20; 20")
    user.keys("V")
    user.type_over("overall:b", "30")
    (tube,) = user.problem.parts
    assert (tube.form, tube.h) == ("tube", 30)


def test_an_arch_takes_a_typed_rise_or_says_why_not(user):
    user.new("arch")
    user.pick("arch", 6, "0; 0", "8; 3")
    assert (user.problem.pattern.form, user.problem.pattern.rise) == ("rampant", 3)
    user.fill("Template", "Segmental")
    user.fill("Rise", "5")
    assert user.problem.pattern.rise == 3
    assert "at most 4" in user.space.status.hint.text()
