"""Drawing over a photograph. Where it lies is checked by the colours on the canvas."""

import cmath
import json
import math

import pytest
from msgspec.structs import replace
from PIL import Image, ImageDraw
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest

import graphostatik as g
from graphostatik._document.images import read_image
from graphostatik._model.underlay import corners_of, place_of
from support import example
from user import LEFT, NONE

RED, GREEN, BLUE = 200 + 600j, 1000 + 540j, 600 + 200j
"""Spots on the photograph, in its pixels."""


@pytest.fixture
def photo(tmp_path):
    image = Image.new("RGB", (1200, 800), "#909090")
    for at, colour in ((RED, "#f00"), (GREEN, "#0f0"), (BLUE, "#00f")):
        box = at.real - 25, at.imag - 25, at.real + 25, at.imag + 25
        ImageDraw.Draw(image).ellipse(box, colour)
    image.save(tmp_path / "arch.png")
    return tmp_path / "arch.png"


def drop(user, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    user.window.dropEvent(QDropEvent(QPointF(9, 9), Qt.DropAction.CopyAction, data, LEFT, NONE))
    user.settle()


def place(user, pixel):
    return place_of(user.problem.underlay, pixel)


def spot(user, pixel):
    return user.session.plate.first_placement.to_paper(place(user, pixel))


def seen(user, paper):
    return user.canvas.grab().toImage().pixelColor(user.pixel(paper)).getRgb()[:3]


def is_blue(user, at):
    red, green, blue = seen(user, user.paper(at.real, at.imag))
    return blue > 1.3 * max(red, green)


def scaled(user, photo, kind="truss"):
    user.new(kind)
    drop(user, photo)
    user.click(spot(user, RED))
    user.click(spot(user, GREEN))
    user.enter("1200 cm")
    user.keys("V")


CROWN = 12 * (BLUE - RED).conjugate() / abs(GREEN - RED)


@pytest.mark.parametrize("kind", ["truss", "section", "drawing", "forces"])
def test_two_clicks_and_a_distance_scale_it_and_the_sheet_fits_it(user, photo, kind):
    scaled(user, photo, kind)
    metre = user.problem.underlay.distance / 12
    assert abs(place(user, RED)) < 0.05 * metre
    assert abs(place(user, GREEN)) == pytest.approx(12 * metre, rel=0.005)
    assert is_blue(user, CROWN * metre)
    plate = user.session.plate
    corners = [plate.first_placement.to_paper(at) for at in corners_of(user.problem.underlay)]
    assert all(map(plate.arrangement.page.frame.holds, corners))
    assert abs(corners[1] - corners[0]) > 85


def test_it_stays_registered_through_tracing_rearranging_units_and_zoom(user, photo):
    scaled(user, photo)
    user.tool("member")
    user.drag(spot(user, RED), spot(user, GREEN))
    user.keys("Esc")
    user.keys("V")
    ends = [complex(*joint.at) for joint in user.problem.nodes]
    assert [abs(end) for end in ends] == pytest.approx([0, 12])
    for change in (
        lambda: user.keys("Ctrl+R"),
        lambda: user.choose("units", "US: ft, kip"),
        lambda: user.keys("Ctrl+="),
        lambda: user.fill("Paper", "A3"),
    ):
        change()
        assert is_blue(user, CROWN)
        assert not is_blue(user, CROWN + 1)


def test_a_level_line_turns_it_and_the_field_scales_it(user, photo):
    scaled(user, photo)
    user.choose("underlay", "Take the line as level")
    user.fill("True distance", "6")
    assert place(user, GREEN) == pytest.approx(6, abs=0.04)
    assert is_blue(user, 6 * ((BLUE - RED) / (GREEN - RED)).conjugate())
    user.fill("True distance", "0")
    assert "greater than zero" in user.space.status.hint.text()
    assert user.problem.underlay.distance == 6


def test_a_point_is_dragged_to_another_spot_and_keeps_the_distance(user, photo):
    scaled(user, photo)
    user.drag(spot(user, GREEN), spot(user, BLUE))
    assert abs(place(user, BLUE) - place(user, RED)) == pytest.approx(12, rel=0.01)
    user.keys("Ctrl+Z")
    assert is_blue(user, CROWN)


def test_it_is_moved_faded_hidden_and_removed_and_all_is_undone(user, photo):
    scaled(user, photo)
    before = user.problem
    user.choose("underlay", "Move the picture")
    user.click(spot(user, BLUE))
    user.enter("3; 4")
    user.keys("V")
    assert is_blue(user, 3 + 4j)
    strong = seen(user, user.paper(3.12, 4.12))
    QTest.keyClick(user.space.inspector.underlay.editors[-1], Qt.Key.Key_Left)
    assert user.problem.underlay.opacity == 0.44
    assert seen(user, user.paper(3.12, 4.12))[0] > strong[0]
    user.choose("underlay", "Hide the picture")
    assert not is_blue(user, 3 + 4j)
    user.choose("underlay", "Remove the picture")
    assert user.problem.underlay is None
    for _ in range(4):
        user.keys("Ctrl+Z")
    assert user.problem == before


def test_it_shows_through_a_filled_shape(user, photo):
    scaled(user, photo, "section")
    user.tool("rectangle")
    user.drag(spot(user, BLUE - 150 - 90j), spot(user, BLUE + 300 + 400j))
    assert user.solution().results
    assert is_blue(user, place(user, BLUE))


def test_undo_in_the_middle_of_scaling_puts_the_tool_away(user, photo):
    user.new("drawing")
    user.will_answer(photo)
    user.choose("underlay", "Choose a photograph or scan…")
    user.click(spot(user, -40 + 100j))
    assert "on the picture" in user.space.status.hint.text()
    user.keys("Ctrl+Z")
    assert (user.problem.underlay, user.canvas.hand.tool) == (None, None)


def test_it_is_saved_in_the_document_and_a_damaged_one_still_opens(user, photo, tmp_path):
    scaled(user, photo)
    path = tmp_path / "arch.gstat"
    user.will_answer(path)
    user.keys("Ctrl+S")
    photo.unlink()
    assert g.load(path) == user.session.document
    user.window.open_file(path)
    user.settle()
    assert is_blue(user, CROWN)
    data = json.loads(path.read_text())
    whole = data["problems"][0]["underlay"]["image"]
    for damaged in (whole[:2000], "", "ü?"):
        data["problems"][0]["underlay"]["image"] = damaged
        path.write_text(json.dumps(data))
        user.window.open_file(path)
        user.settle()
        assert user.problem.underlay.distance == 12
        assert not is_blue(user, CROWN)


def test_a_bad_file_loses_nothing(user, photo):
    scaled(user, photo)
    before = user.session.document
    photo.write_bytes(photo.read_bytes()[:900])
    drop(user, photo)
    assert user.complaint() == "The picture in arch.png is damaged or cut short."
    assert user.session.document is before


def test_where_no_picture_can_lie_a_sentence_says_so(user, photo):
    drop(user, photo)
    assert "Start or open a problem" in user.complaint()
    user.new("beam")
    drop(user, photo)
    assert "not traced" in user.complaint()


def test_pictures_never_make_a_document_too_large_to_open(user, photo, tmp_path):
    user.open(example("resultant"))
    drop(user, photo)
    full = replace(user.problem.underlay, image="A" * 1_460_000)
    user.session.commit("", replace(user.problem, underlay=full))
    for _ in range(12):
        user.space.named["duplicate problem"].trigger()
    assert "12 MB" in user.space.status.hint.text()
    g.save(user.session.document, tmp_path / "full.gstat")
    assert len(g.load(tmp_path / "full.gstat").problems) == 8


def test_the_sheet_holds_still_while_lines_are_drafted_over_it(user, photo):
    scaled(user, photo, "drawing")
    before = spot(user, BLUE)
    user.tool("draft-line")
    user.click(before)
    user.click(spot(user, GREEN))
    (line,) = user.problem.sketch
    assert complex(*line.of[0].at) == pytest.approx(CROWN, abs=0.2)
    assert spot(user, BLUE) == pytest.approx(before)


def ring_joints(count):
    ways = (cmath.rect(1, -math.radians(170 - 160 * n / count)) for n in range(count + 1))
    return [(600 + 740j + 420 * way, 600 + 740j + 500 * way) for way in ways]


@pytest.mark.parametrize(
    ("kind", "joints"),
    [
        ("arch", ring_joints(8)),
        ("arch", ring_joints(14)[::-1]),
        ("pier", [(500 + y * 1j, 650 + y / 5 + y * 1j) for y in range(100, 800, 130)]),
    ],
)
def test_the_sheet_holds_still_while_masonry_is_traced(user, photo, kind, joints):
    scaled(user, photo, kind)
    before = spot(user, RED), spot(user, GREEN)
    user.tool("bed")
    for inner, outer in joints:
        user.drag(spot(user, inner), spot(user, outer))
        assert (spot(user, RED), spot(user, GREEN)) == pytest.approx(before)
    assert len(user.problem.joints) == len(joints)
    assert user.solution().results["stands"].drawn is True


def test_select_stays_in_hand_while_the_picture_is_corrected(user, photo):
    scaled(user, photo, "section")
    for shift in (40, 80):
        user.drag(spot(user, GREEN - shift + 40), spot(user, GREEN - shift))
    assert user.canvas.hand.tool is None and not user.problem.parts


def test_the_drafting_tools_snap_to_the_two_points_of_the_scale(user, photo):
    scaled(user, photo, "drawing")
    user.tool("draft-measure")
    for pixel in (RED, GREEN):
        user.click(spot(user, pixel) + 0.5)
    measured = user.session.solved.board.marks[f"sketch:{user.problem.sketch[-1].id}"]
    assert abs(measured.span) == pytest.approx(user.problem.underlay.distance)


@pytest.mark.parametrize(("orientation", "size"), [(1, (200, 100)), (6, (100, 200))])
@pytest.mark.parametrize("name", ["fax.png", "fax.tif"])
def test_a_scan_with_oblong_pixels_is_laid_true(tmp_path, name, orientation, size):
    """Two inches by one, at 200 dpi across and 100 down."""
    notes = Image.Exif()
    notes[274] = orientation
    Image.new("L", (400, 100)).save(tmp_path / name, dpi=(200, 100), exif=notes)
    assert read_image(tmp_path / name)[1] == pytest.approx(size, abs=1)
