"""What a reader must not be misled about."""

import re

import pytest
import shapely
from msgspec.structs import replace

import graphostatik as g
from graphostatik._language.message import say
from graphostatik._plate.cropping import cropped
from graphostatik._plate.display import Patch, Stroke, Words
from graphostatik._plate.handout import handout_sheets
from graphostatik._plate.pages import as_slide, on_page
from graphostatik._plate.plate import compose
from graphostatik._plate.styles import pen
from graphostatik._plate.worksheet import as_exercise
from graphostatik._solving.solution import solve_problem
from graphostatik._topics.registry import topic_for
from support import CASES, SI, example, forces, plate_of, plates_in, solved


def words_on(plate, figure=None):
    groups = (group for group in plate.sheets[0].groups if figure in (None, group.key))
    return [item for group in groups for item in group.items if isinstance(item, Words)]


def texts_on(plate, figure=None):
    return ["".join(run.text for run in words.runs) for words in words_on(plate, figure)]


def line_of(points):
    return shapely.LineString([(point.real, point.imag) for point in points])


@pytest.mark.parametrize("name", ["206-timber-cantilever", "204-hinged-purlin", "701-thrust-line"])
def test_the_ray_nearest_to_a_number_is_its_own(name):
    plate = plates_in(example(name))[0]
    rays = {
        key: line_of((anchor.a, anchor.b))
        for key, anchor in plate.anchors.items()
        if anchor.mark.role == "ray" and anchor.mark.tone != "spent"
    }
    numbers = [words for words in words_on(plate, "polygon") if words.mark.key in rays]
    assert len(numbers) > 2
    for words in numbers:
        box = shapely.box(*words.box)
        assert min(rays, key=lambda key: box.distance(rays[key])) == words.mark.key


def test_a_single_figure_has_gaps_in_the_lines_under_its_labels():
    items = list(cropped(plates_in(example("206-timber-cantilever"))[0], "polygon").items())
    labels = [shapely.box(*i.box.grown(-0.01)) for i in items if isinstance(i, Words) and i.backed]
    lines = [line_of(item.points) for item in items if isinstance(item, Stroke)]
    assert labels
    assert not any(line.intersects(label) for line in lines for label in labels)


@pytest.mark.parametrize(
    ("case", "fails"),
    [
        ("masonry/pier-overturns", True),
        ("plastic/overloaded-cantilever", True),
        ("members/omega-oak-negative-moment", True),
        ("members/omega-st37-rolled-column", False),
        ("beams/gerber-beam", False),
    ],
)
def test_a_structure_that_fails_gets_the_badge(case, fails):
    items = plates_in(CASES / f"{case}.gstat")[0].sheets[0].items()
    assert any(isinstance(item, Patch) and item.nib[0] == "badge" for item in items) == fails


def test_a_mechanism_is_given_no_reactions_and_no_moments():
    texts = texts_on(plates_in(CASES / "beams/hinge-in-simple-span.gstat")[0])
    assert "P1 = 10 kN" in texts
    assert [text for text in texts if text.startswith(("A =", "B =", "M"))] == ["Moment area"]


def test_a_hinged_beam_has_its_moments_written_on_the_level_diagram():
    plate = plates_in(example("204-hinged-purlin"))[0]
    # q·a·(l − a)/2 over a support, with q = 2, a = 66 and l = 450.
    assert any(text.endswith("= −25\u202f340 kgf·cm") for text in texts_on(plate, "levelled"))


def test_a_bar_drawn_at_a_share_of_its_stress_says_so():
    plate = plates_in(CASES / "stresses/t-beam-cracked.gstat")[0]
    assert any(text.startswith("σbottom = 15 · 60.") for text in texts_on(plate))


def test_a_scale_bar_names_its_figure_where_forces_have_two_scales():
    def units(name):
        return [
            text for text in texts_on(plates_in(example(name))[0], "scale-bars") if "kN" in text
        ]

    assert units("503-polonceau") == ["kN   Cremona diagram"]
    assert units("101-resultant") == ["kN"]


