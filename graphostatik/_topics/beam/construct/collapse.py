"""Plastic collapse: the safeties against yield and against collapse."""

from itertools import pairwise

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.marks import Label, Shape
from graphostatik._geometry.graph import Graph
from graphostatik._language.message import Quantity, equals, say
from graphostatik._language.units import MOMENT, NUMBER
from graphostatik._model.fields import Pair
from graphostatik._topics.beam import choices, names
from graphostatik._topics.beam.construct.closed import Closed, MomentPencil
from graphostatik._topics.beam.construct.closing import NO_CLOSING_LINE, Closing
from graphostatik._topics.beam.construct.continuous import chord_ends, sagging, simple_spans
from graphostatik._topics.beam.construct.figures import COLLAPSE, SHIFTED
from graphostatik._topics.beam.construct.mechanism import draw_mechanism, plastic_hinges
from graphostatik._topics.beam.construct.reactions import on_scrap
from graphostatik._topics.beam.construct.shifting import Kinks, shift
from graphostatik._topics.beam.construct.zones import draw_zones
from graphostatik._topics.beam.loaded import TIE, Loaded, loaded
from graphostatik._topics.beam.model import Beam


def _draw(board: Board, problem: Beam) -> None:
    if board.has_no_solution:
        raise Stuck(NO_CLOSING_LINE)
    beam = loaded(problem)
    simple, elastic = _levelled(beam, on_scrap(board))
    use, kinks, lines = shift(beam, simple, elastic)
    if not board.gauge.clean(use * min(s.Mp or 0.0 for s in beam.segments) / 100, MOMENT):
        raise Stuck(say("No load bends the beam, so none can bring it down."))
    yields = all(segment.Me for segment in beam.segments)
    while yields and 0 < (start := _moving(beam, kinks)[0]) < beam.supports[-1].x:
        # Of mechanisms that form at once, an overhang's is found first; else the left one is taken.
        left = shift(beam, simple, elastic, start)
        if left.use < use * (1 - TIE) or _moving(beam, left.kinks)[0] >= start:
            break
        kinks = left.kinks
    hinges, moving = plastic_hinges(beam, kinks), _moving(beam, kinks)

    pencil, given = MomentPencil(board, problem, SHIFTED), Closed(beam, simple, elastic, 1.0)
    _draw_given(pencil, given)
    if yields:
        _read_yield(pencil, given)
    factor = _read_collapse(pencil, Closed(beam, simple, lines, 1.0), hinges, moving)

    pencil, failed = MomentPencil(board, problem, COLLAPSE), Closed(beam, simple, lines, factor)
    _draw_failed(pencil, failed, hinges)
    draw_mechanism(board, beam, kinks, hinges)
    if yields:
        draw_zones(pencil, failed, moving)


def _moving(beam: Loaded, kinks: Kinks) -> Pair:
    turning = (x for x, angle in kinks if angle and x in beam.hinges)
    return beam.bays_about(sorted({*plastic_hinges(beam, kinks), *turning}))


def _levelled(beam: Loaded, closing: Closing) -> tuple[Graph, list[Pair]]:
    """The simple spans' moments, and the elastic closing line's heights at each span's ends."""
    hung, H = closing.hung, -closing.hung.distance.value
    simple = Graph([piece.times(sagging(hung)) for piece in simple_spans(beam, hung).pieces])
    chords = pairwise(chord_ends(beam, hung) if beam.spans else ())
    lines = zip(closing.lines[1:], chords, strict=False)
    return simple, [(H * (line.at - a).imag, H * (line.end - b).imag) for line, (a, b) in lines]


def _draw_given(pencil: MomentPencil, given: Closed) -> None:
    pencil.board.step(
        say("Draw the moments of the simple spans on a level base, with the elastic closing line.")
    )
    for mark in pencil.area("given", given, "force-area", "contour"):
        mark.operation = "taken"  # An exercise starts from these.


def _read_yield(pencil: MomentPencil, given: Closed) -> None:
    board, name = pencil.board, names.YIELD
    board.step("")
    factor = pencil.ratio("yield.factor", "Me", given.worst("Me"))
    safety = equals(name, Quantity(factor, NUMBER))
    board.marks["yield.factor:given"].label = Label(safety, name, rank=3, side=1, result=True)
    sentence = "The yield moment over the greatest ordinate is the safety against yield: {result}."
    board.conclude(say(sentence, result=safety))


def _read_collapse(
    pencil: MomentPencil, shifted: Closed, hinges: dict[float, float], moving: Pair
) -> float:
    board, name = pencil.board, names.COLLAPSE
    board.step("")
    for n, (a, b) in enumerate(shifted.lines):
        # Outside the spans that move, other lines would do as well.
        role = "shifted" if moving[0] <= a.real < moving[1] else "principal"
        pencil.mark(f"shifted:{n}", role, Shape.SEGMENT, a, b)
    sharpest = max(hinges, key=lambda x: abs(hinges[x]))
    factor = pencil.ratio("collapse.factor", "Mp", shifted.at(sharpest))
    safety = equals(name, Quantity(factor, NUMBER))
    board.marks["collapse.factor:given"].label = Label(safety, name, rank=4, side=-1, result=True)
    sentence = (
        "Shift the closing line by trial until the ordinates use equal shares of $M_p$ at "
        "enough places for a mechanism. $M_p$ over such an ordinate is the collapse factor: "
        "{result}."
    )
    board.conclude(say(sentence, result=safety))
    return factor


def _draw_failed(pencil: MomentPencil, failed: Closed, hinges: dict[float, float]) -> None:
    pencil.board.step(
        say(
            "Enlarge the loads by that factor: the area touches ±$M_p$ at the plastic hinges, and "
            "stays inside elsewhere."
        )
    )
    pencil.area("failed", failed, "moment-area", "curve")
    for sign in (1, -1):
        band = pencil.mark(f"band:{sign}", "crossing", Shape.PATH, *failed.parallel("Mp", sign))
        limit = say("{sign}$M_p$", sign="+−"[sign < 0])
        band.label = Label(limit, rank=2, side=1j * sign * pencil.up)
    # One strength alone is written under the beam, and need not crowd the hinges.
    varies = len({segment.Mp for segment in pencil.beam.segments}) > 1
    for n, x in enumerate(hinges):
        (base, top, Mp), name = failed.at(x), names.STRENGTHS["Mp"]
        mark = pencil.mark(f"plastic:{n}", "intercept", Shape.SEGMENT, base, top)
        text = equals(name, Quantity(Mp, MOMENT)) if varies else name
        mark.label, mark.link = Label(text, name, rank=3, side=1), mark.key


PLASTIC_COLLAPSE = Construction("collapse", say("Plastic collapse"), _draw, choices.has_strength)
