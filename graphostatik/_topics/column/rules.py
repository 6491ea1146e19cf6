"""The end cases, and the tables of the ω method as Foerster gives them (1927), in kgf and cm."""

import math
from itertools import pairwise
from typing import NamedTuple

from msgspec.structs import replace

from graphostatik._language.message import Text, say
from graphostatik._language.units import STRESS
from graphostatik._topics.checking.inputs import from_old
from graphostatik._topics.column.model import Column, Ends, Material, Rule
from graphostatik._topics.column.profiles import bending_inertia

Table = tuple[tuple[float, float], ...]


class Case(NamedTuple):
    title: Text
    factor: float
    formula: str


class Stuff(NamedTuple):
    title: Text
    allowable: float
    table: Table
    """Slenderness and ω."""


def _by_tens(omegas: str) -> Table:
    return tuple((10.0 * n, float(omega)) for n, omega in enumerate(omegas.split()))


CASES: dict[Ends, Case] = {
    "fixed-free": Case(say("I: fixed and free"), 2.0, "2 * l"),
    "pinned-pinned": Case(say("II: pinned at both ends"), 1.0, "l"),
    "fixed-pinned": Case(say("III: fixed and pinned"), math.sqrt(0.5), "l / sqrt(2)"),
    "fixed-fixed": Case(say("IV: fixed at both ends"), 0.5, "l / 2"),
}
RULES: dict[Rule, Text] = {
    "euler": say("Euler's formula"),
    "omega": say("ω method"),
    "cast-iron": say("cast iron"),
}
_ST37 = "1 1.01 1.02 1.06 1.10 1.17 1.26 1.39 1.59 1.88 2.36 2.86 3.41 4.00 4.64 5.32"
_ST48 = "1 1.01 1.03 1.06 1.12 1.20 1.32 1.49 1.76 2.21 3.07 3.72 4.43 5.20 6.03 6.92"
_SOFTWOOD = "1 1.09 1.20 1.33 1.47 1.65 1.87 2.14 2.49 2.95 3.60 4.43 5.36 6.39 7.53 8.77"
_OAK = "1 1.10 1.22 1.36 1.53 1.74 2.00 2.35 2.81 3.48 4.50 5.54 6.70 7.99 9.41 10.97"
MATERIALS: dict[Material, Stuff] = {
    "St37": Stuff("St 37", 1400, _by_tens(_ST37)),
    "St48": Stuff("St 48", 1820, _by_tens(_ST48)),
    "softwood": Stuff(say("softwood"), 80, _by_tens(_SOFTWOOD)),
    "oak": Stuff(say("oak or beech"), 100, _by_tens(_OAK)),
    "tied": Stuff(say("concrete with ties"), 35, ((0, 1), (15, 1), (20, 1.25), (25, 1.75))),
    "spiral": Stuff(say("concrete with a spiral"), 35, ((0, 1), (13, 1), (20, 1.7), (25, 2.7))),
}


def stuff_of(column: Column) -> Stuff:
    return MATERIALS[column.material or "St37"]


def is_concrete(column: Column) -> bool:
    return column.rule == "omega" and column.material in ("tied", "spiral")


def is_timber(column: Column) -> bool:
    return column.rule != "cast-iron" and column.material in ("softwood", "oak")


def with_customary(column: Column) -> Column:
    """With what its rule prescribes, wherever nothing else is given."""

    def stress(given: float | None, customary: float) -> float:
        return given or from_old(customary, STRESS, column.units)

    column = replace(column, I_M=bending_inertia(column)) if column.I_M else column
    if column.rule == "omega":
        return replace(column, allowable=stress(column.allowable, stuff_of(column).allowable))
    if column.rule == "cast-iron":
        E, allowable = stress(column.E, 1e6), stress(column.allowable, 600)
        return replace(column, E=E, allowable=allowable, safety=column.safety or 6.0)
    return column


def looked_up(table: Table, x: float) -> float:
    """Linear between the rows, and the last row's value beyond it."""
    for (x0, y0), (x1, y1) in pairwise(table):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return table[-1][1]


def used_inputs(column: Column) -> tuple[str, ...]:
    """Those that its rule asks for, besides the length and the loads."""
    if is_concrete(column):
        spiral = ("wire", "pitch") if column.material == "spiral" else ()
        return ("A", "thickness", "steel", *spiral, "n", "W", "allowable")
    if column.rule != "omega":
        return ("A", "I", "W", "E", "safety", "allowable")
    return ("A", "I", "W", *(("I_M",) if column.M and not is_timber(column) else ()), "allowable")
