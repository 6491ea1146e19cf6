"""Where functions vanish."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise


def quadratic_roots(a: float, b: float, c: float) -> list[float]:
    """The real roots of a + b·t + c·t², in a form that stays exact as c goes to zero."""
    discriminant = b * b - 4 * a * c
    if discriminant < 0:
        return []
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return sorted([top / bottom for top, bottom in ((a, q), (q, c)) if bottom])


def root_between(f: Callable[[float], float], a: float, b: float, fa: float, fb: float) -> float:
    """A root where f changes its sign, by the Illinois rule. It halves where an end is infinite."""
    close = 1e-11 * abs(b - a)
    for _ in range(80):
        finite = math.isfinite(fa) and math.isfinite(fb)
        x = b - fb * (b - a) / (fb - fa) if finite else (a + b) / 2
        if abs(x - b) <= close or (fx := f(x)) == 0:
            break
        a, fa = (b, fb) if (fx > 0) != (fb > 0) else (a, fa / 2)
        b, fb = x, fx
    return x


def turning_points(cubic: Sequence[float]) -> list[float]:
    """Of the cubic with these coefficients, from the constant up, strictly between 0 and 1."""
    _, b, c, d = cubic
    return [t for t in quadratic_roots(b, 2 * c, 3 * d) if 0 < t < 1] if c or d else []


def sign_changes(cubic: Sequence[float], noise: float) -> list[float]:
    """Where between 0 and 1 a cubic passes from one side of the noise to the other."""
    a, b, c, d = cubic

    def value(t: float) -> float:
        return a + t * (b + t * (c + t * d))

    ends = [(t, y) for t in (0.0, *turning_points(cubic), 1.0) if abs(y := value(t)) > noise]
    return [root_between(value, s, t, y, z) for (s, y), (t, z) in pairwise(ends) if y * z < 0]
