import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.items import with_ids
from graphostatik._model.problem import Layout
from graphostatik._plate.display import bounds
from graphostatik._plate.pages import as_slide
from support import SI, example, plate_of, solved

L = 12
places, sizes = st.integers(0, L), st.integers(-9, 9)
stretches = st.lists(places, min_size=2, max_size=2, unique=True).map(sorted)
loads = st.lists(
    st.builds(g.PointLoad, x=places, f=st.tuples(sizes, sizes))
    | st.builds(g.CoupleLoad, x=places.map(lambda x: min(x + 0.25, L)), m=sizes)
    | st.builds(
        lambda ends, q: g.LineLoad(start=ends[0], end=ends[1], q=q),
        stretches,
        st.tuples(sizes, sizes),
    ),
    max_size=4,
)
# Supports by their first letter and hinges as h, from left to right.
SYSTEMS = ("pr", "rp", "pp", "f", "fhr", "rhf", "prhr", "rhrp", "prhhrr", "rhprhr", "fhhf", "fhrhr")
KINDS = {"p": "pin", "r": "roller", "f": "fixed"}


@st.composite
def beams(draw):
    system = draw(st.sampled_from(SYSTEMS))
    xs = sorted(draw(st.lists(places, min_size=len(system), max_size=len(system), unique=True)))
    parts = list(zip(system, xs, strict=True))
    step = draw(st.integers(1, L - 1))
    inertia = draw(st.sampled_from([2e-4, (1e-4, 8e-4), (5e-4, 0.5e-4)]))
    return g.Beam(
        id="b",
        units=SI,
        length=L,
        supports=with_ids(
            g.Support(x=x, type=KINDS[k], dy=draw(st.sampled_from([0, -0.01])))
            for k, x in parts
            if k != "h"
        ),
        hinges=with_ids(g.Hinge(x=x) for k, x in parts if k == "h"),
        loads=with_ids(draw(loads)),
        segments=with_ids(
            [
                g.Segment(start=0, end=step, E=2e8, I=2e-4),
                g.Segment(start=step, end=L, E=2e8, I=inertia, taper=draw(st.sampled_from([1, 3]))),
            ]
        ),
        cuts=(g.Cut(id="c", x=draw(st.integers(0, L - 1)) + 0.5),),
    )


def drawn(problem):
    return {key: result.drawn for key, result in g.solve(problem).results.items()}


def assert_alike(found, expected):
    """Forces are exact; the elastic line, read between its strips' borders, nearly so."""
    for ending, share in (("dy", 5e-3), ("slope", 5e-3), ("", 1e-7)):
        keys = [
            k for k in expected if (ending in k if ending else "dy" not in k and "slope" not in k)
        ]
        scale = max((abs(expected[key]) for key in keys), default=0)
        assert {k: found[k] for k in keys} == pytest.approx(
            {k: expected[k] for k in keys}, abs=share * scale + 1e-6
        )


def mirrored(problem):
    def flip(item):
        match item:
            case g.PointLoad():
                return replace(item, x=L - item.x, f=(-item.f[0], item.f[1]))
            case g.CoupleLoad():
                return replace(item, x=L - item.x, m=-item.m)
            case g.LineLoad():
                return replace(item, start=L - item.end, end=L - item.start, q=item.q[::-1])
            case g.Segment():
                inertia = item.I[::-1] if isinstance(item.I, tuple) else item.I
                return replace(item, start=L - item.end, end=L - item.start, I=inertia)
        return replace(item, x=L - item.x)

    fields = ("supports", "hinges", "loads", "segments", "cuts")
    return replace(
        problem, **{field: tuple(map(flip, getattr(problem, field))) for field in fields}
    )


@settings(max_examples=300)
@given(beams())
def test_whatever_is_computed_is_drawn_and_agrees(problem):
    outcome = solved(problem, everything=True)
    assert outcome.error is None
    assert [(row.key, row.deviation) for row in outcome.rows if not row.agrees] == []


@given(beams())
def test_a_mirror_image_changes_only_some_signs(problem):
    odd = (".V", ".slope", ".fx", ".m")
    expected = {
        key: -value if key.endswith(odd) else value for key, value in drawn(problem).items()
    }
    assert_alike(drawn(mirrored(problem)), expected)


@given(beams(), loads)
def test_effects_superpose(problem, more):
    still = tuple(replace(support, dy=0) for support in problem.supports)
    first, second = drawn(problem), drawn(replace(problem, loads=tuple(more), supports=still))
    expected = {key: first[key] + second[key] for key in first if not key.endswith(("max", "min"))}
    assert_alike(drawn(replace(problem, loads=(*problem.loads, *more))), expected)


@given(beams(), sizes.filter(bool), sizes, sizes.filter(bool), sizes)
def test_nothing_depends_on_the_poles(problem, h, y, h2, y2):
    poles = {"pole": (7 * h, 5 * y), "pole2": (h2 / 300, y2 / 500)}
    assert_alike(drawn(replace(problem, layout=Layout(points=poles))), drawn(problem))


@settings(max_examples=40)
@given(beams(), st.none() | st.integers(1, 12))
def test_any_beam_gives_a_plate_that_fits(problem, strips):
    plate = plate_of(replace(problem, strips=strips))
    assert not plate.arrangement.troubled
    assert all(
        plate.arrangement.page.frame.grown(1).encloses(bounds(i)) for i in plate.sheets[0].items()
    )


def simple_beam(supports, loads, *segments, cut):
    return g.Beam(
        id="b",
        units=SI,
        length=L,
        supports=with_ids(
            g.Support(x=x, type=k) for x, k in zip(supports, ("roller", "pin"), strict=True)
        ),
        loads=with_ids(loads),
        segments=with_ids(g.Segment(start=a, end=b, E=2e8, I=J, taper=3) for a, b, J in segments),
        cuts=(g.Cut(id="c", x=cut),),
    )


@pytest.mark.parametrize(
    "problem",
    [
        simple_beam(
            (3, 9),
            [g.LineLoad(start=3, end=10, q=(-2, 0)), g.PointLoad(x=6, f=(0, 4))],
            (0, 8, 2e-4),
            (8, L, 2e-4),
            cut=3.5,
        ),
        simple_beam(
            (8, 12),
            [
                *(g.PointLoad(x=x, f=(0, P)) for x, P in ((0, -2), (2, 4), (4, -7))),
                g.CoupleLoad(x=7.25, m=3),
            ],
            (0, 9, 2e-4),
            (9, L, (1e-4, 8e-4)),
            cut=9.5,
        ),
    ],
    ids=["summit in a kinked strip", "nearly level on a taper"],
)
def test_a_small_difference_of_large_bends_is_still_drawn_truly(problem):
    rows = solved(problem, everything=True).rows
    assert max(row.deviation for row in rows) < 2e-3


def test_on_a_slide_the_shear_leaves_the_force_polygon_its_size():
    plate = plate_of(as_slide(g.load(example("simple-beam")).problems[0]))
    assert 65 / plate.arrangement.scales["force"] > 40
