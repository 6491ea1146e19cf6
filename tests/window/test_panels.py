import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox, QLineEdit

import graphostatik as g
from graphostatik._export.svg import svg_bytes
from graphostatik._plate.display import SHEET_GAP, Words
from graphostatik._topics.controls import Grip
from graphostatik_app.panels.results import Results
from support import SI, assert_both, example
from user import LEFT


def reads(label):
    return QTextDocumentFragment.fromHtml(label.text()).toPlainText()


def printed(user):
    return svg_bytes(user.session.plate.sheets[0], "colour").decode()


def click_row(user, key):
    results = user.space.verification.results
    number = [row.key for row in user.session.view.rows].index(key) + 1
    QTest.mouseClick(results, LEFT, pos=results.rect_of(number).center())


def test_a_problem_can_be_typed_into_the_table(user):
    user.new("forces")
    user.click_cell("Forces", 0, 0)
    for column, text in ((1, "250 cm"), (2, "1,5"), (3, "3*4"), (4, "180")):
        user.fill_cell("Forces", 0, column, text)
    assert_both(user.solution(), {"resultant.fx": -12, "resultant.m": 18})


def test_a_bad_cell_says_why_and_changes_nothing(four):
    before = four.session.document
    four.fill_cell("Forces", 0, 1, "two")
    assert "“two” is not a number." in reads(four.space.status.hint)
    assert four.session.document is before


def test_names_and_titles_stay_text(four):
    four.fill_cell("Forces", 0, 0, "<b>&α")
    four.fill_cell("Forces", 1, 0, "W₁")
    four.fill("Title", "R&D <i>$x$")
    four.space.steps.slider.triggerAction(four.space.steps.slider.SliderAction.SliderToMinimum)
    four.canvas.setFocus()
    four.keys("PgDown")
    assert "lay off <b>&α to scale" in four.space.steps.sentence.text()
    assert four.space.tabs.bar.tabText(0) == "R&&D <i>$x$"
    assert "&lt;b&gt;&amp;α" in printed(four)
    assert [force.id for force in four.problem.forces[:2]] == ["F1", "F2"]


def test_switching_units_changes_what_is_shown_and_typed_but_not_the_problem(four):
    forces = four.problem.forces
    four.choose("units", "Technical: m, tf")
    table = four.table("Forces").model()
    assert table.data(table.index(1, 3)) == "3.059"
    assert four.problem.forces == forces
    four.fill_cell("Forces", 1, 3, "2")
    assert four.problem.forces[1].f == pytest.approx((0, -19.6133))


def test_an_empty_sheet_starts_afresh_in_other_units(user):
    user.new("arch")
    before = user.problem
    user.choose("units", "US: ft, kip")
    assert (user.problem.units, user.problem.depth) == (g.Units("ft", "kip"), 1)
    user.keys("Ctrl+Z")
    assert user.problem == before


def test_a_section_takes_inches_for_feet(user):
    user.open(example("303-angle"))
    user.choose("units", "US: ft, kip")
    assert user.problem.display == g.Units("in", "kip")


def test_the_results_are_copied_for_a_spreadsheet(user):
    supports = (g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=4, type="roller"))
    loads = (g.PointLoad(id="P", x=1, f=(0, -40)),)
    user.window.take(g.Document((g.Beam(units=SI, length=4, supports=supports, loads=loads),)))
    user.settle()
    user.space.findChild(Results).setFocus()
    user.keys("Ctrl+C")
    head, first, *_ = (line.split("\t") for line in QApplication.clipboard().text().splitlines())
    QApplication.clipboard().clear()
    assert head[1:] == ["drawn", "computed"]
    assert first[0].endswith("(kN)") and [float(cell) for cell in first[1:]] == [30, 30]


def test_scales_paper_and_pole_can_be_typed(four):
    four.fill("Paper", "A3")
    four.fill("Scale: Lengths", "1:80")
    four.fill("Pole O, x", "55")
    plate = four.session.plate
    assert (plate.sheets[0].width, plate.arrangement.scales["length"]) == (420, pytest.approx(0.08))
    assert plate.solved.board.marks["pole"].at.real == 55
    four.fill("Scale: Lengths", "")
    assert four.problem.layout.scales == {}


@pytest.mark.parametrize(
    ("field", "typed", "key", "per_mm"),
    [
        ("Lengths", "1/100", "length", 0.1),
        ("Lengths", "100", "length", 0.1),
        ("Lengths", "1 = 1e2", "length", 0.1),
        ("Lengths", "2 cm = 3 m", "length", 0.15),
        ("Lengths", "1/4\" = 1'", "length", 0.048),
        ("Forces", "2 cm = 10 kN", "force", 0.5),
        ("Forces", "1 mm ≙ 2", "force", 2),
        ("Forces", "1:20", "force", 2),
    ],
)
def test_both_sides_of_a_typed_scale_count(four, field, typed, key, per_mm):
    four.fill(f"Scale: {field}", typed)
    assert four.problem.layout.scales == {key: pytest.approx(per_mm)}


