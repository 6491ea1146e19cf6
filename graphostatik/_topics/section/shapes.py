"""The geometry of one part, before anything covers it."""

from functools import lru_cache
from itertools import pairwise

from msgspec import Struct

from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import Corner, Ring, oval, ring_of, side, side_length
from graphostatik._geometry.plane import heading
from graphostatik._language.message import Text, say
from graphostatik._topics.section import profiles, templates
from graphostatik._topics.section.bodies import Body, untangled
from graphostatik._topics.section.model import (
    Bar,
    Circle,
    Ellipse,
    Line,
    Part,
    Polygon,
    Profile,
    Rectangle,
    Template,
)

SLACKS = {False: 1e-4, True: 1e-5}
"""How far a polygon may stray from a curve, as a share of the part's size; less under load."""


class Wire(Struct, frozen=True):
    """One side of a line, and its true length."""

    points: Ring
    length: float


class Shaped(Struct, frozen=True):
    outline: Ring
    """By which it is taken hold of, even when it is faulty."""
    corners: Ring
    """By which it snaps to other parts."""
    box: Box
    bodies: list[Body] = []
    wires: list[Wire] = []
    fault: Text | None = None
    """The end of a sentence that begins with the part's name."""
    crossing: complex | None = None


def corners_of(part: Polygon | Line) -> list[Corner]:
    return [(complex(x, y), bulge[0] if bulge else 0.0) for x, y, *bulge in part.points]


def places_of(bar: Bar) -> Ring:
    first = complex(*bar.at)
    step = (complex(*bar.to) - first) / (bar.count - 1) if bar.to and bar.count > 1 else 0
    return tuple(first + n * step for n in range(bar.count))


@lru_cache(maxsize=512)
def shaped(part: Part, millimetre: float, slack: float) -> Shaped:
    """Cached, since a drag changes one part of many."""
    if isinstance(part, Polygon | Line):
        if len(part.points) < 2:
            return _faulty([at for at, _ in corners_of(part)], say("needs at least two points"))
        return _polygon(part, slack) if isinstance(part, Polygon) else _line(part, slack)
    if isinstance(part, Bar):
        places = places_of(part)
        fault = None if part.area > 0 else say("needs an area greater than zero")
        return Shaped(places, places, Box.around(places), fault=fault)
    if isinstance(part, Profile):
        return _profile(part, millimetre)
    if isinstance(part, Template):
        return _template(part, slack)
    if min((part.d,) if isinstance(part, Circle) else (part.b, part.h)) <= 0:
        return _faulty([complex(*part.at)], say("needs a size greater than zero"))
    return _rectangle(part) if isinstance(part, Rectangle) else _oval(part, slack)


def _faulty(points: list[complex], fault: Text) -> Shaped:
    return Shaped(tuple(points), tuple(points), Box.around(points), fault=fault)


def _solid(bodies: list[Body], corners: Ring) -> Shaped:
    box = Box.around(point for body in bodies for point in body[0])
    return Shaped(bodies[0][0] if len(bodies) == 1 else box.corners, corners, box, bodies)


def _size(corners: list[Corner]) -> float:
    return Box.around(at for at, _ in corners).diagonal


def _polygon(part: Polygon, slack: float) -> Shaped:
    corners = corners_of(part)
    ring, vertices = ring_of(corners, slack * _size(corners)), tuple(at for at, _ in corners)
    found, box = untangled(ring), Box.around(ring)
    if isinstance(found, complex):
        return Shaped(ring, vertices, box, fault=say("crosses itself"), crossing=found)
    return Shaped(ring, vertices, box, found, fault=None if found else say("encloses no area"))


def _line(part: Line, slack: float) -> Shaped:
    corners = corners_of(part)
    slack *= _size(corners)
    wires = [
        Wire((start, *side(start, end, bulge, slack)), side_length(start, end, bulge))
        for (start, bulge), (end, _) in pairwise(corners)
        if start != end
    ]
    points = (corners[0][0], *(point for wire in wires for point in wire.points[1:]))
    fault = None if wires and part.t > 0 else say("needs a length and a $t$ greater than zero")
    return Shaped(points, tuple(at for at, _ in corners), Box.around(points), [], wires, fault)


def _rectangle(part: Rectangle) -> Shaped:
    at, turn = complex(*part.at), heading(part.angle)
    ring = tuple(at + turn * corner for corner in Box(0, 0, part.b, part.h).corners)
    return _solid([(ring,)], ring)


def _oval(part: Circle | Ellipse, slack: float) -> Shaped:
    at = complex(*part.at)
    if isinstance(part, Circle):
        u, v = complex(part.d / 2), 0.5j * part.d
    else:
        u, v = heading(part.angle) * part.b / 2, heading(part.angle) * 0.5j * part.h
    ring = oval(at, u, v, slack * 2 * max(abs(u), abs(v)))
    return _solid([(ring,)], (at, at + u, at + v, at - u, at - v))


def _placed(part: Profile | Template, ring: Ring, size: float = 1.0) -> Ring:
    at, turn = complex(*part.at), heading(part.angle) * size
    if part.mirror:
        return tuple(at - turn * point.conjugate() for point in reversed(ring))
    return tuple(at + turn * point for point in ring)


def _profile(part: Profile, millimetre: float) -> Shaped:
    if (profile := profiles.rolled(part.name)) is None:
        return _faulty([complex(*part.at)], say("is not in the library of profiles"))
    ring, corners = (_placed(part, each, millimetre) for each in profiles.outline_of(profile))
    return _solid([(ring,)], (complex(*part.at), *corners))


def _template(part: Template, slack: float) -> Shaped:
    if not templates.is_possible(part):
        frame = Box(-part.b / 2, -part.h / 2, part.b / 2, part.h / 2).corners
        return _faulty(list(_placed(part, frame)), say("has walls that do not fit its size"))
    bodies = templates.bodies_of(part, slack * part.h)
    placed = [tuple(_placed(part, ring) for ring in body) for body in bodies]
    corners = placed[0][0] if len(placed) == 1 and part.form != "tube" else ()
    return _solid(placed, (complex(*part.at), *corners))
