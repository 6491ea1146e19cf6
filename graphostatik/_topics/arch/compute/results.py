"""The thrust line through three points, from three moment equations."""

from functools import partial

from msgspec.structs import replace

from graphostatik._computing.computation import Computation, summed
from graphostatik._computing.linear import solve_linear
from graphostatik._computing.stating import note_sizes
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import FORCE
from graphostatik._model.faults import Unsolvable
from graphostatik._model.items import name_of
from graphostatik._topics.arch import names
from graphostatik._topics.arch.compute.limits import report_limits
from graphostatik._topics.arch.loading import bears_more, loads_of, materials_of
from graphostatik._topics.arch.model import Arch
from graphostatik._topics.masonry.body import body_of, probed
from graphostatik._topics.masonry.compute.joints import (
    Wrench,
    contacts_of,
    report_joints,
    report_weight,
    sums_of,
)
from graphostatik._topics.masonry.compute.strays import note_strays
from graphostatik._topics.masonry.givens import MOST_VALUES


def compute(out: Computation, arch: Arch) -> None:
    report_weight(out, arch)
    if bears_more(arch):
        _report_total(out, arch)
    out.notes.append(materials_of(arch))
    note_sizes(out, arch.loads, MOST_VALUES)
    note_strays(out, arch)
    box = body_of(arch).box
    if beside := [name_of(q) for q in arch.line_loads if q.end <= box.x0 or q.start >= box.x1]:
        sentence = say("⚠ Left out, as it lies beside the arch: {names}.")
        out.notes.append(sentence.filled(names=joined(", ", beside[:4])))
    if arch.through:
        sums = sums_of(arch, loads_of(arch))
        left = _left_reaction(out, arch, sums)
        _report_reaction(out, "left", left.f)
        _report_reaction(out, "right", -left.f - sums[-1].f)
        forces = [Wrench(left.f + total.f, left.m + total.m) for total in sums]
        contacts = contacts_of(out, arch, forces)
        report_joints(out, arch, contacts, probed(arch, 0), "thrust")
        if not all(contact.holds for contact in contacts):
            sentence = say("⚠ The arch cannot exert the push taken over: its line leaves the ring.")
            out.caution(sentence, "push.", "joint.")
    elif arch.allowable:
        out.notes.append(
            say("⚠ Pressure and sliding are not checked: that takes a line through three points.")
        )
    report_limits(out, arch)


def _report_total(out: Computation, arch: Arch) -> None:
    parts = [-load.f.imag for load in loads_of(arch)]

    def working() -> list[Text]:
        terms = summed(out.bare(part, FORCE) for part in parts if part)
        return [equals(names.TOTAL, terms, out.gauge.quantity(sum(parts), FORCE))]

    out.report("load.total", names.TOTAL, sum(parts), FORCE, working, "loads")


def _left_reaction(out: Computation, arch: Arch, sums: list[Wrench]) -> Wrench:
    body, length = body_of(arch), out.gauge.length
    offsets = [body.point(point.joint, point.t) - body.joints[0][0] for point in arch.through]
    rows = [(1.0, at.imag / length, -at.real / length) for at in offsets]
    right = [-sums[p.joint].about(at) / length for p, at in zip(arch.through, offsets, strict=True)]
    found = solve_linear(rows, right, 1e-9, out.gauge.noise(FORCE))
    if not found.consistent:
        raise Unsolvable(
            "no-equilibrium",
            say("The three points lie in one line, which would take an endless thrust: move one."),
        )
    if found.freedoms:
        raise Unsolvable(
            "indeterminate", say("Many thrust lines pass through these three points: move one.")
        )
    return Wrench(complex(*found.values[1:]), found.values[0] * length)


def _report_reaction(out: Computation, side: str, f: complex) -> None:
    def working(name: Text, value: float) -> list[Text]:
        sentence = say("From Σ$M$ = 0 about each of the three points, for all forces to its left:")
        return [sentence, equals(name, out.gauge.quantity(value, FORCE))]

    def report(key: str, name: Text, value: float, *, minor: bool) -> None:
        out.report(key, name, value, FORCE, partial(working, name, value), "thrust", minor=minor)

    index = names.SIDES[side]
    for part, letter, value in (("fx", "H", f.real), ("fy", "V", f.imag)):
        report(f"reaction.{side}.{part}", Symbol(letter, index), value, minor=False)
        # What a pier takes over is the push on it, and not the reaction.
        out.values[-1] = replace(out.values[-1], lent=None)
    report(f"push.{side}", names.PUSHES[side], abs(f), minor=True)
    for part, letter, value in (("fx", "H", f.real), ("fy", "V", f.imag)) if out.complete else ():
        report(
            f"push.{side}.{part}", say("−{name}", name=Symbol(letter, index)), -value, minor=True
        )
