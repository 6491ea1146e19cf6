"""The ways in which a beam can contradict itself, and what to do while it is unfinished."""

from collections.abc import Iterator

from graphostatik._geometry.tolerance import RELATIVE
from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.units import LENGTH
from graphostatik._model.faults import Unsolvable
from graphostatik._model.fields import inputs_of
from graphostatik._model.items import name_of
from graphostatik._topics.beam.loaded import Loaded, ends_of, loaded, places_of
from graphostatik._topics.beam.members import (
    MOST_PLATES,
    BeamMember,
    ConcreteBeam,
    PlateGirder,
    RolledBeam,
)
from graphostatik._topics.beam.model import Beam, CoupleLoad, Segment, Support
from graphostatik._topics.beam.moving import subjects
from graphostatik._topics.section.profiles import rolled

MOST_SUPPORTS = 100
"""And as many hinges."""
MOST_CUTS = 500
MOST_AXLES, MOST_LINES = 60, 40
_TAPERS = (0.2, 10)
_STIFFNESS_RANGE = 1e12


def hint(beam: Beam) -> Text | None:
    if (
        beam.loads
        or beam.live
        or beam.axles
        or len(beam.supports) > 1
        or any(s.type == "fixed" for s in beam.supports)
    ):
        return None
    if beam.length <= 0:
        return say("With the Beam tool, drag out a beam, or type its length.")
    return say("Now set supports under the beam, and loads on it.")


def validate(beam: Beam) -> None:
    if (sentence := next(_contradictions(beam), None)) is not None:
        raise Unsolvable("invalid", sentence)


def _contradictions(beam: Beam) -> Iterator[Text]:
    if beam.length <= 0:
        yield say("The beam needs a length greater than zero.")
    if max(len(beam.supports), len(beam.hinges)) > MOST_SUPPORTS or len(beam.cuts) > MOST_CUTS:
        sentence = "A beam has at most {most} supports, {most} hinges and {cuts} cuts."
        yield say(sentence, most=MOST_SUPPORTS, cuts=MOST_CUTS)
    slack = RELATIVE * beam.length
    for item in (*beam.supports, *beam.hinges, *beam.loads, *beam.segments, *beam.cuts):
        for x in places_of(item):
            if not -slack <= x <= beam.length + slack:
                yield say(
                    "{name} is off the beam, at $x$ = {x}.",
                    name=name_of(item),
                    x=Quantity(x, LENGTH),
                )
    known = {None, *(case.id for case in beam.cases)}
    for case in (beam.case, *(load.case for load in beam.loads)):
        if case not in known:
            yield say("There is no load case with the id “{id}”.", id=case or "")
    yield from _about_joints(beam, loaded(beam))
    yield from _about_segments(loaded(beam))
    yield from _about_moving_loads(beam)
    yield from about_member(beam.member) if beam.member else ()


def about_member(member: BeamMember) -> Iterator[Text]:
    for name, entry in inputs_of(type(member)).items():
        if getattr(member, name) <= 0 and name != "plates":
            yield say("{name} must be greater than zero.", name=entry.title)
    match member:
        case PlateGirder():
            yield from _about_girder(member)
        case ConcreteBeam() if member.arm > 1:
            yield say("The lever arm cannot exceed the depth.")
        case ConcreteBeam() if member.bars * member.bar >= member.width:
            yield say("The bars of one bend do not fit into the web.")
        case RolledBeam() if (profile := rolled(member.profile)) is None or profile.name[0] == "L":
            yield say("“{name}” is no I or U profile of the library.", name=member.profile)


def _about_girder(girder: PlateGirder) -> Iterator[Text]:
    if not 0 <= girder.plates <= MOST_PLATES:
        yield say("A flange has at most {most} plates.", most=MOST_PLATES)
    if girder.depth < 2 * girder.leg:
        yield say("The web must be at least as deep as two angles.")
    if girder.width < (2 * girder.leg + girder.web) * (1 - RELATIVE):
        yield say("The plates must be at least as wide as the angles and the web together.")
    if girder.rivet + 2 * girder.angle > girder.leg:
        yield say("The rivets do not fit into the legs of the angles.")
    if girder.pitch < 2.5 * girder.rivet * (1 - RELATIVE):
        yield say("Rivets must stand at least 2.5 diameters apart.")


def _about_moving_loads(beam: Beam) -> Iterator[Text]:
    if len(beam.axles) > MOST_AXLES or len(beam.influence) > MOST_LINES:
        sentence = "A beam has at most {axles} axles and {lines} influence lines."
        yield say(sentence, axles=MOST_AXLES, lines=MOST_LINES)
    known = subjects(loaded(beam)) if beam.influence else {}
    for line in beam.influence:
        if line.result not in known:
            sentence = (
                "“{key}” has no influence line: name a reaction, or $M$ or $V$ at a cut, as in "
                "reaction.A.fy or cut.c1.M."
            )
            yield say(sentence, key=line.result)


def _about_joints(beam: Beam, given: Loaded) -> Iterator[Text]:
    turning: list[Support | CoupleLoad] = [s for s in given.supports if s.type == "fixed"]
    for item in (*turning, *(couple for couple in given.couples if couple.m)):
        if any(abs(item.x - hinge.x) <= RELATIVE * beam.length for hinge in beam.hinges):
            sentence = "{name} is exactly on a hinge: move it to the side on which it acts."
            yield say(sentence, name=name_of(item))
    for support in given.supports:
        if support.slope and support.type != "fixed":
            yield say("Only a clamp can impose a slope, and {name} is none.", name=name_of(support))


def _about_segments(given: Loaded) -> Iterator[Text]:
    reached = 0.0
    for segment in given.segments:
        if segment.start != reached or segment.end <= segment.start:
            x = Quantity(min(reached, segment.start), LENGTH)
            yield say("The stiffness segments overlap or leave a gap at $x$ = {x}.", x=x)
        yield from _about_stiffness(given, segment)
        reached = segment.end
    if given.segments and reached != given.length:
        yield say("The stiffness segments leave a gap from $x$ = {x}.", x=Quantity(reached, LENGTH))


def _about_stiffness(given: Loaded, segment: Segment) -> Iterator[Text]:
    name = say("the segment from {x}", x=Quantity(segment.start, LENGTH))
    ends = ends_of(segment)
    free_tips = {0.0, given.length} - {support.x for support in given.supports}
    needed = [i for x, i in zip(places_of(segment), ends, strict=True) if i or x not in free_tips]
    if segment.E <= 0 or min(needed, default=0) <= 0:
        yield say(
            "$E$ and $I$ of {name} must be positive; $I$ may be 0 only at a free tip.", name=name
        )
    if min(1.0 if M is None else M for M in (segment.Mp, segment.Me)) <= 0:
        yield say("The plastic and the yield moment of {name} must be positive.", name=name)
    if segment.Mp and segment.Me and segment.Me > segment.Mp * (1 + RELATIVE):
        yield say("The yield moment of {name} exceeds its plastic moment.", name=name)
    if not _TAPERS[0] <= segment.taper <= _TAPERS[1]:
        yield say("The taper of {name} must lie between 0.2 and 10.", name=name)
    if (max(needed) / min(needed)) ** (1 / min(segment.taper, 1)) > _STIFFNESS_RANGE:
        yield say("$I$ of {name} varies too much: at a free tip, make it exactly 0.", name=name)
