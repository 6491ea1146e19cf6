"""Which values the computed route reports for a beam."""

import math
from collections.abc import Callable, Mapping
from functools import partial

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._computing.stating import ENVELOPE, STANDING, note_cases, note_sizes
from graphostatik._language.message import Text, equals, joined, say
from graphostatik._language.units import DEFLECTION, FORCE, LENGTH, MOMENT, SLOPE, Dimension
from graphostatik._model.items import name_of
from graphostatik._topics.beam import choices, names
from graphostatik._topics.beam.compute.cautions import (
    MOST_CASES_TRIED,
    caution_borrowers,
    without_case,
)
from graphostatik._topics.beam.compute.clapeyron import fixed_points, reactions_of
from graphostatik._topics.beam.compute.collapse import report_collapse
from graphostatik._topics.beam.compute.deflection import ElasticLine
from graphostatik._topics.beam.compute.influence import lines_of, report_envelopes, report_lines
from graphostatik._topics.beam.compute.internal import Field, field_at, find_fields
from graphostatik._topics.beam.compute.members import asks_more, report_member
from graphostatik._topics.beam.compute.reactions import (
    Reaction,
)
from graphostatik._topics.beam.compute.stiffness import note_stiffness
from graphostatik._topics.beam.compute.working import Working
from graphostatik._topics.beam.loaded import Loaded, is_prismatic, loaded
from graphostatik._topics.beam.model import Beam, Cut

_Lines = Callable[[Text, float, Dimension], list[Text]]
_MOST_CUTS_IN_FULL = 2
"""With more cuts, the plate's table gives only their M and deflection."""
_MOST_SPANS_IN_FULL = 4
_MOST_AXLES_STATED = 12
_STANDING = say("{name}, standing")


def compute(out: Computation, problem: Beam) -> None:
    beam = loaded(problem)
    _note_cases(out, problem)
    reactions = reactions_of(beam)
    _note_givens(out, problem)
    note_sizes(out, beam.points, names.MOST_VALUES)
    fields = find_fields(beam, reactions)
    report = _Report(out, problem, reactions, fields)
    if out.lending:
        caution_borrowers(out, problem, reactions, fields)
    report.reactions(reactions)
    report.extremes()
    for cut in beam.cuts:
        report.cut(cut)
    standing = len(out.values)
    if choices.has_moving_loads(problem):
        out.values[:] = [replace(v, name=_STANDING.filled(name=v.name)) for v in out.values]
    report_envelopes(out, problem, fields)
    if choices.shows_member(problem) or out.complete:
        report_member(out, problem, fields)
        _note_relief(out, problem, fields)
    report_lines(out, problem)
    _report_strength(out, problem, fields)
    if not choices.shows_statics(problem):
        out.values[:] = out.values[standing:] + out.values[:standing]
    if choices.shows_member(problem):
        _note_uplift(out, problem, reactions)
    if beam.redundancy:
        _report_fixed_points(out, beam)
    if all(support.type == "roller" for support in beam.supports):
        out.notes.append(say("On rollers alone the beam could roll, but no load pushes it."))
    if not beam.segments and beam.is_moved:
        out.notes.append(
            say("Support movements change no force here; give $E$ and $I$ to see them.")
        )


def _note_givens(out: Computation, problem: Beam) -> None:
    """What the results depend on, and no figure states."""
    beam, bends = loaded(problem), choices.shows_elastic_line(problem)
    if bends or (beam.redundancy and beam.segments and (beam.is_moved or beam.stiffness_varies)):
        note_stiffness(out, beam.segments)
    if bends and choices.has_moving_loads(problem):
        out.notes.append(say("⚠ The elastic line leaves out the train and the live load."))
    if (count := len(problem.axles)) > 1:
        train = names.of_train_as_given(problem, briefly=count > _MOST_AXLES_STATED)
        out.notes.append(joined("", (train, ".")))


def _report_strength(out: Computation, problem: Beam, fields: list[Field]) -> None:
    beam = loaded(problem)
    if choices.has_strength(problem):
        report_collapse(out, beam, fields)
        if choices.has_moving_loads(problem):
            out.notes.append(say("⚠ The safeties leave out the train and the live load."))
        if len({load.case for load in problem.loads}) > 1:
            out.notes.append(
                say("⚠ The collapse factor is that of the loads shown: others may be worse.")
            )
        if not all(map(is_prismatic, beam.segments)):
            out.notes.append(say("⚠ $M_p$ does not follow a taper: give that of the weakest end."))
        if any(segment.yield_stress and not segment.Wpl for segment in beam.segments):
            out.notes.append(say("Without $W_pl$, $σ_s$ has no effect."))
    elif any(segment.Mp or segment.yield_stress or segment.Wpl for segment in beam.segments):
        out.notes.append(
            say("For the collapse load, every segment needs $M_p$, or both $σ_s$ and $W_pl$.")
        )


def _note_relief(out: Computation, problem: Beam, fields: list[Field]) -> None:
    """A member is checked under all cases at once, though one of them may ease it."""
    if not problem.member or problem.case:
        return
    if len(problem.cases) > MOST_CASES_TRIED:
        out.notes.append(say("⚠ With so many cases, it is not tried whether one eases the member."))
        return
    for case in problem.cases:
        rest = without_case(problem, case.id)
        if asks_more(problem, find_fields(rest, reactions_of(rest)), fields):
            sentence = say("⚠ Without the case {name}, the member is worse off than is checked.")
            out.notes.append(sentence.filled(name=name_of(case)))


