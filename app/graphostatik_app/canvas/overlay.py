"""What the canvas shows that will not be printed: selection, handles, grid, snap and readout."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import chain, repeat

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from graphostatik._drafting.marks import Mark
from graphostatik._editing.drafting import Sketching
from graphostatik._editing.gestures import HandleDrag
from graphostatik._editing.picking import Hit, grip_of
from graphostatik._editing.placing import Placing
from graphostatik._editing.snapping import SNAPS, Snap
from graphostatik._editing.underlay_gestures import PointDrag, Scaling
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import heading, unit
from graphostatik._language.message import Quantity, Symbol, equals
from graphostatik._plate.styles import colour
from graphostatik._plate.underlay import underlay_points
from graphostatik._solving.rows import Row
from graphostatik._topics.controls import Aim, Grip, Handle
from graphostatik_app.canvas.backdrop import Scene
from graphostatik_app.canvas.interaction import REACH, Interaction
from graphostatik_app.canvas.painting import point
from graphostatik_app.canvas.points import polygon
from graphostatik_app.canvas.typesetting import face, paint_pieces
from graphostatik_app.session import Session
from graphostatik_app.theme import theme

_MOST_HANDLES = 60
"""Beyond this, only the handles of what is selected or hovered are shown."""
_SNAP_SIGNS = {
    "point": (-1 - 1j, 1 - 1j, 1 - 1j, 1 + 1j, 1 + 1j, -1 + 1j, -1 + 1j, -1 - 1j),
    "crossing": (-1 - 1j, 1 + 1j, 1 - 1j, -1 + 1j),
    "line": (-1.3, -1.3j, -1.3j, 1.3, 1.3, 1.3j, 1.3j, -1.3),
    "angle": (1 + 1j, -1 + 1j, -1 + 1j, 0.6 - 1j),
    "grid": (-1, 1, -1j, 1j),
}
"""The ends of each sign's strokes."""
_NO_PEN = QPen(Qt.PenStyle.NoPen)
_HALF_RING = [heading(degrees) for degrees in range(-90, 91, 18)]


def _accent(alpha: int) -> QColor:
    return _clear(theme().accent, alpha)


@cache
def _clear(name: str, alpha: int) -> QColor:
    tint = QColor(name)
    tint.setAlpha(alpha)
    return tint


def moving_marks(session: Session) -> list[Mark]:
    solved = session.solved
    return [mark for mark in solved.board.marks.values() if mark.rest] if solved.error else []


