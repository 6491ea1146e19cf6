"""Mohr's second moment: twice the pole distance times the area under the funicular."""

import math
from collections.abc import Iterator

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.inscribed import inscribe
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.graph import Graph
from graphostatik._geometry.outline import area_of
from graphostatik._geometry.plane import mean
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.numbers import format_percent
from graphostatik._language.units import AREA
from graphostatik._topics.section.construct.centroid import Weighed
from graphostatik._topics.section.construct.cutting import Division
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.hanging import Hung
from graphostatik._topics.section.model import Section

_STEPS = 14
"""Pairs of straight pieces for a curve as long as the whole funicular."""
_MOST_RINGS = 8


def mohr(
    board: Board, weighed: Weighed, name: Symbol, cuts: tuple[Mark, ...], section: Section
) -> Reading:
    """`cuts` are where the outer strings meet the axis: one point, if it is the centroid's."""
    pencil, funicular = Pencil(board, SECTION), weighed.hung.funicular
    polygon = tuple(vertex.at for vertex in funicular.vertices)
    border = (
        polygon
        if section.method == "polygon" or not weighed.division.strips
        else inscribed(board, weighed.hung, weighed.division)[1].points
    )
    F = Symbol("F", name.index)
    board.step(
        say("Measure the area {F} between the funicular, its outer strings and the axis.", F=F)
    )
    closing = tuple(cut.at for cut in reversed(cuts))
    role = "moment-area" if len(cuts) == 1 else "force-area"
    key, parents = f"mohr.{name.index}", tuple(cut.key for cut in cuts)
    area = pencil.area(key, role, (*border, *closing), "enclose", *parents, fit=Fit.IF_NEAR)
    area.weight = 1 - len(cuts)
    measure = Measure(F, area, How.AREA, AREA)
    frame = weighed.hung.rig.frame
    # About another axis, the area beyond the centroid's is a triangle, with room inside.
    at = (cuts[0].at + border[0]) / 2 if len(cuts) == 1 else mean([weighed.apex.at, *closing])
    label = Label(
        equals(F, board.quantity(measure.value, AREA)),
        F,
        rank=3,
        side=frame.along - frame.across,
        result=True,
    )
    pencil.remark(f"{key}:name", at, key, label=label, link=key, fit=Fit.NEVER)
    if section.strips and border is not polygon and measure.value:
        short = format_percent(max(1 - abs(area_of((*polygon, *closing))) / measure.value, 0.0))
        board.note(say("The bare polygon would give {I} {share} too small.", I=name, share=short))
    return Reading((weighed.hung.distance, measure), 2)


def inscribed(board: Board, hung: Hung, division: Division) -> tuple[Graph, Mark]:
    """The true curve in the funicular's own frame, and as it is drawn."""
    frame, strings, key = hung.rig.frame, hung.funicular.strings, f"{hung.rig.prefix}curve"
    upright = [
        replace(s, points=(frame.into(s.at),), direction=frame.turned(s.direction)) for s in strings
    ]
    graph = inscribe(upright, division.strips)
    if known := board.marks.get(key):
        return graph, known
    board.step(say("Inscribe the true curve: it touches the polygon under the strips' borders."))
    for string in strings[division.strips[0].first + 1 : -1]:
        string.weight = -2
    for vertex in hung.funicular.vertices if len(strings) > _MOST_RINGS else ():
        vertex.shape = Shape.UNINKED
    points, parents = (
        tuple(map(frame.out_of, true_to_area(graph))),
        (strings[0].key, strings[-1].key),
    )
    curve = Pencil(board, SECTION).path(
        key, "curve", points, "inscribe", *parents, fit=Fit.IF_NEAR, weight=-1
    )
    return graph, curve


def true_to_area(graph: Graph) -> Iterator[complex]:
    """Every second point stands out by a third of its rise, so that chords cut off no area."""
    per_length = _STEPS / (graph.pieces[-1].x1 - graph.pieces[0].x0)
    yield (last := complex(graph.pieces[0].x0, graph.pieces[0].a))
    for piece in graph.pieces:
        width = piece.x1 - piece.x0
        count = (
            math.ceil(max(width * per_length, 2 * abs(piece.c) / width))
            if piece.c or piece.d
            else 1
        )
        for step in range(1, min(count, 40) + 1):
            x = piece.x0 + width * step / min(count, 40)
            point = complex(x, piece.height(x))
            chord = (last + point) / 2
            yield chord + 4j / 3 * (piece.height(chord.real) - chord.imag)
            yield (last := point)
