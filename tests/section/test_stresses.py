"""Stresses against closed forms, and against the load that causes them."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

import graphostatik as g
from graphostatik._drafting import instruments
from graphostatik._geometry.plane import cross, heading, pair
from graphostatik._model.problem import Exercise, Source
from graphostatik._solving.solution import solve_problem
from support import assert_both, example

CM = g.Units("cm", "kN")
BLOCK = g.Rectangle(id="P", at=(0, 0), b=30, h=60)


def solved(*parts, **fields):
    return g.solve(g.Section(id="p", units=CM, parts=parts, **fields))


@pytest.mark.parametrize("tension", [True, False])
@given(
    N=st.integers(-900, -10),
    Mx=st.integers(-20, 20).map(lambda n: 500 * n),
    My=st.integers(-20, 20).map(lambda n: 200 * n),
)
def test_the_stresses_integrate_back_to_the_load(tension, N, Mx, My):
    """The bars give the plane of stress, which is summed over a fine grid of the angle."""
    places = {"a": (4, 4), "b": (36, 4), "c": (4, 56), "d": (16, 56)}
    bars = [g.Bar(id=name, at=at, area=5, n=15) for name, at in places.items()]
    angle = g.Polygon(id="P", points=((0, 0), (40, 0), (40, 20), (20, 20), (20, 60), (0, 60)))
    load = g.SectionLoad(N=N, at=(15, 25), Mx=Mx, My=My)
    results = solved(angle, *bars, load=load, tension=tension).results
    cells = [
        ((i + 0.5) / 2, (j + 0.5) / 2) for i in range(80) for j in range(120) if min(i, j) < 40
    ]
    for way in ("computed", "drawn"):
        a, b, c = (getattr(results[f"bar.{name}.stress"], way) / 15 for name in "abc")

        def stress(x, y, a=a, b=b, c=c):
            return a + (b - a) * (x - 4) / 32 + (c - a) * (y - 4) / 52

        forces = [(x, y, min(stress(x, y), math.inf if tension else 0) / 4) for x, y in cells]
        forces += [(x, y, 75 * stress(x, y)) for x, y in places.values()]
        slack = 0.01 * sum(abs(f) for _, _, f in forces)
        assert sum(f for _, _, f in forces) == pytest.approx(N, abs=slack)
        assert sum(f * (25 - y) for _, y, f in forces) == pytest.approx(Mx, abs=10 * slack)
        assert sum(f * (15 - x) for x, _, f in forces) == pytest.approx(My, abs=10 * slack)


def test_edge_stresses_by_kern_third_points_and_auxiliary_lines():
    show = dict.fromkeys(("edges", "thirds", "auxiliary"), True)
    solution = solved(BLOCK, load=g.SectionLoad(N=-180, at=(15, 35)), show=show)
    assert_both(solution, {"edge.1": -0.15, "edge.2": -0.05, "thirds": -0.15, "stress.min": -0.15})
    assert_both(solution, {"kern_moment.1": -180 * 15, "kern_moment.2": -180 * 5})


@pytest.mark.parametrize("degrees", [0, 33])
def test_a_balanced_design_needs_the_steel_and_the_depth_that_it_has(degrees):
    """With 0.4 and 10 kN/cm² and n = 15, the axis lies at 3/8 of the depth."""
    h, x = 56, 21
    push = 0.4 * 30 * x / 2
    turn = heading(degrees)
    block = g.Polygon(points=tuple(pair(at * turn) for at in (0, 30, 30 + 60j, 60j)))
    bar = g.Bar(id="s", at=pair((15 + 4j) * turn), area=push / 10, n=15)
    My, Mx = pair(1j * push * (h - x / 3) * turn)
    solution = solved(
        block,
        bar,
        load=g.SectionLoad(Mx=Mx, My=My),
        tension=False,
        allowable=g.Allowable(compression=0.4, bars=10),
    )
    wanted = {"needed.area": push / 10, "needed.depth": h, "lever": h - x / 3, "utilisation": 1}
    assert_both(solution, wanted)


@pytest.mark.parametrize("yielding", [0, 0.5, 0.9])
def test_a_rectangle_between_first_yield_and_full_plasticity(yielding):
    solution = solved(BLOCK, show={"plastic.x": True}, yielding=yielding)
    W = 30 * 60**2 / 4 * (1 - (1 - yielding) ** 2 / 3)
    assert_both(solution, {"yield.Wx": W, "shape.x": 1.5})


def test_the_load_comes_from_a_cut_of_a_beam():
    beam = g.Beam(
        id="b",
        units=g.Units("m", "kN"),
        length=4,
        supports=(g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=4, type="roller")),
        loads=(g.PointLoad(id="P", x=2, f=(0, -36)),),
        cuts=(g.Cut(id="c", x=1),),
    )
    load = g.SectionLoad(Mx=1, Mx_from=Source("b", "cut.c.M"), Vy_from=Source("b", "cut.c.V"))
    section = g.Section(id="s", units=CM, parts=(BLOCK,), load=load)
    solution = g.solve(g.Document((beam, section)), "s")
    assert_both(solution, {"stress.max": 1800 / 18000, "tau.max": 1.5 * 18 / 1800})


@pytest.mark.parametrize(
    "load", [g.SectionLoad(N=10), g.SectionLoad(Mx=10), g.SectionLoad(N=-10, at=(15, 60))]
)
def test_what_a_joint_without_tension_cannot_carry(load):
    section = g.Section(id="p", units=CM, parts=(BLOCK,), load=load)
    assert g.solve(section).error is None
    assert g.solve(replace(section, tension=False)).error.code == "no-equilibrium"


@pytest.mark.parametrize(("x", "left", "right"), [(15, 10, 10), (10, 15, 5)])
def test_a_pull_in_line_with_the_only_row_of_bars_leaves_the_concrete_idle(x, left, right):
    bars = [g.Bar(id=name, at=(at, 5), area=5, n=15) for name, at in (("a", 5), ("b", 25))]
    solution = solved(BLOCK, *bars, load=g.SectionLoad(N=100, at=(x, 5)), tension=False)
    assert_both(solution, {"bar.a.stress": left, "bar.b.stress": right}, 1e-4)
    assert (solution.results["stress.min"].drawn, solution.results["stress.min"].computed) == (0, 0)
    assert solution.results["compressed.area"].computed == 0


@pytest.mark.parametrize(("y", "lower", "upper"), [(30, 10, 10), (25, 12, 8)])
def test_bars_that_are_pulled_alone_get_their_stresses_from_a_funicular(
    y, lower, upper, monkeypatch
):
    bars = [g.Bar(id=name, at=(15, at), area=5, n=15) for name, at in (("a", 5), ("b", 55))]
    fields = {"load": g.SectionLoad(N=100, at=(15, y)), "tension": False}
    assert_both(
        solved(BLOCK, *bars, **fields), {"bar.a.stress": lower, "bar.b.stress": upper}, 1e-6
    )
    # A longer load line is more steel, which an ordinate laid off too long just makes up for.
    monkeypatch.setattr(instruments, "dividers", lambda vector: 1.1 * vector)
    results = solved(BLOCK, *bars, **fields).results
    assert results["bar.a.stress"].drawn + results["bar.b.stress"].drawn == pytest.approx(20)


def test_each_material_of_a_flitch_beam_has_its_own_edge_stress():
    oak = g.Rectangle(id="oak", at=(0, 0), b=30, h=30, material="timber")
    plate = g.Rectangle(id="plate", at=(30, 3), b=1, h=24, material="wrought-iron")
    inertia = (30 * 30**3 + 20 * 24**3) / 12
    edges = {"stress.oak.min": -6000 * 15 / inertia, "stress.plate.max": 20 * 6000 * 12 / inertia}
    assert_both(solved(oak, plate, load=g.SectionLoad(Mx=6000)), edges, 5e-3)


@pytest.mark.parametrize(
    ("limit", "words"),
    [(0.5, "⚠ Overloaded: σ_min (allowed: 5 MPa)."), (2, "The utilisation is that of σ_min")],
)
def test_the_stress_that_governs_is_named(limit, words):
    allowable = g.Allowable(compression=limit, tension=3)
    notes = solved(BLOCK, load=g.SectionLoad(Mx=18000), allowable=allowable).notes
    assert words in " ".join(notes)


@pytest.mark.parametrize(("fields", "warned"), [({}, True), ({"n": 1}, False), ({"n": 15}, False)])
def test_reinforcement_that_counts_only_once_by_default_is_pointed_out(fields, warned):
    bar = g.Bar(id="b", at=(15, 5), area=10, **fields)
    notes = solved(BLOCK, bar, load=g.SectionLoad(Mx=5000), tension=False).notes
    assert ("Counted once" in " ".join(notes)) == warned


@pytest.mark.parametrize(
    ("letter", "moment", "pushed"), [("x", 1, 1j), ("x", -1, -1j), ("y", 1, 1), ("y", -1, -1)]
)
def test_the_plastic_zone_is_pushed_on_the_side_that_the_moment_pushes(letter, moment, pushed):
    load, show = g.SectionLoad(**{f"M{letter}": moment}), {f"plastic.{letter}": True}
    section = g.Section(id="p", units=CM, parts=(BLOCK,), load=load, show=show)
    marks = solve_problem(g.Document((section,)), "p").board.marks.values()
    (zone,) = (m for m in marks if "yielded" in m.key and m.role == "pushed-area")
    assert all(((at - (15 + 30j)) / pushed).real > -1e-6 for at in zone.points)


@pytest.mark.parametrize("name", ["cracked-tee", "chimney", "eccentric-thrust"])
def test_the_strips_of_an_exercise_do_not_give_the_neutral_axis_away(name):
    document = g.load(example(name))
    problem = replace(document.problems[0], exercise=Exercise(finished=True))
    task = solve_problem(replace(document, problems=(problem,)), problem.id)
    axis = task.room.marks["neutral"]
    borders = [mark for key, mark in task.room.marks.items() if key.startswith("zone.border")]
    gaps = [abs(cross(border.at - axis.at, axis.direction)) for border in borders]
    assert len(gaps) > 2 and min(gaps) > 1e-3 * task.room.gauge.length
    assert task.asked and all(row.agrees for row in task.asked)


def test_a_load_case_is_checked_at_both_edges():
    case = g.LoadPlane(id="G", M=18000, angle=-90)
    solution = solved(BLOCK, planes=(case,), allowable=g.Allowable(compression=2, tension=0.5))
    assert_both(solution, {"plane.G.stress": -1, "plane.G.opposite": 1, "utilisation": 2}, 1e-6)


def test_a_load_case_does_not_pass_a_cracked_section():
    bar, case = g.Bar(id="b", at=(15, 5), area=10, n=15), g.LoadPlane(id="G", M=5000, angle=-90)
    limits = g.Allowable(compression=0.4, bars=12)
    solution = solved(BLOCK, bar, planes=(case,), tension=False, allowable=limits)
    assert "utilisation" not in solution.results
    assert any("uncracked" in note for note in solution.notes)


def two_rows(area, depth=60, M=6500):
    bars = (g.Bar(id=f"b{y}", at=(15, y), area=area / 2, n=15) for y in (4, 12))
    limits, load = g.Allowable(compression=0.6, bars=12), g.SectionLoad(Mx=M)
    return solved(replace(BLOCK, h=depth), *bars, load=load, tension=False, allowable=limits)


@pytest.mark.parametrize("M", [6500, 11000])
def test_the_steel_needed_in_two_rows_is_just_enough(M):
    needed = two_rows(12, M=M).results["needed.area"]
    assert needed.drawn == pytest.approx(needed.computed, rel=1e-4)
    assert_both(two_rows(needed.computed, M=M), {"utilisation": 1}, 1e-4)


def test_at_the_depth_needed_both_stresses_are_allowable():
    needed = two_rows(12).results["needed.depth"]
    assert needed.drawn == pytest.approx(needed.computed, rel=1e-4)
    depth = needed.computed + 8
    area = two_rows(12, depth).results["needed.area"].computed
    assert_both(two_rows(area, depth), {"stress.min": -0.6, "bar.b4.stress": 12}, 1e-4)


TOPPING = g.Rectangle(id="T", at=(0, 50), b=30, h=10, n=1.5)
DESIGNED = {"tension": False, "allowable": g.Allowable(compression=0.6, bars=12)}


@pytest.mark.parametrize("M", [4000, 10000])
@pytest.mark.parametrize(
    ("body", "ratios"),
    [
        ((BLOCK, TOPPING), (15, 15)),
        ((BLOCK, replace(TOPPING, at=(0, 56), h=4, n=0.3)), (15, 15)),
        ((replace(BLOCK, n=1 / 15),), (1, 1)),
        ((BLOCK,), (10, 15)),
        ((BLOCK,), (15, 10)),
    ],
)
def test_the_steel_needed_is_just_enough_among_other_materials(body, ratios, M):
    def with_steel(area):
        bars = (g.Bar(id=f"b{k}", at=(15, 4 + k), area=area / 2, n=n) for k, n in enumerate(ratios))
        return solved(*body, *bars, load=g.SectionLoad(Mx=M), **DESIGNED)

    needed = with_steel(12).results["needed.area"]
    assert needed.drawn == pytest.approx(needed.computed, rel=1e-3)
    assert_both(with_steel(needed.computed), {"utilisation": 1}, 1e-3)


def test_the_depth_needed_is_the_same_counted_in_steel():
    bar, k = g.Bar(id="b", at=(15, 5), area=12, n=1), 9 / 21
    solution = solved(replace(BLOCK, n=1 / 15), bar, load=g.SectionLoad(Mx=6500), **DESIGNED)
    depth = math.sqrt(6500 / (30 * 0.6 * k / 2 * (1 - k / 3)))
    assert_both(solution, {"needed.depth": depth}, 1e-3)
    assert any("The design allows" in note for note in solution.notes)


@pytest.mark.parametrize(
    ("limits", "warnings"),
    [
        ({}, []),
        ({"compression": 9}, ["⚠ The bars are not checked."]),
        ({"bars": 99}, ["⚠ The compression is not checked."]),
        ({"compression": 9, "bars": 99}, []),
    ],
)
def test_a_verdict_names_the_stresses_that_it_leaves_out(limits, warnings):
    bar, load = g.Bar(id="b", at=(15, 5), area=12, n=15), g.SectionLoad(Mx=6500)
    notes = solved(BLOCK, bar, load=load, tension=False, allowable=g.Allowable(**limits)).notes
    assert [note for note in notes if "not checked" in note] == warnings


def test_a_verdict_on_the_shear_alone_names_a_purlins_edges():
    case, limits = g.LoadPlane(id="G", M=5000, angle=-90), g.Allowable(shear=1)
    notes = solved(BLOCK, planes=(case,), load=g.SectionLoad(Mx=9), allowable=limits).notes
    assert sum("not checked" in note for note in notes) == 2


def test_a_thrust_at_a_centroid_that_bars_have_shifted_is_located():
    bar = g.Bar(id="b", at=(15, 5), area=30, n=15)
    notes = solved(BLOCK, bar, load=g.SectionLoad(N=-200, Mx=5000)).notes
    assert any("and 25 cm above" in " ".join(note.split()) for note in notes)


def test_edge_stresses_from_the_kern_warn_of_a_gaping_joint():
    def warns(y):
        load = g.SectionLoad(N=-100, at=(15, y))
        notes = solved(BLOCK, load=load, tension=False, show={"edges": True}).notes
        return any("closed one" in note for note in notes)

    assert (warns(40), warns(41)) == (False, True)


def test_bars_spread_over_the_depth_have_no_balanced_depth():
    rows = ((4, 10), (28, 2), (52, 2), (76, 4))
    bars = (g.Bar(id=f"b{y}", at=(15, y), area=area, n=15) for y, area in rows)
    limits, load = g.Allowable(compression=0.6, bars=12), g.SectionLoad(Mx=500)
    solution = solved(replace(BLOCK, h=80), *bars, load=load, tension=False, allowable=limits)
    assert "needed.depth" not in solution.results
    assert any("too far apart" in note for note in solution.notes)


def test_materials_side_by_side_share_the_shear_by_their_ratios():
    """Transformed, it is a rectangle 40 wide, with 1.5 · 30 / (40 · 30) kN/cm² in the timber."""
    timber = g.Rectangle(id="T", at=(0, 0), b=20, h=30)
    plate = g.Rectangle(id="P", at=(20, 0), b=1, h=30, n=20)
    beside = solved(timber, plate, load=g.SectionLoad(Vy=30)).notes
    assert any("0.375 MPa to 7.5 MPa" in note for note in beside)
    on_top = solved(timber, replace(plate, at=(0, 30), b=20, h=1), load=g.SectionLoad(Vy=30)).notes
    assert not any("side by side" in note for note in on_top)


def test_rivet_holes_do_not_part_a_girders_web():
    """S of the half web and two angles, less the hole, over the web alone."""
    girder = g.Template(form="girder", at=(0, 0), b=30, h=100, tw=1, tf=0, leg=9, ta=1, rivet=2)
    solution = solved(girder, load=g.SectionLoad(Vy=600))
    S = 50 * 25 + 2 * (9 * 45.5 + 8 * 49.5) - 3 * 2 * 45
    assert_both(solution, {"tau.max": 600 * S / solution.results["Ix"].computed}, 1e-3)
    lying = replace(girder, tf=1, angle=90)
    assert solved(lying, load=g.SectionLoad(Vy=600)).results["tau.max"].computed > 0
    opening = g.Rectangle(id="O", at=(-5, -30), b=10, h=60, hole=True)
    assert "tau.max" not in solved(girder, opening, load=g.SectionLoad(Vy=600)).results


def test_a_typed_ratio_on_the_material_that_counts_once_is_warned_of():
    slab = g.Rectangle(id="S", at=(0, 60), b=90, h=10, material="concrete", n=0.1)
    web = replace(BLOCK, material="steel")
    assert any("has a typed n" in note for note in solved(slab, web).notes)
    assert not any("⚠" in note for note in solved(web, slab).notes)
    assert "Areas are counted as steel." in solved(slab, replace(web, n=1)).notes


@pytest.mark.parametrize(
    ("y", "roles"), [(35, ["pushed-area"]), (50, ["pushed-area", "pulled-area"])]
)
def test_the_diagram_from_the_thirds_colours_tension_apart(y, roles):
    load = g.SectionLoad(N=-100, at=(15, y))
    section = g.Section(id="p", units=CM, parts=(BLOCK,), load=load, show={"thirds": True})
    marks = solve_problem(g.Document((section,)), "p").board.marks
    assert [m.role for key, m in marks.items() if key.startswith("thirds.area")] == roles


def test_an_axis_called_x_does_not_take_the_centroids_name():
    section = g.Section(
        id="p", units=CM, parts=(BLOCK,), axes=(g.Axis(id="x", through=(0, -6), angle=0),)
    )
    found = solve_problem(g.Document((section,)), "p")
    names = [row.computed.name for row in found.rows]
    assert len(set(names)) == len(names)
    assert {"mohr.x", "mohr.x′"} <= found.board.marks.keys()


@pytest.mark.parametrize("x", [15, 20])
@pytest.mark.parametrize("load", [g.SectionLoad(Mx=400), g.SectionLoad(N=-100, at=(15, 80))])
def test_bars_on_the_compressed_edge_hold_nothing(load, x, tmp_path):
    parts = BLOCK, g.Bar(id="b", at=(x, 60), area=3, n=15)
    section = g.Section(id="p", units=CM, parts=parts, load=load, tension=False)
    assert g.solve(section).error.code == "no-equilibrium"
    assert g.export(section, tmp_path / "plate.svg")


def test_a_compressed_line_carries_its_share_of_a_pull_with_bars():
    bars = (g.Bar(id=f"b{y}", at=(6, y), area=1, n=15) for y in (4, 18))
    line, load = g.Line(id="L", points=((0, 0), (12, 0))), g.SectionLoad(N=100, at=(12, 16))
    results = solved(line, *bars, load=load, tension=False).results
    assert results["stress.min"].computed < 0
    for result in (results[key] for key in ("stress.min", "bar.b4.stress", "bar.b18.stress")):
        assert result.drawn == pytest.approx(result.computed, rel=0.01)


def test_flanges_without_a_web_are_not_checked_in_shear():
    flanges = (g.Rectangle(id=f"P{y}", at=(0, y), b=12, h=6) for y in (0, 18))
    limits = g.Allowable(compression=0.6, tension=0.4, shear=0.08)
    solution = solved(*flanges, load=g.SectionLoad(Mx=300, Vy=20), allowable=limits)
    assert_both(solution, {"utilisation": 300 * 12 / (24**3 - 12**3) / 0.4}, 1e-4)
