"""The actions and submenus that need an open document."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from graphostatik._editing.snapping import SNAPS
from graphostatik._language.message import say
from graphostatik._topics.registry import KINDS
from graphostatik_app import clipboard, commands, dialogs, output, switches
from graphostatik_app.menus import Key, action, live_menu, switch_menu
from graphostatik_app.presentation import Presentation
from graphostatik_app.printing import print_plate
from graphostatik_app.switches import Switch
from graphostatik_app.underlay_menu import fill_underlay_menu
from graphostatik_app.wording import menu_text, tr

if TYPE_CHECKING:
    from graphostatik_app.workspace import Workspace


def document_actions(space: "Workspace") -> dict[str, QAction]:
    session, canvas = space.session, space.canvas

    def on_session(title: str, run: Callable[..., None], *keys: Key | str) -> QAction:
        return on_space(title, partial(run, session), *keys)

    def on_space(title: str, run: Callable[[], object], *keys: Key | str) -> QAction:
        return action(space, title, partial(_after_typing, space, run), *keys)

    delete = on_session(tr("Delete"), commands.delete, "Del", "Backspace")
    delete.setAutoRepeat(False)  # A Backspace that has erased a typed value must stop there.
    return {
        "export": on_space(tr("Export…"), partial(output.export, space, session), "Ctrl+E"),
        "export all": on_space(
            tr("Export all problems…"),
            partial(output.export, space, session, everything=True),
            "Ctrl+Shift+E",
        ),
        "handout": on_space(
            tr("Export a handout…"), partial(output.export_handout, space, session)
        ),
        "worksheet": on_space(
            tr("Export a worksheet…"), partial(output.export_worksheet, space, session)
        ),
        "variants": on_space(
            tr("Export variants for a class…"), partial(output.export_variants, space, session)
        ),
        "gif": on_space(tr("Export an animation…"), partial(output.export_gif, space, session)),
        "print": on_space(tr("Print…"), partial(print_plate, space, session), Key.Print),
        "print all": on_space(
            tr("Print all problems…"), partial(print_plate, space, session, everything=True)
        ),
        "undo": on_space(tr("Undo"), session.undo, Key.Undo),
        "redo": on_space(tr("Redo"), session.redo, Key.Redo, "Ctrl+Y", "Ctrl+Shift+Z"),
        "cut": on_session(tr("Cut"), clipboard.cut, Key.Cut),
        "copy": on_session(tr("Copy"), clipboard.copy, Key.Copy),
        "paste": on_session(tr("Paste"), clipboard.paste, Key.Paste),
        "duplicate": on_session(tr("Duplicate"), clipboard.duplicate, "Ctrl+D"),
        "delete": delete,
        "select all": on_session(tr("Select all"), commands.select_all, Key.SelectAll),
        "rename": on_space(
            tr("Rename"), lambda: space.inspector.rename(session.selection[0]), "F2"
        ),
        "earlier": on_session(tr("Move earlier"), partial(commands.reorder, step=-1), "Ctrl+Up"),
        "later": on_session(tr("Move later"), partial(commands.reorder, step=1), "Ctrl+Down"),
        "title block": on_space(tr("Title block and paper"), space.inspector.edit_sheet),
        "document title": on_space(tr("Document title…"), partial(_retitle, space)),
        "scales": on_space(tr("Scales"), lambda: space.inspector.edit_scale()),
        "fit": on_space(tr("Fit"), canvas.fit, "Ctrl+0"),
        "zoom in": on_space(tr("Zoom in"), lambda: canvas.zoom_by(1.25), Key.ZoomIn, "Ctrl+="),
        "zoom out": on_space(tr("Zoom out"), lambda: canvas.zoom_by(0.8), Key.ZoomOut),
        "true size": on_space(
            tr("True size"), lambda: canvas.zoom_by(1 / canvas.magnification), "Ctrl+1"
        ),
        "rearrange": on_session(tr("Re-arrange"), commands.rearrange, "Ctrl+R"),
        "present": on_space(tr("Present"), partial(_present, space), "F11", "Shift+F5"),
        "exercise": on_session(tr("Exercise"), commands.toggle_exercise, "Ctrl+T"),
        "duplicate problem": on_session(tr("Duplicate problem"), commands.duplicate_problem),
        "delete problem": on_session(tr("Delete problem"), commands.delete_problem),
        "next problem": on_session(
            tr("Next problem"), partial(commands.turn_to_problem, step=1), "Ctrl+PgDown"
        ),
        "previous problem": on_session(
            tr("Previous problem"), partial(commands.turn_to_problem, step=-1), "Ctrl+PgUp"
        ),
    }


def _after_typing(space: "Workspace", run: Callable[[], object]) -> None:
    space.finish_typing()
    run()


def _present(space: "Workspace") -> None:
    space.steps.stop()
    Presentation(space.window(), space.session)


def _retitle(space: "Workspace") -> None:
    prompt = tr("The title that all problems of this document share:")
    if (text := dialogs.ask_for_text(space, prompt, space.session.document.title)) is not None:
        space.session.retitle(say("Document title"), text.strip()[:1000])


def _snap_switches(snaps: set[str]) -> list[Switch]:
    def turn(kind: str, on: bool) -> None:
        (snaps.add if on else snaps.discard)(kind)

    return [Switch(title, kind in snaps, partial(turn, kind)) for kind, title in SNAPS.items()]


def document_menus(space: "Workspace") -> dict[str, QMenu]:
    session = space.session

    def topics(menu: QMenu) -> None:
        for kind, title in KINDS.items():
            menu.addAction(menu_text(title), partial(commands.add_problem, session, kind))

    def figures(run: Callable[[str], None], menu: QMenu) -> None:
        session.end_preview()  # A tool's preview may have figures that the plate has not.
        for key, figure in session.solved.board.figures.items():
            menu.addAction(menu_text(figure.title), partial(run, key))

    def topic_commands(menu: QMenu) -> None:
        for command in session.solved.topic.editor.commands:
            menu.addAction(
                menu_text(command.explanation), partial(commands.carry_out, session, command)
            )

    def export_figure(key: str) -> None:
        output.export(space, session, figure=key)

    return {
        "snap": switch_menu(space, tr("Snap"), partial(_snap_switches, space.canvas.hand.snaps)),
        "layers": switch_menu(space, tr("Layers"), partial(switches.layer_switches, session)),
        "units": switch_menu(space, tr("Units"), partial(switches.unit_switches, session)),
        "constructions": switch_menu(
            space, tr("Constructions"), partial(switches.construction_switches, session)
        ),
        "commands": live_menu(space, tr("Adjust"), topic_commands),
        "underlay": live_menu(space, tr("Picture to trace"), partial(fill_underlay_menu, space)),
        "new problem": live_menu(space, tr("Add problem"), topics),
        "export figure": live_menu(space, tr("Export figure"), partial(figures, export_figure)),
        "copy figure": live_menu(
            space, tr("Copy figure"), partial(figures, partial(output.copy_figure, session))
        ),
    }
