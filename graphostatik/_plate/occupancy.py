"""Which parts of a sheet are taken, as rows of bits half a millimetre square."""

import math

from graphostatik._geometry.box import Box

_PER_MM = 2


class Occupancy:
    def __init__(self, height: float) -> None:
        self._rows = [0] * (math.ceil(height * _PER_MM) + 2)

    def _span(self, box: Box) -> tuple[range, int]:
        left, right = max(int(box.x0 * _PER_MM), 0), max(int(box.x1 * _PER_MM), 0)
        top, bottom = max(int(box.y0 * _PER_MM), 0), int(box.y1 * _PER_MM)
        return range(top, min(bottom + 1, len(self._rows))), (2 << right) - (1 << left)

    def take_box(self, box: Box) -> None:
        rows, bits = self._span(box)
        for row in rows:
            self._rows[row] |= bits

    def take_line(self, a: complex, b: complex) -> None:
        """Mark a line, which must lie on the sheet."""
        if a.imag > b.imag:
            a, b = b, a
        a, b = a * _PER_MM, b * _PER_MM
        top, bottom = int(a.imag), int(b.imag)
        slope = (b.real - a.real) / (b.imag - a.imag) if bottom > top else 0.0
        rows, entering = self._rows, int(a.real)
        for row in range(top, bottom + 1):
            leaving = int(b.real if row == bottom else a.real + (row + 1 - a.imag) * slope)
            if leaving >= entering:
                rows[row] |= (2 << leaving) - (1 << entering)
            else:
                rows[row] |= (2 << entering) - (1 << leaving)
            entering = leaving

    def is_free(self, box: Box) -> bool:
        rows, bits = self._span(box)
        return not any(row & bits for row in self._rows[rows.start : rows.stop])
