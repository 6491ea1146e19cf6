"""The rivets' forces from the moment about their centroid, and the check of the worst."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial

from graphostatik._computing.computation import Computation
from graphostatik._computing.reckoning import Reckoning
from graphostatik._geometry.plane import cross, mean
from graphostatik._language.message import Symbol, Text, equals, say
from graphostatik._language.units import FORCE, LENGTH, MOMENT, NUMBER, SURFACE
from graphostatik._model.faults import Unsolvable
from graphostatik._topics.checking.inputs import BARKHAUSEN
from graphostatik._topics.rivets.model import RivetLoad, Rivets, load_point, places_of

_NEIGHBOURS = [complex(x, y) for x in (-1, 0, 1) for y in (-1, 0, 1)]
_MOST_LISTED = 8


def compute(out: Computation, group: Rivets) -> None:
    load, places, gauge = group.load or RivetLoad(), places_of(group), out.gauge
    centroid, f, count = mean(places), complex(*load.f), len(places)
    moment = gauge.clean(load.m + cross(load_point(group, load) - centroid, f), MOMENT)
    polar = sum(gauge.clean(abs(at - centroid), LENGTH) ** 2 for at in places)
    if moment and not polar:
        sentence = say("One rivet cannot hold a moment: add a second, or aim the load at it.")
        raise Unsolvable("no-equilibrium", sentence)
    if _overlap(places, 2.5 * group.d):
        out.notes.append(
            say("⚠ Some holes overlap, though each rivet is counted in full.")
            if _overlap(places, group.d)
            else say("⚠ The rule keeps rivets 2.5 $d$ apart.")
        )
    turning = [1j * (at - centroid) * (moment and moment / polar) for at in places]
    sizes = [abs(f / count + share) for share in turning]
    for number, (share, size) in enumerate(zip(turning, sizes, strict=True), 1):
        name, working = Symbol("F", str(number)), partial(_working, out, number, f / count, share)
        key, minor = f"rivet.{number}.force", count > _MOST_LISTED
        out.report(key, name, size, FORCE, working, "forces", minor=minor)
    _check(out, group, abs(f), moment, polar, sizes)


def _overlap(places: Sequence[complex], diameter: float) -> bool:
    cells = defaultdict[complex, list[complex]](list)
    for at in places:
        cell = complex(at.real // diameter, at.imag // diameter)
        near = (other for step in _NEIGHBOURS for other in cells.get(cell + step, ()))
        if any(abs(at - other) < diameter * (1 - 1e-9) for other in near):
            return True
        cells[cell].append(at)
    return False


def _check(
    out: Computation, group: Rivets, force: float, moment: float, polar: float, sizes: list[float]
) -> None:
    r = Reckoning(group)
    r.learn(group.allowable)
    r.know("F", force, FORCE)
    r.take("moment", say("Moment"), "M", moment, MOMENT, say("of the load about the centroid $S$"))
    if moment:
        source = say("the sum of $r$² over all rivets")
        r.take("polar", say("Polar moment"), "J", polar, SURFACE, source, "centre")
    if moment and out.gauge.clean(force, FORCE):
        r.know("n", len(sizes), NUMBER)
        title = say("Centre of rotation, from $S$")
        r.find("centre.distance", title, "c = J * F / (n * abs(M))", LENGTH, "centre")
    source = say("that of rivet {number}", number=sizes.index(max(sizes)) + 1)
    r.take("force.max", say("Greatest force"), "F_max", max(sizes), FORCE, source, "forces")
    formula = "k = min(j * pi * d**2 / 4 * τ_a, d * t * σ_l)"
    r.find("rivet_value", say("What one rivet carries"), formula, FORCE)
    r.limit("utilisation", say("Rivet"), "F_max / k")
    r.report(out, BARKHAUSEN, ("centre.distance", "force.max", "rivet_value"))


def _working(out: Computation, number: int, direct: complex, turning: complex) -> list[Text]:
    a, b, c, d = (out.bare(x, FORCE) for v in (direct, turning) for x in (v.real, v.imag))
    name, size = Symbol("F", str(number)), out.gauge.quantity(abs(direct + turning), FORCE)
    return [
        say("The direct share $F$ / $n$, and the turning share $M$ · $r$ / $J$ square to $r$:"),
        equals(name, say("√(({a} + {c})² + ({b} + {d})²)", a=a, b=b, c=c, d=d), size),
    ]
