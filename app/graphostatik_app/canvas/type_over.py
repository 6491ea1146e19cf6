"""A field that opens on the canvas, over a dimension or a value."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from graphostatik._topics.controls import Field
from graphostatik_app.panels import values
from graphostatik_app.session import Session

_FOR_A_WHILE = (Qt.FocusReason.ActiveWindowFocusReason, Qt.FocusReason.PopupFocusReason)


class TypeOver(QLineEdit):
    """Enter, Tab or a command takes the value; Esc, or a click elsewhere, leaves it as it was."""

    def __init__(self, canvas: QWidget, session: Session, field: Field, at: complex) -> None:
        super().__init__(values.editable(field, session.solved.problem, session.notation), canvas)
        self._canvas, self._session, self._field = canvas, session, field
        self._offered = self.text()
        self.setAccessibleName(session.notation.plain(field.title))
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.resize(96, self.sizeHint().height())
        self.move(round(at.real) - 48, round(at.imag) - self.height() // 2)
        self.selectAll()
        self.show()
        self.setFocus()
        session.changed.connect(self.hide)
        canvas.installEventFilter(self)

    def eventFilter(self, _canvas: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:  # Straight from another window.
            self.hide()
            self.deleteLater()
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._canvas.setFocus()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
            event.accept()
        elif self.apply():
            self._canvas.setFocus()

    def apply(self) -> bool:
        field, notation = self._field, self._session.notation
        return self.text() == self._offered or self._session.edit(
            field.title,
            lambda p: field.put(p, values.parsed(field, self.text(), notation)),
            anew=True,
        )

    def focusNextPrevChild(self, _forwards: bool) -> bool:
        # Qt also comes here as it hides the field, whose value has then been taken.
        if self.isHidden() or self.apply():
            self._canvas.setFocus()
        return True

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if event.reason() in _FOR_A_WHILE:
            super().focusOutEvent(event)
        else:
            self.hide()
            self.deleteLater()
