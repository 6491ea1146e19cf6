"""What the allowable stresses leave to a design, for each depth `x` of the compressed zone."""

from collections.abc import Callable, Sequence

from graphostatik._topics.section.model import Allowable
from graphostatik._topics.section.region import Region

DEEPEST = 0.75
"""The compressed zone may reach this share of the effective depth."""


class Limits:
    """Depths count from the compressed edge. A slope is that of the stress diagram for n = 1."""

    def __init__(
        self,
        region: Region,
        depth_of: Callable[[complex], float],
        pulled: Sequence[tuple[complex, float, float]],
        allowable: Allowable,
    ) -> None:
        """`pulled` gives each bar's place, area and modular ratio."""
        tops = [(min(map(depth_of, ring)), n) for ring, n in region.fibres()]
        edge = min(tops)[0]
        self._tops = [(top - edge, n) for top, n in tops]
        self._allowable = allowable
        layers = [(depth_of(at) - edge, area * n, n) for at, area, n in pulled]
        whole = sum(weight for _, weight, _ in layers)
        self.n = whole / sum(area for _, area, _ in pulled)
        """The pulled bars' mean modular ratio."""
        self.h = sum(depth * weight for depth, weight, _ in layers) / whole
        """The depth of their centroid."""
        self._spread = sum((depth - self.h) ** 2 * weight for depth, weight, _ in layers) / whole
        self._offsets = {(depth - self.h, n) for depth, _, n in layers}
        self._within = -min(self._offsets)[0]

    def concrete_slope(self, x: float) -> float:
        return self._allowable.compression / max(n * (x - top) for top, n in self._tops)

    def steel_slope(self, x: float) -> float:
        return self._allowable.bars / max(n * (self.h + off - x) for off, n in self._offsets)

    def lever(self, x: float) -> float:
        """Of the bars' pull about the axis."""
        return self.h - x + self._spread / (self.h - x)

    def balanced_lever(self, x: float) -> float:
        """The same, with the bars at `balanced_depth`."""
        below = self._balanced_below(x)
        return max(below + self._spread / (max(below, self._within) or 1.0), 0.0)

    def balanced_depth(self, x: float) -> float | None:
        """At which both stresses are just allowable; None if some bars would leave the pull."""
        below = self._balanced_below(x)
        return x + below if below > self._within else None

    def _balanced_below(self, x: float) -> float:
        reach = self._allowable.bars / self.concrete_slope(x)
        return min(reach / n - off for off, n in self._offsets)
