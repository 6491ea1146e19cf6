"""The computed results of a truss, with their working."""

from collections.abc import Iterator
from functools import partial
from itertools import product

from graphostatik._computing.computation import Computation, Ledger, summed
from graphostatik._computing.stating import (
    caution_of_cases,
    least_and_greatest,
    note_cases,
    note_sizes,
    stiffness_of,
)
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, Text, equals, indexed, joined, say
from graphostatik._language.units import COUNT, DEFLECTION, FORCE, LENGTH, Dimension
from graphostatik._model.fields import Pair
from graphostatik._model.items import name_of
from graphostatik._topics.truss import cuts
from graphostatik._topics.truss.compute.equations import Equations
from graphostatik._topics.truss.framework import (
    MOST_LABELLED,
    MOST_LISTED,
    MOST_VALUES,
    Framework,
    framework_of,
    of_bar,
    of_movement,
    of_reaction,
)
from graphostatik._topics.truss.model import Truss, TrussBar

_PARTS = ("fx", 1), ("fy", 1j)


def compute(out: Computation, truss: Truss) -> None:
    frame = framework_of(truss)
    equations = Equations(frame)
    unknowns, moves = equations.solve((load.node, f) for load, f in frame.loads)
    report = _Report(out, frame, unknowns)
    report.reactions()
    report.bars()
    if frame.is_elastic:
        report.movements(moves)
        if truss.show.get("williot", True) or frame.indeterminacy:
            out.notes.append(stiffness_of(frame.bars, "EA"))
    if truss.cut and not frame.indeterminacy:
        report.cut()
    if truss.show.get("chords"):
        report.chords()
    report.count()
    cases = ((case.factor, name_of(case)) for case in truss.cases if truss.case in (None, case.id))
    note_cases(out, cases, others=any(load.case is None for load in truss.loads))
    note_sizes(out, frame.factored_loads(), MOST_VALUES)
    if out.lending and any(load.case for load in truss.loads):
        by_case = _under_cases(frame, equations)
        report.envelope(_extremes(frame, by_case))
        report.reaction_envelope(by_case)
    out.ledger = partial(_ledger, frame, equations, report.forces)


