"""Columns, rivet groups and details built from an empty sheet by mouse and keys."""

import pytest

import graphostatik as g
from graphostatik._editing.settings import UNIT_SYSTEMS
from graphostatik._export.svg import svg_bytes
from graphostatik._language.notation import plain
from graphostatik._language.units import FORCE
from graphostatik._model.items import item_at
from graphostatik._plate.pages import on_page
from graphostatik._topics.controls import Grip
from graphostatik._topics.detail.usual import USUAL
from graphostatik_app.commands import add_problem
from support import assert_meets, example, expected_of


def in_old_units(user, kind):
    """A new sheet takes the units of the one in view."""
    user.open(example("bracket"))
    add_problem(user.session, kind)
    user.settle()


def computed(user, key):
    return user.solution().results[key].computed


def test_a_timber_post_by_every_handle(user):
    in_old_units(user, "column")
    user.pick("column", 1, "0; 0", "0; 400")
    user.tool("select")
    user.fill("Material", "softwood")
    assert not user.problem.profile
    for title, text in (
        ("Area A", "576"),
        ("Least second moment I", "27648"),
        ("Section modulus W", "2304"),
    ):
        user.fill(title, text)
    user.drag_and_type(user.grip("force::N"), "6000; -90")
    user.drag_and_type(user.grip("size::length"), "833")
    user.drag_and_type(user.grip("force::N", Grip.BODY), "-6")
    assert_meets(user.solution(), expected_of("members", "omega-softwood-eccentric"))

    user.drag_and_type(user.grip("chart:column"), "160")
    assert "above 150" in user.solution().error.message
    user.drag_and_type(user.grip("chart:column"), "100")
    assert computed(user, "omega") == pytest.approx(3.6)


def test_the_lightest_profile_is_foersters(user):
    """K4: number 32 fails, and 34 passes."""
    in_old_units(user, "column")
    user.pick("column", 1, "0; 0", "0; 250")
    user.fill("Normal force N", "-56000")
    user.fill("Lightest of", "IPN")
    user.command("lightest")
    assert user.problem.profile == "IPN 340"
    user.fill("Profile", "ipn320")
    assert computed(user, "stress") == pytest.approx(-1478.7, rel=0.01)


def test_parts_and_battens_are_dragged(user):
    in_old_units(user, "column")
    user.pick("column", 1, "0; 0", "0; 480")
    user.tool("select")
    user.fill("Profile", "UPN 200")
    user.fill("Parts", "two, with battens")
    user.drag_and_type(user.grip("width:built_up:spacing"), "16.02")
    user.drag_and_type(user.grip("bay"), "60")
    assert user.problem.built_up.bays == 8
    assert computed(user, "I.free") == pytest.approx(4427.9, rel=2e-3)


def test_a_bracket_by_every_tool_and_handle(user):
    user.new("rivets")
    user.fill("Lengths in", "mm")
    user.place("row", "0; 0", "0; 240", "4")
    user.place("row", "100; 0", "100; 160", "100; 80")
    user.place("rivet", "150; 240")
    user.place("couple", "500")
    user.place("force", "200; 100", "20; 0")
    user.tool("select")
    user.drag_and_type(user.grip("rivet:r8"), "100; 240")
    user.drag_and_type(user.grip("load"), "90; -90")
    user.drag_and_type(user.grip("load", Grip.BODY), "300; 240")
    user.fill("Couple m", "0")
    user.fill("Allowable shear τ_a", "140")
    user.fill("Allowable bearing stress σ_l", "280")
    assert_meets(user.solution(), expected_of("members", "rivets-eccentric-bracket"))


def test_barkhausens_anchored_base(user):
    in_old_units(user, "detail")
    user.pick("check", 4)
    user.drag_and_type(user.grip("force:check:force"), "10000; -90")
    assert user.problem.check.force == 10000
    user.fill("Force P", "20000")
    user.fill("Moment M", "420000")
    user.drag_and_type(user.grip("size:check:edge"), "10")
    user.drag_and_type(user.grip("width:check:side"), "67.57")
    assert computed(user, "anchors") == pytest.approx(3338.1, rel=1e-3)


