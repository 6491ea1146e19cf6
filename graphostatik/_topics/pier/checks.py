"""The ways in which a pier can contradict itself, and what to do while it is unfinished."""

from graphostatik._language.message import Text, say
from graphostatik._topics.masonry.checks import check_masonry, refuse
from graphostatik._topics.pier.model import Pier
from graphostatik._topics.pier.offsets import offsets_of


def hint(pier: Pier) -> Text | None:
    if len(pier.joints) < 2:
        return say("Take a template, or draw the top, the base and the joints between them.")
    return None


def validate(pier: Pier) -> None:
    check_masonry(pier, say("the joints run from the top down, each from left to right"))
    for offset in (offset for offset in offsets_of(pier) if not offset.touches):
        sentence = say("The joints {a} to {b} lie at one height, but have no length in common.")
        refuse(sentence.filled(a=offset.upper, b=offset.lower))
    if any(part and part.unit_weight < 0 for part in (pier.soil, pier.water)):
        refuse(say("A unit weight cannot be negative."))
    if (soil := pier.soil) is None:
        return
    if soil.surcharge < 0:
        refuse(say("A surcharge presses down, and cannot be negative."))
    if not 0 <= soil.friction_angle <= 80:
        refuse(say("The soil's angle of friction must lie between 0° and 80°."))
    if abs(soil.slope) > soil.friction_angle:
        refuse(say("The ground is steeper than the soil's angle of friction, and cannot stand."))
    if abs(soil.wall_friction) > soil.friction_angle:
        refuse(say("The wall's angle of friction cannot exceed the soil's own."))
