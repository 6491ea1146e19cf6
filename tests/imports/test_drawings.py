import cmath
import math
import random
from itertools import pairwise

import ezdxf
import pytest
from ezdxf.math import ConstructionEllipse, rational_bspline_from_ellipse
from ezdxf.xclip import XClip

import graphostatik as g
from graphostatik._document.importing.faults import OutlineError
from graphostatik._topics.section.model import Circle, Ellipse, Polygon

PLATE = [(0, 0), (100, 0), (100, 50), (0, 50)]
MIRRORED = {"extrusion": (0, 0, -1)}


@pytest.fixture
def drawing():
    return ezdxf.new(units=4)


@pytest.fixture
def space(drawing):
    return drawing.modelspace()


@pytest.fixture
def read(drawing, tmp_path):
    def saved_and_read(**options):
        drawing.saveas(tmp_path / "part.dxf", **options)
        return g.load(tmp_path / "part.dxf").problems[0]

    return saved_and_read


def lines(space, points, closed=True):
    for a, b in pairwise([*points, *points[:closed]]):
        space.add_line(a, b)


def square(x, y, size):
    return [(x, y), (x + size, y), (x + size, y + size), (x, y + size)]


def area(section):
    """Of parts that do not overlap, by closed forms."""
    return sum(area_of(part) * (-1 if part.hole else 1) for part in section.parts)


def area_of(part):
    if isinstance(part, Circle):
        return math.pi * part.d**2 / 4
    if isinstance(part, Ellipse):
        return math.pi * part.b * part.h / 4
    total, first = 0, complex(*part.points[0][:2])
    for p, q in pairwise([*part.points, part.points[0]]):
        a, b, angle = complex(*p[:2]) - first, complex(*q[:2]) - first, 4 * math.atan(sum(p[2:]))
        total += (a.conjugate() * b).imag / 2
        if angle:
            total += abs(b - a) ** 2 * (angle - math.sin(angle)) / (8 * math.sin(angle / 2) ** 2)
    return abs(total)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("far", [0, 5e6])
def test_lines_and_arcs_in_any_order_with_gaps_and_doubles(space, read, seed, far):
    chance = random.Random(seed)

    def near(x, y):
        return far + x + chance.uniform(-2e-3, 2e-3), far + y + chance.uniform(-2e-3, 2e-3)

    steps = [
        lambda: space.add_line(near(0, 0), near(80, 0)),
        lambda: space.add_line(near(0, 40), near(80, 40)),
        lambda: space.add_arc((far + 80, far + 20), 20, -90, 90),
        lambda: space.add_arc((-far, far + 20), 20, -90, 90, dxfattribs=MIRRORED),
    ]
    steps += chance.sample(steps, seed % 5)
    for step in chance.sample(steps, len(steps)):
        step()
    section = read()
    assert area(section) == pytest.approx(3200 + 400 * math.pi, rel=2e-4)
    assert len(section.parts[0].points) == 4
    assert any(note.startswith("Gaps") for note in section.notes)


def test_far_coordinates_keep_every_digit(space, read):
    corners = square(5_000_000.123, 4_999_999.456, 0.1)
    lines(space, corners)
    assert set(read().parts[0].points) == set(corners)


@pytest.mark.parametrize(
    "double",
    [
        lambda space: space.add_line((100, 0), (0, 0)),
        lambda space: space.add_line((20, 0), (70, 0)),
        lambda space: space.add_line((0, 0), (70, 0)),
        lambda space: space.add_line((0, 0.01), (100, 0.01)),
        lambda space: space.add_line((20, 0.01), (70, 0.01)),
        lambda space: lines(space, [(0, 0), (30, 0), (100, 0)], False),
        lambda space: lines(space, PLATE),
        lambda space: lines(space, [(x + 0.01, y + 0.01) for x, y in PLATE]),
        lambda space: space.add_lwpolyline(PLATE[::-1], close=True),
    ],
)
@pytest.mark.parametrize("loose", [True, False])
def test_doubled_lines_count_once(space, read, double, loose):
    lines(space, PLATE) if loose else space.add_lwpolyline(PLATE, close=True)
    double(space)
    section = read()
    assert area(section) == pytest.approx(5000, rel=3e-4)
    assert "Doubled lines count once." in section.notes


def test_lines_that_overlap_or_overshoot_are_trimmed(space, read):
    space.add_line((-0.03, 0), (60, 0))
    lines(space, [(40, 0), (100, 0), (100, 50), (0, 50), (0, -0.03)], False)
    assert area(read()) == pytest.approx(5000)


