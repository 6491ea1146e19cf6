"""Columns against the recomputed values of Foerster's worked examples (kgf, cm)."""

import math

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Source
from graphostatik._topics.column.compute import passes
from graphostatik._topics.column.profiles import with_profile
from graphostatik._topics.section.profiles import rolled
from graphostatik._topics.section.series import properties_of
from support import SI, example, solved

OLD = g.Units("cm", "kgf")
TIED = {"material": "tied", "A": 900, "thickness": 30, "steel": 4 * math.pi}
CHANNELS = {"material": "St37", "A": 64.4, "I": 3822, "length": 480, "N": -18000}


def column(**fields):
    return g.Column(**{"units": OLD, "ends": "pinned-pinned", "rule": "omega", **fields})


def ring(outer, wall):
    inner = outer - 2 * wall
    inertia = math.pi / 64 * (outer**4 - inner**4)
    area = math.pi / 4 * (outer**2 - inner**2)
    return {"rule": "cast-iron", "A": area, "I": inertia, "W": 2 * inertia / outer}


WORKED = {
    "K0": (
        column(length=500, N=-20000, safety=8, **ring(22, 1.8)),
        {"I.needed": 4000},
    ),
    "K1": (
        column(material="St37", length=350, N=-56000, A=147, I=147 * 3.43**2),
        {"slenderness": 102.04, "omega": 2.462, "stress": -937.92},
    ),
    "K2": (
        column(
            material="St37",
            length=405,
            N=-4000,
            A=31,
            I=31 * 2.74**2,
            built_up=g.BuiltUp(spacing=6.1, own=116, least=15.5 * 1.76**2, bays=2),
        ),
        {"omega": 5.1711, "stress": -667.24, "part.omega": 7.75, "batten.distance": 264},
    ),
    "K3": (
        column(built_up=g.BuiltUp(spacing=16.02, own=148, bays=8), **CHANNELS),
        {"spacing.needed": 2 * 7.3994, "I.free": 4427.9, "stress": -360.56, "batten.shear": 360},
    ),
    "K6": (column(length=500, N=-90000, **ring(28, 2)), {"capacity": 92572}),
    "K7": (
        column(material="softwood", length=425, N=-20000, A=576, I=27648),
        {"omega": 1.9063, "stress": -66.19},
    ),
    "K8": (
        column(
            material="softwood",
            length=360,
            N=-20000,
            A=480,
            I=23040,
            built_up=g.BuiltUp(spacing=20, own=2000),
        ),
        {"I.free": 52000, "stress": -70.548, "batten.distance": 178.55},
    ),
    "K9": (
        column(length=750, N=-21700, **TIED),
        {"omega": 1.75, "capacity": 21770, "stress": -34.888},
    ),
    "N16": (
        column(
            material="spiral",
            length=300,
            N=-9e4,
            A=400 * math.pi,
            thickness=45,
            steel=6 * math.pi,
            wire=1,
            pitch=4.2,
        ),
        {"spiral_area": 23.499, "ideal_area": 2596.8, "capacity": 90889},
    ),
    "E1": (
        column(
            material="St37",
            length=350,
            N=-56000,
            M=680000,
            A=147,
            I=147 * 3.43**2,
            I_M=147 * 17.65**2,
            W=2037,
        ),
        {"omega.bending": 1.0198, "stress": -722.33, "utilisation.buckling": 937.92 / 1400},
    ),
    "E4": (
        column(length=400, N=-60000, M=300000, **ring(26, 2.6)),
        {"stress": -608.39, "I.needed": 12260},
    ),
    "E6": (column(length=600, N=-10000, M=80000, W=6309.6, **TIED), {"stress": -24.163}),
}


@pytest.mark.parametrize("name", WORKED)
def test_worked_example(name):
    problem, expected = WORKED[name]
    results = g.solve(problem).results
    assert {key: results[key].computed for key in expected} == pytest.approx(expected, rel=1e-4)
    assert all(result.drawn is None for result in results.values())


