"""Rolled profiles as the section of a column."""

import math

from msgspec.structs import replace

from graphostatik._language.units import METRES
from graphostatik._topics.column.model import Column
from graphostatik._topics.section.profiles import Rolled, outline_of, rolled
from graphostatik._topics.section.series import Properties, properties_of

_NET = 0.6
"""Holes leave more than this share of a profile's modulus: a smaller one is its weak axis's."""


def with_profile(column: Column, p: Properties) -> Column:
    """Or two of them, side by side. The moment bends it about its level axis."""
    parts = column.built_up
    count, is_skew = 2 if parts else 1, 0.999 * p.Iy > p.I2
    if parts:
        least = _rounded(p.I2) if is_skew else None
        parts = replace(parts, own=_rounded(p.Iy), least=least)
    return replace(
        column,
        profile=p.name,
        A=_rounded(count * p.A),
        I=_rounded(2 * p.Ix if parts else p.I2),
        I_M=_rounded(2 * p.Ix if parts else p.I2 if is_skew else p.Ix),
        W=_rounded(2 * p.Wx if parts else p.W_free),
        built_up=parts,
        A_from=None,
        I_from=None,
        W_from=None,
    )


def _rounded(value: float) -> float:
    return float(f"{value:.5g}")


def standing_profile(column: Column) -> Rolled | None:
    """The one that it names, unless its values have been changed since."""
    if (profile := rolled(column.profile)) is None:
        return None
    whole = with_profile(column, properties_of(profile, column.units))
    pairs = ((whole.A, column.A), (whole.I, column.I))
    return profile if all(math.isclose(a or 0, b or 0, rel_tol=1e-3) for a, b in pairs) else None


def bending_inertia(column: Column) -> float | None:
    """`I_M`, unless it is left over from a profile whose values have been typed over."""
    if (profile := rolled(column.profile)) is None:
        return column.I_M
    full = with_profile(column, properties_of(profile, column.units)).W or 0.0
    is_turned = (column.W or full) < _NET * full
    return column.I_M if standing_profile(column) and not is_turned else None


def parts_overlap(column: Column) -> bool:
    if not (column.built_up and (profile := standing_profile(column))):
        return False
    inwards = -min(at.real for at in outline_of(profile)[0]) * 0.001 / METRES[column.units.length]
    return column.built_up.spacing < 2 * inwards * (1 - 1e-3)
