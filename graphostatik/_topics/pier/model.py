"""What a pier or a wall is made of."""

from typing import Annotated, Literal, TypeAlias

from graphostatik._language.units import AREA_LOAD
from graphostatik._model.fields import Angle, Length, Place
from graphostatik._model.problem import Item, Record
from graphostatik._topics.masonry.model import Count, Masonry, Side, UnitWeight

Form: TypeAlias = Literal["pier", "buttress", "wall", "stepped"]


class Soil(Item, frozen=True, kw_only=True):
    """Behind the right-hand face. The ground rises away from its top at `slope`."""

    unit_weight: UnitWeight
    friction_angle: Angle
    wall_friction: Angle = 0.0
    slope: Angle = 0.0
    surcharge: Annotated[float, AREA_LOAD] = 0.0
    """A load on all of the ground, per area in plan."""


class Water(Item, frozen=True, kw_only=True):
    """Still water against one face, up to the height `level`."""

    level: Length
    unit_weight: UnitWeight
    side: Side = "right"


class Pattern(Record, frozen=True, kw_only=True):
    """The template that the joints came from. `at` is the left end of the base."""

    form: Form
    at: Place
    base: Length
    top: Length
    height: Length
    courses: Count


class Pier(Masonry, frozen=True, kw_only=True, tag="pier"):
    """Its joints run from the free top to the base, each from left to right."""

    soil: Soil | None = None
    water: Water | None = None
    pattern: Pattern | None = None
