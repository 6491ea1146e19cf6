"""What a section can take whatever its load: the kern, and the plastic moduli."""

from functools import cache, partial
from typing import Any

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._geometry.box import Box
from graphostatik._geometry.bulk import as_array, clearance, closed, extent
from graphostatik._geometry.outline import area_of
from graphostatik._geometry.plane import dot
from graphostatik._geometry.roots import root_between
from graphostatik._language.message import Symbol, say
from graphostatik._language.units import AREA, INERTIA, LENGTH, MODULUS, NUMBER, STATIC_MOMENT
from graphostatik._topics.section import loading
from graphostatik._topics.section.compute.integrals import Moments, sums_of
from graphostatik._topics.section.compute.reporting import Reporter
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import matter_behind

_CORES = (1.0, 0.94, 0.88, 0.8, 0.7, 0.55, 0.4, 0.2)
"""Half depths of the elastic core, as shares of that at first yield."""


def report_capacities(out: Computation, section: Section, whole: Moments) -> None:
    report = _Capacities(out, section, whole)
    if out.complete or loading.shows_kern(section):
        report.kern()
    for letter, up in (("x", 1j), ("y", 1 + 0j)):
        if out.complete or section.show.get(f"plastic.{letter}"):
            report.plastic(letter, up)


class _Capacities(Reporter):
    def kern(self) -> None:
        whole, hull = self._whole, self._region.hull
        if clearance(hull, whole.centroid) <= self._region.tolerance:
            self._out.notes.append(
                say("There is no kern, as the edges do not surround the centroid.")
            )
            return
        for name, way in loading.KERN_WAYS.items():
            k = 1 / (whole.A * extent(hull, whole.centroid, -whole.gradient(way))[1])
            numbers = self._with(say("{a} / {b}"), a=(k * whole.A, MODULUS), b=(whole.A, AREA))
            formula = say("$W$ for bending that way / $A$")
            self._add(f"kern.{name}", loading.KERN_NAMES[name], k, LENGTH, "kern", formula, numbers)
        area = abs(area_of(self._antipoles(closed(as_array(hull)) - whole.centroid)))
        formula = say("the area between the antipoles of the hull's sides")
        self._add(
            "kern.area",
            Symbol("A", "k"),
            area,
            AREA,
            "kern",
            formula,
            self._with(say("{a}"), a=(area, AREA)),
            True,
        )

    def _antipoles(self, loop: Any) -> list[complex]:
        whole, a, b = self._whole, loop[:-1], loop[1:]
        normals = (b - a) * -1j / (a.conjugate() * b).imag
        by_x, by_y = complex(whole.Iy, whole.Ixy), complex(whole.Ixy, whole.Ix)
        found: list[complex] = (-(by_x * normals.real + by_y * normals.imag) / whole.A).tolist()
        return found

    def _above(self, level: float, up: complex) -> tuple[float, float, float]:
        """Area, static and second moment, about a line, of what lies beyond it."""
        at = self._whole.centroid + level * up
        A, Sy, Sx, xx, yy, _ = sums_of(matter_behind(self._region.matter, at, -up), at)
        return (A, Sx, yy) if up.imag else (A, Sy, xx)

    def _cores(self, edges: Box, Wpl: float, halving: float) -> tuple[tuple[float, ...], ...]:
        """From first yield to the hinge: shares of Mp, with the elastic core's top and bottom."""
        whole, size = self._whole, Wpl ** (1 / 3)
        bottom, top = edges.y0 - whole.centroid.imag, edges.y1 - whole.centroid.imag
        rows = []
        for e in (share * max(top, -bottom) for share in _CORES):

            def force(axis: float, e: float = e) -> float:
                return (self._above(axis - e, 1j)[1] - self._above(axis + e, 1j)[1]) / e - whole.A

            axis = root_between(force, bottom, top, force(bottom), force(top))
            (_, S0, I0), (_, S1, I1) = self._above(axis - e, 1j), self._above(axis + e, 1j)
            W = (I0 + S0 * (axis - e) - I1 - S1 * (axis + e)) / e
            rows.append((W / Wpl, min(axis + e, top) / size, max(axis - e, bottom) / size))
        return *rows, (1.0, halving / size, halving / size)

    def plastic(self, letter: str, up: complex) -> None:
        whole, size, construction = self._whole, self._region.size, f"plastic.{letter}"
        level = root_between(
            lambda y: self._above(y, up)[0] - whole.A / 2,
            -1.1 * size,
            1.1 * size,
            whole.A / 2,
            -whole.A / 2,
        )
        one = self._above(level, up)[1]
        other = one + whole.A * level
        numbers = self._with(say("{a} + {b}"), a=(one, STATIC_MOMENT), b=(other, STATIC_MOMENT))
        formula = say("the static moments of both halves about the line between them")
        self._add(
            f"Wpl.{letter}",
            Symbol("W", f"pl,{letter}"),
            one + other,
            MODULUS,
            construction,
            formula,
            numbers,
        )
        if up.imag and self._region.edges:
            table = cache(partial(self._cores, self._region.edges, one + other, level))
            self._out.values[-1] = replace(self._out.values[-1], table=table)
        inertia, box = whole.Ix if up.imag else whole.Iy, self._region.edges
        e = (
            max(abs(dot(point - whole.centroid, up)) for point in (box.low, box.high))
            if box
            else 0.0
        )
        if e and self._out.gauge.clean(inertia, INERTIA):
            numbers = self._with(
                say("{a} / {b}"), a=(one + other, MODULUS), b=(inertia / e, MODULUS)
            )
            self._add(
                f"shape.{letter}",
                Symbol("α", f"pl,{letter}"),
                (one + other) * e / inertia,
                NUMBER,
                construction,
                say("$W_pl$ / $W$"),
                numbers,
            )
            if self._section.yielding < 1 and self._section.show.get(construction):
                self._partly(letter, up, e * (1 - self._section.yielding))

    def _partly(self, letter: str, up: complex, core: float) -> None:
        """The stress is the yield stress times a ramp, from −1 to 1 across the elastic core."""
        whole, size = self._whole, self._region.size

        def force(y: float) -> float:
            return (self._above(y - core, up)[1] - self._above(y + core, up)[1]) / core - whole.A

        y = root_between(force, -2.1 * size, 2.1 * size, whole.A, -whole.A)
        (_, S1, J1), (_, S2, J2) = self._above(y - core, up), self._above(y + core, up)
        W = (J1 - J2) / core - S1 - S2 + whole.A * y
        formula, numbers = (
            say("∫ $σ$ · $y$ d$A$ over the yield stress"),
            self._with(say("{a}"), a=(W, MODULUS)),
        )
        self._add(
            f"yield.W{letter}",
            Symbol("W", f"ep,{letter}"),
            W,
            MODULUS,
            f"plastic.{letter}",
            formula,
            numbers,
        )
