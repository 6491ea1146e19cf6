"""Which values the computed route reports for a section, each with its working."""

import math
from collections.abc import Callable, Iterator
from functools import partial

from graphostatik._computing.computation import Computation, summed
from graphostatik._geometry.plane import cross, dot, heading
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import (
    ANGLE,
    AREA,
    FORCE,
    INERTIA,
    LENGTH,
    MODULUS,
    STATIC_MOMENT,
    SURFACE,
    VOLUME,
    Dimension,
)
from graphostatik._model.items import name_of
from graphostatik._topics.section import choices, loading
from graphostatik._topics.section.compute.capacities import report_capacities
from graphostatik._topics.section.compute.integrals import Moments, moments_of
from graphostatik._topics.section.compute.ledger import ledger_of, parts_of
from graphostatik._topics.section.compute.reporting import Reporter
from graphostatik._topics.section.compute.stresses import report_stresses
from graphostatik._topics.section.model import Axis, Bar, Section
from graphostatik._topics.section.region import Region, region_of

_ROUND = 1e-6
"""Below this share between the principal moments, all axes are alike."""
_SKEW = 1e-4
_MOST_ROWS_STATED = 3
_ALL_YIELDS = say("⚠ $W_pl$ lets all the section yield in tension, although it would crack.")


def compute(out: Computation, section: Section) -> None:
    region = region_of(section)
    whole = moments_of(region.matter, region.box.centre)
    out.ledger = partial(ledger_of, region, whole, out.gauge)
    report = _Report(out, section, whole)
    report_stresses(out, section, whole)
    out.notes += _remarks(section, region)
    out.notes += _on_bending(out, section, whole)
    report.centroid()
    report.second_moments()
    report.principal()
    report.moduli()
    for axis in section.axes:
        (report.revolved if axis.revolve else report.about)(axis)
    report_capacities(out, section, whole)
    _caution_borrowers(out, section, region)
    if out.lending:
        report.for_columns()


def _caution_borrowers(out: Computation, section: Section, region: Region) -> None:
    if not section.tension:
        out.caution(say("The second moment is that of the uncracked section."), "I")
        out.caution(_ALL_YIELDS, "Wpl.")


def _is_skew(whole: Moments) -> bool:
    return not whole.is_flat and abs(whole.Ixy) > _SKEW * (whole.Ix + whole.Iy)


def _on_bending(out: Computation, section: Section, whole: Moments) -> Iterator[Text]:
    load, region = section.load, region_of(section)
    # With several materials, the centroid is not where the outline suggests.
    if load and load.N and (load.at or region.is_mixed):
        place = (complex(*load.at) if load.at else whole.centroid) - region.box.low
        x, y = (out.gauge.quantity(part, LENGTH) for part in (place.real, place.imag))
        sentence = say("$N$ = {N} acts {x} from the left edge and {y} above the lower one.")
        yield sentence.filled(N=out.gauge.quantity(load.N, FORCE), x=x, y=y)
    elif not load and region.patches and choices.shows_moduli(section) and _is_skew(whole):
        yield say("The principal axes are inclined: $W$ holds only if it cannot bend sideways.")


def _remarks(section: Section, region: Region) -> Iterator[Text]:
    if region.reference and region.is_mixed:
        yield say("Areas are counted as {material}.", material=choices.MATERIALS[region.reference])
    if len(rows := [part for part in section.parts if isinstance(part, Bar)]) <= _MOST_ROWS_STATED:
        yield from (joined("", (loading.of_bars(row), ".")) for row in rows)
    if region.matter.wires and not region.patches:
        yield say("A line counts as an area: its length times its thickness $t$.")
    if region.stray_bars:
        bars = joined(", ", map(name_of, region.stray_bars[:4]))
        yield say("⚠ Counted, though outside the section: {bars}.", bars=bars)
    if idle := region.idle_parts:
        sentence = say("⚠ Without effect, as each part replaces only what came before it: {names}.")
        yield sentence.filled(names=joined(", ", map(name_of, idle[:4])))
    yield from _of_unnamed_material(section, region)
    yield from _of_a_false_reference(section, region)
    plain = [p for p in section.parts if isinstance(p, Bar) and p.n is None and not p.material]
    if plain and (region.reference == "concrete" or (region.patches and not section.tension)):
        bars = joined(", ", map(name_of, plain[:4]))
        yield say("⚠ Counted once, for want of a material or an $n$: {bars}.", bars=bars)
    if not section.tension and any(section.show.get(f"plastic.{axis}") for axis in "xy"):
        yield _ALL_YIELDS
    if loading.is_sheared(section) and not section.tension:
        yield say("The shear stresses are those of the uncracked section.")


def _of_a_false_reference(section: Section, region: Region) -> Iterator[Text]:
    """An n that was typed against another material outlives a change of the parts' order."""
    if region.reference is None:
        return
    own = [p for p in section.parts if p.material == region.reference]
    others = [p for p in section.parts if p.material and p.n is None and p not in own]
    if others and all(region.ratio_of(part) != 1 for part in own):
        sentence = (
            "⚠ {name} has a typed $n$, yet the other materials take it as 1: check the ratios."
        )
        yield say(sentence, name=name_of(own[0]))


