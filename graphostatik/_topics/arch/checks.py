"""The ways in which an arch can contradict itself, and what to do while it is unfinished."""

from graphostatik._language.message import Text, say
from graphostatik._model.items import name_of
from graphostatik._topics.arch.model import Arch
from graphostatik._topics.masonry.checks import check_masonry, refuse


def hint(arch: Arch) -> Text | None:
    if len(arch.joints) < 2:
        return say("Take a template, or draw the joints, each from the intrados outwards.")
    return None


def validate(arch: Arch) -> None:
    check_masonry(arch, say("the joints run from left to right, each from the intrados outwards"))
    if len(arch.through) not in (0, 3):
        refuse(say("A thrust line is fixed by exactly three points."))
    for point in arch.through:
        if not 0 <= point.joint < len(arch.joints):
            sentence = say("A point names joint {joint}, but the joints run from 0 to {last}.")
            refuse(sentence.filled(joint=point.joint, last=len(arch.joints) - 1))
    if arch.fill and (arch.fill.start[0] == arch.fill.end[0] or arch.fill.unit_weight < 0):
        refuse(say("The road cannot be upright, nor the fill's unit weight negative."))
    for load in arch.line_loads:
        if load.end <= load.start:
            refuse(say("{name} must end to the right of its start.", name=name_of(load)))
