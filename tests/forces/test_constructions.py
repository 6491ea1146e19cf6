"""Each construction against a closed form."""

import math
from itertools import permutations

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._geometry.plane import cross
from graphostatik._model.problem import Layout
from support import assert_both, forces, plate_of, solved

WEIGHTS = ((1, 3, 0, -10), (4, 3, 0, -20), (7, 3, 0, -30))
SLOPING = ((0, 4, 5, -10), (3, 5, 0, -20), (7, 4, -8, -12))


def line(identifier, x, y, angle):
    return g.BalanceLine(id=identifier, through=(x, y), angle=angle)


def test_parallelogram_follows_the_cosine_rule():
    problem = forces((0, 0, 5, 0), (0, 0, 1.5, 1.5 * 3**0.5), show={"parallelogram": True})
    assert_both(g.solve(problem), {"parallelogram.size": 7})


def test_chain_and_second_pole_give_the_moment_of_the_forces():
    problem = forces(*SLOPING, show={"chain": True, "polar": True})
    moment = -20 - 60 + (-84 + 32)
    assert_both(g.solve(problem), {"resultant.m": moment, "chain.m": moment, "polar.m": moment})


def test_chain_stops_at_parallel_forces_and_says_so():
    solution = g.solve(forces(*WEIGHTS, show={"chain": True}))
    assert solution.results["chain.m"].drawn is None
    assert "do not cross" in solution.notes[0]


def test_corresponding_strings_meet_on_a_parallel_to_the_poles():
    marks = solved(forces(*SLOPING, show={"polar": True})).board.marks
    shift = marks["pole2"].at - marks["pole"].at
    crossings = [
        mark.at for mark in marks.values() if mark.link == "polar" and mark.operation == "meet"
    ]
    assert len(crossings) == 4
    assert all(
        cross(shift, point - crossings[0]) == pytest.approx(0, abs=1e-8) for point in crossings
    )


def test_a_string_is_the_parallel_to_its_ray_through_the_vertex_before():
    string = solved(forces(*SLOPING)).board.marks["string:F2"]
    assert (string.operation, string.parents, string.link) == (
        "parallel",
        ("ray:F2", "vertex:F2"),
        "ray:F2",
    )


def test_mark_keys_survive_reordering():
    problem = forces(*SLOPING)
    assert (
        solved(problem).board.marks.keys()
        == solved(replace(problem, forces=problem.forces[::-1])).board.marks.keys()
    )


def test_a_couple_shifts_a_force_by_moment_over_force():
    problem = forces((2, 0, 0, -10), couples=(g.Couple(id="M", m=-30),))
    assert solved(problem).board.marks["meeting"].at.real == pytest.approx(5)


def test_couples_alone():
    problem = forces(couples=(g.Couple(id="a", m=8), g.Couple(id="b", m=-3)))
    assert_both(g.solve(problem), {"state": "couple", "resultant.m": 5})


def test_far_coordinates_do_not_hide_a_small_couple():
    problem = forces((5e6, 5e6, 0, 10), (5e6 + 2**-10, 5e6, 0, -10))
    assert_both(g.solve(problem), {"state": "couple", "resultant.m": -10 * 2**-10}, 1e-4)


def test_moment_of_one_force_from_its_own_strings():
    problem = forces(*SLOPING, moment_about=(g.MomentPoint(id="P", at=(1, 1), of="F3"),))
    assert_both(g.solve(problem), {"moment.P": 6 * -12 + 3 * 8})


def test_components_are_the_balancing_forces_reversed():
    lines = (line("a", 0, 0, 30), line("b", 0, 0, 150))
    solution = g.solve(forces((0, 0, 0, -10), balance_along=lines, resolve=True))
    assert_both(
        solution, {"balance.a": 10, "balance.b": 10, "component.a": -10, "component.b": -10}
    )


def test_a_couple_on_two_parallels():
    lines = (line("A", 0, 0, 90), line("B", 4, 0, 90))
    problem = forces(couples=(g.Couple(id="M", m=12),), balance_along=lines)
    assert_both(g.solve(problem), {"balance.A": 3, "balance.B": -3})


def test_three_lines_of_which_two_run_with_the_resultant():
    lines = (line("A", 0, 0, 90), line("B", 10, 0, 90), line("H", 0, 0, 0))
    solution = g.solve(forces(*WEIGHTS, balance_along=lines))
    assert_both(solution, {"balance.A": 30, "balance.B": 30, "balance.H": 0})


@pytest.mark.parametrize(
    ("angles", "code"),
    [((0, 0), "no-equilibrium"), ((80,), "no-equilibrium"), ((90, 90, 0, 45), "indeterminate")],
)
def test_lines_that_cannot_give_one_answer(angles, code):
    lines = tuple(line(f"l{n}", 3 * n, n, angle) for n, angle in enumerate(angles))
    assert g.solve(forces(*WEIGHTS, balance_along=lines)).error.code == code


