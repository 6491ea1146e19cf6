"""The load on a section, as it is given."""

from graphostatik._drafting.marks import Fit, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import heading, unit
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined
from graphostatik._language.units import FORCE, MOMENT
from graphostatik._model.items import address, name_of
from graphostatik._topics.section.construct.cutting import whole_of
from graphostatik._topics.section.model import Section, SectionLoad
from graphostatik._topics.section.region import region_of

_POINTER = 13.0


def draw_loads(pencil: Pencil, section: Section) -> None:
    region = region_of(section)
    box, centre = (
        region.box,
        region.box.centre + whole_of(region).centre if section.load or section.planes else 0j,
    )

    def pointer(key: str, way: complex, text: Text, owner: str, shift: float = 0.0) -> None:
        """It arrives at the section's outline box, on the line through the centroid."""
        ends = box.grown(0.02 * region.size).clip(centre, -way, 0, 3 * region.size) or (
            centre,
            centre,
        )
        label = Label(text, rank=4, along=0.1, side=1)
        pencil.mark(
            key,
            "load",
            Shape.POINTER,
            (ends[1],),
            way,
            owner=owner,
            link=owner,
            label=label,
            arriving=True,
            vector=_POINTER,
            aside=shift * way * 1j,
        )

    if load := section.load:
        if load.N or not (load.Mx or load.My or load.Vy):
            at = complex(*load.at) if load.at else centre
            label = Label(
                equals(Symbol("N"), Quantity(load.N, FORCE)), Symbol("N"), rank=4, side=1 + 1j
            )
            pencil.point(
                "load", "thrust", at, owner="load", link="load", label=label, fit=Fit.IF_NEAR
            )
        if load.Mx or load.My:
            pointer("load:M", -unit(complex(load.My, load.Mx)), _moments(load), "load")
        if load.Vy:
            pointer(
                "load:V",
                -1j,
                equals(Symbol("V"), Quantity(abs(load.Vy), FORCE)),
                "load",
                -6.0 * bool(load.Mx),
            )
    for plane in section.planes:
        text = joined(": ", (name_of(plane), Quantity(plane.M, MOMENT)))
        pointer(f"plane:{plane.id}", heading(plane.angle), text, address("planes", plane))
    for level in section.levels:
        owner, ends = address("levels", level), (complex(box.x0, level.y), complex(box.x1, level.y))
        label = Label(name_of(level), rank=3, along=0.0, side=-1)
        pencil.mark(
            f"level:{level.id}",
            "cut",
            Shape.SEGMENT,
            ends,
            1,
            owner=owner,
            link=owner,
            label=label,
            overshoot=(5.0, 3.0),
            fit=Fit.IF_NEAR,
        )


def _moments(load: SectionLoad) -> Text:
    given = (("x", load.Mx), ("y", load.My))
    return joined(", ", (equals(Symbol("M", axis), Quantity(M, MOMENT)) for axis, M in given if M))
