"""The moment area: M = H · y."""

from itertools import product
from typing import cast

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.inscribed import point_on
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.graph import Graph
from graphostatik._language.message import Symbol, Text, equals, say
from graphostatik._language.numbers import MINUS
from graphostatik._language.units import LENGTH, MOMENT
from graphostatik._model.items import address
from graphostatik._topics.beam import names
from graphostatik._topics.beam.choices import moment_side, shows_statics
from graphostatik._topics.beam.construct.closing import (
    Closing,
    name_peak,
    ordinate,
    read_ordinate,
)
from graphostatik._topics.beam.construct.continuous import sagging
from graphostatik._topics.beam.construct.diagrams import (
    draw_diagram,
    label_at_cut,
    stand,
    write_value,
)
from graphostatik._topics.beam.construct.figures import ENVELOPE, LEVELLED, MOMENTS, SHIFTED
from graphostatik._topics.beam.construct.reactions import REACTIONS
from graphostatik._topics.beam.loaded import loaded
from graphostatik._topics.beam.model import Beam

_Y = Symbol("y")
_MOST_CUTS_IN_FULL = 2


def _draw(board: Board, problem: Beam) -> None:
    closing, cuts = board.use(REACTIONS), loaded(problem).cuts
    board.step(say("Between funicular and closing line lies the moment area: $M$ = $H$ · $y$."))
    _hatch(board, closing)
    for number, cut in enumerate(cuts):
        if number == 0:
            board.step(say("At each cut, measure the ordinate $y$ and multiply it by $H$."))
        key, name = f"cut.{cut.id}.M", names.at_cut("M", cut)
        mark = ordinate(board, closing, key, cut.x)
        moment = board.quantity(read_ordinate(board, closing, key, mark, _Y, -1), MOMENT)
        brief = say("{name} = {M}", name=name, M=moment)
        full = say(
            "{name} = {sign}$H$ · {y} = {M}",
            name=name,
            sign=MINUS * (moment.value < 0),
            y=board.size(mark),
            M=moment,
        )
        mark.label = Label(
            full if len(cuts) <= _MOST_CUTS_IN_FULL else brief,
            name,
            3 if number == len(cuts) - 1 else 2,
            side=1,
            result=True,
        )
        mark.link, mark.weight = address("cuts", cut), -1
    low, high = closing.gap.first_extremes()
    # With the pole on the right, sagging lies below the closing line.
    greatest, least = (low, high) if closing.hung.distance.value > 0 else (high, low)
    both = min(-low[0], high[0]) > board.gauge.noise(LENGTH)
    _extreme(board, closing, "min", least, say("The greatest ordinate on the hogging side"), both)
    _extreme(
        board, closing, "max", greatest, say("The greatest ordinate on the sagging side"), both
    )
    if len(closing.bays) > 3 and high[0] - low[0] > board.gauge.noise(LENGTH):
        _carry_over(board, problem, closing)
    else:
        keys = "M.min", "M.max", *(f"cut.{cut.id}.M" for cut in cuts)
        _over_supports(board, problem, closing, [board.marks[key] for key in keys])


def _over_supports(board: Board, problem: Beam, closing: Closing, named: list[Mark]) -> None:
    """The moments to either side of them, unless one of the `named` ordinates stands there."""
    pencil, gap, close = Pencil(board, MOMENTS), closing.gap, 1e-6 * problem.length
    written = [complex(mark.at.real, mark.span.imag) for mark in named]
    for support, side in product(problem.supports, (-1, 1)):
        beside = support.x + side * close
        y = gap.at(beside).height(support.x) if 0 < beside < problem.length else 0.0
        if abs(y) > close and all(abs(complex(support.x, y) - other) > close for other in written):
            written.append(complex(support.x, y))
            moment = board.quantity(-y * closing.hung.distance.value, MOMENT)
            label = Label(moment, "", rank=2, side=complex(side * abs(y), y), result=True)
            at = point_on(closing.lines[closing.index_at(beside)], support.x) + 1j * y
            pencil.remark(f"moment:{support.id}:{side}", at, "moment-area", label=label)


