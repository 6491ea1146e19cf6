"""Plastic collapse: hinges, mechanism, the two safeties, and the yield zones."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.marks import Figure, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.graph import Graph
from graphostatik._language.message import Quantity, Symbol, equals, say
from graphostatik._language.units import LENGTH, MOMENT, NUMBER
from graphostatik._model.fields import Pair
from graphostatik._topics.beam import choices, names
from graphostatik._topics.beam.construct.closing import NO_CLOSING_LINE
from graphostatik._topics.beam.construct.continuous import chord_ends, sagging, simple_spans
from graphostatik._topics.beam.construct.figures import COLLAPSE, MECHANISM, SHIFTED, ZONES
from graphostatik._topics.beam.construct.reactions import on_scrap
from graphostatik._topics.beam.construct.shifting import Kinks, shift
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam, Segment

_MP, _ME = Symbol("M", "p"), Symbol("M", "e")
_SWING = 0.04
"""How far the mechanism is shown moving, as a share of the length."""
_STEPS = 14
"""Along each half of a yield zone's boundary."""


class _Closed:
    """The simple spans' curve with a closing line, sagging up whichever way it is drawn."""

    def __init__(self, beam: Loaded, simple: Graph, lines: list[Pair], factor: float) -> None:
        heights = dict(zip(beam.spans, lines, strict=True))
        self.lines = [
            (
                complex(a, factor * heights.get((a, b), (0, 0))[0]),
                complex(b, factor * heights.get((a, b), (0, 0))[1]),
            )
            for a, b in beam.bays
        ]
        self.curve = Graph([piece.times(factor) for piece in simple.pieces])
        self.gap = Graph(
            [
                p.above(a, (b - a).imag / (b - a).real)
                for a, b in self.lines
                for p in self.curve.between(a.real, b.real)
            ]
        )
        self._beam = beam

    def parallel(self, strength: str, sign: int) -> list[complex]:
        """To the closing line, at each segment's strength from it."""
        return [
            a + (b - a) * (x - a.real) / (b - a).real + 1j * sign * getattr(segment, strength)
            for a, b in self.lines
            for segment in self._beam.segments
            if segment.start < b.real and segment.end > a.real
            for x in (max(segment.start, a.real), min(segment.end, b.real))
        ]

    def worst(self, strength: str, near: float | None = None) -> tuple[complex, complex, float]:
        """The ordinate that uses most of a strength, perhaps at one x; and that strength."""
        peaks = [
            (abs(y) / getattr(segment, strength), y, x, piece, getattr(segment, strength))
            for segment in self._beam.segments
            for piece in self.gap.between(segment.start, segment.end)
            for y, x in (
                piece.peaks()
                if near is None
                else [(piece.height(near), near)] * (piece.x0 <= near <= piece.x1)
            )
        ]
        most = max(peak[0] for peak in peaks)
        _, y, x, piece, limit = next(peak for peak in peaks if peak[0] >= most * (1 - 1e-9))
        top = complex(x, self.curve.at((piece.x0 + piece.x1) / 2).height(x))
        return top - 1j * y, top, limit


class _Sheet:
    def __init__(self, board: Board, problem: Beam, figure: Figure) -> None:
        self.board, self.beam, self._pencil = board, loaded(problem), Pencil(board, figure)
        self._down = problem.moment_side == "tension"

    def mark(self, key: str, role: str, shape: Shape, *points: complex) -> Mark:
        drawn = tuple(point.conjugate() for point in points) if self._down else points
        return self._pencil.mark(
            key, role, shape, drawn, instruments.straightedge(drawn[0], drawn[-1]), "carry"
        )

    def closed(self, key: str, closed: _Closed, role: str) -> None:
        outline = (0j, *closed.curve.outline(), complex(self.beam.length))
        back = (point for line in reversed(closed.lines) for point in reversed(line))
        self.mark(f"{key}:area", role, Shape.AREA, *outline, *back)
        is_given = self._pencil.figure is SHIFTED
        marks = [
            self.mark(f"{key}:curve", "contour" if is_given else "curve", Shape.PATH, *outline)
        ]
        for n, line in enumerate(closed.lines):
            marks.append(self.mark(f"{key}:closing:{n}", "axis", Shape.SEGMENT, *line))
        for mark in marks if is_given else ():
            mark.operation = "taken"  # An exercise starts from these.

    def ratio(self, key: str, strength: Symbol, ordinate: tuple[complex, complex, float]) -> float:
        """Lay a strength off along an ordinate, and divide the one by the other."""
        base, top, limit = ordinate
        given = self.mark(f"{key}:given", "ordinate", Shape.SEGMENT, base, top)
        reach = instruments.dividers(math.copysign(limit, (top - base).imag)).real
        bar = self.mark(f"{key}:strength", "reading", Shape.SEGMENT, base, base + 1j * reach)
        given.link = bar.link = key
        return self.board.read(
            key,
            Measure(strength, bar, How.HEIGHT, MOMENT),
            Measure(Symbol("M"), given, How.HEIGHT, MOMENT, power=-1),
        )


