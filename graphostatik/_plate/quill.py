"""Putting strokes and tints on one figure's paper, clipped to what the sheet can show."""

from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import pairwise

from graphostatik._drafting.marks import Fit, Label, Mark
from graphostatik._geometry.box import Box
from graphostatik._geometry.bulk import MANY, as_array
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Quantity, say
from graphostatik._language.notation import Notation
from graphostatik._plate.anchors import Anchor
from graphostatik._plate.display import Item, Nib, Patch, Placement, Stroke, nib
from graphostatik._plate.extents import HEADING_ROOM
from graphostatik._plate.glyphs import HEAD, arrowhead

_LEEWAY = 45.0
"""Millimetres by which a drag may carry a figure beyond its cell before that is cut off."""


@lru_cache(maxsize=64)
def windows_of(frame: Box, cell: Box, dragged: bool) -> dict[Fit, Box]:
    """What the sheet is fitted to may be dragged anywhere on it; the rest keeps to its cell."""
    frame, cell = frame.grown(-1.2), cell.grown(-2)
    cell = cell._replace(y0=min(cell.y0 + HEADING_ROOM - 2, cell.y1))
    own, near = (
        Box.around((frame.nearest(box.low), frame.nearest(box.high)))
        for box in (cell, cell.grown(_LEEWAY * dragged))
    )
    return {Fit.ALWAYS: frame, Fit.IF_NEAR: near, Fit.IF_CLOSE: own, Fit.NEVER: own}


class Quill:
    def __init__(
        self,
        placement: Placement,
        windows: dict[Fit, Box],
        hidden: Collection[str],
        below: Sequence[tuple[Box, Box]],
        notation: Notation,
    ) -> None:
        """`below` has the box and the heading of each figure that stands under this one."""
        self.placement, self.hidden, self.notation = placement, hidden, notation
        self.below = sorted(below, key=lambda both: both[0].y0)
        self.paper, self.windows = placement.mapping(), windows
        self.frame, self.cell = self.windows[Fit.ALWAYS], self.windows[Fit.NEVER]
        self.dense = False
        self.anchors: dict[str, Anchor] = {}
        self.items: list[Item] = []
        """Of the mark in hand."""

    def stroke(
        self, mark: Mark, pen: Nib, a: complex, b: complex, window: Box, main: bool = False
    ) -> Stroke | None:
        ends = (a, b)
        x0, y0, x1, y1 = window
        if not (x0 <= a.real <= x1 >= b.real >= x0 and y0 <= a.imag <= y1 >= b.imag >= y0):
            if (inside := window.clip(a, b - a)) is None:
                return None
            ends = inside
        stroke = Stroke(ends, pen, mark, 0.0, main)
        self.items.append(stroke)
        if main:
            self.anchors[mark.key] = Anchor(mark, ends[0], ends[1], mark.label)
        return stroke

    def shaft(self, mark: Mark, pen: Nib, tail: complex, tip: complex, head: float = HEAD) -> bool:
        window = self.windows[mark.fit]
        stroke = self.stroke(mark, pen, tail, tip, window, True)
        head = min(head, abs(tip - tail) * 0.7)
        if stroke and head > 0.8 and stroke.points[1] == tip:
            stroke.short = min(0.8 * head, 0.9 * abs(tip - stroke.points[0]))
            self.items.append(Patch(arrowhead(tip, unit(tip - tail), head), pen, mark))
        return stroke is not None

    def polyline(self, mark: Mark, pen: Nib, points: Sequence[complex]) -> bool:
        """Tells whether all of it is on the sheet."""
        window = self.windows[mark.fit]
        if is_whole := len(points) > 1 and window.holds_all(points):
            self.items.append(Stroke(tuple(points), pen, mark))
        else:
            for a, b in pairwise(points):
                self.stroke(mark, pen, a, b, window)
        return is_whole

    def tint(self, mark: Mark, pen: Nib, points: list[complex]) -> None:
        window = self.windows[mark.fit]
        if not window.holds_all(points):
            points = window.clip_outline(points)
        if points:
            self.items.append(Patch(tuple(points), pen, mark))

    def on_paper(self, mark: Mark) -> list[complex]:
        place, first = self.placement, mark.points[0]
        origin, sx, sy = self.paper(first) + mark.aside.conjugate(), 1 / place.x, -1j / place.y
        if len(mark.points) < MANY:
            return [origin + (by := p - first).real * sx + by.imag * sy for p in mark.points]
        offsets = as_array(mark.points) - first
        points: list[complex] = (origin + offsets.real * sx + offsets.imag * sy).tolist()
        return points

    def beyond(self, mark: Mark, at: complex) -> None:
        """A named point that is off the sheet gets an arrow towards it, with the distance."""
        centre = self.cell.centre
        inside = self.cell.grown(-1).clip(centre, at - centre)
        if mark.label is None or mark.fit is Fit.IF_CLOSE or inside is None or inside[1] == centre:
            return
        tip, direction, pen = inside[1], unit(at - centre), nib("beyond")
        self.items.append(Stroke((tip - 7 * direction, tip - direction), pen, mark))
        self.items.append(Patch(arrowhead(tip, direction, 2.2), pen, mark))
        dimension = self.placement.figure.x.dimension
        distance = Quantity(abs(mark.at - self.placement.to_model(tip)), dimension)
        name = mark.label.short or mark.label.text
        # In a chart, a slanting distance means nothing.
        is_chart = self.placement.figure.y.dimension != dimension
        text = (
            mark.label.text
            if is_chart
            else say("to {name}: {distance}", name=name, distance=distance)
        )
        self.anchors[mark.key] = Anchor(mark, tip - 7 * direction, tip, Label(text, name, rank=3))
