"""The checks of a column, as formulas."""

import math
from collections.abc import Iterator

from graphostatik._computing.computation import Computation
from graphostatik._computing.reckoning import Reckoning
from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.units import (
    AREA,
    FORCE,
    INERTIA,
    LENGTH,
    MODULUS,
    NUMBER,
    SIZE,
    STRESS,
    Units,
    convert,
)
from graphostatik._model.faults import Unsolvable
from graphostatik._topics.checking.inputs import from_old, refuse
from graphostatik._topics.column.model import BuiltUp, Column
from graphostatik._topics.column.profiles import parts_overlap
from graphostatik._topics.column.rules import (
    CASES,
    is_concrete,
    is_timber,
    looked_up,
    stuff_of,
    with_customary,
)

_MAIN = ("buckling_length", "slenderness", "omega", "critical_load", "capacity", "stress")
_SLENDERNESS, _STRESS = say("Slenderness"), say("Edge stress")
_CAPACITY = say("Allowable central load")
_EULER_FROM = 100
_STOCKY_PART = 30.0
"""The rule always allows a steel part this slenderness."""


def compute(out: Computation, column: Column) -> None:
    column = with_customary(column)
    r = _slenderness(column)
    # The chart comes first: it still shows where a column lies that is too slender.
    out.handed_over["chart"] = _curve(column, r), complex(r.values["λ"], _mean_stress(r))
    _check(r, column)
    out.notes += _remarks(r, column)
    r.report(out, _rule(column), _MAIN)


def passes(column: Column) -> bool:
    column = with_customary(column)
    try:
        _check(r := _slenderness(column), column)
    except Unsolvable:
        return False
    return r.passes and not parts_overlap(column)


def _slenderness(column: Column) -> Reckoning:
    r = Reckoning(column)
    r.find("buckling_length", say("Buckling length"), f"s_k = {CASES[column.ends].formula}", LENGTH)
    if is_concrete(column):
        _ideal_area(r, column)
        r.find("slenderness", _SLENDERNESS, "λ = s_k / d", NUMBER)
    elif parts := column.built_up:
        r.learn(parts)
        r.find("I.free", say("About the free axis"), "I_y = 2 * I_1 + A * e**2 / 4", INERTIA)
        r.find("slenderness", _SLENDERNESS, "λ = s_k / sqrt(min(I, I_y) / A)", NUMBER)
    else:
        r.find("slenderness", _SLENDERNESS, "λ = s_k / sqrt(I / A)", NUMBER)
    return r


def _ideal_area(r: Reckoning, column: Column) -> None:
    bars = "A + n * A_e"
    if column.material == "spiral":
        formula = "A_s = pi * sqrt(4 * A / pi) * pi * d_s**2 / (4 * s)"
        r.find("spiral_area", say("The spiral as bars of the same weight"), formula, AREA)
        bars += " + 3 * n * A_s"
    r.find("ideal_area", say("Ideal area"), f"A_i = {bars}", AREA)


def _mean_stress(r: Reckoning) -> float:
    return -r.values["N"] / r.values.get("A_i", r.values["A"])


def _check(r: Reckoning, column: Column) -> None:
    {"euler": _euler, "omega": _omega, "cast-iron": _cast_iron}[column.rule](r, column)


def _euler(r: Reckoning, column: Column) -> None:
    r.find("critical_load", say("Euler's load"), "P_k = pi**2 * E * I / s_k**2", FORCE)
    r.find("capacity", _CAPACITY, "P = min(A * σ_a, P_k / ν)", FORCE)
    r.limit("utilisation", say("Load"), "abs(N) / P")
    if column.M:
        r.find("stress", _STRESS, "σ = N / A - abs(M) / W", STRESS)
        r.limit("utilisation.stress", _STRESS, "abs(σ) / σ_a")
        r.limit("utilisation.buckling", say("Buckling"), "ν * abs(N) / P_k + abs(M) / (W * σ_a)")


def _cast_iron(r: Reckoning, column: Column) -> None:
    """The rule takes π² as 10."""
    r.find("capacity", _CAPACITY, "P = min(A * σ_a, 10 * E * I / (ν * s_k**2))", FORCE)
    needed, stress = "I_n = ν * abs(N) * s_k**2 / (10 * E)", "σ = N / A"
    if column.M:
        needed, stress = f"{needed} + I / W * abs(M) / σ_a", f"{stress} - abs(M) / W"
    r.find("I.needed", say("Second moment needed"), needed, INERTIA)
    r.find("stress", _STRESS, stress, STRESS)
    r.limit("utilisation", say("Buckling"), "I_n / I")
    r.limit("utilisation.stress", _STRESS, "abs(σ) / σ_a")
    if column.M:
        r.limit("utilisation.tension", say("Tension"), "max(N / A + abs(M) / W, 0) / (σ_a / 2)")


