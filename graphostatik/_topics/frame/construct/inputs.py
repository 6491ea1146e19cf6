"""The frame to scale, with its supports, hinges, loads and cuts."""

from collections import Counter

from graphostatik._drafting.board import Board
from graphostatik._drafting.dimensions import draw_chain, draw_origin
from graphostatik._drafting.funicular import is_numbered
from graphostatik._drafting.loads import turning
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import dot, heading, unit
from graphostatik._language.message import Quantity, Text, equals, joined, say
from graphostatik._language.units import DEFLECTION, FORCE, LINE_LOAD, MOMENT, SLOPE
from graphostatik._model.items import address, name_of
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.construct.figures import FRAME
from graphostatik._topics.frame.givens import MOST_VALUES
from graphostatik._topics.frame.loading import Line, Loading, Point, Span, loading_of
from graphostatik._topics.frame.model import Frame, FrameCut, FrameSupport, NodeLoad
from graphostatik._topics.frame.structure import Structure, is_hinged, is_tie, structure_of

_IN_THE_WAY = 0.8
"""The cosine of the angle within which a member would run through a support's sign."""
_FIBRE = 0.25
"""How far the dashes reach to either side of a member's middle, as a share of its length."""
_MOST_NAMED = 14
_SLIGHT, _ALONG = 0.04, 0.995
_CLEAR, _TIER = 1.2, 8.5
"""Millimetres: between a member and its line load, and between two line loads."""


def draw_inputs(board: Board, frame: Frame) -> None:
    pencil, structure = Pencil(board, FRAME), structure_of(frame)
    board.step(say("The frame is drawn to scale, with its supports and loads."))
    if not frame.nodes:
        draw_origin(pencil)
        return
    _draw_members(pencil, structure)
    _draw_nodes(pencil, structure)
    for support in structure.supports.values():
        _draw_support(pencil, structure, support)
    _draw_loads(pencil, loading_of(frame))
    for cut in (cut for cut in frame.cuts if cut.member in structure.axes):
        _draw_cut(pencil, structure.axes[cut.member], cut, len(frame.cuts) <= MOST_VALUES)
        if frame.exercise:  # Its moment is asked for, and no diagram shows the sign.
            draw_fibre(pencil, cut.member, structure.axes[cut.member], 1)
    _draw_dimensions(pencil, structure)


def _draw_cut(pencil: Pencil, axis: Axis, cut: FrameCut, named: bool) -> None:
    at, across = axis.point(cut.at), 1j * axis.tangent(cut.at)
    mark = pencil.mark(f"cut:{cut.id}", "ordinate", Shape.SEGMENT, (at, at), across)
    mark.owner = mark.link = address("cuts", cut)
    mark.overshoot = (3.5, 3.5)
    mark.label = Label(name_of(cut), rank=2, along=0.0, side=-across) if named else None


def draw_fibre(pencil: Pencil, member: str, axis: Axis, sense: int) -> None:
    """Dashes on the side that a positive moment stretches, without which a sign says nothing."""
    if (key := f"{pencil.figure.key}:fibre:{member}") not in pencil.board.marks:
        reach = _FIBRE / max(1.0, abs(axis.sweep))
        points = [axis.point(0.5 + reach * n / 2) for n in range(-2, 3, 1 if axis.sweep else 4)]
        pencil.path(key, "fibre", points, "taken").aside = -1.1j * sense * axis.tangent(0.5)


def _draw_dimensions(pencil: Pencil, structure: Structure) -> None:
    box, nodes = structure.box, structure.places.values()
    named, corner = nodes if len(nodes) <= _MOST_NAMED else (), complex(box.x1, box.y0)
    draw_chain(pencil, "overall:b", box.low, corner, named, -22j)
    draw_chain(pencil, "overall:h", corner, box.high, named, 20)


def draw_outline(pencil: Pencil, structure: Structure, role: str = "member") -> None:
    """The bare frame, for a diagram to stand on."""
    for key, points in structure.outlines.items():
        pencil.path(f"{pencil.figure.key}:member:{key}", role, points, "taken")


