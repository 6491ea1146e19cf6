"""The figures of a beam's plate. All but the two polygons stand under the beam."""

from graphostatik._drafting.marks import Figure, Scale
from graphostatik._language.message import say
from graphostatik._language.units import (
    CURVATURE,
    DEFLECTION,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    SLOPE,
)

_LENGTHS = Scale("length", say("Lengths"), LENGTH, 3.2)
_FORCES = Scale("force", say("Forces"), FORCE, 1.2, 110)
_ARROWS = Scale("arrows", say("Load arrows"), FORCE, most=19)
_SPREADS = Scale("spreads", say("Line loads"), LINE_LOAD, most=10)
_AXIAL = Scale("axial", say("Normal forces"), FORCE, 0.25, 20)
_MOMENTS = Scale("moment", say("Moments"), MOMENT, 0.3, 22)
_CURVATURES = Scale("curvature", say("Reduced moments"), CURVATURE, 0.25, 20)
_WEIGHTS = Scale("weights", say("Elastic weights"), SLOPE, 1.0, 75)
_DEFLECTIONS = Scale("deflection", say("Deflections"), DEFLECTION, 0.25, 20)

BEAM = Figure("beam", say("Beam"), _LENGTHS, _LENGTHS, _ARROWS, spreads=_SPREADS)
POLYGON = Figure("polygon", say("Force polygon"), _FORCES, _FORCES)
MOMENTS = Figure("moments", say("Moment area"), _LENGTHS, _LENGTHS, under="beam")
LEVELLED = Figure("levelled", say("Bending moment"), _LENGTHS, _MOMENTS, under="beam")
SHEAR = Figure("shear", say("Shear"), _LENGTHS, _FORCES, under="beam")
AXIAL = Figure("axial", say("Normal force"), _LENGTHS, _AXIAL, under="beam")
REDUCED = Figure("reduced", say("Reduced moment area"), _LENGTHS, _CURVATURES, under="beam")
WEIGHTS = Figure("weights", say("Elastic weights"), _WEIGHTS, _WEIGHTS)
ELASTIC = Figure("elastic", say("Elastic line"), _LENGTHS, _LENGTHS, under="beam")
DEFLECTED = Figure("deflected", say("Deflected beam"), _LENGTHS, _DEFLECTIONS, under="beam")