def _carry_over(board: Board, problem: Beam, closing: Closing) -> None:
    """Along a closing line of several spans the area is a thin sliver, with no room for values."""
    board.step(say("Carry the ordinates, times $H$, over to a level base."))
    distance, beam = closing.hung.distance.value, loaded(problem)
    graph = Graph([piece.times(abs(distance)) for piece in closing.gap.pieces])
    outline = draw_diagram(board, LEVELLED, graph, "moment-area", ("moment-area",))
    written = [_move_label(board, outline, key, abs(distance)) for key in ("M.max", "M.min")]
    for cut in beam.cuts:
        key = f"cut.{cut.id}.M"
        mark = stand(
            board, outline, f"{key}:level", cut.x, abs(distance) * board.marks[key].span.imag
        )
        moment = board.quantity(sagging(closing.hung) * mark.span.imag, MOMENT)
        mark.link, mark.weight, board.marks[key].label = address("cuts", cut), -1, None
        mark.label = label_at_cut(names.at_cut("M", cut), moment)
    for n, bay in enumerate(beam.bays):
        own = Graph(list(graph.between(*bay)))
        for k, (y, x, _) in enumerate(((own.pieces[0].a, bay[0], 0), *own.extremes())):
            if abs(y) > 1e3 * board.gauge.noise(MOMENT) and all(
                abs(x - other) > 1e-6 * beam.length for other in written
            ):
                write_value(
                    board, outline, f"levelled:{n}.{k}", complex(x, y), sagging(closing.hung)
                )
                written.append(x)


def _move_label(board: Board, outline: Mark, key: str, distance: float) -> float:
    """Returns its x."""
    ordinate, note = board.marks[key], board.marks.pop(f"{key}:value", None)
    if note and note.label:
        mark = stand(
            board, outline, f"{key}:level", ordinate.at.real, distance * ordinate.span.imag
        )
        mark.link = ordinate.link = key
        name_peak(board, mark, note.label.text, names.of_extreme("M", key[2:]))
    return ordinate.at.real


def _hatch(board: Board, closing: Closing) -> None:
    lines = [line for line in closing.lines if line.shape is not Shape.UNINKED]
    curve = board.marks["curve"].points if "curve" in board.marks else closing.hung.curve.outline()
    outline = (*curve, *(point for line in reversed(lines) for point in (line.end, line.at)))
    parents = tuple(line.key for line in lines)
    Pencil(board, MOMENTS).area("moment-area", "moment-area", outline, "enclose", *parents)


def _extreme(
    board: Board,
    closing: Closing,
    which: str,
    peak: tuple[float, float, int],
    what: Text,
    both: bool,
) -> None:
    key, name = f"M.{which}", names.of_extreme("M", which)
    if worth_a_step := board.quantity(peak[0] * closing.hung.distance.value, MOMENT).value != 0:
        board.step("")
    mark = ordinate(board, closing, key, *peak[1:])
    moment = board.quantity(read_ordinate(board, closing, key, mark, _Y, -1), MOMENT)
    if worth_a_step:
        sign = MINUS if moment.value < 0 else ""
        y = board.size(mark) if both else _Y  # Of two ordinates, one may find no room for its y.
        text = say("{name} = {sign}$H$ · {y} = {M}", name=name, sign=sign, y=y, M=moment)
        name_peak(board, mark, text, name)
        mark.label = Label(equals(_Y, board.size(mark)), _Y, rank=2, side=1, result=True)
        sentence = "{what} is $y$ = {y}, at $x$ = {x}. With $H$ = {H} it gives {name} = {M}."
        H, x = board.size(closing.hung.distance.mark), board.quantity(peak[1], LENGTH)
        board.conclude(say(sentence, what=what, y=board.size(mark), x=x, H=H, name=name, M=moment))


def convention(board: Board) -> Text:
    problem, pole = cast(Beam, board.problem), board.marks.get("pole")
    if problem.influence and not (pole or board.figures.keys() & {ENVELOPE.key, SHIFTED.key}):
        return say("Sagging $M$ is positive. $V$ = d$M$/d$x$. Positive $η$ is drawn above.")
    if not pole and "member.M" in board.marks and ENVELOPE.key not in board.figures:
        return say("Only the size of $M$ is drawn, whether it sags or hogs.")
    if pole.at.real >= 0 if pole else moment_side(problem) == "tension":
        return say("Sagging $M$ is positive, and drawn below. $V$ = d$M$/d$x$. $y$ and $w$ run up.")
    return say("Sagging $M$ is positive, and drawn above. $V$ = d$M$/d$x$. $y$ and $w$ run up.")


MOMENT_AREA = Construction("moments", say("Moment area"), _draw, by_default=shows_statics)
