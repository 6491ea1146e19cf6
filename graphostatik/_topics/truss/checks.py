"""The ways in which a truss can contradict itself, and what to do while it is unfinished."""

from typing import NoReturn

from graphostatik._geometry.tolerance import place_tolerance
from graphostatik._language.message import Text, say
from graphostatik._model.faults import Unsolvable
from graphostatik._model.items import name_of, repeated
from graphostatik._topics.truss.framework import framework_of, gauge
from graphostatik._topics.truss.model import Truss


def hint(truss: Truss) -> Text | None:
    if not truss.bars:
        return say("Drag out bars from joint to joint, or take a template.")
    if len(truss.supports) < 2 and not truss.loads:
        return say("Put a pin and a roller under two joints, then drag out the loads.")
    return None


def validate(truss: Truss) -> None:
    _check_references(truss)
    frame, sizes = framework_of(truss), gauge(truss)
    if not truss.bars:
        _refuse(say("The truss has no bars."))
    seen: dict[frozenset[str], Text] = {}
    for bar in truss.bars:
        name, ends = name_of(bar), frozenset((bar.start, bar.end))
        if abs(frame.spans[bar.id]) <= place_tolerance(sizes.length, sizes.reach):
            _refuse(say("Bar {name} has no length: its joints lie on one another.", name=name))
        if ends in seen:
            _refuse(say("Bar {name} doubles bar {other}: delete one.", name=name, other=seen[ends]))
        if any(value is not None and value <= 0 for value in (bar.E, bar.A)):
            _refuse(say("$E$ and $A$ of bar {name} must be greater than zero.", name=name))
        seen[ends] = name
    for field in ("E", "A"):
        lacking = [bar for bar in truss.bars if getattr(bar, field) is None]
        if frame.indeterminacy > 0 and 0 < len(lacking) < len(truss.bars):
            sentence = say("Bar {name} has no {field}, but others have: give it to all or none.")
            _refuse(sentence.filled(name=name_of(lacking[0]), field=field))
    if (joint := repeated(support.node for support in truss.supports)) is not None:
        _refuse(say("Joint {name} has two supports: delete one.", name=frame.name(joint)))


def _check_references(truss: Truss) -> None:
    joints, cases = {node.id for node in truss.nodes}, {None, *(case.id for case in truss.cases)}
    named = [(name_of(bar), joint) for bar in truss.bars for joint in (bar.start, bar.end)]
    named += [(name_of(support), support.node) for support in truss.supports]
    for name, joint in named + [(name_of(load), load.node) for load in truss.loads]:
        if joint not in joints:
            _refuse(say("{name} names a joint “{id}”, and there is none.", name=name, id=joint))
    for case in (truss.case, *(load.case for load in truss.loads)):
        if case not in cases:
            _refuse(say("There is no load case “{id}”.", id=case or ""))


def _refuse(sentence: Text) -> NoReturn:
    raise Unsolvable("invalid", sentence)
