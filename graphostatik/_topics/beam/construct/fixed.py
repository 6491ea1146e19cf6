"""Fixed points, carried from span to span over the third lines."""

from itertools import pairwise
from typing import NamedTuple

from msgspec import Struct

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._language.message import say
from graphostatik._language.units import LENGTH
from graphostatik._topics.beam import choices, names
from graphostatik._topics.beam.construct.closing import NO_CLOSING_LINE
from graphostatik._topics.beam.construct.figures import FIXED
from graphostatik._topics.beam.construct.reducing import measure, reduce
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam, Support
from graphostatik._topics.latest import Latest

_HEIGHT = 0.035
"""Of the figure above and below its axis, as a share of the length."""


class End(Struct):
    """One end of a span. A moment there spreads over the span as a triangle."""

    support: Support
    weight: float
    """The triangle's area, reduced by EI."""
    third: float
    """The x of its centroid: with one EI, a third of the span away."""
    fixed: float = 0.0
    """The x of the fixed point, leaving aside the span's own hinges."""
    turning: float = 0.0
    """The transposed third line between this span and the one beyond this end."""

    @property
    def x(self) -> float:
        return self.support.x

    @property
    def share(self) -> float:
        """0 if this end turns freely, 1 if it is clamped."""
        return (self.fixed - self.x) / (self.third - self.x)

    @property
    def give(self) -> float:
        """1 over the weight of the triangle and of all the beam beyond it."""
        return self.share / self.weight


class Span(NamedTuple):
    ends: tuple[End, End]
    hinges: list[float]
    """Also one over either support."""

    def inner_hinges(self) -> list[float]:
        return [x for x in self.hinges if x not in (self.ends[0].x, self.ends[1].x)]


def measured_spans(beam: Loaded) -> list[Span]:
    def end(support: Support, triangle: Piece) -> End:
        area, moment = measure(reduce(beam, Graph([triangle])), triangle.x0)
        return End(support, area, triangle.x0 + instruments.dividers(moment / area).real)

    return [
        Span(
            (end(a, Piece(a.x, b.x, 1, -1)), end(b, Piece(a.x, b.x, 0, 1))),
            [x for x in beam.hinges if a.x <= x <= b.x],
        )
        for a, b in pairwise(beam.supports)
    ]


def starts_afresh(span: Span, behind: Span | None, side: int) -> bool:
    """Nothing reaches this end of the span from the span behind it."""
    end = span.ends[side]
    return behind is None or end.support.type == "fixed" or end.x in span.hinges


def share_past_hinges(behind: Span, end: End, side: int) -> float:
    """A hinged span acts on the next like one elastic weight on the support's vertical."""
    near, far = behind.ends[side], behind.ends[1 - side]
    hinge, *more = behind.inner_hinges()
    if more or not near.share:
        return 0.0
    lever = (hinge - near.x) / (far.x - hinge)
    weight = (far.weight * (far.third - hinge) + lever * (hinge - near.fixed) / near.give) / (
        far.x - hinge
    )
    return end.weight / (end.weight + weight)


def _draw(board: Board, problem: Beam) -> list[Span]:
    if board.has_no_solution:
        raise Stuck(NO_CLOSING_LINE)
    beam, pencil = loaded(problem), Pencil(board, FIXED)
    spans = measured_spans(beam)
    board.step(
        say(
            "Draw the third lines: the verticals through the centroids of each span's two moment "
            "triangles, reduced by $E$$I$."
        )
    )
    axis = pencil.mark(
        "fixed:axis", "baseline", Shape.SEGMENT, (0j, complex(beam.length)), 1, "taken"
    )
    for support in beam.supports:
        pencil.found(f"fixed:support:{support.id}", "point", complex(support.x), "taken")
    for span in spans:
        for side, end in enumerate(span.ends):
            _vertical(pencil, f"third:{end.support.id}.{side}", end.third, "third")
    if pairs := [(a.ends[1], b.ends[0]) for a, b in pairwise(spans) if not starts_afresh(b, a, 0)]:
        board.step(
            say(
                "At each inner support, swap the two distances to the third lines, weighted by "
                "stiffness: that gives the transposed third line."
            )
        )
    for left, right in pairs:
        way = (right.third - left.third) * right.weight / (left.weight + right.weight)
        left.turning = right.turning = left.third + instruments.dividers(way).real
        _vertical(pencil, f"turning:{left.support.id}", left.turning, "turning")
    for side in (0, 1):
        ordered = list(enumerate(spans, 1))[:: 1 - 2 * side]
        for (number, span), behind in zip(
            ordered, (None, *(span for _, span in ordered)), strict=False
        ):
            _carry(pencil, axis, number, span, behind, side)
    return spans


