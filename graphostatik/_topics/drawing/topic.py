"""The `drawing` topic: a form diagram and a force diagram with nothing in them."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Scale
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._language.message import Text, say
from graphostatik._language.units import FORCE, LENGTH, METRES, NEWTONS
from graphostatik._model.gauge import Gauge
from graphostatik._model.problem import Problem
from graphostatik._topics.topic import Editor, Topic

_LENGTHS, _FORCES = Scale("length", say("Lengths"), LENGTH), Scale("force", say("Forces"), FORCE)
_FIGURES = (
    Figure("form", say("Form diagram"), _LENGTHS, _LENGTHS, blank=Box(-20, -150, 150, 34)),
    Figure("polygon", say("Force polygon"), _FORCES, _FORCES, blank=Box(-30, -24, 64, 108)),
)


class Drawing(Problem, frozen=True, kw_only=True, tag="drawing"):
    """It has nothing but its sketch."""


def _gauge(drawing: Drawing) -> Gauge:
    return Gauge(5 / METRES[drawing.units.length], 5e4 / NEWTONS[drawing.units.force])


def _hint(drawing: Drawing) -> Text | None:
    return (
        None
        if drawing.sketch
        else say("Draw with the tools at the left. Set the scales under Sheet.")
    )


def _draw_figures(board: Board, _drawing: Drawing) -> None:
    board.step(say("A blank sheet, with one scale for lengths and one for forces."))
    for figure in _FIGURES:
        Pencil(board, figure)


TOPIC = Topic(
    model=Drawing,
    convention=lambda _: say("$x$ to the right, $y$ up; angles and moments anticlockwise."),
    blank=lambda units: Drawing(units=units),
    gauge=_gauge,
    validate=lambda _: None,
    hint=_hint,
    draw_inputs=_draw_figures,
    constructions=(),
    compute=lambda _out, _drawing: None,
    editor=Editor(
        (), lambda _: (), lambda _drawing, _board: (), lambda _: (), (), lambda drawing: drawing
    ),
)
