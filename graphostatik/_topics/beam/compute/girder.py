"""A riveted plate girder by Barkhausen's formulas (Art. 317 to 320)."""

from functools import partial

from graphostatik._computing.computation import Computation
from graphostatik._computing.reckoning import Reckoning
from graphostatik._geometry.graph import Graph
from graphostatik._geometry.levels import stretches_above
from graphostatik._language.message import Symbol, Text, equals, say
from graphostatik._language.units import (
    FORCE,
    INERTIA,
    LENGTH,
    MODULUS,
    MOMENT,
    SIZE,
    STATIC_MOMENT,
)
from graphostatik._model.fields import Pair
from graphostatik._topics.beam import names
from graphostatik._topics.beam.loaded import united
from graphostatik._topics.beam.members import IN_SHEAR, PlateGirder

_ANGLES = "J_a = (a * h**3 - (a - t_a) * h_a**3 - t_a * h_w**3) / 6"
_BARE = "W_0 = (2 * J - d * (δ + 2 * t_a) * (h - a)**2) / h"
_HOLED = "J_n = J - d * (h**3 - h_a**3) / 6"
_PLATED = "W_{k} = (2 * J_n + (b - 2 * d) * (h_{k}**3 - h**3) / 6) / h_{k}"
_MOST_LISTED = 4


def reckoned(girder: PlateGirder, M: float, V: float) -> Reckoning:
    sums = Reckoning(girder)
    sums.take("member.M", names.GREATEST_M, "M", M, MOMENT, names.FROM_DIAGRAM, "member")
    sums.know("h_a", girder.depth - 2 * girder.angle, SIZE)
    sums.know("h_w", girder.depth - 2 * girder.leg, SIZE)
    title = say("Angles, with the clear depths $h_a$ and $h_w$")
    sums.find("girder.Ja", title, _ANGLES, INERTIA)
    J = sums.find("girder.J", say("With the web"), "J = J_a + δ * h**3 / 12", INERTIA)
    sums.find("girder.W.0", say("Without plates"), _BARE, MODULUS)
    if girder.plates:
        sums.find("girder.Jn", say("Less the upright holes"), _HOLED, INERTIA)
    for k in range(1, girder.plates + 1):
        sums.know(f"h_{k}", girder.depth + 2 * k * girder.thickness, SIZE)
        title = say("With plate {k}, {H} deep", k=k, H=Symbol("h", str(k)))
        sums.find(f"girder.W.{k}", title, _PLATED.format(k=k), MODULUS)
    sums.limit("member.bending", say("Bending"), f"M / (σ * W_{girder.plates})")
    sums.know("V", V, FORCE)
    bearing = "δ" if girder.web <= 2 * girder.angle else "2 * t_a"
    formula = f"R = min(pi * d**2 * τ / 2, d * {bearing} * σ_l)"
    sums.find("girder.rivet", say("One rivet"), formula, FORCE)
    source = say("the least $J$ / $S$ of the gross sections")
    sums.take("girder.arm", say("Lever arm"), "z", _least_arm(girder, J), SIZE, source)
    if V > 0:
        sums.find("girder.pitch", say("Widest pitch"), "e_max = R * z / V", SIZE, "member")
        sums.limit("girder.rivets", say("Rivets"), "e / e_max")
        S = _of_angles(girder) + girder.web * girder.depth**2 / 8
        sums.know("S", S, STATIC_MOMENT)
        sums.limit("girder.web", say("Web"), f"V * S / (J * δ * {IN_SHEAR} * σ)")
    return sums


def _of_angles(girder: PlateGirder) -> float:
    """The first moment of one flange's two."""
    h, a, t = girder.depth, girder.leg, girder.angle
    return t * (a * (h - t) + (a - t) * (h - a - t))


def _least_arm(girder: PlateGirder, J: float) -> float:
    h, S = girder.depth, _of_angles(girder)
    depths = (h + 2 * k * girder.thickness for k in range(girder.plates + 1))
    b = girder.width
    return min((J + b * (H**3 - h**3) / 12) / (S + b * (H * H - h * h) / 8) for H in depths)


def report_girder(out: Computation, girder: PlateGirder, moments: Graph, V: float) -> None:
    sums = reckoned(girder, moments.extremes()[1][0], out.gauge.clean(V, FORCE))
    sums.report(out, names.BARKHAUSEN, ("member.M", "girder.pitch"))
    level, found = 0.0, []
    for k in range(1, girder.plates + 1):
        level = max(level, girder.stress * sums.values[f"W_{k - 1}"])
        found.append((k, level, stretches_above(moments, level)))
    minor = sum(len(runs) for *_, runs in found) > _MOST_LISTED
    for k, level, runs in found:
        _report_ends(out, k, level, runs, moments.pieces[-1].x1, minor)
        _report_lengths(out, girder, k, runs, moments.pieces[-1].x1)
    if any(runs for *_, runs in found):
        sentence = say(
            "Each plate runs on by {r} · $e$ + 1.5 $d$ = {more}.",
            r=girder.rows,
            more=out.gauge.quantity(_overrun(girder), SIZE),
        )
        out.notes.append(sentence)
    if idle := [k for k, _, runs in found if not runs]:
        out.notes.append(say("From plate {k} outwards, none is needed.", k=idle[0]))


def _report_ends(
    out: Computation, k: int, level: float, runs: list[Pair], length: float, minor: bool
) -> None:
    def working(name: Text, x: float) -> list[Text]:
        reached = out.gauge.quantity(level, MOMENT)
        where = say("Where |$M$| reaches $σ$ · {W} = {M}", W=Symbol("W", str(k - 1)), M=reached)
        return [where, equals(name, out.gauge.quantity(x, LENGTH))]

    for n, x in enumerate((x for run in runs for x in run if 0 < x < length), 1):
        key, name = names.of_cut_off(k, n)
        lines = partial(working, name, x)
        out.report(key, name, x, LENGTH, lines, "member", family="member", minor=minor)


def _overrun(girder: PlateGirder) -> float:
    return girder.rows * girder.pitch + 1.5 * girder.rivet


def _report_lengths(
    out: Computation, girder: PlateGirder, k: int, runs: list[Pair], length: float
) -> None:
    overrun = _overrun(girder)

    def working(name: Text, size: float) -> list[Text]:
        more = out.gauge.quantity(overrun, SIZE)
        rule = say("Each end runs on by $r$ · $e$ + 1.5 $d$ = {more}, within the beam", more=more)
        return [rule, equals(name, out.gauge.quantity(size, LENGTH))]

    plates = united((max(a - overrun, 0.0), min(b + overrun, length)) for a, b in runs)
    for n, (a, b) in enumerate(plates, 1):
        key, name = names.of_plate(k, n)
        out.report(
            key, name, b - a, LENGTH, partial(working, name, b - a), "member", family="member"
        )
