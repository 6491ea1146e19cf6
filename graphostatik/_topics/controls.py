"""The words in which a topic says how it is edited. The window needs no others."""

from collections.abc import Callable, Collection, Sequence
from enum import StrEnum, auto
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.plane import pair
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text
from graphostatik._language.notation import notation_for
from graphostatik._language.numbers import round_near, tidy
from graphostatik._language.units import Dimension
from graphostatik._model.fields import Pair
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
    needed: bool = False
    """No default would do, so a pasted row that adds an input must not leave it empty."""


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


def round_shown(
    problem: Problem,
    value: float,
    dimension: Dimension,
    rounding: Callable[[float], float] = round_near,
) -> float:
    """A value near this one that is round in the units on screen."""
    factor = notation_for(problem.units, problem.display).factor(dimension)
    return rounding(value * factor) / factor


def changed(problem: Any, place: str, **fields: Any) -> Any:
    """The problem with some fields of one input changed."""
    return with_item(problem, place.partition("/")[0], replace(item_at(problem, place), **fields))


def point_setter(place: str, field: str) -> Callable[[Any, complex], Any]:
    return lambda problem, point: changed(problem, place, **{field: tidy_pair(point)})
