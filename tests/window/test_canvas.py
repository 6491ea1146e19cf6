import random

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QContextMenuEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import graphostatik as g
from graphostatik._document.examples import example_files
from graphostatik._editing.picking import grip_of
from graphostatik._export.svg import svg_bytes
from graphostatik._geometry.plane import heading
from graphostatik._plate.display import Group, Sheet, Stroke, bounds, nib
from graphostatik._topics.controls import Grip
from graphostatik_app.canvas.pictures import image_of
from support import example, plate_of
from user import NONE


def ids(user):
    return [force.id for force in user.problem.forces]


def orange_pixels(user):
    image, orange = user.canvas.grab().toImage(), QColor("#ee8500").rgb()
    return bytes(image.constBits()).count(orange.to_bytes(4, "little"))


def test_everything_follows_a_drag_while_the_layout_holds_still(four):
    before, tip = four.session.plate, four.grip("load:F2")
    four.hold(tip, tip + 20j)
    during = four.session.plate
    assert during.solved.rows[1].drawn > before.solved.rows[1].drawn + 10
    assert (during.arrangement, during.spots) == (before.arrangement, before.spots)
    assert during.solved.board.marks["pole"].at == before.solved.board.marks["pole"].at
    assert four.session.history.undo_title is None


def test_a_gesture_is_one_undo_step_and_escape_cancels_it(four):
    original, pole = four.session.document, four.grip("pole")
    four.hold(pole, pole + 9)
    four.keys("Esc")
    four.let_go(pole + 9)
    assert four.session.document is original
    four.drag(pole, pole + 9)
    dragged = four.session.document
    four.keys("Ctrl+Z")
    assert four.session.document == original != dragged
    four.keys("Ctrl+Shift+Z")
    assert four.session.document == dragged


def test_the_pole_can_be_dragged_through_the_polygon_and_out_again(four):
    pole, corner = four.grip("pole"), four.grip("side:F2")
    four.hold(pole, corner)
    assert four.canvas.hand.gesture.snap.kind == "point"
    assert "move the pole" in four.space.verification.notes.text()
    four.hover(pole)
    four.let_go(pole)
    assert all(row.agrees for row in four.session.view.rows)


def test_after_a_drag_off_the_sheet_the_plate_is_refitted_but_the_users_scale_kept(four):
    four.fill("Scale: Forces", "20")
    four.drag_and_type(four.grip("load:F4", Grip.BODY), "40; 5")
    arrangement = four.session.plate.arrangement
    assert not arrangement.troubled
    assert arrangement.scales["force"] == 2
    four.keys("Ctrl+R")
    assert four.problem.layout.scales == four.problem.held.scales == {}


def test_the_screen_is_what_is_saved(four, tmp_path):
    four.drag(four.grip("load:F1"), four.grip("load:F1") - 6)
    g.save(four.session.document, tmp_path / "a.gstat")
    reopened = plate_of(g.load(tmp_path / "a.gstat"))
    assert svg_bytes(reopened.sheets[0], "colour") == svg_bytes(
        four.session.plate.sheets[0], "colour"
    )


def test_a_point_snaps_to_the_crossing_of_two_lines(user):
    user.new("forces")
    for text in ("0; 4", "10; -45", "5.01; 4", "10; -135"):
        user.enter(text)
    user.keys("P")
    user.hover(user.paper(2.505, 1.495) + 0.6)
    assert user.space.status.snap.text() == "snap: crossing"
    user.click(user.paper(2.505, 1.495) + 0.6)
    assert user.problem.moment_about[0].at == pytest.approx((2.505, 1.495))


def test_a_mistyped_value_is_refused_and_the_gesture_goes_on(user):
    user.new("forces")
    user.enter("1; 1")
    user.enter("3 m")
    assert "“m” does not fit here" in user.space.status.hint.text()
    user.keys("Backspace")
    user.enter("kN")
    assert user.problem.forces[0].f == (0, -3)


def test_hovering_lights_partners(four):
    assert orange_pixels(four) == 0
    four.hover(four.grip("ray:F3", Grip.BODY))
    assert four.session.solved.board.marks["string:F3"].link in four.session.lit
    assert orange_pixels(four) > 20
    four.hover(four.grip("resultant:arrow", Grip.BODY))
    assert "resultant" in four.session.lit
    four.hover(four.grip("resultant.m:lever", Grip.BODY))
    assert "resultant.m" in four.session.lit


