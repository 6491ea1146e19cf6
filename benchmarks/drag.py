"""One drag frame: a mouse move through the real window, until everything is painted."""

import cmath
import time
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication

from benchmarks.problems import Drag
from graphostatik import Document
from graphostatik._topics.controls import Grip
from graphostatik_app.window import Window

FRAMES, WARM_UP = 100, 15


class Mouse:
    def __init__(self, window: Window) -> None:
        assert window.workspace is not None
        self.canvas, self.session = window.workspace.canvas, window.workspace.session
        self._start = 0j

    def _send(self, kind: QEvent.Type, at: complex) -> None:
        left, place = Qt.MouseButton.LeftButton, QPointF(at.real, at.imag)
        # With Alt nothing snaps, so every frame is a new problem.
        event = QMouseEvent(kind, place, place, left, left, Qt.KeyboardModifier.AltModifier)
        QApplication.sendEvent(self.canvas, event)
        QApplication.processEvents()

    def press(self, mark: str, grip: Grip) -> None:
        anchor = self.session.plate.anchors[mark]
        held = anchor.a + {Grip.START: 0, Grip.END: 1}.get(grip, 0.6) * (anchor.b - anchor.a)
        inside = (0.8 * held + 0.2 * corner for corner in anchor.outline)
        held = next((at for at in inside if self._is_on(mark, at)), held)
        self._start = self.canvas.viewport.to_pixel(held)
        self._send(QEvent.Type.MouseButtonPress, self._start)

    def _is_on(self, mark: str, at: complex) -> bool:
        hit = self.canvas.hand.under(at)
        return bool(hit and hit.handle and hit.handle.mark == mark)

    def move(self, frame: float) -> bool:
        """Along a spiral. Tells whether the plate was solved anew."""
        shown, radius = self.session.view, 10 + frame % 220 / 30
        self._send(QEvent.Type.MouseMove, self._start + cmath.rect(radius, (frame + 1) / 7))
        return self.session.view is not shown and not self.session.solved.error

    def release(self) -> None:
        self._send(QEvent.Type.MouseButtonRelease, self._start + 10)

    def take_an_input(self) -> None:
        """A load if there is one, and else the first input whose every move changes the plate."""
        handles = [
            h for h in self.session.handles if h.mark not in self.session.solved.board.choices
        ]
        for handle in sorted(handles, key=lambda h: not h.mark.startswith(("load", "force"))):
            self.press(handle.mark, handle.grip)
            if all(self.move(frame) for frame in range(0, 48, 4)) and hasattr(
                self.canvas.hand.gesture, "handle"
            ):
                return
            self.canvas.hand.cancel()
        raise AssertionError("nothing can be dragged")


@contextmanager
def holding(drag: Drag) -> Iterator[Mouse]:
    window = Window()
    window.resize(1600, 1000)
    window.take(drag.subject if isinstance(drag.subject, Document) else Document((drag.subject,)))
    window.show()
    QApplication.processEvents()
    mouse = Mouse(window)
    if drag.mark:
        mouse.press(drag.mark, drag.grip)
    else:
        mouse.take_an_input()
    yield mouse
    mouse.canvas.hand.cancel()
    window.close()
    window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def frame_times(drag: Drag, turn: int = 0) -> list[float]:
    """In milliseconds. Each `turn` stops a little further on, so no cache knows its numbers."""
    times, solved = [], 0
    with holding(drag) as mouse:
        for frame in range(FRAMES + WARM_UP):
            began = time.perf_counter()
            solved += mouse.move(frame + turn / 16)
            times.append(1000 * (time.perf_counter() - began))
    assert solved > 0.8 * len(times), f"{drag.name}: the drag hardly moved anything"
    return times[WARM_UP:]


def release_time(drag: Drag) -> float:
    """Milliseconds in which the sheet is refitted, its labels are placed, and all is painted."""
    with holding(drag) as mouse:
        for frame in range(WARM_UP):
            mouse.move(frame)
        began = time.perf_counter()
        mouse.release()
        taken = 1000 * (time.perf_counter() - began)
        assert mouse.session.is_modified, f"{drag.name}: the drag changed nothing"
        mouse.session.saved = mouse.session.document
    return taken
