"""The drafting tools, on a blank sheet and on a plate."""

import math

import pypdf
import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._editing.copies import copied, pasted, put_back
from graphostatik._editing.sketch_edits import sketch_handles
from graphostatik._geometry.box import Box
from graphostatik._model.problem import Drawn, Ref
from graphostatik._plate.pages import as_slide
from graphostatik._plate.plate import compose
from graphostatik._topics.controls import Grip
from graphostatik._topics.drawing.topic import Drawing
from graphostatik_app import commands
from support import example, solved


def draw(user, tool, *clicks):
    user.tool(f"draft-{tool}")
    for click in clicks:
        user.enter(click) if isinstance(click, str) else user.click(click)
    return f"sketch:{user.problem.sketch[-1].id}"


def mark(user, key):
    return user.session.solved.board.marks[key]


def middle(user, key):
    anchor = user.session.plate.anchors[key]
    return (anchor.a + anchor.b) / 2


def test_euclids_triangle_and_its_height_follow_a_dragged_point(user):
    user.new("drawing")
    a, b = user.paper(2, 2), user.paper(4, 2)
    draw(user, "point", a)
    moving = draw(user, "point", b)
    base = draw(user, "line", a, b)
    draw(user, "circle", a, b)
    draw(user, "circle", b, a)
    apex = draw(user, "crossing", user.paper(2, 4), user.paper(4, 4))
    draw(user, "perpendicular", user.paper(2.4, 2), middle(user, apex))
    height = draw(user, "measure", middle(user, apex), user.paper(3, 2))
    side = draw(user, "dimension", a, b, a + 10j)
    assert mark(user, height).label.text.value == pytest.approx(math.sqrt(3))
    assert mark(user, side).aside == pytest.approx(-10j, abs=0.4)
    user.tool("select")
    user.drag_and_type(user.grip(moving), "5; 2")
    assert mark(user, height).label.text.value == pytest.approx(1.5 * math.sqrt(3))
    assert mark(user, base).end == 5 + 2j


def test_a_typed_force_is_laid_off_and_measured_in_kilonewtons(user):
    user.new("drawing")
    start = user.paper(0, 0, "polygon")
    first = draw(user, "carry", "30", start, "-90")
    second = draw(user, "carry", "40000 N", user.session.plate.anchors[first].b, "0")
    whole = draw(user, "measure", start, user.session.plate.anchors[second].b)
    assert user.session.notation.plain(mark(user, whole).label.text) == "50 kN"


def test_a_parallel_follows_its_load_and_is_saved_undone_and_exported(four, tmp_path):
    line = draw(four, "parallel", middle(four, "load:F1"), four.grip("pole"))
    draw(four, "text", four.paper(1, 1), "a <b> & $x$")
    four.tool("select")
    four.drag_and_type(four.grip("load:F1", Grip.END), "20; -60")
    assert mark(four, line).direction == pytest.approx(complex(0.5, -math.sqrt(0.75)))
    assert mark(four, line).at == mark(four, "pole").at
    g.save(four.session.document, tmp_path / "a.gstat")
    assert g.load(tmp_path / "a.gstat") == four.session.document
    svg = g.export(four.session.document, tmp_path / "a.svg")[0].read_text()
    assert f'data-key="{line}"' in svg
    assert "a &lt;b&gt; &amp; $x$" in svg
    for _ in range(3):
        four.keys("Ctrl+Z")
    assert four.problem.sketch == ()


def test_deleting_a_parent_takes_its_children_and_says_so(four):
    told = []
    four.session.told.connect(told.append)
    line = draw(four, "parallel", middle(four, "load:F1"), four.paper(1, 1))
    draw(four, "perpendicular", middle(four, line), four.paper(2, 1))
    draw(four, "point", "3; 0,5")
    four.tool("select")
    four.click(middle(four, "load:F1"))
    four.keys("Del")
    assert [item.op for item in four.problem.sketch] == ["point"]
    assert "(2)" in told[-1]
    four.keys("Ctrl+Z")
    assert len(four.problem.sketch) == 3


def test_what_hangs_on_a_hidden_construction_waits_for_it(user):
    user.open(example("simple-beam"))
    key = draw(
        user,
        "measure",
        middle(user, "shear:baseline") - 20,
        middle(user, "shear:baseline") - 20 + 12j,
    )
    user.choose("constructions", "Shear")
    assert key not in user.session.solved.board.marks
    assert "Not drawn for now" in user.session.notation.plain(user.session.solved.notes[-1])
    user.choose("constructions", "Shear")
    assert key in user.session.solved.board.marks


def test_a_circle_stays_round_when_the_scales_are_chosen_anew(user):
    user.open(example("simple-beam"))
    centre = user.paper(5, 20, "shear")
    circle = draw(user, "circle", centre, centre + 8)
    user.tool("select")
    user.keys("Ctrl+R")
    slide = compose(solved(as_slide(user.problem)))
    for plate in (user.session.plate, slide):
        place = plate.arrangement.placements["shear"]
        box = Box.around(map(place.to_paper, plate.solved.board.marks[circle].points))
        assert box.width == pytest.approx(box.height)


