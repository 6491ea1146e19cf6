"""The details, each with its inputs."""

from typing import Annotated, ClassVar, Literal, TypeAlias

from graphostatik._language.message import say
from graphostatik._language.units import MODULUS
from graphostatik._model.fields import ForceSize, Input, Length, Moment, Stress
from graphostatik._model.problem import Item, Problem, Source
from graphostatik._topics.checking.inputs import Count

_Force: TypeAlias = Annotated[ForceSize, Input("P", say("Force"), signed=True)]
_Diameter: TypeAlias = Annotated[Length, Input("d", say("Rivet diameter"))]
_Thickness: TypeAlias = Annotated[Length, Input("t", say("Thickness"))]
_End: TypeAlias = Annotated[Length, Input("a", say("End distance"))]
_Rows: TypeAlias = Annotated[Count, Input("m", say("Rows"))]
_PerRow: TypeAlias = Annotated[Count, Input("z", say("Rivets in a row"))]
_RowSpacing: TypeAlias = Annotated[Length, Input("r", say("Distance of the rows"))]
_Allowable: TypeAlias = Annotated[Stress, Input("σ_a", say("Allowable stress"))]
_Shear: TypeAlias = Annotated[Stress, Input("τ_a", say("Allowable shear"))]
_Bearing: TypeAlias = Annotated[Stress, Input("σ_l", say("Allowable bearing stress"))]
_Tearing: TypeAlias = Annotated[Stress, Input("τ_p", say("Allowable shear in the plate"))]
_Masonry: TypeAlias = Annotated[Stress, Input("σ_m", say("Allowable pressure"))]
Packing: TypeAlias = Literal["grouped", "alternating", "paired"]


class Check(Item, frozen=True, kw_only=True, tag_field="type"):
    """Only the size of `force` counts, so that it can come from a strut as well as a tie."""

    force: _Force
    force_from: Source | None = None


class LapJoint(Check, frozen=True, kw_only=True, tag="lap"):
    """Two flats, as wide as their rivets' pitches together."""

    thickness: _Thickness
    other: Annotated[Length, Input("t_2", say("Thickness of the other plate"))]
    d: _Diameter
    rows: _Rows
    per_row: _PerRow
    pitch: Annotated[Length, Input("e", say("Pitch"))]
    spacing: _RowSpacing
    end: _End
    allowable: _Allowable
    shear: _Shear
    bearing: _Bearing
    tearing: _Tearing


class ButtJoint(LapJoint, frozen=True, kw_only=True, tag="butt"):
    """The rivets are those on one side of the joint."""

    other: Annotated[Length, Input("t_2", say("Thickness of each cover"))]


class WebSplice(Check, frozen=True, kw_only=True, tag="splice"):
    """Between two covers. Every second row is staggered, and has one rivet less."""

    force: Annotated[ForceSize, Input("V", say("Shear force"), signed=True)] = 0.0
    stress: Annotated[Stress, Input("σ", say("Edge stress of the web"))]
    depth: Annotated[Length, Input("h", say("Depth of the web"))]
    thickness: _Thickness
    reach: Annotated[Length, Input("h_1", say("Distance of the outermost rivets"))]
    d: _Diameter
    rows: _Rows
    per_row: _PerRow
    spacing: _RowSpacing
    end: _End
    allowable: _Allowable
    shear: _Shear
    bearing: _Bearing
    tearing: _Tearing


class Pin(Check, frozen=True, kw_only=True, tag="pin"):
    """Through the eyes of as many bars pulling one way as the other."""

    bars: Annotated[Count, Input("n", say("Bars each way"))]
    packing: Packing = "paired"
    d: Annotated[Length, Input("d", say("Diameter of the pin"))]
    thickness: _Thickness
    rim: Annotated[Length, Input("w", say("Rim beside the hole"))]
    head: Annotated[Length, Input("v", say("Rim behind the hole"))]
    allowable: _Allowable
    shear: _Shear
    bearing: _Bearing


class BasePlate(Check, frozen=True, kw_only=True, tag="base"):
    """Square, with a line of anchors along two opposite edges."""

    moment: Annotated[Moment, Input("M", say("Moment"), signed=True)]
    side: Annotated[Length, Input("b", say("Side of the plate"))]
    edge: Annotated[Length, Input("r", say("Anchors from the edge"))]
    anchors: Annotated[Count, Input("n", say("Anchors along an edge"))]
    core: Annotated[Length, Input("d", say("Core diameter of an anchor"))]
    pressure: _Masonry
    allowable: Annotated[Stress, Input("σ_a", say("Allowable stress in an anchor"))]
    moment_from: Source | None = None


class BearingPlate(Check, frozen=True, kw_only=True, tag="bearing"):
    """Of cast iron, crowned under the girder."""

    girder: Annotated[Length, Input("g", say("Width of the girder"))]
    width: Annotated[Length, Input("b", say("Width of the plate"))]
    length: Annotated[Length, Input("a", say("Length of the plate"))]
    thickness: Annotated[Length, Input("t", say("Thickness at the crown"))]
    edge: Annotated[Length, Input("t_e", say("Thickness at the edge"))]
    pressure: _Masonry
    allowable: Annotated[Stress, Input("σ_a", say("Allowable tension"))]


class Footing(Check, frozen=True, kw_only=True, tag="footing"):
    """Square. Its steps are the problem's `courses`."""

    side: Annotated[Length, Input("a_0", say("Side of the plate"))]
    pressure: Annotated[Stress, Input("σ_s", say("Allowable pressure on the soil"))]


class Course(Item, frozen=True, kw_only=True):
    stem: ClassVar[str] = "c"

    side: Annotated[Length, Input("a", say("Side"))]
    height: Annotated[Length, Input("h", say("Height"))]
    pressure: _Masonry


class BuiltIn(Check, frozen=True, kw_only=True, tag="built-in"):
    """A cantilever whose tail lies in a wall. Lengths count from the front of its seat."""

    arm: Annotated[Length, Input("c", say("Arm of the force"))]
    length: Annotated[Length, Input("l", say("Length in the wall"))]
    width: Annotated[Length, Input("b", say("Width that bears"))]
    depth: Annotated[Length, Input("h", say("Depth of the beam"))]
    W: Annotated[float, MODULUS, Input("W", say("Section modulus"))]
    pressure: _Masonry
    allowable: _Allowable


class Detail(Problem, frozen=True, kw_only=True, tag="detail"):
    check: (
        LapJoint | ButtJoint | WebSplice | Pin | BasePlate | BearingPlate | Footing | BuiltIn | None
    ) = None
    courses: tuple[Course, ...] = ()
    """A footing's, from the top down."""
