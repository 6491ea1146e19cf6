"""Saying in words which joints fail."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._language.message import Message, Text, joined, say
from graphostatik._language.units import FORCE, STRESS
from graphostatik._topics.masonry.construct.inputs import number_joint
from graphostatik._topics.masonry.construct.joints import EDGE, Crossing
from graphostatik._topics.masonry.model import Masonry

_MOST_RUNS = 7


class _Failing(NamedTuple):
    sentence: Message
    word: Text | None


_PULLED = _Failing(say("⚠ Pulled apart: joint {joints}."), say("⚠ pulled"))
_LEFT = _Failing(say("⚠ The line leaves the masonry at joint {joints}."), say("⚠ outside"))
_SLIDES = _Failing(
    say("⚠ Sliding: the force is outside the friction cone at joint {joints}."), say("⚠ slides")
)
_CRUSHED = _Failing(
    say("⚠ The allowable pressure is exceeded at joint {joints}."), say("⚠ crushed")
)
_GAPES = _Failing(say("Gaping, with the line outside the middle third: joint {joints}."), None)


def flag_joints(pencil: Pencil, masonry: Masonry, crossings: list[Crossing], side: int) -> bool:
    """True if the line is pressed into every joint within its length.

    The joints that a note names get their numbers on this `side`, however crowded it is.
    """
    board, found = pencil.board, dict[_Failing, list[Crossing]]()
    for crossing in crossings:
        if board.gauge.clean(abs(crossing.force), FORCE):
            for failing in _failings(masonry, crossing):
                if failing is not _GAPES or not _is_under_a_step(crossings, crossing):
                    found.setdefault(failing, []).append(crossing)
    sentences: list[Text] = []
    for failing in (_PULLED, _LEFT, _SLIDES, _CRUSHED, _GAPES):
        if runs := _runs(found.get(failing, [])):
            sentences.append(failing.sentence.filled(joints=_listed(runs)))
            _number(board, [run[end] for run in runs[:_MOST_RUNS] for end in (0, -1)], side)
    sentences = sentences or [say("The line keeps to the middle third, and no joint slides.")]
    sentences += _greatest_pressure(board, masonry, crossings, side)
    board.step(joined(" ", sentences))
    for sentence in sentences:
        board.note(sentence)
    words = Counter[int]()
    for kind, (failing, crossings) in enumerate(found.items()):
        for run in _runs(crossings) if failing.word else ():
            _flag(pencil, kind, failing, run, words[middle := run[len(run) // 2].number])
            words[middle] += 1
    return not (_PULLED in found or _LEFT in found)


def _is_under_a_step(crossings: list[Crossing], wide: Crossing) -> bool:
    """A narrower joint lies within it, and only that can open."""
    joint, number = wide.joint, wide.number

    def lies_within(other: Crossing) -> bool:
        ends = [(at - joint.at) / joint.span for at in other.joint.points]
        is_inside = all(abs(end.imag) < EDGE and -EDGE < end.real < 1 + EDGE for end in ends)
        return is_inside and abs(ends[1] - ends[0]) < 1 - EDGE

    return any(map(lies_within, crossings[max(number - 1, 0) : number + 2]))


def _number(board: Board, named: list[Crossing], side: int) -> None:
    for crossing in named:
        number_joint(board.marks[f"joint:{crossing.number}"], crossing.number, side, rank=3)


def _greatest_pressure(
    board: Board, masonry: Masonry, crossings: list[Crossing], side: int
) -> list[Text]:
    """It need not be at the joint that is drawn large."""
    loaded = [each for each in crossings if board.gauge.clean(abs(each.force), FORCE)]
    if not (loaded and all(each.bears for each in loaded)):
        return []
    most = max(each.pressure(masonry.depth) for each in loaded)
    worst = next(each for each in loaded if each.pressure(masonry.depth) >= most * (1 - EDGE))
    _number(board, [worst], side)
    sentence = say("The greatest edge pressure is {pressure}, at joint {number}.")
    return [sentence.filled(pressure=board.quantity(most, STRESS), number=worst.number)]


def _failings(masonry: Masonry, crossing: Crossing) -> Iterator[_Failing]:
    off = abs(crossing.t - 0.5)
    if crossing.point and crossing.force.imag > 0:
        yield _PULLED
        return
    if off > 0.5 + EDGE or crossing.passes:
        yield _LEFT
    elif off > 1 / 6 + EDGE:
        yield _GAPES
    if abs(crossing.angle) > masonry.friction + EDGE:
        yield _SLIDES
    pressure = crossing.pressure(masonry.depth) if crossing.bears else math.inf
    if masonry.allowable and off <= 0.5 + EDGE and pressure > abs(masonry.allowable):
        yield _CRUSHED


def _runs(crossings: list[Crossing]) -> list[list[Crossing]]:
    grouped = groupby(enumerate(crossings), key=lambda both: both[1].number - both[0])
    return [[crossing for _, crossing in run] for _, run in grouped]


def _listed(runs: list[list[Crossing]]) -> Text:
    spans = ["–".join(dict.fromkeys((str(run[0].number), str(run[-1].number)))) for run in runs]
    first = ", ".join(spans[:_MOST_RUNS])
    return say("{joints} and others", joints=first) if len(spans) > _MOST_RUNS else first


def _flag(pencil: Pencil, kind: int, failing: _Failing, run: list[Crossing], above: int) -> None:
    """Its word stands `above` so many others at the same joint."""
    for crossing in run:
        joint, key = crossing.joint, f"flag:{crossing.number}:{kind}"
        pencil.mark(key, "flag", Shape.SEGMENT, joint.points, joint.direction, weight=-1)
        if failing.word and crossing is run[len(run) // 2]:
            # On a point, for along the joint the word could stray to the edge that is not at fault.
            at, way = (joint.end, 1) if crossing.t > 0.5 else (joint.at, -1)
            label = Label(failing.word, "⚠", rank=4, side=way * joint.direction, result=True)
            aside = way * joint.direction + (2.5 + 4.5 * above) * 1j  # Clear of a footing's hatch.
            pencil.mark(f"{key}:word", "flag", Shape.NOTE, (at,), label=label, aside=aside)
