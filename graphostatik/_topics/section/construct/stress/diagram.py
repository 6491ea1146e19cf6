"""The stress diagram, square to the neutral axis, and the compressed zone."""

import math
from itertools import pairwise

from msgspec.structs import replace

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.dimensions import draw_dimension
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.bulk import outermost
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.outline import Ring, area_of, centre_of, encloses, keyhole
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import AREA
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.hanging import clear_from
from graphostatik._topics.section.construct.stress.cracked import cracked, outwards
from graphostatik._topics.section.construct.stress.neutral import Slope, uncracked
from graphostatik._topics.section.construct.stress.ordinates import Ruler
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import Matter, Region, matter_behind, region_of

_GAP = 0.16
_MOST_BARS_NAMED = 4


def _draw(board: Board, section: Section) -> None:
    slope = (None if section.tension else cracked(board, section)) or uncracked(board, section)
    _let_go_of_the_far(board, region_of(section))
    sentence = say("Square to the neutral axis, lay off {stress}. The stress diagram is straight.")
    board.step(sentence.filled(stress=slope.given))
    diagram = _Diagram(board, section, slope)
    diagram.draw()
    board.step("")
    found = diagram.read_edges() + diagram.read_materials() + diagram.read_bars()
    board.conclude(say("Measure the stresses: {found}.", found=joined(", ", found[:6])))
    diagram.tint_zone()


def _let_go_of_the_far(board: Board, region: Region) -> None:
    """A load near the centroid has a distant axis, which is not worth a smaller section."""
    for mark in board.marks.values():
        if mark.role in ("leg", "neutral", "vertex", "guide") and mark.figure == SECTION.key:
            far = max(abs(at - region.box.centre) for at in mark.points) > 1.1 * region.size
            mark.fit = (
                Fit.NEVER if far and board.steps[mark.step].construction == "stresses" else mark.fit
            )


