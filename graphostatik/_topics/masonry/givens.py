"""What a plate and a worksheet must state about masonry, since no figure shows it."""

from graphostatik._language.message import Quantity, Text, joined, say
from graphostatik._language.units import ANGLE, LENGTH, STRESS, UNIT_WEIGHT
from graphostatik._topics.masonry.model import Masonry

MOST_VALUES = 6
"""Of more loads than this, the figure gives only the names."""


def materials(masonry: Masonry, *others: tuple[Text, float]) -> Text:
    """`others` are what stands against it, each with its unit weight."""
    own = say(
        "Masonry: $γ$ = {weight}, depth $b$ = {depth}, joint friction $ρ$ = {angle}",
        weight=Quantity(masonry.unit_weight, UNIT_WEIGHT),
        depth=Quantity(masonry.depth, LENGTH),
        angle=Quantity(masonry.friction, ANGLE),
    )
    if masonry.allowable:
        limit = Quantity(abs(masonry.allowable), STRESS)
        own = say("{masonry}, allowable pressure {limit}", masonry=own, limit=limit)
    weights = (
        say("{name}: $γ$ = {weight}", name=name, weight=Quantity(weight, UNIT_WEIGHT))
        for name, weight in others
    )
    return joined("", (joined(". ", (own, *weights)), "."))
