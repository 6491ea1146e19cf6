"""Plastic moduli, and the way to them from first yield, on the funicular of the areas."""

from functools import partial

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, never
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.outline import area_of, keyhole
from graphostatik._geometry.plane import cross, unit
from graphostatik._geometry.roots import root_between
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.units import INERTIA, LENGTH, MODULUS
from graphostatik._topics.section.construct.centroid import Weighed, weigh
from graphostatik._topics.section.construct.figures import SECTION, polygon_figure
from graphostatik._topics.section.construct.hanging import clear_from
from graphostatik._topics.section.construct.mohr import inscribed
from graphostatik._topics.section.construct.planimeter import Planimeter
from graphostatik._topics.section.construct.stress.basis import found_for
from graphostatik._topics.section.construct.stress.zone import Zone
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import Region, matter_behind, region_of

_BLOCK = 0.16
"""The yield stress is drawn as this share of the section's size."""


def _halving_level(region: Region, frame: Frame) -> float:
    """A look with the planimeter, only so that a strip's border is put there."""
    meter, size = Planimeter(region.matter, frame, region.tolerance), region.size

    def excess(t: float) -> float:
        before, after = meter.measure([(-size, t), (t, size)], meter.spots)
        return before.area - after.area

    return root_between(excess, -size, size, -region.weight, region.weight)


def _draw(letter: str, across: complex, along: complex, board: Board, section: Section) -> None:
    region, key, pencil = region_of(section), f"plastic.{letter}", Pencil(board, SECTION)
    frame, figure = (
        Frame(region.box.centre, across, along),
        polygon_figure(key, say("Area polygon"), region.dimension),
    )
    half = _halving_level(region, frame)
    weighed = weigh(board, section, key, frame, figure, region.matter, [half])
    ray, tangent = _halving_tangent(board, key, weighed)
    board.step("")
    name, cut = Symbol("W", f"pl,{letter}"), pencil.meet(f"{key}.cut", "", tangent, weighed.line)
    trim(tangent, tangent.at, cut.at).overshoot = (6.0, 6.0)
    u = Measure(
        Symbol("u"),
        pencil.join(f"Wpl.{letter}", "intercept", weighed.apex, cut),
        How.LENGTH,
        LENGTH,
    )
    W = board.quantity(board.read(u.mark.key, weighed.hung.distance, u, factor=2), MODULUS)
    u.mark.label = Label(
        equals(name, say("2 · $H$ · $u$"), W),
        equals(name, W),
        rank=4,
        along=0.0,
        side=along + across,
        result=True,
    )
    board.conclude(
        say(
            "It cuts $u$ from the centroid's line, and {name} = 2 · $H$ · $u$ = {W}.",
            name=name,
            W=W,
        )
    )
    if region.edges is None or not weighed.division.strips:
        return
    middle, found = frame.into(weighed.apex.at).real, found_for(board, section)
    e, inertia = (
        max(abs(frame.into(p).real - middle) for p in region.edges.corners),
        getattr(found, f"I{letter}"),
    )
    if board.gauge.clean(inertia, INERTIA):
        constant = say("2 / {W}", W=board.quantity(inertia / e, MODULUS))
        board.readings[f"shape.{letter}"] = Reading(
            (weighed.hung.distance, u), 2 * e / inertia, 0.0, constant
        )
        core = e * (1 - section.yielding)
        level = _partly(board, letter, weighed, ray, core) if section.yielding < 1 else half
        _stress_block(board, key, region, weighed, level, core)


def _halving_tangent(board: Board, key: str, weighed: Weighed) -> tuple[Mark, Mark]:
    hung = weighed.hung
    if weighed.division.strips:
        inscribed(board, hung, weighed.division)
    board.step(
        say(
            "Halve the load line. The tangent parallel to that ray touches where the area is "
            "halved."
        )
    )
    polygon, corners, frame = (
        Pencil(board, hung.rig.polygon),
        hung.load_line.corners,
        hung.rig.frame,
    )
    middle = polygon.found(
        f"{key}.half",
        "vertex",
        (corners[0].at + corners[-1].at) / 2,
        "halve",
        weighed.total.mark.key,
    )
    ray = polygon.join(f"{key}.halving", "closing", middle, hung.funicular.fan.pole, link=key)
    # It touches the polygon too, at the vertex that lies farthest out.
    sense = 1 if cross(ray.direction, frame.along) * hung.H > 0 else -1
    touch = max(
        hung.funicular.vertices,
        key=lambda vertex: sense * cross(ray.direction, vertex.at - weighed.apex.at),
    )
    return ray, Pencil(board, SECTION).parallel(f"{key}.tangent", "closing", ray, touch, link=key)


