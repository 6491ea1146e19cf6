"""Laying forces off one after another, and the pole's distance from parallel ones."""

from collections.abc import Sequence

from graphostatik._drafting.board import Stuck
from graphostatik._drafting.funicular import Fan
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, equals, say


def add_side(
    pencil: Pencil, prefix: str, name: str, role: str, tail: Mark, f: complex, source: Mark
) -> tuple[Mark, Mark]:
    """The next corner of a force polygon, and the arrow to it, which is its source's partner."""
    corner = pencil.carry(f"{prefix}corner:{name}", "", tail, f, source)
    side = pencil.join(f"{prefix}side:{name}", role, tail, corner, Shape.ARROW, link=source.link)
    return corner, side


def draw_pole_distance(
    pencil: Pencil,
    prefix: str,
    prime: str,
    fan: Fan,
    corners: Sequence[Mark],
    along: complex,
    across: complex,
    gap: float,
    side: complex,
) -> Mark:
    """From a load line through the origin, `gap` millimetres past all that lies `along` it."""
    pole, key, name = fan.pole, f"{prefix}distance", Symbol("H" + prime)
    foot = along * max(dot(mark.at, along) for mark in (pole, *corners))
    ends, parents = (foot, foot + across * dot(pole.at, across)), (corners[0].key, pole.key)
    guide = (pole.at, ends[1])
    pencil.mark(f"{key}:pole", "guide", Shape.SEGMENT, guide, along, "extend", (pole.key,))
    mark = pencil.mark(key, "dimension", Shape.DIMENSION, ends, across, "join", parents)
    mark.aside = gap * along
    mark.label = Label(equals(name, pencil.board.size(mark)), name, rank=3, side=side)
    if abs(mark.span) <= 1e-6 * max(abs(ray.span) for ray in fan.rays):
        sentence = say("The pole {pole} lies on its load line: move it to one side.")
        raise Stuck(sentence.filled(pole=Symbol("O" + prime)))
    return mark
