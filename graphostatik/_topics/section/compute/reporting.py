"""Reporting a section's values, each with its formula and that formula's numbers."""

import math
from collections.abc import Callable
from functools import cached_property

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._language.message import Message, Text, equals, say
from graphostatik._language.units import Dimension
from graphostatik._topics.section import choices
from graphostatik._topics.section.compute.integrals import Moments
from graphostatik._topics.section.model import MODULI, Section
from graphostatik._topics.section.region import region_of


class Reporter:
    def __init__(self, out: Computation, section: Section, whole: Moments) -> None:
        self._out, self._section, self._whole = out, section, whole
        self._region = region_of(section)

    def _add(
        self,
        key: str,
        name: Text,
        value: float,
        dimension: Dimension,
        construction: str | None,
        formula: Text,
        numbers: Callable[[], Text],
        minor: bool = False,
    ) -> None:
        def working() -> list[Text]:
            return [
                equals(name, formula),
                equals("", numbers(), self._out.gauge.quantity(value, dimension)),
            ]

        # I2 may be so much the least that, set against the others, any error would pass.
        family = key.partition(".")[0] if "." in key or key == "I2" else ""
        self._out.report(
            key, name, value, dimension, working, construction, family=family, minor=minor
        )
        far = abs(value) / self._region.size if family == "centroid" else 0.0
        digits = 4 + round(math.log10(far)) if far > 10 else 4
        lent = None if key == "Ixy" else self._material()
        self._out.values[-1] = replace(
            self._out.values[-1], digits=digits, lent=lent, modulus=self._modulus
        )

    @cached_property
    def _modulus(self) -> float:
        """In pascals, of what counts once."""
        material, region = self._region.reference, self._region
        ratios = (region.ratio_of(p) for p in self._section.parts if p.material == material)
        return 1e9 * MODULI[material] / (next(ratios) or math.inf) if material else 0.0

    def _material(self) -> Text:
        if (material := self._region.reference) is None:
            return ""
        is_mixed = any(self._region.ratio_of(part) != 1 for part in self._section.parts)
        sentence = (
            "The section is transformed into {material}, and goes with that material's $E$."
            if is_mixed
            else "The section is of {material}, and goes with that material's $E$."
        )
        return say(sentence, material=choices.MATERIALS[material])

    def _with(self, formula: Message, **values: tuple[float, Dimension]) -> Callable[[], Text]:
        """A formula with its numbers put in, each with its unit."""
        quantity = self._out.gauge.quantity
        return lambda: formula.filled(**{name: quantity(*value) for name, value in values.items()})
