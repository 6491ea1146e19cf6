"""Making actions and menus."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton, QWidget

from graphostatik_app.commands import Switch
from graphostatik_app.wording import menu_text

Key = QKeySequence.StandardKey
_PADDINGS = (9, 6, 3, 0)


def action(parent: QWidget, title: str, run: Callable[[], object], *keys: Key | str) -> QAction:
    made = QAction(title, parent)
    bound = [QKeySequence.keyBindings(k) if isinstance(k, Key) else [QKeySequence(k)] for k in keys]
    # The same key twice would be ambiguous, and so do nothing.
    made.setShortcuts(list({key.toString(): key for each in bound for key in each}.values()))
    made.triggered.connect(lambda: run())
    return made


def live_menu(parent: QWidget, title: str, fill: Callable[[QMenu], None]) -> QMenu:
    """A menu that is filled each time it opens."""
    menu = QMenu(title, parent)

    def refill() -> None:
        menu.clear()
        fill(menu)

    menu.aboutToShow.connect(refill)
    return menu


def switch_menu(parent: QWidget, title: str, switches: Callable[[], Iterable[Switch]]) -> QMenu:
    def fill(menu: QMenu) -> None:
        for switch in switches():
            entry = menu.addAction(menu_text(switch.title))
            entry.setCheckable(True)
            entry.setChecked(switch.on)
            entry.triggered.connect(lambda on, switch=switch: switch.turn(on))

    return live_menu(parent, title, fill)


def add_entries(target: QMenu | QToolBar, *entries: QAction | QMenu | None) -> None:
    """None stands for a separator."""
    for entry in entries:
        if entry is None:
            target.addSeparator()
        elif isinstance(entry, QAction):
            target.addAction(entry)
        elif isinstance(target, QMenu):
            target.addMenu(entry)
        else:
            button = QToolButton()
            button.setText(entry.title().replace("&", "") + "\u200a▾")
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.setMenu(entry)
            target.addWidget(button)


class Toolbar(QToolBar):
    """Its buttons close ranks in a narrow window, before any has to give way."""

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        for padding in _PADDINGS:
            self.setStyleSheet(f"QToolButton {{ padding: 5px {padding}px; }}")
            self.ensurePolished()
            if self.sizeHint().width() <= self.width():
                break
