"""Snapping, ranked: points, then crossings, then angles and lines, and the grid last."""

import math
from collections.abc import Collection, Iterable
from itertools import combinations
from typing import NamedTuple

from graphostatik._drafting.marks import Mark, Shape
from graphostatik._drafting.tracks import Broken, Straight, circle_of, crossing_near, nearest_on
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import (
    cross,
    crossing,
    degrees_of,
    foot,
    heading,
    nearest_on_segment,
    unit,
)
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import round_near
from graphostatik._language.units import Dimension
from graphostatik._plate.plate import Plate
from graphostatik._plate.underlay import underlay_points

SNAPS: dict[str, Text] = {
    "point": say("point"),
    "crossing": say("crossing"),
    "line": say("line"),
    "angle": say("15° steps"),
    "grid": say("grid"),
}

_STEP, _MAGNET = 15, 4.0
_ON_THE_AXIS = 0.9
"""Millimetres of height below which a line load is nil."""
_MOST_LINES = 12
_TO_A_LINE = 0.7
"""The share of the reach within which a line catches the cursor."""
_SCAFFOLD = ("strip", "projector")
_STRAIGHT = (Shape.SEGMENT, Shape.LINE, Shape.ARROW)


class Snap(NamedTuple):
    value: complex
    kind: str
    """What won; empty if nothing did."""
    paper: complex


class Reach(NamedTuple):
    """How eagerly to snap."""

    millimetres: float
    kinds: Collection[str]


