"""The figures of a frame's plate."""

from graphostatik._drafting.marks import Figure, Scale
from graphostatik._language.message import Symbol, Text, say
from graphostatik._language.units import DEFLECTION, FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER

NOTHING = say("There is nothing to draw for this.")

_LENGTHS = Scale("length", say("Lengths"), LENGTH, 2.0)
_SMALL = Scale("small", say("Lengths in the diagrams"), LENGTH, 1.05)
_AUXILIARY = Scale("auxiliary", say("Lengths in the funiculars"), LENGTH, 1.4, 140)
_ARROWS = Scale("arrows", say("Load arrows"), FORCE, most=16)
_SPREADS = Scale("spreads", say("Line loads"), LINE_LOAD, most=8)
_FORCES = Scale("force", say("Forces"), FORCE, 1.1)
_WEIGHTS = Scale("weights", say("Elastic weights"), LENGTH, 0.5, 50)
_MOMENTS = Scale("moments", say("Moments"), MOMENT, most=13)
_PRIMARY = Scale("primary", say("Moments of the primary system"), MOMENT, most=13)
_FAILING = Scale("failing", say("Moments at collapse"), MOMENT, most=11)
_SHEARS = Scale("shears", say("Shear"), FORCE, most=10)
_THRUSTS = Scale("thrusts", say("Normal force"), FORCE, most=9)
_MOVES = Scale("deflection", say("Displacements"), DEFLECTION, most=9)
_ON_FORCES = Scale("influence-force", say("Influence on forces"), NUMBER, 0.25, 40)
_ON_MOMENTS = Scale("influence-moment", say("Influence on moments"), LENGTH, 0.25, 40)
_ON_COUPLE = Scale("influence-couple", say("Influence on the couple"), LENGTH, 0.25, 30)


def _small(key: str, title: Text, ordinates: Scale | None = None) -> Figure:
    return Figure(key, title, _SMALL, _SMALL, spreads=ordinates)


FRAME = Figure("frame", say("Frame"), _LENGTHS, _LENGTHS, _ARROWS, spreads=_SPREADS)
POLYGON = Figure("polygon", say("Force polygon"), _FORCES, _FORCES)
OUTER = Figure("outer", say("Reactions"), _FORCES, _FORCES)
TRIAL = _small("trial", say("Trial funicular"))
CLOSING = _small("closing", say("Closing line"))
CENTRE = _small("centre", say("Elastic centre"))
WEIGHTS = Figure("weights", say("Elastic weights"), _WEIGHTS, _WEIGHTS)
PRIMARY = _small("primary", say("Primary system, $M_0$"), _PRIMARY)
REDUNDANTS = Figure("redundants", say("Redundants"), _AUXILIARY, _AUXILIARY)
SECOND_MOMENTS = Figure("second-moments", say("Second moments"), _AUXILIARY, _AUXILIARY)
MOMENTS = _small("moments", say("Bending moment"), _MOMENTS)
SHEAR = _small("shear", say("Shear"), _SHEARS)
AXIAL = _small("axial", say("Normal force"), _THRUSTS)
ENVELOPE = _small("envelope", say("Envelope of moments"), _MOMENTS)
DEFLECTED = _small("deflected", say("Deflected frame"), _MOVES)
COLLAPSE = _small("collapse", say("Moments at collapse"), _FAILING)
MECHANISM = _small("mechanism", say("Mechanism"))
COUPLE = Figure(
    "influence-couple", say("Influence line of {name}", name=Symbol("Z")), _SMALL, _ON_COUPLE
)


def influence_figure(key: str, of: Text, *, moment: bool) -> Figure:
    title = say("Influence line of {name}", name=of)
    return Figure(
        f"influence-{key}", title, _LENGTHS, _ON_MOMENTS if moment else _ON_FORCES, under="frame"
    )
