"""Small figures that are drawn only to be measured: static moments, and mean heights."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import area_of
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Text, equals
from graphostatik._language.units import Dimension
from graphostatik._topics.frame.construct.elastic import Static


class Ordinate(NamedTuple):
    """Of one of the two or three parts of a strip, at a share of the strip's width."""

    share: float
    width: float
    height: float


class Rows:
    """Sets them side by side in one figure, row under row."""

    def __init__(self, pencil: Pencil) -> None:
        self._pencil, self._size = pencil, pencil.board.gauge.length
        self._corner, self._low = 0j, 0.0

    def next_row(self) -> None:
        self._corner = 1j * (self._low - 0.25 * self._size)

    def _place(self, box: Box) -> complex:
        """The shift to the next free place."""
        by = self._corner - complex(box.x0, box.y1)
        self._low = min(self._low, self._corner.imag - box.height)
        self._corner += box.width + 0.2 * self._size
        return by

    def static(self, key: str, link: str, static: Static, title: Text, kind: Dimension) -> float:
        """Ink a funicular, and read its static moment: the intercept times the pole distance."""
        pencil, by = self._pencil, self._place(Box.around((*static.vertices, *static.intercept)))
        line = pencil.path(key, "outline", [at + by for at in static.vertices], "trace", link=link)
        last, first = (at + by for at in static.intercept)
        for side, ends in enumerate(((line.at, first), (line.end, last))):
            way, name = unit(ends[1] - ends[0]), f"{key}:outer:{side}"
            pencil.mark(name, "extension", Shape.SEGMENT, ends, way, "extend", (key,))
        return self._result(f"{key}:intercept", line, (last, first), static.distance, title, kind)

    def mean(self, key: str, parts: Sequence[Ordinate], title: Text, kind: Dimension) -> float:
        """Their area by planimeter, over its base."""
        base, height = 0.9 * self._size, 0.25 * self._size
        per_height = max(abs(part.height) for part in parts) / height or 1.0
        ring = _developed(parts, sum(part.width for part in parts) / base, per_height)
        by = self._place(Box.around(ring))
        area = self._pencil.area(key, "diagram-area", [at + by for at in ring], "plot", link=key)
        self._pencil.path(f"{key}:outline", "outline", (*area.points, area.at), "plot", key)
        mean = -1j * area_of(area.points) / area.span.real
        level = (area.at + mean, area.end + mean)
        self._pencil.mark(f"{key}:level", "aid", Shape.SEGMENT, level, 1, "planimeter", (key,))
        return self._result(f"{key}:mean", area, (area.at, level[0]), per_height, title, kind)

    def _result(
        self,
        key: str,
        of: Mark,
        ends: tuple[complex, complex],
        scale: float,
        title: Text,
        kind: Dimension,
    ) -> float:
        """What an upright length stands for."""
        mark = self._pencil.mark(key, "principal", Shape.SEGMENT, ends, 1j, "measure", (of.key,))
        text = equals(title, self._pencil.board.quantity(value := scale * mark.span.imag, kind))
        mark.link, mark.weight = of.link, 1
        mark.label = Label(text, title, rank=3, side=-1j, result=True)
        return value


def _developed(parts: Sequence[Ordinate], per_width: float, per_height: float) -> list[complex]:
    """A trapezoid for each strip, on a straight base from the origin."""
    ring, x = [0j], 0.0
    starts = [n for n, part in enumerate(parts) if part.share < 0.5]
    for start, end in pairwise([*starts, len(parts)]):
        strip, first, last = parts[start:end], parts[start], parts[end - 1]
        width = sum(part.width for part in strip)
        middle = sum(part.width * part.height for part in strip) / (width or 1.0) / per_height
        rise = (last.height - first.height) / (last.share - first.share) / 2 / per_height
        ring.append(complex(x, middle - rise))
        x += instruments.dividers(width / per_width).real
        ring.append(complex(x, middle + rise))
    return [*ring, complex(x)]
