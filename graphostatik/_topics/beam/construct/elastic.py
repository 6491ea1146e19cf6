"""Mohr's elastic line: the funicular of the elastic weights, closed by the supports."""

from bisect import bisect_right
from itertools import pairwise

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.inscribed import slope_of
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.graph import Graph
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined, say
from graphostatik._language.numbers import format_number, round_nicely
from graphostatik._language.units import DEFLECTION, LENGTH, SLOPE
from graphostatik._model.items import address
from graphostatik._topics.beam import names
from graphostatik._topics.beam.choices import shows_statics
from graphostatik._topics.beam.construct.closing import (
    Bay,
    Closing,
    close,
    name_peak,
    ordinate,
    read_ordinate,
)
from graphostatik._topics.beam.construct.figures import DEFLECTED, ELASTIC, WEIGHTS
from graphostatik._topics.beam.construct.hanging import Hung, Rig, hang, ink_curve, lay_off
from graphostatik._topics.beam.construct.reactions import REACTIONS
from graphostatik._topics.beam.construct.weights import elastic_weights
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam, Cut, Support

_RIG = Rig("elastic.", WEIGHTS, ELASTIC, "weight", "pole2", "′")
_ETA = Symbol("η")
_SLIGHT = 0.03
"""An extreme below this share of the other gets no label."""
_DEPTH = 0.11
"""Of the funicular, as a share of the length."""


def _draw(board: Board, problem: Beam) -> Closing:
    beam = loaded(problem)
    if problem.strips is not None:
        board.coarse.add(ELASTIC_LINE.key)
    weights, strips = elastic_weights(board, beam, board.use(REACTIONS), problem.strips)
    board.step(say("Lay off the elastic weights along a second load line."))
    hung = hang(
        board, _RIG, lay_off(board, _RIG, weights), strips, lambda: _default_pole(board, beam)
    )
    board.step(say("Inscribe the elastic line: it touches the polygon under the strips' borders."))
    ink_curve(board, hung).tone = ""
    board.step(
        say("Close it through the supports, along the tangent at a clamp; it kinks at a hinge.")
    )
    rays = say("A slope is the distance on the load line from the closing ray to a corner.")
    closing = close(board, hung, bays_on_supports(board, beam, hung), rays)
    if beam.cuts and board.steps[-1].sentence is not rays:
        board.step(rays)
    for cut in beam.cuts:
        _read_cut(board, closing, cut)
    if beam.hinges or beam.is_moved or beam.redundancy:
        _carry_over(board, beam, closing)
    _read_extremes(board, beam, closing)
    return closing


def _default_pole(board: Board, beam: Loaded) -> complex:
    """From a trial: a round magnification that gives a good depth, with the closing line level."""
    distance = 20 * board.gauge.typical(SLOPE)
    closing = board.trial(pole2=complex(distance)).use(ELASTIC_LINE)
    tilt = slope_of(closing.lines[closing.widest()])
    depth = closing.height_when_level(tilt)
    wanted = distance * depth / (_DEPTH * beam.length) if depth > 1e-7 * beam.length else distance
    return complex(1 / round_nicely(1 / wanted), closing.pole_height_for(tilt))


def bays_on_supports(board: Board, beam: Loaded, hung: Hung) -> list[Bay]:
    joints = [hung.curve.pieces[0].x0, *beam.hinges, hung.curve.pieces[-1].x1]
    bays = [Bay(str(n), a, b, []) for n, (a, b) in enumerate(pairwise(joints))]
    for support in beam.supports:
        point = _support_point(board, hung, support)
        for bay in bays:
            if bay.x0 <= support.x <= bay.x1 and support.type == "fixed":
                bay.line = _tangent(board, hung, support, point)
            elif bay.x0 <= support.x <= bay.x1:
                bay.points.append(point)
    return bays


def _support_point(board: Board, hung: Hung, support: Support) -> Mark:
    """On the curve; for a support that has moved, as far off it as the movement is drawn."""
    moved = instruments.dividers(1j * support.dy / hung.distance.value).imag
    at = complex(support.x, hung.curve.at(support.x).height(support.x) - moved)
    parents = hung.funicular.strings[0].key, f"support:{support.id}"
    key = f"{hung.rig.prefix}support:{support.id}"
    return Pencil(board, hung.rig.figure).found(
        key, "point", at, "meet", *parents, link=address("supports", support)
    )


def _tangent(board: Board, hung: Hung, support: Support, point: Mark) -> Mark:
    slope = hung.curve.at(support.x).slope(support.x) - support.slope / hung.distance.value
    key, direction = f"{point.key}:tangent", unit(complex(1, slope))
    return Pencil(board, hung.rig.figure).mark(
        key, "", Shape.UNINKED, point.points, direction, "tangent", (point.key,)
    )


