"""What any masonry is made of."""

from typing import Annotated, Any, ClassVar, Literal, TypeAlias

from msgspec import Meta

from graphostatik._language.units import UNIT_WEIGHT
from graphostatik._model.fields import Angle, ForceVector, Length, Pair, Place, Stress
from graphostatik._model.problem import Item, Problem, Source

MOST_JOINTS = 1001

UnitWeight: TypeAlias = Annotated[float, UNIT_WEIGHT]
Side: TypeAlias = Literal["left", "right"]
Count: TypeAlias = Annotated[int, Meta(ge=1, le=MOST_JOINTS - 1)]


class Joint(Item, frozen=True, kw_only=True):
    """From the intrados of an arch, or the left face of a pier, to the other side."""

    stem: ClassVar[str] = "j"
    id_is_number: ClassVar[bool] = True

    p0: Place
    p1: Place


class BlockLoad(Item, frozen=True, kw_only=True):
    """A force that belongs wholly to one block."""

    stem: ClassVar[str] = "P"

    block: int
    at: Place
    f: ForceVector = (0.0, 0.0)
    f_from: Source | None = None


class Masonry(Problem, frozen=True, kw_only=True):
    """Block K lies between the joints K − 1 and K."""

    joints: tuple[Joint, ...] = ()
    unit_weight: UnitWeight
    depth: Length = 1.0
    loads: tuple[BlockLoad, ...] = ()
    friction: Angle = 35.0
    """Half the opening of the joints' friction cone."""
    allowable: Stress | None = None
    """The edge pressure above which a joint is flagged."""
    probe: int | None = None
    """The joint that is drawn large."""


def joint_id(number: int) -> str:
    return f"{Joint.stem}{number}"


SPELT = {"joints": tuple[tuple[Pair, Pair] | Joint, ...]}


def from_file(data: dict[str, Any]) -> dict[str, Any]:
    """A file gives a joint as its two points."""
    if not isinstance(listed := data.get("joints"), list):
        return data
    joints = [
        {"id": joint_id(n), "p0": ends[0], "p1": ends[1]}
        if isinstance(ends, list) and len(ends) == 2
        else ends
        for n, ends in enumerate(listed)
    ]
    return data | {"joints": joints}


def to_file(data: dict[str, Any]) -> dict[str, Any]:
    listed = data.get("joints", ())
    return data | {"joints": [[j["p0"], j["p1"]] if isinstance(j, dict) else j for j in listed]}
