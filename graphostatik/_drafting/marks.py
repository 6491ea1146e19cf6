"""Figures and the marks drawn in them, in the problem's own units."""

import math
from enum import IntEnum, StrEnum, auto

from msgspec import Struct

from graphostatik._geometry.box import Box
from graphostatik._language.message import Text
from graphostatik._language.units import Dimension


class Scale(Struct, frozen=True):
    """A scale still to be chosen. Axes that name the same one are drawn alike."""

    key: str
    title: Text
    dimension: Dimension
    weight: float = 1.0
    """How large what is drawn to it should be, against what is drawn to the others."""
    most: float = math.inf
    """Millimetres that it need not exceed."""


class Figure(Struct, frozen=True):
    key: str
    title: Text
    x: Scale
    y: Scale
    arrows: Scale | None = None
    """The scale of the load arrows in it."""
    under: str | None = None
    """The figure whose verticals it shares, and below which it stands."""
    spreads: Scale | None = None
    """The scale of the line loads in it."""
    blank: Box | None = None
    """The paper kept about its origin while it is empty, if not the usual."""

    @property
    def load_scales(self) -> tuple[Scale, ...]:
        return tuple(scale for scale in (self.arrows, self.spreads) if scale)


class Shape(StrEnum):
    POINT = auto()
    SEGMENT = auto()
    LINE = auto()
    """Without ends. The ink must reach its further points, which are where others cross it."""
    ARROW = auto()
    """As for a dimension, `vector` may give the millimetres to keep free beside it."""
    LOAD = auto()
    """An arrow for `vector`, to the scale of the figure's load arrows."""
    POINTER = auto()
    """An arrow that shows only a direction; `vector` may give its length in millimetres."""
    NOTE = auto()
    """A place for a label; `vector` may give the millimetres to keep free for it."""
    TEXT = auto()
    """A line of print, its label's: it begins `aside` of its point, with `vector` mm of room."""
    DIMENSION = auto()
    """`vector` may give the millimetres to keep free beside it."""
    GLYPH = auto()
    """A sign of fixed size on paper."""
    PATH = auto()
    AREA = auto()
    REGION = auto()
    """An input's outline, open or closed: taken hold of, labelled at `vector`, but not inked."""
    SPREAD = auto()
    """A line load, whose `vector` holds its intensities at the first and the last point."""
    BAND = auto()
    """Ordinates standing on its points: `offsets`, to the scale of the figure's line loads."""
    PLUMB = auto()
    """A vertical through its figure and all that stand under it."""
    UNINKED = auto()
    """Constructed and perhaps labelled, but not drawn."""


class Fit(IntEnum):
    """Whether the sheet is fitted to a mark."""

    NEVER = 0
    IF_CLOSE = 1
    """If that costs next to nothing."""
    IF_NEAR = 2
    """Unless that would dwarf the rest."""
    ALWAYS = 3


class Label(Struct, frozen=True):
    text: Text
    short: Text | None = None
    """What is left where room is short, or values are hidden."""
    rank: int = 1
    """Labels of a higher rank choose their place first."""
    along: float = 0.5
    """Its favourite place between the mark's ends."""
    side: complex = 0j
    """The direction in which it would rather stand."""
    result: bool = False
    """It gives away a result."""
    on: bool = False
    """It stands on its line, so that it cannot be taken for a close neighbour's."""
    lean: complex = 0j
    """On the other side than this, it would be taken for a neighbour's."""


class Mark(Struct, gc=False):
    """One thing drawn. It is changed only while its board is being drawn."""

    key: str
    """Made from the ids of inputs, so it survives drags and reordering."""
    figure: str
    role: str
    shape: Shape
    points: tuple[complex, ...]
    direction: complex
    """A unit vector, which a line keeps even when it has no length."""
    operation: str
    parents: tuple[str, ...]
    step: int
    link: str | None = None
    """Shared with its partners, which light up together."""
    lights: tuple[str, ...] = ()
    """Further marks that light up with it, though it does not with them."""
    owner: str | None = None
    """The address of the input that it shows."""
    label: Label | None = None
    tone: str = ""
    """`tension`, `compression` or `spent`: a meaning on top of the role."""
    fit: Fit = Fit.ALWAYS
    vector: complex = 0j
    glyph: str = ""
    weight: int = 0
    """By how many pens it is heavier than others of its role."""
    spread: bool = False
    """Its `vector` is to the scale of the line loads."""
    offsets: tuple[complex, ...] = ()
    rest: tuple[complex, ...] = ()
    """For a mechanism: where the points are before it moves."""
    corners: tuple[complex, ...] = ()
    """The points of a region that others snap to."""
    arriving: bool = False
    """A load or pointer ends at its point, and does not start there."""
    aside: complex = 0j
    """Millimetres by which it is inked beside its place, where it would cover another."""
    overshoot: tuple[float, float] = (0.0, 0.0)
    """Millimetres by which the ink runs on past either end."""

    @property
    def at(self) -> complex:
        return self.points[0]

    @property
    def end(self) -> complex:
        return self.points[-1]

    @property
    def span(self) -> complex:
        return self.points[-1] - self.points[0]


class Step(Struct, frozen=True):
    """A sentence. Its marks are those that bear its number."""

    sentence: Text
    construction: str
