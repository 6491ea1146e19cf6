"""Where marks were inked."""

from collections.abc import Sequence

from msgspec import Struct

from graphostatik._drafting.marks import Label, Mark
from graphostatik._plate.display import Item


class Anchor(Struct, gc=False):
    """Where a mark was inked, for labels and handles to hang on."""

    mark: Mark
    a: complex
    b: complex
    label: Label | None
    radius: float = 0.0
    lettered: tuple[object, list[Item]] | None = None
    """Its label as it was last set, and at which spot."""
    outline: Sequence[complex] = ()
    """A region's."""

    @property
    def path(self) -> Sequence[complex]:
        return self.outline if len(self.outline) > 1 else (self.a, self.b)
