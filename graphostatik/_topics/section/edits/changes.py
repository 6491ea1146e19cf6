"""Moving, turning and mirroring parts, and changing their vertices."""

import cmath
import math
from collections.abc import Callable, Collection
from functools import partial
from itertools import pairwise
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import Corner, side
from graphostatik._geometry.plane import degrees_of, heading, nearest_on_segment
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._model.fields import Pair
from graphostatik._model.items import address, with_item
from graphostatik._topics.controls import tidy_pair
from graphostatik._topics.section.model import (
    Bar,
    Circle,
    Line,
    Part,
    Polygon,
    Profile,
    Rectangle,
    Section,
    Template,
)
from graphostatik._topics.section.region import region_of
from graphostatik._topics.section.shapes import corners_of

_Turn = Callable[[complex], complex]
_NEAR = 0.025
"""A click this near a vertex means it, as a share of the section's size."""


def anchor_of(part: Part) -> complex:
    """The point that gives its place."""
    if isinstance(part, Polygon | Line):
        return complex(*part.points[0][:2]) if part.points else 0j
    return complex(*part.at)


def pivot_of(part: Part, middle: complex) -> complex:
    """A profile turns about its centroid, which is what its place gives."""
    return complex(*part.at) if isinstance(part, Profile) else middle


def with_corners(part: Any, corners: list[Corner]) -> Any:
    points = ((*_rounded(at), *([tidy(bulge)] if bulge else [])) for at, bulge in corners)
    return replace(part, points=tuple(points))


def _rounded(at: complex) -> tuple[float, float]:
    """Turning leaves dust where a coordinate should be zero."""
    return tidy_pair(complex(round(at.real, 11), round(at.imag, 11)))


def _mapped(part: Any, place: Callable[[complex], complex], sense: int = 1) -> Any:
    if isinstance(part, Polygon | Line):
        return with_corners(part, [(place(at), sense * bulge) for at, bulge in corners_of(part)])
    ends = {name: getattr(part, name, None) for name in ("at", "to")}
    return replace(part, **{name: _rounded(place(complex(*at))) for name, at in ends.items() if at})


def moved(part: Part, to: complex) -> Any:
    by = to - anchor_of(part)
    return _mapped(part, lambda at: at + by)


def _angle(degrees: float) -> float:
    return tidy(round(180 - (180 - degrees) % 360, 10))


def turned(part: Part, centre: complex, degrees: float) -> Any:
    new = _mapped(part, lambda at: centre + (at - centre) * heading(degrees))
    if isinstance(part, Polygon | Line | Bar | Circle):
        return new
    new = replace(new, angle=_angle(part.angle + degrees))
    return _upright(new) if isinstance(new, Rectangle) else new


def _upright(part: Rectangle) -> Rectangle:
    """A rectangle turned by quarters is a plain one, whose width and height read as they look."""
    if part.angle % 90:
        return part
    at = complex(*part.at)
    box = Box.around((at, at + complex(part.b, part.h) * heading(part.angle)))
    b, h = (part.h, part.b) if part.angle % 180 else (part.b, part.h)
    return replace(part, at=_rounded(box.low), b=b, h=h, angle=0.0)


def mirrored(part: Part, centre: complex) -> Any:
    """Left to right."""
    if isinstance(part, Rectangle):
        part = replace(part, at=_rounded(complex(*part.at) + part.b * heading(part.angle)))
    new = _mapped(part, lambda at: centre - (at - centre).conjugate(), -1)
    if isinstance(part, Profile | Template):
        new = replace(new, mirror=not part.mirror)
    return replace(new, angle=_angle(-new.angle)) if hasattr(new, "angle") else new


def _on_selected(
    section: Section,
    selection: Collection[str],
    change: Callable[[Any, complex], Any],
    turn: _Turn | None = None,
) -> Section:
    """Each selected part changed, given the middle of them all. Other inputs `turn` about that."""
    chosen = {
        part.id: shape
        for part, shape in region_of(section).parts
        if address("parts", part) in selection
    }
    if not chosen:
        raise GraphostatikError(say("Select one or more parts first."))
    centre = Box.around(at for shape in chosen.values() for at in shape.box.corners).centre
    if len(chosen) == 1:
        centre = pivot_of(next(p for p in section.parts if p.id in chosen), centre)
    section = _with_others_turned(section, selection, centre, turn) if turn else section
    return replace(
        section, parts=tuple(change(p, centre) if p.id in chosen else p for p in section.parts)
    )