def _vertical(pencil: Pencil, key: str, x: float, role: str) -> Mark:
    reach = 1j * _HEIGHT * pencil.board.gauge.length
    return pencil.mark(key, role, Shape.SEGMENT, (x - reach, x + reach), 1j, "taken")


def _carry(
    pencil: Pencil, axis: Mark, number: int, span: Span, behind: Span | None, side: int
) -> None:
    board, end, name = pencil.board, span.ends[side], names.of_fixed_point(number, side)
    if behind is None or starts_afresh(span, behind, side):
        clamped = end.support.type == "fixed"
        sentence = (
            "At a clamp, the fixed point {name} lies on the third line."
            if clamped
            else "Where a span turns freely, the fixed point {name} is the support."
        )
        board.step(say(sentence, name=name))
        end.fixed = end.third if clamped else end.x
    elif behind.inner_hinges():
        board.step(
            say(
                "Beyond a hinge, {name} divides the way from the support to the third line as "
                "their elastic weights do.",
                name=name,
            )
        )
        end.fixed = end.x + share_past_hinges(behind, end, side) * (end.third - end.x)
    else:
        sentence = (
            "From the last fixed point, any line cuts the third line and the transposed one. Join "
            "the first cut to the support, as far as the next third line, and from there to the "
            "second cut: that line crosses the axis in {name}."
        )
        board.step(say(sentence, name=name))
        end.fixed = _over_support(pencil, axis, behind, end, side)
    hinges = span.inner_hinges()
    if len(hinges) <= bool(end.share) and span.ends[1 - side].x not in span.hinges:
        _read(pencil, axis, number, side, hinges[0] if hinges else end.fixed, end.x)


def _over_support(pencil: Pencil, axis: Mark, behind: Span, end: End, side: int) -> float:
    marks, key, far = pencil.board.marks, f"fixed:{end.support.id}.{side}", behind.ends[1 - side]
    start, turning = behind.ends[side].fixed, marks[f"turning:{end.support.id}"]
    # As steep as keeps both far corners within the figure.
    widest = max(
        abs(end.turning - start),
        abs((far.third - start) * (end.third - end.x) / (end.x - far.third)),
    )
    way = complex(1 - 2 * side, (1 - 2 * side) * _HEIGHT * pencil.board.gauge.length / widest)
    first = pencil.mark(f"{key}:any", "aid", Shape.LINE, (complex(start),), way / abs(way), "any")
    cut = pencil.meet(f"{key}:third", "", first, marks[f"third:{end.support.id}.{1 - side}"])
    apex = pencil.meet(f"{key}:apex", "vertex", first, turning)
    second = pencil.join(f"{key}:over", "aid", cut, marks[f"fixed:support:{end.support.id}"])
    beyond = pencil.meet(f"{key}:beyond", "vertex", second, marks[f"third:{end.support.id}.{side}"])
    point = pencil.meet(key, "", pencil.join(f"{key}:back", "aid", apex, beyond), axis)
    trim(first, first.at, apex.at)
    trim(second, cut.at, beyond.at)
    return point.at.real


def _read(pencil: Pencil, axis: Mark, number: int, side: int, x: float, support: float) -> None:
    key, name = f"fixed_point.{number}.{names.SIDES[side]}", names.of_fixed_point(number, side)
    point = pencil.mark(
        f"{key}:point",
        "fixed-point" if x != support else "",
        Shape.POINT if x != support else Shape.UNINKED,
        (complex(x),),
        0j,
        "meet",
        (axis.key,),
        link=key,
    )
    point.label = Label(name, rank=3, side=complex(1 - 2 * side, 1 - 2 * side))
    ruler = pencil.mark(
        key,
        "reading",
        Shape.SEGMENT,
        (0j, instruments.dividers(point.at)),
        1,
        "join",
        (axis.key, point.key),
        link=key,
    )
    pencil.board.read(key, Measure(name, ruler, How.WIDTH, LENGTH))


def _by_default(beam: Beam) -> bool:
    """With one span there is nothing to carry over, and an elastic line needs the room."""
    given = loaded(beam)
    return (
        choices.shows_statics(beam)
        and len(given.spans) > 1
        and not choices.shows_elastic_line(beam)
    )


FIXED_POINTS = Construction("fixed", say("Fixed points"), _draw, choices.is_continuous, _by_default)


_on_scrap = Latest[list[Span]]()


def fixed_spans(board: Board, beam: Beam) -> list[Span]:
    """From the plate, or from scrap paper if the plate does not show them."""
    if FIXED_POINTS.is_wanted(beam):
        return board.use(FIXED_POINTS)
    structure = loaded(beam).structure, board.has_no_solution
    return _on_scrap.of(structure, lambda: board.trial().use(FIXED_POINTS))