@pytest.mark.parametrize(
    ("condition", "pull", "tone"),
    [
        ({"sag": 2}, 15, "tension"),
        ({"H": 15}, 15, "tension"),
        ({"sag": -2}, -15, "compression"),
        ({"via": (5, 2)}, -15, "compression"),
    ],
)
def test_central_load_pulls_with_pl_over_4f(condition, pull, tone):
    problem = forces((5, 4, 0, -12), through=g.Through(start=(0, 0), end=(10, 0), **condition))
    expected = {"through.start.fx": -pull, "through.start.fy": 6, "through.end.fx": pull}
    assert_both(g.solve(problem), expected | {"through.string.1": math.hypot(15, 6)})
    marks = solved(problem).board.marks
    assert marks["through.vertex:F1"].at == pytest.approx(5 - 2j * math.copysign(1, pull))
    assert marks["through.string"].tone == marks["through.string:F1"].tone == tone


def test_three_points_where_the_loads_run_along_a_chord():
    # A post carries the first load 1 m off its axis; the second stands on the beam.
    through = g.Through(start=(0, 0), via=(0, 4), after="F1", end=(6, 4))
    solution = g.solve(forces((1, 2, 0, -8), (3, 4, 0, -6), through=through))
    assert_both(solution, {"through.start.fx": 2, "through.start.fy": 11, "through.end.fy": 3})


def test_three_points_with_a_couple_after_the_last_force():
    through = g.Through(start=(0, 0), via=(4, 2), after="F1", end=(8, 0))
    problem = forces((2, 3, 0, -10), couples=(g.Couple(id="M", m=4),), through=through)
    assert_both(g.solve(problem), {"through.start.fy": 8, "through.start.fx": 6})


def test_a_pole_on_the_load_line_is_a_result_with_an_explanation():
    problem = forces(*WEIGHTS, layout=Layout(points={"pole": (0, -25)}))
    solution = g.solve(problem)
    assert (solution.results["resultant.m"].drawn, solution.results["resultant.m"].computed) == (
        None,
        -300,
    )
    assert "move the pole" in solution.notes[0]
    assert "pole" in plate_of(problem).anchors


@pytest.mark.parametrize(
    "fields",
    [
        {"through": g.Through(start=(0, 0), via=(1, 1), after="nobody", end=(2, 0))},
        {"through": g.Through(start=(0, 0), end=(2, 0))},
        {"couples": (g.Couple(id="M"), g.Couple(id="M"))},
    ],
)
def test_an_invalid_problem_still_draws_its_inputs(fields):
    problem = forces(*WEIGHTS, **fields)
    assert g.solve(problem).error.code == "invalid"
    assert "load:F3" in plate_of(problem).anchors


def test_only_shown_constructions_are_carried_out_until_all_are_asked_for():
    problem = forces(*SLOPING, show={"resultant": False})
    assert list(solved(problem).shown) == ["polygon"]
    assert all(row.agrees for row in solved(problem, everything=True).rows)


@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_a_cable_takes_its_loads_by_their_places(order):
    """At mid-span the simple beam's moment is 106 kNm."""
    loads = [(3, 3, 0, -12), (7, 3, 0, -20), (12, 3, 0, -12)]
    cable = g.Through(start=(0, 0), end=(15, 0), sag=2.5)
    solution = g.solve(forces(*(loads[n] for n in order), through=cable))
    second = math.hypot(42.4, 12 + 20 * 8 / 15 - 12)
    assert_both(solution, {"through.start.fx": -42.4, "through.string.1": second})


def test_a_sag_decides_which_inclined_loads_come_before_it():
    """The load's line passes right of the sag, so the first string leads there, at 3 in 5."""
    cable = g.Through(start=(0, 0), end=(10, 0), sag=3)
    solution = g.solve(forces((4.5, 0, 5, -10), through=cable))
    assert_both(solution, {"through.start.fy": 5.5, "through.start.fx": -5.5 * 5 / 3})


def test_a_funicular_without_a_pull_does_not_ask_for_another_pole():
    cable = g.Through(start=(0, 0), end=(10, 0), sag=2)
    notes = g.solve(forces((3, 0, 0, -10), (7, 0, 0, 10), through=cable)).notes
    assert any("no funicular passes" in note for note in notes)


@pytest.mark.parametrize("ends", [((0, 0), (10, 0)), ((10, 0), (0, 0))])
@pytest.mark.parametrize("tilt", [0, 1e-6, -1e-6])
def test_a_level_wind_acts_on_the_half_in_which_its_point_lies(ends, tilt):
    """Moments about the left foot give By = 16, and those of the right half about C, Bx = −10."""
    through = g.Through(start=ends[0], via=(5, 4), end=ends[1])
    problem = forces((1, 2, 10, tilt), (7, 3, 0, -20), through=through)
    right = "end" if ends[1][0] else "start"
    assert_both(g.solve(problem), {f"through.{right}.fx": -10, f"through.{right}.fy": 16}, 1e-5)


