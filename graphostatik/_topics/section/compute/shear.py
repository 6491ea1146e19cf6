"""The computed shear stresses, and what a joint between parts must carry."""

from graphostatik._language.message import Symbol, Text, indexed, say
from graphostatik._language.units import (
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    STATIC_MOMENT,
    STRESS,
)
from graphostatik._model.items import name_of
from graphostatik._topics.section.compute.reporting import Reporter
from graphostatik._topics.section.compute.slices import Crossing, Slices
from graphostatik._topics.section.model import Level


class Shear(Reporter):
    def report(self, V: float) -> None:
        whole = self._whole
        if abs(whole.Ixy) > 1e-6 * (whole.Ix + whole.Iy):
            self._out.notes.append(
                say("Shear stresses are found only if a principal axis is upright.")
            )
            return
        slices = Slices(self._region, whole)
        self._tau("tau.max", Symbol("τ", "max"), abs(V), slices.at(slices.worst_height()))
        for level in self._section.levels:
            found = slices.at(level.y)
            self._tau(f"level.{level.id}.tau", indexed("τ", name_of(level)), abs(V), found)
            if found and level.connector:
                self._joint(level, abs(V), found.S)

    def _tau(self, key: str, name: Text, V: float, found: Crossing | None) -> None:
        S, b = found[:2] if found else (1.0, 0.0)
        if not self._out.gauge.clean(S, STATIC_MOMENT):
            S, b = 0.0, b or self._region.size
        elif found is None or b <= 1e-9 * self._region.size:
            parted = say("{name} does not exist: no area joins the upper parts to the lower.")
            beside = say("{name} does not exist: no area crosses that height.")
            self._out.notes.append((parted if key == "tau.max" else beside).filled(name=name))
            return
        elif len(found.ratios) > 1:
            self._warn_of_a_mean(name, V, found)
        numbers = self._with(
            say("{V} · {S} / ({I} · {b})"),
            V=(V, FORCE),
            S=(S, STATIC_MOMENT),
            I=(self._whole.Ix, INERTIA),
            b=(b, LENGTH),
        )
        self._add(
            key,
            name,
            V * S / (self._whole.Ix * b),
            STRESS,
            "shear",
            say("$V$ · $S$ / ($I$ · $b$)"),
            numbers,
        )

    def _warn_of_a_mean(self, name: Text, V: float, found: Crossing) -> None:
        """Side by side, materials share the shear flow as they do the bending stress."""
        once = V * found.S / (self._whole.Ix * found.weighted)
        low, high = (self._out.gauge.quantity(f(found.ratios) * once, STRESS) for f in (min, max))
        sentence = (
            "⚠ {name} is a mean over materials side by side: by their $n$, they carry {low} to "
            "{high} (computed only)."
        )
        self._out.notes.append(say(sentence, name=name, low=low, high=high))

    def _joint(self, level: Level, V: float, S: float) -> None:
        flow, key, name = V * S / self._whole.Ix, f"level.{level.id}", name_of(level)
        numbers = self._with(
            say("{V} · {S} / {I}"), V=(V, FORCE), S=(S, STATIC_MOMENT), I=(self._whole.Ix, INERTIA)
        )
        self._add(
            f"{key}.flow",
            indexed("T", name),
            flow,
            LINE_LOAD,
            "shear",
            say("$V$ · $S$ / $I$"),
            numbers,
        )
        if self._out.gauge.clean(S, STATIC_MOMENT):
            numbers = self._with(say("{a} / {b}"), a=(level.connector, FORCE), b=(flow, LINE_LOAD))
            self._add(
                f"{key}.pitch",
                indexed("e", name),
                level.connector / flow,
                LENGTH,
                "shear",
                say("what one connector carries / $T$"),
                numbers,
            )
