"""The computed stresses of a loaded section."""

import math

from graphostatik._computing.computation import Computation
from graphostatik._geometry.bulk import outermost
from graphostatik._geometry.plane import cross, dot, heading, unit
from graphostatik._language.message import Symbol, Text, say
from graphostatik._language.units import (
    AREA,
    FORCE,
    INERTIA,
    LENGTH,
    MOMENT,
    NUMBER,
    STRESS,
)
from graphostatik._model.faults import Unsolvable
from graphostatik._topics.section import loading
from graphostatik._topics.section.compute.cracked import Plane, cracked_plane
from graphostatik._topics.section.compute.design import design
from graphostatik._topics.section.compute.integrals import Moments
from graphostatik._topics.section.compute.reporting import Reporter
from graphostatik._topics.section.compute.shear import Shear
from graphostatik._topics.section.compute.utilisation import Utilisation
from graphostatik._topics.section.model import Section, SectionLoad
from graphostatik._topics.section.region import weight_of

_MOST_BARS_LISTED = 4
_SKEW = 0.01
"""The sine by which a neutral axis may lean before a design counts as a first guess."""


def report_stresses(out: Computation, section: Section, whole: Moments) -> None:
    report, load = _Stresses(out, section, whole), section.load
    if load and loading.is_stressed(section):
        report.normal(load)
    if load and loading.is_sheared(section):
        Shear(out, section, whole).report(load.Vy)
    if section.planes:
        report.purlin()
    Utilisation(out, section, whole).report()


