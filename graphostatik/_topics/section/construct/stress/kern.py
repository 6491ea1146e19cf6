"""The kern: each tangent to the section has its antipole at one of the kern's corners."""

from itertools import pairwise

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._drafting.tracks import Broken, Straight, crossing_near
from graphostatik._geometry.bulk import clearance, extent
from graphostatik._geometry.outline import Ring
from graphostatik._geometry.plane import cross, dot
from graphostatik._language.message import Symbol, say
from graphostatik._language.units import AREA, LENGTH
from graphostatik._topics.latest import Latest
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.stress.antipole import (
    antipole,
    draw_triangle,
    intercept,
)
from graphostatik._topics.section.construct.stress.basis import BASIS, Basis
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import region_of

_LONG = 0.08
"""A side shorter than this share of the size is part of a curve, and gets no tangent of its own."""
_NONE = say("There is no kern, as the edges do not surround the centroid.")
_Sides = list[tuple[int, tuple[complex, complex]]]
_corners, _long = Latest[Ring](), Latest[_Sides]()
"""Kept, since a load is dragged over a section that stays as it is."""


def _draw(board: Board, section: Section) -> Mark:
    basis, region, pencil = board.use(BASIS), region_of(section), Pencil(board, SECTION)
    if clearance(region.hull, basis.S.at) <= 0:
        raise Stuck(_NONE)
    hull, given = region.hull, (basis.S.at, basis.radii, [axis.direction for axis in basis.axes])
    corners = _corners.of((hull, given), lambda: _antipoles(basis, hull))
    board.step(
        say("Wrap the section in its tangents. Each could be a neutral axis that just touches it.")
    )
    long = _long.of((hull, region.size), lambda: _long_sides(hull, _LONG * region.size))
    alone = not loading.is_stressed(section)
    tangents = {n: _tangent(pencil, n, k * alone, *side) for k, (n, side) in enumerate(long, 1)}
    if alone:
        _demonstrate(board, basis, max(tangents.values(), key=lambda line: _skewness(basis, line)))
    board.step(
        say(
            "By right triangles on the radii, each tangent gives the load point that belongs to it."
        )
    )
    for n, tangent in tangents.items():
        corner = pencil.found(f"kern:{n}", "kern-corner", corners[n], "antipole", tangent.key)
        corner.link, side = tangent.link, corner.at - basis.S.at
        corner.label = tangent.label and Label(tangent.label.text, rank=2, side=side)
    return _join(pencil, basis, corners, [f"kern:{n}" for n in tangents])


def _long_sides(hull: Ring, least: float) -> _Sides:
    sides = list(enumerate(pairwise(hull + hull[:1])))
    return [(n, (a, b)) for n, (a, b) in sides if abs(b - a) > least] or sides[:1]


def _antipoles(basis: Basis, hull: Ring) -> Ring:
    """The first comes again at the end."""
    sides = pairwise(hull + hull[:1])
    found = (antipole(basis, a, instruments.straightedge(a, b)) for a, b in sides)
    corners = [at for at in found if at is not None]
    if len(corners) < len(hull):
        raise Stuck(_NONE)
    return *corners, corners[0]


def _join(pencil: Pencil, basis: Basis, ring: Ring, parents: list[str]) -> Mark:
    board = pencil.board
    board.step(say("Join them: a load inside this kern stresses the whole section one way."))
    area = pencil.area("kern.area", "kern-area", ring, "join", *parents, weight=1)
    board.read(area.key, Measure(Symbol("A", "k"), area, How.AREA, AREA))
    kern = pencil.path("kern", "kern", ring, "join", *parents)
    corner = max(ring, key=lambda at: at.imag - at.real)
    label = Label(say("kern"), rank=2, side=-1 + 1j)
    pencil.mark("kern:name", "kern", Shape.NOTE, (corner,), 0j, "on", (kern.key,), label=label)
    for name, way in loading.KERN_WAYS.items():
        key, ends = f"kern.{name}", (basis.S.at, boundary(basis, kern, way))
        reach = pencil.mark(key, "reading", Shape.SEGMENT, ends, way, "parallel", (kern.key,))
        board.read(reach.key, Measure(loading.KERN_NAMES[name], reach, How.LENGTH, LENGTH))
    return kern


def boundary(basis: Basis, kern: Mark, way: complex) -> complex:
    """Where a ray from the centroid leaves the kern."""
    far = basis.S.at + way * extent(kern.points, basis.S.at, way)[1]
    return crossing_near(Broken(kern.points), Straight(basis.S.at, way), far) or basis.S.at


def _tangent(pencil: Pencil, index: int, number: int, a: complex, b: complex) -> Mark:
    label = Label(number, rank=2, along=0.3, side=(b - a) * -1j) if number else None
    key = f"tangent:{index}"
    return pencil.mark(
        key,
        "tangent",
        Shape.SEGMENT,
        (a, b),
        instruments.straightedge(a, b),
        "taken",
        ("figure",),
        link=key,
        label=label,
        overshoot=(4.0, 4.0),
    )


def _skewness(basis: Basis, line: Mark) -> float:
    along = basis.axes[0].direction
    return round(abs(dot(line.direction, along) * cross(line.direction, along)), 6)


def _demonstrate(board: Board, basis: Basis, tangent: Mark) -> None:
    """The triangles of one tangent are inked; those of all would bury the section."""
    board.step(
        say("Cut a tangent with the principal axes, and draw the right triangle over each radius.")
    )
    pencil, landings = Pencil(board, SECTION), []
    for axis in (0, 1):
        if (at := intercept(basis, axis, tangent.at, tangent.direction)) is not None:
            cut = pencil.found(
                f"kern.cut{axis}", "vertex", at, "meet", tangent.key, fit=Fit.IF_CLOSE
            )
            pencil.extend(f"{cut.key}:tangent", tangent, cut)
            landings.append(draw_triangle(board, basis, f"kern.triangle{axis}", axis, cut))
    if len(found := [landing for landing in landings if landing]) == 2:
        corner = found[0].at + found[1].at - basis.S.at
        for landing in found:
            pencil.mark(
                f"{landing.key}:across",
                "guide",
                Shape.SEGMENT,
                (landing.at, corner),
                0j,
                "extend",
                (landing.key,),
            )


KERN = Construction("kern", say("Kern"), _draw, loading.has_kern, loading.shows_kern)
