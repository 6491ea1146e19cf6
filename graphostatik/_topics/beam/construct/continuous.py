"""Closing the funicular of a continuous beam, by way of its spans on a level base."""

from itertools import pairwise

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.inscribed import point_on, slope_of
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.graph import Graph
from graphostatik._language.message import say
from graphostatik._topics.beam.construct.closing import Bay
from graphostatik._topics.beam.construct.crossing import burdens, close_spans
from graphostatik._topics.beam.construct.figures import MOMENTS, SPANS
from graphostatik._topics.beam.construct.fixed import fixed_spans
from graphostatik._topics.beam.construct.hanging import Hung
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam


def sagging(hung: Hung) -> float:
    """The sign of the ordinate of a sagging moment."""
    return -1.0 if hung.distance.value > 0 else 1.0


def chord_ends(beam: Loaded, hung: Hung) -> list[complex]:
    """Under the outer supports on the outer strings, and under the others on the funicular."""
    first, *inner, last = (support.x for support in beam.supports)
    strings = hung.funicular.strings
    on_curve = (complex(x, hung.curve.at(x).height(x)) for x in inner)
    return [point_on(strings[0], first), *on_curve, point_on(strings[-1], last)]


def simple_spans(beam: Loaded, hung: Hung) -> Graph:
    """The funicular's heights over its chords and its outer strings, times H."""
    strings, first, last = hung.funicular.strings, beam.supports[0].x, beam.supports[-1].x
    chords = pairwise(chord_ends(beam, hung) if beam.spans else ())
    bases = [(0.0, first, strings[0].at, slope_of(strings[0]))]
    bases += [
        (*span, a, (b - a).imag / (b - a).real)
        for span, (a, b) in zip(beam.spans, chords, strict=True)
    ]
    bases.append((last, beam.length, strings[-1].at, slope_of(strings[-1])))
    H = abs(hung.distance.value)
    return Graph(
        [
            p.above(at, slope).times(H)
            for x0, x1, at, slope in bases
            for p in hung.curve.between(x0, x1)
        ]
    )


def pin_down(board: Board, problem: Beam, hung: Hung, bays: list[Bay]) -> None:
    """Give each span's bay the two ends of its closing line."""
    beam, spans = loaded(problem), fixed_spans(board, problem)
    ends, simple = chord_ends(beam, hung), simple_spans(beam, hung)
    board.step(
        say(
            "Draw each span's chord, and carry the ordinates, times $H$, to a level base: the "
            "moments of simple beams."
        )
    )
    pencil, parents = Pencil(board, MOMENTS), (hung.funicular.strings[0].key,)
    for bay, chord in zip(bays[1:], pairwise(ends), strict=False):
        way = instruments.straightedge(*chord)
        pencil.mark(f"chord:{bay.name}", "reading", Shape.SEGMENT, chord, way, "join", parents)
    if not board.is_scrap:
        _draw_levelled(Pencil(board, SPANS), simple, beam.length)
    lines = close_spans(board, spans, list(burdens(beam, spans, simple, sagging(hung))))
    board.step(
        say(
            "Carry the support moments, over $H$, back to the funicular, and draw its closing line."
        )
    )
    for bay, line, chord in zip(bays[1:], lines, pairwise(ends), strict=False):
        bay.points = [_carried_back(pencil, hung, line, chord[side], side) for side in (0, 1)]


def _draw_levelled(pencil: Pencil, simple: Graph, length: float) -> None:
    outline, base = (0j, *simple.outline(), complex(length)), (0j, complex(length))
    pencil.area("spans:area", "force-area", outline, "taken")
    pencil.mark("spans:baseline", "baseline", Shape.SEGMENT, base, 1, "taken", weight=-1)
    pencil.path("spans:outline", "outline", outline, "taken")


def _carried_back(pencil: Pencil, hung: Hung, line: Mark, base: complex, side: int) -> Mark:
    height = instruments.dividers(1j * line.points[side].imag / abs(hung.distance.value)).imag
    parents = line.key, hung.funicular.strings[0].key
    return pencil.found(f"{line.key}:{side}", "vertex", base + 1j * height, "carry", *parents)
