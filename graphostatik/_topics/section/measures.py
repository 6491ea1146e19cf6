"""The sizes and places of a section's parts, of which the drawing gives only the overall ones."""

from collections.abc import Iterator

from graphostatik._language.message import Quantity, Symbol, Text, equals, joined, say
from graphostatik._language.units import NUMBER
from graphostatik._model.items import name_of
from graphostatik._topics.section.model import (
    Bar,
    Circle,
    Ellipse,
    Line,
    Part,
    Polygon,
    Profile,
    Rectangle,
    Section,
    Template,
)
from graphostatik._topics.section.region import gauge, region_of
from graphostatik._topics.tape import MOST_CORNERS, Tape, angle, listed

_SIZES = {
    "b": Symbol("b"),
    "h": Symbol("h"),
    "d": Symbol("d"),
    "t": Symbol("t"),
    "tw": Symbol("t", "w"),
    "tf": Symbol("t", "f"),
}


def measures(section: Section) -> Iterator[Text]:
    tape, parts = Tape(section, gauge(section)), section.parts
    # A lone profile is placed by its centroid, which is to be found.
    if len(parts) == 1 and isinstance(parts[0], Profile):
        if parts[0].angle:
            yield joined(", ", (parts[0].name, angle(parts[0].angle)))
        parts = ()
    if parts or section.axes:
        yield tape.legend()
    for part in parts:
        text = joined(", ", (_placed(tape, part), *_sizes(tape, part), *_ratio(section, part)))
        yield say("Hole: {part}", part=text) if getattr(part, "hole", False) else text
    yield from listed(tape.point(name_of(a), a.through, angle(a.angle)) for a in section.axes)


def _placed(tape: Tape, part: Part) -> Text:
    if isinstance(part, Polygon | Line):
        sentence = say("Outline {at}") if isinstance(part, Polygon) else say("Line {at}")
        if len(part.points) > MOST_CORNERS:
            return sentence.filled(at=say("as drawn"))
        return sentence.filled(at=joined(" ", _corners(tape, part)))
    at = tape.place(part.at)
    match part:
        case Bar():
            ends = joined(" … ", (at, tape.place(part.to))) if part.to else at
            return say("{name} at {place}", name=name_of(part), place=ends)
        case Profile():
            return say("{name} with its centroid at {at}", name=part.name, at=at)
        case Rectangle():
            return say("Rectangle with its lower left corner at {at}", at=at)
        case Circle():
            return say("Circle about {at}", at=at)
        case Ellipse():
            return say("Ellipse about {at}", at=at)
    return say("Shape with its middle at {at}", at=at)


def _corners(tape: Tape, part: Polygon | Line) -> Iterator[Text]:
    """An arc is given by its middle."""
    corners = [complex(*point[:2]) for point in part.points]
    after = corners[1:] + corners[: isinstance(part, Polygon)]
    for number, (point, a) in enumerate(zip(part.points, corners, strict=True)):
        yield tape.place(a)
        if any(point[2:]) and number < len(after):
            b = after[number]
            yield say("arc through {at}", at=tape.place((a + b) / 2 - 0.5j * point[2] * (b - a)))


def _sizes(tape: Tape, part: Part) -> Iterator[Text]:
    for field, name in _SIZES.items():
        if size := getattr(part, field, 0.0):
            yield equals(name, tape.length(size))
    if isinstance(part, Template) and part.form == "girder":
        leg, thickness, hole = map(tape.length, (part.leg, part.ta, part.rivet))
        yield say("angles {leg} × {t}, rivet holes {d}", leg=leg, t=thickness, d=hole)
    if turn := getattr(part, "angle", 0.0):
        yield angle(turn)


def _ratio(section: Section, part: Part) -> Iterator[Text]:
    """Its label is dropped where parts crowd."""
    if (n := region_of(section).ratio_of(part)) != 1 and not getattr(part, "hole", False):
        yield say("$n$ = {n}", n=Quantity(n, NUMBER))
