"""Two equations for every joint; and the stiffness method where they are too few."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations, product
from typing import TYPE_CHECKING

from graphostatik._computing.elimination import Elimination
from graphostatik._geometry.plane import nearest_on_segment
from graphostatik._language.message import Text, say
from graphostatik._model.faults import Unsolvable
from graphostatik._model.items import name_of
from graphostatik._topics.truss.framework import Framework

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

_SWING = 0.06
"""Of a mechanism's fastest joint, as a share of the truss's size."""
_MOST_JOINTS = 1500
"""Of an indeterminate truss, whose matrix is full."""
_MOST_SEARCHED = 100
"""Joints, each of which is tried against every bar."""


class Equations:
    """The unknowns are the bars' forces, and then the reactions' components."""

    def __init__(self, frame: Framework) -> None:
        self._frame = frame
        self._row = {joint: 2 * number for number, joint in enumerate(frame.places)}
        pulls = [
            {bar.start: frame.direction(bar), bar.end: -frame.direction(bar)} for bar in frame.bars
        ]
        pulls += [{each.support.node: each.direction} for each in frame.restraints]
        self._columns = [self._column(pull) for pull in pulls]
        lengthwise = 1 if frame.box.width >= frame.box.height else -1j
        reach = [max((frame.places[joint] * lengthwise).real for joint in pull) for pull in pulls]
        order = sorted(range(len(pulls)), key=reach.__getitem__)
        self._elimination = Elimination(self._columns, 2 * len(frame.places), order)
        if self._elimination.spare_rows:
            raise self._mechanism()

    def _column(self, pull: dict[str, complex]) -> dict[int, float]:
        return {
            self._row[joint] + n: part
            for joint, way in pull.items()
            for n, part in enumerate((way.real, way.imag))
            if part
        }

    def _by_joint(self, vector: Sequence[float]) -> dict[str, complex]:
        return {joint: complex(vector[row], vector[row + 1]) for joint, row in self._row.items()}

    def _mechanism(self) -> Unsolvable:
        frame, moves = self._frame, self._by_joint(self._elimination.null_vector())
        if bare := next((joint for joint in frame.places if not frame.neighbours[joint]), None):
            unjoined = say("Joint {name} has no bar: join it, or delete it.", name=frame.name(bare))
            return Unsolvable("mechanism", next(_false_joints(frame), unjoined))
        fastest = max(moves, key=lambda joint: abs(moves[joint]))
        scale = _SWING * frame.box.diagonal / abs(moves[fastest])
        ends = {joint: (at, at + scale * moves[joint]) for joint, at in frame.places.items()}
        motion = [(ends[bar.start], ends[bar.end]) for bar in frame.bars]
        motion.sort(key=lambda line: -sum(abs(moved - rest) for rest, moved in line))
        sentence = (
            say("Joint {name} is free to move: the truss needs another bar or support.")
            if frame.indeterminacy < 0
            else say("Joint {name} is free to move: bars and supports are enough, but ill placed.")
        )
        cause = next(_false_joints(frame), sentence.filled(name=frame.name(fastest)))
        return Unsolvable("mechanism", cause, motion)

    def solve(self, loads: Iterable[tuple[str, complex]]) -> tuple[list[float], dict[str, complex]]:
        """The unknowns, and the joints' movements."""
        frame, right = self._frame, [0.0] * (2 * len(self._row))
        for joint, f in loads:
            right[self._row[joint]] -= f.real
            right[self._row[joint] + 1] -= f.imag
        if frame.indeterminacy:
            return self._by_stiffness(right)
        forces = self._elimination.solve(right)
        if not frame.is_elastic:
            return forces, {}
        closer = [-N * frame.flexibility(bar) for bar, N in zip(frame.bars, forces, strict=False)]
        moves = self._elimination.solve_transposed(closer + [0.0] * len(frame.restraints))
        return forces, self._by_joint(moves)

    @cached_property
    def _stiffness(self) -> tuple["NDArray[float64]", float]:
        """Bordered by the supports, and in units of the stiffest bar."""
        import numpy as np

        frame, count = self._frame, 2 * len(self._row)
        least = min(map(frame.flexibility, frame.bars))
        matrix = np.zeros((count + len(frame.restraints),) * 2)
        for bar, column in zip(frame.bars, self._columns, strict=False):
            k = least / frame.flexibility(bar)
            for row, a in column.items():
                for other, b in column.items():
                    matrix[row, other] += k * a * b
        for number, column in enumerate(self._columns[len(frame.bars) :], count):
            for row, entry in column.items():
                matrix[row, number] = matrix[number, row] = -entry
        return matrix, least

    def _by_stiffness(self, right: list[float]) -> tuple[list[float], dict[str, complex]]:
        import numpy as np

        frame = self._frame
        if len(frame.places) > _MOST_JOINTS:
            sentence = say("An indeterminate truss has at most {most} joints.", most=_MOST_JOINTS)
            raise Unsolvable("invalid", sentence)
        matrix, least = self._stiffness
        try:
            found = np.linalg.solve(matrix, [-f for f in right] + [0] * len(frame.restraints))
        except np.linalg.LinAlgError:
            sentence = say("The truss is too near a mechanism for its forces to be found.")
            raise Unsolvable("mechanism", sentence) from None
        moves = (found[: len(right)] * least).tolist()
        forces = [
            -sum(entry * moves[row] for row, entry in column.items()) / frame.flexibility(bar)
            for bar, column in zip(frame.bars, self._columns, strict=False)
        ]
        return forces + found[len(right) :].tolist(), self._by_joint(moves)


def _false_joints(frame: Framework) -> Iterator[Text]:
    """Where a truss that is a mechanism looks joined, and is not."""
    if len(frame.places) > _MOST_SEARCHED:
        return
    slack = 1e-6 * frame.box.diagonal
    for (joint, at), (other, place) in combinations(frame.places.items(), 2):
        if abs(at - place) <= slack:
            sentence = say("The joints {a} and {b} coincide: delete one, and redraw its bars.")
            yield sentence.filled(a=frame.name(joint), b=frame.name(other))
    for (joint, at), bar in product(frame.places.items(), frame.bars):
        ends = frame.places[bar.start], frame.places[bar.end]
        if joint not in (bar.start, bar.end) and abs(nearest_on_segment(at, *ends) - at) <= slack:
            sentence = say("Joint {name} lies loose on {bar}: draw that again to join them.")
            yield sentence.filled(name=frame.name(joint), bar=name_of(bar))
