"""What a beam may be built as, and what both routes take as given about it."""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta

from graphostatik._language.message import say
from graphostatik._language.units import NUMBER, SIZE, STRESS
from graphostatik._model.fields import Caption, Input
from graphostatik._model.problem import Item

MOST_PLATES, MOST_BENDS, MOST_STIRRUPS = 6, 20, 400

IN_SHEAR = 0.8
"""The allowable stress of a web, as a share of that in bending."""


class _Member(Item, frozen=True, kw_only=True, tag_field="type"):
    pass


class PlateGirder(_Member, frozen=True, kw_only=True, tag="girder"):
    """A web, and in each flange two equal angles and a pack of plates, all riveted."""

    depth: Annotated[float, SIZE, Input("h", say("Web depth"))]
    web: Annotated[float, SIZE, Input("δ", say("Web thickness"))]
    leg: Annotated[float, SIZE, Input("a", say("Angle leg"))]
    angle: Annotated[float, SIZE, Input("t_a", say("Angle thickness"))]
    plates: Annotated[int, Input("n", say("Plates in a flange"), signed=True)]
    width: Annotated[float, SIZE, Input("b", say("Plate width"))]
    thickness: Annotated[float, SIZE, Input("t", say("Plate thickness"))]
    rivet: Annotated[float, SIZE, Input("d", say("Rivet diameter"))]
    pitch: Annotated[float, SIZE, Input("e", say("Rivet pitch"))]
    rows: Annotated[int, Meta(ge=1), Input("r", say("Rows beyond a cut-off"))] = 1
    stress: Annotated[float, STRESS, Input("σ", say("Allowed in bending"))]
    shear: Annotated[float, STRESS, Input("τ", say("Allowed in rivet shear"))]
    bearing: Annotated[float, STRESS, Input("σ_l", say("Allowed in hole bearing"))]


class ConcreteBeam(_Member, frozen=True, kw_only=True, tag="concrete"):
    """A web of reinforced concrete, with bars bent up at 45° and two-legged stirrups."""

    rule: Literal["pilgrim", "foerster"] = "pilgrim"
    """Pilgrim's bars take what exceeds `left`; Foerster's take all, wherever it is exceeded."""
    width: Annotated[float, SIZE, Input("b", say("Web width"))]
    depth: Annotated[float, SIZE, Input("h", say("Effective depth"))]
    arm: Annotated[float, NUMBER, Input("ζ", say("Lever arm over depth"))] = 0.875
    bar: Annotated[float, SIZE, Input("d", say("Bar diameter"))]
    bars: Annotated[int, Input("m", say("Bars in a bend"))] = 1
    stirrup: Annotated[float, SIZE, Input("d_s", say("Stirrup diameter"))]
    stress: Annotated[float, STRESS, Input("σ_e", say("Allowed in the steel"))]
    left: Annotated[float, STRESS, Input("τ_a", say("Allowed without bent bars"))]
    most: Annotated[float, STRESS, Input("τ_u", say("Allowed with bent bars"))]


class RolledBeam(_Member, frozen=True, kw_only=True, tag="rolled"):
    """A profile of the library, with its web upright."""

    profile: Caption
    stress: Annotated[float, STRESS, Input("σ", say("Allowed in bending"))]


BeamMember: TypeAlias = PlateGirder | ConcreteBeam | RolledBeam
