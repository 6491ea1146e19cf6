"""Saying in words which joints fail."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._language.message import Message, Text, joined, say
from graphostatik._language.units import FORCE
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


def flag_joints(pencil: Pencil, masonry: Masonry, crossings: list[Crossing]) -> bool:
    """True if the line is pressed into every joint within its length."""
    board, found = pencil.board, dict[_Failing, list[Crossing]]()
    for crossing in crossings:
        if board.gauge.clean(abs(crossing.force), FORCE):
            for failing in _failings(masonry, crossing):
                found.setdefault(failing, []).append(crossing)
    sentences: list[Text] = []
    for failing in (_PULLED, _LEFT, _SLIDES, _CRUSHED, _GAPES):
        if runs := _runs(found.get(failing, [])):
            sentences.append(failing.sentence.filled(joints=_listed(runs)))
    sentences = sentences or [say("The line keeps to the middle third, and no joint slides.")]
    board.step(joined(" ", sentences))
    for sentence in sentences:
        board.note(sentence)
    for kind, (failing, crossings) in enumerate(found.items()):
        for run in _runs(crossings) if failing.word else ():
            _flag(pencil, kind, failing, run)
    return not (_PULLED in found or _LEFT in found)


def _failings(masonry: Masonry, crossing: Crossing) -> Iterator[_Failing]:
    off = abs(crossing.t - 0.5)
    if crossing.point and crossing.force.imag > 0:
        yield _PULLED
        return
    if off > 0.5 + EDGE:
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


def _flag(pencil: Pencil, kind: int, failing: _Failing, run: list[Crossing]) -> None:
    for crossing in run:
        joint, key = crossing.joint, f"flag:{crossing.number}:{kind}"
        mark = pencil.mark(key, "flag", Shape.SEGMENT, joint.points, joint.direction, weight=-1)
        if failing.word and crossing is run[len(run) // 2]:
            end = float(crossing.t > 0.5)
            side = joint.direction * (2 * end - 1)
            mark.label = Label(failing.word, "⚠", rank=4, along=end, side=side, result=True)
