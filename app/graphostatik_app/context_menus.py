"""The menus that open on a thing."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from graphostatik._editing.links import offers
from graphostatik._editing.picking import Hit
from graphostatik._model.items import item_at
from graphostatik._solving.references import sources_in
from graphostatik_app import commands, output, switches
from graphostatik_app.menus import new_menu
from graphostatik_app.panels.copying import copy_results
from graphostatik_app.wording import menu_text, tr

if TYPE_CHECKING:
    from graphostatik_app.workspace import Workspace


def menu_for(space: "Workspace", hit: Hit | None) -> QMenu:
    session, menu = space.session, new_menu(space)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    mark = hit.mark if hit else None
    if mark and mark.owner:
        if mark.owner not in session.selection:
            session.select([mark.owner])
        add_input_entries(space, menu)
    elif hit and hit.kind == "row":
        shown = hit.key not in session.problem.hide
        title = tr("Hide from the plate") if shown else tr("Show on the plate")
        menu.addAction(title, partial(switches.show_or_hide, session, hit.key, not shown))
        if not session.solved.progress:
            menu.addAction(tr("Copy for a spreadsheet"), partial(copy_results, session))
    else:
        menu.addActions([space.named[name] for name in ("paste", "select all", "fit", "rearrange")])
        menu.addMenu(space.menus["underlay"])
    if hit:
        _add_figure_entries(space, menu, hit)
    return menu


def add_input_entries(space: "Workspace", menu: QMenu) -> None:
    session = space.session
    menu.addActions(
        [space.named[name] for name in ("rename", "cut", "copy", "duplicate", "delete")]
    )
    menu.addSeparator()
    menu.addActions([space.named[name] for name in ("earlier", "later")])
    place = session.selection[0] if len(session.selection) == 1 else ""
    if (item := item_at(session.problem, place)) is None:
        return
    if found := list(offers(session.document, session.problem, item)):
        sources = menu.addMenu(tr("Take the value from"))
        for field, source, title in found:
            sources.addAction(
                menu_text(title), partial(commands.link, session, place, field, source)
            )
    for _, linked, field, _ in sources_in(session.problem):
        if linked is item:
            menu.addAction(
                tr("Keep the value, drop the link"),
                partial(commands.link, session, place, field, None),
            )


def _add_figure_entries(space: "Workspace", menu: QMenu, hit: Hit) -> None:
    session = space.session
    figure = hit.mark.figure if hit.mark else hit.key if hit.kind == "heading" else None
    if figure is None:
        return
    menu.addSeparator()
    for part, key, title in (
        ("points", hit.key, tr("Choose this point automatically")),
        ("labels", hit.key, tr("Place the label automatically")),
        ("figures", figure, tr("Place the figure automatically")),
    ):
        if key in getattr(session.problem.layout, part):
            menu.addAction(title, partial(commands.reset, session, part, key))
    menu.addAction(tr("Copy figure"), partial(output.copy_figure, session, figure))
    menu.addAction(tr("Export figure…"), lambda: output.export(space, session, figure=figure))
