"""The directions that a worksheet of a truss states."""

from collections.abc import Iterator

from graphostatik._language.message import Text, joined, say
from graphostatik._model.items import name_of
from graphostatik._topics.tape import angle, direction, is_inclined, listed
from graphostatik._topics.truss.framework import framework_of
from graphostatik._topics.truss.model import Truss


def measures(truss: Truss) -> Iterator[Text]:
    frame = framework_of(truss)
    loads = (joined(" ", (name_of(p), direction(f))) for p, f in frame.loads if is_inclined(f))
    rollers = (
        say("reaction at {name} {angle}", name=frame.name(s.node), angle=angle(s.angle))
        for s in frame.supports
        if s.type == "roller" and s.angle % 90
    )
    yield from listed((*loads, *rollers), say("Directions, anticlockwise from $x$"))
