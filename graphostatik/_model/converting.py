"""A problem's inputs, as they are or written in other units."""

from typing import Any
from zlib import crc32

from msgspec import Struct, json
from msgspec.structs import replace

from graphostatik._language.units import Units
from graphostatik._model.fields import converted
from graphostatik._model.problem import Item, Problem


def inputs_of(problem: Problem) -> dict[str, Any]:
    """Without title, paper and layout."""
    own = (name for name in problem.__struct_fields__ if name not in Problem.__struct_fields__)
    return {name: getattr(problem, name) for name in (*own, "sketch")}


def digest_of(problem: Problem) -> str:
    """Of its inputs alone, without their names and what is drawn over them."""
    inputs = {key: _unnamed(value) for key, value in inputs_of(problem).items()}
    return f"{crc32(json.encode(inputs | {'sketch': ()})):08x}"


def _unnamed(value: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(map(_unnamed, value))
    return replace(value, name="") if isinstance(value, Item) else value


def inputs_in(problem: Problem, units: Units) -> dict[str, Any]:
    return inputs_of(_in_units(problem, problem.units, units))


def _in_units(record: Any, source: Units, target: Units) -> Any:
    def within(value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(map(within, value))
        return _in_units(value, source, target) if isinstance(value, Struct) else value

    names = inputs_of(record) if isinstance(record, Problem) else record.__struct_fields__
    inner = {name: within(getattr(record, name)) for name in names}
    return converted(replace(record, **inner), source, target)
