"""A pier by sums from the top down, with Coulomb's formula for the earth."""

import math
from functools import partial

from graphostatik._computing.computation import Computation, summed
from graphostatik._computing.stating import note_sizes
from graphostatik._geometry.plane import cross, mean
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER
from graphostatik._topics.masonry.body import Ends, Load, body_of, probed
from graphostatik._topics.masonry.compute.joints import (
    Contact,
    Wrench,
    contacts_of,
    report_joints,
    report_stands,
    report_weight,
    sums_of,
)
from graphostatik._topics.masonry.compute.strays import note_strays
from graphostatik._topics.masonry.givens import MOST_VALUES
from graphostatik._topics.pier import names
from graphostatik._topics.pier.loading import (
    LEDGES,
    Face,
    base_of,
    earth_loads,
    has_ledges,
    has_wedge,
    is_on_the_soil,
    loads_of,
    materials_of,
    soil_faces,
    upright_bands,
    water_loads,
)
from graphostatik._topics.pier.model import Pier, Soil
from graphostatik._topics.pier.offsets import offsets_of

_HELD_UP = say("⚠ The upright forces alone would tip it over, against the level ones.")
_OVERHANGING = say("⚠ The upright forces alone tip it over, so its safety is negative.")
_ON_THE_SOIL = say("⚠ A point load on the soil does not enter the wedges; a surcharge does.")


def compute(out: Computation, pier: Pier) -> None:
    report_weight(out, pier)
    out.notes.append(materials_of(pier))
    note_sizes(out, pier.loads, MOST_VALUES)
    note_strays(out, pier)
    slack = 1e-3 * out.gauge.length
    if pier.soil and any(is_on_the_soil(pier, complex(*load.at), slack) for load in pier.loads):
        out.notes.append(_ON_THE_SOIL)
    earth = _report_earth(out, pier, pier.soil) if pier.soil else []
    if water := [load.f for load in water_loads(pier)]:
        _report_water(out, sum(water))
    loads = loads_of(pier, earth)
    sums = sums_of(pier, loads)
    for key, letter, parts in (
        ("fx", "H", [p.f.real for p in loads]),
        ("fy", "V", [p.f.imag for p in loads]),
    ):
        working = partial(_balancing, out, Symbol(letter), parts)
        out.report(f"reaction.base.{key}", Symbol(letter), -sum(parts), FORCE, working, "pressure")
    contacts = contacts_of(out, pier, sums)
    report_joints(out, pier, contacts, probed(pier, base_of(pier)), "pressure")
    _report_safeties(out, pier, loads, contacts[-1])
    origin = body_of(pier).joints[0][0]
    beds = dict(enumerate(zip(sums, body_of(pier).joints, strict=True)))
    stands = all(
        total.about(a - origin) <= out.gauge.noise(MOMENT) >= -total.about(b - origin)
        for total, (a, b) in (beds | _offset_beds(out, pier, loads)).values()
    )
    why = say("It stands if no joint's forces turn it outwards about either edge.")
    report_stands(out, stands, why, "pressure")
    _caution_borrowers(out, sums[-1], mean(body_of(pier).joints[-1]) - origin, stands)
    if pier.water:
        out.notes.append(say("No uplift acts in the joints, and the water does not buoy the soil."))
        if pier.water.level > body_of(pier).box.y1 + out.gauge.noise(LENGTH):
            out.notes.append(say("The water stands above the top, but presses only on the face."))


def _offset_beds(out: Computation, pier: Pier, loads: list[Load]) -> dict[int, tuple[Wrench, Ends]]:
    beds = {}
    for offset in offsets_of(pier):
        sentence = say(
            "The joints {a} to {b} share only a part of their length. The notes judge that part "
            "as joint {a}, whose own values are those of its whole length."
        )
        out.notes.append(sentence.filled(a=offset.upper, b=offset.lower))
        beds[offset.upper] = sums_of(pier, filter(offset.bears, loads))[-1], offset.contact
    return beds


def _caution_borrowers(out: Computation, total: Wrench, middle: complex, stands: bool) -> None:
    if not stands:
        out.caution(
            say("⚠ The pier whose force is taken over does not stand."), "reaction.", "joint."
        )
    elif out.gauge.clean(total.about(middle), MOMENT) or out.gauge.clean(total.f.real, FORCE):
        sentence = say("⚠ On the pier's base, the force taken over is off centre or inclined.")
        out.caution(sentence, "reaction.")


def _balancing(out: Computation, name: Text, parts: list[float]) -> list[Text]:
    terms = summed(out.bare(-part, FORCE) for part in parts if part)
    return [equals(name, terms, out.gauge.quantity(-sum(parts), FORCE))]


