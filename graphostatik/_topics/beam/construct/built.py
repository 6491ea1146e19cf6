"""What the drawings of girder, concrete beam and rolled profile share."""

import math
from collections.abc import Sequence
from itertools import pairwise

from graphostatik._drafting.board import Board
from graphostatik._drafting.dimensions import draw_dimension
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._language.message import Quantity, Symbol, Text, equals
from graphostatik._language.notation import notation_for
from graphostatik._language.units import SIZE
from graphostatik._topics.beam.loaded import loaded
from graphostatik._topics.beam.model import Beam

OWNER = "member"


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


def _step(board: Board) -> float:
    """A centimetre or an inch."""
    return 1 / notation_for(board.problem.units, board.problem.display).factor(SIZE)


def at_most(board: Board, size: float) -> Quantity:
    """Rounded down, as a spacing must be."""
    step = _step(board) / 10
    return Quantity(math.floor(size / step + 1e-6) * step, SIZE)


def chain(pencil: Pencil, key: str, places: Sequence[float], y: float, aside: complex) -> None:
    """Its places are rounded, so that the links add up. A short one has no room for the unit."""
    step, longest = _step(pencil.board), max(b - a for a, b in pairwise(places))
    end = places[-1]
    # Each from the nearer end, so that a symmetric chain stays so.
    whole = [
        round(x / step) if 2 * x <= end else round(end / step) - round((end - x) / step)
        for x in places
    ]
    for n, (a, b) in enumerate(pairwise(places)):
        mark = draw_dimension(pencil, f"{key}:{n}", complex(a, y), complex(b, y), aside)
        link = max(whole[n + 1] - whole[n], 0) * step
        size = Quantity(link, SIZE, b - a < min(places[-1] / 10, longest))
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