def test_overload_is_a_result_and_the_rule_is_named_with_its_year():
    solution = g.solve(WORKED["E4"][0])
    assert solution.error is None
    assert "Overloaded: Edge stress" in solution.notes[0]
    assert "(1927)" in solution.notes[1] and "historical" in solution.notes[1]


def test_the_allowable_stress_can_be_changed():
    results = g.solve(replace(WORKED["K1"][0], allowable=1200)).results
    assert results["capacity"].computed == pytest.approx(147 * 1200 / 2.462, rel=1e-4)


def test_the_last_row_of_the_table_is_in_range():
    results = g.solve(column(material="oak", length=150, N=-1, A=1, I=1)).results
    assert results["omega"].computed == pytest.approx(10.97)


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("K9", {"length": 760}, "above 25"),
        ("K1", {"length": 520}, "above 150"),
        ("K1", {"N": 5}, "pulls"),
        ("K1", {"M": 5}, "Section modulus W"),
        ("K1", {"A": 0}, "Area A must be greater"),
        ("K1", {"material": None}, "needs a material"),
        ("K1", {"rule": "euler"}, "Modulus of elasticity"),
        ("K3", {"rule": "cast-iron"}, "Built-up"),
        ("N16", {"pitch": None}, "Pitch of the spiral"),
    ],
)
def test_what_is_out_of_range_gets_a_sentence(name, changes, words, tmp_path):
    problem = replace(WORKED[name][0], **changes)
    error = g.solve(problem).error
    assert error.code == "invalid" and words in error.message
    assert g.export(problem, tmp_path / "a.svg")


def test_section_and_force_come_from_other_problems():
    (truss,) = g.load(example("polonceau")).problems
    bars = {k: r.computed for k, r in g.solve(truss).results.items() if k.startswith("bar.")}
    key = min(bars, key=bars.get)
    timber = g.Section(id="s", units=OLD, parts=(g.Rectangle(at=(0, 0), b=12, h=20),))
    sources = {
        "A_from": Source("s", "A"),
        "I_from": Source("s", "I2"),
        "N_from": Source(truss.id, key),
    }
    strut = column(id="c", units=SI, material="oak", length=3, N=0, A=0, **sources)
    results = g.solve(g.Document((strut, timber, truss))).results
    assert truss.units == SI
    assert results["slenderness"].computed == pytest.approx(300 / 12 * math.sqrt(12))
    assert results["stress"].computed == pytest.approx(
        results["omega"].computed * bars[key] / 0.024
    )


def test_a_profiles_strong_axis_does_not_outlive_it():
    (rolled,) = g.load(example("steel-column")).problems
    assert "omega.bending" in g.solve(replace(rolled, M=680000)).results
    assert "omega.bending" not in g.solve(replace(rolled, M=680000, A=90, I=1500)).results


@pytest.mark.parametrize(("thickness", "warned"), [(30, False), (60, True)])
def test_a_thickness_that_the_area_cannot_have_is_warned_of(thickness, warned):
    notes = g.solve(column(**TIED | {"thickness": thickness, "length": 400, "N": -9000})).notes
    assert any("thinner than" in note for note in notes) == warned


@pytest.mark.parametrize(("ends", "towards"), [("fixed-free", True), ("pinned-pinned", False)])
@pytest.mark.parametrize("M", [-9e4, 9e4])
def test_the_buckled_shape_follows_an_eccentric_load(ends, towards, M):
    marks = solved(column(**CHANNELS | {"ends": ends, "M": M, "W": 382})).board.marks
    middle = marks["column:buckled"].points[16]
    assert (middle.real * marks["force::N"].at.real > 0) == towards


def test_eulers_rule_adds_the_shares_of_buckling_and_bending():
    sizes = {"length": 700, "N": -12000, "M": 120000, "A": 576, "I": 27648, "W": 2304}
    solution = g.solve(column(rule="euler", E=1e5, safety=4.5, allowable=80, **sizes))
    shares = 4.5 * 12000 * 700**2 / (math.pi**2 * 1e5 * 27648) + 120000 / 2304 / 80
    assert solution.results["utilisation.buckling"].computed == pytest.approx(shares)
    assert solution.notes[0] == "⚠ Overloaded: Buckling."


