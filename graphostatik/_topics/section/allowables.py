"""Allowable stresses from the books. They are historical, and no present-day design check."""

from msgspec.structs import astuple

from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import METRES, NEWTONS, Units
from graphostatik._topics.section.model import Allowable

_IN_KGF_PER_CM2: tuple[tuple[Text, Allowable], ...] = (
    (
        say("Steel St 37 (Foerster 1927, historical)"),
        Allowable(compression=1200, tension=1200, shear=1000),
    ),
    (
        say("Cast iron (Foerster 1927, historical)"),
        Allowable(compression=600, tension=300, shear=200),
    ),
    (say("Softwood (Foerster 1927, historical)"), Allowable(compression=60, tension=60, shear=10)),
    (
        say("Reinforced concrete (Foerster 1927, historical)"),
        Allowable(compression=35, bars=1200, shear=4),
    ),
    (say("Reinforced concrete (Pilgrim 1911, historical)"), Allowable(compression=40, bars=1000)),
    (say("Brickwork (Foerster 1927, historical)"), Allowable(compression=7)),
    (say("Good ground (Foerster 1927, historical)"), Allowable(compression=4)),
)


def presets(units: Units) -> tuple[tuple[Allowable, Text], ...]:
    factor = NEWTONS["kgf"] / NEWTONS[units.force] * (METRES[units.length] / METRES["cm"]) ** 2

    def converted(stresses: Allowable) -> Allowable:
        sizes = (tidy(size * factor) for size in astuple(stresses))
        return Allowable(**dict(zip(Allowable.__struct_fields__, sizes, strict=True)))

    return tuple((converted(stresses), title) for title, stresses in _IN_KGF_PER_CM2)
