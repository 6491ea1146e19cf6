"""The bar that offers unsaved work from a run that was cut off."""

from datetime import datetime

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton

from graphostatik._language.message import say
from graphostatik_app.double_clicks import ignore_second_click
from graphostatik_app.panels.card import label
from graphostatik_app.recovery import SpareCopy, next_orphan
from graphostatik_app.wording import rich, tr


class RecoveryBar(QFrame):
    restore_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("warning")
        self._copy: SpareCopy | None = None
        self.sentence = label(wrap=True)
        self.restore, self.discard = QPushButton(tr("Restore")), QPushButton(tr("Discard"))
        for button in (self.restore, self.discard):
            button.clicked.connect(lambda: ignore_second_click(self))
        self.restore.clicked.connect(lambda: self.restore_wanted.emit(self._copy))
        self.discard.clicked.connect(self.discard_offer)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 0, 4, 0)
        layout.addWidget(self.sentence, 1)
        layout.addWidget(self.restore)
        layout.addWidget(self.discard)
        self.hide()

    def offer_next(self) -> None:
        self._copy = next_orphan()
        if self._copy:
            origin = self._copy.origin()
            when = datetime.fromtimestamp(self._copy.file.stat().st_mtime)
            sentence = "Graphostatik ended without saving “{name}”. Your work of {time} was kept."
            name = origin.name if origin else say("Untitled")
            self.sentence.setText(rich(say(sentence, name=name, time=f"{when:%Y-%m-%d %H:%M}")))
        self.setVisible(self._copy is not None)

    def discard_offer(self) -> None:
        if self._copy:
            self._copy.discard()
        self.offer_next()

    def withdraw(self) -> None:
        """Leave the work to be offered another time."""
        if self._copy:
            self._copy.release()
