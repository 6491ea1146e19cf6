import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from graphostatik._geometry.plane import cross, unit
from graphostatik_app.presentation import Presentation
from support import every_example
from user import LEFT, User


class Lecturer(User):
    def __init__(self, user):
        user.keys("F11")
        self.window = user.window.findChild(Presentation)
        self.settle()

    @property
    def canvas(self):
        return self.window.canvas

    def press(self, *keys):
        for key in keys:
            QTest.keyClick(self.canvas, key)


def test_clicker_keys_a_sliding_parallel_and_faded_guides(four):
    show = Lecturer(four)
    playback, marks = show.canvas.playback, show.session.solved.board.marks
    assert show.window.isFullScreen()
    assert show.session.step == 0
    show.press(Qt.Key.Key_PageDown, Qt.Key.Key_Right, Qt.Key.Key_Space, Qt.Key.Key_PageUp)
    assert show.session.step == 2
    show.press(*[Qt.Key.Key_Down] * (marks["string:F2"].step - 2))
    ray, string = (show.session.plate.anchors[key] for key in ("ray:F2", "string:F2"))
    playback.animation.setCurrentTime(playback.animation.duration() // 2)
    ((a, b),) = playback.sliding()
    assert a + b == pytest.approx((ray.a + ray.b + string.a + string.b) / 2)
    assert cross(unit(b - a), unit(ray.b - ray.a)) == pytest.approx(0, abs=1e-9)
    playback.animation.setCurrentTime(playback.animation.duration())
    emphasis = playback.emphasis()
    assert emphasis.until == marks["string:F2"].step
    assert "ray:F1" in emphasis.faded
    assert not {"ray:F2", "ray:F3"} & emphasis.faded
    assert "string 2′" in show.window.caption.text()
    show.press(Qt.Key.Key_End)
    assert playback.emphasis().until is None


def test_the_list_jumps_and_a_drag_in_mid_construction_is_kept(four):
    before, show = four.problem, Lecturer(four)
    show.press(Qt.Key.Key_L)
    show.settle()
    steps, step = show.window.steps, show.session.solved.board.marks["pole"].step
    QTest.mouseClick(steps.viewport(), LEFT, pos=steps.visualItemRect(steps.item(step)).center())
    assert show.session.step == step
    show.drag_and_type(show.grip("pole"), "50; -40")
    assert show.session.step == step
    show.press(Qt.Key.Key_Escape)
    four.settle()
    assert four.problem.layout.points == {"pole": (50, -40)}
    assert not four.problem.sheet.slide
    four.keys("Ctrl+Z")
    assert four.problem == before


@every_example
def test_every_example_fits_a_slide(user, path):
    user.open(path)
    show = Lecturer(user)
    assert not show.session.plate.arrangement.troubled
    show.press(Qt.Key.Key_Escape)
    assert not user.session.is_modified


def test_a_presentation_goes_on_where_it_was_broken_off(four):
    def present(*keys):
        show, step = Lecturer(four), four.session.step
        begun = show.session.step
        show.press(*keys, Qt.Key.Key_Escape)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        four.window.activateWindow()
        four.settle()
        assert four.session.step == step
        return begun

    assert [present(*[Qt.Key.Key_Down] * 3), present(Qt.Key.Key_End), present()] == [0, 3, 0]
    four.session.go_to_step(2)
    assert [present(Qt.Key.Key_Down), present()] == [2, 3]


@pytest.mark.parametrize("keys", ["Ctrl+0", "Home"])
def test_a_key_shows_the_whole_slide_again(four, keys):
    show = Lecturer(four)
    whole = show.canvas.viewport
    show.keys("Ctrl++")
    assert show.canvas.viewport.zoom > whole.zoom
    show.keys(keys)
    assert show.canvas.viewport == whole
