"""The `forces` topic, put together."""

from collections.abc import Iterator

from graphostatik._computing.stating import unlabelled_sizes
from graphostatik._language.message import Quantity, Text, joined, say
from graphostatik._language.units import FORCE
from graphostatik._model.items import name_of
from graphostatik._topics.forces import model, names
from graphostatik._topics.forces.compute import compute
from graphostatik._topics.forces.construct.balance import BALANCE
from graphostatik._topics.forces.construct.chain import CHAIN, PARALLELOGRAM
from graphostatik._topics.forces.construct.funicular import FUNICULAR
from graphostatik._topics.forces.construct.inputs import draw_inputs
from graphostatik._topics.forces.construct.moments import MOMENTS
from graphostatik._topics.forces.construct.polar import POLAR_LINE
from graphostatik._topics.forces.construct.polygon import FORCE_POLYGON
from graphostatik._topics.forces.construct.resultant import LINE_OF_ACTION, ORIGIN_MOMENT
from graphostatik._topics.forces.construct.through import THROUGH
from graphostatik._topics.forces.edits.editor import EDITOR
from graphostatik._topics.forces.measures import measures
from graphostatik._topics.forces.variants import vary
from graphostatik._topics.topic import Topic


def _givens(problem: model.Forces) -> Iterator[Text]:
    if problem.through and problem.through.H is not None:
        yield say("Horizontal pull: $H$ = {H}.", H=Quantity(problem.through.H, FORCE))
    if problem.through and problem.through.after and model.via_point(problem.through) is not None:
        first = map(name_of, model.forces_before_via(problem, problem.through))
        sentence = say("Between {start} and {via} act, in this order: {forces}.")
        yield sentence.filled(start=names.START, via=names.VIA, forces=joined(", ", first))
    if problem.through and problem.couples:
        yield names.COUPLES_LAST
    yield from unlabelled_sizes(problem.forces, names.MOST_VALUES)


TOPIC = Topic(
    model=model.Forces,
    convention=lambda _: say("$x$ to the right, $y$ up; angles and moments anticlockwise."),
    blank=lambda units: model.Forces(units=units),
    gauge=model.gauge,
    validate=model.validate,
    hint=model.hint,
    draw_inputs=draw_inputs,
    constructions=(
        FORCE_POLYGON,
        PARALLELOGRAM,
        CHAIN,
        FUNICULAR,
        LINE_OF_ACTION,
        ORIGIN_MOMENT,
        MOMENTS,
        POLAR_LINE,
        BALANCE,
        THROUGH,
    ),
    compute=compute,
    editor=EDITOR,
    givens=_givens,
    measures=measures,
    vary=vary,
)
