"""The yield zones at collapse: their lengths, and their boundaries in the elevation."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._language.message import Quantity, equals, joined, say
from graphostatik._language.units import LENGTH
from graphostatik._model.fields import Pair
from graphostatik._topics.beam import names
from graphostatik._topics.beam.construct.closed import Closed, MomentPencil
from graphostatik._topics.beam.construct.figures import MECHANISM, ZONES
from graphostatik._topics.beam.loaded import Loaded, united
from graphostatik._topics.beam.model import Segment

_STEPS = 14
"""Along each half of a yield zone's boundary."""


class _Zone(NamedTuple):
    """As much of a yield zone as lies within one piece of the moment area."""

    x0: float
    x1: float
    moment: Piece
    segment: Segment


def draw_zones(moments: MomentPencil, failed: Closed, moving: Pair) -> None:
    board, beam = moments.board, moments.beam
    has_section = all(segment.Wpl_table for segment in beam.segments)
    sentence = (
        "Where the ordinates exceed the yield moment $M_e$, the edges flow; the section gives "
        "the depth of the elastic core that is left."
        if has_section
        else "Where the ordinates exceed the yield moment $M_e$, the edges flow: those are the "
        "yield zones."
    )
    board.step(say(sentence))
    for sign in (1, -1):
        line = moments.mark(f"yielding:{sign}", "guide", Shape.PATH, *failed.parallel("Me", sign))
        name = joined("", ("+−"[sign < 0], names.STRENGTHS["Me"]))
        line.label = Label(name, rank=1, side=-1j * sign * moments.up)
    zones = list(_zones(beam, failed.gap))
    pencil = Pencil(board, ZONES if has_section else MECHANISM)
    if has_section:
        for segment in beam.segments:
            _draw_elevation(pencil, segment)
        for n, zone in enumerate(zones):
            _draw_flow(pencil, f"flow:{n}", zone)
    runs = united((zone.x0, zone.x1) for zone in zones if moving[0] <= zone.x0 < moving[1])
    if has_section and not all(moving[0] <= zone.x0 < moving[1] for zone in zones):
        board.note(say("Outside the spans that move, the zones are a guess, and not measured."))
    _dimension(pencil, runs, aside=-5j if has_section else -9j)


def _zones(beam: Loaded, gap: Graph) -> Iterator[_Zone]:
    tilt = instruments.set_square(1).imag  # The parallels at ±Me, against the closing line.
    for segment in beam.segments:
        Me = instruments.dividers(segment.Me or 0.0).real
        for piece in gap.between(segment.start, segment.end):
            cuts = (x for level in (Me, -Me) for x in piece.above(1j * level, tilt).zeros(0.0))
            for a, b in pairwise(sorted({piece.x0, piece.x1, *cuts})):
                if abs(piece.height((a + b) / 2)) > Me:
                    yield _Zone(a, b, piece, segment)


def _dimension(pencil: Pencil, runs: list[Pair], aside: complex) -> None:
    """Under the figure. The longest is the result."""
    board = pencil.board
    marks = (mark for mark in board.marks.values() if mark.figure == pencil.figure.key)
    below = min(point.imag for mark in marks for point in mark.points)
    for n, (a, b) in enumerate(sorted(runs, key=lambda run: run[0] - run[1])):
        ends, size = (complex(a, below), complex(b, below)), Quantity(b - a, LENGTH)
        mark = pencil.mark(f"zone:{n}", "chain", Shape.DIMENSION, ends, 1, "join", aside=aside)
        text = size if n else equals(names.ZONE, size)
        mark.label = Label(text, "", rank=3, side=-1j, result=True)
        if n == 0:
            board.read("yield.length", Measure(names.ZONE, mark, How.WIDTH, LENGTH))


def _core(segment: Segment, M: float) -> Pair:
    """Its top and bottom. Near the hinge it shrinks with the root of what is left of Mp."""
    table, share = segment.Wpl_table, min(abs(M) / (segment.Mp or 1.0), 1.0)
    n = min(max(bisect_left(table, share, key=lambda row: row[0]), 1), len(table) - 1)
    (share0, top0, bottom0), (share1, top1, bottom1) = table[n - 1], table[n]
    before, after, here = (math.sqrt(max(1 - s, 0.0)) for s in (share0, share1, share))
    t = max((before - here) / (before - after), 0.0) if before > after else 1.0
    size = math.cbrt(segment.Wpl or 0.0)
    return size * (top0 + t * (top1 - top0)), size * (bottom0 + t * (bottom1 - bottom0))


def _draw_elevation(pencil: Pencil, segment: Segment) -> None:
    (top, bottom), a, b = _core(segment, 0.0), segment.start, segment.end
    corners = tuple(complex(*p) for p in ((a, top), (b, top), (b, bottom), (a, bottom), (a, top)))
    pencil.area(f"elevation:{segment.id}:area", "force-area", corners, weight=-1)
    pencil.path(f"elevation:{segment.id}", "contour", corners)


def _draw_flow(pencil: Pencil, key: str, zone: _Zone) -> None:
    """What has yielded, from the top edge and from the bottom edge."""
    a, b, moment, segment = zone
    steps = (a + (b - a) * n / _STEPS for n in range(_STEPS + 1))
    xs = sorted({*steps, *(x for _, x in moment.peaks() if a < x < b)})
    cores = [_core(segment, moment.height(x)) for x in xs]
    is_sagging = moment.height((a + b) / 2) > 0
    for side, edge in enumerate(_core(segment, 0.0)):
        boundary = tuple(complex(x, core[side]) for x, core in zip(xs, cores, strict=True))
        area = (complex(a, edge), *boundary, complex(b, edge))
        is_pulled = side == is_sagging
        role, tone = ("pulled-area", "tension") if is_pulled else ("pushed-area", "compression")
        pencil.area(f"{key}.{side}:area", role, area)
        pencil.path(f"{key}.{side}", "outline", boundary, "carry", tone=tone)
