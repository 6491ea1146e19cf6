"""Which action stands in which menu."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QMenu

from graphostatik import __version__
from graphostatik._language.catalogue import LANGUAGES
from graphostatik._language.message import Text, say
from graphostatik._language.notation import plain
from graphostatik._topics.registry import KINDS
from graphostatik_app import dialogs, preferences
from graphostatik_app.double_clicks import ignore_second_click
from graphostatik_app.menus import Key, action, add_entries, live_menu, new_menu, switch_menu
from graphostatik_app.switches import Switch
from graphostatik_app.wording import menu_text, tr

if TYPE_CHECKING:
    from graphostatik_app.window import Window

# Entries by name; a dash is a separator.
_MENUS = {
    say("&File"): "new, open, recent, start page, -, save, save as, -, underlay, -, "
    "export, export all, export figure, print, print all, -, close, quit",
    say("&Edit"): "undo, redo, -, cut, copy, paste, duplicate, delete, select all, -, "
    "rename, earlier, later, -, copy figure, title block, document title",
    say("&View"): "fit, zoom in, zoom out, true size, -, "
    "layers, units, scales, snap, rearrange, -, theme, language",
    say("&Construct"): "constructions, commands, -, first, back, play, next, last",
    say("&Teach"): "present, exercise, -, handout, worksheet, variants, gif",
    say("&Problem"): "new problem, duplicate problem, delete problem, -, "
    "next problem, previous problem",
    say("&Help"): "manual, keys, about",
}
_TOOLBAR = (
    "new, open, save, export, print, -, undo, redo, -, fit, rearrange, -, "
    "constructions, layers, snap, units, scales, -, present, exercise"
)
_SPARE = "print, open, redo, scales, save, export, rearrange"
"""In the order in which they leave a toolbar that is too short. The menus have them all."""

_KEYS = (
    say("Wheel: zoom about the cursor. Middle button, or Space and drag: pan."),
    say("Letters take the tools (see their tooltips); V or Esc goes back to selecting."),
    say("While placing or dragging, type x; y or size; angle and press Enter."),
    say("Alt: no snapping. Shift or Ctrl and click: add to the selection."),
    say("Arrow keys nudge, with Shift ten times as far."),
    say("Page Up, Page Down, Home, End and F5 go through the steps."),
    say("Every field takes 2,5 or 250 cm or 3*1.2."),
)


def window_entries(window: "Window") -> dict[str, QAction | QMenu]:
    """What needs no open document."""
    new = new_menu(window, tr("New"))
    for number, (kind, title) in enumerate(KINDS.items()):
        keys = [] if number else [Key.New]
        new.addAction(action(window, menu_text(title), partial(window.new, kind), *keys))

    def recent(menu: QMenu) -> None:
        for name, path in preferences.named_recent_files():
            menu.addAction(menu_text(name), partial(window.open_file, path))
        if menu.isEmpty():
            menu.addAction(tr("None yet")).setEnabled(False)

    def themes() -> list[Switch]:
        names = {"system": say("As the system"), "light": say("Light"), "dark": say("Dark")}
        current = preferences.recall("theme", "system")
        return [
            Switch(name, key == current, partial(window.set_theme, key))
            for key, name in names.items()
        ]

    def languages() -> list[Switch]:
        names: dict[str, Text] = {"system": say("As the system"), **LANGUAGES}
        current = preferences.recall("language", "system")
        return [
            Switch(name, key == current, partial(window.set_language, key))
            for key, name in names.items()
        ]

    about = tr("Graphostatik {version}: a drawing board for graphic statics.", version=__version__)
    keys_text = "\n\n".join(map(plain, _KEYS))
    return {
        "new": new,
        "open": action(window, tr("Open…"), window.open_chosen, Key.Open),
        "recent": live_menu(window, tr("Open recent"), recent),
        "start page": action(
            window, tr("Examples and start page"), window.show_start_page, "Ctrl+Shift+N"
        ),
        "close": action(window, tr("Close"), window.close_document, "Ctrl+W"),
        "quit": action(window, tr("Quit"), QApplication.closeAllWindows, Key.Quit, "Ctrl+Q"),
        "theme": switch_menu(window, tr("Theme"), themes),
        "language": switch_menu(window, tr("Language"), languages),
        "manual": action(window, tr("Manual"), partial(_show_manual, window), "F1"),
        "keys": action(
            window, tr("Mouse and keys"), partial(dialogs.inform, window, keys_text), "Shift+F1"
        ),
        "about": action(window, tr("About"), partial(dialogs.inform, window, about)),
    }


def fill_menus(window: "Window", entries: dict[str, QAction | QMenu]) -> None:
    """Offer those entries that exist, with or without a document."""
    space, bar = window.workspace, window.menuBar()
    if space:
        entries = entries | space.named | space.menus | space.steps.controls
        entries["save"] = action(space, tr("Save"), window.save, Key.Save)
        entries["save as"] = action(
            space, tr("Save as…"), window.save_as, Key.SaveAs, "Ctrl+Shift+S"
        )
        spare = [entry for entry in _listed(_SPARE, entries) if isinstance(entry, QAction)]
        space.toolbar.offer(_listed(_TOOLBAR, entries), spare)
    for old in bar.actions():
        bar.removeAction(old)
        if menu := old.menu():
            menu.deleteLater()
    for title, names in _MENUS.items():
        if any(listed := _listed(names, entries)):
            add_entries(menu := bar.addMenu(plain(title)), *listed)
            menu.aboutToHide.connect(partial(ignore_second_click, menu))


def _listed(names: str, entries: dict[str, QAction | QMenu]) -> list[QAction | QMenu | None]:
    return [entries.get(name) for name in names.split(", ") if name == "-" or name in entries]


def _show_manual(window: "Window") -> None:
    from graphostatik_app.manual import show_manual  # Late, for a quicker start.

    show_manual(window)
