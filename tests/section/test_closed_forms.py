import csv
import math
from pathlib import Path

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Source
from graphostatik._solving.spreadsheet import as_html, as_text, grid_of_ledger
from graphostatik._topics.section.profiles import search
from support import assert_both, solved

CM = g.Units("cm", "kN")
PLATE = g.Rectangle(at=(0, 0), b=6, h=10)
ANGLE = (g.Rectangle(at=(0, 0), b=10, h=2), g.Rectangle(at=(0, 2), b=2, h=8))


def section(*parts, **fields):
    return g.Section(**{"id": "s", "units": CM, "parts": parts, **fields})


def results(*parts, **fields):
    return g.solve(section(*parts, **fields)).results


@pytest.mark.parametrize("fields", [{}, {"method": "culmann"}, {"division": "parts"}])
def test_every_method_gives_the_angle_of_the_textbook(fields):
    c = 29 / 9
    own = 10 * 2**3 / 3 + 2 * (10**3 - 2**3) / 3 - 36 * c * c
    product = 20 * 5 * 1 + 16 * 1 * 6 - 36 * c * c
    axes = (g.Axis(id="a", through=(0, -1), angle=0),)
    expected = {
        "A": 36,
        "centroid.x": c,
        "Ix": own,
        "Ixy": product,
        "I2": own + product,
        "angle": 45,
    }
    expected |= {
        "W.top": own / (10 - c),
        "axis.a.S": 36 * (c + 1),
        "axis.a.I": own + 36 * (c + 1) ** 2,
    }
    assert_both(g.solve(section(*ANGLE, axes=axes, **fields)), expected)


@pytest.mark.parametrize("count", [2, 5, 20])
def test_the_bare_polygon_misses_the_strips_own_moments(count):
    drawn = results(PLATE, strips=count, method="polygon")["Ix"].drawn
    assert drawn == pytest.approx(500 * (1 - 1 / count**2))
    assert results(PLATE, strips=count)["Ix"].drawn == pytest.approx(500)


def test_coarse_strips_are_named_as_the_cause():
    rows = solved(section(PLATE, strips=3, method="polygon")).rows
    assert next(row for row in rows if row.key == "Ix").coarse


@pytest.mark.parametrize(
    ("form", "area", "inertia"),
    [
        ("I", 56, (10 * 20**3 - 9 * 16**3) / 12),
        ("channel", 56, (10 * 20**3 - 9 * 16**3) / 12),
        ("Z", 38, (5.5 * 20**3 - 4.5 * 16**3) / 12),
        ("box", 72, (10 * 20**3 - 8 * 16**3) / 12),
        ("T", 38, 80 / 12 + 18**3 / 12 + 20 * 18 / 38 * 100),
        ("L", 38, 80 / 12 + 18**3 / 12 + 20 * 18 / 38 * 100),
        ("tube", math.pi * 19, math.pi * (20**4 - 18**4) / 64),
    ],
)
def test_templates(form, area, inertia):
    found = results(g.Template(form=form, at=(3, 4), b=10, h=20, tw=1, tf=2))
    assert (found["A"].computed, found["Ix"].computed) == pytest.approx((area, inertia), rel=1e-6)


@pytest.mark.parametrize(("tf", "area"), [(2, 76 + 80 + 60 - 4 * 2 * 3), (0, 80 + 60 - 2 * 2 * 3)])
def test_a_girder_loses_its_rivet_holes(tf, area):
    girder = g.Template(form="girder", at=(0, 0), b=20, h=80, tw=1, tf=tf, leg=8, ta=1, rivet=2)
    assert_both(g.solve(section(girder)), {"A": area})


def test_every_profile_is_near_its_published_values():
    rows = list(
        csv.DictReader((Path(__file__).parent / "published-profiles.csv").read_text().splitlines())
    )
    assert len(rows) == 235
    for row in rows:
        found = results(g.Profile(name=row["name"], at=(0, 0)))
        for key, column in (("A", "A"), ("I1", "I_strong"), ("I2", "I_weak")):
            assert found[key].computed == pytest.approx(float(row[column]), rel=0.02), row["name"]
            assert found[key].drawn == pytest.approx(found[key].computed, rel=0.003), row["name"]


