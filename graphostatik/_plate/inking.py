"""Marks as strokes on paper, clipped to what the sheet can show."""

from bisect import bisect_right
from collections.abc import Callable, Collection, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import TypeGuard

from msgspec import Struct

from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._geometry.box import Box
from graphostatik._geometry.bulk import MANY, as_array
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.message import Quantity, say
from graphostatik._language.notation import Notation
from graphostatik._plate import fonts
from graphostatik._plate.display import Disc, Item, Nib, Patch, Placement, Stroke, Words, nib
from graphostatik._plate.extents import HEADING_ROOM, LINE_REACH, load_reach
from graphostatik._plate.glyphs import GLYPHS, HEAD, arrowhead, reach_of
from graphostatik._plate.styles import layer_of

_RADII = {
    "pole": 1.1,
    "hinge": 1.0,
    "point": 0.75,
    "joint": 0.8,
    "idle": 1.3,
    "centroid": 1.2,
    "sketch": 0.75,
    "thrust": 0.9,
    "kern-corner": 0.6,
    "fixed-point": 0.75,
    "plastic-hinge": 0.7,
    "pressure-line": 0.3,
    "limit": 0.9,
    "rivet-head": 0.35,
}
_VERTEX = 0.55
_CROWD = 40
"""With more vertices than this, their rings would blot the line out."""
_DENSE = 40
"""With more rays and loads than this in a figure, they take the next finer pen."""
_SMALL_HEAD, _ARROW_SPACING = 1.9, 8.0
_LINE_OVERSHOOT = 7.0
_TICK = 1.1 * (1 + 1j) / 2**0.5
_LEVELS = {Shape.AREA: 1, Shape.SPREAD: 1, Shape.BAND: 1, Shape.POINT: 3}
_AREA, _FINED = Shape.AREA, ("ray", "load")
_HELPER, _RULED, _RULING = nib("extension"), nib("ruling"), 2.5


class Anchor(Struct, gc=False):
    """Where a mark was inked, for labels and handles to hang on."""

    mark: Mark
    a: complex
    b: complex
    label: Label | None
    radius: float = 0.0
    lettered: tuple[object, list[Item]] | None = None
    """Its label as it was last set, and at which spot."""
    outline: Sequence[complex] = ()
    """A region's."""

    @property
    def path(self) -> Sequence[complex]:
        return self.outline if len(self.outline) > 1 else (self.a, self.b)


@lru_cache(maxsize=64)
def _windows(frame: Box, cell: Box) -> dict[Fit, Box]:
    """What the sheet is fitted to may be dragged anywhere on it; the rest keeps to its cell."""
    frame, cell = frame.grown(-1.2), cell.grown(-2)
    cell = cell._replace(y0=min(cell.y0 + HEADING_ROOM - 2, cell.y1))
    low, high = frame.nearest(cell.low), frame.nearest(cell.high)
    own = Box(low.real, low.imag, high.real, high.imag)
    return {fit: frame if fit is Fit.ALWAYS else own for fit in Fit}


def _is_dense(marks: Sequence[Mark]) -> bool:
    return len(marks) > _DENSE and len([m for m in marks if m.role in _FINED]) > _DENSE


def _worth_inking(marks: Sequence[Mark], hidden: Collection[str]) -> list[Mark]:
    uninked = Shape.UNINKED
    shown = [mark for mark in marks if mark.shape is not uninked]
    if len(marks) > _CROWD and len([m for m in marks if m.role == "vertex"]) > _CROWD:
        shown = [m for m in shown if m.role != "vertex" or m.operation == "chosen" or m.label]
    return [mark for mark in shown if layer_of(mark.role) not in hidden] if hidden else shown


