"""The library of rolled profiles, in millimetres."""

import csv
import re
from functools import cache, lru_cache
from typing import NamedTuple

from graphostatik._geometry.outline import Ring, centre_of, filleted, ring_of
from graphostatik_resources import FOLDER


class Rolled(NamedTuple):
    name: str
    h: float
    b: float
    tw: float
    tf: float
    r1: float
    r2: float
    slope: float
    tf_at: float
    """The distance from the flange's tip at which it is `tf` thick."""


def _key(name: str) -> str:
    """`ipe200`, `IPE-200` and `IPE 200` are one; so are `HE 200 A` and `HEA 200`."""
    key = re.sub(r"[\s_-]", "", name.lower()).replace("×", "x").replace("*", "x").replace(",", ".")
    return re.sub(r"^he(\d+)([abm])$", r"he\2\1", key)


@cache
def library() -> dict[str, Rolled]:
    _, *rows = csv.reader((FOLDER / "profiles.csv").read_text("utf-8").splitlines())
    return {
        _key(name): Rolled(name, *(float(cell or 0) for cell in cells)) for name, *cells in rows
    }


@lru_cache(maxsize=64)
def rolled(name: str) -> Rolled | None:
    """An equal angle may be named by one leg: `L 100x10`."""
    key = _key(name)
    return library().get(key) or library().get(re.sub(r"^l(\d+)x", r"l\1x\1x", key))


def search(query: str) -> list[Rolled]:
    """The very one first, then those that begin so, and then those that hold every word."""
    key, words = _key(query), [_key(word) for word in query.split()]
    found = [profile for name, profile in library().items() if name.startswith(key)]
    found += [each for name, each in library().items() if all(word in name for word in words)]
    return list(dict.fromkeys(filter(None, (rolled(query), *found))))


@cache
def outline_of(profile: Rolled) -> tuple[Ring, Ring]:
    """About its centroid: the outline, and the corners at which it meets other parts."""
    corners = {"L": _angle, "U": _channel}.get(profile.name[0], _beam)(profile)
    ring = ring_of(filleted(corners), 2e-4 * profile.h)
    centre = centre_of(ring)
    sharp = (at - centre for at, radius in corners if not radius)
    return tuple(point - centre for point in ring), tuple(sharp)


def _flanges(p: Rolled, root: float, tip: float) -> list[tuple[complex, float]]:
    """The right-hand side, from the bottom up."""

    def inner(x: float) -> complex:
        return complex(x, p.h / 2 - p.tf - p.slope * (tip - x - p.tf_at))

    top = [(inner(root), p.r1), (inner(tip), p.r2), (complex(tip, p.h / 2), 0.0)]
    return [(at.conjugate(), radius) for at, radius in reversed(top)] + top


def _beam(p: Rolled) -> list[tuple[complex, float]]:
    right = _flanges(p, p.tw / 2, p.b / 2)
    return right + [(-at, radius) for at, radius in right]


def _channel(p: Rolled) -> list[tuple[complex, float]]:
    return [*_flanges(p, p.tw, p.b), (0.5j * p.h, 0.0), (-0.5j * p.h, 0.0)]


def _angle(p: Rolled) -> list[tuple[complex, float]]:
    points = (0j, p.b, complex(p.b, p.tf), complex(p.tw, p.tf), complex(p.tw, p.h), 1j * p.h)
    return list(zip(points, (0, 0, p.r2, p.r1, p.r2, 0), strict=True))
