"""The pier to scale, with the soil and the water beside it."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.loads import draw_line_load
from graphostatik._drafting.marks import Figure, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.outline import behind
from graphostatik._geometry.plane import heading
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined, say
from graphostatik._language.units import ANGLE, AREA_LOAD, LENGTH
from graphostatik._topics.masonry.body import body_of, probed
from graphostatik._topics.masonry.construct.figures import ARROWS, LENGTHS, SPREADS
from graphostatik._topics.masonry.construct.inputs import draw_footing, draw_masonry, draw_size
from graphostatik._topics.pier.loading import base_of
from graphostatik._topics.pier.model import Pier, Soil, Water
from graphostatik._topics.pier.patterns import standing_pattern

PIER = Figure("pier", say("Elevation"), LENGTHS, LENGTHS, ARROWS, spreads=SPREADS)


def draw_inputs(board: Board, pier: Pier) -> None:
    pencil, body = Pencil(board, PIER), body_of(pier)
    board.step(
        say("The masonry is drawn to scale, with a band for the middle third of its joints.")
    )
    if body.blocks and pier.soil:
        _draw_soil(pencil, pier, pier.soil)
    if body.blocks and pier.water:
        _draw_water(pencil, pier, pier.water)
    draw_masonry(pencil, pier, 0, probed(pier, base_of(pier)))
    if not body.blocks:
        return
    (left, right), box = body.joints[-1], body.box
    draw_footing(pencil, "footing", left, right)
    draw_size(pencil, "base", complex(left.real, box.y0), complex(right.real, box.y0), -25j)
    aside = -34 if pier.loads else -16  # Room for a thrust's label.
    draw_size(pencil, "height", box.low, complex(box.x0, box.y1), aside)
    if pattern := standing_pattern(pier):
        pencil.spot("grip:base", right, aside=-25j)
        pencil.spot("grip:height", complex(box.x0, box.y1), aside=aside)
        pencil.spot("grip:top", body.joints[0][pattern.form != "wall"], aside=4j)


def _draw_soil(pencil: Pencil, pier: Pier, soil: Soil) -> None:
    body, way = body_of(pier), heading(min(max(soil.slope, -80), 80))
    back, edge = [b for _, b in body.joints], body.box.x1 + 0.9 * body.box.height
    far = back[0] + way * (edge - back[0].real) / way.real
    bank = (*back, complex(edge, back[-1].imag), complex(edge, max(far.imag, back[0].imag)))
    if len(area := behind(bank, back[0], 1j * way)) > 2:
        pencil.area("soil:area", "fill-area", area, weight=-1)
    angles = (Quantity(angle, ANGLE) for angle in (soil.friction_angle, soil.wall_friction))
    text: Text = say("soil, $φ$ = {phi}, $δ$ = {delta}", phi=next(angles), delta=next(angles))
    if soil.slope:
        text = joined(", ", (text, equals(Symbol("β"), Quantity(soil.slope, ANGLE))))
    ground = pencil.mark("ground", "baseline", Shape.SEGMENT, (back[0], far), way, owner="soil")
    ground.label = Label(text, say("soil"), rank=4, along=0.35, side=1j)
    if soil.surcharge > 0:
        ground.label = Label(text, say("soil"), rank=4, along=0.7, side=-1j)
        q, name = -soil.surcharge * pier.depth, Symbol("q")
        band = draw_line_load(pencil, "surcharge", (back[0], far), (q, q), 0.6j, None)
        band.label = Label(equals(name, Quantity(soil.surcharge, AREA_LOAD)), name, rank=4, side=1j)


def _draw_water(pencil: Pencil, pier: Pier, water: Water) -> None:
    box, right = body_of(pier).box, water.side == "right"
    face = [ends[right] for ends in body_of(pier).joints]
    edge = box.x1 + 0.4 * box.height if right else box.x0 - 0.4 * box.height
    top = max(water.level, face[0].imag)
    whole = (complex(face[0].real, top), *face, complex(edge, face[-1].imag), complex(edge, top))
    area = behind(whole, 1j * water.level, 1j)
    if len(area) > 2:
        pencil.area("water:area", "water-area", area, weight=-1)
    shore = (at.real for at in area if abs(at.imag - water.level) <= 1e-9 * box.diagonal)
    near = max(shore, key=lambda x: abs(x - edge), default=face[-1].real)
    ends = (complex(near, water.level), complex(edge, water.level))
    level = pencil.mark("water", "water", Shape.SEGMENT, ends, 1, owner="water")
    depth = Quantity(max(water.level - face[-1].imag, 0.0), LENGTH)
    level.label = Label(say("water, {depth} deep", depth=depth), say("water"), rank=4, side=1j)
