"""The chance from which a topic makes variants of a problem."""

from collections.abc import Callable, Iterable, Sequence
from typing import Protocol, TypeVar

from graphostatik._model.fields import Pair
from graphostatik._model.problem import Problem

P = TypeVar("P", bound=Problem)
T = TypeVar("T")


class Dice(Protocol):
    """Seeded chance, for one try at a variant. Equal values stay equal, and so symmetry holds."""

    tries: int
    """How many have been turned down before this one. The choices widen as it grows."""

    def pick(self, options: Sequence[T]) -> T: ...

    def size(self, value: float) -> float:
        """A round value near this one, of the same sign."""

    def vector(self, f: Pair) -> Pair:
        """Of a round size, in the same direction."""

    def places(
        self, places: Iterable[float], rigid: Sequence[Pair] = ()
    ) -> Callable[[float], float]:
        """Moves coordinates, keeping zero, their order, and the lengths of `rigid` stretches."""

    def similar(self, problem: P) -> P:
        """With all lengths enlarged by one round factor, and all forces by another."""
