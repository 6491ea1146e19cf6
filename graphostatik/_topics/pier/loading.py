"""How soil and water bear on the faces of the blocks."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from graphostatik._geometry.plane import cross, degrees_of, heading, unit
from graphostatik._language.message import Symbol, Text, say
from graphostatik._model.gauge import Gauge
from graphostatik._topics.masonry.body import Load, body_of, gauge_of, own_weights, point_loads
from graphostatik._topics.masonry.givens import materials
from graphostatik._topics.pier.model import Pier, Soil

_FLATTEST = 60.0
"""Degrees from the vertical. A flatter face counts as a flight of small steps."""
LEDGES = say("On ledges and flat faces, the weight of the soil above them is added.")


class Face(NamedTuple):
    """The part of a block's side that lies under a surface, with its depths square to that."""

    block: int
    top: complex
    foot: complex
    depths: tuple[float, float]

    @property
    def batter(self) -> float:
        """Degrees from the vertical, positive if its foot lies further right."""
        return degrees_of(1j * (self.foot - self.top))

    def depth_at(self, x: float) -> float:
        (near, far), run = self.depths, self.foot - self.top
        return near + (far - near) * (x - self.top.real) / (run.real or 1.0)

    def centre(self, near: float, far: float) -> complex:
        """Of a pressure that changes evenly from its top to its foot."""
        return self.top + (self.foot - self.top) * (near + 2 * far) / (3 * (near + far))


def faces_under(pier: Pier, side: int, through: complex, slope: float) -> Iterator[Face]:
    points, way = [ends[side] for ends in body_of(pier).joints], heading(slope)
    for block, (top, foot) in enumerate(pairwise(points), 1):
        near, far = cross(top - through, way), cross(foot - through, way)
        if max(near, far) > 0 and top != foot:
            cut = top + (foot - top) * near / (near - far) if min(near, far) < 0 else top
            ends = (cut if near < 0 else top, cut if far < 0 else foot)
            yield Face(block, *ends, (max(near, 0.0), max(far, 0.0)))


def soil_faces(pier: Pier, soil: Soil) -> list[Face]:
    return list(faces_under(pier, 1, body_of(pier).joints[0][1], soil.slope))


def _flattest(soil: Soil) -> float:
    return min(_FLATTEST, 85 - soil.wall_friction, 85 + soil.slope)


def has_wedge(face: Face, soil: Soil) -> bool:
    """Under a face that overhangs by more than the natural slope, nothing slides either."""
    return soil.friction_angle - 90 + 1e-6 < face.batter < _flattest(soil)


def overburden(soil: Soil, depth: float) -> float:
    """What lies above a depth, per area of the ground."""
    return soil.unit_weight * depth + soil.surcharge * heading(soil.slope).real


def earth_loads(pier: Pier, soil: Soil, thrust_on: Callable[[Face], float]) -> Iterator[Load]:
    """`thrust_on` a face produced up to the ground is per unit weight and square of its depth."""
    roofs: list[tuple[Face, float]] = []
    faces = soil_faces(pier, soil)
    for face, band in zip(faces, upright_bands(faces, soil), strict=True):
        (near, far), run = face.depths, face.foot - face.top
        if has_wedge(face, soil):
            f = -1j * unit(run) * heading(soil.wall_friction) * thrust_on(face) * (far - near)
        else:
            f = _on_steps(face, band, soil, thrust_on)
        # The share of the overburden that presses down on it, or up under it.
        borne = min(max(-2 * f.imag * heading(soil.slope).real / (run.real or 1.0), 0.0), 1.0)
        roofs += [(face, borne)] * (run.real < 0)
        pressures = overburden(soil, near), overburden(soil, far)
        if not (f := f * sum(pressures) * pier.depth):
            continue
        at = face.centre(*pressures)
        if spared := [(x, borne * pier.depth * up) for x, up in _shelter(face, roofs, soil)]:
            at, f = _on_face(face, [(at, f), *spared])
        if f:
            yield Load(f"E{face.block}", Symbol("E", str(face.block)), face.block, at, f)


def _shelter(
    ledge: Face, roofs: list[tuple[Face, float]], soil: Soil
) -> Iterator[tuple[complex, complex]]:
    """What the faces that overhang a ledge keep off it, as upward forces with their places."""
    reach, end = ledge.top.real, ledge.foot.real
    for roof, borne in reversed(roofs):
        if reach >= end:
            return
        xs = max(reach, roof.foot.real), min(roof.top.real, end)
        inner, outer = ((1 - borne) * overburden(soil, roof.depth_at(x)) for x in xs)
        if (width := xs[1] - xs[0]) > 0 and inner + outer > 0:
            x = xs[0] + width * (inner + 2 * outer) / (3 * (inner + outer))
            yield complex(x), 1j * width * (inner + outer) / 2 / heading(soil.slope).real
        reach = max(reach, roof.top.real)


