"""Moving loads, put in their worst place on an influence line. Each route brings its own lines."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from graphostatik._geometry.graph import Graph, Piece, is_concave
from graphostatik._geometry.sliding import combined, lobes, slid, summit
from graphostatik._language.units import FORCE, LENGTH, MOMENT, NUMBER, Dimension
from graphostatik._model.fields import Pair
from graphostatik._topics.beam.loaded import Loaded, graded, is_prismatic, loaded
from graphostatik._topics.beam.model import Beam, Cut, Support

LineOf: TypeAlias = Callable[[str, int, float], Graph]
"""The influence line of M or V, in a bay, at x."""

SECTIONS = 16
"""Steps along a bay at which an envelope is sampled."""
_FRINGE = 1e-9
"""By this share a line runs on past each end, so that an axle on the very tip counts."""
_TAPER_PIECES = 16


class Subject(NamedTuple):
    """What an influence line is the line of."""

    item: Cut | Support
    part: str

    @property
    def key(self) -> str:
        return f"{'cut' if isinstance(self.item, Cut) else 'reaction'}.{self.item.id}.{self.part}"

    @property
    def dimension(self) -> Dimension:
        return MOMENT if self.part in "Mm" else FORCE

    @property
    def ordinate(self) -> Dimension:
        return LENGTH if self.part in "Mm" else NUMBER


def subjects(beam: Loaded) -> dict[str, Subject]:
    found = [Subject(cut, part) for cut in beam.cuts for part in "MV"]
    found += [Subject(support, "fy") for support in beam.supports]
    found += [Subject(support, "m") for support in beam.supports if support.type == "fixed"]
    return {subject.key: subject for subject in found}


def knots(beam: Loaded) -> list[float]:
    """Between two of them, the influence line of a support moment is a cubic, or all but one."""
    found = {*beam.hinges, *(x for bay in beam.bays for x in bay), *(s.end for s in beam.segments)}
    for x0, x1 in pairwise(sorted(found)):
        if (
            not is_prismatic(segment := beam.segment_at(x0))
            and beam.supports[0].x <= x0 < beam.supports[-1].x
        ):
            found.update(graded(segment, x0, x1, 1.3))
            found.update(x0 + (x1 - x0) * n / _TAPER_PIECES for n in range(1, _TAPER_PIECES))
    ordered = sorted(found)
    return [0.0, *(b for a, b in pairwise(ordered) if b - a > 1e-10 * beam.length)]


def fringed(line: Graph, shear_at: float | None) -> Graph:
    """Run on past both ends. A shear line steps by 1 at its cut, also where that is an end."""
    length = line.pieces[-1].x1
    width = _FRINGE * length
    before = line.at(width / 2).height(0.0) - (shear_at == 0)
    after = line.at(length - width / 2).height(length) + (shear_at == length)
    return Graph([Piece(-width, 0.0, before), *line.pieces, Piece(length, length + width, after)])


def height_at(line: Graph, x: float) -> float:
    """Of a fringed line. A load on the line's own cut counts as left of it."""
    left, right = line.pieces[0].x0, line.pieces[-1].x1
    return line.at(x + left / 2).height(x) if left / 2 <= x <= right else 0.0


def line_of_subject(line_of: LineOf, bays: Sequence[Pair], x: float, part: str) -> Graph:
    """Fringed. A reaction is the step that V or M takes at its support."""
    after = next((n for n, bay in enumerate(bays) if bay[0] <= x < bay[1]), None)
    if part in "MV":
        line = line_of(part, len(bays) - 1 if after is None else after, x)
        return fringed(line, x if part == "V" else None)
    quantity, sign = ("V", 1.0) if part == "fy" else ("M", -1.0)
    sides = [
        (sign if a == x else -sign, line_of(quantity, n, x))
        for n, (a, b) in enumerate(bays)
        if x in (a, b)
    ]
    return fringed(combined(sides[0], sides[1] if sides[1:] else (0.0, sides[0][1])), None)


class Loads(NamedTuple):
    """Downwards positive, like the unit load."""

    live: float
    axles: tuple[Pair, ...]
    """Offset and weight."""
    both_ways: bool

    @property
    def all_downwards(self) -> bool:
        return self.live >= 0 and all(weight >= 0 for _, weight in self.axles)