def test_a_level_load_leaves_a_cables_weights_in_their_places():
    """The simple beam has A = 16 and M = 5 at the middle, so H = 5 for a sag of 1."""
    loads = (1, 0, 0, -10), (2, 0, 0, -20), (4, 0, 0, 15), (8, 0, 1e-6, 0)
    for listed in permutations(loads):
        problem = forces(*listed, through=g.Through(start=(0, 0), end=(10, 0), sag=1))
        assert_both(g.solve(problem), {"through.string.max": math.hypot(16, 5)}, 1e-5)


@pytest.mark.parametrize(
    ("via", "end", "load", "held"),
    [
        ((0, 4), (6, 0), (0, 2, 10, 0), (-5, -10 / 3)),
        ((7, 7), (8, 4), (7.9, 5, -10, 0), (2.5, 2.5)),
        ((3, 8), (6, 0), (0, 4, -10, -10), (7.5, 50 / 3)),
    ],
)
def test_a_line_that_crosses_both_halves_loads_the_nearer_one(via, end, load, held):
    """The other half is unloaded, so its reaction runs through the hinge."""
    solution = g.solve(forces(load, through=g.Through(start=(0, 0), via=via, end=end)))
    assert_both(solution, {"through.start.fx": held[0], "through.start.fy": held[1]})


def test_weights_on_a_steep_cable_follow_their_lines_however_high_they_are_drawn():
    """Between them the string rises by H · 1.1, and by the simple beam's shear of 5."""
    loads = (3, 8, 0, -30), (6, 3, 0, -10), (9, 9, 1e-7, 0)
    solution = g.solve(forces(*loads, through=g.Through(start=(0, 0), end=(10, 11), H=20)))
    assert_both(solution, {"through.string.1": math.hypot(20, 27)}, 1e-6)


@pytest.mark.parametrize("turned", [1, -1])
def test_radial_loads_on_a_semicircle_give_one_force_in_all_strings(turned):
    """Equal loads P, 30° apart, are held by P / (2 sin 15°) in a regular polygon."""
    ways = [complex(-math.cos(a), math.sin(a)) for a in map(math.radians, range(15, 180, 30))]
    loads = [(5 * way.real, 5 * way.imag, -10 * way.real, -10 * way.imag) for way in ways]
    through = g.Through(start=(-5, 0), via=(0, 5), end=(5, 0))
    solution = g.solve(forces(*loads[::turned], through=through))
    force = 10 / (2 * math.sin(math.radians(15)))
    assert_both(solution, {f"through.string.{n}": force for n in range(7)})


def test_winds_are_met_from_the_foot_of_a_post_upwards():
    through = g.Through(start=(0, 0), via=(3, 6), end=(6, -2))
    problem = forces((0, 4, 3, 0), (0, 1, 8, 0), through=through)
    found = g.solve(problem).results
    held = complex(found["through.start.fx"].computed, found["through.start.fy"].computed)
    assert found["through.string.1"].drawn == pytest.approx(abs(held + 8))


@pytest.mark.parametrize("fixed", [{"via": (5, -4)}, {"sag": 4}, {"H": 20}])
@pytest.mark.parametrize("up", [1, -1])
@pytest.mark.parametrize("slid", [0, 0.3])
def test_hangers_whose_lines_cross_short_of_the_chord_are_met_in_their_order(fixed, up, slid):
    """Strings at 45° pull with (20, 20), and the hangers leave 32 for the level one between."""
    loads = [(4, -4, -12, -20), (6, -4, 12, -20)]
    loads = [(x - slid * fx, up * (y - slid * fy), fx, up * fy) for x, y, fx, fy in loads]
    turned = {"via": (5, -4 * up), "sag": 4 * up, "H": 20}
    through = g.Through(start=(0, 0), end=(10, 0), **{key: turned[key] for key in fixed})
    assert_both(g.solve(forces(*loads[::-1], through=through)), {"through.string.1": 32})


def test_a_load_along_a_cables_string_changes_only_its_pull():
    through = g.Through(start=(0, 0), end=(8, -2), via=(4, -2))
    problem = forces((4, -2, 0, -10), (6, -2, 10, 0), through=through)
    assert_both(g.solve(problem), {"through.start.fx": -20, "through.end.fx": 10})
    assert not any("no funicular" in note for note in g.solve(problem).notes)


def test_a_slack_string_is_not_drawn_past_the_third_point():
    problem = forces((2, 0, 10, 0), through=g.Through(start=(0, 0), end=(8, 0), via=(4, -2)))
    assert any("no funicular" in note for note in g.solve(problem).notes)