def _draw(board: Board, problem: Beam) -> None:
    if board.has_no_solution:
        raise Stuck(NO_CLOSING_LINE)
    beam, closing = loaded(problem), on_scrap(board)
    simple = Graph(
        [piece.times(sagging(closing.hung)) for piece in simple_spans(beam, closing.hung).pieces]
    )
    chords, H = (
        pairwise(chord_ends(beam, closing.hung) if beam.spans else ()),
        -closing.hung.distance.value,
    )
    elastic = [
        (H * (line.at - a).imag, H * (line.end - b).imag)
        for line, (a, b) in zip(closing.lines[1:], chords, strict=False)
    ]
    shifted = shift(beam, simple, elastic)
    if not board.gauge.clean(shifted.use * min(s.Mp or 0.0 for s in beam.segments) / 100, MOMENT):
        raise Stuck(say("No load bends the beam, so none can bring it down."))
    sheet = _Sheet(board, problem, SHIFTED)
    board.step(
        say("Draw the moments of the simple spans on a level base, with the elastic closing line.")
    )
    sheet.closed("given", given := _Closed(beam, simple, elastic, 1.0), "force-area")
    if yields := all(segment.Me for segment in beam.segments):
        board.step("")
        safety = equals(
            names.YIELD, Quantity(sheet.ratio("yield.factor", _ME, given.worst("Me")), NUMBER)
        )
        board.marks["yield.factor:given"].label = Label(
            safety, names.YIELD, rank=3, side=1, result=True
        )
        board.conclude(
            say(
                "The yield moment over the greatest ordinate is the safety against yield: "
                "{result}.",
                result=safety,
            )
        )
    hinges = _hinges(beam, shifted.kinks)
    board.step("")
    tight = _Closed(beam, simple, shifted.lines, 1.0)
    real = (x for x, angle in shifted.kinks if angle and x in beam.hinges)
    moving = beam.bays_about(sorted({*hinges, *real}))
    for n, (a, b) in enumerate(tight.lines):
        # Outside the spans that move, other lines would do as well.
        role = "shifted" if moving[0] <= a.real < moving[1] else "principal"
        sheet.mark(f"shifted:{n}", role, Shape.SEGMENT, a, b)
    factor = sheet.ratio(
        "collapse.factor", _MP, tight.worst("Mp", max(hinges, key=lambda x: abs(hinges[x])))
    )
    safety = equals(names.COLLAPSE, Quantity(factor, NUMBER))
    board.marks["collapse.factor:given"].label = Label(
        safety, names.COLLAPSE, rank=4, side=-1, result=True
    )
    board.conclude(
        say(
            "Shift the closing line by trial until the ordinates use equal shares of $M_p$ at "
            "enough places for a mechanism. $M_p$ over such an ordinate is the collapse factor: "
            "{result}.",
            result=safety,
        )
    )
    board.step(
        say(
            "Enlarge the loads by that factor: the area touches ±$M_p$ at the plastic hinges, and "
            "stays inside elsewhere."
        )
    )
    failed = _Closed(beam, simple, shifted.lines, factor)
    _show_touching(sheet := _Sheet(board, problem, COLLAPSE), failed, hinges)
    _draw_mechanism(board, beam, shifted.kinks, hinges)
    if yields:
        _draw_zones(sheet, failed, moving)


