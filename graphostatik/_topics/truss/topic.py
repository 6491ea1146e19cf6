"""The `truss` topic, put together."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from graphostatik._computing.stating import stiffness_of, unlabelled_sizes
from graphostatik._language.message import Text, joined, say
from graphostatik._model.items import name_of
from graphostatik._model.problem import Paper
from graphostatik._topics.dice import Dice
from graphostatik._topics.factored import new_load_factored
from graphostatik._topics.tape import Tape
from graphostatik._topics.topic import Editor, Topic
from graphostatik._topics.truss import checks
from graphostatik._topics.truss.compute.results import compute
from graphostatik._topics.truss.construct.chords import CHORDS
from graphostatik._topics.truss.construct.cremona import CREMONA_DIAGRAM
from graphostatik._topics.truss.construct.cut import CUT
from graphostatik._topics.truss.construct.inputs import draw_inputs
from graphostatik._topics.truss.construct.reactions import REACTIONS
from graphostatik._topics.truss.construct.williot import WILLIOT_DIAGRAM
from graphostatik._topics.truss.edits import changes, fields
from graphostatik._topics.truss.edits.handles import handles
from graphostatik._topics.truss.edits.network import joints_left_bare, reactions_moved
from graphostatik._topics.truss.edits.tools import TOOLS
from graphostatik._topics.truss.framework import MOST_VALUES, factor_of, framework_of, gauge
from graphostatik._topics.truss.measures import measures
from graphostatik._topics.truss.model import Truss, TrussBar


def _paper(truss: Truss) -> Paper:
    """An empty sheet is large and stays so, lest it change under the bar that is being drawn."""
    crowded = len(truss.bars) > 6 or truss.cut or WILLIOT_DIAGRAM.is_wanted(truss)
    return "A3" if crowded or not truss.bars or truss.held.paper == "A3" else "A4"


def _givens(truss: Truss) -> Iterator[Text]:
    frame = framework_of(truss)
    tape = Tape(truss, gauge(truss))
    yield joined(", ", (tape.with_units(frame.name(j), at) for j, at in frame.places.items()))
    yield from unlabelled_sizes(frame.factored_loads(), MOST_VALUES)
    if frame.is_elastic and not truss.exercise:
        yield from _stiffnesses(truss)


def _stiffnesses(truss: Truss) -> Iterator[Text]:
    alike = defaultdict[tuple[float | None, float | None], list[TrussBar]](list)
    for bar in truss.bars:
        alike[bar.E, bar.A].append(bar)
    for bars in alike.values():
        yield joined(": ", (joined(", ", map(name_of, bars)), stiffness_of(bars, "EA")))


def _vary(truss: Truss, dice: Dice) -> Truss:
    similar = dice.similar(truss)
    loads = tuple(replace(load, f=dice.vector(load.f)) for load in truss.loads)
    return replace(similar, loads=loads, bars=truss.bars, pattern=None)


TOPIC = Topic(
    model=Truss,
    convention=lambda _: say("Tension is positive. Fields are read clockwise round a joint."),
    blank=lambda units: Truss(units=units),
    gauge=gauge,
    validate=checks.validate,
    hint=checks.hint,
    draw_inputs=draw_inputs,
    constructions=(REACTIONS, CHORDS, CREMONA_DIAGRAM, CUT, WILLIOT_DIAGRAM),
    compute=compute,
    editor=Editor(
        TOOLS,
        fields.tables,
        handles,
        fields.settings,
        (),
        changes.mend,
        ("cut",),
        typed_over=fields.typed_over,
        taken_along=partial(joints_left_bare, "bars"),
        results_moved=reactions_moved,
        remark=partial(new_load_factored, factor_of),
        fresh_points=True,
        snaps_to_inputs=True,
    ),
    paper=_paper,
    givens=_givens,
    measures=measures,
    vary=_vary,
)
