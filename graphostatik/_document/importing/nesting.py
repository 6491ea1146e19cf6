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
    depths = _depths([polygon_of(loop.sides) for loop in loops], notes) if loops else {}
    order = sorted(depths, key=depths.__getitem__)
    return with_ids(_part(loops[n], hole=depths[n] % 2 == 1) for n in order)


def _depths(polygons: list[Any], notes: list[Text]) -> dict[int, int]:
    """Within how many others each polygon lies. They come largest first; doubles are left out."""
    shapely.prepare(polygons)
    tree, depths, overlaps = shapely.STRtree(polygons), dict[int, int](), []
    for n, inner in enumerate(polygons):
        larger = [k for k in sorted(tree.query(inner).tolist()) if k in depths]
        shares = {k: _share_within(inner, polygons[k]) for k in larger}
        if any(_is_double(inner, polygons[k], share) for k, share in shares.items()):
            notes.append(say("Doubled lines count once."))
            continue
        around = [depths[k] for k, share in shares.items() if share >= 1 - _SLIVER]
        depths[n] = max(around, default=-1) + 1
        overlaps += [(inner, polygons[k]) for k, s in shares.items() if _SLIVER < s < 1 - _SLIVER]
    if overlaps:
        common = shapely.intersection(*overlaps[0])
        place = coordinates(complex(*common.point_on_surface().coords[0]), 100 * common.length)
        notes.append(say("Outlines that overlap, as at {place}, were united.", place=place))
    return depths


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
