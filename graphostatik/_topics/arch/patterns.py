"""The joints of the usual arches, square to the intrados."""

import cmath
import math
from bisect import bisect_left
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate, pairwise

from msgspec.structs import replace

from graphostatik._geometry.plane import unit
from graphostatik._language.message import Text, say
from graphostatik._topics.arch.model import Arch, Form, Pattern
from graphostatik._topics.masonry.body import Ends, body_of

FORMS: dict[Form, Text] = {
    "semicircular": say("Semicircular"),
    "segmental": say("Segmental"),
    "pointed": say("Pointed"),
    "parabolic": say("Parabolic"),
    "basket": say("Basket-handle"),
    "flat": say("Flat"),
    "rampant": say("Rampant"),
}

_Spot = tuple[complex, complex]
"""A point of the intrados, from the left springing, and the way outwards per thickness."""


def possible(pattern: Pattern) -> Pattern:
    """With a rise and a number of blocks that its form can have."""
    half, form = pattern.span / 2, pattern.form
    low, high = {
        "semicircular": (half, half),
        "flat": (0.0, 0.0),
        "pointed": (half, math.inf),
        "basket": (half / 5, half),
        "segmental": (half / 100, half),
    }.get(form, (half / 100, math.inf))
    blocks = pattern.blocks + (form == "pointed" and pattern.blocks % 2)
    step = pattern.step if form == "rampant" else 0.0
    return replace(pattern, rise=min(max(pattern.rise, low), high), blocks=blocks, step=step)


def crown_of(pattern: Pattern) -> complex:
    return complex(*pattern.at) + complex(pattern.span / 2, pattern.step / 2 + pattern.rise)


@lru_cache(maxsize=8)
def joints_of(pattern: Pattern) -> list[Ends]:
    count, at = pattern.blocks, complex(*pattern.at)
    spot = _rampant(pattern) if pattern.form == "rampant" else _mirrored(pattern)
    digits = 9 - math.floor(math.log10(pattern.span))

    def rounded(point: complex) -> complex:
        return complex(round(point.real, digits), round(point.imag, digits))

    spots = (spot(n / count) for n in range(count + 1))
    return [(rounded(at + p), rounded(at + p + way * pattern.thickness)) for p, way in spots]


def standing_pattern(arch: Arch) -> Pattern | None:
    """The template, until a joint is moved."""
    pattern, joints = arch.pattern, body_of(arch).joints
    if (
        not pattern
        or len(joints) != pattern.blocks + 1
        or min(pattern.span, pattern.thickness) <= 0
    ):
        return None
    pairs = zip(joints, joints_of(possible(pattern)), strict=False)
    slack = 1e-7 * pattern.span
    return pattern if all(abs(a - c) + abs(b - d) < slack for (a, b), (c, d) in pairs) else None


def _mirrored(pattern: Pattern) -> Callable[[float], _Spot]:
    halves = {"pointed": _pointed, "parabolic": _parabolic, "basket": _basket, "flat": _flat}
    half = halves.get(pattern.form, _circular)(pattern.span / 2, pattern.rise, pattern.thickness)

    def spot(share: float) -> _Spot:
        point, way = half(1 - abs(1 - 2 * share))
        return (
            (point, way) if share <= 0.5 else (pattern.span - point.conjugate(), -way.conjugate())
        )

    return spot


def _on_circle(centre: complex, radius: float, angle: float) -> _Spot:
    """The angle runs clockwise from the left."""
    way = cmath.rect(1, math.pi - angle)
    return centre + radius * way, way


def _circular(half: float, rise: float, _thickness: float) -> Callable[[float], _Spot]:
    radius, sweep = (half**2 + rise**2) / (2 * rise), 2 * math.atan2(rise, half)
    centre = complex(half, rise - radius)
    return lambda share: _on_circle(centre, radius, math.pi / 2 - sweep * (1 - share))


def _pointed(half: float, rise: float, thickness: float) -> Callable[[float], _Spot]:
    radius = (half**2 + rise**2) / (2 * half)
    sweep = math.atan2(rise, radius - half)
    key = 1j * (math.sqrt((radius + thickness) ** 2 - (radius - half) ** 2) - rise) / thickness
    return lambda share: (
        _on_circle(radius, radius, sweep * share) if share < 1 else (complex(half, rise), key)
    )


def _basket(half: float, rise: float, _thickness: float) -> Callable[[float], _Spot]:
    """Of three centres, by the usual construction on the chord from springing to crown."""
    chord, sweep = math.hypot(half, rise), math.atan2(half, rise)
    small = (chord - half + rise) * chord / (2 * half)
    large = (chord + half - rise) * chord / (2 * rise)
    haunch, whole = small * sweep, small * sweep + large * (math.pi / 2 - sweep)

    def spot(share: float) -> _Spot:
        if share * whole <= haunch:
            return _on_circle(small, small, share * whole / small)
        return _on_circle(
            complex(half, rise - large), large, sweep + (share * whole - haunch) / large
        )

    return spot


def _flat(half: float, _rise: float, _thickness: float) -> Callable[[float], _Spot]:
    """The joints meet in the tip of an equilateral triangle under the lintel."""
    return lambda share: (complex(half * share), complex((share - 1) / math.sqrt(3), 1))


def _parabolic(half: float, rise: float, _thickness: float) -> Callable[[float], _Spot]:
    return _evenly(
        lambda u: (complex(half * u, rise * u * (2 - u)), complex(half, 2 * rise * (1 - u)))
    )


def _rampant(pattern: Pattern) -> Callable[[float], _Spot]:
    """Half an ellipse over the sloping chord, upright at both springings."""
    half, rise = complex(pattern.span, pattern.step) / 2, 1j * pattern.rise

    def curve(u: float) -> tuple[complex, complex]:
        cos, sin = math.cos(math.pi * u), math.sin(math.pi * u)
        return half * (1 - cos) + rise * sin, half * sin + rise * cos

    return _evenly(curve)


def _evenly(
    curve: Callable[[float], tuple[complex, complex]], steps: int = 64
) -> Callable[[float], _Spot]:
    """By its length, from a curve that gives point and tangent."""
    points = [curve(n / steps)[0] for n in range(steps + 1)]
    lengths = list(accumulate((abs(b - a) for a, b in pairwise(points)), initial=0.0))

    def spot(share: float) -> _Spot:
        n = min(max(bisect_left(lengths, share * lengths[-1]), 1), steps)
        rest = (lengths[n] - share * lengths[-1]) / (lengths[n] - lengths[n - 1])
        point, tangent = curve((n - rest) / steps)
        return point, 1j * unit(tangent)

    return spot
