"""The ways in which a detail can contradict itself, and its typical sizes."""

from collections.abc import Iterator

from graphostatik._language.message import Text, say
from graphostatik._language.units import FORCE, LENGTH, STRESS
from graphostatik._model.fields import dimensions
from graphostatik._model.gauge import Gauge
from graphostatik._topics.checking.inputs import check_signs, from_old, refuse
from graphostatik._topics.detail.model import (
    BasePlate,
    BearingPlate,
    Detail,
    Footing,
    LapJoint,
    Pin,
    WebSplice,
)

MOST_COURSES = 6
_MOST_RIVETS = 400
THREAD_LOSS = 0.2
"""Centimetres of an anchor's core that the rule does not count."""


def hint(detail: Detail) -> Text | None:
    return None if detail.check else say("Choose a detail at the left.")


def gauge(detail: Detail) -> Gauge:
    check, units = detail.check, detail.units
    kinds = dimensions(type(check)).items() if check else ()
    sizes = (abs(getattr(check, name)) for name, kind in kinds if kind == LENGTH)
    length = max(sizes, default=0.0) or from_old(50, LENGTH, units)
    force = abs(check.force if check else 0) or from_old(1e4, FORCE, units)
    return Gauge(length, force, others={STRESS: from_old(10, STRESS, units)})


def validate(detail: Detail) -> None:
    if detail.check is None:
        refuse(say("No detail has been chosen."))
    for subject in (detail.check, *detail.courses):
        check_signs(subject)
    if not (detail.check.force or isinstance(detail.check, WebSplice)):
        refuse(say("Without a force there is nothing to check."))
    for sentence in _faults(detail):
        refuse(sentence)


def is_drawable(check: LapJoint | WebSplice) -> bool:
    return check.rows * check.per_row <= _MOST_RIVETS


def _faults(detail: Detail) -> Iterator[Text]:
    match check := detail.check:
        case LapJoint() | WebSplice():
            yield from _rivet_faults(check)
        case Pin() if check.packing != "alternating" and check.bars % 2:
            yield say("This packing needs an even number of bars each way.")
        case BasePlate() if 2 * check.edge >= check.side:
            yield say("The anchors must lie between the plate's edge and its middle.")
        case BasePlate() if check.core <= from_old(THREAD_LOSS, LENGTH, detail.units):
            yield say("The rule counts no anchor whose core is 2 mm or less.")
        case BearingPlate() if check.width < check.girder:
            yield say("The plate is narrower than the girder.")
        case BearingPlate() if check.edge > check.thickness:
            yield say("The plate's edge is thicker than its middle.")
        case Footing():
            sides = [check.side, *(course.side for course in detail.courses)]
            if not 0 < len(detail.courses) <= MOST_COURSES:
                yield say("A footing has from 1 to {most} courses.", most=MOST_COURSES)
            if sides != sorted(sides):
                yield say("Each course must be at least as wide as what stands on it.")


def _rivet_faults(check: LapJoint | WebSplice) -> Iterator[Text]:
    if not is_drawable(check):
        yield say("A joint has at most {most} rivets.", most=_MOST_RIVETS)
    if isinstance(check, WebSplice):
        if check.per_row < 2:
            yield say("One rivet in a row cannot hold the web's moment.")
        if check.reach + check.d >= check.depth:
            yield say("The outermost rivets lie beyond the web.")
    pitch = check.pitch if isinstance(check, LapJoint) else check.reach / max(check.per_row - 1, 1)
    if min(pitch, 2 * check.end, check.spacing if check.rows > 1 else pitch) <= check.d:
        yield say("The holes run into one another, or out of the plate.")