def of_profile(name, **fields):
    return with_profile(column(material="St37", A=1, **fields), properties_of(rolled(name), OLD))


def test_a_single_angle_bends_askew():
    """From the tables: I = 177 and I_xy = 104 cm⁴; the tip's inner corner is the worst."""
    post = of_profile("L 100x100x10", length=100, N=-2000, M=31000)
    sharp = (177**2 - 104**2) / (177 * 7.18 - 104 * 1.82)
    assert pytest.approx(sharp, rel=0.05) == post.W < 0.85 * 177 / 7.18


@pytest.mark.parametrize(("spacing", "overlap"), [(19, True), (20, False)])
def test_two_profiles_need_room(spacing, overlap):
    parts = g.BuiltUp(spacing=spacing, own=1)
    pair = of_profile("HEB 200", length=300, N=-1000, built_up=parts)
    assert any("overlap" in note for note in g.solve(pair).notes) == overlap != passes(pair)


def test_a_spiral_is_wound_no_closer_than_its_wire():
    (spiral,) = g.load(example("spiral-column")).problems
    notes = g.solve(replace(spiral, pitch=spiral.wire / 2)).notes
    assert "⚠ The spiral's turns run into one another." in notes


def test_a_timber_part_between_battens_has_less_to_spare_under_a_moment():
    """Of 80 kgf/cm², bending takes 36 000 / 800."""
    post = g.Column(
        units=g.Units("cm", "kgf"),
        length=400,
        ends="pinned-pinned",
        N=-3800,
        M=36_000,
        A=240,
        I=8000,
        W=800,
        rule="omega",
        material="softwood",
        built_up=g.BuiltUp(spacing=14, own=360, bays=2),
    )
    found = g.solve(post).results
    assert found["part.omega"].computed == pytest.approx((80 - 45) * 240 / 3800)
    assert found["utilisation.battens"].computed > 1


def warns(words, problem, *lenders):
    return any(words in note for note in g.solve(g.Document((problem, *lenders))).notes)


@pytest.mark.parametrize(("inertia", "is_warned"), [("Ix", False), ("Iy", True)])
def test_two_parts_that_take_the_free_axis_are_told_of_the_other(inertia, is_warned):
    channels = (g.Profile(name="UPN 200", at=(x, 0), mirror=x < 0) for x in (13, -13))
    pair = g.Section(id="s", units=OLD, parts=tuple(channels))
    parts = g.BuiltUp(spacing=26, own=148, bays=8)
    post = column(built_up=parts, I_from=Source("s", inertia), **CHANNELS)
    assert warns("weaker about another axis", post, pair) == is_warned


def test_a_profiles_weak_modulus_takes_the_weak_axiss_factor():
    post = column(material="St37", length=600, N=-30000, M=100000, A=1)
    post = replace(with_profile(post, properties_of(rolled("HEB 200"), OLD)), W=200.3)
    stress = 3.325 * 30000 / 78.1 + 100000 / 200.3
    assert g.solve(post).results["stress"].computed == pytest.approx(-stress, rel=2e-3)


@pytest.mark.parametrize(("M", "is_warned"), [(150000, False), (210000, True)])
def test_eulers_formula_warns_of_tension_in_cast_iron(M, is_warned):
    tube = ring(20, 2) | {"rule": "euler", "E": 1e6, "safety": 6, "allowable": 600}
    assert warns("If this is cast iron", column(length=300, N=-5000, M=M, **tube)) == is_warned


@pytest.mark.parametrize(("bays", "is_warned"), [(2, True), (4, False)])
def test_a_moment_is_not_forgotten_between_steel_battens(bays, is_warned):
    parts = g.BuiltUp(spacing=16.02, own=148, bays=bays)
    post = column(built_up=parts, M=360000, W=382, **CHANNELS)
    assert warns("a part is overstressed", post) == is_warned
