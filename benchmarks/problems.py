"""The problems that are timed, and the handle that is dragged in each."""

import math
from typing import NamedTuple

from graphostatik import Beam, Force, Forces, PointLoad, Segment, Support, Units
from graphostatik._model.problem import Problem
from graphostatik._topics.controls import Grip


class Drag(NamedTuple):
    name: str
    problem: Problem
    mark: str
    target_ms: float
    grip: Grip = Grip.END


def forces(count: int) -> Forces:
    listed = tuple(
        Force(id=f"F{n + 1}", at=(12 * n / count, 6), f=(2 * math.sin(n), -10 - n % 7))
        for n in range(count)
    )
    return Forces(id="p", units=Units("m", "kN"), forces=listed)


def beam(count: int) -> Beam:
    loads = (
        PointLoad(id=f"P{n + 1}", x=12 * (n + 0.5) / count, f=(0, -10 - n % 7))
        for n in range(count)
    )
    return Beam(
        id="p",
        units=Units("m", "kN"),
        length=12,
        supports=(Support(id="A", x=0, type="pin"), Support(id="B", x=12, type="roller")),
        loads=tuple(loads),
        segments=(Segment(id="s", start=0, end=12, E=210e6, I=4e-4),),
    )


DRAGS = (
    Drag("10 forces, a force's tip", forces(10), "load:F4", 8),
    Drag("10 forces, the pole", forces(10), "pole", 8, Grip.START),
    Drag("100 forces, a force's tip", forces(100), "load:F40", 33),
    Drag("beam with 10 loads, sliding one", beam(10), "load:P4", 8, Grip.BODY),
    Drag("beam with 10 loads, turning one", beam(10), "load:P4", 8, Grip.START),
)


GROWTH = (("beam, by its loads", beam, (100, 1000, 10_000)),)
