"""Making actions and menus."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton, QWidget

from graphostatik_app.double_clicks import ignore_second_click
from graphostatik_app.switches import Switch
from graphostatik_app.wording import menu_text

Key = QKeySequence.StandardKey
_PADDINGS = (9, 6, 3, 1)


def action(parent: QWidget, title: str, run: Callable[[], object], *keys: Key | str) -> QAction:
    made = QAction(title, parent)
    bound = [QKeySequence.keyBindings(k) if isinstance(k, Key) else [QKeySequence(k)] for k in keys]
    # The same key twice would be ambiguous, and so do nothing.
    made.setShortcuts(list({key.toString(): key for each in bound for key in each}.values()))
    made.triggered.connect(lambda: run())
    return made


def new_menu(parent: QWidget, title: str = "") -> QMenu:
    menu = QMenu(title, parent)
    menu.aboutToHide.connect(lambda: ignore_second_click(menu))
    return menu


def live_menu(parent: QWidget, title: str, fill: Callable[[QMenu], None]) -> QMenu:
    """A menu that is filled each time it opens."""
    menu = new_menu(parent, title)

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
    """In a narrow window its buttons close ranks, and then the least missed give way."""

    def __init__(self) -> None:
        super().__init__()
        self._all: list[QAction] = []
        self._spare: Sequence[QAction] = ()
        self._padding = -1
        self._pad(_PADDINGS[0])

    def offer(self, entries: Iterable[QAction | QMenu | None], spare: Sequence[QAction]) -> None:
        add_entries(self, *entries)
        self._all, self._spare = self.actions(), spare

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._bring_back()
        # Worked out, since trying each padding would style every button anew.
        sides = 2 * sum(not entry.isSeparator() for entry in self.actions())
        most = self._padding + self._slack() / (sides or 1)
        self._pad(next((padding for padding in _PADDINGS if padding <= most), _PADDINGS[-1]))
        for entry in self._spare:
            if self._slack() >= 0:
                return
            self.removeAction(entry)

    def _pad(self, padding: int) -> None:
        if padding != self._padding:
            self._padding = padding
            self.setStyleSheet(f"QToolButton {{ padding: 5px {padding}px; }}")

    def _bring_back(self) -> None:
        present = self.actions()
        for entry, following in reversed(list(pairwise(self._all))):
            if entry not in present:
                self.insertAction(following, entry)

    def _slack(self) -> int:
        self.ensurePolished()
        return self.width() - self.sizeHint().width()