def test_a_slide_shows_the_whole_of_a_drawing_on_a_blank_sheet(user):
    user.new("drawing")
    for ends in (("0; 0", "6; 0"), ("6; 0", "3; 4"), ("3; 4", "0; 0")):
        draw(user, "line", *ends)
    draw(user, "perpendicular", middle(user, "sketch:u1"), "3; 4")
    arrangement = compose(solved(as_slide(user.problem))).arrangement
    assert arrangement.scales["length"] < 0.1
    corners = map(arrangement.placements["form"].to_paper, (0j, 6 + 0j, 3 + 4j))
    assert all(map(arrangement.page.frame.holds, corners)) and not arrangement.troubled


@pytest.mark.parametrize("slip", [0, 0.3, -0.3])
def test_an_ordinate_is_measured_plumb_although_the_hand_slips(user, slip):
    user.open(example("simple-beam"))
    user.window.take(g.Document((replace(user.problem, cuts=(g.Cut(id="c", x=2),)),)))
    shear = user.solution().results["cut.c.V"].computed
    ends = user.paper(2.5, 0, "shear"), user.paper(2.5, shear, "shear") + slip
    label = mark(user, draw(user, "measure", *ends)).label.text
    assert (label.value, label.dimension.name) == (pytest.approx(shear), "force")


def test_a_force_turned_sideways_in_the_shear_keeps_its_length_on_the_paper(user):
    user.open(example("simple-beam"))
    start = user.paper(0.5, -20, "shear")
    lengths = []
    for angle in ("90", "0"):
        key = draw(user, "carry", "20", start, angle)
        anchor = user.session.plate.anchors[key]
        lengths.append(abs(anchor.b - anchor.a))
    assert lengths[0] == pytest.approx(lengths[1])


def test_a_size_typed_in_kilonewtons_outlasts_the_way_over_the_form_diagram(user):
    user.new("drawing")
    user.tool("draft-carry")
    user.enter("30 kN")
    user.hover(user.paper(2, 2))
    user.click(user.paper(0, 0, "polygon"))
    user.enter("-90")
    assert user.problem.sketch[0].size == 30


def test_typed_points_go_on_into_the_figure_under_the_mouse(user):
    user.new("drawing")
    user.tool("draft-point")
    user.hover(user.paper(7, -13, "polygon"))
    for typed in ("10; -20", "20; -20"):
        user.enter(typed)
    assert [item.figure for item in user.problem.sketch] == ["polygon"] * 2


def test_a_pasted_line_brings_its_own_points_in_the_units_of_the_new_sheet():
    def sheet(units, *places):
        points = (
            Drawn(id=f"u{n}", op="point", figure="form", of=(Ref(at=at),))
            for n, at in enumerate(places, 1)
        )
        return Drawing(id="p", units=units, sketch=tuple(points))

    source = sheet(g.Units("m", "kN"), (1, 1), (4, 5))
    line = Drawn(id="u3", op="line", figure="form", of=(Ref("sketch:u1", 0), Ref("sketch:u2", 0)))
    text = copied(replace(source, sketch=(*source.sketch, line)), ["sketch/u3"])
    target, _ = pasted(sheet(g.Units("cm", "kN"), (0, 4), (5, 5)), text)
    drawn = solved(target).board.marks[f"sketch:{target.sketch[-1].id}"]
    assert drawn.points == pytest.approx((100 + 100j, 400 + 500j))
    whole, _ = put_back(sheet(g.Units("cm", "kN")), copied(source, ["sketch/u1"], whole=True))
    assert whole.sketch[1].of[0].at == pytest.approx((400, 500))


def test_a_duplicated_line_stands_beside_its_original(user):
    user.new("drawing")
    line = draw(user, "line", "0; 0", "4; 3")
    user.tool("select")
    user.session.select(["sketch/u1"])
    user.keys("Ctrl+D")
    old, new = mark(user, line), mark(user, "sketch:u2")
    assert new.at != old.at and new.span == pytest.approx(old.span)


def test_a_crossing_that_needs_the_true_scales_is_not_called_lost(user):
    user.open(example("simple-beam"))
    centre = user.paper(5, 15, "shear")
    draw(user, "circle", centre, centre + 12)
    draw(user, "line", centre - 15 - 7j, centre + 15 - 7j)
    crossing = draw(user, "crossing", centre + 12j, centre + 14 - 7j)
    user.tool("select")
    user.keys("Ctrl+R")
    assert crossing in user.session.plate.anchors and not user.session.solved.notes


