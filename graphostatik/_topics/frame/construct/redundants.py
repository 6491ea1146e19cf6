"""The redundants of a chain or ring, from the moment area of its primary system."""

from collections.abc import Sequence
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.message import Symbol, equals, joined, say
from graphostatik._language.units import FORCE, MOMENT
from graphostatik._topics.frame.construct.bands import draw_diagram
from graphostatik._topics.frame.construct.elastic import Elastic, Static, Weight, static_moment
from graphostatik._topics.frame.construct.figures import POLYGON, PRIMARY, REDUNDANTS
from graphostatik._topics.frame.structure import Structure

_PRIMARY = (
    say("Cut the chain at its start, so that it is a cantilever, and draw its moments $M_0$."),
    say(
        "Cut the chain at its start, hold it there by a couple that leaves the hinge unbent, and "
        "draw its moments $M_0$."
    ),
    say(
        "Let the chain slide at its start, so that it is a simple beam, and draw its moments $M_0$."
    ),
)
_AXES = (
    say(
        "Two forces and a couple at $O$ close the cut. Turn the axis of $X$ until the weights "
        "have no product moment about the two axes."
    ),
    say(
        "Two forces through the hinge close the cut. Turn the axis of $X$ until the weights have "
        "no product moment about the two axes."
    ),
    say("One force $X$ closes the gap, along the line that both hinges or supports leave it."),
)
_RATIO = say(
    "Hang the moment areas $M_0$·$w$, and then the weights times their distances, at their "
    "distances from the axis of {name}. The ratio of the two static moments gives {result}."
)
_BESIDES = say("Axial strain, temperature and support movement are added to them.")


class _State(NamedTuple):
    """Of the primary system, at one weight, as the walker sees it."""

    M: float
    N: float


_Pairs = Sequence[tuple[Weight, _State]]


def find_redundants(
    board: Board, structure: Structure, elastic: Elastic, start: Mark
) -> tuple[Mark, Sliding]:
    """The pole, laid off from the first corner, and the force in the first string."""
    course, polygon = elastic.course, Pencil(board, POLYGON)
    sums = course.sums(Sliding(0j, 0j))
    primary = elastic.primary([sums[pivot.passed] for pivot in elastic.pivots])
    states = _draw_primary(board, structure, elastic, course.sums(primary))
    _draw_axes(board, elastic)
    corner = polygon.carry("primary", "", start, -primary.f, start)
    polygon.join("primary:force", "aid", corner, start)
    force, row = 0j, 0.0
    for way, letter in zip(elastic.ways, "YX"[-len(elastic.ways) :], strict=True):
        size, row = _redundant(board, elastic, states, way, letter, row, force)
        arrow, corner = _lay_off(polygon, letter, corner, size * way)
        force += arrow.span
    couple = 0.0 if elastic.pivots else _couple(board, elastic, states)
    board.step(
        say(
            "Laid off from the start of the loads, the redundants lead to the pole of the "
            "pressure line."
        )
    )
    pole = polygon.mark(
        "polygon:pole", "pole", Shape.POINT, corner.points, 0j, "carry", (corner.key,)
    )
    moment = primary.moment(elastic.centre) + couple
    return pole, course.sliding(elastic.centre, start.at - pole.at, moment)


def _lay_off(polygon: Pencil, letter: str, tip: Mark, force: complex) -> tuple[Mark, Mark]:
    """A redundant's arrow, and its tail."""
    key, name = f"redundant:{letter}", Symbol(letter)
    tail = polygon.carry(f"{key}:tail", "", tip, -force, tip)
    arrow = polygon.join(key, "principal", tail, tip, Shape.ARROW, link=key)
    arrow.label = Label(equals(name, polygon.board.size(arrow)), name, rank=4, result=True)
    return arrow, tail


def _draw_primary(
    board: Board, structure: Structure, elastic: Elastic, lines: list[Sliding]
) -> list[_State]:
    course = elastic.course
    board.step(_PRIMARY[len(elastic.pivots)])
    moments = {
        run.leg.member.id: [
            (
                s,
                course.at(run, lines, s, passed).moment(run.span.axis.point(s))
                * (-1 if run.leg.forward else 1),
            )
            for s, passed in run.span.places(6)
        ]
        for run in elastic.runs
    }
    draw_diagram(board, PRIMARY, structure, moments, MOMENT, most=2)
    found = ((course.at(p.run, lines, p.s), p) for p in elastic.weights)
    return [_State(-line.moment(p.at), -dot(p.tangent, line.f)) for line, p in found]


