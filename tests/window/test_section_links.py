"""One choice gives a member all that it needs of another problem's cross-section."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik_app.commands import add_problem
from support import example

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
    assert sum("transformed into" in note for note in user.solution().notes) == 1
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
