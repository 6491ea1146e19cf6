"""The verification panel: drawn beside computed, and the working of the selected row."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout

from graphostatik._computing.computation import OVERLOADED
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import with_units_bound
from graphostatik._solving.rows import Row, drawn_working, summary
from graphostatik_app.panels.card import Card, heading, label, scrolling
from graphostatik_app.panels.ledger import LedgerView
from graphostatik_app.panels.notes import Notes, Paragraph
from graphostatik_app.panels.results import Results
from graphostatik_app.session import Session
from graphostatik_app.theme import theme
from graphostatik_app.wording import rich, tr


class Verification(Card):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._shown: object = None
        self._selected: str | None = None
        self.results = Results(session)
        self.verdict, self.fault = label(wrap=True), label("warning", wrap=True)
        self.verdict.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.working = label(wrap=True)
        self.working.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.working.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.working.setContentsMargins(8, 4, 8, 4)
        rows = self._rows_area = scrolling(self.results)
        rows.viewport().installEventFilter(self)
        self.notes = Notes()
        self._working_area, self._notes_area = scrolling(self.working), scrolling(self.notes)
        self._working_area.setMinimumHeight(7 * self.results.row_height)
        self._notes_area.setMinimumHeight(3 * self.results.row_height)
        self.ledger, self.by_parts = LedgerView(session), QToolButton()
        self.by_parts.setText(tr("By parts"))
        self.by_parts.setObjectName("chip")
        self.by_parts.setCheckable(True)
        self.by_parts.toggled.connect(self._turn)
        header = QHBoxLayout()
        header.setContentsMargins(8, 4, 8, 0)
        header.addWidget(heading(tr("Verification")))
        header.addWidget(self.verdict, 1)
        header.addWidget(self.by_parts)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addLayout(header)
        layout.addWidget(self.fault)
        layout.addWidget(rows, 100)
        layout.addWidget(self._working_area, 1)
        layout.addWidget(self._notes_area, 1)
        layout.addWidget(self.ledger, 100)
        session.changed.connect(self._turn)
        session.redrawn.connect(self.refresh)
        session.lit_changed.connect(self.refresh)
        session.lit_changed.connect(self._follow_selection)
        self._turn()
        self.refresh()

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:  # The working has taken room from the rows.
            QTimer.singleShot(0, self, self._show_selected)
        return False

    def _follow_selection(self) -> None:
        if self._session.row != self._selected:
            self._selected = self._session.row
            self._show_selected()

    def _show_selected(self) -> None:
        keys = [row.key for row in self._session.view.rows]
        if self._session.row in keys:
            y = self.results.rect_of(keys.index(self._session.row) + 1).center().y()
            self._rows_area.ensureVisible(0, y, 0, self.results.row_height // 2 + 1)

    def _turn(self) -> None:
        """To the rows, or to the table by parts."""
        offered = self._session.solved.ledger is not None
        self.by_parts.setVisible(offered)
        self.ledger.setVisible(turned := offered and self.by_parts.isChecked())
        has_row = self._session.find_row(self._session.row) is not None
        self._rows_area.setVisible(bool(self._session.view.rows) and not turned)
        self._working_area.setVisible(has_row and not turned)
        self._notes_area.setVisible(not (has_row or turned))

    def refresh(self) -> None:
        session = self._session
        solved, row = session.solved, session.find_row(session.row) if session.row else None
        verdict = (False, say("no solution")) if solved.error else summary(session.view.rows)
        fault = solved.error and solved.error.sentence
        state = verdict, fault, row is None, len(solved.rows), session.notation, theme()
        if state != self._shown:
            self._shown = state
            self._show_verdict(*verdict)
        if row:
            self.working.setText(self._working(row))
        else:
            self.notes.show_paragraphs(self._notes())

    def _show_verdict(self, well: bool | None, words: Text) -> None:
        if error := self._session.solved.error:
            self.fault.setText("⚠ " + rich(error.sentence, self._session.notation))
        self.fault.setVisible(error is not None)
        # The rows take what they need, as far as the working leaves it.
        self._rows_area.setMaximumHeight(self.results.minimumHeight() + 4)
        self._turn()
        sign, colour = {
            True: ("✓ ", theme().good),
            False: ("⚠ ", theme().text),
            None: ("", theme().faint),
        }[well]
        self.verdict.setText(f'<span style="color:{colour}">{sign}{rich(words)}</span>')

    def _working(self, row: Row) -> str:
        parts = (
            (say("Drawn"), drawn_working(row, self._session.solved.board)),
            (say("Computed"), row.computed.working()),
        )
        return "".join(
            _paragraph(rich(title), faint=True)
            + "".join(_paragraph(rich(line, self._session.notation)) for line in lines)
            for title, lines in parts
        )

    def _notes(self) -> list[Paragraph]:
        solved, runs = self._session.solved, self._session.notation.runs
        hint = say("Select a row to see how it was read from the drawing and how it was computed.")
        # A failed check comes first, since the list may be scrolled.
        ordered = sorted(
            solved.notes, key=lambda n: getattr(n, "template", "") != OVERLOADED.template
        )
        notes = [(runs(note), False) for note in ordered]
        return [*notes, (runs(hint if solved.rows else solved.hint or ""), True)]


def _paragraph(html: str, *, faint: bool = False) -> str:
    colour = f"color:{theme().faint};margin-top:6px;" if faint else "margin-top:3px;"
    return f'<p style="{colour}margin-bottom:0">{with_units_bound(html)}</p>'