def _draw_axes(board: Board, elastic: Elastic) -> None:
    pencil, centre = Pencil(board, PRIMARY), elastic.centre
    board.step(_AXES[len(elastic.pivots)])
    for way, letter in zip(elastic.ways, "YX"[-len(elastic.ways) :], strict=True):
        reaches = [0.0, *(dot(weight.at - centre, way) for weight in elastic.weights)]
        ends = (centre + way * min(reaches), centre + way * max(reaches))
        axis = pencil.mark(
            f"axis:{letter}",
            "principal-axis",
            Shape.SEGMENT,
            ends,
            way,
            overshoot=(5.0, 5.0),
            link=f"redundant:{letter}",
        )
        axis.label = Label(Symbol(letter), rank=4, along=1.0, side=way)


def _redundant(
    board: Board,
    elastic: Elastic,
    states: list[_State],
    way: complex,
    letter: str,
    row: float,
    found: complex,
) -> tuple[float, float]:
    """Its size, and the height at which the next one's funiculars may stand."""
    pairs = list(zip(elastic.weights, states, strict=True))
    if not elastic.bends(way):
        return _shared_push(board, pairs, way, found), row
    board.step("")
    areas = static_moment((elastic.lever(p, way), p.w * state.M) for p, state in pairs)
    (inertia, stretching), gap = elastic.product(way, way), _gap(elastic, pairs, way)
    (top, bottom), row = _draw_pair(board, letter, (areas, inertia), row)
    size = -(areas.distance * top.span.imag + gap) / (
        inertia.distance * bottom.span.imag + stretching
    )
    name = Symbol(letter)
    sentence = _RATIO.filled(name=name, result=equals(name, board.quantity(size, FORCE)))
    board.conclude(joined(" ", (sentence, _BESIDES)) if gap or stretching else sentence)
    return size, row


def _shared_push(board: Board, pairs: _Pairs, way: complex, found: complex) -> float:
    board.step(
        say(
            "The chain is straight and does not stretch, so its ends share a push along it as "
            "a lever would."
        )
    )
    pushes = (
        p.length * (state.N - dot(p.tangent, found)) * dot(p.tangent, way) for p, state in pairs
    )
    return sum(pushes) / sum(p.length for p, _ in pairs)


def _gap(elastic: Elastic, pairs: _Pairs, way: complex) -> float:
    """How far all but bending opens the cut along an axis, times the least EI."""
    gap = -sum(
        (p.a * state.N + elastic.least * p.run.span.strain * p.length) * dot(p.tangent, way)
        for p, state in pairs
    )
    for support, sign in zip(elastic.course.chain.ends, (-1, 1), strict=False):
        gap += sign * elastic.least * dot(way, complex(support.dx, support.dy))
    return gap


def _draw_pair(
    board: Board, letter: str, both: Sequence[Static], row: float
) -> tuple[list[Mark], float]:
    """Side by side, under the height `row`. Returns their intercepts, and the next row."""
    pencil, size, lever = (
        Pencil(board, REDUNDANTS),
        board.gauge.length,
        Symbol("y" if letter == "X" else "x"),
    )
    titles = say("Σ$M_0$·$w$·{arm}", arm=lever), say("Σ$w$·{arm}²", arm=lever)
    intercepts, left, low = [], 0.0, row
    for number, (static, title) in enumerate(zip(both, titles, strict=True)):
        box = Box.around((*static.vertices, *static.intercept))
        by, key = complex(left - box.x0, row - box.y1), f"static:{letter}:{number}"
        intercepts.append(_draw_static(pencil, key, f"redundant:{letter}", static, by))
        intercepts[-1].label = Label(title, rank=3, side=-1j)
        left, low = left + box.width + 0.2 * size, min(low, row - box.height)
    return intercepts, low - 0.25 * size


def _draw_static(pencil: Pencil, key: str, link: str, static: Static, by: complex) -> Mark:
    vertices = tuple([at + by for at in static.vertices])
    last, first = (at + by for at in static.intercept)
    pencil.mark(key, "outline", Shape.PATH, vertices, 0j, "trace", link=link)
    for side, (a, b) in enumerate(((vertices[0], first), (vertices[-1], last))):
        pencil.mark(f"{key}:outer:{side}", "extension", Shape.SEGMENT, (a, b), unit(b - a))
    ends = (last, first)
    return pencil.mark(
        f"{key}:intercept", "principal", Shape.SEGMENT, ends, 1j, link=link, weight=1
    )


def _couple(board: Board, elastic: Elastic, states: list[_State]) -> float:
    areas = sum(
        instruments.dividers(p.w * state.M).real
        for p, state in zip(elastic.weights, states, strict=True)
    )
    couple = areas / elastic.total
    board.step(
        say(
            "The couple is the whole moment area over the whole weight: $Z$ = {Z}.",
            Z=board.quantity(couple, MOMENT),
        )
    )
    return couple
