"""How a rivet group is edited."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark
from graphostatik._language.message import say
from graphostatik._language.units import MOMENT, NUMBER
from graphostatik._model.items import address, free_id, names_in, with_item
from graphostatik._topics.controls import (
    Aim,
    Field,
    Grip,
    Handle,
    Stage,
    Table,
    Tool,
    anywhere,
    changed,
    point_setter,
    round_shown,
    tidy_pair,
)
from graphostatik._topics.field_makers import (
    input_fields,
    place_fields,
    polar_fields,
    whole_number,
    within,
)
from graphostatik._topics.rivets.model import (
    Rivet,
    RivetLoad,
    Rivets,
    RivetStresses,
    gauge,
    load_point,
    places_of,
)
from graphostatik._topics.topic import Editor

_Values = Sequence[complex]
_MOST_IN_A_ROW = 100
_MOVE = say("Drag to move the point, or type x; y while dragging.")


def _new_rivet(group: Rivets) -> Rivet:
    at = places_of(group)[-1] + 4 * group.d if group.rivets else 0j
    return Rivet(id=free_id(Rivet.stem, names_in(group)), at=tidy_pair(at))


def _place_rivets(group: Rivets, places: _Values, _amount: float | None = None) -> Rivets:
    """Never a second in one hole."""
    for at in map(tidy_pair, places):
        if all(rivet.at != at for rivet in group.rivets):
            group = with_item(group, "rivets", replace(_new_rivet(group), at=at))
    return group


def _place_row(group: Rivets, values: _Values, amount: float | None) -> Rivets:
    first, last, second = values
    if amount is None:
        amount = min(
            round(abs(last - first) / max(abs(second - first), group.d)) + 1, _MOST_IN_A_ROW
        )
        amount = max(amount, 2)
    count = whole_number(f"{amount:g}", _MOST_IN_A_ROW) or 1
    step = (last - first) / max(count - 1, 1)
    return _place_rivets(group, [first + n * step for n in range(count)])


def _place_force(group: Rivets, values: _Values, _amount: float | None) -> Rivets:
    at, f = map(tidy_pair, values)
    return replace(group, load=replace(group.load or RivetLoad(), at=at, f=f, f_from=None))


def _place_couple(group: Rivets, values: _Values, amount: float | None) -> Rivets:
    load = group.load or RivetLoad(at=tidy_pair(values[0]))
    usual = round_shown(group, gauge(group).typical(MOMENT) / 4, MOMENT)
    return replace(group, load=replace(load, m=usual if amount is None else amount, m_from=None))


def _handles(group: Rivets, board: Board) -> Iterator[Handle]:
    for rivet in group.rivets:
        move = point_setter(address("rivets", rivet), "at")
        yield Handle(f"rivet:{rivet.id}", Grip.START, complex(*rivet.at), move, _MOVE)
    if load := group.load:
        at, move = load_point(group, load), point_setter("load", "at")
        hint = say("Drag to move the force, or type x; y while dragging.")
        yield from (Handle(key, Grip.BODY, at, move, hint) for key in ("load", "couple"))
        hint = say("Drag to change size and direction, or type size; angle while dragging.")
        yield Handle("load", Grip.END, complex(*load.f), _aim, hint, Aim.ARROW)


def _aim(group: Rivets, f: complex) -> Rivets:
    aimed: Rivets = changed(group, "load", f=tidy_pair(f), f_from=None)
    return aimed


_SIZE, _ANGLE = polar_fields(RivetLoad, "f")
_FORCE = within("load", replace(_SIZE, title=say("Force $F$")))
_COUPLE = Field(
    say("Couple $m$"),
    lambda group: group.load.m,
    lambda group, m: changed(group, "load", m=m, m_from=None),
    MOMENT,
)


def _load_place(index: int) -> Field:
    field = place_fields(RivetLoad, "at")[index]

    def placed(group: Rivets) -> RivetLoad:
        load = group.load or RivetLoad()
        return replace(load, at=tidy_pair(load_point(group, load)))

    return replace(
        field,
        title=say("Load at {coordinate}", coordinate=field.title),
        get=lambda group: field.get(placed(group)),
        put=lambda group, value: replace(group, load=field.put(placed(group), value)),
    )


def _values(group: Rivets) -> Iterator[Field]:
    if group.load:
        direction = within("load", replace(_ANGLE, title=say("Its direction")))
        yield from (_FORCE, direction, _load_place(0), _load_place(1), _COUPLE)
    yield from input_fields(Rivets)


def _settings(_group: Rivets) -> Iterator[Field]:
    return (within("allowable", field) for field in input_fields(RivetStresses))


def _typed_over(_group: Rivets, mark: Mark) -> Field | None:
    return {"load": _FORCE, "couple": _COUPLE}.get(mark.key)


_ROW = (
    Stage(Aim.PLACE, say("Click at the first rivet of the row, or type x; y.")),
    Stage(Aim.PLACE, say("Click at the last rivet, or type x; y.")),
    Stage(Aim.PLACE, say("Click about where the second lies, or type how many there are."), NUMBER),
)
_LOAD = (
    Stage(Aim.PLACE, say("Drag the force out from its point, or type x; y.")),
    Stage(Aim.ARROW, say("Click at the force's tip, or type size; angle.")),
)
_ONE = (Stage(Aim.PLACE, say("Click where the rivet lies, or type x; y.")),)
_TURN = (
    Stage(Aim.PLACE, say("Click to add a couple, or type its moment."), MOMENT, unaimed=anywhere),
)
_TOOLS = (
    Tool("rivet", say("Rivet"), "R", "plan", _ONE, _place_rivets),
    Tool("row", say("Row"), "W", "plan", _ROW, _place_row),
    Tool("force", say("Force"), "F", "plan", _LOAD, _place_force),
    Tool("couple", say("Couple"), "M", "plan", _TURN, _place_couple),
)


def _tables(group: Rivets) -> tuple[Table, ...]:
    numbers = {rivet.id: str(n) for n, rivet in enumerate(group.rivets, 1)}
    number = Field(say("no."), lambda r: numbers.get(r.id), lambda rivet, _: rivet, fixed=True)
    return (Table("rivets", say("Rivets"), (number, *place_fields(Rivet, "at")), _new_rivet),)


EDITOR = Editor(
    _TOOLS,
    _tables,
    _handles,
    _settings,
    (),
    lambda group: group,
    parts=("load",),
    borrowing={"load": RivetLoad()},
    typed_over=_typed_over,
    values=_values,
)
