"""One choice gives a member all that it needs of another problem's cross-section."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._editing.links import offers
from graphostatik._model.problem import Source
from graphostatik_app.commands import add_problem
from support import SI, example

GIRDER = "Crane girder of rolled profiles"


@pytest.fixture
def girder(user):
    user.open(example("crane-girder"))
    return {key: result.computed for key, result in user.solution().results.items()}


def add_beside(user, name):
    """The first problem of an example, as a further problem of the open document."""
    guest = replace(g.load(example(name)).problems[0], id="guest")
    document = user.session.document
    user.window.take(replace(document, problems=(guest, *document.problems)))
    user.settle()


def results_taken(member):
    fields = (name for name in member.__struct_fields__ if name.endswith("_from"))
    return {name: source.result for name in fields if (source := getattr(member, name))}


def test_a_column_takes_area_least_moment_and_weaker_edge_in_one_step(user, girder):
    add_problem(user.session, "column")
    user.settle()
    user.pick("column", 1, "0; 0", "0; 3")
    user.fill("Profile", "HEB 200")
    typed = user.problem
    user.fill("Section from", f"{GIRDER}: bent about x")
    column = user.session.solved.problem
    assert girder["W.bottom"] < girder["W.top"]
    expected = [girder[key] for key in ("A", "I2", "W.bottom")]
    assert pytest.approx(expected) == [column.A * 1e4, column.I * 1e8, column.W * 1e6]
    assert typed.I_M and column.I_M is None
    assert sum("is of steel" in note for note in user.solution().notes) == 1
    user.keys("Ctrl+Z")
    assert (user.problem.I_M, results_taken(user.problem)) == (typed.I_M, {})


def test_a_beam_takes_the_plastic_modulus_only_if_it_has_a_yield_stress(user, girder):
    user.keys("Ctrl+PgDown")
    user.click_cell("Stiffness", 0, 0)
    user.fill("Section from", f"{GIRDER}: bent about y")
    assert results_taken(user.problem.segments[0]) == {"I_from": "Iy"}
    user.fill_cell("Strength", 0, 4, "235")
    user.fill("Section from", f"{GIRDER}: bent about x")
    assert results_taken(user.problem.segments[0]) == {"I_from": "Ix", "Wpl_from": "Wpl.x"}
    assert "W_pl from" in [box.accessibleName() for box in user.space.inspector.details.editors]
    user.fill("Section from", "as typed")
    (segment,) = user.problem.segments
    assert results_taken(segment) == {}
    assert segment.Wpl == pytest.approx(girder["Wpl.x"] * 1e-6)


@pytest.mark.usefixtures("girder")
@pytest.mark.parametrize(
    ("name", "taken"),
    [("tied-arch", {"I_from": "Ix", "A_from": "A"}), ("shaft-ring", {"I_from": "Ix"})],
)
def test_a_frames_member_takes_the_area_only_if_it_stretches(user, name, taken):
    add_beside(user, name)
    user.click_cell("Members", 0, 0)
    user.fill("Section from", f"{GIRDER}: bent about x")
    assert results_taken(user.problem.members[0]) == taken


def test_a_concrete_column_counts_the_bars_of_a_section_once(user):
    column = g.load(example("spiral-column")).problems[0]
    column = replace(column, material="tied", thickness=30, steel=18, n=15)
    bars = (g.Bar(id=f"b{x}", at=(x, 15), area=9, n=15) for x in (4, 26))
    parts = (g.Rectangle(id="P", at=(0, 0), b=30, h=30), *bars)
    section = g.Section(id="s", title="Post", units=column.units, parts=parts)
    user.window.take(g.Document((column, section)))
    user.fill("Section from", "Post: bent about x")
    assert user.solution().results["ideal_area"].computed == pytest.approx(900 + 15 * 18)


def test_a_column_takes_the_skew_modulus_of_an_angle(user):
    column = g.load(example("steel-column")).problems[0]
    angle = replace(g.load(example("angle")).problems[0], id="s", title="Angle")
    user.window.take(g.Document((column, replace(angle, units=column.units))))
    user.fill("Section from", "Angle: bent about x")
    bent = g.solve(replace(angle, load=g.SectionLoad(Mx=1))).results
    stress = max(abs(bent[key].computed) for key in ("stress.min", "stress.max"))
    assert pytest.approx(1 / stress) == user.session.solved.problem.W


@pytest.mark.parametrize("ends", ["AB", "BA"])
def test_a_sagging_member_sags_its_section_whichever_way_it_runs(user, ends):
    frame = g.Frame(
        id="f",
        title="Joist",
        units=SI,
        nodes=(g.Node(id="A", at=(0, 0)), g.Node(id="B", at=(6, 0))),
        members=(g.Member(id="m", start=ends[0], end=ends[1], E=2e8, I=1e-4),),
        supports=tuple(g.FrameSupport(id=f"R{n}", node=n, type="pin") for n in "AB"),
        loads=(g.MemberLineLoad(id="q", member="m", q=(-6, -6)),),
        cuts=(g.FrameCut(id="c", member="m", at=0.5),),
    )
    section = g.Section(id="s", units=SI, parts=(g.Rectangle(id="P", at=(0, 0), b=0.2, h=0.3),))
    user.window.take(g.Document((section, frame)))
    user.fill("From the cut", "Joist: c")
    assert user.session.solved.problem.load.Mx == pytest.approx(6 * 36 / 8)
    plain = replace(section, load=g.SectionLoad(Mx_from=Source("f", "cut.c.M")))
    notes = g.solve(g.Document((plain, frame))).notes
    assert any("upside down" in note for note in notes) == (ends == "BA")
    turned = replace(section, load=g.SectionLoad(Mx_from=Source("f", "-cut.c.M")))
    notes = g.solve(g.Document((turned, frame))).notes
    assert any("upside down" in note for note in notes) == (ends == "AB")


def test_a_section_clears_the_strength_of_the_one_before(user, girder):
    add_beside(user, "collapse")
    user.click_cell("Stiffness", 0, 0)
    user.fill("Section from", f"{GIRDER}: bent about x")
    assert (user.problem.segments[0].Mp, user.problem.segments[0].Me) == (None, None)


def test_a_borrowed_section_stays_when_a_column_turns_to_timber(user, girder):
    add_beside(user, "steel-column")
    user.fill("Profile", "HEB 200")
    user.fill("Section from", f"{GIRDER}: bent about x")
    user.fill("Material", "softwood")
    assert results_taken(user.problem).keys() == {"A_from", "I_from", "W_from"}


def test_a_field_is_offered_only_results_of_its_own_sort(user, girder):
    lenders = user.session.document
    column, segment = g.load(example("steel-column")).problems[0], g.Segment(start=0, end=1, E=1)

    def offered(item, name):
        return {
            s.result
            for field, s, _ in offers(lenders, replace(column, id="c"), item)
            if field == name
        }

    assert offered(segment, "Wpl") == {"Wpl.x", "Wpl.y"}
    assert offered(column, "A") == {"A", "plain.A"}
    assert {"W.top", "Wpl.x"} <= offered(column, "W")


def test_a_column_that_loses_its_battens_buckles_about_the_weakest_axis(user, girder):
    add_beside(user, "steel-column")
    user.fill("Profile", "HEB 200")
    user.fill("Parts", "two, with battens")
    user.fill("Section from", f"{GIRDER}: bent about x")
    assert user.problem.I_from.result == "Ix"
    user.fill("Parts", "one piece")
    assert (user.problem.built_up, user.problem.I_from.result) == (None, "I2")
    user.fill("Parts", "two, with battens")
    assert user.problem.I_from.result == "Ix"


def post_in(units, *more):
    parts = (g.Rectangle(id="P", at=(0, 0), b=30, h=30), *more)
    return g.Section(id="s", title="Post", units=units, parts=parts)


def test_bars_count_once_if_the_section_is_chosen_before_the_concrete(user):
    column = g.load(example("steel-column")).problems[0]
    bars = (g.Bar(id=f"b{x}", at=(x, 15), area=9, n=15) for x in (4, 26))
    user.window.take(g.Document((column, post_in(column.units, *bars))))
    user.fill("Section from", "Post: bent about x")
    user.fill("Material", "concrete with ties")
    assert pytest.approx(900) == user.session.solved.problem.A
    bare = g.Document((user.problem, post_in(column.units)))
    assert g.solve(bare).error is None


@pytest.mark.parametrize(("edge", "warns"), [("W.top", True), ("W.bottom", False)])
def test_a_column_warns_when_its_edge_has_become_the_stronger(edge, warns):
    column = replace(g.load(example("steel-column")).problems[0], W_from=Source("s", edge))
    tee = post_in(column.units, g.Rectangle(id="flange", at=(-15, 30), b=60, h=5))
    notes = g.solve(g.Document((column, tee))).notes
    assert any("stronger edge" in note for note in notes) == warns


def test_a_wrong_value_goes_with_its_field(user):
    user.open(example("steel-column"))
    user.fill("Material", "concrete with a spiral")
    user.fill("Pitch of the spiral s", "0")
    assert user.solution().error
    user.fill("Material", "softwood")
    assert user.solution().error is None


def test_a_beam_is_warned_if_its_modulus_is_not_that_of_the_section():
    document = g.load(example("crane-girder"))
    section, beam = document.problems
    of_timber = replace(section, parts=tuple(replace(p, material="timber") for p in section.parts))
    for lender, is_warned in ((section, False), (of_timber, True)):
        notes = g.solve(replace(document, problems=(lender, beam)), beam.id).notes
        assert any("is far from" in note for note in notes) == is_warned
