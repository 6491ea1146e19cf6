"""The tools, handles and fields that arches and piers share."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._model.items import address, free_id, item_at, names_in, with_item
from graphostatik._topics.controls import (
    Aim,
    Field,
    Grip,
    Handle,
    Stage,
    Table,
    Tool,
    changed,
    point_setter,
    tidy_pair,
)
from graphostatik._topics.field_makers import (
    NAME,
    number_field,
    option_field,
    pair_fields,
    place_fields,
    polar_fields,
    whole_number,
)
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.edits.changes import need_blocks, usual_load, with_loads_passed
from graphostatik._topics.masonry.model import MOST_JOINTS, BlockLoad, Joint, Masonry

BlockAt = Callable[[Any, complex], int]
"""Which block of a problem bears a load at some place."""

_JOINT = say("Drag the joint, or one of its ends; or type x; y while dragging.")
_MOVE = say("Drag the load: it goes to the block that it stands on.")
_AIM = say("Drag to change size and direction, or type size; angle while dragging.")
_PROBE = say("Drag to the joint that is to be drawn large.")


def load_tool(figure: str, block_at: BlockAt) -> Tool:
    def place(masonry: Masonry, values: Sequence[complex], _amount: float | None) -> Masonry:
        return with_item(masonry, "loads", _load(masonry, block_at, values[0], values[1]))

    stages = (
        Stage(
            Aim.PLACE, say("Press where the load acts and drag the way it points, or type x; y.")
        ),
        Stage(Aim.ARROW, say("Click at the tip, or type the size, or size; angle.")),
    )
    return Tool("force", say("Load"), "F", figure, stages, place)


def _load(masonry: Masonry, block_at: BlockAt, at: complex, f: complex) -> BlockLoad:
    need_blocks(masonry)
    key = free_id(BlockLoad.stem, names_in(masonry))
    return BlockLoad(id=key, block=block_at(masonry, at), at=tidy_pair(at), f=tidy_pair(f))


def _probe_at(masonry: Masonry, at: complex) -> Masonry:
    need_blocks(masonry)
    return replace(masonry, probe=body_of(masonry).joint_near(at))


def probe_tool(figure: str) -> Tool:
    stages = (Stage(Aim.PLACE, say("Point at a joint to see it large; a click keeps it.")),)

    def place(masonry: Masonry, values: Sequence[complex], _amount: float | None) -> Masonry:
        return _probe_at(masonry, values[0]) if len(masonry.joints) > 1 else masonry

    return Tool("probe", say("Probe"), "X", figure, stages, place, live=True)


def _slide(place: str, masonry: Masonry, to: complex) -> Any:
    joint = item_at(masonry, place)
    far = to + complex(*joint.p1) - complex(*joint.p0)
    return changed(masonry, place, p0=tidy_pair(to), p1=tidy_pair(far))


def _move_joint(
    move: Callable[[Any, complex], Any], block_at: BlockAt, masonry: Masonry, to: complex
) -> Any:
    return with_loads_passed(masonry, move(masonry, to), block_at)


def _move_load(place: str, block_at: BlockAt, masonry: Masonry, to: complex) -> Any:
    need_blocks(masonry)
    return changed(masonry, place, at=tidy_pair(to), block=block_at(masonry, to))


def _aim_load(place: str, masonry: Masonry, f: complex) -> Any:
    return changed(masonry, place, f=tidy_pair(f), f_from=None)


def masonry_handles(masonry: Masonry, board: Board, block_at: BlockAt) -> Iterator[Handle]:
    body = body_of(masonry)
    for number, (joint, (a, b)) in enumerate(zip(masonry.joints, body.joints, strict=True)):
        place, key = address("joints", joint), f"joint:{number}"
        for grip, at, move in (
            (Grip.BODY, None, partial(_slide, place)),
            (Grip.START, a, point_setter(place, "p0")),
            (Grip.END, b, point_setter(place, "p1")),
        ):
            moved = partial(_move_joint, move, block_at)
            yield Handle(key, grip, a if at is None else at, moved, _JOINT, at=at)
    for load in masonry.loads:
        place, key = address("loads", load), f"load:{load.id}"
        yield Handle(key, Grip.BODY, complex(*load.at), partial(_move_load, place, block_at), _MOVE)
        yield Handle(key, Grip.START, complex(*load.f), partial(_aim_load, place), _AIM, Aim.ARROW)
    if stub := board.marks.get("probe"):
        yield Handle("probe", Grip.BODY, stub.at, _probe_at, _PROBE)


def numbers(first: int, masonry: Masonry) -> tuple[tuple[int, Text], ...]:
    """The joints from 0, or the blocks from 1, to choose from."""
    return tuple((n, n) for n in range(first, max(len(masonry.joints), 2)))


def masonry_tables(masonry: Masonry, block_at: BlockAt) -> tuple[Table, ...]:
    def new_load(masonry: Masonry) -> BlockLoad:
        need_blocks(masonry)
        body = body_of(masonry)
        top = max(
            (body.point(n, t) for n in range(len(body.joints)) for t in (0.5, 1)),
            key=lambda p: p.imag,
        )
        return _load(masonry, block_at, top, -1j * usual_load(masonry))

    def put_load(masonry: Masonry, field: str, load: BlockLoad) -> Masonry:
        old = item_at(masonry, address(field, load))
        if old and old.at != load.at and old.block == load.block and len(masonry.joints) > 1:
            load = replace(load, block=block_at(masonry, complex(*load.at)))
        return with_item(masonry, field, load)

    def put_joint(masonry: Masonry, field: str, joint: Joint) -> Masonry:
        return with_loads_passed(masonry, with_item(masonry, field, joint), block_at)

    block = option_field(say("block"), "block", numbers(1, masonry))
    columns = (NAME, *place_fields(BlockLoad, "at"), *polar_fields(BlockLoad, "f"), block)
    number = Field(say("bed joint"), lambda joint: joint.id[1:], lambda joint, _: joint, fixed=True)
    ends = (
        *pair_fields((say("$x_0$"), say("$y_0$")), Joint, "p0"),
        *pair_fields((say("$x_1$"), say("$y_1$")), Joint, "p1"),
    )
    return (
        Table("loads", say("Loads"), columns, new_load, put=put_load),
        Table("joints", say("Bed joints"), (number, *ends), None, put=put_joint),
    )


def masonry_settings(masonry: Masonry, probe: int) -> Iterator[Field]:
    yield number_field(say("Unit weight"), Masonry, "unit_weight")
    yield number_field(say("Depth out of plane"), Masonry, "depth")
    yield number_field(say("Friction in the joints"), Masonry, "friction")
    allowable = number_field(say("Allowable pressure"), Masonry, "allowable")
    yield replace(allowable, put=lambda masonry, v: replace(masonry, allowable=abs(v) or None))
    large = option_field(say("Joint drawn large"), "probe", numbers(0, masonry))
    yield replace(large, get=lambda _: probe)


def pattern_field(
    title: Text, pattern: Any, name: str, remake: Callable[[Any, Any], Any], **more: Any
) -> Field:
    """A measure of a template. Without a dimension or options, it is a count."""

    def put(masonry: Masonry, value: Any) -> Any:
        if not more and (value := whole_number(value, MOST_JOINTS - 1)) is None:
            raise GraphostatikError(
                say("Type a whole number from 1 to {most}.", most=MOST_JOINTS - 1)
            )
        return remake(masonry, replace(pattern, **{name: value}))

    value = getattr(pattern, name)
    return Field(title, lambda _: value if more else str(value), put, **more)
