"""The places that a worksheet of a rivet group states."""

from collections.abc import Iterator

from graphostatik._language.message import Symbol, Text, say
from graphostatik._topics.rivets.model import Rivets, gauge
from graphostatik._topics.tape import Tape, direction, listed


def measures(group: Rivets) -> Iterator[Text]:
    tape = Tape(group, gauge(group))
    yield tape.legend()
    yield from listed((tape.point(n, r.at) for n, r in enumerate(group.rivets, 1)), say("Rivets"))
    if not (load := group.load) or not (f := complex(*load.f)):
        return
    if load.at:
        yield tape.force(Symbol("F"), load.at, f)
    else:
        yield say("$F$ acts at the group's centroid, {angle}.", angle=direction(f))
