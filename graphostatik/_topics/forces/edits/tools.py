"""Adding inputs to a `forces` problem."""

from collections.abc import Sequence

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import degrees_of
from graphostatik._language.message import say
from graphostatik._language.units import FORCE, LENGTH, MOMENT
from graphostatik._model.items import free_id, free_letter, names_in, with_item
from graphostatik._topics.controls import (
    Aim,
    Stage,
    Tool,
    anywhere,
    round_shown,
    tidy_pair,
)
from graphostatik._topics.forces import model
from graphostatik._topics.forces.model import (
    BalanceLine,
    Couple,
    Force,
    Forces,
    MomentPoint,
    Through,
)


def _beside(problem: Forces) -> complex:
    """A free place for an input that is added in a table."""
    box = Box.around(model.given_places(problem))
    step = round_shown(problem, model.gauge(problem).length / 4, LENGTH) if problem.forces else 0.0
    return complex(box.x1 + step, box.y1)


def new_force(problem: Forces) -> Force:
    size = round_shown(problem, model.gauge(problem).force / (len(problem.forces) or 5), FORCE)
    return Force(id=free_id("F", names_in(problem)), at=tidy_pair(_beside(problem)), f=(0.0, -size))


def new_couple(problem: Forces) -> Couple:
    size = round_shown(problem, model.gauge(problem).typical(MOMENT) / 20, MOMENT)
    return Couple(id=free_id("M", names_in(problem)), m=size)


def new_point(problem: Forces) -> MomentPoint:
    return MomentPoint(id=free_letter(problem, "PQTUVW"), at=tidy_pair(_beside(problem)))


def new_line(problem: Forces) -> BalanceLine:
    angle = (90.0, 45.0, 0.0)[len(problem.balance_along) % 3]
    letter = free_letter(problem, "abc")
    return BalanceLine(id=letter, through=tidy_pair(_beside(problem)), angle=angle)


def _place_force(problem: Forces, values: Sequence[complex], _amount: float | None) -> Forces:
    force = replace(new_force(problem), at=tidy_pair(values[0]), f=tidy_pair(values[1]))
    return with_item(problem, "forces", force)


def _place_couple(problem: Forces, values: Sequence[complex], amount: float | None) -> Forces:
    couple = replace(new_couple(problem), at=tidy_pair(values[0]))
    return with_item(problem, "couples", couple if amount is None else replace(couple, m=amount))


def _place_point(problem: Forces, values: Sequence[complex], _amount: float | None) -> Forces:
    return with_item(problem, "moment_about", replace(new_point(problem), at=tidy_pair(values[0])))


def _place_line(problem: Forces, values: Sequence[complex], _amount: float | None) -> Forces:
    line = replace(new_line(problem), through=tidy_pair(values[0]), angle=angle_of(values[1]))
    return with_item(problem, "balance_along", line)


def _place_through(problem: Forces, values: Sequence[complex], _amount: float | None) -> Forces:
    start, end, via = map(tidy_pair, values)
    return replace(problem, through=Through(start=start, via=via, end=end))


def angle_of(direction: complex) -> float:
    return round(degrees_of(direction), 10)


TOOLS = (
    Tool(
        "force",
        say("Force"),
        "F",
        "form",
        (
            Stage(Aim.PLACE, say("Press where the force acts and drag to its tip, or type x; y.")),
            Stage(Aim.ARROW, say("Click at the tip, or type the size, or size; angle.")),
        ),
        _place_force,
    ),
    Tool(
        "couple",
        say("Couple"),
        "C",
        "form",
        (
            Stage(
                Aim.PLACE,
                say("Type the moment, anticlockwise positive, and click to place it."),
                MOMENT,
                unaimed=anywhere,
            ),
        ),
        _place_couple,
    ),
    Tool(
        "point",
        say("Point"),
        "P",
        "form",
        (Stage(Aim.PLACE, say("Click a point to take the moment about, or type x; y.")),),
        _place_point,
    ),
    Tool(
        "line",
        say("Line"),
        "L",
        "form",
        (
            Stage(Aim.PLACE, say("Drag out a line along which to hold the loads, or type x; y.")),
            Stage(Aim.DIRECTION, say("Click to give the line's direction, or type its angle.")),
        ),
        _place_line,
    ),
    Tool(
        "through",
        say("Cable"),
        "K",
        "form",
        (
            Stage(Aim.PLACE, say("Click where the cable or arch starts, or type x; y.")),
            Stage(Aim.PLACE, say("Click where it ends, or type x; y.")),
            Stage(Aim.PLACE, say("Click a third point: below for a cable, above for an arch.")),
        ),
        _place_through,
    ),
)
