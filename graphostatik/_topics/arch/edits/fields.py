"""What can be typed for an arch."""

from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import LENGTH, LINE_LOAD
from graphostatik._topics.arch.edits.changes import with_pattern, with_typed_rise
from graphostatik._topics.arch.edits.tools import new_line_load
from graphostatik._topics.arch.loading import block_at
from graphostatik._topics.arch.model import Arch, Fill, JointPoint, MovingLoad, Pattern, RoadLoad
from graphostatik._topics.arch.patterns import FORMS, possible, standing_pattern
from graphostatik._topics.controls import Field, Table
from graphostatik._topics.field_makers import NAME, number_field, option_field, pair_fields, within
from graphostatik._topics.masonry.body import probed
from graphostatik._topics.masonry.edits.controls import (
    masonry_settings,
    masonry_tables,
    numbers,
    pattern_field,
)

_LINE_COLUMNS = (
    NAME,
    number_field(say("from"), RoadLoad, "start"),
    number_field(say("to"), RoadLoad, "end"),
    Field(
        say("$q$ ↓"), lambda load: 0.0 - load.q, lambda load, v: replace(load, q=0.0 - v), LINE_LOAD
    ),
)


def tables(arch: Arch) -> tuple[Table, ...]:
    loads, joints = masonry_tables(arch, block_at)
    point = (
        option_field(say("bed joint"), "joint", numbers(0, arch)),
        number_field(say("$t$"), JointPoint, "t"),
    )
    return (
        loads,
        Table("line_loads", say("Line loads"), _LINE_COLUMNS, new_line_load),
        Table("through", say("Three points"), point, None),
        joints,
    )


def _with_typed_blocks(arch: Arch, pattern: Pattern) -> Arch:
    if possible(pattern).blocks != pattern.blocks:
        sentence = say("A pointed arch has a joint at its crown, and so an even number of blocks.")
        raise GraphostatikError(sentence)
    return with_pattern(arch, pattern)


def _pattern_fields(pattern: Pattern) -> Iterator[Field]:
    field = partial(pattern_field, pattern=pattern, remake=with_pattern)
    yield field(say("Template"), name="form", options=tuple(FORMS.items()))
    yield field(say("Span"), name="span", dimension=LENGTH)
    if pattern.form not in ("semicircular", "flat"):
        yield field(say("Rise"), name="rise", dimension=LENGTH, remake=with_typed_rise)
    if pattern.form == "rampant":
        yield field(say("Right springing higher by"), name="step", dimension=LENGTH)
    yield field(say("Thickness"), name="thickness", dimension=LENGTH)
    yield field(say("Blocks"), name="blocks", remake=_with_typed_blocks)


def settings(arch: Arch) -> Iterator[Field]:
    if pattern := standing_pattern(arch):
        yield from _pattern_fields(pattern)
    yield from masonry_settings(arch, probed(arch, 0))
    if arch.fill:
        yield within("fill", number_field(say("Unit weight of the fill"), Fill, "unit_weight"))
        yield within("fill", pair_fields(("", say("Road, left $y$")), Fill, "start")[1])
        yield within("fill", pair_fields(("", say("Road, right $y$")), Fill, "end")[1])
    if arch.moving:
        yield within("moving", number_field(say("Moving load at"), MovingLoad, "x"))
