"""Everything that shows one open document."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QMenu,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from graphostatik._editing.details import typed_over
from graphostatik._editing.picking import Hit
from graphostatik._editing.underlay_edits import DISTANCE
from graphostatik._language.message import say
from graphostatik_app.actions import document_actions, document_menus
from graphostatik_app.canvas.type_over import TypeOver
from graphostatik_app.canvas.widget import Canvas
from graphostatik_app.context_menus import add_input_entries, menu_for
from graphostatik_app.menus import Toolbar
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
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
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
        self._lay_out()
        self._connect()
        self._update_actions()
        self._offer_first_tool()

    def _offer_first_tool(self) -> None:
        """On an empty sheet there is nothing to select."""
        solved, hand = self.session.solved, self.canvas.hand
        if (
            solved.hint
            and solved.topic.editor.tools
            and hand.tool is None
            and not self.session.view.handles
        ):
            hand.set_tool(solved.topic.editor.tools[0])

    def _lay_out(self) -> None:
        middle, side, both = QWidget(), QSplitter(Qt.Orientation.Vertical), QSplitter()
        top = QWidget()
        over = QHBoxLayout(top)
        over.setContentsMargins(0, 0, 0, 0)
        over.addWidget(self.tabs, 1)
        over.addWidget(self.tools.strip)
        self._side.addWidget(side)
        self._side.addWidget(self.exercise)
        _stack(middle, top, self.canvas, self.steps).setStretch(1, 1)
        for splitter, parts, sizes in (
            (side, (self.inspector, self.verification), [380, 520]),
            (both, (middle, self._side), [2000, 24 * self.fontMetrics().height()]),
        ):
            for part in parts:
                splitter.addWidget(part)
            splitter.setChildrenCollapsible(False)
            splitter.setHandleWidth(6)
            splitter.setSizes(sizes)
        side.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 46)
        both.setStretchFactor(0, 1)
        body = QWidget()
        row = QHBoxLayout(body)
        row.setContentsMargins(0, 0, 6, 0)
        row.setSpacing(0)
        row.addWidget(self.tools)
        row.addWidget(both, 1)
        _stack(self, self.toolbar, body, self.status).setStretch(1, 1)

    def _connect(self) -> None:
        self.session.selected.connect(self._update_actions)
        self.session.changed.connect(self._update_actions)
        self.session.changed.connect(self._offer_first_tool)
        self.session.told.connect(self.status.tell)
        self.canvas.menu_wanted.connect(lambda hit, at: menu_for(self, hit).popup(at))
        self.canvas.edit_wanted.connect(self._edit)
        self.verification.results.menu_wanted.connect(
            lambda key, at: menu_for(self, Hit("row", key)).popup(at)
        )
        self.tabs.rename_wanted.connect(self.inspector.edit_sheet)
        self.inspector.menu_wanted.connect(self._table_menu)

    def _table_menu(self, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        add_input_entries(self, menu)
        menu.popup(at)

    def _edit(self, hit: Hit) -> None:
        field = typed_over(self.session.solved, hit.mark) if hit.mark else None
        field = DISTANCE if hit.kind == "underlay" else field
        if hit.kind in ("title", "heading"):
            self.inspector.edit_sheet(0 if hit.kind == "title" else -1)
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


def _stack(parent: QWidget, *parts: QWidget) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    for part in parts:
        layout.addWidget(part)
    return layout
