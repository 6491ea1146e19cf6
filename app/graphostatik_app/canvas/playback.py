"""How the canvas shows a step: lit, spent guides faded, its parallels sliding into place."""

from PySide6.QtCore import QEasingCurve, QLineF, QObject, Qt, QVariantAnimation, Signal
from PySide6.QtGui import QColor, QPainter, QPen

from graphostatik._drafting.playback import sources_of, spent_by, transfers
from graphostatik._geometry.plane import dot
from graphostatik._plate.styles import colour
from graphostatik_app.canvas.painting import Emphasis, point
from graphostatik_app.session import Session

_MILLISECONDS, _MOST_SLIDES = 800, 60
_Ends = tuple[complex, complex]


class Playback(QObject):
    moved = Signal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._step = session, session.step
        self.projecting = False
        self.lights_last = False
        """The last step is lit like any other, and not shown as the finished drawing."""
        self._sources: frozenset[str] = frozenset()
        self._slides: list[tuple[_Ends, _Ends]] = []
        self.animation = QVariantAnimation(self)
        self.animation.setDuration(_MILLISECONDS)
        self.animation.setStartValue(0.0)
        self.animation.setEndValue(1.0)
        self.animation.setEasingCurve(QEasingCurve.Type.InOutCubic)
        self.animation.valueChanged.connect(self.moved)
        self.animation.finished.connect(self._stop)
        session.stepped.connect(self._follow)
        session.redrawn.connect(self._arrive)

    def _arrive(self) -> None:
        self._step = self._session.step
        if self._slides:
            self._stop()

    def _stop(self) -> None:
        self.animation.stop()
        self._slides = []
        self.moved.emit()

    def _follow(self) -> None:
        session, before = self._session, self._step
        self._arrive()
        if session.step == before + 1:
            anchors, carried = session.plate.anchors, transfers(session.solved.board, session.step)
            pairs = [
                (anchors[a.key], anchors[b.key])
                for a, b in carried
                if a.key in anchors and b.key in anchors
            ]
            self._slides = [((a.a, a.b), (b.a, b.b)) for a, b in pairs[:_MOST_SLIDES]]
            self._sources = frozenset(source.mark.key for source, _ in pairs)
            if self._slides:
                self.animation.start()

    def emphasis(self) -> Emphasis:
        session, step, bold = self._session, self._session.step, self.projecting
        if step == session.last_step and not (self.lights_last or self._slides):
            return Emphasis(session.lit, bold=bold)
        faded = spent_by(session.solved.board, step)
        if self._slides:
            return Emphasis(self._sources, step - 1, faded, True, bold)
        lit = {*session.lit, *sources_of(session.solved.board, step)}
        return Emphasis(lit, step, faded, False, bold)

    def sliding(self) -> list[_Ends]:
        """Each keeps its direction all the way, and only grows or shrinks."""
        share, lines = float(self.animation.currentValue()), []
        for (a, b), (c, d) in self._slides:
            c, d = (c, d) if dot(b - a, d - c) >= 0 else (d, c)
            lines.append((a + (c - a) * share, b + (d - b) * share))
        return lines

    def paint(self, painter: QPainter, style: str) -> None:
        if self._slides:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(colour(style, "lit")), 0.8, c=Qt.PenCapStyle.RoundCap))
            painter.drawLines([QLineF(point(a), point(b)) for a, b in self.sliding()])
