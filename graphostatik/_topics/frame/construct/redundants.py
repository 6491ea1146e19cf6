"""The redundants of a chain or ring, from the moment area of its primary system."""

from collections.abc import Sequence

from graphostatik._drafting.board import Board
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined, say
from graphostatik._language.numbers import MINUS
from graphostatik._language.units import FORCE, MOMENT, VOLUME, Dimension
from graphostatik._topics.frame.construct.auxiliary import Ordinate, Rows
from graphostatik._topics.frame.construct.elastic import Elastic, Weight, static_moment
from graphostatik._topics.frame.construct.figures import POLYGON, PRIMARY, REDUNDANTS
from graphostatik._topics.frame.construct.primary import State, draw_primary, hold_primary
from graphostatik._topics.frame.structure import Structure

_CONJUGATE = say(
    "Turn the axis of $X$ until the weights have no product moment about the two axes: its slope "
    "is the ratio of two static moments, whose funiculars are not inked."
)
_AXES = (
    joined(" ", (say("Two forces and a couple at $O$ close the cut."), _CONJUGATE)),
    joined(" ", (say("Two forces through the hinge close the cut."), _CONJUGATE)),
    say("One force $X$ closes the gap, along the line that both hinges or supports leave it."),
)
_RATIO = say(
    "Hang the moment areas $M_0$·$w$, and then the weights times their distances, at their "
    "distances from the axis of {name}. The ratio of the two static moments gives {result}."
)
_BESIDES = say("Axial strain, temperature and support movement are added to them by arithmetic.")
_COMPLETED = say("With axial strain, temperature and support movement: {result}.")
_BENT = Dimension("moment of a moment area", force=1, length=3)
_ARMS = {"X": Symbol("y"), "Y": Symbol("x")}

_Pairs = Sequence[tuple[Weight, State]]


def find_redundants(
    board: Board, structure: Structure, elastic: Elastic, corners: list[Mark]
) -> tuple[Mark, Sliding]:
    """The pole, laid off from the first corner, and the force in the first string."""
    corner, primary = hold_primary(board, structure, elastic, corners)
    states = draw_primary(board, structure, elastic, primary)
    pairs = list(zip(elastic.weights, states, strict=True))
    draw_axes(Pencil(board, PRIMARY), elastic)
    polygon, rows, force = Pencil(board, POLYGON), Rows(Pencil(board, REDUNDANTS)), 0j
    for letter, way in elastic.axes.items():
        if elastic.bends(way):
            size = _redundant(board, rows, elastic, pairs, letter)
        else:
            size = _shared_push(board, rows, pairs, way, force)
        arrow, corner = _lay_off(polygon, letter, corner, size, way)
        force += arrow.span
        if letter == next(iter(elastic.axes)):
            rows.next_row()
    couple = 0.0 if elastic.pivots else _couple(board, rows, pairs)
    board.step(
        say(
            "Laid off from the start of the loads, the redundants lead to the pole of the "
            "pressure line."
        )
    )
    pole = polygon.found("polygon:pole", "pole", corner.at, "on", corner.key)
    moment = primary.moment(elastic.centre) + couple
    return pole, elastic.course.sliding(elastic.centre, corners[0].at - pole.at, moment)


def _lay_off(
    polygon: Pencil, letter: str, tip: Mark, size: float, way: complex
) -> tuple[Mark, Mark]:
    """A redundant's arrow, and its tail."""
    key, name = f"redundant:{letter}", Symbol(letter)
    tail = polygon.carry(f"{key}:tail", "", tip, -size * way, tip)
    arrow = polygon.join(key, "principal", tail, tip, Shape.ARROW, link=key)
    signed = polygon.board.quantity(dot(arrow.span, way), FORCE)
    arrow.label = Label(equals(name, signed), name, rank=4, result=True)
    return arrow, tail


