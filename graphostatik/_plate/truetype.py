"""The advances and the kerning of a TrueType font.

fontTools takes a fifteenth of the whole start to read these; the tests hold the two together.
"""

import struct
from bisect import bisect_right

_UNICODE = (3, 10)
"""The platform and encoding of the character map that reaches beyond 16 bits."""


class Metrics:
    def __init__(self, data: bytes) -> None:
        self._data = data
        (count,) = self._read(">H", 4)
        tables = dict(struct.iter_unpack(">4s4xI4x", data[12 : 12 + 16 * count]))
        (self._em,) = self._read(">H", tables[b"head"] + 18)
        (self._advances,) = self._read(">H", tables[b"hhea"] + 34)
        self._hmtx, self._ranges = tables[b"hmtx"], self._read_ranges(tables[b"cmap"])
        pairs = self._rows(">HHh", tables[b"kern"] + 18, *self._read(">H", tables[b"kern"] + 10))
        self._kerning = {(left, right): by for left, right, by in pairs}

    def _read(self, form: str, at: int) -> tuple[int, ...]:
        return struct.unpack_from(form, self._data, at)

    def _rows(self, form: str, at: int, count: int) -> list[tuple[int, ...]]:
        return list(struct.iter_unpack(form, self._data[at : at + count * struct.calcsize(form)]))

    def _read_ranges(self, cmap: int) -> list[tuple[int, ...]]:
        """First and last character of each, and the glyph of the first."""
        maps = self._rows(">HHI", cmap + 4, *self._read(">H", cmap + 2))
        at = cmap + next(row[2] for row in maps if row[:2] == _UNICODE)
        return self._rows(">III", at + 16, *self._read(">I", at + 12))

    def glyph(self, character: str) -> int:
        """Its number, which is 0 if the font has none."""
        code = ord(character)
        first, last, glyph = self._ranges[bisect_right(self._ranges, (code + 1,)) - 1]
        return glyph + code - first if first <= code <= last else 0

    def step(self, character: str, following: str) -> float:
        """In ems. A character that another font must supply is given a whole one."""
        if not (glyph := self.glyph(character)):
            return 1.0
        (advance,) = self._read(">H", self._hmtx + 4 * min(glyph, self._advances - 1))
        return (advance + self._kerning.get((glyph, self.glyph(following)), 0)) / self._em
