"""What hands do from habit: double-clicks, Tab, a held key, the wheel, a second button."""

import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QCursor, QFocusEvent, QInputMethodEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit

import graphostatik as g
from graphostatik._topics.controls import Grip
from graphostatik_app import dialogs
from graphostatik_app.recovery import SpareCopy
from support import example
from user import LEFT, NONE


def click_twice(user, widget):
    at = widget.mapTo(user.window, widget.rect().center())
    QCursor.setPos(user.window.mapToGlobal(at))
    QTest.mouseDClick(user.window.windowHandle(), LEFT, NONE, at)
    QCursor.setPos(0, 0)
    user.settle()


@pytest.fixture
def beam(user):
    user.open(example("201-simple-beam"))
    return user


def test_a_double_click_discards_one_spare_copy(user):
    copies = [SpareCopy(), SpareCopy()]
    for copy in copies:
        copy.keep(g.load(example("201-simple-beam")), None, None)
        copy.release()
    user.window.recovery_bar.offer_next()
    user.settle()
    click_twice(user, user.window.recovery_bar.discard)
    assert sum(copy.file.exists() for copy in copies) == 1


def test_a_double_click_on_the_start_page_takes_no_other_tool(user):
    click_twice(user, user.window.start_page.new_buttons["beam"])
    assert user.canvas.hand.tool.key == "beam"


def test_tab_parts_two_typed_values(user):
    user.new("forces")
    for first, second in (("2", "3"), ("10", "0")):
        user.type(first)
        user.keys("Tab")
        user.enter(second)
    assert [(force.at, force.f) for force in user.problem.forces] == [((2, 3), (10, 0))]


def test_an_arrow_key_in_a_typed_value_moves_no_load(beam):
    beam.place("force", "3", "25")
    beam.type("5.2")
    beam.keys("Left")
    beam.enter("5")
    beam.enter("10")
    assert [load.x for load in beam.problem.loads[-2:]] == [3, 5.25]


def test_a_value_typed_over_outlasts_another_window_and_is_taken_by_tab(beam):
    QTest.mouseDClick(beam.canvas, LEFT, pos=beam.pixel(beam.grip("load:P2", Grip.BODY)))
    beam.type("55")
    field = QApplication.focusWidget()
    away = QFocusEvent(QEvent.Type.FocusOut, Qt.FocusReason.ActiveWindowFocusReason)
    QApplication.sendEvent(field, away)
    assert field.isVisible()
    beam.keys("Tab")
    assert beam.problem.loads[1].f == (0, -55) and beam.canvas.hasFocus()


def test_a_drag_ends_though_the_middle_button_is_down(beam):
    at, before = beam.grip("load:P2", Grip.BODY), beam.problem.loads[1].x
    beam.hold(at, at + 10)
    QTest.mousePress(beam.canvas, Qt.MouseButton.MiddleButton, pos=beam.pixel(at + 10))
    beam.let_go(at + 10)
    QTest.mouseRelease(beam.canvas, Qt.MouseButton.MiddleButton, pos=beam.pixel(at + 10))
    assert not beam.canvas.hand.is_busy and beam.problem.loads[1].x > before


def test_the_wheel_leaves_an_open_cell_as_it_is(pratt):
    table, before = pratt.table("Loads"), pratt.problem
    table.edit_row(0, 1)
    at, down = QPointF(5, 5), QPoint(0, -120)
    phase, button = Qt.ScrollPhase.NoScrollPhase, Qt.MouseButton.NoButton
    wheel = QWheelEvent(at, at, QPoint(), down, button, NONE, phase, False)
    QApplication.sendEvent(table.indexWidget(table.currentIndex()), wheel)
    assert pratt.problem == before


@pytest.mark.parametrize("key", ["Return", "Tab"])
def test_a_dimension_typed_over_is_taken_once(user, key):
    user.open(example("501-king-post"))
    QTest.mouseDClick(user.canvas, LEFT, pos=user.pixel(user.grip("overall:b", Grip.BODY)))
    user.type("12")
    user.keys(key)
    assert max(node.at[0] for node in user.problem.nodes) == 12


def test_tab_enters_a_value_that_stands_alone(beam):
    beam.tool("spread")
    for value in ("1", "5", "8"):
        beam.type(value)
        beam.keys("Tab")
    load = beam.problem.loads[-1]
    assert (load.start, load.end, load.q) == (1, 5, (-8, -8))


def test_tab_parts_the_end_of_a_stretch_from_its_load(user):
    user.open(example("701-thrust-line"))
    user.place("spread", "1")
    user.type("5")
    user.keys("Tab")
    user.enter("8")
    load = user.problem.line_loads[-1]
    assert (load.start, load.end, load.q) == (1, 5, -8)


def compose(widget, text):
    """As a dead key and the next one do. A widget that does not ask for it gets no such event."""
    assert widget.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    event = QInputMethodEvent()
    event.setCommitString(text)
    QApplication.sendEvent(widget, event)


def test_a_dead_key_raises_a_typed_value_to_a_power(beam):
    beam.keys("F")
    beam.enter("2")
    beam.type("10")
    compose(beam.canvas, "²")
    beam.enter("")
    assert beam.problem.loads[-1].f == (0, -100)
    assert not beam.canvas.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)


def test_a_name_may_begin_with_a_dead_key(beam):
    beam.click_cell("Loads", 0, 0)
    compose(QApplication.focusWidget(), "É")
    beam.enter("1")
    assert beam.problem.loads[0].name == "É1"


@pytest.mark.parametrize(
    ("typed", "written"),
    [("", "Sheet 3.2.png"), ("week 4.2", "week 4.2.png"), ("a.svg", "a.png"), ("b", "b.png")],
)
def test_another_format_leaves_a_dotted_name_whole(beam, tmp_path, typed, written):
    def answer():
        dialog = QApplication.activeModalWidget()
        field = dialog.findChild(QLineEdit, "fileNameEdit")
        field.selectAll()
        QTest.keyClicks(field, typed)
        for _ in range(2):
            QTest.keyClick(dialog.findChild(QComboBox, "fileTypeCombo"), Qt.Key.Key_Down)
        dialog.accept()

    QTimer.singleShot(0, answer)
    kinds = {".pdf": "PDF", ".svg": "SVG", ".png": "PNG"}
    path = dialogs.ask_where_to_write(beam.window, "", tmp_path / "Sheet 3.2", kinds)
    assert path == tmp_path / written


def test_enter_replaces_no_file(beam):
    QTimer.singleShot(
        0, lambda: QTest.keyClick(QApplication.activeModalWidget(), Qt.Key.Key_Return)
    )
    assert not dialogs.may_replace(beam.window, [example("201-simple-beam")])


def test_the_second_click_on_a_file_dialog_places_nothing(beam, tmp_path):
    before, at = beam.problem, beam.canvas.mapTo(beam.window, beam.pixel(beam.paper(4, 0)))
    beam.tool("pin")
    QCursor.setPos(beam.window.mapToGlobal(at))
    beam.will_answer(tmp_path / "a.pdf")
    dialogs.ask_where_to_write(beam.window, "", tmp_path / "a", {".pdf": "PDF"})
    QTest.mouseClick(beam.window.windowHandle(), LEFT, NONE, at)
    QCursor.setPos(0, 0)
    assert beam.problem == before