def moving_loads(beam: Beam) -> Loads:
    axles = tuple((axle.offset, -axle.fy) for axle in beam.axles)
    return Loads(-beam.live, axles, beam.train.both_ways)


class Placing(NamedTuple):
    """Where the moving loads stand, and what they add there."""

    value: float
    stretches: Sequence[Pair] = ()
    at: float | None = None
    mirrored: bool = False

    def axles(self, loads: Loads) -> Iterator[Pair]:
        for offset, weight in loads.axles if self.at is not None else ():
            yield (self.at or 0.0) + (-offset if self.mirrored else offset), weight

    def first_axle(self, loads: Loads) -> float:
        """The x of the one with the least offset, wherever it is listed."""
        return (max if self.mirrored else min)(x for x, _ in self.axles(loads))

    def moved(self, by: float) -> "Placing":
        return self if self.at is None else self._replace(at=self.at + by)

    def live_on(self, line: Graph, loads: Loads) -> float:
        return loads.live * sum([line.area_between(a, b) for a, b in self.stretches])

    def on(self, line: Graph, loads: Loads) -> float:
        """What they add by another line."""
        return self.live_on(line, loads) + _effect(line, self.axles(loads))


def _effect(line: Graph, axles: Iterable[Pair]) -> float:
    return sum(weight * height_at(line, x) for x, weight in axles)


def standing(beam: Beam) -> Placing:
    """The train where the plate shows it: at first, in the middle of the first span."""
    at, mirrored = beam.train.at, beam.train.mirrored and beam.train.both_ways
    offsets = [-axle.offset if mirrored else axle.offset for axle in beam.axles] or [0.0]
    if at is None:
        given = loaded(beam)
        at = sum((given.spans or [(0.0, beam.length)])[0]) / 2 - (min(offsets) + max(offsets)) / 2
        at = max(at, -min(offsets))
    return Placing(0.0, (), at, mirrored)


def worst(line: Graph, loads: Loads) -> tuple[Placing, Placing]:
    """For the least and for the greatest value. The train may also stay away."""
    noise = 1e-10 * max(abs(p.a) + abs(p.b) for p in line.pieces) + 1e-13
    least = greatest = Placing(0.0)
    idle = noise * sum(abs(weight) for _, weight in loads.axles)
    for mirrored in (False, True)[: bool(loads.axles) * (1 + loads.both_ways)]:
        sums = slid(line, [(-o if mirrored else o, weight) for o, weight in loads.axles])
        (low, low_at, _), (high, high_at, _) = sums.extremes()
        least = Placing(low, (), low_at, mirrored) if low < least.value - idle else least
        greatest = (
            Placing(high, (), high_at, mirrored) if high > greatest.value + idle else greatest
        )
    parts = (
        [
            (a, b, area * loads.live)
            for a, b, area in lobes(line, noise)
            if abs(area) > noise * (b - a)
        ]
        if loads.live
        else []
    )
    return _with_live(least, [p for p in parts if p[2] < 0]), _with_live(
        greatest, [p for p in parts if p[2] > 0]
    )


def _with_live(train: Placing, parts: list[tuple[float, float, float]]) -> Placing:
    return Placing(train.value + sum(p[2] for p in parts), [p[:2] for p in parts], *train[2:])


