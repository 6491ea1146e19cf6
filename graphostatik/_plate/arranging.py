"""Choosing round scales and a place for each figure, so that the figures fill the sheet."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import combinations

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.box import Box
from graphostatik._language.notation import Notation
from graphostatik._model.problem import Layout, Position
from graphostatik._plate.display import Placement
from graphostatik._plate.packing import cells_around, free_boxes, pack, rooms_around
from graphostatik._plate.pages import Page
from graphostatik._plate.scales import ladder
from graphostatik._plate.stacks import Stacks, scales_of, whole

_SMALLEST_FIGURE = 10.0
_SLACK = 3.0
"""A box includes room for labels, of which it may lose this much before it is in trouble."""
_SPARSE = 0.42
"""Figures that take up less of the frame than this are worth a second search for scales."""


class Arrangement(Struct, frozen=True):
    page: Page
    scales: dict[str, float]
    placements: dict[str, Placement]
    panels: int
    troubled: frozenset[str]
    """The figures that overlap something or leave the frame."""
    cropped: frozenset[str]
    """Those that are cut off, because the scale that the user set is too large for the sheet."""


class Arranger:
    def __init__(
        self, board: Board, notation: Notation, page: Page, room: Sequence[complex] = ()
    ) -> None:
        """The first figure keeps room for the points in `room`."""
        self._board, self._page, self._keeps_room = board, page, bool(room)
        self._scales = scales_of(board)
        self._ladders = {k: ladder(s.dimension, notation) for k, s in self._scales.items()}
        self._stacks = Stacks(board, notation, page.frame, room)

    def arrange(
        self, given: Layout, panels: Sequence[Sequence[Box]], reserved: Sequence[Box] = ()
    ) -> Arrangement:
        """Complete what is given. `panels` lists the ways in which the panels could stand."""
        self._stacks.cropped = self._too_large(panels)
        ways = range(len(panels)) if given.panels not in range(len(panels)) else [given.panels or 0]
        tried = [self._arrange(given, way, panels[way], reserved) for way in ways]
        # An earlier way is kept unless a later one gives clearly larger figures.
        best = max(tried, key=lambda a: (not a.troubled, self._worth(a.scales) - 0.2 * a.panels))
        # A sheet that is being drawn on or traced needs its empty room for what is to come.
        if reserved or self._keeps_room or _filled(best) >= _SPARSE:
            return best
        others = self._with_main_enlarged(given, best, panels[best.panels], reserved)
        fuller = (other for other in others if _filled(other) > _filled(best))
        return max((best, *fuller), key=lambda a: self._worth(a.scales))

    def _with_main_enlarged(
        self, given: Layout, found: Arrangement, panels: Sequence[Box], reserved: Sequence[Box]
    ) -> Iterator[Arrangement]:
        """Rung by rung: a lesser figure, in one long step, may have taken the room it needed."""
        key = next(iter(self._board.figures.values())).x.key
        is_free = key in self._first_scales(given)[1]
        while is_free and (rung := self._larger(key, self._stacks.model_size(key), found.scales)):
            larger = replace(given, scales=given.scales | {key: rung})
            found = self._arrange(larger, found.panels, panels, reserved)
            if found.troubled:
                return
            yield found

    def _larger(self, key: str, size: float, scales: Mapping[str, float]) -> float | None:
        """The next rung of a scale, unless its figures are as large as they should get."""
        rungs = self._ladders[key]
        larger = rungs.rung(rungs.index_above(scales[key]) - 1)
        return larger if size / larger <= self._scales[key].most * self._page.roominess else None

    def _too_large(self, panels: Sequence[Sequence[Box]]) -> frozenset[str]:
        user = self._board.problem.layout
        if not user.scales:
            return frozenset()
        scales, _ = self._first_scales(user)
        boxes = [self._stacks.box(key, scales, {}) for key in self._stacks.figures]
        sizes = [box.high - box.low for box in boxes]
        if any(pack(sizes, free_boxes([self._page.frame], way)) for way in panels):
            return frozenset()
        figures = self._board.figures.values()
        scaled = [f.key for f in figures if {f.x.key, f.y.key} & user.scales.keys()]
        return frozenset(k for k in scaled if self._stacks.is_too_large(k, scales))

    def _arrange(
        self, given: Layout, way: int, panels: Sequence[Box], reserved: Sequence[Box]
    ) -> Arrangement:
        frame = self._page.frame
        beside_panels = free_boxes([frame], panels)
        fixed = {key: at for key, at in given.figures.items() if key in self._stacks.figures}
        loose = [key for key in self._stacks.figures if key not in fixed]

        def packed(scales: Mapping[str, float]) -> list[Box] | None:
            standing = [self._stacks.box(key, scales, given.figures) for key in fixed]
            if any(self._collides(standing, panels)) and scales is not start:
                return None
            sizes = [self._stacks.box(key, scales, {}) for key in loose]
            free = free_boxes(beside_panels, [*standing, *reserved])
            return pack([box.high - box.low for box in sizes], free)

        start, growing = self._first_scales(given)
        scales = self._grown(start, growing, lambda scales: packed(scales) is not None)
        boxes = packed(scales) or self._crammed(loose, scales, panels)
        standing = [self._stacks.box(key, scales, given.figures) for key in fixed]
        for _ in range(4):
            cells = cells_around([*boxes, *standing, *reserved], frame, panels)
            boxes = [_centred(box, cell) for box, cell in zip(boxes, cells, strict=False)]
        positions = {k: at for k, at in given.figures.items() if self._stacks.root_of(k) in fixed}
        for key, box in zip(loose, boxes, strict=True):
            paper = box.low - self._stacks.box(key, scales, {}).low
            centre = self._stacks.extents[key].model.centre
            positions[key] = Position((paper.real, paper.imag), (centre.real, centre.imag))
        return self._finished(scales, positions, way, panels)

    def _first_scales(self, given: Layout) -> tuple[dict[str, float], list[str]]:
        """Scales at which all surely fits, and which of them are free to grow."""
        scales, growing = {}, []
        for key, scale in self._scales.items():
            rungs, usual = self._ladders[key], self._board.gauge.typical(scale.dimension)
            loaded = [e for e in self._stacks.extents.values() if scale in e.figure.load_scales]
            if key in given.scales:
                scales[key] = given.scales[key]
            elif loaded:
                longest = scale.most * self._page.roominess**0.25
                longest *= min(extent.arrow_share for extent in loaded)
                scales[key] = rungs.above(
                    (max(e.longest_load(scale) for e in loaded) or usual / 2) / longest
                )
            elif (size := self._stacks.model_size(key)) > self._board.gauge.noise(scale.dimension):
                scales[key] = rungs.above(size / _SMALLEST_FIGURE)
                growing.append(key)
            else:
                scales[key] = rungs.above(usual / (101 if scale.dimension.length else 51))
        return scales, growing

    def _grown(
        self, scales: dict[str, float], growing: list[str], fits: Callable[[dict[str, float]], bool]
    ) -> dict[str, float]:
        """Enlarge whichever figure is smallest for its weight, until none can be."""
        sizes = {key: self._stacks.model_size(key) for key in growing}
        while sizes:
            key = min(sizes, key=lambda key: sizes[key] / scales[key] / self._scales[key].weight)
            rung = self._larger(key, sizes[key], scales)
            if rung and fits(larger := scales | {key: rung}):
                scales = larger
            else:
                del sizes[key]
        return scales

    def _worth(self, scales: Mapping[str, float]) -> float:
        return -sum(scale.weight * math.log(scales[key]) for key, scale in self._scales.items())

    def _crammed(
        self, keys: list[str], scales: Mapping[str, float], panels: Sequence[Box]
    ) -> list[Box]:
        """What the user placed leaves no room: give each figure the best that is left."""
        boxes: list[Box] = []
        for key in keys:
            box, frame = self._stacks.box(key, scales, {}), self._page.frame
            free = free_boxes([frame], [*panels, *boxes]) or free_boxes([frame], panels) or [frame]
            boxes.append(box.moved(max(free, key=lambda space: space.area).low - box.low))
        return boxes

    def _collides(self, boxes: Sequence[Box], panels: Sequence[Box]) -> list[bool]:
        inner = [box.grown(-_SLACK) for box in boxes]
        hit = [not self._page.frame.encloses(b) or any(map(b.overlaps, panels)) for b in inner]
        for i, j in combinations(range(len(inner)), 2):
            if inner[i].overlaps(inner[j]):
                hit[i] = hit[j] = True
        return hit

    def _cells(self, laid: Sequence[Placement], panels: Sequence[Box]) -> list[Box]:
        """Each stack gets a cell, which its figures share out from top to bottom."""
        stacks = [
            [p for p in laid if self._stacks.root_of(p.figure.key) == root]
            for root in self._stacks.figures
        ]
        wholes = [whole(stack) for stack in stacks]
        cells = []
        for stack, cell in zip(stacks, rooms_around(wholes, self._page.frame, panels), strict=True):
            tops = sorted(p.box.y0 for p in stack)
            for top in (p.box.y0 for p in stack):
                bottom = next((other for other in tops if other > top), cell.y1)
                cells.append(cell._replace(y0=cell.y0 if top == tops[0] else top, y1=bottom))
        return cells

    def _finished(
        self,
        scales: dict[str, float],
        positions: Mapping[str, Position],
        way: int,
        panels: Sequence[Box],
    ) -> Arrangement:
        laid = [
            p for root in self._stacks.figures for p in self._stacks.laid(root, scales, positions)
        ]
        boxes = [placement.box for placement in laid]
        cells = self._cells(laid, panels)
        placements = {
            p.figure.key: replace(p, cell=cell) for p, cell in zip(laid, cells, strict=True)
        }
        hits = zip(placements, self._collides(boxes, panels), strict=True)
        troubled = frozenset(key for key, hit in hits if hit)
        return Arrangement(self._page, scales, placements, way, troubled, self._stacks.cropped)


def _filled(arrangement: Arrangement) -> float:
    return sum(p.box.area for p in arrangement.placements.values()) / arrangement.page.frame.area


def _centred(box: Box, cell: Box) -> Box:
    """In the middle of its cell; if it is too large for it, from the top left."""
    slack = complex(max(cell.width - box.width, 0), max(cell.height - box.height, 0))
    return box.moved(cell.low + slack / 2 - box.low)
