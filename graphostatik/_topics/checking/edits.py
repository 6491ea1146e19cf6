"""Handles and fields for the marks of a `Sketch` that show inputs."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark
from graphostatik._geometry.plane import dot
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._model.items import item_at, with_item
from graphostatik._model.problem import Problem
from graphostatik._topics.controls import Aim, Field, Grip, Handle
from graphostatik._topics.field_makers import input_fields, within

_SORTS = ("size:", "width:", "count:", "force:", "moment:")
_SIZE = say("Drag to change the size, or type it while dragging.")
_FORCE = say("Drag to change the force, or type it while dragging.")
_COUNT = say("Drag outwards for more, and back for fewer.")


def field_of(problem: Problem, mark: Mark) -> Field | None:
    """The input that a mark shows, as a field of the problem."""
    if not mark.key.startswith(_SORTS):
        return None
    _, place, name = mark.key.split(":")
    if not place:
        return next(input_fields(type(problem), (name,)))
    if "/" not in place:
        return within(place, next(input_fields(type(getattr(problem, place)), (name,))))
    field = next(input_fields(type(item_at(problem, place)), (name,)))
    return replace(
        field,
        get=lambda p: field.get(item_at(p, place)),
        put=lambda p, v: with_item(p, place.partition("/")[0], field.put(item_at(p, place), v)),
    )


def sketch_handles(problem: Problem, board: Board) -> Iterator[Handle]:
    for key, mark in board.marks.items():
        if not key.startswith(_SORTS):
            continue
        sort, move = key.partition(":")[0], partial(_moved, problem, mark)
        if sort == "size":
            yield Handle(key, Grip.END, mark.end, move, _SIZE, Aim.SIZE, mark.at)
        elif sort == "width":
            yield Handle(key, Grip.END, mark.end, move, _SIZE, Aim.WIDTH, mark.at + mark.span / 2)
        elif sort == "count":
            yield Handle(key, Grip.END, mark.at, move, _COUNT, snaps=False)
        elif sort == "force":
            grip = Grip.START if mark.arriving else Grip.END
            handle = Handle(key, grip, mark.vector, move, _FORCE, Aim.ARROW, way=mark.direction)
            yield replace(handle, exact=partial(_typed_force, handle))


def _typed_force(handle: Handle, problem: Problem, to: complex) -> Any:
    """A drag stops at nothing, but a minus sign must not take the force away."""
    if dot(to, handle.way) < 0:
        raise GraphostatikError(say("This force cannot be turned: type its size alone."))
    return handle.move(problem, to)


def _moved(shown: Problem, mark: Mark, problem: Problem, to: complex) -> Any:
    field, sort = field_of(shown, mark), mark.key.partition(":")[0]
    assert field is not None
    if sort == "count":
        more = round(((to - mark.at) / mark.vector).real)
        return field.put(problem, min(max(field.get(shown) + more, 1), 100))
    if sort == "force":
        size = abs(to) if dot(to, mark.direction) > 0 else 0.0
        return field.put(problem, tidy(math.copysign(size, field.get(shown) or -1)))
    size = abs(to - mark.at) if sort == "size" else abs(2 * to - mark.at - mark.end)
    return field.put(problem, float(f"{size:.10g}"))
