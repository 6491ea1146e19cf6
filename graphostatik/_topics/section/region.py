"""A section as both routes take it: what is left of each part once all are laid down."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import chain, combinations, pairwise

from msgspec import Struct

from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import Ring, area_of, behind
from graphostatik._geometry.plane import dot
from graphostatik._geometry.tolerance import place_tolerance
from graphostatik._language.message import Symbol, Text
from graphostatik._language.units import (
    AREA,
    INERTIA,
    METRES,
    MODULUS,
    NEWTONS,
    STATIC_MOMENT,
    STRESS,
    SURFACE,
    Dimension,
)
from graphostatik._model.gauge import Gauge
from graphostatik._model.items import name_of
from graphostatik._model.remembering import remembering
from graphostatik._topics.section.bodies import Body, farthest_off, hull_of, shared, united, without
from graphostatik._topics.section.model import MODULI, Bar, Line, Material, Part, Section
from graphostatik._topics.section.shapes import SLACKS, Shaped, Wire, shaped

_MOST_SIDES = 12
"""A line with more is one share."""
_MOST_MATERIALS = 4
_EMPTY_SHEET = 0.5
"""Metres."""


class Patch(Struct, frozen=True):
    part: Part
    n: float
    body: Body
    box: Box


class Matter(Struct, frozen=True):
    """Areas, lines and points, each with what it weighs: per area, per length, and in all."""

    rings: list[tuple[Ring, float]] = []
    wires: list[tuple[Wire, float]] = []
    spots: list[tuple[complex, float]] = []


class Share(Struct, frozen=True):
    """What one part, or one side of a line, adds to the section. A hole's is negative."""

    id: str
    name: Text
    owner: Part
    matter: Matter