class _Stresses(Reporter):
    def _uncracked(self, N: float, moment: complex) -> Plane:
        whole = self._whole
        if not whole.is_flat:
            return Plane(whole.centroid, N / whole.A, whole.gradient(moment))
        # All the material lies on one line, and can bend only along it.
        along = 1j * heading(whole.angle)
        gradient = (
            along * dot(moment, along) / whole.I1
            if self._out.gauge.noise(INERTIA) < whole.I1
            else 0j
        )
        if self._out.gauge.clean(abs(gradient * whole.I1 - moment), MOMENT):
            raise Unsolvable(
                "no-equilibrium",
                say("All the material lies on one line, so it cannot carry this moment."),
            )
        return Plane(whole.centroid, N / whole.A, gradient)

    def _stress(
        self,
        key: str,
        name: Text,
        plane: Plane,
        at: complex,
        n: float,
        construction: str = "stresses",
        *,
        is_open: bool = False,
        minor: bool = False,
    ) -> None:
        bending = plane.at(at) - plane.middle
        numbers = self._with(
            say("{n} · ({a} + {b})"), n=(n, NUMBER), a=(plane.middle, STRESS), b=(bending, STRESS)
        )
        formula = say("$n$ · (stress at $S$ + gradient · distance), from Σ$N$ and Σ$M$")
        if is_open:
            formula, numbers, n = say("nothing, as the section is open there"), lambda: 0, 0.0
            minor = True
        self._add(key, name, n * plane.at(at), STRESS, construction, formula, numbers, minor)

    def _extremes(self, plane: Plane) -> list[tuple[complex, float]]:
        """The place and modular ratio of the least stress, and of the greatest."""
        fibres = self._region.fibres()
        ends = [(at, n) for ring, n in fibres for at in outermost(ring, plane.gradient)]
        ends.sort(key=lambda end: end[1] * plane.at(end[0]))
        return [ends[0], ends[-1]] if ends else []

    def normal(self, load: SectionLoad) -> None:
        section, region, moment = (
            self._section,
            self._region,
            loading.moment_about(load, self._whole.centroid),
        )
        plane = uncracked = self._uncracked(load.N, moment)
        if not section.tension:
            plane = cracked_plane(region, self._whole, load.N, moment)
        ends, area = self._extremes(plane), weight_of(plane.compressed(region.volume()))
        pressed = weight_of(plane.compressed(region.bearing())) if region.matter.wires else area
        pushing = -pressed * min((plane.at(at) for at, _ in ends), default=0.0)
        is_idle = not section.tension and pushing < loading.IDLE * load.N
        for which, (at, n) in zip(("min", "max"), ends, strict=False):
            is_open = is_idle or (not section.tension and plane.at(at) > 0)
            self._stress(f"stress.{which}", Symbol("σ", which), plane, at, n, is_open=is_open)
        self._materials(plane, [n * plane.at(at) for at, n in ends], is_idle)
        self._bars(plane)
        self._compressed(0.0 if is_idle else area)
        if not (section.tension or load.N) and region.hull:
            self._reinforced(plane, moment, area)
        if load.N:
            self._by_the_kern(uncracked, load.N, moment)

    def _materials(self, plane: Plane, listed: list[float], is_idle: bool) -> None:
        for part, n, rings in self._region.materials():
            ends = sorted((at for r in rings for at in outermost(r, plane.gradient)), key=plane.at)
            for which, at in (("min", ends[0]), ("max", ends[-1])):
                is_open = is_idle or (not self._section.tension and plane.at(at) > 0)
                minor = any(math.isclose(n * plane.at(at), value) for value in listed)
                key, name = loading.edge_of(part, which)
                self._stress(key, name, plane, at, n, is_open=is_open, minor=minor)

    def _bars(self, plane: Plane) -> None:
        region = self._region
        sizes = sorted(n * plane.at(at) for _, at, _, n in region.bars)
        # The plate lists each stress once; of many, only the least and the greatest.
        sizes = sizes if len(sizes) <= _MOST_BARS_LISTED else [sizes[0], sizes[-1]]
        for key, at, _, n in region.bars:
            value = n * plane.at(at)
            listed = any(math.isclose(value, size) for size in sizes)
            sizes = [size for size in sizes if not math.isclose(value, size)]
            self._stress(f"bar.{key}.stress", loading.of_bar(key), plane, at, n, minor=not listed)

    def _compressed(self, area: float) -> None:
        numbers = self._with(say("{a}"), a=(area, AREA))
        self._add(
            "compressed.area",
            Symbol("A", "c"),
            area,
            AREA,
            "stresses",
            say("∫ d$A$ where $σ$ < 0"),
            numbers,
        )

    def _reinforced(self, plane: Plane, moment: complex, compressed: float) -> None:
        region, M = self._region, abs(dot(moment, unit(plane.gradient)))
        pull = sum(n * area * max(plane.at(at), 0.0) for _, at, area, n in region.bars)
        if compressed > 1e-6 * region.weight:
            numbers = self._with(say("{a} / {b}"), a=(M, MOMENT), b=(pull, FORCE))
            self._add(
                "lever",
                Symbol("z"),
                M / pull,
                LENGTH,
                "stresses",
                say("$M$ over the bars' pull"),
                numbers,
            )
        if not (
            loading.is_designed(self._section)
            and (found := design(region, plane, M, self._section.allowable))
        ):
            return
        if abs(cross(unit(moment), unit(plane.gradient))) > _SKEW:
            sentence = "⚠ The neutral axis turns as the steel changes: enter it, and check again."
            self._out.notes.append(say(sentence))
        for key, name, value, dimension, formula in (
            (
                "needed.area",
                say("$A_s$ needed"),
                found.area,
                AREA,
                say(
                    "$S$/($n$ · ($h$ − $x$)), with the least $x$ that keeps both stresses allowable"
                ),
            ),
            (
                "needed.depth",
                say("$h$ needed"),
                found.depth,
                LENGTH,
                say("the depth at which both stresses are just allowable"),
            ),
        ):
            if value:
                self._add(
                    key,
                    name,
                    value,
                    dimension,
                    "design",
                    formula,
                    self._with(say("{a}"), a=(value, dimension)),
                )
            else:
                self._out.notes.append(
                    say("{name}: the section is too shallow, or its bars too far apart.", name=name)
                )

    def _by_the_kern(self, plane: Plane, N: float, moment: complex) -> None:
        """These hold for the uncracked section, and are reported only if they are switched on."""
        show, hull, whole = self._section.show, self._region.hull, self._whole
        if not (hull and self._out.gauge.clean(abs(moment), MOMENT)):
            return
        far, near = outermost(hull, N * plane.gradient)
        if show.get("edges") or show.get("thirds"):
            self._qualify(max(plane.at(far), plane.at(near)))
        if show.get("edges"):
            for index, at in (("1", near), ("2", far)):
                self._stress(f"edge.{index}", Symbol("σ", index), plane, at, 1.0, "edges")
                k = abs(moment) / abs(whole.A * (plane.at(at) - plane.middle))
                numbers = self._with(
                    say("{a} · {b} · {c}"),
                    a=(plane.at(at), STRESS),
                    b=(whole.A, AREA),
                    c=(k, LENGTH),
                )
                self._add(
                    f"kern_moment.{index}",
                    Symbol("M", f"k{index}"),
                    plane.at(at) * whole.A * k,
                    MOMENT,
                    "edges",
                    say("$σ$ · $A$ · $k$"),
                    numbers,
                )
        on_an_axis = min(abs(moment.real), abs(moment.imag)) <= 1e-6 * abs(moment)
        if show.get("thirds") and loading.is_plain_rectangle(self._section) and on_an_axis:
            self._stress("thirds", say("$σ_1$ (thirds)"), plane, near, 1.0, "thirds")

    def _qualify(self, greatest: float) -> None:
        notes = self._out.notes
        if not self._section.tension and self._out.gauge.clean(greatest, STRESS) > 0:
            notes.append(say("⚠ The section gapes: $σ_1$ and $σ_2$ are those of the closed one."))
        if any(n != 1 for _, n in self._region.fibres()):
            notes.append(say("At the edge of another material, take $n$ times $σ_1$ or $σ_2$."))

    def purlin(self) -> None:
        section, notes = self._section, self._out.notes
        for case in section.planes:
            plane = self._uncracked(0.0, loading.moment_of(case))
            ends = self._extremes(plane)
            # Of two stresses of one size, the compression is named.
            if sum((1 + 1e-6 * (end is ends[0])) * end[1] * plane.at(end[0]) for end in ends) > 0:
                ends.reverse()
            for (key, name), (at, n) in zip(loading.of_case(section, case), ends, strict=False):
                self._stress(key, name, plane, at, n, "circles")
        if not section.tension:
            notes.append(say("⚠ The load cases are those of the uncracked section, and unchecked."))
        elif loading.is_stressed(section):
            notes.append(say("Each load case acts alone, without $N$, $M_x$ and $M_y$."))
