"""The load on a section, as it is given."""

from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import heading, unit
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined
from graphostatik._language.units import FORCE, MOMENT
from graphostatik._model.items import address, name_of
from graphostatik._topics.section.construct.cutting import whole_of
from graphostatik._topics.section.model import Section, SectionLoad
from graphostatik._topics.section.region import Region, region_of

_POINTER = 13.0


def draw_loads(pencil: Pencil, section: Section) -> None:
    region = region_of(section)
    if section.load:
        _draw_load(pencil, region, section.load)
    for plane in section.planes:
        text, owner = (
            joined(": ", (name_of(plane), Quantity(plane.M, MOMENT))),
            address("planes", plane),
        )
        _point_at(pencil, region, f"plane:{plane.id}", heading(plane.angle), text, owner)
    for level in section.levels:
        ends = (complex(region.box.x0, level.y), complex(region.box.x1, level.y))
        mark = pencil.mark(f"level:{level.id}", "cut", Shape.SEGMENT, ends, 1, fit=Fit.IF_NEAR)
        mark.owner = mark.link = address("levels", level)
        mark.label, mark.overshoot = Label(name_of(level), rank=3, along=0.0, side=-1), (5.0, 3.0)


def _draw_load(pencil: Pencil, region: Region, load: SectionLoad) -> None:
    if load.N or not (load.Mx or load.My or load.Vy):
        at, name = complex(*load.at) if load.at else _centroid(region), Symbol("N")
        label = Label(equals(name, Quantity(load.N, FORCE)), name, rank=4, side=1 + 1j)
        pencil.point("load", "thrust", at, owner="load", link="load", label=label, fit=Fit.IF_NEAR)
    if load.Mx or load.My:
        _point_at(
            pencil, region, "load:M", -unit(complex(load.My, load.Mx)), _moments(load), "load"
        )
    if load.Vy:
        text = equals(Symbol("V"), Quantity(abs(load.Vy), FORCE))
        _point_at(pencil, region, "load:V", -1j, text, "load").aside = -6.0 * bool(load.Mx)


def _centroid(region: Region) -> complex:
    return region.box.centre + whole_of(region).centre


def _point_at(
    pencil: Pencil, region: Region, key: str, way: complex, text: Text, owner: str
) -> Mark:
    """It arrives at the section's outline box, on the line through the centroid."""
    centre, box = _centroid(region), region.box.grown(0.02 * region.size)
    _, at = box.clip(centre, -way, 0, 3 * region.size) or (centre, centre)
    mark = pencil.mark(key, "load", Shape.POINTER, (at,), way, arriving=True, vector=_POINTER)
    mark.owner, mark.link, mark.label = owner, owner, Label(text, rank=4, along=0.1, side=1)
    return mark


def _moments(load: SectionLoad) -> Text:
    given = (("x", load.Mx), ("y", load.My))
    return joined(", ", (equals(Symbol("M", axis), Quantity(M, MOMENT)) for axis, M in given if M))
