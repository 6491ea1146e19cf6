"""Everything that shows one open document."""

from collections.abc import Iterable

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import (
    QBoxLayout,
    QHBoxLayout,
    QLineEdit,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from graphostatik._editing.details import typed_over
from graphostatik._editing.picking import Hit
from graphostatik._editing.underlay_edits import DISTANCE
from graphostatik._language.message import say
from graphostatik._plate.underlay import shown_underlay
from graphostatik_app import preferences
from graphostatik_app.actions import document_actions, document_menus
from graphostatik_app.canvas.type_over import TypeOver
from graphostatik_app.canvas.widget import Canvas
from graphostatik_app.context_menus import add_input_entries, menu_for
from graphostatik_app.double_clicks import ignore_second_click
from graphostatik_app.menus import Toolbar, new_menu
from graphostatik_app.panels.chooser import SIDE_IN_DIGITS
from graphostatik_app.panels.exercise import ExercisePanel
from graphostatik_app.panels.inspector import Inspector
from graphostatik_app.panels.problem_tabs import ProblemTabs
from graphostatik_app.panels.status import Status
from graphostatik_app.panels.step_bar import StepBar
from graphostatik_app.panels.tool_palette import ToolPalette
from graphostatik_app.panels.verification import Verification
from graphostatik_app.session import Session
from graphostatik_app.wording import menu_text, tr

_ON_SELECTION = ("cut", "copy", "duplicate", "delete", "rename", "earlier", "later")


class Workspace(QWidget):
    def __init__(self, session: Session, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.session, self._problem = session, session.problem.id
        session.setParent(self)
        self.canvas = Canvas(session)
        self.tools, self.status = ToolPalette(session, self.canvas), Status(session, self.canvas)
        self.inspector, self.verification = Inspector(session), Verification(session)
        self.steps, self.exercise = StepBar(session), ExercisePanel(session)
        self._side = QStackedWidget()
        self.named = document_actions(self)
        self.named["exercise"].setCheckable(True)
        self.named["exercise"].triggered.connect(self._update_actions)
        self.menus = document_menus(self)
        self.tabs = ProblemTabs(session, self.menus["new problem"])
        self.toolbar = Toolbar()
        self.named["exercise"].triggered.connect(lambda: ignore_second_click(self.toolbar))
        self._lay_out()
        self._connect()
        self._update_actions()
        self._offer_first_tool()

    def _offer_first_tool(self) -> None:
        """On an empty sheet there is nothing to select."""
        solved, hand = self.session.solved, self.canvas.hand
        is_empty = solved.hint and solved.topic.editor.tools and not self.session.view.handles
        is_empty = is_empty and not shown_underlay(solved)
        if is_empty and hand.tool is None:
            hand.set_tool(solved.topic.editor.tools[0], offered=True)
        elif hand.is_offered and not is_empty:  # Or the next click would draw over a paste.
            hand.set_tool(None)

    def _follow_problem(self) -> None:
        """Another one is seen whole, and takes the keys that a field of the last one had."""
        if self._problem != self.session.problem.id:
            self._problem = self.session.problem.id
            self.canvas.fit()
            self.canvas.setFocus()
            self.inspector.scroll_to_top()

    def _lay_out(self) -> None:
        """From the outside in: a widget is styled anew with every ancestor that gets a parent."""
        body, both, middle = QWidget(), QSplitter(), QWidget()
        _stack(self, self.toolbar, body, self.status).setStretch(1, 1)
        _row(body, both, margin=6)
        _split("side", both, {middle: 2000, self._side: self._side_width()})
        both.setStretchFactor(0, 1)
        top, side = QWidget(), QSplitter(Qt.Orientation.Vertical)
        # The tabs stand over the palette too, or they would jump with its width.
        desk, sheet = QWidget(), QWidget()
        _stack(middle, top, desk).setStretch(1, 1)
        _row(desk, self.tools, sheet).setStretch(1, 1)
        _stack(sheet, self.canvas, self.steps).setStretch(0, 1)
        _row(top, self.tabs, self.tools.strip).setStretch(0, 1)
        self._side.addWidget(side)
        self._side.addWidget(self.exercise)
        upper, lower = preferences.recall_sizes("panels", [380, 520])
        _split("panels", side, {self.inspector: upper, self.verification: lower})
        side.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * SIDE_IN_DIGITS)

    def _side_width(self) -> int:
        """One that was chosen on a larger screen leaves the drawing the larger part."""
        usual = 24 * self.fontMetrics().height()
        _, chosen = preferences.recall_sizes("side", [0, usual])
        return min(chosen, max(usual, round(0.35 * self.window().width())))

    def _connect(self) -> None:
        self.session.selected.connect(self._update_actions)
        self.session.changed.connect(self._update_actions)
        self.session.changed.connect(self._offer_first_tool)
        self.session.changed.connect(self._follow_problem)
        self.session.interrupted.connect(self.finish_typing)
        for menu in self.menus.values():
            menu.aboutToShow.connect(self.finish_typing)
        self.session.told.connect(self.status.tell)
        self.canvas.menu_wanted.connect(lambda hit, at: menu_for(self, hit).popup(at))
        self.canvas.edit_wanted.connect(self._edit)
        self.verification.results.menu_wanted.connect(
            lambda key, at: menu_for(self, Hit("row", key)).popup(at)
        )
        self.tabs.rename_wanted.connect(self.inspector.edit_sheet)
        self.inspector.menu_wanted.connect(self._table_menu)

    def finish_typing(self) -> None:
        """Buttons, tabs and keys take no focus, and so would leave the value behind."""
        editor = self.focusWidget()
        self.session.refused.connect(self._warn_again)
        if isinstance(editor, QLineEdit) and editor.isModified():
            if isinstance(editor, TypeOver):
                editor.apply()
            tables = (table for table in self.inspector.tables if table.isAncestorOf(editor))
            next(tables, self.canvas).setFocus()
        elif confirm := getattr(editor, "confirm", None):  # A drop-down, which is imported late.
            confirm()
        self.session.refused.disconnect(self._warn_again)

    def _warn_again(self, sentence: str) -> None:
        """After the command, whose report of success would hide that the value was not taken."""
        QTimer.singleShot(0, self, lambda: self.status.warn(sentence))

    def _table_menu(self, at: QPoint) -> None:
        menu = new_menu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        add_input_entries(self, menu)
        menu.popup(at)

    def _edit(self, hit: Hit) -> None:
        field = typed_over(self.session.solved, hit.mark) if hit.mark else None
        field = DISTANCE if hit.kind == "underlay" else field
        if hit.kind == "title":
            self.inspector.edit_sheet()
        elif hit.kind == "heading":
            self.inspector.edit_scale(hit.key)
        elif field:
            TypeOver(
                self.canvas,
                self.session,
                field,
                self.canvas.viewport.to_pixel(self.canvas.hand.cursor),
            )
        elif hit.mark and (hit.mark.owner or hit.handle) and not self.session.solved.progress:
            self.inspector.edit_input(hit.mark.owner)

    def _update_actions(self) -> None:
        history = self.session.history
        for name in _ON_SELECTION:
            self.named[name].setEnabled(bool(self.session.selection))
        if not any(mark.owner for mark in self.session.solved.board.marks.values()):
            self.named["copy"].setEnabled(True)  # With nothing to select, it copies the whole.
        self._side.setCurrentIndex(self.session.solved.progress is not None)
        self.named["exercise"].setChecked(self.session.problem.exercise is not None)
        for name, verb, sentence, title in (
            ("undo", tr("Undo"), say("Undo {what}"), history.undo_title),
            ("redo", tr("Redo"), say("Redo {what}"), history.redo_title),
        ):
            self.named[name].setEnabled(title is not None)
            self.named[name].setText(menu_text(sentence.filled(what=title)) if title else verb)
            self.named[name].setIconText(verb)
        self.named["delete problem"].setEnabled(len(self.session.document.problems) > 1)

    def restyle(self) -> None:
        self.tools.restyle()
        self.steps.restyle()
        self.verification.refresh()
        self.update()


def _stack(parent: QWidget, *parts: QWidget) -> QBoxLayout:
    return _filled(QVBoxLayout(parent), parts, 0)


def _row(parent: QWidget, *parts: QWidget, margin: int = 0) -> QBoxLayout:
    return _filled(QHBoxLayout(parent), parts, margin)


def _filled(layout: QBoxLayout, parts: Iterable[QWidget], right_margin: int) -> QBoxLayout:
    layout.setContentsMargins(0, 0, right_margin, 0)
    layout.setSpacing(0)
    for part in parts:
        layout.addWidget(part)
    return layout


def _split(name: str, splitter: QSplitter, sizes: dict[QWidget, int]) -> None:
    for part in sizes:
        splitter.addWidget(part)
    splitter.setChildrenCollapsible(False)
    splitter.setHandleWidth(6)
    splitter.setSizes(list(sizes.values()))
    splitter.splitterMoved.connect(lambda: preferences.remember_sizes(name, splitter.sizes()))
