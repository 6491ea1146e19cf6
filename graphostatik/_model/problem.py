"""The parts that problems of every kind share. All are frozen: an edit makes a new value."""

from typing import Annotated, ClassVar, Literal, TypeAlias

from msgspec import Meta, Struct

from graphostatik._language.units import Units
from graphostatik._model.fields import Caption, Id, Length, Pair, Place

Paper: TypeAlias = Literal["A4", "A3", "A2", "A1", "Letter"]
Orientation: TypeAlias = Literal["landscape", "portrait"]
PrintStyle: TypeAlias = Literal["colour", "bw"]

Operation: TypeAlias = Literal[
    "point",
    "line",
    "parallel",
    "perpendicular",
    "circle",
    "carry",
    "measure",
    "dimension",
    "text",
    "shown",
]

MOST_ITEMS = 10_000
"""In any one list of a problem."""


class Record(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """Anything that is saved."""


class Item(Record, frozen=True, kw_only=True):
    """One input. The id never changes, so marks and labels can hang on it; the name is free."""

    stem: ClassVar[str] = "n"
    """How the ids given on reading begin."""
    name_is_free: ClassVar[bool] = True
    id_is_number: ClassVar[bool] = False
    """The exception: its id is its number in the list, and stays with that place."""
    together: ClassVar[dict[str, str]] = {}
    """Fields that are borrowed in one go, each with how the key of its result ends."""

    id: Id = ""
    name: Caption = ""


REVERSED = "-"
"""Before the key of a result, it turns its sign."""


class Source(Record, frozen=True):
    """A result of another problem. A field `x_from` of this type fills the field `x`."""

    problem: Id
    result: str


class Position(Record, frozen=True):
    """Where a figure stands: the point `model` of it lies at `paper`, in mm from the top left."""

    paper: Pair
    model: Pair


class Layout(Record, frozen=True):
    """Choices that change the drawing and none of the results. What is absent is automatic."""

    points: dict[str, Pair] = {}
    """Free points of the constructions, such as the pole, in the units of their figure."""
    scales: dict[str, Annotated[float, Meta(gt=0)]] = {}
    """In the problem's units per millimetre of paper."""
    figures: dict[str, Position] = {}
    labels: dict[str, Pair] = {}
    """Offsets in mm from the marks they name."""
    panels: int | None = None
    """Which of the ways to set check table and scale bars round the title block."""
    paper: Paper | None = None
    """The paper for which these were chosen."""


class SheetSetup(Record, frozen=True):
    """The paper, and what the title block says besides the titles."""

    paper: Paper | None = None
    orientation: Orientation | None = None
    style: PrintStyle = "colour"
    author: Caption = ""
    date: Caption = ""
    note: Caption = ""
    slide: bool = False
    """Laid out for a projector: small and wide, without frame or tables."""
    givens: bool = False
    """A further sheet lists them in figures, for someone who checks the plate."""


class Ref(Record, frozen=True):
    """A line or a point that the user drew from. With nothing but `at`, a free point."""

    mark: str = ""
    end: int | None = None
    """One of the mark's points; or, where a line is wanted, one of its sides."""
    other: str = ""
    """A second mark, for the point where the two cross."""
    at: Pair | None = None
    """The place meant: on one mark, or of several crossings."""
    square: bool = False
    """The foot, on the mark, of the perpendicular from the point before."""
    plumb: bool = False
    """Where the vertical through the point before meets the mark, near `at`."""
    branch: float | None = None
    """Of two crossings, the one in about this direction from the other, in degrees."""


class Drawn(Item, frozen=True, kw_only=True):
    """Something the user drew. It follows what it was drawn from."""

    stem: ClassVar[str] = "u"

    op: Operation
    figure: str
    of: tuple[Ref, ...]
    text: Caption = ""
    size: float | None = None
    """A carried length that was typed; a dimension's distance in millimetres."""
    turn: float = 0.0
    """Degrees by which a carried length is turned."""


class Exercise(Record, frozen=True):
    """The solution is hidden, and the sketch is judged against it."""

    readings: dict[str, float] = {}
    finished: bool = False
    given: tuple[Id, ...] = ()
    """The part of the sketch that was there before it began."""


class Attempt(Record, frozen=True):
    """What a student had read and drawn when they left an exercise, to go on with later."""

    readings: dict[str, float] = {}
    drawn: tuple[Id, ...] = ()
    points: dict[str, Pair] = {}
    """The poles and starts that were chosen."""
    inputs: str = ""
    """A digest. While it fits, the solution keeps to those points and the forces' order."""


class Underlay(Record, frozen=True):
    """A photograph or scan under the first figure, scaled by two of its points."""

    size: tuple[Annotated[int, Meta(gt=0)], Annotated[int, Meta(gt=0)]]
    points: tuple[Pair, Pair]
    """In pixels from the top left."""
    at: Place
    """Where the first point lies."""
    distance: Annotated[Length, Meta(gt=0)]
    image: str
    """A JPEG in Base64. It stays text, so that a damaged one keeps no document from opening."""
    level: bool = False
    """The picture is turned so that the two points lie level."""
    opacity: Annotated[float, Meta(ge=0, le=1)] = 0.45
    hidden: bool = False


class Problem(Record, frozen=True, kw_only=True, tag_field="kind"):
    """What every kind of problem has. All its numbers are in `units`."""

    stem: ClassVar[str] = "p"

    id: Id = ""
    title: Caption = ""
    units: Units
    display: Units | None = None
    """The units of plate and panels, if others than `units`."""
    notes: tuple[Caption, ...] = ()
    """What an import assumed or skipped."""
    sheet: SheetSetup = SheetSetup()
    show: dict[str, bool] = {}
    """Constructions switched on or off, against their default."""
    hide: tuple[str, ...] = ()
    """Layers, and results left out of the plate's check table."""
    layout: Layout = Layout()
    """What the user chose."""
    held: Layout = Layout()
    """What the program chose and a gesture fixed. `layout` overrides it."""
    sketch: tuple[Drawn, ...] = ()
    exercise: Exercise | None = None
    underlay: Underlay | None = None
    attempt: Attempt | None = None


class Document(Record, frozen=True):
    """Any number of problems, and the title they share."""

    problems: tuple[Problem, ...] = ()
    title: Caption = ""


def kind_of(problem: Problem) -> str:
    return str(problem.__struct_config__.tag)