def test_select_nudge_reorder_and_delete(four):
    first, _, third, _ = four.problem.forces
    four.click(four.grip("load:F1", Grip.BODY))
    four.click(four.grip("load:F3", Grip.BODY), Qt.KeyboardModifier.ShiftModifier)
    four.keys("Right")
    shifts = {
        round(new.at[0] - old.at[0], 9)
        for new, old in zip(four.problem.forces[::2], (first, third), strict=True)
    }
    assert shifts == {0.1}
    four.keys("Ctrl+Down")
    assert ids(four) == ["F2", "F1", "F4", "F3"]
    four.keys("Del")
    assert ids(four) == ["F2", "F4"]


def test_a_rubber_band_selects_and_the_selection_moves_together(four):
    before = four.problem.forces
    cell = four.session.plate.arrangement.placements["form"].cell
    four.drag(
        complex(cell.x0 - 4, cell.y1 + 4), complex(four.grip("load:F2").real + 3, cell.y0 - 4)
    )
    assert four.session.selection == ("forces/F1", "forces/F2")
    four.drag_and_type(four.grip("load:F1", Grip.BODY), f"{before[0].at[0]}; {before[0].at[1] + 1}")
    assert [
        new.at[1] - old.at[1] for new, old in zip(four.problem.forces, before, strict=True)
    ] == [1, 1, 0, 0]


def test_duplicate_and_paste_never_hide_the_original(four):
    four.click(four.grip("load:F2", Grip.BODY))
    four.keys("Ctrl+C")
    for keys in ("Ctrl+D", "Ctrl+V"):
        four.keys(keys)
    twins = [force for force in four.problem.forces if force.f == four.problem.forces[1].f]
    assert [force.id for force in twins] == ["F2", "F5", "F6"]
    assert len({force.at for force in twins}) == 3


def test_pasting_into_a_problem_in_other_units_converts(four):
    four.click(four.grip("load:F2", Grip.BODY))
    four.keys("Ctrl+X")
    four.choose("units", "SI: mm, N")
    four.choose("new problem", "Forces in the plane")
    four.keys("Ctrl+V")
    assert (four.problem.units, four.problem.forces[0].f) == (g.Units("mm", "N"), (0, -30_000))
    QTest.mouseClick(
        bar := four.space.tabs.bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(0).center()
    )
    assert ids(four) == ["F1", "F3", "F4"]


def context_menu(user, paper):
    at = user.pixel(paper)
    QApplication.sendEvent(
        user.canvas,
        QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, user.canvas.mapToGlobal(at)),
    )
    return QApplication.activePopupWidget()


def test_the_context_menu_acts_on_what_is_under_the_cursor(four):
    four.choose(context_menu(four, four.grip("load:F3", Grip.BODY)), "Delete")
    assert ids(four) == ["F1", "F2", "F4"]
    four.choose(context_menu(four, four.grip("pole")), "Copy figure")
    copied = QApplication.clipboard().mimeData()
    assert b'id="polygon"' in bytes(copied.data("image/svg+xml"))
    assert QApplication.clipboard().image().pixelColor(0, 0).getRgb() == (255, 255, 255, 0)
    QApplication.clipboard().clear()


def test_a_force_can_take_the_resultant_of_another_problem(four):
    expected = four.solution().results["resultant.fy"].computed
    four.choose("new problem", "Forces in the plane")
    four.click_cell("Forces", 0, 0)
    menu = context_menu(four, four.grip("load:F1", Grip.BODY))
    sources = next(entry.menu() for entry in menu.actions() if entry.menu())
    four.choose(sources, "Resultant of four forces: Rx, Ry")
    menu.close()
    assert four.solution().results["resultant.fy"].drawn == pytest.approx(expected)