def open_side(structure: Structure, node: str) -> complex:
    ways = sum(structure.leaving(member, node) for member in structure.meeting[node])
    return (
        -unit(ways)
        if abs(ways) > 0.2
        else unit(structure.places[node] - structure.box.centre) or 1j
    )


def _draw_members(pencil: Pencil, structure: Structure) -> None:
    for key, member in structure.members.items():
        axis, role = structure.axes[key], "member" if is_tie(member) else "structure"
        owner, key = address("members", member), f"member:{key}"
        if axis.sweep:
            pencil.path(f"{key}:arc", role, axis.outline(), link=owner)
            points, middle = axis.outline(), axis.point(0.5)
            mark = pencil.mark(key, role, Shape.REGION, points, 0j, "arc", vector=middle)
        else:
            mark = pencil.mark(key, role, Shape.SEGMENT, (axis.start, axis.end), axis.way)
        mark.owner = mark.link = owner


def _is_pinned(structure: Structure, node: str) -> bool:
    """Of two members, it is all one which of them has the hinge."""
    members = structure.meeting[node]
    is_simple = len(members) == 2 and node not in structure.supports
    return structure.is_loose(node) or (is_simple and any(is_hinged(m, node) for m in members))


def _draw_nodes(pencil: Pencil, structure: Structure) -> None:
    for key, node in structure.nodes.items():
        owner, at = address("nodes", node), structure.places[key]
        shape = Shape.POINT if _is_pinned(structure, key) else Shape.NOTE
        mark = pencil.mark(f"node:{key}", "hinge", shape, (at,), owner=owner, link=owner)
        if len(structure.nodes) <= _MOST_NAMED or key in structure.supports:
            mark.label = Label(name_of(node), rank=2, side=open_side(structure, key))
        for member in structure.meeting[key] if shape is Shape.NOTE else ():
            if is_hinged(member, key):
                beside = at + structure.leaving(member, key) * pencil.board.gauge.length / 90
                pencil.point(f"hinge:{member.id}:{key}", "hinge", beside)


def _draw_support(pencil: Pencil, structure: Structure, support: FrameSupport) -> None:
    node, owner = support.node, address("supports", support)
    inwards = -open_side(structure, node)
    roller = heading(support.angle)
    ways = (roller, -roller) if support.type == "roller" else (1j, 1, -1, -1j)
    way = next((way for way in ways if dot(way, inwards) > -_IN_THE_WAY), ways[0])
    if support.type == "fixed" and len(structure.meeting[node]) == 1:
        way = inwards
    glyph = "ground" if support.type == "fixed" else support.type
    mark = pencil.mark(
        f"support:{node}",
        "support",
        Shape.GLYPH,
        (structure.places[node],),
        way,
        glyph=glyph,
        owner=owner,
        link=owner,
    )
    moves = [
        equals(name, Quantity(by, DEFLECTION))
        for name, by in ((say("$u$"), support.dx), (say("$w$"), support.dy))
        if by
    ]
    mark.label = Label(joined(", ", moves), rank=3, side=-way) if moves else None


def _draw_loads(pencil: Pencil, loading: Loading) -> None:
    points = [(at, point) for at, point in loading.all_points() if point.f or point.m]
    for number, (at, point) in enumerate(points):
        _draw_point(pencil, at, point, len(points), is_numbered(number, len(points)))
        if point.f and _lies_on_a_member(loading.structure, point):
            pencil.board.marks[f"load:{point.load.id}"].aside += _beside(point.f)
    count, said = sum(len(span.lines) for span in loading.spans.values()), set[Text]()
    for span in loading.spans.values():
        tiers = Counter[tuple[bool, float]]()
        for line in (line for line in span.lines if line.factor and any(line.load.q)):
            grip = _draw_line(pencil, span, line, tiers)
            text = _line_text(line)
            if count <= 4 or (text not in said and len(said) < MOST_VALUES):
                grip.label = Label(
                    equals(name_of(line.load), text),
                    name_of(line.load),
                    rank=4,
                    along=1.0,
                    side=-grip.direction,
                )
            said.add(text)
        _draw_strain(pencil, span)


