"""The places at which a unit load stands on an arch, and the ordinates drawn under them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._language.message import Symbol, Text, indexed, joined
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.chain import Chain
from graphostatik._topics.frame.construct import figures
from graphostatik._topics.frame.construct.course import Course, Run
from graphostatik._topics.frame.construct.elastic import Division, Elastic
from graphostatik._topics.frame.construct.pivots import Pivot, pivots_of
from graphostatik._topics.frame.construct.weight_lines import Line, Stand
from graphostatik._topics.frame.model import Frame, FrameCut
from graphostatik._topics.frame.structure import structure_of

_STRIPS = 36

_SLIGHT = 0.1
"""A lobe lower than this share of the greatest gets no value."""


class Term(NamedTuple):
    """An inked line, and what its ordinates are multiplied by as they are carried."""

    line: Line
    factor: float


class Strips:
    """The chain in fine strips, with a stand at each of their borders."""

    def __init__(self, board: Board, frame: Frame, chain: Chain) -> None:
        self.board, self.chain, self.structure = board, chain, structure_of(frame)
        self.cuts, course = choices.chain_cuts(frame), Course(frame, chain, board.gauge)
        runs = [course.runs[leg.member.id] for leg in chain.legs]
        whole = sum(run.span.axis.length for run in runs)
        borders = {run.leg.member.id: _borders(run, whole, self.cuts) for run in runs}
        self.stands, self._before, passed = list[Stand](), {chain.first: 0}, 0
        self._places: dict[tuple[str, float], int] = {}
        for run in runs:
            member, point = run.leg.member.id, run.span.axis.point
            for n, s in enumerate(borders[member]):
                # A kern moment jumps as the load passes its section, so that has two stands.
                count = 1 + any((cut.member, cut.at) == (member, s) for cut in self.cuts[:1])
                self._places[member, s] = len(self.stands) + (0 if run.leg.forward else count - 1)
                self.stands += [Stand(member, s, point(s), passed + 2 * n)] * count
            self._before[run.leg.head], passed = len(self.stands), self.stands[-1].passed
        pivots = sorted(pivots_of(self.structure, course), key=self.before)
        self.elastic = Elastic(
            board, course, pivots, lambda run: Division(borders[run.leg.member.id])
        )
        self.name = self.structure.name(chain.first)

    def before(self, pivot: Pivot) -> int:
        """How many stands."""
        return self._before[pivot.node]

    def place(self, cut: FrameCut) -> int:
        """Of two stands, the one on the side of the member's start."""
        return self._places[cut.member, cut.at]

    def levers(self, about: complex, count: int) -> list[float]:
        """The unit load's own moment about a point, on the first so many stands."""
        return [(n < count) * (about - stand.at).real for n, stand in enumerate(self.stands)]

    def pencil(self, part: str) -> Pencil:
        figure = figures.influence_figure(part, self.symbol(part), moment=part == "m")
        return Pencil(self.board, figure)

    def symbol(self, part: str) -> Text:
        return indexed(names.LETTERS[part], self.name)


def _borders(run: Run, whole: float, cuts: Sequence[FrameCut]) -> list[float]:
    count = max(round(_STRIPS * run.span.axis.length / whole), 1)
    own = (cut.at for cut in cuts if cut.member == run.leg.member.id)
    return sorted({*(n / count for n in range(count + 1)), *own}, reverse=not run.leg.forward)


def carry(
    arch: Strips, pencil: Pencil, key: str, role: str, terms: list[Term], own: Sequence[float] = ()
) -> Line:
    """On a level base, lay off given lengths, and then the measured ordinates of other lines."""
    feet = [complex(stand.at.real) for stand in arch.stands]
    tops, dividers = feet, instruments.dividers
    for sizes, factor in [(own, 1.0)] * bool(own) + [(t.line.ordinates, t.factor) for t in terms]:
        tops = [top + dividers(1j * factor * size) for top, size in zip(tops, sizes, strict=True)]
    parents = (term.line.curve.key for term in terms)
    return Line.between(pencil.path(key, role, tops, "lay off", *parents), feet, tops)


def tint(pencil: Pencil, key: str, line: Line) -> None:
    curve = line.curve
    if base := pencil.board.marks.get(f"{curve.key}:closing"):
        base.role = "baseline"
    else:
        base = pencil.path(f"{key}:base", "baseline", (line.feet[0], line.feet[-1]))
    pencil.area(f"{key}:area", "force-area", (*line.tops, *base.points[::-1]), "fill", curve.key)


def _write_peak(pencil: Pencil, key: str, line: Line, name: Text, heights: list[float]) -> float:
    """Of two equal peaks the first is written, whatever the rounding. Returns its ordinate."""
    most = max(heights) * (1 - 1e-6)
    n = next(n for n, height in enumerate(heights) if height >= most)
    size, curve = line.ordinates[n], line.curve
    value = pencil.board.quantity(size, pencil.figure.y.dimension)
    text, side = joined(": ", (name, value)) if name else value, 1j if size > 0 else -1j
    label = Label(text, "", rank=3, side=side, result=True)
    pencil.remark(key, line.tops[n], curve.key, label=label).role = curve.role
    return size


def ink_ordinates(
    arch: Strips, pencil: Pencil, key: str, line: Line, name: Text = ""
) -> list[Measure]:
    """Under each cut; and write the greatest of either sign."""
    kind, curve, sizes = pencil.figure.y.dimension, line.curve, line.ordinates
    greatest = _write_peak(pencil, f"{key}:peak", line, name, [abs(size) for size in sizes])
    opposed = [max(-size * math.copysign(1, greatest), 0.0) for size in sizes]
    if not name and max(opposed) > _SLIGHT * abs(greatest):
        _write_peak(pencil, f"{key}:peak:other", line, name, opposed)
    measures = []
    for cut in arch.cuts:
        n, at = arch.place(cut), f"{key}@{cut.id}"
        is_nil = abs(sizes[n]) < choices.LEAST_ORDINATE * arch.board.gauge.typical(kind)
        ends = line.feet[n], (line.feet if is_nil else line.tops)[n]
        mark = pencil.mark(at, "ordinate", Shape.SEGMENT, ends, 1j, "measure", (curve.key,))
        mark.weight = -1
        measures.append(Measure(Symbol("η"), mark, How.HEIGHT, kind))
    return measures


def read_line(arch: Strips, pencil: Pencil, key: str, line: Line, name: Text = "") -> None:
    for measure in ink_ordinates(arch, pencil, key, line, name):
        arch.board.read(measure.mark.key, measure)
