"""What stands on an arch, shared out among its blocks."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence, Sized
from functools import lru_cache
from itertools import pairwise
from typing import Any

from graphostatik._geometry.outline import area_of, behind, centre_of
from graphostatik._language.message import Symbol, Text, say
from graphostatik._model.gauge import Gauge
from graphostatik._model.items import address, name_of
from graphostatik._model.remembering import remembering
from graphostatik._topics.arch.model import Arch, Fill
from graphostatik._topics.masonry.body import Load, body_of, gauge_of, own_weights, point_loads
from graphostatik._topics.masonry.givens import materials

_MOST_PLACES = 40
_Back = tuple[int, complex, complex]


@remembering
def backs(arch: Arch) -> list[_Back]:
    """The blocks whose extrados is seen from above, each with the two ends of that part."""
    sides = enumerate(pairwise(outer for _, outer in body_of(arch).joints), 1)
    upward = [(block, a, b) for block, (a, b) in sides if b.real > a.real]
    are_apart = all(left[2].real <= right[1].real for left, right in pairwise(upward))
    return upward if are_apart else list(_uppermost(upward))


def _uppermost(faces: list[_Back]) -> Iterator[_Back]:
    """A keystone that projects takes the load from its neighbours."""
    xs = sorted({end.real for _, *ends in faces for end in ends})
    highest: dict[int, tuple[float, int]] = {}
    for block, a, b in faces:
        for n in range(bisect_left(xs, a.real), bisect_left(xs, b.real)):
            own = _height(a, b, (xs[n] + xs[n + 1]) / 2), block
            highest[n] = max(highest.get(n, own), own)
    seen = defaultdict[int, list[float]](list)
    for n, (_, block) in highest.items():
        seen[block] += xs[n : n + 2]
    for block, a, b in (face for face in faces if face[0] in seen):
        left, right = min(seen[block]), max(seen[block])
        yield block, _cut(a, b, left), _cut(a, b, right)


def _cut(a: complex, b: complex, x: float) -> complex:
    return b if x == b.real else complex(x, _height(a, b, x))


def block_at(arch: Arch, at: complex) -> int:
    """A load above the arch goes straight down to it."""
    for block, a, b in backs(arch):
        if a.real <= at.real <= b.real and at.imag >= _height(a, b, at.real):
            return block
    return body_of(arch).block_near(at)


def _height(a: complex, b: complex, x: float) -> float:
    return a.imag + (b - a).imag * (x - a.real) / ((b - a).real or 1.0)


def road_at(fill: Fill, x: float) -> complex:
    return complex(x, _height(complex(*fill.start), complex(*fill.end), x))


def surface_at(arch: Arch, x: float) -> tuple[int, complex] | None:
    """The block under x, and the point of road or extrados on which a load stands there."""
    for block, a, b in backs(arch):
        if a.real <= x <= b.real:
            road = road_at(arch.fill, x).imag if arch.fill else -float("inf")
            return block, complex(x, max(_height(a, b, x), road))
    return None


def fill_strips(arch: Arch) -> Iterator[tuple[int, tuple[complex, ...]]]:
    if (fill := arch.fill) is None:
        return
    for block, a, b in backs(arch):
        whole = (a, b, road_at(fill, b.real), road_at(fill, a.real))
        # Where the road dips under the extrados, the strip ends.
        strip = behind(whole, a, -1j * (b - a))
        if len(strip) > 2 and area_of(strip) > 1e-12 * abs(b - a) ** 2:
            yield block, strip


def _spread_loads(arch: Arch) -> Iterator[Load]:
    for block, strip in fill_strips(arch):
        if weight := area_of(strip) * arch.depth * (arch.fill.unit_weight if arch.fill else 0):
            yield Load(f"fill:{block}", Symbol("F"), block, centre_of(strip), -1j * weight)
    for load in (load for load in arch.line_loads if load.q):
        for block, a, b in backs(arch):
            x0, x1 = max(a.real, load.start), min(b.real, load.end)
            if x1 > x0:
                at, key = (
                    complex((x0 + x1) / 2, (a + b).imag / 2),
                    f"{address('line_loads', load)}:{block}",
                )
                yield Load(key, name_of(load), block, at, 1j * load.q * (x1 - x0))


@lru_cache(maxsize=8)
def _loads(*fields: Any) -> tuple[Load, ...]:
    arch = Arch(**dict(zip(_LOADING, fields, strict=True)))
    every = (*own_weights(arch), *_spread_loads(arch), *point_loads(arch))
    return tuple(sorted(every, key=lambda load: load.block))


_LOADING = ("units", "joints", "unit_weight", "depth", "loads", "fill", "line_loads")


def loads_of(arch: Arch) -> tuple[Load, ...]:
    """In the order of their blocks. Remembered, since they stay while a line is dragged."""
    return _loads(*(getattr(arch, name) for name in _LOADING))


def gauge(arch: Arch) -> Gauge:
    return gauge_of(arch, loads_of(arch))


def trial_places(arch: Arch) -> list[tuple[int, float]]:
    """Where the moving load is tried: over the joints, since it does most harm at a block's end."""
    places = _over_joints(arch)
    return places[:: _stride(places)]


def places_beside(arch: Arch, found: Sequence[tuple[float, float]]) -> list[tuple[int, float]]:
    """Those that were passed over, on both sides of each dip of the x and loads `found`."""
    places = _over_joints(arch)
    stride, numbers = _stride(places), {x: n for n, (_, x) in enumerate(places)}
    loads = [math.inf, *(load for _, load in found), math.inf]
    dips = (numbers[x] for n, (x, load) in enumerate(found) if load <= min(loads[n : n + 3]))
    near = {n for dip in dips for n in range(max(dip - stride + 1, 0), dip + stride) if n % stride}
    return [places[n] for n in sorted(near) if n < len(places)]


def _over_joints(arch: Arch) -> list[tuple[int, float]]:
    """At a step in the extrados, on both its blocks; at an end, if the abutment leans over it."""
    places, tops, joints = [], backs(arch), body_of(arch).joints
    for (left, _, end), (right, start, _) in pairwise(tops):
        places += [(left, end.real), *[(right, start.real)] * (start != end)]
    (first, start), (last, end) = joints[0], joints[-1]
    if tops and tops[0][1] == start and start.real > first.real:
        places.insert(0, (tops[0][0], start.real))
    if tops and tops[-1][2] == end and end.real < last.real:
        places.append((tops[-1][0], end.real))
    return places


def _stride(places: Sized) -> int:
    return -(-len(places) // _MOST_PLACES) or 1


def materials_of(arch: Arch) -> Text:
    return materials(arch, *([(say("Fill"), arch.fill.unit_weight)] if arch.fill else []))


def bears_more(arch: Arch) -> bool:
    """Than its own weight."""
    return not all(load.is_own_weight for load in loads_of(arch))
