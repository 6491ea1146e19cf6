"""The inputs of a `beam` problem."""

from typing import Annotated, Any, ClassVar, Literal, TypeAlias

from msgspec import Meta, field

from graphostatik._language.units import INERTIA
from graphostatik._model.fields import (
    Deflection,
    Factor,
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


class Cut(Item, frozen=True, kw_only=True):
    """A section at which to report the results."""

    stem: ClassVar[str] = "c"

    x: Length


class LoadCase(Item, frozen=True, kw_only=True):
    """The loads that name it as their `case` are multiplied by its factor."""

    stem: ClassVar[str] = "LC"

    factor: Factor = 1.0


class Beam(Problem, frozen=True, kw_only=True, tag="beam"):
    """A straight beam from x = 0 to `length`."""

    length: Length
    supports: tuple[Support, ...] = ()
    hinges: tuple[Hinge, ...] = ()
    loads: tuple[Load, ...] = ()
    segments: tuple[Segment, ...] = ()
    cuts: tuple[Cut, ...] = ()
    cases: tuple[LoadCase, ...] = ()
    case: Id | None = None
    """The one load case to show; by default all act together."""
    strips: Annotated[int, Meta(ge=1, le=MOST_STRIPS)] | None = None
    """Into how many trapezoids to cut the moment area, as by hand."""
    moment_side: Literal["tension", "compression"] = "tension"


def from_file(data: dict[str, Any]) -> dict[str, Any]:
    """In a file, hinges are bare positions, and their ids stand apart if they are needed."""
    fields = dict(data)
    hinges, ids = fields.get("hinges"), fields.pop("hinge_ids", [])
    if isinstance(hinges, list):
        named = dict(enumerate(ids)) if isinstance(ids, list) else {}
        fields["hinges"] = [{"id": named.get(n, ""), "x": x} for n, x in enumerate(hinges)]
    return fields


def to_file(data: dict[str, Any]) -> dict[str, Any]:
    hinges = [h if isinstance(h, dict) else {"x": h} for h in data.get("hinges", ())]
    ids = [hinge.get("id", "") for hinge in hinges]
    plain = all(name in ("", f"{Hinge.stem}{n}") for n, name in enumerate(ids, 1))
    return data | {"hinges": [hinge["x"] for hinge in hinges], "hinge_ids": [] if plain else ids}
