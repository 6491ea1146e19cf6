"""What the two routes call the things they both speak of."""

from graphostatik._language.message import Symbol, Text, indexed, say
from graphostatik._model.items import name_of
from graphostatik._topics.forces.model import Forces, MomentPoint

MOST_VALUES = 12
"""Of more loads than this, the figure gives only the names."""
RESULTANT = Symbol("R")
ORIGIN_MOMENT = Symbol("M", "0")
START, VIA, END = Symbol("A"), Symbol("C"), Symbol("B")

STATES = {"force": say("a force"), "couple": say("a couple"), "equilibrium": say("equilibrium")}


def moment_name(problem: Forces, point: MomentPoint) -> Text:
    name = indexed("M", name_of(point))
    force = next((force for force in problem.forces if force.id == point.of), None)
    return say("{moment}({force})", moment=name, force=name_of(force)) if force else name


COUPLES_LAST = say("Couples act after the last force, wherever their signs are drawn.")
