"""Laying a picture under the first figure, and the fields that change it."""

from typing import Any

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import LENGTH
from graphostatik._model.problem import Layout, Problem, Underlay
from graphostatik._plate.plate import Plate
from graphostatik._topics.controls import Field, tidy_pair
from graphostatik._topics.field_makers import pair_fields, within

_SHORTEST, _LONGEST = 1e-9, 1e12
"""Far beyond these, the picture's corners would be numbers that a file cannot hold."""


def with_underlay(problem: Problem, **fields: Any) -> Problem:
    assert problem.underlay is not None
    return replace(problem, underlay=replace(problem.underlay, **fields))


def with_distance(problem: Problem, distance: float) -> Problem:
    if not _SHORTEST <= distance <= _LONGEST:
        raise GraphostatikError(
            say("The distance must be greater than zero, and of a size that can be drawn.")
        )
    return with_underlay(problem, distance=distance)


def to_be_fitted(problem: Problem) -> Problem:
    return replace(problem, held=Layout(points=problem.held.points))


def laid_under(problem: Problem, plate: Plate, image: str, size: tuple[int, int]) -> Problem:
    """Until it is scaled, it takes the room that the figure has, so nothing drawn becomes tiny."""
    placement, (width, height) = plate.first_placement, size
    room = Box.around(map(placement.to_model, placement.box.corners))
    step = 0.8 * min(room.width / width, room.height / height)
    corner = room.centre - step * complex(width, height) / 2
    points = (0.0, float(height)), (float(width), float(height))
    underlay = Underlay(size, points, tidy_pair(corner), step * width, image)
    return to_be_fitted(replace(problem, underlay=underlay))


DISTANCE = Field(say("True distance"), lambda p: p.underlay.distance, with_distance, LENGTH)
UNDERLAY_FIELDS = (
    DISTANCE,
    Field(
        say("Line between the points"),
        lambda problem: problem.underlay.level,
        lambda problem, level: with_underlay(problem, level=level),
        options=((False, say("as in the picture")), (True, say("level"))),
    ),
    *(
        within("underlay", field)
        for field in pair_fields((say("First point, $x$"), say("First point, $y$")), Underlay, "at")
    ),
    Field(
        say("Opacity"),
        lambda problem: problem.underlay.opacity,
        lambda problem, share: with_underlay(problem, opacity=share),
        slides=True,
    ),
)
