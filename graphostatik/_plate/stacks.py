"""The paper that figures take at given scales. Those that share their verticals form a stack."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from itertools import starmap

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Mark, Scale
from graphostatik._geometry.box import Box
from graphostatik._language.notation import Notation
from graphostatik._model.problem import Position
from graphostatik._plate import fonts
from graphostatik._plate.display import Placement
from graphostatik._plate.extents import Extent
from graphostatik._plate.panels import WIDTH

_BLANK = Box(-38, -34, 38, 26)


def scales_of(board: Board) -> dict[str, Scale]:
    return _scales_of(board.figures.values())


def _scales_of(figures: Iterable[Figure]) -> dict[str, Scale]:
    axes = (scale for f in figures for scale in (f.x, f.y, *f.load_scales))
    return {scale.key: scale for scale in axes}


def marks_by_figure(board: Board) -> dict[str, list[Mark]]:
    marks: dict[str, list[Mark]] = {key: [] for key in board.figures}
    for mark in board.marks.values():
        marks[mark.figure].append(mark)
    return marks


def whole(stack: Iterable[Placement]) -> Box:
    return reduce(Box.union, (placement.box for placement in stack))


class Stacks:
    def __init__(
        self, board: Board, notation: Notation, frame: Box, room: Sequence[complex]
    ) -> None:
        """The first figure keeps room for the points in `room`."""
        self._board, self._frame = board, frame
        self.extents = {
            key: self._extent(board.figures[key], marks, notation, () if n else room)
            for n, (key, marks) in enumerate(marks_by_figure(board).items())
        }
        self.figures: dict[str, list[Figure]] = {}
        """By the key of the topmost, which is their root."""
        for figure in board.figures.values():
            self.figures.setdefault(figure.under or figure.key, []).append(figure)
        self.cropped: frozenset[str] = frozenset()
        self._scales_in = {root: list(_scales_of(stack)) for root, stack in self.figures.items()}
        self._loose_boxes: dict[tuple[object, ...], Box] = {}

    def _extent(
        self, figure: Figure, marks: Sequence[Mark], notation: Notation, room: Sequence[complex]
    ) -> Extent:
        heading = fonts.width(notation.runs(figure.title), fonts.HEADING, True)
        return Extent(figure, marks, self._board.gauge.typical(figure.x.dimension), heading, room)

    def root_of(self, key: str) -> str | None:
        figure = self._board.figures.get(key)
        return (figure.under or key) if figure else None

    def model_size(self, key: str) -> float:
        """Of the largest figure drawn to a scale, along the axes that are."""
        sizes = (
            (e.model.width * (e.figure.x.key == key), e.model.height * (e.figure.y.key == key))
            for e in self.extents.values()
            if not e.is_empty  # It takes the same paper at any scale.
        )
        return max(starmap(math.hypot, sizes), default=0.0)

    def laid(
        self, root: str, scales: Mapping[str, float], positions: Mapping[str, Position]
    ) -> list[Placement]:
        """A figure and those under it, which share its x; without a position, one below another."""
        placements: list[Placement] = []
        for figure in self.figures[root]:
            centre, box = self.extents[figure.key].model.centre, self._own_box(figure.key, scales)
            x, y = scales[figure.x.key], scales[figure.y.key]
            paper, model = 0j, centre
            if position := positions.get(figure.key):
                paper, model = complex(*position.paper), complex(*position.model)
            elif placements:
                paper = 1j * (placements[-1].box.y1 - box.y0)
            if placements:
                paper = complex(placements[0].paper.real, paper.imag)
                model = complex(placements[0].model.real, model.imag)
            shift = paper + complex((centre - model).real / x, -(centre - model).imag / y)
            arrows, spreads = (scales[s.key] if s else 1.0 for s in (figure.arrows, figure.spreads))
            box = box.moved(shift)
            placements.append(Placement(figure, paper, model, x, y, arrows, spreads, box, box))
        return placements

    def box(self, root: str, scales: Mapping[str, float], positions: Mapping[str, Position]) -> Box:
        if positions:
            return whole(self.laid(root, scales, positions))
        # A search changes one scale at a time, and so leaves most stacks as they are.
        key = root, self.cropped, *map(scales.get, self._scales_in[root])
        if key not in self._loose_boxes:
            self._loose_boxes[key] = whole(self.laid(root, scales, {}))
        return self._loose_boxes[key]

    def _own_box(self, key: str, scales: Mapping[str, float]) -> Box:
        extent = self.extents[key]
        if extent.is_empty:
            return self._blank(extent.figure)
        return (
            self._crop(key, extent.paper(scales)) if key in self.cropped else extent.paper(scales)
        )

    def _blank(self, figure: Figure) -> Box:
        """The paper kept about the origin of a figure that has nothing in it yet."""
        if figure.blank:
            return _BLANK if self._board.problem.sheet.slide else figure.blank
        if len(self.figures[figure.under or figure.key]) > 1:
            return Box(0, -24, 0, 16) if figure.under else Box(-10, -40, 166, 30)
        return Box(-24, -130, 140, 36) if figure.key == next(iter(self.figures)) else _BLANK

    def _crop(self, key: str, box: Box) -> Box:
        """As much of a figure's middle as leaves room for the others."""
        frame, root = self._frame, self.root_of(key) or key
        width, height = frame.width - WIDTH - 1, frame.height / len(self.figures[root]) - 1
        if root != next(iter(self.figures)):
            width, height = WIDTH, 0.45 * frame.height / (len(self.figures) - 1)
        size = complex(min(box.width, width), min(box.height, height))
        return (
            box
            if size == box.high - box.low
            else Box.at(box.centre - size / 2, size.real, size.imag)
        )

    def is_too_large(self, key: str, scales: Mapping[str, float]) -> bool:
        box = self._own_box(key, scales)
        return self._crop(key, box) != box
