"""The tools of the problem on screen."""

from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QToolBar

from graphostatik._language.message import say
from graphostatik._topics.controls import Tool
from graphostatik_app.canvas.widget import Canvas
from graphostatik_app.menus import action
from graphostatik_app.session import Session
from graphostatik_app.theme import icon
from graphostatik_app.wording import menu_text


class ToolPalette(QToolBar):
    def __init__(self, session: Session, canvas: Canvas) -> None:
        super().__init__()
        self._session, self._canvas = session, canvas
        self._tools: tuple[Tool, ...] = ()
        self.entries: dict[str, QAction] = {}
        self.setOrientation(Qt.Orientation.Vertical)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        self.setIconSize(QSize(24, 24))
        session.changed.connect(self._follow_topic)
        canvas.hand.tool_changed.connect(self._follow_tool)
        self._follow_topic()

    def _follow_topic(self) -> None:
        if (tools := self._session.solved.topic.editor.tools) is self._tools:
            return
        self._tools = tools
        self.clear()
        for entry in self.entries.values():
            self._canvas.removeAction(entry)
        self.entries = {"select": self._add(menu_text(say("Select")), "V", None)}
        self.entries |= {t.key: self._add(menu_text(t.title), t.shortcut, t) for t in tools}
        self.restyle()
        self._follow_tool()

    def _add(self, title: str, key: str, tool: Tool | None) -> QAction:
        entry = action(self, title, partial(self._take, tool), key)
        entry.setCheckable(True)
        entry.setToolTip(f"{title} ({key})")
        # Plain letters must stay free for the tables and fields.
        entry.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.addAction(entry)
        self._canvas.addAction(entry)
        self.widgetForAction(entry).setSizePolicy(
            QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed
        )
        return entry

    def _take(self, tool: Tool | None) -> None:
        self._canvas.setFocus()
        self._canvas.hand.set_tool(tool)

    def _follow_tool(self) -> None:
        tool = self._canvas.hand.tool
        for key, entry in self.entries.items():
            entry.setChecked(key == (tool.key if tool else "select"))

    def restyle(self) -> None:
        for key, entry in self.entries.items():
            entry.setIcon(icon(key))
