"""How a column is edited."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from msgspec.structs import fields, replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Quantity, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import AREA, LENGTH, SIZE, STRESS, Dimension, Units, convert
from graphostatik._model.problem import Layout
from graphostatik._topics.checking.edits import field_of, sketch_handles
from graphostatik._topics.checking.inputs import round_from_old
from graphostatik._topics.column.borrowing import from_section, relinked
from graphostatik._topics.column.compute import passes
from graphostatik._topics.column.model import BuiltUp, Column, Ends, Material, Rule
from graphostatik._topics.column.profiles import standing_profile, with_profile
from graphostatik._topics.column.rules import (
    CASES,
    MATERIALS,
    RULES,
    is_concrete,
    is_timber,
    stuff_of,
    used_inputs,
    with_customary,
)
from graphostatik._topics.controls import (
    Aim,
    Command,
    Field,
    Grip,
    Handle,
    Stage,
    Tool,
    round_shown,
)
from graphostatik._topics.field_makers import input_fields, option_field, within
from graphostatik._topics.section.profiles import Rolled, rolled
from graphostatik._topics.section.series import lightest, properties_of, series_names
from graphostatik._topics.topic import Editor

_OF_THE_RULE = ("E", "safety", "n", "allowable")
_MOST_BAYS = 100


def _place(ends: Ends, column: Column, values: Sequence[complex], _amount: float | None) -> Column:
    length = float(f"{abs(values[1] - values[0]):.10g}")
    return replace(column, length=length, ends=ends, held=Layout()) if length else column


def _first(column: Column, value: float, dimension: Dimension) -> float:
    return round_from_old(value, dimension, column.units, column.display)


def _with_rule(column: Column, rule: Rule) -> Column:
    """Each rule starts from its own customary values, for the material that was chosen."""
    if rule == column.rule:
        return column
    if column.built_up or is_concrete(column):
        raise GraphostatikError(say("Only the ω method checks concrete, and parts with battens."))
    old, column = column, replace(column, rule=rule, E=None, safety=None, allowable=None)
    if rule == "cast-iron":
        return column
    if old.rule == "cast-iron" and rule == "euler" and _stays_cast_iron(old):
        return replace(with_customary(old), rule=rule, material=None)
    column = _for_euler(column) if rule == "euler" else column
    column = replace(column, material=column.material or "St37") if rule == "omega" else column
    return replace(column, allowable=_own_allowable(old) or column.allowable)


def _stays_cast_iron(column: Column) -> bool:
    """The steel that every new column starts with counts only while it has a rolled profile."""
    return not column.material or (column.material == "St37" and not standing_profile(column))


def _own_allowable(column: Column) -> float | None:
    """One that is not its named material's."""
    is_own = column.rule != "cast-iron" and column.material
    return column.allowable if is_own and column.allowable != _for_euler(column).allowable else None


def _for_euler(column: Column) -> Column:
    E, safety = (1e5, 4.5) if is_timber(column) else (2.1e6, 3.5)
    E, allowable = (_first(column, each, STRESS) for each in (E, stuff_of(column).allowable))
    return replace(column, E=E, safety=safety, allowable=allowable)


def _with_material(column: Column, material: Material | None) -> Column:
    if material is None:
        return column
    old, column = column, replace(column, material=material, allowable=None)
    if column.rule == "euler":
        column = _for_euler(column)
        if old.material and is_timber(column) == is_timber(old):  # It is just another grade.
            column = replace(column, E=old.E or column.E, safety=old.safety or column.safety)
    if is_timber(column) and standing_profile(column):
        post = _as_post(column, _first(column, 20, SIZE))
        return replace(post, I_from=column.I_from, W_from=column.W_from)
    if not is_concrete(column):
        return column
    side, wire, pitch = (_first(column, size, SIZE) for size in (30, 1, 5))
    if not is_concrete(old):
        column = column if column.A_from else _as_post(column, side)
        column = replace(column, steel=_first(column, 12.6, AREA), thickness=side)
        if material == "spiral" and not column.A_from:  # Its area is the core's, under a cover.
            core, W = math.pi / 4 * (side * 5 / 6) ** 2, math.pi / 32 * side**3
            column = replace(column, A=tidy(core), W=tidy(W))
    if material == "spiral":
        column = replace(column, wire=column.wire or wire, pitch=column.pitch or pitch)
    return replace(column, built_up=None)


