"""The panel of an exercise: progress, reasons, help, and the student's readings."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from graphostatik._editing import exercises
from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.numbers import format_percent
from graphostatik._plate.strays import leave_their_figures
from graphostatik._solving.exercise.answers import ALLOWED
from graphostatik._solving.exercise.judging import Progress
from graphostatik._solving.rows import Row
from graphostatik_app import commands
from graphostatik_app.panels.card import Card, heading, label, scrolling
from graphostatik_app.panels.form import Form
from graphostatik_app.session import Session
from graphostatik_app.wording import rich, tr

_MOST_REASONS = 4
_CONSTRUCT = say(
    "Construct the solution with the tools at the left. "
    "Where a pole or a first string is free, it is yours to choose."
)
_OUT_OF_ROOM = say(
    "⚠ Your funicular will run out of its figure, and will not count there. "
    "Drag the pole, or begin it at another place."
)
_WORK_OUT = say("There is nothing to construct: find the values from the sheet, and type them in.")


class ExercisePanel(Card):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.bar, self.readings = (
            QProgressBar(),
            Form(session, lambda: exercises.reading_fields(session.solved), 2),
        )
        self.task, self.praise = label("faint", wrap=True), label("good", wrap=True)
        self.reasons, self.hint, self.outcome = (
            label("warning", wrap=True),
            label("hint", wrap=True),
            label(),
        )
        self.buttons = {
            "hint": self._button(tr("Hint"), self._give_hint),
            "show": self._button(tr("Show this step"), self._show_step),
            "remove": self._button(
                tr("Remove the wrong lines"), partial(commands.delete_mistakes, session)
            ),
            "check": self._button(tr("Check my values"), self._check),
            "again": self._button(
                tr("Start again"), lambda: session.edit(say("Start again"), exercises.restarted)
            ),
            "leave": self._button(
                tr("Show the solution"), partial(commands.toggle_exercise, session)
            ),
        }
        self._help, self._values = self._row("hint", "show"), heading("")
        self._lay_out()
        session.changed.connect(self.refresh)
        session.redrawn.connect(self._follow_drawing)
        self.refresh()

    def _button(self, title: str, run: Callable[[], object]) -> QPushButton:
        button = QPushButton(title)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.clicked.connect(self._session.interrupted)
        button.clicked.connect(lambda: run())
        return button

    def _row(self, *names: str) -> QWidget:
        row = QWidget()
        layout = QHBoxLayout(row)
        layout.setContentsMargins(0, 0, 0, 0)
        for name in names:
            layout.addWidget(self.buttons[name])
        return row

    def _lay_out(self) -> None:
        content = QWidget()
        column = QVBoxLayout(content)
        column.setSpacing(8)
        for part in (
            heading(tr("Exercise")),
            self.task,
            self.bar,
            self._help,
            self.hint,
            self.praise,
            self.reasons,
            self.buttons["remove"],
        ):
            column.addWidget(part)
        column.addSpacing(10)
        for part in (
            self._values,
            self.readings,
            self.buttons["check"],
            self.outcome,
        ):
            column.addWidget(part)
        column.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 8)
        layout.addWidget(scrolling(content))
        layout.addWidget(self._row("again", "leave"))

    def refresh(self) -> None:
        self.hint.hide()
        self.readings.refresh()
        rows = self._session.solved.rows if self._session.solved.progress else []
        self.outcome.setText(self._comparison(rows) if rows else "")

    def showEvent(self, _event: QEvent) -> None:
        self._follow_drawing()

    def _follow_drawing(self) -> None:
        if (progress := self._session.solved.progress) is None:
            return
        self._set_task(to_draw=progress.total > 0)
        self.bar.setRange(0, max(progress.total, 1))
        self.bar.setValue(progress.done)
        self.bar.setFormat(tr("{done} of {total} drawn", done=progress.done, total=progress.total))
        praise = _praise(progress)
        self.praise.setText(self._rich(praise))
        self.praise.setVisible(bool(praise))
        reasons = list(enumerate(progress.mistakes, 1))[::-1][:_MOST_REASONS]
        lines = [f"<b>⚠ {n}</b>&nbsp; {self._rich(m.reason)}" for n, m in reasons]
        lines += [self._rich(progress.advice)] * bool(progress.advice)
        if leave_their_figures(progress.ahead, self._session.plate.arrangement):
            lines.append(self._rich(_OUT_OF_ROOM))
        self.reasons.setText("<br><br>".join(lines))
        self.reasons.setVisible(bool(lines))
        self.buttons["remove"].setVisible(bool(reasons))
        self.buttons["show"].setEnabled(bool(progress.due))

    def _set_task(self, *, to_draw: bool) -> None:
        self.task.setText(rich(_CONSTRUCT if to_draw else _WORK_OUT))
        self._values.setText(tr("Your readings") if to_draw else tr("Your values"))
        for widget in (self.bar, self._help):
            widget.setVisible(to_draw)

    def _rich(self, text: Text) -> str:
        return rich(text, self._session.notation)

    def _give_hint(self) -> None:
        if progress := self._session.solved.progress:
            self._tell(progress)
            self._session.hover(progress.needs)

    def _show_step(self) -> None:
        if progress := self._session.solved.progress:
            self._session.edit(
                say("Show this step"), partial(exercises.with_step_shown, progress=progress)
            )
            self._tell(progress)

    def _tell(self, progress: Progress) -> None:
        self.hint.setText("<br><br>".join(map(self._rich, progress.hint)))
        self.hint.show()

    def _check(self) -> None:
        self.buttons["check"].setFocus()  # A value still in its field counts.
        self._session.edit(say("Check my values"), exercises.finished)

    def _comparison(self, rows: list[Row]) -> str:
        head: list[Text] = ["", say("yours"), say("computed"), "Δ", ""]
        lines = "".join(self._line(cells) for cells in (head, *map(_cells, rows)))
        verdict = say(
            "{right} of {all} are within {allowed}.",
            right=sum(row.agrees for row in rows),
            all=len(rows),
            allowed=format_percent(ALLOWED),
        )
        return f'<table cellpadding="3">{lines}</table><p><b>{self._rich(verdict)}</b></p>'

    def _line(self, cells: list[Text]) -> str:
        name, *values = map(self._rich, cells)
        return (
            f"<tr><td>{name}</td>"
            + "".join(f'<td align="right">{v}</td>' for v in values)
            + "</tr>"
        )


def _cells(row: Row) -> list[Text]:
    kind = row.computed.dimension
    right = Quantity(float(row.computed.value), kind)
    if row.drawn is None or row.deviation is None:
        return [row.computed.name, "–", right, "", ""]
    return [
        row.computed.name,
        Quantity(float(row.drawn), kind),
        right,
        format_percent(row.deviation),
        "✓" if row.agrees else "⚠",
    ]


def _praise(progress: Progress) -> Text:
    if progress.total and not progress.due:
        return say("✓ The construction is complete: measure your values, and type them in.")
    return say("✓ That is right.") if progress.last else ""
