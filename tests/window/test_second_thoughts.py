"""A problem that is changed after it was built becomes what the user meant."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._language.units import STRESS
from graphostatik._model.problem import Drawn, Ref
from graphostatik._topics.controls import Grip
from graphostatik_app import commands
from support import example


def status(user):
    return user.space.status.hint.text()


def computed(user, key):
    return user.solution().results[key].computed


def notes(user):
    return " ".join(user.solution().notes)


def test_a_load_added_to_the_arch_acts_where_it_stands(user):
    user.open(example("109-arch"))
    before = computed(user, "through.start.fx")
    user.place("force", "3; 6.5", "40; -90")
    # The simple beam's moment at the crown, over the crown's height above the chord.
    assert computed(user, "through.start.fx") - before == pytest.approx(40 * 3 / 2 / 3.25)


@pytest.mark.parametrize(("name", "fx"), [("109-arch", 0), ("110-cable", 0), ("110-cable", 3)])
def test_a_cable_stays_the_same_however_it_is_fixed(user, name, fx):
    user.open(example(name))
    forces = tuple(replace(force, f=(fx, force.f[1])) for force in user.problem.forces)
    user.session.commit("", replace(user.problem, forces=forces))
    before = computed(user, "through.start.fx")
    for way in ("its pull", "its sag", "its pull", "a third point"):
        user.fill("Cable fixed by", way)
        assert computed(user, "through.start.fx") == pytest.approx(before)


@pytest.mark.parametrize(("start", "end", "shift"), [(8, 10, 0), (0, -1, 1)])
def test_the_beam_tool_draws_an_overhang_from_an_end(user, start, end, shift):
    user.open(example("201-simple-beam"))
    user.tool("beam")
    target = user.paper(end, 0)
    user.hold(user.paper(start, 0), user.paper(start + (end - start) / 4, 0))
    user.hover(target)
    user.let_go(target)
    assert user.problem.length == 8 + abs(end - start)
    assert [support.x for support in user.problem.supports] == [shift, 8 + shift]


def test_a_beam_drawn_shorter_heaps_nothing_on_its_end(user):
    user.open(example("201-simple-beam"))
    user.tool("beam")
    user.drag(user.paper(1, 0), user.paper(3, 0))
    assert user.problem.length == 8
    assert "would lie beyond the end" in status(user)


def test_a_typed_length_does_not_shrink_a_line_load_to_nothing(user):
    user.new("beam")
    user.place("beam", "8")
    user.place("spread", "6", "8", "4")
    user.fill("Length", "6")
    assert user.problem.length == 8


def test_a_train_stays_on_a_shortened_beam(user):
    beam = g.load(example("604-influence-line")).problems[0]
    longer = replace(beam, length=2 * beam.length, train=g.Train(at=1.9 * beam.length))
    user.window.take(g.Document((longer,)))
    user.fill("Length", str(1.5 * beam.length))
    assert user.problem.train.at == pytest.approx(1.5 * beam.length)


def test_the_tall_side_of_a_triangular_load_is_typed_over(user):
    beam = g.load(example("201-simple-beam")).problems[0]
    load = g.LineLoad(id="q", start=1, end=7, q=(0, -13))
    user.window.take(g.Document((replace(beam, loads=(load,)),)))
    user.settle()
    user.type_over("load:q:end", "20")
    assert user.problem.loads[0].q == (0, -20)


def test_the_influence_line_of_a_clamp_goes_with_it(user):
    beam = g.load(example("602-propped")).problems[0]
    clamp = next(support for support in beam.supports if support.type == "fixed")
    line = g.InfluenceLine(id="i", result=f"reaction.{clamp.id}.m")
    user.window.take(g.Document((replace(beam, influence=(line,)),)))
    user.settle()
    user.place("pin", str(clamp.x))
    assert (user.problem.influence, user.solution().error) == ((), None)


def test_other_panels_do_not_undo_an_added_bar(pratt):
    pratt.place("member", "4; 0", "8; 3")
    before = pratt.problem.bars
    pratt.fill("Panels", "8")
    assert pratt.problem.bars == before
    assert "would undo" in status(pratt)


def test_new_pieces_of_a_chord_are_like_the_old_ones(pratt):
    def is_chord(bar):
        return bar.start[0] == bar.end[0]

    bars = tuple(replace(b, E=2e8, A=0.004 if is_chord(b) else 0.001) for b in pratt.problem.bars)
    pratt.session.commit("", replace(pratt.problem, bars=bars))
    pratt.fill("Panels", "8")
    assert {(is_chord(bar), bar.A) for bar in pratt.problem.bars} == {(True, 0.004), (False, 0.001)}


@pytest.mark.parametrize("by_keys", [False, True])
def test_a_rollers_angle_waits_for_its_joint(pratt, by_keys):
    pratt.canvas.hand.leave()
    pratt.place("roller", "60")
    assert "Now click" in status(pratt)
    pratt.enter("24; 0") if by_keys else pratt.click(pratt.paper(24, 0))
    assert [(s.type, s.angle) for s in pratt.problem.supports] == [("pin", 90), ("roller", 60)]


@pytest.mark.parametrize("tool", ["force", "pin"])
def test_a_place_typed_beside_a_joint_is_refused(pratt, tool):
    pratt.place(tool, "9; 0")
    assert "stand on joints" in status(pratt)


def test_two_clicks_on_one_spot_make_no_load_of_size_zero(pratt):
    before = pratt.problem.loads
    pratt.tool("force")
    for _ in range(2):
        pratt.click(pratt.paper(8, 3))
    assert pratt.problem.loads == before
    pratt.enter("5; -90")
    assert pratt.problem.loads[-1].f == (0, -5)


@pytest.fixture
def roof(user):
    user.new("truss")
    for a, b in (("0; 0", "8; 0"), ("0; 0", "4; 3"), ("4; 3", "8; 0")):
        user.place("member", a, b)
    return user


def test_a_post_dragged_up_to_a_rafter_is_upright(roof):
    roof.drag(roof.paper(2, 0), roof.paper(2, 1.5))
    assert roof.problem.nodes[-1].at == (2, 1.5)


@pytest.mark.parametrize(("place", "said"), [("4; 3", "coincide"), ("2; 1.5", "lies loose")])
def test_a_joint_that_only_looks_joined_is_named(roof, place, said):
    roof.place("member", "4; 0", "4; 1")
    roof.place("pin", "0; 0")
    roof.place("roller", "8; 0")
    roof.place("force", "4; 0", "10; -90")
    roof.tool("select")
    roof.drag_and_type(roof.grip("node:E"), place)
    assert said in roof.solution().error.message


@pytest.mark.parametrize("way", [1, -1])
def test_a_pier_can_have_a_cap(user, way):
    user.new("pier")
    for left, right, y in ((0, 3, 4), (0, 3, 3), (1, 2, 3), (1, 2, 0))[::way]:
        user.place("bed", f"{left}; {y}", f"{right}; {y}")
    assert computed(user, "weight") == pytest.approx(6 * user.problem.unit_weight)


@pytest.mark.parametrize("x", [3, 7])
def test_a_load_on_a_road_does_not_snap_to_the_construction(user, x):
    user.new("arch")
    user.pick("arch", 1, "0; 0", "10; 2.5")
    user.place("fill", "0; 4")
    user.tool("force")
    user.drag(user.paper(x, 4), user.paper(x, 4) + 15j)
    assert (user.problem.loads[0].at, user.problem.loads[0].f[0]) == ((x, 4), 0)


def test_a_line_load_beside_the_arch_is_warned_of(user):
    user.open(example("701-thrust-line"))
    user.place("spread", "50", "60; 5")
    assert "beside the arch" in notes(user)


def section(user, *parts):
    user.window.take(g.Document((g.Section(id="p", units=g.Units("cm", "kN"), parts=parts),)))
    user.settle()


BLOCK = g.Rectangle(id="R", at=(-15, -15), b=30, h=30)
STEEL = g.Profile(id="S", name="HEB 200", at=(0, 0), material="steel")


def test_a_part_without_effect_is_warned_of(user):
    section(user, STEEL, BLOCK, g.Circle(id="C", at=(50, 0), d=4, hole=True))
    assert "before it: HEB 200, C." in notes(user)


def test_concrete_that_counts_as_steel_is_warned_of(user):
    section(user, BLOCK, STEEL, g.Bar(id="s", at=(12, 12), area=3, material="steel"))
    assert "Counted as steel, for want of a material: R." in notes(user)


def test_a_typed_width_keeps_a_flange_on_its_web(user):
    section(user, g.Rectangle(id="W", at=(-5, -45), b=10, h=30), BLOCK)
    user.type_over("overall:b", "50")
    assert (user.problem.parts[1].at, user.problem.parts[1].b) == ((-25, -15), 50)


def test_an_angle_keeps_its_heel_when_its_corner_is_dragged(user):
    section(user, g.Template(id="L", form="L", at=(5, 5), b=10, h=10, tw=1, tf=1))
    user.session.select(["parts/L"])
    user.drag_and_type(user.grip("part:L", Grip.END), "12; 14")
    (angle,) = user.problem.parts
    assert (angle.at, angle.b, angle.h) == ((6, 7), 12, 14)


def test_a_centric_force_stays_centric(user):
    section(user, BLOCK)
    user.pick("force", 0, "-100")
    user.keys("V")
    user.type_over("overall:b", "40")
    assert computed(user, "stress.max") == pytest.approx(-100 / 1200)


def test_what_a_choice_changes_besides_is_named(user):
    user.open(example("912-lap-joint"))
    user.fill("Detail", "Butt joint")
    assert "Changed with it" in status(user)
    assert "20000" in status(user).replace("\u202f", "")


def test_cast_iron_stays_cast_iron_under_eulers_formula(user):
    user.open(example("904-cast-iron-column"))
    user.fill("Rule", "Euler's formula")
    assert (user.problem.E, user.problem.allowable, user.problem.safety) == (1e6, 600, 6)


def test_a_typed_allowable_stress_outlasts_the_rule(user):
    user.open(example("901-steel-column"))
    user.session.commit("", replace(user.problem, allowable=900))
    for rule in ("Euler's formula", "ω method"):
        user.fill("Rule", rule)
        assert user.problem.allowable == 900


def test_an_eccentric_load_dragged_longer_stays_in_its_place(user):
    user.open(example("903-timber-post"))
    before = user.problem
    user.drag_and_type(user.grip("force::N"), "16000")
    assert user.problem.N == -16000
    assert pytest.approx(before.M / before.N) == user.problem.M / user.problem.N


def test_a_modulus_that_the_section_cannot_have_is_named():
    wall = g.load(example("918-cantilever-in-wall")).problems[0]
    shallow = replace(wall, check=replace(wall.check, depth=10))
    assert ["solid beam" in " ".join(g.solve(p).notes) for p in (wall, shallow)] == [False, True]
    post = g.load(example("903-timber-post")).problems[0]
    post = replace(post, material="tied", length=150, A=625, thickness=25, steel=12, W=4500)
    assert "the concrete has 2604" in " ".join(g.solve(post).notes)


def test_collapse_beside_a_member_says_whose_strength_it_is(user):
    user.open(example("606-collapse"))
    user.session.commit("", replace(user.problem, show={"collapse": True}))
    assert "not the member" not in notes(user)
    user.command("lightest")
    assert "not the member" in notes(user)


def test_another_train_runs_as_the_last_did(user):
    user.open(example("604-influence-line"))
    user.session.commit("", replace(user.problem, train=g.Train(both_ways=False)))
    user.pick("train", 0, "5")
    assert (user.problem.train.at, user.problem.train.both_ways) == (5, False)


def test_worst_follows_the_selected_cut(user):
    user.open(example("604-influence-line"))
    user.command("worst")
    for_the_cut = user.problem.train
    user.keys("Ctrl+Z")
    user.pick("influence", 2, str(user.problem.length))
    user.session.select([f"cuts/{user.problem.cuts[0].id}"])
    user.command("worst")
    assert user.problem.train == for_the_cut


def test_a_hinge_is_not_doubled(user):
    user.open(example("204-hinged-purlin"))
    before = user.problem.hinges
    user.place("hinge", str(before[0].x))
    assert user.problem.hinges == before


def test_an_overhang_leaves_a_taper_as_it_is(user):
    user.open(example("208-equal-strength"))
    user.tool("beam")
    user.drag(user.paper(600, 0), user.paper(630, 0))
    assert "tapers to nothing" in status(user)
    blunt = replace(user.problem.segments[-1], I=(14400, 100))
    user.session.commit("", replace(user.problem, segments=(blunt,)))
    user.drag(user.paper(600, 0), user.paper(630, 0))
    taper, overhang = user.problem.segments
    assert (taper, overhang.I, overhang.end) == (blunt, 100, user.problem.length)
    assert user.solution().error is None


def test_a_look_at_the_rule_for_cast_iron_leaves_a_post_its_timber(user):
    user.open(example("903-timber-post"))
    for rule in ("cast iron", "Euler's formula"):
        user.fill("Rule", rule)
    assert (user.problem.material, user.problem.E) == ("softwood", 1e5)


def test_a_typed_height_leaves_the_lower_bars_their_cover(user):
    section(user, BLOCK, *(g.Bar(id=f"s{y}", at=(0, y), area=3) for y in (-10, 10)))
    user.type_over("overall:h", "60")
    assert user.problem.parts[0].at == BLOCK.at


def test_a_click_on_an_inclined_roller_leaves_it_inclined(pratt):
    pratt.tool("roller")
    pratt.hover(pratt.paper(24, 0))
    pratt.enter("60")
    pratt.click(pratt.paper(24, 0))
    assert pratt.problem.supports[1].angle == 60


def test_a_drafting_tool_is_not_taken_to_another_kind_of_problem(pratt):
    pratt.tool("draft-text")
    commands.add_problem(pratt.session, "beam")
    pratt.settle()
    pratt.enter("8")
    assert pratt.problem.length == 8


def test_a_remark_far_from_its_figure_gets_room(pratt):
    far = Drawn(id="u", op="text", figure="cremona", of=(Ref(at=(1500, 0)),), text="Far")
    pratt.session.commit("", replace(pratt.problem, sketch=(far,)))
    commands.rearrange(pratt.session)
    assert "sketch:u" in pratt.session.plate.anchors


def test_an_overhang_on_the_left_leaves_a_remark_over_its_place(user):
    user.open(example("201-simple-beam"))
    remark = Drawn(id="u", op="text", figure="beam", of=(Ref(at=(4, 1)),), text="Midspan")
    user.session.commit("", replace(user.problem, sketch=(remark,)))
    support = user.paper(0, 0)
    user.tool("beam")
    user.hold(support, end := user.paper(-1, 0))
    assert user.paper(1, 0) == pytest.approx(support)
    user.let_go(end)
    assert user.problem.sketch[0].of[0].at == (5, 1)
    assert user.session.solved.board.steps[-1].sentence == "Midspan"


@pytest.mark.parametrize("chosen", [0, 1])
def test_a_shared_side_gains_its_vertices_in_the_selected_part(user, chosen):
    section(user, BLOCK, replace(BLOCK, id="Q", at=(15, -15)))
    user.session.select((f"parts/{'RQ'[chosen]}",))
    user.place("vertex", "15; 5", "15; -5")
    assert len(user.problem.parts[chosen].points) == 6
    assert isinstance(user.problem.parts[1 - chosen], g.Rectangle)


def test_an_area_that_only_the_tie_has_is_stated_as_the_ties(user):
    user.open(example("805-tied-arch"))
    *arch, tie = user.problem.members
    members = (*(replace(member, A=None) for member in arch), replace(tie, name="T", A=0.001))
    user.session.commit("", replace(user.problem, members=members, show={"deflected": True}))
    (note,) = (note for note in user.solution().notes if "A = 10" in " ".join(note.split()))
    assert note.startswith("T: ")


def test_a_typed_yield_moment_follows_the_yield_stress(user):
    user.open(example("606-collapse"))
    segments = tuple(replace(s, Me=8, Wpl=1e-3, yield_stress=1e4) for s in user.problem.segments)
    user.session.commit("", replace(user.problem, segments=segments, display=None))
    stress = user.session.notation.factor(STRESS) * 1.5e4
    user.fill_cell("Strength", 0, 4, f"{stress:.9g}")
    assert user.problem.segments[0].Me == pytest.approx(12)


def test_only_a_roller_takes_an_angle(user):
    user.open(example("501-king-post"))
    before = user.problem
    user.fill_cell("Supports", [s.type for s in before.supports].index("pin"), 2, "45")
    assert (user.problem, "Only a roller has an angle." in status(user)) == (before, True)


def test_values_without_the_live_load_are_named_as_standing(user):
    user.open(example("602-propped"))
    user.session.commit("", replace(user.problem, live=-30))
    names = {
        row.key: user.session.notation.plain(row.computed.name) for row in user.session.view.rows
    }
    assert names["M.max"].endswith(", standing")
    assert not any("standing" in name for key, name in names.items() if key.startswith("envelope"))


def test_a_new_spiral_column_keeps_its_own_rules(user):
    user.open(example("901-steel-column"))
    for title, wanted in (("Rule", "omega"), ("Material", "spiral")):
        editor = user.session.solved.topic.editor
        fields = (*editor.values(user.problem), *editor.settings(user.problem))
        field = next(f for f in fields if user.session.notation.plain(f.title) == title)
        user.fill(title, user.session.notation.plain(dict(field.options)[wanted]))
    assert user.problem.material == "spiral"
    assert "1932" not in notes(user) and "wider than" not in notes(user)