@pytest.mark.parametrize("number", range(len(USUAL)))
def test_a_new_detail_passes_and_each_of_its_handles_changes_its_input(user, number):
    user.new("detail")
    user.pick("check", number)
    assert not any("⚠" in note for note in user.solution().notes)
    before = user.problem
    assert len(user.session.view.handles) >= 3
    for handle in list(user.session.view.handles):
        sort, place, name = handle.mark.split(":")
        start, mark = user.grip(handle.mark), user.session.plate.anchors[handle.mark].mark
        way = (
            mark.vector / user.session.plate.first_placement.x
            if sort == "count"
            else 5 * mark.direction
        )
        user.drag(start, start + way.conjugate() * (-1 if mark.arriving else 1))
        sizes = [getattr(item_at(problem, place), name) for problem in (before, user.problem)]
        assert sizes[1] > sizes[0], handle.mark
        user.keys("Ctrl+Z")


@pytest.mark.parametrize("units", [title for _, title in UNIT_SYSTEMS], ids=plain)
def test_every_new_detail_passes_and_is_round_in_the_units_shown(user, units):
    user.new("detail")
    user.choose("units", plain(units))
    for number, title in enumerate(USUAL):
        user.pick("check", number)
        assert user.session.solved.title == title
        assert not any("⚠" in note for note in user.solution().notes), plain(title)
        force = user.problem.check.force * user.session.notation.factor(FORCE)
        assert force == pytest.approx(float(f"{force:.2g}"))


def test_a_borrowed_pull_is_shown_beside_the_sentence_that_refuses_it(user):
    user.open(example("pratt"))
    pull = computed(user, "bar.L0-L1.N")
    add_problem(user.session, "column")
    user.settle()
    user.pick("column", 1, "0; 0", "0; 3")
    user.fill("N from", f"{user.session.document.problems[0].title}: N_L0-L1")
    assert "pulls" in user.solution().error.message
    assert pytest.approx(pull) == user.session.solved.problem.N


def test_a_check_lists_its_computed_values_alone(user):
    user.open(example("steel-column"))
    printed = svg_bytes(user.session.plate.sheets[0], "colour").decode()
    assert ">computed<" in printed
    assert ">drawn<" not in printed
    assert "agree" not in user.space.verification.verdict.text()


def test_an_exercise_on_a_column_asks_for_values_and_gives_none_away(user):
    user.open(example("steel-column"))
    user.press_button(user.space.named["exercise"])
    assert "nothing to construct" in user.space.exercise.task.text()
    assert not user.space.exercise.praise.isVisible()
    assert "buckling_length" not in user.session.plate.anchors


def test_the_view_follows_the_steps_to_a_further_sheet_and_back(user):
    column = on_page(g.load(example("902-battened-column")).problems[0], "A4", None)
    user.window.take(g.Document((column,)))
    user.settle()
    height = user.session.plate.sheets[0].height

    def sheet_in_view():
        middle = complex(user.canvas.width(), user.canvas.height()) / 2
        return int(user.canvas.viewport.to_paper(middle).imag / height)

    user.session.go_to_step(min(user.session.plate.steps_elsewhere()))
    assert sheet_in_view() == 1
    user.session.go_to_step(0)
    assert sheet_in_view() == 0


def test_a_column_is_copied_whole_onto_an_empty_sheet(user):
    user.open(example("steel-column"))
    column = user.problem
    user.keys("Ctrl+C")
    add_problem(user.session, "column")
    user.keys("Ctrl+V")
    assert user.problem.id != column.id
    assert (user.problem.length, user.problem.N) == (column.length, column.N)


def test_a_new_column_of_cast_iron_stays_so_under_eulers_formula(user):
    user.new("column")
    user.fill("Rule", "cast iron")
    user.fill("Area A", "113.1")
    user.fill("Rule", "Euler's formula")
    assert (user.problem.E, user.problem.safety) == pytest.approx((1e6 * 98.0665, 6))
    user.fill("Material", "St 37")
    assert (user.problem.E, user.problem.safety) == pytest.approx((2.1e8, 3.5))