def _with_others_turned(
    section: Section, selection: Collection[str], centre: complex, turn: _Turn
) -> Section:
    """The selected axes and loads. A level stays level, and a borrowed moment as it is."""

    def place(at: Pair) -> Pair:
        return _rounded(centre + turn(complex(*at) - centre))

    def angle(degrees: float) -> float:
        return _angle(degrees_of(turn(heading(degrees))))

    axes = (
        replace(a, through=place(a.through), angle=angle(a.angle))
        if address("axes", a) in selection
        else a
        for a in section.axes
    )
    planes = (
        replace(p, angle=angle(p.angle)) if address("planes", p) in selection else p
        for p in section.planes
    )
    if (load := section.load) and "load" in selection:
        pushed = complex(load.My, load.Mx)
        My, Mx = _rounded(pushed if load.Mx_from and turn(1j) != 1j else turn(pushed))
        load = replace(load, at=load.at and place(load.at), Mx=Mx, My=My)
    return replace(section, axes=tuple(axes), planes=tuple(planes), load=load)


def turn_selected(section: Section, _board: Board, selection: Collection[str]) -> Section:
    return _on_selected(section, selection, partial(turned, degrees=90), lambda way: 1j * way)


def mirror_selected(section: Section, _board: Board, selection: Collection[str]) -> Section:
    return _on_selected(section, selection, mirrored, lambda way: -way.conjugate())


def cut_out_selected(section: Section, _board: Board, selection: Collection[str]) -> Section:
    def toggled(part: Part, _centre: complex) -> Part:
        return part if isinstance(part, Bar | Line) else replace(part, hole=not part.hole)

    return _on_selected(section, selection, toggled)


def sides_of(part: Polygon | Line) -> list[tuple[Corner, Corner]]:
    corners = corners_of(part)
    return list(pairwise(corners + corners[:1] * isinstance(part, Polygon)))


def with_vertex_toggled(section: Section, at: complex, selection: Collection[str] = ()) -> Section:
    """A vertex is deleted, and a side gains one. A rectangle becomes a polygon for it."""
    region = region_of(section)
    outlines = [_as_outline(part, shape.outline) for part, shape in reversed(region.parts)]
    hits = [
        (abs(nearest - at), number, index, nearest)
        for number, part in enumerate(outlines)
        if part
        for index, nearest in enumerate(_nearest(at, *ends) for ends in sides_of(part))
    ]
    chosen = [part and address("parts", part) in selection for part in outlines]
    distance, number, index, nearest = min(
        hits,  # A side that two parts share is the selected one's.
        key=lambda hit: hit[0] - 1e-6 * region.size * bool(chosen[hit[1]]),
        default=(region.size, 0, 0, 0j),
    )
    if distance > 2 * _NEAR * region.size or (part := outlines[number]) is None:
        raise GraphostatikError(say("Click on a side or a vertex of a polygon, rectangle or line."))
    corners = corners_of(part)
    closest = min(range(len(corners)), key=lambda n: abs(corners[n][0] - at))
    (start, _), (end, _) = sides_of(part)[index]
    if abs(corners[closest][0] - at) <= min(_NEAR * region.size, abs(end - start) / 4):
        return with_item(section, "parts", _without_vertex(part, closest))
    corners[index : index + 1] = _split(corners[index], end, nearest)
    return with_item(section, "parts", with_corners(part, corners))


def _as_outline(part: Part, outline: tuple[complex, ...]) -> Polygon | Line | None:
    if isinstance(part, Rectangle):
        same = {name: getattr(part, name) for name in ("id", "name", "n", "material", "hole")}
        return Polygon(points=tuple(map(_rounded, outline)), **same)
    return part if isinstance(part, Polygon | Line) else None


def _nearest(at: complex, start: Corner, end: Corner) -> complex:
    points = [start[0], *side(start[0], end[0], start[1], 0.0)]
    if len(points) > 2:  # Every second point lies exactly on the arc.
        return min(points[::2], key=lambda point: abs(point - at))
    return nearest_on_segment(at, *points)


def _split(start: Corner, end: complex, at: complex) -> list[Corner]:
    """An arc becomes two on the same circle."""
    if not start[1]:
        return [start, (at, 0.0)]
    second = cmath.phase((end - start[0]) / (at - start[0]))
    first = 2 * math.atan(start[1]) - second
    return [(start[0], math.tan(first / 2)), (at, math.tan(second / 2))]


def _merged(start: Corner, middle: Corner, end: complex) -> Corner:
    """Two arcs of one circle become one again."""
    quarter = math.atan(start[1]) + math.atan(middle[1])
    if not (start[1] and middle[1]) or middle[0] == start[0] or abs(quarter) > 1.5:
        return start
    whole = start[0], tidy(math.tan(quarter))
    return whole if abs(_split(whole, end, middle[0])[1][1] - middle[1]) < 1e-4 else start


def _without_vertex(part: Polygon | Line, index: int) -> Any:
    corners = corners_of(part)
    if isinstance(part, Polygon) or 0 < index < len(corners) - 1:
        end = corners[(index + 1) % len(corners)][0]
        corners[index - 1] = _merged(corners[index - 1], corners[index], end)
    del corners[index]
    if len(corners) < (2 if isinstance(part, Line) or any(bulge for _, bulge in corners) else 3):
        raise GraphostatikError(say("It has no vertex to spare: delete the whole part instead."))
    return with_corners(part, corners)
