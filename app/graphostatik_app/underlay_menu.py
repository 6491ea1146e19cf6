"""The commands on the picture under the first figure."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec.structs import replace
from PySide6.QtWidgets import QMenu

from graphostatik._document.images import check_room, read_image
from graphostatik._editing.underlay_edits import laid_under, with_underlay
from graphostatik._editing.underlay_gestures import MOVE, SCALE, on_first_figure
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.items import with_problem
from graphostatik._topics.controls import Tool
from graphostatik_app import dialogs, preferences
from graphostatik_app.session import Session
from graphostatik_app.wording import menu_text, tr

if TYPE_CHECKING:
    from graphostatik_app.workspace import Workspace


def _takes_one(session: Session) -> bool:
    return session.solved.topic.editor.free_hand and not session.solved.progress


def lay_under(space: "Workspace", path: Path) -> None:
    """Lay the picture in a file under the figure, and go on to scale it."""
    session = space.session
    space.canvas.hand.cancel()
    try:
        if session.solved.progress:
            raise GraphostatikError(say("End the exercise to lay a picture under it."))
        if not _takes_one(session):
            raise GraphostatikError(say("This kind of problem is not traced over a picture."))
        problem = laid_under(session.held_problem(), session.plate, *read_image(path))
        check_room(with_problem(session.document, problem))
    except GraphostatikError as error:
        dialogs.complain(space, str(error))
        return
    session.commit(say("Choose a picture"), problem)
    space.inspector.show_underlay()
    _take(space, SCALE)


def _choose(space: "Workspace") -> None:
    if path := dialogs.ask_for_picture(space, preferences.usual_folder()):
        lay_under(space, path)


def _take(space: "Workspace", tool: Tool) -> None:
    space.canvas.setFocus()
    space.canvas.hand.set_tool(on_first_figure(tool, space.session.plate))


def _switch(session: Session, title: str, name: str) -> None:
    on = not getattr(session.problem.underlay, name)
    session.edit(title, lambda problem: with_underlay(problem, **{name: on}))


def _remove(session: Session) -> None:
    session.edit(say("Remove the picture"), lambda problem: replace(problem, underlay=None))


def fill_underlay_menu(space: "Workspace", menu: QMenu) -> None:
    session, underlay = space.session, space.session.problem.underlay
    choice = menu.addAction(tr("Choose a photograph or scan…"), partial(_choose, space))
    choice.setEnabled(_takes_one(session))
    menu.addSeparator()
    for tool in (SCALE, MOVE):
        entry = menu.addAction(menu_text(tool.title), partial(_take, space, tool))
        entry.setEnabled(bool(underlay and not underlay.hidden and _takes_one(session)))
    for title, name in (
        (tr("Take the line as level"), "level"),
        (tr("Hide the picture"), "hidden"),
    ):
        entry = menu.addAction(title, partial(_switch, session, title, name))
        entry.setCheckable(True)
        entry.setChecked(getattr(underlay, name, False))
        entry.setEnabled(underlay is not None)
    removal = menu.addAction(tr("Remove the picture"), partial(_remove, session))
    removal.setEnabled(underlay is not None)
