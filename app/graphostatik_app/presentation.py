"""A construction on the whole screen, step by step, for a projector."""

from msgspec.structs import replace
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QCloseEvent, QFont, QKeyEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from graphostatik._language.message import say
from graphostatik._model.items import with_problem
from graphostatik._plate.pages import as_slide
from graphostatik_app.canvas.widget import Canvas
from graphostatik_app.menus import Key, action
from graphostatik_app.panels.sentence import Sentence
from graphostatik_app.panels.step_list import StepList
from graphostatik_app.session import Session
from graphostatik_app.wording import tr

_K = Qt.Key
# Clickers send Page Up and Page Down or the arrows, a full stop or B to blank, and F5 or Esc.
_MOVES = dict.fromkeys(
    (_K.Key_Right, _K.Key_Down, _K.Key_PageDown, _K.Key_Space, _K.Key_Return, _K.Key_Enter), 1
)
_MOVES |= dict.fromkeys((_K.Key_Left, _K.Key_Up, _K.Key_PageUp, _K.Key_Backspace), -1)
_MOVES |= {_K.Key_Home: -(10**9), _K.Key_End: 10**9}


class Presentation(QWidget):
    """It has a layout of its own. What is dragged in it goes back as one undo step."""

    def __init__(self, parent: QWidget, origin: Session) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._origin, self._before = origin, origin.held_problem()
        self.session = Session(with_problem(origin.document, as_slide(self._before)))
        self.session.setParent(self)
        self.session.show_problem(self._before.id)
        self.canvas, self.steps = Canvas(self.session), StepList(self.session)
        self.caption, self.counter = Sentence(lines=2, size=2, on_paper=True), QLabel()
        self.canvas.playback.projecting = self.canvas.playback.lights_last = True
        self.canvas.installEventFilter(self)
        self._curtain = QWidget(self)
        self.setWindowTitle("Graphostatik")
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.addActions(
            [
                action(self, "", self.session.undo, Key.Undo),
                action(self, "", self.session.redo, Key.Redo),
                action(self, "", self.canvas.fit, "Ctrl+0"),
                action(self, "", lambda: self.canvas.zoom_by(1.25), Key.ZoomIn, "Ctrl+="),
                action(self, "", lambda: self.canvas.zoom_by(0.8), Key.ZoomOut),
            ]
        )
        self._lay_out()
        self.session.redrawn.connect(self._refresh)
        self.session.stepped.connect(self._refresh)
        start = 0 if origin.step == origin.last_step else origin.step
        self._place = self._before.id, start
        self.session.go_to_step(origin.presented.pop(self._place, start))
        self.setScreen(parent.screen())
        self.showFullScreen()
        self.activateWindow()
        self.canvas.setFocus()

    def _lay_out(self) -> None:
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self._curtain.setStyleSheet("background: black")
        self._curtain.hide()
        self.steps.hide()
        self.steps.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.counter.setObjectName("faint")
        self.counter.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom)
        top, bottom, whole = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.canvas, 3)
        top.addWidget(self.steps, 1)
        bottom.addWidget(self.caption, 1)
        bottom.addWidget(self.counter)
        whole.setContentsMargins(10, 0, 16, 10)
        whole.addLayout(top, 1)
        whole.addLayout(bottom)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.caption.set_type(self.height() / 31)
        self._curtain.setGeometry(self.rect())
        for widget, share in ((self.steps, 54), (self.counter, 60)):
            font = QFont(self.font())
            font.setPixelSize(max(round(self.height() / share), 11))
            widget.setFont(font)

    def _refresh(self) -> None:
        session, solved = self.session, self.session.solved
        sentence = (
            solved.error.sentence if solved.error else solved.board.steps[session.step].sentence
        )
        self.caption.show_runs(session.notation.runs(sentence))
        self.canvas.playback.lights_last |= session.step < session.last_step
        keys = tr("← → steps · L list · Esc ends") + "\n" if session.step == 0 else ""
        self.counter.setText(f"{keys}{session.step + 1} / {session.last_step + 1}")

    def _go(self, by: int) -> None:
        """One move beyond the last step shows the finished drawing."""
        playback, last = self.canvas.playback, self.session.last_step
        step = self.session.step + (not playback.lights_last) + by
        playback.lights_last = step <= last
        self.session.go_to_step(min(step, last))

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if (
            not isinstance(event, QKeyEvent)
            or event.type() != QEvent.Type.KeyPress
            or self.canvas.hand.is_busy
        ):
            return False
        key = Qt.Key(event.key())
        if self._curtain.isVisible() or key in (_K.Key_B, _K.Key_Period):
            self._curtain.setVisible(not self._curtain.isVisible())
            self._curtain.raise_()
        elif key in _MOVES:
            if key == _K.Key_Home:
                self.canvas.fit()
            self._go(_MOVES[key])
        elif key in (_K.Key_L, _K.Key_Tab):
            self.steps.setVisible(not self.steps.isVisible())
        elif key in (_K.Key_Escape, _K.Key_F11):
            self.close()
        return True

    def closeEvent(self, _event: QCloseEvent) -> None:
        before, after = self._before, self.session.problem
        if self.session.step < self.session.last_step:
            self._origin.presented[self._place] = self.session.step
        layout = replace(before.layout, points=after.layout.points)
        changed = replace(after, sheet=before.sheet, layout=layout, held=before.held)
        self._origin.edit(say("Changes while presenting"), lambda _: changed)