def _partly(board: Board, letter: str, weighed: Weighed, ray: Mark, core: float) -> float:
    """No force is left over when the chord across the elastic core is parallel to that ray."""
    zone, pencil, frame = (
        Zone(weighed.hung, *inscribed(board, weighed.hung, weighed.division)),
        Pencil(board, SECTION),
        weighed.hung.rig.frame,
    )
    board.step("")

    def tilt(t: float) -> float:
        return cross(
            instruments.set_square(ray.direction), zone.on_curve(t + core) - zone.on_curve(t - core)
        )

    level = root_between(
        tilt, zone.start - core, zone.end + core, tilt(zone.start - core), tilt(zone.end + core)
    )
    key, name, ends = (
        f"yield.W{letter}",
        Symbol("W", f"ep,{letter}"),
        (zone.on_curve(level - core), zone.on_curve(level + core)),
    )
    chord = pencil.mark(
        f"{key}:chord",
        "outline",
        Shape.SEGMENT,
        ends,
        ray.direction,
        "parallel",
        (ray.key,),
        fit=Fit.IF_NEAR,
    )
    lens = (
        ends[0],
        *zone.outline(min(level + core, zone.end), max(level - core, zone.start)),
        ends[1],
    )
    pencil.area(f"{key}:lens", "moment-area", lens, "join", chord.key, fit=Fit.IF_NEAR)
    strings = weighed.hung.funicular.strings
    outer, middle = sum(zone.on_string(strings[n], level) for n in (0, -1)) / 2, sum(ends) / 2
    end = middle + unit(outer - middle) * abs(area_of(lens)) / core
    u = pencil.mark(
        key,
        "ordinate",
        Shape.SEGMENT,
        (outer, end),
        frame.along,
        "carry",
        (chord.key,),
        label=Label(Symbol("u′"), rank=3),
    )
    W = board.quantity(
        board.read(
            key, weighed.hung.distance, Measure(Symbol("u′"), u, How.LENGTH, LENGTH), factor=2
        ),
        MODULUS,
    )
    sentence = say(
        "Slide a chord as deep as the elastic core until it is parallel too. "
        "Less the lens over half that depth, it leaves $u′$: {name} = {W}."
    )
    board.conclude(sentence.filled(name=name, W=W))
    return level


def _stress_block(
    board: Board, key: str, region: Region, weighed: Weighed, level: float, core: float
) -> None:
    board.step(
        say(
            "The stress grows across the elastic core, if there is one. "
            "Beyond it, it stays at the yield stress."
        )
    )
    pencil, frame, box, parents = (
        Pencil(board, SECTION),
        weighed.hung.rig.frame,
        weighed.division.box,
        (f"{key}.tangent",),
    )
    height = _BLOCK * region.size
    base = max(clear_from(board, frame, box), frame.into(weighed.apex.at).imag) + 1.9 * height
    for side, edge, role in ((-1, box.x0, "pushed-area"), (1, box.x1, "pulled-area")):
        border, reach = level + side * core, abs(edge - level)
        rings = [
            ring
            for ring, _ in matter_behind(
                region.volume(), frame.out_of(complex(border)), -side * frame.across
            ).rings
        ]
        if rings:
            pencil.area(f"{key}.yielded{side}", role, keyhole(rings), "join", *parents)
        top = base - side * height * (min(reach / core, 1.0) if core else 1.0)
        corners = (
            complex(level, base),
            complex(level + side * min(core, reach), top),
            complex(edge, top),
            complex(edge, base),
        )
        for suffix, shape, pen in (("area", Shape.AREA, role), ("outline", Shape.PATH, "outline")):
            pencil.mark(
                f"{key}.block{side}:{suffix}",
                pen,
                shape,
                tuple(map(frame.out_of, corners)),
                0j,
                "join",
                parents,
            )
    ends = tuple(frame.out_of(complex(t, base)) for t in (box.x0, box.x1))
    pencil.mark(
        f"{key}.base",
        "baseline",
        Shape.SEGMENT,
        ends,
        frame.across,
        "join",
        parents,
        overshoot=(2.0, 2.0),
    )
    ends = tuple(frame.out_of(complex(level, s)) for s in (box.y0, base))
    pencil.mark(
        f"{key}.axis",
        "axis",
        Shape.SEGMENT,
        ends,
        frame.along,
        "parallel",
        parents,
        overshoot=(6.0, 3.0),
        label=Label(say("neutral axis"), "0", rank=3, along=0.0),
    )


PLASTIC_X: Construction[Section, None] = Construction(
    "plastic.x", say("Plastic modulus about x"), partial(_draw, "x", -1j, 1), by_default=never
)
PLASTIC_Y: Construction[Section, None] = Construction(
    "plastic.y", say("Plastic modulus about y"), partial(_draw, "y", 1, -1j), by_default=never
)
