"""What can be typed for a pier."""

from collections.abc import Iterator
from functools import partial

from graphostatik._drafting.marks import Mark
from graphostatik._language.message import say
from graphostatik._language.units import LENGTH
from graphostatik._topics.controls import Field, Table
from graphostatik._topics.field_makers import number_field, option_field, within
from graphostatik._topics.masonry.body import probed
from graphostatik._topics.masonry.edits.controls import (
    masonry_settings,
    masonry_tables,
    pattern_field,
)
from graphostatik._topics.pier.edits.changes import block_at, with_pattern
from graphostatik._topics.pier.loading import base_of
from graphostatik._topics.pier.model import Pier, Soil, Water
from graphostatik._topics.pier.patterns import FORMS, standing_pattern

_SURCHARGE = number_field(say("Surcharge $q$"), Soil, "surcharge")
_SOIL = (
    number_field(say("Unit weight of the soil"), Soil, "unit_weight"),
    number_field(say("Its angle of friction $φ$"), Soil, "friction_angle"),
    number_field(say("Wall friction $δ$"), Soil, "wall_friction"),
    number_field(say("Slope of the ground"), Soil, "slope"),
    _SURCHARGE,
)
_WATER = (
    number_field(say("Water level, as $y$"), Water, "level"),
    option_field(
        say("Water stands"), "side", (("left", say("on the left")), ("right", say("on the right")))
    ),
    number_field(say("Unit weight of the water"), Water, "unit_weight"),
)


def tables(pier: Pier) -> tuple[Table, ...]:
    return masonry_tables(pier, block_at)


def settings(pier: Pier) -> Iterator[Field]:
    if pattern := standing_pattern(pier):
        field = partial(pattern_field, pattern=pattern, remake=with_pattern)
        yield field(say("Template"), name="form", options=tuple(FORMS.items()))
        yield field(say("Height"), name="height", dimension=LENGTH)
        yield field(say("Width at the top"), name="top", dimension=LENGTH)
        yield field(say("Width at the base"), name="base", dimension=LENGTH)
        yield field(say("Courses"), name="courses")
    yield from (within("soil", field) for field in _SOIL if pier.soil)
    yield from (within("water", field) for field in _WATER if pier.water)
    yield from masonry_settings(pier, probed(pier, base_of(pier)))


def typed_over(_pier: Pier, mark: Mark) -> Field | None:
    return within("soil", _SURCHARGE) if mark.key.startswith("surcharge") else None
