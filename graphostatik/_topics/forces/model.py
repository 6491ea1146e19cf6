"""The inputs of a `forces` problem, and what can be said of them without solving it."""

import math
from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import cross, dot, heading, unit
from graphostatik._language.message import Text, say
from graphostatik._language.units import METRES, NEWTONS
from graphostatik._model.faults import Unsolvable
from graphostatik._model.fields import Angle, ForceSize, ForceVector, Id, Length, Moment, Place
from graphostatik._model.gauge import Gauge
from graphostatik._model.problem import Item, Problem, Record, Source

MOST_LINES = 20
MOST_POINTS = 200
_STEEP = 0.7
"""The sine above which loads meet a funicular much in the order in which they cross its chord."""


class Force(Item, frozen=True, kw_only=True):
    """The force `f` acting at the point `at`."""

    stem: ClassVar[str] = "F"

    at: Place
    f: ForceVector = (0.0, 0.0)
    f_from: Source | None = None


class Couple(Item, frozen=True, kw_only=True):
    """A couple, anticlockwise positive. `at` only says where its sign is drawn."""

    stem: ClassVar[str] = "M"

    m: Moment = 0.0
    at: Place | None = None


class MomentPoint(Item, frozen=True, kw_only=True):
    """A point to take the moment about: of everything, or of the one force named by `of`."""

    stem: ClassVar[str] = "P"

    at: Place
    of: Id | None = None


class BalanceLine(Item, frozen=True, kw_only=True):
    """A line along which a force helps to hold everything in equilibrium."""

    stem: ClassVar[str] = "L"

    through: Place
    angle: Angle


class Through(Record, frozen=True, kw_only=True):
    """A funicular from `start` to `end`, fixed by one of `via`, `H` and `sag`."""

    start: Place
    via: Place | None = None
    after: Id | None = None
    """The force whose following string passes `via`; by default, as their places suggest."""
    end: Place
    H: ForceSize | None = None
    """The horizontal pull at the start: positive for a cable, negative for an arch."""
    sag: Length | None = None
    """How far it hangs below the middle of its chord; negative for an arch."""


class Forces(Problem, frozen=True, kw_only=True, tag="forces"):
    """Forces and couples in the plane."""

    forces: tuple[Force, ...] = ()
    couples: tuple[Couple, ...] = ()
    moment_about: tuple[MomentPoint, ...] = ()
    balance_along: tuple[BalanceLine, ...] = ()
    resolve: bool = False
    """Show the resultant's components along the lines, not the forces that balance it."""
    through: Through | None = None


def given_places(problem: Forces) -> list[complex]:
    places = [force.at for force in problem.forces]
    places += [line.through for line in problem.balance_along]
    if through := problem.through:
        places += [through.start, through.via or through.start, through.end]
    return [complex(*place) for place in places]


def gauge(problem: Forces) -> Gauge:
    places = given_places(problem)
    around = places + [complex(*point.at) for point in problem.moment_about]
    reach = max(map(abs, places), default=0.0)
    spreads = (Box.around(places).diagonal, Box.around(around).diagonal)
    length = next((s for s in spreads if s > 1e-13 * reach), 5 / METRES[problem.units.length])
    force = math.fsum(math.hypot(*force.f) for force in problem.forces)
    force += math.fsum(abs(couple.m) for couple in problem.couples) / length
    return Gauge(length, force or 5e4 / NEWTONS[problem.units.force], reach)


def acting(problem: Forces, sizes: Gauge) -> list[Force]:
    """The forces that have a line of action: those that are not zero."""
    least = 1e-6 * 1e-9 * sizes.force
    return [force for force in in_order(problem) if math.hypot(*force.f) > least]


def line_direction(line: BalanceLine) -> complex:
    return heading(line.angle)


def via_point(through: Through) -> complex | None:
    if through.sag is not None:
        return (complex(*through.start) + complex(*through.end)) / 2 - 1j * through.sag
    return None if through.via is None else complex(*through.via)


def is_cable(through: Through) -> bool:
    """Whether the funicular hangs below its chord."""
    start, end, via = complex(*through.start), complex(*through.end), via_point(through)
    if via is None:
        return (through.H or 0.0) > 0
    return cross(end - start, via - start) * (end - start).real < 0


def in_order(problem: Forces) -> Sequence[Force]:
    """As listed; but a funicular through points meets them by their places, if none is named."""
    through, forces = problem.through, problem.forces
    if through is None or through.after is not None:
        return forces
    if all(_crossing(through, force)[1] for force in forces if any(force.f)):
        meeting = partial(_meeting, through, _bulge(through, forces))
        forces = tuple(sorted(forces, key=lambda force: round(meeting(force), 9)))
    else:
        forces = _by_their_points(through, forces)
    if through.H is not None:
        return forces
    return sorted(forces, key=lambda force: not _is_passed(through, force))