def draw_axes(pencil: Pencil, elastic: Elastic) -> None:
    centre = elastic.centre
    pencil.board.step(_AXES[len(elastic.pivots)])
    for letter, way in elastic.axes.items():
        reaches = [0.0, *(dot(weight.at - centre, way) for weight in elastic.weights)]
        ends = (centre + way * min(reaches), centre + way * max(reaches))
        key = f"{pencil.figure.key}:axis:{letter}"
        axis = pencil.mark(key, "principal-axis", Shape.SEGMENT, ends, way, "lay off")
        axis.overshoot, axis.link = (5.0, 5.0), f"redundant:{letter}"
        axis.label = Label(Symbol(letter), rank=4, along=1.0, side=way)


def second_moment(rows: Rows, prefix: str, elastic: Elastic, letter: str) -> float:
    """Of the weights about an axis, as its inked funicular measures; with the axial share."""
    way, title = elastic.axes[letter], say("Σ$w$·{arm}²", arm=_ARMS[letter])
    static, axial = elastic.product(way, way)
    return (
        rows.static(f"{prefix}:{letter}:second", f"redundant:{letter}", static, title, VOLUME)
        + axial
    )


def _redundant(board: Board, rows: Rows, elastic: Elastic, pairs: _Pairs, letter: str) -> float:
    way, name = elastic.axes[letter], Symbol(letter)
    board.step("")
    areas = static_moment(
        zip(elastic.levers(way), [p.w * state.M for p, state in pairs], strict=True)
    )
    title, gap = say("Σ$M_0$·$w$·{arm}", arm=_ARMS[letter]), _gap(elastic, pairs, way)
    bent = rows.static(f"static:{letter}:areas", f"redundant:{letter}", areas, title, _BENT)
    second = second_moment(rows, "static", elastic, letter)
    result = board.quantity(size := -(bent + gap) / second, FORCE)
    sizes = say("−({a}) / {b}", a=board.quantity(bent + gap, _BENT), b=Quantity(second, VOLUME))
    sentence = _RATIO.filled(name=name, result=equals(name, sizes, result))
    _, stretching = elastic.product(way, way)
    board.conclude(joined(" ", (sentence, _BESIDES)) if gap or stretching else sentence)
    if gap or stretching:
        above = _sum(board.gauge.clean(bent, _BENT), board.gauge.clean(gap, _BENT), _BENT)
        below = _sum(second - stretching, stretching, VOLUME)
        board.note(
            _COMPLETED.filled(result=equals(name, say("−{a} / {b}", a=above, b=below), result))
        )
    return size


def _sum(measured: float, added: float, kind: Dimension) -> Text:
    first, second = (Quantity(value, kind, True) for value in (measured, abs(added)))
    sign = MINUS if added < 0 else "+"
    return say("({a} {sign} {b})", a=first, sign=sign, b=second) if added else first


def _shared_push(board: Board, rows: Rows, pairs: _Pairs, way: complex, found: complex) -> float:
    board.step(
        say(
            "The chain is straight and does not stretch. Plot its normal force $N_0$ over its "
            "length, and planimeter that: the push along it is the mean height."
        )
    )
    pushes = [
        Ordinate(p.share, p.length, (state.N - dot(p.tangent, found)) * dot(p.tangent, way))
        for p, state in pairs
    ]
    return rows.mean("mean:N", pushes, say("mean $N_0$"), FORCE)


def _gap(elastic: Elastic, pairs: _Pairs, way: complex) -> float:
    """How far all but bending opens the cut along an axis, times the least EI."""
    gap = -sum(
        (p.a * state.N + elastic.least * p.run.span.strain * p.length) * dot(p.tangent, way)
        for p, state in pairs
        if p.a or p.run.span.strain
    )
    for support, sign in zip(elastic.course.chain.ends, (-1, 1), strict=False):
        gap += sign * elastic.least * dot(way, complex(support.dx, support.dy))
    return gap


def _couple(board: Board, rows: Rows, pairs: _Pairs) -> float:
    board.step("")
    moments = [Ordinate(p.share, p.w, state.M) for p, state in pairs]
    couple = rows.mean("mean:M", moments, Symbol("Z"), MOMENT)
    board.conclude(
        say(
            "Lay the weights end to end, plot $M_0$ over them, and planimeter that area. Its mean "
            "height is the couple, anticlockwise: $Z$ = {Z}.",
            Z=board.quantity(couple, MOMENT),
        )
    )
    return couple
