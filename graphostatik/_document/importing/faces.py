"""The loops that bound the material of a network without loose ends."""

import cmath
import math
from collections.abc import Iterator

from graphostatik._document.importing.network import Network, backwards
from graphostatik._document.importing.sides import Side, area_of


def figures_of(network: Network) -> Iterator[list[list[Side]]]:
    """For each connected figure, the walks round its faces; that round the outside comes first."""
    following = _following(network)
    seen: set[Side] = set()
    for first in network.sides:
        walks, waiting = [], [first]
        while waiting:
            side, walk = waiting.pop(), []
            while side not in seen:
                seen.add(side)
                walk.append(side)
                side = following[side]
            if walk:
                walks.append(walk)
                waiting += map(backwards, walk)
        if walks:
            yield sorted(walks, key=area_of)


def bounding(walks: list[list[Side]]) -> list[list[Side]]:
    """The outside, and the faces that do not border it: those that do can only be material."""
    rim = set(map(backwards, walks[0]))
    enclosed = [walk for walk in walks[1:] if rim.isdisjoint(walk)]
    return [loop for walk in (walks[0], *enclosed) for loop in loops_in(walk)]


def loops_in(walk: list[Side]) -> Iterator[list[Side]]:
    """A walk, parted wherever it comes to a point again. A way there and back is no loop."""
    path: list[Side] = []
    reached: dict[complex, int] = {}
    for side in walk:
        reached[side.start] = len(path)
        path.append(side)
        if (index := reached.get(side.end)) is not None:
            loop = path[index:]
            del path[index:]
            for passed in loop:
                del reached[passed.start]
            if loop[0] != backwards(loop[-1]):
                yield loop


def _following(network: Network) -> dict[Side, Side]:
    """The side that comes after each for a walker who keeps one face on the left."""
    following = {}
    for sides in network.leaving.values():
        step = min(abs(side.chord) for side in sides) / 100
        fan = sorted((_bearing(side, step), n) for n, side in enumerate(sides))
        for position, (_, n) in enumerate(fan):
            following[backwards(sides[n])] = sides[fan[position - 1][1]]
    return following


def _bearing(side: Side, step: float) -> float:
    """Towards a point a step along it, which tells apart arcs that leave in one direction."""
    return (cmath.phase(side.chord) - side.sweep / 2 * (1 - step / abs(side.chord))) % math.tau