def test_a_long_name_leaves_the_date_whole(four):
    four.fill("Author", "Chair of Structural Analysis and Building Survey, " * 2)
    four.fill("Date", "25 December 2026")
    assert "… · 25 December 2026" in printed(four)


def test_layers_and_results_can_be_hidden(four):
    four.choose("layers", "Rays")
    assert 'class="ray"' not in printed(four)
    assert 'class="string"' in printed(four)
    size = f"{four.solution().results['resultant.size'].computed:.2f} kN"
    assert size in printed(four)
    four.choose("layers", "All results")
    assert size not in printed(four)
    assert "Check" not in printed(four)


def test_a_selected_row_shows_both_workings_and_its_construction(user):
    user.open(example("moment"))
    click_row(user, "moment.P")
    working = reads(user.space.verification.working)
    assert "MP = H · uP = " in working
    assert "[(−6) · (−60) − 5 · 0]" in working
    assert working.count("405 kNm") == 2
    assert "origin" not in user.session.solved.shown
    click_row(user, "resultant.m")
    assert "resultant.m:lever" in user.session.plate.anchors.keys() & user.session.lit
    assert not user.session.is_modified


def test_a_problem_without_solution_gets_a_badge_and_words(user):
    user.open(example("two-parallels"))
    user.fill_cell("Lines", 0, 3, "60")
    assert user.space.verification.fault.isVisible()
    assert "cannot hold" in reads(user.space.verification.fault)


def test_the_step_bar_walks_through_the_construction(four, qtbot):
    steps, whole = four.space.steps, four.canvas.grab().toImage()
    four.press_button(steps.controls["first"])
    assert four.canvas.grab().toImage() != whole
    for name in ("next", "next", "next", "back"):
        four.press_button(steps.controls[name])
    assert steps.sentence.text() == "Lay off F2 from the tip of F1."
    assert steps.counter.text().startswith("3 / ")
    four.press_button(steps.controls["play"])
    steps.timer.setInterval(1)
    qtbot.waitUntil(lambda: not steps.timer.isActive())
    assert four.canvas.grab().toImage() == whole


