"""The canvas: the plate as it will print, and the events that reach it."""

import time

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QEnterEvent,
    QFocusEvent,
    QGuiApplication,
    QInputMethodEvent,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from graphostatik._geometry.box import Box
from graphostatik._plate.display import SHEET_GAP
from graphostatik_app.canvas.backdrop import Backdrop, Scene
from graphostatik_app.canvas.interaction import Interaction
from graphostatik_app.canvas.overlay import Overlay, moving_marks
from graphostatik_app.canvas.painting import paint_items
from graphostatik_app.canvas.playback import Playback
from graphostatik_app.canvas.underlay import UnderlayPainter
from graphostatik_app.canvas.viewport import Viewport
from graphostatik_app.session import Session
from graphostatik_app.theme import theme
from graphostatik_app.wording import tr

_FRAME_MILLISECONDS = 40
_ARROWS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: 1j, Qt.Key.Key_Down: -1j}
_ZOOMS = (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus, Qt.Key.Key_0, Qt.Key.Key_1)
_COMPOSING = Qt.WidgetAttribute.WA_InputMethodEnabled
_ADDING = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier


def _pixel(position: QPointF | QPoint) -> complex:
    return complex(position.x(), position.y())


def _is_command(event: QKeyEvent) -> bool:
    """On Windows, AltGr arrives as Ctrl with Alt."""
    control, alt = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier
    return event.modifiers() & (control | alt) == control