class Overlay:
    """Paints in pixels."""

    def __init__(
        self, painter: QPainter, session: Session, hand: Interaction, scene: Scene, type_size: int
    ) -> None:
        self._painter, self._session, self._hand = painter, session, hand
        self._view, self._size, self._type = scene.viewport, scene.size, type_size

    def _point(self, paper: complex) -> QPointF:
        return point(self._view.to_pixel(paper))

    def _grips(self) -> None:
        gesture = self._hand.gesture
        if not self._hand.is_busy:
            self._handles()
        elif isinstance(gesture, HandleDrag):
            self._held(gesture.handle)
        elif isinstance(gesture, Placing):
            self._clicks(gesture)

    def paint(self) -> None:
        hand, gesture, problem = self._hand, self._hand.gesture, self._session.problem
        if not isinstance(gesture, Scaling):
            self._underlay_points()
            if isinstance(gesture, Placing) and "grid" in hand.snaps:
                self._grid(gesture)
        if self._session.selection:
            self._selection()
        self._grips()
        if len(ghost := gesture.ghost if isinstance(gesture, Sketching) else hand.trail) > 1:
            self._painter.setPen(QPen(_accent(220), 1.3, Qt.PenStyle.DashLine))
            self._painter.drawPolyline([self._point(at) for at in ghost])
        if hand.band:
            self._painter.setPen(QPen(_accent(255), 1))
            self._painter.setBrush(_accent(30))
            self._painter.drawRect(QRectF(self._point(hand.band.low), self._point(hand.band.high)))
        if gesture and (hand.is_busy or not hand.hit):
            if gesture.snap and gesture.snap.kind:
                self._snap(gesture.snap)
            self._readout()
        if self._session.solved.hint and not (hand.is_busy or problem.sketch or problem.underlay):
            self._hint()

    def _underlay_points(self) -> None:
        plate, gesture, hit = self._session.plate, self._hand.gesture, self._hand.hit
        places = gesture.places if isinstance(gesture, PointDrag) else underlay_points(plate.solved)
        for number, paper in enumerate(map(plate.first_placement.to_paper, places)):
            if self._hand.tool is None:
                self._ring(paper, hit == Hit("underlay", str(number)), 11)
            at = self._view.to_pixel(paper)
            self._painter.setPen(QPen(_accent(255), 1.2))
            self._painter.drawLines(
                [QLineF(point(at + 3 * way), point(at + 14 * way)) for way in (1, -1, 1j, -1j)]
            )

    def _grid(self, placing: Placing) -> None:
        if placing.tool.stages[0].aim is not Aim.PLACE:
            return
        placement = placing.snapper.placement
        step = 5 * placing.snapper.grid_step(REACH / self._view.zoom)
        device = self._painter.viewport()
        seen = Box.around(map(self._view.to_paper, (0j, complex(device.width(), device.height()))))
        cell = placement.cell.grown(-2)
        box = Box.around(placement.to_model(seen.nearest(p)) for p in (cell.low + 7j, cell.high))
        columns = range(math.ceil(box.x0 / step), math.floor(box.x1 / step) + 1)
        rows = range(math.ceil(box.y0 / step), math.floor(box.y1 / step) + 1)
        self._painter.setPen(QPen(_accent(90), 1.6))
        dots = [
            self._point(placement.to_paper(complex(x, y) * step)) for x in columns for y in rows
        ]
        self._painter.drawPoints(dots)

    def _selection(self) -> None:
        selection, step = set(self._session.selection), self._session.step
        for anchor in self._session.plate.anchors.values():
            if anchor.mark.owner in selection and anchor.mark.step <= step:
                if len(anchor.outline) > 2:
                    self._region(anchor.outline)
                    continue
                a, b = (self._view.to_pixel(anchor.path[end]) for end in (0, -1))
                self._halo(a, b, 4.5 + anchor.radius * self._view.zoom)

    def _halo(self, a: complex, b: complex, radius: float) -> None:
        reach = radius * (unit(b - a) or 1)
        self._painter.setPen(_NO_PEN)
        self._painter.setBrush(_accent(50))
        ends = [at + way * turn for at, way in ((b, reach), (a, -reach)) for turn in _HALF_RING]
        self._painter.drawPolygon(polygon(ends))

    def _region(self, outline: Sequence[complex]) -> None:
        (zoom, origin), painter = self._view, self._painter
        points = polygon([origin + at * zoom for at in outline])
        if outline[0] == outline[-1]:
            painter.setPen(_NO_PEN)
            painter.setBrush(_accent(45))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)  # The outline hides it.
            painter.drawPolygon(points)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(_accent(255), 1))
        painter.drawPolyline(points)

    def _handles(self) -> None:
        session, hit = self._session, self._hand.hit
        handles = [handle for handle in session.handles if handle.grip is not Grip.BODY]
        wanted = {None, *session.selection, hit.mark.owner if hit and hit.mark else None}
        for handle in handles:
            mark = session.plate.anchors[handle.mark].mark
            usable = self._hand.tool is None or self._hand.tool.figure not in ("", mark.figure)
            if (
                usable
                and mark.step <= session.step
                and (len(handles) <= _MOST_HANDLES or mark.owner in wanted)
            ):
                active = hit is not None and hit.handle is handle
                radius = (
                    6
                    if handle.at is None or handle.aim is Aim.DIRECTION
                    else 4
                    if handle.grip is Grip.END
                    else 2.8
                )
                self._ring(grip_of(session.plate, handle), active, radius)
                if handle.at is not None and handle.aim is Aim.DIRECTION:
                    self._painter.drawText(
                        self._point(grip_of(session.plate, handle)) + QPointF(9, 4), "↺"
                    )

    def _held(self, handle: Handle) -> None:
        plate = self._session.plate
        if handle.mark in plate.anchors and handle.at is None and handle.grip is not Grip.BODY:
            self._ring(grip_of(plate, handle), True)

    def _ring(self, paper: complex, active: bool, radius: float = 6) -> None:
        self._painter.setPen(QPen(_accent(255 if active else 150), 1))
        self._painter.setBrush(_accent(90 if active else 22))
        self._painter.drawEllipse(self._point(paper), radius + active, radius + active)

    def _clicks(self, placing: Placing) -> None:
        aims = chain((stage.aim for stage in placing.tool.stages), repeat(Aim.PLACE))
        values = (
            v.real if aim is Aim.ALONG else v for v, aim in zip(placing.values, aims, strict=False)
        )
        places = [placing.snapper.placement.to_paper(value) for value in values]
        for paper in places:
            self._ring(paper, True)
        if placing.snap and placing.problem is placing.base:
            self._painter.setPen(QPen(_accent(200), 1, Qt.PenStyle.DashLine))
            self._painter.drawPolyline([self._point(at) for at in (*places, placing.snap.paper)])

    def _snap(self, snap: Snap) -> None:
        ends = [point(self._view.to_pixel(snap.paper) + 6 * end) for end in _SNAP_SIGNS[snap.kind]]
        self._painter.setPen(QPen(QColor(colour("colour", "lit")), 1.6))
        self._painter.drawLines([QLineF(a, b) for a, b in zip(ends[::2], ends[1::2], strict=True)])

    def _readout(self) -> None:
        hand, gesture = self._hand, self._hand.gesture
        assert gesture is not None
        text = self._session.notation.plain(gesture.readout)
        if gesture.snap and gesture.snap.kind not in ("", "grid"):
            text += f"  ·  {self._session.notation.plain(SNAPS[gesture.snap.kind])}"
        if hand.tool and hand.tool.is_probe:
            text = "\n".join([text, *map(self._reading, self._session.new_rows())])
        is_text = isinstance(gesture, Sketching) and gesture.stage.aim is Aim.TEXT
        text = f"{hand.typed}▏" if hand.typed or is_text else text.removeprefix("  ·  ")
        if lines := text.splitlines():
            self._tag(lines, on_left=bool(hand.tool and hand.tool.is_probe))

    def _tag(self, lines: list[str], *, on_left: bool) -> None:
        """Beside the pointer. What a probe draws is lettered on its right."""
        painter, colours, leading = self._painter, theme(), round(1.2 * self._type)
        measured = [face(self._type).measure(line) for line in lines]
        width, height = max(each[0] for each in measured) + 14, leading * len(lines) + 8
        corner = self._view.to_pixel(self._hand.cursor) + 16 + 16j - on_left * (width + 32)
        x = round(max(min(corner.real, self._size.width() - width), 0))
        y = round(max(min(corner.imag, self._size.height() - height), 0))
        border = colours.accent if self._hand.typed else colours.border
        painter.fillRect(x, y, round(width), height, _clear(border, 255))
        painter.fillRect(x + 1, y + 1, round(width) - 2, height - 2, _clear(colours.card, 255))
        first = complex(x + 7, y + 3 + self._type)
        pieces = [(first + 1j * n * leading, line, measured[n][1]) for n, line in enumerate(lines)]
        paint_pieces(painter, {(face(self._type), colours.text): pieces}, hurried=True)

    def _reading(self, row: Row) -> str:
        name, value = row.computed.name, row.computed.value if row.drawn is None else row.drawn
        name = name.letter if isinstance(name, Symbol) else name
        shown = value if isinstance(value, str) else Quantity(value, row.computed.dimension)
        return self._session.notation.plain(equals(name, shown))

    def paint_motion(self, phase: float) -> None:
        """A mechanism, swinging between its place of rest and the dashed one."""
        self._painter.setPen(QPen(QColor(colour("colour", "lit")), 3, c=Qt.PenCapStyle.RoundCap))
        for mark in moving_marks(self._session):
            to_paper = self._session.plate.arrangement.placements[mark.figure].to_paper
            points = (
                rest + (far - rest) * math.sin(phase / 2) ** 2
                for rest, far in zip(mark.rest, mark.points, strict=True)
            )
            self._painter.drawPolyline([self._point(to_paper(at)) for at in points])

    def _hint(self) -> None:
        plate = self._session.plate
        title = next(iter(plate.headings.values()))[-1].box
        cell = plate.first_placement.cell._replace(y0=title.y1 - 8)
        self._painter.setPen(QColor(theme().faint))
        box = cell._replace(y0=cell.y0 + 14, y1=cell.y0 + 34)
        if any(box.clip(each.a, each.b - each.a) for each in plate.anchors.values()):
            return  # It stands in the verification panel too.
        area = QRectF(self._point(box.low), self._point(box.high))
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        self._painter.drawText(
            area, flags, self._session.notation.plain(self._session.solved.hint or "")
        )
