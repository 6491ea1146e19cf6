"""The problems that are timed, and the handle that is dragged in each."""

import math
from typing import NamedTuple

from graphostatik import Force, Forces, Units
from graphostatik._model.problem import Problem


class Drag(NamedTuple):
    name: str
    problem: Problem
    mark: str
    target_ms: float


def forces(count: int) -> Forces:
    listed = tuple(
        Force(id=f"F{n + 1}", at=(12 * n / count, 6), f=(2 * math.sin(n), -10 - n % 7))
        for n in range(count)
    )
    return Forces(id="p", units=Units("m", "kN"), forces=listed)


DRAGS = (
    Drag("10 forces, a force's tip", forces(10), "load:F4", 8),
    Drag("10 forces, the pole", forces(10), "pole", 8),
    Drag("100 forces, a force's tip", forces(100), "load:F40", 33),
)
