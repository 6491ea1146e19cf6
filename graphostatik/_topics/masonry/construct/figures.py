"""The scales and figures that arches and piers share."""

from graphostatik._drafting.marks import Figure, Scale
from graphostatik._language.message import say
from graphostatik._language.units import FORCE, LENGTH, LINE_LOAD, STRESS

LENGTHS = Scale("length", say("Lengths"), LENGTH, 2.2)
FORCES = Scale("force", say("Forces"), FORCE, 0.9)
ARROWS = Scale("arrows", say("Load arrows"), FORCE, most=20)
SPREADS = Scale("spreads", say("Line loads"), LINE_LOAD, most=8)
_DETAIL = Scale("joint", say("Lengths in the joint"), LENGTH, 0.7, 75)
_PRESSURES = Scale("pressure", say("Pressures"), STRESS, most=14)

POLYGON = Figure("polygon", say("Force polygon"), FORCES, FORCES)


def joint_figure(number: int) -> Figure:
    title = say("Joint {number}", number=number)
    return Figure("joint", title, _DETAIL, _DETAIL, spreads=_PRESSURES)