def test_bodies_holes_and_islands_come_from_outside_in(space, read):
    space.add_circle((50, 50), 5)
    lines(space, square(200, 0, 10))
    space.add_circle((50, 50), 20)
    space.add_lwpolyline(square(10, 10, 80), close=True)
    lines(space, square(0, 0, 100))
    section = read()
    assert [part.hole for part in section.parts] == [False, False, True, False, True]
    assert area(section) == pytest.approx(10_100 - 6400 + 375 * math.pi)


def test_the_inside_of_a_thin_tube_is_no_double(space, read):
    space.add_circle((0, 0), 1000)
    space.add_circle((0, 0), 999.5)
    assert area(read()) == pytest.approx(math.pi * (1000**2 - 999.5**2))


@pytest.mark.parametrize(
    ("figures", "expected"),
    [
        ([square(0, 0, 10), square(10, 10, 10)], 200),
        ([square(0, 0, 10), square(10, 2, 5)], 125),
        ([square(0, 0, 10), [(0, 0), (5, 2), (2, 5)]], 89.5),
        ([square(x, y, 1) for x in range(3) for y in range(3) if (x, y) != (1, 1)], 8),
    ],
    ids=["corners", "sides", "hole at a corner", "plates round a void"],
)
def test_loose_outlines_that_touch(space, read, figures, expected):
    for figure in figures:
        lines(space, figure)
    assert area(read()) == pytest.approx(expected)


def test_a_web_that_ends_on_its_flange(space, read):
    lines(space, PLATE)
    lines(space, [(40, 0), (40, -30), (60, -30), (60, 0)], False)
    section = read()
    assert area(section) == 5600
    assert "branch" in section.notes[0]


def test_a_hole_cut_by_a_slit(space, read):
    inner = [(2, 2), (2, 8), (8, 8), (8, 2), (2, 2)]
    space.add_lwpolyline([*square(0, 0, 10), (0, 0), *inner], close=True)
    assert area(read()) == pytest.approx(64)


def test_outlines_that_overlap_are_both_bodies(space, read):
    space.add_lwpolyline(square(0, 0, 10), close=True)
    space.add_circle((10, 5), 2)
    section = read()
    assert [part.hole for part in section.parts] == [False, False]
    assert "overlap" in section.notes[0]


def test_ellipses_whole_and_in_part(space, read):
    space.add_ellipse((0, 0), (30, 40), 0.5)
    space.add_ellipse((200, 0), (20, 0), 0.5, 0, math.pi, dxfattribs=MIRRORED)
    space.add_line((180, 0), (220, 0))
    whole, half = read().parts
    assert (whole.b, whole.h, whole.angle) == pytest.approx((100, 50, 53.130102354))
    assert area_of(half) == pytest.approx(100 * math.pi, rel=1e-5)
    assert max(point[1] for point in half.points) < 1e-9


def test_splines(space, read):
    space.add_open_spline([(0, 0), (30, 80), (60, 0)], degree=2)
    space.add_line((0, 0), (60, 0))
    oval = rational_bspline_from_ellipse(ConstructionEllipse((200, 0), (20, 0), ratio=0.5))
    space.add_spline().apply_construction_tool(oval)
    assert [*map(area_of, read().parts)] == pytest.approx([1600, 200 * math.pi], rel=1e-5)


def test_a_periodic_spline(space, read):
    space.add_spline(degree=2).set_closed([(x, y, 0) for x, y in square(0, 0, 6)], degree=2)
    assert area(read()) == pytest.approx(30, rel=1e-5)


@pytest.mark.parametrize("closed", [True, False])
def test_a_spline_through_points_on_a_circle(space, read, closed):
    points = [cmath.rect(10, math.tau * n / 36) for n in range(36 if closed else 37)]
    space.add_spline([(p.real, p.imag) for p in points]).closed = closed
    assert area(read()) == pytest.approx(100 * math.pi, rel=1e-4)


def test_blocks_nested_mirrored_stretched_and_in_rows(drawing, space, read):
    drawing.blocks.new("half", (1, 0)).add_lwpolyline([(1, 0, 1), (3, 0, 0)], "xyb", close=True)
    drawing.blocks.new("turned").add_blockref("half", (0, 0), {"rotation": 30})
    drawing.blocks.new("bolt").add_circle((0, 0), 1)
    space.add_blockref("half", (-50, 0), {"xscale": -5, "yscale": 5})
    space.add_blockref("turned", (50, 0), {"xscale": 2, "yscale": 3})
    space.add_blockref("bolt", (0, 50), {"xscale": 2}).grid((1, 2), (0, 10))
    mirrored, stretched, *bolts = read().parts
    assert set(mirrored.points) == {(-50, 0, -1), (-60, 0)}
    assert area_of(stretched) == pytest.approx(3 * math.pi, rel=1e-5)
    assert {(bolt.at, bolt.b, bolt.h) for bolt in bolts} == {((0, 50), 4, 2), ((10, 50), 4, 2)}


