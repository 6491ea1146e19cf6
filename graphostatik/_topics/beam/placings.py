"""Where moving loads stand, and the shear that goes with them, in words."""

from graphostatik._language.message import Quantity, Text, joined, say
from graphostatik._language.units import LENGTH
from graphostatik._topics.beam.loaded import united
from graphostatik._topics.beam.moving import Loads, Placing

_MOST_STRETCHES = 4


def described(placing: Placing, loads: Loads, length: float) -> Text:
    """Where the loads stand, in words."""
    parts: list[Text] = []
    if placing.at is not None:
        first = Quantity(round(placing.first_axle(loads) / length, 8) * length, LENGTH)
        sentence = (
            "the train turned round, its first axle at {x}"
            if placing.mirrored
            else "the train's first axle at {x}"
        )
        parts.append(say(sentence, x=first))
    runs = united(((max(a, 0.0), min(b, length)) for a, b in placing.stretches), 1e-8 * length)
    stretches = [
        say("{a} to {b}", a=Quantity(a, LENGTH), b=Quantity(b, LENGTH))
        for a, b in runs
        if b - a > 1e-6 * length
    ]
    if stretches:
        more: list[Text] = ["…"] * (len(stretches) > _MOST_STRETCHES)
        parts.append(
            say(
                "the live load on {stretches}",
                stretches=joined(", ", [*stretches[:_MOST_STRETCHES], *more]),
            )
        )
    return joined("; ", parts) if parts else say("no moving load")


def shear_in_words(left: Quantity, right: Quantity) -> Text:
    if abs(left.value - right.value) <= 1e-4 * abs(left.value):
        return say("$V$ = {V}", V=right)
    return say("$V$ = {left} on the left and {right} on the right", left=left, right=right)
