"""Placing and dragging what loads a section, and the levels at which its shear is read."""

from collections.abc import Iterator, Sequence
from typing import Any

from msgspec.structs import replace

from graphostatik._geometry.plane import degrees_of, heading, unit
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import FORCE, LENGTH, METRES, MOMENT, NEWTONS, Dimension
from graphostatik._model.items import address, free_id, names_in, with_item
from graphostatik._topics.controls import (
    Aim,
    Grip,
    Handle,
    Stage,
    Tool,
    anywhere,
    changed,
    point_setter,
    round_shown,
    tidy_pair,
)
from graphostatik._topics.section.construct.cutting import whole_of
from graphostatik._topics.section.model import Level, LoadPlane, Section, SectionLoad
from graphostatik._topics.section.region import region_of

_Values = Sequence[complex]
_MODEST_STRESS = 1e6
"""In N/m². A load whose size is not typed causes about this much."""


def centroid_of(section: Section) -> complex:
    region = region_of(section)
    return region.box.centre + (whole_of(region).centre if region.weight > 0 else 0j)


def usual(section: Section, dimension: Dimension) -> float:
    region, units = region_of(section), section.units
    stress = _MODEST_STRESS / NEWTONS[units.force] * METRES[units.length] ** 2
    force = stress * (max(region.weight, 0.0) or region.size**2)
    return tidy(round_shown(section, force * (region.size / 4) ** dimension.length, dimension))


def with_load(section: Section, **given: Any) -> Section:
    """What is given here is no longer taken from a beam."""
    load = section.load or SectionLoad()
    if given.keys() & load.together.keys():
        given |= {f"{name}_from": None for name in load.together}
    return replace(section, load=replace(load, **given))


def new_level(section: Section) -> Level:
    box = region_of(section).box
    y = box.y1 - round_shown(section, box.height / 4 or 1.0, LENGTH)
    return Level(id=free_id(Level.stem, names_in(section)), y=tidy(y))


def new_plane(section: Section) -> LoadPlane:
    return LoadPlane(
        id=free_id(LoadPlane.stem, names_in(section)),
        M=usual(section, MOMENT),
        angle=-90.0 + 30 * (len(section.planes) % 6),
    )


def _place_force(section: Section, values: _Values, amount: float | None) -> Section:
    """One that is put on the centroid stays on it when the section changes."""
    is_centric = abs(values[0] - centroid_of(section)) <= region_of(section).tolerance
    place = None if is_centric else tidy_pair(values[0])
    if amount is None and section.load and section.load.N:
        return with_load(section, at=place)
    return with_load(section, N=-usual(section, FORCE) if amount is None else amount, at=place)


def _bent(section: Section, way: complex, size: float) -> Section:
    """By loads that act in the direction `way`."""
    My, Mx = tidy_pair(-size * complex(round(way.real, 12), round(way.imag, 12)))
    return with_load(section, Mx=Mx, My=My)


def _towards_centroid(section: Section, start: complex) -> complex:
    """In steps of 15°, since a click is not exact."""
    return heading(15 * round(degrees_of(centroid_of(section) - start or -1j) / 15))


def _place_moment(section: Section, values: _Values, amount: float | None) -> Section:
    """For a moment typed negative the cursor gives only the plane, lest its side undo the sign."""
    now = abs(complex(section.load.My, section.load.Mx)) if section.load else 0.0
    size = now or usual(section, MOMENT) if amount is None else amount
    way = _towards_centroid(section, values[0])
    return _bent(section, way * _sign(-way) if size < 0 else way, size)


def _sign(M: complex) -> int:
    """That of Mx, or of My if that is clearly the greater."""
    return -1 if (M.real if abs(M.real) > 1.001 * abs(M.imag) else M.imag) < 0 else 1


def _place_shear(section: Section, _values: _Values, amount: float | None) -> Section:
    if amount is None and section.load and (section.load.Vy or section.load.Vy_from):
        return section
    return with_load(section, Vy=usual(section, FORCE) if amount is None else amount)


def _place_plane(section: Section, values: _Values, amount: float | None) -> Section:
    plane, angle = new_plane(section), degrees_of(_towards_centroid(section, values[0]))
    return with_item(section, "planes", replace(plane, angle=round(angle), M=amount or plane.M))


def _place_level(section: Section, values: _Values, amount: float | None) -> Section:
    """A level has nothing to show without a shear force."""
    section = _place_shear(section, values, None)
    y = tidy(values[0].imag) if amount is None else amount
    return with_item(section, "levels", replace(new_level(section), y=y))


def _point_of_load(section: Section) -> complex:
    return complex(*section.load.at) if section.load and section.load.at else centroid_of(section)


_FORCE = Stage(
    Aim.PLACE,
    say("Click where the force acts. Type its size first: a thrust is negative."),
    FORCE,
    unaimed=_point_of_load,
)
_MOMENT = Stage(
    Aim.PLACE,
    say("Click on the side that the loads come from, or point there and type the moment."),
    MOMENT,
    unaimed=centroid_of,
)
_SHEAR = Stage(
    Aim.PLACE, say("Type the shear force, or click for a usual one."), FORCE, unaimed=anywhere
)
_LEVEL = Stage(
    Aim.PLACE, say("Click at the height of the joint, or type it."), LENGTH, unaimed=anywhere
)

LOAD_TOOLS = (
    Tool("force", say("Normal force"), "", "section", (_FORCE,), _place_force),
    Tool("force", say("Bending moment"), "", "section", (_MOMENT,), _place_moment),
    Tool("force", say("Shear force"), "", "section", (_SHEAR,), _place_shear),
    Tool("force", say("Level or joint, for shear"), "", "section", (_LEVEL,), _place_level),
    Tool("force", say("Load case of a purlin"), "", "section", (_MOMENT,), _place_plane),
)


def load_handles(section: Section) -> Iterator[Handle]:
    centroid = centroid_of(section)
    turning = say("Drag to turn the plane of the loads, or type its angle while dragging.")
    if load := section.load:
        hint = say("Drag the load over the section, or type x; y while dragging.")
        yield Handle("load", Grip.BODY, _point_of_load(section), point_setter("load", "at"), hint)
        if M := complex(load.My, load.Mx):

            def bend(section: Section, way: complex) -> Section:
                return _bent(section, way, abs(M))

            yield Handle("load:M", Grip.BODY, -unit(M), bend, turning, Aim.DIRECTION, centroid)
    for plane in section.planes:

        def turn(section: Section, way: complex, plane: LoadPlane = plane) -> Any:
            return changed(section, address("planes", plane), angle=round(degrees_of(way), 10))

        key, way = f"plane:{plane.id}", heading(plane.angle)
        yield Handle(key, Grip.BODY, way, turn, turning, Aim.DIRECTION, centroid)
    for level in section.levels:

        def lift(section: Section, to: complex, level: Level = level) -> Any:
            return changed(section, address("levels", level), y=tidy(to.imag))

        hint = say("Drag the level up or down, or type x; y while dragging.")
        yield Handle(f"level:{level.id}", Grip.BODY, complex(centroid.real, level.y), lift, hint)
