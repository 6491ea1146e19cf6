"""The deflected axes of the members, from their strains and the movements of their ends."""

from collections.abc import Iterable

from graphostatik._topics.frame.compute.members import between_ends, compliances
from graphostatik._topics.frame.compute.stiffness import Outcome

_Line = list[tuple[complex, complex]]
_STEPS, _FINER = 10, 4
_RIVALS, _NEARLY = 4, 0.97
"""Of so many members that move nearly as much as any, the summit is looked at more closely."""


def deflected(outcome: Outcome) -> list[_Line]:
    """For each member, points of its axis with their movements."""
    lines = {key: _deflected(outcome, key) for key in outcome.beams}
    tops = {key: max(abs(move) for _, move in line) for key, line in lines.items()}
    for key in sorted(tops, key=tops.__getitem__)[-_RIVALS:]:
        if tops[key] > _NEARLY * max(tops.values()):
            at, _ = max(lines[key], key=lambda pair: abs(pair[1]))
            summit = outcome.beams[key].span.axis.nearest(at)
            around = (summit + n / (2 * _FINER * _STEPS) for n in range(-_FINER, _FINER + 1) if n)
            lines[key] = _deflected(outcome, key, around)
    return list(lines.values())


def _deflected(outcome: Outcome, key: str, also: Iterable[float] = ()) -> _Line:
    """By trapezoids, corrected by the slopes at their ends, which makes them exact for cubics."""
    span = outcome.beams[key].span
    (bending, stretching), member, axis = compliances(span.member), span.member, span.axis
    even = (n / _STEPS for n in range(_STEPS))
    places = sorted({*span.places(), *((s, True) for s in (*even, *also) if 0 <= s < 1)})
    samples = [outcome.at(key, *place) for place in places]
    moves, turn, move, rate, bend = [], 0.0, 0j, 0j, 0j
    for before, (s, N, V, M) in zip((samples[0], *samples), samples, strict=False):
        step, way = (s - before.s) * axis.length, axis.tangent(s)
        turn += bending * step * ((before.M + M) / 2 + step * (before.V - V) / 12)
        new_rate = way * complex(span.strain + N * stretching, turn)
        new_bend = 1j * (way * M * bending + new_rate * axis.sweep / axis.length)
        move += step * ((rate + new_rate) / 2 + step * (bend - new_bend) / 12)
        rate, bend = new_rate, new_bend
        moves.append((s, move))
    return between_ends(axis, (outcome.moves[member.start], outcome.moves[member.end]), moves)
