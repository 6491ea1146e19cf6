"""The figures of a section's plate. Funiculars stand beside the section, in its own figure."""

from graphostatik._drafting.marks import Figure, Scale
from graphostatik._geometry.box import Box
from graphostatik._language.message import Text, say
from graphostatik._language.units import AREA, INERTIA, LENGTH, STATIC_MOMENT, SURFACE, Dimension

_LENGTHS = Scale("length", say("Lengths"), LENGTH, 4.6)
_INERTIAS = Scale("inertia", say("Second moments"), INERTIA, 1.3, 95)
_WEIGHTS = {
    AREA: Scale("area", say("Areas"), AREA, 1.2, 100),
    SURFACE: Scale("area", say("Weights"), SURFACE, 1.2, 100),
    STATIC_MOMENT: Scale("w", say("Forces $w$"), STATIC_MOMENT, 1.2, 100),
    LENGTH: Scale("sides", say("Sides"), LENGTH, 0.9, 70),
}

SECTION = Figure("section", say("Section"), _LENGTHS, _LENGTHS, blank=Box(-34, -122, 130, 62))
CIRCLE = Figure("circle", say("Circle of inertia"), _INERTIAS, _INERTIAS)


def polygon_figure(key: str, title: Text, dimension: Dimension) -> Figure:
    return Figure(key, title, _WEIGHTS[dimension], _WEIGHTS[dimension])


def pieces_figure(key: str, title: Text) -> Figure:
    """Culmann's pieces are short, and so have a scale of their own."""
    scale = Scale(key, title, LENGTH, 0.8, 55)
    return Figure(key, title, scale, scale)
