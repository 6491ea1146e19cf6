"""What a beam's results leave out, for a problem that takes one over."""

from contextlib import suppress

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._computing.stating import (
    ENVELOPE,
    STANDING,
    caution_of_bending,
    caution_of_cases,
    caution_of_clamp,
    caution_of_jump,
    least_and_greatest,
)
from graphostatik._language.message import say
from graphostatik._language.units import FORCE, MOMENT, Dimension
from graphostatik._model.faults import Unsolvable
from graphostatik._topics.beam import choices
from graphostatik._topics.beam.compute.clapeyron import reactions_of
from graphostatik._topics.beam.compute.influence import lines_of
from graphostatik._topics.beam.compute.internal import Field, field_at, find_fields
from graphostatik._topics.beam.compute.reactions import Reaction
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam, Cut

MOST_CASES_TRIED = 12
_HAIR = 1e-7


def caution_borrowers(
    out: Computation, problem: Beam, reactions: dict[str, Reaction], fields: list[Field]
) -> None:
    for name, reaction in reactions.items():
        caution_of_clamp(out, name, reaction.m)
    for cut in loaded(problem).cuts:
        x, left = cut.x, _left_of(problem, cut)
        here, there = field_at(fields, x), field_at(fields, left)
        caution_of_bending(out, cut.id, here.moment(x))
        caution_of_jump(out, f"cut.{cut.id}.N", here.N, there.N, FORCE)
        caution_of_jump(out, f"cut.{cut.id}.V", here.shear(x), there.shear(x), FORCE)
        caution_of_jump(out, f"cut.{cut.id}.M", here.moment(x), there.moment(x), MOMENT)
    if 0 < len(problem.cases) <= MOST_CASES_TRIED:
        with suppress(Unsolvable):  # A case that is not shown may have no solution.
            _caution_of_cases(out, problem)
    if choices.has_moving_loads(problem):
        sentence = say("⚠ What is taken over leaves out the train and the live load.")
        out.caution(sentence, *STANDING)
        _caution_of_envelopes(out, problem, reactions, fields)


def without_case(problem: Beam, case: str) -> Loaded:
    return loaded(replace(problem, loads=tuple(p for p in problem.loads if p.case != case)))


def _caution_of_cases(out: Computation, problem: Beam) -> None:
    """Another case may add to the one shown, and of all together one may relieve the rest."""
    whole, shown = replace(problem, case=None), _values_of(loaded(problem))
    others = [_values_of(without_case(whole, case.id)) for case in problem.cases]
    for (key, kind), total in _values_of(loaded(whole)).items():
        values = [other[key, kind] for other in others]
        extremes = (
            (min(total, *values), max(total, *values))  # A summit moves, so cases do not add up.
            if key.startswith("M.")
            else least_and_greatest(total, [value - total for value in values])
        )
        caution_of_cases(out, key, shown[key, kind], extremes, kind)


def _values_of(beam: Loaded) -> dict[tuple[str, Dimension], float]:
    reactions = reactions_of(beam)
    fields, values = find_fields(beam, reactions), {}
    for name, reaction in reactions.items():
        values[f"reaction.{name}.fy", FORCE] = reaction.fy
        values[f"reaction.{name}.m", MOMENT] = reaction.m
    for cut in beam.cuts:
        values[f"cut.{cut.id}.V", FORCE] = field_at(fields, cut.x).shear(cut.x)
        values[f"cut.{cut.id}.M", MOMENT] = field_at(fields, cut.x).moment(cut.x)
    moments = [M for field in fields for M, _ in field.candidates()]
    return values | {("M.max", MOMENT): max(moments), ("M.min", MOMENT): min(moments)}


def _left_of(problem: Beam, cut: Cut) -> float:
    return max(cut.x - _HAIR * problem.length, 0.0)


def _caution_of_envelopes(
    out: Computation, problem: Beam, reactions: dict[str, Reaction], fields: list[Field]
) -> None:
    beam, envelope = loaded(problem), lines_of(problem)[1]

    def greatest(standing: float, x: float, part: str) -> float:
        return max(abs(standing + placing.value) for placing in envelope.of(x, part))

    for clamp in (support for support in beam.supports if support.type == "fixed"):
        caution_of_clamp(out, clamp.id, greatest(reactions[clamp.id].m, clamp.x, "m"), ENVELOPE)
    for cut in (cut for cut in beam.cuts if 0 < cut.x < beam.length):
        sides = [(field_at(fields, x), x) for x in (cut.x, _left_of(problem, cut))]
        V, other_V = (greatest(field.shear(cut.x), x, "V") for field, x in sides)
        caution_of_jump(out, f"{ENVELOPE}cut.{cut.id}.V", V, other_V, FORCE)
        if any(field.x0 == cut.x for field in fields[1:]):
            M, other_M = (greatest(field.moment(cut.x), x, "M") for field, x in sides)
            caution_of_jump(out, f"{ENVELOPE}cut.{cut.id}.M", M, other_M, MOMENT)
