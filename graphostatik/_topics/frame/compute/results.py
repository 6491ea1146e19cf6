"""What the stiffness method gives for the loads that are shown."""

from itertools import pairwise

from graphostatik._computing.computation import Computation
from graphostatik._computing.stating import (
    MOST_LOADS_NOTED,
    caution_of_clamp,
    note_cases,
    stiffness_of,
)
from graphostatik._geometry.plane import cross
from graphostatik._language.message import indexed, joined, say
from graphostatik._language.units import DEFLECTION, FORCE, LENGTH, MOMENT
from graphostatik._model.faults import Unsolvable
from graphostatik._model.items import name_of
from graphostatik._topics.frame import choices, givens, names
from graphostatik._topics.frame.chain import Chain, chain_of
from graphostatik._topics.frame.compute.buckling import note_buckling
from graphostatik._topics.frame.compute.cautions import caution_of_cut, tell_sense
from graphostatik._topics.frame.compute.contacts import false_joints
from graphostatik._topics.frame.compute.deflection import deflected
from graphostatik._topics.frame.compute.members import compliances, gauss_points
from graphostatik._topics.frame.compute.reporting import report
from graphostatik._topics.frame.compute.resultants import Resultants
from graphostatik._topics.frame.compute.stiffness import Outcome, system_of
from graphostatik._topics.frame.compute.variations import (
    BALANCED,
    report_collapse,
    report_envelope,
    report_influence,
)
from graphostatik._topics.frame.loading import Loading, factors_of, loading_of
from graphostatik._topics.frame.model import Frame
from graphostatik._topics.frame.structure import Structure, structure_of

_MOST_LISTED = 3


def compute(out: Computation, frame: Frame) -> None:
    structure, loading, chain = structure_of(frame), loading_of(frame), chain_of(frame)
    out.notes += false_joints(structure)  # First, since one may be why the frame is a mechanism.
    outcome = system_of(structure).solve(loading)
    if not structure.supports:
        _check_balance(out, loading, outcome)
    drawn = "pressure" if chain else None
    _report_reactions(out, structure, outcome, drawn)
    _report_cuts(out, frame, outcome, drawn)
    if chain and chain.legs and (out.complete or frame.show.get("centre", chain.redundancy == 3)):
        _report_centre(out, structure, chain)
    if structure.supports and (out.complete or choices.shows_deflection(frame)):
        _report_moves(out, structure, outcome)
    note_buckling(out, frame, outcome)
    _note_givens(out, frame)
    _hand_over(out, frame, outcome)
    _note_cases(out, frame)
    if choices.has_cases(frame) and (out.complete or choices.shows_envelope(frame)):
        report_envelope(out, frame, outcome)
    if choices.shows_influence(frame):
        report_influence(out, frame)
    if choices.has_strength(frame) and (out.complete or choices.shows_collapse(frame)):
        report_collapse(out, frame, outcome)
    elif not choices.has_strength(frame) and any(member.Mp for member in frame.members):
        out.notes.append(say("For the collapse load, every member needs $M_p$."))


def _note_givens(out: Computation, frame: Frame) -> None:
    stated = list(givens.unlabelled_loads(frame, MOST_LOADS_NOTED))
    if choices.shows_deflection(frame) or givens.needs_stiffness(frame):
        kinds = givens.alike_members(frame)
        if len(kinds) <= _MOST_LISTED and sum(map(len, kinds[:-1])) <= 4 * _MOST_LISTED:
            stated += givens.stiffnesses(frame, kinds)
        else:
            out.notes.append(stiffness_of(frame.members, "EIA"))
    stated += givens.kern_moduli(frame)
    out.notes += (joined("", (text, ".")) for text in stated)


def _note_cases(out: Computation, frame: Frame) -> None:
    factors = factors_of(frame, frame.case)
    cases = ((factors[case.id], name_of(case)) for case in frame.cases if factors.get(case.id))
    note_cases(out, cases, others=any(load.case is None for load in frame.loads))


