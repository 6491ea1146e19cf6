"""Dimension lines, and the origin that they count from."""

from collections.abc import Iterable
from itertools import pairwise

from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.message import Quantity, Text, equals

_BETWEEN = 7.0
"""Millimetres from a chain of dimensions to the overall one."""
_LEAST_LEVEL, _LEAST_UPRIGHT = 0.065, 0.03
"""As shares of the problem's size. A shorter link has no room for its figure."""


def draw_origin(pencil: Pencil) -> None:
    """The sheet is not fitted to it."""
    pencil.mark("origin", "axes", Shape.GLYPH, (0j,), glyph="origin", fit=Fit.NEVER)


def draw_dimension(
    pencil: Pencil,
    key: str,
    a: complex,
    b: complex,
    aside: complex,
    name: Text = "",
    *,
    role: str = "dimension",
    rank: int = 3,
    side: complex = 0j,
) -> Mark:
    """Inked `aside` millimetres off. Its size stands on the far side, unless told another."""
    size = Quantity(abs(b - a), pencil.figure.x.dimension)
    text = equals(name, size) if name else size
    label = Label(text, name or None, rank=rank, side=side or aside)
    return pencil.mark(key, role, Shape.DIMENSION, (a, b), unit(b - a), aside=aside, label=label)


def draw_link(
    pencil: Pencil, key: str, a: complex, b: complex, aside: complex, side: complex
) -> Mark:
    """One of a chain of dimensions, whose sizes give way to most other labels."""
    return draw_dimension(pencil, key, a, b, aside, role="chain", rank=2, side=side)


def draw_chain(
    pencil: Pencil, key: str, a: complex, b: complex, places: Iterable[complex], aside: complex
) -> None:
    """From `a` to `b`, and by way of some places if every link can be read."""
    if a == b:
        return
    way, out, size = unit(b - a), unit(aside), pencil.board.gauge.length
    reaches = {round(dot(at - a, way) / size, 6): dot(at - a, way) for at in (*places, a, b)}
    stops = sorted(reaches)
    side, least = (1j, _LEAST_LEVEL) if way.real else (out, _LEAST_UPRIGHT)
    if len(stops) < 3 or min(far - near for near, far in pairwise(stops)) < least:
        draw_link(pencil, key, a, b, aside, side)
        return
    for number, ends in enumerate(pairwise(a + way * reaches[stop] for stop in stops)):
        draw_link(pencil, f"{key}:{number}", *ends, aside, side)
    if way.real:  # Beside the figures of an upright chain, it would take too much room.
        draw_link(pencil, key, a, b, aside + _BETWEEN * out, side)
