"""Sections through a truss, as both routes see them: the user's cut, and a girder's chords."""

from itertools import pairwise
from typing import NamedTuple

from graphostatik._geometry.plane import cross, crossing
from graphostatik._language.message import Text, say
from graphostatik._topics.truss.framework import Framework
from graphostatik._topics.truss.model import TrussBar

PARALLEL = 1e-6
"""The sine below which two lines have no useful crossing."""


class Severed(NamedTuple):
    bars: list[TrussBar]
    part: set[str]
    """The joints on the side that has fewer forces."""


def severed(frame: Framework) -> Severed | Text:
    """Or why the cut is of no use."""
    assert frame.truss.cut is not None
    a, b = complex(*frame.truss.cut.start), complex(*frame.truss.cut.end)

    def is_cut(bar: TrussBar) -> bool:
        p, q = frame.places[bar.start], frame.places[bar.end]
        astride = (cross(b - a, p - a) > 0) != (cross(b - a, q - a) > 0)
        return astride and cross(q - p, a - p) * cross(q - p, b - p) < 0

    bars = list(filter(is_cut, frame.bars))
    if len(bars) != 3:
        return say("The cut must cross three bars, and crosses {count}.", count=len(bars))
    # Against a wall, only the free side hangs together.
    parts = (frame.reached_from(joint, bars) for joint in (bars[0].start, bars[0].end))
    part = next((p for p in parts if all((e.start in p) != (e.end in p) for e in bars)), None)
    if part is None:
        return say("The cut does not part the truss in two.")
    if _is_pencil(frame, bars):
        return say("The three cut bars meet in one point or are parallel: move the cut.")
    loaded = [load.node for load, _ in frame.loads] + [s.node for s in frame.supports]
    sides = part, frame.places.keys() - part
    return Severed(bars, min(sides, key=lambda side: sum(joint in side for joint in loaded)))


def _is_pencil(frame: Framework, bars: list[TrussBar]) -> bool:
    ways = [frame.direction(bar) for bar in bars]
    arms = (frame.places[bar.start] - frame.box.centre for bar in bars)
    moments = [cross(arm, way) for arm, way in zip(arms, ways, strict=True)]
    volume = sum(moments[n] * cross(ways[n - 2], ways[n - 1]) for n in range(3))
    return abs(volume) <= PARALLEL * frame.box.diagonal


def moment_point(frame: Framework, bars: list[TrussBar], index: int) -> complex | None:
    """Ritter's point for one of three bars: where the other two cross."""
    a, b = bars[index - 2], bars[index - 1]
    if abs(cross(frame.direction(a), frame.direction(b))) <= PARALLEL:
        return None
    return crossing(
        frame.places[a.start], frame.direction(a), frame.places[b.start], frame.direction(b)
    )


def is_upright(frame: Framework) -> bool:
    """On a pin and a roller, with all forces vertical."""
    ways = [f for _, f in frame.loads] + [r.direction for r in frame.restraints]
    kinds = sorted(support.type for support in frame.supports)
    return kinds == ["pin", "roller"] and sum(bool(way.real) for way in ways) == 1


def chords_of(frame: Framework) -> list[tuple[TrussBar, str]]:
    """Of a parallel girder that is carried at its ends: each chord, and the joint facing it."""
    box, places = frame.box, frame.places
    if not (
        is_upright(frame)
        and not frame.indeterminacy
        and {at.imag for at in places.values()} == {box.y0, box.y1}
        and {places[support.node].real for support in frame.supports} == {box.x0, box.x1}
    ):
        return []
    web = sorted(
        tuple(at.real for at in sorted((places[bar.start], places[bar.end]), key=lambda p: p.imag))
        for bar in frame.bars
        if frame.spans[bar.id].imag
    )
    if any(before[1] > after[1] for before, after in pairwise(web)):
        return []
    level = (bar for bar in frame.bars if not frame.spans[bar.id].imag)
    facing = [(b, frame.neighbours[b.start].keys() & frame.neighbours[b.end].keys()) for b in level]
    if any(len(joints) != 1 for _, joints in facing):
        return []
    pairs = ((bar, joints.pop()) for bar, joints in facing)
    return [(bar, joint) for bar, joint in pairs if _is_abreast(frame, bar, joint)]


def _is_abreast(frame: Framework, chord: TrussBar, joint: str) -> bool:
    """Beyond the chord's ends, the funicular has passed loads that the cut has not."""
    low, high = sorted(frame.places[end].real for end in (chord.start, chord.end))
    return low <= frame.places[joint].real <= high
