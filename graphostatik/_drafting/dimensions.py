"""Dimension lines, and the origin that they count from."""

from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Quantity, Text, equals


def draw_origin(pencil: Pencil) -> None:
    """All that an empty sheet shows."""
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
