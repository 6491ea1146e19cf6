"""Which point or line of a plate the cursor means, as something to draw from."""

import math
from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import NamedTuple

from graphostatik._drafting.marks import Mark, Shape
from graphostatik._drafting.tracks import (
    STRAIGHT,
    Round,
    Track,
    branch_at,
    crossing_near,
    mapped,
    nearest_on,
    plumb_on,
    track_of,
)
from graphostatik._editing.snapping import Reach, Snapper
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import nearest_on_segment, unit
from graphostatik._model.problem import Ref
from graphostatik._plate.display import Placement
from graphostatik._plate.plate import Plate
from graphostatik._plate.styles import layer_of
from graphostatik._plate.underlay import underlay_points
from graphostatik._topics.controls import tidy_pair

_MOST_LINES = 8
_NO_ENDS = ("guide", "extension", "projector", "cut")
"""Lines whose ink just stops somewhere."""


class Found(NamedTuple):
    ref: Ref
    figure: str
    at: complex
    kind: str
    """As a snap's."""


class Finder:
    def __init__(self, plate: Plate) -> None:
        self._plate, self._placements = plate, plate.arrangement.placements
        board, hidden = plate.solved.board, plate.solved.problem.hide
        self._carried = board.carried
        self._marks = [
            mark
            for mark in board.marks.values()
            if mark.shape not in (Shape.UNINKED, Shape.AREA, Shape.DIMENSION)
            and mark.figure in self._placements
            and not (mark.shape is Shape.PATH and mark.role == "contour")
            and layer_of(mark.role) not in hidden
        ]

    def figure_at(self, paper: complex) -> str:
        return min(
            self._placements, key=lambda key: abs(self._placements[key].cell.nearest(paper) - paper)
        )

    def point(
        self, paper: complex, reach: Reach, figure: str | None = None, before: complex | None = None
    ) -> Found:
        """Ranked: a point, a crossing, the foot of `before` on a line, a line, the grid."""
        figure = figure or self._figure_of_point(paper, reach) or self.figure_at(paper)
        place = self._placements[figure]
        lines = self._tracks_near(paper, reach, figure)
        offers = (
            self._points(figure),
            self._crossings(place, paper, lines),
            () if before is None else self._feet(place, paper, lines, before),
            self._on(place, paper, lines),
        )
        for offer in offers:
            near = [
                (gap, found)
                for found in offer
                if (gap := abs(place.to_paper(found.at) - paper)) <= reach.millimetres
                and found.kind in reach.kinds
            ]
            if near:
                return min(near, key=lambda both: round(both[0], 2))[1]
        at = Snapper(self._plate, figure).on_grid(place.to_model(paper), reach)
        return Found(Ref(at=tidy_pair(at)), figure, at, "grid" if "grid" in reach.kinds else "")

    def _figure_of_point(self, paper: complex, reach: Reach) -> str | None:
        """A point may have been dragged out of its figure's part of the sheet."""
        anchors = (a for a in self._plate.anchors.values() if a.mark.shape is Shape.POINT)
        return next((a.mark.figure for a in anchors if abs(a.a - paper) <= reach.millimetres), None)

    def _points(self, figure: str) -> Iterator[Found]:
        marks = [mark for mark in self._marks if mark.figure == figure]
        for mark in sorted(marks, key=lambda mark: mark.shape is not Shape.POINT):
            for end in _ends_of(mark):
                yield Found(Ref(mark.key, end), figure, (mark.corners or mark.points)[end], "point")
        solved = self._plate.solved
        for at in underlay_points(solved) if figure == next(iter(solved.board.figures)) else ():
            yield Found(Ref(at=tidy_pair(at)), figure, at, "point")

    def _tracks_near(self, paper: complex, reach: Reach, figure: str) -> list[tuple[str, Track]]:
        place, near = self._placements[figure], []
        for mark in self._marks:
            shared = mark.shape is Shape.PLUMB and mark.figure == place.figure.under
            if (mark.figure == figure or shared) and (track := track_of(mark)):
                gap = self._gap(mark, track, place, paper)
                near += [(gap, mark.key, track)] if gap <= reach.millimetres else []
        return [
            (key, track)
            for _, key, track in sorted(near, key=lambda each: round(each[0], 2))[:_MOST_LINES]
        ]

    def _gap(self, mark: Mark, track: Track, place: Placement, paper: complex) -> float:
        """A line counts wherever it would run, a segment only where it is inked."""
        if mark.shape in STRAIGHT and mark.shape is not Shape.LINE:
            anchor = self._plate.anchors.get(mark.key)
            if anchor is None or mark.aside:
                return math.inf
            return abs(nearest_on_segment(paper, anchor.a, anchor.b) - paper)
        return abs(place.to_paper(_nearest(track, place, paper)) - paper)

    def _crossings(
        self, place: Placement, paper: complex, lines: list[tuple[str, Track]]
    ) -> Iterator[Found]:
        for (a, first), (b, second) in combinations(lines, 2):
            if (at := crossing_near(first, second, place.to_model(paper))) is not None:
                ref = Ref(a, other=b, at=tidy_pair(at), branch=branch_at(first, second, at))
                yield Found(ref, place.figure.key, at, "crossing")

    def _feet(
        self, place: Placement, paper: complex, lines: list[tuple[str, Track]], before: complex
    ) -> Iterator[Found]:
        """Where a figure's two scales differ, no angle is right but that of an ordinate."""
        figure = place.figure
        for key, track in lines:
            if figure.x == figure.y:
                yield Found(
                    Ref(key, square=True), figure.key, nearest_on(track, before), "crossing"
                )
            if (at := plumb_on(track, before, place.to_model(paper))) is not None:
                yield Found(Ref(key, at=tidy_pair(at), plumb=True), figure.key, at, "crossing")

    def _on(
        self, place: Placement, paper: complex, lines: list[tuple[str, Track]]
    ) -> Iterator[Found]:
        for key, track in lines:
            at = _nearest(track, place, paper)
            yield Found(Ref(key, at=tidy_pair(at)), place.figure.key, at, "line")

    def line(
        self, paper: complex, reach: Reach, *, to_carry: bool = False, curved: bool = False
    ) -> Found | None:
        """A force is preferred to its line of action, and what is newer to what lies under it."""
        near = [
            entry
            for mark in reversed(self._marks)
            for entry in self._as_line(mark, paper, to_carry, curved)
        ]
        gap, found = min(near, key=lambda both: round(both[0], 2), default=(math.inf, None))
        return found if gap <= reach.millimetres else None

    def carried_along(self, found: Found, figure: str, way: complex) -> Found:
        """Of the areas that share a centroid, the one that is laid off there and in that way."""
        marks = (mark for mark in self._marks if mark.key in self._carried)
        points = {mark.key: mark for mark in marks if mark.shape is Shape.POINT}
        if (taken := points.get(found.ref.mark)) is None:
            return found

        def misfit(mark: Mark) -> tuple[bool, float, bool, bool]:
            there, vector = self._carried[mark.key]
            turn = unit(way) / (unit(vector) or 1)
            return there != figure, round(abs(turn.imag), 2), turn.real < 0, mark is not taken

        to_paper = self._placements[taken.figure].to_paper
        twins = (
            mark
            for mark in points.values()
            if mark.figure == taken.figure and abs(to_paper(mark.at) - to_paper(taken.at)) < 0.1
        )
        return found._replace(ref=Ref(min(twins, key=misfit).key))

    def _as_line(
        self, mark: Mark, paper: complex, to_carry: bool, curved: bool
    ) -> Iterator[tuple[float, Found]]:
        place, anchor = self._placements[mark.figure], self._plate.anchors.get(mark.key)
        whole = Found(Ref(mark.key), mark.figure, place.to_model(paper), "line")
        if to_carry and anchor and mark.key in self._carried:
            yield abs(nearest_on_segment(paper, anchor.a, anchor.b) - paper) - 1.0, whole
        elif mark.shape in STRAIGHT and anchor and mark.direction:
            if not to_carry or mark.shape in (Shape.SEGMENT, Shape.ARROW, Shape.LOAD):
                yield abs(nearest_on_segment(paper, anchor.a, anchor.b) - paper), whole
        elif mark.shape in (Shape.REGION, Shape.PATH) and Box.around(
            points := [*map(place.to_paper, mark.points)]
        ).grown(3).holds(paper):
            gaps = [abs(nearest_on_segment(paper, a, b) - paper) for a, b in pairwise(points)]
            if gaps and curved:
                yield min(gaps), whole
            elif gaps and mark.shape is Shape.REGION:
                yield min(gaps), whole._replace(ref=Ref(mark.key, gaps.index(min(gaps))))


def _nearest(track: Track, place: Placement, paper: complex) -> complex:
    """To the eye, which counts where a figure's two scales differ."""
    if place.figure.x == place.figure.y or isinstance(track, Round):
        return nearest_on(track, place.to_model(paper))
    return place.to_model(nearest_on(mapped(track, place.to_paper), paper))


def _ends_of(mark: Mark) -> range | tuple[int, ...]:
    if mark.shape is Shape.REGION:
        return range(len(mark.corners))
    if mark.shape in (Shape.POINT, Shape.GLYPH, Shape.LOAD):
        return (0,)
    if mark.shape is Shape.LINE:
        return (0,) if mark.operation != "given" and mark.role not in _NO_ENDS else ()
    return (
        (0, -1) if mark.shape in (Shape.SEGMENT, Shape.ARROW) and mark.role not in _NO_ENDS else ()
    )