def coulomb(soil: Soil, batter: float) -> float:
    """The thrust on a plane face is ½ γ h² times this."""
    phi, delta, beta, theta = map(
        math.radians, (soil.friction_angle, soil.wall_friction, soil.slope, batter)
    )
    sines = math.sin(phi + delta) * math.sin(phi - beta)
    root = math.sqrt(sines / (math.cos(theta + delta) * math.cos(theta - beta)))
    return (math.cos(phi - theta) / (math.cos(theta) * (1 + root))) ** 2 / math.cos(theta + delta)


def _coulombs_formula(out: Computation, soil: Soil, batter: float) -> Text:
    K, theta, beta = coulomb(soil, batter), math.radians(batter), math.radians(soil.slope)
    sentence = say(
        "Coulomb, for a face of height $h$ at {batter} to the vertical: ½ $γ$ $h$² $b$ · {K}"
    )
    formula = sentence.filled(batter=out.gauge.quantity(batter, ANGLE), K=out.bare(K, NUMBER))
    share = out.bare(K * math.cos(theta) * math.cos(beta) / math.cos(theta - beta), NUMBER)
    return (
        joined(" + ", (formula, say("$q$ $h$ $b$ · {K}", K=share))) if soil.surcharge else formula
    )


def _report_earth(out: Computation, pier: Pier, soil: Soil) -> list[Load]:
    def thrust_on(face: Face) -> float:
        height = math.cos(math.radians(face.batter)) / math.cos(
            math.radians(face.batter - soil.slope)
        )
        return coulomb(soil, face.batter) * height**2 / 2

    loads = list(earth_loads(pier, soil, thrust_on))
    total = sum((load.f for load in loads), 0j)

    def working() -> list[Text]:
        faces = soil_faces(pier, soil)
        batters = dict.fromkeys(
            round(face.batter, 3) if has_wedge(face, soil) else 0.0
            for face, band in zip(faces, upright_bands(faces, soil), strict=True)
            if band or has_wedge(face, soil)
        )
        return [
            *(_coulombs_formula(out, soil, batter) for batter in list(batters)[:6]),
            *[LEDGES] * has_ledges(pier, soil),
            _size_of(out, names.EARTH, total),
        ]

    out.report("earth.force", names.EARTH, abs(total), FORCE, working, "pressure")
    return loads


def _size_of(out: Computation, name: Text, f: complex) -> Text:
    """From the sums of the level and of the upright parts."""
    parts = say("√({x}² + {y}²)", x=out.bare(abs(f.real), FORCE), y=out.bare(abs(f.imag), FORCE))
    return equals(name, parts, out.gauge.quantity(abs(f), FORCE))


def _report_water(out: Computation, f: complex) -> None:
    def working() -> list[Text]:
        return [_size_of(out, names.WATER, f)]

    out.report("water.force", names.WATER, abs(f), FORCE, working, "pressure")


def _report_safeties(out: Computation, pier: Pier, loads: list[Load], base: Contact) -> None:
    def report(
        key: str, name: Text, formula: Text, holding: Text, driving: Text, value: float
    ) -> None:
        def working() -> list[Text]:
            return [
                equals(
                    formula,
                    say("{a} / {b}", a=holding, b=driving),
                    out.gauge.quantity(value, NUMBER),
                )
            ]

        out.report(f"safety.{key}", name, value, NUMBER, working, "pressure", family=key)

    if base.N >= 0:
        return
    if base.T:
        grip = -base.N * math.tan(math.radians(pier.friction))
        sizes = out.bare(grip, FORCE), out.bare(abs(base.T), FORCE)
        report("sliding", names.SLIDING, say("|$N$| tan $ρ$ / |$T$|"), *sizes, grip / abs(base.T))
    left, right = body_of(pier).joints[-1]
    turning = out.gauge.clean(sum(cross(load.at - left, load.f.real) for load in loads), MOMENT)
    if turning and left.imag == right.imag:
        toe, heel = (left, right) if turning > 0 else (right, left)
        about_heel = sum(cross(load.at - heel, 1j * load.f.imag) for load in loads)
        if out.gauge.clean(about_heel, MOMENT) * turning < 0:
            out.notes.append(_HELD_UP)
            if (about_heel + turning) * turning < 0:
                return
        holding = -sum(cross(load.at - toe, 1j * load.f.imag) for load in loads)
        if out.gauge.clean(holding, MOMENT) * turning < 0:
            out.notes.append(_OVERHANGING)
        formula = say("about the toe, $M$ of the upright forces / $M$ of the level ones")
        sizes = out.bare(holding * turning / abs(turning), MOMENT), out.bare(abs(turning), MOMENT)
        report("overturning", names.OVERTURNING, formula, *sizes, holding / turning)
