"""Dimensioned sketches. A mark that shows an input is keyed by it, and so can be dragged."""

from collections.abc import Sequence
from typing import Any

from graphostatik._drafting.board import Board
from graphostatik._drafting.dimensions import draw_dimension
from graphostatik._drafting.loads import turning
from graphostatik._drafting.marks import Figure, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import loop
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Quantity, Text, equals, symbol
from graphostatik._language.units import FORCE, STRESS
from graphostatik._model.fields import dimensions, inputs_of

_LABEL_WIDTH = 16.0


class Sketch(Pencil):
    def __init__(
        self, board: Board, figure: Figure, subject: Any, place: str = "", index: str = ""
    ) -> None:
        """`place` is the address of the `subject`, or empty if that is the problem."""
        super().__init__(board, figure)
        self._subject, self._place, self._index = subject, place, index
        self._model: type = type(subject)

    def body(
        self, key: str, material: str, ring: Sequence[complex], *, above: bool = False
    ) -> None:
        """Hatched if it has a material, and else only tinted. `above`, it hides others' lines."""
        role, level = f"{material or 'plain'}-area", 1 if above else 0 if material else -1
        self.area(f"{key}:area", role, ring, weight=level)
        self.path(key, "contour", (*ring, ring[0]))

    def slab(self, key: str, material: str, a: complex, b: complex, *, above: bool = False) -> None:
        self.body(key, material, Box.around((a, b)).corners, above=above)

    def line(self, key: str, role: str, a: complex, b: complex) -> Mark:
        return self.mark(key, role, Shape.SEGMENT, (a, b), unit(b - a))

    def hole(self, key: str, at: complex, d: float) -> None:
        self.path(key, "contour", loop(at, d / 2, 0.5j * d, 24))
        for way in (0.75 * d, 0.75j * d):
            self.line(f"{key}:{way.imag > 0:d}", "leg", at - way, at + way)

    def note(self, key: str, at: complex, text: Text, side: complex) -> None:
        label = Label(text, rank=3, side=side, result=True)
        self.spot(key, at, label=label)

    def extent(self, key: str, a: complex, b: complex, aside: complex, name: str = "") -> Mark:
        """A dimension that follows from the inputs. `aside` is in millimetres."""
        side = unit(aside) or 1j
        mark = draw_dimension(
            self, key, a, b, aside, symbol(name) if name else "", rank=4, side=side
        )
        mark.vector = _LABEL_WIDTH * unit(aside).real
        return mark

    def size(self, field: str, start: complex, way: complex, aside: complex) -> Mark:
        end = start + way * getattr(self._subject, field)
        return self.extent(self._key("size", field), start, end, aside, self._symbol(field))

    def width(self, field: str, middle: complex, way: complex, aside: complex) -> Mark:
        half = way * getattr(self._subject, field) / 2
        key = self._key("width", field)
        return self.extent(key, middle - half, middle + half, aside, self._symbol(field))

    def count(self, field: str, last: complex, step: complex) -> None:
        """The last of a row, which is dragged on by `step` for each one more."""
        self.spot(self._key("count", field), last, vector=step)

    def force(self, field: str, at: complex, way: complex, *, arriving: bool = True) -> Mark:
        size = abs(getattr(self._subject, field))
        label = self._label(field, size, 0.2 if arriving else 0.8, 1 if way.imag else 1j)
        return self.mark(
            self._key("force", field),
            "load",
            Shape.LOAD,
            (at,),
            way,
            vector=way * size,
            arriving=arriving,
            label=label,
        )

    def reaction(self, key: str, at: complex, way: complex, size: float, name: str = "") -> Mark:
        """A force that follows from the inputs."""
        label = Label(equals(symbol(name), Quantity(size, FORCE)), symbol(name), 4, 0.8, 1, True)
        mark = self.mark(f"reaction:{key}", "load", Shape.LOAD, (at,), way, vector=way * size)
        mark.label = label if name else None
        return mark

    def moment(self, field: str, at: complex, aside: complex) -> None:
        if value := getattr(self._subject, field):
            self.mark(
                self._key("moment", field),
                "load",
                Shape.GLYPH,
                (at,),
                glyph=turning(value),
                aside=aside,
                label=self._label(field, abs(value), 0.5, -1),
            )

    def pressure(
        self,
        key: str,
        ends: tuple[complex, complex],
        values: tuple[float, float],
        way: complex,
        *,
        pulls: bool = False,
    ) -> None:
        """A trapezoid that stands on a face towards `way`. The second value is the greater."""
        role, (least, most) = "pulled" if pulls else "pushed", (value * way for value in values)
        self.mark(
            key, role, Shape.BAND, ends, spread=True, glyph="ordinates", offsets=(least, most)
        )
        sense = 1 if pulls else -1
        peak = self.mark(
            f"{key}:peak", role, Shape.LOAD, ends[1:], sense * way, vector=sense * most
        )
        peak.spread, peak.arriving = True, not pulls
        peak.label = Label(Quantity(values[1], STRESS), rank=4, side=unit(ends[1] - ends[0]))

    def _key(self, sort: str, field: str) -> str:
        return f"{sort}:{self._place}:{field}"

    def _symbol(self, field: str) -> str:
        return inputs_of(self._model)[field].symbol + self._index

    def _label(self, field: str, value: float, along: float, side: complex) -> Label:
        name, kind = symbol(self._symbol(field)), dimensions(self._model)[field]
        return Label(equals(name, Quantity(value, kind)), name, rank=4, along=along, side=side)
