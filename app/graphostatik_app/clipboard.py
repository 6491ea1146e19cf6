"""Copying, cutting, pasting and duplicating the selected inputs."""

from itertools import count

from msgspec.structs import replace
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication, QLabel

from graphostatik._editing import copies, settling
from graphostatik._editing.gestures import bodies_of, shifted
from graphostatik._editing.history import State
from graphostatik._editing.links import without_stray_links
from graphostatik._editing.pasted_tables import is_headed_table_for, takes_tables
from graphostatik._editing.snapping import Snapper
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._model.items import all_items, with_problem
from graphostatik._model.problem import Problem
from graphostatik._solving.spreadsheet import Grid
from graphostatik._topics.controls import tidy_pair
from graphostatik_app.commands import delete, drawn_inputs, guards_the_givens
from graphostatik_app.panels.cells import Cells
from graphostatik_app.panels.copying import copy_results, data_of
from graphostatik_app.panels.input_table import InputTable
from graphostatik_app.panels.results import Results
from graphostatik_app.session import Session, View
from graphostatik_app.wording import tr

_BESIDE = 10.0
"""Millimetres from an input to its copy."""
_INPUTS = "application/x-graphostatik-inputs"
"""Where the text holds a table's cells, the inputs themselves travel under this type."""


def copy(session: Session) -> None:
    session.end_preview()
    focus = QApplication.focusWidget()
    if isinstance(focus, Results):
        copy_results(session)
    elif isinstance(focus, QLabel) and focus.hasSelectedText():
        QGuiApplication.clipboard().setText(focus.selectedText().replace("\u2029", "\n"))
    else:
        problem, places = session.solved.problem, set(session.selection)
        _offer(copies.copied(problem, places, whole=_is_all_selected(session)), _cells_in_focus())


def _cells_in_focus() -> Grid:
    table = QApplication.focusWidget()
    return table.selected_cells() if isinstance(table, InputTable) else []


def _offer(inputs: str, cells: Grid) -> None:
    if not cells:
        QGuiApplication.clipboard().setText(inputs)
        return
    data = data_of(cells)
    data.setData(_INPUTS, inputs.encode())
    QGuiApplication.clipboard().setMimeData(data)


def _offered() -> str:
    data = QGuiApplication.clipboard().mimeData()
    if data and data.hasFormat(_INPUTS):
        return bytes(data.data(_INPUTS).data()).decode(errors="replace")
    return QGuiApplication.clipboard().text()


def _is_all_selected(session: Session) -> bool:
    return set(session.selection).issuperset(drawn_inputs(session))


def cut(session: Session) -> None:
    held, solved = session.problem, session.solved.problem
    places, whole = set(session.selection), _is_all_selected(session)
    cells = _cells_in_focus()
    delete(session, for_good=False)
    _offer(copies.cut_out(held, solved, session.problem, places, whole=whole), cells)


def paste(session: Session) -> None:
    text, focus = _offered(), QApplication.focusWidget()
    table = _table_on_show() if text.lstrip()[:1] not in ("", "{") else None
    if table is not None:
        cells = Cells(text, table.table, session.notation)
        if focus and table.isAncestorOf(focus):
            if cells.header or not is_headed_table_for(session.problem, text):
                return table.paste(cells)
        elif cells.need_no_cursor and not takes_tables(session.problem):
            return table.paste(cells, appending=True)
    return _insert(session, say("Paste"), text)


def _table_on_show() -> InputTable | None:
    window = QApplication.activeWindow()
    tables = window.findChildren(InputTable) if window else []
    return next((table for table in tables if table.isVisible()), None)


def duplicate(session: Session) -> None:
    text = copies.copied(session.solved.problem, set(session.selection))
    _insert(session, say("Duplicate"), text, tr("What is selected cannot be there twice."))


def _insert(session: Session, title: Text, text: str, refusal: str = "") -> None:
    held = session.held_problem()
    try:
        as_it_was = copies.put_back(held, text)
        problem, places = as_it_was or copies.pasted(held, text, same_case=bool(refusal))
    except GraphostatikError as error:
        session.refused.emit(refusal or str(error))
        return
    if refusal and problem == held:
        session.refused.emit(refusal)
        return
    if replace(problem, sketch=held.sketch) != held and guards_the_givens(session):
        return
    unlinked = without_stray_links(session.document, problem, held, places)
    # A copy that has taken the place of its original, as a stretch of stiffness does, stays there.
    is_more = not as_it_was and len(list(all_items(problem))) > len(list(all_items(held)))
    hiding = copies.to_set_apart(problem, held, places)
    apart = _set_apart(session, unlinked, hiding) if is_more else unlinked
    session.commit(title, settling.without_held_points(apart))
    session.select(places)
    if unlinked != problem:
        session.told.emit(tr("A value that was taken from another problem is now a typed one."))
    elif copies.has_replaced(problem, held):
        session.told.emit(tr("What can be there only once has been replaced. Undo brings it back."))
    elif not as_it_was and (said := copies.remark_on(held, text, places, same_case=bool(refusal))):
        session.told.emit(session.notation.plain(said))


def _set_apart(session: Session, problem: Problem, places: list[str]) -> Problem:
    """Move copies aside until none hides an input of its own sort; a load may stand on a node."""
    view = View(State(with_problem(session.document, problem), problem.id), session.plate)
    new = bodies_of(view.plate, view.handles, set(places))
    if not new:
        return problem
    lists, anchors = {place.partition("/")[0] for place in places}, session.plate.anchors
    owned = ((handle, anchors[handle.mark].mark.owner or "") for handle in session.view.handles)
    taken = {handle.value for handle, owner in owned if owner.partition("/")[0] in lists}
    figure = view.plate.anchors[new[0].mark].mark.figure
    step = Snapper(view.plate, figure).grid_step(_BESIDE)
    shift = next(
        n * step
        for n in count()
        if all(complex(*tidy_pair(h.value + n * step)) not in taken for h in new)
    )
    return shifted(problem, new, shift)
