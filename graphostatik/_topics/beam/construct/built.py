"""What the drawings of girder, concrete beam and rolled profile share."""

from collections.abc import Sequence
from itertools import pairwise

from graphostatik._drafting.board import Board
from graphostatik._drafting.dimensions import draw_dimension
from graphostatik._drafting.marks import Figure, Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.box import Box
from graphostatik._geometry.graph import Graph
from graphostatik._geometry.levels import scaled
from graphostatik._language.message import Quantity, Symbol, Text, equals, say
from graphostatik._language.notation import notation_for
from graphostatik._language.units import MOMENT, SIZE
from graphostatik._topics.beam import choices
from graphostatik._topics.beam.construct.blending import drawn_envelope
from graphostatik._topics.beam.construct.diagrams import draw_diagram, shear_graph, stand
from graphostatik._topics.beam.construct.figures import CAPACITY
from graphostatik._topics.beam.construct.reactions import on_scrap
from graphostatik._topics.beam.demand import Sides, sides_of
from graphostatik._topics.beam.loaded import loaded
from graphostatik._topics.beam.model import Beam

OWNER = "member"


class Demand:
    """From the funicular, and from the drawn influence lines if any loads move."""

    def __init__(self, board: Board, problem: Beam) -> None:
        self._closing, self._hinges = on_scrap(board), loaded(problem).hinges
        moves = choices.has_moving_loads(problem)
        self._envelope = drawn_envelope(board, problem) if moves else None

    def moments(self) -> Sides:
        standing = scaled(self._closing.gap, -self._closing.hung.distance.value)
        return sides_of(standing, "M", self._envelope, self._hinges)

    def shear(self) -> Sides:
        return sides_of(shear_graph(self._closing), "V", self._envelope, self._hinges)


def draw_sizes(
    board: Board, figure: Figure, graph: Graph, key: str, name: Symbol, up: int = 1
) -> Mark:
    """A diagram without its signs. Returns the greatest ordinate."""
    role = "moment-area" if figure is CAPACITY else "force-area"
    outline = draw_diagram(board, figure, scaled(graph, up), role, ())
    peaks = [peak for piece in graph.pieces for peak in piece.peaks()]
    most = max(peaks)[0]
    # The first of equals, so that rounding does not make it flit about in a symmetric beam.
    height, x = next(peak for peak in peaks if peak[0] >= most - 1e-9 * abs(most))
    mark = stand(board, outline, key, x, up * height)
    side = 1 if x < graph.pieces[-1].x1 else -1
    text = equals(say("max |{name}|", name=name), board.size(mark))
    mark.label = Label(text, name, rank=3, side=side, result=True)
    return mark


def draw_moments(board: Board, problem: Beam, graph: Graph) -> tuple[Measure, int]:
    """Returns the greatest ordinate, and the side to which all are drawn."""
    board.step(say("Carry the greatest moments over to a level base, whatever their sign."))
    up, name = choices.sagging_drawn(problem), Symbol("M")
    mark = draw_sizes(board, CAPACITY, graph, "member.M", name, up)
    measure = Measure(name, mark, How.LENGTH, MOMENT)
    board.read("member.M", measure)
    return measure, up


def box(x0: float, y0: float, x1: float, y1: float) -> tuple[complex, ...]:
    return Box(x0, y0, x1, y1).corners


def solid(pencil: Pencil, key: str, role: str, ring: Sequence[complex]) -> Mark:
    """A part of the member, tinted and outlined."""
    area = pencil.area(f"{key}:area", role, ring)
    pencil.path(key, "outline", (*ring, ring[0], ring[1]), owner=OWNER)
    return area


def depth(pencil: Pencil, h: float) -> None:
    draw_dimension(pencil, "member:depth", 0j, 1j * h, -6, Symbol("h")).vector = -22
    grip(pencil, "member:depth:grip", 1j * h)


def rounded(board: Board, size: float, *, bare: bool = False) -> Quantity:
    """To the centimetre or inch, as it would be set out."""
    factor = notation_for(board.problem.units, board.problem.display).factor(SIZE)
    return Quantity(round(size * factor) / factor, SIZE, bare)


def chain(pencil: Pencil, key: str, places: Sequence[float], y: float, aside: complex) -> None:
    """A short link has no room for the unit."""
    board, longest = pencil.board, max(b - a for a, b in pairwise(places))
    for n, (a, b) in enumerate(pairwise(places)):
        mark = draw_dimension(pencil, f"{key}:{n}", complex(a, y), complex(b, y), aside)
        size = rounded(board, b - a, bare=b - a < min(places[-1] / 10, longest))
        mark.label = Label(size, "", rank=2, side=aside, result=True)


def grip(pencil: Pencil, key: str, at: complex) -> None:
    """A place for a handle."""
    pencil.spot(key, at, fit=Fit.NEVER)


def level_line(pencil: Pencil, key: str, length: float, height: float, name: Text) -> Mark:
    size = Quantity(abs(height), pencil.figure.y.dimension)
    label = Label(equals(name, size), name, rank=4, along=0.68, side=1j * height)
    ends = 1j * height, complex(length, height)
    return pencil.mark(key, "limit", Shape.SEGMENT, ends, 1, "carry", label=label)


def project(pencil: Pencil, key: str, at: complex, link: str) -> None:
    """Down to the elevation."""
    pencil.mark(f"{key}:projector", "extension", Shape.PLUMB, (at,), 1j, fit=Fit.NEVER, link=link)


def draw_bearings(pencil: Pencil, problem: Beam, y: float) -> None:
    for support in loaded(problem).supports:
        if support.type != "fixed":
            key, at = f"member:support:{support.id}", (complex(support.x, y),)
            pencil.mark(key, "support", Shape.GLYPH, at, 1j, glyph=support.type)
