"""What the panel and the steps say must add up as it is written."""

import math

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._solving.rows import drawn_working
from support import example, solved


def problem_of(name):
    return g.load(example(name)).problems[0]


def workings(problem, key):
    """How it was drawn, and how it was computed."""
    found = solved(problem, everything=True)
    row = next(row for row in found.rows if row.key == key)
    both = drawn_working(row, found.board), row.computed.working()
    return [" ".join(map(found.notation.plain, lines)) for lines in both]


def steps(problem):
    found = solved(problem)
    return " ".join(found.notation.plain(step.sentence) for step in found.board.steps)


@pytest.mark.parametrize(("x", "where"), [(1.5, "up to and including"), (2, "left of")])
def test_a_shear_says_whether_the_load_at_its_cut_counts(x, where):
    beam = replace(problem_of("201-simple-beam"), cuts=(g.Cut(id="c", x=x),))
    assert f"{where} x = {x}" in workings(beam, "cut.c.V")[1]


def test_the_earths_thrust_on_a_stepped_wall_is_summed_from_its_parts():
    text = workings(problem_of("714-stepped-wall"), "earth.force")[1]
    parts, result = text.rpartition("√(")[2].split("²) = ")
    size = math.hypot(*map(float, parts.split("² + ")))
    assert size == pytest.approx(float(result.split()[0]), rel=1e-3)


def test_a_joints_working_puts_in_sizes_and_gives_its_moment():
    drawn, computed = workings(problem_of("713-retaining-wall"), "joint.4.t")
    assert "0.5 − |e| / l" in drawn and "about its first end" in computed


def test_ritters_sentence_has_the_sign_of_a_pushed_bar():
    assert "= −R · a / r = −120" in steps(problem_of("502-pratt"))


def test_a_redundant_has_one_sign_in_its_step_and_on_the_plate():
    found = solved(problem_of("805-tied-arch"))
    label = found.notation.plain(found.board.marks["redundant:X"].label.text)
    assert label.startswith("X = −") and label.removeprefix("X ") in steps(found.problem)
