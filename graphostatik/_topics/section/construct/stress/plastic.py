"""Plastic moduli, and the way to them from first yield, on the funicular of the areas."""

from functools import partial

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, never
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.outline import area_of
from graphostatik._geometry.plane import cross, unit
from graphostatik._geometry.roots import root_between
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.units import INERTIA, LENGTH, MODULUS
from graphostatik._topics.section.construct.centroid import Weighed, weigh
from graphostatik._topics.section.construct.figures import SECTION, polygon_figure
from graphostatik._topics.section.construct.mohr import inscribed
from graphostatik._topics.section.construct.planimeter import Planimeter
from graphostatik._topics.section.construct.stress.basis import found_for
from graphostatik._topics.section.construct.stress.block import draw_stress_block
from graphostatik._topics.section.construct.stress.zone import Zone
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import Region, region_of


def _halving_level(region: Region, frame: Frame) -> float:
    """Found with the planimeter. A strip's border and the plastic axis are put there."""
    meter, size = Planimeter(region.matter, frame, region.tolerance), region.size

    def excess(t: float) -> float:
        before, after = meter.measure([(-size, t), (t, size)], meter.spots)
        return before.area - after.area

    return root_between(excess, -size, size, -region.weight, region.weight)


def _draw(letter: str, across: complex, along: complex, board: Board, section: Section) -> None:
    region, key = region_of(section), f"plastic.{letter}"
    frame, figure = (
        Frame(region.box.centre, across, along),
        polygon_figure(key, say("Area polygon"), region.dimension),
    )
    half = _halving_level(region, frame)
    weighed = weigh(board, section, key, frame, figure, region.matter, [half])
    ray, tangent = _halving_tangent(board, key, weighed)
    u = _read_modulus(board, letter, weighed, tangent)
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
        draw_stress_block(board, key, region, weighed, level, core, _pulled(section, letter))


def _pulled(section: Section, letter: str) -> int:
    """Unless the given moment is negative, the bottom is pulled about x, and the left about y."""
    is_negative = section.load is not None and getattr(section.load, f"M{letter}") < 0
    return -1 if is_negative == (letter == "x") else 1


def _read_modulus(board: Board, letter: str, weighed: Weighed, tangent: Mark) -> Measure:
    board.step("")
    pencil, frame, name = (
        Pencil(board, SECTION),
        weighed.hung.rig.frame,
        Symbol("W", f"pl,{letter}"),
    )
    cut = pencil.meet(f"plastic.{letter}.cut", "", tangent, weighed.line)
    trim(tangent, tangent.at, cut.at).overshoot = (6.0, 6.0)
    mark = pencil.join(f"Wpl.{letter}", "intercept", weighed.apex, cut)
    u = Measure(Symbol("u"), mark, How.LENGTH, LENGTH)
    W = board.quantity(board.read(mark.key, weighed.hung.distance, u, factor=2), MODULUS)
    text, side = equals(name, say("2 · $H$ · $u$"), W), frame.along + frame.across
    mark.label = Label(text, equals(name, W), rank=4, along=0.0, side=side, result=True)
    sentence = say("It cuts $u$ from the centroid's line, and {name} = 2 · $H$ · $u$ = {W}.")
    board.conclude(sentence.filled(name=name, W=W))
    return u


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
    zone = Zone(weighed.hung, *inscribed(board, weighed.hung, weighed.division))
    pencil, key, name = Pencil(board, SECTION), f"yield.W{letter}", Symbol("W", f"ep,{letter}")
    board.step("")
    level = _level_of_chord(zone, ray, core)
    ends = (zone.on_curve(level - core), zone.on_curve(level + core))
    chord = pencil.mark(f"{key}:chord", "outline", Shape.SEGMENT, ends, ray.direction, "parallel")
    chord.parents, chord.fit = (ray.key,), Fit.IF_NEAR
    arc = zone.outline(min(level + core, zone.end), max(level - core, zone.start))
    lens = (ends[0], *arc, ends[1])
    pencil.area(f"{key}:lens", "moment-area", lens, "join", chord.key, fit=Fit.IF_NEAR)
    strings, along = weighed.hung.funicular.strings, weighed.hung.rig.frame.along
    outer, middle = sum(zone.on_string(strings[n], level) for n in (0, -1)) / 2, sum(ends) / 2
    end = middle + unit(outer - middle) * abs(area_of(lens)) / core
    u = pencil.mark(key, "ordinate", Shape.SEGMENT, (outer, end), along, "carry", (chord.key,))
    u.label = Label(Symbol("u′"), rank=3)
    W = board.read(
        key, weighed.hung.distance, Measure(Symbol("u′"), u, How.LENGTH, LENGTH), factor=2
    )
    sentence = say(
        "Slide a chord as deep as the elastic core until it is parallel too. "
        "Less the lens over half that depth, it leaves $u′$: {name} = {W}."
    )
    board.conclude(sentence.filled(name=name, W=board.quantity(W, MODULUS)))
    return level


def _level_of_chord(zone: Zone, ray: Mark, core: float) -> float:
    def tilt(t: float) -> float:
        chord = zone.on_curve(t + core) - zone.on_curve(t - core)
        return cross(instruments.set_square(ray.direction), chord)

    low, high = zone.start - core, zone.end + core
    return root_between(tilt, low, high, tilt(low), tilt(high))


PLASTIC_X: Construction[Section, None] = Construction(
    "plastic.x", say("Plastic modulus about x"), partial(_draw, "x", -1j, 1), by_default=never
)
PLASTIC_Y: Construction[Section, None] = Construction(
    "plastic.y", say("Plastic modulus about y"), partial(_draw, "y", 1, -1j), by_default=never
)
