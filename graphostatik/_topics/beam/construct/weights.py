"""Elastic weights: the moment area reduced by EI, and cut into strips."""

import math
from bisect import bisect_left, bisect_right
from itertools import pairwise

from graphostatik._drafting.board import Board
from graphostatik._drafting.inscribed import Strip, point_on
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._language.message import Quantity, Symbol, say
from graphostatik._language.units import LENGTH, SLOPE, STIFFNESS
from graphostatik._topics.beam.construct.closing import Closing
from graphostatik._topics.beam.construct.diagrams import draw_diagram
from graphostatik._topics.beam.construct.figures import MOMENTS, REDUCED
from graphostatik._topics.beam.construct.hanging import Weight
from graphostatik._topics.beam.construct.reducing import measure, reduce
from graphostatik._topics.beam.loaded import Loaded, ends_of

_STRIPS, _LEAST_IN_A_BAY, _LEAST_IN_A_CONTINUOUS_BAY = 6, 3, 6
_STRAYING, _MOST_HALVINGS = 2e-3, 3
"""The share of all strips' own sags by which the curve may stray within one of them."""


def elastic_weights(
    board: Board, beam: Loaded, closing: Closing, count: int | None
) -> tuple[list[Weight], list[Strip]]:
    """With a `count`, each strip is taken as a trapezoid; without, its area is measured exactly."""
    noise = board.gauge.noise(LENGTH)
    reduced = Graph(list(reduce(beam, closing.gap, -closing.hung.distance.value, noise)))
    source = _show_reduced(board, beam, closing, reduced)
    how = (
        say("measuring each with the planimeter")
        if count is None
        else say("taking each as a trapezoid")
    )
    board.step(say("Cut it into strips, {how}. Their areas are the elastic weights $W$.", how=how))
    zeros = [x for piece in closing.gap.pieces for x in piece.zeros(noise)]
    borders = _borders(beam, reduced, zeros + _jumps_through_zero(closing.gap, noise), count)
    borders = _refined(reduced, borders) if count is None else borders
    weights, strips = list[Weight](), list[Strip]()
    for number, (x0, x1) in enumerate(pairwise(borders), 1):
        pieces, first = list(reduced.between(x0, x1)), len(weights)
        if count is not None:
            pieces = [Piece(x0, x1, pieces[0].a, pieces[-1].height(x1) - pieces[0].a)]
        mark = _show_strip(board, closing, source, pieces, number, count is not None)
        area, moment = measure(pieces, x0)
        if abs(area) > board.gauge.noise(SLOPE):
            x = min(max(x0 + moment / area, x0), x1)
            weights.append(Weight(f"W{number}", Symbol("W", str(len(weights) + 1)), x, -area, mark))
        strips.append(Strip(x0, x1, first, len(weights)))
    return weights, strips


def _jumps_through_zero(gap: Graph, noise: float) -> list[float]:
    """Where M jumps, or passes zero just where two pieces meet."""
    return [
        after.x0
        for before, after in pairwise(gap.pieces)
        if abs(before.height(before.x1) - after.a) > noise
        or (abs(after.a) <= noise < max(map(abs, (*before.cubic, *after.cubic))))
    ]


def _borders(beam: Loaded, reduced: Graph, zeros: list[float], count: int | None) -> list[float]:
    """No strip reaches across a support, a hinge or a change of sign. Cuts are read at borders."""
    start, end = reduced.pieces[0].x0, reduced.pieces[-1].x1
    needed = {start, end, *beam.hinges, *(support.x for support in beam.supports)}
    bays = sorted(x for x in needed if start <= x <= end)
    if count is None:
        needed |= {cut.x for cut in beam.cuts} | {segment.end for segment in beam.segments}
    fixed = sorted(x for x in needed if start <= x <= end)
    slack = 1e-7 * beam.length
    fixed = sorted(
        {
            *fixed,
            *(
                x
                for x in zeros
                if start < x < end and abs(x - fixed[bisect_left(fixed, x - slack)]) > slack
            ),
        }
    )
    borders, least = [start], _LEAST_IN_A_CONTINUOUS_BAY if beam.redundancy else _LEAST_IN_A_BAY
    for a, b in pairwise(fixed):
        bay = bisect_right(bays, a)
        widest = min(beam.length / _STRIPS, (bays[bay] - bays[bay - 1]) / least)
        parts = (
            math.ceil((b - a) / widest - 0.25)
            if count is None
            else round(count * (b - a) / beam.length)
        )
        borders += [*(a + (b - a) * n / parts for n in range(1, parts)), b]
    return borders