def _omega(r: Reckoning, column: Column) -> None:
    area, omega = "A_i" if is_concrete(column) else "A", "ω"
    _take_omega(r, column, "omega", "ω", "λ")
    r.find("capacity", _CAPACITY, f"P = {area} * σ_a / ω", FORCE)
    if column.M and column.I_M and not (is_concrete(column) or is_timber(column)):
        title = say("Slenderness in the plane of bending")
        r.find("slenderness.bending", title, "λ_M = s_k / sqrt(I_M / A)", NUMBER)
        _take_omega(r, column, "omega.bending", omega := "ω_M", "λ_M")
        r.limit("utilisation.buckling", say("Buckling"), "abs(N) / P")
    bending = " - abs(M) / W" if column.M else ""
    r.find("stress", say("Stress, raised by ω"), f"σ = {omega} * N / {area}{bending}", STRESS)
    r.limit("utilisation", _STRESS if column.M else say("Buckling"), "abs(σ) / σ_a")
    if column.M and is_concrete(column):
        # Without ω, which would hide it. Beyond a fifth, the section counts as cracked.
        r.limit("utilisation.tension", say("Tension"), "max(N / A_i + abs(M) / W, 0) / (σ_a / 5)")
    if column.built_up:
        _battens(r, column, column.built_up)


def _take_omega(r: Reckoning, column: Column, key: str, name: str, slenderness: str) -> None:
    stuff, value = stuff_of(column), r.values[slenderness]
    if value > (most := stuff.table[-1][0]) * (1 + 1e-9):
        sentence = "The slenderness {value} is above {most}, where the table of the ω method ends."
        refuse(say(sentence, value=Quantity(value, NUMBER), most=Quantity(most, NUMBER)))
    source = say("from the table, {material}", material=stuff.title)
    r.take(key, say("Buckling factor"), name, looked_up(stuff.table, value), NUMBER, source)


def _battens(r: Reckoning, column: Column, parts: BuiltUp) -> None:
    timber = is_timber(column)
    stiffer, share = ("1.1 * I", "0.5") if timber else ("I", "0.7")
    formula = f"e_n = 2 * sqrt(max({stiffer} - 2 * I_1, 0) / A)"
    r.find("spacing.needed", say("Distance at which the free axis is stiff enough"), formula, SIZE)
    formula = f"i_1 = sqrt(2 * {'I_2' if parts.least else 'I_1'} / A)"
    r.find("part.radius", say("A part's least radius of gyration"), formula, SIZE)
    table = stuff_of(column).table
    spare = table[-1][1]
    if column.N:
        left = "(σ_a - abs(M) / W)" if timber and column.M else "σ_a"
        formula = f"ω_1 = {left} * A / (2 * {share} * abs(N))"
        spare = r.find("part.omega", say("Factor that a part can afford"), formula, NUMBER)
    read, least = (
        looked_up(tuple((w, x) for x, w in table), spare),
        10.0 if timber else _STOCKY_PART,
    )
    most = max(read, least)
    floor = say("the table's first step") if timber else say("always allowed by the rule")
    source = say("the table read backwards") if read >= least else floor
    r.take("part.slenderness", say("A part's greatest slenderness"), "λ_1", most, NUMBER, source)
    r.find("batten.distance", say("Greatest distance of the battens"), "l_1 = λ_1 * i_1", LENGTH)
    if not timber:
        r.find("batten.shear", say("Shear for the battens"), "Q = 0.02 * abs(N)", FORCE)
    r.limit("utilisation.battens", say("Battens"), "l / m / l_1")


def _curve(column: Column, r: Reckoning) -> list[complex]:
    """The allowable mean stress against slenderness."""
    allowable = r.values["σ_a"]
    if column.rule == "omega":
        return [complex(x, allowable / omega) for x, omega in stuff_of(column).table]
    factor = (10 if column.rule == "cast-iron" else math.pi**2) * r.values["E"] / r.values["ν"]
    knee = math.sqrt(factor / allowable)
    end = 50 * math.ceil(max(150, 1.2 * knee, r.values["λ"]) / 50)
    slender = (knee * (end / knee) ** (n / 24) for n in range(25))
    return [1j * allowable, *(complex(x, factor / x**2) for x in slender)]


