"""The `rivets` topic, put together."""

from collections.abc import Iterator

from msgspec.structs import replace

from graphostatik._drafting.working import WORKING
from graphostatik._language.message import Text, say
from graphostatik._language.units import Units
from graphostatik._topics.checking.inputs import small, stated, usual
from graphostatik._topics.dice import Dice
from graphostatik._topics.rivets import model
from graphostatik._topics.rivets.compute import compute
from graphostatik._topics.rivets.construct.centre import CENTRE
from graphostatik._topics.rivets.construct.forces import FORCES
from graphostatik._topics.rivets.construct.inputs import draw_inputs
from graphostatik._topics.rivets.edits import EDITOR
from graphostatik._topics.rivets.measures import measures
from graphostatik._topics.rivets.model import RivetLoad, Rivets, RivetStresses
from graphostatik._topics.topic import Topic


def _blank(units: Units) -> Rivets:
    units = small(units)
    allowable = usual(RivetStresses(shear=750, bearing=1400), units)
    return usual(Rivets(units=units, d=2.0, planes=1, t=1.2, allowable=allowable), units)


def _givens(group: Rivets) -> Iterator[Text]:
    yield from stated(group, ("d", "planes", "t"))
    yield from stated(group.allowable, ("shear", "bearing"))


def _vary(group: Rivets, dice: Dice) -> Rivets:
    load = group.load or RivetLoad()
    return replace(group, load=replace(load, f=dice.vector(load.f), m=dice.size(load.m)))


TOPIC: Topic[Rivets] = Topic(
    model=Rivets,
    convention=lambda _: say("Forces as the plate puts them on the rivets."),
    blank=_blank,
    gauge=model.gauge,
    validate=model.validate,
    hint=model.hint,
    draw_inputs=draw_inputs,
    constructions=(CENTRE, FORCES, WORKING),
    compute=compute,
    editor=EDITOR,
    paper=lambda _: "A3",
    givens=_givens,
    measures=measures,
    vary=_vary,
    from_file=model.from_file,
    to_file=model.to_file,
    spelt=model.SPELT,
)