def _read_cut(board: Board, closing: Closing, cut: Cut) -> None:
    hung, key, link = closing.hung, f"cut.{cut.id}", address("cuts", cut)
    if not hung.curve.pieces[0].x0 <= cut.x <= hung.curve.pieces[-1].x1:
        return
    mark = ordinate(board, closing, f"{key}.dy", cut.x)
    read_ordinate(board, closing, mark.key, mark, _ETA, 1)
    mark.link, mark.weight, mark.label = link, -1, Label(names.at_cut("dy", cut), side=1)
    tangent = instruments.set_square(complex(1, hung.curve.at(cut.x).slope(cut.x)))
    corner = hung.pole.at - hung.distance.value * tangent / tangent.real
    division = closing.divisions[closing.index_at(cut.x)]
    ends, parents = (corner, division.at), (hung.pole.key, division.key)
    slope = Pencil(board, WEIGHTS).mark(
        f"{key}.slope", "reading", Shape.SEGMENT, ends, 1j, "parallel", parents, link=link
    )
    board.read(slope.key, Measure(names.at_cut("slope", cut), slope, How.HEIGHT, SLOPE))


def _carry_over(board: Board, beam: Loaded, closing: Closing) -> None:
    """A broken or tilted closing line hides the beam's shape; on a level base it shows."""
    board.step(say("Carry the ordinates over to a level base: that is the beam as it lies."))
    graph = Graph([piece.times(closing.hung.distance.value) for piece in closing.gap.pieces])
    pencil, outline, parents = (
        Pencil(board, DEFLECTED),
        tuple(graph.outline()),
        (f"{_RIG.prefix}curve",),
    )
    base = (complex(outline[0].real), complex(outline[-1].real))
    level = pencil.mark("deflected:baseline", "axis", Shape.SEGMENT, base, 1, "taken")
    level.overshoot, level.weight = (2.5, 2.5), -1
    pencil.path("deflected", "curve", outline, "carry", *parents)
    for bay in closing.bays[1:]:
        at = complex(bay.x0, graph.at(bay.x0).a)
        pencil.found(f"deflected:{bay.name}", "hinge", at, "on", "deflected")
    for support in beam.supports:
        at, link = complex(support.x, support.dy), address("supports", support)
        sign = pencil.mark(
            f"deflected:support:{support.id}", "support", Shape.GLYPH, (at,), 1j, link=link
        )
        sign.glyph = board.marks[f"support:{support.id}"].glyph


def _read_extremes(board: Board, beam: Loaded, closing: Closing) -> None:
    distance = closing.hung.distance.value
    times = format_number(1 / abs(distance), digits=3)
    board.note(say("The elastic line shows deflections {n} times enlarged.", n=times), ELASTIC)
    board.step(say("The beam does not deflect."))
    peaks = closing.gap.extremes()[:: 1 if distance > 0 else -1]
    by_size = sorted(zip(("min", "max"), peaks, strict=True), key=lambda both: abs(both[1][0]))
    least = max(_SLIGHT * abs(by_size[-1][1][0] * distance), 1e-6 * board.gauge.typical(DEFLECTION))
    for which, (_, x, piece) in by_size:
        mark = ordinate(board, closing, f"dy.{which}", x, piece)
        dy = board.quantity(read_ordinate(board, closing, mark.key, mark, _ETA, 1), DEFLECTION)
        if abs(dy.value) > least:
            _name_extreme(board, beam, mark, names.of_extreme("dy", which), dy)
    if not beam.is_moved:
        _note_worst_bay(board, beam, closing, least)


def _note_worst_bay(board: Board, beam: Loaded, closing: Closing, least: float) -> None:
    """A short bay may sag less than those that are named, but more for its length."""
    gap, times, ends = closing.gap, closing.hung.distance.value, _bay_ends(beam)
    if len(ends) < 3:
        return
    share, a, b = max(
        (-eta * times / (b - a), a, b)
        for a, b in pairwise(ends)
        for eta, _, _ in Graph(list(gap.between(a, b))).extremes()
    )
    stated = max(abs(eta * times) / _span_about(beam, x) for eta, x, _ in gap.extremes())
    if share > 1.05 * stated and share * (b - a) > least:
        sentence = say("From {start} to {end}, $f$/$l$ is greater: 1/{n}.")
        start, end = Quantity(a, LENGTH), Quantity(b, LENGTH)
        ratio = format_number(1 / share, digits=3)
        board.note(sentence.filled(start=start, end=end, n=ratio), ELASTIC)


def _name_extreme(board: Board, beam: Loaded, mark: Mark, name: Symbol, dy: Quantity) -> None:
    text: Text = equals(name, dy)
    # Where supports move, the deflection is no measure of the sag.
    if not beam.is_moved:
        span = _span_about(beam, mark.at.real)
        ratio = format_number(span / abs(dy.value), digits=3)
        text = say("{deflection}, $f$/$l$ = 1/{n}", deflection=text, n=ratio)
        if beam.hinges:  # An arm or a hung span could be meant.
            text = joined(", ", (text, equals(Symbol("l"), Quantity(span, LENGTH))))
    name_peak(board, mark, text, name)
    sentence = "The greatest ordinate, {eta}, times $H′$ gives {result}."
    board.conclude(say(sentence, eta=board.size(mark), result=text))


def _bay_ends(beam: Loaded) -> list[float]:
    return sorted({0.0, beam.length, *(support.x for support in beam.supports)})


def _span_about(beam: Loaded, x: float) -> float:
    """The span or the overhang in which x lies."""
    ends = _bay_ends(beam)
    index = min(bisect_right(ends, x), len(ends) - 1)
    return ends[index] - ends[index - 1]


ELASTIC_LINE = Construction(
    "elastic",
    say("Mohr's elastic line"),
    _draw,
    lambda problem: bool(problem.segments),
    shows_statics,
)
