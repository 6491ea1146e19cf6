"""What can be dragged in a `forces` problem."""

from collections.abc import Callable, Iterator

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._model.items import address
from graphostatik._topics.controls import (
    Aim,
    Grip,
    Handle,
    changed,
    point_setter,
    tidy_pair,
)
from graphostatik._topics.forces import model
from graphostatik._topics.forces.edits.tools import angle_of
from graphostatik._topics.forces.model import (
    BalanceLine,
    Force,
    Forces,
)

_MOVE_POINT = say("Drag to move the point, or type x; y while dragging.")
_MOVE_FORCE = say("Drag to move the force, or type x; y while dragging.")
_AIM_FORCE = say("Drag to change size and direction, or type size; angle while dragging.")


def handles(problem: Forces, board: Board) -> Iterator[Handle]:
    for force in problem.forces:
        yield from _force_handles(board, force)
    for couple in problem.couples:
        mark = board.marks[f"couple:{couple.id}"]
        move = point_setter(address("couples", couple), "at")
        yield Handle(mark.key, Grip.BODY, mark.at, move, say("Drag to move the couple's sign."))
    for point in problem.moment_about:
        move = point_setter(address("moment_about", point), "at")
        yield Handle(f"point:{point.id}", Grip.START, complex(*point.at), move, _MOVE_POINT)
    for line in problem.balance_along:
        yield from _line_handles(line)
    for name in ("start", "via", "end") if problem.through else ():
        if given := board.marks.get(f"through:{name}"):
            hangs = name == "via" and problem.through and problem.through.sag is not None
            move, rides_on = _through_setter(name), ("through",) if hangs else ()
            yield Handle(given.key, Grip.START, given.at, move, _MOVE_POINT, rides_on=rides_on)


def _force_handles(board: Board, force: Force) -> Iterator[Handle]:
    place, key = address("forces", force), f"load:{force.id}"

    def aim(problem: Forces, f: complex) -> Forces:
        changed_problem: Forces = changed(problem, place, f=tidy_pair(f), f_from=None)
        return changed_problem

    yield Handle(key, Grip.BODY, complex(*force.at), point_setter(place, "at"), _MOVE_FORCE)
    yield Handle(key, Grip.END, complex(*force.f), aim, _AIM_FORCE, Aim.ARROW)
    if side := board.marks.get(f"side:{force.id}"):
        tail = side.at
        yield Handle(
            side.key, Grip.END, side.end, lambda p, to: aim(p, to - tail), _AIM_FORCE, pivot=tail
        )


def _line_handles(line: BalanceLine) -> Iterator[Handle]:
    place, at = address("balance_along", line), complex(*line.through)
    move, hint = point_setter(place, "through"), say("Drag to move the line.")
    yield Handle(f"foot:{line.id}", Grip.START, at, move, hint)
    yield Handle(f"line:{line.id}", Grip.BODY, at, move, hint)
    yield Handle(
        f"line:{line.id}",
        Grip.END,
        model.line_direction(line),
        lambda problem, direction: changed(problem, place, angle=angle_of(direction)),
        say("Drag to turn the line, or type its angle while dragging."),
        Aim.DIRECTION,
    )


def _through_setter(name: str) -> Callable[[Forces, complex], Forces]:
    def move(problem: Forces, to: complex) -> Forces:
        old = problem.through
        assert old is not None
        if name == "via" and old.sag is not None:
            middle = (old.start[1] + old.end[1]) / 2
            return replace(problem, through=replace(old, sag=tidy(middle - to.imag)))
        new = replace(old, **{name: tidy_pair(to)})
        # A string that was named as the places suggest goes on following them.
        by_place = model.forces_before_via(problem, replace(old, after=None))
        follows = bool(by_place) and by_place[-1].id == old.after
        return replace(problem, through=replace(new, after=None) if follows else new)

    return move
