"""Fields of the problem as a form."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QKeyCombination, QObject, QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QLabel, QLineEdit, QSlider, QWidget

from graphostatik._editing.gestures import Gesture
from graphostatik._editing.side_effects import side_effects
from graphostatik._topics.controls import Field
from graphostatik_app.menus import Key
from graphostatik_app.panels import values
from graphostatik_app.panels.card import label
from graphostatik_app.session import Session
from graphostatik_app.wording import rich

_EXPORT = QKeyCombination(Qt.KeyboardModifier.ControlModifier, Qt.Key.Key_E)
"""Under X11 a field would take it for the end of the line."""
_NOTCHES = 100
_WIDEST_IN_EMS = 4
_LONGEST_LINE_IN_EMS = 11


class Form(QWidget):
    def __init__(
        self,
        session: Session,
        fields: Callable[[], Iterable[Field]],
        columns: int = 1,
        *,
        anew: bool = False,
    ) -> None:
        """With `anew`, an edit has automatic poles chosen afresh."""
        super().__init__()
        self._session, self._source, self._columns = session, fields, columns
        self._anew = anew
        self._fields: list[Field] = []
        self._shape: list[object] = []
        self._problem = ""
        """The id of the one that the fields belong to."""
        self.editors: list[QLineEdit | QComboBox | QSlider] = []
        self._layout = QGridLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setVerticalSpacing(4)
        for column in range(columns):
            self._layout.setColumnStretch(2 * column + 1, 1)

    def showEvent(self, _event: QEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        problem, notation = self._session.solved.problem, self._session.notation
        self._fields = list(self._source())
        shape: list[object] = [(field.title, field.options) for field in self._fields]
        if (problem.id, shape) != (self._problem, self._shape):
            # What is still being typed was meant for another field.
            for line in self.findChildren(QLineEdit):
                line.setModified(False)
        self._problem = problem.id
        if shape != self._shape:
            self._shape = shape
            self._rebuild()
        for field, editor in zip(self._fields, self.editors, strict=True):
            if isinstance(editor, QComboBox):
                options = [option for option, _ in field.options]
                value = field.get(problem)
                editor.setCurrentIndex(options.index(value) if value in options else -1)
            elif isinstance(editor, QSlider):
                with QSignalBlocker(editor):
                    editor.setValue(round(field.get(problem) * _NOTCHES))
            elif not editor.isModified():
                _set_text(editor, values.shown(field, problem, notation, with_unit=True))
                unit = notation.unit(field.dimension).symbol if field.dimension else ""
                editor.setPlaceholderText(notation.plain(field.placeholder) or unit)

    def _rebuild(self) -> None:
        """The field in use keeps the focus, and with it its place on the screen."""
        in_use = next(
            (editor.accessibleName() for editor in self.editors if editor.hasFocus()), None
        )
        if in_use:
            self.setFocus()
        self._replace_editors()
        if editor := next((e for e in self.editors if e.accessibleName() == in_use), None):
            editor.setFocus()

    def _replace_editors(self) -> None:
        while self._layout.count():
            if (entry := self._layout.takeAt(0)) and (widget := entry.widget()):
                # One of them may be in the middle of reporting its edit.
                widget.hide()
                widget.deleteLater()
        self.editors = [self._editor(index, field) for index, field in enumerate(self._fields)]
        place = 0
        for field, editor in zip(self._fields, self.editors, strict=True):
            title = label()
            title.setText(rich(field.title).replace(" <i>", "&nbsp;<i>"))
            self._wrap(title)
            editor.setAccessibleName(self._session.notation.plain(field.title))
            editor.installEventFilter(self)
            editor.setMinimumWidth(60)
            place = self._add(title, editor, place)
            title.show()  # At once, or the page would shrink for a moment and scroll to its top.
            editor.show()

    def _wrap(self, title: QLabel) -> None:
        """Or the longest title would leave no room to read the choices."""
        widest = _LONGEST_LINE_IN_EMS * self.fontMetrics().height()
        if self._columns == 1 and title.sizeHint().width() > widest:
            title.setWordWrap(True)
            title.setFixedWidth(max(widest, title.minimumSizeHint().width()))

    def _add(self, title: QWidget, editor: QWidget, place: int) -> int:
        """A long title takes a whole row, or it would widen its column. Returns the next place."""
        is_long = title.sizeHint().width() > _WIDEST_IN_EMS * self.fontMetrics().height()
        taken = self._columns if is_long or len(self._fields) == 1 else 1
        place += -place % taken
        row, column = divmod(place, self._columns)
        wide = taken if isinstance(editor, QComboBox) else 1  # Choices are words, and need room.
        self._layout.addWidget(title, row, 2 * column, 1, 2 * taken - wide)
        self._layout.addWidget(editor, row, 2 * (column + taken) - wide, 1, wide)
        return place + taken

    def _editor(self, index: int, field: Field) -> QLineEdit | QComboBox | QSlider:
        if field.slides:
            return self._slider(index)
        if not field.options:
            line = QLineEdit()
            line.editingFinished.connect(partial(self._typed, index, line))
            return line
        from graphostatik_app.panels.drop_down import DropDown  # Late, for a quicker start.

        box = DropDown((name for _, name in field.options), self._session.notation)
        box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.activated.connect(partial(self._chosen, index))
        box.paused.connect(box.confirm)
        box.missed.connect(partial(self._missed, index))
        return box

    def _missed(self, index: int, typed: str) -> None:
        self._session.refuse(values.not_listed(self._fields[index], typed))

    def _chosen(self, index: int, number: int) -> None:
        """Many a choice starts other values afresh, which choosing it again must not do."""
        field = self._fields[index]
        if (option := field.options[number][0]) != field.get(self._session.solved.problem):
            self._put(index, lambda: option)

    def _slider(self, index: int) -> QSlider:
        """The plate follows the knob, and letting go is one undo step."""
        slider, session = QSlider(Qt.Orientation.Horizontal), self._session
        slider.setRange(0, _NOTCHES)

        def settle() -> None:
            share = slider.value() / _NOTCHES
            session.end_preview()
            self._put(index, lambda: share)

        def follow(notch: int) -> None:
            if not slider.isSliderDown():
                return settle()
            gesture = Gesture(session.plate, session.held_problem())
            gesture.problem = self._fields[index].put(gesture.base, notch / _NOTCHES)
            return session.preview(gesture)

        slider.valueChanged.connect(follow)
        slider.sliderReleased.connect(settle)
        return slider

    def _typed(self, index: int, line: QLineEdit) -> None:
        if line.isModified() and line in self.editors:
            field, text = self._fields[index], line.text()
            line.setModified(False)
            if self._put(index, lambda: values.parsed(field, text, self._session.notation)):
                self.refresh()
            elif line.hasFocus():
                line.setModified(True)
            else:
                self.refresh()

    def _take_back(self, line: QLineEdit) -> None:
        """A refused value stays only as long as it is being corrected."""
        if line.isModified() and line is not self.window().focusWidget():
            line.setModified(False)
            self.refresh()

    def _put(self, index: int, value: Callable[[], Any]) -> bool:
        field, session, before = self._fields[index], self._session, self._session.solved
        is_taken = self._problem == session.problem.id and session.edit(
            field.title, lambda problem: field.put(problem, value()), anew=self._anew
        )
        if is_taken and (sentence := side_effects(before, session.solved, field)):
            session.told.emit(session.notation.plain(sentence))
        return is_taken

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # Scrolling through the form must not change the choices it passes.
        passed_on = event.type() == QEvent.Type.Wheel
        if isinstance(watched, QLineEdit) and isinstance(event, QKeyEvent):
            if event.key() == Qt.Key.Key_Escape:
                watched.setModified(False)
                self.refresh()
            passed_on = is_for_the_window(watched, event)
        elif isinstance(watched, QLineEdit) and event.type() == QEvent.Type.FocusOut:
            QTimer.singleShot(0, watched, partial(self._take_back, watched))
        if passed_on:
            event.ignore()
        return passed_on


def is_for_the_window(line: QLineEdit, event: QKeyEvent) -> bool:
    """With nothing typed, undo means the document's."""
    is_undo = event.matches(Key.Undo) or event.matches(Key.Redo)
    return (is_undo and not line.isModified()) or event.keyCombination() == _EXPORT


def _set_text(line: QLineEdit, text: str) -> None:
    if line.text() != text:
        line.setText(text)
        line.setCursorPosition(0)