def _hinges(beam: Loaded, kinks: Kinks) -> dict[float, float]:
    """The plastic ones. Trials may have left two close together, which are one."""
    free = {
        *beam.hinges,
        *(
            s.x
            for s in (beam.supports[0], beam.supports[-1])
            if s.type != "fixed" and len(kinks) > 1
        ),
    }
    found: dict[float, float] = {}
    for x, angle in sorted(kinks):
        if angle and x not in free:
            near = next(
                (
                    other
                    for other in found
                    if x - other < 2e-3 * beam.length and found[other] * angle > 0
                ),
                x,
            )
            found[near] = found.get(near, 0.0) + abs(angle) * math.copysign(
                1, found.get(near, angle)
            )
    return found or dict(kinks[:1])


def _show_touching(sheet: _Sheet, failed: _Closed, hinges: dict[float, float]) -> None:
    sheet.closed("failed", failed, "moment-area")
    for sign in (1, -1):
        band = failed.parallel("Mp", sign)
        mark = sheet.mark(f"band:{sign}", "crossing", Shape.PATH, *band)
        mark.label = Label(
            say("{sign}$M_p$", sign="+−"[sign < 0]),
            rank=2,
            side=1j * sign * (mark.at.imag / band[0].imag if band[0].imag else 1),
        )
    for n, x in enumerate(hinges):
        base, top, Mp = failed.worst("Mp", x)
        mark = sheet.mark(f"plastic:{n}", "intercept", Shape.SEGMENT, base, top)
        mark.label, mark.link = (
            Label(equals(_MP, Quantity(Mp, MOMENT)), _MP, rank=3, side=1),
            mark.key,
        )


def _draw_mechanism(board: Board, beam: Loaded, kinks: Kinks, hinges: dict[float, float]) -> None:
    board.step(say("With these hinges the beam moves: this is the part that governs."))
    first, last = beam.supports[0], beam.supports[-1]

    def sinking(x: float) -> float:
        if len(kinks) == 1:
            return kinks[0][1] * max(
                kinks[0][0] - x if kinks[0][0] <= first.x > 0 else x - kinks[0][0], 0.0
            )
        # A pinned end turns with its overhang.
        inner = ((at, k) for at, k in kinks if at != last.x or last.type == "fixed")
        return sum(
            k * (x - at if at == first.x and first.type != "fixed" else max(x - at, 0.0))
            for at, k in inner
        )

    places = sorted({0.0, beam.length, *(at for at, _ in kinks)})
    size = max(abs(sinking(x)) for x in places) / (_SWING * beam.length) or 1.0
    pencil, shape = Pencil(board, MECHANISM), tuple(complex(x, -sinking(x) / size) for x in places)
    pencil.mark("mechanism:rest", "guide", Shape.SEGMENT, (0j, complex(beam.length)), 1)
    pencil.mark("mechanism", "curve", Shape.PATH, shape, 0j, "carry")
    for support in beam.supports:
        glyph = board.marks[f"support:{support.id}"].glyph
        pencil.mark(
            f"mechanism:support:{support.id}",
            "support",
            Shape.GLYPH,
            (complex(support.x),),
            1j,
            glyph=glyph,
        )
    for role, xs in (("hinge", beam.hinges), ("plastic-hinge", hinges)):
        for n, x in enumerate(xs):
            pencil.mark(
                f"mechanism:{role}:{n}",
                role,
                Shape.POINT,
                (complex(x, -sinking(x) / size),),
                link=f"plastic:{n}" if xs is hinges else None,
            )


def _zones(beam: Loaded, gap: Graph) -> Iterator[tuple[float, float, Segment]]:
    """Where the ordinates exceed the yield moment, piece by piece."""
    tilt = instruments.set_square(1).imag  # The parallels at ±Me, against the closing line.
    for segment in beam.segments:
        Me = instruments.dividers(segment.Me or 0.0).real
        for piece in gap.between(segment.start, segment.end):
            cuts = (x for level in (Me, -Me) for x in piece.above(1j * level, tilt).zeros(0.0))
            for a, b in pairwise(sorted({piece.x0, piece.x1, *cuts})):
                if abs(piece.height((a + b) / 2)) > Me:
                    yield a, b, segment


