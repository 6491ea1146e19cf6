"""Variants of an arch or a pier, for a class."""

from typing import Any, TypeVar

from msgspec.structs import replace

from graphostatik._topics.dice import Dice
from graphostatik._topics.masonry.model import Masonry

M = TypeVar("M", bound=Masonry)


def vary(masonry: M, dice: Dice) -> M:
    """All lengths change alike, but the materials stay ones that exist."""

    def near(unit_weight: float) -> float:
        return float(f"{unit_weight * dice.pick((0.9, 0.95, 1.0, 1.05, 1.1)):.2g}")

    new = dice.similar(masonry)
    loads = zip(new.loads, masonry.loads, strict=True)
    changes: dict[str, Any] = {"loads": tuple(replace(a, f=dice.vector(b.f)) for a, b in loads)}
    for name in ("fill", "soil", "water"):
        if part := getattr(masonry, name, None):
            weight = part.unit_weight if name == "water" else near(part.unit_weight)
            changes[name] = replace(getattr(new, name), unit_weight=weight)
    if soil := getattr(masonry, "soil", None):
        changes["soil"] = replace(changes["soil"], surcharge=dice.size(soil.surcharge))
    if lines := list(zip(*(getattr(m, "line_loads", ()) for m in (new, masonry)), strict=True)):
        changes["line_loads"] = tuple(replace(a, q=dice.size(b.q)) for a, b in lines)
    weight = near(masonry.unit_weight)
    return replace(
        new, unit_weight=weight, depth=masonry.depth, allowable=masonry.allowable, **changes
    )
