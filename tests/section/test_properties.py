import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Layout
from graphostatik._topics.section.edits.changes import mirrored, turned
from support import plate_of, solved

whole, size = st.integers(-20, 20).map(float), st.integers(1, 25).map(float)
place, angle = st.tuples(whole, whole), st.sampled_from([0.0, 0.0, 30.0, 90.0, -47.0])
common = {"at": place, "n": st.sampled_from([None, None, 8.0])}
surface = {**common, "hole": st.sampled_from([False, False, False, True])}
vertices = st.lists(
    st.tuples(whole, whole, st.sampled_from([0.0, 0.0, 0.0, 0.4])), min_size=2, max_size=4
).map(tuple)
part = st.one_of(
    st.builds(g.Rectangle, b=size, h=size, angle=angle, **surface),
    st.builds(g.Circle, d=size, **surface),
    st.builds(g.Ellipse, b=size, h=size, angle=angle, **surface),
    st.builds(
        g.Profile,
        name=st.sampled_from(["IPE 200", "UPN 120", "L 120x80x8"]),
        angle=angle,
        **surface,
    ),
    st.builds(g.Polygon, points=vertices),
    st.builds(g.Line, points=vertices),
    st.builds(g.Bar, area=size, **common),
)
sections = st.builds(
    lambda parts, **fields: g.Section(
        id="s",
        units=g.Units("cm", "kN"),
        parts=tuple(replace(p, id=f"P{n}") for n, p in enumerate(parts)),
        **fields,
    ),
    st.lists(part, min_size=1, max_size=4),
    axes=st.lists(st.builds(g.Axis, id=st.just("a"), through=place, angle=angle), max_size=1).map(
        tuple
    ),
    method=st.sampled_from(["mohr", "culmann"]),
    division=st.sampled_from([None, "parts"]),
)


@settings(max_examples=150)
@given(sections)
def test_both_routes_agree_on_any_section(section):
    rows = solved(section, everything=True).rows
    assert [row.key for row in rows if not row.agrees and row.key != "angle"] == []


@settings(max_examples=25)
@given(sections)
def test_any_section_has_a_plate(section):
    assert not plate_of(section).arrangement.troubled


@settings(max_examples=40)
@given(sections, angle)
def test_turning_and_mirroring_keep_the_principal_moments(section, degrees):
    moved = replace(
        section, parts=tuple(mirrored(turned(p, 3 + 1j, degrees), 2) for p in section.parts)
    )
    before, after = g.solve(section).results, g.solve(moved).results
    for key in before.keys() & {"A", "I1", "I2"}:
        assert after[key].computed == pytest.approx(
            before[key].computed, abs=1e-3 * before["A" if key == "A" else "I1"].computed + 1e-9
        )


@settings(max_examples=30)
@given(sections, st.sampled_from([(70.0, -31.0), (-45.0, 120.0)]))
def test_the_pole_changes_no_result(section, pole):
    other = g.solve(replace(section, layout=Layout(points={"pole": pole}))).results
    for key, result in g.solve(section).results.items():
        if result.drawn is not None:
            assert other[key].drawn == pytest.approx(result.drawn, rel=1e-6, abs=1e-4), key


@pytest.mark.parametrize(("at", "is_idle"), [((20, 20), True), ((20, 5), False), ((20, 2), False)])
def test_a_hole_in_an_angles_open_corner_is_named_as_idle(at, is_idle):
    angle = g.Polygon(points=((0, 0), (30, 0), (30, 5), (5, 5), (5, 30), (0, 30)))
    section = g.Section(units=g.Units("cm", "kN"), parts=(angle, g.Circle(at=at, d=2, hole=True)))
    assert any("Without effect" in note for note in g.solve(section).notes) == is_idle