def test_what_is_no_outline_is_skipped_and_listed(drawing, space, read):
    lines(space, PLATE)
    drawing.layers.add("old").freeze()
    space.add_text("A-A")
    space.add_mtext("S235")
    space.add_linear_dim((0, -10), (0, 0), (100, 0)).render()
    space.add_circle((20, 20), 5, {"layer": "old"})
    space.add_line((-10, 25), (110, 25), {"linetype": "CENTER"})
    space.add_line((50, -10), (50, 60))
    section = read()
    assert area(section) == 5000
    assert section.notes == (
        "Skipped: text (2), dimensions (1), hidden entities (1), centre lines (1).",
        "Skipped: lone lines (1), one from (50, −10).",
    )


@pytest.mark.parametrize(
    ("code", "unit", "d", "noted"),
    [(0, "mm", 2, True), (2, "ft", 2, False), (6, "m", 2, False), (14, "cm", 20, True)],
)
def test_units(drawing, space, read, code, unit, d, noted):
    drawing.units = code
    space.add_circle((0, 0), 1)
    section = read(fmt="bin")
    assert (section.units.length, section.parts[0].d, bool(section.notes)) == (unit, d, noted)


def test_a_file_of_nothing_but_entities_is_in_millimetres(tmp_path):
    tags = "0 SECTION 2 ENTITIES 0 CIRCLE 8 0 10 0 20 0 40 3 0 ENDSEC 0 EOF"
    (tmp_path / "BARE.DXF").write_text(" \r\n".join(tags.split()), "utf-16")
    section = g.load(tmp_path / "BARE.DXF").problems[0]
    assert (section.title, section.units.length, section.parts[0].d) == ("BARE", "mm", 6)


def test_an_open_outline_is_refused_with_its_place(space, read):
    lines(space, [(x + 5e6, y) for x, y in [*PLATE, (0, 2.5)]], False)
    space.add_circle((5e6 + 20, 20), 5)
    with pytest.raises(OutlineError) as refusal:
        read()
    expected = "part.dxf: the outline is open between (5000000, 0) and (5000000, 2.5)."
    assert (str(refusal.value), refusal.value.spots) == (expected, (5e6, 5e6 + 2.5j))


def test_four_open_corners_are_not_taken_for_lone_lines(space, read):
    for a, b in pairwise([complex(*corner) for corner in [*PLATE, PLATE[0]]]):
        end = a + 0.98 * (b - a)
        space.add_line((a.real, a.imag), (end.real, end.imag))
    space.add_circle((20, 20), 5)
    with pytest.raises(OutlineError, match="open between"):
        read()


@pytest.mark.parametrize("loose", [True, False])
def test_a_crossing_is_refused_with_its_place(space, read, loose):
    bow = [(0, 0), (100, 50), (100, 0), (0, 50)]
    lines(space, bow) if loose else space.add_lwpolyline(bow, close=True)
    with pytest.raises(OutlineError, match=r"crosses itself at \(50, 25\)"):
        read()


@pytest.mark.parametrize(
    ("draw", "cause"),
    [
        (lambda space: None, "holds no outline"),
        (lambda space: space.add_text("a"), r"only text \(1\)"),
        (lambda space: space.add_circle((0, math.nan), 1), "impossible numbers"),
        (lambda space: space.add_blockref("gone", (0, 0)), "“gone” is not in the file"),
        (lambda space: lines(space, [(0, 0, 0), (1, 0, 0), (0, 0, 1)]), "xy plane"),
        (lambda space: space.add_circle((0, 0), 1, {"extrusion": (0, 1, 0)}), "xy plane"),
        (lambda space: space.add_lwpolyline([(0, 0), (1, 0)], close=True), "open"),
    ],
)
def test_a_drawing_without_a_section(space, read, draw, cause):
    draw(space)
    with pytest.raises(g.GraphostatikError, match=cause):
        read()


def test_a_block_that_contains_itself(drawing, space, read):
    drawing.blocks.new("a").add_blockref("a", (0, 0))
    space.add_blockref("a", (0, 0))
    with pytest.raises(g.GraphostatikError, match="contains itself"):
        read()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"AC1032\0\0", "DWG"),
        (b"x,y\n", "not a DXF"),
        (b"0\nSECTION\n2\nENTITIES\n0\nLINE\n", "cut short"),
        (b"0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n40\n1,5\n0\nENDSEC\n0\nEOF\n", "line 8: .*damaged"),
    ],
)
def test_a_file_that_is_no_drawing(tmp_path, data, cause):
    (tmp_path / "a.dxf").write_bytes(data)
    with pytest.raises(g.GraphostatikError, match=cause):
        g.load(tmp_path / "a.dxf")


