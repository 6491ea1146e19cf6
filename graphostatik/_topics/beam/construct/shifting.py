"""Shifting a closing line until the moment area fits between ±Mp as tightly as it can.

About the simple spans' curve lies a band, `use` · Mp wide to either side, and the closing line
must run inside it. Three points that pinch a straight line give a mechanism and widen the band.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from msgspec import Struct

from graphostatik._geometry.graph import Graph
from graphostatik._model.fields import Pair
from graphostatik._topics.beam.loaded import TIE, Loaded

_CLOSE, _MOST_TRIALS = 1e-7, 40

Kinks = tuple[Pair, ...]
"""Places, each with the angle by which the beam kinks there."""


class Post(Struct, frozen=True, order=True):
    """The line passes under it if `side` is 1, and over it if −1."""

    x: float
    y: float
    Mp: float
    side: int
    kinks: Kinks

    def height(self, use: float) -> float:
        return self.y + self.side * use * self.Mp


def _posts(x: float, y: float, Mp: float) -> list[Post]:
    return [Post(x, y, Mp, side, ((x, side),)) for side in (1, -1)]


def _sighted(a: Post, b: Post, x: float) -> Post:
    """Where the line through two posts cuts the vertical at x: a post for the line there."""
    t = (x - a.x) / (b.x - a.x)
    p, q = abs(1 - t), abs(t)
    kinks = (*[(at, p * k) for at, k in a.kinks], *[(at, q * k) for at, k in b.kinks])
    return Post(x, a.y + t * (b.y - a.y), p * a.Mp + q * b.Mp, b.side, kinks)


def _pinches(posts: Sequence[Post]) -> Iterator[tuple[float, Kinks]]:
    """The width of band that each pair or triple needs. The posts run from left to right."""
    pairs = [(a, b) for a, b in combinations(posts, 2) if a.x == b.x and a.side != b.side]
    pairs += [
        (_sighted(a, c, b.x), b)
        for a, b, c in combinations(posts, 3)
        if a.side == c.side != b.side and a.x < b.x < c.x
    ]
    return (
        (b.side * (a.y - b.y) / (a.Mp + b.Mp), a.kinks + b.kinks) for a, b in pairs if a.Mp + b.Mp
    )


def _handed_on(posts: Sequence[Post], end: float, use: float) -> list[Post]:
    """The narrowest gate that a span leaves over its right support."""
    sights = [
        _sighted(a, b, end) for a, b in combinations(posts, 2) if a.side != b.side and a.x < b.x
    ]
    sights += [post for post in posts if post.x == end]
    return [
        min((p for p in sights if p.side == side), key=lambda p: side * p.height(use))
        for side in (1, -1)
    ]


class Shifted(NamedTuple):
    use: float
    """1 over the collapse factor."""
    kinks: Kinks
    lines: list[Pair]
    """The closing line's heights at the ends of each span."""


class _Shifter:
    def __init__(self, beam: Loaded, simple: Graph, elastic: list[Pair], firm: float) -> None:
        self._beam, self._elastic = beam, elastic
        self.parts = [
            (piece, (s.Mp or 0.0) * (1 + (piece.x0 >= firm)))
            for s in beam.segments
            for piece in simple.between(s.start, s.end)
        ]
        self._spans = [
            [part for part in self.parts if x0 <= part[0].x0 < x1] for x0, x1 in beam.spans
        ]
        self._posts = [self._first_posts(n, simple) for n in range(len(beam.spans))]
        self.use, self.kinks = 0.0, Kinks()

    def _first_posts(self, n: int, simple: Graph) -> list[Post]:
        beam, (first, Mp0), (last, Mp1) = self._beam, self._spans[n][0], self._spans[n][-1]
        posts = _posts(first.x0, first.a, Mp0) + _posts(last.x1, last.height(last.x1), Mp1)
        for x in beam.hinges_in(beam.spans[n]):
            posts += _posts(x, simple.at(x).height(x), 0.0)
        for support in (beam.supports[0], beam.supports[-1]):
            if support.type != "fixed" and support.x in beam.spans[n]:
                posts += _posts(support.x, 0.0, 0.0)
        return posts

    def widen(self, use: float, kinks: Kinks) -> bool:
        if wider := use > self.use * (1 + _CLOSE / 100):
            self.use, self.kinks = use, kinks
        return wider

    def _gates(self) -> list[list[Post]] | None:
        """Each span's posts with those handed on to it; None if the band had to be widened."""
        spans: list[list[Post]] = []
        for (x0, _), own, support in zip(
            self._beam.spans, self._posts, self._beam.supports, strict=False
        ):
            gate = _handed_on(spans[-1], x0, self.use) if spans and support.type != "fixed" else []
            spans.append(sorted(own + gate))
            if self.widen(*max(_pinches(spans[-1]))):
                return None
        return spans

    def lines(self) -> list[Pair]:
        """From the right, each as near to the elastic closing line as the band allows."""
        while (spans := self._gates()) is None:
            continue
        lines: list[Pair] = []
        for n in reversed(range(len(spans))):
            end, (left, right) = self._beam.spans[n][1], self._elastic[n]
            if lines and self._beam.supports[n + 1].type != "fixed":
                right = lines[0][0]
            else:
                right = self._within(right, _handed_on(spans[n], end, self.use))
            pivot, start = Post(end, right, 0.0, 0, ()), self._beam.spans[n][0]
            lines.insert(
                0,
                (
                    self._within(left, [_sighted(pivot, p, start) for p in spans[n] if p.x < end]),
                    right,
                ),
            )
        return lines

    def _within(self, y: float, posts: list[Post]) -> float:
        low = max(post.height(self.use) for post in posts if post.side < 0)
        return min(max(y, low), *(post.height(self.use) for post in posts if post.side > 0))

    def add_posts(self, lines: list[Pair]) -> bool:
        """Where the line leaves the band furthest. False if it stays inside."""
        added = False
        for posts, parts, (x0, x1), (left, right) in zip(
            self._posts, self._spans, self._beam.spans, lines, strict=True
        ):
            base, slope = complex(x0, left), (right - left) / (x1 - x0)
            peaks = [
                (y / Mp, x, Mp, piece.height(x))
                for piece, Mp in parts
                for y, x in piece.above(base, slope).peaks()
            ]
            for side, (share, x, Mp, y) in ((1, min(peaks)), (-1, max(peaks))):
                if -side * share > self.use * (1 + _CLOSE):
                    posts.append(Post(x, y, Mp, side, ((x, side),)))
                    added = True
        return added


def shift(beam: Loaded, simple: Graph, elastic: list[Pair], firm: float = math.inf) -> Shifted:
    """From `firm` on, the beam counts as twice as strong."""
    shifter = _Shifter(beam, simple, elastic, firm)
    first, last = beam.supports[0].x, beam.supports[-1].x
    for piece, Mp in (part for part in shifter.parts if not first <= part[0].x0 < last):
        for y, x in piece.peaks():
            shifter.widen(abs(y) / Mp, ((x, -1.0 if y > 0 else 1.0),))
    overhang = shifter.use, shifter.kinks
    for _ in range(_MOST_TRIALS):
        if not shifter.add_posts(lines := shifter.lines()):
            break
    is_tied = overhang[0] >= shifter.use * (1 - TIE)
    return Shifted(shifter.use, overhang[1] if is_tied else shifter.kinks, lines)
