"""What a rivet group is made of."""

from typing import Annotated, Any, ClassVar

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import mean
from graphostatik._language.message import Text, say
from graphostatik._language.units import FORCE, STRESS
from graphostatik._model.fields import ForceVector, Input, Length, Moment, Place, Stress
from graphostatik._model.gauge import Gauge
from graphostatik._model.problem import Item, Problem, Record, Source
from graphostatik._topics.checking.inputs import Count, check_signs, from_old, refuse


class Rivet(Item, frozen=True, kw_only=True):
    """Or a fitted bolt. It is known by its place in the list."""

    stem: ClassVar[str] = "r"

    at: Place


class RivetLoad(Item, frozen=True, kw_only=True):
    """A force, at the group's centroid unless `at` is given, and a couple."""

    at: Place | None = None
    f: ForceVector = (0.0, 0.0)
    m: Moment = 0.0
    f_from: Source | None = None
    m_from: Source | None = None


class RivetStresses(Record, frozen=True, kw_only=True):
    shear: Annotated[Stress, Input("τ_a", say("Allowable shear"))]
    bearing: Annotated[Stress, Input("σ_l", say("Allowable bearing stress"))]


class Rivets(Problem, frozen=True, kw_only=True, tag="rivets"):
    """The plate turns rigidly about the group's centroid."""

    rivets: tuple[Rivet, ...] = ()
    d: Annotated[Length, Input("d", say("Rivet diameter"))]
    planes: Annotated[Count, Input("j", say("Planes of shear"))]
    t: Annotated[Length, Input("t", say("Thickness that bears"))]
    load: RivetLoad | None = None
    allowable: RivetStresses


def places_of(group: Rivets) -> list[complex]:
    return [complex(*rivet.at) for rivet in group.rivets]


def load_point(group: Rivets, load: RivetLoad) -> complex:
    return complex(*load.at) if load.at else mean(places_of(group) or [0j])


def gauge(group: Rivets) -> Gauge:
    load, box = group.load or RivetLoad(), Box.around(places_of(group) or [0j])
    length = max(box.diagonal, 10 * abs(group.d)) or 1.0
    force = abs(complex(*load.f)) + abs(load.m) / length or from_old(1e4, FORCE, group.units)
    return Gauge(length, force, abs(box.centre), {STRESS: abs(group.allowable.shear) or 1.0})


def hint(group: Rivets) -> Text | None:
    if not group.rivets:
        return say("Place the rivets, singly or in rows.")
    return None if group.load else say("Drag out the load, or place a couple.")


def validate(group: Rivets) -> None:
    check_signs(group)
    check_signs(group.allowable)
    if not group.rivets:
        refuse(say("The group has no rivets."))


SPELT = {"rivets": tuple[Place | Rivet, ...]}


def from_file(data: dict[str, Any]) -> dict[str, Any]:
    """A file may give a rivet as its point."""
    if not isinstance(listed := data.get("rivets"), list):
        return data
    return data | {"rivets": [{"at": r} if isinstance(r, list) else r for r in listed]}


def to_file(data: dict[str, Any]) -> dict[str, Any]:
    """As its point, while reading would give it the same id."""
    listed = data.get("rivets", ())
    plain = all(r == {"id": f"r{n}", "at": r["at"]} for n, r in enumerate(listed, 1))
    return data | {"rivets": [r["at"] for r in listed]} if plain else data