def _check_balance(out: Computation, loading: Loading, outcome: Outcome) -> None:
    gauge, centre = out.gauge, loading.structure.box.centre
    acting = [(at, p.f, p.m) for at, p in loading.all_points()]
    acting += [
        (s.axis.start, *Resultants(s).between(a, b))
        for s in loading.spans.values()
        for a, b in pairwise(s.borders)
    ]
    force, moment = (
        abs(sum(f for _, f, _ in acting)),
        sum(m + cross(at - centre, f) for at, f, m in acting),
    )
    rest = {"force": gauge.quantity(force, FORCE), "moment": gauge.quantity(moment, MOMENT)}
    if max(force, abs(moment) / gauge.length) > BALANCED * gauge.force:
        sentence = say(
            "The frame has no supports, and its loads leave {force} and {moment} unbalanced."
        )
        raise Unsolvable("no-equilibrium", sentence.filled(**rest))
    if outcome.unbalanced > BALANCED * gauge.force:
        raise Unsolvable(
            "no-equilibrium",
            say("The frame has no supports, and its loads fold it up or drive it apart."),
        )
    out.notes.append(
        say("There are no supports. The loads balance but for {force} and {moment}.").filled(**rest)
        if any(size.value for size in rest.values())
        else say("There are no supports, and the loads balance.")
    )


def _report_reactions(
    out: Computation, structure: Structure, outcome: Outcome, drawn: str | None
) -> None:
    for node, support in structure.supports.items():
        f, m = outcome.reactions[node]
        caution_of_clamp(out, node, m * (support.type == "fixed"))
        parts = [("fx", f.real, FORCE), ("fy", f.imag, FORCE), ("m", m, MOMENT)]
        for part, value, kind in parts[: 2 + (support.type == "fixed")]:
            name = indexed(names.LETTERS[part], structure.name(node))
            report(
                out,
                f"reaction.{node}.{part}",
                name,
                value,
                kind,
                drawn,
                minor=len(structure.supports) > 4,
            )


def _report_cuts(out: Computation, frame: Frame, outcome: Outcome, drawn: str | None) -> None:
    count = len(frame.cuts)
    for number, cut in enumerate(frame.cuts):
        _, N, V, M = outcome.at(cut.member, cut.at)
        for part, value, kind in (("N", N, FORCE), ("V", V, FORCE), ("M", M, MOMENT)):
            minor = count > _MOST_LISTED and (part != "M" or number >= 3 * _MOST_LISTED)
            report(
                out,
                f"cut.{cut.id}.{part}",
                names.at_cut(part, cut),
                value,
                kind,
                drawn,
                minor=minor,
            )
        tell_sense(out, frame, cut)
        if out.lending:
            caution_of_cut(out, frame, lambda read: (read(outcome), read(outcome)), cut)


def _report_moves(out: Computation, structure: Structure, outcome: Outcome) -> None:
    for node, move in outcome.moves.items():
        for part, letter, value in (("dx", "u", move.real), ("dy", "w", move.imag)):
            report(
                out,
                f"node.{node}.{part}",
                indexed(letter, structure.name(node)),
                value,
                DEFLECTION,
                None,
                minor=True,
            )


def _report_centre(out: Computation, structure: Structure, chain: Chain) -> None:
    origin, total, moment = structure.places[chain.first], 0.0, 0j
    for leg in chain.legs:
        axis, (bending, _) = structure.axes[leg.member.id], compliances(leg.member)
        for s, ds in gauss_points(axis, axis.pieces()):
            total, moment = total + bending * ds, moment + bending * ds * (axis.point(s) - origin)
    centre = origin + moment / total
    for part, value in (("x", centre.real), ("y", centre.imag)):
        how = say("The centroid of d$s$ / $E$$I$ along the chain:")
        report(out, f"elastic_centre.{part}", names.CENTRE[part], value, LENGTH, "centre", how=how)


def _hand_over(out: Computation, frame: Frame, outcome: Outcome) -> None:
    """The diagrams are worked out only if they come to be drawn."""
    if not choices.is_chain(frame):
        out.notes.append(
            say(
                "This frame branches, has several cells or has spare inner supports, so it has no "
                "construction: the stiffness method stands alone, and the diagrams show its values."
            )
        )
        out.handed_over["forces"] = outcome.at
        out.handed_over["reactions"] = outcome.reactions
    if choices.shows_deflection(frame):
        out.handed_over["deflected"] = lambda: deflected(outcome)
