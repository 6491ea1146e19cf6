"""The display list: what screen, SVG, PDF and PNG all draw. Millimetres, from the top left."""

from collections.abc import Callable, Iterator
from typing import TypeAlias

from msgspec import Struct

from graphostatik._drafting.marks import Figure, Mark
from graphostatik._geometry.box import Box
from graphostatik._language.notation import Runs
from graphostatik._plate import fonts

SHEET_GAP = 8.0
"""Between the sheets of a plate, which lie one below another on screen."""

Nib: TypeAlias = tuple[str, str, int]
"""Role, tone, and how many pens heavier than usual: what a style needs to pick one."""


def nib(role: str) -> Nib:
    return role, "", 0


class Stroke(Struct, gc=False):
    points: tuple[complex, ...]
    nib: Nib
    mark: Mark | None = None
    short: float = 0.0
    """The ink stops this far before the end, so that it does not blunt an arrowhead."""
    main: bool = False
    """It is the mark itself, and no tick or helper line: a ruler may be laid on it."""


class Patch(Struct, gc=False):
    """A filled polygon, in the pen's colour unless the pen has a tint of its own."""

    points: tuple[complex, ...]
    nib: Nib
    mark: Mark | None = None


class Disc(Struct, gc=False):
    """A small ring, filled with the colour of the paper."""

    at: complex
    radius: float
    nib: Nib
    mark: Mark | None = None


class Words(Struct, gc=False):
    at: complex
    """On the baseline: at its start, middle or end as `align` is 0, 0.5 or 1."""
    runs: Runs
    size: float
    nib: Nib
    mark: Mark | None = None
    align: float = 0.0
    bold: bool = False
    backed: bool = False
    """It had to stand on a line, which a patch of paper hides."""
    row: str = ""
    """The result whose row of the check table it is in."""

    @property
    def start(self) -> complex:
        return self.at - self.align * fonts.width(self.runs, self.size, self.bold)

    @property
    def box(self) -> Box:
        corner = self.start - 1j * fonts.ASCENT * self.size
        height = (fonts.ASCENT + fonts.DESCENT) * self.size
        return Box.at(corner, fonts.width(self.runs, self.size, self.bold), height)


Item: TypeAlias = Stroke | Patch | Disc | Words


class Placement(Struct, frozen=True):
    """How a figure lies on the paper."""

    figure: Figure
    paper: complex
    model: complex
    """The point of the figure that lies at `paper`."""
    x: float
    y: float
    arrows: float
    spreads: float
    """These four scales are in the problem's units per millimetre."""
    box: Box
    """What the figure and its heading take up."""
    cell: Box
    """The part of the sheet that is its own."""

    def load_scale(self, mark: Mark) -> float:
        return self.spreads if mark.spread else self.arrows

    def to_paper(self, point: complex) -> complex:
        offset = point - self.model
        return self.paper + complex(offset.real / self.x, -offset.imag / self.y)

    def mapping(self) -> Callable[[complex], complex]:
        """`to_paper`, made quick."""
        paper, model, scale = self.paper, self.model, self.x
        if scale != self.y:
            down = -1j / self.y
            return lambda point: paper + (by := point - model).real / scale + by.imag * down
        return lambda point: paper + (point - model).conjugate() / scale

    def to_model(self, point: complex) -> complex:
        offset = point - self.paper
        return self.model + complex(offset.real * self.x, -offset.imag * self.y)


class Group(Struct, frozen=True):
    key: str
    items: list[Item]
    placement: Placement | None = None


class Sheet(Struct, frozen=True):
    width: float
    height: float
    title: str
    groups: list[Group]

    def items(self) -> Iterator[Item]:
        for group in self.groups:
            yield from group.items


def bounds(item: Item) -> Box:
    if isinstance(item, Words):
        return item.box
    if isinstance(item, Disc):
        return Box.at(item.at, 0, 0).grown(item.radius)
    return Box.around(item.points)
