"""The figures of a truss's plate."""

from graphostatik._drafting.marks import Figure, Scale
from graphostatik._language.message import say
from graphostatik._language.units import DEFLECTION, FORCE, LENGTH

_LENGTHS = Scale("length", say("Lengths"), LENGTH, 2.2)
_ARROWS = Scale("arrows", say("Load arrows"), FORCE, most=16)
_LOADS = Scale("force", say("Forces"), FORCE, 0.5, 60)
_BARS = Scale("bars", say("Bar forces"), FORCE, 1.7)
_CUT = Scale("cut", say("Forces at the cut"), FORCE, 0.7, 90)
_MOVES = Scale("deflection", say("Displacements"), DEFLECTION, 1.0)

TRUSS = Figure("truss", say("Truss"), _LENGTHS, _LENGTHS, _ARROWS)
HANGING = Figure("funicular", say("Funicular"), _LENGTHS, _LENGTHS, under="truss")
POLYGON = Figure("polygon", say("Force polygon"), _LOADS, _LOADS)
CREMONA = Figure("cremona", say("Cremona diagram"), _BARS, _BARS)
AT_THE_CUT = Figure("cut", say("Forces at the cut"), _CUT, _CUT)
WILLIOT = Figure("williot", say("Williot diagram"), _MOVES, _MOVES)
