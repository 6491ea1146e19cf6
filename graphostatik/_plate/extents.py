"""How much paper a figure needs, at any scale."""

from collections.abc import Iterator, Mapping, Sequence

from graphostatik._drafting.marks import Figure, Fit, Mark, Scale, Shape
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import unit
from graphostatik._plate.glyphs import reach_of

HEADING_ROOM = 9.0
POINTER_LENGTH = 18.0
LEAST_ARROW = 6.0
LINE_REACH = 22.0
"""How far a given line is inked to both sides of its point, at least."""

_LABEL_ROOM = 7 + 4j
_NARROWEST = 28.0
"""Room for the scale in the heading, however thin the figure."""
_GROWTH = {Fit.IF_NEAR: 3.4, Fit.IF_CLOSE: 1.15}
"""By how much the marks of each kind may enlarge what is already in."""


class Extent:
    """The part of a figure that the sheet is fitted to. Everything else is clipped."""

    def __init__(
        self,
        figure: Figure,
        marks: Sequence[Mark],
        usual_size: float,
        heading: float,
        room: Sequence[complex] = (),
    ) -> None:
        """`heading` is its title's width; `room` is further points that must be on the sheet."""
        self.figure = figure
        self._narrowest = max(_NARROWEST, heading - _LABEL_ROOM.real)
        inked = [mark for mark in marks if mark.shape is not Shape.UNINKED]
        core = [point for mark in inked if mark.fit is Fit.ALWAYS for point in _points(mark)]
        core += room
        self.is_empty = not core
        self.model = Box.around(core or (p for m in inked if m.fit for p in _points(m)))
        for fit, growth in _GROWTH.items():
            size = self.model.diagonal
            limit = growth * (max(size, usual_size) if fit is Fit.IF_NEAR else size)
            self._take_in([p for mark in inked if mark.fit is fit for p in _points(mark)], limit)
        within = self.model.grown(1e-6 * self.model.diagonal)
        shown = [mark for mark in inked if mark.fit and within.holds(mark.at)]
        self._shown = shown
        self._outliers = [reach for mark in shown for reach in _paper_reach(mark)]
        self._loads = [mark for mark in shown if mark.shape is Shape.LOAD]
        bands = (mark for mark in shown if mark.shape is Shape.BAND)
        self._ordinates = [
            (*two, m.aside) for m in bands for two in zip(m.points, m.offsets, strict=True)
        ]
        self._boxes: dict[tuple[float, ...], Box] = {}

    def _take_in(self, points: list[complex], limit: float) -> None:
        core = self.model
        for point in sorted(points, key=lambda point: abs(point - core.nearest(point))):
            if not self.model.holds(point):
                larger = Box.around((self.model.low, self.model.high, point))
                if larger.diagonal <= limit:
                    self.model = larger

    def longest_load(self, scale: Scale) -> float:
        spread = scale is self.figure.spreads
        vectors = [mark.vector for mark in self._loads if mark.spread == spread]
        vectors += [offset for _, offset, _ in self._ordinates if spread]
        return max(map(abs, vectors), default=0.0)

    @property
    def arrow_share(self) -> float:
        """Arrows are long where they are the whole figure, and short where they are a crowd."""
        meet = len(self._loads) > 1 and len({m.at for m in self._loads if not m.arriving}) == 1
        # The one load that hangs from a structure is not the whole figure.
        if meet and not any(mark.role == "support" for mark in self._shown):
            return 2.0 if self.model.diagonal else 4.0
        return 0.5 if len(self._loads) > 20 else 1.0

    def paper(self, scales: Mapping[str, float]) -> Box:
        """The paper taken, with room for labels and heading, about the centre of `model`."""
        figure = self.figure
        key = (
            scales[figure.x.key],
            scales[figure.y.key],
            scales[figure.arrows.key] if figure.arrows else 1.0,
            scales[figure.spreads.key] if figure.spreads else 1.0,
        )
        if key not in self._boxes:
            self._boxes[key] = self._measure(*key)
        return self._boxes[key]

    def _measure(self, x: float, y: float, arrows: float, spreads: float) -> Box:
        centre = self.model.centre
        reaches = [(self.model.low, 0j), (self.model.high, 0j), *self._outliers]
        reaches += [
            (mark.at, mark.aside + load_reach(mark, spreads if mark.spread else arrows))
            for mark in self._loads
        ]
        reaches += [(at, aside + offset / spreads) for at, offset, aside in self._ordinates]
        box = Box.around(
            complex((at - centre).real / x, (at - centre).imag / y).conjugate() + offset.conjugate()
            for at, offset in reaches
        )
        widening = max(self._narrowest - box.width, 0) / 2
        box = box._replace(x0=box.x0 - widening, x1=box.x1 + widening)
        return Box.around((box.low - _LABEL_ROOM - 1j * (HEADING_ROOM - 2), box.high + _LABEL_ROOM))


def load_reach(mark: Mark, arrows: float) -> complex:
    """From a load's point to the free end of its arrow, in millimetres with y up."""
    length = abs(mark.vector) or POINTER_LENGTH
    if mark.shape is Shape.LOAD:
        length = max(abs(mark.vector) / arrows, 0.0 if mark.spread else LEAST_ARROW)
    return mark.direction * (-length if mark.arriving else length)


def _points(mark: Mark) -> tuple[complex, ...]:
    return mark.points[:1] if mark.shape is Shape.LINE else mark.points


def _paper_reach(mark: Mark) -> Iterator[tuple[complex, complex]]:
    """Points of a mark, each with how far the ink goes beyond it whatever the scale."""
    if mark.aside:
        yield from ((point, mark.aside + 2.4 * unit(mark.aside)) for point in mark.points)
    if mark.shape is Shape.NOTE and mark.label:
        yield mark.at, mark.vector or 2 * unit(mark.label.side)
    if mark.shape in (Shape.DIMENSION, Shape.ARROW) and mark.vector:
        yield mark.at, mark.aside + mark.vector
    if mark.shape is Shape.TEXT:
        yield mark.at, mark.aside + mark.vector - 6
    if mark.overshoot[1]:
        yield mark.end, mark.direction * mark.overshoot[1]
    if mark.shape is Shape.POINTER:
        yield mark.at, mark.aside + load_reach(mark, 1.0)
    elif mark.shape is Shape.GLYPH:
        yield from (
            (mark.at, mark.aside + corner.conjugate()) for corner in reach_of(mark.glyph).corners
        )
    elif mark.shape is Shape.LINE and mark.owner:
        yield from ((mark.at, mark.direction * sign * LINE_REACH * 0.7) for sign in (1, -1))
