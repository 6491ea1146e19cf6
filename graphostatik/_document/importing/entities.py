"""The curves of a DXF drawing in plan, with its blocks unfolded."""

import cmath
import math
import re
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from typing import Any, NamedTuple

from ezdxf.math import Matrix44, Vec3, fit_points_to_cad_cv
from ezdxf.xclip import XClip

from graphostatik._document.complaints import Complaint
from graphostatik._document.importing.sides import Curve, Side, fitted, sides_through
from graphostatik._geometry.plane import cross, dot, heading, pair
from graphostatik._language.entry import LARGEST
from graphostatik._language.message import Text, say
from graphostatik._topics.section.model import Circle, Ellipse

_MOST_ENTITIES = 200_000
_DEEPEST = 30
_CENTRE_LINE = re.compile(
    r"cent(er|re)|dashdot|phantom|^(divide|border)x?2?$|mitte|strichpunkt|iso(0[45689]|1[0-5])w",
    re.I,
)
_SKIPPED: dict[str, Text] = {
    **dict.fromkeys(("TEXT", "MTEXT", "ATTRIB", "ATTDEF"), say("text")),
    **dict.fromkeys(("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION"), say("dimensions")),
    **dict.fromkeys(("LEADER", "MLEADER", "MULTILEADER"), say("leaders")),
    **dict.fromkeys(("XLINE", "RAY"), say("construction lines")),
    "HATCH": say("hatches"),
    "POINT": say("points"),
}
_POLYLINES = ("LWPOLYLINE", "POLYLINE")
_SPLINE_FRAME = 16
"""The flag of a polyline's vertex that only steers its curve."""


class _Plane(NamedTuple):
    """An entity's own axes, as they lie in plan."""

    origin: complex
    x: complex
    y: complex

    def place(self, point: complex) -> complex:
        return self.origin + (point.real * self.x + point.imag * self.y)

    @property
    def keeps_circles(self) -> bool:
        return min(abs(self.y - 1j * self.x), abs(self.y + 1j * self.x)) <= 1e-9 * abs(self.x)

    def carry(self, sides: Iterable[Side]) -> list[Side]:
        sense, carried = math.copysign(1, cross(self.x, self.y)), []
        for side in sides:
            if side.bulge and not self.keeps_circles:
                carried += self._stretched(side)
            else:
                ends = [(self.place(side.start), sense * side.bulge), (self.place(side.end), 0.0)]
                carried += sides_through(ends, False)
        return carried

    def _stretched(self, arc: Side) -> list[Side]:
        return fitted(lambda share: self.place(arc.at(share)), (0, 0.25, 0.5, 0.75, 1))

    def arc(self, start: float, sweep: float) -> Curve:
        """Of the unit circle, in degrees. Ends that differ by whole turns close it."""
        if 360 < sweep < 360.01:  # Its end was rounded up.
            return self.ring()
        sweep = sweep % 360 or (360 if sweep else 0)
        if min(sweep, 360 - sweep) < 1e-4 and sweep:
            return self.ring() if sweep > 180 else Curve([])
        pieces = 1 if sweep <= 180 else 2
        bulge = math.tan(math.radians(sweep / pieces) / 4)
        vertices = [(heading(start + sweep * n / pieces), bulge) for n in range(pieces + 1)]
        return Curve(self.carry(sides_through(vertices, False)))

    def ring(self) -> Curve:
        sides, at = self.carry([Side(1, -1, 1), Side(-1, 1, 1)]), pair(self.origin)
        if self.keeps_circles:
            return Curve(sides, Circle(at=at, d=2 * abs(self.x)))
        # The principal axes, from two conjugate radii.
        turn = math.atan2(2 * dot(self.x, self.y), abs(self.x) ** 2 - abs(self.y) ** 2) / 2
        major = self.x * math.cos(turn) + self.y * math.sin(turn)
        minor = abs(cross(self.x, self.y)) / abs(major)
        angle = round(math.degrees(cmath.phase(major)), 10) % 180
        return Curve(sides, Ellipse(at=at, b=2 * abs(major), h=2 * minor, angle=angle))


class _Look(NamedTuple):
    layer: str
    linetype: str


