"""Moving a figure or a label about the sheet."""

from msgspec.structs import replace

from graphostatik._editing.gestures import Gesture, split_entry
from graphostatik._editing.settling import position_of
from graphostatik._editing.snapping import Reach
from graphostatik._language.entry import parse_quantity
from graphostatik._language.message import Quantity, say
from graphostatik._language.units import NUMBER
from graphostatik._model.problem import Problem
from graphostatik._plate.plate import Plate, with_figure_moved
from graphostatik._topics.controls import tidy_pair


class _PaperDrag(Gesture):
    """Moves something about the sheet, by millimetres of paper."""

    def __init__(self, plate: Plate, base: Problem, key: str, press: complex) -> None:
        super().__init__(plate, base)
        self.key, self._plate, self._press = key, plate, press

    def move(self, paper: complex, reach: Reach) -> None:
        shift = paper - self._press
        self.shift(complex(round(shift.real, 1), round(shift.imag, 1)))

    def enter(self, typed: str) -> None:
        parts = [
            parse_quantity(part, NUMBER, self.still.solved.notation) for part in split_entry(typed)
        ]
        self.shift(complex(*parts).conjugate())

    def shift(self, by: complex) -> None:
        x, y = (Quantity(part, NUMBER) for part in tidy_pair(by.conjugate()))
        self.readout = say("by {x}; {y} mm", x=x, y=y)


class FigureDrag(_PaperDrag):
    title = say("Move figure")

    def shift(self, by: complex) -> None:
        arrangement = self._plate.arrangement
        placement = arrangement.placements[self.key]
        inner = placement.box.grown(-2).moved(by)
        by += inner.pulled_into(arrangement.page.frame).low - inner.low
        by = 1j * by.imag if placement.figure.under else by
        super().shift(by)
        self.still = with_figure_moved(self._plate, self.key, by)
        placements, user, held = self.still.arrangement.placements, self.base.layout, self.base.held
        places = {key: position_of(placement) for key, placement in placements.items()}
        kept = {key: places[key] for key in (*user.figures, self.key) if key in places}
        self.problem = replace(
            self.base, layout=replace(user, figures=kept), held=replace(held, figures=places)
        )


class LabelDrag(_PaperDrag):
    title = say("Move label")

    def shift(self, by: complex) -> None:
        super().shift(by)
        spot = self._plate.spots[self.key]
        spot = spot._replace(offset=spot.offset + by, leader=True)
        self.still = replace(self._plate, spots=self._plate.spots | {self.key: spot})
        offset = round(spot.offset.real, 2), round(spot.offset.imag, 2)
        labels = self.base.layout.labels | {self.key: offset}
        self.problem = replace(self.base, layout=replace(self.base.layout, labels=labels))
