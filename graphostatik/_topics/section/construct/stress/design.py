"""The steel or the depth needed, by trial on the funicular of the compressed zone."""

from collections.abc import Callable

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.marks import Fit, Label, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.roots import root_between
from graphostatik._language.message import equals, say
from graphostatik._language.units import AREA, LENGTH
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.stress.diagram import STRESSES
from graphostatik._topics.section.construct.stress.zone import Zone, base_point
from graphostatik._topics.section.designing import DEEPEST, Limits
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import region_of


def _draw(board: Board, section: Section) -> None:
    board.use(STRESSES)
    if "zone" not in board.outcomes:
        raise Stuck(say("Nothing is compressed, so there is no depth to choose."))
    zone, rows, M = board.outcomes["zone"]
    frame, edge = zone.hung.rig.frame, zone.start
    inmost = rows[-1].slab.centre.real - 1e-6 * board.gauge.length
    region = region_of(section)
    pulled = [(at, area, n) for _, at, area, n in region.bars if frame.into(at).real >= inmost]
    limits = Limits(region, lambda at: frame.into(at).real, pulled, section.allowable)
    h = limits.h

    def depth_of_zone(
        slope: Callable[[float], float], lever: Callable[[float], float]
    ) -> float | None:
        def excess(x: float) -> float:
            return float(
                slope(x)
                * abs(zone.hung.H)
                * (2 * zone.area(edge + x) + zone.gap(edge + x) * lever(x))
                - M
            )

        high = min(DEEPEST * h, zone.end - edge)
        return root_between(excess, 1e-6 * h, high, -M, top) if (top := excess(high)) > 0 else None

    by_concrete = depth_of_zone(limits.concrete_slope, limits.lever)
    by_steel = depth_of_zone(limits.steel_slope, limits.lever)
    if by_concrete and by_steel:
        _steel(board, zone, edge + max(by_concrete, by_steel), edge + h, limits.n)
    x = depth_of_zone(limits.concrete_slope, limits.balanced_lever)
    if depth := x and limits.balanced_depth(x):
        _depth(board, zone, edge + depth)


def _steel(board: Board, zone: Zone, x: float, bars: float, n: float) -> None:
    board.step(
        say(
            "Turn a line about the bars until neither stress is too great: "
            "its ray cuts off the steel needed."
        )
    )
    section, polygon = Pencil(board, SECTION), Pencil(board, zone.hung.rig.polygon)
    frame, pole, corner = (
        zone.hung.rig.frame,
        zone.hung.funicular.fan.pole,
        zone.hung.load_line.corners[0],
    )
    end = section.found("design.end", "vertex", zone.on_curve(x), "meet", zone.curve.key)
    start = base_point(board, zone, "design.bars", bars)
    line = section.join("design.line", "principal", start, end, link="design")
    ray = polygon.parallel("design.ray", "principal", line, pole, link="design")
    loads = polygon.mark(
        "design.loads", "", Shape.UNINKED, corner.points, frame.along, "parallel", (corner.key,)
    )
    cut = polygon.meet("design.cut", "", ray, loads)
    trim(ray, ray.at, cut.at)
    mark = polygon.join(
        "needed.area", "principal", corner, cut, Shape.DIMENSION, aside=9 * frame.across
    )
    area = board.read(mark.key, Measure(say("$n$ · $A_s$"), mark, How.LENGTH, AREA), factor=1 / n)
    text = equals(say("$A_s$ needed"), board.quantity(area, AREA))
    mark.label = Label(text, rank=4, side=mark.aside, result=True)


def _depth(board: Board, zone: Zone, level: float) -> None:
    board.step(
        say(
            "With both stresses just allowable, the axis divides the depth in a fixed ratio: "
            "try until $M$ is carried."
        )
    )
    pencil, name, frame = Pencil(board, SECTION), say("$h$ needed"), zone.hung.rig.frame
    ends = zone.on_base(zone.start), zone.on_base(zone.start) + frame.across * (level - zone.start)
    mark = pencil.mark(
        "needed.depth",
        "principal",
        Shape.DIMENSION,
        ends,
        frame.across,
        "carry",
        (zone.curve.key,),
        aside=-3 * frame.along,
        fit=Fit.IF_NEAR,
        weight=-2,
    )
    value = board.read(mark.key, Measure(name, mark, How.LENGTH, LENGTH))
    mark.label = Label(
        equals(name, board.quantity(value, LENGTH)),
        name,
        rank=4,
        along=0.85,
        side=frame.along,
        result=True,
    )


DESIGN = Construction(
    "design", say("Steel and depth needed"), _draw, loading.is_designed, by_hand=False
)
