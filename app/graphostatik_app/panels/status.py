"""The status bar: a hint for what is at hand, the reason for a refusal, the snap and the zoom."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QWidget

from graphostatik._editing.snapping import SNAPS
from graphostatik_app.canvas.widget import Canvas
from graphostatik_app.panels.card import label
from graphostatik_app.session import Session
from graphostatik_app.theme import theme
from graphostatik_app.wording import rich, tr

_MESSAGE_MILLISECONDS = 7000


class Status(QWidget):
    def __init__(self, session: Session, canvas: Canvas) -> None:
        super().__init__()
        self._session, self._canvas, self._message = session, canvas, ""
        self._shown: object = None
        self.hint, self.snap, self.zoom = label("faint"), QLabel(), QLabel()
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.hint.setFixedHeight(self.fontMetrics().height() + 6)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 1, 10, 2)
        layout.addWidget(self.hint, 1)
        for part, widest in (
            (self.snap, tr("snap: {kind}", kind=SNAPS["angle"]) + "  "),
            (self.zoom, "8888 %"),
        ):
            part.setObjectName("faint")
            part.setFixedSize(self.fontMetrics().horizontalAdvance(widest), self.hint.height())
            part.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            layout.addWidget(part)
        self._timer = QTimer(self, singleShot=True, interval=_MESSAGE_MILLISECONDS)
        self._timer.timeout.connect(self._forget)
        canvas.hand.updated.connect(self.refresh)
        canvas.zoomed.connect(self.refresh)
        session.changed.connect(self._forget)
        session.refused.connect(self.warn)

    def warn(self, sentence: str) -> None:
        self._show(
            f'<span style="background:{theme().warning}">&nbsp;⚠ {rich(sentence)}&nbsp;</span>'
        )

    def tell(self, sentence: str) -> None:
        self._show(rich(sentence))

    def _show(self, html: str) -> None:
        self._message = f'<span style="color:{theme().text}">{html}</span>'
        self._timer.start()
        self.refresh()

    def _forget(self) -> None:
        self._message = ""
        self.refresh()

    def refresh(self) -> None:
        hand = self._canvas.hand
        snap = hand.gesture.snap if hand.gesture else None
        if (state := (self._message, hand.hint, snap and snap.kind, hand.zoom)) == self._shown:
            return
        self._shown = state
        self.hint.setText(self._message or rich(hand.hint, self._session.notation))
        self.snap.setText(tr("snap: {kind}", kind=SNAPS[snap.kind]) if snap and snap.kind else "")
        self.zoom.setText(f"{self._canvas.magnification:.0%}".replace("%", " %"))
