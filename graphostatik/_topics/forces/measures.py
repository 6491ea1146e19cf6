"""The places and directions that a worksheet of forces states."""

from collections.abc import Iterator

from graphostatik._language.message import Text
from graphostatik._model.items import name_of
from graphostatik._topics.forces import names
from graphostatik._topics.forces.model import Forces, gauge, via_point
from graphostatik._topics.tape import Tape, angle, listed


def measures(problem: Forces) -> Iterator[Text]:
    tape = Tape(problem, gauge(problem))
    yield tape.legend()
    yield from listed(tape.force(name_of(f), f.at, complex(*f.f)) for f in problem.forces)
    yield from listed(tape.point(name_of(point), point.at) for point in problem.moment_about)
    yield from listed(
        tape.point(name_of(line), line.through, angle(line.angle)) for line in problem.balance_along
    )
    if through := problem.through:
        points = (
            (names.START, complex(*through.start)),
            (names.VIA, via_point(through)),
            (names.END, complex(*through.end)),
        )
        yield from listed(tape.point(name, at) for name, at in points if at is not None)
