"""What is typed is what the problem gets, and nothing else changes with it."""

import pytest
from msgspec.structs import replace
from PySide6.QtTest import QTest

import graphostatik as g
from graphostatik._language.notation import notation_for
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._model.problem import Source
from graphostatik._topics.controls import Field
from graphostatik_app.panels.values import shown
from graphostatik_app.panels.verification import Verification
from support import assert_both, example
from user import LEFT

BEAM = g.Beam(
    id="beam",
    units=g.Units("m", "kN"),
    length=4,
    supports=(g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=4, type="roller")),
    loads=(g.PointLoad(id="P", x=1, f=(0, -40)),),
)
KGF = 30e3 / 9.80665
"""Its reaction at A."""


def first(name):
    return g.load(example(name)).problems[0]


def take(user, *problems):
    user.window.take(g.Document(problems))
    user.settle()


def test_a_borrowed_force_keeps_its_size_when_its_direction_is_typed(user):
    group = first("bracket")
    load = replace(group.load, f_from=Source("beam", "-reaction.A"))
    take(user, replace(group, load=load), BEAM)
    user.fill("Its direction", "-60")
    assert user.problem.load.f == pytest.approx((KGF / 2, -KGF * 0.75**0.5))


def test_a_borrowed_value_stays_borrowed_if_its_box_is_only_opened(user):
    take(user, replace(first("steel-column"), N_from=Source("beam", "-reaction.A.fy")), BEAM)
    user.hover(at := middle(user, "force::N"))
    QTest.mouseDClick(user.canvas, LEFT, pos=user.pixel(at))
    assert "3059" in user.window.focusWidget().text()
    user.enter("")
    assert user.session.history.undo_title is None


def middle(user, mark):
    anchor = user.session.plate.anchors[mark]
    return (anchor.a + anchor.b) / 2


@pytest.mark.parametrize(
    ("name", "field", "option"),
    [("flange-plates", "Built as", "plate girder"), ("steel-column", "Material", "St 37")],
)
def test_choosing_what_is_chosen_changes_nothing(user, name, field, option):
    problem = first(name)
    take(user, replace(problem, allowable=1000) if field == "Material" else problem)
    user.fill(field, option)
    assert user.session.history.undo_title is None


@pytest.mark.parametrize(("name", "typed"), [("thickness", 0.5), ("rise", 2)])
def test_an_arch_takes_a_typed_size_however_the_mouse_slants(user, name, typed):
    user.open(example("701-thrust-line"))
    user.drag_and_type(user.grip(f"grip:{name}"), str(typed))
    assert getattr(user.problem.pattern, name) == typed


def test_a_yield_zone_is_a_result_and_cannot_be_typed_over(user):
    user.open(example("607-yield-zones"))
    user.type_over("zone:0", "1")
    assert user.problem.length == 4


def test_a_typed_plastic_moment_keeps_the_first_yield(user):
    user.open(example("607-yield-zones"))
    user.fill_cell("Strength", 0, 2, "150")
    (segment,) = user.problem.segments
    assert (segment.Mp, segment.Me) == pytest.approx((150, 96))


def test_a_typed_width_goes_to_both_flanges(user):
    user.new("section")
    for corner, size in (("0; 0", "30; 10"), ("10; 10", "10; 30"), ("0; 40", "30; 10")):
        user.place("rectangle", corner, size)
    user.keys("V")
    user.type_over("overall:b", "24")
    assert [part.b for part in user.problem.parts] == [24, 10, 24]


def test_a_pier_placed_elsewhere_takes_its_loads_along(user):
    pier = replace(first("pinnacle"), pattern=None)
    take(user, pier)
    user.pick("pier", 0, "5; 0", "1.8; 4")
    assert len(user.problem.loads) == len(pier.loads) > 1
    assert all(5 <= x <= 6.8 and y <= 4 for x, y in (load.at for load in user.problem.loads))


