"""The figures in which details are sketched."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Scale
from graphostatik._geometry.box import Box
from graphostatik._language.message import Text, say
from graphostatik._language.units import FORCE, LENGTH, MOMENT, STRESS
from graphostatik._topics.checking.sketch import Sketch
from graphostatik._topics.detail.model import Check

_LENGTHS = Scale("length", say("Lengths"), LENGTH, 2.0)
_ARROWS = Scale("arrows", say("Load arrows"), FORCE, most=20)
_PRESSURES = Scale("pressure", say("Pressures"), STRESS, most=16)
_MOMENTS = Scale("moment", say("Moments"), MOMENT, 0.5, 24)

PLAN, SECTION, ELEVATION = say("Plan"), say("Sectional view"), say("Elevation")
MOMENTS = Figure("moments", say("Bending moment"), _LENGTHS, _MOMENTS, under="detail")


def first_figure(title: Text) -> Figure:
    blank = Box(-120, -80, 120, 80)
    return Figure("detail", title, _LENGTHS, _LENGTHS, _ARROWS, spreads=_PRESSURES, blank=blank)


def main_view(board: Board, title: Text, check: Check) -> Sketch:
    return Sketch(board, first_figure(title), check, "check")


def second_view(board: Board, title: Text, check: Check) -> Sketch:
    figure = Figure("second", title, _LENGTHS, _LENGTHS, _ARROWS, "detail", _PRESSURES)
    return Sketch(board, figure, check, "check")
