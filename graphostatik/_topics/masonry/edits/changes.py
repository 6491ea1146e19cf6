"""Changes to the joints, which whatever names a joint or a block must follow."""

from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Any, TypeVar

from msgspec.structs import replace

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import FORCE, LENGTH, UNIT_WEIGHT, Units, convert, is_us
from graphostatik._model.fields import Pair
from graphostatik._topics.controls import round_shown, tidy_pair
from graphostatik._topics.masonry.body import Ends, body_of, own_weights
from graphostatik._topics.masonry.model import BlockLoad, Joint, Masonry, joint_id

M = TypeVar("M", bound=Masonry)
_SI = Units("m", "kN")


def usual_unit_weight(kilonewtons: float, units: Units) -> float:
    return float(f"{convert(kilonewtons, UNIT_WEIGHT, _SI, units):.3g}")


def blank_fields(units: Units) -> dict[str, Any]:
    depth = tidy(convert(1, LENGTH, Units("ft", "kN") if is_us(units) else _SI, units))
    return {"units": units, "unit_weight": usual_unit_weight(22, units), "depth": depth}


def usual_load(masonry: Masonry) -> float:
    weight = sum(abs(load.f) for load in own_weights(masonry))
    return round_shown(masonry, weight / 8 or convert(10, FORCE, _SI, masonry.units), FORCE)


def joints_from(ends: Iterable[Ends]) -> tuple[Joint, ...]:
    return tuple(
        Joint(id=joint_id(n), p0=tidy_pair(a), p1=tidy_pair(b)) for n, (a, b) in enumerate(ends)
    )


def need_blocks(masonry: Masonry) -> None:
    if len(masonry.joints) < 2:
        raise GraphostatikError(say("Take a template, or draw two joints, first."))


def is_renumbered(masonry: Masonry) -> bool:
    return any(joint.id != joint_id(n) for n, joint in enumerate(masonry.joints))


def _old_numbers(masonry: Masonry) -> list[int]:
    return [int(digits) if (digits := j.id[1:]).isdecimal() else -1 for j in masonry.joints]


def new_number(masonry: Masonry, old: int) -> int:
    """Of a joint after others were deleted or added; if it is gone itself, of its neighbour."""
    numbers = _old_numbers(masonry)
    return min(range(len(numbers)), key=lambda n: abs(numbers[n] - old - 0.25), default=0)


def _new_block(masonry: Masonry, old: int) -> int:
    """It ends at the first joint that is left of those from its own end on."""
    beyond = ((was, n) for n, was in enumerate(_old_numbers(masonry)) if was >= old)
    return max(min(beyond, default=(0, len(masonry.joints) - 1))[1], 1)


def renumbered(masonry: M) -> M:
    """After joints were deleted or added. A load stays with the block that held its old one."""
    if not is_renumbered(masonry) and all(p.block < len(masonry.joints) for p in masonry.loads):
        return masonry
    loads = tuple(
        replace(load, block=_new_block(masonry, load.block))
        for load in masonry.loads
        if len(masonry.joints) > 1
    )
    probe = None if masonry.probe is None else new_number(masonry, masonry.probe)
    joints = tuple(replace(joint, id=joint_id(n)) for n, joint in enumerate(masonry.joints))
    return replace(masonry, joints=joints, loads=loads, probe=probe)


def with_joints(masonry: M, ends: Iterable[Ends], block_at: Callable[[Any, complex], int]) -> M:
    """With other joints, and the loads of blocks that change given to those now under them."""
    old, made = body_of(masonry), replace(masonry, joints=joints_from(ends))
    if len(made.joints) == len(old.joints) or len(made.joints) < 2:
        probe = masonry.probe
    else:
        is_there = masonry.probe is not None and 0 <= masonry.probe < len(old.joints)
        probe = body_of(made).joint_near(old.point(masonry.probe or 0, 0.5)) if is_there else None
    blocks = {ends: n for n, ends in enumerate(pairwise(_tidy_ends(made)), 1)}
    whole = {n: blocks.get(ends) for n, ends in enumerate(pairwise(_tidy_ends(masonry)), 1)}
    loads = (
        replace(p, block=whole.get(p.block) or block_at(made, complex(*p.at)))
        for p in made.loads
        if blocks
    )
    return replace(made, loads=tuple(loads), probe=probe)


def _tidy_ends(masonry: Masonry) -> list[tuple[Pair, Pair]]:
    return [(tidy_pair(a), tidy_pair(b)) for a, b in body_of(masonry).joints]


def with_loads_passed(old: M, new: M, block_at: Callable[[Any, complex], int]) -> M:
    """After a joint has moved: a load that it has passed goes to the block that is now under it."""

    def followed(load: BlockLoad) -> BlockLoad:
        was, now = (block_at(each, complex(*load.at)) for each in (old, new))
        return load if was == now else replace(load, block=now)

    return replace(new, loads=tuple(map(followed, new.loads))) if len(new.joints) > 1 else new


def fitted_in(
    with_joint: Callable[[M, Ends], M],
    block_at: Callable[[Any, complex], int],
    masonry: M,
    copies: M,
) -> tuple[M, M]:
    """Joints go between their neighbours, and loads to the blocks that are under them here."""
    if not masonry.joints:
        return masonry, copies
    there = set(_tidy_ends(masonry))
    for ends in body_of(copies).joints:
        if tuple(map(tidy_pair, ends)) not in there:
            masonry = with_joint(masonry, ends)
    loads = copies.loads if len(masonry.joints) > 1 else ()
    loads = tuple(replace(load, block=block_at(masonry, complex(*load.at))) for load in loads)
    return masonry, replace(copies, joints=(), loads=loads)