class Snapper:
    """Snaps to one figure as it was when a gesture began, less all that moves with the gesture."""

    def __init__(self, plate: Plate, figure: str, moving: Collection[str] = ()) -> None:
        self.placement = plate.arrangement.placements[figure]
        self._notation = plate.solved.notation
        following = _dependants(plate.solved.board.marks.values(), moving)
        marks = [
            anchor.mark
            for anchor in plate.anchors.values()
            if anchor.mark.figure == figure and anchor.mark.key not in following
        ]
        if self.placement is plate.first_placement and plate.solved.topic.editor.snaps_to_inputs:
            marks = [mark for mark in marks if not mark.step or mark.role == "sketch"]
        self._lines = [
            mark
            for mark in marks
            if mark.shape in _STRAIGHT and mark.direction and mark.role not in _SCAFFOLD
        ]
        self._arcs = [mark for mark in marks if mark.operation == "arc" and mark.span]
        regions = (mark for mark in marks if mark.shape is Shape.REGION)
        self._levels = [at for mark in regions for at in (*mark.corners, *_bounds(mark))]
        # Among regions, the many small rings of the construction would only be in the way.
        sought = (
            [m for m in marks if m.role != "vertex"]
            if any(a.outline for a in plate.anchors.values())
            else marks
        )
        self._points = [point for mark in sought for point in _points_of(mark)]
        if self.placement is plate.first_placement:
            self._points += underlay_points(plate.solved)

    def place(
        self,
        paper: complex,
        reach: Reach,
        pivot: complex | None = None,
        start: complex | None = None,
    ) -> Snap:
        """A point that is dragged stays level or plumb with its `start`, if it nearly is."""
        at = self.placement.to_model(paper)
        lines = self._lines_near(at, reach)
        if snap := self._on_geometry(at, lines, reach):
            return snap
        if pivot is not None:
            vector, kind = self._polar(
                at - pivot, self.placement.x, self.placement.figure.x.dimension, reach
            )
            return self._at(pivot + vector, kind)
        grid, axis = self.on_grid(at, reach), 0j
        if start is not None and (axis := self._axis_of(at - start, reach)):
            grid = complex(grid.real, start.imag) if axis.real else complex(start.real, grid.imag)
        if "line" in reach.kinds and (on_arc := self._on_arc(at, grid, reach)) is not None:
            return self._at(on_arc, "line")
        if self._levels and (abreast := self._abreast([at], grid - at, reach)) != grid - at:
            return self._at(at + abreast, "line")
        given = [line for line in lines if line.operation == "given"]
        if axis:
            return self._at(self._on_axis(grid, axis, given, reach), "line")
        if given and "line" in reach.kinds:
            return self._at(_on_line(given[0], grid), "line")
        return self._at(grid, "grid" if "grid" in reach.kinds else "")

    def _on_arc(self, at: complex, grid: complex, reach: Reach) -> complex | None:
        limit = _TO_A_LINE * reach.millimetres * self.placement.x
        for arc in self._arcs:
            if abs(nearest_on(Broken(arc.points), at) - at) <= limit:
                circle = circle_of(arc)
                across = Straight(grid, _across(1j * unit(at - circle.centre)))
                on = crossing_near(across, circle, at) or nearest_on(circle, at)
                side = cross(arc.span, arc.points[1] - arc.at) * cross(arc.span, on - arc.at)
                return on if side > 0 else min(arc.at, arc.end, key=lambda end: abs(end - at))
        return None

    def _axis_of(self, shift: complex, reach: Reach) -> complex:
        """1 for a level drag, 1j for a plumb one, and otherwise 0."""
        x, y = abs(shift.real) / self.placement.x, abs(shift.imag) / self.placement.y
        if "line" not in reach.kinds or min(x, y) > _TO_A_LINE * reach.millimetres:
            return 0j
        return 1j if x < y else 1 + 0j

    def _on_axis(self, at: complex, axis: complex, lines: list[Mark], reach: Reach) -> complex:
        """Where one of the lines crosses the axis close by, if any does."""
        points = (crossing(at, axis, line.at, line.direction) for line in lines)
        limit = reach.millimetres * self.placement.x
        return next((p for p in points if p is not None and abs(p - at) <= limit), at)

    def body(self, paper: complex, start: complex, region: Mark, reach: Reach) -> Snap:
        """A region that was held at `start`: corner to corner, face to face, or by grid steps."""
        shift = self.placement.to_model(paper) - start
        corners = [corner + shift for corner in region.corners]
        pairs = ((corner, point) for corner in corners for point in self._points)
        corner, point = min(
            pairs, key=lambda two: abs(two[1] - two[0]), default=(0j, complex(math.inf))
        )
        if "point" in reach.kinds and abs(point - corner) <= reach.millimetres * self.placement.x:
            return Snap(start + shift + point - corner, "point", self.placement.to_paper(point))
        stepped = self.on_grid(shift, reach) - shift
        abreast = self._abreast([point + shift for point in _bounds(region)], stepped, reach)
        return self._at(start + shift + abreast, "line" if abreast != stepped else "")

    def _abreast(self, points: list[complex], otherwise: complex, reach: Reach) -> complex:
        """The small move that brings a point level or plumb with a corner or middle of a region."""
        gaps = [target - point for target in self._levels for point in points]
        limit = 0.6 * reach.millimetres * self.placement.x * ("line" in reach.kinds)
        x = min(
            (gap.real for gap in gaps if abs(gap.real) < limit), key=abs, default=otherwise.real
        )
        y = min(
            (gap.imag for gap in gaps if abs(gap.imag) < limit), key=abs, default=otherwise.imag
        )
        return complex(x, y)

    def along(self, paper: complex, reach: Reach, limits: tuple[float, float] | None) -> Snap:
        """Only x is snapped, and the snap is shown on the axis."""
        at = self.placement.to_model(paper)
        x, kind = self._x_near(at, reach)
        x = min(max(x, limits[0]), limits[1]) if limits else x
        return Snap(complex(x, at.imag), kind, self.placement.to_paper(x))

    def rise(self, paper: complex, x: float, reach: Reach) -> Snap:
        fine = reach._replace(millimetres=0.3 * reach.millimetres)
        return self._at(complex(x, self.on_grid(self.placement.to_model(paper), fine).imag), "")

    def size(self, paper: complex, pivot: complex, per_size: complex, reach: Reach) -> Snap:
        """A round size greater than zero. Each unit of it moves the point by `per_size`."""
        size = ((self.placement.to_model(paper) - pivot) / per_size).real
        step = self.grid_step(0.3 * reach.millimetres)
        size = round(size / step) * step if "grid" in reach.kinds else size
        return self._at(pivot + per_size * max(size, step), "")

    def _x_near(self, at: complex, reach: Reach) -> tuple[float, str]:
        xs = (point.real for point in self._points)
        x = min(xs, key=lambda x: abs(x - at.real), default=math.inf)
        if "point" in reach.kinds and abs(x - at.real) <= reach.millimetres * self.placement.x:
            return x, "point"
        return self.on_grid(at, reach).real, "grid" if "grid" in reach.kinds else ""

    def arrow(
        self, paper: complex, root: complex, reach: Reach, *, spread: bool, arriving: bool
    ) -> Snap:
        """A load, from the place on the paper where its arrow starts, or at which it arrives."""
        place, figure = self.placement, self.placement.figure
        scale, kind_of_load = (
            (place.spreads, figure.spreads) if spread else (place.arrows, figure.arrows)
        )
        assert kind_of_load is not None
        if spread and "point" in reach.kinds and abs(paper - root) <= _ON_THE_AXIS:
            return Snap(0j, "", root)
        scale *= -1 if arriving else 1
        vector = (paper - root).conjugate() * scale
        vector, kind = self._polar(vector, abs(scale), kind_of_load.dimension, reach)
        return Snap(vector, "" if spread else kind, root + vector.conjugate() / scale)

    def direction(self, paper: complex, pivot: complex, reach: Reach) -> Snap:
        at = self.placement.to_model(paper)
        snap = self._on_geometry(at, self._lines_near(at, reach), reach)
        if snap and snap.value != pivot:
            return snap._replace(value=unit(snap.value - pivot))
        direction, kind = _turned(at - pivot, reach)
        return Snap(direction, kind, self.placement.to_paper(pivot + direction * abs(at - pivot)))

    def on_grid(self, at: complex, reach: Reach) -> complex:
        if "grid" not in reach.kinds:
            return at
        figure, y = self.placement.figure, self.placement.y * reach.millimetres
        steps = self.grid_step(reach.millimetres), self._round_step(y, figure.y.dimension)
        return complex(round(at.real / steps[0]) * steps[0], round(at.imag / steps[1]) * steps[1])

    def grid_step(self, millimetres: float) -> float:
        return self._round_step(self.placement.x * millimetres, self.placement.figure.x.dimension)

    def _round_step(self, about: float, dimension: Dimension) -> float:
        factor = self._notation.factor(dimension)
        return round_near(about * factor) / factor

    def _at(self, value: complex, kind: str) -> Snap:
        return Snap(value, kind, self.placement.to_paper(value))

    def _on_geometry(self, at: complex, lines: list[Mark], reach: Reach) -> Snap | None:
        pairs = combinations(lines[:_MOST_LINES], 2)
        crossings = [crossing(a.at, a.direction, b.at, b.direction) for a, b in pairs]
        for kind, points in (("point", self._points), ("crossing", crossings)):
            found = (point for point in points if point is not None and kind in reach.kinds)
            best = min(found, key=lambda point: abs(point - at), default=None)
            if best is not None and abs(best - at) <= reach.millimetres * self.placement.x:
                return self._at(best, kind)
        return None

    def _lines_near(self, at: complex, reach: Reach) -> list[Mark]:
        def distance(line: Mark) -> float:
            if line.shape is Shape.LINE:
                return abs(foot(at, line.at, line.direction) - at)
            return abs(nearest_on_segment(at, line.at, line.end) - at)

        limit = _TO_A_LINE * reach.millimetres * self.placement.x
        passing = (
            line for line in self._lines if abs(cross(line.direction, at - line.at)) <= limit
        )
        return sorted((line for line in passing if distance(line) <= limit), key=distance)

    def _polar(
        self, vector: complex, scale: float, dimension: Dimension, reach: Reach
    ) -> tuple[complex, str]:
        direction, kind = _turned(vector, reach)
        size = abs(vector)
        if "grid" in reach.kinds:
            step = self._round_step(0.4 * reach.millimetres * scale, dimension)
            size = round(size / step) * step
        return size * direction, kind