@pytest.mark.parametrize(("name", "place"), [("pratt", "4; 0"), ("three-hinged-frame", "0; 1")])
def test_a_load_typed_in_a_factored_case_is_drawn_as_typed(user, name, place):
    take(user, replace(first(name), cases=(g.LoadCase(id="c", factor=2),), case="c"))
    user.place("force", place, "10; 0")
    assert user.problem.loads[-1].f == (5, 0)


def test_a_renamed_joint_leaves_a_template_its_span(user):
    user.new("truss")
    user.pick("truss", 1, "0; 0", "18; 3")
    user.fill_cell("Joints", 0, 0, "Left")
    user.fill("Span", "12")
    assert (user.problem.nodes[0].name, user.problem.pattern.span) == ("Left", 12)
    user.fill("Panels", "4")
    assert user.problem.nodes[0].name == "Left"


def test_a_load_typed_close_to_a_node_stays_on_its_member(user):
    user.new("frame")
    user.place("member", "0; 0", "10; 0")
    user.place("force", "0.1; 0", "10; -90")
    (load,) = user.problem.loads
    assert isinstance(load, g.MemberLoad) and load.at == pytest.approx(0.01)


@pytest.mark.parametrize(
    ("name", "grip", "typed", "said"),
    [
        ("705-bridge", "grip:rise", "40", "the rise is at most"),
        ("705-bridge", "grip:span", "-50", "greater than zero"),
        ("713-retaining-wall", "grip:height", "-1", "greater than zero"),
        ("902-battened-column", "bay", "1 mm", "The battens can be between"),
        ("902-battened-column", "bay", "99 m", "The battens can be between"),
        ("923-lightest-profile", "member:depth:grip", "9 m", "This series ends at"),
        ("921-flange-plates", "girder:overrun:", "99 m", "This plate can end between"),
    ],
)
def test_a_size_typed_beyond_the_stop_of_a_drag_is_refused(user, name, grip, typed, said):
    user.open(example(name))
    before = user.problem
    key = next(handle.mark for handle in user.session.handles if handle.mark.startswith(grip))
    user.hold(at := user.grip(key), at + 4 + 3j)
    user.enter(typed)
    assert user.problem == before
    assert said in user.space.status.hint.text()
    assert user.session.history.undo_title is None


def test_a_ground_typed_too_steep_says_that_it_cannot_stand(user):
    user.open(example("713-retaining-wall"))
    user.drag_and_type(user.grip("ground"), "60")
    assert user.problem.soil.slope == pytest.approx(60)
    assert "cannot stand" in user.solution().error.message


def test_a_template_refuses_a_typed_rise_that_it_cannot_have(user):
    user.new("arch")
    user.pick("arch", 1, "0; 0", "8; 5")
    assert "the rise is at most 4" in user.space.status.hint.text()
    assert not user.problem.joints


def test_a_pointed_arch_refuses_an_odd_number_of_blocks(user):
    user.new("arch")
    user.pick("arch", 2, "0; 0", "8; 6")
    user.fill("Blocks", "13")
    assert "even number" in user.space.status.hint.text()
    assert user.problem.pattern.blocks == 12


def test_a_line_load_of_zero_is_refused(user):
    take(user, BEAM)
    user.place("spread", "1", "3", "0")
    assert "other than zero" in user.space.status.hint.text()
    assert user.problem.loads == BEAM.loads


def test_a_stiffness_cannot_be_typed_beyond_the_beam(user):
    user.open(example("205-elastic-line"))
    user.fill_cell("Stiffness", 0, 1, "99")
    assert "must lie between" in user.space.status.hint.text()


@pytest.mark.parametrize(("side", "left"), [("start", 4), ("end", 8)])
def test_a_zero_typed_over_one_end_makes_a_uniform_load_a_triangle(user, side, left):
    take(user, replace(BEAM, loads=(g.LineLoad(id="q", start=0, end=4, q=(-6, -6)),)))
    user.type_over(f"load:q:{side}", "0")
    assert_both(user.solution(), {"reaction.A.fy": left, "reaction.B.fy": 12 - left})


