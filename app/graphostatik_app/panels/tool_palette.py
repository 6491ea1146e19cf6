"""The tools of the problem on screen."""

from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QToolBar

from graphostatik._language.message import say
from graphostatik._topics.controls import Command, Tool
from graphostatik_app.canvas.widget import Canvas
from graphostatik_app.commands import carry_out
from graphostatik_app.menus import action
from graphostatik_app.session import Session
from graphostatik_app.theme import icon
from graphostatik_app.wording import menu_text, rich


class ToolPalette(QToolBar):
    def __init__(self, session: Session, canvas: Canvas) -> None:
        super().__init__()
        self._session, self._canvas = session, canvas
        self._tools: tuple[Tool, ...] = ()
        self.entries: dict[str, QAction] = {}
        self.commands: dict[str, QAction] = {}
        self.setObjectName("tools")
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
        self.addSeparator()
        self.commands = {
            c.key: self._add_command(c) for c in self._session.solved.topic.editor.commands
        }
        self.restyle()
        self._follow_tool()

    def _add_command(self, command: Command) -> QAction:
        entry = action(self, menu_text(command.title), partial(carry_out, self._session, command))
        entry.setToolTip(rich(command.explanation))
        return self._show(entry)

    def _show(self, entry: QAction) -> QAction:
        self.addAction(entry)
        self.widgetForAction(entry).setSizePolicy(
            QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed
        )
        return entry

    def resizeEvent(self, event: QResizeEvent) -> None:
        """In a low window the titles give way, so that no tool is hidden."""
        needed = len(self.actions()) * (self.iconSize().height() + self.fontMetrics().height() + 14)
        styles = Qt.ToolButtonStyle
        self.setToolButtonStyle(
            styles.ToolButtonTextUnderIcon if self.height() >= needed else styles.ToolButtonIconOnly
        )
        super().resizeEvent(event)

    def _add(self, title: str, key: str, tool: Tool | None) -> QAction:
        entry = action(self, title, partial(self._take, tool), key)
        entry.setCheckable(True)
        entry.setToolTip(f"{title} ({key})")
        # Plain letters must stay free for the tables and fields.
        entry.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._canvas.addAction(entry)
        return self._show(entry)

    def _take(self, tool: Tool | None) -> None:
        self._canvas.setFocus()
        self._canvas.hand.set_tool(tool)

    def _follow_tool(self) -> None:
        tool = self._canvas.hand.tool
        for key, entry in self.entries.items():
            entry.setChecked(key == (tool.key if tool else "select"))

    def restyle(self) -> None:
        for key, entry in (self.entries | self.commands).items():
            entry.setIcon(icon(key))