def test_the_sums_written_for_a_redundant_give_the_force_at_the_cut():
    plate, document = plates_in(example("shaft-ring"))[0], g.load(example("shaft-ring"))
    sums = dict(
        text.replace("\u202f", "").replace("−", "-").split(" = ")
        for text in texts_on(plate, "redundants")
    )
    above, below = (float(sums[name].split(" ")[0]) for name in ("ΣM0·w·x", "Σw·x²"))
    # The single force is all that crosses the cut at the crown.
    assert abs(above / below) == pytest.approx(abs(document.problems[0].loads[0].f[1]), rel=1e-3)


def test_a_bar_outside_the_concrete_and_rivets_in_one_hole_are_warned_of():
    def warns(problem):
        return any(text == "!" for text in texts_on(plate_of(problem)))

    def slab(y):
        parts = g.Rectangle(id="c", at=(0, 0), b=30, h=50), g.Bar(id="s", at=(15, y), area=5, n=15)
        return g.Section(units=g.Units("cm", "kN"), parts=parts)

    group = g.load(example("bracket")).problems[0]
    doubled = replace(group, rivets=(*group.rivets, replace(group.rivets[0], id="again")))
    assert [warns(each) for each in (slab(4), slab(-4), group, doubled)] == [False, True] * 2


def test_a_cracked_section_shows_the_depth_of_its_neutral_axis():
    parts = g.Rectangle(id="c", at=(0, 0), b=30, h=55), g.Bar(id="s", at=(15, 5), area=10, n=15)
    load = g.SectionLoad(Mx=5000)
    section = g.Section(units=g.Units("cm", "kN"), parts=parts, load=load, tension=False)
    # 15·x² = 150·(50 − x)
    assert "x = 17.91 cm" in texts_on(plate_of(section))


def test_a_frame_names_its_load_cases_and_has_its_hinge_on_the_node():
    assert any(t.startswith("Loads shown:") for t in texts_on(plates_in(example("load-cases"))[0]))
    portal = g.load(example("three-hinged-frame")).problems[0]
    first = next(member for member in portal.members if member.hinges)
    members = [m if m is first else replace(m, hinges=()) for m in portal.members]
    marks = plate_of(replace(portal, members=tuple(members))).solved.board.marks.values()
    hinges = [
        m.at for m in marks if m.role == "hinge" and m.shape == "point" and m.figure == "frame"
    ]
    assert complex(*next(node.at for node in portal.nodes if node.id == "G")) in hinges


def links_of(plate, key):
    marks = plate.solved.board.marks.values()
    return [abs(mark.span) for mark in marks if mark.key.startswith(f"{key}:")]


def test_a_truss_and_a_frame_have_dimensions_to_their_joints():
    roof, frame = (plates_in(example(name))[0] for name in ("king-post", "three-hinged-frame"))
    assert links_of(roof, "overall:b") == pytest.approx([2.5] * 4)
    assert links_of(roof, "overall:h") == pytest.approx([1.5] * 2)
    assert links_of(frame, "overall:h") == pytest.approx([4, 2])
    assert "10 m" in texts_on(frame, "frame")


def test_joints_too_close_for_a_chain_leave_the_overall_dimension():
    plate = plates_in(example("803-tunnel"))[0]
    assert links_of(plate, "overall:h") == []
    assert "7.75 m" in texts_on(plate, "frame")


def test_only_a_pressure_line_that_doubles_back_is_numbered():
    tangled = plates_in(CASES / "frames/three-hinged-frame.gstat")[0]
    assert {"0′", "1′"} <= set(texts_on(tangled, "frame"))
    assert "1′" not in texts_on(plates_in(example("802-engine-shed"))[0], "frame")


def test_the_strips_of_a_line_load_are_named_on_the_beam():
    plate = plates_in(example("205-elastic-line"))[0]
    assert {"Q1", "Q5"} <= set(texts_on(plate, "beam")) & set(texts_on(plate, "polygon"))


def test_a_fault_leaves_no_heading_over_an_empty_figure():
    texts = texts_on(plates_in(CASES / "beams/load-off-the-beam.gstat")[0], "headings")
    assert "Beam" in texts
    assert "Force polygon" not in texts


