"""Scaling and moving the picture under the first figure."""

from collections.abc import Sequence

from msgspec.structs import replace

from graphostatik._editing.gestures import Gesture
from graphostatik._editing.placing import Placing
from graphostatik._editing.snapping import Reach
from graphostatik._editing.underlay_edits import to_be_fitted, with_distance, with_underlay
from graphostatik._geometry.box import Box
from graphostatik._language.entry import parse_quantity
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import LENGTH
from graphostatik._model.items import all_items
from graphostatik._model.problem import Problem
from graphostatik._model.underlay import pixel_at, points_of
from graphostatik._plate.plate import Plate
from graphostatik._topics.controls import Aim, Stage, Tool, tidy_pair

_LEAST_PIXELS = 2
_TYPE_IT = say("Type the true distance and press Enter.")


def _with_points(problem: Problem, places: Sequence[complex]) -> Problem:
    """Scaled by the pixels that now lie at two places."""
    underlay = problem.underlay
    assert underlay is not None
    first, second = (Box(0, 0, *underlay.size).nearest(pixel_at(underlay, at)) for at in places)
    if abs(second - first) < _LEAST_PIXELS:
        raise GraphostatikError(say("The two points must lie apart on the picture."))
    points = tuple((round(pixel.real, 2), round(pixel.imag, 2)) for pixel in (first, second))
    return with_underlay(problem, points=points)


def _scaled(problem: Problem, values: Sequence[complex], distance: float | None) -> Problem:
    # Where nothing is drawn yet, coordinates had best count from a point that the user knows.
    at = values[0] if any(all_items(problem)) else 0j
    problem = with_distance(_with_points(problem, values), distance or 0.0)
    return to_be_fitted(with_underlay(problem, at=tidy_pair(at)))


def _moved(problem: Problem, values: Sequence[complex], _amount: float | None) -> Problem:
    assert problem.underlay is not None
    at = complex(*problem.underlay.at) + values[1] - values[0]
    return with_underlay(problem, at=tidy_pair(at))


class Moving(Placing):
    """What is clicked on the picture is meant exactly, so only its destination snaps."""

    def move(self, paper: complex, reach: Reach) -> None:
        super().move(paper, reach if self.values else reach._replace(kinds=()))


class Scaling(Placing):
    """Two clicks that never snap, and then the distance."""

    def move(self, paper: complex, reach: Reach) -> None:
        if len(self.values) < 2:
            self._cursor = self._aim(Aim.PLACE, paper, None, reach._replace(kinds=()))
            self.readout = say("second point") if self.values else say("first point")

    def click(self) -> None:
        underlay = self.base.underlay
        assert underlay is not None
        if len(self.values) == 2:
            raise GraphostatikError(_TYPE_IT)
        if not Box(0, 0, *underlay.size).grown(2).holds(pixel_at(underlay, self._cursor)):
            raise GraphostatikError(say("Click a point on the picture."))
        if self.values:
            _with_points(self.base, [*self.values, self._cursor])  # Refused before any typing.
            self.readout = _TYPE_IT
        self.values = [*self.values, self._cursor]

    def take_back(self) -> None:
        self.values, self.readout = self.values[:-1], ""

    def enter(self, typed: str) -> None:
        if len(self.values) < 2:
            raise GraphostatikError(say("Click the two points first."))
        distance = parse_quantity(typed, LENGTH, self.still.solved.notation)
        self.problem, self.done = self.tool.place(self.base, self.values, distance), True


_SCALING = (
    Stage(Aim.PLACE, say("Click the first of two points on the picture whose distance you know.")),
    Stage(Aim.PLACE, say("Click the second point. The wheel zooms in on it.")),
    Stage(Aim.PLACE, _TYPE_IT),
)
_MOVING = (
    Stage(Aim.PLACE, say("Take hold of the picture at any point.")),
    Stage(Aim.PLACE, say("Put that point where it belongs, or type x; y.")),
)
SCALE = Tool("scale picture", say("Scale by two points"), "", "", _SCALING, _scaled)
MOVE = Tool("move picture", say("Move the picture"), "", "", _MOVING, _moved)
UNDERLAY_USES: dict[str, type[Placing]] = {SCALE.key: Scaling, MOVE.key: Moving}


def on_first_figure(tool: Tool, plate: Plate) -> Tool:
    return replace(tool, figure=plate.first_placement.figure.key)


class PointDrag(Gesture):
    """Puts one of the two points on another spot of the picture, keeping their true distance."""

    title = SCALE.title
    is_previewed = False  # A picture that was rescaled meanwhile would run away from the cursor.

    def __init__(self, plate: Plate, base: Problem, index: int, press: complex) -> None:
        super().__init__(plate, base)
        assert base.underlay is not None
        self.places, self._index = points_of(base.underlay), index
        self._slip = self.places[index] - plate.first_placement.to_model(press)

    def move(self, paper: complex, reach: Reach) -> None:
        self.places[self._index] = self.still.first_placement.to_model(paper) + self._slip
        try:
            self.problem, self.readout = _with_points(self.base, self.places), ""
        except GraphostatikError as error:  # It may only be passing the other point.
            self.problem, self.readout = self.base, str(error)

    def enter(self, typed: str) -> None:
        distance = parse_quantity(typed, LENGTH, self.still.solved.notation)
        self.problem = with_distance(self.problem, distance)
