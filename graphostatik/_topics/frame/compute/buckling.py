"""Noticing ties that are made to push, for the stiffness method lets none go slack."""

import math
from collections.abc import Callable

from graphostatik._computing.computation import Computation
from graphostatik._language.message import Message, Text, joined, say
from graphostatik._model.items import name_of
from graphostatik._topics.frame.compute.stiffness import Outcome, Spread
from graphostatik._topics.frame.model import Frame, Member
from graphostatik._topics.frame.structure import Structure, structure_of

_ONE_END_CLAMPED = 2.046
_SLIMMEST_PROFILE, _SLIMMEST_LATTICE = 10.0, 30.0
"""Hardly any has so great an I / A²."""
_MOST_NAMED = 6


def note_buckling(out: Computation, frame: Frame, outcome: Outcome) -> None:
    sentence = say("⚠ Pressed beyond Euler's load, yet taken to stay straight: {names}.")
    _note(out, sentence, _buckled(frame, lambda member: outcome.at(member, 0.5).N))


def note_envelope_buckling(out: Computation, frame: Frame, shown: Outcome, spread: Spread) -> None:
    named = _buckled(frame, lambda member: shown.at(member, 0.5).N)
    members = _buckled(frame, lambda member: spread(lambda each: each.at(member, 0.5).N)[0])
    sentence = say("⚠ Pressed beyond Euler's load by other loads of the envelope: {names}.")
    _note(out, sentence, [member for member in members if member not in named])


def _note(out: Computation, sentence: Message, members: list[Member]) -> None:
    if members:
        names: list[Text] = [name_of(member) for member in members[:_MOST_NAMED]]
        names += ["…"] * (len(members) > _MOST_NAMED)
        out.notes.append(sentence.filled(names=joined(", ", names)))


def _buckled(frame: Frame, force: Callable[[str], float]) -> list[Member]:
    structure = structure_of(frame)
    return [
        member
        for key, member in structure.members.items()
        if member.hinges and member.A and not member.bulge
        if -force(key) > _euler_load(structure, member, member.A)
    ]


def _euler_load(structure: Structure, member: Member, area: float) -> float:
    """With its ends held. A tie is drawn with the I of a beam, and then counts as a round rod."""
    rod, length = area**2 / (4 * math.pi), structure.axes[member.id].length
    is_a_beams = _SLIMMEST_LATTICE * area**2 < member.I or (
        _SLIMMEST_PROFILE * area**2 < member.I
        and any(m.I == member.I and area != m.A for m in structure.members.values())
    )
    inertia = rod if is_a_beams else max(member.I, rod)
    ends = 1.0 if len(set(member.hinges)) == 2 else _ONE_END_CLAMPED
    return ends * math.pi**2 * member.E * inertia / length**2
