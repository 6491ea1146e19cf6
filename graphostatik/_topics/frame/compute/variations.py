"""A frame under other loads than those shown: envelope, influence values and collapse."""

from collections.abc import Iterator
from functools import partial

from graphostatik._computing.computation import Computation
from graphostatik._computing.stating import factored, least_and_greatest, ranging
from graphostatik._language.message import Text, equals, indexed, joined, say
from graphostatik._language.units import LENGTH, MOMENT, NUMBER, Dimension
from graphostatik._model.fields import Pair
from graphostatik._model.items import name_of
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.chain import chain_of
from graphostatik._topics.frame.compute.buckling import note_envelope_buckling
from graphostatik._topics.frame.compute.cautions import (
    lend_extremes,
    tell_sense,
)
from graphostatik._topics.frame.compute.collapse import (
    MOST_REDUNDANTS,
    find_collapse,
    redundancy_of,
)
from graphostatik._topics.frame.compute.reporting import report
from graphostatik._topics.frame.compute.stiffness import Outcome, Reading, Spread, system_of
from graphostatik._topics.frame.loading import Factors, Loading, factors_of, loading_of
from graphostatik._topics.frame.model import Frame, MemberLoad
from graphostatik._topics.frame.structure import structure_of

BALANCED = 1e-3
"""The share of its loads that a frame without supports may leave over."""
_UNBREAKABLE = say("⚠ Ties and struts are taken as unbreakable: they may fail first.")
_CASELESS: Factors = {None: 1.0}


def report_envelope(out: Computation, frame: Frame, shown: Outcome) -> None:
    outcomes, minor = _outcomes_of(frame), len(frame.cuts) > 3
    if any(outcome.unbalanced > BALANCED * out.gauge.force for outcome in outcomes):
        out.notes.append(say("⚠ There is no envelope: not every set of loads balances."))
        return
    spread = partial(_spread, frame, outcomes)
    extremes = partial(_extremes, spread)
    out.notes += _combinations_stated(frame) if choices.shows_envelope(frame) else ()
    if frame.combinations and (idle := _uncombined(frame)):
        sentence = say("⚠ In no combination, and so not in the envelope: {cases}.")
        out.notes.append(sentence.filled(cases=joined(", ", idle)))
    how = (
        say("The worst of the combinations, by the stiffness method:")
        if frame.combinations
        else say("With each load case where it makes matters worse, by the stiffness method:")
    )
    for cut in frame.cuts:
        for word, value in zip(("min", "max"), extremes(cut.member, cut.at, True), strict=True):
            key, name = (
                f"envelope.cut.{cut.id}.M.{word}",
                joined(" ", (word, names.at_cut("M", cut))),
            )
            report(out, key, name, value, MOMENT, None, how=how, minor=minor)
            tell_sense(out, frame, cut)
    if out.lending:
        lend_extremes(out, frame, shown, spread)
    note_envelope_buckling(out, frame, shown, spread)
    spans = loading_of(frame).spans.items()
    rows = {key: [(p[0], *extremes(key, *p)) for p in span.with_eighths()] for key, span in spans}
    out.handed_over["envelope"] = rows, extremes


def _combinations_stated(frame: Frame) -> Iterator[Text]:
    def terms(factors: dict[str, float]) -> Text:
        used = ((factors[case.id], name_of(case)) for case in frame.cases if factors.get(case.id))
        return joined(" + ", factored(used) or ["0"])

    if frame.combinations:
        listed = (equals(name_of(each), terms(each.factors)) for each in frame.combinations)
        yield say("The envelope is that of {combinations}.", combinations=joined("; ", listed))


def _uncombined(frame: Frame) -> list[Text]:
    combined = {case for each in frame.combinations for case, f in each.factors.items() if f}
    idle = {load.case for load in frame.loads} - combined
    return [name_of(case) for case in frame.cases if case.id in idle]


def _outcomes_of(frame: Frame) -> list[Outcome]:
    structure = structure_of(frame)
    each = [factors_of(frame, shown.id) for shown in frame.combinations or frame.cases]
    return [
        system_of(structure).solve(Loading(structure, frame.loads, factors))
        for factors in (each if frame.combinations else [_CASELESS, *each])
    ]


