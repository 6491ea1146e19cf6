"""The notes that state a beam's stiffness."""

from collections.abc import Sequence

from graphostatik._computing.computation import Computation
from graphostatik._computing.stating import between, ranging
from graphostatik._language.message import Quantity, Text, joined, say
from graphostatik._language.units import INERTIA, LENGTH, STRESS
from graphostatik._topics.beam.loaded import Loaded, ends_of
from graphostatik._topics.beam.model import Segment

_MOST_LISTED = 4
_ALIKE = 0.01
"""Tables round a profile's I, and differ by less than this share from its outline's."""


def note_stiffness(out: Computation, segments: Sequence[Segment]) -> None:
    moduli, inertias = ranging((s.E for s in segments), STRESS), _inertias(segments)
    if len({(segment.E, segment.I) for segment in segments}) == 1:
        sentence = say("$E$ = {E}, $I$ = {I}.", E=moduli, I=_from_end_to_end(segments[0]))
        out.notes.append(sentence)
    elif len(segments) <= _MOST_LISTED:
        out.notes += [joined("", (_stated(segment), ".")) for segment in segments]
    else:
        sentence = say("In {count} segments: $E$ = {E}, $I$ = {I}.")
        out.notes.append(sentence.filled(count=len(segments), E=moduli, I=inertias))


def note_other_inertia(out: Computation, beam: Loaded, profile: str, own: float) -> None:
    segments = beam.segments
    if any(abs(given - own) > _ALIKE * own for s in segments for given in ends_of(s)):
        sentence = say("⚠ Deflections are found with $I$ = {I}, not with that of {name}, {own}.")
        if beam.is_moved and beam.redundancy:
            sentence = say(
                "⚠ The moments are found with $I$ = {I}, not with that of {name}, {own}."
            )
        out.notes.append(
            sentence.filled(I=_inertias(segments), name=profile, own=Quantity(own, INERTIA))
        )


def note_given_inertia(out: Computation, beam: Loaded) -> None:
    """The moments that a settlement causes grow with the stiffness."""
    if beam.is_moved and beam.redundancy and beam.segments:
        sentence = say("⚠ The moments are found with $I$ = {I}, not with the member's own.")
        out.notes.append(sentence.filled(I=_inertias(beam.segments)))


def _stated(segment: Segment) -> Text:
    return say(
        "{start} to {end}: $E$ = {E}, $I$ = {I}",
        start=Quantity(segment.start, LENGTH),
        end=Quantity(segment.end, LENGTH),
        E=Quantity(segment.E, STRESS),
        I=_from_end_to_end(segment),
    )


def _from_end_to_end(segment: Segment) -> Text:
    return between(*ends_of(segment), INERTIA)


def _inertias(segments: Sequence[Segment]) -> Text:
    return ranging((inertia for segment in segments for inertia in ends_of(segment)), INERTIA)
