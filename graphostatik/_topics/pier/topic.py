"""The `pier` topic, put together."""

from collections.abc import Iterator

from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.units import ANGLE, UNIT_WEIGHT
from graphostatik._topics.masonry import model
from graphostatik._topics.masonry.edits.changes import blank_fields, renumbered
from graphostatik._topics.masonry.givens import givens
from graphostatik._topics.pier import checks
from graphostatik._topics.pier.compute import compute
from graphostatik._topics.pier.construct.inputs import draw_inputs
from graphostatik._topics.pier.construct.pressure import EVERY_JOINT, LOADS, PRESSURE
from graphostatik._topics.pier.construct.wedges import WEDGES
from graphostatik._topics.pier.edits import fields
from graphostatik._topics.pier.edits.handles import handles
from graphostatik._topics.pier.edits.tools import SOIL, TOOLS
from graphostatik._topics.pier.loading import gauge
from graphostatik._topics.pier.model import Pier
from graphostatik._topics.topic import Editor, Topic


def _givens(pier: Pier) -> Iterator[Text]:
    yield from givens(pier)
    yield say("Friction in the joints: $ρ$ = {angle}", angle=Quantity(pier.friction, ANGLE))
    for name, part in ((say("Soil"), pier.soil), (say("Water"), pier.water)):
        if part:
            yield say(
                "{name}: $γ$ = {weight}", name=name, weight=Quantity(part.unit_weight, UNIT_WEIGHT)
            )


TOPIC = Topic(
    model=Pier,
    convention=lambda _: say("Pressure is negative; $e$ and $α$ count to the right."),
    blank=lambda units: Pier(**blank_fields(units)),
    gauge=gauge,
    validate=checks.validate,
    hint=checks.hint,
    draw_inputs=draw_inputs,
    constructions=(WEDGES, LOADS, PRESSURE, EVERY_JOINT),
    compute=compute,
    editor=Editor(
        TOOLS, fields.tables, handles, fields.settings, (SOIL,), renumbered, ("soil", "water")
    ),
    paper=lambda _: "A3",
    givens=_givens,
    from_file=model.from_file,
    to_file=model.to_file,
    spelt=model.SPELT,
)
