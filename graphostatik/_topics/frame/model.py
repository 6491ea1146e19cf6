"""What a frame is made of."""

from typing import Annotated, ClassVar, Literal, TypeAlias

from msgspec import field

from graphostatik._language.units import AREA, INERTIA, MODULUS
from graphostatik._model.fields import (
    Angle,
    Deflection,
    Factor,
    ForceVector,
    Id,
    Intensities,
    Moment,
    Slope,
    Stress,
)
from graphostatik._model.problem import Item, Problem, Source
from graphostatik._topics.beam.model import LoadCase
from graphostatik._topics.truss.model import Node

MOST_NODES, MOST_MEMBERS, MOST_CUTS = 400, 800, 500

End: TypeAlias = Literal["from", "to"]
Direction: TypeAlias = Literal["x", "y", "normal"]
Per: TypeAlias = Literal["length", "projection"]
Bearing: TypeAlias = Literal["pin", "roller", "fixed"]


class Member(Item, frozen=True, kw_only=True):
    """Without `A` it does not stretch under force. With a `bulge` it is a circular arc."""

    stem: ClassVar[str] = "s"

    start: Id = field(name="from")
    end: Id = field(name="to")
    E: Stress
    I: Annotated[float, INERTIA] = 0.0  # noqa: E741
    I_from: Source | None = None
    A: Annotated[float, AREA] | None = None
    A_from: Source | None = None
    W: Annotated[float, MODULUS] | None = None
    """With `A`, it gives the kern points."""
    Mp: Moment | None = None
    bulge: Factor = 0.0
    hinges: tuple[End, ...] = ()


class FrameSupport(Item, frozen=True, kw_only=True):
    """A roller's reaction runs along `angle`. `dx` and `dy` are imposed."""

    stem: ClassVar[str] = "R"

    node: Id
    type: Bearing
    angle: Angle = 90.0
    dx: Deflection = 0.0
    dy: Deflection = 0.0


class _Load(Item, frozen=True, kw_only=True, tag_field="type"):
    case: Id | None = None
    """Without one it always acts."""


class NodeLoad(_Load, frozen=True, kw_only=True, tag="node"):
    """A force and a couple on a node."""

    stem: ClassVar[str] = "F"

    node: Id
    f: ForceVector = (0.0, 0.0)
    m: Moment = 0.0


class MemberLoad(_Load, frozen=True, kw_only=True, tag="point"):
    """A force and a couple at a share of a member's length."""

    stem: ClassVar[str] = "P"

    member: Id
    at: Factor
    f: ForceVector = (0.0, 0.0)
    m: Moment = 0.0


class MemberLineLoad(_Load, frozen=True, kw_only=True, tag="line"):
    """`normal` is to the left of the member; a `projection` is its length seen along the load."""

    stem: ClassVar[str] = "q"

    member: Id
    q: Intensities
    direction: Direction = "y"
    per: Per = "length"
    start: Factor = 0.0
    end: Factor = 1.0


class Temperature(_Load, frozen=True, kw_only=True, tag="temperature"):
    """A positive strain lengthens the member."""

    stem: ClassVar[str] = "T"

    member: Id
    strain: Slope


Load: TypeAlias = NodeLoad | MemberLoad | MemberLineLoad | Temperature


class FrameCut(Item, frozen=True, kw_only=True):
    """At a load, it lies on the side towards the member's end."""

    stem: ClassVar[str] = "c"

    member: Id
    at: Factor


class Combination(Item, frozen=True, kw_only=True):
    """Load cases that act together, each with a factor."""

    stem: ClassVar[str] = "C"

    factors: dict[str, float] = field(default_factory=dict)


class Frame(Problem, frozen=True, kw_only=True, tag="frame"):
    """Members that are rigidly joined, except at their hinges."""

    nodes: tuple[Node, ...] = ()
    members: tuple[Member, ...] = ()
    supports: tuple[FrameSupport, ...] = ()
    loads: tuple[Load, ...] = ()
    cuts: tuple[FrameCut, ...] = ()
    cases: tuple[LoadCase, ...] = ()
    combinations: tuple[Combination, ...] = ()
    case: Id | None = None
    """The case or combination that is shown; by default all cases together."""
