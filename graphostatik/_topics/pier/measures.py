"""The places that a worksheet of a pier states."""

from collections.abc import Iterator

from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.units import LENGTH
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.measures import joints_in, loads_on
from graphostatik._topics.pier.loading import gauge
from graphostatik._topics.pier.model import Pier
from graphostatik._topics.tape import Tape


def measures(pier: Pier) -> Iterator[Text]:
    tape = Tape(pier, gauge(pier))
    yield tape.legend()
    yield from loads_on(tape, pier)
    yield from joints_in(tape, pier)
    if pier.water and pier.joints:
        depth = Quantity(pier.water.level - body_of(pier).box.y0, LENGTH)
        yield say("The water stands {depth} above the lowest point.", depth=depth)