def _chain_dotted(drawing: Any) -> set[str]:
    """The linetypes with both long dashes and short ones."""

    def alternates(linetype: Any) -> bool:
        pattern = [tag.value for tag in linetype.pattern_tags.tags if tag.code == 49]
        dashes = [length for length in pattern if length >= 0]
        if dashes[1:] and min(pattern[0], pattern[-1]) >= 0:  # The last runs into the first.
            dashes = [dashes[0] + dashes[-1], *dashes[1:-1]]
        return bool(dashes) and max(dashes) > 1.5 * min(dashes)

    return {each.dxf.name.lower() for each in drawing.linetypes if alternates(each)}


class Survey:
    """The `curves` of a drawing's model space, and a count of all else."""

    def __init__(self, drawing: Any, scale: float) -> None:
        self.curves: list[Curve] = []
        self.skipped: Counter[Text] = Counter()
        self.tilted = False
        """Something does not lie level, and is foreshortened in plan."""
        self.clipped = False
        """A block shows only a part of itself."""
        self._count, self._chained = 0, _chain_dotted(drawing)
        self._layers = {layer.dxf.name.lower(): layer for layer in drawing.layers}
        self._take(drawing.modelspace(), Matrix44.scale(scale), _Look("0", ""), 0)

    def _take(self, entities: Iterable[Any], matrix: Matrix44, outer: _Look, depth: int) -> None:
        for entity in entities:
            self._tally()
            kind = entity.dxftype()
            if kind not in ("INSERT", "LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", *_POLYLINES):
                self.skipped[_SKIPPED.get(kind, kind[:30])] += 1
                continue
            look = self._look_of(entity, outer)
            if reason := self._reason_to_skip(entity, look):
                self.skipped[reason] += 1
            elif kind == "INSERT":
                self._unfold(entity, matrix, look, depth)
            elif (curve := self._checked_curve(entity, matrix)).sides:
                self.curves.append(curve)

    def _tally(self, count: int = 1) -> None:
        self._count += count
        if self._count > _MOST_ENTITIES:
            raise Complaint("", say("it holds more than {most} entities", most=_MOST_ENTITIES))

    def _look_of(self, entity: Any, outer: _Look) -> _Look:
        """In a block, layer 0 and the linetype BYBLOCK stand for those of its insertion."""
        name = outer.layer if entity.dxf.layer == "0" else entity.dxf.layer.lower()
        layer, linetype = self._layers.get(name), entity.dxf.linetype.lower()
        if layer is not None and linetype == "bylayer":
            linetype = layer.dxf.linetype.lower()
        return _Look(name, outer.linetype if linetype == "byblock" else linetype)

    def _reason_to_skip(self, entity: Any, look: _Look) -> Text | None:
        (name, linetype), layer, kind = look, self._layers.get(look.layer), entity.dxftype()
        hidden = layer is not None and (layer.is_frozen() or (layer.is_off() and kind != "INSERT"))
        if hidden or entity.dxf.invisible or name == "defpoints":
            return say("hidden entities")
        if kind != "INSERT" and (linetype in self._chained or _CENTRE_LINE.search(linetype)):
            return say("centre lines")
        if kind == "POLYLINE" and not (entity.is_2d_polyline or entity.is_3d_polyline):
            return say("meshes")
        return None

    def _unfold(self, insert: Any, matrix: Matrix44, look: _Look, depth: int) -> None:
        block, name = insert.block(), str(insert.dxf.name)[:60]
        if block is None or block.block_record.is_xref:
            raise Complaint("", say("the block “{name}” is not in the file", name=name))
        if depth > _DEEPEST:
            raise Complaint("", say("the block “{name}” contains itself", name=name))
        self._tally(insert.mcount)
        self.clipped |= XClip(insert).is_clipping_enabled
        self._take(insert.attribs, matrix, look, depth)
        for copy in insert.multi_insert() if insert.mcount > 1 else [insert]:
            self._take(block, copy.matrix44() @ matrix, look, depth + 1)

    def _checked_curve(self, entity: Any, matrix: Matrix44) -> Curve:
        try:
            curve = self._curve(entity, matrix)
            if all(abs(s.start) + abs(s.end) + abs(s.bulge) <= LARGEST for s in curve.sides):
                return curve
        except Exception:  # ezdxf meets impossible geometry with errors of many kinds.
            pass
        kind, layer = entity.dxftype(), entity.dxf.layer[:60]
        cause = say(
            "a {kind} on the layer “{layer}” has impossible numbers", kind=kind, layer=layer
        )
        raise Complaint("", cause)

    def _curve(self, entity: Any, matrix: Matrix44) -> Curve:
        kind, dxf = entity.dxftype(), entity.dxf
        if kind == "LINE":
            return self._straight([dxf.start, dxf.end], matrix, False)
        if kind == "SPLINE":
            return self._spline(_spline_of(entity), matrix)
        if kind == "ELLIPSE":
            plane = self._plane(matrix, dxf.center, dxf.major_axis, entity.minor_axis)
            sweep = math.degrees(dxf.end_param - dxf.start_param)
            return plane.arc(math.degrees(dxf.start_param), sweep or 360)
        if kind in _POLYLINES:
            return self._polyline(entity, matrix)
        ocs, radius = entity.ocs(), abs(dxf.radius)
        plane = self._plane(matrix, ocs.to_wcs(dxf.center), ocs.ux * radius, ocs.uy * radius)
        if kind == "CIRCLE":
            return plane.ring()
        return plane.arc(dxf.start_angle, dxf.end_angle - dxf.start_angle)

    def _polyline(self, entity: Any, matrix: Matrix44) -> Curve:
        if entity.dxftype() == "LWPOLYLINE":
            vertices = [(complex(x, y), bulge) for x, y, bulge in entity.get_points("xyb")]
            height = entity.dxf.elevation
        else:
            drawn = [v.dxf for v in entity.vertices if not v.dxf.flags & _SPLINE_FRAME]
            if entity.is_3d_polyline:
                return self._straight([v.location for v in drawn], matrix, entity.is_closed)
            vertices = [(_in_plan(v.location), v.bulge) for v in drawn]
            height = Vec3(entity.dxf.elevation).z
        ocs = entity.ocs()
        plane = self._plane(matrix, ocs.uz * height, ocs.ux, ocs.uy)
        return Curve(plane.carry(sides_through(vertices, entity.is_closed)))

    def _straight(self, points: Iterable[Vec3], matrix: Matrix44, closed: bool) -> Curve:
        placed = list(matrix.transform_vertices(points))
        self._note_tilt(b - a for a, b in pairwise(placed))
        return Curve(sides_through([(_in_plan(point), 0.0) for point in placed], closed))

    def _spline(self, spline: Any, matrix: Matrix44) -> Curve:
        frame = matrix.transform_vertices(spline.control_points)
        self._note_tilt(b - a for a, b in pairwise(frame))
        # Beyond these knots a periodic spline leaves its curve.
        breaks = sorted(set(spline.knots()[spline.degree : spline.count + 1]))
        return Curve(fitted(lambda t: _in_plan(matrix.transform(spline.point(t))), breaks))

    def _plane(self, matrix: Matrix44, origin: Vec3, x: Vec3, y: Vec3) -> _Plane:
        x, y = matrix.transform_direction(x), matrix.transform_direction(y)
        self._note_tilt((x, y))
        return _Plane(_in_plan(matrix.transform(origin)), _in_plan(x), _in_plan(y))

    def _note_tilt(self, directions: Iterable[Vec3]) -> None:
        self.tilted |= any(abs(each.z) > 0.01 * each.magnitude for each in directions)


def _spline_of(entity: Any) -> Any:
    """ezdxf leaves a closed spline open if it is given only by points to pass through."""
    if entity.control_point_count() or not entity.closed:
        return entity.construction_tool()
    points = Vec3.list(entity.fit_points)
    if not points[0].isclose(points[-1]):
        points.append(points[0])
    tangent = (points[1] - points[0]).normalize() + (points[-1] - points[-2]).normalize()
    return fit_points_to_cad_cv(points, [tangent, tangent])


def _in_plan(point: Vec3) -> complex:
    return complex(point.x, point.y)