class Envelope:
    """It remembers each section, since a drag seldom changes the structure."""

    def __init__(self, bays: Sequence[Pair], line_of: LineOf, loads: Loads) -> None:
        self.bays, self.loads, self._line_of = bays, loads, line_of
        self.line = lru_cache(maxsize=32)(self._line)
        self.along = lru_cache(maxsize=4096)(self._along)
        self.of = lru_cache(maxsize=1024)(self._of)

    def _line(self, quantity: str, bay: int, x: float) -> Graph:
        return fringed(self._line_of(quantity, bay, x), x if quantity == "V" else None)

    def _along(self, quantity: str, bay: int, x: float) -> tuple[Placing, Placing]:
        return worst(self._line(quantity, bay, x), self.loads)

    def _of(self, x: float, part: str) -> tuple[Placing, Placing]:
        return worst(line_of_subject(self._line_of, self.bays, x, part), self.loads)

    def sections(self, bay: int) -> list[float]:
        x0, x1 = self.bays[bay]
        return [*(x0 + (x1 - x0) * n / SECTIONS for n in range(SECTIONS)), x1]

    def _total(
        self, bay: int, greatest: bool, dead: Graph
    ) -> tuple[Callable[[float], float], list[float]]:
        """M along a bay, turned so that the extreme is a summit, and where to look first."""
        sign, pieces = 1 if greatest else -1, list(dead.between(*self.bays[bay]))
        starts, along = [piece.x0 for piece in pieces], self.along

        def total(x: float) -> float:
            right = bisect_right(starts, x, 1) - 1
            standing = sign * pieces[right].height(x)
            if right and starts[right] == x:
                standing = max(standing, sign * pieces[right - 1].height(x))
            return standing + sign * along("M", bay, x)[greatest].value

        # Under downward loads alone M is concave wherever they stand, and so least at an end.
        if not greatest and self.loads.all_downwards and is_concave(pieces):
            return total, list(self.bays[bay])
        return total, sorted({*self.sections(bay), *starts})

    def peak_in(self, bay: int, greatest: bool, dead: Graph, noise: float) -> Pair:
        """The extreme M of a bay, and its x."""
        return _extreme(*self._total(bay, greatest, dead), greatest, noise)

    def peak(self, greatest: bool, dead: Graph, noise: float) -> tuple[float, int, float]:
        """The extreme M of the whole beam, with its bay and x."""
        totals = [self._total(bay, greatest, dead) for bay in range(len(self.bays))]
        sampled = [max(map(*total)) for total in totals]
        # Between the sections, a bay's summit rises far less than this above its best one.
        least = max(sampled) - 0.2 * abs(max(sampled))
        found = [
            (*_extreme(*totals[bay], greatest, noise), bay)
            for bay, best in enumerate(sampled)
            if best >= least
        ]
        extreme = (max if greatest else min)(value for value, *_ in found)
        value, x, bay = next(each for each in found if abs(each[0] - extreme) <= 4 * noise)
        return value, bay, x

    def shear_with(self, placing: Placing, x: float, standing: Callable[[float], float]) -> Pair:
        """V just left and just right of x, which differ under an axle and over a support."""
        length, starts = self.bays[-1][1], [start for start, _ in self.bays]
        # A search ends only near a peak over a support, or under an axle.
        axles = (at for at, _ in placing.axles(self.loads) if 0 <= at <= length)
        x = next((at for at in (*starts, length, *axles) if abs(at - x) < 1e-6 * length), x)
        bay, step, sides = bisect_right(starts, x) - 1, 2 * _FRINGE * length, []
        # An axle at an end of the beam may have counted as on it, or as just off it.
        moment = self.line("M", bay, x)
        train = placing.value - placing.live_on(moment, self.loads)
        tries = (placing.moved(by) for by in (0.0, step, -step))
        placing = min(tries, key=lambda each: abs(_effect(moment, each.axles(self.loads)) - train))
        for way in (way for way in (-1, 1) if 0 < x + way * step < length):
            line = self.line("V", bisect_right(starts, x + way * step) - 1, x)
            # An axle on the section itself lies beyond it, seen from either side.
            beyond = (
                (x - way * step if abs(at - x) < 4 * step else at, P)
                for at, P in placing.axles(self.loads)
            )
            added = placing.live_on(line, self.loads) + _effect(line, beyond)
            sides.append(standing(x + way * step) + added)
        return sides[0], sides[-1]


def _extreme(
    total: Callable[[float], float], places: list[float], greatest: bool, noise: float
) -> Pair:
    """Given only the ends of its bay, it lies at one of them."""
    value, x = summit(total, places, noise) if places[2:] else max((total(x), x) for x in places)
    return value if greatest else -value, x


def shears_at_summit(left: float, right: float) -> Pair:
    """Where M has a summit, V passes through zero: what a search leaves short of that is nil."""
    residue = min(abs(left), abs(right)) if left * right > 0 else 0.0
    return left * (abs(left) > 2 * residue), right * (abs(right) > 2 * residue)
