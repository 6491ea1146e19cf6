"""Shear stress over the depth, from the funicular of the areas."""

from itertools import accumulate, pairwise

import numpy as np
from msgspec.structs import replace

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.frame import Frame
from graphostatik._language.message import Symbol, Text, equals, indexed, joined, say
from graphostatik._language.units import FORCE, INERTIA, LENGTH, LINE_LOAD
from graphostatik._model.items import address, name_of
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.centroid import weigh
from graphostatik._topics.section.construct.cutting import whole_of
from graphostatik._topics.section.construct.figures import SECTION, polygon_figure
from graphostatik._topics.section.construct.hanging import clear_from
from graphostatik._topics.section.construct.mohr import inscribed
from graphostatik._topics.section.construct.planimeter import Planimeter
from graphostatik._topics.section.construct.stress.basis import found_for
from graphostatik._topics.section.construct.stress.ordinates import Ruler
from graphostatik._topics.section.construct.stress.zone import Zone
from graphostatik._topics.section.model import Level, Section
from graphostatik._topics.section.region import Region, region_of

_SAMPLES, _MOST_CORNERS = 30, 90


def _draw(board: Board, section: Section) -> None:
    region, whole = region_of(section), whole_of(region_of(section))
    if abs(whole.own_product) > 1e-6 * (whole.own + whole.own_along):
        raise Stuck(say("Shear stresses are found only if a principal axis is upright."))
    _Shear(board, section, region).draw()


