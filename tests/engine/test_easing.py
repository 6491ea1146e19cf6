"""A check that holds in one place, or under one set of loads, says when another is worse."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Source
from support import SI, example

GIRDER = g.PlateGirder(
    depth=0.8, web=0.01, leg=0.08, angle=0.01, plates=2, width=0.2, thickness=0.01, rivet=0.02,
    pitch=0.1, stress=1e5, shear=8e4, bearing=1.6e5,
)  # fmt: skip
SUPPORTS = (g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=10, type="roller"))


def notes_of(problem, *lenders):
    solution = g.solve(g.Document((problem, *lenders)), problem.id)
    assert solution.error is None
    return " ".join(solution.notes)


def overhanging(dead, crowd, idle=0):
    loads = (
        g.LineLoad(id="g", case="dead", start=0, end=10, q=(-dead, -dead)),
        g.LineLoad(id="p", case="crowd", start=10, end=14, q=(-crowd, -crowd)),
    )
    cases = tuple(g.LoadCase(id=name) for name in ("dead", "crowd", *map(str, range(idle))))
    return g.Beam(
        id="b", units=SI, length=14, supports=SUPPORTS, loads=loads, cases=cases, member=GIRDER
    )


@pytest.mark.parametrize(("dead", "is_warned"), [(32, True), (16, False)])
def test_a_case_that_spares_a_girder_its_plates_is_named(dead, is_warned):
    """The bare girder carries 281 kNm; the span alone has 400 or 200, and the support 440."""
    assert ("Without the case crowd" in notes_of(overhanging(dead, 55))) == is_warned


def test_a_case_that_reverses_the_shear_in_a_concrete_beam_is_named():
    """At the left support 150 kN become 150 - 800 * 4 / 10 = -170; the bare web takes 73.5."""
    web = g.ConcreteBeam(
        width=0.3, depth=0.7, bar=0.02, stirrup=0.008, stress=1.2e5, left=400, most=1400
    )
    beam = replace(overhanging(30, 0), member=web)
    crane = g.PointLoad(id="P", case="crowd", x=14, f=(0, -800))
    assert "Without the case crowd" in notes_of(replace(beam, loads=(beam.loads[0], crane)))


def test_too_many_cases_to_try_are_said_to_be():
    assert "not tried" in notes_of(overhanging(32, 55, idle=11))


@pytest.mark.parametrize(("name", "is_warned"), [("L 100x100x10", True), ("IPE 200", False)])
def test_a_beam_of_a_skew_section_must_be_held_sideways(name, is_warned):
    section = g.Section(id="s", units=SI, parts=(g.Profile(id="P", name=name, at=(0, 0)),))
    segment = g.Segment(id="S", start=0, end=10, E=2.1e8, I_from=Source("s", "Ix"))
    loads = (g.PointLoad(id="P", x=5, f=(0, -1)),)
    beam = g.Beam(id="b", units=SI, length=10, supports=SUPPORTS, loads=loads, segments=(segment,))
    assert ("held sideways" in notes_of(beam, section)) == is_warned


@pytest.mark.parametrize(("at", "is_warned"), [(0.5, True), (0.2, False)])
def test_a_column_is_told_of_a_load_below_its_cut(at, is_warned):
    post = g.Frame(
        id="f",
        units=SI,
        nodes=(g.Node(id="A", at=(0, 0)), g.Node(id="B", at=(0, 4))),
        members=(g.Member(id="AB", start="A", end="B", E=2.1e8, I=1e-4),),
        supports=(g.FrameSupport(id="SA", node="A", type="fixed"),),
        loads=(
            g.NodeLoad(id="roof", node="B", f=(0, -100)),
            g.MemberLoad(id="crane", member="AB", at=0.4, f=(0, -500)),
        ),
        cuts=(g.FrameCut(id="c", member="AB", at=at),),
    )
    column = replace(g.load(example("901-steel-column")).problems[0], N_from=Source("f", "cut.c.N"))
    assert ("pressed more" in notes_of(column, post)) == is_warned
