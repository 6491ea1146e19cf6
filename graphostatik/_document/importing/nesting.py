"""From the curves of a drawing to the parts of a section: bodies, holes and islands."""

from collections.abc import Sequence
from typing import Any

import shapely
from msgspec.structs import replace

from graphostatik._document.complaints import Complaint
from graphostatik._document.importing.chaining import closed_loops, polygon_of
from graphostatik._document.importing.faults import Flaw, coordinates
from graphostatik._document.importing.sides import Curve, flattened
from graphostatik._geometry.plane import pair
from graphostatik._language.message import Text, say
from graphostatik._model.items import with_ids
from graphostatik._model.problem import MOST_ITEMS
from graphostatik._topics.section.model import Part, Polygon

_SLIVER = 2e-3
"""The share of its area by which a loop may stray over another that it only touches."""


def parts_from(curves: Sequence[Curve], notes: list[Text]) -> tuple[Part, ...]:
    try:
        loops = closed_loops(curves, notes)
    except Flaw as flaw:
        flaw.lines = [flattened(curve.sides) for curve in curves]
        raise
    if len(loops) > MOST_ITEMS:
        raise Complaint("", say("it holds more than {most} outlines", most=MOST_ITEMS))
    loops.sort(key=lambda loop: -polygon_of(loop.sides).area)
    nest = _Nest([polygon_of(loop.sides) for loop in loops], notes)
    return with_ids(_part(loops[n], hole=nest.is_hole(n)) for n in nest.in_order())


class _Nest:
    """Within which others each polygon lies. They come largest first; doubles are left out."""

    def __init__(self, polygons: list[Any], notes: list[Text]) -> None:
        self._polygons, self._notes = polygons, notes
        self._depths: dict[int, int] = {}
        self._around: dict[int, list[int]] = {}
        self._overlaps: list[tuple[int, int]] = []
        shapely.prepare(polygons)
        tree = shapely.STRtree(polygons)
        for n, inner in enumerate(polygons):
            self._add(n, [k for k in sorted(tree.query(inner).tolist()) if k in self._depths])
        kinds = {self.is_hole(n) + self.is_hole(k): (n, k) for n, k in reversed(self._overlaps)}
        for n, k in kinds.values():
            self._note_overlap(n, k)

    def _add(self, n: int, larger: list[int]) -> None:
        inner, polygons = self._polygons[n], self._polygons
        shares = {k: _share_within(inner, polygons[k]) for k in larger}
        if any(_is_double(inner, polygons[k], share) for k, share in shares.items()):
            self._notes.append(say("Doubled lines count once."))
            return
        self._around[n] = [k for k, share in shares.items() if share >= 1 - _SLIVER]
        self._depths[n] = max(map(self._depths.__getitem__, self._around[n]), default=-1) + 1
        self._overlaps += [(n, k) for k, share in shares.items() if _SLIVER < share < 1 - _SLIVER]

    def is_hole(self, n: int) -> bool:
        return self._depths[n] % 2 == 1

    def in_order(self) -> list[int]:
        """A body that crosses another's hole, as a gusset does a tube, is laid over it."""
        depths, pairs = self._depths, (p for n, k in self._overlaps for p in ((n, k), (k, n)))
        late = {n for n, k in pairs if self.is_hole(k) and depths[n] == depths[k] - 1}
        return sorted(depths, key=lambda n: depths[n] + 2 * bool(late & {n, *self._around[n]}))

    def _note_overlap(self, n: int, k: int) -> None:
        common = shapely.intersection(self._polygons[n], self._polygons[k])
        place = coordinates(complex(*common.point_on_surface().coords[0]), 100 * common.length)
        sentence = say("Outlines that overlap, as at {place}, were united.")
        if self.is_hole(n) and self.is_hole(k):
            sentence = say(
                "⚠ Holes overlap, as at {place}: all were cut out, even if one is a rib."
            )
        elif self.is_hole(n) or self.is_hole(k):
            sentence = say("⚠ An outline reaches into a hole, as at {place}: check what is solid.")
        self._notes.append(sentence.filled(place=place))


def _share_within(inner: Any, outer: Any) -> float:
    if outer.covers(inner):
        return 1.0
    return float(outer.intersection(inner).area / inner.area) if outer.intersects(inner) else 0.0


def _is_double(inner: Any, outer: Any, share: float) -> bool:
    """The inside of a thin tube is nearly as large as its outside, but never touches it."""
    common = share * inner.area / outer.area
    return bool(common > 0.9999 or (common > 0.99 and not outer.contains_properly(inner)))


def _part(loop: Curve, hole: bool) -> Part:
    if loop.exact:
        return replace(loop.exact, hole=hole)
    if len(loop.sides) > MOST_ITEMS:
        cause = say(
            "an outline has {count} points, more than the limit of {most}",
            count=len(loop.sides),
            most=MOST_ITEMS,
        )
        raise Complaint("", cause)
    points = ((*pair(a), bulge) if bulge else pair(a) for a, _, bulge in loop.sides)
    return Polygon(points=tuple(points), hole=hole)