def _own_profile(column: Column) -> Rolled | None:
    """Under a borrowed section, the typed values and their profile are left over."""
    return None if column.A_from or column.I_from else standing_profile(column)


def _as_post(column: Column, side: float) -> Column:
    """Neither timber nor concrete is rolled."""
    A, inertia, W = (tidy(value) for value in (side**2, side**4 / 12, side**3 / 6))
    square = replace(column, profile="", A=A, I=inertia, I_M=None, W=W, built_up=None)
    return replace(square, I_from=None, W_from=None)


def _with_parts(column: Column, two: bool) -> Column:
    if two == bool(column.built_up):
        return column
    profile, inertia = _own_profile(column), abs(column.I or 0)
    spacing = round_shown(column, 3 * abs(column.A) ** 0.5 or 1.0, SIZE)
    while profile and spacing < 1.1 * convert(profile.b, SIZE, Units("mm", "N"), column.units):
        spacing = round_shown(column, 2 * spacing, SIZE)
    parts = BuiltUp(spacing=spacing, own=tidy(inertia / 8), bays=4) if two else None
    column = replace(column, built_up=parts)
    return with_profile(column, properties_of(profile, column.units)) if profile else column


def _with_named_profile(column: Column, name: str) -> Column:
    if not name:
        return replace(column, profile="", I_M=None if rolled(column.profile) else column.I_M)
    if (profile := rolled(name)) is None:
        raise GraphostatikError(say("There is no rolled profile “{name}”.", name=name))
    return with_profile(column, properties_of(profile, column.units))


def _switched(put: Callable[[Column, Any], Column], old: Column, choice: Any) -> Column:
    """A wrong value goes with its field, where it could no longer be corrected."""
    new, blank = relinked(old, put(old, choice)), {f.name: f.default for f in fields(Column)}
    hidden = set(used_inputs(old)) - set(used_inputs(new))
    wrong = (name for name in hidden if (value := getattr(new, name)) is not None and value <= 0)
    return replace(new, **{name: blank[name] for name in wrong})


def _values(column: Column) -> Iterator[Field]:
    yield option_field(say("Ends"), "ends", tuple((key, c.title) for key, c in CASES.items()))
    yield from input_fields(Column, ("length", "N", "M"))
    yield Field(
        say("Rule"), lambda c: c.rule, partial(_switched, _with_rule), options=tuple(RULES.items())
    )
    if column.rule != "cast-iron":
        keys = [key for key in MATERIALS if column.rule == "omega" or key not in ("tied", "spiral")]
        options = tuple((key, MATERIALS[key].title) for key in keys)
        own = ((None, say("as typed")),) * (not column.material)
        put = partial(_switched, _with_material)
        yield Field(say("Material"), lambda c: c.material, put, options=own + options)
    if _may_be_rolled(column):
        yield Field(say("Profile"), _profile_name, _with_named_profile, placeholder="HEB 200")
    yield from _inputs(name for name in used_inputs(column) if name not in _OF_THE_RULE)
    if column.rule == "omega" and not is_concrete(column):
        counts = ((False, say("one piece")), (True, say("two, with battens")))
        put = partial(_switched, _with_parts)
        yield Field(say("Parts"), lambda c: bool(c.built_up), put, options=counts)
    yield from (within("built_up", field) for field in input_fields(BuiltUp) if column.built_up)


def _settings(column: Column) -> Iterator[Field]:
    yield from _inputs(name for name in used_inputs(column) if name in _OF_THE_RULE)
    if _may_be_rolled(column):
        yield option_field(say("Lightest of"), "series", tuple((s, s) for s in series_names()))


def _inputs(names: Iterable[str]) -> Iterator[Field]:
    for name in names:
        (field,) = input_fields(Column, (name,))
        put = partial(_without_profile, field) if name == "I_M" else field.put
        yield replace(field, get=partial(_customary, field), put=put)


def _without_profile(field: Field, column: Column, value: float) -> object:
    return field.put(replace(column, profile=""), value)


def _customary(field: Field, column: Column) -> object:
    return 0.0 if field.get(column) == 0 else field.get(with_customary(column))


def _profile_name(column: Column) -> str:
    return column.profile if standing_profile(column) else ""


def _may_be_rolled(column: Column) -> bool:
    return not (column.rule == "cast-iron" or is_concrete(column) or is_timber(column))