class Canvas(QWidget):
    zoomed = Signal()
    menu_wanted = Signal(object, QPoint)
    edit_wanted = Signal(object)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.hand, self.playback = Interaction(session), Playback(session, self)
        self.playback.moved.connect(self.update)
        self.viewport = Viewport(1.0, 0j)
        self._fitted: Box | None = self._paper()
        self._type_size = self.fontInfo().pixelSize()
        self._pan_from: complex | None = None
        self._space_down = self._swinging = False
        self._backdrop, self._underlay = Backdrop(), UnderlayPainter()
        self.setAccessibleName(tr("Drawing"))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setMinimumSize(320, 240)
        for signal in (session.redrawn, session.selected, session.lit_changed, session.stepped):
            signal.connect(self.update)
        session.changed.connect(self._follow_paper)
        session.stepped.connect(self._follow_step)
        self.swing = QTimer(self, interval=_FRAME_MILLISECONDS)
        self.swing.timeout.connect(self.update)
        session.redrawn.connect(self._follow_motion)
        self._follow_motion()
        self.hand.updated.connect(self._follow_hand)

    @property
    def style_name(self) -> str:
        style = self._session.problem.sheet.style
        return "dark" if theme().dark and style == "colour" else style

    def _paper(self, sheets: int = 1) -> Box:
        sheet = self._session.plate.sheets[0]
        return Box(0, 0, sheet.width, sheets * (sheet.height + SHEET_GAP) - SHEET_GAP)

    def fit(self) -> None:
        self._show(Viewport.fitting(self._paper(), self.width(), self.height()))
        self._fitted = self._paper()

    def zoom_by(self, factor: float, about: complex | None = None) -> None:
        centre = complex(self.width(), self.height()) / 2
        self._show(self.viewport.zoomed(factor, centre if about is None else about))

    @property
    def magnification(self) -> float:
        return self.viewport.zoom / (self.logicalDpiX() / 25.4)

    def _show(self, viewport: Viewport) -> None:
        desk = self._paper(len(self._session.plate.sheets))
        before, self._fitted = self.viewport, None
        self.viewport = viewport.keeping_sight_of(desk, self.width(), self.height())
        self.hand.follow_view(viewport.zoom, lambda at: self.viewport.to_paper(before.to_pixel(at)))
        self.update()
        self.zoomed.emit()

    def _follow_motion(self) -> None:
        if (moves := bool(moving_marks(self._session))) and not self._swinging:
            self.swing.start()
        elif self._swinging and not moves:
            self.swing.stop()
        self._swinging = moves

    def _follow_paper(self) -> None:
        if self._fitted not in (None, self._paper()):
            self.fit()

    def _follow_step(self) -> None:
        """To the sheet that it is on, unless the user has chosen what to look at."""
        session, paper = self._session, self._paper()
        if self._fitted and len(session.plate.sheets) > 1:
            is_whole = session.step == session.last_step
            index = 0 if is_whole else session.plate.steps_elsewhere().get(session.step, 0)
            wanted = paper.moved(1j * index * (paper.height + SHEET_GAP))
            self._show(Viewport.fitting(wanted, self.width(), self.height()))
            self._fitted = paper

    def _follow_hand(self) -> None:
        hit, shape = self.hand.hit, Qt.CursorShape
        wanted = shape.CrossCursor if self.hand.tool else shape.ArrowCursor
        if self._space_down or self._pan_from is not None:
            wanted = shape.ClosedHandCursor
        elif hit and hit.kind in ("handle", "label", "heading", "underlay"):
            wanted = shape.SizeAllCursor
        if wanted != self.cursor().shape():
            self.setCursor(wanted)
        # Dead keys need an input method, which at other times would catch the keys of the tools.
        if self.hand.is_typing != self.testAttribute(_COMPOSING):
            QGuiApplication.inputMethod().reset()  # Or a dead key would wait for the next value.
            self.setAttribute(_COMPOSING, self.hand.is_typing)
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        session = self._session
        emphasis = self.playback.emphasis()
        scene = Scene(
            self.viewport, self.size(), self.devicePixelRatioF(), self.style_name, emphasis
        )
        with QPainter(self) as painter:
            self._backdrop.paint(painter, session.plate, scene, session.is_previewing)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            size = round(3.4 * self.viewport.zoom) if emphasis.bold else self._type_size
            overlay = Overlay(painter, session, self.hand, scene, min(max(size, 9), 40))
            self.playback.paint(painter, scene.style)
            for sheet in session.plate.sheets[1:]:
                painter.translate(0, sheet.height + SHEET_GAP)
                if painter.transform().dy() < self.height():
                    paint_items(painter, sheet.items(), scene.style, emphasis)
            painter.resetTransform()
            self._underlay.paint(painter, session.plate, scene)
            if self._swinging:
                overlay.paint_motion(3 * time.monotonic())
            overlay.paint()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        if self._fitted:
            self.fit()

    def _at(self, event: QMouseEvent) -> complex:
        return self.viewport.to_paper(_pixel(event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        is_left = event.button() == Qt.MouseButton.LeftButton
        if event.button() == Qt.MouseButton.MiddleButton or (is_left and self._space_down):
            self._pan_from = _pixel(event.position())
            self._follow_hand()
        elif is_left:
            self.hand.press(self._at(event), bool(event.modifiers() & _ADDING))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pan_from is None:
            self.hand.move(
                self._at(event), bool(event.modifiers() & Qt.KeyboardModifier.AltModifier)
            )
        else:
            self._show(self.viewport.panned(_pixel(event.position()) - self._pan_from))
            self._pan_from = _pixel(event.position())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pan_from is not None:
            self._pan_from = None
            self._follow_hand()
        if event.button() == Qt.MouseButton.LeftButton:
            self.hand.release(self._at(event))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.MiddleButton:
            self.fit()
        elif self.hand.is_busy:
            self.mousePressEvent(event)
        elif event.button() == Qt.MouseButton.LeftButton and not self.hand.tool:
            if hit := self.hand.under(self._at(event)):
                self.edit_wanted.emit(hit)
            else:
                self.mousePressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        two_fingers = event.phase() != Qt.ScrollPhase.NoScrollPhase
        if two_fingers and not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self._show(self.viewport.panned(_pixel(event.pixelDelta())))
        else:
            self.zoom_by(1.2 ** (event.angleDelta().y() / 120), _pixel(event.position()))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.hand.is_busy:
            self.hand.break_off()
        else:
            hit = self.hand.under(self.viewport.to_paper(_pixel(event.pos())))
            self.menu_wanted.emit(hit, event.globalPos())

    def enterEvent(self, event: QEnterEvent) -> None:
        self.hand.arrive(self.viewport.to_paper(_pixel(event.position())))

    def leaveEvent(self, _event: QEvent) -> None:
        self.hand.leave()

    def focusOutEvent(self, _event: QFocusEvent) -> None:
        self._space_down = False

    def focusNextPrevChild(self, forwards: bool) -> bool:
        if not (self.hand.typed or self.hand.is_busy):
            return super().focusNextPrevChild(forwards)
        if forwards:
            self.hand.tab()
        return True

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and (self.hand.typed or self.hand.is_busy):
            # In mid-gesture a key is part of a value, and no command but to zoom or to save.
            keys = _ZOOMS if self.hand.is_held else (*_ZOOMS, Qt.Key.Key_S)
            passes = isinstance(event, QKeyEvent) and _is_command(event) and event.key() in keys
            event.setAccepted(not passes)
            return True
        if (
            isinstance(event, QNativeGestureEvent)
            and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture
        ):
            self.zoom_by(1 + event.value(), _pixel(event.position()))
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, hand = Qt.Key(event.key()), self.hand
        if key == Qt.Key.Key_Escape:
            hand.escape()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            hand.enter()
        elif key == Qt.Key.Key_Backspace:
            hand.backspace()
        elif key in _ARROWS:
            far = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            hand.nudge(_ARROWS[key] * (10 if far else 1))
        elif _is_command(event) or not hand.type(event.text()):
            self._space_down = key == Qt.Key.Key_Space
            self._follow_hand()
            event.setAccepted(self._space_down)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        for character in event.commitString():
            self.hand.type(character)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and not event.isAutoRepeat():
            self._space_down = False
            self._follow_hand()