def _draw_strain(pencil: Pencil, span: Span) -> None:
    """The first of a member's temperatures bears the label for them all."""
    for number, load in enumerate(span.temperatures):
        key, owner = f"strain:{load.id if number else span.member.id}", address("loads", load)
        key += ":further" * bool(number)
        mark = pencil.mark(
            key, "load", Shape.NOTE, (span.axis.point(0.5),), owner=owner, link=owner
        )
        if not number:
            text = say("$ε$ = {strain}", strain=Quantity(span.strain, SLOPE))
            mark.label = Label(text, rank=3, side=-1j * span.axis.tangent(0.5))


def _lies_on_a_member(structure: Structure, point: Point) -> bool:
    """Its arrow would arrive along one, and be lost in its ink."""
    load, way = point.load, unit(point.f)
    if isinstance(load, NodeLoad):
        leaving = (structure.leaving(member, load.node) for member in structure.meeting[load.node])
        return any(dot(way, each) < -_ALONG for each in leaving)
    return abs(dot(way, structure.axes[load.member].tangent(point.s))) > _ALONG


def _beside(f: complex) -> complex:
    """Below a level arrow, where no line load stands."""
    return unit(f) * (-2j if f.real > 0 else 2j)


def _draw_point(pencil: Pencil, at: complex, point: Point, count: int, named: bool) -> None:
    key, name, marks = f"load:{point.load.id}", name_of(point.load), list[tuple[Mark, Quantity]]()
    # A small couple beside a force is shown as what it does: it shifts the force's line.
    is_slight = abs(point.m) < _SLIGHT * pencil.board.gauge.length * abs(point.f)
    at -= 1j * point.m / point.f.conjugate() if is_slight else 0
    if point.f:
        arrow = pencil.mark(
            key, "load", Shape.LOAD, (at,), unit(point.f), vector=point.f, arriving=True
        )
        arrow.aside = -0.6 * arrow.direction
        marks.append((arrow, Quantity(abs(point.f), FORCE)))
    if point.m and not is_slight:
        couple = pencil.mark(f"{key}:couple", "load", Shape.GLYPH, (at,), glyph=turning(point.m))
        marks.append((couple, Quantity(abs(point.m), MOMENT)))
    for mark, size in marks:
        mark.owner = mark.link = address("loads", point.load)
        text = equals(name, size) if count <= MOST_VALUES else name
        mark.label = Label(text, name, rank=4, along=0.1, side=1) if named else None


def _line_text(line: Line) -> Text:
    load = line.load
    sizes = joined(
        " … ", (Quantity(abs(q * line.factor), LINE_LOAD) for q in dict.fromkeys(load.q))
    )
    if load.per == "length" or load.direction == "normal":
        return sizes
    return say("{q} of plan", q=sizes) if load.direction == "y" else say("{q} of height", q=sizes)


def _draw_line(pencil: Pencil, span: Span, line: Line, tiers: Counter[tuple[bool, float]]) -> Mark:
    """Its arrows arrive at the member. Returns the middle one, by which it is taken hold of."""
    load, axis = line.load, span.axis
    shares = [load.start + (load.end - load.start) * t for t in axis.shares(6)]
    middle, owner = (load.start + load.end) / 2, address("loads", load)
    way = unit(line.nominal(axis, middle)) or unit(line.nominal(axis, load.start))
    side = (dot(way, 1j * axis.tangent(middle)) > 0, load.start)
    aside = -way * (_CLEAR * (not axis.sweep) + _TIER * min(tiers[side], 3))
    tiers[side] += 1
    # One that runs along its member is drawn beside it.
    aside += 3j * way * (abs(dot(way, axis.tangent(middle))) > 0.98)
    marks = [
        pencil.mark(
            key,
            "spread",
            Shape.BAND,
            tuple(map(axis.point, places)),
            way,
            offsets=tuple(-line.nominal(axis, s) for s in places),
        )
        for key, places in ((f"load:{load.id}:band", shares), (f"load:{load.id}", [middle]))
    ]
    for mark in marks:
        mark.link, mark.aside, mark.spread = owner, aside, True
    marks[0].glyph, marks[1].owner, marks[1].weight = "arrows", owner, -1
    return marks[1]
