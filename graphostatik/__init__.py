"""Graphic statics: load or build a problem, solve it by drawing and by computing, export its plate.

The names in `__all__` are the whole public interface. Every module is private.
"""

from graphostatik._api import Failure, Result, Solution, export, load, save, solve
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.units import Units
from graphostatik._model.problem import Document
from graphostatik._topics.forces.model import (
    BalanceLine,
    Couple,
    Force,
    Forces,
    MomentPoint,
    Through,
)

__version__ = "0.1.0"

__all__ = [
    "BalanceLine",
    "Couple",
    "Document",
    "Failure",
    "Force",
    "Forces",
    "GraphostatikError",
    "MomentPoint",
    "Result",
    "Solution",
    "Through",
    "Units",
    "export",
    "load",
    "save",
    "solve",
]
