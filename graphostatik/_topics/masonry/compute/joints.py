"""The force in each joint, from the sum of all that acts before it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from graphostatik._computing.computation import Computation, Computed, Ledger, summed
from graphostatik._geometry.plane import cross, degrees_of
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import (
    ANGLE,
    FORCE,
    LENGTH,
    MOMENT,
    NUMBER,
    STRESS,
    TRUTH,
    Dimension,
)
from graphostatik._model.gauge import Gauge
from graphostatik._topics.masonry import names
from graphostatik._topics.masonry.body import Load, body_of, own_weights
from graphostatik._topics.masonry.model import Masonry

_EDGE, _SLACK = 1e-9, 1e-7


class Wrench(NamedTuple):
    """A force, and its moment about the first joint's first point."""

    f: complex
    m: float

    def about(self, offset: complex) -> float:
        return self.m - cross(offset, self.f)


class Contact(NamedTuple):
    number: int
    length: float
    N: float
    T: float
    t: float | None
    """None if nothing presses on the joint."""
    stress: float | None

    @property
    def e(self) -> float | None:
        return None if self.t is None else (self.t - 0.5) * self.length

    @property
    def angle(self) -> float:
        return degrees_of(complex(-self.N, self.T))

    @property
    def holds(self) -> bool:
        """The force, if there is one, presses on the joint."""
        if self.t is None:
            return not self.T
        return self.N < 0 and abs(self.t - 0.5) <= 0.5 + _SLACK

    def fails(self, masonry: Masonry) -> bool:
        crushed = (
            masonry.allowable and self.N and -(self.stress or -math.inf) > abs(masonry.allowable)
        )
        slides = self.T and abs(self.angle) > masonry.friction + _SLACK
        return bool(crushed or slides or not self.holds)


def sums_of(masonry: Masonry, loads: Iterable[Load]) -> list[Wrench]:
    """For each joint, of the loads on the blocks before it."""
    origin = body_of(masonry).joints[0][0]
    own = [Wrench(0j, 0.0)] * len(masonry.joints)
    for load in loads:
        f, m = own[load.block]
        own[load.block] = Wrench(f + load.f, m + cross(load.at - origin, load.f))
    for n in range(1, len(own)):
        own[n] = Wrench(own[n].f + own[n - 1].f, own[n].m + own[n - 1].m)
    return own


def contacts_of(out: Computation, masonry: Masonry, forces: Sequence[Wrench]) -> list[Contact]:
    joints, found = body_of(masonry).joints, []
    for number, ((a, b), force) in enumerate(zip(joints, forces, strict=True)):
        length = abs(b - a)
        local = force.f * (b - a).conjugate() / length
        N, T = (out.gauge.clean(part, FORCE) for part in (local.imag, local.real))
        t = force.about(a - joints[0][0]) / (N * length) if N else None
        found.append(Contact(number, length, N, T, t, _peak(N / length / masonry.depth, t)))
    return found


def _peak(mean: float, t: float | None) -> float | None:
    if t is None or mean > 0 or not _EDGE < t < 1 - _EDGE:
        return None
    edge = min(t, 1 - t)
    return mean * (4 - 6 * edge if edge >= 1 / 3 else 2 / (3 * edge))


def report_joints(
    out: Computation, masonry: Masonry, contacts: list[Contact], probe: int, construction: str
) -> None:
    """The probed joint's values are read with the line; the others' only on demand."""
    every = out.complete or masonry.show.get("joints")
    for contact in contacts if every else (contacts[probe],):
        is_probed = contact.number == probe
        for key, letter, value, dimension, formula in _values(contact):
            name = names.at_joint(letter, contact.number)
            out.report(
                f"joint.{contact.number}.{key}",
                name,
                value,
                dimension,
                partial(_working, out, contact, name, formula, value, dimension),
                construction if is_probed else "joints",
                family="joint" if dimension == NUMBER else "",
                minor=not is_probed or key == "t",
            )
    out.ledger = partial(_ledger, out.gauge, contacts)
    if out.lending:
        askew = (c for c in contacts if c.T or out.gauge.clean(c.e or 0.0, LENGTH))
        sentence = say("⚠ In its joint, the force taken over is off centre or inclined.")
        out.caution(sentence, *(f"joint.{contact.number}.N" for contact in askew))
    # A line that is shown says itself where it fails.
    if not masonry.show.get(construction, True) and any(c.fails(masonry) for c in contacts):
        out.notes.append(say("⚠ A joint opens, slides or is crushed: show the line to see which."))


def _values(contact: Contact) -> Iterator[tuple[str, str, float, Dimension, Text]]:
    yield "N", "N", contact.N, FORCE, say("the part square to the joint of all forces before it")
    if contact.t is None or contact.e is None:
        return
    yield "t", "t", contact.t, NUMBER, say("$M$ / ($N$ · $l$)")
    yield "e", "e", contact.e, LENGTH, say("($t$ − ½) · $l$")
    if contact.stress is not None:
        whole = abs(contact.t - 0.5) <= 1 / 6
        formula = (
            say("$N$ / ($l$ · $b$) · (1 + 6 |$e$| / $l$)")
            if whole
            else say("2 $N$ / (3 $b$ · ($l$/2 − |$e$|))")
        )
        yield "stress", "σ", contact.stress, STRESS, formula
    yield "angle", "α", contact.angle, ANGLE, say("arctan($T$ / |$N$|)")


def _working(
    out: Computation, contact: Contact, name: Text, formula: Text, value: float, kind: Dimension
) -> list[Text]:
    size = out.gauge.quantity
    known: Text = say(
        "Joint {number}: $l$ = {l}, $N$ = {N}, $T$ = {T}",
        number=contact.number,
        l=size(contact.length, LENGTH),
        N=size(contact.N, FORCE),
        T=size(contact.T, FORCE),
    )
    if kind == NUMBER:
        moment = size(value * contact.N * contact.length, MOMENT)
        known = joined(", ", (known, say("$M$ = {M} about its first end", M=moment)))
    return [known, equals(name, formula, size(value, kind))]


def _ledger(gauge: Gauge, contacts: list[Contact]) -> Ledger:
    def cells(c: Contact) -> list[float]:
        e = None if c.e is None else gauge.clean(c.e, LENGTH)
        values = c.N, e, c.length / 6, c.stress, c.angle if c.N or c.T else None
        return [math.nan if value is None else value for value in values]

    columns = (("N", FORCE), ("e", LENGTH), ("l/6", LENGTH), ("σ", STRESS), ("α", ANGLE))
    rows = [(contact.number, cells(contact)) for contact in contacts]
    return Ledger(say("Bed joints"), [(Symbol(name), kind) for name, kind in columns], rows)


def report_weight(out: Computation, masonry: Masonry) -> None:
    weights = [-load.f.imag for load in own_weights(masonry)]

    def working() -> list[Text]:
        terms = summed(out.bare(weight, FORCE) for weight in weights)
        return [equals(names.WEIGHT, terms, out.gauge.quantity(sum(weights), FORCE))]

    out.report("weight", names.WEIGHT, sum(weights), FORCE, working, "loads")


def report_stands(out: Computation, stands: bool, why: Text, construction: str) -> None:
    value, wording = names.ANSWERS[stands]
    out.values.append(
        Computed("stands", names.STANDS, value, TRUTH, lambda: [why], construction, wording)
    )
