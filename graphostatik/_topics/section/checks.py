"""The ways in which a section can contradict itself, and what to do while it is empty."""

from msgspec.structs import astuple

from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.units import LENGTH
from graphostatik._model.faults import Unsolvable
from graphostatik._model.items import name_of
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import region_of

MOST_PARTS, MOST_AXES = 1000, 20


def hint(section: Section) -> Text | None:
    if section.parts:
        return None
    return say("Drag out a rectangle, click the corners of a polygon, or take a rolled profile.")


def validate(section: Section) -> None:
    if len(section.parts) > MOST_PARTS or len(section.axes) > MOST_AXES:
        raise _invalid(
            say(
                "A section has at most {parts} parts and {axes} axes.",
                parts=MOST_PARTS,
                axes=MOST_AXES,
            )
        )
    if max(len(section.levels), len(section.planes)) > MOST_AXES:
        raise _invalid(
            say("A section has at most {most} levels, and as many load planes.", most=MOST_AXES)
        )
    if min(astuple(section.allowable)) < 0 or any(level.connector < 0 for level in section.levels):
        raise _invalid(
            say("Allowable stresses and what a connector carries are sizes: give them no sign.")
        )
    region = region_of(section)
    for part, shape in region.parts:
        name = name_of(part)
        if shape.crossing is not None:
            x, y = (Quantity(value, LENGTH) for value in (shape.crossing.real, shape.crossing.imag))
            raise _invalid(
                say(
                    "The outline of {name} crosses itself at $x$ = {x}, $y$ = {y}.",
                    name=name,
                    x=x,
                    y=y,
                )
            )
        if shape.fault is not None:
            raise _invalid(say("{name} {fault}.", name=name, fault=shape.fault))
        if region.ratio_of(part) <= 0:
            raise _invalid(say("The modular ratio of {name} must be greater than zero.", name=name))
    if region.weight <= 0:
        raise _invalid(say("The section has no material: add a part, or move a hole."))


def _invalid(sentence: Text) -> Unsolvable:
    return Unsolvable("invalid", sentence)