class Inker:
    """Inks the marks of one figure."""

    def __init__(
        self,
        placement: Placement,
        frame: Box,
        hidden: Collection[str],
        below: Sequence[tuple[Box, Box]],
        notation: Notation,
    ) -> None:
        """`below` has the box and the heading of each figure that stands under this one."""
        self._below = sorted(below, key=lambda both: both[0].y0)
        self._made: dict[str, tuple[Mark, list[Item]]] = {}
        self.anchors: dict[str, Anchor] = {}
        self._placement, self._hidden, self._notation = placement, hidden, notation
        self._paper = placement.mapping()
        self._windows = _windows(frame, placement.cell)
        self._frame, self._cell = self._windows[Fit.ALWAYS], self._windows[Fit.NEVER]
        self._dense = False
        self.items: list[Item] = []
        """Tints lie below the lines, in the order of their weight, and rings on top."""
        self._items: list[Item] = []
        """The items of the mark in hand."""

    def ink(self, marks: Sequence[Mark], before: "Inker | None") -> None:
        """What `before` inked and has not changed since is taken over as it is."""
        self._dense, marks = _is_dense(marks), _worth_inking(marks, self._hidden)
        known, anchors = (before._made, before.anchors) if self._is_like(before) else ({}, {})
        levels: tuple[list[Item], ...] = [], [], [], []
        for mark in marks:
            key, shape = mark.key, mark.shape
            if (made := known.get(key)) is None or made[0] != mark:
                self._items = []
                weight = mark.weight - (self._dense and mark.role in _FINED)
                _SHAPES[shape](self, mark, (mark.role, mark.tone, weight))
                made = mark, self._items
            elif key in anchors:
                self.anchors[key] = anchors[key]
            self._made[key] = made
            level = _LEVELS.get(shape, 2)
            levels[level + mark.weight if shape is _AREA else level].extend(made[1])
        self.items = [*levels[0], *levels[1], *levels[2], *levels[3]]

    def _is_like(self, other: "Inker | None") -> TypeGuard["Inker"]:
        own = self._placement, self._below, self._dense
        return other is not None and (other._placement, other._below, other._dense) == own

    def _stroke(
        self, mark: Mark, pen: Nib, a: complex, b: complex, window: Box, main: bool = False
    ) -> Stroke | None:
        ends = (a, b)
        x0, y0, x1, y1 = window
        if not (x0 <= a.real <= x1 >= b.real >= x0 and y0 <= a.imag <= y1 >= b.imag >= y0):
            if (inside := window.clip(a, b - a)) is None:
                return None
            ends = inside
        stroke = Stroke(ends, pen, mark, 0.0, main)
        self._items.append(stroke)
        if main:
            self.anchors[mark.key] = Anchor(mark, ends[0], ends[1], mark.label)
        return stroke

    def _point(self, mark: Mark, pen: Nib) -> None:
        at, radius = self._paper(mark.points[0]), _RADII.get(mark.role, _VERTEX)
        if self._windows[mark.fit].holds(at):
            self._items.append(Disc(at, radius, pen, mark))
            self.anchors[mark.key] = Anchor(mark, at, at, mark.label, radius)
        else:
            self._beyond(mark, at)

    def _beyond(self, mark: Mark, at: complex) -> None:
        """A named point that is off the sheet gets an arrow towards it, with the distance."""
        centre = self._cell.centre
        inside = self._cell.grown(-1).clip(centre, at - centre)
        if mark.label is None or mark.fit is Fit.IF_CLOSE or inside is None or inside[1] == centre:
            return
        tip, direction, pen = inside[1], unit(at - centre), nib("beyond")
        self._items.append(Stroke((tip - 7 * direction, tip - direction), pen, mark))
        self._items.append(Patch(arrowhead(tip, direction, 2.2), pen, mark))
        dimension = self._placement.figure.x.dimension
        distance = Quantity(abs(mark.at - self._placement.to_model(tip)), dimension)
        name = mark.label.short or mark.label.text
        text = say("to {name}: {distance}", name=name, distance=distance)
        self.anchors[mark.key] = Anchor(mark, tip - 7 * direction, tip, Label(text, name, rank=3))

    def _segment(self, mark: Mark, pen: Nib) -> None:
        a, b = self._paper(mark.points[0]), self._paper(mark.points[-1])
        before, after = mark.overshoot
        if before or after:
            along = unit(b - a) or mark.direction.conjugate()
            a, b = a - before * along, b + after * along
        self._stroke(mark, pen, a, b, self._windows[mark.fit], True)

    def _line(self, mark: Mark, pen: Nib) -> None:
        place, at = self._placement, self._paper(mark.at)
        along = unit(complex(mark.direction.real / place.x, -mark.direction.imag / place.y))
        crossings = [dot(self._paper(point) - at, along) for point in mark.points]
        by_hand = mark.owner and mark.operation != "given"
        beyond = _LINE_OVERSHOOT / (2 if by_hand else 1)
        first = min(crossings) - beyond - mark.overshoot[0]
        last = max(crossings) + beyond + mark.overshoot[1]
        if mark.role != "action" and not by_hand:
            first, last = min(first, -LINE_REACH), max(last, LINE_REACH)
        window = self._cell if self._cell.holds(at) else self._windows[mark.fit]
        self._stroke(mark, pen, at + first * along, at + last * along, window, True)

    def _set_aside(self, mark: Mark) -> tuple[complex, complex]:
        """The ends of a mark where it is inked, tied back to where it belongs."""
        a, b = self._paper(mark.points[0]), self._paper(mark.points[-1])
        if not mark.aside:
            return a, b
        shift = mark.aside.conjugate()
        for end in (a, b) if mark.role != "chain" else ():
            self._stroke(
                mark, _HELPER, end, end + shift + 1.5 * unit(shift), self._windows[mark.fit]
            )
        return a + shift, b + shift

    def _arrow(self, mark: Mark, pen: Nib) -> None:
        self._shaft(mark, pen, *self._set_aside(mark))

    def _load(self, mark: Mark, pen: Nib) -> None:
        at = self._paper(mark.at) + mark.aside.conjugate()
        free = at + load_reach(mark, self._placement.load_scale(mark)).conjugate()
        if mark.spread:
            self._shaft(mark, pen, *((free, at) if mark.arriving else (at, free)), _SMALL_HEAD)
        elif not mark.direction:
            self._point(mark, pen)
        elif mark.arriving:
            self._shaft(mark, pen, free, at)
        elif self._shaft(mark, pen, at, free) and mark.shape is Shape.LOAD:
            if not self._dense and self._frame.holds(at):
                self._items.append(Disc(at, 0.35, pen, mark))
        elif mark.owner and mark.key not in self.anchors:
            self._beyond(mark, at)

    def _shaft(self, mark: Mark, pen: Nib, tail: complex, tip: complex, head: float = HEAD) -> bool:
        window = self._windows[mark.fit]
        stroke = self._stroke(mark, pen, tail, tip, window, True)
        head = min(head, abs(tip - tail) * 0.7)
        if stroke and head > 0.8 and stroke.points[1] == tip:
            stroke.short = min(0.8 * head, 0.9 * abs(tip - stroke.points[0]))
            self._items.append(Patch(arrowhead(tip, unit(tip - tail), head), pen, mark))
        return stroke is not None

    def _dimension(self, mark: Mark, pen: Nib) -> None:
        a, b = self._set_aside(mark)
        window = self._windows[mark.fit]
        if self._stroke(mark, pen, a, b, window, True) and abs(b - a) > 0.05:
            tick = _TICK.conjugate() * unit(b - a)
            for end in (a, b):
                self._stroke(mark, nib("tick"), end - tick, end + tick, window)

    def _glyph(self, mark: Mark, pen: Nib) -> None:
        at, reach = self._paper(mark.at) + mark.aside.conjugate(), reach_of(mark.glyph)
        if not self._windows[mark.fit].grown(1).encloses(reach.moved(at)):
            self._beyond(mark, at)
            return
        strokes, patches = GLYPHS[mark.glyph]
        turn = (mark.direction / 1j).conjugate() if mark.role == "support" and mark.direction else 1
        self._items += [Stroke(tuple(at + turn * p for p in line), pen, mark) for line in strokes]
        self._items += [Patch(tuple(at + turn * p for p in patch), pen, mark) for patch in patches]
        at += turn * reach.centre if mark.role != "axes" else 0
        radius = max(min(reach.width, reach.height) / 2, 2.0) if mark.role != "axes" else 0.0
        self.anchors[mark.key] = Anchor(mark, at, at, mark.label, radius)

    def _note(self, mark: Mark, _pen: Nib) -> None:
        if self._windows[mark.fit].holds(at := self._paper(mark.at) + mark.aside.conjugate()):
            self.anchors[mark.key] = Anchor(mark, at, at, mark.label)

    def _text(self, mark: Mark, pen: Nib) -> None:
        at = self._paper(mark.at) + mark.aside.conjugate()
        if mark.label and self._frame.holds(at) and "results" not in self._hidden:
            room = min(mark.vector.real, self._frame.x1 - at.real)
            runs = self._notation.runs(mark.label.text)
            size = min(
                max(0.999 * fonts.BODY * room / fonts.width(runs, fonts.BODY), fonts.SMALL),
                fonts.BODY,
            )
            self._items.append(Words(at, fonts.elided(runs, size, room), size, pen, mark))

    def _on_paper(self, mark: Mark) -> list[complex]:
        place, first = self._placement, mark.points[0]
        origin, sx, sy = self._paper(first) + mark.aside.conjugate(), 1 / place.x, -1j / place.y
        if len(mark.points) < MANY:
            return [origin + (by := p - first).real * sx + by.imag * sy for p in mark.points]
        offsets = as_array(mark.points) - first
        points: list[complex] = (origin + offsets.real * sx + offsets.imag * sy).tolist()
        return points

    def _path(self, mark: Mark, pen: Nib) -> None:
        points, window = self._on_paper(mark), self._windows[mark.fit]
        if len(points) > 1 and window.holds_all(points):
            self._items.append(Stroke(tuple(points), pen, mark))
        else:
            for a, b in pairwise(points):
                self._stroke(mark, pen, a, b, window)
        middle = points[len(points) // 2]
        if mark.owner:  # Left open, so that it is picked by its line and not by its inside.
            self.anchors[mark.key] = Anchor(mark, middle, middle, mark.label, outline=points[:-1])
        elif mark.label and window.holds(middle):
            self.anchors[mark.key] = Anchor(mark, middle, middle, mark.label)

    def _region(self, mark: Mark, _pen: Nib) -> None:
        points = self._on_paper(mark)
        at = self._paper(mark.vector)
        self.anchors[mark.key] = Anchor(mark, at, at, mark.label, outline=points)

    def _area(self, mark: Mark, pen: Nib) -> None:
        self._tint(mark, pen, self._on_paper(mark))

    def _tint(self, mark: Mark, pen: Nib, points: list[complex]) -> None:
        window = self._windows[mark.fit]
        if not window.holds_all(points):
            points = window.clip_outline(points)
        if points:
            self._items.append(Patch(tuple(points), pen, mark))

    def _spread(self, mark: Mark, pen: Nib) -> None:
        """The outline of a line load and its inner arrows; the outer two are marks of their own."""
        (a, b), window = self._on_paper(mark), self._windows[mark.fit]
        first, last = (
            1j * q / self._placement.spreads for q in (mark.vector.real, mark.vector.imag)
        )
        self._tint(mark, nib("spread-area"), [a, b, b + last, a + first])
        self._stroke(mark, pen, a + first, b + last, window, True)
        self._stroke(mark, pen, a, b, window)
        count = min(round(abs(b - a) / _ARROW_SPACING), 100)
        for share in (n / count for n in range(1, count)):
            tip, reach = a + (b - a) * share, first + (last - first) * share
            if abs(reach) > _SMALL_HEAD and window.holds(tip) and window.holds(tip + reach):
                self._items.append(Stroke((tip + reach, tip), (*pen[:2], -1), mark, 1.2))
                self._items.append(Patch(arrowhead(tip, unit(-reach), _SMALL_HEAD), pen, mark))

    def _band(self, mark: Mark, pen: Nib) -> None:
        """The line of its tips; with a `glyph` also a tint, and "ordinates" or "arrows" on that."""
        feet, window, scale = self._on_paper(mark), self._windows[mark.fit], self._placement.spreads
        tips = [at + by.conjugate() / scale for at, by in zip(feet, mark.offsets, strict=True)]
        if mark.glyph:
            self._tint(mark, nib(f"{mark.role}-area"), [*feet, *reversed(tips)])
        line = (feet[0], *tips, feet[-1]) if mark.glyph or len(tips) == 1 else tuple(tips)
        if window.holds_all(line):
            self._items.append(Stroke(line, pen, mark))
        else:
            for a, b in pairwise(line):
                self._stroke(mark, pen, a, b, window)
        if mark.glyph:
            self._rule_band(mark, feet, tips)
        if mark.label or mark.owner:
            middle = len(tips) // 2
            self.anchors[mark.key] = Anchor(mark, feet[middle], tips[middle], mark.label)

    def _rule_band(self, mark: Mark, feet: list[complex], tips: list[complex]) -> None:
        arrows, window, thin = mark.glyph == "arrows", self._windows[mark.fit], (mark.role, "", -1)
        walked = list(accumulate((abs(b - a) for a, b in pairwise(feet)), initial=0.0))
        count = min(round(walked[-1] / (_ARROW_SPACING if arrows else _RULING)), 100)
        for far in (walked[-1] * (n + 0.5) / count for n in range(count)):
            n = bisect_right(walked, far)
            share = (walked[n] - far) / (walked[n] - walked[n - 1])
            foot, tip = (row[n] + (row[n - 1] - row[n]) * share for row in (feet, tips))
            if abs(tip - foot) > _SMALL_HEAD * arrows and window.holds(foot) and window.holds(tip):
                self._items.append(
                    Stroke((tip, foot), thin if arrows else _RULED, mark, 1.2 * arrows)
                )
                if arrows:
                    self._items.append(
                        Patch(arrowhead(foot, unit(foot - tip), _SMALL_HEAD), thin, mark)
                    )

    def _plumb(self, mark: Mark, pen: Nib) -> None:
        top = self._paper(mark.at)
        x, bottom = top.real, max([self._placement.box.y1, *(box.y1 for box, _ in self._below)]) - 3
        for _, heading in self._below:
            if heading.x0 - 1 < x < heading.x1 + 1 and heading.y0 > top.imag:
                self._stroke(mark, pen, top, complex(x, heading.y0 - 1), self._frame)
                top = complex(x, heading.y1 + 1)
        self._stroke(mark, pen, top, complex(x, bottom), self._frame)
        self.anchors[mark.key] = Anchor(mark, self._paper(mark.at), complex(x, bottom), None)


_SHAPES: dict[Shape, Callable[[Inker, Mark, Nib], None]] = {
    Shape.POINT: Inker._point,
    Shape.SEGMENT: Inker._segment,
    Shape.LINE: Inker._line,
    Shape.ARROW: Inker._arrow,
    Shape.LOAD: Inker._load,
    Shape.POINTER: Inker._load,
    Shape.DIMENSION: Inker._dimension,
    Shape.GLYPH: Inker._glyph,
    Shape.NOTE: Inker._note,
    Shape.TEXT: Inker._text,
    Shape.PATH: Inker._path,
    Shape.AREA: Inker._area,
    Shape.REGION: Inker._region,
    Shape.SPREAD: Inker._spread,
    Shape.BAND: Inker._band,
    Shape.PLUMB: Inker._plumb,
}