def test_the_wheel_zooms_about_the_cursor_and_fit_returns(four):
    canvas, fitted, at = four.canvas, four.canvas.viewport, QPointF(300, 200)
    wheel = QWheelEvent(
        at,
        at,
        QPoint(),
        QPoint(0, 360),
        Qt.MouseButton.NoButton,
        NONE,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(canvas, wheel)
    assert canvas.viewport.zoom > 1.5 * fitted.zoom
    assert canvas.viewport.to_paper(300 + 200j) == pytest.approx(fitted.to_paper(300 + 200j))
    zoomed = canvas.viewport
    QTest.mousePress(canvas, Qt.MouseButton.MiddleButton, pos=QPoint(300, 200))
    QTest.mouseMove(canvas, QPoint(340, 230))
    QTest.mouseRelease(canvas, Qt.MouseButton.MiddleButton, pos=QPoint(340, 230))
    assert canvas.viewport.origin - zoomed.origin == pytest.approx(40 + 30j)
    four.keys("Ctrl+0")
    assert canvas.viewport == fitted


def test_the_dark_theme_darkens_the_screen_and_not_the_document(four):
    four.window.set_theme("dark")
    lightness = four.canvas.grab().toImage().pixelColor(four.pixel(5 + 5j)).lightness()
    four.window.set_theme("light")
    assert lightness < 60
    assert not four.session.is_modified


@pytest.mark.parametrize("path", example_files(), ids=lambda path: path.stem)
def test_any_edits_undone_restore_the_document(user, path):
    user.open(path)
    chance, original = random.Random(path.stem), user.session.document

    def anywhere():
        return complex(chance.uniform(5, 200), chance.uniform(5, 200))

    for _ in range(12):
        handles = user.session.view.handles
        handle = chance.choice(handles) if handles else None
        if handle and chance.random() < 0.6:
            user.tool("select")
            if handle.at is not None:
                user.session.select([user.session.plate.anchors[handle.mark].mark.owner])
            user.drag(
                grip_of(user.session.plate, handle)
                if handle.at
                else user.grip(handle.mark, handle.grip),
                anywhere(),
            )
            user.keys(chance.choice(["Left", "Del", "Ctrl+D", "Ctrl+Up", "Ctrl+R", "Ctrl+Z"]))
        else:
            user.tool(chance.choice(list(user.space.tools.entries)))
            user.drag(anywhere(), anywhere())
            user.click(anywhere())
            user.keys("Esc")
    edited, steps = user.session.document, 0
    assert edited != original
    while user.session.history.undo_title:
        user.keys("Ctrl+Z")
        steps += 1
    assert user.session.document == original
    for _ in range(steps):
        user.keys("Ctrl+Y")
    assert user.session.document == edited


def test_a_figure_cannot_be_left_on_the_title_block(four):
    heading = four.session.plate.headings["polygon"][0].box.centre
    four.drag(heading, heading + 30 + 150j)
    assert "no room" in four.space.status.hint.text()
    assert not four.session.is_modified


def test_an_arch_can_be_cut_and_pasted(user):
    user.open(example("arch"))
    arch = user.problem.through
    user.click(user.grip("through:via"))
    user.keys("Ctrl+X")
    assert user.problem.through is None
    user.keys("Ctrl+V")
    assert user.problem.through == arch


@pytest.mark.usefixtures("application")
def test_a_wide_curve_shows_no_seams():
    arc = Stroke(tuple(20 * heading(degrees) for degrees in range(0, 91, 3)), nib("frame"))
    image = image_of(Sheet(25, 25, "", [Group("arc", [arc])]), "colour", 20)
    along = (400 * heading(tenths / 10) for tenths in range(20, 880))
    assert len({image.pixel(int(at.real), int(at.imag)) for at in along}) == 1


def test_a_fault_that_appears_in_a_drag_keeps_off_the_scale_bars(user):
    user.open(example("shaft-ring"))
    crown = user.paper(0, 3.5)
    user.hold(crown, crown + 6 - 5j)
    assert user.session.view.solved.error
    groups = {group.key: group.items for group in user.session.plate.sheets[0].groups}
    bars = min(bounds(item).y0 for item in groups["scale-bars"])
    assert max(bounds(item).y1 for item in groups["check"]) < bars


def test_a_figure_that_a_drag_makes_needless_takes_its_heading_along(user):
    def headings():
        group = next(g for g in user.session.plate.sheets[0].groups if g.key == "headings")
        return {words.runs[0].text for words in group.items}

    user.open(example("chimney"))
    assert "Area polygon" in headings()
    user.hold(user.grip("load", Grip.BODY), user.paper(10, 20))
    assert "Section" in headings() and "Area polygon" not in headings()
    stresses = [m for m in user.session.solved.board.marks.values() if m.role == "stress-line"]
    anchors, place = user.session.plate.anchors, user.session.plate.first_placement
    assert stresses
    for mark in stresses:
        inked = anchors[mark.key].a, anchors[mark.key].b
        assert inked == pytest.approx((place.to_paper(mark.at), place.to_paper(mark.end)))


def test_the_first_load_of_a_beam_is_drawn_out_in_peace(user):
    user.new("beam")
    for tool, x in (("beam", "6"), ("pin", "0"), ("roller", "5")):
        user.place(tool, x)
    user.tool("force")
    user.hold(user.paper(2, 0), user.paper(2, 0) + 22j)
    assert list(user.session.plate.inked) == ["beam"]
    user.let_go(user.paper(2, 0) + 22j)
    assert {"polygon", "moments", "shear"} < user.session.plate.inked.keys()
