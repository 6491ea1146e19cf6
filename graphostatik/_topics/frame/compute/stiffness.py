"""The stiffness method. Members that do not stretch are constraints, and not stiff springs.

Moments are divided, and rotations multiplied, by the frame's size, so that ranks can be judged.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from graphostatik._language.message import say
from graphostatik._model.faults import Unsolvable
from graphostatik._topics.frame.compute.members import SimpleBeam, Three, flexibility
from graphostatik._topics.frame.loading import Loading, Sample
from graphostatik._topics.frame.structure import Structure, ways_of

_RANK = 1e-8


class Outcome(NamedTuple):
    beams: dict[str, SimpleBeam]
    ends: dict[str, Three]
    """Each member's force along its chord, and its end moments."""
    moves: dict[str, complex]
    reactions: dict[str, tuple[complex, float]]
    unbalanced: float
    """What the loads leave over, where there are no supports."""

    def at(self, member: str, s: float, passed: bool = True) -> Sample:
        return self.beams[member].at(s, passed and s < 1, self.ends[member])


Reading = Callable[[Outcome], float]
Spread = Callable[[Reading], tuple[float, float]]
"""The least and the greatest that is read under the loads of an envelope."""


class System:
    def __init__(self, structure: Structure) -> None:
        self.structure, self.size = structure, structure.box.diagonal
        self.rows = {node: 3 * n for n, node in enumerate(structure.places)}
        self.units = np.tile((1.0, self.size, self.size), len(structure.members))
        self._carried = np.array(
            [
                (True, "from" not in m.hinges, "to" not in m.hinges)
                for m in structure.members.values()
            ]
        )
        self._ends = np.array(
            [(self.rows[m.start], self.rows[m.end]) for m in structure.members.values()]
        )
        self._whole = self._equilibrium()
        self.free = self._freedoms()
        self.statics, self._loose = _along(self.free, self._whole), self.free[:, :0]
        if not (structure.is_built_in() or _has_full_rank(self.statics)):
            self._set_aside_loose()
        self._prepare()

    @property
    def carried(self) -> Any:
        """Which of the members' three forces are not released by hinges."""
        return self._carried.ravel()

    def _equilibrium(self) -> Any:
        """The loads on the nodes that the members' forces balance."""
        members, matrix = self.structure.members, np.zeros((3 * len(self.rows), len(self.units)))
        chords = np.array([axis.chord for axis in self.structure.axes.values()])
        u, v = chords / abs(chords), 1j * self.size / chords.conjugate()
        (i, j), first = self._ends.T, 3 * np.arange(len(members))
        for columns, force in ((first, u), (first + 1, v), (first + 2, -v)):
            matrix[i, columns], matrix[i + 1, columns] = -force.real, -force.imag
            matrix[j, columns], matrix[j + 1, columns] = force.real, force.imag
        matrix[i + 2, first + 1], matrix[j + 2, first + 2] = -1, 1
        matrix[:, ~self.carried] = 0
        return matrix

    def _freedoms(self) -> Any:
        """The movements that the supports allow, as columns."""
        free, allowed = np.eye(len(self._whole)), np.ones(len(self._whole), bool)
        allowed[2::3] = self._whole[2::3].any(axis=1)  # Among hinges, a node has no rotation.
        for node, support in self.structure.supports.items():
            row, held = self.rows[node], ways_of(support)
            free[row : row + 2, row] = -held[0].imag, held[0].real
            allowed[row : row + 3] &= len(held) == 1, False, support.type != "fixed"
        return free[:, allowed]

    def _set_aside_loose(self) -> None:
        """Movements that strain nothing. Only a frame without supports may have them."""
        free, (left, sizes, _) = self.free, np.linalg.svd(self.statics)
        rank = int((sizes > _RANK).sum())
        if self.structure.supports and rank < len(left):
            raise self._mechanism(free @ left[:, rank])
        self.free, self._loose = free @ left[:, :rank], free @ left[:, rank:]
        self.statics = self.free.T @ self._whole

    def _mechanism(self, mode: Any) -> Unsolvable:
        moves = self.moves_of(mode)
        size = 0.07 * self.size / (max(map(abs, moves.values())) or 1.0)
        motion = []
        for key, member in self.structure.members.items():
            axis, a, b = self.structure.axes[key], moves[member.start], moves[member.end]
            motion.append(
                [
                    (p, p + size * (a + (b - a) * (p - axis.start) / axis.chord))
                    for p in axis.outline()
                ]
            )
        sentence = say(
            "The frame can move without straining: add a support or a member, or take a hinge away."
        )
        return Unsolvable("mechanism", sentence, motion)

    def moves_of(self, vector: Any) -> dict[str, complex]:
        return dict(zip(self.rows, (vector[::3] + 1j * vector[1::3]).tolist(), strict=True))

    def _prepare(self) -> None:
        members, axes, scale = self.structure.members, self.structure.axes, self.units[:3]
        flexible = np.array([flexibility(m, axes[key]) for key, m in members.items()]) * np.outer(
            scale, scale
        )
        rigid = flexible[:, 0, 0] == 0
        elastic = self._carried & ~np.outer(rigid, (True, False, False))
        both = elastic[:, :, None] & elastic[:, None, :]
        filler = np.eye(3) * ~elastic[:, :, None] * flexible[:, 1:2, 1:2]
        self._stiffness = np.linalg.inv(flexible * both + filler) * both
        self._rigid = 3 * np.flatnonzero(rigid)
        self._lengths = np.array([axis.length for axis in axes.values()])[rigid]
        # `_open` movements keep the rigid members' lengths, and `_shared` forces need no load.
        left, sizes, right = _singular(self.statics[:, self._rigid])
        rank = int((sizes > _RANK).sum())
        self._open, self._shared = left[:, rank:], right[rank:].T
        self._inverse = right[:rank].T / sizes[:rank] @ left[:, :rank].T
        matrix = _along(self.free, _along(self.free, self._assembled()).T)
        self._matrix = self._open.T @ matrix @ self._open if rigid.any() else matrix

    def _assembled(self) -> Any:
        """The stiffness of all the nodes' movements. A member has a part in only six of them."""
        size, rows = len(self._whole), np.repeat(self._ends, 3, axis=1) + np.arange(6) % 3
        blocks = self._whole[rows[:, :, None], np.arange(len(self.units)).reshape(-1, 1, 3)]
        parts = blocks @ self._stiffness @ blocks.transpose(0, 2, 1)
        places = rows[:, :, None] * size + rows[:, None, :]
        return np.bincount(places.ravel(), parts.ravel(), size * size).reshape(size, size)

    def _forces(self, strains: Any) -> Any:
        return (self._stiffness @ strains.reshape(-1, 3, 1)).ravel()

    def node_loads(self, loading: Loading, beams: dict[str, SimpleBeam]) -> Any:
        loads = [0.0] * (3 * len(self.rows))
        acting = [(node, p.f, p.m) for node, points in loading.on_nodes.items() for p in points]
        for beam in beams.values():
            acting += [
                (beam.span.member.start, -beam.start, 0.0),
                (beam.span.member.end, beam.end, 0.0),
            ]
        for node, f, m in acting:
            for row, part in enumerate((f.real, f.imag, m / self.size), self.rows[node]):
                loads[row] += part
        return np.array(loads)

    def solve(self, loading: Loading, *, moved: bool = True) -> Outcome:
        beams = {key: SimpleBeam(span) for key, span in loading.spans.items()}
        own, means = zip(*(beam.deformation() for beam in beams.values()), strict=True)
        loads, moves = self.node_loads(loading, beams), self._imposed() * moved
        initial = np.ravel(own) * self.units
        moves += self.free @ self._fitted((initial - moves @ self._whole)[self._rigid])

        def left_over() -> tuple[Any, Any]:
            forces = self._forces(moves @ self._whole - initial)
            return forces, loads @ self.free - self.statics @ forces

        moves += self.free @ (
            self._open @ np.linalg.solve(self._matrix, left_over()[1] @ self._open)
        )
        forces, rest = left_over()
        forces[self._rigid] = self._shared_out(
            self._inverse @ rest, np.array(means)[self._rigid // 3]
        )
        held = (self._whole @ forces - loads).tolist()
        reactions = {
            node: (complex(*held[row : row + 2]), held[row + 2] * self.size)
            for node, row in self.rows.items()
            if node in self.structure.supports
        }
        ends = dict(
            zip(beams, map(tuple, (forces * self.units).reshape(-1, 3).tolist()), strict=True)
        )
        return Outcome(
            beams, ends, self.moves_of(moves), reactions, float(np.linalg.norm(loads @ self._loose))
        )

    def _imposed(self) -> Any:
        moves = np.zeros(3 * len(self.rows))
        for node, support in self.structure.supports.items():
            moves[self.rows[node] : self.rows[node] + 2] = support.dx, support.dy
        return moves

    def _fitted(self, lengthenings: Any) -> Any:
        """Movements that give the rigid members these lengths."""
        if (
            np.linalg.norm(lengthenings @ self._shared)
            > 1e-7 * np.linalg.norm(lengthenings) + 1e-13 * self.size
        ):
            sentence = say(
                "A member without an area is made to change its length between fixed points: give "
                "it an area."
            )
            raise Unsolvable("invalid", sentence)
        return lengthenings @ self._inverse

    def _shared_out(self, forces: Any, means: Any) -> Any:
        """What statics leaves open is shared as if all rigid members had one EA."""
        weighted = self._shared.T * self._lengths
        return forces - self._shared @ np.linalg.solve(
            weighted @ self._shared, weighted @ (forces + means)
        )


def _along(free: Any, whole: Any) -> Any:
    """`free.T @ whole`. Except on a roller, a movement is a unit vector, which picks one row."""
    rows, rolling = free.argmax(axis=0), free.max(axis=0, initial=0.0) < 1
    picked = whole[rows]
    picked[rolling] = free[:, rolling].T @ whole
    return picked


def _singular(matrix: Any) -> tuple[Any, Any, Any]:
    """Its singular value decomposition. Without columns, numpy would take longer than with."""
    if matrix.size or not len(matrix):
        return np.linalg.svd(matrix)
    return np.eye(len(matrix)), np.empty(0), np.empty((0, 0))


def _has_full_rank(matrix: Any) -> bool:
    """A quick test, which may fail where the rank is full but only just."""
    square = matrix @ matrix.T
    square.flat[:: len(square) + 1] -= 1e-7
    try:
        np.linalg.cholesky(square)
    except np.linalg.LinAlgError:
        return False
    return True


system_of = lru_cache(maxsize=4)(System)
