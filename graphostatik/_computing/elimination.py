"""Gaussian elimination of a sparse matrix, which also finds its rank.

numpy has no sparse matrices and scipy's do not tell the rank; a dense solver's time would grow
with the cube of a girder's length.
"""

from collections.abc import Sequence

_NO_PIVOT = 1e-9
"""The entries must be scaled to about 1."""


class Elimination:
    def __init__(self, columns: Sequence[dict[int, float]], count: int, order: list[int]) -> None:
        """Of `count` rows. The columns are taken in `order`, which should keep neighbours close."""
        self._rows: list[dict[int, float]] = [{} for _ in range(count)]
        self._holders = [set(column) for column in columns]
        for number, column in enumerate(columns):
            for row, entry in column.items():
                self._rows[row][number] = entry
        self._pivots: list[tuple[int, int]] = []
        self._subtracted: list[tuple[int, int, float]] = []
        for number in order:
            self._clear(number)
        self.spare_rows = sorted(set(range(count)) - {row for row, _ in self._pivots})

    def _clear(self, column: int) -> None:
        rows, holders = self._rows, self._holders
        pivot = max(holders[column], key=lambda row: abs(rows[row][column]), default=None)
        if pivot is None or abs(rows[pivot][column]) <= _NO_PIVOT:
            for row in holders[column]:
                del rows[row][column]
            return
        for other in rows[pivot]:
            holders[other].discard(pivot)
        rest = [(other, entry) for other, entry in rows[pivot].items() if other != column]
        for row in holders[column]:
            entries = rows[row]
            factor = entries.pop(column) / rows[pivot][column]
            if not factor:
                continue
            self._subtracted.append((row, pivot, factor))
            for other, entry in rest:
                entries[other] = entries.get(other, 0.0) - factor * entry
                holders[other].add(row)
        self._pivots.append((pivot, column))

    def solve(self, right: Sequence[float]) -> list[float]:
        """x from A · x = right."""
        side, found = list(right), [0.0] * len(self._holders)
        for row, pivot, factor in self._subtracted:
            side[row] -= factor * side[pivot]
        for row, column in reversed(self._pivots):
            known = sum(entry * found[other] for other, entry in self._rows[row].items())
            found[column] = (side[row] - known) / self._rows[row][column]
        return found

    def solve_transposed(self, right: Sequence[float]) -> list[float]:
        """y from Aᵀ · y = right."""
        side, found = list(right), [0.0] * len(self._rows)
        for row, column in self._pivots:
            found[row] = side[column] / self._rows[row][column]
            for other, entry in self._rows[row].items():
                side[other] -= entry * found[row]
        return self._undone(found)

    def null_vector(self) -> list[float]:
        """A y with Aᵀ · y = 0, if there is a spare row."""
        return self._undone([float(row == self.spare_rows[0]) for row in range(len(self._rows))])

    def _undone(self, vector: list[float]) -> list[float]:
        for row, pivot, factor in reversed(self._subtracted):
            vector[pivot] -= factor * vector[row]
        return vector
