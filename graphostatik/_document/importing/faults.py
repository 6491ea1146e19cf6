"""Refusing an outline, with what is needed to show the place."""

import math
from collections.abc import Sequence

from graphostatik._document.complaints import Complaint
from graphostatik._language.catalogue import decimal_sign
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text
from graphostatik._language.numbers import MINUS


class OutlineError(GraphostatikError):
    """The `lines` of a drawing make no section, because of what is at the `spots`."""

    lines: Sequence[Sequence[complex]] = ()
    spots: Sequence[complex] = ()


class Flaw(Complaint):
    def __init__(self, cause: Text, *spots: complex) -> None:
        super().__init__("", cause)
        self.spots = spots
        self.lines: Sequence[Sequence[complex]] = ()

    def error(self, name: str) -> GraphostatikError:
        error = OutlineError(self.sentence(name))
        error.lines, error.spots = self.lines, self.spots
        return error


def coordinates(point: complex, size: float) -> str:
    """Exact enough to find it in a drawing of this size, however far from the origin."""
    decimals = max(5 - math.floor(math.log10(size or 1)), 0)
    x, y = (f"{round(value, decimals) + 0.0:.14g}" for value in (point.real, point.imag))
    both = f"({x}, {y})" if decimal_sign() == "." else f"({x}; {y})".replace(".", ",")
    return both.replace("-", MINUS)
