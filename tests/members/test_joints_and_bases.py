"""Rivet groups against closed forms, and details against Barkhausen's and Foerster's examples."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Source
from support import assert_both, example, solved

OLD = g.Units("cm", "kgf")


def group(places, **load):
    return g.Rivets(
        units=OLD,
        rivets=tuple(g.Rivet(at=at) for at in places),
        d=2,
        planes=1,
        t=1,
        load=g.RivetLoad(**load),
        allowable=g.RivetStresses(shear=700, bearing=1400),
    )


def test_two_rivets_are_a_lever():
    solution = g.solve(group([(0, 0), (10, 0)], at=(30, 0), f=(0, -1000)))
    assert_both(solution, {"rivet.1.force": 2000, "rivet.2.force": 3000, "centre.distance": 1})
    assert solution.results["utilisation"].computed == pytest.approx(3000 / (700 * math.pi))


def test_the_dimensions_of_a_group_reach_its_load():
    marks = solved(group([(0, 0), (10, 0)], at=(30, 7), f=(0, -1000))).board.marks
    assert [mark.label.text.value for key, mark in marks.items() if "chain:" in key] == [10, 20]


def test_one_rivet_holds_a_force_and_no_moment():
    assert_both(g.solve(group([(3, 4)], f=(30, 40))), {"force.max": 50})
    assert_both(g.solve(group([(3, 4)], at=(6, 8), f=(30, 40))), {"force.max": 50})
    for places in ([(3, 4)], [(3, 4), (3, 4)]):
        error = g.solve(group(places, at=(9, 9), f=(30, 40))).error
        assert error.code == "no-equilibrium" and "cannot hold a moment" in error.message


POINTS = st.tuples(st.integers(-30, 30), st.integers(-30, 30))


@given(st.lists(POINTS, min_size=2, max_size=9, unique=True), POINTS, POINTS, st.integers(-99, 99))
def test_any_group_is_drawn_and_agrees(places, at, f, m):
    results = g.solve(group(places, at=at, f=f, m=m)).results
    for key in (key for key in results if "force" in key or "centre" in key):
        assert results[key].drawn == pytest.approx(results[key].computed, rel=1e-6, abs=1e-6)


def test_rivets_are_saved_as_points(tmp_path):
    g.save(group([(0, 0), (10, 0)], m=5), tmp_path / "a.gstat")
    assert '"rivets": [[0, 0], [10, 0]]' in (tmp_path / "a.gstat").read_text()


def detail(name, **changes):
    (problem,) = g.load(example(name)).problems
    return replace(problem, check=replace(problem.check, **changes))


WORKED = {
    "RIV-1": (
        detail("butt-joint", rows=1, per_row=7),
        {
            "number.needed": 6.364,
            "utilisation.shear": 477.5 / 700,
            "utilisation.bearing": 1000 / 1100,
        },
    ),
    "RIV-1 spacings": (
        detail("butt-joint", bearing=1050),
        {"pitch.needed": 8, "end.needed": 3, "spacing.needed": 5},
    ),
    "RIV-2": (
        detail("butt-joint", thickness=1, other=0.7, d=1.4, rows=3, bearing=1050),
        {"pitch.needed": 7.7},
    ),
    "RIV-3": (
        detail("lap-joint", force=12376, thickness=1.4, other=1.4, d=2.5),
        {"number.needed": 3.602},
    ),
    "SPL-1": (
        detail("web-splice"),
        {
            "rivet_value": 2800,
            "ratio": 26.6,
            "number.needed": 24.51,
            "pitch": 7.833,
            "stress.net": 940,
        },
    ),
    "SPL-2": (
        detail("web-splice", depth=74, reach=64, d=2.5, shear=700, per_row=8),
        {"rivet_value": 3500, "number.needed": 14.97},
    ),
    "PIN-2": (
        detail("pin", force=5000, bars=2, allowable=750, bearing=1140, d=2.938),
        {"diameter.needed": 2.938, "thickness.needed": 0.7465, "shear": 368.9},
    ),
    "PIN-3 I": (
        detail("pin", packing="grouped", d=16.42),
        {"diameter.needed": 16.42, "thickness.needed": 1.087, "shear": 472},
    ),
    "PIN-3 II": (detail("pin", packing="alternating"), {"diameter.needed": 11.61}),
    "PIN-3 III": (detail("pin"), {"diameter.needed": 8.212, "thickness.needed": 2.175}),
    "BASE-4": (
        detail("base-plate", side=67.57),
        {"side.needed": 67.57, "pressure": 12, "anchors": 3338.1},
    ),
    "BASE-4 without uplift": (detail("base-plate", side=126), {"pressure": 2.52}),
    "BASE-4 with room for the anchors alone": (
        detail("base-plate", force=100, moment=0, edge=8),
        {"side.needed": 16},
    ),
    "BRG-1": (detail("bearing-plate", force=30000), {"width.best": 60.96, "length.best": 61.47}),
    "N8": (
        detail("stepped-footing"),
        {
            "side.0.needed": 40.249,
            "side.2.needed": 116.19,
            "side.3.needed": 180,
            "height.2.needed": 38.971,
        },
    ),
    "CANT-1": (
        detail("cantilever-in-wall", length=115.1),
        {
            "length.needed": 115.1,
            "peak": 10.63,
            "contact": 62.85,
            "moment.max": 380590,
            "utilisation.bending": 0.881,
        },
    ),
}


@pytest.mark.parametrize("name", WORKED)
def test_worked_example(name):
    problem, expected = WORKED[name]
    results = g.solve(problem).results
    assert {key: results[key].computed for key in expected} == pytest.approx(expected, rel=1e-3)


def test_the_bearing_plate_of_fixed_length():
    """BRG-2, whose coefficient 0.055 is the root of 0.003, rounded."""
    results = g.solve(detail("bearing-plate")).results
    assert results["thickness.needed"].computed == pytest.approx(3.722, rel=5e-3)
    assert results["mean.needed"].computed == pytest.approx(6.006, rel=5e-3)


@pytest.mark.parametrize("e", [0, 5, 12, 14, 16, 40, 200])
def test_pressure_and_anchors_hold_the_load_of_a_base(e):
    results = g.solve(detail("base-plate", side=66, moment=20000 * e)).results
    found = {key: result.computed for key, result in results.items()}
    x, pull, peak = found.get("contact", 66), found.get("anchors", 0), found["pressure"]
    least = found.get("pressure.min", 0)
    triangle = (peak - least) * x * 66 / 2
    assert triangle + least * 66**2 - pull == pytest.approx(20000)
    assert triangle * (33 - x / 3) + pull * 23 == pytest.approx(20000 * e, abs=1e-6)
    assert min(pull, least) >= 0


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("lap-joint", {"pitch": 2}, "holes run into"),
        ("lap-joint", {"rows": 100, "per_row": 100}, "at most 400"),
        ("lap-joint", {"force": 0}, "Without a force"),
        ("web-splice", {"per_row": 1}, "cannot hold"),
        ("web-splice", {"reach": 99}, "beyond the web"),
        ("pin", {"bars": 3}, "even number"),
        ("base-plate", {"edge": 34}, "anchors must lie"),
        ("bearing-plate", {"width": 19}, "narrower"),
        ("stepped-footing", {"side": 80}, "at least as wide"),
        ("cantilever-in-wall", {"length": 0}, "Length in the wall l must"),
    ],
)
def test_what_is_out_of_range_gets_a_sentence(name, changes, words, tmp_path):
    problem = detail(name, **changes)
    error = g.solve(problem).error
    assert error.code == "invalid" and words in error.message
    assert g.export(problem, tmp_path / "a.svg")


@pytest.mark.parametrize(("support", "lifts"), [("A", True), ("B", False)])
def test_a_base_warns_of_a_borrowed_force_that_lifts(support, lifts):
    supports = (g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=400, type="roller"))
    loads = (g.PointLoad(id="P", x=800, f=(0, -9000)),)
    beam = g.Beam(id="beam", units=OLD, length=800, supports=supports, loads=loads)
    base = g.load(example("base-plate")).problems[0]
    check = replace(base.check, force_from=Source(problem="beam", result=f"reaction.{support}.fy"))
    solution = g.solve(g.Document((replace(base, check=check), beam)), base.id)
    assert any("lifts" in note for note in solution.notes) == lifts


@pytest.mark.parametrize(("diameters", "warns"), [(3, False), (2.9, True)])
def test_a_splice_keeps_its_rivets_from_the_edges(diameters, warns):
    (detail,) = g.load(example("web-splice")).problems
    web = replace(detail.check, reach=detail.check.depth - diameters * detail.check.d)
    notes = g.solve(replace(detail, check=web)).notes
    assert any("outermost rivets" in note for note in notes) == warns


def changed_check(name, **fields):
    detail = g.load(example(name)).problems[0]
    check = replace(detail.check, **fields)
    return check, g.solve(replace(detail, check=check)).results


def test_shear_raises_a_splices_net_stress():
    web, found = changed_check("913-web-splice", force=80_000)
    pitch = web.reach / (web.per_row - 1)
    stress = math.hypot(web.stress, 80_000 / (web.depth * web.thickness))
    assert found["stress.net"].computed == pytest.approx(stress * pitch / (pitch - web.d))


def test_an_eye_of_weak_iron_is_held_to_its_allowable_stress():
    pin, found = changed_check("914-pin", allowable=500)
    beside = abs(pin.force) / (pin.bars * 2 * pin.rim * pin.thickness)
    assert found["utilisation.eye"].computed == pytest.approx(beside / 500)


@pytest.mark.parametrize(
    ("name", "sizes", "words"),
    [
        ("lap-joint", {"d": 2, "pitch": 5.5}, "to the sides"),
        ("lap-joint", {"d": 2, "pitch": 21}, "pitch of 10"),
        ("butt-joint", {"d": 2, "thickness": 4, "other": 2.1}, "grip"),
        ("pin", {"packing": "alternating", "bars": 3}, "leaves a couple"),
    ],
)
def test_a_joint_outside_its_rule_says_so(name, sizes, words):
    assert not any(words in note for note in g.solve(detail(name)).notes)
    assert any(words in note for note in g.solve(detail(name, **sizes)).notes)
