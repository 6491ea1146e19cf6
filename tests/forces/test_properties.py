from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Layout
from graphostatik._plate.display import bounds
from support import forces, plate_of, solved

# Small whole numbers meet in every degenerate way: parallel, collinear, concurrent, zero.
small = st.integers(-4, 4)
points = st.tuples(small, small)
loads = st.lists(st.tuples(small, small, small, small), min_size=1, max_size=6)
lines = st.lists(st.tuples(points, st.sampled_from([0, 30, 45, 90, 135, 180])), max_size=3)


@st.composite
def problems(draw):
    problem = forces(*draw(loads))
    through = st.builds(
        g.Through,
        start=points,
        via=points,
        end=points,
        after=st.sampled_from([f.id for f in problem.forces]),
    )
    return replace(
        problem,
        couples=tuple(
            g.Couple(id=f"M{n}", m=m) for n, m in enumerate(draw(st.lists(small, max_size=2)))
        ),
        moment_about=(g.MomentPoint(id="P", at=draw(points)),),
        balance_along=tuple(
            g.BalanceLine(id=f"l{n}", through=p, angle=a) for n, (p, a) in enumerate(draw(lines))
        ),
        through=draw(st.none() | through),
    )


def exact(listed, about=(0, 0)):
    moment = sum(Fraction((x - about[0]) * fy - (y - about[1]) * fx) for x, y, fx, fy in listed)
    return [sum(load[2] for load in listed), sum(load[3] for load in listed), float(moment)]


def drawn(problem, moment="resultant.m"):
    results = g.solve(problem).results
    return [results[key].drawn for key in ("resultant.fx", "resultant.fy", moment)]


@given(loads, points, points)
def test_the_resultant_does_not_depend_on_the_pole_or_the_start(listed, pole, start):
    chosen = {"pole": (pole[0] + 2**-0.5, pole[1] + 3**-0.5), "start": start}
    assert drawn(forces(*listed, layout=Layout(points=chosen))) == pytest.approx(
        exact(listed), abs=1e-6
    )


@given(loads.flatmap(lambda listed: st.tuples(st.just(listed), st.permutations(listed))))
def test_the_resultant_does_not_depend_on_the_order(both):
    assert drawn(forces(*both[1])) == pytest.approx(exact(both[0]), abs=1e-6)


@given(loads, st.integers(-(10**6), 10**6), st.integers(-(10**6), 10**6))
def test_the_resultant_does_not_depend_on_the_origin(listed, dx, dy):
    moved = [(x + dx, y + dy, fx, fy) for x, y, fx, fy in listed]
    problem = forces(*moved, moment_about=(g.MomentPoint(id="O", at=(dx, dy)),))
    assert drawn(problem, "moment.O") == pytest.approx(exact(listed), abs=1e-4)


@settings(max_examples=400)
@given(problems())
def test_whatever_can_be_computed_is_drawn_and_agrees(problem):
    outcome = solved(problem, everything=True)
    assume(outcome.error is None)
    assert [row.key for row in outcome.rows if not row.agrees] == []


@given(problems(), points, st.sets(st.sampled_from(["chain", "polar", "parallelogram", "origin"])))
def test_any_position_gives_a_plate_that_stays_on_the_sheet(problem, pole, shown):
    plate = plate_of(
        replace(problem, layout=Layout(points={"pole": pole}), show=dict.fromkeys(shown, True))
    )
    paper = plate.arrangement.page.frame.grown(2)
    assert all(paper.encloses(bounds(item)) for item in plate.sheets[0].items())


@given(problems(), st.text(st.characters(exclude_categories=["Cs"]), max_size=20))
def test_save_then_open_is_the_identity(tmp_path, problem, title):
    document = g.Document(
        (replace(problem, title=title, layout=Layout(points={"pole": (1 / 3, 1e-9)})),), title
    )
    g.save(document, tmp_path / "a.gstat")
    assert g.load(tmp_path / "a.gstat") == document
