import json
import math

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Layout
from graphostatik._solving.rows import summary
from support import SI, assert_both, plate_of, solved

L, EI = 6, 2000
SIMPLE = (g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=L, type="roller"))
CLAMP = (g.Support(id="A", x=0, type="fixed"),)
UNIFORM = g.LineLoad(id="q", start=0, end=L, q=(-4, -4))
TIP = g.PointLoad(id="P", x=L, f=(0, -3))


def beam(supports, *loads, inertia=1e-5, taper=1, **fields):
    segments = (g.Segment(id="s", start=0, end=L, E=EI / 1e-5, I=inertia, taper=taper),)
    return g.Beam(
        **{
            "id": "b",
            "units": SI,
            "length": L,
            "supports": supports,
            "loads": loads,
            "segments": segments,
            **fields,
        }
    )


def cut(x):
    return (g.Cut(id="c", x=x),)


@pytest.mark.parametrize(
    ("supports", "load", "slope", "deflection"),
    [
        (CLAMP, TIP, -3 * L**2 / 2, -3 * L**3 / 3),
        (CLAMP, UNIFORM, -4 * L**3 / 6, -4 * L**4 / 8),
        (CLAMP, g.CoupleLoad(id="M", x=L, m=-5), -5 * L, -5 * L**2 / 2),
        (SIMPLE, replace(TIP, x=L / 2), 3 * L**2 / 16, -3 * L**3 / 48),
        (SIMPLE, UNIFORM, 4 * L**3 / 24, -5 * 4 * L**4 / 384),
    ],
)
def test_the_table_of_end_slopes_and_deflections(supports, load, slope, deflection):
    solution = g.solve(beam(supports, load, cuts=cut(L)))
    assert_both(solution, {"cut.c.slope": slope / EI, "dy.min": deflection / EI})


def test_a_tilted_clamp_swings_the_beam():
    tilted = (replace(CLAMP[0], slope=0.002, dy=-0.004),)
    assert_both(g.solve(beam(tilted)), {"dy.max": 0.002 * L - 0.004, "dy.min": -0.004, "M.max": 0})


def test_a_clamp_in_the_middle_holds_two_cantilevers():
    problem = beam((replace(CLAMP[0], x=2),), UNIFORM, cuts=cut(0))
    assert_both(
        g.solve(problem), {"reaction.A.m": 32 - 8, "M.min": -32, "cut.c.dy": -4 * 2**4 / 8 / EI}
    )


def test_a_hinge_on_a_support_parts_two_simple_beams():
    supports = (*SIMPLE, g.Support(id="C", x=2, type="roller"))
    problem = beam(supports, UNIFORM, hinges=(g.Hinge(id="G", x=2),), cuts=cut(2))
    assert_both(
        g.solve(problem), {"reaction.C.fy": 12, "M.max": 8, "cut.c.slope": -4 * 4**3 / 24 / EI}
    )


def test_two_pins_share_a_push_like_a_lever():
    problem = beam(
        (SIMPLE[0], replace(SIMPLE[1], type="pin")), g.PointLoad(id="P", x=2, f=(9, 0)), cuts=cut(1)
    )
    assert_both(g.solve(problem), {"reaction.A.fx": -6, "reaction.B.fx": -3, "cut.c.N": 6})


def test_the_greatest_moment_under_a_triangle_is_marked_at_its_exact_place():
    marks = solved(beam(SIMPLE, replace(UNIFORM, q=(0, -12)))).board.marks
    assert marks["M.max"].at.real == pytest.approx(L / math.sqrt(3))


def test_the_drawn_deflection_converges_with_the_square_of_the_strips():
    def error(strips):
        result = g.solve(beam(SIMPLE, UNIFORM, strips=strips)).results["dy.min"]
        return 1 - result.drawn / result.computed

    # Two trapezoids are a triangle under ql²/8, as from a central load ql/2: 1/96 for 5/384.
    assert error(2) == pytest.approx(0.2)
    assert [error(n) / error(2 * n) for n in (4, 8, 16)] == pytest.approx([4, 4, 4])


def test_a_gap_from_the_users_coarse_strips_is_named_as_such():
    outcome = solved(beam(SIMPLE, UNIFORM, strips=4))
    assert outcome.notation.plain(summary(outcome.rows)[1]) == "1 differ: coarse strips"
    assert "strips are coarse" in outcome.notation.plain(outcome.notes[1])


def test_the_plate_states_magnification_and_f_over_l():
    problem = beam(SIMPLE, UNIFORM, layout=Layout(points={"pole2": (1 / 40, 0)}))
    outcome = solved(problem)
    assert "40 times enlarged" in g.solve(problem).notes[-1]
    ratio = 384 * EI / (5 * 4 * L**3)
    assert f"f/l = 1/{ratio:.0f}" in outcome.notation.plain(
        outcome.board.marks["dy.min:value"].label.text
    )


@pytest.mark.parametrize("mirrored", [False, True])
def test_a_wedge_has_a_finite_deflection_but_no_finite_slope_at_its_tip(mirrored):
    # I ~ x³ under uniform q gives the curvature ql³/(2·EI·x), so f = ql⁴/(2·EI).
    supports, inertia = (replace(CLAMP[0], x=L * mirrored),), (0, 1e-5) if mirrored else (1e-5, 0)
    solution = g.solve(
        beam(supports, UNIFORM, inertia=inertia, taper=3, cuts=cut(0 if mirrored else L))
    )
    assert_both(solution, {"cut.c.dy": -4 * L**4 / 2 / EI}, 5e-3)
    assert "cut.c.slope" not in solution.results
    assert any("unbounded" in note for note in solution.notes)


