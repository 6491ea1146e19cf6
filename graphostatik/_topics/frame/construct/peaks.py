"""The places of a diagram that deserve a value. Samples find them, and the curve gives it."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from graphostatik._topics.frame.structure import Structure, is_hinged

_Point = tuple[float, float]
"""A place on a member, and the value there."""
_LEVEL, _SETTLED = 1e-6, 2e-5
"""The shares by which values count as equal, and a parabola as the curve."""
_NUDGE = 1e-3
"""The share of a flank at which the curve is asked whether it rises."""
APART = 0.13
"""The share of the frame's size that values keep from each other."""
_AT_A_HINGE = 0.02
"""As a share of the distance that values keep otherwise."""
_RIVALS, _NEARLY = 4, 0.85
"""So many samples of this share of the greatest may hide a greater summit."""


class Diagram(NamedTuple):
    samples: Mapping[str, Sequence[_Point]]
    """By member, with every kink and both sides of every jump."""
    at: Callable[[str, float], float]
    hinges: Sequence[complex] = ()
    """The plastic ones, whose values no greater neighbour crowds out."""


class Peak(NamedTuple):
    member: str
    number: int
    """0 and 1 are the member's ends."""
    s: float
    value: float
    flanks: Sequence[tuple[_Point, _Point]]
    """Each from one of its samples to the next."""


def telling(
    structure: Structure, diagram: Diagram, noise: float, most: int, *, forks: bool
) -> list[Peak]:
    """The greatest first, and none close to a greater one.

    With `forks`, their members each keep a value; without, so does one of the other sign.
    """
    peaks = [peak for each in diagram.samples.items() for peak in _peaks(*each)]
    peaks.sort(key=lambda peak: -round(abs(peak.value) / noise))
    if not peaks or abs(peaks[0].value) <= noise:
        return []
    peaks = _greatest_first(structure, diagram, peaks)
    chosen, places = list[Peak](), dict[tuple[complex, bool], str | None]()
    apart = APART * structure.box.diagonal
    for peak in peaks:
        if len(chosen) == 2 * most or abs(peak.value) <= max(noise, 0.04 * abs(peaks[0].value)):
            break
        fork = fork_at(structure, peak) if forks else None
        if fork and fork in places.values():
            chosen.append(peak)
        elif len(places) < most + len(diagram.hinges):
            at = structure.axes[peak.member].point(peak.s)
            is_hinge = any(abs(at - hinge) < _AT_A_HINGE * apart for hinge in diagram.hinges)
            room = apart * (_AT_A_HINGE if is_hinge else 1)
            sign = forks or peak.value > 0
            is_free = all(abs(at - other) > room for other, its in places if its == sign)
            is_free = is_free or _leads_its_sign(peak, peaks, chosen) or jumps(peak, chosen)
            if is_free and (is_hinge or len(places) < most):
                places[at, sign] = fork
                chosen.append(peak if fork else _sharpened(diagram, peak))
    return chosen


def _leads_its_sign(peak: Peak, peaks: list[Peak], chosen: list[Peak]) -> bool:
    """Unless it only repeats the size of one that is written, as beyond a corner."""
    first = next(each for each in peaks if each.value * peak.value > 0)
    return peak is first and all(
        abs(abs(each.value) - abs(peak.value)) > _LEVEL * abs(peak.value) for each in chosen
    )


def jumps(peak: Peak, chosen: list[Peak]) -> bool:
    """Across the axis, under a couple. One value alone could be read at the wrong tip."""
    here = (each for each in chosen if each.member == peak.member and math.isclose(each.s, peak.s))
    return any(each.value * peak.value < 0 for each in here)


def _greatest_first(structure: Structure, diagram: Diagram, peaks: list[Peak]) -> list[Peak]:
    """Between the samples, a runner-up may rise above the first, which would crowd it out."""
    top = abs(peaks[0].value)
    rivals = [peak for peak in peaks[:_RIVALS] if abs(peak.value) > _NEARLY * top]
    risen = ((_sharpened(diagram, peak), peak) for peak in rivals)
    best, was = max(risen, key=lambda both: round(abs(both[0].value) / top, 4))
    if abs(best.value) <= top * (1 + _LEVEL):
        return peaks
    if fork_at(structure, was):  # The member's end keeps a value of its own.
        return [best._replace(number=-1, flanks=()), *peaks]
    return [best._replace(flanks=()), *(peak for peak in peaks if peak is not was)]


def fork_at(structure: Structure, peak: Peak) -> str | None:
    """Where more than two members are joined stiffly, one's moment does not tell the others'."""
    member = structure.members[peak.member]
    node = member.start if peak.s == 0 else member.end if peak.s == 1 else None
    meeting = structure.meeting[node] if node else ()
    return node if node and sum(not is_hinged(each, node) for each in meeting) > 2 else None


def _peaks(member: str, listed: Sequence[_Point]) -> Iterator[Peak]:
    """Both ends, unless all is level, and the summits between. Equal samples count as one."""
    starts = [0]
    for n, (_, value) in enumerate(listed):
        if abs(value - listed[starts[-1]][1]) > _LEVEL * abs(value):
            starts.append(n)
    if len(starts) == 1:
        yield Peak(member, 0, 0.5, listed[0][1], ())
        return
    yield Peak(member, 0, *listed[0], [(listed[0], listed[1])])
    yield Peak(member, 1, *listed[-1], [(listed[-1], listed[-2])])
    number = 2
    for first, beyond in pairwise(starts[1:]):
        (s, value), last = listed[first], listed[beyond - 1]
        before, after = listed[first - 1], listed[beyond]
        if value * (value - before[1]) > 0 < value * (value - after[1]):
            flanks = (listed[first], before), (listed[first], last), (last, after)
            yield Peak(member, number, (s + last[0]) / 2, value, flanks)
            number += 1


def _sharpened(diagram: Diagram, peak: Peak) -> Peak:
    """To the summit between its samples and their neighbours, if the curve rises there."""
    sign, best = math.copysign(1.0, peak.value), (peak.s, abs(peak.value))
    height, top = partial(_height, diagram, peak.member, sign), abs(peak.value)
    for (s, _), (far, value) in peak.flanks:
        if abs(far - s) > _LEVEL and sign * value <= top * (1 + _LEVEL):
            near = s + _NUDGE * (far - s)
            if (risen := height(near)) > top * (1 + _LEVEL):
                found = _summit(height, (s, top), (near, risen), (far, sign * value))
                best = max(best, found, key=itemgetter(1))
    return peak._replace(s=best[0], value=sign * best[1])


def _height(diagram: Diagram, member: str, sign: float, s: float) -> float:
    return sign * diagram.at(member, s)


def _summit(height: Callable[[float], float], *points: _Point) -> _Point:
    """By parabolas, from three points of a smooth piece of which the middle one is the highest."""
    (a, before), (s, value), (b, after) = sorted(points)
    for _ in range(6):
        left, right = (value - before) / (s - a), (after - value) / (b - s)
        if (bend := (right - left) / (b - a)) >= 0:
            break
        by = -(left + bend * (s - a)) / (2 * bend)
        if abs(by) < _LEVEL * (b - a) or not a < s + by < b:
            break
        foreseen, found = value - bend * by**2, height(s + by)
        four = sorted(((a, before), (s, value), (b, after), (s + by, found)))
        (a, before), (s, value), (b, after) = four[:3] if four[1][1] > four[2][1] else four[1:]
        if abs(found - foreseen) <= _SETTLED * found:
            break
    return s, value
