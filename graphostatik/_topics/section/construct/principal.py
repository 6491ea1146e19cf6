"""Mohr's circle of inertia, the principal axes and the central ellipse."""

import math
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.outline import loop
from graphostatik._geometry.plane import degrees_of
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.units import ANGLE, INERTIA, LENGTH
from graphostatik._topics.section.construct.centroid import LEVEL, centroid_of
from graphostatik._topics.section.construct.cutting import is_skew
from graphostatik._topics.section.construct.figures import CIRCLE, SECTION
from graphostatik._topics.section.construct.inertia import (
    IX,
    IY,
    PRODUCT,
    both_ways,
    shows_principal,
)
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import region_of

_A_POINT = 5e-4
"""A circle with a radius below this share of its distance gives no direction."""


class Principal(NamedTuple):
    I1: float
    I2: float
    direction: complex
    """Of the axis of I1."""


def _draw_circle(board: Board, section: Section) -> Principal:
    Ix, Iy, Ixy = board.use(IX), board.use(IY), board.use(PRODUCT)
    pencil = Pencil(board, CIRCLE)
    board.step(
        say("Lay off $I_x$ and $I_y$ from one point, and from their ends $I_xy$ and −$I_xy$.")
    )
    origin = pencil.point("circle.origin", "vertex", 0j, label=Label("0", side=-1))
    X, Y = (_plot(pencil, origin, *each) for each in (("x", Ix, Ixy), ("y", Iy, -Ixy)))
    board.step(say("The circle on $X$$Y$ as its diameter cuts the base at the principal moments."))
    diameter = pencil.join("circle.diameter", "outline", X, Y)
    centre, radius = complex((X.at + Y.at).real / 2), abs(diameter.span) / 2
    base = pencil.mark("circle.base", "baseline", Shape.SEGMENT, (0j, centre + radius), 1, "join")
    base.parents, base.overshoot, base.weight = (origin.key,), (0.0, 4.0), -1
    ring = loop(centre, radius, radius * 1j)
    pencil.area("circle.area", "principal-area", ring, "circle", diameter.key)
    pencil.path("circle", "principal", ring, "circle", diameter.key)
    ends = [
        _principal_moment(pencil, index, centre + side * radius, radius)
        for index, side in (("2", -1), ("1", 1))
    ]
    I2, I1 = (board.gauge.clean(end.at.real, INERTIA) for end in ends)
    if radius <= _A_POINT * centre.real:
        board.conclude(
            say("The circle shrinks to a point: all axes through the centroid are alike.")
        )
        if radius > 1e-5 * centre.real:
            board.note(say("The circle of inertia is too small to give the axes' direction."))
        return Principal(I1, I2, 1)
    return Principal(I1, I2, _principal_axes(board, section, X, Y, ends))


def _plot(pencil: Pencil, origin: Mark, letter: str, inertia: float, product: float) -> Mark:
    marks, key = pencil.board.marks, f"circle.{letter}"
    at = complex(*(instruments.dividers(value).real for value in (inertia, product)))
    parents = (origin.key, marks[f"I{letter}:value"].key, marks["Ixy:value"].key)
    foot = pencil.found(f"{key}:foot", "", complex(at.real), "carry", *parents)
    label = Label(Symbol(letter.upper()), rank=2, side=1j * (product or 1))
    point = pencil.found(key, "point", at, "carry", *parents, label=label)
    pencil.join(f"{key}:ordinate", "outline", foot, point, weight=-1)
    return point