def _note_uplift(out: Computation, problem: Beam, reactions: dict[str, Reaction]) -> None:
    """A member's plate shows no reactions, and a joist that is merely laid on would lift."""
    envelope = lines_of(problem)[1] if choices.has_moving_loads(problem) else None
    for support in loaded(problem).supports:
        moving = envelope.of(support.x, "fy")[0].value if envelope else 0.0
        pull = out.gauge.quantity(-reactions[support.id].fy - moving, FORCE)
        if pull.value > 1e-6 * out.gauge.force:  # Over a taper, an envelope is no more exact.
            sentence = say("{support} must be held down, with up to {force}.")
            out.notes.append(sentence.filled(support=name_of(support), force=pull))


def _report_fixed_points(out: Computation, beam: Loaded) -> None:
    def working(name: Text, x: float) -> list[Text]:
        rule = say(
            "Where $M$ vanishes in the unloaded span, by Clapeyron's equations from span to span"
        )
        return [rule, equals(name, out.gauge.quantity(x, LENGTH))]

    points = sorted(
        (span, side, x) for side in (0, 1) for span, x in fixed_points(beam, side).items()
    )
    for span, side, x in points:
        key, name = f"fixed_point.{span}.{names.SIDES[side]}", names.of_fixed_point(span, side)
        minor = x in beam.spans[span - 1] or len(beam.spans) > _MOST_SPANS_IN_FULL
        out.report(
            key, name, x, LENGTH, partial(working, name, x), "fixed", family="fixed", minor=minor
        )


def _note_cases(out: Computation, problem: Beam) -> None:
    cases = [case for case in problem.cases if problem.case in (None, case.id)]
    others = problem.case is None and any(load.case is None for load in problem.loads)
    if problem.case is not None and all(load.case != problem.case for load in problem.loads):
        out.notes.append(say("No load belongs to the case {case} yet.", case=name_of(cases[0])))
    else:
        named = ((case.factor, name_of(case)) for case in cases)
        note_cases(out, named, others=others, keys=(*STANDING, ENVELOPE))
    if problem.case is not None and any(s.dy or s.slope for s in problem.supports):
        out.notes.append(say("The supports' movements act too, as they do in every case."))


class _Report:
    def __init__(
        self,
        out: Computation,
        problem: Beam,
        reactions: Mapping[str, Reaction],
        fields: list[Field],
    ) -> None:
        self._out, self._beam, self._fields = out, loaded(problem), fields
        self._working = Working(out, self._beam, reactions)
        self._line = (
            ElasticLine(self._beam, self._fields, out.gauge) if self._beam.segments else None
        )
        self._pushed = any(load.f[0] for load in self._beam.points)

    def _add(
        self,
        key: str,
        name: Text,
        value: float,
        dimension: Dimension,
        lines: _Lines,
        construction: str,
        minor: bool = False,
    ) -> None:
        if math.isfinite(value):
            working = partial(lines, name, value, dimension)
            self._out.report(key, name, value, dimension, working, construction, minor=minor)
        else:
            sentence = say(
                "{name} is unbounded, since $I$ vanishes too fast at the tip.", name=name
            )
            self._out.notes.append(sentence)

    def reactions(self, reactions: Mapping[str, Reaction]) -> None:
        working = self._working
        for support in self._beam.supports:
            (fx, fy, m), key = reactions[support.id], f"reaction.{support.id}"
            name = partial(names.of_reaction, support=support)
            self._add(f"{key}.fy", name("fy"), fy, FORCE, working.equilibrium, "reactions")
            idle = not self._pushed or support.type == "roller"
            self._add(
                f"{key}.fx",
                name("fx"),
                fx,
                FORCE,
                working.axial,
                "reactions" if idle else "axial",
                idle,
            )
            if support.type == "fixed":
                self._add(f"{key}.m", name("m"), m, MOMENT, working.equilibrium, "reactions")

    def extremes(self) -> None:
        moments = [(M, x, x < field.x1) for field in self._fields for M, x in field.candidates()]
        for which, (M, x, right) in (("max", max(moments)), ("min", min(moments))):
            lines, nil = (
                partial(self._working.internal, "M", x, right),
                not self._out.gauge.clean(M, MOMENT),
            )
            self._add(f"M.{which}", names.of_extreme("M", which), M, MOMENT, lines, "moments", nil)
        if self._line:
            lifts = list(self._line.candidates())
            for which, (dy, x) in (("max", max(lifts)), ("min", min(lifts))):
                lines, nil = (
                    partial(self._working.elastic, self._line, x),
                    not self._out.gauge.clean(dy, DEFLECTION),
                )
                self._add(
                    f"dy.{which}",
                    names.of_extreme("dy", which),
                    dy,
                    DEFLECTION,
                    lines,
                    "elastic",
                    nil,
                )

    def cut(self, cut: Cut) -> None:
        field: Field = field_at(self._fields, cut.x)
        brief = len(self._beam.cuts) > _MOST_CUTS_IN_FULL
        for quantity, value, dimension, construction, minor in (
            ("N", field.N, FORCE, "axial" if self._pushed else "shear", brief or not self._pushed),
            ("V", field.shear(cut.x), FORCE, "shear", brief),
            ("M", field.moment(cut.x), MOMENT, "moments", False),
        ):
            lines = partial(self._working.internal, quantity, cut.x, cut.x < self._beam.length)
            self._add(
                f"cut.{cut.id}.{quantity}",
                names.at_cut(quantity, cut),
                value,
                dimension,
                lines,
                construction,
                minor,
            )
        if self._line:
            shape, lines = self._line.at(cut.x), partial(self._working.elastic, self._line, cut.x)
            self._add(
                f"cut.{cut.id}.slope",
                names.at_cut("slope", cut),
                shape.slope,
                SLOPE,
                lines,
                "elastic",
                brief,
            )
            self._add(
                f"cut.{cut.id}.dy", names.at_cut("dy", cut), shape.dy, DEFLECTION, lines, "elastic"
            )