def _bulge(through: Through, forces: Sequence[Force]) -> float:
    """Of a parabola near the funicular, which lies bulge · s (1 − s) above its chord."""
    start, chord = complex(*through.start), complex(*through.end) - complex(*through.start)
    if (via := via_point(through)) is None:
        load = math.fsum(force.f[1] for force in forces)
        return load * abs(chord.real) / (2 * through.H) if through.H else 0.0
    s = (via - start).real / chord.real if chord.real else 0.0
    return (via - start - s * chord).imag / (s * (1 - s)) if 0 < s < 1 else 0.0


def _meeting(through: Through, bulge: float, force: Force) -> float:
    """The share at which its line meets that parabola: lines may cross short of the chord."""
    share, _ = _crossing(through, force)
    if not (slant := cross(complex(*force.f), complex(*through.end) - complex(*through.start))):
        return share
    lean = bulge * force.f[0] / slant
    # The root of s + lean · s (1 − s) = share that runs into `share` as the lean vanishes.
    reach = (1 + lean) ** 2 - 4 * lean * share
    if reach <= 0:
        return (1 + lean) / (2 * lean)
    root = math.sqrt(reach)
    return 2 * share / (1 + lean + root) if lean > -1 else (1 + lean - root) / (2 * lean)


def _by_their_points(through: Through, forces: Sequence[Force]) -> tuple[Force, ...]:
    """Among themselves, weights still go by their lines, on which they may be drawn anywhere."""

    def station(force: Force) -> tuple[int, float]:
        ends = complex(*through.start), via_point(through), complex(*through.end)
        half = int(ends[1] is not None and not _is_passed(through, force))
        a, b = [at for at in ends if at is not None][half : half + 2]
        return half, round(((complex(*force.at) - a) / (b - a or 1.0)).real, 9)

    ordered = sorted(forces, key=station)
    weights = iter(sorted(filter(_is_upright, ordered), key=partial(_crossing, through)))
    return tuple(next(weights) if _is_upright(force) else force for force in ordered)


def _is_upright(force: Force) -> bool:
    return abs(force.f[0]) < 1e-9 * abs(force.f[1])


def _crossing(through: Through, force: Force) -> tuple[float, bool]:
    """The share of the chord at which its line meets it; and whether as a weight's would."""
    start, chord = complex(*through.start), complex(*through.end) - complex(*through.start)
    way = unit(complex(*force.f))
    if not (slant := cross(way, chord)):
        return math.inf, False
    is_steep = abs(slant) > _STEEP * abs(chord) or _is_upright(force)
    return cross(way, complex(*force.at) - start) / slant, is_steep


def _is_passed(through: Through, force: Force) -> bool:
    """By the half that its line crosses. If that is both, or neither, by the nearer one."""
    start, end = complex(*through.start), complex(*through.end)
    via = (start + end) / 2 if (given := via_point(through)) is None else given
    at, way = complex(*force.at), unit(complex(*force.f))
    share, is_steep = _crossing(through, force)
    beside = cross(way, via - at)
    if abs(share - 0.5) < 0.5 + 1e-9 or (is_steep and beside * cross(way, start - at) >= 0):
        return beside / cross(way, end - start) > 1e-9
    return dot(via - at, unit(end - via) - unit(start - via)) > 1e-9 * abs(end - start)


def forces_before_via(problem: Forces, through: Through) -> tuple[Force, ...]:
    """The forces between the start and the third point."""
    if through.after is None:
        return tuple(force for force in in_order(problem) if _is_passed(through, force))
    ids = [force.id for force in problem.forces]
    return problem.forces[: ids.index(through.after) + 1]


def pull_at_start(through: Through) -> float:
    """The horizontal force that holds the start, where H is given: a cable is pulled outwards."""
    return -(through.H or 0.0) * math.copysign(1.0, through.end[0] - through.start[0])


def validate(problem: Forces) -> None:
    ids = {force.id for force in problem.forces}
    named = [point.of for point in problem.moment_about]
    if through := problem.through:
        named.append(through.after)
        if [through.via, through.H, through.sag].count(None) != 2:
            raise Unsolvable(
                "invalid", say("A funicular through two points needs one of via, H and sag.")
            )
    for name in named:
        if name is not None and name not in ids:
            raise Unsolvable("invalid", say("There is no force with the id “{id}”.", id=name))
    if len(problem.balance_along) > MOST_LINES or len(problem.moment_about) > MOST_POINTS:
        sentence = "A problem holds at most {lines} lines and {points} moment points."
        raise Unsolvable("invalid", say(sentence, lines=MOST_LINES, points=MOST_POINTS))


def hint(problem: Forces) -> Text | None:
    if problem.forces or problem.couples or problem.balance_along or problem.through:
        return None
    return None if problem.moment_about else say("With the Force tool, drag out a first force.")