class _Shear:
    def __init__(self, board: Board, section: Section, region: Region) -> None:
        assert section.load is not None
        self._board, self._section, self._region, self._pencil = (
            board,
            section,
            region,
            Pencil(board, SECTION),
        )
        self._frame = Frame(region.box.centre, -1j, 1)
        self._meter = Planimeter(region.matter, self._frame, region.tolerance)
        self._hair = 40 * region.tolerance
        self._V, self._I = abs(section.load.Vy), found_for(board, section).Ix
        self._levels = self._samples()

    def _samples(self) -> list[float]:
        """Evenly spaced, and just to either side of each corner."""
        t = np.unique(self._meter.points.real.round(9))
        jumps = [level for level, _ in self._meter.jumps()[:_MOST_CORNERS]]
        corners = {
            *t[:: len(t) // _MOST_CORNERS + 1].tolist(),
            *jumps,
            *(at.real for at, _ in self._meter.spots),
        }
        levels = {
            *np.linspace(t[0], t[-1], _SAMPLES + 1)[1:-1].tolist(),
            *(c + side * self._hair for c in corners for side in (-1, 1)),
        }
        return sorted(level for level in levels if t[0] < level < t[-1])

    def _worst_level(self) -> float:
        """Found with the planimeter. A strip's border is put there, and the greatest τ read."""
        levels, top, middle = (
            self._levels,
            float(self._meter.points.real.min()),
            -whole_of(self._region).centre.imag,
        )
        for _ in range(2):
            slabs = self._meter.measure(
                list(pairwise([top, *levels, self._region.size])), self._meter.spots
            )
            moments = accumulate(slab.area * (middle - slab.centre.real) for slab in slabs[:-1])
            ratios = [
                S / b if b > self._hair else 0.0
                for S, b in zip(moments, self._meter.breadths(levels), strict=True)
            ]
            n = ratios.index(max(ratios))
            best, low, high = levels[n], levels[max(n - 1, 0)], levels[min(n + 1, len(levels) - 1)]
            levels = sorted({best, *np.linspace(low, high, 13).tolist()})
        return best

    def draw(self) -> None:
        board, section, frame = self._board, self._section, self._frame
        worst, given = (
            self._worst_level(),
            {level: frame.into(complex(0, level.y)).real for level in section.levels},
        )
        figure = polygon_figure("shear", say("Area polygon for shear"), self._region.dimension)
        self._weighed = weigh(
            board, section, "shear", frame, figure, self._region.matter, [worst, *given.values()]
        )
        self._zone = Zone(
            self._weighed.hung, *inscribed(board, self._weighed.hung, self._weighed.division)
        )
        board.step(
            say(
                "The tangent at any height cuts $u$ from the centroid's line: "
                "$S$ = $H$ · $u$, and $τ$ = $V$ · $S$ / ($I$ · $b$)."
            )
        )
        self._diagram(sorted({*self._levels, worst}))
        board.step("")
        is_whole = not self._is_parted(worst)
        found = [self._read("tau.max", Symbol("τ", "max"), worst, None)] if is_whole else []
        found += [
            self._read(f"level.{level.id}.tau", indexed("τ", name_of(level)), t, level)
            for level, t in given.items()
            if self._zone.start - self._hair <= t <= self._zone.end + self._hair
        ]
        if found:
            board.conclude(say("Measure the stresses: {found}.", found=joined(", ", found[:6])))

    def _is_parted(self, worst: float) -> bool:
        """At some height no area joins the upper parts to the lower, and τ has no bound."""
        between = [(a + b) / 2 for a, b in pairwise(self._levels) if b - a > 10 * self._hair]
        if any(getattr(part, "rivet", 0) for part in self._section.parts):
            between = []  # A girder's web is whole before and behind its holes.
        return bool(min(self._meter.breadths([worst, *between])) <= 10 * self._hair)

    def _cut(self, t: float) -> complex:
        """Where the tangent at a level meets the centroid's line."""
        zone, apex = self._zone, self._weighed.apex.at
        if not zone.start < t < zone.end:
            return apex
        direction = instruments.set_square(
            self._frame.across + self._frame.along * zone.graph.at(t).slope(t)
        )
        return instruments.prick(apex, self._frame.along, zone.on_curve(t), direction) or apex

    def _stresses(self, levels: list[float]) -> list[float]:
        per_length, apex = self._V * abs(self._zone.hung.H) / self._I, self._weighed.apex.at
        return [
            per_length * abs(self._cut(t) - apex) / b if b > self._hair else 0.0
            for t, b in zip(levels, self._meter.breadths(levels), strict=True)
        ]

    def _diagram(self, levels: list[float]) -> None:
        stresses, zone, frame = self._stresses(levels), self._zone, self._frame
        self._ruler = Ruler(self._board, "tau", max(stresses))
        box = self._weighed.division.box
        self._base = (
            max(clear_from(self._board, frame, box), frame.into(self._weighed.apex.at).imag)
            + 0.14 * self._region.size
        )
        ends = [frame.out_of(complex(t, self._base)) for t in (zone.start, zone.end)]
        tips = (
            frame.out_of(complex(t, self._base + self._ruler.length(tau)))
            for t, tau in zip(levels, stresses, strict=True)
        )
        outline, parents = (ends[0], *tips, ends[1]), (zone.curve.key,)
        self._pencil.area("tau.area", "force-area", outline, "carry", *parents, fit=Fit.IF_NEAR)
        self._pencil.path("tau.outline", "outline", outline, "taken", *parents, fit=Fit.IF_NEAR)
        self._pencil.mark(
            "tau.base",
            "baseline",
            Shape.SEGMENT,
            (ends[0], ends[1]),
            frame.across,
            "carry",
            parents,
            overshoot=(2.0, 2.0),
        )
        self._ruler.show(ends[1], 1, -9j)

    def _read(self, key: str, name: Text, t: float, level: Level | None) -> Text:
        """At a jump, on the side where the stress is greater."""
        sides = [t + side * 2 * self._hair for side in (-1, 1)]
        tau, near = max(zip(self._stresses(sides), sides, strict=True))
        pencil, frame, link = self._pencil, self._frame, address("levels", level) if level else key
        u = self._intercept(key, near, "reading" if level else "intercept", link)
        u.label = None if level else Label(Symbol("u"), rank=3)
        edge, foot = (
            frame.out_of(complex(t, s)) for s in (self._weighed.division.box.y1, self._base)
        )
        line = pencil.mark(f"{key}:line", "projector", Shape.SEGMENT, (edge, foot), 1, "parallel")
        line.parents, line.link, line.fit = u.parents, link, Fit.NEVER
        ends = (foot, foot + self._ruler.length(tau))
        mark = pencil.mark(key, "ordinate", Shape.SEGMENT, ends, 1, "carry", (u.key,), link=link)
        mark.fit = Fit.IF_NEAR
        if level and level.connector:
            self._joint(level, u)
        return equals(name, self._ruler.read(key, name, mark, 1))

    def _intercept(self, key: str, t: float, role: str, link: str) -> Mark:
        """What the tangent at a level cuts from the centroid's line."""
        pencil, parents, cut = self._pencil, (self._zone.curve.key,), self._cut(t)
        ends = (self._zone.on_curve(t), cut)
        way = instruments.straightedge(*ends)
        tangent = pencil.mark(
            f"{key}:tangent", "outline", Shape.SEGMENT, ends, way, "tangent", parents
        )
        tangent.link, tangent.weight = link, -1
        ends, along = (self._weighed.apex.at, cut), self._frame.along
        return pencil.mark(f"{key}:u", role, Shape.SEGMENT, ends, along, "join", parents, link=link)

    def _joint(self, level: Level, u: Mark) -> None:
        board, key, H = self._board, f"level.{level.id}", self._weighed.hung.distance
        V, inertia = board.quantity(self._V, FORCE), board.quantity(self._I, INERTIA)
        measures = H, Measure(Symbol("u"), u, How.LENGTH, LENGTH)
        flow = board.readings[f"{key}.flow"] = Reading(
            measures, self._V / self._I, 0.0, say("{a} / {b}", a=V, b=inertia)
        )
        if board.gauge.clean(abs(u.span), LENGTH):
            constant = say(
                "{F} · {I} / {V}", F=board.quantity(level.connector, FORCE), I=inertia, V=V
            )
            inverse = tuple(replace(measure, power=-1) for measure in measures)
            pitch = board.readings[f"{key}.pitch"] = Reading(
                inverse, level.connector * self._I / self._V, 0.0, constant
            )
            sentence = say(
                "At {name} the shear flow is {flow}, which calls for a connector every {pitch}."
            )
            board.note(
                sentence.filled(
                    name=name_of(level),
                    flow=board.quantity(flow.value, LINE_LOAD),
                    pitch=board.quantity(pitch.value, LENGTH),
                )
            )


SHEAR = Construction("shear", say("Shear stresses"), _draw, loading.is_sheared)
