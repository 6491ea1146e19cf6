"""Dimensions, and the units in which each is stored and shown."""

import math
from typing import Literal, NamedTuple

from msgspec import Struct

LengthUnit = Literal["mm", "cm", "m", "in", "ft"]
ForceUnit = Literal["N", "kN", "MN", "kgf", "tf", "lbf", "kip"]

METRES: dict[LengthUnit, float] = {"mm": 0.001, "cm": 0.01, "m": 1.0, "in": 0.0254, "ft": 0.3048}
NEWTONS: dict[ForceUnit, float] = {
    "N": 1.0,
    "kN": 1e3,
    "MN": 1e6,
    "kgf": 9.80665,
    "tf": 9806.65,
    "lbf": 4.4482216152605,
    "kip": 4448.2216152605,
}
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}


class Dimension(NamedTuple):
    """A kind of quantity, as powers of force and length. The name tells like powers apart."""

    name: str
    force: int = 0
    length: int = 0


NUMBER = Dimension("number")
COUNT = Dimension("count")
TRUTH = Dimension("truth")
ANGLE = Dimension("angle")
LENGTH = Dimension("length", length=1)
FORCE = Dimension("force", force=1)
MOMENT = Dimension("moment", force=1, length=1)
LINE_LOAD = Dimension("line load", force=1, length=-1)
STRESS = Dimension("stress", force=1, length=-2)
AREA_LOAD = Dimension("area load", force=1, length=-2)
UNIT_WEIGHT = Dimension("unit weight", force=1, length=-3)
AREA = Dimension("area", length=2)
STATIC_MOMENT = Dimension("static moment", length=3)
MODULUS = Dimension("section modulus", length=3)
VOLUME = Dimension("volume", length=3)
SURFACE = Dimension("surface", length=2)
INERTIA = Dimension("second moment", length=4)
STIFFNESS = Dimension("stiffness", force=1, length=2)
CURVATURE = Dimension("curvature", length=-1)
SLOPE = Dimension("slope")
DEFLECTION = Dimension("deflection", length=1)
SIZE = Dimension("size", length=1)
"""Within a cross-section, where metres would be clumsy."""


class Unit(NamedTuple):
    symbol: str
    size: float
    """In newtons and metres."""


class Units(Struct, frozen=True, forbid_unknown_fields=True):
    """A unit of length and one of force, from which all others follow."""

    length: LengthUnit
    force: ForceUnit


def is_us(units: Units) -> bool:
    return units.length in ("in", "ft")


def unit_of(dimension: Dimension, units: Units) -> Unit:
    """The unit that follows from `units`: that of a problem's numbers and results."""
    size = NEWTONS[units.force] ** dimension.force * METRES[units.length] ** dimension.length
    if dimension == ANGLE:
        return Unit("°", size)
    force = units.force + _POWERS[dimension.force] if dimension.force else ""
    length = units.length + _POWERS[abs(dimension.length)] if dimension.length else ""
    if dimension.length < 0:
        return Unit(f"{force or 1}/{length}", size)
    fused = not (force and length) or force.endswith("N")
    return Unit(force + length if fused else f"{force}·{length}", size)


_PRESSURES = {
    "Pa": 1.0,
    "kPa": 1e3,
    "MPa": 1e6,
    "GPa": 1e9,
    "psi": 6894.757293168362,
    "ksi": 6894757.293168362,
}
NAMED_UNITS: dict[Dimension, dict[str, float]] = {
    ANGLE: {"°": 1.0, "deg": 1.0, "rad": math.degrees(1)},
    SLOPE: {"‰": 1e-3, "%": 1e-2, "rad": 1.0, "mrad": 1e-3},
    STRESS: _PRESSURES,
    AREA_LOAD: _PRESSURES,
}


def customary_unit(dimension: Dimension, units: Units) -> Unit:
    """The unit in which someone who works in `units` expects to see a quantity."""
    name = {"N": "MPa", "kN": "MPa", "MN": "MPa", "lbf": "psi", "kip": "ksi"}.get(units.force)
    if dimension == SLOPE or (dimension == STRESS and name):
        name = name if name and dimension == STRESS else "‰"
        return Unit(name, NAMED_UNITS[dimension][name])
    if dimension == STRESS:
        return unit_of(dimension, Units("cm", "kgf"))
    if dimension in (AREA_LOAD, UNIT_WEIGHT):
        force: ForceUnit = "kN" if name == "MPa" else "lbf" if name else units.force
        return unit_of(dimension, Units("ft" if is_us(units) else "m", force))
    if dimension in (AREA, STATIC_MOMENT, MODULUS, INERTIA, DEFLECTION, SIZE):
        small: LengthUnit = "mm" if dimension == DEFLECTION else "cm"
        return unit_of(dimension, Units("in" if is_us(units) else small, units.force))
    return unit_of(dimension, units)


def convert(value: float, dimension: Dimension, source: Units, target: Units) -> float:
    return value * (unit_of(dimension, source).size / unit_of(dimension, target).size)