def _spread(frame: Frame, outcomes: list[Outcome], read: Reading) -> Pair:
    """Over the combinations; if there are none, each case acts where it makes matters worse."""
    values = [read(outcome) for outcome in outcomes]
    if frame.combinations:
        return min(values), max(values)
    return least_and_greatest(values[0], [value - values[0] for value in values[1:]])


def _extremes(spread: Spread, member: str, s: float, passed: bool) -> Pair:
    return spread(lambda outcome: outcome.at(member, s, passed).M)


def report_influence(out: Computation, frame: Frame) -> None:
    structure, cuts = structure_of(frame), choices.chain_cuts(frame)
    how = say("By the stiffness method, for a unit load standing there:")
    for cut in cuts:
        load = MemberLoad(member=cut.member, at=min(cut.at, 1 - 1e-12), f=(0, -1))
        outcome = system_of(structure).solve(Loading(structure, (load,), _CASELESS), moved=False)
        for key, name, value, kind in _influenced(frame, outcome):
            key = f"influence.{key}@{cut.id}"
            is_nil = abs(value) < choices.LEAST_ORDINATE * out.gauge.typical(kind)
            report(
                out,
                key,
                names.influence(name, cut),
                0.0 if is_nil else value,
                kind,
                "influence",
                how=how,
                minor=cut is not cuts[0],
                family="influence",
            )


def _influenced(frame: Frame, outcome: Outcome) -> Iterator[tuple[str, Text, float, Dimension]]:
    structure, chain, section = structure_of(frame), chain_of(frame), choices.chain_cuts(frame)[0]
    assert chain is not None
    (f, m), name, member = (
        outcome.reactions[chain.first],
        structure.name(chain.first),
        structure.members[section.member],
    )
    parts = [("fx", f.real, NUMBER), ("fy", f.imag, NUMBER), ("m", m, LENGTH)]
    for part, value, kind in parts[: 2 + (chain.ends[0].type == "fixed")]:
        yield f"reaction.{chain.first}.{part}", indexed(names.LETTERS[part], name), value, kind
    _, N, _, M = outcome.at(section.member, section.at)
    yield f"cut.{section.id}.M", names.at_cut("M", section), M, LENGTH
    if member.W and member.A:
        for side, symbol, sign in names.kern_points(structure.axes[member.id].tangent(section.at)):
            yield f"kern.{section.id}.{side}", symbol, M + sign * N * member.W / member.A, LENGTH


def report_collapse(out: Computation, frame: Frame, elastic: Outcome) -> None:
    system = system_of(structure_of(frame))
    if redundancy_of(system) > MOST_REDUNDANTS:
        out.notes.append(
            say("Collapse is found for at most {most} redundants.", most=MOST_REDUNDANTS)
        )
        return
    found = find_collapse(system, loading_of(frame), elastic.beams, out.gauge.force)
    if found is None:
        out.notes.append(
            say("The frame can carry these loads without bending, so they form no mechanism.")
        )
        out.notes += [_UNBREAKABLE] * (not all(member.Mp for member in frame.members))
        return
    how = say(
        "The greatest factor on the loads for which some moments in equilibrium stay within $M_p$:"
    )
    report(
        out,
        "collapse.factor",
        names.COLLAPSE,
        found.factor,
        NUMBER,
        None,
        how=how,
        family="collapse",
    )
    if found.factor < 1 - 1e-9:
        out.notes.append(say("⚠ The frame collapses before the given loads are reached."))
    strengths = ranging((member.Mp for member in frame.members if member.Mp), MOMENT)
    out.notes.append(joined("", (equals(say("$M_p$"), strengths), ".")))
    out.notes += _left_out_of_collapse(frame)
    failed = elastic._replace(ends=found.ends)
    out.handed_over["collapse"] = found.factor, failed.at, found.hinges, found.motion


def _left_out_of_collapse(frame: Frame) -> Iterator[Text]:
    if choices.uses_cases(frame):
        yield say("⚠ The collapse factor is that of the loads shown: others may be worse.")
    spans = loading_of(frame).spans.values()
    if bent := [name_of(s.member) for s in spans if not s.member.Mp and (s.points or s.lines)]:
        sentence = say("⚠ Loaded, but unbreakable for want of $M_p$: {members}.")
        yield sentence.filled(members=joined(", ", bent[:4]))
    elif not all(member.Mp for member in frame.members):
        yield _UNBREAKABLE
