"""The `beam` topic, put together."""

from collections.abc import Iterator

from graphostatik._language.message import Quantity, Text, equals, joined, say
from graphostatik._language.units import FORCE, INERTIA, LENGTH, STRESS
from graphostatik._model.items import name_of
from graphostatik._model.problem import Paper
from graphostatik._topics.beam import checks, loaded, model
from graphostatik._topics.beam.compute.results import compute
from graphostatik._topics.beam.construct.diagrams import AXIAL_DIAGRAM, SHEAR_DIAGRAM
from graphostatik._topics.beam.construct.elastic import ELASTIC_LINE
from graphostatik._topics.beam.construct.inputs import draw_inputs
from graphostatik._topics.beam.construct.moments import MOMENT_AREA, convention
from graphostatik._topics.beam.construct.reactions import LOADS, REACTIONS
from graphostatik._topics.beam.edits import changes, fields
from graphostatik._topics.beam.edits.handles import handles
from graphostatik._topics.beam.edits.tools import TOOLS, with_elastic_line
from graphostatik._topics.beam.variants import vary
from graphostatik._topics.controls import Command
from graphostatik._topics.topic import Editor, Topic

_MOST_LABELLED = 10

_LEVEL = Command("level", say("Level"), say("Level the closing line"), changes.levelled)

_BEND = Command(
    "bend",
    say("Bend"),
    say("Give the beam a stiffness, and draw its elastic line"),
    with_elastic_line,
)


def _paper(beam: model.Beam) -> Paper:
    """Hinges take two more figures, and a push or a change of EI one each."""
    if not ELASTIC_LINE.is_wanted(beam):
        return "A4"
    more = AXIAL_DIAGRAM.is_wanted(beam) or len(beam.segments) > 1
    return "A2" if beam.hinges and more else "A3"


def _givens(problem: model.Beam) -> Iterator[Text]:
    beam = loaded.loaded(problem)
    if any(case.factor != 1 for case in problem.cases):
        yield say("The loads shown include their factors.")
    for segment in beam.segments if ELASTIC_LINE.is_wanted(problem) else ():
        ends = dict.fromkeys(loaded.ends_of(segment))
        yield say(
            "{start} to {end}: $E$ = {E}, $I$ = {I}",
            start=Quantity(segment.start, LENGTH),
            end=Quantity(segment.end, LENGTH),
            E=Quantity(segment.E, STRESS),
            I=joined(" … ", (Quantity(value, INERTIA) for value in ends)),
        )
    if len(beam.points) > _MOST_LABELLED:
        sizes = (equals(name_of(p), Quantity(abs(complex(*p.f)), FORCE)) for p in beam.points)
        yield joined(", ", sizes)


TOPIC = Topic(
    model=model.Beam,
    convention=convention,
    blank=lambda units: model.Beam(units=units, length=0.0),
    gauge=loaded.gauge,
    validate=checks.validate,
    hint=checks.hint,
    draw_inputs=draw_inputs,
    constructions=(LOADS, REACTIONS, MOMENT_AREA, SHEAR_DIAGRAM, AXIAL_DIAGRAM, ELASTIC_LINE),
    compute=compute,
    editor=Editor(
        TOOLS,
        fields.tables,
        handles,
        fields.settings,
        (_LEVEL, _BEND),
        changes.mend,
        typed_over=fields.typed_over,
        free_hand=False,
    ),
    paper=_paper,
    givens=_givens,
    vary=vary,
    from_file=model.from_file,
    to_file=model.to_file,
)
