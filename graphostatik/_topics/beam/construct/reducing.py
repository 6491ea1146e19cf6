"""Dividing a moment area by EI, and measuring what is left."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from graphostatik._geometry.graph import Graph, Piece
from graphostatik._topics.beam.loaded import Loaded, girth, graded, is_prismatic, stiffness
from graphostatik._topics.beam.model import Segment

_RATIO = 1.5
"""By how much EI may change along one piece of the reduced area's outline."""
_MOST_STEPS_TO_A_TIP = 20


def measure(pieces: Iterable[Piece], x0: float) -> tuple[float, float]:
    """By planimeter: the area, and its moment about x0."""
    area = moment = 0.0
    for piece in pieces:
        own, own_moment = piece.area()
        area, moment = area + own, moment + own_moment + own * (piece.x0 - x0)
    return area, moment


def reduce(
    beam: Loaded, area: Graph, to_moment: float = 1.0, noise: float = 0.0
) -> Iterator[Piece]:
    """M/EI, from the ordinates of a moment area."""
    for segment in beam.stiffnesses:
        for piece in area.between(segment.start, segment.end):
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
