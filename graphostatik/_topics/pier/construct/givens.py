"""What an exercise hands out, since no drafting tool finds it."""

from graphostatik._drafting.marks import Fit, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.sketching import ENDLESS
from graphostatik._geometry.plane import unit
from graphostatik._language.message import equals
from graphostatik._language.units import FORCE
from graphostatik._topics.masonry.body import Load


def hand_out(pencil: Pencil, loads: list[Load], earth: list[Load]) -> None:
    """Every line of action, and every size but the earth's: that is left to Culmann's wedges."""
    for load in loads:
        key, way = f"given:{load.key}", unit(load.f)
        line = pencil.mark(key, "projector", Shape.LINE, (load.at,), way, "taken", fit=Fit.NEVER)
        line.overshoot = ENDLESS
        if load.owner or load in earth:
            continue
        force = pencil.board.marks[load.key]
        if force.shape is not Shape.LOAD:
            force.role, force.shape, force.vector = "weight", Shape.POINTER, 9
        text = equals(load.name, pencil.board.quantity(abs(load.f), FORCE))
        force.operation, force.label = "taken", Label(text, rank=4, along=0.5, side=1 + 1j)
