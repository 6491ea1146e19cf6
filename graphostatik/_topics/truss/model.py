"""What a truss is made of."""

from typing import Annotated, ClassVar, Literal, TypeAlias

from msgspec import Meta, field

from graphostatik._language.units import AREA, STRESS
from graphostatik._model.fields import Angle, ForceVector, Id, Length, Place
from graphostatik._model.problem import Item, Problem, Record
from graphostatik._topics.beam.model import LoadCase

Form: TypeAlias = Literal["king-post", "pratt", "howe", "warren", "k", "fink", "lattice"]
MOST_PANELS = 250


class Node(Item, frozen=True, kw_only=True):
    """A joint."""

    stem: ClassVar[str] = "J"

    at: Place


class TrussBar(Item, frozen=True, kw_only=True):
    """Bars that cross without a node are not joined."""

    stem: ClassVar[str] = "s"

    start: Id = field(name="from")
    end: Id = field(name="to")
    E: Annotated[float, STRESS] | None = None
    A: Annotated[float, AREA] | None = None


class TrussSupport(Item, frozen=True, kw_only=True):
    """A roller's reaction runs along `angle`."""

    stem: ClassVar[str] = "R"

    node: Id
    type: Literal["pin", "roller"]
    angle: Angle = 90.0


class TrussLoad(Item, frozen=True, kw_only=True):
    """A force on a joint. Without a `case` it always acts."""

    stem: ClassVar[str] = "F"

    node: Id
    f: ForceVector = (0.0, 0.0)
    case: Id | None = None


class TrussCut(Item, frozen=True, kw_only=True):
    """A straight section through three bars."""

    start: Place = field(name="from")
    end: Place = field(name="to")


class Pattern(Record, frozen=True, kw_only=True):
    """The template that joints and bars came from."""

    form: Form
    at: Place
    span: Length
    depth: Length
    panels: Annotated[int, Meta(ge=1, le=MOST_PANELS)]


class Truss(Problem, frozen=True, kw_only=True, tag="truss"):
    """Straight bars, pinned together at their ends and loaded only there."""

    nodes: tuple[Node, ...] = ()
    bars: tuple[TrussBar, ...] = ()
    supports: tuple[TrussSupport, ...] = ()
    loads: tuple[TrussLoad, ...] = ()
    cases: tuple[LoadCase, ...] = ()
    case: Id | None = None
    """The one that is shown; by default all, combined."""
    cut: TrussCut | None = None
    widths: bool = False
    """Bars are drawn as wide as their forces are great."""
    pattern: Pattern | None = None