@pytest.mark.parametrize(
    ("query", "name"),
    [
        ("ipe200", "IPE 200"),
        ("HE 300 B", "HEB 300"),
        ("l100×10", "L 100x100x10"),
        ("200 upn", "UPN 200"),
    ],
)
def test_search(query, name):
    assert search(query)[0].name == name


def test_guldin_for_a_torus_a_sphere_and_a_cut_figure():
    axis = (g.Axis(id="a", through=(0, 0), angle=90, revolve=True),)
    torus = results(g.Circle(at=(5, 0), d=4, n=3), axes=axis)
    sphere = results(g.Line(points=((0, -2, 1), (0, 2))), axes=axis)
    for found, value in (
        (torus["axis.a.volume"], 40 * math.pi**2),
        (torus["axis.a.surface"], 40 * math.pi**2),
        (sphere["axis.a.surface"], 16 * math.pi),
    ):
        assert (found.drawn, found.computed) == pytest.approx((value, value), rel=2e-4)
    assert "axis.a.volume" not in results(g.Circle(at=(1, 0), d=4), axes=axis)


def test_materials_give_the_modular_ratio():
    bars = g.Bar(at=(1, 1), to=(5, 1), count=3, area=2, material="steel")
    assert_both(g.solve(section(replace(PLATE, material="concrete"), bars)), {"A": 60 + 15 * 6})


def test_a_square_has_no_angle_to_flicker():
    for at in ((0.1, 0.3), (1e6 / 3, 7.7), (-0.7, 5e6)):
        plate = solved(section(g.Rectangle(at=at, b=3.3, h=3.3), show={"circle": True}))
        assert "angle" not in {row.key for row in plate.rows}
        assert plate.board.marks["i2"].direction == pytest.approx(-1)


def test_a_hole_flush_with_an_edge_leaves_no_sliver_there():
    hole = g.Rectangle(at=(0, 0.1 + 0.2), b=6, h=9.7, hole=True)
    assert_both(g.solve(section(PLATE, hole)), {"W.top": 6 * 0.3**2 / 6}, 1e-6)


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ((), "no material"),
        ((PLATE, replace(PLATE, hole=True)), "no material"),
        ((replace(PLATE, b=-1),), "greater than zero"),
        ((replace(PLATE, n=0),), "modular ratio"),
        ((g.Profile(name="IPE 201", at=(0, 0)),), "not in the library"),
        ((g.Polygon(points=((0, 0), (1, 1))),), "encloses no area"),
        (
            (g.Polygon(points=((0, 0), (2, 2), (2, 0), (0, 2))),),
            "crosses itself at x = 1 cm, y = 1 cm",
        ),
        ((g.Template(form="I", at=(0, 0), b=5, h=4, tw=1, tf=2),), "do not fit"),
    ],
)
def test_contradictions_are_named(parts, words):
    error = g.solve(section(*parts)).error
    assert error.code == "invalid"
    assert words in error.message


def test_the_table_by_parts_and_its_names_in_a_spreadsheet():
    hole = g.Rectangle(id="h", name="=1+<b>", at=(4, 6), b=4, h=2, hole=True)
    plate = solved(section(replace(PLATE, id="p", name="007"), hole))
    grid = grid_of_ledger(plate.ledger(), plate.notation)
    lines = [line.split("\t") for line in as_text(grid, ",").splitlines()]
    assert lines[1][:7] == ["'007", "60", "3", "5", "180", "300", "500"]
    assert lines[2][:7] == ["'=1+<b>", "-4", "5", "7", "-20", "-28", "-1,33333333333"]
    assert lines[3][:2] == ["whole", "56"]
    assert "=1+&lt;b&gt;" in as_html(grid, ".")


def test_a_beam_takes_its_stiffness_from_a_section_in_other_units():
    beam = g.Beam(
        id="b",
        units=g.Units("m", "kN"),
        length=2,
        supports=(g.Support(x=0, type="fixed"),),
        loads=(g.PointLoad(x=2, f=(0, -3)),),
        segments=(g.Segment(start=0, end=2, E=1e7, I_from=Source("s", "Ix")),),
    )
    assert_both(
        g.solve(g.Document((beam, section(PLATE)))), {"dy.min": -3 * 8 / (3 * 1e7 * 500e-8)}
    )
