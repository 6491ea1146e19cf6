import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._editing.links import is_left_wanting, without_links
from graphostatik._model.problem import Source
from support import assert_both, forces

LENDER = forces((0, 0, 3, -1), (1, 0, 0, -3), id="lender")


def borrower(identifier, source, result="resultant"):
    force = g.Force(id="R", at=(0, 0), f_from=Source(source, result))
    return g.Forces(id=identifier, units=g.Units("cm", "N"), forces=(force,))


def test_a_borrowed_value_crosses_units_and_names_its_origin():
    solution = g.solve(g.Document((LENDER, borrower("b", "lender"))), "b")
    assert_both(solution, {"resultant.fx": 3000, "resultant.fy": -4000})
    (note,) = solution.notes
    assert note == "R takes the computed “R_x, R_y” of “Forces in the plane (lender)”."


@pytest.mark.parametrize(
    "problems",
    [
        (borrower("b", "gone"),),
        (borrower("b", "b"),),
        (borrower("b", "c"), borrower("c", "b")),
        (borrower("b", "lender", "moment"), LENDER),
        (borrower("b", "lender"), replace(LENDER, through=g.Through(start=(0, 0), end=(1, 0)))),
    ],
)
def test_a_cycle_or_a_missing_target_is_invalid(problems):
    assert g.solve(g.Document(problems), "b").error.code == "invalid"


def test_a_deleted_lender_leaves_its_value_though_another_link_is_broken():
    sound, broken = (borrower("b", source).forces[0] for source in ("lender", "gone"))
    both = replace(borrower("b", "lender"), forces=(sound, replace(broken, id="S")))
    document = g.Document((LENDER, both))
    assert not is_left_wanting(document, both, "lender")
    typed, linked = without_links(document, both, "lender").forces
    assert (typed.f, typed.f_from) == (pytest.approx((3000, -4000)), None)
    assert linked.f_from == broken.f_from
