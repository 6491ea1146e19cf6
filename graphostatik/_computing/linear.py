"""Small linear systems, judged by rank.

Importing numpy would add a fifth of a second to the start of the window, for three unknowns.
"""

from collections.abc import Sequence

from msgspec import Struct


class Outcome(Struct, frozen=True):
    values: list[float]
    """One solution, the free unknowns being zero."""
    consistent: bool
    freedoms: list[list[float]]
    """A basis of the null space: empty if the solution is the only one."""


def solve_linear(
    matrix: Sequence[Sequence[float]], right: Sequence[float], noise: float, right_noise: float
) -> Outcome:
    """Gauss-Jordan elimination with full pivoting, for a matrix scaled to entries near 1."""
    rows = [[*row, value] for row, value in zip(matrix, right, strict=True)]
    size = len(rows[0]) - 1
    free, pivots = list(range(size)), list[int]()
    while free and len(pivots) < len(rows):
        done = len(pivots)
        best, row, column = max(
            (abs(rows[r][c]), r, c) for r in range(done, len(rows)) for c in free
        )
        if best <= noise:
            break
        rows[done], rows[row] = rows[row], rows[done]
        _eliminate(rows, done, column)
        pivots.append(column)
        free.remove(column)

    def read(column: int, sign: float) -> list[float]:
        values = [float(index == column) for index in range(size)]
        for row, pivot in zip(rows, pivots, strict=False):
            values[pivot] = sign * row[column]
        return values

    consistent = all(abs(row[-1]) <= right_noise for row in rows[len(pivots) :])
    return Outcome(read(size, 1.0), consistent, [read(column, -1.0) for column in free])


def _eliminate(rows: list[list[float]], pivot: int, column: int) -> None:
    lead = rows[pivot] = [entry / rows[pivot][column] for entry in rows[pivot]]
    for index, row in enumerate(rows):
        if index != pivot and (factor := row[column]):
            rows[index] = [entry - factor * other for entry, other in zip(row, lead, strict=True)]
