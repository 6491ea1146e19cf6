"""The words in which a topic says how it is edited. The window needs no others."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from enum import StrEnum, auto
from functools import partial
from operator import attrgetter
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.plane import degrees_of, heading, pair
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, joined, say, symbol
from graphostatik._language.notation import notation_for
from graphostatik._language.numbers import round_near, tidy
from graphostatik._language.units import ANGLE, NUMBER, Dimension
from graphostatik._model.fields import Pair, dimensions, inputs_of
from graphostatik._model.items import item_at, with_item
from graphostatik._model.problem import Item, Problem


class Aim(StrEnum):
    """What the cursor gives."""

    PLACE = auto()
    """A point of the figure."""
    CORNER = auto()
    """A point, shown and typed as width and height from the opposite corner."""
    MARK = auto()
    """A line that is already drawn."""
    TEXT = auto()
    ARROW = auto()
    """A vector, to the scale of the figure's load arrows."""
    DIRECTION = auto()
    """A unit vector."""
    ALONG = auto()
    """A point of which only x counts."""
    RISE = auto()
    """A point of which only y counts."""
    SIZE = auto()
    """A point on a line from the pivot, shown and typed as its distance."""
    WIDTH = auto()
    """The same, for a size that grows to both sides of the pivot."""
    HEIGHT = auto()
    """An upright vector, to the scale of the figure's line loads."""


class Grip(StrEnum):
    """Where a mark is taken hold of."""

    BODY = auto()
    START = auto()
    MIDDLE = auto()
    END = auto()


class Handle(Struct, frozen=True):
    mark: str
    grip: Grip
    value: complex
    move: Callable[[Any, complex], Any]
    """The problem with `value` changed."""
    hint: Text
    aim: Aim = Aim.PLACE
    pivot: complex | None = None
    """A place from which size and direction are snapped and typed."""
    limits: Pair | None = None
    """The least and the greatest x that it can take."""
    at: complex | None = None
    """Its place in the figure, if it is one of the many that a selected region offers."""
    snaps: bool = True
    """False if it has stops of its own."""
    way: complex = 0j
    """For an arrow that cannot be turned: a unit vector along it."""
    rides_on: tuple[str, ...] = ()
    """The inputs that carry it along. Where they all move, it has nothing to do."""
    exact: Callable[[Any, complex], Any] | None = None
    """In place of `move` for a typed value, which must not turn into another at a limit."""


class Missed(GraphostatikError):
    """The last click found nothing. Any other refusal starts its tool afresh."""


class Stage(Struct, frozen=True):
    """One click of a tool. Arrows and directions start from the first click."""

    aim: Aim
    hint: Text
    amount: Dimension | None = None
    """What a single typed number means, if not this stage's value. It completes the tool."""
    limits: Callable[[Any], Pair] | None = None
    """The least and the greatest x that a problem allows."""
    sense_only: bool = False
    """The cursor gives no place, but only to which side of the last one it lies."""
    unaimed: Callable[[Any], complex] | None = None
    """The place that is meant while the mouse is off the sheet. Without one, an amount waits."""
    vet: Callable[[Any, complex], object] | None = None
    """Refuses a typed place that, as a click, would be taken for one nearby."""


def anywhere(_problem: Problem) -> complex:
    """For what needs no place."""
    return 0j


class Tool(Struct, frozen=True):
    key: str
    """Also the name of its icon."""
    title: Text
    shortcut: str
    figure: str
    """Empty for a drafting tool, which works in any."""
    stages: tuple[Stage, ...]
    """A variant without any acts as soon as it is picked."""
    place: Callable[[Any, Sequence[complex], float | None], Any]
    """The problem with something added, from one value per stage and perhaps a typed amount."""
    live: bool = False
    """Its effect is shown wherever the cursor is, before any click."""
    least: int | None = None
    """Its last stage is repeated at will, for this many values at least."""
    variants: Callable[[str], Sequence["Tool"]] | None = None
    """It stands for these, of which the user picks one, perhaps by a search."""
    remark: Text = ""
    exact: Callable[[Any, Sequence[complex], float | None], Any] | None = None
    """In place of `place` where the last value was typed in full, and so is meant as it is."""
    preferring: Callable[[Collection[str]], "Tool"] | None = None
    """The tool for a selection, which decides between inputs that lie on one another."""

    @property
    def is_probe(self) -> bool:
        """It slides along a stack of figures, and tells what it finds."""
        return self.live and self.stages[0].aim is Aim.ALONG


class Field(Struct, frozen=True):
    """A cell of a table or a line of a form: a quantity, one of some options, or free text."""

    title: Text
    get: Callable[[Any], Any]
    put: Callable[[Any, Any], Any]
    dimension: Dimension | None = None
    options: tuple[tuple[Any, Text], ...] = ()
    placeholder: Text = ""
    fixed: bool = False
    """It is only shown."""
    slides: bool = False
    """It is a share from 0 to 1, set by a slider."""


class Table(Struct, frozen=True):
    field: str
    """The problem's list that it shows."""
    title: Text
    columns: tuple[Field, ...]
    new: Callable[[Any], Item] | None
    """A sensible entry to add to this problem."""
    only: type[Item] = Item
    """Which entries of a mixed list."""
    put: Callable[[Any, str, Any], Any] = with_item
    """The problem with an entry changed or added, and whatever must follow it."""


class Command(Struct, frozen=True):
    key: str
    """Also the name of its icon."""
    title: Text
    explanation: Text
    run: Callable[[Any, Board, Collection[str]], Any]
    """From the problem, its drawing and the addresses of what is selected."""


def tidy_pair(point: complex) -> Pair:
    x, y = pair(point)
    return tidy(x), tidy(y)


def round_shown(problem: Problem, value: float, dimension: Dimension) -> float:
    """A value near this one that is round in the units on screen."""
    factor = notation_for(problem.units, problem.display).factor(dimension)
    return round_near(value * factor) / factor


def changed(problem: Any, place: str, **fields: Any) -> Any:
    """The problem with some fields of one input changed."""
    return with_item(problem, place.partition("/")[0], replace(item_at(problem, place), **fields))


def point_setter(place: str, field: str) -> Callable[[Any, complex], Any]:
    return lambda problem, point: changed(problem, place, **{field: tidy_pair(point)})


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
        Field(say("size"), size, lambda item, v: with_polar(item, v, angle(item)), kind),
        Field(say("angle"), angle, turned, ANGLE),
    )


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
