"""A beam with other spans and loads. Its supports, its stiffness and the order of things stay."""

from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from graphostatik._topics.beam.model import Beam, CoupleLoad, LineLoad, Load, PointLoad
from graphostatik._topics.dice import Dice

_LISTS = ("supports", "hinges", "loads", "segments", "cuts")


def vary(beam: Beam, dice: Dice) -> Beam:
    items = [item for name in _LISTS for item in getattr(beam, name)]
    move = dice.places([beam.length, *(x for item in items for x in _places(item).values())])
    loaded = replace(beam, loads=tuple(_resized(load, dice) for load in beam.loads))
    lists = {name: tuple(_moved(item, move) for item in getattr(loaded, name)) for name in _LISTS}
    lists["axles"] = tuple(replace(axle, fy=dice.size(axle.fy)) for axle in beam.axles)
    return replace(beam, live=beam.live and dice.size(beam.live), length=move(beam.length), **lists)


def _places(item: Any) -> dict[str, float]:
    return {name: getattr(item, name) for name in ("x", "start", "end") if hasattr(item, name)}


def _moved(item: Any, move: Callable[[float], float]) -> Any:
    return replace(item, **{name: move(x) for name, x in _places(item).items()})


def _resized(load: Load, dice: Dice) -> Load:
    match load:
        case PointLoad():
            return replace(load, f=dice.vector(load.f))
        case LineLoad():
            return replace(load, q=(dice.size(load.q[0]), dice.size(load.q[1])))
        case CoupleLoad():
            return replace(load, m=dice.size(load.m))
