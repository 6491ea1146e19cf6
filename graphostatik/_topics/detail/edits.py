"""How a detail is edited."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._model.fields import inputs_of
from graphostatik._model.items import free_id, names_in
from graphostatik._model.problem import Item, Layout
from graphostatik._topics.checking.edits import field_of, sketch_handles
from graphostatik._topics.checking.inputs import usual
from graphostatik._topics.controls import Aim, Field, Stage, Table, Tool
from graphostatik._topics.detail.model import (
    Check,
    Course,
    Detail,
    Footing,
    LapJoint,
    Pin,
    WebSplice,
)
from graphostatik._topics.detail.usual import COURSES, USUAL
from graphostatik._topics.field_makers import input_fields, option_field, within
from graphostatik._topics.topic import Editor

_ALLOWABLES = ("allowable", "shear", "bearing", "tearing", "pressure")
_PACKINGS = (
    ("grouped", say("like bars together")),
    ("alternating", say("alternating singly")),
    ("paired", say("alternating in pairs")),
)


def _with_check(check: Check, detail: Detail, *_: Sequence[complex] | float | None) -> Detail:
    """One that is there already keeps its values."""
    if type(check) is type(detail.check):
        return detail
    courses = tuple(
        usual(c, detail.units, detail.display) for c in COURSES if isinstance(check, Footing)
    )
    fresh: Any = usual(check, detail.units, detail.display)
    fresh = replace(fresh, **_typed(detail, fresh))
    return replace(detail, check=fresh, courses=courses, layout=Layout(), held=Layout())


def _typed(detail: Detail, new: Check) -> dict[str, Any]:
    """What the user has changed, and what means the same in another detail."""
    if (old := detail.check) is None:
        return {}
    start = next(
        usual(c, detail.units, detail.display) for c in USUAL.values() if type(c) is type(old)
    )
    names = ["force", "force_from"]
    if isinstance(old, LapJoint) and isinstance(new, LapJoint):
        names += inputs_of(LapJoint)
    elif isinstance(old, LapJoint | WebSplice) and isinstance(new, LapJoint | WebSplice):
        names += ("d", "allowable", "shear", "bearing", "tearing")
    return {name: value for name in names if (value := getattr(old, name)) != getattr(start, name)}


def _values(detail: Detail) -> Iterator[Field]:
    yield Field(
        say("Detail"),
        lambda d: next((c for c in USUAL.values() if type(c) is type(d.check)), None),
        lambda d, check: _with_check(check, d),
        options=tuple((check, title) for title, check in USUAL.items()),
    )
    if isinstance(detail.check, Pin):
        yield within("check", option_field(say("Packing"), "packing", _PACKINGS))
    yield from _inputs(detail, allowables=False)


def _inputs(detail: Detail, *, allowables: bool) -> Iterator[Field]:
    model: type = type(detail.check)
    for name in inputs_of(model) if detail.check else ():
        if (name in _ALLOWABLES) == allowables:
            yield within("check", next(input_fields(model, (name,))))


def _new_course(detail: Detail) -> Course:
    last = detail.courses[-1] if detail.courses else usual(COURSES[0], detail.units, detail.display)
    name = free_id(Course.stem, names_in(detail))
    return replace(last, id=name, name="", side=tidy(last.side + last.height))


def _fitted(detail: Detail, copies: Detail) -> tuple[Detail, Detail]:
    """A footing widens downwards, so each course has its place."""
    for course in copies.courses:
        taken = names_in(detail)
        new = replace(course, id=free_id(Course.stem, taken)) if course.id in taken else course
        place = sum(old.side <= new.side for old in detail.courses)
        detail = replace(detail, courses=(*detail.courses[:place], new, *detail.courses[place:]))
    return detail, replace(copies, courses=())


_SIDE, _HEIGHT, _PRESSURE = input_fields(Course)
# The pressure's full title is too wide for a column.
_COLUMNS = (_SIDE, _HEIGHT, replace(_PRESSURE, title=say("Limit $σ_m$")))
_COURSES = Table("courses", say("Courses"), _COLUMNS, _new_course)
_CLICK = (Stage(Aim.PLACE, say("Choose a detail at the left, or click for a lap joint.")),)
_VARIANTS = tuple(
    Tool("check", title, "", "detail", (), partial(_with_check, check))
    for title, check in USUAL.items()
)

EDITOR: Editor[Detail] = Editor(
    (
        replace(
            _VARIANTS[0],
            title=say("Detail"),
            shortcut="T",
            stages=_CLICK,
            variants=lambda _: _VARIANTS,
        ),
    ),
    lambda detail: (_COURSES,) * isinstance(detail.check, Footing),
    sketch_handles,
    partial(_inputs, allowables=True),
    (),
    lambda detail: detail,
    borrowing={"check": Item()},
    typed_over=field_of,
    values=_values,
    free_hand=False,
    fitted=_fitted,
)