def _refined(reduced: Graph, borders: list[float]) -> list[float]:
    """Divide the strips that are so unlike a trapezoid that the inscribed curve would stray."""
    strips = [list(reduced.between(x0, x1)) for x0, x1 in pairwise(borders)]
    own_sags = sum(abs(measure(strip, strip[0].x0)[1]) for strip in strips)
    allowed, finer = _STRAYING * own_sags, borders[:1]
    for strip in strips:
        finer += _divided(strip, allowed, _MOST_HALVINGS)
    return finer


def _divided(strip: list[Piece], allowed: float, times: int) -> list[float]:
    """Its borders after the first. It is cut at a kink, if it has one near its middle."""
    x0, x1, graph = strip[0].x0, strip[-1].x1, Graph(strip)
    middle, width = (x0 + x1) / 2, x1 - x0
    area, moment = measure(strip, middle)
    trapezoid = area * width / 8 - moment / 2
    if not times or abs(measure(graph.between(x0, middle), middle)[1] + trapezoid) <= allowed:
        return [x1]
    kink = min((piece.x0 for piece in strip), key=lambda x: abs(x - middle))
    cut = kink if abs(kink - middle) < 0.35 * width else middle
    halves = (list(graph.between(a, b)) for a, b in ((x0, cut), (cut, x1)))
    return [x for half in halves for x in _divided(half, allowed, times - 1)]


def _show_reduced(board: Board, beam: Loaded, closing: Closing, reduced: Graph) -> Mark | None:
    """With one EI throughout, the moment area itself serves."""
    values = {segment.E * inertia for segment in beam.segments for inertia in ends_of(segment)}
    if len(values) == 1:
        EI = Quantity(values.pop(), STIFFNESS)
        board.step(
            say(
                "The moment area, divided by $E$$I$ = {EI}, is the load on a second funicular.",
                EI=EI,
            )
        )
        return None
    board.step(say("Reduce the moment area: divide each ordinate by the $E$$I$ of its place."))
    side = -math.copysign(1, closing.hung.distance.value)
    broad = [p for p in reduced.pieces if p.x1 - p.x0 > 0.01 * beam.length] or reduced.pieces
    limit = 1.3 * max(abs(y) for piece in broad for y, _ in piece.peaks())
    shown = Graph([piece.times(side) for piece in reduced.pieces])
    outline = draw_diagram(board, REDUCED, shown, "moment-area", (closing.lines[0].key,))
    # What grows without bound at a tip is cut off.
    points = tuple(complex(p.real, min(max(p.imag, -limit), limit)) for p in outline.points)
    outline.points = board.marks[f"{REDUCED.key}:area"].points = points
    return outline


def _show_strip(
    board: Board,
    closing: Closing,
    reduced: Mark | None,
    pieces: list[Piece],
    number: int,
    with_top: bool,
) -> Mark:
    """Its left border and, for a trapezoid, its straight top."""
    x0, x1, key = pieces[0].x0, pieces[-1].x1, f"elastic.strip:{number}"
    if reduced is None:
        line, gap = (
            closing.lines[closing.index_at((x0 + x1) / 2)],
            list(closing.gap.between(x0, x1)),
        )
        base = point_on(line, x0)
        points = (base, base + 1j * gap[0].a, point_on(line, x1) + 1j * gap[-1].height(x1))
        pencil, parent = Pencil(board, MOMENTS), line
    else:
        side = -math.copysign(1, closing.hung.distance.value)
        limit = max(abs(point.imag) for point in reduced.points)
        tops = (min(max(side * y, -limit), limit) for y in (pieces[0].a, pieces[-1].height(x1)))
        points = (complex(x0), complex(x0, next(tops)), complex(x1, next(tops)))
        pencil, parent = Pencil(board, REDUCED), reduced
    shape = Shape.PATH if with_top else Shape.SEGMENT
    return pencil.mark(
        key, "strip", shape, points[: 2 + with_top], 1j, "parallel", (parent.key,), link=key
    )
