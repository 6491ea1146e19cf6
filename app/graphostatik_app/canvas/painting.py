"""The display list through QPainter, for screen, thumbnails, clipboard and printer alike."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cache, lru_cache
from itertools import chain, groupby, pairwise
from operator import attrgetter
from typing import Any, NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QImage,
    QPagedPaintDevice,
    QPainter,
    QPen,
    QTransform,
)

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import heading
from graphostatik._plate.display import Disc, Item, Nib, Patch, Stroke, Words
from graphostatik._plate.hatching import hatch_lines
from graphostatik._plate.styles import Pen, colour, is_tint, pen
from graphostatik_app.canvas.lettering import paint_words
from graphostatik_app.canvas.points import draw_lines, polygon
from graphostatik_app.canvas.rings import Ring, paint_rings, stamp_rings

_THINNEST = 0.8
"""Pixels. Below this a line fades away."""

_SEAMLESS = 2.0
"""Pixels. In a thinner curve, the seams between separate lines do not show."""
_MOST_JOINED = 400
"""Points. Joining a wide, jagged line takes time that grows faster than their number."""

_PROJECTED = 0.2
"""Millimetres. A projector swallows anything thinner."""
_FADED = 0.28
_RADIUS = attrgetter("radius")
_Ink = tuple[Nib, bool]
"""A nib, and whether what it draws is lit."""


class Emphasis(NamedTuple):
    lit: Collection[str] = ()
    until: int | None = None
    """In playback, the step that is lit. Later ones are left out."""
    faded: Collection[str] = ()
    waiting: bool = False
    """The next step is on its way, so this one is lit no longer."""
    bold: bool = False


_PLAIN = Emphasis()


def point(at: complex) -> QPointF:
    return QPointF(at.real, at.imag)


def rectangle(box: Box) -> QRectF:
    return QRectF(box.x0, box.y0, box.width, box.height)


def paint_items(
    painter: QPainter,
    items: Iterable[Item],
    style: str,
    emphasis: Emphasis = _PLAIN,
    *,
    hurried: bool = False,
) -> None:
    """Paint in batches of one pen each. The painter's units must be millimetres.

    When `hurried`, as in a drag, wide curves may show seams, and rings shift within a pixel.
    """
    batches: dict[type, defaultdict[_Ink, list[Any]]] = {
        kind: defaultdict(list) for kind in (Stroke, Patch, Disc, Words)
    }
    lit, until, faded, waiting, bold = emphasis
    if faded:
        items = _after_fading(painter, items, style, emphasis, hurried)
    for item in items:
        mark = item.mark
        if mark is None:
            is_lit = False
        elif until is not None and mark.step > until:
            continue
        elif until and mark.step == until and not waiting:
            is_lit = True
        elif type(item) is Words and item.row:
            is_lit = item.row in lit
        else:
            is_lit = mark.key in lit or mark.link in lit
        batches[type(item)][item.nib, is_lit].append(item)
    pixel = 1 / (painter.transform().m11() * painter.device().devicePixelRatioF())
    thinnest = max(_THINNEST * pixel, _PROJECTED if bold else 0.0)
    for ink in [ink for ink in batches[Patch] if is_tint(ink[0])]:
        _tints(painter, batches[Patch].pop(ink), pen(style, ink[0]))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    joined_from = None if hurried else _SEAMLESS * pixel
    _strokes(painter, batches[Stroke], style, thinnest, 1.5 if bold else 1.0, joined_from)
    _patches(painter, batches[Patch], style)
    _discs(painter, batches[Disc], style, thinnest, hurried)
    paint_words(painter, batches[Words], style, hurried)


def _after_fading(
    painter: QPainter, items: Iterable[Item], style: str, emphasis: Emphasis, hurried: bool
) -> list[Item]:
    """Paints what is spent, palely, and returns the rest."""
    spent, rest = list[Item](), list[Item]()
    for item in items:
        is_spent = (
            item.mark and item.mark.key in emphasis.faded and item.mark.link not in emphasis.lit
        )
        (spent if is_spent else rest).append(item)
    painter.setOpacity(_FADED)
    paint_items(painter, spent, style, emphasis._replace(faded=()), hurried=hurried)
    painter.setOpacity(1.0)
    return rest


@lru_cache(maxsize=512)
def _pen(style: str, ink: _Ink, thinnest: float, times: float = 1.0) -> QPen:
    plain, is_lit = pen(style, ink[0]), ink[1]
    width = max(times * plain.width + 0.25 * is_lit, thinnest)
    pixel = 0.999 * thinnest / _THINNEST
    if pixel < width < 1.2 * pixel:  # Up to one pixel wide, Qt draws a line four times as fast.
        width = pixel
    made = QPen(QColor(colour(style, "lit") if is_lit else plain.colour), width)
    made.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
    made.setCapStyle(Qt.PenCapStyle.FlatCap)
    if plain.dash:
        made.setDashPattern([part / width for part in plain.dash])
    return made


def _strokes(
    painter: QPainter,
    batches: dict[_Ink, list[Stroke]],
    style: str,
    thinnest: float,
    times: float,
    joined_from: float | None,
) -> None:
    for ink in sorted(batches, key=lambda ink: (ink[1], pen(style, ink[0]).width)):
        ends = list[complex]()
        painter.setPen(in_hand := _pen(style, ink, thinnest, times))
        for stroke in batches[ink]:
            points = stroke.points
            if stroke.short:
                a, b = points
                ends += a, b - (b - a) * (stroke.short / abs(b - a))
            elif len(points) == 2:
                ends += points
            elif _needs_joins(stroke, style) or (
                joined_from and len(points) < _MOST_JOINED and in_hand.widthF() > joined_from
            ):
                painter.drawPolyline(polygon(points))
            else:
                ends += chain.from_iterable(pairwise(points))
        if ends:
            draw_lines(painter, ends)


def _needs_joins(stroke: Stroke, style: str) -> bool:
    """Separate lines are much quicker, but would notch a sharp corner and restart a dash."""
    return (
        len(stroke.points) < (300 if pen(style, stroke.nib).dash else 40)
        and stroke.points[0] == stroke.points[-1]
    )


def _tints(painter: QPainter, patches: list[Patch], ink: Pen) -> None:
    # Their outlines hide the jagged edge, and smoothing so large an area is slow.
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(Qt.PenStyle.NoPen)
    on_printer = isinstance(painter.device(), QPagedPaintDevice)
    brush = _brush(ink.fill)
    if ink.hatch and not on_printer:
        brush = _hatching(ink, painter.transform().m11() * painter.device().devicePixelRatioF())
    painter.setBrush(brush)
    for patch in patches:
        painter.drawPolygon(polygon(patch.points))
    if ink.hatch and on_printer:
        painter.setPen(QPen(QColor(ink.colour), ink.width))
        lines = (line for patch in patches for line in hatch_lines(patch.points, *ink.hatch))
        draw_lines(painter, list(chain.from_iterable(lines)))


@lru_cache(maxsize=32)
def _hatching(ink: Pen, pixels_per_mm: float) -> QBrush:
    """A tile of whole pixels, for hatching at a multiple of 45°."""
    assert ink.hatch is not None
    along, spacing = heading(ink.hatch[0]).conjugate(), ink.hatch[1]
    side = max(round(spacing * pixels_per_mm / max(abs(along.real), abs(along.imag))), 3)
    tile = QImage(side * 16 if side < 40 else side, side, QImage.Format.Format_RGB32)
    tile.fill(QColor(ink.fill))
    with QPainter(tile) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(ink.colour), max(ink.width * pixels_per_mm, _THINNEST)))
        for n in range(-1, 18):
            centre = complex(n * side + side // 2 + 0.5, side // 2 + 0.5)
            painter.drawLine(point(centre - along * side), point(centre + along * side))
    brush = QBrush(tile)
    brush.setTransform(QTransform.fromScale(1 / pixels_per_mm, 1 / pixels_per_mm))
    return brush


def _patches(painter: QPainter, batches: dict[_Ink, list[Patch]], style: str) -> None:
    if batches:
        painter.setPen(Qt.PenStyle.NoPen)
    for (nib, is_lit), patches in batches.items():
        painter.setBrush(_brush(colour(style, "lit") if is_lit else pen(style, nib).fill))
        for patch in patches:
            painter.drawPolygon(polygon(patch.points))


def _discs(
    painter: QPainter, batches: dict[_Ink, list[Disc]], style: str, thinnest: float, hurried: bool
) -> None:
    rings = defaultdict[Ring, list[complex]](list)
    for ink, discs in batches.items():
        for radius, alike in groupby(discs, _RADIUS):
            rings[_ring(style, ink, thinnest, radius)] += [disc.at for disc in alike]
    if rings:
        (stamp_rings if hurried else paint_rings)(painter, rings)


@lru_cache(maxsize=256)
def _ring(style: str, ink: _Ink, thinnest: float, radius: float) -> Ring:
    outline = _pen(style, ink, thinnest)
    outer, inner = radius + outline.widthF() / 2, radius - outline.widthF() / 2
    hole = inner if inner > max(0.12, 1.3 * thinnest) else 0.0
    return Ring(outer, outline.color().name(), hole, colour(style, "paper"))


@cache
def _brush(name: str) -> QBrush:
    return QBrush(QColor(name))