def test_a_surcharge_is_typed_over_and_its_working_adds_up(user):
    wall = first("retaining-wall")
    soil = replace(wall.soil, surcharge=5, slope=0, wall_friction=0, friction_angle=30)
    take(user, replace(wall, soil=soil))
    user.type_over("surcharge", "35")
    assert user.problem.soil.surcharge == 35
    lines = user.session.find_row("earth.force").computed.working()
    assert "q h b · 0.3333" in user.session.notation.plain(lines[0])


def test_a_sections_normal_force_is_typed_over(user):
    user.open(example("401-kern"))
    user.hover(at := user.session.plate.anchors["load"].a)
    QTest.mouseDClick(user.canvas, LEFT, pos=user.pixel(at))
    user.enter("-80")
    assert user.problem.load.N == -80


def test_typed_battens_are_never_further_apart_than_typed(user):
    user.open(example("902-battened-column"))
    user.drag_and_type(user.grip("bay"), f"{user.problem.length / 7.2}")
    assert user.problem.built_up.bays == 8


def test_a_typed_depth_takes_the_least_profile_that_reaches_it(user):
    user.open(example("923-lightest-profile"))
    user.drag_and_type(user.grip("member:depth:grip"), "185 mm")
    assert user.problem.member.profile.endswith(" 200")


def test_a_typed_arc_may_be_shallower_than_a_dragged_one(user):
    outline = g.Polygon(id="p", points=((0, 0), (100, 0), (100, 40), (0, 40)))
    take(user, g.Section(units=g.Units("cm", "kN"), parts=(outline,)))
    user.session.select(["parts/p"])
    user.drag_and_type(user.paper(50, 0), "50; -0.5")
    assert user.problem.parts[0].points[0] == (0, 0, pytest.approx(0.01))


@pytest.mark.parametrize("typed", ["20×30", "20 x 30", "20/30", "0.2x0.3 m", "200mm×30 cm"])
def test_a_rectangles_sides_are_typed_as_engineers_write_them(user, typed):
    user.new("section")
    user.place("rectangle", "0; 0", typed)
    assert (user.problem.parts[0].b, user.problem.parts[0].h) == (20, 30)


@pytest.mark.parametrize("typed", ["10:1", "1 cm = 1 mm", "2/2"])
def test_displacements_are_enlarged_as_typed(user, typed):
    user.open(example("506-williot"))
    user.fill("Scale: Displacements", typed)
    (per_mm_of_paper,) = user.problem.layout.scales.values()
    assert per_mm_of_paper == pytest.approx(1e-4)


def test_a_force_of_no_size_is_said_to_lose_its_direction(user):
    user.open(example("203-inclined-load"))
    row = next(n for n, load in enumerate(user.problem.loads) if load.f[0])
    user.fill_cell("Loads", row, 2, "0")
    assert "lost its direction" in user.space.status.hint.text()


def test_a_template_refuses_panels_that_it_cannot_have(user):
    user.open(example("501-king-post"))
    before = user.problem
    user.fill("Panels", "5")
    assert user.problem == before and "but 6" in user.space.status.hint.text()


@pytest.mark.parametrize(
    ("x", "text"), [(312.45, "312.45 m"), (1 / 3, "0.3333 m"), (2.1e6, "2 100 000 m")]
)
def test_a_form_shows_all_the_digits_that_were_typed(x, text):
    field = Field("x", lambda _: x, lambda *_: None, LENGTH)
    assert " ".join(shown(field, None, notation_for(BEAM.units), with_unit=True).split()) == text


def test_a_converted_value_is_not_taken_for_a_typed_one():
    field = Field("N", lambda _: 56000, lambda *_: None, FORCE)
    notation = notation_for(g.Units("cm", "kgf"), g.Units("m", "kN"))
    assert shown(field, None, notation, with_unit=True).startswith("549.2")


def test_a_failed_check_heads_the_notes(user):
    plate = first("base-plate")
    user.new("detail")
    user.session.edit("", lambda p: replace(plate, id=p.id, check=replace(plate.check, force=1e7)))
    (runs, _), *_ = user.window.findChild(Verification)._notes()
    assert runs[0].text.startswith("⚠ Overloaded")
