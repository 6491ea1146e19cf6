"""The inputs of a `beam` problem."""

from typing import Annotated, Any, ClassVar, Literal, TypeAlias

from msgspec import Meta, field

from graphostatik._language.units import INERTIA, LINE_LOAD, MODULUS
from graphostatik._model.fields import (
    Deflection,
    Factor,
    ForceSize,
    ForceVector,
    Id,
    Intensities,
    Length,
    Moment,
    Pair,
    Slope,
    Stress,
)
from graphostatik._model.problem import Item, Problem, Source
from graphostatik._topics.beam.members import BeamMember

MOST_STRIPS = 400

SupportType: TypeAlias = Literal["pin", "roller", "fixed"]


class Support(Item, frozen=True, kw_only=True):
    """A support, which may be given a movement `dy` and, if it is fixed, a `slope`."""

    stem: ClassVar[str] = "S"

    x: Length
    type: SupportType
    dy: Deflection = 0.0
    slope: Slope = 0.0


class Hinge(Item, frozen=True, kw_only=True):
    """A joint that carries no moment."""

    stem: ClassVar[str] = "G"

    x: Length


class _Load(Item, frozen=True, kw_only=True, tag_field="type"):
    case: Id | None = None


class PointLoad(_Load, frozen=True, kw_only=True, tag="point"):
    """The force `f` at `x`."""

    stem: ClassVar[str] = "P"

    x: Length
    f: ForceVector = (0.0, 0.0)
    f_from: Source | None = None


class LineLoad(_Load, frozen=True, kw_only=True, tag="line"):
    """A load along y that varies linearly from `q[0]` at `start` to `q[1]` at `end`."""

    stem: ClassVar[str] = "q"

    start: Length = field(name="from")
    end: Length = field(name="to")
    q: Intensities


class CoupleLoad(_Load, frozen=True, kw_only=True, tag="couple"):
    """The couple `m` at `x`, anticlockwise positive."""

    stem: ClassVar[str] = "M"

    x: Length
    m: Moment = 0.0


Load: TypeAlias = PointLoad | LineLoad | CoupleLoad


class Segment(Item, frozen=True, kw_only=True):
    """A stretch of one material. With two values of `I`, its `taper`-th root varies linearly."""

    stem: ClassVar[str] = "s"

    start: Length = field(name="from")
    end: Length = field(name="to")
    E: Stress
    I: Annotated[float | Pair, INERTIA] = 0.0  # noqa: E741
    I_from: Source | None = None
    taper: Factor = 1.0
    Mp: Moment | None = None
    """The plastic moment, unless `yield_stress` and `Wpl` give it."""
    Me: Moment | None = None
    """The moment at which an edge first yields."""
    yield_stress: Stress | None = None
    Wpl: Annotated[float, MODULUS] | None = None
    Wpl_from: Source | None = None
    Wpl_table: tuple[tuple[float, float, float], ...] = ()
    """Lent with `Wpl`: shares of Mp, each with the top and bottom of the elastic core in ∛Wpl."""


class Cut(Item, frozen=True, kw_only=True):
    """A section at which to report the results."""

    stem: ClassVar[str] = "c"

    x: Length


class LoadCase(Item, frozen=True, kw_only=True):
    """The loads that name it as their `case` are multiplied by its factor."""

    stem: ClassVar[str] = "LC"

    factor: Factor = 1.0


class Axle(Item, frozen=True, kw_only=True):
    """A force of the train, at `offset` from the train's position."""

    stem: ClassVar[str] = "T"

    offset: Length
    fy: ForceSize


class Train(Item, frozen=True, kw_only=True):
    """How the axles travel, and where they stand on the plate."""

    both_ways: bool = True
    at: Length | None = None
    mirrored: bool = False


class InfluenceLine(Item, frozen=True, kw_only=True):
    """The line of a `result`, such as `cut.c.M` or `reaction.A.fy`."""

    stem: ClassVar[str] = "i"

    result: str


class Beam(Problem, frozen=True, kw_only=True, tag="beam"):
    """A straight beam from x = 0 to `length`."""

    length: Length
    supports: tuple[Support, ...] = ()
    hinges: tuple[Hinge, ...] = ()
    loads: tuple[Load, ...] = ()
    segments: tuple[Segment, ...] = ()
    cuts: tuple[Cut, ...] = ()
    live: Annotated[float, LINE_LOAD] = 0.0
    """A uniform load along y that may stand on any stretches."""
    axles: tuple[Axle, ...] = ()
    train: Train = Train()
    influence: tuple[InfluenceLine, ...] = ()
    cases: tuple[LoadCase, ...] = ()
    case: Id | None = None
    """The one load case to show; by default all act together."""
    strips: Annotated[int, Meta(ge=1, le=MOST_STRIPS)] | None = None
    """Into how many trapezoids to cut the moment area, as by hand."""
    moment_side: Literal["tension", "compression"] = "tension"
    member: BeamMember | None = None
    """What it is built as, for a check by a historical rule."""


_BARE = (
    ("hinges", "hinge_ids", "x", Hinge.stem),
    ("influence", "influence_ids", "result", InfluenceLine.stem),
)
"""Lists of bare values in a file, whose ids stand apart if they are needed."""


class TrainWithAxles(Train, frozen=True, kw_only=True):
    """A file lists the axles inside the train."""

    axles: tuple[Axle, ...] = ()


SPELT = {
    "hinges": tuple[Length, ...],
    "hinge_ids": tuple[Id, ...],
    "influence": tuple[str, ...],
    "influence_ids": tuple[Id, ...],
    "train": TrainWithAxles | None,
}


def from_file(data: dict[str, Any]) -> dict[str, Any]:
    fields = dict(data)
    for name, ids_name, value, _ in _BARE:
        listed, ids = fields.get(name), fields.pop(ids_name, [])
        if isinstance(listed, list):
            named = dict(enumerate(ids)) if isinstance(ids, list) else {}
            fields[name] = [{"id": named.get(n, ""), value: x} for n, x in enumerate(listed)]
    if isinstance(train := fields.get("train"), dict) and "axles" in train:
        fields["train"] = dict(train)
        fields["axles"] = fields["train"].pop("axles")
    return {
        name: value for name, value in fields.items() if not (name in _OPTIONAL and value is None)
    }


_OPTIONAL = ("live", "train")


def to_file(data: dict[str, Any]) -> dict[str, Any]:
    fields = dict(data)
    for name, ids_name, value, stem in _BARE:
        items = [each if isinstance(each, dict) else {value: each} for each in data.get(name, ())]
        ids = [item.get("id", "") for item in items]
        plain = all(given in ("", f"{stem}{n}") for n, given in enumerate(ids, 1))
        fields |= {name: [item[value] for item in items], ids_name: [] if plain else ids}
    if axles := fields.pop("axles", None):
        fields["train"] = {"axles": axles, **fields.get("train", {})}
    return fields