def test_ten_thousand_loose_lines_make_one_polygon(space, read):
    corners = [cmath.rect(100, math.tau * n / 10_000) for n in range(10_001)]
    for a, b in random.Random(1).sample(list(pairwise(corners)), 10_000):
        space.add_line((a.real, a.imag + 1e-3), (b.real, b.imag))
    (part,) = read().parts
    assert isinstance(part, Polygon)
    assert len(part.points) == 10_000
    assert area_of(part) == pytest.approx(math.pi * 1e4, rel=1e-5)


@pytest.mark.parametrize("by_block", [False, True])
def test_a_chain_dotted_circle_is_known_by_its_pattern(drawing, space, read, by_block):
    drawing.linetypes.add("PITCH", [1.4, 1, -0.2, 0, -0.2])
    space.add_circle((0, 0), 50)
    if by_block:
        drawing.blocks.new("ring").add_circle((0, 0), 35, dxfattribs={"linetype": "BYBLOCK"})
        space.add_blockref("ring", (0, 0), {"linetype": "PITCH"})
    else:
        space.add_circle((0, 0), 35, dxfattribs={"linetype": "PITCH"})
    assert area(read()) == pytest.approx(math.pi * 50**2)


def test_a_clipped_block_gets_a_warning(drawing, space, read):
    lines(drawing.blocks.new("plate"), PLATE)
    XClip(space.add_blockref("plate", (0, 0))).set_block_clipping_path([(0, 0), (50, 50)])
    assert "⚠ A block is clipped, but all of it was taken." in g.solve(read()).notes


def test_a_script_does_not_save_over_the_drawing(space, read, tmp_path):
    lines(space, PLATE)
    with pytest.raises(g.GraphostatikError, match="save under another name"):
        g.save(read(), tmp_path / "part.dxf")
    assert area(g.load(tmp_path / "part.dxf").problems[0]) == 5000


def test_a_gusset_through_a_tube_stays_whole(space, read):
    for radius in (50, 45):
        space.add_circle((0, 0), radius)
    space.add_lwpolyline([(-5, -100), (5, -100), (5, 100), (-5, 100)], close=True)
    space.add_circle((0, 80), 2)

    def beside_the_gusset(r):
        return math.pi * r**2 - 2 * (5 * math.sqrt(r**2 - 25) + r**2 * math.asin(5 / r))

    section, expected = read(), 2000 - 4 * math.pi + beside_the_gusset(50) - beside_the_gusset(45)
    assert g.solve(section).results["A"].computed == pytest.approx(expected, rel=1e-4)
    assert any("reaches into a hole" in note for note in section.notes)


def test_a_rib_that_is_taken_for_a_hole_is_warned_of(space, read):
    for ring in (square(0, 0, 100), square(10, 10, 80), [(45, 0), (55, 0), (55, 100), (45, 100)]):
        space.add_lwpolyline(ring, close=True)
    assert [note[:15] for note in read().notes] == ["⚠ Holes overlap"]


@pytest.mark.parametrize("end", [6.28318530718, 6.2832])
def test_an_ellipse_whose_end_is_rounded_up_is_whole(space, read, end):
    space.add_lwpolyline(PLATE, close=True)
    space.add_ellipse((50, 25), (20, 0), 0.5, 0, end)
    assert area(read()) == pytest.approx(5000 - 200 * math.pi)


def test_what_lies_far_away_does_not_widen_an_outlines_gaps(space, read):
    angle = [(0, 0), (30, 0), (30, 0.4), (0.4, 0.4), (0.4, 40), (0, 40)]
    lines(space, [(4_512_345 + x, 5_612_345 + y) for x, y in angle])
    lines(space, square(0, 0, 5))
    space.add_line((0, 1e6), (1, 1e6))
    section = read()
    assert area(section) == pytest.approx(0.4 * (30 + 39.6) + 25)
    assert [note[:19] for note in section.notes] == ["Skipped: lone lines"]


def test_small_holes_at_a_plates_two_ends_have_their_gaps_closed(space, read):
    space.add_lwpolyline([(0, 0), (1000, 0), (1000, 100), (0, 100)], close=True)
    for x in (50, 900):
        lines(space, [*square(x, 40, 10), (x, 40.05)], closed=False)
    assert area(read()) == pytest.approx(100_000 - 200)