@pytest.mark.parametrize("options", [{"steps": True}, {"page": "Letter"}, {"page": "A4-portrait"}])
def test_a_remark_on_free_paper_stays_in_a_new_layout(user, tmp_path, options):
    user.open(example("201-simple-beam"))
    draw(user, "text", 240 + 22j, "Mind the sign")
    g.export(user.session.document, tmp_path / "a.pdf", **options)
    assert "Mind the sign" in pypdf.PdfReader(tmp_path / "a.pdf").pages[-1].extract_text()


def test_a_force_too_long_for_a_blank_sheet_is_warned_of_until_it_is_rearranged(user):
    def heading():
        words = user.session.plate.headings["polygon"]
        return "".join(run.text for each in words for run in each.runs)

    user.new("drawing")
    key = draw(user, "carry", "900", user.paper(0, 0, "polygon"), "-90")
    assert "cut off" in heading()
    commands.rearrange(user.session)
    assert "cut off" not in heading()
    assert user.session.plate.anchors[key].b == pytest.approx(user.paper(0, -900, "polygon"))


def test_a_line_that_only_runs_on_too_far_costs_no_scale(user):
    user.open(example("201-simple-beam"))
    draw(user, "line", start := user.paper(2, 0), start + 130j)
    before = user.session.plate.arrangement.scales
    commands.rearrange(user.session)
    assert user.session.plate.arrangement.scales == before


def reading(user, key):
    return user.session.notation.plain(mark(user, key).label.text)


def with_second_load(user, **changes):
    first, second, third = user.problem.loads
    user.session.edit("", lambda p: replace(p, loads=(first, replace(second, **changes), third)))


def test_an_ordinate_keeps_its_place_and_a_jump_its_two_ends(user):
    """Loads of 20, 30 and 15 kN at 1.5, 4 and 6.5 m of a span of 8 m."""
    user.open(example("201-simple-beam"))
    ordinate = draw(user, "measure", user.paper(5, -15.94, "shear"), user.paper(5, 0, "shear"))
    jump = draw(user, "measure", user.paper(1.5, 34.06, "shear"), user.paper(1.5, 14.06, "shear"))
    with_second_load(user, x=3.0)
    assert mark(user, ordinate).at.real == pytest.approx(5, abs=0.03)
    assert mark(user, ordinate).label.text.value == pytest.approx((30 + 90 + 97.5) / 8 - 15)
    (handle,) = (h for h in sketch_handles(user.session.solved.board) if h.mark == ordinate)
    assert handle.at == mark(user, ordinate).at
    with_second_load(user, f=(0.0, -60.0))
    assert reading(user, jump) == "20 kN"


def test_a_sloping_diagram_snaps_and_a_slanting_measure_has_two_parts(user):
    user.open(example("201-simple-beam"))
    load = g.LineLoad(id="q", start=0, end=8, q=(-10, -10))
    user.session.edit("", lambda beam: replace(beam, loads=(load,)), anew=True)
    foot, top = user.paper(2.5, 0, "shear"), user.paper(2.5, 15, "shear")
    ordinate = draw(user, "measure", foot, top - 1j)
    x = mark(user, ordinate).at.real
    assert mark(user, ordinate).label.text.value == pytest.approx(40 - 10 * x)
    slant = draw(user, "measure", user.paper(0, 40, "shear"), user.paper(8, -40, "shear"))
    assert reading(user, slant) == "8 m across, 80 kN high"


def test_a_length_is_carried_into_a_diagram_at_the_angle_typed(user):
    user.open(example("201-simple-beam"))
    carried = draw(user, "carry", middle(user, "ray"), user.paper(2, 0, "shear"), "-90")
    assert mark(user, carried).direction == pytest.approx(-1j, abs=1e-6)


def test_a_crossing_keeps_to_its_side_of_a_circle(user):
    user.new("drawing")
    draw(user, "line", user.paper(0, 2), user.paper(8, 2))
    draw(user, "circle", user.paper(2, 2), user.paper(2, 3))
    right = draw(user, "point", user.paper(3, 2))
    line, circle, point = user.problem.sketch
    moved = replace(circle, of=(Ref(at=(5.0, 2.0)), Ref(at=(5.0, 3.0))))
    user.session.edit("", lambda sheet: replace(sheet, sketch=(line, moved, point)))
    assert mark(user, right).at == pytest.approx(6 + 2j)
    turned = replace(line, of=line.of[::-1])
    user.session.edit("", lambda sheet: replace(sheet, sketch=(turned, moved, point)))
    assert mark(user, right).at == pytest.approx(6 + 2j)


def test_a_copied_measure_hangs_on_the_copied_forces():
    source = g.load(example("resultant")).problems[0]
    measure = Drawn(id="m", op="measure", figure="form", of=(Ref("load:F1", 0), Ref("load:F2", 0)))
    source = replace(source, sketch=(measure,))
    text = copied(source, {"forces/F1", "forces/F2", "sketch/m"})
    target, _ = pasted(g.load(example("105-couple")).problems[0], text)
    apart = math.dist(source.forces[0].at, source.forces[1].at)
    assert abs(solved(target).board.marks["sketch:m"].span) == pytest.approx(apart)
