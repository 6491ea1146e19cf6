"""How far an export has come, and the way to stop it."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")


class Cancelled(Exception):
    """The user has asked for the export to stop."""


class Tally:
    """Counts pages. Another thread may read it, and set `cancelled`."""

    def __init__(self, show: Callable[[int, int], None] = lambda _done, _total: None) -> None:
        self.done = self.total = 0
        self.cancelled = False
        self._show = show

    def check(self) -> None:
        if self.cancelled:
            raise Cancelled

    def counting(self, pages: Iterable[T]) -> Iterator[T]:
        for page in pages:
            self.check()
            yield page
            self.done += 1
            # A long table runs on to sheets that nobody could foresee.
            self.total = max(self.total, self.done)
            self._show(self.done, self.total)
