"""The closing line of a continuous beam, from crossing lines and fixed points.

Each span's closing line has one known point on each fixed point's vertical. Such a point is carried
over a support along the line through the crossing point on the transposed third line.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._geometry.graph import Graph
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Symbol, joined, say
from graphostatik._model.fields import Pair
from graphostatik._topics.beam.construct.figures import SPANS
from graphostatik._topics.beam.construct.fixed import End, Span, starts_afresh
from graphostatik._topics.beam.construct.reducing import measure, reduce
from graphostatik._topics.beam.loaded import Loaded

_CROSSING = say(
    "Under each support lay off the static moment of the span's reduced moment area about it, "
    "over that of the triangle; join it to the other support. These are the crossing lines."
)
_MOVED = say(
    "Where a support has moved, the turn of the span's chord against it is added by arithmetic."
)
_CARRYING = (
    say(
        "From the left end, go in a straight line through each $T$ to the vertical of the next "
        "left fixed point."
    ),
    say("From the right end, do the same for the right fixed points."),
)
_PAST = say("Past a span with a hinge, that point is worked out and not drawn.")
_CLOSING = say(
    "In each span the closing line passes through the two points on the fixed points' verticals. "
    "It cuts off the support moments."
)
_HINGED = say(
    "In a span with a hinge it meets the moment area there instead, at a slope that is worked out "
    "from those points."
)


class Burden(NamedTuple):
    """What one span brings, in the figure's ordinates."""

    turns: Pair
    """How far its ends would turn against their supports, were it a simple beam."""
    hinges: Sequence[complex]
    """The points of its moment area at its hinges."""


def burdens(
    beam: Loaded, spans: Sequence[Span], simple: Graph | None, sagging: float
) -> Iterator[Burden]:
    """From the simple spans' moment area, if any, and from the supports' movements."""
    for (a, b), (_, hinges) in zip(pairwise(beam.supports), spans, strict=True):
        pieces = reduce(beam, Graph(list(simple.between(a.x, b.x)))) if simple else ()
        area, moment = measure(pieces, a.x)
        right, chord = moment / (b.x - a.x), (b.dy - a.dy) / (b.x - a.x)
        turns = (
            area - right + sagging * (a.slope - chord),
            right + sagging * (chord - b.slope),
        )
        yield Burden(turns, [complex(x, simple.at(x).height(x) if simple else 0.0) for x in hinges])


def close_spans(board: Board, spans: Sequence[Span], loads: Sequence[Burden]) -> list[Mark]:
    """Returns each span's closing line."""
    sweep = _Sweep(board, spans, loads)
    is_moved = any(end.support.dy or end.support.slope for span in spans for end in span.ends)
    board.step(joined(" ", (_CROSSING, _MOVED)) if is_moved else _CROSSING)
    sweep.cross()
    if len(spans) > 1:
        board.step(
            say(
                "They cut the third lines. Join the two cuts beside each support, to find its "
                "crossing point $T$ on the transposed third line."
            )
        )
        sweep.join()
    elif any(end.share for end in spans[0].ends):
        board.step(say("Beside each clamp, mark where its crossing line cuts the third line."))
    for side in (0, 1):
        if len(spans) > 1:
            passed = spans[1:] if side else spans[:-1]
            is_past = any(span.inner_hinges() for span in passed)
            board.step(joined(" ", (_CARRYING[side], _PAST)) if is_past else _CARRYING[side])
        sweep.carry(side)
    is_hinged = any(span.inner_hinges() for span in spans)
    board.step(joined(" ", (_CLOSING, _HINGED)) if is_hinged else _CLOSING)
    return [sweep.closing_line(n) for n in range(len(spans))]


