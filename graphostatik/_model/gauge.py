"""How large things are in a problem, and so what counts as nothing in it."""

from msgspec import Struct

from graphostatik._geometry.tolerance import RELATIVE, place_tolerance
from graphostatik._language.message import Quantity
from graphostatik._language.units import ANGLE, Dimension


class Gauge(Struct, frozen=True):
    length: float
    force: float
    reach: float = 0.0
    """The distance from the origin."""
    others: dict[Dimension, float] = {}
    """Typical sizes that do not follow from length and force."""
    blur: float = 0.0
    """The share of its size to which a force or moment is found, where that exceeds rounding."""

    _noise: dict[Dimension, float] = {}

    def typical(self, dimension: Dimension) -> float:
        if dimension == ANGLE:
            return 180.0
        derived: float = self.force**dimension.force * self.length**dimension.length
        return self.others.get(dimension, derived)

    def noise(self, dimension: Dimension) -> float:
        if dimension not in self._noise:
            share = (
                place_tolerance(self.length, self.reach) / self.length
                if dimension.length > 0
                else RELATIVE
            )
            share = max(share, self.blur) if dimension.force else share
            self._noise[dimension] = share * self.typical(dimension)
        return self._noise[dimension]

    def clean(self, value: float, dimension: Dimension) -> float:
        return value if abs(value) > self.noise(dimension) else 0.0

    def quantity(self, value: float, dimension: Dimension, *, bare: bool = False) -> Quantity:
        return Quantity(self.clean(value, dimension), dimension, bare)