class _Report:
    def __init__(self, out: Computation, frame: Framework, unknowns: list[float]) -> None:
        self._out, self._frame = out, frame
        self.forces = {bar.id: N for bar, N in zip(frame.bars, unknowns, strict=False)}
        self._reactions = _reactions_in(frame, unknowns)

    def _drawn_by(self, construction: str) -> str | None:
        return None if self._frame.indeterminacy else construction

    def _on(self, joint: str, but: TrussBar | None) -> Iterator[complex]:
        frame = self._frame
        yield from (f for load, f in frame.loads if load.node == joint)
        for bar in frame.neighbours[joint].values():
            if bar is not but:
                yield self.forces[bar.id] * frame.direction(bar) * (1 if bar.start == joint else -1)
        if but and joint in self._reactions:
            yield self._reactions[joint]

    def _balance(self, name: Text, joint: str, way: complex, bar: TrussBar | None) -> list[Text]:
        parts = [dot(way, f) for f in self._on(joint, bar)]
        terms = (self._out.bare(part, FORCE) for part in parts)
        method = (
            say("By the stiffness method. The other forces on {joint}, in its direction:")
            if self._frame.indeterminacy
            else say("From all joints' equations. The other forces on {joint}, in its direction:")
        )
        return [
            method.filled(joint=self._frame.name(joint)),
            equals(
                name,
                say("−({sum})", sum=summed(terms)),
                self._out.gauge.quantity(-sum(parts), FORCE),
            ),
        ]

    def reactions(self) -> None:
        for joint, force in self._reactions.items():
            for part, way in _PARTS:
                name, value = of_reaction(self._frame, joint, part), dot(way, force)
                self._out.report(
                    f"reaction.{joint}.{part}",
                    name,
                    value,
                    FORCE,
                    partial(self._balance, name, joint, way, None),
                    self._drawn_by("cremona"),
                    minor=not self._out.gauge.clean(value, FORCE),
                )

    def _bar(self, key: str, name: Text, bar: TrussBar, by: str, *, minor: bool = False) -> None:
        working = partial(self._balance, name, bar.start, self._frame.direction(bar), bar)
        self._out.report(
            key, name, self.forces[bar.id], FORCE, working, self._drawn_by(by), minor=minor
        )

    def bars(self) -> None:
        bars, ranked = self._frame.bars, sorted(self.forces, key=self.forces.__getitem__)
        listed = set(ranked if len(bars) <= self._room() else ranked[:4] + ranked[-4:])
        if len(bars) > max(MOST_LABELLED, len(listed)) and self._frame.loads:
            sentence = "The plate lists the {listed} most pulled and most pushed of {all} bars."
            self._out.notes.append(say(sentence, listed=len(listed), all=len(bars)))
        for bar in bars:
            minor = bar.id not in listed or not self._frame.loads
            self._bar(f"bar.{bar.id}.N", of_bar(bar), bar, "cremona", minor=minor)

    def envelope(self, extremes: list[Pair]) -> None:
        """For whoever checks a bar, since one case may relieve it of another."""
        out, milder = self._out, list[str]()
        for bar, (low, high) in zip(self._frame.bars, extremes, strict=True):
            for word, value in (("min", low), ("max", high)):
                name = joined(" ", (word, of_bar(bar)))
                out.report(f"envelope.bar.{bar.id}.N.{word}", name, value, FORCE, list, None)
            N = self.forces[bar.id]
            if out.gauge.clean(max(high - abs(N), min(N, 0.0) - low), FORCE) > 0.005 * abs(N):
                milder += (f"{by}.{bar.id}.N" for by in ("bar", "cut", "ritter", "chord"))
        sentence = say("⚠ Other load cases are worse for this bar: take its min $N$ or max $N$.")
        out.caution(sentence, *milder)

    def reaction_envelope(self, cases: list[list[float]]) -> None:
        """For whoever checks what bears the truss, or holds it down."""
        out, reactions = self._out, [_reactions_in(self._frame, case) for case in cases]
        for (joint, force), (part, way) in product(self._reactions.items(), _PARTS):
            key, shown = f"reaction.{joint}.{part}", dot(way, force)
            always, *others = (dot(way, case[joint]) for case in reactions)
            low, high = least_and_greatest(always, others)
            for word, value in (("min", low), ("max", high)):
                name = joined(" ", (word, of_reaction(self._frame, joint, part)))
                out.report(f"envelope.{key}.{word}", name, value, FORCE, list, None)
            caution_of_cases(out, key, shown, (low, high), FORCE)

    def _room(self) -> int:
        """For bars in the plate's table, which movements and a cut would push onto a new sheet."""
        return MOST_LISTED - 2 * self._frame.is_elastic - 6 * bool(self._frame.truss.cut)

    def movements(self, moves: dict[str, complex]) -> None:
        farthest = max(moves, key=lambda joint: abs(moves[joint]))
        for joint, move in moves.items():
            for part, value in (("dx", move.real), ("dy", move.imag)):
                self._out.report(
                    f"node.{joint}.{part}",
                    of_movement(self._frame, joint, part),
                    value,
                    DEFLECTION,
                    lambda: [say("Such that every bar grows by Δ$l$ = $N$ · $l$ / ($E$ · $A$).")],
                    self._drawn_by("williot"),
                    minor=joint != farthest or not self._frame.loads,
                )

    def cut(self) -> None:
        frame = self._frame
        if not isinstance(found := cuts.severed(frame), cuts.Severed):
            return
        forces = [(load.node, f) for load, f in frame.loads] + list(self._reactions.items())
        resultant = sum(f for joint, f in forces if joint in found.part)
        for bar in found.bars:
            self._bar(f"cut.{bar.id}.N", say("{N} (Culmann)", N=of_bar(bar)), bar, "cut")
        for index, bar in enumerate(found.bars):
            has_lever = abs(resultant) > cuts.PARALLEL * self._out.gauge.force
            if has_lever and cuts.moment_point(frame, found.bars, index) is not None:
                self._bar(f"ritter.{bar.id}.N", say("{N} (Ritter)", N=of_bar(bar)), bar, "cut")

    def chords(self) -> None:
        chords = cuts.chords_of(self._frame)
        for bar, joint in chords:
            is_upper = self._frame.places[bar.start].imag > self._frame.places[joint].imag
            name = indexed("O" if is_upper else "U", name_of(bar))
            self._bar(f"chord.{bar.id}.N", name, bar, "chords", minor=len(chords) > MOST_LISTED)

    def count(self) -> None:
        frame = self._frame
        sentence = say(
            "{bars} bars + {reactions} reactions − 2 · {joints} joints",
            bars=len(frame.bars),
            reactions=len(frame.restraints),
            joints=len(frame.places),
        )
        name, excess = say("indeterminacy"), frame.indeterminacy
        # A zero that cannot be drawn would keep the panel from ever saying that all agree.
        if excess or self._out.complete:
            self._out.report(
                "indeterminacy", name, excess, COUNT, lambda: [sentence], None, minor=True
            )
        if excess:
            self._out.handed_over = self._reactions | {
                f"bar.{key}": complex(N) for key, N in self.forces.items()
            }
            self._out.notes.append(
                say(
                    "The truss is indeterminate, to degree {n}. Its force diagram is drawn from "
                    "the forces of the stiffness method, so it has no drawn values.",
                    n=excess,
                )
            )
            if not any(bar.A for bar in self._frame.bars):
                self._out.notes.append(say("Its forces depend on the areas: all are taken alike."))