def _of_unnamed_material(section: Section, region: Region) -> Iterator[Text]:
    """Among plates of one material it is plain enough; with bars, or with two, it is a guess."""
    named = {part.material for part in section.parts if part.material}
    has_bars = any(isinstance(part, Bar) and part.material for part in section.parts)
    bare = {p.part.id: p.part for p in region.patches if p.part.n is None and not p.part.material}
    if bare and region.reference and (len(named) > 1 or has_bars):
        yield say(
            "⚠ Counted as {material}, for want of a material: {names}.",
            material=choices.MATERIALS[region.reference],
            names=joined(", ", map(name_of, list(bare.values())[:4])),
        )


class _Report(Reporter):
    def _over_parts(self, term: Callable[[Moments], float], dimension: Dimension) -> Text:
        return summed(self._out.bare(term(part), dimension) for _, part in parts_of(self._region))

    def centroid(self) -> None:
        whole, area = self._whole, self._region.dimension
        numbers = partial(self._over_parts, lambda part: part.A, area)
        construction = choices.area_construction(self._section)
        self._add("A", Symbol("A"), whole.A, area, construction, say("Σ $n$ · ∫ d$A$"), numbers)
        self._coordinate("x", "upright", lambda part: part.centroid.real)
        self._coordinate("y", "level", lambda part: part.centroid.imag)

    def _coordinate(self, letter: str, construction: str, of: Callable[[Moments], float]) -> None:
        def numbers() -> Text:
            moments = self._over_parts(lambda part: part.A * of(part), STATIC_MOMENT)
            A, S = (self._whole.A, self._region.dimension), self._whole.A * of(self._whole)
            quotient = self._with(say("{a} / {b}"), a=(S, STATIC_MOMENT), b=A)
            return equals(say("({terms}) / {A}", terms=moments, A=self._out.bare(*A)), quotient())

        formula = say("Σ $A$ · {x} / Σ $A$", x=Symbol(letter))
        self._add(
            f"centroid.{letter}",
            Symbol(letter, "S"),
            of(self._whole),
            LENGTH,
            construction,
            formula,
            numbers,
        )

    def second_moments(self) -> None:
        self._steiner("Ix", "Ix", say("Δ$y$²"), lambda off: off.imag**2)
        self._steiner("Iy", "Iy", say("Δ$x$²"), lambda off: off.real**2)
        self._steiner("Ixy", "product", say("Δ$x$ · Δ$y$"), lambda off: off.real * off.imag)

    def _steiner(
        self, key: str, construction: str, arms: Text, square: Callable[[complex], float]
    ) -> None:
        def numbers() -> Text:
            own = self._over_parts(lambda part: getattr(part, key), INERTIA)
            shifted = self._over_parts(
                lambda p: p.A * square(p.centroid - self._whole.centroid), INERTIA
            )
            return say("({own}) + ({shifted})", own=own, shifted=shifted)

        name = Symbol("I", key[1:])
        formula = say("Σ own {I} + Σ $A$ · {arms}", I=name, arms=arms)
        self._add(key, name, getattr(self._whole, key), INERTIA, construction, formula, numbers)

    def principal(self) -> None:
        whole = self._whole
        mean, radius = ((whole.Ix + whole.Iy) / 2, INERTIA), (whole.radius, INERTIA)
        for index, value, sign in (("1", whole.I1, "+"), ("2", whole.I2, "−")):
            formula = say("($I_x$ + $I_y$)/2 {sign} √(($I_x$ − $I_y$)²/4 + $I_xy$²)", sign=sign)
            numbers = self._with(say("{a} {sign} {b}", sign=sign), a=mean, b=radius)
            self._add(f"I{index}", Symbol("I", index), value, INERTIA, "circle", formula, numbers)
        if whole.radius <= _ROUND * mean[0]:
            self._out.notes.append(say("Every axis through the centroid is a principal axis."))
        else:
            rise, run = (-2 * whole.Ixy, INERTIA), (whole.Ix - whole.Iy, INERTIA)
            numbers = self._with(say("½ · atan2({a}, {b})"), a=rise, b=run)
            formula = say("½ · atan2(−2 $I_xy$, $I_x$ − $I_y$)")
            self._add("angle", Symbol("α"), whole.angle, ANGLE, "circle", formula, numbers)
        for index, value in (("1", whole.I1), ("2", whole.I2)):
            inertia = self._out.gauge.clean(value, INERTIA)
            numbers = self._with(say("√({a} / {b})"), a=(inertia, INERTIA), b=(whole.A, AREA))
            formula = say("√({a} / {b})", a=Symbol("I", index), b=Symbol("A"))
            self._add(
                f"i{index}",
                Symbol("i", index),
                math.sqrt(inertia / whole.A),
                LENGTH,
                "ellipse",
                formula,
                numbers,
            )

    def moduli(self) -> None:
        if (box := self._region.edges) is None:
            self._out.notes.append(say("Bars are no edges, so there is no section modulus."))
            return
        high, low = box.high - self._whole.centroid, self._whole.centroid - box.low
        distances = (high.imag, low.imag, low.real, high.real)
        for (edge, key), e in zip(choices.EDGES.items(), distances, strict=True):
            name, inertia = choices.of_modulus(edge), getattr(self._whole, key)
            if e <= self._region.tolerance:
                self._out.notes.append(
                    say("{name} does not exist: that edge is not beyond the centroid.", name=name)
                )
                continue
            numbers = self._with(say("{a} / {b}"), a=(inertia, INERTIA), b=(e, LENGTH))
            formula = say("{a} / {b}", a=Symbol("I", key[1:]), b=Symbol("e"))
            # On the plate, one of two equal moduli is enough.
            repeats = edge in ("bottom", "right") and math.isclose(
                2 * e, box.height if key == "Ix" else box.width
            )
            self._add(f"W.{edge}", name, inertia / e, MODULUS, key, formula, numbers, repeats)

    def for_columns(self) -> None:
        """What they must take in place of `A` and `W`."""
        whole, region = self._whole, self._region
        if region.patches:  # Also without bars, so that a link outlives their coming and going.
            bars = sum(n * area for _, _, area, n in region.bars)
            numbers = self._with(say("{a} − {b}"), a=(whole.A, AREA), b=(bars, AREA))
            name, formula = say("$A$ without bars"), say("$A$ − Σ $n$ · $A_s$")
            self._add("plain.A", name, whole.A - bars, AREA, None, formula, numbers, True)
        if region.bars and region.patches:
            self._out.caution(say("The area taken over holds the bars, $n$ times."), "A")
        self._caution_of_edges()
        if region.hull and _is_skew(whole):
            for letter, moment in (("x", 1j), ("y", 1 + 0j)):
                gradient = whole.gradient(moment)
                W = 1 / max(abs(dot(gradient, at - whole.centroid)) for at in region.hull)
                name, numbers = (
                    say("{W}, askew", W=Symbol("W", letter)),
                    self._with(say("{a}"), a=(W, MODULUS)),
                )
                formula = say("$M$ over the greatest stress, if it is free to bend askew")
                self._add(f"skew.W{letter}", name, W, MODULUS, None, formula, numbers, True)

    def _caution_of_edges(self) -> None:
        """A link keeps its edge, while the section may change."""
        moduli = {each.key: float(each.value) for each in self._out.values if each.key[:2] == "W."}
        for edges in (("W.top", "W.bottom"), ("W.left", "W.right")):
            weak, strong = sorted(edges, key=lambda key: moduli.get(key, math.inf))
            if moduli.get(strong, 0.0) > 1.005 * moduli.get(weak, math.inf):
                sentence = say("⚠ The $W$ taken over is that of the section's stronger edge.")
                self._out.caution(sentence, strong, unless=weak)
        if _is_skew(self._whole):
            self._out.caution(say("⚠ The $W$ taken over holds only if nothing bends askew."), "W.")
            sentence = say(
                "⚠ The section bends askew: its values hold only if it is held sideways."
            )
            self._out.caution(sentence, "Ix", "Iy", "Wpl.", kinds=("beam", "frame"))

    def about(self, axis: Axis) -> None:
        whole, key, own = self._whole, f"axis.{axis.id}", self._whole.turned(axis.angle)
        d = _distance(whole, axis)
        area, arm = (whole.A, AREA), (d, LENGTH)
        numbers = self._with(say("{a} · {b}"), a=area, b=arm)
        self._add(
            f"{key}.S",
            choices.about("S", axis),
            whole.A * d,
            STATIC_MOMENT,
            "axes",
            say("$A$ · $d$"),
            numbers,
        )
        numbers = self._with(say("{c} + {a} · ({b})²"), a=area, b=arm, c=(own, INERTIA))
        formula = say("$I$ about the parallel through $S$ + $A$ · $d$²")
        self._add(
            f"{key}.I",
            choices.about("I", axis),
            own + whole.A * d * d,
            INERTIA,
            "axes",
            formula,
            numbers,
        )

    def revolved(self, axis: Axis) -> None:
        if not choices.can_revolve(self._section, axis):
            self._out.notes.append(
                say(
                    "The axis {name} cuts the figure, so Guldin's rules do not apply.",
                    name=name_of(axis),
                )
            )
            return
        for key, letter, matter, dimension, size, formula in (
            ("surface", "O", self._region.surface(), SURFACE, LENGTH, say("2π · $ρ$ · $l$")),
            ("volume", "V", self._region.volume(), VOLUME, AREA, say("2π · $ρ$ · $A$")),
        ):
            if matter.rings or matter.wires:
                swept = moments_of(matter, self._region.box.centre)
                rho = abs(_distance(swept, axis))
                numbers = self._with(say("2π · {a} · {b}"), a=(rho, LENGTH), b=(swept.A, size))
                self._add(
                    f"axis.{axis.id}.{key}",
                    choices.about(letter, axis),
                    math.tau * rho * swept.A,
                    dimension,
                    "guldin",
                    formula,
                    numbers,
                )


def _distance(moments: Moments, axis: Axis) -> float:
    return cross(heading(axis.angle), moments.centroid - complex(*axis.through))