def _on_face(face: Face, forces: list[tuple[complex, complex]]) -> tuple[complex, complex]:
    """Their resultant, where it crosses the face."""
    run, total = face.foot - face.top, sum((f for _, f in forces), 0j)
    if abs(across := cross(run, total)) <= 1e-9 * abs(run * forces[0][1]):
        return face.top, 0j
    return face.top + run * sum(cross(at - face.top, f) for at, f in forces) / across, total


def _on_steps(face: Face, band: float, soil: Soil, thrust_on: Callable[[Face], float]) -> complex:
    """The soil stands on their treads, and presses as on an upright face over a `band` of depth."""
    level = heading(soil.slope).real
    f = -1j * max((face.foot - face.top).real, 0.0) / 2 / level
    if band:
        riser = Face(face.block, 1j, 0j, (0.0, level))
        f -= heading(soil.wall_friction) * thrust_on(riser) * band
    return f


def upright_bands(faces: list[Face], soil: Soil) -> list[float]:
    """The depth that each flat face gains: by its height, and under a slope by its width.

    Soil does not pull, so the thrust of a depth that is lost is only taken off the nearest gains.
    """
    pressures = [sum(overburden(soil, depth) for depth in face.depths) for face in faces]
    flat = [n for n, face in enumerate(faces) if not has_wedge(face, soil) and _flattest(soil) > 0]
    risers = {n: _risers(faces[n], soil) for n in flat}
    thrusts = {
        n: (faces[n].depths[1] - faces[n].depths[0] - risers[n]) * pressures[n] for n in flat
    }
    for losing in (n for n in flat if thrusts[n] < 0):
        for n in sorted(flat, key=lambda n: (n < losing, abs(n - losing))):
            taken = min(max(thrusts[n], 0.0), -thrusts[losing])
            thrusts[n] -= taken
            thrusts[losing] += taken
    return [
        risers.get(n, 0.0) + max(thrusts.get(n, 0.0), 0.0) / (pressure or 1.0)
        for n, pressure in enumerate(pressures)
    ]


def _risers(face: Face, soil: Soil) -> float:
    """The depth that its small steps gain by their height. As for real ones, nothing eases it."""
    run = face.foot - face.top
    return max(-run.imag, 0.0) * heading(soil.slope).real if run.real > 0 else 0.0


def has_ledges(pier: Pier, soil: Soil) -> bool:
    faces = soil_faces(pier, soil)
    return any(face.foot.real > face.top.real and not has_wedge(face, soil) for face in faces)


def water_loads(pier: Pier) -> Iterator[Load]:
    if (water := pier.water) is None or not water.unit_weight:
        return
    inwards = -1j if water.side == "right" else 1j
    for face in faces_under(pier, int(water.side == "right"), 1j * water.level, 0.0):
        f = inwards * (face.foot - face.top) * sum(face.depths) / 2 * water.unit_weight * pier.depth
        name = Symbol("W", str(face.block))
        yield Load(f"W{face.block}", name, face.block, face.centre(*face.depths), f)


def loads_of(pier: Pier, earth: Iterable[Load] = ()) -> list[Load]:
    """From the top down, each block's own weight first."""
    every = (*own_weights(pier), *point_loads(pier), *earth, *water_loads(pier))
    return sorted(every, key=lambda load: load.block)


def gauge(pier: Pier) -> Gauge:
    height = body_of(pier).box.height
    earth = abs(overburden(pier.soil, height / 2) * pier.depth) * height / 3 if pier.soil else 0.0
    return gauge_of(pier, loads_of(pier), earth)


def is_on_the_soil(pier: Pier, at: complex, slack: float) -> bool:
    """Right of the back, at its own height."""
    back = [right for _, right in body_of(pier).joints]
    y = min(max(at.imag, back[-1].imag), back[0].imag)
    beside = [
        a.real + (b - a).real * (y - a.imag) / (b - a).imag
        for a, b in pairwise(back)
        if min(a.imag, b.imag) - slack <= y <= max(a.imag, b.imag) + slack and a.imag != b.imag
    ]
    return at.real > max(beside, default=back[0].real) + slack


def base_of(pier: Pier) -> int:
    return len(pier.joints) - 1


def materials_of(pier: Pier) -> Text:
    behind = ((say("Soil"), pier.soil), (say("Water"), pier.water))
    return materials(pier, *((name, part.unit_weight) for name, part in behind if part))
