"""Graphic statics: load or build a problem, solve it by drawing and by computing, export its plate.

The names in `__all__` are the whole public interface. Every module is private.
"""

from graphostatik._api import Failure, Result, Solution, export, load, save, solve
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.units import Units
from graphostatik._model.problem import Document
from graphostatik._topics.arch.model import Arch, Fill, JointPoint, MovingLoad, RoadLoad
from graphostatik._topics.beam.model import (
    Axle,
    Beam,
    CoupleLoad,
    Cut,
    Hinge,
    InfluenceLine,
    LineLoad,
    LoadCase,
    PointLoad,
    Segment,
    Support,
    Train,
)
from graphostatik._topics.forces.model import (
    BalanceLine,
    Couple,
    Force,
    Forces,
    MomentPoint,
    Through,
)
from graphostatik._topics.masonry.model import BlockLoad, Joint
from graphostatik._topics.pier.model import Pier, Soil, Water
from graphostatik._topics.section.model import (
    Allowable,
    Axis,
    Bar,
    Circle,
    Ellipse,
    Level,
    Line,
    LoadPlane,
    Polygon,
    Profile,
    Rectangle,
    Section,
    SectionLoad,
    Template,
)
from graphostatik._topics.truss.model import (
    Node,
    Truss,
    TrussBar,
    TrussCut,
    TrussLoad,
    TrussSupport,
)

__version__ = "0.1.0"

__all__ = [
    "Allowable",
    "Arch",
    "Axis",
    "Axle",
    "BalanceLine",
    "Bar",
    "Beam",
    "BlockLoad",
    "Circle",
    "Couple",
    "CoupleLoad",
    "Cut",
    "Document",
    "Ellipse",
    "Failure",
    "Fill",
    "Force",
    "Forces",
    "GraphostatikError",
    "Hinge",
    "InfluenceLine",
    "Joint",
    "JointPoint",
    "Level",
    "Line",
    "LineLoad",
    "LoadCase",
    "LoadPlane",
    "MomentPoint",
    "MovingLoad",
    "Node",
    "Pier",
    "PointLoad",
    "Polygon",
    "Profile",
    "Rectangle",
    "Result",
    "RoadLoad",
    "Section",
    "SectionLoad",
    "Segment",
    "Soil",
    "Solution",
    "Support",
    "Template",
    "Through",
    "Train",
    "Truss",
    "TrussBar",
    "TrussCut",
    "TrussLoad",
    "TrussSupport",
    "Units",
    "Water",
    "export",
    "load",
    "save",
    "solve",
]