def _draw_zones(sheet: _Sheet, failed: _Closed, moving: Pair) -> None:
    board, beam, runs = sheet.board, sheet.beam, list[Pair]()
    board.step(
        say(
            "Where the ordinates exceed the yield moment $M_e$, the edges flow; the section gives "
            "the depth of the elastic core that is left."
        )
    )
    for sign in (1, -1):
        sheet.mark(f"yielding:{sign}", "guide", Shape.PATH, *failed.parallel("Me", sign))
    parts = list(_zones(beam, failed.gap))
    drawn = all(segment.Wpl_table for segment in beam.segments)
    pencil = Pencil(board, ZONES if drawn else MECHANISM)
    if drawn:
        _draw_elevation(pencil, beam, failed.gap, parts)
    for a, b, _ in parts:
        if moving[0] <= a < moving[1]:
            runs[-1:] = [(runs[-1][0], b)] if runs and runs[-1][1] == a else [*runs[-1:], (a, b)]
    below = min(
        point.imag
        for mark in board.marks.values()
        if mark.figure == pencil.figure.key
        for point in mark.points
    )
    for n, (a, b) in enumerate(sorted(runs, key=lambda run: run[0] - run[1])):
        ends = complex(a, below), complex(b, below)
        mark = pencil.mark(
            f"zone:{n}", "chain", Shape.DIMENSION, ends, 1, "join", aside=-5j if drawn else -9j
        )
        size = Quantity(b - a, LENGTH)
        mark.label = Label(
            size if n else equals(names.ZONE, size), "", rank=3, side=-1j, result=True
        )
        if n == 0:
            board.read("yield.length", Measure(names.ZONE, mark, How.WIDTH, LENGTH))


def _core(segment: Segment, M: float) -> Pair:
    """Its top and bottom. Near the hinge it shrinks with the root of what is left of Mp."""
    table, share = segment.Wpl_table, min(abs(M) / (segment.Mp or 1.0), 1.0)
    n = min(max(bisect_left(table, share, key=lambda row: row[0]), 1), len(table) - 1)
    before, after, here = (
        math.sqrt(max(1 - s, 0.0)) for s in (table[n - 1][0], table[n][0], share)
    )
    t = max((before - here) / (before - after), 0.0) if before > after else 1.0
    top, bottom = (
        math.cbrt(segment.Wpl or 0.0) * (a + t * (b - a))
        for a, b in zip(table[n - 1][1:], table[n][1:], strict=True)
    )
    return top, bottom


def _draw_elevation(
    pencil: Pencil, beam: Loaded, gap: Graph, parts: list[tuple[float, float, Segment]]
) -> None:
    for segment in beam.segments:
        (top, bottom), a, b = _core(segment, 0.0), segment.start, segment.end
        corners = tuple(
            complex(*p) for p in ((a, top), (b, top), (b, bottom), (a, bottom), (a, top))
        )
        pencil.mark(f"elevation:{segment.id}:area", "force-area", Shape.AREA, corners, weight=-1)
        pencil.mark(f"elevation:{segment.id}", "contour", Shape.PATH, corners)
    for n, (a, b, segment) in enumerate(parts):
        piece, edges = gap.at((a + b) / 2), _core(segment, 0.0)
        xs = sorted(
            {
                *(a + (b - a) * k / _STEPS for k in range(_STEPS + 1)),
                *(x for _, x in piece.peaks() if a < x < b),
            }
        )
        cores, is_sagging = (
            [_core(segment, piece.height(x)) for x in xs],
            piece.height((a + b) / 2) > 0,
        )
        for side, edge in enumerate(edges):
            boundary = tuple(complex(x, core[side]) for x, core in zip(xs, cores, strict=True))
            role, tone = (
                ("pulled-area", "tension") if side == is_sagging else ("pushed-area", "compression")
            )
            pencil.mark(
                f"flow:{n}.{side}:area",
                role,
                Shape.AREA,
                (complex(a, edge), *boundary, complex(b, edge)),
            )
            pencil.mark(f"flow:{n}.{side}", "outline", Shape.PATH, boundary, 0j, "carry", tone=tone)


PLASTIC_COLLAPSE = Construction("collapse", say("Plastic collapse"), _draw, choices.has_strength)
