"""The `beam` topic, put together."""

from collections.abc import Iterator
from functools import partial

from graphostatik._computing.stating import unlabelled_sizes
from graphostatik._language.message import Quantity, Text, equals, joined, say
from graphostatik._language.units import INERTIA, LENGTH, MOMENT, STRESS
from graphostatik._model.problem import Paper
from graphostatik._topics.beam import checks, choices, loaded, model, names
from graphostatik._topics.beam.compute.results import compute
from graphostatik._topics.beam.construct.collapse import PLASTIC_COLLAPSE
from graphostatik._topics.beam.construct.diagrams import AXIAL_DIAGRAM, SHEAR_DIAGRAM
from graphostatik._topics.beam.construct.elastic import ELASTIC_LINE
from graphostatik._topics.beam.construct.envelope import ENVELOPES
from graphostatik._topics.beam.construct.fixed import FIXED_POINTS
from graphostatik._topics.beam.construct.influence import DEFLECTION, INFLUENCE_LINES
from graphostatik._topics.beam.construct.inputs import draw_inputs
from graphostatik._topics.beam.construct.members import MEMBER_CHECK, MEMBER_WORKING
from graphostatik._topics.beam.construct.moments import MOMENT_AREA, convention
from graphostatik._topics.beam.construct.reactions import LOADS, REACTIONS
from graphostatik._topics.beam.edits import changes, fields, members, moving
from graphostatik._topics.beam.edits.handles import handles
from graphostatik._topics.beam.edits.lifting import best_lift
from graphostatik._topics.beam.edits.tools import TOOLS, with_elastic_line
from graphostatik._topics.beam.measures import measures
from graphostatik._topics.beam.members import RolledBeam
from graphostatik._topics.beam.variants import vary
from graphostatik._topics.controls import Command
from graphostatik._topics.factored import new_load_factored
from graphostatik._topics.topic import Editor, Topic

_LEVEL = Command("level", say("Level"), say("Level the closing line"), changes.levelled)

_BEND = Command(
    "bend",
    say("Bend"),
    say("Give the beam a stiffness, and draw its elastic line"),
    with_elastic_line,
)
_LIFT = Command(
    "lift", say("Lift"), say("Lift supports until span and support moments are equal"), best_lift
)

_WORST = Command(
    "worst", say("Worst"), say("Put the train in its worst place"), moving.in_worst_place
)

_FEW_SPANS = 4


def _stacked(beam: model.Beam) -> int:
    """How many figures stand under the beam."""
    elastic, continuous = ELASTIC_LINE.is_wanted(beam), choices.is_continuous(beam)
    count = FIXED_POINTS.is_wanted(beam) + 4 * choices.shows_envelope(beam)
    if elastic or choices.shows_statics(beam):
        count += 2 + continuous + (len(loaded.loaded(beam).spans) > 1)
    if elastic:
        count += 1 + bool(beam.hinges or continuous) + (len(beam.segments) > 1)
        count += AXIAL_DIAGRAM.is_wanted(beam)
    if choices.shows_collapse(beam):
        count += 3 + any(segment.Wpl_table for segment in beam.segments)
    lines = len(beam.influence) * INFLUENCE_LINES.is_wanted(beam)
    return count + lines + DEFLECTION.is_wanted(beam)


def _paper(beam: model.Beam) -> Paper:
    figures, elastic = _stacked(beam), ELASTIC_LINE.is_wanted(beam)
    if choices.shows_member(beam):
        if isinstance(beam.member, RolledBeam):
            return "A2" if figures > 3 else "A3" if figures else "A4"
        return "A2" if figures or len(loaded.loaded(beam).spans) > 1 else "A3"
    if figures <= 3 and not elastic:
        return "A4"
    tall = elastic and (beam.sheet.slide if choices.is_continuous(beam) else beam.hinges)
    # Many spans have many values to letter, and need the width.
    tall = tall or len(loaded.loaded(beam).spans) > _FEW_SPANS
    return "A3" if figures <= (5 if tall else 6) else "A2" if figures <= 11 else "A1"


def _strengths(segment: model.Segment) -> Text:
    """A short segment has no room for them under the beam."""
    Mp = say(
        "{start} to {end}: $M_p$ = {Mp}",
        start=Quantity(segment.start, LENGTH),
        end=Quantity(segment.end, LENGTH),
        Mp=Quantity(segment.Mp or 0.0, MOMENT),
    )
    if not segment.Me:
        return Mp
    return joined(", ", (Mp, equals(names.STRENGTHS["Me"], Quantity(segment.Me, MOMENT))))


def _givens(problem: model.Beam) -> Iterator[Text]:
    beam = loaded.loaded(problem)
    if problem.member and problem.exercise:
        yield say("Only the statics are asked for, and not the member's check.")
    if any(case.factor != 1 for case in problem.cases):
        yield say("The loads shown include their factors.")
    is_moved = any(support.dy or support.slope for support in problem.supports)
    counts = choices.is_continuous(problem) and (beam.stiffness_varies or is_moved)
    for segment in beam.segments if counts or ELASTIC_LINE.is_wanted(problem) else ():
        ends = dict.fromkeys(loaded.ends_of(segment))
        yield say(
            "{start} to {end}: $E$ = {E}, $I$ = {I}",
            start=Quantity(segment.start, LENGTH),
            end=Quantity(segment.end, LENGTH),
            E=Quantity(segment.E, STRESS),
            I=joined(" … ", (Quantity(value, INERTIA) for value in ends)),
        )
    for segment in beam.segments if choices.shows_collapse(problem) else ():
        yield _strengths(segment)
    if problem.axles:
        yield names.of_train_as_given(problem)
    yield from unlabelled_sizes(beam.points, names.MOST_VALUES)


TOPIC = Topic(
    model=model.Beam,
    convention=convention,
    blank=lambda units: model.Beam(units=units, length=0.0),
    gauge=loaded.gauge,
    validate=checks.validate,
    hint=checks.hint,
    draw_inputs=draw_inputs,
    constructions=(
        LOADS,
        FIXED_POINTS,
        REACTIONS,
        MOMENT_AREA,
        SHEAR_DIAGRAM,
        AXIAL_DIAGRAM,
        ELASTIC_LINE,
        DEFLECTION,
        INFLUENCE_LINES,
        ENVELOPES,
        PLASTIC_COLLAPSE,
        MEMBER_CHECK,
        MEMBER_WORKING,
    ),
    compute=compute,
    editor=Editor(
        (*TOOLS, *moving.TOOLS),
        fields.tables,
        handles,
        fields.settings,
        (_LEVEL, _BEND, _LIFT, _WORST, *members.COMMANDS),
        changes.mend,
        parts=("member", "live"),
        details=members.details,
        extent=("length",),
        typed_over=fields.typed_over,
        from_section=fields.from_section,
        fitted=lambda beam, copies: changes.with_copied_segments(*moving.fitted(beam, copies)),
        as_typed=fields.as_typed,
        remark=partial(new_load_factored, loaded.factor_of),
        off_the_sheet=("axles",),
        free_hand=False,
    ),
    paper=_paper,
    givens=_givens,
    measures=measures,
    vary=vary,
    from_file=model.from_file,
    to_file=model.to_file,
    spelt=model.SPELT,
)
