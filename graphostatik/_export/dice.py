"""Seeded chance that gives round numbers, and the same ones on every platform."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from random import Random
from typing import Any, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._language.numbers import round_near, tidy
from graphostatik._model.fields import Pair, dimensions
from graphostatik._model.problem import Problem

T = TypeVar("T")
P = TypeVar("P", bound=Problem)

_MOST_PLACES = 14
"""More are stretched evenly, or a curve through them would come out ragged."""


class SeededDice:
    def __init__(self, seed: str, tries: int) -> None:
        self.tries = tries
        # Python promises the same sequence in every version for `random` alone.
        self._random = Random(f"{seed}/{tries}").random
        self._spread = min(1.36 + 0.02 * tries, 2.2)
        self._sizes: dict[float, float] = {0.0: 0.0}

    def pick(self, options: Sequence[T]) -> T:
        return options[int(self._random() * len(options))]

    def size(self, value: float) -> float:
        # Equal gaps between converted places differ in their last digits.
        alike = (known for known in self._sizes if math.isclose(known, abs(value), rel_tol=1e-8))
        size = next(alike, _snapped(abs(value)))
        if size not in self._sizes:
            step = round_near(size / (10 if self.tries < 30 else 40), (1, 5, 10))
            least, most = math.ceil(size / self._spread / step), int(size * self._spread / step)
            self._sizes[size] = tidy(step * self.pick(range(least, most + 1)))
        return math.copysign(self._sizes[size], value) + 0.0

    def vector(self, f: Pair) -> Pair:
        size = math.hypot(*f)
        factor = self.size(size) / size if size else 0.0
        return _snapped(f[0] * factor), _snapped(f[1] * factor)

    def places(
        self, places: Iterable[float], rigid: Sequence[Pair] = ()
    ) -> Callable[[float], float]:
        old = sorted({_snapped(x) for x in (0.0, *places, *(x for ends in rigid for x in ends))})
        if len(old) > _MOST_PLACES and not rigid:
            factor = self._factor()
            return lambda x: tidy(x * factor)
        new, noise = {old[0]: 0.0}, 1e-9 * (old[-1] - old[0])
        for a, b in pairwise(old):
            is_kept = b - a < noise or any(low < (a + b) / 2 < high for low, high in rigid)
            new[b] = new[a] + (b - a if is_kept else self.size(b - a))
        return lambda x: _snapped(new[_snapped(x)] - new[0.0])

    def similar(self, problem: P) -> P:
        scaled: P = _scaled(problem, self._factor(), self._factor())
        return scaled

    def _factor(self) -> float:
        parts = 10 if self.tries < 30 else 20
        return (
            self.pick(range(math.ceil(parts / self._spread), int(parts * self._spread) + 1)) / parts
        )


def _snapped(value: float) -> float:
    """Without the dust that would tell equal lengths apart."""
    return float(f"{value:.12g}") + 0.0


def _scaled(value: Any, length: float, force: float) -> Any:
    """Every field that declares a dimension, however deep it lies."""
    if isinstance(value, tuple):
        return tuple(_scaled(part, length, force) for part in value)
    if not isinstance(value, Struct):
        return value
    declared = dimensions(type(value))
    changes = {
        name: _times(getattr(value, name), length**kind.length * force**kind.force)
        if (kind := declared.get(name))
        else _scaled(getattr(value, name), length, force)
        for name in value.__struct_fields__
    }
    return replace(value, **changes)


def _times(value: Any, factor: float) -> Any:
    if not isinstance(value, tuple):
        return None if value is None else _snapped(value * factor)
    # A point's third number is its bulge, which has no dimension.
    kept = value[2:] if len(value) == 3 and not isinstance(value[0], tuple) else ()
    return (*(_times(part, factor) for part in value[: len(value) - len(kept)]), *kept)
