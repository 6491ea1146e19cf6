"""The places that a worksheet of an arch states."""

from collections.abc import Iterator

from graphostatik._language.message import Symbol, Text, joined, say
from graphostatik._model.items import name_of
from graphostatik._topics.arch import names
from graphostatik._topics.arch.construct.inputs import in_order
from graphostatik._topics.arch.loading import gauge
from graphostatik._topics.arch.model import Arch
from graphostatik._topics.arch.patterns import possible, standing_pattern
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.measures import joints_in, loads_on
from graphostatik._topics.tape import Tape, listed


def measures(arch: Arch) -> Iterator[Text]:
    tape, body = Tape(arch, gauge(arch)), body_of(arch)
    yield tape.legend()
    points = zip(names.POINTS, in_order(arch), strict=False)
    yield from listed(tape.point(name, body.point(p.joint, p.t)) for name, p in points)
    if fill := arch.fill:
        yield say(
            "The road runs through {a} and {b}.", a=tape.place(fill.start), b=tape.place(fill.end)
        )
    standing: list[tuple[Text, tuple[float, ...]]] = [
        (name_of(load), (load.start, load.end)) for load in arch.line_loads
    ]
    standing += [(Symbol("P"), (arch.moving.x,))] if arch.moving else []
    yield from listed(
        say("{name} at $x$ = {x}", name=name, x=joined(" … ", map(tape.length, xs)))
        for name, xs in standing
    )
    yield from loads_on(tape, arch)
    yield from _ring(tape, arch)


def _ring(tape: Tape, arch: Arch) -> Iterator[Text]:
    """A few figures fix all the joints of a circular one."""
    pattern = standing_pattern(arch)
    if not pattern or pattern.form not in ("semicircular", "segmental"):
        yield from joints_in(tape, arch)
        return
    pattern = possible(pattern)
    yield say(
        "Circular intrados from {at}, span {span}, rise {rise}; {n} equal blocks, {t} thick.",
        at=tape.place(pattern.at),
        span=tape.length(pattern.span),
        rise=tape.length(pattern.rise),
        n=pattern.blocks,
        t=tape.length(pattern.thickness),
    )
