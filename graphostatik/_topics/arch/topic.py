"""The `arch` topic, put together."""

from collections.abc import Iterator

from graphostatik._computing.stating import unlabelled_sizes
from graphostatik._language.message import Text, say
from graphostatik._topics.arch import checks
from graphostatik._topics.arch.compute.results import compute
from graphostatik._topics.arch.construct.chain import HANGING_CHAIN
from graphostatik._topics.arch.construct.collapse import ALONG_THE_SPAN, COLLAPSE
from graphostatik._topics.arch.construct.inputs import draw_inputs
from graphostatik._topics.arch.construct.limits import LIMITS, SAFETY
from graphostatik._topics.arch.construct.thrust import EVERY_JOINT, THRUST
from graphostatik._topics.arch.construct.trial import LOADS, TRIAL
from graphostatik._topics.arch.edits import changes, fields
from graphostatik._topics.arch.edits.handles import handles
from graphostatik._topics.arch.edits.tools import SAFEST, TOOLS
from graphostatik._topics.arch.loading import gauge, materials_of
from graphostatik._topics.arch.measures import measures
from graphostatik._topics.arch.model import Arch
from graphostatik._topics.masonry import model
from graphostatik._topics.masonry.edits.changes import blank_fields
from graphostatik._topics.masonry.givens import MOST_VALUES
from graphostatik._topics.masonry.variants import vary
from graphostatik._topics.topic import Editor, Topic


def _givens(arch: Arch) -> Iterator[Text]:
    yield materials_of(arch)
    yield from unlabelled_sizes(arch.loads, MOST_VALUES)
    if arch.fill or arch.loads:
        yield say("The arrow in a block is its weight together with all that stands on it.")


TOPIC = Topic(
    model=Arch,
    convention=lambda _: say("Pressure is negative; $e$ and $α$ count towards the extrados."),
    blank=lambda units: Arch(**blank_fields(units)),
    gauge=gauge,
    validate=checks.validate,
    hint=checks.hint,
    draw_inputs=draw_inputs,
    constructions=(
        LOADS,
        TRIAL,
        THRUST,
        EVERY_JOINT,
        LIMITS,
        SAFETY,
        HANGING_CHAIN,
        COLLAPSE,
        ALONG_THE_SPAN,
    ),
    compute=compute,
    editor=Editor(
        TOOLS,
        fields.tables,
        handles,
        fields.settings,
        (SAFEST,),
        changes.mend,
        ("fill", "moving"),
        remark=changes.points_shifted,
        fresh_points=True,
        snaps_to_inputs=True,
        fitted=changes.fitted,
    ),
    paper=lambda _: "A3",
    givens=_givens,
    measures=measures,
    vary=vary,
    from_file=model.from_file,
    to_file=model.to_file,
    spelt=model.SPELT,
)
