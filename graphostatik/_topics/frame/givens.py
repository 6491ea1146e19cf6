"""What a plate and a worksheet must state about a frame, since no figure shows it."""

from collections.abc import Iterator

from graphostatik._language.message import Quantity, Text, equals, joined, say
from graphostatik._language.units import AREA, FORCE, INERTIA, MODULUS, MOMENT, STRESS
from graphostatik._model.items import name_of
from graphostatik._topics.frame import choices
from graphostatik._topics.frame.loading import loading_of
from graphostatik._topics.frame.model import Frame, Member, NodeLoad
from graphostatik._topics.frame.structure import is_tie

MOST_VALUES = 9
"""Of more loads than this, the figure gives only the names."""


def needs_stiffness(frame: Frame) -> bool:
    return choices.is_elastic(frame) or not choices.is_chain(frame)


def alike_members(frame: Frame) -> list[list[Member]]:
    """By their stiffness, the commonest last."""
    kinds: dict[tuple[float, float, float | None], list[Member]] = {}
    for member in frame.members:
        kinds.setdefault((member.E, member.I, member.A), []).append(member)
    return sorted(kinds.values(), key=len)


def stiffnesses(frame: Frame, kinds: list[list[Member]]) -> Iterator[Text]:
    bent = {load.member for load in frame.loads if not isinstance(load, NodeLoad)}
    for members in kinds:
        first = members[0]
        sizes = [equals(say("$E$"), Quantity(first.E, STRESS))]
        bends = any(member.id in bent or not is_tie(member) for member in members)
        sizes += [equals(say("$I$"), Quantity(first.I, INERTIA))] if first.I and bends else []
        sizes += [equals(say("$A$"), Quantity(first.A, AREA))] if first.A else []
        named: Text = joined(", ", (member.name or member.id for member in members))
        if members is kinds[-1] and (len(kinds) == 1 or len(members) > 2):
            named = say("All members") if len(kinds) == 1 else say("All others")
        yield joined(": ", (named, joined(", ", sizes)))


def kern_moduli(frame: Frame) -> Iterator[Text]:
    """Of the members that are cut, whose kern points the influence lines are drawn for."""
    cut = {each.member for each in frame.cuts} if choices.shows_influence(frame) else set()
    for member in frame.members:
        if member.id in cut and member.W and member.A:
            modulus = equals(say("$W$"), Quantity(member.W, MODULUS))
            yield joined(": ", (member.name or member.id, modulus))


def unlabelled_loads(frame: Frame, most: int | None = None) -> Iterator[Text]:
    points = [point for _, point in loading_of(frame).all_points() if point.f or point.m]
    if MOST_VALUES < len(points) <= (most or len(points)):
        sizes = (Quantity(abs(p.f), FORCE) if p.f else Quantity(p.m, MOMENT) for p in points)
        yield joined(", ", map(equals, (name_of(p.load) for p in points), sizes))
