"""The ways in which a section can contradict itself, and what to do while it is empty."""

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
