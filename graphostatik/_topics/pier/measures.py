"""The places that a worksheet of a pier states."""

from collections.abc import Iterator

from graphostatik._language.message import Text
from graphostatik._topics.masonry.measures import joints_in, loads_on
from graphostatik._topics.pier.loading import gauge
from graphostatik._topics.pier.model import Pier
from graphostatik._topics.tape import Tape


def measures(pier: Pier) -> Iterator[Text]:
    tape = Tape(pier, gauge(pier))
    yield tape.legend()
    yield from loads_on(tape, pier)
    yield from joints_in(tape, pier)
