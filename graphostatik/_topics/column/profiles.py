"""Rolled profiles as the section of a column."""

import math

from msgspec.structs import replace

from graphostatik._topics.column.model import Column
from graphostatik._topics.section.profiles import Rolled, rolled
from graphostatik._topics.section.series import Properties, properties_of


def with_profile(column: Column, p: Properties) -> Column:
    """Or two of them, side by side. The moment bends it about the strong axis."""
    parts = column.built_up
    count = 2 if parts else 1
    if parts:
        least = _rounded(p.I2) if 0.999 * p.Iy > p.I2 else None
        parts = replace(parts, own=_rounded(p.Iy), least=least)
    return replace(
        column,
        profile=p.name,
        A=_rounded(count * p.A),
        I=_rounded(2 * p.Ix if parts else p.I2),
        I_M=_rounded(count * p.Ix),
        W=_rounded(count * p.Wx),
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