class Region:
    def __init__(self, section: Section) -> None:
        millimetre = 0.001 / METRES[section.units.length]
        slack = SLACKS[section.load is not None]
        self.parts = [(part, shaped(part, millimetre, slack)) for part in section.parts]
        solids = (p for p in section.parts if not (isinstance(p, Bar) or getattr(p, "hole", False)))
        self.reference = _reference_among([part for part in solids if part.material])
        """The material that counts once."""
        whole = _around([shape.box for _, shape in self.parts])
        self.size = max(whole.width, whole.height) or _EMPTY_SHEET * 1000 * millimetre
        self.reach = abs(whole.centre)
        self.tolerance = place_tolerance(self.size, self.reach)
        self.grid = 10.0 ** math.floor(math.log10(self.tolerance))
        self._cuts: list[tuple[Part, Patch, Body]] = []
        self.patches = self._laid()

    def ratio_of(self, part: Part) -> float:
        """Bars in a body of no named material are taken to lie in concrete."""
        if part.n is not None or part.material is None:
            return 1.0 if part.n is None else part.n
        return MODULI[part.material] / MODULI[self.reference or "concrete"]

    @property
    def is_mixed(self) -> bool:
        return any(self.ratio_of(part) != 1 for part, _ in self.parts)

    def _laid(self) -> list[Patch]:
        patches: list[Patch] = []
        for part, shape in self.parts:
            for body in shape.bodies:
                box = shape.box if len(shape.bodies) == 1 else Box.around(body[0])
                inner = box.grown(-self.tolerance)
                patches = [rest for old in patches for rest in self._under(old, part, body, inner)]
                if not getattr(part, "hole", False):
                    patches.append(Patch(part, self.ratio_of(part), body, box))
        return patches

    def _under(self, patch: Patch, part: Part, cover: Body, box: Box) -> list[Patch]:
        if patch.part is part or not patch.box.overlaps(box):
            return [patch]
        rests = without(patch.body, cover, self.grid)
        if getattr(part, "hole", False) and self._is_whole(patch, rests):
            return [patch]
        self._cuts.append((part, patch, cover))
        return [Patch(patch.part, patch.n, rest, Box.around(rest[0])) for rest in rests]

    def _is_whole(self, patch: Patch, rests: list[Body]) -> bool:
        """Their boxes overlap, and yet nothing was cut from it."""
        if [len(rest) for rest in rests] != [len(patch.body)]:
            return False
        lost = sum(map(area_of, patch.body)) - sum(map(area_of, rests[0]))
        return abs(lost) <= 10 * self.grid * self.size

    @property
    def idle_parts(self) -> list[Part]:
        """Solids that later parts cover wholly, and holes that lie beside all earlier ones."""
        left, cutting = {p.part.id for p in self.patches}, {part.id for part, *_ in self._cuts}
        bodily = (part for part, shape in self.parts if shape.bodies)
        return [p for p in bodily if p.id not in (cutting if getattr(p, "hole", False) else left)]

    @cached_property
    def matter(self) -> Matter:
        whole = Matter([(ring, patch.n) for patch in self.patches for ring in patch.body])
        for part, shape in self.parts:
            whole.wires.extend(self._wires(part, shape))
            whole.spots.extend(self._spots(part, shape))
        return whole

    def _wires(self, part: Part, shape: Shaped) -> list[tuple[Wire, float]]:
        weight = self.ratio_of(part) * part.t if isinstance(part, Line) else 0.0
        return [(wire, weight) for wire in shape.wires]

    def _spots(self, part: Part, shape: Shaped) -> list[tuple[complex, float]]:
        if not isinstance(part, Bar):
            return []
        return [(at, self.ratio_of(part) * part.area) for at in shape.outline]

    @cached_property
    def shares(self) -> list[Share]:
        """A hole takes away what it cuts; what a solid part covers is taken from the one below."""
        taken: dict[str, list[tuple[Ring, float]]] = {}
        for part, patch, cover in self._cuts:
            charged = part if getattr(part, "hole", False) else patch.part
            rings = (ring for body in shared(patch.body, cover, self.grid) for ring in body)
            taken.setdefault(charged.id, []).extend((ring, -patch.n) for ring in rings)
        return [
            share
            for part, shape in self.parts
            for share in self._shares_of(part, shape, taken.get(part.id, []))
            if abs(weight_of(share.matter)) > 1e-7 * self.weight
        ]

    def _shares_of(
        self, part: Part, shape: Shaped, taken: list[tuple[Ring, float]]
    ) -> Iterator[Share]:
        wires, name = self._wires(part, shape), name_of(part)
        if 1 < len(wires) <= _MOST_SIDES:
            for number, wire in enumerate(wires, 1):
                side = Symbol(name.letter, f"{name.index}.{number}".lstrip("."))
                yield Share(f"{part.id}.{number}", side, part, Matter([], [wire]))
            return
        solid = [] if getattr(part, "hole", False) else shape.bodies
        rings = [(ring, self.ratio_of(part)) for body in solid for ring in body]
        yield Share(part.id, name, part, Matter(rings + taken, wires, self._spots(part, shape)))

    @cached_property
    def weight(self) -> float:
        """Roughly the area, to judge what is small."""
        return weight_of(self.matter)

    @cached_property
    def edges(self) -> Box | None:
        """Bars are no edges."""
        boxes = [patch.box for patch in self.patches]
        boxes += [shape.box for _, shape in self.parts if shape.wires]
        return _around(boxes) if boxes else None

    @cached_property
    def box(self) -> Box:
        bars = [shape.box for part, shape in self.parts if isinstance(part, Bar)]
        return _around([*filter(None, [self.edges]), *bars])

    @cached_property
    def hull(self) -> Ring:
        """Anticlockwise, about all but the bars."""
        return hull_of(points_of(Matter(self.matter.rings, self.matter.wires)))

    @cached_property
    def points(self) -> tuple[complex, ...]:
        return points_of(self.matter)

    @cached_property
    def bars(self) -> list[tuple[str, complex, float, float]]:
        """Key, place, area and modular ratio of each. Those of a row are numbered."""
        return [
            (
                f"{part.id}.{k}" if len(shape.outline) > 1 else part.id,
                at,
                part.area,
                self.ratio_of(part),
            )
            for part, shape in self.parts
            if isinstance(part, Bar)
            for k, at in enumerate(shape.outline, 1)
        ]

    @cached_property
    def stray_bars(self) -> list[Bar]:
        """Those that lie clear of all material, where there is any."""
        bodies = [patch.body for patch in self.patches]
        return [
            part
            for part, shape in (self.parts if bodies else ())
            if isinstance(part, Bar) and farthest_off(shape.outline, bodies) > math.sqrt(part.area)
        ]

    def fibres(self) -> Iterator[tuple[Ring, float]]:
        """The outline and the modular ratio of all that is no bar."""
        yield from ((patch.body[0], patch.n) for patch in self.patches)
        yield from ((shape.outline, self.ratio_of(p)) for p, shape in self.parts if shape.wires)

    def materials(self) -> list[tuple[Part, float, list[Ring]]]:
        """If there are several: the first part of each modular ratio, that ratio, and outlines."""
        found: dict[float, tuple[Part, float, list[Ring]]] = {}
        for patch in self.patches:
            found.setdefault(patch.n, (patch.part, patch.n, []))[2].append(patch.body[0])
        return list(found.values()) if 1 < len(found) <= _MOST_MATERIALS else []

    @property
    def dimension(self) -> Dimension:
        """A line figure's weights are not shown in square centimetres."""
        return SURFACE if self.matter.wires and not self.patches else AREA

    def surface(self) -> Matter:
        """What sweeps a surface when the figure revolves: its outline and its lines, unweighted."""
        bodies = united([patch.body for patch in self.patches], self.grid) if self.patches else []
        loops = [(*ring, ring[0]) for body in bodies for ring in body]
        wires = [Wire(loop, sum(abs(b - a) for a, b in pairwise(loop))) for loop in loops]
        return Matter([], [(wire, 1.0) for wire in (*wires, *(w for w, _ in self.matter.wires))])

    def volume(self) -> Matter:
        return Matter([(ring, 1.0) for ring, _ in self.matter.rings])

    def bearing(self) -> Matter:
        """All that can be pressed on, bars aside."""
        return Matter(self.volume().rings, self.matter.wires)