def _remarks(r: Reckoning, column: Column) -> Iterator[Text]:
    values = r.values
    if values.get("ν", 1) < 1:
        yield say("⚠ The safety divides Euler's load: below 1, it allows more than that load.")
    if column.rule == "euler" and values["λ"] < _EULER_FROM:
        yield say("Below a slenderness of 100, Euler's load is too high for steel and timber.")
    if column.rule == "euler" and _pulls_cast_iron(values, column):
        yield say("⚠ If this is cast iron, one edge is pulled too hard: check it by its own rule.")
    if is_concrete(column):
        yield from _concrete_remarks(values, column)
    if column.M and column.built_up:
        yield say("$M$ is checked about the axis that cuts both parts, across the plane drawn.")
    elif column.M and column.I_M and 1.01 * (column.I or 0) < column.I_M:
        yield say("$M$ bends it about its strong axis, and it buckles about the weak one.")
    if parts_overlap(column):
        yield say("⚠ The two profiles overlap: set them further apart.")
    if column.built_up and values["e"] < values["e_n"]:
        yield say("⚠ The parts stand closer than the rule asks: the free axis is too weak.")
    if column.built_up and _overbends_a_part(values, column):
        yield say("⚠ The rule spaces the battens without $M$: with it, a part is overstressed.")


def _pulls_cast_iron(values: dict[str, float], column: Column) -> bool:
    """Euler's formula knows no material but by its modulus."""
    if column.material or not column.M:
        return False
    is_like = 0.7 < values["E"] / from_old(1e6, STRESS, column.units) < 1.3
    return (
        is_like and values["N"] / values["A"] + abs(values["M"]) / values["W"] > values["σ_a"] / 2
    )


def _overbends_a_part(values: dict[str, float], column: Column) -> bool:
    """With half of the load, in a column that passes as a whole."""
    slenderness = values["l"] / values["m"] / values["i_1"]
    if is_timber(column) or not column.M or slenderness <= _STOCKY_PART:
        return False
    omega = looked_up(stuff_of(column).table, slenderness)
    stress = omega * abs(values["N"]) / values["A"] + abs(values["M"]) / values["W"]
    return stress > values["σ_a"] >= abs(values["σ"])


def _concrete_remarks(values: dict[str, float], column: Column) -> Iterator[Text]:
    across, is_spiral = math.sqrt(4 * column.A / math.pi), column.material == "spiral"
    if not 0.008 <= values["A_e"] / column.A <= 0.03:
        yield say("⚠ The bars should make up 0.8 to 3 % of the concrete's area.")
    if is_spiral and across > 1.01 * values["d"]:
        yield say("⚠ A core of this area is wider than the column.")
    elif not is_spiral and values["d"] > 1.01 * across:
        yield say("⚠ A section of this area is thinner than $d$, and so more slender.")
    most = math.pi * values["d"] ** 3 / 32 if is_spiral else column.A**2 / values["d"] / 6
    if column.M and values["W"] > 1.01 * most:
        yield say(
            "$W$ must count the bars: the concrete has {W} at most.", W=Quantity(most, MODULUS)
        )
    if is_spiral and values["s"] <= values["d_s"]:
        yield say("⚠ The spiral's turns run into one another.")
    if is_spiral and values["s"] > 1.001 * convert(8, LENGTH, Units("cm", "kN"), column.units):
        yield say("⚠ The rules of 1932 allow a spiral's turns to be 8 cm apart at most.")
    if is_spiral and values["A_i"] > math.pi * values["d"] ** 2 / 2:
        yield say("⚠ The rules of 1932 credit no ideal area above twice the section's.")
    if column.A_from:
        yield say("Only the section's area and modulus are taken over: type $d$ and $A_e$.")


def _rule(column: Column) -> Text:
    if column.rule == "euler":
        return say("Euler's formula, as Foerster applies it (1927)")
    if column.rule == "cast-iron":
        return say("Foerster's rule for cast iron (1927)")
    if is_concrete(column):
        return say("the German rules for reinforced concrete (1925)")
    return say("the ω method, as Foerster gives it (1927)")
