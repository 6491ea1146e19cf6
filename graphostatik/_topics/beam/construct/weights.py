"""Elastic weights: the moment area reduced by EI, and cut into strips."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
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
from graphostatik._topics.beam.loaded import Loaded, ends_of, girth, graded, is_prismatic, stiffness
from graphostatik._topics.beam.model import Segment

_STRIPS, _LEAST_IN_A_BAY = 6, 3
_RATIO = 3.0
"""By how much EI may change along one piece of the reduced area's outline."""
_MOST_STEPS_TO_A_TIP = 20


def elastic_weights(
    board: Board, beam: Loaded, closing: Closing, count: int | None
) -> tuple[list[Weight], list[Strip]]:
    """With a `count`, each strip is taken as a trapezoid; without, its area is measured exactly."""
    noise = board.gauge.noise(LENGTH)
    reduced = Graph(list(_reduce(beam, closing, noise)))
    source = _show_reduced(board, beam, closing, reduced)
    how = (
        say("measuring each with the planimeter")
        if count is None
        else say("taking each as a trapezoid")
    )
    board.step(say("Cut it into strips, {how}. Their areas are the elastic weights $W$.", how=how))
    zeros = [x for piece in closing.gap.pieces for x in piece.zeros(noise)]
    borders = _borders(beam, reduced, zeros + _jumps_through_zero(closing.gap, noise), count)
    weights, strips = list[Weight](), list[Strip]()
    for number, (x0, x1) in enumerate(pairwise(borders), 1):
        pieces, first = list(reduced.between(x0, x1)), len(weights)
        if count is not None:
            pieces = [Piece(x0, x1, pieces[0].a, pieces[-1].height(x1) - pieces[0].a)]
        mark = _show_strip(board, closing, source, pieces, number, count is not None)
        area, moment = _measure(pieces, x0)
        if abs(area) > board.gauge.noise(SLOPE):
            x = min(max(x0 + moment / area, x0), x1)
            weights.append(Weight(f"W{number}", Symbol("W", str(len(weights) + 1)), x, -area, mark))
        strips.append(Strip(x0, x1, first, len(weights)))
    return weights, strips


def _measure(pieces: list[Piece], x0: float) -> tuple[float, float]:
    area = moment = 0.0
    for piece in pieces:
        own, own_moment = piece.area()
        area, moment = area + own, moment + own_moment + own * (piece.x0 - x0)
    return area, moment


def _reduce(beam: Loaded, closing: Closing, noise: float) -> Iterator[Piece]:
    """M/EI, from the ordinates of the moment area."""
    to_moment = -closing.hung.distance.value
    for segment in beam.segments:
        for piece in closing.gap.between(segment.start, segment.end):
            if is_prismatic(segment):
                yield piece.times(to_moment / stiffness(segment, piece.x0))
            elif min(girth(segment, piece.x0), girth(segment, piece.x1)) > 0:
                for a, b in pairwise(graded(segment, piece.x0, piece.x1, _RATIO)):
                    yield _sampled(segment, piece.times(to_moment).height, a, b)
            else:
                yield from sorted(
                    _towards_tip(segment, piece, to_moment, noise), key=lambda p: p.x0
                )


def _sampled(segment: Segment, moment: Callable[[float], float], a: float, b: float) -> Piece:
    return Piece.sampling(min(a, b), max(a, b), lambda x: moment(x) / stiffness(segment, x))


def _towards_tip(segment: Segment, piece: Piece, to_moment: float, noise: float) -> Iterator[Piece]:
    """Ever shorter pieces towards a tip with no stiffness, where M/EI may grow without bound."""
    tip, root = (piece.x0, piece.x1) if girth(segment, piece.x0) <= 0 else (piece.x1, piece.x0)
    # Seen from the tip, so that rounding in M is not divided by next to nothing.
    terms = [term if abs(term) > noise else 0.0 for term in piece.part(tip, root).cubic]
    moment = Piece(tip, root, *terms).times(to_moment).height
    power = next((n for n, term in enumerate(terms) if term), 9) - segment.taper
    fading = power + (1 if power > -1 else 2)
    steps = min(math.ceil(8 / fading), _MOST_STEPS_TO_A_TIP) if fading > 0 else 2
    borders = [tip + (root - tip) / 3**step for step in range(steps + 1)]
    for a, b in pairwise([*borders, tip] if fading > 0 else borders):
        yield _sampled(segment, moment, a, b)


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
    borders = [start]
    for a, b in pairwise(fixed):
        bay = bisect_right(bays, a)
        widest = min(beam.length / _STRIPS, (bays[bay] - bays[bay - 1]) / _LEAST_IN_A_BAY)
        parts = (
            math.ceil((b - a) / widest - 0.25)
            if count is None
            else round(count * (b - a) / beam.length)
        )
        borders += [*(a + (b - a) * n / parts for n in range(1, parts)), b]
    return borders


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