def _principal_moment(pencil: Pencil, index: str, at: complex, radius: float) -> Mark:
    board, name = pencil.board, Symbol("I", index)
    point = pencil.found(f"circle.{index}", "point", at, "meet", "circle", "circle.base")
    below = -1j * radius
    pencil.mark(
        f"circle.{index}:down",
        "guide",
        Shape.SEGMENT,
        (at, at + below),
        -1j,
        "extend",
        (point.key,),
    )
    mark = pencil.mark(
        f"I{index}",
        "dimension",
        Shape.DIMENSION,
        (below, at + below),
        1,
        "join",
        (point.key,),
        aside=-13j if index == "1" else -6.5j,
    )
    value = board.quantity(board.read(mark.key, Measure(name, mark, How.WIDTH, INERTIA)), INERTIA)
    mark.label = Label(equals(name, value), name, rank=4, side=1j, result=True)
    return point


def _principal_axes(board: Board, section: Section, X: Mark, Y: Mark, ends: list[Mark]) -> complex:
    pencil, drawing = Pencil(board, CIRCLE), Pencil(board, SECTION)
    centroid = centroid_of(board)
    board.step(
        say("The level through $X$ meets the circle at $P$. Its chords give the principal axes.")
    )
    at, label = (
        complex(Y.at.real, X.at.imag),
        Label(Symbol("P"), rank=3, side=1j * (X.at.imag or -1)),
    )
    P = pencil.found("circle.P", "point", at, "meet", "circle", X.key, label=label)
    pencil.join("circle.level", "guide", X, P)
    second, first = (
        pencil.join(f"{end.key}:chord", "principal-axis", P, end, link=f"axis{end.key[-1]}")
        for end in ends
    )
    # One of the two chords may have no length.
    direction = first.direction if abs(first.span) >= abs(second.span) else second.direction * 1j
    direction = instruments.set_square(direction)
    direction *= 1 if -90 < round(degrees_of(direction), 7) <= 90 else -1
    reach = 0.36 * region_of(section).size
    for index, chord, along in (("2", second, direction * 1j), ("1", first, direction)):
        chord.label = Label(index, rank=2)
        axis = drawing.parallel(
            f"axis{index}", "principal-axis", chord, centroid, link=chord.link, fit=Fit.NEVER
        )
        axis.direction, axis.label = along, Label(index, rank=3, along=1.0)
        trim(axis, centroid.at - along * reach, centroid.at + along * reach)
    angle = board.quantity(board.read("angle", Measure(Symbol("α"), axis, How.ANGLE, ANGLE)), ANGLE)
    axis.label = Label(say("1, $α$ = {angle}", angle=angle), "1", rank=3, along=1.0, result=True)
    return direction


def _draw_ellipse(board: Board, section: Section) -> None:
    if is_skew(section) or INERTIA_CIRCLE.is_wanted(section):
        I1, I2, direction = board.use(INERTIA_CIRCLE)
    else:
        Ix, Iy = board.use(IX), board.use(IY)
        I1, I2, direction = (Ix, Iy, 1) if Ix >= Iy * (1 - _A_POINT) else (Iy, Ix, 1j)
    pencil, centroid, area = Pencil(board, SECTION), centroid_of(board), board.use(LEVEL).total
    board.step(say("Lay off $i$ = √($I$/$A$) square to each principal axis: the central ellipse."))
    radii = []
    for index, inertia, across in (("1", I1, direction * 1j), ("2", I2, direction)):
        name, radius = Symbol("i", index), math.sqrt(max(inertia, 0.0) / area.value)
        end = pencil.carry(f"i{index}:end", "", centroid, -across * radius, area.mark)
        mark = pencil.join(
            f"i{index}", "principal", centroid, end, label=Label(name, rank=3, along=0.65)
        )
        board.read(mark.key, Measure(name, mark, How.LENGTH, LENGTH))
        radii.append(mark.span)
    pencil.path(
        "ellipse", "principal", loop(centroid.at, radii[0], radii[1]), "ellipse", "i1", "i2"
    )


INERTIA_CIRCLE = Construction(
    "circle",
    say("Circle of inertia and principal axes"),
    _draw_circle,
    by_default=shows_principal,
    by_hand=False,
)
ELLIPSE = Construction(
    "ellipse", say("Central ellipse"), _draw_ellipse, by_default=both_ways, by_hand=False
)