def _reference_among(named: list[Part]) -> Material | None:
    """The first, unless its typed n is set against one whose typed n is 1."""
    if named and named[0].n not in (None, 1):
        return next((part for part in named if part.n == 1), named[0]).material
    return named[0].material if named else None


def weight_of(matter: Matter) -> float:
    areas = sum(area_of(ring) * n for ring, n in matter.rings)
    return (
        areas + sum(wire.length * t for wire, t in matter.wires) + sum(a for _, a in matter.spots)
    )


def matter_behind(matter: Matter, point: complex, normal: complex) -> Matter:
    rings = [(part, n) for ring, n in matter.rings if len(part := behind(ring, point, normal)) > 2]
    wires = [(part, t) for wire, t in matter.wires for part in _wire_behind(wire, point, normal)]
    return Matter(
        rings, wires, [spot for spot in matter.spots if dot(spot[0] - point, normal) <= 0]
    )


def _wire_behind(wire: Wire, point: complex, normal: complex) -> Iterator[Wire]:
    stretch = wire.length / sum(abs(b - a) for a, b in pairwise(wire.points))
    for side in pairwise(wire.points):
        if len(ends := tuple(dict.fromkeys(behind(side, point, normal)))) > 1:
            a, b = max(combinations(ends, 2), key=lambda both: abs(both[1] - both[0]))
            yield Wire((a, b), stretch * abs(b - a))


def points_of(matter: Matter) -> tuple[complex, ...]:
    chains = [*(ring for ring, _ in matter.rings), *(wire.points for wire, _ in matter.wires)]
    return (*chain.from_iterable(chains), *(at for at, _ in matter.spots))


def _around(boxes: list[Box]) -> Box:
    return Box.around(corner for box in boxes for corner in (box.low, box.high))


def _same_parts(a: Section, b: Section) -> bool:
    return a.parts is b.parts and a.units == b.units and (a.load is None) == (b.load is None)


region_of = remembering(Region, _same_parts)


def gauge(section: Section) -> Gauge:
    region = region_of(section)
    size = region.size
    area = region.weight if region.weight > 0 else size**2 / 4
    others = {AREA: area, SURFACE: area, INERTIA: area * size**2 / 12}
    others |= dict.fromkeys((STATIC_MOMENT, MODULUS), area * size)
    force = sum(abs(plane.M) for plane in section.planes) / size
    if load := section.load:
        force += abs(load.N) + abs(load.Vy) + (abs(load.Mx) + abs(load.My)) / size
    force = force or 1e5 / NEWTONS[section.units.force]
    return Gauge(size, force, region.reach, others | {STRESS: force / area})
