"""The computed stresses against the allowable ones."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import astuple

from graphostatik._computing.computation import OVERLOADED, Computed
from graphostatik._language.message import Text, joined, say
from graphostatik._language.units import NUMBER, STRESS
from graphostatik._topics.section import loading
from graphostatik._topics.section.compute.reporting import Reporter

_HOLDS = 1 + 1e-9


class _Check(NamedTuple):
    stress: Computed
    limit: float

    @property
    def share(self) -> float:
        return abs(float(self.stress.value)) / self.limit


class Utilisation(Reporter):
    def report(self) -> None:
        checks = [
            _Check(each, limit)
            for each in self._out.values
            if (limit := loading.allowable_for(self._section, each.key, float(each.value)))
        ]
        self._out.notes += self._unchecked({check.stress.key for check in checks})
        if not checks:
            return
        worst = max(checks, key=lambda check: check.share)
        size = abs(float(worst.stress.value))
        numbers = self._with(say("{a} / {b}"), a=(size, STRESS), b=(worst.limit, STRESS))
        formula = say("{name} over its allowable stress", name=worst.stress.name)
        self._add(
            "utilisation", say("utilisation"), worst.share, NUMBER, "utilisation", formula, numbers
        )
        self._note(checks, worst)

    def _unchecked(self, checked: set[str]) -> Iterator[Text]:
        section, allowable = self._section, self._section.allowable
        if not any(astuple(allowable)):
            return
        if section.load and section.load.Vy and "tau.max" not in checked:
            yield say("⚠ The shear is not checked.")
        stresses = {v.key: float(v.value) for v in self._out.values if v.dimension == STRESS}
        edges = [value for key, value in stresses.items() if key.startswith(("stress.m", "plane."))]
        if min(edges, default=0) < 0 and not allowable.compression:
            yield say("⚠ The compression is not checked.")
        if not allowable.bars and any(v for key, v in stresses.items() if key.startswith("bar.")):
            yield say("⚠ The bars are not checked.")
        if max(edges, default=0) > 0 and section.tension and not allowable.tension:
            yield say("⚠ The tension is carried, but not checked: allow some, or leave it to bars.")

    def _note(self, checks: list[_Check], worst: _Check) -> None:
        notes, ranked = self._out.notes, sorted(checks, key=lambda check: check.share)
        # Of all that exceed one allowable stress, the worst speaks for the rest.
        if failing := {check.limit: check for check in ranked if check.share > _HOLDS}:
            listed = joined(", ", map(self._against, failing.values()))
            notes.append(OVERLOADED.filled(checks=listed))
        else:
            notes.append(say("The utilisation is that of {check}.", check=self._against(worst)))
        if loading.is_designed(self._section):
            notes.append(loading.allowed(self._section))
        if self._region.materials():
            notes.append(say("All materials are held to the same allowable stresses."))

    def _against(self, check: _Check) -> Text:
        limit = self._out.gauge.quantity(check.limit, STRESS)
        return say("{name} (allowed: {limit})", name=check.stress.name, limit=limit)
