"""The tools and commands of the problem on screen."""

from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLayout, QSizePolicy, QToolButton, QWidget

from graphostatik._editing.drafting import DRAFTING_TOOLS
from graphostatik._language.message import say
from graphostatik._topics.controls import Command, Tool
from graphostatik_app.canvas.widget import Canvas
from graphostatik_app.commands import carry_out
from graphostatik_app.double_clicks import ignore_second_click
from graphostatik_app.menus import action
from graphostatik_app.panels.picker import Picker
from graphostatik_app.session import Session
from graphostatik_app.theme import icon
from graphostatik_app.wording import menu_text, rich

_ICON = 24


class ToolPalette(QWidget):
    def __init__(self, session: Session, canvas: Canvas) -> None:
        super().__init__()
        self._session, self._canvas = session, canvas
        self._tools: tuple[Tool, ...] = ()
        self.entries: dict[str, QAction] = {}
        self.commands: dict[str, QAction] = {}
        self.buttons: dict[QAction, QToolButton] = {}
        self._shape: object = None
        self._in_strip: dict[str, QAction] = {}
        self.strip = QWidget()
        self.strip.setObjectName("strip")
        self._strip = QHBoxLayout(self.strip)
        self._strip.setContentsMargins(6, 0, 4, 0)
        self._strip.setSpacing(0)
        self.setObjectName("tools")
        # In a narrow window the canvas gives way, and not the tools' titles.
        self.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Preferred)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(5, 4, 5, 0)
        self._grid.setSpacing(1)
        self._grid.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._grid.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        session.changed.connect(self._follow_topic)
        canvas.hand.tool_changed.connect(self._follow_tool)
        self._follow_topic()

    def button(self, key: str) -> QToolButton:
        return self.buttons[(self.entries | self._in_strip)[key]]

    def minimumSizeHint(self) -> QSize:
        return QSize(self._grid.minimumSize().width(), 0)

    def _follow_topic(self) -> None:
        editor = self._session.solved.topic.editor
        drafts = self._session.solved.progress or not editor.tools
        if (tools := DRAFTING_TOOLS if drafts else editor.tools) is self._tools:
            return
        self._tools, self._shape = tools, None
        for entry, button in self.buttons.items():
            self._canvas.removeAction(entry)
            self._grid.removeWidget(button)
            button.hide()
            button.deleteLater()
        self.buttons = {}
        self.entries = {"select": self._add(menu_text(say("Select")), "V", None)}
        self.entries |= {t.key: self._add(menu_text(t.title), t.shortcut, t) for t in tools}
        self.commands = {c.key: self._add_command(c) for c in (() if drafts else editor.commands)}
        # Beside a topic's own tools there is no room for the drafting tools.
        self._in_strip = {
            t.key: self._add(menu_text(t.title), t.shortcut, t)
            for t in (() if drafts else DRAFTING_TOOLS)
        }
        for entry in self._in_strip.values():
            self._strip.addWidget(self.buttons[entry])
            self.buttons[entry].setIconSize(QSize(20, 20))
        self._arrange()
        self.restyle()
        self._follow_tool()

    def _add(self, title: str, key: str, tool: Tool | None) -> QAction:
        entry = action(self, title, partial(self._take, tool), key)
        entry.setCheckable(True)
        keys = QKeySequence(key).toString(QKeySequence.SequenceFormat.NativeText)
        entry.setToolTip(f"{title} ({keys})")
        # Plain letters must stay free for the tables and fields.
        entry.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._canvas.addAction(entry)
        return self._show(entry)

    def _add_command(self, command: Command) -> QAction:
        entry = action(self, menu_text(command.title), partial(carry_out, self._session, command))
        entry.setToolTip(rich(command.explanation))
        return self._show(entry)

    def _show(self, entry: QAction) -> QAction:
        button = self.buttons[entry] = QToolButton(self)
        button.setDefaultAction(entry)
        button.setIconSize(QSize(_ICON, _ICON))
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        return entry

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._arrange()

    def _arrange(self) -> None:
        """In a low window a second column opens, and then the titles give way."""
        row = _ICON + self.fontMetrics().height() + 14
        count = len(self.entries) + len(self.commands)
        columns = 1 if count * row + 12 <= self.height() else 2
        titled = (count // columns + 2 * (columns - 1)) * row <= self.height()
        if (columns, titled) == self._shape:
            return
        self._shape, styles, line = (columns, titled), Qt.ToolButtonStyle, 0
        for number in range(self._grid.rowCount()):
            self._grid.setRowMinimumHeight(number, 0)
        for group in (self.entries, self.commands):
            for number, entry in enumerate(group.values()):
                button = self.buttons[entry]
                button.setToolButtonStyle(
                    styles.ToolButtonTextUnderIcon if titled else styles.ToolButtonIconOnly
                )
                self._grid.addWidget(button, line + number // columns, number % columns)
            line += -(-len(group) // columns) + 1
            self._grid.setRowMinimumHeight(line - 1, 8)
        self.updateGeometry()

    def _take(self, tool: Tool | None) -> None:
        self._canvas.setFocus()
        if tool and tool.variants:
            self._follow_tool()
            ignore_second_click(self.button(tool.key))
            Picker(self._session, self.button(tool.key), tool, self._take)
        elif tool and not tool.stages:
            self._canvas.hand.set_tool(None)
            self._session.edit(tool.title, lambda problem: tool.place(problem, (), None))
        elif tool:
            self._canvas.hand.set_tool(tool)
        else:
            self._canvas.hand.put_down()

    def _follow_tool(self) -> None:
        tool = self._canvas.hand.tool
        for key, entry in (self.entries | self._in_strip).items():
            entry.setChecked(key == (tool.key if tool else "select"))

    def restyle(self) -> None:
        for key, entry in (self.entries | self._in_strip | self.commands).items():
            entry.setIcon(icon(key))
