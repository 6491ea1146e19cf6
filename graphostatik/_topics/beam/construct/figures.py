"""The figures of a beam's plate. All but the polygons and the section stand under the beam."""

from msgspec.structs import replace

from graphostatik._drafting.marks import Figure, Scale
from graphostatik._language.message import Text, say
from graphostatik._language.units import (
    CURVATURE,
    DEFLECTION,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    SIZE,
    SLOPE,
    STRESS,
    Dimension,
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
_CROSSING = Scale("crossing", say("Crossing lines"), MOMENT, 0.45, 34)
_ENVELOPE = Scale("envelope", say("Envelope of moments"), MOMENT, 0.8, 60)
_SHEARS = Scale("shears", say("Envelope of shear"), FORCE, 0.6, 44)
_BEARINGS = Scale("bearings", say("Least and greatest reactions"), FORCE, 0.2, 16)
_COLLAPSE = Scale("collapse", say("Moments at collapse"), MOMENT, 0.7, 56)
_DEPTHS = Scale("depths", say("Depths"), LENGTH, 0.25, 20)
_IMPOSED = Scale("imposed", say("Imposed weights"), NUMBER, 0.9, 70)
_ORDINATES = {
    NUMBER: Scale("influence", say("Influence on forces"), NUMBER, 0.6, 40),
    LENGTH: Scale("influence-moment", say("Influence on moments"), LENGTH, 0.6, 40),
}

BEAM = Figure("beam", say("Beam"), _LENGTHS, _LENGTHS, _ARROWS, spreads=_SPREADS)
POLYGON = Figure("polygon", say("Force polygon"), _FORCES, _FORCES)
MOMENTS = Figure("moments", say("Moment area"), _LENGTHS, _LENGTHS, under="beam")
FIXED = Figure("fixed", say("Fixed points"), _LENGTHS, _LENGTHS, under="beam")
SPANS = Figure("spans", say("Crossing lines"), _LENGTHS, _CROSSING, under="beam")
LEVELLED = Figure("levelled", say("Bending moment"), _LENGTHS, _MOMENTS, under="beam")
SHEAR = Figure("shear", say("Shear"), _LENGTHS, _FORCES, under="beam")
PROJECTED_SHEAR = replace(SHEAR, y=Scale("shear", SHEAR.title, FORCE, 0.3, 22))
"""A slide is low, and nobody measures on it: there the shear must not keep the polygon small."""
AXIAL = Figure("axial", say("Normal force"), _LENGTHS, _AXIAL, under="beam")
REDUCED = Figure("reduced", say("Reduced moment area"), _LENGTHS, _CURVATURES, under="beam")
WEIGHTS = Figure("weights", say("Elastic weights"), _WEIGHTS, _WEIGHTS)
ELASTIC = Figure("elastic", say("Elastic line"), _LENGTHS, _LENGTHS, under="beam")
DEFLECTED = Figure("deflected", say("Deflected beam"), _LENGTHS, _DEFLECTIONS, under="beam")

ENVELOPE = Figure("envelope", _ENVELOPE.title, _LENGTHS, _ENVELOPE, under="beam")
SHEARS = Figure("shears", _SHEARS.title, _LENGTHS, _SHEARS, under="beam")
BEARINGS = Figure("bearings", _BEARINGS.title, _LENGTHS, _BEARINGS, under="beam")
SHIFTED = Figure("shifted", say("Moments under the given loads"), _LENGTHS, _COLLAPSE, under="beam")
COLLAPSE = Figure("collapse", _COLLAPSE.title, _LENGTHS, _COLLAPSE, under="beam")
MECHANISM = Figure("mechanism", say("Mechanism"), _LENGTHS, _LENGTHS, under="beam")
ZONES = Figure("zones", say("Yield zones"), _LENGTHS, _DEPTHS, under="beam")
IMPOSED = Figure("imposed", say("Elastic weights"), _IMPOSED, _IMPOSED)
DEFLECTION_LINE = Figure("deflection", say("Deflection line"), _LENGTHS, _LENGTHS, under="beam")

_SIZES = Scale("member", say("Cross-section"), SIZE, 1.2, 65)
_CARRIED = Scale("capacity", say("Moments and capacity"), MOMENT, 0.7, 40)
_RIVETED = Scale("rivet-shear", say("Shear and rivets"), FORCE, 0.25, 16)
_STRESSES = Scale("stresses", say("Shear stress"), STRESS, 0.7, 40)
MEMBER = Figure("member", _SIZES.title, _SIZES, _SIZES)
CAPACITY = Figure("capacity", _CARRIED.title, _LENGTHS, _CARRIED, under="beam")
RIVET_SHEAR = Figure("rivet-shear", _RIVETED.title, _LENGTHS, _RIVETED, under="beam")
STRESSES = Figure("stresses", _STRESSES.title, _LENGTHS, _STRESSES, under="beam")
ELEVATION = Figure("elevation", say("Elevation"), _LENGTHS, _LENGTHS, under="beam")

BESIDE = {figure.key for figure in (POLYGON, WEIGHTS, IMPOSED, MEMBER)}
"""Those whose x is not the beam's."""


def influence_figure(key: str, of: Text, ordinate: Dimension) -> Figure:
    title = say("Influence line of {name}", name=of)
    return Figure(key, title, _LENGTHS, _ORDINATES[ordinate], under="beam")
