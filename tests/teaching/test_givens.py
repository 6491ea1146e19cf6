"""A worksheet states in figures all that is needed to solve it."""

import math

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._plate.display import Words
from graphostatik._plate.worksheet import as_exercise, worksheet_sheets
from support import SI, every_example, example, forces, solved


def lines_of(problem):
    sheets = worksheet_sheets(solved(as_exercise(problem)))
    items = (item for sheet in sheets for group in sheet.groups for item in group.items)
    texts = ("".join(run.text for run in item.runs) for item in items if isinstance(item, Words))
    return [" ".join(text.split()) for text in texts]


def words_of(problem):
    return " ".join(lines_of(problem))


def first(name):
    return g.load(example(name)).problems[0]


def degrees(fx, fy):
    return f"∠ {math.degrees(math.atan2(fy, fx)):.4g}°".replace("-", "−")


def test_a_beam_states_its_cuts_and_the_angles_of_inclined_loads():
    loads = (g.PointLoad(id="P", x=2, f=(3, -4)), g.PointLoad(id="Q", x=3, f=(0, -4)))
    beam = replace(first("simple-beam"), loads=loads, cuts=(g.Cut(id="c", x=2.35),))
    words = words_of(beam)
    assert "c at 2.35 m" in words and f"P {degrees(3, -4)}" in words and "Q ∠" not in words


def test_loads_too_many_for_the_chain_are_placed_in_figures():
    loads = tuple(g.PointLoad(id=f"P{n}", x=n / 4, f=(0, -1)) for n in range(1, 21))
    words = words_of(replace(first("simple-beam"), loads=loads))
    assert all(f"P{n} at {n / 4:g} m" in words for n in range(1, 21))


def test_places_are_in_the_units_shown():
    words = words_of(forces((1.5, -2, 3, 4), display=g.Units("cm", "kN")))
    assert "in cm;" in words and f"F1 (150; −200) {degrees(3, 4)}" in words


def test_an_arc_of_a_section_is_given_by_its_middle():
    half_disc = g.Polygon(id="P1", points=((-2, 0), (2, 0, 1)))
    assert "(2; 0) arc through (0; 2)" in words_of(g.Section(id="s", units=SI, parts=(half_disc,)))


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("109-arch", "A (0; 0)"),
        ("cracked-tee", "(15; 48) (45; 48) (45; 60)"),
        ("williot", f"F2 {degrees(20, -40)}"),
        ("thrust-line", "span 6 m, rise 1.8 m; 8 equal blocks, 0.7 m thick"),
        ("retaining-wall", "4 (0; 0)–(2.2; 0)"),
        ("three-hinged-frame", "P (7.5; 5)"),
        ("tied-arch", "Middles of the arcs: (8; 3.6)"),
        ("gusset", f"F (26; 16) {degrees(3, -4)}"),
    ],
)
def test_every_kind_states_what_its_drawing_leaves_to_the_ruler(name, given):
    assert given in words_of(first(name))


def test_givens_that_have_no_room_go_on_to_further_sheets():
    words = words_of(forces(*((n, 1, 0, -n) for n in range(1, 401))))
    assert words.count("Given: ") > 1
    assert all(f"F{n} ({n}; 1)" in words and f"F{n} = {n} kN" in words for n in range(1, 401))


@every_example
def test_no_given_is_cut_short(path):
    document = g.load(path)
    problems = tuple(map(as_exercise, document.problems))
    sheet, *_ = worksheet_sheets(solved(replace(document, problems=problems)))
    words = [item for group in sheet.groups for item in group.items if isinstance(item, Words)]
    assert words and not [item for item in words if [run.text for run in item.runs] == ["…"]]


def test_the_title_block_counts_the_sheets_of_givens():
    outline = [(math.cos(n / 20), math.sin(n / 20)) for n in range(125)]
    problem = g.Section(id="p", units=SI, parts=(g.Polygon(id="P", points=tuple(outline)),))
    count = len(worksheet_sheets(solved(as_exercise(problem))))
    assert count > 1
    assert any(line.startswith(f"Sheet 1 of {count};") for line in lines_of(problem))
    assert f"Sheet {count} of {count}" in lines_of(problem)
    assert sum(line.startswith("Places are (x; y) in m;") for line in lines_of(problem)) == 2


def test_a_crowd_of_elastic_weights_is_listed_and_not_written_at_its_points():
    lines = lines_of(first("tunnel"))
    assert all(f"w{n} = " in " ".join(lines) for n in range(1, 33))
    assert {"w1", "w5", "w30"} <= set(lines) and "w2" not in lines


def test_a_three_hinged_arch_says_which_loads_act_on_its_first_half():
    through = g.Through(start=(0, 0), via=(5, 5), end=(10, 0), after="F2")
    loads = (2, 4, 0, -20), (6, 3, 0, -30), (8, 4, 0, -10)
    problem = forces(*loads, through=through, couples=(g.Couple(id="M", m=40, at=(1, 3)),))
    assert "in this order: F1, F2." in words_of(problem)
    assert "Couples act after the last force" in words_of(problem)
    assert any("Couples act after" in note for note in g.solve(problem).notes)


def test_the_water_level_does_not_depend_on_room_for_its_label():
    dam = first("dam")
    assert f"The water stands {dam.water.level:g} m above" in words_of(dam)


def test_a_settled_support_needs_the_stiffness_though_no_line_is_asked_for():
    beam = replace(first("fixed-points"), show={"elastic": False})
    beam = replace(beam, segments=(g.Segment(id="s", start=0, end=beam.length, E=2e8, I=8e-5),))
    settled = replace(beam, supports=(replace(beam.supports[0], dy=-0.01), *beam.supports[1:]))
    assert ("I = 8000" in words_of(beam), "I = 8000" in words_of(settled)) == (False, True)


def test_kern_moments_come_with_their_modulus():
    assert ": W = " in words_of(first("arch-influence"))


def test_thin_layers_keep_their_ratios():
    layers = tuple(g.Rectangle(id=f"P{k}", at=(0, k), b=30, h=1, n=k + 1.5) for k in range(14))
    words = words_of(g.Section(units=g.Units("cm", "kN"), parts=layers))
    assert all(f"n = {layer.n}" in words for layer in layers)


def test_a_lone_profile_states_its_angle():
    profile = g.Profile(id="P", name="IPE 200", at=(0, 0), angle=17)
    assert "IPE 200, ∠ 17°" in words_of(g.Section(units=g.Units("cm", "kN"), parts=(profile,)))
