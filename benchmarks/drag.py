"""One drag frame: a mouse move through the real window, until everything is painted."""

import cmath
import time

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication

from benchmarks.problems import Drag
from graphostatik import Document
from graphostatik._topics.controls import Grip
from graphostatik_app.window import Window

FRAMES, WARM_UP = 200, 20


def frame_times(drag: Drag) -> list[float]:
    """In milliseconds."""
    window = Window()
    window.resize(1600, 1000)
    window.take(Document((drag.problem,)))
    window.show()
    QApplication.processEvents()
    assert window.workspace is not None
    canvas, session = window.workspace.canvas, window.workspace.session
    anchor = session.plate.anchors[drag.mark]
    share = {Grip.START: 0, Grip.END: 1}.get(drag.grip, 0.6)
    held = anchor.a + share * (anchor.b - anchor.a)
    start = canvas.viewport.to_pixel(
        0.8 * held + 0.2 * anchor.outline[0] if anchor.outline else held
    )

    def send(kind: QEvent.Type, at: complex) -> None:
        left, place = Qt.MouseButton.LeftButton, QPointF(at.real, at.imag)
        # With Alt nothing snaps, so every frame is a new problem.
        event = QMouseEvent(kind, place, place, left, left, Qt.KeyboardModifier.AltModifier)
        QApplication.sendEvent(canvas, event)
        QApplication.processEvents()

    send(QEvent.Type.MouseButtonPress, start)
    times = []
    for frame in range(FRAMES + WARM_UP):
        shown, began = session.view, time.perf_counter()
        send(QEvent.Type.MouseMove, start + cmath.rect(10 + frame / 30, (frame + 1) / 7))
        times.append(1000 * (time.perf_counter() - began))
        assert session.view is not shown, "the drag did not move anything"
    canvas.hand.cancel()
    window.close()
    return times[WARM_UP:]
