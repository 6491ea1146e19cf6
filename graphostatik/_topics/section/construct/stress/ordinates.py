"""Stresses drawn as lengths beside the section, to a scale that a bar of its own shows."""

import math

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._language.message import Quantity, Text, equals, say
from graphostatik._language.numbers import format_number, round_nicely
from graphostatik._language.units import LENGTH, STRESS
from graphostatik._topics.controls import round_shown
from graphostatik._topics.section.construct.figures import SECTION

_DEPTH = 0.46
"""Of a diagram, as a share of the section's size."""


class Ruler:
    """The scale of one diagram. A drag holds it still, as it does a pole."""

    def __init__(self, board: Board, key: str, extent: float, most: float = math.inf) -> None:
        """`extent` is the range of stress to be shown, in no more room than `most`."""
        self._board, self._key, room = board, key, min(_DEPTH * board.gauge.length, most)

        def usual() -> complex:
            stress = round_shown(board.problem, max(extent, board.gauge.noise(STRESS)) / 2, STRESS)
            return complex(stress, round_nicely(room * stress / max(extent, stress)))

        self.key = f"{key}.scale"
        """An exercise shows what is drawn from this mark only when its turn has come."""
        held = Pencil(board, SECTION).choose(self.key, "", "", usual).at
        self._stress, self._length = held.real, held.imag
        self._bar: Mark | None = None

    def length(self, stress: float) -> float:
        return instruments.dividers(stress * self._length / self._stress).real

    def show(self, at: complex, along: complex, aside: complex) -> None:
        size = Quantity(self._stress, STRESS)
        label = Label(say("scale: {size}", size=size), rank=2, side=aside)
        ends = at, at + along * self._length
        self._bar = Pencil(self._board, SECTION).mark(
            f"{self._key}.bar",
            "dimension",
            Shape.DIMENSION,
            ends,
            along,
            "taken",
            (self.key,),
            aside=aside,
            label=label,
            fit=Fit.IF_NEAR,
        )

    def read(self, key: str, name: Text, mark: Mark, factor: float) -> Quantity:
        """The stress that an ordinate stands for, times a sign and a modular ratio."""
        assert self._bar is not None
        stress = Quantity(self._stress, STRESS)
        constant: Text = (
            stress if abs(factor) == 1 else say("{a} · {b}", a=format_number(abs(factor)), b=stress)
        )
        measures = (
            Measure(say("ordinate"), mark, How.LENGTH, LENGTH),
            Measure(say("scale bar"), self._bar, How.LENGTH, LENGTH, power=-1),
        )
        reading = self._board.readings[key] = Reading(
            measures, factor * self._stress, 0.0, constant
        )
        value = self._board.quantity(reading.value, STRESS)
        if value.value and name:
            # What is stiffer is drawn at 1/n of its stress, and must not seem out of scale.
            drawn = Quantity(value.value / abs(factor), STRESS, bare=True)
            times = [say("{a} · {b}", a=format_number(abs(factor)), b=drawn)] * (abs(factor) != 1)
            label = Label(equals(name, *times, value), name, rank=4, side=mark.span, result=True)
            room = (24 + 16 * len(times)) * mark.span.real / abs(mark.span)
            Pencil(self._board, SECTION).remark(
                f"{key}:value",
                mark.end,
                mark.key,
                label=label,
                link=mark.key,
                vector=room,
                fit=Fit.IF_NEAR,
            )
        return value