class _Diagram:
    """Compression is drawn away from the section, and tension towards it."""

    def __init__(self, board: Board, section: Section, slope: Slope) -> None:
        self._board, self._pencil, self._slope = board, Pencil(board, SECTION), slope
        self._region, self._open = region_of(section), not section.tension
        along = outwards(slope.along)
        self._frame = frame = Frame(self._region.box.centre, along * 1j, along)
        self._box = frame.box_around(self._region.points)
        self._known = [
            (frame.into(at).real, value) for at, value in filter(None, (slope.first, slope.second))
        ]
        shown = [self._foreseen(t) for t in (self._box.x0, self._box.x1)]
        if self._open:
            shown = [
                min(*shown, 0.0),
                *(self._foreseen(frame.into(at).real) for _, at, _, _ in self._region.bars),
            ]
        most = max(1.5 * self._box.width, 0.2 * self._region.size)
        self._ruler = Ruler(board, "stress", max(*shown, 0.0) - min(*shown, 0.0), most)
        inward = min(self._ruler.length(max(*shown, 0.0)), self._region.size)
        self._edges: list[float] = []
        """The least and the greatest stress, as lengths."""
        self._base = clear_from(board, frame, self._box) + _GAP * self._region.size + inward

    def _foreseen(self, t: float) -> float:
        """Only to find the diagram a scale and a place."""
        (t0, first), (t1, second) = self._known[0], self._known[-1]
        return first + (second - first) * (t - t0) / (t1 - t0) if t1 != t0 else first

    def _point(self, t: float, height: float = 0.0) -> complex:
        return self._frame.out_of(complex(t, self._base + height))

    def _height(self, t: float) -> float:
        at = instruments.prick(
            self._point(t), self._frame.along, self._line.at, self._line.direction
        )
        return 0.0 if at is None else self._frame.into(at).imag - self._base

    def _draw_line(self) -> Mark:
        """Through the tips of the known stresses. It is inked once its ends are known."""
        pencil, frame, parents = self._pencil, self._frame, (self._ruler.key,)
        tips = [self._point(t, -self._ruler.length(value)) for t, value in self._known]
        for number, ((t, _), tip) in enumerate(zip(self._known, tips, strict=True)):
            key, ends = f"stress.known{number}", (self._point(t), tip)
            known = pencil.mark(key, "reading", Shape.SEGMENT, ends, frame.along, "taken", parents)
            known.fit = Fit.NEVER
        way = instruments.straightedge(*tips) if tips[1:] else instruments.set_square(frame.across)
        line = pencil.mark("stress.line", "stress-line", Shape.SEGMENT, (tips[0],) * 2, way, "join")
        line.parents, line.fit = self._slope.parents, Fit.IF_NEAR
        return line

    def draw(self) -> None:
        self._line, frame, box = self._draw_line(), self._frame, self._box
        ends = [(t, self._height(t)) for t in (box.x0, box.x1)]
        feet = (self._point(box.x0), self._point(box.x1))
        base = self._pencil.mark(
            "stress.base", "baseline", Shape.SEGMENT, feet, frame.across, "taken"
        )
        base.parents, base.overshoot = (*self._slope.parents, self._ruler.key), (2.0, 2.0)
        (t0, h0), (t1, h1) = ends
        if h0 * h1 < 0:
            ends.insert(1, (t0 + (t1 - t0) * h0 / (h0 - h1), 0.0))
            self._project("stress.zero", ends[1][0], box.y1)
            if self._open:
                self._draw_depth(t0 if h0 > 0 else t1, ends[1][0])
        for number, ((a, first), (b, last)) in enumerate(pairwise(ends)):
            self._block(number, a, first, b, last)
        reach = [self._point(*end) for end in ends if end[1] >= 0 or not self._open]
        self._line.points = (reach[0], reach[-1]) if reach else self._line.points
        self._line.shape = Shape.SEGMENT if reach else Shape.UNINKED
        lower = min((box.x0, box.x1), key=lambda t: dot(self._point(t), 1j - 0.5))
        self._ruler.show(
            self._point(lower), frame.along, 11 * frame.across * (1 if lower == box.x1 else -1)
        )

    def _draw_depth(self, edge: float, zero: float) -> None:
        """Of the compressed zone."""
        ends, aside = (self._point(edge), self._point(zero)), -3 * self._frame.along
        mark = draw_dimension(self._pencil, "stress.depth", *ends, aside, Symbol("x"))
        mark.operation, mark.parents, mark.fit = "join", (self._line.key,), Fit.IF_NEAR
        mark.label = mark.label and replace(mark.label, result=True)

    def _block(self, number: int, a: float, first: float, b: float, last: float) -> None:
        key, pulled = f"stress.block{number}", first + last < 0
        outline = (self._point(a), self._point(a, first), self._point(b, last), self._point(b))
        if not (pulled and self._open):
            self._pencil.area(
                key,
                "pulled-area" if pulled else "pushed-area",
                outline,
                "join",
                self._line.key,
                fit=Fit.IF_NEAR,
            )
        elif self._region.bars:
            self._pencil.mark(
                key,
                "guide",
                Shape.SEGMENT,
                outline[1:3],
                self._line.direction,
                "extend",
                (self._line.key,),
                fit=Fit.NEVER,
            )

    def _project(self, key: str, t: float, start: float) -> None:
        ends = self._frame.out_of(complex(t, start)), self._point(t)
        self._pencil.mark(
            key,
            "projector",
            Shape.SEGMENT,
            ends,
            self._frame.along,
            "parallel",
            self._slope.parents,
            fit=Fit.NEVER,
        )

    def _ordinate(
        self, key: str, name: Text, at: complex, n: float, *, cracks: bool = False
    ) -> Text:
        """Stiffer parts and bars are drawn at 1/n of their stress, on the one line."""
        local = self._frame.into(at)
        height = self._height(local.real)
        height = 0.0 if cracks and (height < 0 or self._slope.bars_alone) else height
        if height:
            self._project(f"{key}:line", local.real, local.imag)
        ends, tone = (
            (self._point(local.real), self._point(local.real, height)),
            "compression" if height > 0 else "tension",
        )
        mark = self._pencil.mark(
            key,
            "ordinate",
            Shape.SEGMENT,
            ends,
            self._frame.along,
            "parallel",
            (self._line.key,),
            tone=tone,
            fit=Fit.IF_NEAR,
        )
        return equals(
            name or Symbol("σ"), self._ruler.read(key, name, mark, -n if height > 0 else n)
        )

    def read_edges(self) -> list[Text]:
        across, close = self._frame.across, 1e-9 * self._region.size
        ends = [
            (at, n) for ring, n in self._region.fibres() for at in outermost(ring, across, close)
        ]
        ends.sort(key=lambda end: -end[1] * self._height(self._frame.into(end[0]).real))
        ends = ends[:1] + ends[-1:]
        self._edges = [n * self._height(self._frame.into(at).real) for at, n in ends]
        chosen = zip(("min", "max"), ends, strict=False)
        return [
            self._ordinate(f"stress.{which}", Symbol("σ", which), at, n, cracks=self._open)
            for which, (at, n) in chosen
        ]

    def read_materials(self) -> list[Text]:
        """An edge that is the whole section's too is not named again."""
        across, close, found = self._frame.across, 1e-9 * self._region.size, []
        for part, n, rings in self._region.materials():
            ends = [at for ring in rings for at in outermost(ring, across, close)]
            ends.sort(key=lambda at: -self._height(self._frame.into(at).real))
            for which, at in (("min", ends[0]), ("max", ends[-1])):
                key, name = loading.edge_of(part, which)
                length = n * self._height(self._frame.into(at).real)
                is_new = not any(math.isclose(length, known) for known in self._edges)
                text = self._ordinate(key, name if is_new else "", at, n, cracks=self._open)
                found += [text] * (is_new and (length > 0 or not self._open))
        return found

    def read_bars(self) -> list[Text]:
        """Of bars at one level, only the first is named."""
        levels = [
            round(self._frame.into(at).real / self._region.size, 4)
            for _, at, _, _ in self._region.bars
        ]
        named = set(levels) if len(set(levels)) <= _MOST_BARS_NAMED else {min(levels), max(levels)}
        found = []
        for level, (key, at, _, n) in zip(levels, self._region.bars, strict=True):
            text = self._ordinate(
                f"bar.{key}.stress", loading.of_bar(key) if level in named else "", at, n
            )
            found += [text] * (level in named)
            named.discard(level)
        return found

    def tint_zone(self) -> None:
        (t0, t1), region = (self._box.x0, self._box.x1), self._region
        h0, h1 = self._height(t0), self._height(t1)
        zone = region.volume() if min(h0, h1) >= 0 < max(h0, h1) else Matter()
        if h0 * h1 < 0:
            zero, away = (
                self._point(t0 + (t1 - t0) * h0 / (h0 - h1)),
                self._frame.across * math.copysign(1, h0),
            )
            zone = matter_behind(region.volume(), zero, away)
            self._name_gap(zero, away)
        rings = [ring for ring, _ in zone.rings]
        outline = keyhole(rings) if rings else (region.box.centre,) * 3
        mark = self._pencil.area("compressed.area", "zone-area", outline, "join", self._line.key)
        self._board.read(mark.key, Measure(Symbol("A", "c"), mark, How.AREA, AREA))

    def _name_gap(self, zero: complex, away: complex) -> None:
        rest = matter_behind(self._region.volume(), zero, -away).rings
        if self._open and rest:
            label = Label(
                say("cracked") if self._region.bars else say("gaping"), rank=2, result=True
            )
            at = _middle_of([ring for ring, _ in rest])
            self._pencil.mark(
                "gap", "remark", Shape.NOTE, (at,), 0j, "on", (self._line.key,), label=label
            )


def _middle_of(rings: list[Ring]) -> complex:
    """The centroid of the largest piece, less its holes."""
    outer = max(rings, key=area_of)
    piece = [outer, *(r for r in rings if area_of(r) < 0 and encloses(outer, centre_of(r)))]
    area = sum(map(area_of, piece))
    return sum(area_of(r) * centre_of(r) for r in piece) / area if area else centre_of(outer)


STRESSES = Construction("stresses", say("Neutral axis and stresses"), _draw, loading.is_stressed)
