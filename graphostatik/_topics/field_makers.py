"""The fields that several topics have in their tables and forms."""

from collections.abc import Iterable, Iterator
from functools import partial
from operator import attrgetter
from typing import Any

from msgspec.structs import replace

from graphostatik._geometry.plane import degrees_of, heading
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, joined, say, symbol
from graphostatik._language.units import ANGLE, NUMBER, Dimension
from graphostatik._model.fields import dimensions, inputs_of
from graphostatik._topics.controls import Field, tidy_pair

SIZE, DIRECTION = say("size"), say("angle")
"""The titles of a vector's two fields."""
NAME = Field(say("name"), lambda item: item.name or item.id, lambda item, v: replace(item, name=v))


def number_field(title: Text, model: type, name: str) -> Field:
    return Field(
        title,
        lambda item: getattr(item, name),
        lambda item, value: replace(item, **{name: value}),
        dimensions(model)[name],
    )


def input_fields(model: type, names: Iterable[str] = ()) -> Iterator[Field]:
    """For the fields that declare an `Input`, or those of them that are named."""
    for name in names or inputs_of(model):
        entry, kind = inputs_of(model)[name], dimensions(model).get(name)
        title, put = (
            joined(" ", (entry.title, symbol(entry.symbol))),
            partial(_with_input, name, kind),
        )
        yield Field(title, attrgetter(name), put, kind or NUMBER)


def _with_input(name: str, kind: Dimension | None, item: Any, value: float) -> Any:
    """One without a dimension is a count. A typed value replaces a borrowed one."""
    model: type = type(item)
    is_none = value == 0 and inputs_of(model)[name].signed
    typed: dict[str, Any] = {
        name: value if kind else 0 if is_none else whole_number(f"{value:g}", 100)
    }
    return replace(
        item, **typed | ({f"{name}_from": None} if hasattr(item, f"{name}_from") else {})
    )


def option_field(title: Text, name: str, options: tuple[tuple[Any, Text], ...]) -> Field:
    return Field(
        title,
        lambda item: getattr(item, name),
        lambda item, value: replace(item, **{name: value}),
        options=options,
    )


def pair_fields(titles: tuple[Text, Text], model: type, name: str) -> tuple[Field, Field]:
    def part(index: int) -> Field:
        def put(item: Any, value: float) -> Any:
            both = list(getattr(item, name) or (0.0, 0.0))
            both[index] = value
            return replace(item, **{name: tuple(both)})

        def get(item: Any) -> float | None:
            both = getattr(item, name)
            return None if both is None else float(both[index])

        return Field(titles[index], get, put, dimensions(model)[name])

    return part(0), part(1)


def place_fields(model: type, name: str) -> tuple[Field, Field]:
    return pair_fields((say("$x$"), say("$y$")), model, name)


def polar_fields(model: type, name: str) -> tuple[Field, Field]:
    """A vector as its size and direction. One without a direction is taken to point down."""

    def size(item: Any) -> float:
        return abs(complex(*getattr(item, name)))

    def angle(item: Any) -> float:
        return degrees_of(complex(*getattr(item, name)) or -1j)

    def with_polar(item: Any, length: float, degrees: float) -> Any:
        typed: dict[str, Any] = {name: tidy_pair(length * heading(degrees))}
        if hasattr(item, f"{name}_from"):
            typed[f"{name}_from"] = None
        return replace(item, **typed)

    def turned(item: Any, degrees: float) -> Any:
        if not size(item):
            raise GraphostatikError(say("What has no size has no direction: give it a size first."))
        return with_polar(item, size(item), degrees)

    kind = dimensions(model)[name]
    return (
        Field(SIZE, size, lambda item, v: with_polar(item, v, angle(item)), kind),
        Field(DIRECTION, angle, turned, ANGLE),
    )


def roller_angle(model: type) -> Field:
    """Blank for any other support."""

    def put(support: Any, degrees: float) -> Any:
        if support.type != "roller":
            raise GraphostatikError(say("Only a roller has an angle."))
        return replace(support, angle=degrees)

    field = number_field(say("angle"), model, "angle")
    return replace(field, get=lambda s: s.angle if s.type == "roller" else None, put=put)


def within(name: str, field: Field) -> Field:
    """A field of one part of a problem, as a field of the problem."""
    return replace(
        field,
        get=lambda problem: field.get(getattr(problem, name)),
        put=lambda problem, v: replace(problem, **{name: field.put(getattr(problem, name), v)}),
    )


def whole_number(typed: str, most: int) -> int | None:
    """None if it is left to the program."""
    if typed.lower() in ("", "auto"):
        return None
    if not (typed.isdecimal() and 1 <= int(typed[:20]) <= most):
        raise GraphostatikError(say("Type a whole number from 1 to {most}.", most=most))
    return int(typed)
