"""Stepping through a construction."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QSlider,
    QToolButton,
    QVBoxLayout,
    QWidget,
    QWidgetAction,
)

from graphostatik_app.menus import new_menu
from graphostatik_app.panels.sentence import Sentence
from graphostatik_app.panels.step_list import StepList
from graphostatik_app.session import Session
from graphostatik_app.theme import icon
from graphostatik_app.wording import tr

_MILLISECONDS_PER_STEP = 2000
_LONGEST_SHOW = 45_000


class StepBar(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._shown = session, (-1, -1)
        self.timer = QTimer(self)
        self.timer.timeout.connect(lambda: session.go_to_step(session.step + 1))
        self.controls = {
            "first": self._action(tr("First step"), "Home", lambda: self._go(0)),
            "back": self._action(tr("Step back"), "PgUp", lambda: self._go(session.step - 1)),
            "play": self._action(tr("Play the steps"), "F5", self._play),
            "next": self._action(tr("Next step"), "PgDown", lambda: self._go(session.step + 1)),
            "last": self._action(tr("Last step"), "End", lambda: self._go(session.last_step)),
        }
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Step"))
        self.slider.setPageStep(1)
        self.slider.actionTriggered.connect(lambda _: self._go(self.slider.sliderPosition()))
        self.counter, self.sentence = QLabel(), Sentence(lines=2, size=1.1)
        self.list, self.all_steps = StepList(session), QToolButton()
        self._offer_list()
        self._lay_out()
        session.redrawn.connect(self.refresh)
        session.stepped.connect(self.refresh)
        self.refresh()

    def _action(self, title: str, key: str, run: Callable[[], None]) -> QAction:
        action = QAction(title, self)
        action.setShortcut(key)
        action.setToolTip(f"{title} ({key})")
        action.triggered.connect(run)
        return action

    def _offer_list(self) -> None:
        menu = new_menu(self)
        entry = QWidgetAction(menu)
        entry.setDefaultWidget(self.list)
        menu.addAction(entry)
        self.list.setFixedSize(460, 400)
        self.list.itemClicked.connect(menu.close)
        menu.aboutToShow.connect(self.list.setFocus)
        self.all_steps.setText(tr("All steps"))
        self.all_steps.setMenu(menu)
        self.all_steps.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.all_steps.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def _lay_out(self) -> None:
        self.counter.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        # Of no fixed size, it would lay the window out anew whenever a drag adds a step.
        self.counter.setFixedSize(self.fontMetrics().size(0, "8888 / 8888"))
        row = QHBoxLayout()
        row.setSpacing(0)
        for action in self.controls.values():
            button = QToolButton()
            button.setDefaultAction(action)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            row.addWidget(button)
        row.addSpacing(12)
        row.addWidget(self.slider, 1)
        row.addWidget(self.counter)
        row.addWidget(self.all_steps)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 10, 0)
        layout.setSpacing(2)
        layout.addLayout(row)
        layout.addWidget(self.sentence)
        self.restyle()

    def restyle(self) -> None:
        for name, action in self.controls.items():
            action.setIcon(icon("pause" if name == "play" and self.timer.isActive() else name))

    def _go(self, step: int) -> None:
        self.stop()
        self._session.go_to_step(step)

    def _play(self) -> None:
        session = self._session
        if self.timer.isActive():
            self.stop()
        elif session.last_step:
            self.timer.start(min(_MILLISECONDS_PER_STEP, _LONGEST_SHOW // session.last_step))
            session.go_to_step(0 if session.step == session.last_step else session.step + 1)
            self.restyle()

    def stop(self) -> None:
        if self.timer.isActive():
            self.timer.stop()
            self.restyle()

    def refresh(self) -> None:
        session = self._session
        step, last = session.step, session.last_step
        if step == last:
            self.stop()
        self.sentence.show_runs(session.notation.runs(session.solved.board.steps[step].sentence))
        if (step, last) == self._shown:
            return
        self._shown = step, last
        self.slider.setMaximum(last)
        self.slider.setValue(step)
        self.counter.setText(f"{step + 1} / {last + 1}")
        for name, possible in (
            ("first", step),
            ("back", step),
            ("next", step < last),
            ("last", step < last),
        ):
            self.controls[name].setEnabled(bool(possible))