def test_a_wedge_under_a_tip_load_sinks_without_bound_but_not_elsewhere():
    # The curvature is Pl³/(EI·x²), so at x = l/2 from the tip w = Pl³/EI · (ln 2 − 1/2).
    solution = g.solve(beam(CLAMP, TIP, inertia=(1e-5, 0), taper=3, cuts=cut(L / 2)))
    assert_both(solution, {"cut.c.dy": -3 * L**3 / EI * (math.log(2) - 0.5)}, 5e-3)
    assert "dy.min" not in solution.results


@pytest.mark.parametrize(
    ("shown", "reaction"), [(None, 1.35 * 12 + 1.5 * 3), ("dead", 1.35 * 12), ("live", 1.5 * 3)]
)
def test_load_cases_singly_and_combined(shown, reaction):
    cases = (g.LoadCase(id="dead", factor=1.35), g.LoadCase(id="live", factor=1.5))
    problem = beam(
        SIMPLE, replace(UNIFORM, case="dead"), replace(TIP, case="live"), cases=cases, case=shown
    )
    assert_both(g.solve(problem), {"reaction.B.fy": reaction})


@pytest.mark.parametrize(
    ("side", "sign", "word"), [("tension", -1, "below"), ("compression", 1, "above")]
)
def test_the_side_on_which_moments_are_drawn_is_stated(side, sign, word):
    outcome = solved(beam(SIMPLE, UNIFORM, moment_side=side))
    assert outcome.board.marks["M.max"].span.imag * sign > 0
    assert f"drawn {word}" in outcome.notation.plain(outcome.topic.convention(outcome.board))
    assert outcome.board.readings["M.max"].value == pytest.approx(18)


def test_only_the_loose_part_of_a_mechanism_moves():
    supports = tuple(g.Support(id=f"S{x}", x=x, type="pin") for x in (0, 1, 2, 6))
    problem = beam(supports, TIP, hinges=(g.Hinge(id="a", x=3), g.Hinge(id="b", x=4)))
    assert g.solve(problem).error.code == "mechanism"
    motion = plate_of(problem).anchors["motion:0"].mark
    assert [(p.real, abs(p.imag) > 1e-9) for p in motion.points] == [
        (3, False),
        (4, True),
        (6, False),
    ]


@pytest.mark.parametrize(
    ("problem", "code", "words"),
    [
        (beam((), UNIFORM), "mechanism", "can move"),
        (beam(CLAMP, TIP, hinges=(g.Hinge(id="G", x=0),)), "invalid", "exactly on a hinge"),
        (beam(CLAMP, TIP, length=7), "invalid", "leave a gap"),
        (beam(SIMPLE, TIP, inertia=(1e-5, 0)), "invalid", "only at a free tip"),
        (beam(SIMPLE, TIP, inertia=-1), "invalid", "must be positive"),
        (beam(SIMPLE, TIP, inertia=(1, 2), taper=0), "invalid", "taper"),
        (beam(SIMPLE, replace(TIP, case="wind")), "invalid", "no load case"),
        (beam(SIMPLE, TIP, length=0), "invalid", "needs a length"),
    ],
)
def test_a_beam_without_solution_says_why_and_still_has_a_plate(problem, code, words):
    error = g.solve(problem).error
    assert (error.code, words in error.message) == (code, True)
    assert plate_of(problem).solved.error.code == code


def test_hinges_are_saved_as_bare_positions_and_keep_their_ids(tmp_path):
    problem = beam(SIMPLE, hinges=(g.Hinge(id="G2", x=2),))
    g.save(problem, tmp_path / "a.gstat")
    assert json.loads((tmp_path / "a.gstat").read_text())["problems"][0]["hinges"] == [2]
    assert g.load(tmp_path / "a.gstat").problems == (problem,)


@pytest.mark.parametrize("span", [3.5, 4])
def test_a_beam_that_only_hogs_has_its_moments_above_a_level_closing_line(span):
    supports = (SIMPLE[0], replace(SIMPLE[1], x=span))
    board = solved(beam(supports, TIP, segments=())).board
    H = board.marks["pole"].at.real
    assert board.marks["closing:A"].span == pytest.approx(span)
    assert board.marks["M.min"].span.imag * H == pytest.approx(3 * (L - span))


def test_a_plate_with_deflections_states_the_stiffness():
    problem = beam(SIMPLE, UNIFORM)
    assert "E = 200 000 MPa, I = 1000 cm⁴." in spaced(g.solve(problem).notes)
    (whole,) = problem.segments
    halves = (replace(whole, end=3), replace(whole, id="t", start=3, I=(1e-5, 2e-5)))
    notes = spaced(g.solve(replace(problem, segments=halves)).notes)
    assert "3 m to 6 m: E = 200 000 MPa, I = 1000 cm⁴ … 2000 cm⁴." in notes
    many = [replace(whole, id=f"s{n}", start=n, end=n + 1, I=(n + 1) * 1e-5) for n in range(L)]
    notes = spaced(g.solve(replace(problem, segments=tuple(many))).notes)
    assert "In 6 segments: E = 200 000 MPa, I = 1000 cm⁴ … 6000 cm⁴." in notes
    assert "E =" not in spaced(g.solve(beam(SIMPLE, UNIFORM, segments=())).notes)


def spaced(notes):
    return " ".join(" ".join(notes).split())


def test_a_shear_that_returns_to_its_first_value_is_written_at_both_ends():
    down, up = replace(UNIFORM, end=L / 2), g.LineLoad(id="u", start=L / 2, end=L, q=(4, 4))
    marks = solved(beam(SIMPLE, down, up)).board.marks.items()
    written = (m for key, m in marks if key.startswith("shear:outline:") and m.label)
    found = sorted((round(m.at.real, 6), round(m.label.text.value, 6)) for m in written)
    assert found == [(0, L), (L / 2, -L), (L, L)]
