"""What an edit does to the links and the names that rest on the edited input."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.items import with_problem
from graphostatik._model.problem import Source
from graphostatik_app import commands
from support import example


def borrow(user, borrower):
    user.session.replace_document("", with_problem(user.session.document, borrower))
    user.settle()


def test_a_link_to_a_reaction_follows_its_support(pratt):
    """Seven equal loads give each support three and a half."""
    lender, right = pratt.problem, pratt.problem.supports[1].node
    force = g.Force(id="F1", at=(0, 0), f_from=Source(lender.id, f"-reaction.{right}"))
    borrow(pratt, g.Forces(id="wall", units=lender.units, forces=(force,)))
    pratt.fill("Panels", "8")
    assert pratt.problem.supports[1].node != right
    pratt.session.show_problem("wall")
    assert pratt.session.solved.problem.forces[0].f == pytest.approx(
        (0, 3.5 * lender.loads[0].f[1])
    )


def test_deleting_a_cut_that_lends_says_so(user):
    user.open(example("influence-line"))
    beam = user.problem
    load = g.SectionLoad(Mx_from=Source(beam.id, f"cut.{beam.cuts[0].id}.M"))
    borrow(user, g.Section(id="s", title="Midspan", units=beam.units, load=load))
    user.session.select([f"cuts/{beam.cuts[0].id}"])
    user.canvas.setFocus()
    user.keys("Delete")
    assert not user.problem.cuts
    assert "“Midspan” took a result that is now gone" in user.space.status.hint.text()


def lettered_bars(user):
    marks = user.session.solved.board.marks
    labels = ((key, mark.label) for key, mark in marks.items() if key.startswith("bar:"))
    return [
        key.split(":")[1] for key, label in labels if label and (label.short or not label.result)
    ]


def test_bars_follow_a_renamed_joint_unless_they_have_names_which_are_lettered(pratt):
    assert not lettered_bars(pratt)
    pratt.fill_cell("Bars", 0, 0, "tie")
    pratt.fill_cell("Joints", 0, 0, "A")
    assert {bar.name for bar in pratt.problem.bars} == {"", "tie", "A-U1"}
    assert lettered_bars(pratt) == ["L0-L1"]
    pratt.fill_cell("Joints", 0, 0, "L0")
    assert {bar.name for bar in pratt.problem.bars} == {"", "tie"}


def test_new_bars_are_called_after_a_renamed_joint(pratt):
    pratt.fill_cell("Joints", 0, 0, "Left")
    pratt.fill("Template", "Lattice girder")
    pratt.place("member", "0; 0", "-2; 2")
    pratt.place("member", "-2; 2", "2; 0")
    names = {bar.name for bar in pratt.problem.bars}
    assert names == {"", "Left-U0", "Left-U1", "Left-A", "Left-B"} and not lettered_bars(pratt)


def test_a_link_stays_though_the_other_support_comes_and_goes(pratt):
    lender, right = pratt.problem, pratt.problem.supports[1].node
    force = g.Force(id="F1", at=(0, 0), f_from=Source(lender.id, "reaction.L0"))
    borrow(pratt, g.Forces(id="wall", units=lender.units, forces=(force,)))
    for joint in ("L0", right):
        support = replace(lender.supports[1], node=joint)
        pratt.session.commit("", replace(lender, supports=(lender.supports[0], support)))
    assert pratt.session.document.problems[1].forces[0].f_from == force.f_from


def test_copied_bars_are_called_after_their_own_ends(user):
    user.open(example("501-king-post"))
    count = len(user.problem.bars)
    user.canvas.setFocus()
    user.keys("Ctrl+A")
    user.keys("Ctrl+D")
    assert len(user.problem.bars) == 2 * count and not lettered_bars(user)


def test_deleting_a_lending_support_says_so_and_its_last_value_can_be_kept(user):
    user.open(example("201-simple-beam"))
    lender, reaction = user.problem, user.solution().results["reaction.A.fy"].computed
    force = g.Force(id="F1", at=(0, 0), f=(0, -1), f_from=Source(lender.id, "reaction.A"))
    borrow(user, g.Forces(id="wall", units=lender.units, forces=(force,)))
    handed_on = replace(force, f_from=Source("wall", "resultant"))
    borrow(user, g.Forces(id="foot", units=lender.units, forces=(handed_on,)))
    warnings = []
    user.session.refused.connect(warnings.append)
    user.session.select(["supports/A"])
    user.keys("Del")
    assert len(warnings) == 1 and "now gone" in warnings[0]
    for borrower in ("foot", "wall"):
        user.session.show_problem(borrower)
        commands.link(user.session, "forces/F1", "f", None)
        assert user.problem.forces[0].f == pytest.approx((0, reaction))