class _Sweep:
    def __init__(self, board: Board, spans: Sequence[Span], loads: Sequence[Burden]) -> None:
        self._pencil, self._spans, self._loads = Pencil(board, SPANS), spans, loads
        self._thirds: list[list[Mark]] = []
        self._crossings: dict[float, Mark] = {}
        self._known: list[dict[int, Mark]] = [{} for _ in spans]

    def _point(self, key: str, at: complex, *parents: Mark) -> Mark:
        return self._pencil.found(key, "vertex", at, "meet", *[p.key for p in parents])

    def _drop(self, point: Mark, role: str) -> None:
        """The vertical on which it was found."""
        if self._pencil.board.is_scrap:
            return
        self._pencil.mark(
            f"{point.key}:vertical",
            role,
            Shape.SEGMENT,
            (complex(point.at.real), point.at),
            1j,
            "taken",
            overshoot=(1.5, 1.5),
        )

    def cross(self) -> None:
        for span, load in zip(self._spans, self._loads, strict=True):
            self._thirds.append([])
            for side, (end, turn) in enumerate(zip(span.ends, load.turns, strict=True)):
                key, other = f"crossing:{end.support.id}.{side}", span.ends[1 - side].x
                height = turn / end.weight * (other - end.x) / (end.third - end.x)
                ends = complex(end.x), other + 1j * instruments.dividers(1j * height).imag
                line = self._pencil.mark(
                    key, "crossing", Shape.SEGMENT, ends, unit(ends[1] - ends[0]), "taken"
                )
                self._thirds[-1].append(
                    self._point(f"{key}:third", complex(end.third, _height(*ends, end.third)), line)
                )
                self._drop(self._thirds[-1][-1], "third")

    def join(self) -> None:
        for n, (left, right) in enumerate(pairwise(self._spans)):
            if not starts_afresh(right, left, 0):
                end, a, b = right.ends[0], self._thirds[n][1], self._thirds[n + 1][0]
                line = self._pencil.join(f"across:{end.support.id}", "aid", a, b)
                at = complex(end.turning, _height(a.at, b.at, end.turning))
                point = self._crossings[end.x] = self._point(f"{line.key}:point", at, line)
                point.label = Label(
                    Symbol("T", end.support.name or end.support.id), rank=2, side=1j * at.imag
                )
                self._drop(point, "turning")

    def carry(self, side: int) -> None:
        order = range(len(self._spans))[:: 1 - 2 * side]
        for n, before in zip(order, (None, *order), strict=False):
            end = self._spans[n].ends[side]
            key = f"known:{end.support.id}.{side}"
            at, parents = self._carried(key, n, before, side)
            point = self._known[n][side] = self._point(key, at, *parents)
            point.role = "fixed-point" if end.share else "vertex"
            self._drop(point, "reading")

    def _carried(
        self, key: str, n: int, before: int | None, side: int
    ) -> tuple[complex, list[Mark]]:
        span, third = self._spans[n], self._thirds[n][side]
        end = span.ends[side]
        if before is None or starts_afresh(span, self._spans[before], side):
            hinge = next((at for at in self._loads[n].hinges if at.real == end.x), complex(end.x))
            return (third.at, [third]) if end.share else (hinge, [])
        last = self._known[before][side]
        if self._spans[before].inner_hinges():
            over = complex(end.x, self._past_hinges(before, side))
            return over + end.share * (third.at - over), [last, third]
        line = self._pencil.join(f"{key}:line", "aid", last, self._crossings[end.x])
        at = complex(end.fixed, _height(last.at, line.end, end.fixed))
        return at, [trim(line, last.at, line.end, at)]

    def _past_hinges(self, n: int, side: int) -> float:
        """The height at its far support of a hinged span's closing line, were it clamped there."""
        span = self._spans[n]
        near, far = span.ends[side], span.ends[1 - side]
        pulls = (
            (self._known[n][side].at, near.give, near),
            (self._thirds[n][1 - side].at, 1 / far.weight, far),
        )
        return _height(*_through_hinges(self._inner(n), *pulls), far.x)

    def _inner(self, n: int) -> list[complex]:
        return [at for at in self._loads[n].hinges if at.real in self._spans[n].inner_hinges()]

    def closing_line(self, n: int) -> Mark:
        (a, b), left, right = self._spans[n].ends, self._known[n][0], self._known[n][1]
        line = self._pencil.join(f"spans:closing:{a.support.id}", "closing", left, right)
        points = left.at, right.at
        if hinges := self._inner(n):
            points = _through_hinges(hinges, (left.at, a.give, a), (right.at, b.give, b))
        trim(line, *(complex(x, _height(*points, x)) for x in (a.x, b.x)))
        line.direction, line.link = unit(line.span), f"closing:{a.support.id}"
        return line


def _height(a: complex, b: complex, x: float) -> float:
    """Of the line through two points. Its slope may be anything, as the scales differ."""
    return a.imag + (b - a).imag * (x - a.real) / (b - a).real


def _through_hinges(
    hinges: Sequence[complex], *pulls: tuple[complex, float, End]
) -> tuple[complex, complex]:
    """Two points of the line. With one hinge it misses each known point by what that end gives."""
    hinge, *more = hinges
    if more:
        return hinge, more[0]
    (a, give_a, end_a), (b, give_b, end_b) = pulls
    way = give_b * (hinge.real - end_a.x) * (a - hinge) - give_a * (end_b.x - hinge.real) * (
        b - hinge
    )
    return hinge, hinge + way / way.real * (end_b.x - end_a.x)