def _lightest(column: Column, board: Board, _selection: Collection[str]) -> Column:
    bound = board.problem
    assert isinstance(bound, Column)
    if not _may_be_rolled(column):
        raise GraphostatikError(say("Rolled profiles are of steel: choose St 37 or St 48."))
    found = lightest(column.series, column.units, lambda p: passes(with_profile(bound, p)))
    if found is None:
        sentence = (
            "No pair of the series {series} passes, and has room at this distance."
            if column.built_up
            else "No profile of the series {series} passes."
        )
        raise GraphostatikError(say(sentence, series=column.series))
    return with_profile(column, found)


def _handles(column: Column, board: Board) -> Iterator[Handle]:
    for handle in sketch_handles(column, board):
        is_eccentric = handle.mark == "force::N" and column.N and column.M and not column.M_from
        if is_eccentric and handle.exact:
            move, exact = (partial(_in_its_place, each) for each in (handle.move, handle.exact))
            yield replace(handle, move=move, exact=exact)
        else:
            yield handle
    if column.N and column.W and (load := board.marks.get("force::N")):
        hint = say("Drag sideways to load the column off its axis, or type x while dragging.")
        move, exact = (partial(_shift, column.N, most) for most in (column.length / 4, math.inf))
        yield Handle(load.key, Grip.BODY, load.at.real, move, hint, Aim.ALONG, exact=exact)
    if (parts := column.built_up) and parts.bays > 1 and (bay := board.marks.get("bay")):
        hint = say("Drag to space the battens, or type their distance while dragging.")
        move, exact = partial(_space, bay), partial(_space_as_typed, bay)
        yield Handle(bay.key, Grip.END, bay.end, move, hint, Aim.SIZE, bay.at, exact=exact)
    if point := board.marks.get("chart:column"):
        hint = say("Drag to lengthen the column, or type its slenderness while dragging.")
        move = partial(_lengthen, column.length / point.at.real)
        yield Handle(point.key, Grip.START, point.at.real, move, hint, Aim.ALONG, limits=(1, 1000))


def _in_its_place(move: Callable[[Column, complex], Column], column: Column, to: complex) -> Column:
    """The load stays as far from the axis, so the moment grows with it."""
    moved = move(column, to)
    return replace(moved, M=tidy(column.M * moved.N / column.N))


def _shift(force: float, most: float, column: Column, to: complex) -> Column:
    return replace(column, M=tidy(force * min(max(to.real, -most), most)), M_from=None)


def _space(bay: Mark, column: Column, to: complex) -> Column:
    assert column.built_up is not None
    bays = min(max(round(column.length / abs(to - bay.at)), 2), _MOST_BAYS)
    return replace(column, built_up=replace(column.built_up, bays=bays))


def _space_as_typed(bay: Mark, column: Column, to: complex) -> Column:
    """A typed distance is the most that is wanted, so the bays are never longer."""
    bays = math.ceil(column.length / abs(to - bay.at) * (1 - 1e-3))
    if not 2 <= bays <= _MOST_BAYS:
        sentence = say("The battens can be between {low} and {high} apart.")
        low, high = (Quantity(column.length / n, LENGTH) for n in (_MOST_BAYS, 2))
        raise GraphostatikError(sentence.filled(low=low, high=high))
    return _space(bay, column, bay.at + column.length / bays)


def _lengthen(per_slenderness: float, column: Column, to: complex) -> Column:
    return replace(column, length=tidy(per_slenderness * to.real))


_STAGES = (
    Stage(Aim.PLACE, say("Drag from the foot to the head, or type the foot's x; y.")),
    Stage(Aim.PLACE, say("Click at the head, or type x; y.")),
)
_BY_ENDS = {
    ends: Tool("column", case.title, "", "column", _STAGES, partial(_place, ends))
    for ends, case in CASES.items()
}
_DRAW = replace(
    _BY_ENDS["pinned-pinned"],
    title=say("Column"),
    shortcut="C",
    variants=lambda _: tuple(_BY_ENDS.values()),
)
_LIGHTEST = Command(
    "lightest", say("Lightest"), say("Find the lightest profile that passes"), _lightest
)


EDITOR = Editor(
    (_DRAW,),
    lambda _: (),
    _handles,
    _settings,
    (_LIGHTEST,),
    lambda column: column,
    typed_over=field_of,
    values=_values,
    from_section=from_section,
    free_hand=False,
)
