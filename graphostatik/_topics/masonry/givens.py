"""What a worksheet must state about masonry."""

from collections.abc import Iterator

from graphostatik._language.message import Quantity, Text, equals, joined, say
from graphostatik._language.units import FORCE, LENGTH, UNIT_WEIGHT
from graphostatik._model.items import name_of
from graphostatik._topics.masonry.construct.inputs import MOST_VALUES
from graphostatik._topics.masonry.model import Masonry


def givens(masonry: Masonry) -> Iterator[Text]:
    yield say(
        "Masonry: $γ$ = {weight}, depth $b$ = {depth}",
        weight=Quantity(masonry.unit_weight, UNIT_WEIGHT),
        depth=Quantity(masonry.depth, LENGTH),
    )
    if len(masonry.loads) > MOST_VALUES:
        yield joined(
            ", ", (equals(name_of(p), Quantity(abs(complex(*p.f)), FORCE)) for p in masonry.loads)
        )