def test_a_construction_is_switched_on_in_the_inspector(four):
    four.space.inspector.pages.setCurrentIndex(1)
    box = next(b for b in four.space.inspector.findChildren(QCheckBox) if "polar" in b.text())
    QTest.mouseClick(box, LEFT, pos=QPoint(8, box.height() // 2))
    assert "pole2" in four.session.plate.anchors


@pytest.mark.parametrize(
    ("field", "text", "figure"), [("Lengths", "1:10", "form"), ("Forces", "2", "polygon")]
)
def test_a_scale_too_large_cuts_its_figure_off_and_says_so(four, field, text, figure):
    four.fill(f"Scale: {field}", text)
    arrangement = four.session.plate.arrangement
    assert (arrangement.cropped, arrangement.troubled) == ({figure}, set())
    assert min(placement.box.height for placement in arrangement.placements.values()) > 60
    assert "cut off" in printed(four)
    four.keys("Ctrl+Z")
    assert not four.session.is_modified


def test_no_number_of_a_table_is_cut_short(user):
    user.open(example("crane-girder"))
    user.keys("Ctrl+PgDown")
    user.fill_cell("Stiffness", 0, 2, "2100000")
    table = user.table("Stiffness")
    for column in (2, 3):
        number = table.model().index(0, column).data()
        assert table.columnWidth(column) > table.fontMetrics().horizontalAdvance(number) + 6
    assert table.model().index(0, 3).data() == "20596"


def test_the_details_of_a_dragged_part_follow_it_before_the_release(user, qtbot):
    user.open(example("305-culmann-tee"))
    start = user.grip("part:P1", Grip.BODY)
    user.click(start)
    details = user.space.inspector.details

    def shown():
        return [editor.text() for editor in details.findChildren(QLineEdit) if editor.isVisible()]

    before = shown()
    user.hold(start, start + 9 - 7j)
    qtbot.waitUntil(lambda: shown() != before)
    held = shown()
    user.let_go(start + 9 - 7j)
    assert shown() == held


def test_the_notes_follow_a_drag_and_give_way_to_a_selected_row(user):
    user.open(example("thrust-line"))
    panel, tail = user.space.verification, user.grip(first_load(user), Grip.START)
    before = panel.notes.text(), panel.notes.grab().toImage()
    assert "geometric factor of safety" in before[0]
    user.hold(tail, tail - 6j)
    assert panel.notes.text() != before[0] and panel.notes.grab().toImage() != before[1]
    user.keys("Esc")
    user.let_go(tail)
    assert (panel.notes.text(), panel.notes.grab().toImage()) == before
    click_row(user, user.session.view.rows[0].key)
    assert panel.working.isVisible() and not panel.notes.isVisible()


def first_load(user):
    return next(h.mark for h in user.session.handles if h.mark.startswith("load"))


def test_a_low_row_stays_in_view_when_its_working_takes_room(user):
    user.open(example("plate-girder"))
    results, rows = user.space.verification.results, user.session.view.rows
    click_row(user, rows[-1].key)
    user.settle()
    assert results.visibleRegion().boundingRect().contains(results.rect_of(len(rows)))


def test_the_table_by_parts_follows_a_drag(user):
    user.open(example("plate-girder"))
    panel, start = user.space.verification, user.paper(0, 0)
    QTest.mouseClick(panel.by_parts, LEFT)
    user.hold(start, user.paper(4, -2))
    assert [panel.ledger.table.item(row, 0).text().strip() for row in (1, 2)] == ["4", "−2"]


def test_closing_the_last_document_leaves_the_start_page(four):
    four.keys("Ctrl+W")
    assert four.window.session is None and four.window.start_page.isVisible()


def test_a_row_on_a_further_sheet_is_selected_by_a_click(user, tmp_path):
    cuts = tuple(g.Cut(id=f"c{n}", x=n / 10) for n in range(1, 50))
    beam = replace(g.load(example("simple-beam")).problems[0], cuts=cuts)
    g.save(g.Document((beam,)), tmp_path / "cuts.gstat")
    user.open(tmp_path / "cuts.gstat")
    first, second, *_ = user.session.plate.sheets
    cell = [item for item in second.items() if isinstance(item, Words) and item.row][-1]
    user.canvas.zoom_by(0.4, 0j)
    user.click(cell.box.centre + 1j * (first.height + SHEET_GAP))
    assert user.session.row == cell.row == "cut.c49.M"


def test_the_givens_can_be_listed_on_a_sheet_of_their_own(user):
    force = g.Force(id="F", at=(1.25, 2), f=(30, -30))
    user.window.take(g.Document((g.Forces(units=SI, forces=(force,)),)))
    user.settle()
    user.fill("Givens", "also on a sheet of their own")
    _, listing = user.session.plate.sheets
    words = (item for item in listing.items() if isinstance(item, Words))
    text = "".join(run.text for each in words for run in each.runs)
    assert "(1.25; 2) ∠ −45°" in " ".join(text.split())


def test_a_double_click_on_a_low_row_is_not_taken_by_its_details(user, qtbot):
    user.window.resize(1366, 740)
    user.open(example("802-engine-shed"))
    table = user.table("Members")
    last = table.indexAt(QPoint(5, table.viewport().height() - 5)).row()
    cell = table.model().index(last if last >= 0 else 3, 3)
    at = table.viewport().mapTo(user.window, table.visualRect(cell).topLeft() + QPoint(9, 2))
    QTest.mouseClick(user.window.windowHandle(), LEFT, pos=at)
    user.settle()
    assert user.window.childAt(at) is table.viewport()
    qtbot.waitUntil(user.space.inspector.details.isVisible)


@pytest.mark.parametrize(("leave", "row"), [("Enter", 1), ("Tab", 1), ("click", 3)])
def test_after_a_new_name_typing_goes_where_the_user_went(user, leave, row):
    user.open(example("501-king-post"))
    user.click_cell("Joints", 1, 0)
    user.type("Z")
    if leave == "click":
        user.click_cell("Joints", row, 1)
    else:
        QTest.keyClick(QApplication.focusWidget(), getattr(Qt.Key, f"Key_{leave}"))
        user.settle()
    if leave == "Enter":
        user.keys("Right")
    user.enter("7.25")
    assert (
        user.problem.nodes[1].name or user.problem.nodes[1].id,
        user.problem.nodes[row].at[0],
    ) == ("Z", 7.25)


def test_typing_follows_a_row_that_is_moved(four):
    four.click_cell("Forces", 1, 3)
    moved = four.problem.forces[1].id
    four.space.named["later"].trigger()
    four.enter("77")
    assert [f.id for f in four.problem.forces if abs(complex(*f.f)) == pytest.approx(77)] == [moved]


def test_another_problem_is_seen_whole_and_takes_the_keys(user):
    user.open(example("712-buttress"))
    user.canvas.zoom_by(8)
    close = user.canvas.viewport
    user.space.inspector.edit_sheet()
    user.session.show_problem(user.session.document.problems[1].id)
    fitted = user.canvas.viewport
    user.canvas.fit()
    assert fitted == user.canvas.viewport != close and user.canvas.hasFocus()


def test_the_panels_keep_the_sizes_that_they_were_given(four):
    splitter = four.space.inspector.parentWidget()
    splitter.moveSplitter(600, 1)
    four.session.saved = four.session.document
    four.open(example("201-simple-beam"))
    assert four.space.inspector.parentWidget() is not splitter
    assert four.space.inspector.height() == pytest.approx(600, abs=10)
