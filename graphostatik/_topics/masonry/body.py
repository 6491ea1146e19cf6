"""The shape of the blocks, and the loads on them, as both routes are given them."""

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import area_of, centre_of, encloses
from graphostatik._geometry.plane import cross, nearest_on_segment
from graphostatik._language.message import Symbol, Text
from graphostatik._language.units import METRES, NEWTONS, STRESS
from graphostatik._model.gauge import Gauge
from graphostatik._model.items import address, name_of
from graphostatik._topics.masonry.model import Joint, Masonry

Ends = tuple[complex, complex]


class Load(NamedTuple):
    key: str
    name: Text
    block: int
    at: complex
    f: complex
    owner: str | None = None
    is_own_weight: bool = False


class Body:
    def __init__(self, joints: tuple[Joint, ...]) -> None:
        self.joints = [(complex(*joint.p0), complex(*joint.p1)) for joint in joints]
        self.blocks = [block_between(*two) for two in pairwise(self.joints)]
        self.outline = (*(a for a, _ in self.joints), *(b for _, b in reversed(self.joints)))
        self.box = Box.around(self.outline)

    @cached_property
    def areas(self) -> list[float]:
        return [area_of(block) for block in self.blocks]

    @cached_property
    def centres(self) -> list[complex]:
        """Those of blocks without area are meaningless, and weigh nothing."""
        return [centre_of(block) for block in self.blocks]

    def point(self, joint: int, t: float) -> complex:
        a, b = self.joints[joint]
        return a + t * (b - a)

    def joint_near(self, at: complex) -> int:
        gaps = [abs(nearest_on_segment(at, a, b) - at) for a, b in self.joints]
        return gaps.index(min(gaps))

    def block_near(self, at: complex) -> int:
        def gap(block: tuple[complex, ...]) -> float:
            sides = pairwise((*block, block[0]))
            outside = min(abs(nearest_on_segment(at, a, b) - at) for a, b in sides)
            return 0.0 if encloses(block, at) else outside

        gaps = [gap(block) for block in self.blocks]
        return 1 + gaps.index(min(gaps))


def block_between(first: Ends, second: Ends) -> tuple[complex, ...]:
    """Anticlockwise, if the joints are in order."""
    return first[0], second[0], second[1], first[1]


def is_twisted(block: tuple[complex, ...], noise: float) -> bool:
    """Two of its sides cross: it turns each way at two corners."""
    turns = [cross(block[n - 1] - block[n - 2], block[n] - block[n - 1]) for n in range(4)]
    return sum(turn > noise for turn in turns) == 2 == sum(turn < -noise for turn in turns)


@lru_cache(maxsize=8)
def _body(joints: tuple[Joint, ...]) -> Body:
    return Body(joints)


def body_of(masonry: Masonry) -> Body:
    return _body(masonry.joints)


def own_weights(masonry: Masonry) -> Iterator[Load]:
    body, heft = body_of(masonry), masonry.unit_weight * masonry.depth
    for n, (area, centre) in enumerate(zip(body.areas, body.centres, strict=True), 1):
        if heft and area > 1e-12 * body.box.diagonal**2:
            yield Load(f"G{n}", Symbol("G", str(n)), n, centre, -1j * heft * area, None, True)


def point_loads(masonry: Masonry) -> Iterator[Load]:
    for load in (load for load in masonry.loads if any(load.f)):
        at, f, owner = complex(*load.at), complex(*load.f), address("loads", load)
        yield Load(f"load:{load.id}", name_of(load), load.block, at, f, owner)


def gauge_of(masonry: Masonry, loads: Iterable[Load], more: float = 0.0) -> Gauge:
    box = body_of(masonry).box
    length = box.diagonal or 6 / METRES[masonry.units.length]
    force = more + sum(abs(load.f) for load in loads) or 1e5 / NEWTONS[masonry.units.force]
    stress = force / length / (abs(masonry.depth) or 1.0)
    return Gauge(length, force, abs(box.centre), {STRESS: stress})


def probed(masonry: Masonry, usual: int) -> int:
    is_there = masonry.probe is not None and 0 <= masonry.probe < len(masonry.joints)
    return masonry.probe or 0 if is_there else usual