def _reactions_in(frame: Framework, unknowns: list[float]) -> dict[str, complex]:
    reactions = dict.fromkeys((support.node for support in frame.supports), 0j)
    for restraint, size in zip(frame.restraints, unknowns[len(frame.bars) :], strict=True):
        reactions[restraint.support.node] += size * restraint.direction
    return reactions


def _under_cases(frame: Framework, equations: Equations) -> list[list[float]]:
    """The unknowns under the loads of no case, and then under each case alone."""
    truss = frame.truss

    def under(case: str | None, factor: float) -> list[float]:
        loads = (load for load in truss.loads if load.case == case)
        return equations.solve((load.node, factor * complex(*load.f)) for load in loads)[0]

    return [under(None, 1), *(under(case.id, case.factor) for case in truss.cases)]


def _extremes(frame: Framework, by_case: list[list[float]]) -> list[Pair]:
    always, *cases = by_case
    return [least_and_greatest(always[n], [c[n] for c in cases]) for n in range(len(frame.bars))]


def _ledger(frame: Framework, equations: Equations, forces: dict[str, float]) -> Ledger:
    extremes, rows = _extremes(frame, _under_cases(frame, equations)), []
    noise = 1e-9 * max((abs(N) for both in extremes for N in both), default=0.0)
    for bar, both in zip(frame.bars, extremes, strict=True):
        values = (N if abs(N) > noise else 0.0 for N in (forces[bar.id], *both))
        row = [abs(frame.spans[bar.id]), *values]
        row += [row[1] * frame.flexibility(bar)] if frame.is_elastic else []
        rows.append((name_of(bar), row))
    names = Symbol("N"), Symbol("N", "min"), Symbol("N", "max")
    columns: list[tuple[Text, Dimension]] = [(Symbol("l"), LENGTH), *((n, FORCE) for n in names)]
    return Ledger(say("Bars"), columns + [(say("Δ$l$"), DEFLECTION)] * frame.is_elastic, rows)