@pytest.mark.parametrize(
    ("name", "sizes"), [("timber-post", {"24 cm"}), ("cast-iron-column", {"24 cm", "28 cm"})]
)
def test_a_column_shows_the_rectangle_or_tube_that_its_values_fit(name, sizes):
    assert set(texts_on(plates_in(example(name))[0], "section")) == sizes


def test_a_column_whose_values_fit_no_shape_shows_none():
    column = g.load(example("cast-iron-column")).problems[0]
    assert "section" not in plate_of(replace(column, W=1100)).solved.board.figures


@pytest.mark.parametrize("name", ["902-battened-column", "921-flange-plates", "922-bent-up-bars"])
@pytest.mark.parametrize("way", ["landscape", "portrait"])
def test_on_small_paper_the_working_goes_whole_to_a_further_sheet(name, way):
    problem = g.load(example(name)).problems[0]
    usual, small = plate_of(problem), plate_of(on_page(problem, "A4", way))
    further = [item for sheet in small.sheets[1:] for item in sheet.items() if item.mark]
    lines = [words.runs for words in further if words.mark.figure == "working"]
    assert lines == [words.runs for words in words_on(usual, "working")]
    assert lines == [words.runs for words in cropped(small, "working").items()]
    assert not small.arrangement.troubled
    assert "The working is on a further sheet." in texts_on(small, "check")


def test_without_colour_a_pushed_bar_has_dashes_wider_than_the_bar_under_them():
    items = plates_in(example("501-king-post"))[0].sheets[0].items()
    pens = {i.nib[1]: pen("bw", i.nib) for i in items if i.nib[0] == "member"}
    assert pens["compression"].dash
    assert pens["compression"].width >= 2 * pens[""].width


def test_the_last_page_of_a_trusss_handout_shows_tension_and_compression():
    *_, last = handout_sheets(plates_in(example("501-king-post"))[0].solved, "colour")
    assert {i.nib[1] for i in last.items() if i.nib[0] == "member"} >= {"tension", "compression"}


def test_a_worksheet_lists_the_areas_of_many_strips_instead_of_heaping_them():
    plate = plate_of(as_exercise(g.load(example("303-angle")).problems[0]))
    assert not any("cm²" in text for text in texts_on(plate, "section"))
    listed = " ".join(texts_on(plate, "check"))
    areas = [float(area) for area in re.findall(r"A\d+\s=\s([\d.]+)", listed)]
    assert sum(areas) == pytest.approx(28.7, abs=0.02)  # L 150 × 100 × 12, by EN 10056


def test_a_handout_spends_no_pages_on_a_working_that_has_its_own_sheet():
    splice = solved(on_page(g.load(example("913-web-splice")).problems[0], "A4", None))
    drawing = [step for step in splice.board.steps if step.construction != "working"]
    *steps, working = handout_sheets(splice, "colour")
    assert len(steps) == len(drawing) < len(splice.board.steps)
    assert working.groups[0].key == "working"
    assert any(item.row for item in steps[-1].items() if isinstance(item, Words))


def test_a_step_lights_the_bars_that_it_draws_parallels_to():
    roof = plates_in(example("501-king-post"))[0].solved
    line = next(
        m for m in roof.board.marks.values() if (m.role, m.operation) == ("bar-force", "parallel")
    )
    page = list(handout_sheets(roof, "colour"))[line.step]
    assert line.parents[0] in {i.mark.key for i in page.items() if i.nib[1] == "lit"}


def test_every_bar_of_a_polonceau_roof_bears_its_force():
    plate = plates_in(example("503-polonceau"))[0]
    states = [key for key in plate.anchors if key.endswith(":state")]
    assert len(states) == 27
    assert plate.spots.keys() >= set(states)


@pytest.mark.parametrize("name", ["203-inclined-load", "209-settlement", "601-fixed-points"])
def test_on_a_slide_a_tall_stack_stands_in_two_columns(name):
    arrangement = plate_of(as_slide(g.load(example(name)).problems[0])).arrangement
    beam, shear = (arrangement.placements[key] for key in ("beam", "shear"))
    assert shear.box.x0 > beam.box.x1
    assert shear.x == beam.x
    assert beam.box.width > arrangement.page.frame.width / 3


