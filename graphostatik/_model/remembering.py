"""Gauge, check and both routes ask for the same things of one problem, at every frame of a drag."""

from collections.abc import Callable
from functools import wraps
from operator import is_
from typing import TypeVar

P = TypeVar("P")
R = TypeVar("R")


def remembering(make: Callable[[P], R], alike: Callable[[P, P], bool] = is_) -> Callable[[P], R]:
    """Keeps the last result. A problem holds dicts, and so cannot be the key of a usual cache."""
    last: list[tuple[P, R]] = []

    @wraps(make, updated=())
    def remembered(problem: P) -> R:
        for known, result in last[:]:  # A copy, since a huge problem is solved on another thread.
            if alike(known, problem):
                return result
        last[:] = [(problem, result := make(problem))]
        return result

    return remembered
