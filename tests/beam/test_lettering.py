"""What a beam's plate writes, and where."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._language.message import Symbol
from support import SI, plate_of, solved


def beam(length, left, right, *loads):
    supports = g.Support(id="A", x=left, type="pin"), g.Support(id="B", x=right, type="roller")
    return g.Beam(id="b", units=SI, length=length, supports=supports, loads=loads)


def point(name, x, size):
    return g.PointLoad(id=name, x=x, f=(0, -size))


FLOOR = beam(
    8,
    0,
    8,
    point("Q1", 2, 30),
    point("Q2", 6.5, 15),
    g.LineLoad(id="g", start=0, end=8, q=(-5, -5)),
)


def test_strips_do_not_take_the_names_of_loads():
    marks = solved(FLOOR).board.marks.values()
    names = [m.label.text for m in marks if m.role == "load" and m.figure == "polygon" and m.label]
    assert len(set(names)) == len(names) > 2
    assert Symbol("L", "1") in names


def test_the_foot_of_a_step_in_the_shear_is_written_outside_the_higher_block():
    plate, A = plate_of(FLOOR), 20 + 30 * 6 / 8 + 15 * 1.5 / 8
    marks = [m for m in plate.solved.board.marks.values() if m.figure == "shear" and m.label]
    for value, side in ((A - 40, 1), (A - 62.5, -1)):
        (key,) = (mark.key for mark in marks if mark.at.imag == pytest.approx(value))
        assert plate.spots[key].offset.real * side > 0


def over_supports(problem):
    marks = solved(problem).board.marks
    return [mark.label.text.value for key, mark in marks.items() if key.startswith("moment:")]


def test_the_lesser_moment_over_a_support_is_written_too():
    overhanging = beam(10, 2, 8, point("P1", 0, 10), point("P2", 5, 30), point("P3", 10, 9))
    assert over_supports(overhanging) == pytest.approx([-18])


def test_a_couple_at_a_support_has_a_value_to_either_side():
    loads = point("P1", 0, 20), point("P2", 5, 60), point("P3", 10, 1)
    turned = beam(10, 2, 8, *loads, g.CoupleLoad(id="M", x=8, m=-15))
    assert over_supports(turned) == pytest.approx([-17, -2])


def test_a_suction_keeps_clear_of_the_load_below_it():
    marks = solved(replace(FLOOR, live=4)).board.marks
    assert (marks["live"].aside - marks["load:g"].aside).imag > 20


def test_a_load_and_a_segment_of_one_id_keep_their_dimensions():
    def marks(name):
        segments = (
            g.Segment(id="s", start=0, end=5, E=2e8, I=1e-4),
            g.Segment(id=name, start=5, end=8, E=2e8, I=2e-4),
        )
        return len(solved(replace(FLOOR, segments=segments)).board.marks)

    assert marks("Q1") == marks("t")
