"""The `pier` topic, put together."""

from functools import partial

from graphostatik._computing.stating import unlabelled_sizes
from graphostatik._language.message import say
from graphostatik._topics.masonry import model
from graphostatik._topics.masonry.edits.changes import blank_fields, fitted_in, renumbered
from graphostatik._topics.masonry.givens import MOST_VALUES
from graphostatik._topics.masonry.variants import vary
from graphostatik._topics.pier import checks
from graphostatik._topics.pier.compute import compute
from graphostatik._topics.pier.construct.inputs import draw_inputs
from graphostatik._topics.pier.construct.pressure import EVERY_JOINT, LOADS, PRESSURE
from graphostatik._topics.pier.construct.wedges import WEDGES
from graphostatik._topics.pier.edits import fields
from graphostatik._topics.pier.edits.changes import block_at, loads_lowered, with_joint
from graphostatik._topics.pier.edits.handles import handles
from graphostatik._topics.pier.edits.tools import SOIL, TOOLS
from graphostatik._topics.pier.loading import gauge, materials_of
from graphostatik._topics.pier.measures import measures
from graphostatik._topics.pier.model import Pier
from graphostatik._topics.topic import Editor, Topic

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
        TOOLS,
        fields.tables,
        handles,
        fields.settings,
        (SOIL,),
        renumbered,
        ("soil", "water"),
        typed_over=fields.typed_over,
        remark=loads_lowered,
        snaps_to_inputs=True,
        fitted=partial(fitted_in, with_joint, block_at),
    ),
    paper=lambda _: "A3",
    givens=lambda pier: (materials_of(pier), *unlabelled_sizes(pier.loads, MOST_VALUES)),
    measures=measures,
    vary=vary,
    from_file=model.from_file,
    to_file=model.to_file,
    spelt=model.SPELT,
)
