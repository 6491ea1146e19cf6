"""Inking line loads and diagrams: rows of ordinates on a line."""

from collections.abc import Iterator
from itertools import pairwise

from graphostatik._drafting.marks import Mark
from graphostatik._plate.anchors import Anchor
from graphostatik._plate.display import Nib, Patch, Stroke, nib
from graphostatik._plate.glyphs import arrowhead
from graphostatik._plate.quill import Quill

SMALL_HEAD = 1.9
_ARROW_SPACING, _RULING = 8.0, 2.5
_MOST_ORDINATES = 100
_RULED = nib("ruling")

_Ordinate = tuple[complex, complex]
"""Its tip, and its foot."""


def ink_spread(quill: Quill, mark: Mark, pen: Nib) -> None:
    """The outline of a line load and its inner arrows; the outer two are marks of their own."""
    (a, b), window = quill.on_paper(mark), quill.windows[mark.fit]
    first, last = (1j * q / quill.placement.spreads for q in (mark.vector.real, mark.vector.imag))
    quill.tint(mark, nib("spread-area"), [a, b, b + last, a + first])
    quill.stroke(mark, pen, a + first, b + last, window, True)
    quill.stroke(mark, pen, a, b, window)
    count = min(round(abs(b - a) / _ARROW_SPACING), _MOST_ORDINATES)
    shares = [n / count for n in range(1, count)]
    ordinates = [((foot := a + (b - a) * s) + first + (last - first) * s, foot) for s in shares]
    _arrows(quill, mark, pen, (*pen[:2], -1), _seen(quill, mark, ordinates))


def ink_band(quill: Quill, mark: Mark, pen: Nib) -> None:
    """The line of its tips; with a `glyph` also a tint, and "ordinates" or "arrows" on that."""
    feet, scale = quill.on_paper(mark), quill.placement.spreads
    tips = [at + by.conjugate() / scale for at, by in zip(feet, mark.offsets, strict=True)]
    if mark.glyph:
        quill.tint(mark, nib(f"{mark.role}-area"), [*feet, *reversed(tips)])
    quill.polyline(mark, pen, (feet[0], *tips, feet[-1]) if mark.glyph or len(tips) == 1 else tips)
    if mark.glyph == "arrows":
        thin, ordinates = (mark.role, "", -1), list(_evenly(feet, tips, _ARROW_SPACING))
        _arrows(quill, mark, thin, thin, _seen(quill, mark, ordinates))
    elif mark.glyph:
        ordinates = _seen(quill, mark, list(_evenly(feet, tips, _RULING)))
        quill.items += [Stroke(ends, _RULED, mark) for ends in ordinates if ends[0] != ends[1]]
    if mark.label or mark.owner:
        middle = len(tips) // 2
        quill.anchors[mark.key] = Anchor(mark, feet[middle], tips[middle], mark.label)


def _evenly(feet: list[complex], tips: list[complex], spacing: float) -> Iterator[_Ordinate]:
    lengths = [abs(b - a) for a, b in pairwise(feet)]
    if not (count := min(round(sum(lengths) / spacing), _MOST_ORDINATES)):
        return
    far = (step := sum(lengths) / count) / 2
    for length, (a, b), (c, d) in zip(lengths, pairwise(tips), pairwise(feet), strict=True):
        while far < length:
            share = far / length
            yield a + (b - a) * share, c + (d - c) * share
            far += step
        far -= length


def _seen(quill: Quill, mark: Mark, ordinates: list[_Ordinate]) -> list[_Ordinate]:
    x0, y0, x1, y1 = quill.windows[mark.fit]
    return [
        (a, b)
        for a, b in ordinates
        if x0 <= a.real <= x1 >= b.real >= x0 and y0 <= a.imag <= y1 >= b.imag >= y0
    ]


def _arrows(quill: Quill, mark: Mark, head: Nib, shaft: Nib, ordinates: list[_Ordinate]) -> None:
    for tip, foot in ordinates:
        if (length := abs(foot - tip)) > SMALL_HEAD:
            point = arrowhead(foot, (foot - tip) / length, SMALL_HEAD)
            quill.items += Stroke((tip, foot), shaft, mark, 1.2), Patch(point, head, mark)
