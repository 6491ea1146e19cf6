"""Showing a force that was found in the force polygon at its place in the form diagram."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._language.message import Text, equals
from graphostatik._topics.forces.construct.inputs import FORM


def show_at(board: Board, force: Mark, name: Text, place: Mark, *, arriving: bool) -> None:
    """Name the force in both figures. Its arrow ends at the place, or else starts there."""
    size = board.size(force)
    force.label = Label(name, rank=3, side=force.aside) if size.value else None
    label = Label(equals(name, size), name, rank=4, result=True)
    if not size.value:
        place.label = label
        return
    place.label = None
    arrow = Pencil(board, FORM).parallel(f"{force.key}:arrow", force.role, force, place)
    arrow.shape, arrow.link, arrow.label, arrow.fit = Shape.POINTER, force.link, label, Fit.ALWAYS
    arrow.arriving = arriving
