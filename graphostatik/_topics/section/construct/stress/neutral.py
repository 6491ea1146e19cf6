"""The neutral axis of an uncracked section: the antipolar of the load point."""

from msgspec import Struct

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import dot, heading, unit
from graphostatik._language.message import Symbol, Text, say
from graphostatik._language.units import STRESS
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.stress.antipole import draw_triangle, project
from graphostatik._topics.section.construct.stress.basis import BASIS, Basis
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import region_of

REMOTE = 2.5
"""A load point more sizes away than this is replaced by a nearer one on the same line."""


class Slope(Struct, frozen=True):
    """A linear stress: the direction in which it is constant, and its value at two points."""

    along: complex
    first: tuple[complex, float]
    second: tuple[complex, float] | None
    """None if it is the same everywhere."""
    parents: tuple[str, ...]
    given: Text
    """How the stresses at those points are known."""
    bars_alone: bool = False


def load_point(board: Board, section: Section, centroid: complex) -> tuple[Mark | None, float]:
    """The point at which one force stands for the whole load's moment, and that force."""
    load, size, pencil = section.load, region_of(section).size, Pencil(board, SECTION)
    assert load is not None
    moment = loading.moment_about(load, centroid)
    if abs(moment) <= 1e-7 * size * abs(load.N):
        return None, load.N
    near = abs(moment) <= REMOTE * size * abs(load.N)
    force = load.N if near else -abs(moment) / (0.4 * size)
    if known := board.marks.get("load" if near and not (load.Mx or load.My) else "K"):
        return known, force
    if near:
        board.step(say("The moments shift the force by $M$/$N$, to the point $K$."))
    else:
        board.step(
            say(
                "Take any point $K$ in the plane of the moment: "
                "it gives the neutral axis its direction."
            )
        )
    at, label = (
        centroid + instruments.dividers(moment / force),
        Label(Symbol("K"), rank=4, side=moment / force),
    )
    return pencil.found("K", "point", at, "taken", "figure", label=label, fit=Fit.IF_NEAR), force


def uncracked(board: Board, section: Section) -> Slope:
    basis = board.use(BASIS)
    assert section.load is not None
    K, force = load_point(board, section, basis.S.at)
    middle = basis.S.at, section.load.N / basis.found.A
    mean = board.quantity(middle[1], STRESS)
    given = say("$N$/$A$ = {stress} under $S$", stress=mean)
    if K is None:
        board.step(
            say(
                "The load acts at the centroid: the stress is uniform, and there is no neutral "
                "axis."
            )
        )
        return Slope(1, middle, None, (basis.S.key,), given)
    through, along = (_by_lines if AUXILIARY.is_wanted(section) else _by_triangles)(board, basis, K)
    other = through.at, (section.load.N - force) / basis.found.A
    if force != section.load.N:
        given = say(
            "{mean}, and {stress} under the parallel found first: it is greater by "
            "$M$ / ($A$ · $SK$)",
            mean=given,
            stress=board.quantity(other[1], STRESS),
        )
        line = Pencil(board, SECTION).mark("antipolar", "guide", Shape.LINE, through.points, along)
        line.operation, line.parents, line.fit = "join", (through.key,), Fit.NEVER
        board.step(
            say(
                "The neutral axis is parallel to the line through the points found, and as much "
                "nearer $S$ as the load is farther off."
            )
        )
    else:
        board.step(say("The neutral axis runs through the points found, on the far side of $S$."))
    zero = basis.S.at + (through.at - basis.S.at) * section.load.N / force
    axis = draw_neutral_axis(board, section, zero, along, (through.key,))
    return Slope(along, middle, other, (axis.key,), given)


def draw_neutral_axis(
    board: Board, section: Section, at: complex, along: complex, parents: tuple[str, ...]
) -> Mark:
    region = region_of(section)
    reach = [dot(corner - at, along) for corner in region.box.corners]
    ends = at + along * min(reach), at + along * max(reach)
    label = Label(say("neutral axis"), "n–n", rank=3, along=0.0, side=1j)
    return Pencil(board, SECTION).mark(
        "neutral",
        "neutral",
        Shape.SEGMENT,
        ends,
        along,
        "parallel",
        parents,
        label=label,
        overshoot=(6.0, 6.0),
        fit=Fit.IF_NEAR,
    )


def _by_triangles(board: Board, basis: Basis, K: Mark) -> tuple[Mark, complex]:
    found = []
    for axis in (0, 1):
        if abs(dot(K.at - basis.S.at, basis.axes[axis].direction)) > 1e-6 * abs(K.at - basis.S.at):
            sentence = say(
                "Project the load point on axis {n}, and draw the right triangle over the tip of "
                "$i$ on the other."
            )
            board.step(sentence.filled(n=axis + 1))
            foot = project(board, basis, f"foot{axis + 1}", axis, K)
            found += (
                [(axis, point)]
                if (point := draw_triangle(board, basis, f"N{axis + 1}", axis, foot))
                else []
            )
    if not found:
        raise Stuck(say("The load acts too near the centroid for its neutral axis to be drawn."))
    axis, nearer = min(found, key=lambda both: abs(both[1].at - basis.S.at))
    if len(found) == 1:
        return nearer, instruments.set_square(basis.axes[1 - axis].direction)
    return nearer, instruments.straightedge(found[0][1].at, found[1][1].at)


def _by_lines(board: Board, basis: Basis, K: Mark) -> tuple[Mark, complex]:
    """As the load runs along a line, its neutral axis turns about that line's antipole."""
    square = unit(K.at - basis.S.at) * 1j
    ways = [square * heading(turn) for turn in (-25, 25, -50, 50, -10, 10, -38, 38)]
    ways.sort(key=lambda way: min(abs(dot(way, axis.direction)) for axis in basis.axes) < 0.3)
    first, second = (_auxiliary(board, basis, K, n, way) for n, way in enumerate(ways[:2], 1))
    return first, instruments.straightedge(first.at, second.at)


def _auxiliary(board: Board, basis: Basis, K: Mark, number: int, way: complex) -> Mark:
    """Returns its antipole."""
    pencil, key, name = Pencil(board, SECTION), f"auxiliary{number}", Symbol("O", str(number))
    sentence = say(
        "Draw a line through the load point. Right triangles on its two intercepts give two "
        "points on the axes: complete their rectangle with $S$, to the corner {point}."
    )
    board.step(sentence.filled(point=name))
    line = pencil.mark(key, "outline", Shape.LINE, K.points, way, "taken", (K.key,), fit=Fit.NEVER)
    landings = []
    for axis in (0, 1):
        cut = pencil.meet(f"{key}:cut{axis}", "vertex", line, basis.axes[axis], fit=Fit.IF_NEAR)
        pencil.extend(f"{cut.key}:axis", basis.axes[axis], cut)
        landings.append(draw_triangle(board, basis, f"{key}:{axis}", axis, cut) or basis.S)
    a, b = landings
    pole = pencil.found(f"{key}:pole", "point", a.at + b.at - basis.S.at, "meet", a.key, b.key)
    pole.label, pole.fit = Label(name, rank=3), Fit.IF_NEAR
    for landing in landings:
        pencil.join(f"{landing.key}:across", "guide", landing, pole, fit=Fit.NEVER)
    return pole


AUXILIARY: Construction[Section, None] = Construction(
    "auxiliary",
    say("Neutral axis by two auxiliary lines"),
    lambda _board, _section: None,
    loading.is_stressed,
    never,
)
