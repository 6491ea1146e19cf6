"""What a masonry arch is made of."""

from typing import Annotated, ClassVar, Literal, TypeAlias

from msgspec import field

from graphostatik._language.units import LINE_LOAD
from graphostatik._model.fields import Factor, Length, Place
from graphostatik._model.problem import Item, Record
from graphostatik._topics.masonry.model import Count, Masonry, UnitWeight

Form: TypeAlias = Literal[
    "semicircular", "segmental", "pointed", "parabolic", "basket", "flat", "rampant"
]


class JointPoint(Item, frozen=True, kw_only=True):
    """A point that the thrust line passes: `t` is 0 on the intrados and 1 on the extrados."""

    stem: ClassVar[str] = "T"

    joint: int
    t: Factor


class Fill(Item, frozen=True, kw_only=True):
    """It lies between the extrados and the road, a straight line through two points."""

    start: Place = field(name="from")
    end: Place = field(name="to")
    unit_weight: UnitWeight


class RoadLoad(Item, frozen=True, kw_only=True):
    """An upright load per level length; downwards is negative."""

    stem: ClassVar[str] = "q"

    start: Length = field(name="from")
    end: Length = field(name="to")
    q: Annotated[float, LINE_LOAD]


class MovingLoad(Item, frozen=True, kw_only=True):
    """A downward point load, whose value at collapse is wanted."""

    x: Length


class Pattern(Record, frozen=True, kw_only=True):
    """The template that the joints came from. `at`, `span` and `rise` are the intrados's."""

    form: Form
    at: Place
    span: Length
    rise: Length
    thickness: Length
    blocks: Count
    step: Length = 0.0
    """By how much the right springing of a rampant arch is higher."""


class Arch(Masonry, frozen=True, kw_only=True, tag="arch"):
    """Its joints run from the left springing to the right one."""

    through: tuple[JointPoint, ...] = ()
    fill: Fill | None = None
    line_loads: tuple[RoadLoad, ...] = ()
    moving: MovingLoad | None = None
    pattern: Pattern | None = None
