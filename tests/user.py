"""A user at the window, with a mouse and a keyboard."""

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QFileDialog,
    QLineEdit,
    QMessageBox,
    QStackedWidget,
    QToolButton,
)

import graphostatik as g
from graphostatik._editing.picking import grip_of
from graphostatik._topics.controls import Grip

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class User:
    def __init__(self, window):
        self.window = window

    @property
    def space(self):
        return self.window.workspace

    @property
    def session(self):
        return self.window.session

    @property
    def problem(self):
        return self.session.problem

    @property
    def canvas(self):
        return self.space.canvas

    def solution(self):
        return g.solve(self.session.document, self.problem.id)

    def settle(self):
        QApplication.processEvents()
        self.window.activateWindow()
        QApplication.processEvents()

    def new(self, kind):
        QTest.mouseClick(self.window.start_page.new_buttons[kind], LEFT)
        self.settle()

    def open(self, path):
        self.window.open_example(path)
        self.settle()

    def paper(self, x, y, figure=None):
        placements = self.session.plate.arrangement.placements
        return placements[figure or next(iter(placements))].to_paper(complex(x, y))

    def grip(self, mark, grip=None):
        """Where on the paper a mark is taken hold of."""
        anchor = self.session.plate.anchors[mark]
        if grip is Grip.BODY:
            return anchor.a + (anchor.b - anchor.a) * 0.45
        handles = (
            h for h in self.session.view.handles if h.mark == mark and h.grip is not Grip.BODY
        )
        return grip_of(self.session.plate, next(h for h in handles if grip in (None, h.grip)))

    def pixel(self, paper):
        pixel = self.canvas.viewport.to_pixel(paper)
        return QPoint(round(pixel.real), round(pixel.imag))

    def hover(self, paper):
        QTest.mouseMove(
            self.window.windowHandle(), self.canvas.mapTo(self.window, self.pixel(paper))
        )
        QApplication.processEvents()

    def _button(self, send, paper, modifier=NONE):
        send(
            self.window.windowHandle(),
            LEFT,
            modifier,
            self.canvas.mapTo(self.window, self.pixel(paper)),
        )
        QApplication.processEvents()

    def hold(self, start, end):
        self.hover(start)
        self._button(QTest.mousePress, start)
        self.hover((start + end) / 2)
        self.hover(end)

    def let_go(self, paper):
        self._button(QTest.mouseRelease, paper)

    def drag(self, start, end):
        self.hold(start, end)
        self.let_go(end)

    def drag_and_type(self, start, text):
        self.hold(start, start + 4 + 3j)
        self.enter(text)
        self.let_go(start + 4 + 3j)

    def click(self, paper, modifier=NONE):
        self.hover(paper)
        self._button(QTest.mouseClick, paper, modifier)

    def type_over(self, mark, text):
        self.hover(at := self.grip(mark, Grip.BODY))
        QTest.mouseDClick(self.canvas, LEFT, pos=self.pixel(at))
        self.enter(text)

    def keys(self, sequence):
        QTest.keySequence(self.window.windowHandle(), sequence)
        QApplication.processEvents()

    def type(self, text):
        for character in text:
            key = Qt.Key(ord(character.upper())) if character.isascii() else Qt.Key.Key_unknown
            QTest.sendKeyEvent(
                QTest.KeyAction.Click, QApplication.focusWidget(), key, character, NONE
            )

    def enter(self, text):
        self.type(text)
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
        self.settle()

    def tool(self, key):
        palette = self.space.tools
        QTest.mouseClick(palette.button(key), LEFT)

    def place(self, tool, *typed):
        self.tool(tool)
        for text in typed:
            self.enter(text)

    def pick(self, tool, down, *typed):
        """A tool that is chosen from a list."""
        self.tool(tool)
        self.in_popup("", down)
        for text in typed:
            self.enter(text)

    def command(self, key):
        self.press_button(self.space.tools.commands[key])
        self.settle()

    def in_popup(self, text, down):
        """Search the list that a tool has opened, go down in it, and take that entry."""
        popup = QApplication.activePopupWidget()
        QTest.keyClicks(popup.focusWidget(), text)
        for key in [Qt.Key.Key_Down] * down + [Qt.Key.Key_Return]:
            QTest.keyClick(popup.focusWidget(), key)
        self.settle()

    def table(self, title):
        inspector = self.space.inspector
        table = next(table for table in inspector.tables if table.accessibleName() == title)
        self._turn_to(table)
        return table

    def _turn_to(self, widget):
        for tabs in self.space.inspector.findChildren(type(self.space.inspector.pages)):
            for index in range(tabs.count()):
                if tabs.widget(index).isAncestorOf(widget):
                    tabs.setCurrentIndex(index)
        for stack in self.space.inspector.findChildren(QStackedWidget):
            for page in map(stack.widget, range(stack.count())):
                if page is widget or page.isAncestorOf(widget):
                    stack.setCurrentWidget(page)
        self.settle()

    def click_cell(self, title, row, column):
        table = self.table(title)
        QTest.mouseClick(
            table.viewport(), LEFT, pos=table.visualRect(table.model().index(row, column)).center()
        )
        table.setFocus()

    def fill_cell(self, title, row, column, text):
        self.click_cell(title, row, column)
        self.enter("")
        editor = QApplication.focusWidget()
        if isinstance(editor, QComboBox):
            self._pick(editor, text)
        else:
            self.enter(text)

    def fill(self, title, text):
        """Type into, or choose from, a field of the inspector's forms."""
        inspector = self.space.inspector
        forms = (inspector.details, inspector.values, inspector.settings, inspector.sheet)
        for form in filter(None, (*forms, inspector.underlay)):
            self._turn_to(form)
            for editor in form.editors:
                if editor.accessibleName() == title and isinstance(editor, QLineEdit):
                    editor.setFocus()
                    editor.selectAll()
                    QTest.keyClick(editor, Qt.Key.Key_Backspace)
                    return self.enter(text)
                if editor.accessibleName() == title:
                    return self._pick(editor, text)
        raise LookupError(title)

    def _pick(self, box, text):
        box.showPopup()
        box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
        QTest.keyClick(box.view(), Qt.Key.Key_Return)
        self.settle()

    def choose(self, menu, title):
        menu = self.space.menus[menu] if isinstance(menu, str) else menu
        menu.popup(QPoint(0, 0))
        entry = next(action for action in menu.actions() if action.text() == title)
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(entry).center())
        self.settle()

    def press_button(self, action):
        QTest.mouseClick(
            next(b for b in self.space.findChildren(QToolButton) if b.defaultAction() is action),
            LEFT,
        )

    def will_answer(self, *answers):
        """Answer the next dialogs: a path for a file dialog, a button for a question."""

        def answer():
            dialog = QApplication.activeModalWidget()
            if dialog is None:
                QTimer.singleShot(20, self.window, answer)
                return
            if isinstance(dialog, QFileDialog):
                dialog.findChild(QLineEdit, "fileNameEdit").setText(str(answers[0]))
                dialog.accept()
            else:
                QTest.mouseClick(dialog.button(answers[0]), LEFT)
            if answers[1:]:
                self.will_answer(*answers[1:])

        QTimer.singleShot(50, answer)

    def complaint(self):
        """The text of the open message box, which is then closed."""
        (box,) = [box for box in self.window.findChildren(QMessageBox) if box.isVisible()]
        text = box.text()
        box.close()
        self.settle()
        return text
