"""The inspector: the inputs, the constructions with their settings, and the sheet."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import Any

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QCursor, QResizeEvent
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QLineEdit,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from graphostatik._editing.details import detail_fields, part_link_fields
from graphostatik._editing.settings import point_fields, scale_title, sheet_fields
from graphostatik._editing.sketch_edits import SKETCH_TABLE
from graphostatik._editing.underlay_edits import UNDERLAY_FIELDS
from graphostatik._model.items import item_at
from graphostatik._topics.controls import Field, Table
from graphostatik._topics.field_makers import NAME
from graphostatik._topics.topic import Editor
from graphostatik_app.panels.card import Card, scrolling
from graphostatik_app.panels.chooser import Chooser
from graphostatik_app.panels.form import Form
from graphostatik_app.panels.input_table import InputTable
from graphostatik_app.session import Session
from graphostatik_app.switches import construction_switches
from graphostatik_app.wording import menu_text, tr

_PAUSE_MILLISECONDS = 60
_LEAST_LINES = 19
"""Room for a few rows of a table, between the choice of tables and a row's details."""
_OTHER_LINES = 20
"""What the rest of the window needs, which must not be pushed off a low screen."""


class Inspector(Card):
    menu_wanted = Signal(QPoint)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._shape: tuple[Editor[Any], list[Hashable]] | None = None
        self.tables: list[InputTable] = []
        self._inputs, self._switches = Chooser(), QWidget()
        self._switched: object = None
        self._links: list[Field] = []
        self.values: Form | None = None
        self.settings = Form(session, self._settings)
        self.sheet = Form(session, lambda: sheet_fields(session.plate))
        self.underlay = Form(session, lambda: UNDERLAY_FIELDS if session.problem.underlay else ())
        self.details = Form(session, self._details, columns=2, anew=True)
        self._details_area = _page(self.details)
        QVBoxLayout(self._switches).setContentsMargins(0, 0, 0, 6)
        self.pages = _tabs()
        self.pages.tabBar().setObjectName("pages")
        self.pages.addTab(_stacked(self._inputs, self._details_area), tr("Inputs"))
        self.pages.addTab(_page(self.settings, self._switches), tr("Construction"))
        self.pages.addTab(_page(self.sheet), tr("Sheet"))
        self._underlay_tab = self.pages.addTab(_page(self.underlay), tr("Picture"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 2, 6, 6)
        layout.addWidget(self.pages)
        session.changed.connect(self._follow_problem)
        session.redrawn.connect(self._refresh_forms)
        # Listing the details asks the other problems what they offer: too much for every frame.
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self.details.refresh)
        session.selected.connect(self._follow_selection)
        self._follow_problem()
        self._follow_details()

    def _link_fields(self) -> list[Field]:
        session = self._session
        if not session.is_previewing:  # Finding these computes every other problem.
            self._links = list(part_link_fields(session.document, session.solved.problem))
        return self._links

    def _values(self) -> Iterator[Field]:
        solved = self._session.solved
        if values := solved.topic.editor.values:
            yield from values(solved.problem)
            yield from self._link_fields()

    def _settings(self) -> Iterator[Field]:
        solved = self._session.solved
        if not solved.topic.editor.values:
            yield from self._link_fields()
        yield from solved.topic.editor.settings(solved.problem)
        yield from point_fields(self._session.plate)

    def _details(self) -> Iterator[Field]:
        session = self._session
        if len(session.selection) == 1:
            yield from detail_fields(session.document, session.solved.problem, session.selection[0])

    def _follow_details(self) -> None:
        rows = (sum(1 for _ in self._details()) + 1) // 2
        most = 5 if self.height() > 330 else 2
        height = min(rows, most) * (self.fontMetrics().height() + 12) + 16 if rows else 0
        growth = height - (0 if self._details_area.isHidden() else self._details_area.height())
        if any(table.is_pressed_within(growth) for table in self.tables):
            # They would come under the pointer, and take the second half of a double click.
            QTimer.singleShot(QApplication.doubleClickInterval(), self, self._follow_details)
        else:
            self._details_area.setVisible(rows > 0)
            self._details_area.setFixedHeight(height)
        self.details.refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._follow_details()

    def scroll_to_top(self) -> None:
        for page in self.findChildren(QScrollArea):
            page.verticalScrollBar().setValue(0)

    def _follow_problem(self) -> None:
        editor, problem = self._session.solved.topic.editor, self._session.problem
        tables = editor.tables(problem)
        tables += (SKETCH_TABLE,) * bool(problem.sketch or not (tables or editor.values))
        shape = editor, list(map(_shape_of, tables))
        if shape != self._shape:
            self._offer_inputs(tables, editor)
            self._shape = shape
        for view, columns in zip(self.tables, tables, strict=True):
            view.follow(columns)
        self._list_constructions()
        self._follow_underlay()

    def _offer_inputs(self, tables: Sequence[Table], editor: Editor[Any]) -> None:
        """A table whose columns stay is kept, since the edit may have been typed in it."""
        is_same_kind = self._shape is not None and self._shape[0] is editor
        kept = {_shape_of(view.table): view for view in self.tables if is_same_kind}
        self.values = Form(self._session, self._values) if editor.values else None
        self.tables = [kept.get(_shape_of(table)) or self._view_of(table) for table in tables]
        pages = {tr("Values"): _page(self.values)} if self.values else {}
        self._inputs.offer(pages | {menu_text(table.table.title): table for table in self.tables})
        line, more = self.fontMetrics().height(), max(self._inputs.rows - 2, 0)
        room = self.screen().availableGeometry().height() - _OTHER_LINES * line
        self.setMinimumHeight(max(min(_LEAST_LINES * line + more * (line + 10), room), line))

    def _view_of(self, table: Table) -> InputTable:
        view = InputTable(self._session, table)
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(lambda: self.menu_wanted.emit(QCursor.pos()))
        return view

    def _refresh_forms(self) -> None:
        for form in filter(None, (self.values, self.settings, self.sheet, self.underlay)):
            form.refresh()
        self._pause.start()

    def _follow_underlay(self) -> None:
        self.underlay.refresh()  # First, or a half-typed value would go to a picture that is gone.
        present = self._session.problem.underlay is not None
        if not present and self.pages.currentIndex() == self._underlay_tab:
            self.pages.setCurrentIndex(0)
        self.pages.setTabVisible(self._underlay_tab, present)

    def show_underlay(self) -> None:
        self.pages.setCurrentIndex(self._underlay_tab)

    def _list_constructions(self) -> None:
        switches, layout = construction_switches(self._session), self._switches.layout()
        assert layout is not None
        if (titles := [switch.title for switch in switches]) != self._switched:
            self._switched = titles
            for box in self._switches.findChildren(QCheckBox):
                box.setParent(None)
                box.deleteLater()
            for switch in switches:
                box = QCheckBox(menu_text(switch.title))
                box.clicked.connect(lambda on, turn=switch.turn: self._switch(turn, on))
                layout.addWidget(box)
        for box, switch in zip(self._switches.findChildren(QCheckBox), switches, strict=True):
            box.setChecked(switch.on)

    def _switch(self, turn: Callable[[bool], None], on: bool) -> None:
        turn(on)
        self._list_constructions()

    def _table_of(self, place: str) -> InputTable | None:
        field, item = place.partition("/")[0], item_at(self._session.problem, place)
        found = (
            t for t in self.tables if t.table.field == field and isinstance(item, t.table.only)
        )
        # Where two tables share a list, the open one stays.
        return min(found, key=lambda t: t is not self._inputs.stack.currentWidget(), default=None)

    def _follow_selection(self) -> None:
        self._follow_details()
        tables = [self._table_of(place) for place in self._session.selection[:20]]
        if tables and tables[0] and self._inputs.stack.currentWidget() not in tables:
            self._inputs.stack.setCurrentWidget(tables[0])

    def edit_input(self, place: str | None) -> None:
        """Put the cursor in an input's row; what has no row is among the settings."""
        if self._is_put_away():
            return
        table = self._table_of(place) if place else None
        self.pages.setCurrentIndex(0 if table or self.values else 1)
        if table and place:
            self._inputs.stack.setCurrentWidget(table)
            free = (n for n, column in enumerate(table.table.columns) if not column.fixed)
            table.edit_row(table.rows_of({place})[0], next(free, 0))

    def rename(self, place: str) -> None:
        table = self._table_of(place)
        if table and table.table.columns[0].title == NAME.title:
            self.edit_input(place)
        elif not self._is_put_away():
            self._session.refused.emit(tr("This has no name to change."))

    def _is_put_away(self) -> bool:
        if is_exercise := self._session.solved.progress is not None:
            self._session.refused.emit(tr("End the exercise to change names, title or scales."))
        return is_exercise

    def edit_scale(self, figure: str = "") -> None:
        """That of a figure, or else the first figure's."""
        if self._is_put_away():
            return
        self.pages.setCurrentIndex(2)  # A form has its fields only once it is shown.
        figures, plain = self._session.solved.laid_out.figures, self._session.notation.plain
        shown = (*([figures[figure]] if figure in figures else ()), *figures.values())
        names = [editor.accessibleName() for editor in self.sheet.editors]
        titles = (plain(scale_title(each.y)) for each in shown)
        self.edit_sheet(next((names.index(title) for title in titles if title in names), -1))

    def edit_sheet(self, index: int = 0) -> None:
        if self._is_put_away():
            return
        self.pages.setCurrentIndex(2)
        editor, page = self.sheet.editors[index], self.pages.currentWidget()
        editor.setFocus()
        if isinstance(editor, QLineEdit) and isinstance(page, QScrollArea):
            editor.selectAll()
            # Once the form has been laid out.
            QTimer.singleShot(30, editor, lambda: page.ensureWidgetVisible(editor))


def _shape_of(table: Table) -> Hashable:
    """Without the options themselves, which change with every new name."""
    return table.title, tuple((field.title, bool(field.options)) for field in table.columns)


def _tabs() -> QTabWidget:
    tabs = QTabWidget()
    tabs.setDocumentMode(True)
    tabs.tabBar().setDrawBase(False)
    tabs.tabBar().setExpanding(False)
    return tabs


def _stacked(*parts: QWidget) -> QWidget:
    whole = QWidget()
    layout = QVBoxLayout(whole)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    for part in parts:
        layout.addWidget(part)
    return whole


def _page(*parts: QWidget) -> QWidget:
    content = QWidget()
    layout = QVBoxLayout(content)
    layout.setContentsMargins(8, 8, 8, 4)
    for part in parts:
        layout.addWidget(part)
    layout.addStretch()
    return scrolling(content)
