"""Keeping what a drag leaves as it is from one frame to the next."""

from collections.abc import Callable
from typing import Generic, TypeVar

T = TypeVar("T")


class Latest(Generic[T]):
    """One result, and what it was made from. Unlike a cache's key, that need not be hashable."""

    def __init__(self) -> None:
        self._kept: tuple[object, T] | None = None

    def of(self, given: object, make: Callable[[], T]) -> T:
        if self._kept is None or self._kept[0] != given:
            self._kept = given, make()
        return self._kept[1]
