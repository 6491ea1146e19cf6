"""Field types that declare their dimension, so that any input can be converted between units."""

from collections.abc import Iterator
from functools import cache
from typing import Annotated, Any, TypeAlias, TypeVar, get_args, get_type_hints

from msgspec import Meta, Struct
from msgspec.structs import astuple, replace

from graphostatik._language.message import Text
from graphostatik._language.units import (
    ANGLE,
    DEFLECTION,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    SLOPE,
    STRESS,
    Dimension,
    Units,
    convert,
)

Pair: TypeAlias = tuple[float, float]
Id: TypeAlias = Annotated[str, Meta(pattern=r"^[\w-]*\Z", max_length=100)]
Caption: TypeAlias = Annotated[str, Meta(max_length=1000)]

Length: TypeAlias = Annotated[float, LENGTH]
Place: TypeAlias = Annotated[Pair, LENGTH]
Angle: TypeAlias = Annotated[float, ANGLE]
ForceSize: TypeAlias = Annotated[float, FORCE]
ForceVector: TypeAlias = Annotated[Pair, FORCE]
Moment: TypeAlias = Annotated[float, MOMENT]
Intensities: TypeAlias = Annotated[Pair, LINE_LOAD]
Stress: TypeAlias = Annotated[float, STRESS]
Deflection: TypeAlias = Annotated[float, DEFLECTION]
Slope: TypeAlias = Annotated[float, SLOPE]
Factor: TypeAlias = Annotated[float, NUMBER]

S = TypeVar("S", bound=Struct)


class Input(Struct, frozen=True):
    """In a field's annotation: its symbol in formulas, and what the user sees it as."""

    symbol: str
    title: Text
    signed: bool = False
    """It need not be greater than zero."""


@cache
def inputs_of(model: type) -> dict[str, Input]:
    hints = get_type_hints(model, include_extras=True).items()
    return {name: arg for name, hint in hints for arg in get_args(hint) if isinstance(arg, Input)}


@cache
def dimensions(model: type) -> dict[str, Dimension]:
    """The dimension of each field that has one."""
    hints = get_type_hints(model, include_extras=True)
    found = {name: _declared(hint) for name, hint in hints.items()}
    return {name: dimension for name, dimension in found.items() if dimension}


def _declared(hint: Any) -> Dimension | None:
    if isinstance(hint, Dimension):
        return hint
    return next(filter(None, map(_declared, get_args(hint))), None)


def converted(item: S, source: Units, target: Units) -> S:
    """The same input, written in other units."""

    def scaled(value: Any, dimension: Dimension) -> Any:
        if isinstance(value, tuple):
            # A point's third number is its bulge, which has no dimension.
            kept = value[2:] if len(value) == 3 and not isinstance(value[0], tuple) else ()
            return (*(scaled(part, dimension) for part in value[: len(value) - len(kept)]), *kept)
        return None if value is None else convert(value, dimension, source, target)

    fields = dimensions(type(item)).items()
    return replace(item, **{name: scaled(getattr(item, name), kind) for name, kind in fields})


def numbers_in(value: object) -> Iterator[float]:
    """However deep they lie."""
    if isinstance(value, float):
        yield value
    elif isinstance(value, Struct | tuple):
        for part in astuple(value) if isinstance(value, Struct) else value:
            yield from numbers_in(part)