def _across(way: complex) -> complex:
    """From the grid onto a line: plumb, so that a post is upright, or level where that is steep."""
    return 1j if abs(way.real) > 0.45 else 1 + 0j


def _on_line(line: Mark, grid: complex) -> complex:
    at = crossing(grid, _across(line.direction), line.at, line.direction)
    return grid if at is None else at


def _turned(vector: complex, reach: Reach) -> tuple[complex, str]:
    angle = degrees_of(vector)
    stepped = round(angle / _STEP) * _STEP
    if "angle" in reach.kinds and abs(angle - stepped) <= _MAGNET:
        return heading(stepped), "angle"
    return (heading(round(angle)), "grid") if "grid" in reach.kinds else (heading(angle), "")


def _bounds(region: Mark) -> tuple[complex, ...]:
    box = Box.around(region.points)
    return box.low, box.centre, box.high


def _points_of(mark: Mark) -> tuple[complex, ...]:
    if mark.shape is Shape.REGION:
        return (mark.at, mark.end) if mark.operation == "arc" else mark.corners
    if mark.shape in (Shape.POINT, Shape.GLYPH, Shape.LOAD):
        return (mark.at,)
    return mark.points if mark.shape is Shape.ARROW or mark.role == "structure" else ()


def _dependants(marks: Iterable[Mark], moving: Collection[str]) -> set[str]:
    """The keys of the marks that move when these marks or inputs do."""
    found: set[str] = set()
    for mark in marks:
        is_moved = mark.key in moving or mark.owner in moving or mark.link in moving
        if is_moved or not found.isdisjoint(mark.parents):
            found.add(mark.key)
    return found