def test_the_one_load_that_hangs_from_a_truss_ends_above_its_dimensions():
    (plate,) = plates_in(example("williot"))
    arrow, chain = (plate.anchors[key].mark for key in ("load:F1", "overall:b:0"))
    length = abs(arrow.vector) / plate.arrangement.scales["arrows"]
    assert length + 5 < abs(chain.aside)


def test_warnings_without_room_go_to_a_further_sheet():
    document = g.load(example("201-simple-beam"))
    warnings = [say("⚠ {text}", text=f"Fault {n}: " + "it fails " * 20) for n in range(30)]
    plate = compose(replace(solve_problem(document, document.problems[0].id), notes=warnings))
    words = [item for sheet in plate.sheets for item in sheet.items() if isinstance(item, Words)]
    text = " ".join(run.text for item in words for run in item.runs)
    assert all(f"Fault {n}:" in text for n in range(30))
    assert all(plate.arrangement.page.frame.encloses(item.box) for item in words)


def bracket(**stiffness):
    places = {"A": (0, 0), "B": (4, 0), "C": (0, 3)}
    return g.Truss(
        units=SI,
        nodes=tuple(g.Node(id=name, at=at) for name, at in places.items()),
        bars=tuple(g.TrussBar(id=f"{end}B", start=end, end="B", **stiffness) for end in "AC"),
        supports=tuple(g.TrussSupport(id=f"R{end}", node=end, type="pin") for end in "AC"),
        loads=(g.TrussLoad(id="F", node="B", f=(0, -30)),),
    )


def test_a_worksheet_has_all_of_bows_letters():
    assert set("abc") <= set(texts_on(plate_of(as_exercise(bracket())), "truss"))


def test_williots_diagram_states_each_bars_growth():
    """The bars carry −40 and 50 kN, and E · A is 100 000 kN."""
    plate = plate_of(bracket(E=2e8, A=5e-4))
    growths = [text.split()[-2] for text in texts_on(plate, "williot") if text.startswith("Δl")]
    assert sorted(growths) == ["2.5", "−1.6"]
    assert [row[-1] for _, row in plate.solved.ledger().rows] == pytest.approx([-1.6e-3, 2.5e-3])


def test_an_enlarged_joint_states_its_length():
    assert any(text.endswith("l = 8 m") for text in texts_on(plates_in(example("dam"))[0], "joint"))


def test_without_colour_fill_and_the_least_thrust_line_can_be_told_from_the_ring():
    assert pen("bw", ("fill-area", "", 0)).hatch
    assert pen("bw", ("limit", "", 0)).dash != pen("bw", ("contour", "", 0)).dash


def test_a_tube_typed_over_a_profile_is_drawn_as_a_tube():
    """Of 20 and 16 cm."""
    column = topic_for("column").blank(SI)
    tube = replace(column, length=4, rule="cast-iron", A=113.1e-4, I=4637e-8, W=463.7e-6)
    assert "section" in plate_of(tube).arrangement.placements


def givens_of(problem):
    listing = plate_of(replace(problem, sheet=replace(problem.sheet, givens=True))).sheets[-1]
    lines = (item for item in listing.items() if isinstance(item, Words))
    return " ".join(" ".join("".join(run.text for run in line.runs) for line in lines).split())


def test_a_sheet_of_givens_has_places_and_stiffness():
    far = forces((1000.25, 2000.4, 0, -1), (1001.75, 2000.1, 0, -1))
    assert "F2 (1001.75; 2000.1)" in givens_of(far)
    assert "AB, CB: E = 200 000 MPa, A = 5 cm²" in givens_of(bracket(E=2e8, A=5e-4))
    assert "A at 0 m" in givens_of(g.load(example("201-simple-beam")).problems[0])


def test_a_string_under_a_load_on_the_beams_end_is_drawn_and_named():
    supports = (g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=4, type="roller"))
    loads = (g.PointLoad(id="P", x=6, f=(0, -10)),)
    plate = plate_of(g.Beam(units=SI, length=6, supports=supports, loads=loads))
    stub = plate.anchors["string:P"]
    assert abs(stub.b - stub.a) > 10 and "1′" in texts_on(plate, "moments")
    assert max(stub.a.real, stub.b.real) == pytest.approx(plate.anchors["vertex:P"].a.real)
